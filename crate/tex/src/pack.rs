//! Packs a list into a box of a given size, by setting its glue.

use std::rc::Rc;

use crate::font::Font;
use crate::linebreak::is_transparent;
use crate::node::{BoxNode, GlueSet, Kern, KernKind, Node};
use crate::units::{Glue, Order, Scaled};

/// The badness of a box that cannot be stretched far enough.
pub const INFINITELY_BAD: i32 = 10_000;
/// What `\badness` says of a box that cannot be shrunk far enough (§664).
const OVERFULL: i32 = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Size {
    Exactly(Scaled),
    Spread(Scaled),
}

impl Size {
    pub const NATURAL: Self = Self::Spread(Scaled::ZERO);

    fn given(self, natural: Scaled) -> Scaled {
        match self {
            Self::Exactly(size) => size,
            Self::Spread(extra) => natural + extra,
        }
    }
}

/// The natural size of a list along its direction, and its stretch and shrink by order.
#[derive(Default)]
struct Extent {
    natural: Scaled,
    stretch: [Scaled; 4],
    shrink: [Scaled; 4],
}

impl Extent {
    fn add_glue(&mut self, glue: &Glue) {
        self.natural += glue.width;
        self.stretch[glue.stretch_order as usize] += glue.stretch;
        self.shrink[glue.shrink_order as usize] += glue.shrink;
    }

    /// Sets the glue of `node` so that its list spans `size`.
    fn fit(&self, node: &mut BoxNode, size: Scaled) {
        let excess = size - self.natural;
        let totals = if excess > Scaled::ZERO { &self.stretch } else { &self.shrink };
        let order = Order::ALL.into_iter().rfind(|&order| !totals[order as usize].is_zero()).unwrap_or_default();
        let total = totals[order as usize];
        let mut ratio = if total.is_zero() { 0.0 } else { f64::from(excess.0) / f64::from(total.0) };
        if excess < Scaled::ZERO && order == Order::Finite && total < -excess && !node.list.is_empty() {
            node.overfull = -excess - total;
            ratio = if total.is_zero() { 0.0 } else { -1.0 };
        }
        node.glue_set = GlueSet { ratio, shrinks: excess < Scaled::ZERO, order };
        if order == Order::Finite && !node.list.is_empty() {
            node.badness = if node.overfull.is_zero() { badness(excess.abs(), total) } else { OVERFULL };
        }
    }
}

/// How bad it is to stretch or shrink by `amount` where `available` is allowed: about 100 times the
/// cube of their ratio, in the integer steps that every TeX takes.
pub fn badness(amount: Scaled, available: Scaled) -> i32 {
    let (amount, available) = (amount.0, available.0);
    if amount <= 0 {
        return 0;
    }
    // 297³ is nearly 100 · 2¹⁸. The thresholds keep the products within 31 bits.
    let ratio = match (amount, available) {
        (_, ..=0) => return INFINITELY_BAD,
        (..=7_230_584, _) => amount * 297 / available,
        (_, 1_663_497..) => amount / (available / 297),
        _ => amount,
    };
    if ratio > 1290 { INFINITELY_BAD } else { (ratio * ratio * ratio + (1 << 17)) >> 18 }
}

pub fn hpack(list: Vec<Node>, size: Size, fonts: &[Rc<Font>]) -> BoxNode {
    hpack_and_measure(list, size, fonts).0
}

/// Also gives the list's natural width.
#[inline]
pub(crate) fn hpack_and_measure(list: Vec<Node>, size: Size, fonts: &[Rc<Font>]) -> (BoxNode, Scaled) {
    let mut node = BoxNode::default();
    let mut extent = Extent::default();
    measure_horizontally(&list, fonts, &mut extent, &mut node);
    node.list = list;
    let width = size.given(extent.natural);
    node.width = width;
    extent.fit(&mut node, width);
    (node, extent.natural)
}

/// The height and depth that a horizontal list would have as a box.
pub fn height_and_depth_of(list: &[Node], fonts: &[Rc<Font>]) -> (Scaled, Scaled) {
    let mut node = BoxNode::default();
    measure_horizontally(list, fonts, &mut Extent::default(), &mut node);
    (node.height, node.depth)
}

