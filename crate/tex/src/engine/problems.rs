//! Errors. Most are reported and then mended as TeX mends them; the rest stop the run.

use super::command::Command;
use super::params::{Int, Toks};
use super::{Engine, Run, Stop};

/// Later errors mostly follow from the first.
const MOST_ERRORS: usize = 100;
const LONGEST_MESSAGE: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    Error,
    Limit,
    MissingFile(String),
    /// pdfTeX would do something that this engine does not.
    Unsupported,
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub kind: ProblemKind,
    pub message: String,
    pub help: String,
    /// The position of the token at fault, or else how far the innermost file had been read.
    pub at: u32,
    /// See [`Engine::here`].
    pub here: u32,
}

impl Engine {
    pub(super) fn report(&mut self, kind: ProblemKind, at: u32, mut message: String, mut help: String) {
        self.stop_recording();
        for text in [&mut message, &mut help] {
            text.truncate(text.floor_char_boundary(LONGEST_MESSAGE));
        }
        self.output.log_line(format!("! {message}").as_bytes());
        self.output.problems.push(Problem { kind, message, help, at, here: self.here() });
    }

    #[cold]
    pub(super) fn error(&mut self, message: impl Into<String>, help: &str) -> Run {
        self.error_at(self.input.position(), message.into(), help.into())
    }

    #[cold]
    pub(super) fn error_at(&mut self, at: u32, message: String, help: String) -> Run {
        self.input.note_place(super::Token { code: super::token::code::SPACE, at });
        self.report(ProblemKind::Error, at, message, help);
        if self.output.problems.len().is_multiple_of(MOST_ERRORS) { Err(Stop) } else { Ok(()) }
    }

    #[cold]
    pub(super) fn stop(&mut self, kind: ProblemKind, message: String, help: String) -> Stop {
        self.report(kind, self.input.position(), message, help);
        Stop
    }

    #[cold]
    pub(super) fn fail(&mut self, message: String, help: &str) -> Stop {
        self.stop(ProblemKind::Error, message, help.into())
    }

    /// §1049.
    #[cold]
    pub(super) fn report_wrong_mode(&mut self, command: Command) -> Run {
        self.error(format!("You can't use `{}' in {} mode", self.describe(command), self.nest.mode().name()), "")
    }

    /// `\errmessage` (§1283).
    pub(super) fn report_own_error(&mut self) -> Run {
        let (message, mut help) = (self.scan_text_as_string(true)?, Vec::new());
        self.print_tokens(&self.table.tokens(Toks::ErrHelp), &mut help);
        let new_line = self.table.int(Int::NewLineChar);
        let [message, help] = [message, help].map(|text| {
            let text: Vec<u8> = text.into_iter().map(|it| if i32::from(it) == new_line { b'\n' } else { it }).collect();
            String::from_utf8_lossy(&text).into_owned()
        });
        self.error_at(self.input.position(), message, help)
    }

    pub fn problems(&self) -> &[Problem] {
        &self.output.problems
    }
}
