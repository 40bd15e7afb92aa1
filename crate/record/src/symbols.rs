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

fn hash(name: &str) -> usize {
    let (words, rest) = name.as_bytes().as_chunks::<4>();
    let mix = |sum: u32, word: u32| (sum.rotate_left(13) ^ word).wrapping_mul(0x9e37_79b9);
    let last = rest.iter().fold(0, |word, &byte| word << 8 | u32::from(byte));
    (words.iter().fold(mix(0, last), |sum, word| mix(sum, u32::from_le_bytes(*word))) >> 12) as usize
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
        // Names are too short to repay a call of `memcmp`.
        let is_it = |known: &[u8]| known.len() == name.len() && known.iter().zip(name.bytes()).all(|(&a, b)| a == b);
        while self.slots[slot] != VACANT && !is_it(&self.text.as_bytes()[self.range(Cs(self.slots[slot]))]) {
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
