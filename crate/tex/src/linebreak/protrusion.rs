//! pdfTeX lets the characters at the ends of a line stand out into the margins.

use std::rc::Rc;

use crate::cause::CauseId;
use crate::font::{CharCode, Font};
use crate::node::{BoxNode, Char, Kern, KernKind, Node};
use crate::pack::Side;
use crate::units::Scaled;

/// What is outermost on one side of a node.
#[derive(Clone, Copy)]
pub(super) enum Edge<'a> {
    Glyph(&'a Char),
    Ligature(&'a Char),
    Solid,
}

impl Edge<'_> {
    pub fn protrusion(self, side: Side, fonts: &[Rc<Font>]) -> Scaled {
        let (Self::Glyph(glyph) | Self::Ligature(glyph)) = self else { return Scaled::ZERO };
        let kind = if side == Side::Left { CharCode::LeftProtrusion } else { CharCode::RightProtrusion };
        glyph.font.of(fonts).code_length(kind, glyph.code)
    }

    /// Without looking past or into anything, as pdfTeX treats the texts of a discretionary.
    pub fn directly(node: &Node) -> Edge<'_> {
        match node {
            Node::Char(glyph) => Edge::Glyph(glyph),
            Node::Ligature(ligature) => Edge::Ligature(&ligature.glyph),
            _ => Edge::Solid,
        }
    }
}

/// `None` if the search goes on past the node.
#[inline]
pub(super) fn edge(node: &Node, side: Side) -> Option<Edge<'_>> {
    if let Node::Char(glyph) = node { Some(Edge::Glyph(glyph)) } else { edge_of_other(node, side) }
}

fn edge_of_other(node: &Node, side: Side) -> Option<Edge<'_>> {
    match node {
        Node::Box(inner) if !inner.vertical && !inner.list.is_empty() => edge_of_list(&inner.list, side),
        Node::Discretionary(choice) if side == Side::Right && !choice.no_break.is_empty() => {
            edge_of_list(&choice.no_break, side).or(Some(Edge::Solid))
        }
        _ => (!is_transparent(node)).then(|| Edge::directly(node)),
    }
}

pub(super) fn edge_of_list(list: &[Node], side: Side) -> Option<Edge<'_>> {
    match side {
        Side::Left => list.iter().find_map(|node| edge(node, side)),
        Side::Right => list.iter().rev().find_map(|node| edge(node, side)),
    }
}

pub(crate) fn is_transparent(node: &Node) -> bool {
    match node {
        Node::Insert(_) | Node::Mark(_) | Node::Adjust(_) | Node::Penalty(_) | Node::Whatsit(_) | Node::Turn { .. } => {
            true
        }
        Node::Discretionary(choice) => {
            [&choice.pre_break, &choice.post_break, &choice.no_break].iter().all(|it| it.is_empty())
        }
        Node::MathOn(width) | Node::MathOff(width) => width.is_zero(),
        Node::Kern(Kern { kind: KernKind::Font | KernKind::Automatic, .. }) => true,
        Node::Kern(kern) => kern.width.is_zero(),
        Node::Glue(skip) => skip.glue.is_zero() && !skip.is_computed,
        Node::Box(inner) => !node.is_whatsit() && is_void(inner),
        _ => false,
    }
}

pub(super) fn is_void(node: &BoxNode) -> bool {
    !node.vertical && node.list.is_empty() && [node.width, node.height, node.depth] == [Scaled::ZERO; 3]
}

pub(super) fn margin_kern(edge: Option<Edge>, side: Side, fonts: &[Rc<Font>]) -> Option<Node> {
    let width = -edge?.protrusion(side, fonts);
    (!width.is_zero()).then_some(Node::Kern(Kern { width, cause: CauseId::NONE, kind: side.margin() }))
}
