//! Tokens, meanings and quantities as text (§262, §292-298).

use super::Engine;
use super::command::{Action, Command, Expansion};
use super::params::Int;
use super::table::{Kind, Meaning};
use super::token::{Token, category, code};
use crate::font::Font;
use crate::node::FontId;
use crate::units::{Glue, Order};

/// Written at the end of `buffer`.
#[inline]
pub(super) fn digits(number: i32, buffer: &mut [u8; 11]) -> &[u8] {
    let (mut rest, mut start) = (number.unsigned_abs(), buffer.len());
    loop {
        start -= 1;
        buffer[start] = b'0' + (rest % 10) as u8;
        rest /= 10;
        if rest == 0 {
            break;
        }
    }
    if number < 0 {
        start -= 1;
        buffer[start] = b'-';
    }
    &buffer[start..]
}

/// §178.
pub(super) fn length(kind: Kind, glue: Glue) -> String {
    let unit = if kind == Kind::MuSkip { "mu" } else { "pt" };
    let mut text = glue.width.decimal() + unit;
    for (word, amount, order) in
        [(" plus ", glue.stretch, glue.stretch_order), (" minus ", glue.shrink, glue.shrink_order)]
    {
        if !amount.is_zero() {
            text = text + word + &amount.decimal() + if order == Order::Finite { unit } else { order.unit() };
        }
    }
    text
}

pub(super) fn font_name(font: &Font) -> String {
    if font.size() == font.design_size() { font.name().into() } else { format!("{} at {}", font.name(), font.size()) }
}

impl Engine {
    fn print_escaped(&self, name: &[u8], text: &mut Vec<u8>) {
        text.extend(u8::try_from(self.table.int(Int::EscapeChar)));
        text.extend_from_slice(name);
    }

    /// As `\string` does (§263).
    pub(super) fn print_name(&self, name: u32, text: &mut Vec<u8>) {
        match name {
            ..code::SINGLES => text.push(name as u8),
            code::EMPTY_NAME => {
                self.print_escaped(b"csname", text);
                self.print_escaped(b"endcsname", text);
            }
            _ => self.print_escaped(self.table.names.spelling(name), text),
        }
    }

    /// §292.
    pub(super) fn print_tokens(&self, tokens: &[Token], text: &mut Vec<u8>) {
        self.print_macro_part(tokens, &mut b'#', text);
    }

    fn print_macro_part(&self, tokens: &[Token], hash: &mut u8, text: &mut Vec<u8>) {
        let mut parameters = b'0';
        text.reserve(tokens.len());
        for token in tokens {
            let character = token.code as u8;
            if token.is_name() {
                self.print_name(token.code, text);
                let is_word = token.code >= code::EMPTY_NAME || self.table.category(character) == category::LETTER;
                if is_word && token.code >= code::SINGLES {
                    text.push(b' ');
                }
                // Long names could make a short list into any amount of text.
                if text.len() > 4 * super::limits::MOST_TOKENS {
                    return;
                }
                continue;
            }
            match token.code & !0xff {
                code::ARGUMENTS => text.extend([*hash, character.wrapping_add(b'1')]),
                code::MATCHES => {
                    (*hash, parameters) = (character, parameters.wrapping_add(1));
                    text.extend([character, parameters]);
                }
                _ if token.code >> 8 == category::PARAMETER.into() => text.extend([character; 2]),
                _ => text.push(character),
            }
        }
    }

    /// §296.
    pub(super) fn print_meaning(&self, meaning: &Meaning, text: &mut Vec<u8>) {
        self.print_command(meaning.command, text);
        match meaning.command {
            Command::Macro { pattern, .. } => {
                let ((pattern, body), hash) = (meaning.text.split_at(pattern as usize), &mut b'#');
                text.push(b':');
                self.print_macro_part(pattern, hash, text);
                text.extend(b"->");
                self.print_macro_part(body, hash, text);
            }
            Command::Expand(Expansion::EndTemplate) => text.push(b':'),
            Command::Expand(Expansion::Mark(kind)) => {
                text.push(b':');
                self.print_tokens(&self.page.marks.get(0, kind), text);
            }
            _ => {}
        }
    }

    /// §298.
    fn print_command(&self, command: Command, text: &mut Vec<u8>) {
        #[rustfmt::skip]
        const CHARACTERS: [&str; 13] = [
            "", "begin-group character", "end-group character", "math shift character", "alignment tab character", "",
            "macro parameter character", "superscript character", "subscript character", "", "blank space",
            "the letter", "the character",
        ];
        if let Some((category, character)) = command.as_character() {
            return text.extend(CHARACTERS[usize::from(category)].bytes().chain([b' ', character]));
        }
        let name = match command {
            Command::Macro { is_long, is_outer, is_protected, .. } => {
                let prefixes = [(is_protected, "protected"), (is_long, "long"), (is_outer, "outer")];
                prefixes.iter().filter(|it| it.0).for_each(|(_, name)| self.print_escaped(name.as_bytes(), text));
                return text.extend(if is_protected || is_long || is_outer { &b" macro"[..] } else { b"macro" });
            }
            Command::Undefined => return text.extend(b"undefined"),
            Command::Act(Action::EndCell) => return text.extend(b"end of alignment template"),
            Command::Font(font) => {
                return text.extend(format!("select font {}", font_name(self.fonts.get(FontId(font)))).bytes());
            }
            Command::Expand(Expansion::EndTemplate) => "outer endtemplate".into(),
            Command::Unexpanded => "relax".into(),
            Command::CharGiven(code) => format!("char\"{code:X}"),
            Command::MathGiven(code) => format!("mathchar\"{code:X}"),
            Command::Variable(register) if let Some(number) = register.number() => {
                format!("{}{number}", register.kind.name())
            }
            _ => return self.print_name(self.table.name_of_primitive(command).unwrap_or(code::FROZEN_RELAX), text),
        };
        self.print_escaped(name.as_bytes(), text);
    }

    /// For messages.
    pub(super) fn describe(&self, command: Command) -> String {
        let mut text = Vec::new();
        self.print_command(command, &mut text);
        String::from_utf8_lossy(&text).into()
    }

    pub(super) fn display_name(&self, name: u32) -> String {
        let escape = if name >= code::SINGLES { "\\" } else { "" };
        format!("{escape}{}", String::from_utf8_lossy(self.table.names.spelling(name)))
    }
}
