//! `\catcode` and the other tables indexed by character.

use super::Engine;
use super::groups::Saved;
use super::hyphenate::LOWERCASE;
use super::token::Catcode;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeTable {
    Category,
    SpaceFactor,
    Lowercase,
    Uppercase,
    Math,
    Delimiter,
}

#[derive(Clone)]
pub(super) struct Codes {
    /// Each value with the group level at which it was set.
    entries: Vec<(i32, u32)>,
    /// A copy of the first table in the form that the lexer wants.
    pub categories: [Catcode; 256],
    /// And of the `\lccode`s, for hyphenation.
    pub lowercase: [u8; 256],
}

fn index(table: CodeTable, character: u8) -> usize {
    table as usize * 256 + usize::from(character)
}

pub(super) const fn plain_catcode(character: u8) -> Catcode {
    match character {
        b'\\' => Catcode::Escape,
        b'{' => Catcode::BeginGroup,
        b'}' => Catcode::EndGroup,
        b'$' => Catcode::MathShift,
        b'&' => Catcode::AlignmentTab,
        b'\r' => Catcode::EndOfLine,
        b'#' => Catcode::Parameter,
        b'^' => Catcode::Superscript,
        b'_' => Catcode::Subscript,
        b' ' | b'\t' => Catcode::Space,
        b'~' | 12 => Catcode::Active,
        b'%' => Catcode::Comment,
        0..32 | 127 => Catcode::Invalid,
        _ if character.is_ascii_alphabetic() => Catcode::Letter,
        _ => Catcode::Other,
    }
}

impl Default for Codes {
    fn default() -> Self {
        let mut codes = Self { entries: vec![(0, 0); 6 * 256], categories: [Catcode::Other; 256], lowercase: [0; 256] };
        for character in 0..=255u8 {
            let code = i32::from(character);
            let if_letter = |value: u8| if character.is_ascii_alphabetic() { value.into() } else { 0 };
            let space_factor = match character {
                b'.' | b'?' | b'!' => 3000,
                b':' => 2000,
                b';' => 1500,
                b',' => 1250,
                b')' | b'\'' | b']' => 0,
                b'A'..=b'Z' | 128..=156 | 192..=223 => 999,
                _ => 1000,
            };
            let math = match character {
                b'0'..=b'9' => 0x7000 + code,
                _ if character.is_ascii_alphabetic() => 0x7100 + code,
                _ => code,
            };
            let values = [
                plain_catcode(character) as i32,
                space_factor,
                LOWERCASE[usize::from(character)].into(),
                if_letter(character.to_ascii_uppercase()),
                math,
                if character == b'.' { 0 } else { -1 },
            ];
            for (table, value) in values.into_iter().enumerate() {
                codes.store(table * 256 + usize::from(character), value, 0);
            }
        }
        codes
    }
}

impl Codes {
    fn store(&mut self, index: usize, value: i32, level: u32) {
        self.entries[index] = (value, level);
        if let Some(category) = self.categories.get_mut(index) {
            *category = Catcode::from_number(value);
        } else if index / 256 == CodeTable::Lowercase as usize {
            self.lowercase[index % 256] = value as u8;
        }
    }

    /// §1034.
    #[inline]
    pub fn space_factor_after(&self, factor: i32, characters: &[u8]) -> i32 {
        let code = |character: u8| self.entries[index(CodeTable::SpaceFactor, character)].0;
        match characters.last().map(|&last| code(last)) {
            Some(last @ 1..=1000) => last,
            _ => characters.iter().fold(factor, |factor, &character| match code(character) {
                0 => factor,
                1001.. if factor < 1000 => 1000,
                code => code,
            }),
        }
    }

    pub fn restore(&mut self, index: usize, value: i32, level: u32) {
        if self.entries[index].1 != 0 {
            self.store(index, value, level);
        }
    }
}

impl Engine {
    pub fn code(&self, table: CodeTable, character: u8) -> i32 {
        self.codes.entries[index(table, character)].0
    }

    pub fn set_code(&mut self, table: CodeTable, character: u8, value: i32) {
        let (index, level) = (index(table, character), self.assignment_level());
        let (old, old_level) = self.codes.entries[index];
        if level != 0 && level != old_level {
            self.saved.push(Saved::Code(index, old, old_level));
        }
        self.codes.store(index, value, level);
    }

    pub fn set_catcode(&mut self, character: u8, catcode: Catcode) {
        self.set_code(CodeTable::Category, character, catcode as i32);
    }
}
