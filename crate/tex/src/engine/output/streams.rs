//! `\read` (§482) and `\write` (§1370). What is written stays in memory.

use std::rc::Rc;

use crate::engine::input::{Lines, OUTSIDE_ENTRIES};
use crate::engine::job::Written;
use crate::engine::limits::Limit;
use crate::engine::nest::Mode;
use crate::engine::params::Int;
use crate::engine::token::{NOWHERE, Token, Tokens, category, code};
use crate::engine::{Engine, Run};
use crate::host::{File, FileKind};

#[derive(Clone, Default)]
pub(in crate::engine) struct Streams {
    reading: [Option<Lines>; 16],
    /// A file's name, and the text that it will have once it is closed.
    writing: [Option<(String, Rc<Vec<u8>>)>; 16],
    pub written: Written,
}

/// Done at once after `\immediate`, and otherwise when its page is shipped out.
pub(in crate::engine) enum Deferred {
    Open(usize, String),
    Write(i32, Tokens),
    Close(i32),
}

impl Deferred {
    pub fn weight(&self) -> usize {
        if let Self::Write(_, text) = self { text.weight() } else { 0 }
    }
}

fn plain_name(name: &str) -> &str {
    name.trim_start_matches("./")
}

impl Streams {
    pub fn can_read(&self, stream: i32) -> bool {
        self.reading.get(stream as usize).is_some_and(Option::is_some)
    }

    fn close(&mut self, stream: usize) {
        self.written.extend(self.writing.get_mut(stream).and_then(Option::take));
    }

    pub fn close_all(&mut self) {
        (0..self.writing.len()).for_each(|stream| self.close(stream));
    }

    pub fn revise(&mut self, start: u32, bytes: &Rc<[u8]>) {
        self.reading.iter_mut().flatten().for_each(|lines| lines.revise(start, bytes));
    }

    pub fn weight(&self) -> usize {
        let open = self.writing.iter().flatten().map(|(_, text)| text.capacity());
        self.written.iter().map(|(name, text)| 100 + name.len() + text.len()).chain(open).sum()
    }

    pub fn find(&self, name: &str) -> Option<File> {
        let name = plain_name(name);
        let (path, text) = self.written.get_key_value(&format!("{name}.tex")).or(self.written.get_key_value(name))?;
        Some(File { path: path.clone(), bytes: text[..].into(), is_users: false })
    }
}

impl Engine {
    /// For a command that reads all of the file.
    pub(in crate::engine) fn find_file(&mut self, name: &str) -> Run<Option<File>> {
        Ok(self.locate_file(name)?.inspect(|file| self.input.sources.note_wholly_read(file)))
    }

    /// A file that this run has written hides the host's.
    pub(in crate::engine) fn locate_file(&mut self, name: &str) -> Run<Option<File>> {
        if let Some(file) = self.streams.find(name) {
            self.spend(100 + file.bytes.len() / 32)?;
            return Ok(Some(file));
        }
        self.spend(1000)?;
        let file = self.host.read(name, FileKind::Tex);
        if let Some(file) = &file {
            self.budget.note_file(&file.path);
        }
        Ok(file)
    }

    /// §1275.
    pub(in crate::engine) fn open_or_close_input(&mut self, opens: bool) -> Run {
        let stream = usize::from(self.scan_family()?);
        self.streams.reading[stream] = None;
        if opens {
            self.scan_equals()?;
            let name = self.scan_file_name()?;
            self.streams.reading[stream] = self.open_lines(&name)?.map(|(lines, _)| lines);
        }
        Ok(())
    }

