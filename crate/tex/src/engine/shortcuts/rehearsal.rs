//! Shortcuts for a passage that is set again and again, as the page in view is while a slider moves.
//!
//! Here nothing need recur within a run. So all is recorded, and each record runs on for as long as it can.

use super::shortcut::{Shortcut, UsersParts};
use super::sites::mixed;
use crate::engine::input::{FIRST_FOREIGN, Shift};
use crate::engine::token::Token;

const CUE_BITS: u32 = 14;
/// So many of the tokens that follow a call tell it from others of the same macro.
const TOKENS_OF_A_CUE: usize = 8;
const MOST_AT_A_CUE: usize = 24;
const MOST_BYTES: usize = 16 << 20;
/// A shortcut that so many runs have not taken belongs to another passage, or to a value that has gone.
const IDLE_RUNS: u32 = 3;
const MOST_DOUBTS: u8 = 6;

struct Entry {
    shortcut: Shortcut,
    /// The last run that made or took it.
    run: u32,
    has_served: bool,
    users_parts: UsersParts,
    bytes: usize,
}

#[derive(Default)]
struct Cue {
    entries: Vec<Entry>,
    /// Each record that was of no use doubles the runs that go by without one.
    doubts: u8,
    records_from: u32,
}

#[derive(Default)]
pub(super) struct Rehearsal {
    cues: Vec<Cue>,
    run: u32,
    bytes: usize,
}

/// The user's tokens move with each edit, so only their codes count.
#[inline]
pub(super) fn cue_of(name: Token, input: &[Token]) -> usize {
    let word = |token: &Token| token.code ^ token.at.saturating_sub(FIRST_FOREIGN).rotate_left(14);
    let following = &input[input.len().saturating_sub(TOKENS_OF_A_CUE)..];
    (following.iter().map(word).fold(mixed(0, word(&name)), mixed) >> (32 - CUE_BITS)) as usize
}

impl Cue {
    fn doubt(&mut self, run: u32) {
        self.doubts = (self.doubts + 1).min(MOST_DOUBTS);
        self.records_from = run + (1 << self.doubts);
    }
}

impl Rehearsal {
    pub fn begin_run(&mut self, shift: Option<&Shift>) {
        self.cues.resize_with(1 << CUE_BITS, Cue::default);
        (self.run, self.bytes) = (self.run + 1, 0);
        for cue in self.cues.iter_mut().filter(|cue| !cue.entries.is_empty()) {
            let dropped = cue.entries.extract_if(.., |entry| entry.run + IDLE_RUNS < self.run);
            if dropped.filter(|entry| !entry.has_served).count() > 0 && cue.entries.iter().all(|it| !it.has_served) {
                cue.doubt(self.run);
            }
            for entry in &mut cue.entries {
                shift.into_iter().for_each(|shift| entry.shortcut.shift(&mut entry.users_parts, shift));
                self.bytes += entry.bytes;
            }
        }
    }

    #[inline]
    pub fn find(&mut self, cue: usize, holds: impl Fn(&Shortcut) -> bool) -> Option<&Shortcut> {
        let cue = self.cues.get_mut(cue)?;
        let entry = cue.entries.iter_mut().rfind(|entry| holds(&entry.shortcut))?;
        (entry.run, entry.has_served, cue.doubts) = (self.run, true, 0);
        Some(&entry.shortcut)
    }

    pub fn wants_record(&self, cue: usize) -> bool {
        let has_room = |cue: &Cue| cue.records_from <= self.run && cue.entries.len() < MOST_AT_A_CUE;
        self.bytes < MOST_BYTES && self.cues.get(cue).is_some_and(has_room)
    }

    pub fn learn(&mut self, cue: usize, shortcut: Option<Shortcut>) {
        let cue = &mut self.cues[cue];
        let Some(shortcut) = shortcut else { return cue.doubt(self.run) };
        let (bytes, users_parts) = (shortcut.weight(), shortcut.users_parts());
        self.bytes += bytes;
        cue.entries.push(Entry { shortcut, run: self.run, has_served: false, users_parts, bytes });
    }
}
