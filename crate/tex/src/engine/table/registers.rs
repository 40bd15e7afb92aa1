//! Parameters, character codes and registers.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::groups::Saved;
use super::{Change, Entry, Table, Word};
use crate::cause::{CauseId, Traced};
use crate::engine::params::{Dimen, Int, MuSkip, Skip, Toks};
use crate::engine::token::{Tokens, category};
use crate::node::{BoxNode, FontId, SharedBox};
use crate::units::{Glue, Scaled};

/// The counts' slots begin with the parameters. Then come the code tables, the families' fonts and the current one.
const CODES: usize = 128;
/// No parameter has this slot, so no document can reach it.
const TAG: u16 = CODES as u16 - 1;
const _: () = assert!(Int::NAMES.len() <= TAG as usize);
const FAMILIES: usize = CODES + 6 * 256;
const CURRENT_FONT: usize = FAMILIES + 48;

/// In the order in which one is taken for the one before it (§410).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Kind {
    Count,
    Dimen,
    Skip,
    MuSkip,
    Toks,
}

/// A parameter or a numbered register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Register {
    pub kind: Kind,
    pub slot: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CodeTable {
    Cat,
    Lc,
    Uc,
    Sf,
    Math,
    Del,
}

/// `\parshape`, which holds indents and lengths in turn, and e-TeX's arrays of penalties.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    Paragraph,
    InterLine,
    Club,
    Widow,
    DisplayWidow,
}

impl Kind {
    pub(in crate::engine) const ALL: [Self; 5] = [Self::Count, Self::Dimen, Self::Skip, Self::MuSkip, Self::Toks];

    pub fn name(self) -> &'static str {
        ["count", "dimen", "skip", "muskip", "toks"][self as usize]
    }

    fn first_register(self) -> u16 {
        [CURRENT_FONT + 1, Dimen::NAMES.len(), Skip::NAMES.len(), MuSkip::NAMES.len(), Toks::NAMES.len()][self as usize]
            as u16
    }
}

impl Register {
    pub(in crate::engine) const TAG: Self = Self { kind: Kind::Count, slot: TAG };
    pub(in crate::engine) const FONT: Self = Self { kind: Kind::Count, slot: CURRENT_FONT as u16 };

    pub(in crate::engine) fn of_code(table: CodeTable, character: u8) -> Self {
        Self { kind: Kind::Count, slot: CODES as u16 + 256 * table as u16 + u16::from(character) }
    }

    /// `size` is 0 for text, 1 for script and 2 for scriptscript.
    pub(in crate::engine) fn of_family(size: u8, family: u8) -> Self {
        Self { kind: Kind::Count, slot: FAMILIES as u16 + u16::from(size % 3 * 16 + family % 16) }
    }

    pub fn numbered(kind: Kind, number: u16) -> Self {
        Self { kind, slot: kind.first_register() + number.min(32_767) }
    }

    /// `None` for a parameter.
    pub fn number(self) -> Option<u16> {
        self.slot.checked_sub(self.kind.first_register())
    }
}

macro_rules! registers_of_parameters {
    ($($parameter:ident => $kind:ident),*) => {$(
        impl From<$parameter> for Register {
            fn from(parameter: $parameter) -> Self {
                Self { kind: Kind::$kind, slot: parameter as u16 }
            }
        }
    )*};
}
registers_of_parameters!(Int => Count, Dimen => Dimen, Skip => Skip, MuSkip => MuSkip, Toks => Toks);

/// Returns the entry to save, if the group has not saved one yet (§277).
#[inline]
fn store<T: Default>(entries: &mut Vec<Entry<T>>, slot: usize, value: T, level: u8) -> Option<Entry<T>> {
    if slot >= entries.len() {
        entries.resize_with(slot + 1, Entry::default);
    }
    Some(std::mem::replace(&mut entries[slot], Entry { value, level })).filter(|old| level != 0 && old.level != level)
}

