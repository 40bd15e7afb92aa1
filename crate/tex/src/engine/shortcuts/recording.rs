//! Carries out commands while keeping a record of them, for as long as they do nothing that a shortcut cannot.
//!
//! A mark on the input, the floor, parts what the commands have put there from what they have not looked at yet.
//! Whatever depends on or changes anything that is not on record must call [`Engine::stop_recording`] first.

use std::cell::Cell;

use super::circumstance::{Circumstance, FontCode, Setting};
use super::shortcut::{Leavings, Shortcut};
use super::sites::Sites;
use crate::engine::command::{Action, Command};
use crate::engine::input::Next;
use crate::engine::limits::MOST_ENTRIES;
use crate::engine::params::Int;
use crate::engine::table::{Group, Journal, Need};
use crate::engine::token::{Token, code};
use crate::engine::{Engine, Run};

const STEPS_BETWEEN_MILESTONES: usize = 48;
pub(super) const MOST_GROUPS: usize = 30;

/// Where a record ends, if nothing stops it before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    /// With the macro's text, and whatever that takes in.
    Call,
    /// With all that waits on the stack.
    Onwards,
}

/// The record as it stood between two commands. It is cut back to here if a later command cannot be recorded.
#[derive(Default)]
struct Milestone {
    steps: usize,
    taken: usize,
    readings: usize,
    changes: usize,
    circumstances: usize,
    font_codes: usize,
    places: usize,
    leavings: Leavings,
}

#[derive(Default)]
pub(super) struct Recording {
    name: u32,
    /// The mark's index on the stack, and the number of conditionals that have not been touched.
    floor: usize,
    pub condition_floor: usize,
    pub first_conditions: usize,
    first_braces: i32,
    first_step: u64,
    taken: Vec<Token>,
    pub circumstances: Vec<Circumstance>,
    pub font_codes: Vec<FontCode>,
    pub latest_spelled: u32,
    milestone: Milestone,
    /// The table has it for as long as the record goes on.
    journal: Option<Box<Journal>>,
}

impl Recording {
    /// As far as the last milestone, if it is worth keeping.
    fn shortcut(&mut self, engine: &Engine, reach: Reach) -> Option<Shortcut> {
        let (end, journal) = (&self.milestone, self.journal.as_mut()?);
        // A rehearsed shortcut is nearly sure to serve, so a smaller gain will do.
        let (least_steps, least_gain) = if reach == Reach::Call { (60 + 2 * end.readings, 3) } else { (12, 1) };
        if end.steps < least_steps {
            return None;
        }
        let lineage = Circumstance::Lineage(self.latest_spelled, engine.table.names.lineage(self.latest_spelled));
        let shortcut = Shortcut {
            name: self.name,
            taken: self.taken[..end.taken].into(),
            changes: journal.lasting_changes(end.changes),
            readings: journal.readings.drain(..end.readings).collect(),
            circumstances: [&self.circumstances[..end.circumstances], &[lineage]].concat(),
            font_codes: self.font_codes[..end.font_codes].into(),
            places: engine.input.places[..end.places].into(),
            leavings: end.leavings.clone(),
            steps: end.steps,
            suspect: Cell::new(0),
        };
        (shortcut.steps >= least_gain * shortcut.cost()).then_some(shortcut)
    }
}

impl Engine {
    /// Calls the macro, and goes on with the commands. Also gives the steps that were taken.
    pub(super) fn record(&mut self, call: Next, known: &mut Sites, reach: Reach) -> Run<(Option<Shortcut>, usize)> {
        let (first_step, setting) = (self.budget.exact_steps(), Setting::of(self));
        let recording = &mut self.seat.recording;
        (recording.name, recording.floor, recording.latest_spelled) = (call.token.code, self.input.stack.len(), 0);
        (recording.first_conditions, recording.condition_floor) = (self.conditions.len(), self.conditions.len());
        (recording.first_braces, recording.first_step, recording.milestone.steps) = (self.input.braces, first_step, 0);
        recording.taken.clear();
        recording.circumstances.clear();
        recording.font_codes.clear();
        recording.circumstances.push(Circumstance::Setting(setting));
        self.table.journal = Some(recording.journal.take().unwrap_or_default());
        self.input.stack.push(Token::new(code::FLOOR));
        self.input.places.clear();
        self.table.note_name(call.token, Need::All);
        self.table.note_register(Int::GlobalDefs);

        let outcome = self.follow(call, known, reach);
        self.stop_recording();
        let mut recording = std::mem::take(&mut self.seat.recording);
        let shortcut = recording.shortcut(self, reach);
        recording.journal.iter_mut().for_each(|journal| journal.clear());
        self.seat.recording = recording;
        outcome.map(|()| (shortcut, (self.budget.exact_steps() - first_step) as usize))
    }

