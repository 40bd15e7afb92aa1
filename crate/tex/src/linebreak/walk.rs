//! Walks a paragraph and offers each legal breakpoint to the search.

use super::Params;
use super::refinements::Refinements;
use super::search::{Breakpoint, Effort, Pass, Search};
use super::totals::{Totals, is_discardable, width_of};
use crate::node::{Char, Discretionary, INFINITE_PENALTY, Kern, KernKind, Node};
use crate::pack::migrates;
use crate::units::Scaled;

/// The index of the node at which each line ends; the last is the list's length. Also how that line is set.
pub(super) fn best_breaks<R: Refinements>(
    list: &[Node],
    params: &Params,
    refinements: &R,
    pass: Pass,
    effort: &mut Effort,
) -> Option<(Vec<usize>, R::Memory)> {
    Walk::new(params, refinements, pass, effort).finish(list)
}

pub(super) struct Walk<'a, R: Refinements> {
    params: &'a Params<'a>,
    search: Search<'a, R>,
    /// The first node that has not been passed.
    next: usize,
    in_formula: bool,
    /// Of all that precedes the current node.
    totals: Totals,
    /// The end of the latest run of discardable nodes and the totals there, so that each run is read once.
    next_kept: (usize, Totals),
}

impl<'a, R: Refinements> Walk<'a, R> {
    pub fn new(params: &'a Params<'a>, refinements: &'a R, pass: Pass, effort: &'a mut Effort) -> Self {
        let (search, totals) = (Search::new(params, refinements, pass, effort), Totals::default());
        Self { params, search, next: 0, in_formula: false, totals, next_kept: (0, totals) }
    }

    /// Passes the rest of `list`, which may grow by anything that is not discardable. `None` once the pass has failed.
    pub fn advance(&mut self, list: &[Node]) -> Option<()> {
        let mut word = Scaled::ZERO;
        for (index, node) in (self.next..).zip(&list[self.next..]) {
            if let Node::Char(Char { width, .. }) | Node::Kern(Kern { kind: KernKind::Font, width, .. }) = node {
                word += *width;
                continue;
            }
            self.totals.width += std::mem::take(&mut word);
            let precedes_glue = || list.get(index + 1).is_some_and(|next| next.as_glue().is_some());
            let penalty = match node {
                Node::Discretionary(choice) => {
                    let Params { hyphen_penalty, ex_hyphen_penalty, .. } = *self.params;
                    let penalty = if choice.pre_break.is_empty() { ex_hyphen_penalty } else { hyphen_penalty };
                    self.search.effort.met_hyphens |= !choice.pre_break.is_empty();
                    self.offer_discretionary(list, index, choice, penalty)?;
                    continue;
                }
                Node::Glue(_) | Node::Leaders(_) => {
                    self.search.effort.met_infinite_shrink |=
                        node.as_glue().is_some_and(|it| it.glue.shrinks_infinitely());
                    (!self.in_formula && index > 0 && !is_discardable(&list[index - 1])).then_some(0)
                }
                Node::Kern(kern) => {
                    (kern.kind == KernKind::Explicit && !self.in_formula && precedes_glue()).then_some(0)
                }
                Node::MathOn(_) | Node::MathOff(_) => {
                    self.in_formula = matches!(node, Node::MathOn(_));
                    (!self.in_formula && precedes_glue()).then_some(0)
                }
                Node::Turn { .. } => (!self.in_formula && precedes_glue()).then_some(0),
                Node::Penalty(penalty) => Some(penalty.value),
                _ => {
                    self.search.effort.met_migrants |= migrates(node);
                    None
                }
            };
            if let Some(penalty) = penalty {
                self.offer(list, index, penalty)?;
            }
            self.totals.add_node(node);
        }
        self.totals.width += word;
        self.next = list.len();
        Some(())
    }

    pub fn finish(mut self, list: &[Node]) -> Option<(Vec<usize>, R::Memory)> {
        self.advance(list)?;
        self.offer(list, list.len(), -INFINITE_PENALTY)?;
        self.search.finish()
    }

    /// Whether any line could end within so much more text.
    pub fn may_break_within(&self, width: Scaled) -> bool {
        self.search.may_end_line_by(&Totals { width: self.totals.width + width, ..self.totals })
    }

    /// The totals at the first node from `index` on that can start a line.
    fn line_start(&mut self, list: &[Node], index: usize) -> Totals {
        if index >= self.next_kept.0 {
            self.next_kept = (index, self.totals);
            for node in list[index..].iter().take_while(|node| is_discardable(node)) {
                self.next_kept.0 += 1;
                self.next_kept.1.add_node(node);
            }
        }
        self.next_kept.1
    }

    /// `None` once the pass has failed.
    fn offer(&mut self, list: &[Node], index: usize, penalty: i32) -> Option<()> {
        if penalty >= INFINITE_PENALTY {
            return Some(());
        }
        let is_last = index == list.len();
        if penalty > -INFINITE_PENALTY && self.search.passes_over(&self.totals) {
            return Some(());
        }
        let (end, next_start) = (self.totals, self.line_start(list, index));
        self.search.try_break(&Breakpoint { index, penalty, hyphenated: is_last, is_last, end, next_start })
    }

    fn offer_discretionary(&mut self, list: &[Node], index: usize, choice: &Discretionary, penalty: i32) -> Option<()> {
        let widened = |totals: Totals, extra: Scaled| Totals { width: totals.width + extra, ..totals };
        let end = widened(self.totals, width_of(&choice.pre_break));
        self.totals.width += width_of(&choice.no_break);
        if penalty >= INFINITE_PENALTY {
            return Some(());
        }
        let next_start = match &choice.post_break[..] {
            [] => self.line_start(list, index + 1),
            post_break => widened(self.totals, -width_of(post_break)),
        };
        self.search.try_break(&Breakpoint { index, penalty, hyphenated: true, is_last: false, end, next_start })
    }
}
