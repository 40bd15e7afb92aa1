//! What a run of commands has read of the table as it first stood, and what it has changed.

use super::{Group, Kind, Meaning, Register, Table};
use crate::engine::command::{BranchEnd, Command};
use crate::engine::token::{Token, Tokens};
use crate::units::Glue;

/// All that matters of a name in a branch that is skipped, in an argument, or in the text of a `\def`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::engine) enum Part {
    None,
    Parameter,
    /// It ends an alignment's entry.
    Tab,
    If,
    EndBranch(BranchEnd),
}

/// How much of a name's meaning is needed. They are sets of bits.
#[derive(Clone, Copy)]
pub(in crate::engine) enum Need {
    Part = 1,
    Existence = 2,
    All = 7,
}

#[derive(Clone)]
pub(in crate::engine) enum Reading {
    Meaning(u32, Meaning),
    Part(u32, Part),
    Existence(u32, bool),
    /// It has no cause.
    Value(Register, Glue),
    Tokens(Register, Tokens),
}

/// The flag says whether an assignment is global.
#[derive(Clone)]
pub(in crate::engine) enum Change {
    Meaning(u32, Meaning, bool),
    Value(Register, Glue, bool),
    Tokens(Register, Tokens, bool),
    BeginGroup(Group),
    EndGroup,
    AfterGroup(Token),
}

/// A kind of register or the names, and an index into it.
type Key = (u8, u32);
const NAMES: u8 = Kind::ALL.len() as u8;

#[derive(Clone, Copy, Default)]
struct State {
    known: u8,
    /// Zero while it has its first value. Otherwise one more than the depth of the group whose end brings that back.
    covered: u8,
}

#[derive(Clone, Default)]
pub(in crate::engine) struct Journal {
    pub readings: Vec<Reading>,
    pub changes: Vec<Change>,
    states: [Vec<State>; NAMES as usize + 1],
    touched: Vec<Key>,
    /// What has been covered in the open groups, and where each group's share begins.
    covered: Vec<Key>,
    groups: Vec<usize>,
}

fn key_of(Register { kind, slot }: Register) -> Key {
    (kind as u8, slot.into())
}

impl Part {
    #[inline]
    fn of(command: Command) -> Self {
        match command {
            Command::Parameter(_) => Self::Parameter,
            Command::If(_) => Self::If,
            Command::EndBranch(end) => Self::EndBranch(end),
            _ if command.ends_entry() => Self::Tab,
            _ => Self::None,
        }
    }
}

impl Reading {
    pub fn text(&self) -> Option<&Tokens> {
        if let Self::Meaning(_, Meaning { text, .. }) | Self::Tokens(_, text) = self { Some(text) } else { None }
    }

    pub fn text_mut(&mut self) -> Option<&mut Tokens> {
        if let Self::Meaning(_, Meaning { text, .. }) | Self::Tokens(_, text) = self { Some(text) } else { None }
    }
}

impl Change {
    pub fn text(&self) -> Option<&Tokens> {
        if let Self::Meaning(_, Meaning { text, .. }, _) | Self::Tokens(_, text, _) = self { Some(text) } else { None }
    }

    pub fn text_mut(&mut self) -> Option<&mut Tokens> {
        if let Self::Meaning(_, Meaning { text, .. }, _) | Self::Tokens(_, text, _) = self { Some(text) } else { None }
    }

    fn target(&self) -> Option<(Key, bool)> {
        match *self {
            Self::Meaning(code, _, is_global) => Some(((NAMES, code), is_global)),
            Self::Value(register, _, is_global) | Self::Tokens(register, _, is_global) => {
                Some((key_of(register), is_global))
            }
            _ => None,
        }
    }
}

impl Journal {
    /// How many groups that began on record are open.
    pub fn depth(&self) -> usize {
        self.groups.len()
    }

    #[inline]
    fn state(&mut self, key @ (table, index): Key) -> &mut State {
        let (states, index) = (&mut self.states[usize::from(table)], index as usize);
        if index >= states.len() {
            states.resize(index + 1024, State::default());
        }
        let state = &mut states[index];
        if state.known | state.covered == 0 {
            self.touched.push(key);
        }
        state
    }

    /// Whether this would tell something new of how the table first stood.
    #[inline]
    fn is_news(&mut self, key: Key, need: Need) -> bool {
        let state = self.state(key);
        let is_news = state.covered == 0 && state.known & need as u8 != need as u8;
        state.known |= if is_news { need as u8 } else { 0 };
        is_news
    }

    #[inline(never)]
    pub(super) fn enter(&mut self, change: Change) {
        if let Some((key, is_global)) = change.target() {
            let depth = 1 + if is_global { 0 } else { self.groups.len() as u8 };
            let state = self.state(key);
            if state.covered == 0 || depth < state.covered {
                state.covered = depth;
                self.covered.extend((depth > 1).then_some(key));
            }
        } else if let Change::BeginGroup(_) = change {
            self.groups.push(self.covered.len());
        } else if let Change::EndGroup = change {
            for (table, index) in self.covered.drain(self.groups.pop().unwrap_or(0)..) {
                let state = &mut self.states[usize::from(table)][index as usize];
                state.covered = if state.covered == 1 { 1 } else { 0 };
            }
        }
        self.changes.push(change);
    }

