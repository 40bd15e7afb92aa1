//! Reading TeX's syntax: keywords, numbers, lengths, texts and names (§402).

mod expressions;
mod internal;
mod lengths;
mod numbers;
mod questions;
mod texts;

pub(super) use internal::Quantity;

use super::command::{Assigner, Command};
use super::table::Register;
use super::token::Token;
use super::{Engine, Run};
use crate::node::{FontId, Rule};
use crate::pack::Size;
use crate::units::Scaled;

/// Of a file's name, in bytes.
const LONGEST_NAME: usize = 4096;
const LONGEST_KEYWORD: usize = "reserveobjnum".len();

impl Engine {
    /// §407.
    pub(super) fn scan_keyword(&mut self, keyword: &str) -> Run<bool> {
        let (keyword, mut matched, mut count) = (keyword.as_bytes(), [Token::new(0); LONGEST_KEYWORD], 0);
        while count < keyword.len() {
            let next = self.next_expanded()?;
            if !next.token.is_name() && (next.token.code as u8).to_ascii_lowercase() == keyword[count] {
                matched[count] = next.token;
                count += 1;
            } else if count > 0 || !matches!(next.command, Command::Space(_)) {
                self.back(next.token);
                self.input.push(&matched[..count]);
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The index of the first of these that comes.
    pub(super) fn scan_choice(&mut self, keywords: &[&str]) -> Run<Option<usize>> {
        for (index, keyword) in keywords.iter().enumerate() {
            if self.scan_keyword(keyword)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    #[inline]
    pub(super) fn scan_equals(&mut self) -> Run {
        let token = self.next_nonblank()?.token;
        if !token.is(b'=') {
            self.back(token);
        }
        Ok(())
    }

    /// §443.
    #[inline]
    pub(super) fn scan_optional_space(&mut self) -> Run {
        let next = self.next_expanded()?;
        if !matches!(next.command, Command::Space(_)) {
            self.back(next.token);
        }
        Ok(())
    }

    /// §403.
    pub(super) fn scan_left_brace(&mut self) -> Run {
        let next = self.next_solid()?;
        if !matches!(next.command, Command::LeftBrace(_)) {
            self.back(next.token);
            self.input.braces += 1;
            self.error("Missing { inserted", "")?;
        }
        Ok(())
    }

    /// `to` or `spread` (§645).
    pub(super) fn scan_size(&mut self) -> Run<Size> {
        Ok(match self.scan_choice(&["to", "spread"])? {
            Some(0) => Size::Exactly(self.scan_dimen()?),
            Some(_) => Size::Spread(self.scan_dimen()?),
            None => Size::NATURAL,
        })
    }

    /// §463.
    pub(super) fn scan_rule(&mut self, mut rule: Rule) -> Run<Rule> {
        while let Some(index) = self.scan_choice(&["width", "height", "depth"])? {
            *[&mut rule.width, &mut rule.height, &mut rule.depth][index] = Some(self.scan_dimen()?);
        }
        Ok(rule)
    }

    pub(super) fn scan_default_rule(&mut self, is_upright: bool) -> Run<Rule> {
        const THICKNESS: Option<Scaled> = Some(Scaled(26_214));
        self.scan_rule(match is_upright {
            true => Rule { width: THICKNESS, height: None, depth: None },
            false => Rule { width: None, height: THICKNESS, depth: Some(Scaled::ZERO) },
        })
    }

    /// §577.
    pub(super) fn scan_font(&mut self) -> Run<FontId> {
        let next = self.next_nonblank()?;
        Ok(match next.command {
            Command::Assign(Assigner::Font | Assigner::LetterspaceFont | Assigner::CopyFont) => self.read_font(),
            Command::Font(font) => FontId(font),
            Command::Assign(Assigner::Family(size)) => self.deeper(|engine| engine.scan_font_of_family(size))?,
            _ => {
                self.back(next.token);
                self.error("Missing font identifier", "")?;
                FontId(0)
            }
        })
    }

    fn read_font(&mut self) -> FontId {
        self.table.note_register(Register::FONT);
        self.table.font()
    }

    fn scan_font_of_family(&mut self, size: u8) -> Run<FontId> {
        let family = self.scan_family()?;
        self.table.note_register(Register::of_family(size, family));
        Ok(self.table.family(size, family))
    }

    /// In braces, or up to a space outside quotes (§526).
    pub(super) fn scan_file_name(&mut self) -> Run<String> {
        let first = self.next_solid()?;
        self.back(first.token);
        let mut name = Vec::new();
        if matches!(first.command, Command::LeftBrace(_)) {
            name = self.scan_text_as_string(true)?;
        } else {
            self.input.is_in_file_name = true;
            let mut is_quoted = false;
            loop {
                let next = self.next_expanded()?;
                match next.command.as_character() {
                    Some((_, b' ')) if !is_quoted => break,
                    Some((_, character)) if name.len() < LONGEST_NAME => {
                        is_quoted ^= character == b'"';
                        name.push(character);
                    }
                    _ => {
                        self.back(next.token);
                        break;
                    }
                }
            }
            self.input.is_in_file_name = false;
        }
        name.truncate(LONGEST_NAME);
        Ok(String::from_utf8_lossy(&name).replace('"', ""))
    }
}
