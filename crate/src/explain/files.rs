//! Naming the file and line that set a length, under the real LaTeX.

use super::model::Term;
use super::words::say;
use crate::scene::Layout;
use crate::source::Span;
use crate::trace::{Origin, Setter};

const KERNEL: &str = "latex.ltx";

impl Layout {
    /// Adds where `origin` was written, unless that is in the main file.
    pub(super) fn trace_to_file(&self, term: &mut Term, origin: &Origin) {
        let Some(run) = self.run() else { return };
        if let Some(place) = term.place {
            (term.file, term.line) = (place.file, place.file.map(|_| place.line));
            return;
        }
        let code = run.library_line(origin.code);
        term.file = code.map(|code| code.file).or((origin.setter == Setter::Latex).then_some(KERNEL));
        let Some(file) = term.file else { return };
        term.line = code.and_then(|code| code.line);
        term.led_from = self.place(Span::of_token(&self.source, origin.at));
        let line = term.line.map_or(String::new(), |line| say!(", line ", line.to_string()));
        let led_from = term.led_from.map_or(String::new(), |_| say!(", reached from ", self.line(origin.at)));
        term.trail = Some(say!(file, line, led_from));
    }

    /// `set_by`, with the file and line.
    #[cfg(feature = "playground")]
    pub(super) fn set_by_in_full(&self, origin: &Origin) -> String {
        let mut term = Term { place: self.place(origin.written), ..Term::default() };
        self.trace_to_file(&mut term, origin);
        say!(self.set_by(origin), term.trail.map_or(String::new(), |trail| say!(" (", trail, ")")))
    }
}
