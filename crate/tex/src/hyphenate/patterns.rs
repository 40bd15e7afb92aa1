//! Liang's patterns for one language (§919-923, §960-965).

use std::cell::OnceCell;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Hyphens, MAX_LETTERS, Recent};
use crate::bytes::Bytes;

/// Stands for the edge of a word, as a full stop does in `\patterns`.
const EDGE: u8 = 0;

/// A pattern's letters, and its digits as pairs of a place and a value. Place `n` follows `n` letters.
type Table = BTreeMap<Vec<u8>, Vec<u8>>;

/// The patterns in alphabetical order, a column at a time. That compresses well, and a language costs
/// nothing until its first word.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Patterns {
    /// How many letters each has in common with the one before.
    shared: Bytes,
    /// How many more it has, and what they are.
    added: Bytes,
    letters: Bytes,
    /// For each, the number of bytes that its digits take, and then those.
    digits: Bytes,
    #[serde(skip)]
    trie: OnceCell<Trie>,
}

struct Trie {
    nodes: Vec<TrieNode>,
    /// For each first letter, the first of the top nodes whose letter is not lower.
    starts: [u32; 256],
    recent: Recent,
}

/// A node's children follow it directly.
struct TrieNode {
    letter: u8,
    /// The first node that does not descend from it.
    end: u32,
    /// An index into `Patterns::digits`, or one past them all.
    digits: u32,
}

impl Patterns {
    /// These patterns and those of `text`, and the first fault in them.
    pub fn with(&self, text: &[u8], lowercase: &[u8; 256]) -> (Self, Result<(), &'static str>) {
        let (mut table, mut result) = (self.table(), Ok(()));
        for word in text.split(|&code| code == b' ') {
            let (letters, digits) = parse(word, lowercase, &mut result);
            if !letters.is_empty() && table.insert(letters, digits).is_some_and(|earlier| !earlier.is_empty()) {
                result = result.and(Err("Duplicate pattern"));
            }
        }
        (Self::pack(&table), result)
    }

    fn pack(table: &Table) -> Self {
        let [mut shared, mut added, mut letters, mut digits] = [const { Vec::new() }; 4];
        let mut previous: &[u8] = &[];
        for (word, values) in table {
            let common = word.iter().zip(previous).take_while(|(new, old)| new == old).count();
            shared.push(common as u8);
            added.push((word.len() - common) as u8);
            letters.extend(&word[common..]);
            digits.push(values.len() as u8);
            digits.extend(values);
            previous = word;
        }
        let [shared, added, letters, digits] = [shared, added, letters, digits].map(|bytes| Bytes(bytes.into()));
        Self { shared, added, letters, digits, trie: OnceCell::new() }
    }

    /// For each pattern: how many letters it shares, its others, and where its digits are.
    fn entries(&self) -> impl Iterator<Item = (usize, &[u8], usize)> {
        let (mut letters, mut next_digits) = (&self.letters[..], 0);
        self.shared.iter().zip(self.added.iter()).map_while(move |(&shared, &added)| {
            let digits = next_digits;
            next_digits += 1 + self.digits_at(digits).len();
            Some((shared.into(), letters.split_off(..usize::from(added))?, digits))
        })
    }

    fn digits_at(&self, index: usize) -> &[u8] {
        let digits = self.digits.get(index..).and_then(<[u8]>::split_first);
        digits.and_then(|(&length, rest)| rest.get(..length.into())).unwrap_or_default()
    }

    fn table(&self) -> Table {
        let mut word = Vec::new();
        let spell = |(shared, letters, digits)| {
            word.truncate(shared);
            word.extend_from_slice(letters);
            (word.clone(), self.digits_at(digits).to_vec())
        };
        self.entries().map(spell).collect()
    }

    fn link(&self) -> Trie {
        let total = self.letters.len();
        let (mut nodes, mut path): (Vec<TrieNode>, Vec<usize>) = (Vec::with_capacity(total), Vec::new());
        for (shared, letters, digits) in self.entries() {
            for closed in path.drain(shared.min(path.len())..) {
                nodes[closed].end = nodes.len() as u32;
            }
            for (index, &letter) in letters.iter().enumerate() {
                let digits = if index + 1 == letters.len() { digits as u32 } else { u32::MAX };
                path.push(nodes.len());
                nodes.push(TrieNode { letter, end: total as u32, digits });
            }
        }
        let mut index = 0;
        let starts = std::array::from_fn(|letter| {
            while let Some(node) = nodes.get(index as usize).filter(|node| usize::from(node.letter) < letter) {
                index = node.end;
            }
            index
        });
        Trie { nodes, starts, recent: Recent::default() }
    }

    pub fn hyphens(&self, lowercase: &[u8]) -> Hyphens {
        let trie = self.trie.get_or_init(|| self.link());
        trie.recent.hyphens(lowercase, || self.apply(trie, lowercase))
    }

    fn apply(&self, Trie { nodes: trie, starts, .. }: &Trie, lowercase: &[u8]) -> Hyphens {
        let mut padded = [EDGE; MAX_LETTERS + 2];
        padded[1..=lowercase.len()].copy_from_slice(lowercase);
        let padded = &padded[..lowercase.len() + 2];
        // Index `n` is the place after `n` letters of the padded word.
        let mut values = [0; MAX_LETTERS + 3];
        for start in 0..padded.len() {
            let (mut index, mut end) = (starts[usize::from(padded[start])] as usize, trie.len());
            for &letter in &padded[start..] {
                while index < end && trie[index].letter < letter {
                    index = trie[index].end as usize;
                }
                let Some(node) = trie[..end].get(index).filter(|node| node.letter == letter) else { break };
                for &[place, digit] in self.digits_at(node.digits as usize).as_chunks().0 {
                    if let Some(value) = values.get_mut(start + usize::from(place)) {
                        *value = digit.max(*value);
                    }
                }
                (index, end) = (index + 1, end.min(node.end as usize));
            }
        }
        values[1..=lowercase.len()].iter().rev().fold(0, |hyphens, value| hyphens << 1 | Hyphens::from(value & 1))
    }
}

/// One pattern's letters and digits (§962).
fn parse(word: &[u8], lowercase: &[u8; 256], result: &mut Result<(), &'static str>) -> (Vec<u8>, Vec<u8>) {
    let (mut letters, mut digits, mut follows_digit) = (Vec::new(), Vec::new(), false);
    for &code in word {
        if letters.len() == MAX_LETTERS {
            break;
        }
        follows_digit = code.is_ascii_digit() && !follows_digit;
        if follows_digit {
            digits.extend([letters.len() as u8, code - b'0'].into_iter().filter(|_| code != b'0'));
            continue;
        }
        if code != b'.' && lowercase[usize::from(code)] == 0 {
            *result = result.and(Err("Nonletter"));
        }
        letters.push(if code == b'.' { EDGE } else { lowercase[usize::from(code)] });
    }
    (letters, digits)
}
