//! Running sums of width, stretch and shrink. A line's are the difference of two of them.

use crate::node::{KernKind, Node};
use crate::pack::{INFINITELY_BAD, badness, rigid_width};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    pub width: Scaled,
    /// By order.
    pub stretch: [Scaled; 4],
    /// Infinite shrink counts as finite in a paragraph.
    pub shrink: Scaled,
}

/// Lines more than one class apart look uneven, and cost `\adjdemerits`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fitness {
    VeryLoose,
    Loose,
    Decent,
    Tight,
}

impl Totals {
    #[inline]
    pub fn add_glue(&mut self, glue: &Glue) {
        self.width += glue.width;
        self.stretch[glue.stretch_order as usize] += glue.stretch;
        self.shrink += glue.shrink;
    }

    #[inline]
    pub fn add_node(&mut self, node: &Node) {
        match node.as_glue() {
            Some(skip) => self.add_glue(&skip.glue),
            None => self.width += rigid_width(node),
        }
    }

    #[inline]
    pub fn minus(&self, other: &Self) -> Self {
        let stretch = std::array::from_fn(|order| self.stretch[order] - other.stretch[order]);
        Self { width: self.width - other.width, stretch, shrink: self.shrink - other.shrink }
    }

    #[inline]
    pub fn is_infinite(&self) -> bool {
        self.stretch[1..].iter().any(|stretch| !stretch.is_zero())
    }

    /// The badness of a line that is so much too short; more than infinite if it is overfull (§851).
    #[inline]
    pub fn fit(&self, shortfall: Scaled) -> (i32, Fitness) {
        if shortfall > Scaled::ZERO && self.is_infinite() { (0, Fitness::Decent) } else { self.fit_finitely(shortfall) }
    }

    #[inline]
    pub fn fit_finitely(&self, shortfall: Scaled) -> (i32, Fitness) {
        if shortfall <= Scaled::ZERO {
            let badness = if -shortfall > self.shrink { INFINITELY_BAD + 1 } else { badness(-shortfall, self.shrink) };
            return (badness, if badness > 12 { Fitness::Tight } else { Fitness::Decent });
        }
        match badness(shortfall, self.stretch[0]) {
            badness @ 100.. => (badness, Fitness::VeryLoose),
            badness @ 13.. => (badness, Fitness::Loose),
            badness => (badness, Fitness::Decent),
        }
    }
}

pub(super) fn width_of(list: &[Node]) -> Scaled {
    list.iter().map(rigid_width).sum()
}

/// Whether the node vanishes at the start of a line.
pub(super) fn is_discardable(node: &Node) -> bool {
    match node {
        Node::Kern(kern) => kern.kind == KernKind::Explicit,
        _ => !node.precedes_break(),
    }
}
