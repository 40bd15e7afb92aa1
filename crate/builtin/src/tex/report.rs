//! Errors and notes, each at a place in the source.

use super::Engine;
use crate::source::{Diagnostic, Level, Span};

/// Of each level. A reader mends the first few and tries again.
const MOST_DIAGNOSTICS: usize = 100;

impl Engine {
    /// The command that the document has reached.
    pub fn here(&self) -> Span {
        Span::of_token(self.source(), self.input.here)
    }

    /// pdfLaTeX would stop here. The message is LaTeX's own where it has one, so that it can be searched for.
    pub fn error(&mut self, message: &str, hint: &str) {
        self.error_at(self.here(), message, hint);
    }

    /// A line gets one error, since a second nearly always follows from the first.
    pub fn error_at(&mut self, span: Span, message: &str, hint: &str) {
        let span = if span.is_none() { self.here() } else { span };
        self.spend(200);
        if self.excused != crate::source::NOWHERE && self.share_line(self.excused, span.start) {
            return;
        }
        if self.doubts_errors {
            if !self.has_reported(message) {
                self.report(Level::Approximate, span, message, hint);
            }
            return;
        }
        let errors = self.diagnostics.iter().filter(|known| known.level == Level::Error);
        if !errors.rev().take(MOST_DIAGNOSTICS).any(|known| self.share_line(known.span.start, span.start)) {
            self.report(Level::Error, span, message, hint);
        }
    }

    /// For a mistake that one change mends everywhere.
    pub fn error_once(&mut self, message: &str, hint: &str) {
        if !self.has_reported(message) {
            self.error(message, hint);
        }
    }

    /// Says that the picture may differ from pdfLaTeX's from here on.
    pub fn approximate(&mut self, message: &str, hint: &str) {
        if !self.has_reported(message) {
            self.report(Level::Approximate, self.here(), message, hint);
        }
    }

    pub fn warn(&mut self, message: &str, hint: &str) {
        if !self.has_reported(message) {
            self.report(Level::Warning, self.here(), message, hint);
        }
    }

    fn has_reported(&mut self, message: &str) -> bool {
        self.spend(20);
        self.diagnostics.iter().any(|known| known.message == message)
    }

    fn share_line(&self, one: u32, other: u32) -> bool {
        let between = Span { start: one.min(other), end: one.max(other) }.text(self.source());
        between.len() < 500 && !between.contains(['\n', '\r'])
    }

    fn report(&mut self, level: Level, span: Span, message: &str, hint: &str) {
        // After a limit everything is cut short, which is not the document's fault.
        let count = self.diagnostics.iter().filter(|known| known.level == level).count();
        if !self.has_passed_limit() && count < MOST_DIAGNOSTICS {
            self.push_diagnostic(level, span, message, hint);
        }
    }

    pub(super) fn report_limit(&mut self, message: &str, hint: &str) {
        self.push_diagnostic(Level::Error, self.here(), message, hint);
    }

    fn push_diagnostic(&mut self, level: Level, span: Span, message: &str, hint: &str) {
        let span = if span.is_none() { Span { start: 0, end: 0 } } else { span };
        self.diagnostics.push(Diagnostic { level, span, message: message.into(), hint: hint.into() });
    }

    /// The command being run, with its backslash.
    pub fn current_name(&self) -> String {
        self.show(&[self.input.current]).trim_end().into()
    }

    pub(super) fn report_misplaced(&mut self) {
        let message = format!("You can't use {} in {} mode", self.current_name(), self.list.mode.name());
        self.error(&message, "Remove it, or move it to where it belongs.");
    }
}
