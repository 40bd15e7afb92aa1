//! One line of a display: its formulas and its tag.

use super::Options;
use super::blocks::append_strut;
use super::lines::restore_line_spacing;
use crate::latex::alignment::Part;
use crate::latex::alignment::array::strut_size;
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::Size;
use crate::tex::{BoxKind, Engine, param};
use crate::trace::Traced;
use crate::units::Scaled;

#[derive(Default)]
pub struct Line {
    pub before: Vec<Part>,
    /// Each formula, with how far from the left edge it is to start.
    pub cells: Vec<(Scaled, BoxNode)>,
    pub tag: Option<BoxNode>,
    /// Whether the tag has a line of its own, for lack of room.
    pub is_tag_apart: bool,
    /// How far a tag on the right passes the margin.
    pub tag_shift: Scaled,
    /// Whether the tag is the mark that ends a proof.
    pub ends_proof: bool,
    /// How far the formulas extend towards a tag that is apart.
    pub reach: Scaled,
    pub raise: Traced,
    pub after: Vec<Node>,
}

impl Line {
    pub fn tag_width(&self) -> Scaled {
        self.tag.as_ref().map_or(Scaled::ZERO, |tag| tag.width)
    }

    /// Sets `reach` from the line's own formulas.
    pub fn measure(&mut self, engine: &mut Engine) {
        let on_left = engine.state::<Options>().tags_on_left;
        let extents = self.cells.iter().map(|(_, cell)| if on_left { cell.height } else { cell.depth });
        self.reach = extents.max().unwrap_or_default();
    }

    /// After the last line of a display that is too wide, amsmath adds a strut that takes no room.
    /// It shows only as the depth of a page that ends there.
    pub fn end_too_wide(&mut self, engine: &mut Engine) {
        let (height, depth) = strut_size(engine);
        self.after.extend([Node::glue(-height - depth), BoxNode { height, depth, ..BoxNode::default() }.into()]);
    }

    pub fn append_row(mut self, engine: &mut Engine) {
        let (on_left, width) = (engine.state::<Options>().tags_on_left, engine.dimen(param::DISPLAY_WIDTH));
        if let Some(tag) = self.tag.take() {
            let tag = if self.is_tag_apart { self.set_apart(engine, tag, on_left) } else { tag };
            self.cells.push((if on_left { Scaled::ZERO } else { width - tag.width + self.tag_shift }, tag));
        }
        append_strut(engine);
        let mut position = Scaled::ZERO;
        for (start, content) in self.cells {
            engine.kern(start - position);
            position = start + content.width;
            engine.append_box(content);
        }
        engine.kern(width - position);
    }

    /// Moves the tag up a line if it is on the left, and otherwise down.
    fn set_apart(&self, engine: &mut Engine, tag: BoxNode, on_left: bool) -> BoxNode {
        let tag = engine.hbox(Size::NATURAL, |engine| {
            append_strut(engine);
            engine.append_box(tag);
        });
        engine.make_box(if on_left { BoxKind::Vertical } else { BoxKind::Top }, Size::NATURAL, |engine| {
            restore_line_spacing(engine);
            if on_left {
                engine.append_box(tag);
                engine.append_box(BoxNode { height: self.reach, ..BoxNode::default() });
                engine.vskip(self.raise);
            } else {
                engine.vskip(-self.raise.glue);
                engine.append_box(BoxNode { depth: self.reach, ..BoxNode::default() });
                engine.append_box(tag);
            }
        })
    }
}
