//! Spares the engine work that it has done before.
//!
//! Most of what LaTeX does only rewrites tokens and assigns, and on each page it does so for the same headings and
//! colours. Such a run of commands is recorded with all that it has read. Where all of that is the same again, its
//! outcome is put in place at once. What to record is a guess; whether a shortcut may be taken is never one.

mod circumstance;
mod notes;
mod recording;
mod rehearsal;
mod shortcut;
mod sites;

pub(super) use circumstance::{Circumstance, FontCode};
use recording::{MOST_GROUPS, Reach, Recording};
use rehearsal::{Rehearsal, cue_of};
use sites::Sites;

use super::input::{Next, Shift, Sources};
use super::token::code;
use super::{Engine, Run};

/// They serve any run from the same format, with the same kind of observer.
#[derive(Default)]
pub struct Shortcuts {
    sites: Sites,
    rehearsal: Rehearsal,
    /// As the last rehearsal found them.
    sources: Sources,
    /// Its lists keep their room from run to run.
    recording: Recording,
}

/// What a run records.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Learning {
    #[default]
    Nothing,
    /// Calls that come more than once in it.
    Repeats,
    /// All that it can, since the next run will be much like it. See [`Shortcuts::begin_rehearsal`].
    Everything,
}

/// A copy of the engine has nothing here.
#[derive(Default)]
pub(super) struct Seat {
    shortcuts: Option<Box<Shortcuts>>,
    recording: Recording,
    learning: Learning,
}

impl Clone for Seat {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Shortcuts {
    /// Comes before each run that is to learn everything.
    pub fn begin_rehearsal(&mut self, engine: &Engine) {
        self.rehearsal.begin_run(Shift::between(&self.sources, &engine.input.sources).as_ref());
        self.sources = engine.input.sources.clone();
    }
}

impl Engine {
    pub fn lend_shortcuts(&mut self, mut shortcuts: Box<Shortcuts>, learning: Learning) {
        shortcuts.sites.resume_at(self.budget.exact_steps());
        self.seat = Seat { recording: std::mem::take(&mut shortcuts.recording), shortcuts: Some(shortcuts), learning };
    }

    pub fn take_shortcuts(&mut self) -> Option<Box<Shortcuts>> {
        let Seat { shortcuts, recording, .. } = std::mem::take(&mut self.seat);
        shortcuts.map(|mut shortcuts| {
            shortcuts.recording = recording;
            shortcuts
        })
    }

    /// For a macro that stands where a command may.
    #[inline(always)]
    pub(super) fn call_as_command(&mut self, call: Next) -> Run {
        let Seat { shortcuts, learning, .. } = &mut self.seat;
        match shortcuts.as_mut().is_some_and(|all| *learning == Learning::Everything || all.sites.is_due(call.token)) {
            true => self.look_for_shortcut(call),
            false => self.expand(call),
        }
    }

    /// A record's floor would hide the end of a template from the macro that must see it (§390).
    fn allows_shortcuts(&self) -> bool {
        self.input.stack.last().is_some_and(|token| token.code != code::END_OF_TEMPLATE)
            && self.input.after_assignment.is_none()
            && usize::from(self.table.level()) + 4 * MOST_GROUPS < 250
    }

    #[inline(never)]
    fn look_for_shortcut(&mut self, call: Next) -> Run {
        let is_allowed = self.allows_shortcuts();
        let Some(mut all) = self.seat.shortcuts.take_if(|_| is_allowed) else { return self.expand(call) };
        let outcome = match self.seat.learning {
            Learning::Everything => self.rehearse(call, &mut all),
            _ => self.call_with(call, &mut all.sites),
        };
        self.seat.shortcuts = Some(all);
        outcome
    }

    fn rehearse(&mut self, call: Next, Shortcuts { sites, rehearsal, .. }: &mut Shortcuts) -> Run {
        let cue = cue_of(call.token, &self.input.stack);
        if let Some(shortcut) = rehearsal.find(cue, |shortcut| shortcut.holds(call.token, self)) {
            return shortcut.take(call.token, self);
        } else if !rehearsal.wants_record(cue) {
            return self.call_with(call, sites);
        }
        rehearsal.learn(cue, self.record(call, sites, Reach::Onwards)?.0);
        Ok(())
    }

    fn call_with(&mut self, call: Next, sites: &mut Sites) -> Run {
        if let Some(shortcut) = sites.find(call.token, |shortcut| shortcut.holds(call.token, self)) {
            return shortcut.take(call.token, self);
        }
        if self.seat.learning != Learning::Repeats {
            sites.put_off(call.token);
        } else if sites.wants_record(call.token, &self.input.stack, self.budget.exact_steps()) {
            let (shortcut, steps) = self.record(call, sites, Reach::Call)?;
            sites.learn(call.token, shortcut, steps);
            return Ok(());
        }
        self.expand(call)
    }
}
