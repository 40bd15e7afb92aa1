//! Characters to tokens.

use super::Symbols;
use super::codes::plain_catcode;
use super::definitions::PAR;
use super::token::{Catcode, Kind, Token};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    NewLine,
    MidLine,
    SkipBlanks,
}

/// A place in a text. It holds no reference, so category codes can change between tokens.
#[derive(Clone, Default)]
pub(super) struct Lexer {
    position: usize,
    /// Where the current line's text ends, less its trailing spaces.
    line_end: usize,
    next_line: usize,
    /// Whether the `\endlinechar` of the current line is still to come.
    end_is_due: bool,
    state: State,
}

/// How characters are to be read right now.
pub(super) struct Rules<'a> {
    pub categories: &'a [Catcode; 256],
    pub end_of_line: Option<u8>,
}

impl Rules<'_> {
    fn category(&self, character: char) -> Catcode {
        if character.is_ascii() { self.categories[character as usize] } else { Catcode::Other }
    }
}

impl Lexer {
    pub fn position(&self) -> usize {
        self.position
    }

    pub fn next_line(&self) -> usize {
        self.next_line
    }

    fn start_line(&mut self, text: &[u8]) -> Option<()> {
        let rest = text.get(self.next_line..).filter(|rest| !rest.is_empty())?;
        let length = rest.iter().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(rest.len());
        let kept = rest[..length].iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1);
        let terminator = if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
        let start = self.next_line;
        *self = Self {
            position: start,
            line_end: start + kept,
            next_line: start + length + terminator,
            end_is_due: true,
            state: State::NewLine,
        };
        Some(())
    }

    fn skip_line(&mut self) {
        (self.position, self.end_is_due) = (self.line_end, false);
    }

    /// The next character as typed, with `\n` for the end of a line.
    pub fn next_raw(&mut self, text: &str) -> Option<(char, u32)> {
        if self.position >= self.line_end && !self.end_is_due {
            self.start_line(text.as_bytes())?;
        }
        self.state = State::MidLine;
        let at = self.position as u32;
        Some((self.take(text, Some(b'\n'))?, at))
    }

    /// The next token and its offset, if it is a plain character or a space in this line.
    #[inline]
    pub fn next_plain(&mut self, text: &str, categories: &[Catcode; 256]) -> Option<(u8, u32)> {
        let byte =
            *text.as_bytes().get(self.position).filter(|byte| self.position < self.line_end && byte.is_ascii())?;
        self.state = match (categories[usize::from(byte)], self.state) {
            (Catcode::Letter | Catcode::Other, _) if byte != b' ' => State::MidLine,
            (Catcode::Space, State::MidLine) if byte == b' ' => State::SkipBlanks,
            _ => return None,
        };
        self.position += 1;
        Some((byte, self.position as u32 - 1))
    }

    /// The letters that come next in this line, and the offset of the first.
    #[inline]
    pub fn next_letters<'a>(&mut self, text: &'a str, categories: &[Catcode; 256]) -> (&'a [u8], u32) {
        let (start, rest) = (self.position, text.as_bytes().get(self.position..self.line_end).unwrap_or_default());
        let is_letter = |byte: &&u8| (b'!'..128).contains(*byte) && categories[usize::from(**byte)] == Catcode::Letter;
        let letters = &rest[..rest.iter().take_while(is_letter).count()];
        if !letters.is_empty() {
            (self.position, self.state) = (start + letters.len(), State::MidLine);
        }
        (letters, start as u32)
    }

    /// The rest of the source, as typed.
    pub fn rest<'a>(&self, text: &'a str) -> &'a str {
        text.get(self.position..).unwrap_or("")
    }

    #[inline]
    fn take(&mut self, text: &str, end_of_line: Option<u8>) -> Option<char> {
        if self.position >= self.line_end {
            return end_of_line.filter(|_| std::mem::take(&mut self.end_is_due)).map(char::from);
        }
        let byte = text.as_bytes()[self.position];
        let character = if byte.is_ascii() { byte.into() } else { text[self.position..].chars().next()? };
        self.position += character.len_utf8();
        Some(character)
    }

    /// The next character of this line, with `^^M` and `^^0d` reduced.
    #[inline]
    fn next_char(&mut self, text: &str, rules: &Rules) -> Option<char> {
        let character = self.take(text, rules.end_of_line)?;
        if character != '^' || rules.category('^') != Catcode::Superscript {
            return Some(character);
        }
        let hex = |digit: u8| char::from(digit).to_digit(16).filter(|_| !digit.is_ascii_uppercase());
        let (code, length) = match text.as_bytes()[self.position..self.line_end] {
            [b'^', high, low, ..] if hex(high).and(hex(low)).is_some() => ((hex(high)? * 16 + hex(low)?) as u8, 3),
            [b'^', other, ..] if other.is_ascii() => (other ^ 64, 2),
            _ => (b'^', 0),
        };
        self.position += length;
        Some(code.into())
    }

    #[inline]
    pub fn next(&mut self, text: &str, rules: &Rules, symbols: &mut Symbols) -> Option<Token> {
        loop {
            let at = self.position as u32;
            let Some(character) = self.next_char(text, rules) else {
                self.start_line(text.as_bytes())?;
                continue;
            };
            let kind = match (rules.category(character), self.state) {
                (Catcode::Escape, _) => return Some(Token { kind: self.control_sequence(text, rules, symbols), at }),
                (Catcode::Space, State::MidLine) => {
                    self.state = State::SkipBlanks;
                    return Some(Token { at, ..Token::SPACE });
                }
                (Catcode::Space | Catcode::Ignored, _) => continue,
                (Catcode::Comment, _) | (Catcode::EndOfLine, State::SkipBlanks) => {
                    self.skip_line();
                    continue;
                }
                (Catcode::EndOfLine, state) => {
                    self.skip_line();
                    if state == State::NewLine { Kind::Cs(PAR) } else { Token::SPACE.kind }
                }
                (Catcode::Active, _) => Kind::Cs(symbols.intern_active(character)),
                (category, _) => Kind::Char(character, category),
            };
            self.state = State::MidLine;
            return Some(Token { kind, at });
        }
    }

    fn control_sequence(&mut self, text: &str, rules: &Rules, symbols: &mut Symbols) -> Kind {
        let start = self.position;
        let line = &text.as_bytes()[start.min(self.line_end)..self.line_end];
        let letters =
            line.iter().take_while(|&&byte| byte.is_ascii() && rules.category(byte.into()) == Catcode::Letter).count();
        self.state = State::SkipBlanks;
        if letters > 0 {
            self.position += letters;
            return Kind::Cs(symbols.intern(&text[start..self.position]));
        }
        let Some(symbol) = self.next_char(text, rules) else { return Kind::Cs(symbols.intern("")) };
        if rules.category(symbol) != Catcode::Space {
            self.state = State::MidLine;
        }
        Kind::Cs(symbols.intern(symbol.encode_utf8(&mut [0; 4])))
    }
}

const BUILTIN_CATEGORIES: [Catcode; 256] = {
    let mut categories = [Catcode::Other; 256];
    let mut character = 0;
    while character < 128 {
        categories[character as usize] = if character == b'@' { Catcode::Letter } else { plain_catcode(character) };
        character += 1;
    }
    categories
};

/// Reads one line of listlens's own code. Every space counts, at its ends too.
pub(super) fn tokenize_builtin(code: &str, symbols: &mut Symbols) -> Vec<Token> {
    let rules = Rules { categories: &BUILTIN_CATEGORIES, end_of_line: None };
    let mut lexer =
        Lexer { position: 0, line_end: code.len(), next_line: code.len(), end_is_due: false, state: State::MidLine };
    let mut tokens = Vec::with_capacity(code.len() / 3);
    while let Some(mut token) = lexer.next(code, &rules, symbols) {
        if token.has_catcode(Catcode::Parameter)
            && let Some(digit @ '1'..='9') = lexer.next(code, &rules, symbols).and_then(Token::as_char)
        {
            token.kind = Kind::Parameter(digit as u8 - b'1');
        }
        tokens.push(Token { at: crate::source::NOWHERE, ..token });
    }
    tokens
}