    /// A line's tokens, and those of more lines while braces are open (§482).
    pub(in crate::engine) fn read_tokens(&mut self, stream: i32, is_verbatim: bool) -> Run<Tokens> {
        let (outer_braces, mut list) =
            (std::mem::replace(&mut self.input.braces, OUTSIDE_ENTRIES), self.input.new_list());
        loop {
            let Some(slot @ Some(_)) = self.streams.reading.get_mut(stream as usize) else {
                let help =
                    String::from_utf8_lossy(&self.output.log[self.output.log.len().saturating_sub(600)..]).into_owned();
                return Err(self.fail("The document waits for something to be typed".into(), &help));
            };
            self.input.sources.note_wholly_read_at(slot.as_ref().map_or(NOWHERE, |lines| lines.start));
            let line = slot.as_mut().and_then(Lines::next_line).map(|(line, start)| (line.to_vec(), start));
            if line.is_none() {
                *slot = None;
                if std::mem::replace(&mut self.input.braces, OUTSIDE_ENTRIES) != OUTSIDE_ENTRIES {
                    self.error("File ended within \\read", "A closing brace is missing.")?;
                }
            }
            let (line, start) = line.unwrap_or((Vec::new(), NOWHERE));
            self.spend(5 + line.len() / 2)?;
            if is_verbatim {
                list.extend(line.into_iter().chain(u8::try_from(self.table.int(Int::EndLineChar))).map(Token::text));
                break;
            }
            self.open_line(&line, start)?;
            self.read_line_into(&mut list)?;
            self.require(Limit::Tokens, list.len())?;
            if self.input.braces == OUTSIDE_ENTRIES {
                break;
            }
        }
        self.input.braces = outer_braces;
        self.keep(list)
    }

    /// A right brace too many ends the line early (§483).
    fn read_line_into(&mut self, list: &mut Vec<Token>) -> Run {
        loop {
            let token = self.token()?;
            if token.code == code::END_OF_TEXT || self.input.braces < OUTSIDE_ENTRIES {
                self.input.braces = self.input.braces.max(OUTSIDE_ENTRIES);
                self.input.close_reader();
                return Ok(());
            }
            list.push(token);
        }
    }

    pub(super) fn scan_output_file(&mut self) -> Run<Deferred> {
        let stream = self.scan_family()?;
        self.scan_equals()?;
        let name = self.scan_file_name()?;
        let has_suffix = name.rsplit('/').next().is_some_and(|file| file.contains('.'));
        Ok(Deferred::Open(stream.into(), format!("{}{}", plain_name(&name), if has_suffix { "" } else { ".tex" })))
    }

    /// §1374.
    pub(super) fn carry_out(&mut self, work: &Deferred) -> Run {
        match work {
            Deferred::Close(stream) => self.streams.close(*stream as usize),
            Deferred::Open(stream, name) => {
                self.streams.close(*stream);
                self.streams.written.insert(name.clone(), Rc::default());
                self.streams.writing[*stream] = Some((name.clone(), Rc::default()));
                self.spend(100)?;
            }
            Deferred::Write(stream, tokens) => {
                let text = self.expand_for_writing(tokens)?;
                let text = self.printable(&text);
                self.spend(10 + text.len() / 4)?;
                match self.streams.writing.get_mut(*stream as usize) {
                    Some(Some((_, file))) => Rc::make_mut(file).extend(text.into_iter().chain([b'\n'])),
                    _ => self.output.log_line(&text),
                }
            }
        }
        Ok(())
    }

    /// §1371.
    fn expand_for_writing(&mut self, tokens: &[Token]) -> Run<Vec<u8>> {
        self.input.push(&[Token::of(category::RIGHT_BRACE, b'}'), Token::new(code::END_OF_TEXT)]);
        self.input.push(tokens);
        self.input.push(&[Token::of(category::LEFT_BRACE, b'{')]);
        let mode = std::mem::replace(&mut self.nest.list.mode, Mode::Writing);
        let text = self.scan_text_as_string(true);
        self.nest.list.mode = mode;
        let text = text?;
        if self.token()?.code != code::END_OF_TEXT {
            return Err(self.fail("Unbalanced write command".into(), "Its text has a closing brace too many."));
        }
        Ok(text)
    }
}
