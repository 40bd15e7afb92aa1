//! Walks a paragraph and offers each legal breakpoint to the search.

use super::Params;
use super::refinements::Refinements;
use super::search::{Breakpoint, Effort, Pass, Search};
use super::totals::{Totals, is_discardable, width_of};
use crate::node::{Discretionary, INFINITE_PENALTY, KernKind, Node};
use crate::units::Scaled;

/// The index of the node at which each line ends; the last is the list's length. Also how that line is set.
pub(super) fn best_breaks<R: Refinements>(
    list: &[Node],
    params: &Params,
    refinements: &R,
    pass: Pass,
    effort: &mut Effort,
) -> Option<(Vec<usize>, R::Memory)> {
    let search = Search::new(params, refinements, pass, effort);
    let mut walk = Walk { list, search, totals: Totals::default(), next_kept: (0, Totals::default()) };
    let mut in_formula = false;
    for (index, node) in list.iter().enumerate() {
        let precedes_glue = || list.get(index + 1).is_some_and(|next| next.as_glue().is_some());
        let penalty = match node {
            Node::Char(glyph) => {
                walk.totals.width += glyph.width;
                continue;
            }
            Node::Discretionary(choice) => {
                let penalty =
                    if choice.pre_break.is_empty() { params.ex_hyphen_penalty } else { params.hyphen_penalty };
                walk.offer_discretionary(index, choice, penalty)?;
                continue;
            }
            Node::Glue(_) | Node::Leaders(_) => {
                (!in_formula && index > 0 && !is_discardable(&list[index - 1])).then_some(0)
            }
            Node::Kern(kern) => (kern.kind == KernKind::Explicit && !in_formula && precedes_glue()).then_some(0),
            Node::MathOn(_) | Node::MathOff(_) => {
                in_formula = matches!(node, Node::MathOn(_));
                (!in_formula && precedes_glue()).then_some(0)
            }
            Node::Turn { .. } => (!in_formula && precedes_glue()).then_some(0),
            Node::Penalty(penalty) => Some(penalty.value),
            _ => None,
        };
        if let Some(penalty) = penalty {
            walk.offer(index, penalty)?;
        }
        walk.totals.add_node(node);
    }
    walk.offer(list.len(), -INFINITE_PENALTY)?;
    walk.search.finish()
}

struct Walk<'a, R: Refinements> {
    list: &'a [Node],
    search: Search<'a, R>,
    /// Of all that precedes the current node.
    totals: Totals,
    /// The end of the latest run of discardable nodes and the totals there, so that each run is read once.
    next_kept: (usize, Totals),
}

impl<R: Refinements> Walk<'_, R> {
    /// The totals at the first node from `index` on that can start a line.
    fn line_start(&mut self, index: usize) -> Totals {
        if index >= self.next_kept.0 {
            self.next_kept = (index, self.totals);
            for node in self.list[index..].iter().take_while(|node| is_discardable(node)) {
                self.next_kept.0 += 1;
                self.next_kept.1.add_node(node);
            }
        }
        self.next_kept.1
    }

    /// `None` once the pass has failed.
    fn offer(&mut self, index: usize, penalty: i32) -> Option<()> {
        if penalty >= INFINITE_PENALTY {
            return Some(());
        }
        let is_last = index == self.list.len();
        let (end, next_start) = (self.totals, self.line_start(index));
        self.search.try_break(&Breakpoint { index, penalty, hyphenated: is_last, is_last, end, next_start })
    }

    fn offer_discretionary(&mut self, index: usize, choice: &Discretionary, penalty: i32) -> Option<()> {
        let widened = |totals: Totals, extra: Scaled| Totals { width: totals.width + extra, ..totals };
        let end = widened(self.totals, width_of(&choice.pre_break));
        self.totals.width += width_of(&choice.no_break);
        if penalty >= INFINITE_PENALTY {
            return Some(());
        }
        let next_start = match &choice.post_break[..] {
            [] => self.line_start(index + 1),
            post_break => widened(self.totals, -width_of(post_break)),
        };
        self.search.try_break(&Breakpoint { index, penalty, hyphenated: true, is_last: false, end, next_start })
    }
}
