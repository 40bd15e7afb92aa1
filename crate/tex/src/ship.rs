//! Walks a page as TeX ships it out, so that every position has TeX's rounding.

use crate::node::{BoxNode, Char, GlueRole, GlueSet, LeaderKind, Leaders, Node, Rule, Whatsit};
pub use crate::units::Rect;
use crate::units::{Glue, Scaled};

/// TeX adds this to leaders, so that rounded glue cannot cost them their last box.
const LEADER_SLACK: Scaled = Scaled(10);

/// Boxes and glyphs are given by their reference points.
pub trait Visitor<'a> {
    fn glyph(&mut self, _glyph: &Char, _x: Scaled, _y: Scaled) {}
    fn rule(&mut self, _rect: Rect) {}
    fn whatsit(&mut self, _whatsit: &'a Whatsit, _x: Scaled, _y: Scaled) {}
    /// Says whether to walk the box; if so, `leave` follows.
    fn enter(&mut self, _node: &'a BoxNode, _x: Scaled, _y: Scaled) -> bool {
        true
    }
    fn leave(&mut self, _node: &'a BoxNode) {}
    /// The copies of a box in leaders begin, or end.
    fn leaders(&mut self, _begin: bool) {}
    /// Glue in a horizontal list.
    fn space(&mut self, _width: Scaled) {}
    fn after_label(&mut self, _x: Scaled) {}
    /// Each node of a vertical list, before it is walked, with the room that it takes as set.
    fn stacked(&mut self, _node: &'a Node, _top: Scaled, _size: Scaled) {}
}

/// Walks a page whose top left corner is at (`origin`, `origin`).
pub fn ship<'a, V: Visitor<'a>>(page: &'a BoxNode, origin: Scaled, visitor: &mut V) {
    ship_at(page, origin, origin + page.height, visitor);
}

/// Walks a box whose reference point is at (`x`, `y`).
pub fn ship_at<'a, V: Visitor<'a>>(node: &'a BoxNode, x: Scaled, y: Scaled, visitor: &mut V) {
    Shipper { visitor }.any_box(node, x, y);
}

/// TeX rounds the running total of stretch, not each piece, so that errors never pile up.
pub(crate) struct GlueSetter {
    set: GlueSet,
    total: f64,
    rounded: Scaled,
}

impl GlueSetter {
    pub fn new(set: GlueSet) -> Self {
        Self { set, total: 0.0, rounded: Scaled::ZERO }
    }

    #[inline]
    pub fn size(&mut self, glue: Glue) -> Scaled {
        if self.set.ratio == 0.0 {
            return glue.width;
        }
        let before = self.rounded;
        self.total += f64::from(self.set.part(glue).0);
        let exact = (self.set.ratio * self.total).clamp(-1e9, 1e9);
        self.rounded = Scaled((exact + 0.5_f64.copysign(exact)) as i32);
        glue.width + self.rounded - before
    }
}

struct Shipper<'v, V> {
    visitor: &'v mut V,
}

/// A horizontal list under way.
struct Pen<'a> {
    within: &'a BoxNode,
    left: Scaled,
    x: Scaled,
    y: Scaled,
    glue: GlueSetter,
}