impl Table {
    /// §232 and §240.
    pub(super) fn set_initial_values(&mut self) {
        self.set_word(CURRENT_FONT, 0, true);
        for kind in Kind::ALL {
            self.set(Register::numbered(kind, 0), Traced::ZERO, true);
        }
        self.set_tokens(Register::numbered(Kind::Toks, 0), Tokens::EMPTY, true);
        for character in 0..=255_u8 {
            let is_letter = character.is_ascii_alphabetic();
            let category = match character {
                b'\\' => category::ESCAPE,
                b'%' => category::COMMENT,
                b' ' => category::SPACE,
                b'\r' => category::END_OF_LINE,
                0 => category::IGNORED,
                127 => category::INVALID,
                _ if is_letter => category::LETTER,
                _ => category::OTHER,
            };
            let family = if is_letter { 0x7100 } else { 0x7000 * i32::from(character.is_ascii_digit()) };
            for (table, value) in [
                (CodeTable::Cat, category.into()),
                (CodeTable::Lc, if is_letter { character.to_ascii_lowercase().into() } else { 0 }),
                (CodeTable::Uc, if is_letter { character.to_ascii_uppercase().into() } else { 0 }),
                (CodeTable::Sf, if character.is_ascii_uppercase() { 999 } else { 1000 }),
                (CodeTable::Math, family + i32::from(character)),
                (CodeTable::Del, if character == b'.' { 0 } else { -1 }),
            ] {
                self.set_code(table, character, value, true);
            }
        }
        use Int::*;
        #[rustfmt::skip]
        let numbers = [
            (Mag, 1000), (Tolerance, 10_000), (HangAfter, 1), (MaxDeadCycles, 25), (EscapeChar, 92), (EndLineChar, 13),
            (ShowStream, -1), (PdfCompressLevel, 9), (PdfDecimalDigits, 3), (PdfImageResolution, 72),
            (PdfMajorVersion, 1), (PdfMinorVersion, 4), (PdfGamma, 1000), (PdfImageGamma, 2200), (PdfImageHiColor, 1),
        ];
        numbers.into_iter().for_each(|(parameter, value)| self.set_int(parameter, value));
        use Dimen::*;
        for parameter in [PdfFirstLineHeight, PdfLastLineDepth, PdfEachLineHeight, PdfEachLineDepth, PdfIgnoredDimen] {
            self.set_dimen(parameter, Scaled::pt(-1000));
        }
        for (parameter, value) in [(PdfHorigin, 4_736_287), (PdfVorigin, 4_736_287), (PdfPxDimen, 65_782)] {
            self.set_dimen(parameter, Scaled(value));
        }
    }

    pub(super) fn has_parameters(&self) -> bool {
        let lengths = [self.counts.len(), self.dimens.len(), self.skips.len(), self.mu_skips.len()];
        let lengths = lengths.into_iter().chain([self.token_lists.len()]);
        Kind::ALL.into_iter().zip(lengths).all(|(kind, length)| length > kind.first_register().into())
    }

    #[inline]
    fn level_for(&self, is_global: bool) -> u8 {
        if is_global { 0 } else { self.level() }
    }

    /// Numbers and dimensions are in the width.
    #[inline]
    pub fn get(&self, Register { kind, slot }: Register) -> Traced {
        let slot = usize::from(slot);
        let word = |entries: &[Entry<Word>]| {
            let Word { value, cause } = entries.get(slot).map_or(Word::default(), |entry| entry.value);
            Traced { glue: Glue::rigid(Scaled(value)), cause }
        };
        match kind {
            Kind::Count => word(&self.counts),
            Kind::Dimen => word(&self.dimens),
            Kind::Skip => self.skips.get(slot).map_or(Traced::ZERO, |entry| entry.value),
            Kind::MuSkip => self.mu_skips.get(slot).map_or(Traced::ZERO, |entry| entry.value),
            Kind::Toks => Traced::ZERO,
        }
    }

    #[inline]
    pub fn set(&mut self, register @ Register { kind, slot }: Register, value: Traced, is_global: bool) {
        self.note_change(|| Change::Value(register, value.glue, is_global));
        let (index, level) = (usize::from(slot), self.level_for(is_global));
        let word = Word { value: value.width().0, cause: value.cause };
        let saved = match kind {
            Kind::Count => store(&mut self.counts, index, word, level).map(|old| Saved::Count(slot, old)),
            Kind::Dimen => store(&mut self.dimens, index, word, level).map(|old| Saved::Dimen(slot, old)),
            Kind::Skip => store(&mut self.skips, index, value, level).map(|old| Saved::Skip(slot, old)),
            Kind::MuSkip => store(&mut self.mu_skips, index, value, level).map(|old| Saved::MuSkip(slot, old)),
            Kind::Toks => None,
        };
        if let Some(saved) = saved {
            self.saved.push(saved);
        }
    }

