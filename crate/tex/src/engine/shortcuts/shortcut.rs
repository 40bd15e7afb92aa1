//! One recorded run of commands: what it depends on, and what it leaves.

use std::cell::Cell;

use crate::engine::expand::Condition;
use crate::engine::nest::Mode;
use crate::engine::observer::Interest;
use crate::engine::table::{Change, Reading, Register};
use crate::engine::token::Token;
use crate::engine::{Engine, Run};
use crate::node::FontId;
use crate::units::Scaled;

/// What was found outside the table.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::engine) enum Circumstance {
    Mode(Mode),
    Par(u32),
    /// A conditional that was closed, and how many lay inside it.
    Condition(usize, Condition),
    FontParam(FontId, usize, Scaled),
    HyphenChar(FontId, i32),
    Interest(Register, Interest),
    /// Of the latest name whose spelling counted.
    Lineage(u32, Option<u64>),
}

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
    /// The user's tokens that were carried out.
    pub places: Vec<Token>,
    pub leavings: Leavings,
    pub steps: usize,
    /// The reading that last failed, which is likely to fail next.
    pub suspect: Cell<usize>,
}

impl Shortcut {
    /// Whether the commands would do just the same now.
    pub fn holds(&self, name: Token, engine: &Engine) -> bool {
        let (stack, table) = (&engine.input.stack, &engine.table);
        let is_next = self.taken.len() <= stack.len() && self.taken.iter().zip(stack.iter().rev()).all(|(a, b)| a == b);
        if name.code != self.name || !is_next || !table.reads_as(&self.readings[self.suspect.get()]) {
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
        engine.spend(self.cost())
    }

    /// In steps, of checking it and taking it.
    pub fn cost(&self) -> usize {
        8 + self.readings.len() / 2 + self.changes.len() + (self.taken.len() + self.leavings.tokens.len()) / 8
    }

    /// Roughly the bytes that it keeps in use.
    pub fn weight(&self) -> usize {
        let made = self.changes.iter().map(|change| match change {
            Change::Meaning(_, meaning, _) => meaning.text.len(),
            Change::Tokens(_, tokens, _) => tokens.len(),
            _ => 0,
        });
        let found = self.readings.iter().map(|reading| match reading {
            Reading::Meaning(_, meaning) => meaning.text.weight(),
            Reading::Tokens(_, tokens) => tokens.weight(),
            _ => 0,
        });
        let tokens = made.sum::<usize>() + self.taken.len() + self.places.len() + self.leavings.tokens.len();
        let lists = size_of_val(&*self.readings) + size_of_val(&*self.changes) + size_of_val(&*self.circumstances);
        size_of::<Self>() + lists + found.sum::<usize>() + tokens * size_of::<Token>()
    }
}

impl Circumstance {
    fn holds(self, engine: &Engine) -> bool {
        let font = |id: FontId| engine.fonts.all().get(usize::from(id.0));
        match self {
            Self::Mode(mode) => engine.nest.mode() == mode,
            Self::Par(code) => engine.table.par == code,
            Self::Condition(inner, condition) => engine.conditions.iter().nth_back(inner) == Some(&condition),
            Self::FontParam(id, number, value) => {
                font(id).is_some_and(|font| number <= font.param_count() && font.param(number) == value)
            }
            Self::HyphenChar(id, character) => font(id).is_some_and(|font| font.hyphen_char == character),
            Self::Interest(register, interest) => engine.interest_in(register) == interest,
            Self::Lineage(code, lineage) => engine.table.names.lineage(code) == lineage,
        }
    }
}
