//! Turns characters into glyphs, ligatures and kerns (§1034-1040).

mod cursor;
mod spacing;

pub(crate) use cursor::{Hyphenation, Left, Word};
use spacing::Spacing;
pub use spacing::{AutoKerns, adjust_interword_glue};

use crate::cause::CauseId;
use crate::font::Font;
use crate::node::{FontId, Kern, KernKind, Node};
use crate::units::Scaled;

/// A character's code, and the place in the source that made it.
pub type Letter = (u8, u32);

/// The places where a word may break: bit `n` stands for the place after `n` letters.
pub type Hyphens = u64;

#[derive(Clone, Copy, Debug)]
pub struct WordOptions {
    /// Whether a line may break after a hyphen.
    pub in_paragraph: bool,
    /// False beside `\noboundary`.
    pub left_boundary: bool,
    pub right_boundary: bool,
}

/// Appends characters that nothing separates.
pub fn append_word(list: &mut Vec<Node>, font_id: FontId, font: &Font, letters: &[Letter], options: WordOptions) {
    append(list, font_id, font, letters, options, ());
}

/// The same, with the kerns that `\knbccode` and `\knaccode` ask for.
pub fn append_spaced_word(
    list: &mut Vec<Node>,
    font_id: FontId,
    font: &Font,
    letters: &[Letter],
    options: WordOptions,
    kerns: AutoKerns,
) {
    match kerns {
        AutoKerns { prepend: false, append: false } => append_word(list, font_id, font, letters, options),
        _ => append(list, font_id, font, letters, options, kerns),
    }
}

fn append(
    list: &mut Vec<Node>,
    font_id: FontId,
    font: &Font,
    mut rest: &[Letter],
    mut options: WordOptions,
    spacing: impl Spacing,
) {
    let breaks_after = font.hyphen().filter(|_| options.in_paragraph);
    // A character that the font lacks is dropped. What precedes it sees no boundary, and what follows is a new word.
    while !rest.is_empty() {
        let length = rest.iter().position(|&(code, _)| !font.has(code)).unwrap_or(rest.len());
        let boundary = font.boundary_char().filter(|_| options.right_boundary && length == rest.len());
        let word = Word { font_id, font, letters: &rest[..length], boundary, breaks_after, spacing };
        word.append(list, options.left_boundary);
        (rest, options.left_boundary) = (rest.get(length + 1..).unwrap_or_default(), true);
    }
}

#[inline]
pub fn font_kern(width: Scaled) -> Node {
    Node::Kern(Kern { width, cause: CauseId::NONE, kind: KernKind::Font })
}
