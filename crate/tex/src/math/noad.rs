//! What math lists are made of.

use crate::node::{BoxNode, Node, SharedBox};
use crate::units::{Glue, Scaled};

#[derive(Clone, Debug)]
pub enum Noad {
    Atom(Atom),
    Fraction(Fraction),
    Style(Style),
    /// One list for each of the display, text, script and scriptscript styles.
    Choice([Vec<Node>; 4]),
    Fence(Fence, Delimiter),
    /// Glue and kerns in math units, 65536 to the mu.
    MuGlue(Glue),
    MuKern(Scaled),
    /// Cancels the glue or kern after it in the script styles.
    NonScript,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fence {
    Left,
    Middle,
    Right,
}

/// Decides the space between atoms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Class {
    #[default]
    Ord,
    Op,
    Bin,
    Rel,
    Open,
    Close,
    Punct,
    Inner,
}

#[derive(Clone, Debug, Default)]
pub struct Atom {
    pub class: Class,
    pub decoration: Decoration,
    /// Whether an operator's scripts go above and below it; `None` leaves that to the style.
    pub limits: Option<bool>,
    pub nucleus: Field,
    pub superscript: Field,
    pub subscript: Field,
}

/// What is done to the nucleus of an ordinary atom.
#[derive(Clone, Copy, Debug, Default)]
pub enum Decoration {
    #[default]
    None,
    Overline,
    Underline,
    Accent(MathChar),
    Radical(Delimiter),
    /// Centres a box on the axis.
    Center,
}

#[derive(Clone, Debug, Default)]
pub enum Field {
    #[default]
    Empty,
    Char(MathChar),
    Box(SharedBox),
    List(Vec<Node>),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct MathChar {
    pub family: u8,
    pub code: u8,
    /// The byte offset of the source that made it.
    pub at: u32,
}

/// The small and the large variant. Family 0 with code 0 is no variant.
#[derive(Clone, Copy, Debug, Default)]
pub struct Delimiter(pub [MathChar; 2]);

#[derive(Clone, Debug, Default)]
pub struct Fraction {
    pub numerator: Vec<Node>,
    pub denominator: Vec<Node>,
    /// `None` is the font's rule thickness.
    pub thickness: Option<Scaled>,
    pub left: Delimiter,
    pub right: Delimiter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Display,
    Text,
    Script,
    ScriptScript,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    pub level: Level,
    /// Under a bar, where superscripts are raised less.
    pub cramped: bool,
}

impl Class {
    pub const ALL: [Self; 8] =
        [Self::Ord, Self::Op, Self::Bin, Self::Rel, Self::Open, Self::Close, Self::Punct, Self::Inner];
}

impl Level {
    pub const ALL: [Self; 4] = [Self::Display, Self::Text, Self::Script, Self::ScriptScript];
}

impl Atom {
    pub fn new(class: Class, nucleus: Field) -> Self {
        Self { class, nucleus, ..Self::default() }
    }

    /// `\vcenter`.
    pub fn centered(content: BoxNode) -> Self {
        Self { decoration: Decoration::Center, nucleus: Field::Box(SharedBox::new(content)), ..Self::default() }
    }

    pub fn has_scripts(&self) -> bool {
        !self.superscript.is_empty() || !self.subscript.is_empty()
    }

    /// Whether it is an ordinary atom and nothing but its nucleus.
    pub fn is_bare(&self) -> bool {
        self.class == Class::Ord && matches!(self.decoration, Decoration::None) && !self.has_scripts()
    }
}

impl Field {
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Empty)
    }
}

impl MathChar {
    /// From the low twelve bits of a math code.
    pub fn from_code(code: u32, at: u32) -> Self {
        Self { family: (code >> 8 & 15) as u8, code: code as u8, at }
    }
}

impl Delimiter {
    /// From the low 24 bits of a delimiter code.
    pub fn from_code(code: u32, at: u32) -> Self {
        Self([code >> 12, code].map(|code| MathChar::from_code(code, at)))
    }
}

impl Style {
    pub const fn new(level: Level) -> Self {
        Self { level, cramped: false }
    }

    /// Which of a family's three fonts it uses: text, script or scriptscript.
    pub fn size(self) -> usize {
        (self.level as usize).saturating_sub(1)
    }

    pub fn is_display(self) -> bool {
        self.level == Level::Display
    }

    pub fn cramp(self) -> Self {
        Self { cramped: true, ..self }
    }

    pub fn script(self) -> Self {
        Self { level: if self.level <= Level::Text { Level::Script } else { Level::ScriptScript }, ..self }
    }

    pub fn numerator(self) -> Self {
        if self.is_display() { Self { level: Level::Text, ..self } } else { self.script() }
    }
}

impl From<Noad> for Node {
    fn from(noad: Noad) -> Self {
        Self::Noad(Box::new(noad))
    }
}

impl From<Atom> for Node {
    fn from(atom: Atom) -> Self {
        Noad::Atom(atom).into()
    }
}
