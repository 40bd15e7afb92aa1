//! Opening and closing what is read line by line (§328, §362, §537).

use super::lexer::{Reader, Supply};
use super::lines::{Lines, without_trailing_spaces};
use super::{Input, Scanning};
use crate::engine::limits::Limit;
use crate::engine::params::{Int, Toks};
use crate::engine::problems::ProblemKind;
use crate::engine::token::{NOWHERE, Token, code};
use crate::engine::{Engine, Run, Stop};

impl Input {
    /// `\inputlineno`.
    pub fn line_number(&self) -> i32 {
        self.readers.iter().rfind(|reader| !matches!(reader.supply, Supply::Read)).map_or(0, |it| it.line_number)
    }

    /// How far the innermost file has been read.
    pub fn position(&self) -> u32 {
        self.readers.iter().rev().map(Reader::position).find(|&position| position != NOWHERE).unwrap_or(NOWHERE)
    }

    /// How far the innermost file of the user's has been read.
    pub fn users_position(&self) -> u32 {
        self.readers.iter().rfind(|reader| reader.users_end.is_some()).map_or(NOWHERE, Reader::position)
    }

    /// Returns the end of the user's file, if `lines` copy what has just been read from it.
    fn trace_copy(&self, lines: &mut Lines) -> Option<u32> {
        let position = self.users_position();
        let source = self.sources.at(position)?;
        let before = source.bytes.as_ref()?.get(..(position - source.start) as usize)?;
        lines.trace_to(before, source.start).then(|| source.start + source.length + 1)
    }

    pub fn close_reader(&mut self) {
        let mark = self.stack.iter().rposition(|token| token.code == code::FILE);
        self.stack.truncate(mark.unwrap_or(0));
        if let Some(reader) = self.readers.pop().filter(|reader| reader.users_end.is_some()) {
            self.fresh = reader.outer;
            if let Supply::File(lines) = reader.supply {
                self.sources.note_wholly_read_at(lines.start);
            }
        }
    }
}

impl Engine {
    fn open_reader(&mut self, supply: Supply) -> Run<&mut Reader> {
        self.require(Limit::OpenFiles, self.input.readers.len())?;
        self.input.stack.push(Token::new(code::FILE));
        Ok(self.input.readers.push_mut(Reader::new(supply, self.input.fresh)))
    }

    pub(in crate::engine) fn open_first_line(&mut self, line: &[u8]) -> Run {
        let end_line_char = self.table.int(Int::EndLineChar);
        let reader = self.open_reader(Supply::Terminal)?;
        reader.set_line(line, NOWHERE, end_line_char);
        reader.line_number = 0;
        Ok(())
    }

    /// For `\read`. The line ends in `code::END_OF_TEXT`.
    pub(in crate::engine) fn open_line(&mut self, line: &[u8], start: u32) -> Run {
        let end_line_char = self.table.int(Int::EndLineChar);
        self.open_reader(Supply::Read)?.set_line(line, start, end_line_char);
        Ok(())
    }

    /// `\input`.
    pub(in crate::engine) fn start_input(&mut self) -> Run {
        let name = self.scan_file_name()?;
        let Some((mut lines, is_users)) = self.open_lines(&name)? else {
            let message = format!("I can't find file `{name}'");
            return Err(self.stop(ProblemKind::MissingFile(name), message, String::new()));
        };
        let users_end = is_users.then(|| lines.start + lines.length() as u32 + 1);
        let users_end = users_end.or_else(|| self.streams.find(&name).and_then(|_| self.input.trace_copy(&mut lines)));
        let end_line_char = self.table.int(Int::EndLineChar);
        self.output.log_line(format!("({name}").as_bytes());
        let reader = self.open_reader(Supply::File(lines))?;
        reader.users_end = users_end;
        reader.advance(end_line_char);
        Ok(())
    }

    /// Also says whether the file is the user's.
    pub(in crate::engine) fn open_lines(&mut self, name: &str) -> Run<Option<(Lines, bool)>> {
        let Some(file) = self.locate_file(name)? else { return Ok(None) };
        let Some(start) = self.input.sources.enter(name, &file) else { return Err(self.pass_limit(Limit::Memory)) };
        Ok(Some((Lines::new(file.bytes, start), file.is_users)))
    }

    /// `\scantokens`.
    pub(in crate::engine) fn start_pseudo_file(&mut self) -> Run {
        let text = self.scan_text_as_string(false)?;
        let new_line = self.table.int(Int::NewLineChar);
        let mut lines: Vec<_> = text.split(|&character| i32::from(character) == new_line).collect();
        lines.pop_if(|last| last.is_empty());
        let lines = lines.into_iter().rev().map(|line| without_trailing_spaces(line).to_vec()).collect();
        self.open_reader(Supply::Pseudo(lines))?;
        Ok(())
    }

    /// Says whether the file goes on.
    pub(super) fn next_line(&mut self) -> Run<bool> {
        let end_line_char = self.table.int(Int::EndLineChar);
        let Some(reader) = self.input.readers.last_mut().filter(|it| !matches!(it.supply, Supply::Terminal)) else {
            return Err(self.run_out());
        };
        if !std::mem::take(&mut self.input.ends_file) {
            if reader.advance(end_line_char) {
                let (start, length, is_users) = (reader.line_start, reader.line_length(), reader.users_end.is_some());
                if is_users && start != NOWHERE {
                    self.budget.note_line(start);
                    if self.input.scanning == Scanning::Nothing {
                        self.pause_if_due(start, length);
                    }
                }
                self.spend(2 + length / 2)?;
                return Ok(true);
            }
            let at_end = self.table.tokens(Toks::EveryEof);
            if !std::mem::replace(&mut reader.has_ended, true) && !at_end.is_empty() {
                self.input.push(&at_end);
                return Ok(false);
            }
        }
        if self.input.scanning != Scanning::Nothing {
            return Err(self.report_runaway("File ended"));
        }
        self.input.close_reader();
        Ok(false)
    }

    #[cold]
    pub(in crate::engine) fn report_runaway(&mut self, cause: &str) -> Stop {
        let (what, name) = match self.input.scanning {
            Scanning::Definition(name) => ("definition", name),
            Scanning::Arguments(name) => ("use", name),
            Scanning::Text(name) => ("text", name),
            Scanning::Preamble => {
                return self.fail(format!("{cause} in an alignment's preamble"), "A \\cr is missing.");
            }
            _ => return self.fail("Incomplete \\if; all text was ignored after it".into(), "A \\fi is missing."),
        };
        let message = format!("{cause} while scanning {what} of {}", self.display_name(name));
        self.fail(message, "A closing brace or bracket is missing.")
    }

    #[cold]
    pub(super) fn run_out(&mut self) -> Stop {
        self.fail("The input ended before the document did".into(), "")
    }
}
