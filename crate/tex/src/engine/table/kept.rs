//! The names and meanings of a snapshot. They are megabytes, of which little changes from page to page.

use std::rc::Rc;

use super::names::KeptNames;
use super::{Definition, Names, Table};
use crate::engine::command::Command;

const CHUNK_BYTES: usize = 2048;
const DEFINITIONS_IN_CHUNK: usize = 64;
/// Chunks beyond these share their flags.
const FLAGS: usize = 4096;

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

    pub fn restore(&self, list: &mut Vec<T>) {
        list.clear();
        self.0.iter().for_each(|chunk| list.extend_from_slice(chunk));
    }
}

type DefinitionChunks = Rc<[Rc<[Definition]>]>;

pub(in crate::engine) struct KeptMeanings {
    names: Rc<KeptNames>,
    definitions: DefinitionChunks,
}

/// How the definitions may differ from the snapshot that was last made or restored. It spares looking at the others.
#[derive(Clone)]
pub(super) struct Drift {
    base: DefinitionChunks,
    is_touched: Box<[bool; FLAGS]>,
}

/// The names and meanings of a run that is over. Correcting them is much quicker than making them anew.
#[derive(Default)]
pub struct Spare {
    names: Names,
    definitions: Vec<Definition>,
    drift: Drift,
}

impl Default for Drift {
    fn default() -> Self {
        Self::since(Rc::default())
    }
}

impl Drift {
    fn since(base: DefinitionChunks) -> Self {
        Self { base, is_touched: Box::new([false; _]) }
    }

    #[inline(always)]
    pub fn touch(&mut self, code: u32) {
        self.is_touched[code as usize / DEFINITIONS_IN_CHUNK % FLAGS] = true;
    }

    /// The chunk with this index, as far as it went, if nothing in it has changed since.
    fn untouched(&self, index: usize) -> Option<&Rc<[Definition]>> {
        self.base.get(index).filter(|_| !self.is_touched[index % FLAGS])
    }
}

impl PartialEq for Definition {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.meaning.is_copy_of(&other.meaning) && (self.level, self.is_watched) == (other.level, other.is_watched)
    }
}

impl Table {
    pub fn keep_meanings(&mut self, earlier: Option<&KeptMeanings>) -> KeptMeanings {
        let share = |(index, chunk): (usize, &[Definition])| {
            let untouched = self.drift.untouched(index).filter(|known| known.len() == chunk.len());
            let known = untouched.or_else(|| self.drift.base.get(index).filter(|known| ***known == *chunk));
            known.cloned().unwrap_or_else(|| chunk.into())
        };
        let definitions: Rc<[_]> = self.definitions.chunks(DEFINITIONS_IN_CHUNK).enumerate().map(share).collect();
        self.drift = Drift::since(definitions.clone());
        KeptMeanings { names: self.names.keep(earlier.map(|kept| &kept.names)), definitions }
    }

    pub fn take_meanings(&mut self) -> Spare {
        use std::mem::take;
        Spare { names: take(&mut self.names), definitions: take(&mut self.definitions), drift: take(&mut self.drift) }
    }

    pub fn put_meanings(&mut self, spare: Spare) {
        (self.names, self.definitions, self.drift) = (spare.names, spare.definitions, spare.drift);
    }

    /// Names that the last run met late keep their codes, without meanings. So its shortcuts serve in the next.
    pub fn restore_meanings(&mut self, kept: &KeptMeanings, spare: Spare) {
        self.put_meanings(spare);
        if !kept.names.are_most_of(&self.names) {
            kept.names.restore(&mut self.names);
        }
        let (end, undefined) = (self.names.end() as usize, Definition::new(Command::Undefined));
        self.definitions.resize(end, undefined.clone());
        for (index, own) in self.definitions.chunks_mut(DEFINITIONS_IN_CHUNK).enumerate() {
            let wanted = kept.definitions.get(index);
            if self.drift.untouched(index).zip(wanted).is_some_and(|(known, wanted)| Rc::ptr_eq(known, wanted)) {
                continue;
            }
            let wanted = wanted.into_iter().flat_map(|chunk| chunk.iter()).chain(std::iter::repeat(&undefined));
            own.iter_mut().zip(wanted).filter(|(own, wanted)| *own != *wanted).for_each(|(own, it)| *own = it.clone());
        }
        self.drift = Drift::since(kept.definitions.clone());
    }
}
