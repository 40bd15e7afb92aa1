//! The names and meanings of a snapshot. They are megabytes, of which little changes from page to page.

use std::rc::Rc;

use super::names::KeptNames;
use super::{Definition, Names, Table};
use crate::engine::command::Command;

const CHUNK_BYTES: usize = 2048;

/// A copy of a list, in chunks that it shares with an earlier copy wherever they are equal.
pub(super) struct Chunks<T>(Vec<Rc<[T]>>);

impl<T: Clone + PartialEq> Chunks<T> {
    pub fn of(list: &[T], earlier: Option<&Self>) -> Self {
        let share = |(index, chunk): (usize, &[T])| match earlier.and_then(|earlier| earlier.0.get(index)) {
            Some(known) if **known == *chunk => known.clone(),
            _ => chunk.into(),
        };
        Self(list.chunks(CHUNK_BYTES / size_of::<T>()).enumerate().map(share).collect())
    }

    /// Leaves alone what `list` already has right, as most is if it served a run like this one.
    pub fn restore(&self, list: &mut Vec<T>) {
        let (size, length) = (CHUNK_BYTES / size_of::<T>(), self.0.iter().map(|chunk| chunk.len()).sum());
        list.truncate(length);
        if list.len() < length {
            list.truncate(list.len() / size * size);
            // A run goes on adding names.
            list.reserve_exact(length + 16 * size - list.len());
        }
        for (own, kept) in list.chunks_mut(size).zip(&self.0) {
            if *own != **kept {
                own.clone_from_slice(kept);
            }
        }
        self.0.iter().skip(list.len().div_ceil(size)).for_each(|chunk| list.extend_from_slice(chunk));
    }
}

pub(in crate::engine) struct KeptMeanings {
    names: KeptNames,
    definitions: Chunks<Definition>,
}

/// The names and meanings of a run that is over. Correcting them is much quicker than making them anew.
#[derive(Default)]
pub struct Spare {
    names: Names,
    definitions: Vec<Definition>,
}

impl PartialEq for Definition {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.meaning.is_copy_of(&other.meaning) && (self.level, self.is_watched) == (other.level, other.is_watched)
    }
}

impl Table {
    pub fn keep_meanings(&self, earlier: Option<&KeptMeanings>) -> KeptMeanings {
        KeptMeanings {
            names: self.names.keep(earlier.map(|kept| &kept.names)),
            definitions: Chunks::of(&self.definitions, earlier.map(|kept| &kept.definitions)),
        }
    }

    pub fn take_meanings(&mut self) -> Spare {
        let (names, definitions) = (std::mem::take(&mut self.names), std::mem::take(&mut self.definitions));
        Spare { names, definitions }
    }

    pub fn put_meanings(&mut self, spare: Spare) {
        (self.names, self.definitions) = (spare.names, spare.definitions);
    }

    /// Names that the last run met late keep their codes, without meanings. So its shortcuts serve in the next.
    pub fn restore_meanings(&mut self, kept: &KeptMeanings, spare: Spare) {
        self.put_meanings(spare);
        if !kept.names.are_most_of(&self.names) {
            kept.names.restore(&mut self.names);
        }
        kept.definitions.restore(&mut self.definitions);
        self.definitions.resize(self.names.end() as usize, Definition::new(Command::Undefined));
    }
}
