//! What some patterns have said of the latest words. Most words of a text have come before.

use std::cell::Cell;

use super::Hyphens;

const SLOT_BITS: u32 = 12;
const LONGEST_WORD: usize = 16;

/// A word's letters, none of which is zero, and its hyphens.
pub struct Recent(Vec<Cell<(u128, Hyphens)>>);

impl Default for Recent {
    fn default() -> Self {
        Self(vec![Cell::default(); 1 << SLOT_BITS])
    }
}

impl Recent {
    #[inline]
    pub fn hyphens(&self, lowercase: &[u8], find: impl FnOnce() -> Hyphens) -> Hyphens {
        let word = lowercase.iter().fold(0, |word: u128, &letter| word << 8 | u128::from(letter));
        let hash = (word as u64 ^ (word >> 61) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let slot = &self.0[(hash >> (64 - SLOT_BITS)) as usize];
        if lowercase.len() > LONGEST_WORD {
            return find();
        } else if slot.get().0 != word {
            slot.set((word, find()));
        }
        slot.get().1
    }
}
