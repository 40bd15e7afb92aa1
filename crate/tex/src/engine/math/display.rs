//! Displayed formulas, which interrupt a paragraph (§1145-1149, §1199-1207).

use crate::direction::{Direction, as_read};
use crate::engine::boxes::Migrants;
use crate::engine::command::Command;
use crate::engine::nest::{List, Mode};
use crate::engine::params::{Dimen, Int, Skip};
use crate::engine::table::Group;
use crate::engine::{Engine, Run};
use crate::linebreak::line_shape;
use crate::math::display::{Number, Room, place, visible_end};
use crate::math::noad::Level;
use crate::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node, Penalty, SharedBox};
use crate::units::Scaled;

impl Engine {
    /// §1145.
    pub(super) fn begin_display(&mut self) -> Run {
        let paragraph = self.nest.list.paragraph;
        let last_line = self.break_paragraph(true)?;
        let (direction, margin) = (self.nest.list.segments.innermost(), self.fonts.get(self.table.font()).param(6) * 2);
        let runs_back = direction == Some(Direction::RightToLeft);
        let text_end = match last_line.map(|index| &self.nest.list.nodes[index]) {
            Some(Node::Box(line)) if self.nest.has_turned => visible_end(&as_read(line, runs_back), margin),
            Some(Node::Box(line)) => visible_end(line, margin),
            _ => -Scaled::MAX,
        };
        let hang = (self.table.dimen(Dimen::HangIndent), self.table.int(Int::HangAfter));
        let line = self.nest.list.prev_graf.saturating_add(2);
        let (indent, width) = line_shape(line, &self.paragraph_shape(), self.table.dimen(Dimen::Hsize), hang);
        self.open_formula(Group::Formula, Mode::DisplayMath)?;
        self.nest.list.paragraph = paragraph;
        self.table.set_int(Int::PreDisplayDirection, if runs_back { -1 } else { direction.is_some().into() });
        self.table.set_dimen(Dimen::PreDisplaySize, text_end);
        self.table.set_dimen(Dimen::DisplayWidth, width);
        self.table.set_dimen(Dimen::DisplayIndent, indent);
        self.build_page_if_outermost()
    }

    fn append_penalty_of(&mut self, parameter: Int) {
        let penalty = self.table.get(parameter.into());
        self.nest.append(Node::Penalty(Penalty { value: penalty.width().0, cause: penalty.cause }));
    }

    fn append_skip_of(&mut self, parameter: Skip) {
        self.nest.append(Node::glue(self.table.skip(parameter)));
    }

    /// `number` comes with whether it goes on the left (§1199).
    pub(super) fn end_display(&mut self, number: Option<(BoxNode, bool)>) -> Run {
        let (paragraph, list) = (self.nest.list.paragraph, self.close_math_list());
        if number.is_none() {
            self.scan_second_dollar()?;
        }
        let (mut list, mut migrants) = (self.set_formula(list, Level::Display, false)?, Migrants::default());
        migrants.take_from(&mut list);
        let [width, indent, text_end] =
            [Dimen::DisplayWidth, Dimen::DisplayIndent, Dimen::PreDisplaySize].map(|it| self.table.dimen(it));
        let quad = self.fonts.get(self.table.family(0, 2)).param(6);
        let number = number.map(|(content, on_left)| Number { content, on_left, quad });
        // From right to left, all is worked out in a mirror that stands at the left edge of the list.
        let runs_back = self.table.int(Int::PreDisplayDirection) < 0;
        let indent = if runs_back { -indent - width } else { indent };
        let mut placed = place(list, number, Room { width, indent, text_end }, self.fonts.all(), &|line| {
            self.mark_if_overfull(line)
        });
        let (above, below) = match placed.is_short {
            true => (Skip::AboveDisplayShortSkip, Skip::BelowDisplayShortSkip),
            false => (Skip::AboveDisplaySkip, Skip::BelowDisplaySkip),
        };
        if runs_back && placed.has_number_beside {
            placed.formula.list.reverse();
        }
        let line = |content: BoxNode| {
            let shift = if runs_back { -content.shift - content.width } else { content.shift };
            SharedBox::new(BoxNode { role: BoxRole::Display(paragraph), shift, ..content })
        };
        self.measure_nesting(&mut placed.formula)?;
        self.append_penalty_of(Int::PreDisplayPenalty);
        if let Some(number) = placed.number_above {
            self.stack(line(number));
            self.nest.append(Node::penalty(INFINITE_PENALTY));
        } else {
            self.append_skip_of(above);
        }
        self.stack(line(placed.formula));
        let skip_below = placed.number_below.is_none().then_some(below);
        if let Some(number) = placed.number_below {
            self.nest.append(Node::penalty(INFINITE_PENALTY));
            self.stack(line(number));
        }
        self.nest.list.nodes.extend(migrants.after.into_iter().chain(migrants.before));
        self.append_penalty_of(Int::PostDisplayPenalty);
        skip_below.into_iter().for_each(|skip| self.append_skip_of(skip));
        self.resume_paragraph(paragraph)
    }

    /// §1206.
    pub(in crate::engine) fn end_display_with_rows(&mut self, rows: List) -> Run {
        let next = self.assign_all()?;
        if matches!(next.command, Command::MathShift(_)) {
            self.scan_second_dollar()?;
        } else {
            self.back(next.token);
            self.error("Missing $$ inserted", "An alignment must be all that a display holds.")?;
        }
        let paragraph = self.nest.pop().paragraph;
        self.append_penalty_of(Int::PreDisplayPenalty);
        self.append_skip_of(Skip::AboveDisplaySkip);
        self.nest.list.nodes.extend(rows.nodes);
        self.append_penalty_of(Int::PostDisplayPenalty);
        self.append_skip_of(Skip::BelowDisplaySkip);
        self.nest.list.prev_depth = rows.prev_depth;
        self.resume_paragraph(paragraph)
    }

    /// A display counts as three lines (§1200).
    fn resume_paragraph(&mut self, paragraph: u32) -> Run {
        self.end_group();
        self.nest.list.prev_graf = self.nest.list.prev_graf.saturating_add(3);
        self.open_paragraph(paragraph);
        self.scan_optional_space()?;
        self.build_page_if_outermost()
    }
}
