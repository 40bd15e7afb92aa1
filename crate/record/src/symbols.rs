//! Interned names of control sequences.

use crate::trace::Cs;

/// Starts the name of an active character. No control sequence can, since the lexer never yields it.
const ACTIVE_PREFIX: char = '\u{ffff}';
const VACANT: u32 = u32::MAX;
/// A slot holds a name's number in so many bits, and above them part of its hash. The limits allow far fewer names.
const NUMBER_BITS: u32 = 25;
const NUMBER: u32 = (1 << NUMBER_BITS) - 1;

/// An open-addressing table over one string, so that cloning it for each run is three copies.
#[derive(Debug)]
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

/// A run's first new name should not move all the others again.
impl Clone for Symbols {
    fn clone(&self) -> Self {
        let (mut text, mut ends) =
            (String::with_capacity(self.text.len() + 1024), Vec::with_capacity(self.ends.len() + 64));
        text.push_str(&self.text);
        ends.extend_from_slice(&self.ends);
        Self { text, ends, slots: self.slots.clone() }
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
        None => {
            let byte = |at: usize| name.get(at).map_or(0, |&byte| u64::from(byte));
            [byte(0) << 8 | byte(1), byte(2)]
        }
    }
}

#[inline]
fn hash(name: &[u8], [first, last]: [u64; 2]) -> u32 {
    let mix = |sum: u64, word: u64| (sum.rotate_left(26) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let between = if name.len() > 16 { name[8..].as_chunks().0 } else { &[] };
    let between = between.iter().fold(name.len() as u64, |sum, &word| mix(sum, u64::from_le_bytes(word)));
    (mix(mix(between, first), last) >> 32) as u32
}

impl Symbols {
    pub fn count(&self) -> usize {
        self.ends.len() - 1
    }

    pub fn bytes(&self) -> usize {
        self.text.len()
    }

    /// The name's number, or else the vacant slot where it belongs, and what that would hold besides a number.
    fn search(&self, name: &[u8]) -> Result<Cs, (usize, u32)> {
        let (own_ends, mask) = (ends(name), self.slots.len() - 1);
        let hash = hash(name, own_ends);
        let (mut slot, tag) = ((hash & NUMBER) as usize, hash & !NUMBER);
        loop {
            let held = self.slots[slot & mask];
            if held == VACANT {
                return Err((slot & mask, tag));
            }
            if held & !NUMBER == tag {
                let other = &self.text.as_bytes()[self.range(Cs(held & NUMBER))];
                // Most names are too short to repay a call of `memcmp`.
                if other.len() == name.len() && ends(other) == own_ends && (name.len() <= 16 || other == name) {
                    return Ok(Cs(held & NUMBER));
                }
            }
            slot += 1;
        }
    }

    pub fn find(&self, name: &str) -> Option<Cs> {
        self.search(name.as_bytes()).ok()
    }

    #[inline]
    pub fn intern(&mut self, name: &str) -> Cs {
        self.search(name.as_bytes()).unwrap_or_else(|vacancy| self.add(name, vacancy))
    }

    #[cold]
    fn add(&mut self, name: &str, (slot, tag): (usize, u32)) -> Cs {
        let cs = Cs(self.count() as u32);
        self.text.push_str(name);
        self.ends.push(self.text.len() as u32);
        self.slots[slot] = tag | cs.0;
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
            if let Err((slot, tag)) = self.search(&self.text.as_bytes()[self.range(Cs(id))]) {
                self.slots[slot] = tag | id;
            }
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
