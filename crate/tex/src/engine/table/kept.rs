//! The names and meanings of a snapshot. They are megabytes, of which little changes from page to page.

use std::rc::Rc;

use super::names::KeptNames;
use super::{Definition, Table};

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

    /// It has room to grow, since a run goes on adding names.
    pub fn to_vec(&self) -> Vec<T> {
        let mut list = Vec::with_capacity((self.0.len() + 16) * (CHUNK_BYTES / size_of::<T>()));
        self.0.iter().for_each(|chunk| list.extend_from_slice(chunk));
        list
    }
}

pub(in crate::engine) struct KeptMeanings {
    names: KeptNames,
    definitions: Chunks<Definition>,
}

/// Texts count as equal only if they are one list, which is quick to tell.
impl PartialEq for Definition {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq::<[_]>(&*self.meaning.text, &*other.meaning.text)
            && (self.meaning.command, self.level, self.is_watched)
                == (other.meaning.command, other.level, other.is_watched)
    }
}

impl Table {
    pub fn keep_meanings(&self, earlier: Option<&KeptMeanings>) -> KeptMeanings {
        KeptMeanings {
            names: self.names.keep(earlier.map(|kept| &kept.names)),
            definitions: Chunks::of(&self.definitions, earlier.map(|kept| &kept.definitions)),
        }
    }

    pub fn restore_meanings(&mut self, kept: &KeptMeanings) {
        (self.names, self.definitions) = (kept.names.restore(), kept.definitions.to_vec());
    }
}
