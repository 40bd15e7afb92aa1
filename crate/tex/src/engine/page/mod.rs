//! The page builder (§980): moves nodes from the main vertical list to the page, and finds where it ends.

mod inserts;
mod marks;
mod routine;

use std::collections::VecDeque;

use inserts::PageInsert;
use marks::Marks;

use super::limits::weigh_list;
use super::nest::Last;
use super::observer::PageBreak;
use super::params::{Dimen, Int, Skip};
use super::{Engine, Run};
use crate::node::{BoxNode, INFINITE_PENALTY, Node, Penalty};
use crate::split::{self, AWFUL_BAD, Totals};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Contents {
    #[default]
    Nothing,
    InsertsOnly,
    Boxes,
}

#[derive(Clone, Default)]
pub(super) struct PageBuilder {
    nodes: Vec<Node>,
    contents: Contents,
    goal: Scaled,
    max_depth: Scaled,
    totals: Totals,
    inserts: Vec<PageInsert>,
    pub insert_penalties: i32,
    /// The index of the node before which the page had best end.
    best: Option<(usize, PageBreak)>,
    /// The last node that was moved.
    pub last: Last,
    pub marks: Marks,
    pub is_output_active: bool,
    pub dead_cycles: i32,
    /// What `\savingvdiscards` keeps from the top of a page, and from the top of what `\vsplit` leaves.
    pub discards: Vec<Node>,
    pub split_discards: Vec<Node>,
}

impl PageBuilder {
    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn has_box(&self) -> bool {
        self.contents == Contents::Boxes
    }

    /// `\pagegoal`, `\pagetotal`, the four stretches, `\pageshrink` and `\pagedepth`.
    pub fn dimen_in_place(&mut self, index: u8) -> &mut Scaled {
        match index {
            0 => &mut self.goal,
            1 => &mut self.totals.height,
            2..6 => &mut self.totals.stretch[usize::from(index) - 2],
            6 => &mut self.totals.shrink,
            _ => &mut self.totals.depth,
        }
    }

    /// §421.
    pub fn dimen(&mut self, index: u8) -> Scaled {
        match index {
            _ if self.contents != Contents::Nothing || self.is_output_active => *self.dimen_in_place(index),
            0 => Scaled::MAX,
            _ => Scaled::ZERO,
        }
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    pub fn weight(&self) -> usize {
        [&self.nodes, &self.discards, &self.split_discards].map(|list| weigh_list(list)).iter().sum::<usize>()
            + self.marks.weight()
    }

    pub fn leave_output(&mut self) {
        (self.is_output_active, self.dead_cycles) = (false, 0);
    }

    /// Weighs a break before the next node, and says whether the page is due (§1005).
    fn try_break(&mut self, penalty: Penalty) -> bool {
        let badness = self.totals.badness(self.goal);
        let cost = match self.insert_penalties {
            INFINITE_PENALTY.. => AWFUL_BAD,
            _ => split::cost(badness, penalty.value, self.insert_penalties),
        };
        if self.best.is_none_or(|(_, best)| cost <= best.cost) {
            let ending = PageBreak { penalty, badness, cost, goal: self.goal, total: self.totals.height };
            self.best = Some((self.nodes.len(), ending));
            self.inserts.iter_mut().for_each(PageInsert::note_best_break);
        }
        cost == AWFUL_BAD || penalty.value <= -INFINITE_PENALTY
    }
}

impl Engine {
    /// §994.
    pub(super) fn build_page(&mut self) -> Run {
        while !self.page.is_output_active && !self.nest.contributions().is_empty() {
            let mut waiting = VecDeque::from(std::mem::take(self.nest.contributions()));
            let is_due = self.move_to_page(&mut waiting);
            *self.nest.contributions() = waiting.into();
            if !is_due? {
                break;
            }
            self.fire_up()?;
        }
        Ok(())
    }

    /// Says whether the page is due.
    fn move_to_page(&mut self, waiting: &mut VecDeque<Node>) -> Run<bool> {
        while let Some(mut node) = waiting.pop_front() {
            self.page.last = Last::of(&node);
            if self.page.contents != Contents::Boxes {
                if split::starts_page(&node) {
                    self.fix_goal(Contents::Boxes);
                    let top_skip = split::top_skip_before(&node, self.table.skip(Skip::TopSkip));
                    waiting.push_front(node);
                    waiting.push_front(top_skip);
                    continue;
                } else if !node.precedes_break() {
                    self.page.discards.extend((self.table.int(Int::SavingVDiscards) > 0).then_some(node));
                    continue;
                }
            }
            // Whether a kern is a breakpoint depends on what follows it.
            let must_wait = matches!(node, Node::Kern(_)) && waiting.is_empty();
            let place = split::is_break_at(self.page.nodes.last(), &node, waiting.front());
            if must_wait || place.is_some_and(|penalty| self.page.try_break(penalty)) {
                waiting.push_front(node);
                return Ok(!must_wait);
            }
            if let Node::Insert(insert) = &node {
                if self.page.contents == Contents::Nothing {
                    self.fix_goal(Contents::InsertsOnly);
                }
                self.make_room_for(insert)?;
            } else if node.make_shrink_finite() {
                self.error("Infinite glue shrinkage found on current page", "")?;
            }
            self.page.totals.add(&node, self.page.max_depth);
            self.page.nodes.push(node);
        }
        Ok(false)
    }

    /// §987.
    fn fix_goal(&mut self, contents: Contents) {
        if std::mem::replace(&mut self.page.contents, contents) == Contents::Nothing {
            (self.page.goal, self.page.max_depth) = (self.table.dimen(Dimen::Vsize), self.table.dimen(Dimen::MaxDepth));
            (self.page.totals, self.page.best) = (Totals::default(), None);
        }
    }

    /// §1054.
    pub(super) fn eject_last_page(&mut self) -> Run {
        let line = BoxNode { width: self.table.dimen(Dimen::Hsize), ..BoxNode::default() };
        self.nest.list.nodes.extend([line.into(), Node::glue(Glue::FILL), Node::penalty(-(1 << 30))]);
        self.build_page()
    }
}
