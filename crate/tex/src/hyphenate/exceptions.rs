//! Words whose hyphens are spelled out.

use serde::{Deserialize, Serialize};

use super::{Hyphens, MAX_LETTERS};

/// What `\hyphenation` has listed, sorted by length and then by letters.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exceptions(Vec<(Vec<u8>, Hyphens)>);

impl Exceptions {
    /// A later entry replaces an earlier one.
    pub fn add(&mut self, word_with_hyphens: impl Iterator<Item = u8>, lowercase: &[u8; 256]) {
        let mut letters = Vec::new();
        let mut hyphens = 0;
        for code in word_with_hyphens {
            if code == b'-' {
                hyphens |= 1 << letters.len();
            } else if lowercase[usize::from(code)] != 0 && letters.len() < MAX_LETTERS {
                letters.push(lowercase[usize::from(code)]);
            }
        }
        match self.position(&letters) {
            Ok(index) => self.0[index].1 = hyphens,
            Err(index) => self.0.insert(index, (letters, hyphens)),
        }
    }

    pub(super) fn count(&self) -> usize {
        self.0.len()
    }

    pub fn get(&self, letters: &[u8]) -> Option<Hyphens> {
        self.position(letters).ok().map(|index| self.0[index].1)
    }

    fn position(&self, letters: &[u8]) -> Result<usize, usize> {
        self.0.binary_search_by(|(entry, _)| entry.len().cmp(&letters.len()).then_with(|| entry.iter().cmp(letters)))
    }
}
