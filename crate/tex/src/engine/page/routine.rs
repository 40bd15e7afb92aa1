//! Cutting the page and running the output routine (§1012-1028).

use super::Contents;
use crate::cause::Traced;
use crate::engine::nest::{Last, Mode};
use crate::engine::params::{Int, Toks};
use crate::engine::table::Group;
use crate::engine::{Engine, Run};
use crate::node::{INFINITE_PENALTY, Node, SharedBox};
use crate::pack::{Size, vpack};
use crate::units::Scaled;

impl Engine {
    /// §1012.
    pub(super) fn fire_up(&mut self) -> Run {
        let Some((index, ending)) = self.page.best.take() else { return Ok(()) };
        let mut nodes = std::mem::take(&mut self.page.nodes);
        let waiting = self.nest.contributions();
        waiting.splice(..0, nodes.drain(index..));
        let penalty = match waiting.first_mut() {
            Some(Node::Penalty(penalty)) => std::mem::replace(&mut penalty.value, INFINITE_PENALTY),
            _ => INFINITE_PENALTY,
        };
        let moved = waiting.len() / 4 + nodes.len();
        self.spend(50 + moved)?;
        let penalty = Traced { glue: Scaled(penalty).into(), cause: ending.penalty.cause };
        self.table.set(Int::OutputPenalty.into(), penalty, true);
        self.require_void_page("\\box255 is not void")?;
        self.page.marks.note_page(&nodes);
        self.page.nodes = self.deliver_inserts(&mut nodes)?;
        self.page.insert_penalties = self.page.nodes.len() as i32;
        let mut content = vpack(nodes, Size::Exactly(ending.goal), self.page.max_depth);
        self.nest.last_badness = content.badness;
        self.observe(|observer, engine| observer.page_broken(engine, &ending, &mut content));
        self.measure_nesting(&mut content)?;
        (self.page.contents, self.page.last) = (Contents::Nothing, Last::Nothing);
        (self.page.totals.depth, self.page.max_depth) = (Scaled::ZERO, Scaled::ZERO);

        let routine = self.table.tokens(Toks::Output);
        if !routine.is_empty() && self.page.dead_cycles >= self.table.int(Int::MaxDeadCycles) {
            self.error(format!("Output loop---{} consecutive dead cycles", self.page.dead_cycles), "")?;
        } else if !routine.is_empty() {
            *self.table.box_in_place(255) = Some(SharedBox::new(content));
            self.page.is_output_active = true;
            self.page.dead_cycles += 1;
            self.nest.push(Mode::InternalVertical);
            self.input.push(&routine);
            self.begin_group(Group::Output)?;
            self.reset_paragraph_shape();
            return self.scan_left_brace();
        }
        self.put_back(Vec::new());
        self.ship_out(content)
    }

    /// §1026.
    pub(in crate::engine) fn end_output(&mut self) -> Run {
        self.end_paragraph()?;
        self.end_group();
        (self.page.is_output_active, self.page.insert_penalties) = (false, 0);
        self.require_void_page("Output routine didn't use all of \\box255")?;
        let returned = self.nest.pop().nodes;
        self.put_back(returned);
        self.build_page()
    }

    /// The insertions that were held over go first.
    fn put_back(&mut self, returned: Vec<Node>) {
        self.nest.contributions().splice(..0, self.page.nodes.drain(..).chain(returned));
        self.page.discards.clear();
    }

    fn require_void_page(&mut self, complaint: &str) -> Run {
        self.table.box_in_place(255).take().map_or(Ok(()), |_| self.error(complaint, ""))
    }
}
