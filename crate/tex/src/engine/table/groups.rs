//! The save stack (§268).

use std::rc::Rc;

use super::{Change, Entry, Meaning, Shape, Table, Word};
use crate::cause::Traced;
use crate::engine::boxes::BoxTarget;
use crate::engine::command::BoxSource;
use crate::engine::token::{Token, Tokens};
use crate::node::{BoxNode, SharedBox};
use crate::pack::Size;

/// Why a group began, with what its end needs to know.
#[derive(Clone, Copy, Debug)]
pub(in crate::engine) enum Group {
    Simple,
    SemiSimple,
    /// The marks and insertions of an `\hbox` may move out to the vertical list around it.
    Box {
        source: BoxSource,
        size: Size,
        target: BoxTarget,
        lets_migrate: bool,
    },
    VCenter(Size),
    Insert(u8),
    Adjust {
        is_before: bool,
    },
    Output,
    Align,
    NoAlign,
    /// With the index of the part that is being read.
    Discretionary(u8),
    MathChoice(u8),
    Math(MathField),
    Formula,
    EquationNumber {
        is_left: bool,
    },
    Fence,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::engine) enum MathField {
    Nucleus,
    Superscript,
    Subscript,
}

#[derive(Clone)]
pub(super) struct Level {
    group: Group,
    /// The height of the save stack when it began.
    base: usize,
}

#[derive(Clone)]
pub(super) enum Saved {
    Meaning(u32, u8, Meaning),
    Count(u16, Entry<Word>),
    Dimen(u16, Entry<Word>),
    Skip(u16, Entry<Traced>),
    MuSkip(u16, Entry<Traced>),
    Tokens(u16, Entry<Tokens>),
    Box(u16, Entry<Option<SharedBox>>),
    Shape(Shape, Entry<Rc<Vec<i32>>>),
    AfterGroup(Token),
}

impl Group {
    /// `\currentgrouptype`.
    pub fn number(self) -> i32 {
        match self {
            Self::Simple => 1,
            Self::Box { source: BoxSource::VBox, .. } => 4,
            Self::Box { source: BoxSource::VTop, .. } => 5,
            Self::Box { lets_migrate, .. } => 2 + i32::from(lets_migrate),
            Self::Align => 6,
            Self::NoAlign => 7,
            Self::Output => 8,
            Self::Math(_) => 9,
            Self::Discretionary(_) => 10,
            Self::Insert(_) | Self::Adjust { .. } => 11,
            Self::VCenter(_) => 12,
            Self::MathChoice(_) => 13,
            Self::SemiSimple => 14,
            Self::Formula | Self::EquationNumber { .. } => 15,
            Self::Fence => 16,
        }
    }
}

impl Saved {
    pub(super) fn weight(&self, weigh: fn(&BoxNode) -> usize) -> usize {
        size_of::<Self>()
            + match self {
                Self::Meaning(_, _, meaning) => meaning.text.weight(),
                Self::Tokens(_, entry) => entry.value.weight(),
                Self::Box(_, entry) => entry.value.as_deref().map_or(0, weigh),
                Self::Shape(_, entry) => 4 * entry.value.len(),
                _ => 0,
            }
    }
}

/// What was set globally stays (§283).
#[inline]
fn restore<T>(entry: &mut Entry<T>, old: Entry<T>) {
    if entry.level != 0 {
        *entry = old;
    }
}

impl Table {
    /// How many groups are open.
    #[inline]
    pub fn level(&self) -> u8 {
        self.levels.len() as u8
    }

    pub fn group(&self) -> Option<Group> {
        self.levels.last().map(|level| level.group)
    }

    pub fn saved_count(&self) -> usize {
        self.saved.len()
    }

    #[inline]
    pub fn begin_group(&mut self, group: Group) {
        self.note_change(|| Change::BeginGroup(group));
        self.levels.push(Level { group, base: self.saved.len() });
    }

    pub fn after_group(&mut self, token: Token) {
        self.note_change(|| Change::AfterGroup(token));
        if !self.levels.is_empty() {
            self.saved.push(Saved::AfterGroup(token));
        }
    }

    /// Hands over the tokens of `\aftergroup`, the last one first.
    #[inline]
    pub fn end_group(&mut self, mut put_back: impl FnMut(Token)) {
        self.note_change(|| Change::EndGroup);
        let Some(Level { base, .. }) = self.levels.pop() else { return };
        while self.saved.len() > base
            && let Some(saved) = self.saved.pop()
        {
            match saved {
                Saved::Meaning(code, level, meaning) => {
                    let definition = &mut self.definitions[code as usize];
                    if definition.level != 0 {
                        self.drift.touch(code);
                        (definition.level, definition.meaning) = (level, meaning);
                    }
                }
                Saved::Count(slot, old) => restore(&mut self.counts[usize::from(slot)], old),
                Saved::Dimen(slot, old) => restore(&mut self.dimens[usize::from(slot)], old),
                Saved::Skip(slot, old) => restore(&mut self.skips[usize::from(slot)], old),
                Saved::MuSkip(slot, old) => restore(&mut self.mu_skips[usize::from(slot)], old),
                Saved::Tokens(slot, old) => restore(&mut self.token_lists[usize::from(slot)], old),
                Saved::Box(number, old) => restore(&mut self.boxes[usize::from(number)], old),
                Saved::Shape(shape, old) => restore(&mut self.shapes[shape as usize], old),
                Saved::AfterGroup(token) => put_back(token),
            }
        }
    }
}