    /// No group undoes it.
    pub fn restate(&mut self, Register { kind, slot }: Register, cause: CauseId) {
        let slot = usize::from(slot);
        let known = match kind {
            Kind::Count => self.counts.get_mut(slot).map(|entry| &mut entry.value.cause),
            Kind::Dimen => self.dimens.get_mut(slot).map(|entry| &mut entry.value.cause),
            Kind::Skip => self.skips.get_mut(slot).map(|entry| &mut entry.value.cause),
            Kind::MuSkip | Kind::Toks => None,
        };
        known.into_iter().for_each(|known| *known = cause);
    }

    fn set_word(&mut self, slot: usize, value: i32, is_global: bool) {
        let value = Traced { glue: Glue::rigid(Scaled(value)), cause: CauseId::NONE };
        self.set(Register { kind: Kind::Count, slot: slot as u16 }, value, is_global);
    }

    #[inline]
    pub fn int(&self, parameter: Int) -> i32 {
        self.counts[parameter as usize].value.value
    }

    pub fn set_int(&mut self, parameter: Int, value: i32) {
        self.set_word(parameter as usize, value, false);
    }

    pub fn set_int_globally(&mut self, parameter: Int, value: i32) {
        self.set_word(parameter as usize, value, true);
    }

    #[inline]
    pub fn dimen(&self, parameter: Dimen) -> Scaled {
        Scaled(self.dimens[parameter as usize].value.value)
    }

    pub fn set_dimen(&mut self, parameter: Dimen, value: Scaled) {
        self.set(parameter.into(), value.into(), false);
    }

    #[inline]
    pub fn skip(&self, parameter: Skip) -> Traced {
        self.skips[parameter as usize].value
    }

    #[inline]
    pub fn code(&self, table: CodeTable, character: u8) -> i32 {
        self.counts[CODES + 256 * table as usize + usize::from(character)].value.value
    }

    #[inline]
    pub fn category(&self, character: u8) -> u8 {
        self.code(CodeTable::Cat, character) as u8
    }

    pub fn set_code(&mut self, table: CodeTable, character: u8, value: i32, is_global: bool) {
        self.set_word(CODES + 256 * table as usize + usize::from(character), value, is_global);
    }

    #[inline]
    pub fn font(&self) -> FontId {
        FontId(self.counts[CURRENT_FONT].value.value as u16)
    }

    pub fn set_font(&mut self, font: FontId, is_global: bool) {
        self.set_word(CURRENT_FONT, font.0.into(), is_global);
    }

    pub fn family(&self, size: u8, family: u8) -> FontId {
        FontId(self.counts[usize::from(Register::of_family(size, family).slot)].value.value as u16)
    }

    pub fn set_family(&mut self, size: u8, family: u8, font: FontId, is_global: bool) {
        self.set_word(Register::of_family(size, family).slot.into(), font.0.into(), is_global);
    }

    pub fn tokens(&self, register: impl Into<Register>) -> Tokens {
        self.token_lists.get(usize::from(register.into().slot)).map(|entry| entry.value.clone()).unwrap_or_default()
    }

    pub fn set_tokens(&mut self, register: Register, tokens: Tokens, is_global: bool) {
        self.note_change(|| Change::Tokens(register, tokens.clone(), is_global));
        let level = self.level_for(is_global);
        let old = store(&mut self.token_lists, register.slot.into(), tokens, level);
        self.saved.extend(old.map(|old| Saved::Tokens(register.slot, old)));
    }

    pub fn shape(&self, shape: Shape) -> &Rc<Vec<i32>> {
        &self.shapes[shape as usize].value
    }

    pub fn set_shape(&mut self, shape: Shape, values: Vec<i32>, is_global: bool) {
        let level = self.level_for(is_global);
        let old = std::mem::replace(&mut self.shapes[shape as usize], Entry { value: Rc::new(values), level });
        if level != 0 && old.level != level {
            self.saved.push(Saved::Shape(shape, old));
        }
    }

    pub fn peek_box(&self, number: u16) -> Option<&BoxNode> {
        self.boxes.get(usize::from(number))?.value.as_deref()
    }

    /// For changes that no group undoes, as when `\box` empties a register.
    pub fn box_in_place(&mut self, number: u16) -> &mut Option<SharedBox> {
        if usize::from(number) >= self.boxes.len() {
            self.boxes.resize_with(usize::from(number) + 1, Entry::default);
        }
        &mut self.boxes[usize::from(number)].value
    }

    pub fn set_box(&mut self, number: u16, content: Option<SharedBox>, is_global: bool) {
        let level = self.level_for(is_global);
        let old = store(&mut self.boxes, number.into(), content, level);
        self.saved.extend(old.map(|old| Saved::Box(number, old)));
    }
}
