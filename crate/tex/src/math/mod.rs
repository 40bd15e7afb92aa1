//! Turns a math list into a horizontal list, by the rules of The TeXbook's Appendix G.

mod atoms;
mod boxes;
mod decorations;
mod delimiters;
pub mod display;
mod fractions;
pub mod noad;
mod scripts;
mod spacing;

use std::rc::Rc;

use crate::font::Font;
use crate::node::{Char, FontId, GlueRole, Node};
use crate::units::{Glue, Order, Scaled};
pub use noad::Noad;
use noad::{Class, Delimiter, Fence, MathChar, Style};

/// Of delimiters and ligatures, in one formula.
const MAX_PIECES: usize = 200_000;

/// The fonts of a formula, which may be loaded only once they are asked for.
pub trait Families {
    /// `size` is 0 for text, 1 for script and 2 for scriptscript.
    fn font(&mut self, family: u8, size: usize) -> Option<FontId>;
    fn fonts(&self) -> &[Rc<Font>];
    /// A character is left out, since its font lacks it.
    fn note_missing(&mut self, _family: u8, _size: usize) {}
}

#[derive(Clone, Copy, Debug)]
pub struct Params {
    /// `\thinmuskip`, `\medmuskip` and `\thickmuskip`.
    pub spaces: [Glue; 3],
    pub script_space: Scaled,
    pub null_delimiter_space: Scaled,
    pub delimiter_factor: i32,
    pub delimiter_shortfall: Scaled,
    pub bin_op_penalty: i32,
    pub rel_penalty: i32,
}

/// With `breakable`, penalties follow operators and relations. Also counts the pieces of assembled
/// delimiters, of which a short formula can ask for any number.
pub fn to_hlist(
    list: Vec<Node>,
    style: Style,
    breakable: bool,
    params: &Params,
    families: &mut dyn Families,
) -> (Vec<Node>, usize) {
    let mut layout = Layout { params, families, pieces: 0, is_next_joined: false };
    (layout.list(list, style, breakable), layout.pieces)
}

struct Layout<'a> {
    params: &'a Params,
    families: &'a mut dyn Families,
    pieces: usize,
    /// Whether a ligature has inserted the next atom and passed over it.
    is_next_joined: bool,
}

/// A part of a list that is set, but for the spaces around it and the size of fences.
enum Piece {
    Atom(Class, Vec<Node>),
    Fence(Fence, Delimiter),
    Style(Style),
    Other(Node),
}

/// The parameters of the symbol font, by their `\fontdimen` numbers.
#[derive(Clone, Copy)]
enum Sigma {
    XHeight = 5,
    Quad = 6,
    Num1 = 8,
    Num2,
    Num3,
    Denom1,
    Denom2,
    Sup1,
    Sup2,
    Sup3,
    Sub1,
    Sub2,
    SupDrop,
    SubDrop,
    Delim1,
    Delim2,
    Axis,
}

/// The parameters of the extension font.
#[derive(Clone, Copy)]
enum Xi {
    RuleThickness = 8,
    GapAboveOperator,
    GapBelowOperator,
    BaselineAboveOperator,
    BaselineBelowOperator,
    LimitPadding,
}

/// A character that exists, in the font that its family has at some size.
#[derive(Clone)]
struct Glyph {
    id: FontId,
    font: Rc<Font>,
    code: u8,
    at: u32,
}

impl Glyph {
    fn node(&self) -> Node {
        Node::Char(Char::new(self.id, &self.font, self.code, self.at))
    }

    fn italic(&self) -> Scaled {
        self.font.italic(self.code)
    }

    fn total_height(&self) -> Scaled {
        self.font.height(self.code) + self.font.depth(self.code)
    }

    fn with_code(&self, code: u8) -> Self {
        Self { code, ..self.clone() }
    }

    fn next_larger(&self) -> Option<Self> {
        self.font.next_larger(self.code).filter(|&code| self.font.has(code)).map(|code| self.with_code(code))
    }
}

impl Layout<'_> {
    fn list(&mut self, list: Vec<Node>, style: Style, breakable: bool) -> Vec<Node> {
        let pieces = self.set_atoms(list, style);
        self.join(pieces, style, breakable)
    }

    fn glyph(&mut self, character: MathChar, size: usize) -> Option<Glyph> {
        let id = self.families.font(character.family, size)?;
        let font = self.families.fonts().get(usize::from(id.0))?.clone();
        font.has(character.code).then_some(Glyph { id, font, code: character.code, at: character.at })
    }

    fn param(&mut self, family: u8, number: usize, style: Style) -> Scaled {
        self.families.font(family, style.size()).map_or(Scaled::ZERO, |id| id.of(self.families.fonts()).param(number))
    }

    fn sigma(&mut self, name: Sigma, style: Style) -> Scaled {
        self.param(2, name as usize, style)
    }

    fn xi(&mut self, name: Xi, style: Style) -> Scaled {
        self.param(3, name as usize, style)
    }

    fn glue_node(&mut self, glue: Glue, style: Style) -> Node {
        Node::computed_glue(self.mu_glue(glue, style).into(), GlueRole::Skip)
    }

    /// Converts from math units, of which a quad has 18. Infinite parts stay as they are.
    fn mu_glue(&mut self, glue: Glue, style: Style) -> Glue {
        let mu = self.sigma(Sigma::Quad, style) / 18;
        let finite = |amount: Scaled, order| if order == Order::Finite { amount.times(mu) } else { amount };
        let (stretch, shrink) = (finite(glue.stretch, glue.stretch_order), finite(glue.shrink, glue.shrink_order));
        Glue { width: glue.width.times(mu), stretch, shrink, ..glue }
    }
}

fn as_noad(node: &mut Node) -> Option<&mut Noad> {
    match node {
        Node::Noad(noad) => Some(noad),
        _ => None,
    }
}
