//! The page builder: moves nodes from the main vertical list to the page, and calls the output routine.

mod inserts;

use std::collections::VecDeque;
use std::rc::Rc;

pub use inserts::InsertClass;
use inserts::PageInsert;
use listlens_tex::split;
pub use split::vsplit;
use split::{AWFUL_BAD, Totals, is_break_at};

use super::list::Mode;
use super::node::{BoxNode, INFINITE_PENALTY, Mark, Node, Penalty};
use super::pack::{Size, vpack};
use super::token::Tokens;
use super::{Engine, param};
use crate::units::Scaled;

const MOST_DEAD_CYCLES: u32 = 100;

#[derive(Clone, Default)]
pub struct PageBuilder {
    nodes: Vec<Node>,
    /// Whether the goal has been fixed, which the first box or insertion does.
    has_goal: bool,
    has_box: bool,
    pub goal: Scaled,
    max_depth: Scaled,
    totals: Totals,
    inserts: Vec<PageInsert>,
    insert_penalties: i32,
    best: Option<Candidate>,
    /// The last node moved, if `\lastskip` and its kin can see it.
    pub last_discardable: Option<Node>,
    pub last_was_hbox: bool,
    pub marks: Marks,
    is_output_active: bool,
    /// Outputs since the last page was shipped, which the format resets.
    pub dead_cycles: u32,
}

#[derive(Clone, Default)]
pub struct Marks {
    pub top: Option<Tokens>,
    pub first: Option<Tokens>,
    pub bottom: Option<Tokens>,
}

/// A place where the page could end, and what that would cost.
#[derive(Clone, Copy)]
pub struct Candidate {
    index: usize,
    pub penalty: Penalty,
    pub badness: i32,
    pub cost: i32,
    pub goal: Scaled,
    pub total: Scaled,
}

/// What the output routine gets; insertions wait in their boxes.
pub struct FullPage {
    pub content: BoxNode,
    pub ending: Candidate,
}

impl PageBuilder {
    /// `\pagetotal`.
    pub fn total(&self) -> Scaled {
        if self.has_goal { self.totals.height } else { Scaled::ZERO }
    }

    /// `\pagegoal`.
    pub fn current_goal(&self) -> Scaled {
        if self.has_goal { self.goal } else { Scaled::MAX }
    }

    pub fn depth(&self) -> Scaled {
        if self.has_goal { self.totals.depth } else { Scaled::ZERO }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    /// Weighs a break before the next node, and says whether the page is due.
    fn try_break(&mut self, penalty: Penalty) -> bool {
        let badness = self.totals.badness(self.goal);
        let cost = if self.insert_penalties >= INFINITE_PENALTY {
            AWFUL_BAD
        } else {
            split::cost(badness, penalty.value, self.insert_penalties)
        };
        if self.best.is_none_or(|best| cost <= best.cost) {
            self.best = Some(Candidate {
                index: self.nodes.len(),
                penalty,
                badness,
                cost,
                goal: self.goal,
                total: self.totals.height,
            });
            self.inserts.iter_mut().for_each(PageInsert::note_best_break);
        }
        cost == AWFUL_BAD || penalty.value <= -INFINITE_PENALTY
    }
}

impl Engine {
    /// Does nothing outside the main vertical list.
    pub fn build_page(&mut self) {
        if self.mode() != Mode::Vertical || self.list.nodes.is_empty() || self.page.is_output_active {
            return;
        }
        let mut waiting = VecDeque::from(std::mem::take(&mut self.list.nodes));
        while let Some(mut node) = waiting.pop_front() {
            // After an insertion, a mark or a `\write`, the `\topskip` glue is itself a place to break.
            if !self.page.has_box && matches!(node, Node::Box(_) | Node::Rule(_)) {
                self.fix_goal();
                self.page.has_box = true;
                let top_skip = split::top_skip_before(&node, self.length(param::TOP_SKIP));
                waiting.push_front(std::mem::replace(&mut node, top_skip));
            }
            self.page.last_discardable = (!node.precedes_break()).then(|| node.clone());
            self.page.last_was_hbox = matches!(&node, Node::Box(it) if !it.vertical);
            // Whether a kern is a breakpoint depends on what follows it.
            if self.page.has_box && matches!(node, Node::Kern(_)) && waiting.is_empty() {
                waiting.push_back(node);
                break;
            }
            let place = is_break_at(self.page.nodes.last(), &node, waiting.front()).filter(|_| self.page.has_box);
            if place.is_some_and(|penalty| self.page.try_break(penalty)) {
                waiting.push_front(node);
                self.fire_up(&mut waiting);
            } else {
                self.move_to_page(node);
            }
        }
        self.list.nodes = waiting.into();
    }

    fn fix_goal(&mut self) {
        if !self.page.has_goal {
            (self.page.goal, self.page.max_depth) = (self.dimen(param::VSIZE), self.dimen(param::MAX_DEPTH));
            (self.page.has_goal, self.page.totals, self.page.best) = (true, Totals::default(), None);
        }
    }

    fn move_to_page(&mut self, node: Node) {
        match &node {
            Node::Insert(insert) => {
                self.fix_goal();
                self.make_room_for(insert);
            }
            _ if !self.page.has_box && !node.precedes_break() => return,
            _ => {}
        }
        self.page.totals.add(&node, self.page.max_depth);
        self.page.nodes.push(node);
    }

    /// Cuts the page at its best break and runs the output routine. The rest goes back to `waiting`.
    fn fire_up(&mut self, waiting: &mut VecDeque<Node>) {
        let Some(ending) = self.page.best else { return };
        let mut nodes = std::mem::take(&mut self.page.nodes);
        self.spend(200 + 4 * nodes.len());
        nodes.drain(ending.index..).rev().for_each(|node| waiting.push_front(node));
        if let Some(Node::Penalty(penalty)) = waiting.front_mut() {
            penalty.value = INFINITE_PENALTY;
        }
        let held_over = self.deliver_inserts(&mut nodes);
        let mut marks = nodes.iter().filter_map(mark_text);
        let top = self.page.marks.bottom.take();
        let first = marks.next().or(top.clone());
        let marks = Marks { top, bottom: marks.next_back().or(first.clone()), first };
        let content = vpack(nodes, Size::Exactly(ending.goal), self.page.max_depth);
        let dead_cycles = self.page.dead_cycles + 1;
        self.page = PageBuilder { marks, dead_cycles, is_output_active: true, ..PageBuilder::default() };

        let returned = self.vbox(Size::NATURAL, |engine| (engine.hooks.output)(engine, FullPage { content, ending }));
        self.page.is_output_active = false;
        // An output routine that keeps giving everything back would never end.
        if self.has_no_more_pages() {
            waiting.clear();
        } else if self.page.dead_cycles < MOST_DEAD_CYCLES {
            held_over.into_iter().chain(returned.list).rev().for_each(|node| waiting.push_front(node));
        }
    }
}

pub fn mark_node(text: Tokens) -> Node {
    Node::Mark(Mark { class: 0, text: Rc::new(text) })
}

pub fn mark_text(node: &Node) -> Option<Tokens> {
    if let Node::Mark(mark) = node { mark.text.downcast_ref().cloned() } else { None }
}
