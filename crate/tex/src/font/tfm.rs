//! Reads a TFM file, and refuses what TeX refuses (§560-576).

use std::rc::Rc;

use super::Font;
use super::lig_kern::{BOUNDARY, KERN, STOP, address};
use super::metrics::{TAG_EXTENSIBLE, TAG_NEXT_LARGER, TAG_PROGRAM, Tables, Word, unscaled};
use crate::bytes::Bytes;
use crate::units::Scaled;

/// Every font has at least this many parameters (§575).
const LEAST_PARAMS: usize = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FontSize {
    Design,
    At(Scaled),
    /// In thousandths of the design size.
    Scaled(i32),
}

impl FontSize {
    pub fn given(self, design_size: Scaled) -> Scaled {
        match self {
            Self::Design => design_size,
            Self::At(size) => size,
            Self::Scaled(thousandths) => design_size.scale(thousandths, 1000),
        }
    }
}

impl Font {
    /// `None` if the file is bad. The font has neither a hyphen nor a skew character yet.
    pub fn from_tfm(name: &str, bytes: Rc<[u8]>, size: FontSize) -> Option<Self> {
        let tables = Tables::of(&bytes).filter(Tables::is_sound)?;
        let mut font = Self::new(name, &tables, size.given(unscaled(tables.design_size)));
        font.params.resize(font.params.len().max(LEAST_PARAMS), Scaled::ZERO);
        font.tuning_mut().tfm = Bytes(bytes);
        Some(font)
    }

    /// `\nullfont` (§552).
    pub fn null() -> Self {
        let tables = Tables { params: &[[0; 4]; LEAST_PARAMS], ..Tables::default() };
        Self { hyphen_char: b'-'.into(), ..Self::new("nullfont", &tables, Scaled::ZERO) }
    }
}

impl<'a> Tables<'a> {
    /// Cuts a file into its parts (§565).
    fn of(bytes: &'a [u8]) -> Option<Self> {
        let (sizes, body) = bytes.split_first_chunk::<24>()?;
        let sizes: [u16; 12] =
            std::array::from_fn(|index| u16::from_be_bytes([sizes[2 * index], sizes[2 * index + 1]]));
        let [total, header, first, last, counts @ ..] = sizes.map(usize::from);
        if sizes.iter().any(|&size| size > 0x7fff) || last > 255 {
            return None;
        }
        let mut words = body.as_chunks::<4>().0.get(..total.checked_sub(6)?)?;
        let design_size = *words.split_off(..header)?.get(1)?;
        let characters = words.split_off(..(last + 1).checked_sub(first)?)?;
        let [widths, heights, depths, italics, program, kerns, recipes, params] =
            counts.map(|count| words.split_off(..count));
        words.is_empty().then_some(Self {
            design_size,
            first_code: first as u8,
            characters,
            widths: widths?,
            heights: heights?,
            depths: depths?,
            italics: italics?,
            program: program?,
            kerns: kerns?,
            recipes: recipes?,
            params: params?,
        })
    }

    fn info(&self, code: u8) -> Option<Word> {
        self.characters.get(usize::from(code.checked_sub(self.first_code)?)).copied()
    }

    fn has(&self, code: u8) -> bool {
        self.info(code).is_some_and(|[width, ..]| width != 0)
    }

    fn is_sound(&self) -> bool {
        let sizes = [self.widths, self.heights, self.depths, self.italics];
        let mut lengths = sizes.into_iter().chain([self.kerns, self.params.get(1..).unwrap_or_default()]).flatten();
        let is_buildable = |&[top, middle, bottom, repeat]: &Word| {
            self.has(repeat) && [top, middle, bottom].into_iter().all(|piece| piece == 0 || self.has(piece))
        };
        unscaled(self.design_size) >= Scaled::POINT
            && sizes.iter().all(|table| table.first() == Some(&[0; 4]))
            && lengths.all(|word| matches!(word[0], 0 | 255))
            && (self.first_code..=u8::MAX).zip(self.characters).all(|(code, &info)| self.is_sound_character(code, info))
            && self.program.iter().enumerate().all(|(index, step)| self.is_sound_step(index, step))
            && self.recipes.iter().all(is_buildable)
    }

    /// §569.
    fn is_sound_character(&self, code: u8, [width, height_depth, italic_tag, remainder]: Word) -> bool {
        let holds = |table: &[Word], index: u8| usize::from(index) < table.len();
        holds(self.widths, width)
            && holds(self.heights, height_depth >> 4)
            && holds(self.depths, height_depth & 15)
            && holds(self.italics, italic_tag >> 2)
            && match italic_tag & 3 {
                TAG_PROGRAM => holds(self.program, remainder),
                TAG_EXTENSIBLE => holds(self.recipes, remainder),
                TAG_NEXT_LARGER => self.info(remainder).is_some() && !self.grows_into(remainder, code),
                _ => true,
            }
    }

    /// Whether the chain of larger characters from `start` reaches `code` (§570).
    fn grows_into(&self, start: u8, code: u8) -> bool {
        let larger = |&code: &u8| self.info(code).filter(|info| info[2] & 3 == TAG_NEXT_LARGER).map(|info| info[3]);
        std::iter::successors(Some(start), larger).take(256).any(|larger| larger == code)
    }

    /// §573.
    fn is_sound_step(&self, index: usize, step: &Word) -> bool {
        let &[skip, right, op, remainder] = step;
        if skip > STOP {
            return address(step) < self.program.len();
        }
        let is_boundary = matches!(self.program.first(), Some(&[BOUNDARY, code, ..]) if code == right);
        let has_result = match op.checked_sub(KERN) {
            Some(high) => usize::from(u16::from_be_bytes([high, remainder])) < self.kerns.len(),
            None => self.has(remainder),
        };
        (is_boundary || self.has(right))
            && has_result
            && (skip == STOP || index + usize::from(skip) + 1 < self.program.len())
    }
}