    fn follow(&mut self, call: Next, known: &mut Sites, reach: Reach) -> Run {
        self.expand(call)?;
        // The call's own place is that of whichever token is to stand for it.
        self.input.keeps_places = self.is_recording();
        while let Some(journal) = &self.table.journal {
            let (recording, stack) = (&self.seat.recording, &self.input.stack);
            let steps = (self.budget.exact_steps() - recording.first_step) as usize;
            let height = stack.len() - recording.floor - 1;
            let sizes = [height, journal.readings.len(), journal.changes.len() / 8, self.input.places.len()];
            if sizes.into_iter().any(|size| size >= MOST_ENTRIES) || journal.depth() > MOST_GROUPS {
                break;
            }
            let coming = match height {
                0 => stack.iter().nth_back(1).filter(|it| reach == Reach::Onwards && it.code >= code::LEFT_BRACES),
                _ => stack.last(),
            };
            let goes_on = coming.is_some_and(|&token| self.can_record(token, journal.depth()));
            if !goes_on || steps >= recording.milestone.steps + STEPS_BETWEEN_MILESTONES + height / 8 {
                self.set_milestone(steps);
            }
            if !goes_on {
                break;
            }
            if height == 0 {
                // With the floor out of the way, the command finds the input as it would without a record.
                self.lower_floor();
                if !self.is_recording() {
                    break;
                }
            }
            let next = self.next()?;
            if matches!(next.command, Command::Space(_)) {
                self.note(Circumstance::Mode(self.nest.mode()));
            } else if matches!(next.command, Command::Macro { .. })
                && self.is_recording()
                && known.has_any_for(next.token)
                && self.allows_shortcuts()
                && let Some(inner) = known.find(next.token, |inner| inner.holds(next.token, self))
            {
                self.note_all_of(inner);
                inner.take(next.token, self)?;
                continue;
            }
            self.carry_on(next)?;
        }
        Ok(())
    }

    /// Those that pass may still stop the record themselves.
    fn can_record(&self, token: Token, open_groups: usize) -> bool {
        use Action::*;
        match self.table.command(token) {
            _ if token.code == code::DONT_EXPAND => self.input.stack.iter().nth_back(1).is_some_and(|&shielded| {
                self.table.command(shielded).is_expandable() || self.can_record(shielded, open_groups)
            }),
            Command::Relax | Command::Act(AfterGroup | AfterAssignment | IgnoreSpaces | Lowercase | Uppercase) => true,
            Command::Act(BeginGroup) => true,
            Command::LeftBrace(_) => !self.nest.mode().is_math(),
            Command::RightBrace(_) => open_groups > 0 && matches!(self.table.group(), Some(Group::Simple)),
            Command::Act(EndGroup) => open_groups > 0 && matches!(self.table.group(), Some(Group::SemiSimple)),
            Command::Space(_) => self.nest.mode().is_vertical(),
            command => command.is_expandable() || command.is_assignment(),
        }
    }

    fn set_milestone(&mut self, steps: usize) {
        let (recording, Some(journal)) = (&mut self.seat.recording, &self.table.journal) else { return };
        let Milestone { leavings, .. } = &mut recording.milestone;
        leavings.tokens.clear();
        leavings.tokens.extend_from_slice(&self.input.stack[recording.floor + 1..]);
        leavings.opened.clear();
        leavings.opened.extend_from_slice(&self.conditions[recording.condition_floor..]);
        leavings.closed = recording.first_conditions - recording.condition_floor;
        leavings.braces = self.input.braces - recording.first_braces;
        leavings.after_assignment = self.input.after_assignment;
        recording.milestone = Milestone {
            steps,
            taken: recording.taken.len(),
            readings: journal.readings.len(),
            changes: journal.changes.len(),
            circumstances: recording.circumstances.len(),
            font_codes: recording.font_codes.len(),
            places: self.input.places.len(),
            leavings: std::mem::take(leavings),
        };
    }

    #[inline(always)]
    pub(in crate::engine) fn is_recording(&self) -> bool {
        self.table.journal.is_some()
    }

    #[inline(always)]
    pub(in crate::engine) fn stop_recording(&mut self) {
        if self.is_recording() {
            self.close_record();
        }
    }

    #[cold]
    fn close_record(&mut self) {
        self.seat.recording.journal = self.table.journal.take();
        self.input.stack.remove(self.seat.recording.floor);
        self.input.keeps_places = false;
    }

    /// The floor is on top. Lifts the token under it over it, or else ends the record.
    pub(in crate::engine) fn lower_floor(&mut self) {
        let recording = &mut self.seat.recording;
        match self.input.stack.last_chunk_mut::<3>() {
            Some([below, token, floor])
                if token.code >= code::LEFT_BRACES
                    && below.code != code::END_OF_TEMPLATE
                    && recording.taken.len() < MOST_ENTRIES =>
            {
                recording.taken.push(*token);
                recording.floor -= 1;
                std::mem::swap(token, floor);
            }
            _ => self.close_record(),
        }
    }
}
