//! What commands tell the record that is being kept of them.

use super::circumstance::{Circumstance, FontCode};
use super::shortcut::Shortcut;
use crate::cause::CauseId;
use crate::engine::Engine;
use crate::engine::input::FIRST_FOREIGN;
use crate::engine::observer::Interest;
use crate::engine::params::Int;
use crate::engine::table::{CodeTable, Register};
use crate::engine::token::{Token, code};

const MOST_CIRCUMSTANCES: usize = 2000;
/// Only so many of the latest are searched for one that comes again.
const RECENT_CIRCUMSTANCES: usize = 32;

impl Engine {
    /// What a shortcut depends on, the record that takes it does too.
    pub(super) fn note_all_of(&mut self, inner: &Shortcut) {
        inner.readings.iter().for_each(|reading| self.table.note_again(reading));
        for &circumstance in &inner.circumstances {
            match circumstance {
                Circumstance::Condition(inside, _) => self.note_closing(inside),
                Circumstance::Lineage(code, _) => self.note_spelling(code),
                Circumstance::FontCode(code) => self.note_font_code(code),
                // It follows from the record's own.
                Circumstance::Setting(_) => {}
                _ => self.note(circumstance),
            }
        }
    }

    #[inline]
    pub(in crate::engine) fn note(&mut self, circumstance: Circumstance) {
        if self.is_recording() {
            self.enter_circumstance(circumstance);
        }
    }

    fn enter_circumstance(&mut self, circumstance: Circumstance) {
        let known = &mut self.seat.recording.circumstances;
        if known.len() >= MOST_CIRCUMSTANCES {
            self.stop_recording();
        } else if !known[known.len().saturating_sub(RECENT_CIRCUMSTANCES)..].contains(&circumstance) {
            known.push(circumstance);
        }
    }

    /// One that the record has set itself is no news.
    pub(in crate::engine) fn note_font_code(&mut self, code: FontCode) {
        if self.is_recording() && self.seat.recording.font_codes.iter().rev().all(|set| set.place != code.place) {
            self.note(Circumstance::FontCode(code));
        }
    }

    pub(in crate::engine) fn set_font_code(
        &mut self,
        code @ FontCode { place: (font, kind, character), value }: FontCode,
    ) {
        if self.seat.recording.font_codes.len() >= MOST_CIRCUMSTANCES {
            self.stop_recording();
        }
        if self.is_recording() {
            self.seat.recording.font_codes.push(code);
        }
        self.fonts.change(font).set_code(kind, character, value);
    }

    /// A conditional is about to be closed, after the so many that lie inside it.
    #[cold]
    pub(in crate::engine) fn note_closing(&mut self, inside: usize) {
        let recording = &mut self.seat.recording;
        if self.conditions.len() - inside == recording.condition_floor {
            let closed = recording.first_conditions - recording.condition_floor;
            recording.condition_floor -= 1;
            self.note(Circumstance::Condition(closed, self.conditions[self.seat.recording.condition_floor]));
        }
    }

    #[inline]
    pub(in crate::engine) fn note_spelling(&mut self, code: u32) {
        self.seat.recording.latest_spelled = self.seat.recording.latest_spelled.max(code);
    }

    #[inline]
    pub(in crate::engine) fn note_printing(&mut self, tokens: &[Token]) {
        if !self.is_recording() {
            return;
        }
        for token in tokens.iter().filter(|token| token.code >= code::SINGLES) {
            self.note_spelling(token.code);
            self.table.note_register(Int::EscapeChar);
            if token.code < code::EMPTY_NAME {
                self.table.note_register(Register::of_code(CodeTable::Cat, token.code as u8));
            }
        }
    }

    /// Of a register's value. One that has a cause concerns the observer.
    #[inline(always)]
    pub(in crate::engine) fn note_value(&mut self, register: Register, cause: CauseId) {
        if cause == CauseId::NONE { self.table.note_register(register) } else { self.stop_recording() }
    }

    /// Says whether the observer can do without an assignment on record, none of whose values has a cause.
    pub(in crate::engine) fn note_assignment(&mut self, target: Token, register: Register) -> bool {
        let interest = self.interest_in(register);
        self.note(Circumstance::Interest(register, interest));
        interest == Interest::Causes || interest == Interest::UsersOwn && target.at >= FIRST_FOREIGN
    }
}
