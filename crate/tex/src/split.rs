//! Finding the best place to break a vertical list.

use crate::cause::{CauseId, Traced};
use crate::node::{GlueRole, INFINITE_PENALTY, Node, Penalty};
use crate::pack::badness;
use crate::units::{Glue, Order, Scaled};

/// The cost of a break that leaves the page too full.
pub const AWFUL_BAD: i32 = (1 << 30) - 1;
/// The cost of a break that leaves it infinitely loose, whatever the penalty.
const DEPLORABLE: i32 = 100_000;

/// The size of a vertical list so far, with its last depth kept apart.
#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub height: Scaled,
    pub depth: Scaled,
    pub stretch: [Scaled; 4],
    pub shrink: Scaled,
}

fn height_and_depth(node: &Node) -> Option<(Scaled, Scaled)> {
    match node {
        Node::Box(node) => Some((node.height, node.depth)),
        Node::Rule(rule) => Some((rule.height.unwrap_or_default(), rule.depth.unwrap_or_default())),
        _ => None,
    }
}

/// Whether `\topskip` goes before it, if it comes first.
pub fn starts_page(node: &Node) -> bool {
    height_and_depth(node).is_some() && !node.is_whatsit()
}

impl Totals {
    pub fn add(&mut self, node: &Node, max_depth: Scaled) {
        let (height, depth) = match (node, node.as_glue()) {
            (_, Some(Traced { glue, .. })) => {
                self.add_flexibility(glue);
                (glue.width, Scaled::ZERO)
            }
            (Node::Kern(kern), _) => (kern.width, Scaled::ZERO),
            _ => height_and_depth(node).unwrap_or((-self.depth, self.depth)),
        };
        self.height += self.depth + height + (depth - max_depth).max(Scaled::ZERO);
        self.depth = depth.min(max_depth);
    }

    pub fn add_flexibility(&mut self, glue: Glue) {
        self.stretch[glue.stretch_order as usize] += glue.stretch;
        self.shrink += glue.shrink;
    }

    pub fn badness(&self, goal: Scaled) -> i32 {
        if self.height < goal {
            let is_infinite = self.stretch[Order::Fil as usize..].iter().any(|stretch| !stretch.is_zero());
            if is_infinite { 0 } else { badness(goal - self.height, self.stretch[0]) }
        } else if self.height - goal > self.shrink {
            AWFUL_BAD
        } else {
            badness(self.height - goal, self.shrink)
        }
    }
}

pub fn cost(badness: i32, penalty: i32, insert_penalties: i32) -> i32 {
    match badness {
        AWFUL_BAD => AWFUL_BAD,
        _ if penalty <= -INFINITE_PENALTY => penalty,
        ..10_000 => (badness + penalty).saturating_add(insert_penalties),
        _ => DEPLORABLE,
    }
}

/// The penalty for breaking at `node`, if that is legal.
pub fn is_break_at(previous: Option<&Node>, node: &Node, next: Option<&Node>) -> Option<Penalty> {
    let is_free = match node {
        Node::Penalty(penalty) => return Some(*penalty).filter(|penalty| penalty.value < INFINITE_PENALTY),
        Node::Kern(_) => next.is_some_and(|next| next.as_glue().is_some()),
        _ => node.as_glue().is_some() && previous.is_some_and(Node::precedes_break),
    };
    is_free.then_some(Penalty { value: 0, cause: CauseId::NONE })
}

/// The glue that puts the baseline of `first` at `skip` from the top.
pub fn top_skip_before(first: &Node, skip: Traced) -> Node {
    let height = height_and_depth(first).unwrap_or_default().0;
    let width = (skip.width() - height).max(Scaled::ZERO);
    Node::glue_as(Traced { glue: Glue { width, ..skip.glue }, ..skip }, GlueRole::Topskip)
}

/// Where to break `list` for a box of this height, and the height plus depth of what comes before.
pub fn best_break(list: &[Node], goal: Scaled, max_depth: Scaled) -> (usize, Scaled) {
    let (mut totals, mut least_cost, mut best) = (Totals::default(), AWFUL_BAD, (list.len(), Scaled::ZERO));
    for index in 0..=list.len() {
        let previous = index.checked_sub(1).map(|before| &list[before]);
        let penalty = match list.get(index) {
            Some(node) => is_break_at(previous, node, list.get(index + 1)).map(|penalty| penalty.value),
            None => Some(-INFINITE_PENALTY),
        };
        if let Some(penalty) = penalty {
            let cost = cost(totals.badness(goal), penalty, 0);
            if cost <= least_cost {
                (least_cost, best) = (cost, (index, totals.height + totals.depth));
            }
            if cost == AWFUL_BAD || penalty <= -INFINITE_PENALTY {
                break;
            }
        }
        totals.add(&list[index], max_depth);
    }
    best
}

/// Drops the glue, kerns and penalties before the first box, and puts `top_skip` there.
pub fn prune_top(mut list: Vec<Node>, top_skip: Traced) -> Vec<Node> {
    let rest = list.split_off(list.iter().position(starts_page).unwrap_or(list.len()));
    list.retain(Node::precedes_break);
    list.extend(rest.first().map(|first| top_skip_before(first, top_skip)));
    list.extend(rest);
    list
}

/// `\vsplit`: the part of `list` that best fits `goal`, and the rest.
pub fn vsplit(mut list: Vec<Node>, goal: Scaled, max_depth: Scaled, top_skip: Traced) -> (Vec<Node>, Vec<Node>) {
    let rest = list.split_off(best_break(&list, goal, max_depth).0);
    (list, prune_top(rest, top_skip))
}
