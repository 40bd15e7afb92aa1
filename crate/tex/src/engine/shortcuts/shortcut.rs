//! One recorded run of commands: what it depends on, and what it leaves.

use std::cell::Cell;

use super::circumstance::{Circumstance, FontCode};
use crate::engine::condition::Condition;
use crate::engine::input::{FIRST_FOREIGN, Shift};
use crate::engine::table::{Change, Reading};
use crate::engine::token::{Token, Tokens, code};
use crate::engine::{Engine, Run};

/// The input and the conditionals after the run, as far as it has touched them.
#[derive(Clone, Default)]
pub(super) struct Leavings {
    pub tokens: Vec<Token>,
    pub closed: usize,
    pub opened: Vec<Condition>,
    pub braces: i32,
    pub after_assignment: Option<Token>,
}

pub(super) struct Shortcut {
    /// The macro that begins it, and all that it takes from the input after that, in the order of reading.
    pub name: u32,
    pub taken: Vec<Token>,
    pub readings: Vec<Reading>,
    pub circumstances: Vec<Circumstance>,
    pub changes: Vec<Change>,
    pub font_codes: Vec<FontCode>,
    /// The user's tokens that were carried out.
    pub places: Vec<Token>,
    pub leavings: Leavings,
    pub steps: usize,
    /// The reading that last failed, which is likely to fail next.
    pub suspect: Cell<usize>,
}

/// Where a shortcut has tokens that the user wrote. Most have none, and the others few.
pub(super) struct UsersParts {
    last_place: Option<u32>,
    readings: Vec<usize>,
    changes: Vec<usize>,
}

impl Shortcut {
    /// Whether the commands would do just the same now.
    pub fn holds(&self, name: Token, engine: &Engine) -> bool {
        let (stack, table) = (&engine.input.stack, &engine.table);
        let Some((rest, next)) = stack.split_at_checked(stack.len().wrapping_sub(self.taken.len())) else {
            return false;
        };
        if name.code != self.name
            || !self.taken.iter().zip(next.iter().rev()).all(|(then, now)| then == now)
            || rest.last().is_some_and(|token| token.code == code::END_OF_TEMPLATE)
            || !table.reads_as(&self.readings[self.suspect.get()])
        {
            return false;
        }
        match self.readings.iter().position(|reading| !table.reads_as(reading)) {
            Some(index) => {
                self.suspect.set(index);
                false
            }
            None => self.circumstances.iter().all(|circumstance| circumstance.holds(engine)),
        }
    }

    pub fn take(&self, name: Token, engine: &mut Engine) -> Run {
        let (input, leavings) = (&mut engine.input, &self.leavings);
        input.stack.truncate(input.stack.len() - self.taken.len());
        input.stack.extend_from_slice(&leavings.tokens);
        (input.braces, input.after_assignment) = (input.braces + leavings.braces, leavings.after_assignment);
        [name].iter().chain(&self.places).for_each(|&token| input.note_place(token));
        engine.conditions.truncate(engine.conditions.len() - leavings.closed);
        engine.conditions.extend_from_slice(&leavings.opened);
        self.changes.iter().for_each(|change| engine.table.redo(change));
        self.font_codes.iter().for_each(|&code| engine.set_font_code(code));
        engine.spend(self.cost())
    }

    /// In steps, of checking it and taking it.
    pub fn cost(&self) -> usize {
        let (checks, changes) =
            (self.readings.len() + self.circumstances.len(), self.changes.len() + self.font_codes.len());
        6 + checks / 2 + changes + (self.taken.len() + self.leavings.tokens.len()) / 8
    }

    pub fn users_parts(&self) -> UsersParts {
        let last_in = |text: &[Token]| text.iter().map(|token| token.at).filter(|&at| at < FIRST_FOREIGN).max();
        let mut last_place = last_in(&self.taken).max(last_in(&self.leavings.tokens)).max(last_in(&self.places));
        let mut is_users = |text: Option<&Tokens>| {
            let last = text.and_then(|text| last_in(text));
            last_place = last_place.max(last);
            last.is_some()
        };
        let readings = (0..self.readings.len()).filter(|&index| is_users(self.readings[index].text())).collect();
        let changes = (0..self.changes.len()).filter(|&index| is_users(self.changes[index].text())).collect();
        UsersParts { last_place, readings, changes }
    }

    /// Commands only copy the places of tokens. So a shortcut holds for any others, if all its parts have those.
    pub fn shift(&mut self, parts: &mut UsersParts, shift: &Shift) {
        let Some(last_place) = parts.last_place.as_mut().filter(|last| **last >= shift.range.start) else { return };
        *last_place = shift.of(*last_place);
        let moved = |token: &Token| Token { at: shift.of(token.at), ..*token };
        let after_groups = self.changes.iter_mut().filter_map(|change| match change {
            Change::AfterGroup(token) => Some(token),
            _ => None,
        });
        let Leavings { tokens, after_assignment, .. } = &mut self.leavings;
        let loose = self.taken.iter_mut().chain(&mut self.places).chain(tokens).chain(after_assignment);
        loose.chain(after_groups).for_each(|token| *token = moved(token));
        let move_text = |text: Option<&mut Tokens>| {
            if let Some(text) = text.filter(|text| text.iter().any(|token| shift.range.contains(&token.at))) {
                *text = Tokens::from(&Vec::from_iter(text.iter().map(moved))[..]);
            }
        };
        parts.readings.iter().for_each(|&index| move_text(self.readings[index].text_mut()));
        parts.changes.iter().for_each(|&index| move_text(self.changes[index].text_mut()));
    }

    /// Roughly the bytes that it keeps in use.
    pub fn weight(&self) -> usize {
        let made = self.changes.iter().filter_map(Change::text).map(|text| text.len());
        let found = self.readings.iter().filter_map(Reading::text).map(Tokens::weight);
        let tokens = made.sum::<usize>() + self.taken.len() + self.places.len() + self.leavings.tokens.len();
        let lists = size_of_val(&*self.readings) + size_of_val(&*self.changes) + size_of_val(&*self.circumstances);
        size_of::<Self>() + size_of_val(&*self.font_codes) + lists + found.sum::<usize>() + tokens * size_of::<Token>()
    }
}
