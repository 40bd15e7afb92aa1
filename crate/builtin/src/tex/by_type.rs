//! A few values, one for each of some types. Commands ask for them so often that a search would show.

use std::any::TypeId;
use std::cell::Cell;
use std::hash::{Hash, Hasher};

const HINTS: usize = 256;

#[derive(Clone)]
pub(super) struct ByType<T> {
    entries: Vec<(TypeId, T)>,
    /// By the type's hash: where its entry was last found.
    hints: [Cell<u8>; HINTS],
}

/// A type's id is a hash already.
struct Bits(u8);

impl Hasher for Bits {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0 ^= bytes.first().unwrap_or(&0);
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

impl<T> ByType<T> {
    pub fn new() -> Self {
        Self { entries: Vec::new(), hints: [const { Cell::new(0) }; _] }
    }

    #[inline]
    fn index_of(&self, id: TypeId) -> Option<usize> {
        let mut bits = Bits(0);
        id.hash(&mut bits);
        let hint = &self.hints[usize::from(bits.0)];
        if self.entries.get(usize::from(hint.get())).is_some_and(|(own, _)| *own == id) {
            return Some(hint.get().into());
        }
        self.entries.iter().position(|(own, _)| *own == id).inspect(|&index| hint.set(index as u8))
    }

    #[inline]
    pub fn get(&self, id: TypeId) -> Option<&T> {
        self.index_of(id).map(|index| &self.entries[index].1)
    }

    #[inline]
    pub fn get_or_insert(&mut self, id: TypeId, make: impl FnOnce() -> T) -> &mut T {
        match self.index_of(id) {
            Some(index) => &mut self.entries[index].1,
            None => &mut self.entries.push_mut((id, make())).1,
        }
    }
}