fn measure_horizontally(list: &[Node], fonts: &[Rc<Font>], extent: &mut Extent, outer: &mut BoxNode) {
    // Sums that went through memory would make each glyph wait for the last.
    let (mut width, mut most_height, mut most_depth) = (Scaled::ZERO, Scaled::ZERO, Scaled::ZERO);
    for node in list {
        let (height, depth) = if let Some(glyph) = node.as_char() {
            let font = glyph.font.of(fonts);
            width += glyph.width;
            (font.height(glyph.code), font.depth(glyph.code))
        } else if let Node::Glue(node) = node {
            extent.add_glue(&node.glue);
            continue;
        } else if let Node::Kern(kern) = node {
            width += kern.width;
            continue;
        } else {
            match node {
                Node::Leaders(leaders) => extent.add_glue(&leaders.glue),
                Node::Discretionary(choice) => measure_horizontally(&choice.no_break, fonts, extent, outer),
                _ => width += rigid_width(node),
            }
            match node {
                Node::Box(inner) => (inner.height - inner.shift, inner.depth + inner.shift),
                Node::Leaders(leaders) => height_and_depth(&leaders.content),
                _ => height_and_depth(node),
            }
        };
        (most_height, most_depth) = (most_height.max(height), most_depth.max(depth));
    }
    extent.natural += width;
    (outer.height, outer.depth) = (outer.height.max(most_height), outer.depth.max(most_depth));
}

/// The width of a glyph, box, rule, kern or formula's edge; zero for anything else.
#[inline]
pub fn rigid_width(node: &Node) -> Scaled {
    match node {
        Node::Char(glyph) => glyph.width,
        Node::Ligature(ligature) => ligature.glyph.width,
        Node::Box(inner) => inner.width,
        Node::Rule(rule) => rule.width.unwrap_or_default(),
        Node::Kern(kern) => kern.width,
        Node::MathOn(width) | Node::MathOff(width) => *width,
        _ => Scaled::ZERO,
    }
}

fn height_and_depth(node: &Node) -> (Scaled, Scaled) {
    match node {
        Node::Box(inner) => (inner.height, inner.depth),
        Node::Rule(rule) => (rule.height.unwrap_or_default(), rule.depth.unwrap_or_default()),
        _ => Default::default(),
    }
}

pub fn vpack(list: Vec<Node>, size: Size, max_depth: Scaled) -> BoxNode {
    let mut extent = Extent::default();
    let (mut width, mut depth) = (Scaled::ZERO, Scaled::ZERO);
    for node in &list {
        let (height, next_depth) = height_and_depth(node);
        match node {
            Node::Box(inner) => width = width.max(inner.width + inner.shift),
            Node::Rule(_) => width = width.max(rigid_width(node)),
            Node::Glue(node) => extent.add_glue(&node.glue),
            Node::Leaders(leaders) => {
                extent.add_glue(&leaders.glue);
                width = width.max(rigid_width(&leaders.content));
            }
            Node::Kern(kern) => extent.natural += kern.width,
            _ => continue,
        }
        extent.natural += depth + height;
        depth = next_depth;
    }
    if depth > max_depth {
        extent.natural += depth - max_depth;
        depth = max_depth;
    }
    let height = size.given(extent.natural);
    let mut node = BoxNode { vertical: true, width, height, depth, list, ..BoxNode::default() };
    extent.fit(&mut node, height);
    node
}

#[inline]
pub(crate) fn migrates(node: &Node) -> bool {
    matches!(node, Node::Insert(_) | Node::Mark(_) | Node::Adjust(_))
}

/// Removes what belongs to the enclosing vertical list: inserts, marks and the contents of `\vadjust`.
pub fn take_migrants(list: &mut Vec<Node>) -> Vec<Node> {
    let mut migrants = Vec::new();
    let first = list.iter().position(migrates).unwrap_or(list.len());
    for node in list.extract_if(first.., |node| migrates(node)) {
        match node {
            Node::Adjust(mut adjust) => migrants.append(&mut adjust.list),
            _ => migrants.push(node),
        }
    }
    migrants
}

/// Removes the contents of each `\vadjust pre`, which go before the box.
pub fn take_leading_migrants(list: &mut Vec<Node>) -> Vec<Node> {
    let leading = list.extract_if(.., |node| matches!(node, Node::Adjust(adjust) if adjust.before));
    leading.flat_map(|node| if let Node::Adjust(adjust) = node { adjust.list } else { Vec::new() }).collect()
}

/// What `\unhbox` and `\unvbox` append.
pub fn unpack(mut node: BoxNode) -> Vec<Node> {
    node.list
        .retain(|node| !matches!(node, Node::Kern(Kern { kind: KernKind::LeftMargin | KernKind::RightMargin, .. })));
    node.list
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub(crate) fn margin(self) -> KernKind {
        if self == Self::Left { KernKind::LeftMargin } else { KernKind::RightMargin }
    }
}

/// `\leftmarginkern` and `\rightmarginkern`. Only a line has such kerns, just inside its two skips.
pub fn margin_kern(line: &BoxNode, side: Side) -> Scaled {
    let width = |node: &Node| match node {
        Node::Kern(kern) if kern.kind == side.margin() => Some(kern.width),
        _ => None,
    };
    let found = match side {
        Side::Left => line.list.iter().take(2).find_map(width),
        Side::Right => line.list.iter().rev().skip(1).find(|node| !is_transparent(node)).and_then(width),
    };
    found.unwrap_or_default()
}
