//! Meanings and registers, and the groups that undo assignments to them (§220-283).

mod groups;
mod journal;
mod kept;
mod names;
mod registers;

use std::rc::Rc;

pub(super) use groups::{Group, MathField};
use groups::{Level, Saved};
pub(super) use journal::{Change, Journal, Need, Reading};
pub(super) use kept::KeptMeanings;
pub use kept::Spare;
pub(super) use names::Names;
pub use registers::{CodeTable, Kind, Register, Shape};
use serde::{Deserialize, Serialize};

use super::command::{Action, Command, Expansion, MathCommand};
use super::primitives;
use super::token::{Token, Tokens, code};
use crate::cause::{CauseId, Traced};
use crate::node::{BoxNode, SharedBox};

/// A value, and the depth of the group in which it was set.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Entry<T> {
    value: T,
    #[serde(skip)]
    level: u8,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Meaning {
    pub command: Command,
    /// A macro's pattern and replacement.
    pub text: Tokens,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Definition {
    pub meaning: Meaning,
    #[serde(skip)]
    level: u8,
    /// This stays with the name, whatever it means.
    #[serde(skip)]
    pub is_watched: bool,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(super) struct Word {
    pub value: i32,
    #[serde(skip)]
    pub cause: CauseId,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Table {
    pub names: Names,
    /// By token code. `drift` must hear of each change.
    pub definitions: Vec<Definition>,
    #[serde(skip)]
    drift: kept::Drift,
    /// Their names' codes and their first meanings.
    primitives: Rc<Vec<(u32, Command)>>,
    /// What an empty line stands for.
    pub par: u32,
    counts: Vec<Entry<Word>>,
    dimens: Vec<Entry<Word>>,
    skips: Vec<Entry<Traced>>,
    mu_skips: Vec<Entry<Traced>>,
    token_lists: Vec<Entry<Tokens>>,
    boxes: Vec<Entry<Option<SharedBox>>>,
    shapes: [Entry<Rc<Vec<i32>>>; 5],
    #[serde(skip)]
    saved: Vec<Saved>,
    #[serde(skip)]
    levels: Vec<Level>,
    /// Present while a shortcut is being recorded.
    #[serde(skip)]
    pub journal: Option<Box<Journal>>,
}

impl From<Command> for Meaning {
    fn from(command: Command) -> Self {
        Self { command, text: Tokens::EMPTY }
    }
}

impl Meaning {
    /// Texts count only if they are one list. That is quick to tell, and one list serves only one command.
    #[inline(always)]
    fn is_copy_of(&self, other: &Self) -> bool {
        std::ptr::eq::<[_]>(&*self.text, &*other.text)
            && (!self.text.is_empty()
                || matches!((self.command, other.command), (Command::Undefined, Command::Undefined))
                || self.command == other.command)
    }
}

impl Definition {
    fn new(command: Command) -> Self {
        Self { meaning: command.into(), level: 0, is_watched: false }
    }
}

impl Table {
    /// As INITEX starts.
    pub fn new() -> Self {
        let definitions = (0..code::NAMES).map(|code| Definition::new(Command::of_character(code))).collect();
        let mut table = Self { definitions, ..Self::default() };
        let named = primitives::all().into_iter().map(|(name, command)| (table.intern(name.as_bytes()), command));
        let named: Vec<_> = named.collect();
        let frozen = [
            (code::FROZEN_RELAX, Command::Relax),
            (code::FROZEN_CR, Command::Act(Action::Cr)),
            (code::FROZEN_END_GROUP, Command::Act(Action::EndGroup)),
            (code::FROZEN_RIGHT, Command::Math(MathCommand::Right)),
            (code::FROZEN_END_TEMPLATE, Command::Expand(Expansion::EndTemplate)),
            (code::FROZEN_END_CELL, Command::Act(Action::EndCell)),
            (code::END_OF_TEXT, Command::Act(Action::EndOfText)),
            (code::FROZEN_PRIMITIVE, Command::Act(Action::Primitive)),
        ];
        for &(code, command) in named.iter().chain(&frozen) {
            table.define(code, command.into(), true);
        }
        table.primitives = Rc::new(named);
        table.par = table.intern(b"par");
        table.set_initial_values();
        table
    }

    #[inline]
    pub fn intern(&mut self, name: &[u8]) -> u32 {
        self.names.find(name).unwrap_or_else(|| self.add_name(name, true))
    }

    /// A name without a meaning that no document can write. One that the last run has left will do.
    pub fn hidden_name(&mut self, name: &[u8]) -> u32 {
        let left = self.names.hidden(name).filter(|&code| self.command(Token::new(code)) == Command::Undefined).last();
        left.unwrap_or_else(|| self.add_name(name, false))
    }

    fn add_name(&mut self, name: &[u8], is_public: bool) -> u32 {
        self.definitions.push(Definition::new(Command::Undefined));
        self.names.add(name, is_public)
    }

    #[inline]
    pub fn command(&self, token: Token) -> Command {
        self.definitions.get(token.code as usize).map_or(Command::Undefined, |it| it.meaning.command)
    }

    /// What a token means, given the command that it was read as, which `\noexpand` may have changed.
    #[inline]
    pub fn meaning(&self, token: Token, command: Command) -> Meaning {
        match command {
            Command::Macro { .. } => self.definitions[token.code as usize].meaning.clone(),
            _ => command.into(),
        }
    }

    #[inline]
    pub fn define(&mut self, code: u32, meaning: Meaning, is_global: bool) {
        self.note_change(|| Change::Meaning(code, meaning.clone(), is_global));
        let level = if is_global { 0 } else { self.level() };
        let Some(definition) = self.definitions.get_mut(code as usize) else { return };
        self.drift.touch(code);
        let old = std::mem::replace(&mut definition.meaning, meaning);
        let old_level = std::mem::replace(&mut definition.level, level);
        if level != 0 && old_level != level {
            self.saved.push(Saved::Meaning(code, old_level, old));
        }
    }

    pub fn set_watched(&mut self, code: u32, is_watched: bool) {
        self.drift.touch(code);
        self.definitions.get_mut(code as usize).into_iter().for_each(|definition| definition.is_watched = is_watched);
    }

    /// What this name meant in INITEX.
    pub fn primitive(&self, code: u32) -> Option<Command> {
        self.primitives.iter().find(|(name, _)| *name == code).map(|(_, command)| *command)
    }

    pub fn name_of_primitive(&self, command: Command) -> Option<u32> {
        self.primitives.iter().find(|(_, known)| *known == command).map(|(name, _)| *name)
    }

    /// Roughly the bytes that it takes, given those of a box.
    pub fn weight(&self, weigh: fn(&BoxNode) -> usize) -> usize {
        let meanings = self.definitions.iter().map(|it| size_of::<Definition>() + it.meaning.text.weight());
        let lists = self.token_lists.iter().map(|entry| entry.value.weight());
        let boxes = self.boxes.iter().filter_map(|entry| entry.value.as_deref()).map(weigh);
        let saved = self.saved.iter().map(|saved| saved.weight(weigh));
        self.names.weight() + meanings.chain(lists).chain(boxes).chain(saved).sum::<usize>()
    }

    /// Whether a table that was read from a format has all that the engine counts on.
    pub fn is_whole(&self) -> bool {
        let end = self.names.end();
        let is_known = |tokens: &Tokens| tokens.iter().all(|token| (code::LEFT_BRACES..end).contains(&token.code));
        let is_sound = |meaning: &Meaning| match meaning.command {
            Command::Macro { pattern, .. } => pattern as usize <= meaning.text.len() && is_known(&meaning.text),
            _ => true,
        };
        self.definitions.len() == end as usize
            && self.has_parameters()
            && self.definitions.iter().all(|definition| is_sound(&definition.meaning))
            && self.token_lists.iter().all(|entry| is_known(&entry.value))
    }
}