impl<'a, V: Visitor<'a>> Shipper<'_, V> {
    fn any_box(&mut self, node: &'a BoxNode, x: Scaled, y: Scaled) {
        if !self.visitor.enter(node, x, y) {
            return;
        }
        if node.vertical {
            self.vertical(node, x, y - node.height);
        } else {
            self.horizontal(&node.list, &mut Pen { within: node, left: x, x, y, glue: GlueSetter::new(node.glue_set) });
        }
        self.visitor.leave(node);
    }

    fn horizontal(&mut self, list: &'a [Node], pen: &mut Pen<'a>) {
        for node in list {
            // A test is foreseen more often than a jump by the kind of node.
            if let Some(glyph) = node.as_char() {
                self.visitor.glyph(glyph, pen.x, pen.y);
                pen.x += glyph.width;
                continue;
            }
            let width = match node {
                Node::Box(inner) => {
                    self.any_box(inner, pen.x, pen.y + inner.shift);
                    inner.width
                }
                Node::Rule(rule) => self.rule_in_line(rule, rule.width.unwrap_or_default(), pen),
                Node::Glue(glue) => {
                    let width = pen.glue.size(glue.glue);
                    if glue.role == GlueRole::AfterLabel {
                        self.visitor.after_label(pen.x);
                    }
                    self.visitor.space(width);
                    width
                }
                Node::Leaders(leaders) => self.leaders_in_line(leaders, pen),
                Node::Kern(kern) => kern.width,
                Node::MathOn(width) | Node::MathOff(width) => *width,
                Node::Discretionary(discretionary) => {
                    self.horizontal(&discretionary.no_break, pen);
                    continue;
                }
                Node::Whatsit(whatsit) => {
                    self.visitor.whatsit(whatsit, pen.x, pen.y);
                    continue;
                }
                _ => continue,
            };
            pen.x += width;
        }
    }

    fn rule_in_line(&mut self, rule: &Rule, width: Scaled, pen: &Pen) -> Scaled {
        let (height, depth) = (rule.height.unwrap_or(pen.within.height), rule.depth.unwrap_or(pen.within.depth));
        self.rule(Rect { x: pen.x, y: pen.y - height, width, height: height + depth });
        width
    }

    fn leaders_in_line(&mut self, leaders: &'a Leaders, pen: &mut Pen<'a>) -> Scaled {
        let width = pen.glue.size(leaders.glue);
        match &leaders.content {
            Node::Rule(rule) => return self.rule_in_line(rule, width, pen),
            Node::Box(inner) => {
                let places = leader_places(leaders.kind, pen.left, pen.x, width, inner.width);
                self.repeat(inner, &mut places.map(|x| (x, pen.y + inner.shift)));
            }
            _ => {}
        }
        width
    }

    fn vertical(&mut self, within: &'a BoxNode, x: Scaled, top: Scaled) {
        let mut glue = GlueSetter::new(within.glue_set);
        let mut y = top;
        for node in &within.list {
            let size = match node {
                Node::Box(inner) => inner.height + inner.depth,
                Node::Rule(rule) => rule.height.unwrap_or_default() + rule.depth.unwrap_or_default(),
                Node::Kern(kern) => kern.width,
                _ => node.as_glue().map_or(Scaled::ZERO, |skip| glue.size(skip.glue)),
            };
            self.visitor.stacked(node, y, size);
            let bar = |rule: &Rule| Rect { x, y, width: rule.width.unwrap_or(within.width), height: size };
            match node {
                Node::Box(inner) => self.any_box(inner, x + inner.shift, y + inner.height),
                Node::Rule(rule) => self.rule(bar(rule)),
                Node::Leaders(leaders) => match &leaders.content {
                    Node::Rule(rule) => self.rule(bar(rule)),
                    Node::Box(inner) => {
                        let places = leader_places(leaders.kind, top, y, size, inner.height + inner.depth);
                        self.repeat(inner, &mut places.map(|y| (x + inner.shift, y + inner.height)));
                    }
                    _ => {}
                },
                Node::Whatsit(whatsit) => self.visitor.whatsit(whatsit, x, y),
                _ => {}
            }
            y += size;
        }
    }

    fn repeat(&mut self, node: &'a BoxNode, places: &mut dyn Iterator<Item = (Scaled, Scaled)>) {
        self.visitor.leaders(true);
        for (x, y) in places {
            self.any_box(node, x, y);
        }
        self.visitor.leaders(false);
    }

    fn rule(&mut self, rect: Rect) {
        if rect.width.0 > 0 && rect.height.0 > 0 {
            self.visitor.rule(rect);
        }
    }
}

/// Where each copy of a box of length `unit` starts, in leaders that fill `size` from `start`.
fn leader_places(
    kind: LeaderKind,
    edge: Scaled,
    start: Scaled,
    size: Scaled,
    unit: Scaled,
) -> impl Iterator<Item = Scaled> {
    let is_empty = unit.0 <= 0 || size.0 <= 0;
    let [edge, start, size, unit] =
        [edge, start, size.max(Scaled::ZERO) + LEADER_SLACK, unit.max(Scaled(1))].map(|length| i64::from(length.0));
    let (copies, spare) = (size.max(0) / unit, size % unit);
    let (first, between) = match kind {
        LeaderKind::Aligned => (start + (edge - start).rem_euclid(unit), 0),
        LeaderKind::Centered => (start + spare / 2, 0),
        LeaderKind::Expanded => {
            let between = spare / (copies + 1);
            (start + (spare - (copies - 1) * between) / 2, between)
        }
    };
    (0..if is_empty { 0 } else { copies })
        .map(move |copy| first + copy * (unit + between))
        .take_while(move |place| place + unit <= start + size)
        .map(|place| Scaled(place as i32))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn set_glue_never_drifts() {
        let mut setter = GlueSetter::new(GlueSet { ratio: 1.0 / 3.0, ..GlueSet::default() });
        let glue = Glue::new(Scaled(10), Scaled(1), Scaled::ZERO);
        assert_eq!([(); 3].map(|()| setter.size(glue).0), [10, 11, 10]);
    }

    #[test]
    fn leaders_are_aligned_centred_or_spread() {
        let places = |kind| leader_places(kind, Scaled(0), Scaled(30), Scaled(280), Scaled(100)).map(|at| at.0);
        assert!(places(LeaderKind::Aligned).eq([100, 200]));
        assert!(places(LeaderKind::Centered).eq([75, 175]));
        assert!(places(LeaderKind::Expanded).eq([60, 190]));
    }
}
