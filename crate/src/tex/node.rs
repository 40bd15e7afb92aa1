//! What horizontal and vertical lists are made of.

use std::rc::Rc;

use super::token::Tokens;
use crate::fonts::Font;
use crate::trace::{CauseId, Traced};
use crate::units::{Glue, Order, Scaled};

/// A penalty this large forbids a break; its negative forces one.
pub const INFINITE_PENALTY: i32 = 10_000;

/// An index into the document's `&[Rc<Font>]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FontId(pub u16);

impl FontId {
    pub fn of(self, fonts: &[Rc<Font>]) -> &Font {
        &fonts[usize::from(self.0)]
    }
}

#[derive(Clone, Debug)]
pub enum Node {
    Char(Char),
    Ligature(Ligature),
    Box(Box<BoxNode>),
    Rule(Rule),
    Glue(GlueNode),
    Leaders(Box<Leaders>),
    Kern(Kern),
    Penalty(Penalty),
    Discretionary(Box<Discretionary>),
    /// The edges of an inline formula, with `\mathsurround`.
    MathOn(Scaled),
    MathOff(Scaled),
    Insert(Box<Insert>),
    Mark(Rc<Mark>),
    /// `\vadjust`.
    Adjust(Box<Adjust>),
    Whatsit(Whatsit),
    /// Found only in math lists.
    Noad(Box<super::math::Noad>),
}

#[derive(Clone, Copy, Debug)]
pub struct Char {
    pub font: FontId,
    pub code: u8,
    pub width: Scaled,
    /// The byte offset of the source that made it.
    pub at: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Ligature {
    pub glyph: Char,
    /// The first `length` of these are the characters that it stands for.
    pub original: [u8; 5],
    pub length: u8,
    pub left_boundary: bool,
    pub right_boundary: bool,
}

#[derive(Clone, Debug, Default)]
pub struct BoxNode {
    pub vertical: bool,
    pub width: Scaled,
    pub height: Scaled,
    pub depth: Scaled,
    /// Downwards in a horizontal list, rightwards in a vertical one.
    pub shift: Scaled,
    pub glue_set: GlueSet,
    /// By how much the contents exceed the box once all glue has shrunk.
    pub overfull: Scaled,
    pub role: BoxRole,
    pub list: Vec<Node>,
}

/// How a box's glue of one order is stretched (a positive ratio) or shrunk (a negative one).
#[derive(Clone, Copy, Debug, Default)]
pub struct GlueSet {
    pub ratio: f64,
    pub order: Order,
}

/// What a box is to the reader. It never affects a position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BoxRole {
    #[default]
    Plain,
    /// A line of the paragraph with this index.
    Line(u32),
    /// A displayed formula in the paragraph with this index.
    Display(u32),
    Indent(CauseId),
    /// The label of the item with this index.
    Label(u32),
    /// Empty, before a label that is set without a box. That ends at `GlueRole::AfterLabel`, or with the line.
    LabelStart(u32),
    /// A column of the page, which ended at the page break with this index.
    Column(u32),
    /// What stands across the top of two columns.
    TopMatter,
    /// Stands in for something that listlens does not set.
    Placeholder,
}

/// `None` runs to the edge of the enclosing box.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rule {
    pub width: Option<Scaled>,
    pub height: Option<Scaled>,
    pub depth: Option<Scaled>,
}

#[derive(Clone, Copy, Debug)]
pub struct GlueNode {
    pub glue: Glue,
    pub cause: CauseId,
    pub role: GlueRole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GlueRole {
    /// The width is the sum of what `cause` records.
    Skip,
    Interword,
    /// The `\labelsep` between a label and its text.
    AfterLabel,
    /// `cause` is `\baselineskip`, of which this is what the two boxes leave.
    Baselineskip,
    Lineskip,
    /// `cause` is `\topskip` or `\splittopskip`, of which this is what the first box leaves.
    Topskip,
}

#[derive(Clone, Debug)]
pub struct Leaders {
    pub glue: Glue,
    pub cause: CauseId,
    pub kind: LeaderKind,
    /// A box or a rule.
    pub content: Node,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeaderKind {
    Aligned,
    Centered,
    Expanded,
}

#[derive(Clone, Copy, Debug)]
pub struct Kern {
    pub width: Scaled,
    pub cause: CauseId,
    pub kind: KernKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KernKind {
    Font,
    Explicit,
    Accent,
}

#[derive(Clone, Copy, Debug)]
pub struct Penalty {
    pub value: i32,
    pub cause: CauseId,
}

#[derive(Clone, Debug, Default)]
pub struct Discretionary {
    pub pre_break: Vec<Node>,
    pub post_break: Vec<Node>,
    /// What is set when there is no break here. TeX keeps it after the node instead.
    pub no_break: Vec<Node>,
}

#[derive(Clone, Debug)]
pub struct Insert {
    pub class: u8,
    /// Height plus depth of `list`.
    pub height: Scaled,
    pub split_top_skip: Traced,
    pub split_max_depth: Scaled,
    pub floating_penalty: i32,
    pub list: Vec<Node>,
}

#[derive(Clone, Debug)]
pub struct Mark(pub Tokens);

#[derive(Clone, Debug)]
pub struct Adjust(pub Vec<Node>);

/// Takes no room, but hides the glue before it from `\lastskip` and makes the glue after it a breakpoint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whatsit {
    /// A `\write` or `\special` that means nothing to the picture.
    Inert,
    /// Work that the format does when the page is shipped out, by its own index.
    Deferred(u32),
    PushColor([u8; 3]),
    PopColor,
}

impl Node {
    pub fn glue(length: impl Into<Traced>) -> Self {
        Self::glue_as(length.into(), GlueRole::Skip)
    }

    pub fn glue_as(length: Traced, role: GlueRole) -> Self {
        Self::Glue(GlueNode { glue: length.glue, cause: length.cause, role })
    }

    pub fn kern(length: impl Into<Traced>) -> Self {
        let length = length.into();
        Self::Kern(Kern { width: length.width(), cause: length.cause, kind: KernKind::Explicit })
    }

    pub fn penalty(value: i32) -> Self {
        Self::Penalty(Penalty { value, cause: CauseId::NONE })
    }

    pub fn rule(width: Scaled, height: Scaled, depth: Scaled) -> Self {
        Self::Rule(Rule { width: Some(width), height: Some(height), depth: Some(depth) })
    }

    /// The glue of a glue or leaders node.
    pub fn as_glue(&self) -> Option<Traced> {
        match self {
            Self::Glue(node) => Some(Traced { glue: node.glue, cause: node.cause }),
            Self::Leaders(node) => Some(Traced { glue: node.glue, cause: node.cause }),
            _ => None,
        }
    }

    /// The glyph of a character or ligature.
    pub fn as_char(&self) -> Option<&Char> {
        match self {
            Self::Char(glyph) | Self::Ligature(Ligature { glyph, .. }) => Some(glyph),
            _ => None,
        }
    }

    /// Whether glue right after this node is a legal breakpoint.
    pub fn precedes_break(&self) -> bool {
        !matches!(
            self,
            Self::Glue(_) | Self::Leaders(_) | Self::Kern(_) | Self::Penalty(_) | Self::MathOn(_) | Self::MathOff(_)
        )
    }
}

impl From<BoxNode> for Node {
    fn from(node: BoxNode) -> Self {
        Self::Box(Box::new(node))
    }
}
