//! Turns a line's characters into tokens (§343-356).

use super::lines::Lines;
use super::{Scanning, Stretch};
use crate::engine::command::Command;
use crate::engine::table::Table;
use crate::engine::token::{NOWHERE, Token, category, code};
use crate::engine::{Engine, Run};

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    NewLine,
    MidLine,
    SkipBlanks,
}

#[derive(Clone)]
pub(super) enum Supply {
    File(Lines),
    /// The rest of a `\scantokens`, in reverse.
    Pseudo(Vec<Vec<u8>>),
    /// A `\read` ends with its line.
    Read,
    /// The job's first line.
    Terminal,
}

#[derive(Clone)]
pub(in crate::engine) struct Reader {
    pub(super) supply: Supply,
    line: Vec<u8>,
    next: usize,
    state: State,
    pub(super) line_number: i32,
    pub(super) line_start: u32,
    /// Where the file ends, if it is the user's.
    pub(super) users_end: Option<u32>,
    /// `\everyeof` has been put in.
    pub(super) has_ended: bool,
    /// What `Input::fresh` was before this file.
    pub(super) outer: Stretch,
}

enum Lexed {
    Token(Token),
    EndOfLine,
    Invalid,
}

fn hex_digit(character: u8) -> Option<u8> {
    matches!(character, b'0'..=b'9' | b'a'..=b'f').then(|| (character & 15) + 9 * (character >> 6))
}

impl Reader {
    pub(super) fn new(supply: Supply, outer: Stretch) -> Self {
        let (line, state) = (Vec::new(), State::NewLine);
        let line_start = NOWHERE;
        Self { supply, line, next: 0, state, line_number: 0, line_start, users_end: None, has_ended: false, outer }
    }

    pub(super) fn position(&self) -> u32 {
        self.line_start.saturating_add(self.next.min(self.line.len()).saturating_sub(1) as u32)
    }

    /// Takes the supply's next line, if it has one.
    pub(super) fn advance(&mut self, end_line_char: i32) -> bool {
        self.line.clear();
        match &mut self.supply {
            Supply::File(lines) => match lines.next_line() {
                Some((line, start)) => {
                    self.line.extend_from_slice(line);
                    self.line_start = start;
                }
                // An empty file has one empty line (§538).
                None if self.line_number == 0 => self.line_start = lines.start,
                None => return false,
            },
            Supply::Pseudo(lines) => match lines.pop() {
                Some(line) => self.line = line,
                None => return false,
            },
            Supply::Read | Supply::Terminal => return false,
        }
        self.begin_line(end_line_char);
        true
    }

    pub(super) fn set_line(&mut self, line: &[u8], start: u32, end_line_char: i32) {
        (self.line, self.line_start) = (line.to_vec(), start);
        self.begin_line(end_line_char);
    }

    fn begin_line(&mut self, end_line_char: i32) {
        self.line.extend(u8::try_from(end_line_char));
        (self.next, self.state) = (0, State::NewLine);
        self.line_number += 1;
    }

    pub(super) fn line_length(&self) -> usize {
        self.line.len()
    }

    /// The character that `^^` stands for, if its second `^` is at `index`, and the index after it (§352).
    fn reduced(&self, hat: u8, index: usize) -> Option<(u8, usize)> {
        let &[second, first @ ..128, ref rest @ ..] = self.line.get(index..)? else { return None };
        let hex = hex_digit(first).zip(rest.first().and_then(|&digit| hex_digit(digit)));
        (second == hat).then(|| hex.map_or((first ^ 64, index + 2), |(high, low)| (high << 4 | low, index + 3)))
    }

    #[inline]
    fn lex(&mut self, table: &mut Table) -> Lexed {
        while let Some(&(mut character)) = self.line.get(self.next) {
            let at = self.line_start.saturating_add(self.next as u32);
            self.next += 1;
            let mut category = table.category(character);
            while category == category::SUPERSCRIPT
                && let Some(reduced) = self.reduced(character, self.next)
            {
                (character, self.next) = reduced;
                category = table.category(character);
            }
            let (code, state) = match category {
                category::ESCAPE => self.control_sequence(table),
                category::ACTIVE => (code::ACTIVES | u32::from(character), State::MidLine),
                category::SPACE if self.state == State::MidLine => (code::SPACE, State::SkipBlanks),
                category::SPACE | category::IGNORED => continue,
                category::END_OF_LINE | category::COMMENT => {
                    self.next = self.line.len();
                    match self.state {
                        State::NewLine if category == category::END_OF_LINE => (table.par, State::NewLine),
                        State::MidLine if category == category::END_OF_LINE => (code::SPACE, State::NewLine),
                        _ => break,
                    }
                }
                category::INVALID => return Lexed::Invalid,
                _ => (Token::of(category, character).code, State::MidLine),
            };
            self.state = state;
            return Lexed::Token(Token { code, at });
        }
        Lexed::EndOfLine
    }

    /// §354.
    fn control_sequence(&mut self, table: &mut Table) -> (u32, State) {
        loop {
            let rest = &self.line[self.next..];
            let Some(&first) = rest.first() else { return (code::EMPTY_NAME, self.state) };
            let letters = rest.iter().take_while(|&&character| table.category(character) == category::LETTER).count();
            let end = self.next + letters;
            if let Some(&hat) = self.line.get(end).filter(|&&after| table.category(after) == category::SUPERSCRIPT)
                && let Some((character, after)) = self.reduced(hat, end + 1)
            {
                self.line.splice(end..after, [character]);
                continue;
            }
            let code = table.intern(&rest[..letters.max(1)]);
            self.next += letters.max(1);
            let skips = letters > 0 || table.category(first) == category::SPACE;
            return (code, if skips { State::SkipBlanks } else { State::MidLine });
        }
    }
}

impl Engine {
    /// `None` if something else is now on top of the input.
    #[inline]
    pub(super) fn token_from_file(&mut self) -> Run<Option<Token>> {
        loop {
            let Some(reader) = self.input.readers.last_mut() else { return Err(self.run_out()) };
            match reader.lex(&mut self.table) {
                Lexed::Token(token) => {
                    if self.input.scanning == Scanning::Nothing {
                        if let Some(end) = reader.users_end {
                            self.input.fresh = Stretch { start: token.at, length: end.saturating_sub(token.at) };
                        }
                    } else if token.is_name()
                        && matches!(self.table.command(token), Command::Macro { is_outer: true, .. })
                        && !matches!(reader.supply, Supply::Read)
                    {
                        return Err(self.report_runaway("Forbidden control sequence found"));
                    }
                    return Ok(Some(token));
                }
                Lexed::EndOfLine if matches!(reader.supply, Supply::Read) => {
                    return Ok(Some(Token::new(code::END_OF_TEXT)));
                }
                Lexed::EndOfLine if self.next_line()? => {}
                Lexed::EndOfLine => return Ok(None),
                Lexed::Invalid => self.error("Text line contains an invalid character", "Delete it.")?,
            }
        }
    }
}
