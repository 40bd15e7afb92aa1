//! The boxes from which formulas are assembled.

use super::noad::{Atom, Class, Field, Style};
use super::{Glyph, Layout};
use crate::node::{BoxNode, Node, Rule};
use crate::pack::{Size, hpack, vpack};
use crate::units::{Glue, Scaled};
use crate::words::font_kern;

impl Layout<'_> {
    pub(super) fn hbox(&self, list: Vec<Node>) -> BoxNode {
        hpack(list, Size::NATURAL, self.families.fonts())
    }

    /// The field as one box that is not shifted.
    pub(super) fn clean_box(&mut self, field: Field, style: Style) -> BoxNode {
        let mut list = match field {
            Field::Empty => Vec::new(),
            Field::Box(content) => vec![Node::Box(content)],
            Field::Char(_) => self.list(vec![Atom::new(Class::Ord, field).into()], style, false),
            Field::List(list) => self.list(list, style, false),
        };
        let is_clean = matches!(&list[..], [node @ Node::Box(only)] if only.shift.is_zero() && !node.is_whatsit());
        let mut clean = match list.pop_if(|_| is_clean) {
            Some(Node::Box(only)) => only.into_inner(),
            _ => self.hbox(list),
        };
        if let [Node::Char(_), Node::Kern(_)] = clean.list[..] {
            clean.list.pop();
        }
        clean
    }

    /// Centres the contents in a box of another width.
    pub(super) fn rebox(&self, content: BoxNode, width: Scaled) -> BoxNode {
        if content.width == width || content.list.is_empty() {
            return BoxNode { width, ..content };
        }
        let mut list = vec![Node::glue(Glue::SS)];
        match content.list[..] {
            _ if content.vertical => list.push(content.into()),
            [Node::Char(glyph)] if glyph.width != content.width => {
                list.extend([Node::Char(glyph), font_kern(content.width - glyph.width)])
            }
            _ => list.extend(content.list),
        }
        list.push(Node::glue(Glue::SS));
        hpack(list, Size::Exactly(width), self.families.fonts())
    }
}

impl Glyph {
    /// Its width includes the italic correction.
    pub(super) fn boxed(&self) -> BoxNode {
        let (height, depth) = (self.font.height(self.code), self.font.depth(self.code));
        let width = self.font.width(self.code) + self.italic();
        BoxNode { width, height, depth, list: vec![self.node()], ..BoxNode::default() }
    }
}

pub(super) fn vbox(list: Vec<Node>) -> BoxNode {
    vpack(list, Size::NATURAL, Scaled::MAX)
}

/// Moves the baseline of a vertical box so that it has this height.
pub(super) fn with_height(content: BoxNode, height: Scaled) -> BoxNode {
    BoxNode { height, depth: content.height + content.depth - height, ..content }
}

pub(super) fn bar(thickness: Scaled) -> Node {
    Node::Rule(Rule { width: None, height: Some(thickness), depth: Some(Scaled::ZERO) })
}
