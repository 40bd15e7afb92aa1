//! Spares the engine work that it has done before.
//!
//! Most of what LaTeX does only rewrites tokens and assigns, and on each page it does so for the same headings and
//! colours. Such a run of commands is recorded with all that it has read. Where all of that is the same again, its
//! outcome is put in place at once. What to record is a guess; whether a shortcut may be taken is never one.

mod recording;
mod shortcut;
mod sites;

pub(super) use recording::MOST_ENTRIES;
use recording::{MOST_GROUPS, Recording};
pub(super) use shortcut::Circumstance;
pub use sites::Shortcuts;

use super::input::{Next, OUTSIDE_ENTRIES};
use super::{Engine, Run};

/// A copy of the engine has nothing here.
#[derive(Default)]
pub(super) struct Seat {
    shortcuts: Option<Shortcuts>,
    recording: Recording,
    learns: bool,
}

impl Clone for Seat {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Engine {
    /// Unless it `learns`, the run only takes those that there are.
    pub fn lend_shortcuts(&mut self, mut shortcuts: Shortcuts, learns: bool) {
        shortcuts.resume_at(self.budget.exact_steps());
        (self.seat.shortcuts, self.seat.learns) = (Some(shortcuts), learns);
    }

    pub fn take_shortcuts(&mut self) -> Option<Shortcuts> {
        self.seat.shortcuts.take()
    }

    /// For a macro that stands where a command may.
    #[inline(always)]
    pub(super) fn call_as_command(&mut self, call: Next) -> Run {
        match self.seat.shortcuts.as_mut().is_some_and(|shortcuts| shortcuts.is_due(call.token)) {
            true => self.look_for_shortcut(call),
            false => self.expand(call),
        }
    }

    /// In alignments and formulas, reading a token or a brace has effects that no record holds.
    fn allows_shortcuts(&self) -> bool {
        self.nest.alignments.is_empty()
            && self.input.braces > OUTSIDE_ENTRIES / 2
            && !self.nest.mode().is_math()
            && self.input.after_assignment.is_none()
            && usize::from(self.table.level()) + 4 * MOST_GROUPS < 250
    }

    #[inline(never)]
    fn look_for_shortcut(&mut self, call: Next) -> Run {
        let is_allowed = self.allows_shortcuts();
        let Some(mut all) = self.seat.shortcuts.take_if(|_| is_allowed) else { return self.expand(call) };
        let outcome = self.call_with(call, &mut all);
        self.seat.shortcuts = Some(all);
        outcome
    }

    fn call_with(&mut self, call: Next, all: &mut Shortcuts) -> Run {
        if let Some(shortcut) = all.find(call.token, |shortcut| shortcut.holds(call.token, self)) {
            return shortcut.take(call.token, self);
        }
        if !self.seat.learns {
            all.put_off(call.token);
        } else if all.wants_record(call.token, &self.input.stack, self.budget.exact_steps()) {
            let (shortcut, steps) = self.record(call, all)?;
            all.learn(call.token, shortcut, steps);
            return Ok(());
        }
        self.expand(call)
    }
}
