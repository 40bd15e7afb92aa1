//! Interned names of control sequences.

use crate::trace::Cs;

/// Starts the name of an active character. No control sequence can, since the lexer never yields it.
const ACTIVE_PREFIX: char = '\u{ffff}';
const VACANT: u32 = u32::MAX;

/// An open-addressing table over one string, so that cloning it for each run is three copies.
#[derive(Clone, Debug)]
pub struct Symbols {
    text: String,
    ends: Vec<u32>,
    slots: Vec<u32>,
}

impl Default for Symbols {
    fn default() -> Self {
        Self { text: String::new(), ends: vec![0], slots: vec![VACANT; 4096] }
    }
}

/// The first and the last bytes, which overlap in a short name and are all of one of up to sixteen.
#[inline]
fn ends(name: &[u8]) -> [u64; 2] {
    if let Some((&first, &last)) = name.first_chunk().zip(name.last_chunk()) {
        return [first, last].map(u64::from_le_bytes);
    }
    match name.first_chunk().zip(name.last_chunk()) {
        Some((&first, &last)) => [first, last].map(|bytes| u32::from_le_bytes(bytes).into()),
        None => [name.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)), 0],
    }
}

#[inline]
fn hash(name: &str) -> usize {
    let mix = |sum: u64, word: u64| (sum.rotate_left(26) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let ([first, last], (words, _)) = (ends(name.as_bytes()), name.as_bytes().as_chunks());
    let between = words.iter().skip(1).fold(name.len() as u64, |sum, &word| mix(sum, u64::from_le_bytes(word)));
    (mix(mix(between, first), last) >> 40) as usize
}

/// Most names are too short to repay a call of `memcmp`.
#[inline]
fn is_same(one: &[u8], other: &[u8]) -> bool {
    one.len() == other.len() && ends(one) == ends(other) && (one.len() <= 16 || one == other)
}

impl Symbols {
    pub fn count(&self) -> usize {
        self.ends.len() - 1
    }

    pub fn bytes(&self) -> usize {
        self.text.len()
    }

    /// The slot that holds `name`, or the vacant one where it belongs.
    fn slot(&self, name: &str) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = hash(name) & mask;
        while self.slots[slot] != VACANT
            && !is_same(&self.text.as_bytes()[self.range(Cs(self.slots[slot]))], name.as_bytes())
        {
            slot = (slot + 1) & mask;
        }
        slot
    }

    pub fn find(&self, name: &str) -> Option<Cs> {
        Some(self.slots[self.slot(name)]).filter(|&id| id != VACANT).map(Cs)
    }

    pub fn intern(&mut self, name: &str) -> Cs {
        let slot = self.slot(name);
        if self.slots[slot] != VACANT {
            return Cs(self.slots[slot]);
        }
        let cs = Cs(self.count() as u32);
        self.text.push_str(name);
        self.ends.push(self.text.len() as u32);
        self.slots[slot] = cs.0;
        if self.count() * 2 > self.slots.len() {
            self.grow();
        }
        cs
    }

    /// This table's number for a name of another's.
    pub fn adopt(&mut self, cs: Cs, from: &Self) -> Cs {
        self.intern(&from.text[from.range(cs)])
    }

    fn grow(&mut self) {
        self.slots = vec![VACANT; self.slots.len() * 2];
        for id in 0..self.count() as u32 {
            let slot = self.slot(&self.text[self.range(Cs(id))]);
            self.slots[slot] = id;
        }
    }

    pub fn intern_active(&mut self, character: char) -> Cs {
        self.intern(&String::from_iter([ACTIVE_PREFIX, character]))
    }

    fn range(&self, cs: Cs) -> std::ops::Range<usize> {
        self.ends[cs.0 as usize] as usize..self.ends[cs.0 as usize + 1] as usize
    }

    /// The name without its backslash; an active character is its own name.
    pub fn name(&self, cs: Cs) -> &str {
        self.text[self.range(cs)].trim_start_matches(ACTIVE_PREFIX)
    }

    pub fn is_active(&self, cs: Cs) -> bool {
        self.text[self.range(cs)].starts_with(ACTIVE_PREFIX)
    }

    /// As the user would type it.
    pub fn written(&self, cs: Cs) -> String {
        format!("{}{}", if self.is_active(cs) { "" } else { "\\" }, self.name(cs))
    }
}
