//! listparskip counts `\parskip` and `\partopsep` on a side of a list only where a blank line stands on that side.
//! It writes the space for below into a macro as digits, which have no history, so the record is made up here.

use listlens_record::settings::ListLength::{Parskip, Partopsep, Topsep};
use listlens_record::trace::Why;
use listlens_tex::cause::{CauseId, Traced};
use listlens_tex::engine::{Assignment, Engine, Value};

use super::Watcher;

/// What the list that has just ended leaves to the text after it.
#[derive(Clone, Copy, Default)]
pub struct Below {
    /// What a blank line would give.
    space: Traced,
    partopsep: CauseId,
    end: u32,
    /// The cause of the `\parskip` that is held at zero.
    held: CauseId,
}

impl Watcher {
    fn has_listparskip(&self, engine: &Engine) -> bool {
        engine.is_defined(self.known.names.listparskip)
    }

    fn is_listparskips(&self, engine: &Engine, at: u32) -> bool {
        self.has_listparskip(engine) && engine.sources().at(at).is_some_and(|it| it.path.ends_with("listparskip.sty"))
    }

    /// At the end of `\@trivlist`.
    pub(super) fn note_parskip_left_out(&mut self, engine: &mut Engine) {
        let is_left_out = self.list(engine).is_some_and(|list| !list.record.begins_paragraph && !list.follows_run_in);
        let Some(above) = engine.register_named(self.known.names.space_above) else { return };
        if self.has_listparskip(engine) && (is_left_out || engine.is_true(self.known.names.in_label)) {
            let note = self.void_at_begin(engine, self.length(engine, Parskip).cause, Why::NoBlankLineBefore);
            engine.restate(above, self.history.sum(engine.value(above).cause, note));
        }
    }

    pub(super) fn keep_space_below(&mut self, engine: &Engine) {
        if self.has_listparskip(engine) {
            let (topsep, partopsep) = (self.length(engine, Topsep), self.length(engine, Partopsep));
            let sum = self.history.sum(topsep.cause, partopsep.cause);
            let space = Traced { glue: topsep.glue + partopsep.glue, cause: self.history.in_list(sum, engine.tag()) };
            let end = self.list(engine).map_or(engine.here(), |list| list.record.end.start);
            self.below = Below { space, partopsep: partopsep.cause, end, held: CauseId::NONE };
        }
    }

    /// The cause for `\parskip`, where the package holds it at zero or lets it go.
    pub(super) fn held_parskip(&mut self, engine: &Engine, assignment: &Assignment) -> Option<CauseId> {
        let Assignment { register, target, old, operand, .. } = *assignment;
        if register.kind != self.known.register(Parskip).kind || !self.is_listparskips(engine, target.at) {
            return None;
        }
        if register != self.known.register(Parskip) || operand.cause != CauseId::NONE {
            return Some(self.passed_on(assignment));
        }
        self.below.held = self.history.void(old.cause, Why::NoBlankLineAfter, self.below.end);
        Some(self.below.held)
    }

    /// `at` is the position of the `\addvspace` that has read `value`.
    pub(super) fn kept_space(&self, engine: &Engine, at: u32, value: Value) -> Option<CauseId> {
        let is_kept = value.cause == CauseId::NONE && value.glue == self.below.space.glue;
        (is_kept && self.is_listparskips(engine, at)).then_some(self.below.space.cause)
    }

    /// The note for a paragraph that follows a list directly.
    pub(super) fn partopsep_left_out(&mut self, engine: &Engine) -> CauseId {
        let Below { partopsep, end, held, .. } = self.below;
        if held == CauseId::NONE || self.length(engine, Parskip).cause != held {
            return CauseId::NONE;
        }
        self.below.held = CauseId::NONE;
        self.history.void(partopsep, Why::NoBlankLineAfter, end)
    }
}
