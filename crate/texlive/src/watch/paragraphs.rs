//! Paragraphs, and the notes on space that left no glue above them.

use listlens_record::settings::ListLength;
use listlens_record::trace::Why;
use listlens_record::typeset::ParagraphRecord;
use listlens_tex::cause::CauseId;
use listlens_tex::engine::Engine;

use super::{Watcher, written};

#[derive(Clone, Default)]
pub struct Paragraphs {
    pub records: Vec<ParagraphRecord>,
    /// By the depth of the vertical list: the notes for its next paragraph.
    notes: Vec<CauseId>,
    /// The latest paragraph, if it was empty, and its depth. LaTeX's hooks start each paragraph twice.
    false_start: Option<(u32, usize)>,
    /// Whether the latest has come to an end, or to a display.
    has_ended: bool,
}

impl Paragraphs {
    pub fn count(&self) -> usize {
        self.records.len()
    }

    pub fn end(&mut self, engine: &Engine, paragraph: u32) {
        // What follows a display may be empty too.
        let is_first_end =
            paragraph as usize + 1 == self.records.len() && !std::mem::replace(&mut self.has_ended, true);
        self.false_start = (is_first_end && engine.is_list_empty()).then_some((paragraph, engine.list_depth()));
        let here = written::token(engine, engine.here());
        // What ends a paragraph is no part of it, but a heading's paragraph ends while its last letter is at hand.
        let is_part = !matches!(written::text(engine, here), [] | [b'\\' | b' ' | b'\n' | b'\r', ..]);
        let end = if is_part { here.end } else { here.start };
        let file = |at| engine.sources().at(at).map(|source| source.start);
        if let Some(ParagraphRecord { span, .. }) = self.records.get_mut(paragraph as usize)
            && file(span.start) == file(end)
        {
            span.end = span.end.max(end);
        }
    }

    pub fn leave_box(&mut self, engine: &Engine) {
        self.notes.truncate(engine.list_depth() + 1);
    }
}

impl Watcher {
    /// Its horizontal list is open.
    pub(super) fn begin_paragraph(&mut self, engine: &Engine) -> u32 {
        for register in [self.length(engine, ListLength::Parskip), engine.value_named(self.known.names.parindent)] {
            self.history.mark_read(register.cause);
        }
        let (span, item) = (written::token(engine, engine.here()), self.list(engine).map_or(0, |list| list.item));
        let left_out = self.partopsep_left_out(engine);
        let Paragraphs { records, notes, false_start, has_ended } = &mut self.paragraphs;
        *has_ended = false;
        let mut skipped = notes.get_mut(engine.list_depth().saturating_sub(1)).map(std::mem::take).unwrap_or_default();
        if false_start.take() == Some(((records.len() as u32).wrapping_sub(1), engine.list_depth())) {
            skipped = self.history.sum(records.pop().unwrap_or_default().skipped, skipped);
        }
        records.push(ParagraphRecord { span, item, skipped: self.history.sum(skipped, left_out) });
        records.len() as u32 - 1
    }

    /// Records, with the next paragraph of this vertical list, a cause that adds up to nothing.
    pub(super) fn note(&mut self, engine: &Engine, cause: CauseId) {
        let depth = engine.list_depth().saturating_sub(usize::from(!engine.mode().is_vertical()));
        let notes = &mut self.paragraphs.notes;
        notes.resize(notes.len().max(depth + 1), CauseId::NONE);
        notes[depth] = self.history.sum(notes[depth], cause);
    }

    pub(super) fn note_skipped(&mut self, engine: &Engine, term: CauseId, why: Why) {
        let skipped = self.history.void(term, why, engine.here());
        self.note(engine, skipped);
    }
}
