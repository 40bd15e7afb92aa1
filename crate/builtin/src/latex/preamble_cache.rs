//! The engine as the last run's preamble left it. While the body or a slider changes, runs start from there.

use std::cell::RefCell;
use std::rc::Rc;

use super::kernel::document::Document;
use super::kernel::lists::Records;
use super::kernel::references::References;
use super::run::{Circumstances, has_command};
use crate::source::Span;
use crate::tex::Engine;

struct Preamble {
    /// Up to the end of the line that begins the document.
    text: String,
    given: Circumstances,
    engine: Engine,
    begin_document: Span,
}

thread_local! {
    static LAST: RefCell<Option<Preamble>> = const { RefCell::new(None) };
}

/// Keeps the engine if it depends on nothing but the source that it has read, and on `Circumstances`.
pub fn keep(engine: &mut Engine, begin_document: Span) {
    let Some(text) = engine.source_read_so_far().filter(|text| has_command(text, "\\documentclass")) else { return };
    let (text, given) = (text.to_owned(), *engine.state::<Circumstances>());
    let is_self_contained = engine.diagnostics.is_empty()
        && engine.missing_packs.is_empty()
        && engine.state::<Records>().lists.is_empty()
        && engine.state::<References>().is_unused()
        && !engine.state::<Document>().has_looked_ahead;
    if is_self_contained {
        engine.make_room_for_names();
        LAST.set(Some(Preamble { text, given, engine: engine.clone(), begin_document }));
    }
}

/// An engine that is about to begin this source's document, and the place of `\begin{document}`.
pub fn recall(source: &Rc<str>, given: Circumstances) -> Option<(Engine, Span)> {
    let minute = |it: Circumstances| (it.steps, it.seconds_since_1970 / 60);
    LAST.with_borrow(|last| {
        let last = last.as_ref().filter(|it| minute(it.given) == minute(given) && source.starts_with(&it.text))?;
        let mut engine = last.engine.clone();
        engine.continue_in(source.clone());
        Some((engine, last.begin_document))
    })
}
