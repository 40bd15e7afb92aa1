//! What a TFM file says of its characters, scaled to one size.

use super::lig_kern::Program;
use crate::units::Scaled;

/// The unit of a TFM file: four bytes, which hold one fixed-point number or four small ones.
pub type Word = [u8; 4];

/// What a character's last byte of information means (§544).
pub(super) const TAG_PROGRAM: u8 = 1;
pub(super) const TAG_NEXT_LARGER: u8 = 2;
pub(super) const TAG_EXTENSIBLE: u8 = 3;

/// The parts of a TFM file (§540). No content of theirs can make a font panic.
#[derive(Clone, Copy, Default)]
pub struct Tables<'a> {
    pub design_size: Word,
    pub first_code: u8,
    pub characters: &'a [Word],
    pub widths: &'a [Word],
    pub heights: &'a [Word],
    pub depths: &'a [Word],
    pub italics: &'a [Word],
    pub program: &'a [Word],
    pub kerns: &'a [Word],
    pub recipes: &'a [Word],
    pub params: &'a [Word],
}

#[derive(Clone, Copy)]
pub(super) struct Character {
    pub width: Scaled,
    pub height: Scaled,
    pub depth: Scaled,
    pub italic: Scaled,
    pub exists: bool,
    pub tag: u8,
    pub remainder: u8,
}

#[derive(Clone)]
pub(super) struct Metrics {
    pub characters: [Character; 256],
    pub program: Program,
    pub recipes: Vec<Word>,
}

impl Metrics {
    pub fn new(tables: &Tables, size: Scaled) -> Self {
        let scaled =
            |table: &[Word], index: u8| table.get(usize::from(index)).map_or(Scaled(0), |&word| scale(word, size));
        let characters = std::array::from_fn(|code| {
            let info = code.checked_sub(tables.first_code.into()).and_then(|index| tables.characters.get(index));
            let [width, height_depth, italic_tag, remainder] = info.copied().unwrap_or_default();
            Character {
                width: scaled(tables.widths, width),
                height: scaled(tables.heights, height_depth >> 4),
                depth: scaled(tables.depths, height_depth & 15),
                italic: scaled(tables.italics, italic_tag >> 2),
                exists: width != 0,
                tag: italic_tag & 3,
                remainder,
            }
        });
        let program = Program::new(tables.program, tables.kerns.iter().map(|&kern| scale(kern, size)).collect());
        Self { characters, program, recipes: tables.recipes.to_vec() }
    }
}

/// A TFM number has 20 binary places, a scaled point 16.
pub(super) fn unscaled(word: Word) -> Scaled {
    Scaled(i32::from_be_bytes(word) >> 4)
}

/// A TFM number times the size, rounded down (§571). TeX multiplies in 32 bits, and so first drops as
/// many low bits of a size from 128pt up as bring it under 2^23.
pub fn scale(word: Word, size: Scaled) -> Scaled {
    let dropped_bits = 9_u32.saturating_sub(size.0.leading_zeros());
    let size = size.0 >> dropped_bits << dropped_bits;
    Scaled(((i64::from(i32::from_be_bytes(word)) * i64::from(size)) >> 20) as i32)
}
