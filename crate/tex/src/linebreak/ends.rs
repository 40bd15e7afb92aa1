//! What expansion and protrusion make of each place where a line could end or begin.

use std::rc::Rc;

use super::expansion::{Give, expansion_of, gives, total_give};
use super::protrusion::{Edge, edge, is_void};
use crate::font::Font;
use crate::node::{Kern, KernKind, Node};
use crate::pack::Side;
use crate::units::Scaled;

/// The give of all that precedes a line's end, and the start of the next line, for a break at each node.
pub(super) fn running_gives(list: &[Node], fonts: &[Rc<Font>]) -> Vec<[Give; 2]> {
    let mut totals = Vec::with_capacity(list.len() + 1);
    let mut before = Give::default();
    for (node, give) in list.iter().zip(gives(list, None, fonts)) {
        totals.push(match node {
            Node::Discretionary(choice) => [
                before + total_give(&choice.pre_break, None, fonts),
                before + give - total_give(&choice.post_break, None, fonts),
            ],
            _ => [before; 2],
        });
        before = before + give;
    }
    totals.push([before; 2]);
    totals
}

/// What the glyph at one end of a line means to the search.
#[derive(Clone, Copy, Default)]
pub(super) struct Overhang {
    pub width: Scaled,
    pub give: Give,
}

impl Overhang {
    /// pdfTeX asks how a margin kern would change as its glyph expands. It would not, but for a ligature pdfTeX takes
    /// the present kern to be zero, and the expanded one to be that of the left side.
    fn of(edge: Edge, side: Side, fonts: &[Rc<Font>]) -> Self {
        let change = |ratio| match edge {
            Edge::Ligature(glyph) if expansion_of(glyph, ratio, fonts) != 0 => edge.protrusion(Side::Left, fonts),
            _ => Scaled::ZERO,
        };
        Self { width: edge.protrusion(side, fonts), give: Give { stretch: -change(1000), shrink: change(-1000) } }
    }
}

/// By the node at which the paragraph breaks.
#[derive(Default)]
pub(super) struct Protrusions {
    /// Of the line that ends there, with the node that protrudes.
    right: Vec<(Overhang, usize)>,
    /// Of the line that begins there.
    left: Vec<Overhang>,
}

impl Protrusions {
    pub fn of(list: &[Node], fonts: &[Rc<Font>]) -> Self {
        Self { right: on_the_right(list, fonts), left: on_the_left(list, fonts) }
    }

    pub fn of_line(&self, from: Option<usize>, to: usize) -> Overhang {
        let (right, node) = self.right[to];
        let from = from.unwrap_or(0);
        let (left, right) = (self.left[from], if node >= from { right } else { Overhang::default() });
        Overhang { width: left.width + right.width, give: left.give + right.give }
    }
}

/// No line breaks at such a node.
#[inline]
fn is_within_word(node: &Node) -> bool {
    matches!(node, Node::Char(_) | Node::Ligature(_) | Node::Kern(Kern { kind: KernKind::Font, .. }))
}

fn on_the_right(list: &[Node], fonts: &[Rc<Font>]) -> Vec<(Overhang, usize)> {
    let mut all = Vec::with_capacity(list.len() + 1);
    let mut latest = (Edge::Solid, 0);
    for (index, node) in list.iter().enumerate() {
        if is_within_word(node) {
            all.push((Overhang::default(), index));
            latest = if node.as_char().is_some() { (Edge::directly(node), index) } else { latest };
            continue;
        }
        let (outermost, at) = match node {
            Node::Discretionary(choice) => choice.pre_break.last().map_or(latest, |last| (Edge::directly(last), index)),
            _ => latest,
        };
        all.push((Overhang::of(outermost, Side::Right, fonts), at));
        latest = edge(node, Side::Right).map_or(latest, |edge| (edge, index));
    }
    all.push((Overhang::of(latest.0, Side::Right, fonts), latest.1));
    all
}

fn on_the_left(list: &[Node], fonts: &[Rc<Font>]) -> Vec<Overhang> {
    let mut all = vec![Overhang::default(); list.len() + 1];
    // What is outermost from a node on: as it stands, once a break has discarded what it can, and for a line.
    let (mut standing, mut kept, mut starting) = (Edge::Solid, Edge::Solid, Edge::Solid);
    for (index, node) in list.iter().enumerate().rev() {
        let after = starting;
        standing = edge(node, Side::Left).unwrap_or(standing);
        kept = if node.precedes_break() { standing } else { kept };
        starting = match node {
            Node::Box(inner) if is_void(inner) => standing,
            _ => kept,
        };
        let outermost = match node {
            Node::Discretionary(choice) => choice.post_break.first().map_or(after, Edge::directly),
            _ => starting,
        };
        if index == 0 || !is_within_word(node) {
            all[index] = Overhang::of(outermost, Side::Left, fonts);
        }
    }
    all
}
