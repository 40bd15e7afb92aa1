//! Where two spaces meet in `\addvspace`: which one lost, and which were left out altogether.

use listlens_record::settings::ListLength;
use listlens_record::trace::Why;
use listlens_tex::cause::CauseId;
use listlens_tex::engine::{Engine, FIRST_FOREIGN, Token, Value};
use listlens_tex::node::Node;
use listlens_tex::units::{Glue, Scaled};

use super::Watcher;
use super::calls::Call;
use super::vocabulary::Role;

#[derive(Clone, Copy, Default)]
pub struct Meeting {
    /// The note for the skip that is about to be taken back.
    loser: CauseId,
    /// An empty skip that a penalty has covered, and how many paragraphs there were. With any width, it would have
    /// met the next space.
    covered: (CauseId, usize),
    /// The space at hand only offsets the coming `\parskip`, so it is not missed where it is dropped.
    is_correction: bool,
    /// The latest skip with any width, and how many paragraphs there were.
    last: (CauseId, Glue, usize),
    /// The skip that a package has taken back, to put it again below an anchor.
    lifted: Option<(CauseId, Glue, usize)>,
}

impl Meeting {
    pub fn note_skip(&mut self, cause: CauseId, glue: Glue, paragraphs: usize) {
        if !glue.is_zero() {
            self.last = (cause, glue, paragraphs);
        }
    }
}

impl Watcher {
    pub(super) fn begin_penalty(&mut self, engine: &Engine) {
        let last = engine.last_skip();
        if last.width().is_zero() && !engine.ends_with_penalty() {
            self.meeting.covered = (last.cause, self.paragraphs.count());
        }
    }

    pub(super) fn begin_adding(&mut self, engine: &mut Engine, call: &Call) {
        let caller = self.list_call(engine).map(|caller| caller.role);
        let is_negated = call.argument.first().is_some_and(|token| !token.is_name() && token.code as u8 == b'-');
        self.meeting.is_correction = caller == Some(Role::UnderHeading) || caller.is_some() && is_negated;
        let amount = call.argument.last().map(|&name| engine.value_named(name)).unwrap_or_default();
        if self.meeting.is_correction {
            let is_offset = if is_negated { amount.width().0 >= 0 } else { amount.width().0 <= 0 };
            let is_list = self.list(engine).is_some_and(|list| !list.record.is_trivlist);
            if is_offset && is_list && engine.last_skip().width().0 >= 0 {
                self.note_skipped(engine, self.length(engine, ListLength::Parskip).cause, Why::FirstItem);
            }
        } else if engine.is_true(self.known.names.is_top_of_minipage) && caller.is_some() {
            self.history.mark_read(amount.cause);
            self.note_skipped(engine, amount.cause, Why::TopOfMinipage);
        }
    }

    /// `\addvspace` puts its space without more ado. Returns that space's cause.
    pub(super) fn after_empty_skip(&mut self, engine: &Engine, space: CauseId, amount: Glue) -> CauseId {
        let (covered, paragraphs) = std::mem::take(&mut self.meeting.covered);
        let is_covered = engine.ends_with_penalty() && paragraphs == self.paragraphs.count();
        let empty = if is_covered { covered } else { engine.last_skip().cause };
        if empty == CauseId::NONE {
            return space;
        }
        let handed_over = self.history.negated(empty);
        self.note(engine, handed_over);
        if amount.width > Scaled::ZERO {
            self.note_skipped(engine, empty, Why::LostTo(space));
            return space;
        }
        // The new skip takes over the empty one's history, since together they meet whatever comes next.
        self.history.sum(empty, space)
    }

    /// `\@xaddvskip`: of two positive spaces the larger stays, and a negative one is added to a positive one.
    pub(super) fn weigh_spaces(&mut self, engine: &mut Engine) {
        let Some(register) = engine.register_named(self.known.names.weighed) else { return };
        let (last, held) = (engine.last_skip(), engine.value(register));
        let command = self.calls.innermost(engine).map_or(self.known.names.weighed, |call| call.name);
        let space = self.named_space(engine, command, Value::from(held));
        engine.restate(register, space);
        self.meeting.covered = Default::default();
        if last.width() < held.width() {
            self.meeting.loser = self.history.void(last.cause, Why::LostTo(space), engine.here());
        } else if self.meeting.is_correction && held.width().is_zero() && last.width() > Scaled::ZERO {
            // LaTeX drops a correction of zero, but any larger `\parskip` would be offset, and the record must say so.
            let joined = self.history.sum(last.cause, space);
            if !restate_last_skip(engine, joined) {
                self.note(engine, space);
            }
        } else if held.width() >= Scaled::ZERO || last.width() < Scaled::ZERO {
            self.note_skipped(engine, space, Why::LostTo(last.cause));
        }
    }

    /// A skip that went through `\the` has no cause. It is known by its value, where that undoes or repeats the last.
    pub(super) fn recopied(&mut self, command: Token, value: Value) -> Option<CauseId> {
        if value.cause != CauseId::NONE || value.from != CauseId::NONE || command.at < FIRST_FOREIGN {
            return None;
        }
        let (paragraphs, (last, glue, count)) = (self.paragraphs.count(), self.meeting.last);
        if let Some((cause, ..)) = self.meeting.lifted.take_if(|it| (it.1, it.2) == (value.glue, paragraphs)) {
            return Some(cause);
        }
        let takes_back = count == paragraphs && last != CauseId::NONE && (glue + value.glue).is_zero();
        takes_back.then(|| {
            self.meeting.lifted = Some(self.meeting.last);
            self.history.negated(last)
        })
    }

    pub(super) fn with_loser(&mut self, cause: CauseId) -> CauseId {
        let loser = std::mem::take(&mut self.meeting.loser);
        self.history.sum(cause, loser)
    }

    /// `cause` is that of the glue with which `\removelastskip` takes the last one back.
    pub(super) fn removing(&mut self, engine: &Engine, cause: CauseId) -> CauseId {
        let is_break = self.calls.running(engine).nth(1).is_some_and(|call| call.role == Role::Break);
        let why = if is_break { Why::LostTo(CauseId::NONE) } else { Why::OverriddenBy(r"\removelastskip") };
        let note = self.history.void(engine.last_skip().cause, why, engine.here());
        self.history.sum(cause, note)
    }

    /// An empty skip that an inner list left would, with a little width, be made negative and lose to this list's.
    pub(super) fn begin_space_below(&mut self, engine: &mut Engine) {
        let names = self.known.names;
        let (last, parskip) = (engine.last_skip(), self.length(engine, ListLength::Parskip));
        let is_untouched = self.calls.innermost(engine).is_some_and(|call| !call.has_placed);
        if is_untouched && last.width().is_zero() && parskip.width() < engine.value_named(names.outer_parskip).width() {
            let winner = engine.value_named(names.space_below).cause;
            let lost = self.history.void(last.cause, Why::LostTo(winner), engine.here());
            restate_last_skip(engine, lost);
        }
    }
}

/// Gives the last skip another history with the same sum, unless it has moved to the page.
fn restate_last_skip(engine: &mut Engine, cause: CauseId) -> bool {
    let Some(Node::Glue(glue)) = engine.list().last_mut() else { return false };
    glue.cause = cause;
    true
}
