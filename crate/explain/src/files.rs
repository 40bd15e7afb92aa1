//! Naming the file and line that set a length, under the real LaTeX.

use listlens_record::source::Span;
use listlens_record::trace::{Origin, Setter};
use listlens_scene::Layout;

use super::model::Term;
use crate::words;

const KERNEL: &str = "latex.ltx";

/// Adds where `origin` was written, unless that is in the main file.
pub(super) fn trace_to_file(layout: &Layout, term: &mut Term, origin: &Origin) {
    let Some(run) = layout.run() else { return };
    if let Some(place) = term.place {
        (term.file, term.line) = (place.file, place.file.map(|_| place.line));
        return;
    }
    let code = run.library_line(origin.code);
    term.file = code.map(|code| code.file).or((origin.setter == Setter::Latex).then_some(KERNEL));
    let Some(file) = term.file else { return };
    term.line = code.and_then(|code| code.line);
    term.led_from = layout.place(Span::of_token(&layout.source, origin.at));
    let lead = if code.is_some_and(|code| code.is_macros_first) { ", in the macro at line " } else { ", line " };
    let line = term.line.map_or(String::new(), |line| format!("{lead}{line}"));
    let led_from =
        term.led_from.map_or(String::new(), |_| format!(", reached from {}", words::line(layout, origin.at)));
    term.trail = Some(format!("{file}{line}{led_from}"));
}

/// `set_by`, with the file and line.
pub(super) fn set_by_in_full(layout: &Layout, origin: &Origin) -> String {
    let mut term = Term { place: layout.place(origin.written), ..Term::default() };
    trace_to_file(layout, &mut term, origin);
    format!("{}{}", words::set_by(layout, origin), term.trail.map_or(String::new(), |trail| format!(" ({trail})")))
}
