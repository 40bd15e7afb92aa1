//! The names of control sequences (§256), in flat arrays that a format holds as they are.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::kept::Chunks;
use crate::engine::token::code;

const FROZEN: [&str; (code::NAMES - code::FROZEN_RELAX) as usize] = [
    "relax",
    "cr",
    "endgroup",
    "right",
    "endtemplate",
    "endtemplate",
    "endwrite",
    "inaccessible",
    "pdfprimitive",
    "undefined",
];

const MOST_HIDDEN_SEARCHED: usize = 500;

/// Every byte, so that a name of one character can be lent out.
static BYTES: [u8; 256] = {
    let (mut bytes, mut index) = ([0; 256], 0);
    while index < 256 {
        bytes[index] = index as u8;
        index += 1;
    }
    bytes
};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Names {
    letters: Vec<u8>,
    /// Where each name ends in `letters`, and whether a document can write it.
    ends: Vec<(u32, bool)>,
    /// A hash and a code, or zeros, with linear probing. Less than half are in use.
    #[serde(skip)]
    slots: Vec<(u32, u32)>,
    /// For each name that the format lacks, a hash of all such names up to it.
    #[serde(skip)]
    lineages: Vec<u64>,
    #[serde(skip)]
    hidden: Vec<u32>,
}

pub(super) struct KeptNames {
    letters: Chunks<u8>,
    ends: Chunks<(u32, bool)>,
    slots: Chunks<(u32, u32)>,
    lineages: Chunks<u64>,
    hidden: Chunks<u32>,
    /// The highest code, and its lineage.
    last: (u32, Option<u64>),
}

impl KeptNames {
    pub fn restore(&self, names: &mut Names) {
        self.letters.restore(&mut names.letters);
        self.ends.restore(&mut names.ends);
        self.slots.restore(&mut names.slots);
        self.lineages.restore(&mut names.lineages);
        self.hidden.restore(&mut names.hidden);
    }

    /// Whether `names` are these, and not many more.
    pub fn are_most_of(&self, names: &Names) -> bool {
        let (code, lineage) = self.last;
        (code + 1..code + code / 2).contains(&names.end()) && names.lineage(code) == lineage
    }
}

#[inline]
fn hash(name: &[u8]) -> u32 {
    (long_hash(name, 0) >> 32) as u32
}

#[inline]
fn long_hash(name: &[u8], seed: u64) -> u64 {
    const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix = |hash: u64, word: u64| (hash.rotate_left(26) ^ word).wrapping_mul(MIXER);
    let (words, rest) = name.as_chunks::<8>();
    let last = match name.last_chunk::<8>() {
        Some(&word) => u64::from_le_bytes(word),
        None => rest.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    };
    let start = words.iter().fold(seed ^ name.len() as u64, |hash, &word| mix(hash, u64::from_le_bytes(word)));
    mix(start, last)
}

impl Names {
    /// One more than the highest code.
    pub fn end(&self) -> u32 {
        code::NAMES + self.ends.len() as u32
    }

    pub(super) fn keep(&self, earlier: Option<&Rc<KeptNames>>) -> Rc<KeptNames> {
        let last = (self.end() - 1, self.lineage(self.end() - 1));
        if let Some(same) = earlier.filter(|kept| kept.last == last) {
            return same.clone();
        }
        Rc::new(KeptNames {
            letters: Chunks::of(&self.letters, earlier.map(|kept| &kept.letters)),
            ends: Chunks::of(&self.ends, earlier.map(|kept| &kept.ends)),
            slots: Chunks::of(&self.slots, earlier.map(|kept| &kept.slots)),
            lineages: Chunks::of(&self.lineages, earlier.map(|kept| &kept.lineages)),
            hidden: Chunks::of(&self.hidden, earlier.map(|kept| &kept.hidden)),
            last,
        })
    }

    /// Runs from one format agree on this only if they spell all codes up to this one alike.
    pub fn lineage(&self, code: u32) -> Option<u64> {
        let first = self.end() - self.lineages.len() as u32;
        code.checked_sub(first).map_or(Some(0), |index| self.lineages.get(index as usize).copied())
    }

    pub fn weight(&self) -> usize {
        self.letters.len() + 8 * (self.ends.len() + self.slots.len() + self.lineages.len())
    }

    /// Without the escape character.
    #[inline]
    pub fn spelling(&self, code: u32) -> &[u8] {
        match code {
            code::NAMES.. => {
                let index = (code - code::NAMES) as usize;
                let end = |index: usize| self.ends.get(index).map_or(0, |(end, _)| *end as usize);
                self.letters.get(end(index.wrapping_sub(1))..end(index)).unwrap_or_default()
            }
            code::FROZEN_RELAX.. => FROZEN[(code - code::FROZEN_RELAX) as usize].as_bytes(),
            code::EMPTY_NAME => &[],
            _ => std::slice::from_ref(&BYTES[code as usize & 255]),
        }
    }

    #[inline]
    pub fn find(&self, name: &[u8]) -> Option<u32> {
        match *name {
            [] => return Some(code::EMPTY_NAME),
            [only] => return Some(code::SINGLES + u32::from(only)),
            _ => {}
        }
        let (hash, mask) = (hash(name), self.slots.len().checked_sub(1)?);
        let mut index = hash as usize;
        loop {
            match self.slots[index & mask] {
                (_, 0) => return None,
                (known, code) if known == hash && self.spelling(code) == name => return Some(code),
                _ => index += 1,
            }
        }
    }

    /// The codes of the names with this spelling that the format lacks and no document can write.
    pub fn hidden(&self, name: &[u8]) -> impl Iterator<Item = u32> {
        self.hidden.iter().rev().take(MOST_HIDDEN_SEARCHED).copied().filter(move |&code| self.spelling(code) == name)
    }

    /// `find` will give the new code only if it `is_public`.
    pub fn add(&mut self, name: &[u8], is_public: bool) -> u32 {
        let code = self.end();
        self.letters.extend_from_slice(name);
        self.ends.push((self.letters.len() as u32, is_public));
        self.lineages.push(long_hash(name, self.lineages.last().copied().unwrap_or(1)) ^ u64::from(is_public));
        self.hidden.extend((!is_public).then_some(code));
        if self.ends.len() * 2 > self.slots.len() {
            self.index();
        } else if is_public {
            self.enter(hash(name), code);
        }
        code
    }

    pub fn index(&mut self) {
        self.slots = vec![(0, 0); (self.ends.len() * 3).next_power_of_two().max(1024)];
        for (code, index) in (code::NAMES..).zip(0..self.ends.len()) {
            if self.ends[index].1 {
                self.enter(hash(self.spelling(code)), code);
            }
        }
    }

    fn enter(&mut self, hash: u32, code: u32) {
        let (mut index, mask) = (hash as usize, self.slots.len() - 1);
        while self.slots[index & mask].1 != 0 {
            index += 1;
        }
        self.slots[index & mask] = (hash, code);
    }
}
