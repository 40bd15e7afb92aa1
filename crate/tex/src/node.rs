//! What horizontal and vertical lists are made of.

use std::any::Any;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::cause::{CauseId, Traced};
use crate::direction::Direction;
use crate::font::Font;
pub use crate::shared_box::SharedBox;
use crate::units::{Glue, Order, Scaled};
pub use crate::whatsit::{ColorAction, Extension, LiteralMode, Whatsit};

/// A penalty this large forbids a break; its negative forces one.
pub const INFINITE_PENALTY: i32 = 10_000;

/// An index into the document's `&[Rc<Font>]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct FontId(pub u16);

impl FontId {
    #[inline]
    pub fn of(self, fonts: &[Rc<Font>]) -> &Font {
        &fonts[usize::from(self.0)]
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Node {
    Char(Char),
    Ligature(Ligature),
    Box(SharedBox),
    Rule(Rule),
    Glue(GlueNode),
    Leaders(Box<Leaders>),
    Kern(Kern),
    Penalty(Penalty),
    Discretionary(Box<Discretionary>),
    /// The edges of an inline formula, with `\mathsurround`.
    MathOn(Scaled),
    MathOff(Scaled),
    /// `\beginL`, `\endR` and their kin.
    Turn {
        direction: Direction,
        begins: bool,
    },
    Insert(Box<Insert>),
    /// `\vadjust`.
    Adjust(Box<Adjust>),
    // A format holds none of the following. They come last, so that they take no number from the others.
    #[serde(skip)]
    Mark(Mark),
    #[serde(skip)]
    Whatsit(Whatsit),
    /// Found only in math lists.
    #[serde(skip)]
    Noad(Box<crate::math::Noad>),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Char {
    pub font: FontId,
    pub code: u8,
    /// By how many thousandths pdfTeX has widened the glyph. `width` includes that.
    pub expansion: i16,
    pub width: Scaled,
    /// The byte offset of the source that made it.
    pub at: u32,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Ligature {
    pub glyph: Char,
    /// The first `length` of these are the characters that it stands for. With more, its word is not hyphenated.
    pub original: [u8; 5],
    pub length: u8,
    pub left_boundary: bool,
    pub right_boundary: bool,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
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
    /// `\badness`, as of when the box was packed.
    pub badness: i32,
    /// How deep boxes nest inside. The engine keeps it up, to bound recursion.
    pub nesting: u16,
    pub role: BoxRole,
    pub list: Vec<Node>,
}

/// How a box's glue of one order is stretched or shrunk.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct GlueSet {
    /// Negative where glue gets shorter, which negative stretch does too.
    pub ratio: f64,
    pub shrinks: bool,
    pub order: Order,
}

/// What a box is to the reader. It never affects a position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
    /// `\pdfrefximage` and `\pdfrefxform`: empty, with the object's number. To TeX they are whatsits with a size.
    Image(u32),
    Form(u32),
    /// A row of an alignment whose widths are not yet known.
    UnsetRow,
    /// A cell of such a row, by its index in the alignment.
    Cell(u32),
}

/// `None` runs to the edge of the enclosing box.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Rule {
    pub width: Option<Scaled>,
    pub height: Option<Scaled>,
    pub depth: Option<Scaled>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct GlueNode {
    pub glue: Glue,
    pub cause: CauseId,
    pub role: GlueRole,
    /// It is not a register's or a parameter's own glue. Even if it is zero, no character protrudes across it.
    pub is_computed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Leaders {
    pub glue: Glue,
    pub cause: CauseId,
    pub kind: LeaderKind,
    /// A box or a rule.
    pub content: Node,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LeaderKind {
    Aligned,
    Centered,
    Expanded,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Kern {
    pub width: Scaled,
    pub cause: CauseId,
    pub kind: KernKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum KernKind {
    Font,
    Explicit,
    Accent,
    /// From `\pdfprependkern` or `\pdfappendkern`.
    Automatic,
    /// By which a character protrudes from its line. `\lastkern` does not see these, and `\unhbox` drops them.
    LeftMargin,
    RightMargin,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Penalty {
    pub value: i32,
    pub cause: CauseId,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Discretionary {
    pub pre_break: Vec<Node>,
    pub post_break: Vec<Node>,
    /// What is set when there is no break here. TeX keeps it after the node instead.
    pub no_break: Vec<Node>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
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
pub struct Mark {
    pub class: u16,
    /// Each reader keeps its own kind of tokens here.
    pub text: Rc<dyn Any>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Adjust {
    pub list: Vec<Node>,
    /// `\vadjust pre`.
    pub before: bool,
}

impl GlueSet {
    /// The stretch or shrink of `glue` that this setting uses, if any.
    #[inline]
    pub fn part(self, glue: Glue) -> Scaled {
        let (part, order) =
            if self.shrinks { (glue.shrink, glue.shrink_order) } else { (glue.stretch, glue.stretch_order) };
        if order == self.order { part } else { Scaled::ZERO }
    }

    /// By how many scaled points `glue` grows.
    #[inline]
    pub fn change(self, glue: Glue) -> f64 {
        self.ratio * f64::from(self.part(glue).0)
    }
}

impl Char {
    #[inline]
    pub fn new(id: FontId, font: &Font, code: u8, at: u32) -> Self {
        Self { font: id, code, expansion: 0, width: font.width(code), at }
    }
}

impl Node {
    pub fn glue(length: impl Into<Traced>) -> Self {
        Self::glue_as(length.into(), GlueRole::Skip)
    }

    pub fn glue_as(length: Traced, role: GlueRole) -> Self {
        Self::Glue(GlueNode { glue: length.glue, cause: length.cause, role, is_computed: false })
    }

    pub fn computed_glue(length: Traced, role: GlueRole) -> Self {
        Self::Glue(GlueNode { glue: length.glue, cause: length.cause, role, is_computed: true })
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
    #[inline]
    pub fn as_glue(&self) -> Option<Traced> {
        match self {
            Self::Glue(node) => Some(Traced { glue: node.glue, cause: node.cause }),
            Self::Leaders(node) => Some(Traced { glue: node.glue, cause: node.cause }),
            _ => None,
        }
    }

    /// The glyph of a character or ligature.
    #[inline]
    pub fn as_char(&self) -> Option<&Char> {
        match self {
            Self::Char(glyph) | Self::Ligature(Ligature { glyph, .. }) => Some(glyph),
            _ => None,
        }
    }

    /// Says whether it was infinite, which in a paragraph or on a page is an error (§825).
    #[inline]
    pub fn make_shrink_finite(&mut self) -> bool {
        let glue = match self {
            Self::Glue(node) => &mut node.glue,
            Self::Leaders(node) => &mut node.glue,
            _ => return false,
        };
        !glue.shrink.is_zero() && std::mem::take(&mut glue.shrink_order) != Order::Finite
    }

    /// Also true of a picture or a form.
    #[inline]
    pub fn is_whatsit(&self) -> bool {
        match self {
            Self::Box(node) => matches!(node.role, BoxRole::Image(_) | BoxRole::Form(_)),
            _ => matches!(self, Self::Whatsit(_)),
        }
    }

    /// Whether glue right after this node is a legal breakpoint.
    #[inline]
    pub fn precedes_break(&self) -> bool {
        !matches!(
            self,
            Self::Glue(_)
                | Self::Leaders(_)
                | Self::Kern(_)
                | Self::Penalty(_)
                | Self::MathOn(_)
                | Self::MathOff(_)
                | Self::Turn { .. }
        )
    }
}

impl From<BoxNode> for Node {
    fn from(node: BoxNode) -> Self {
        Self::Box(SharedBox::new(node))
    }
}