    fn forget_states(&mut self) {
        for (table, index) in self.touched.drain(..) {
            self.states[usize::from(table)][index as usize] = State::default();
        }
    }

    /// The first so many changes, without those that a group's end or a later assignment undoes.
    pub fn lasting_changes(&mut self, count: usize) -> Vec<Change> {
        self.forget_states();
        let (mut changes, mut lasting) = (std::mem::take(&mut self.changes), Vec::new());
        let (mut closed, mut open) = (0, 1);
        for change in changes.drain(..count).rev() {
            let lasts = match (change.target(), &change) {
                (Some((key, true)), _) => std::mem::replace(&mut self.state(key).known, 1) == 0,
                (Some((key, false)), _) => {
                    closed == 0 && {
                        let state = self.state(key);
                        state.known == 0 && std::mem::replace(&mut state.covered, open) != open
                    }
                }
                (_, Change::EndGroup) => {
                    closed += 1;
                    false
                }
                (_, Change::BeginGroup(_)) if closed > 0 => {
                    closed -= 1;
                    false
                }
                (_, Change::BeginGroup(_)) => {
                    open += 1;
                    true
                }
                _ => closed == 0,
            };
            lasting.extend(lasts.then_some(change));
        }
        self.changes = changes;
        lasting.reverse();
        lasting
    }

    pub fn clear(&mut self) {
        self.forget_states();
        self.readings.clear();
        self.changes.clear();
        self.covered.clear();
        self.groups.clear();
    }
}

impl Table {
    #[inline(always)]
    pub fn note_name(&mut self, token: Token, need: Need) {
        if self.journal.is_some() && token.is_name() {
            self.enter_name(token, need);
        }
    }

    #[inline(never)]
    fn enter_name(&mut self, token @ Token { code, .. }: Token, need: Need) {
        if self.journal.as_mut().is_some_and(|journal| journal.is_news((NAMES, code), need)) {
            let command = self.command(token);
            self.enter_reading(match need {
                Need::Part => Reading::Part(code, Part::of(command)),
                Need::Existence => Reading::Existence(code, command != Command::Undefined),
                Need::All => Reading::Meaning(code, self.meaning(token, command)),
            });
        }
    }

    #[inline(always)]
    pub fn note_register(&mut self, register: impl Into<Register>) {
        if self.journal.is_some() {
            self.enter_register(register.into());
        }
    }

    #[inline(never)]
    fn enter_register(&mut self, register: Register) {
        if self.journal.as_mut().is_some_and(|journal| journal.is_news(key_of(register), Need::All)) {
            self.enter_reading(match register.kind {
                Kind::Toks => Reading::Tokens(register, self.tokens(register)),
                _ => Reading::Value(register, self.get(register).glue),
            });
        }
    }

    /// The reading must hold.
    pub fn note_again(&mut self, reading: &Reading) {
        match *reading {
            Reading::Meaning(code, _) => self.note_name(Token::new(code), Need::All),
            Reading::Part(code, _) => self.note_name(Token::new(code), Need::Part),
            Reading::Existence(code, _) => self.note_name(Token::new(code), Need::Existence),
            Reading::Value(register, _) | Reading::Tokens(register, _) => self.note_register(register),
        }
    }

    fn enter_reading(&mut self, reading: Reading) {
        if let Some(journal) = &mut self.journal {
            journal.readings.push(reading);
        }
    }

    #[inline(always)]
    pub(super) fn note_change(&mut self, change: impl FnOnce() -> Change) {
        if let Some(journal) = &mut self.journal {
            journal.enter(change());
        }
    }

    #[inline]
    pub fn reads_as(&self, reading: &Reading) -> bool {
        match reading {
            Reading::Meaning(code, then) => self.definitions.get(*code as usize).is_some_and(|definition| {
                let now = &definition.meaning;
                now.is_copy_of(then) || now.command == then.command && now.text.is(&then.text)
            }),
            Reading::Part(code, part) => Part::of(self.command(Token::new(*code))) == *part,
            Reading::Existence(code, exists) => {
                matches!(self.command(Token::new(*code)), Command::Undefined) != *exists
            }
            Reading::Value(register, glue) => self.get(*register) == (*glue).into(),
            Reading::Tokens(register, tokens) => self.tokens(*register).is(tokens),
        }
    }

    pub fn redo(&mut self, change: &Change) {
        match *change {
            Change::Meaning(code, ref meaning, is_global) => self.define(code, meaning.clone(), is_global),
            Change::Value(register, glue, is_global) => self.set(register, glue.into(), is_global),
            Change::Tokens(register, ref tokens, is_global) => self.set_tokens(register, tokens.clone(), is_global),
            Change::BeginGroup(group) => self.begin_group(group),
            Change::AfterGroup(token) => self.after_group(token),
            Change::EndGroup => {}
        }
    }
}
