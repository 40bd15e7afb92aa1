//! The first pass: settles each atom's class and sets it.

use std::mem;

use super::noad::{Atom, Class, Decoration, Fence, Field, Level, MathChar, Noad, Style};
use super::{Layout, MAX_PIECES, Piece, Sigma, as_noad};
use crate::font::LigKern;
use crate::node::{Node, SharedBox};
use crate::units::Scaled;
use crate::words::font_kern;

impl Layout<'_> {
    pub(super) fn set_atoms(&mut self, mut rest: Vec<Node>, outer_style: Style) -> Vec<Piece> {
        rest.reverse();
        let mut pieces = Vec::with_capacity(rest.len());
        let mut style = outer_style;
        let mut previous = Previous { class: Class::Op, index: 0 };
        while let Some(node) = rest.pop() {
            let Node::Noad(noad) = node else {
                pieces.push(Piece::Other(node));
                continue;
            };
            let piece = match *noad {
                Noad::Atom(mut atom) => {
                    atom.class = previous.settle(atom.class, &mut pieces);
                    Piece::Atom(atom.class, self.atom(atom, &mut rest, style))
                }
                Noad::Fraction(fraction) => {
                    previous.settle(Class::Ord, &mut pieces);
                    Piece::Atom(Class::Ord, vec![self.fraction(fraction, style).into()])
                }
                Noad::Fence(fence, delimiter) => {
                    if fence != Fence::Left {
                        previous.settle(Class::Close, &mut pieces);
                    }
                    (previous.class, style) = (Class::Open, outer_style);
                    Piece::Fence(fence, delimiter)
                }
                Noad::Style(new) => {
                    style = new;
                    Piece::Style(style)
                }
                Noad::Choice(mut lists) => {
                    rest.extend(mem::take(&mut lists[style.level as usize]).into_iter().rev());
                    Piece::Style(style)
                }
                Noad::MuGlue(glue) => Piece::Other(self.glue_node(glue, style)),
                Noad::MuKern(width) => Piece::Other(Node::kern(self.mu_glue(width.into(), style).width)),
                Noad::NonScript => {
                    rest.pop_if(|next| style.level >= Level::Script && is_space(next));
                    Piece::Other(Node::glue(Scaled::ZERO))
                }
            };
            pieces.push(piece);
        }
        previous.settle(Class::Close, &mut pieces);
        pieces
    }

    /// `rest` is what follows, in reverse.
    fn atom(&mut self, mut atom: Atom, rest: &mut Vec<Node>, style: Style) -> Vec<Node> {
        let is_in_word =
            mem::take(&mut self.is_next_joined) || atom.is_bare() && self.join_letters(&mut atom, rest, style);
        self.decorate(&mut atom, style);
        let mut italic = Scaled::ZERO;
        if atom.class == Class::Op {
            let has_limits = atom.limits.unwrap_or(style.is_display());
            italic = self.center_operator(&mut atom, has_limits, style);
            if has_limits {
                return vec![self.with_limits(atom, italic, style).into()];
            }
        }
        let mut nodes = Vec::new();
        match mem::take(&mut atom.nucleus) {
            Field::Empty => {}
            Field::Box(content) => nodes.push(Node::Box(content)),
            Field::List(list) => {
                let list = self.list(list, style, false);
                nodes.push(self.hbox(list).into());
            }
            Field::Char(character) => {
                if let Some(glyph) = self.glyph(character, style.size()) {
                    // Within a word of a text font, which has interword space, letters need no correction.
                    italic = if is_in_word && !glyph.font.param(2).is_zero() { Scaled::ZERO } else { glyph.italic() };
                    nodes.push(glyph.node());
                    if atom.subscript.is_empty() && !italic.is_zero() {
                        nodes.push(font_kern(mem::take(&mut italic)));
                    }
                } else {
                    self.families.note_missing(character.family, style.size());
                }
            }
        }
        if atom.has_scripts() {
            let scripts = self.scripts(atom, &nodes, italic, style);
            nodes.push(scripts.into());
        }
        nodes
    }

    /// Applies ligatures and kerns, and tells whether a character of the same family follows (§752).
    fn join_letters(&mut self, atom: &mut Atom, rest: &mut Vec<Node>, style: Style) -> bool {
        while !atom.has_scripts()
            && self.pieces < MAX_PIECES
            && let Field::Char(left) = &mut atom.nucleus
            && let Some(Noad::Atom(next)) = rest.last_mut().and_then(as_noad)
            && let (Field::Char(right), Decoration::None) = (&mut next.nucleus, next.decoration)
            && next.class != Class::Inner
            && right.family == left.family
        {
            match self.glyph(*left, style.size()).and_then(|glyph| glyph.font.lig_kern(left.code, right.code)) {
                Some(LigKern::Ligature { code, op }) => {
                    self.pieces += 1;
                    match op {
                        1 | 5 => left.code = code,
                        2 | 6 => right.code = code,
                        3 | 7 | 11 => rest.push(Atom::new(Class::Ord, Field::Char(MathChar { code, ..*left })).into()),
                        _ => {
                            left.code = code;
                            (atom.superscript, atom.subscript) =
                                (mem::take(&mut next.superscript), mem::take(&mut next.subscript));
                            rest.pop();
                        }
                    }
                    if op > 3 {
                        self.is_next_joined = op == 11;
                        return true;
                    }
                }
                Some(LigKern::Kern(width)) => {
                    rest.push(font_kern(width));
                    return true;
                }
                None => return true,
            }
        }
        false
    }

    /// Puts a large operator on the axis, and returns its italic correction.
    fn center_operator(&mut self, atom: &mut Atom, has_limits: bool, style: Style) -> Scaled {
        let Field::Char(mut character) = atom.nucleus else { return Scaled::ZERO };
        let mut italic = Scaled::ZERO;
        if let Some(glyph) = self.glyph(character, style.size()) {
            let glyph = glyph.next_larger().filter(|_| style.is_display()).unwrap_or(glyph);
            (character.code, italic) = (glyph.code, glyph.italic());
        }
        let mut symbol = self.clean_box(Field::Char(character), style);
        if !atom.subscript.is_empty() && !has_limits {
            symbol.width -= italic;
        }
        symbol.shift = (symbol.height - symbol.depth).half() - self.sigma(Sigma::Axis, style);
        atom.nucleus = Field::Box(SharedBox::new(symbol));
        italic
    }
}

fn is_space(node: &mut Node) -> bool {
    matches!(node, Node::Glue(_) | Node::Leaders(_) | Node::Kern(_))
        || matches!(as_noad(node), Some(Noad::MuGlue(_) | Noad::MuKern(_) | Noad::NonScript))
}

/// The latest atom.
struct Previous {
    class: Class,
    index: usize,
}

impl Previous {
    /// A binary operator that lacks an operand on either side is ordinary. Returns the next piece's class.
    fn settle(&mut self, mut class: Class, pieces: &mut [Piece]) -> Class {
        use Class::{Bin, Close, Op, Open, Ord, Punct, Rel};
        match (self.class, class) {
            (Bin | Op | Rel | Open | Punct, Bin) => class = Ord,
            (Bin, Rel | Close | Punct) => {
                if let Some(Piece::Atom(class, _)) = pieces.get_mut(self.index) {
                    *class = Ord;
                }
            }
            _ => {}
        }
        *self = Self { class, index: pieces.len() };
        class
    }
}
