//! The test documents with tokens deleted, swapped and repeated.

use crate::trial::{documents, try_all};

const MUTANTS: usize = 10_000;
/// Longer documents repeat themselves.
const MOST_BYTES: usize = 4000;

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }
}

/// Commands and other characters; but a run of plain words is one, so that mistakes fall where they matter.
fn tokens(mut source: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = source.chars().next() {
        let rest = &source[first.len_utf8()..];
        let more = match first {
            '\\' => rest.bytes().take_while(u8::is_ascii_alphabetic).count(),
            'a'..='z' | 'A'..='Z' => {
                rest.bytes().take_while(|byte| byte.is_ascii_alphabetic() || *byte == b' ').count()
            }
            _ => 0,
        };
        let (token, later) = source.split_at(first.len_utf8() + more);
        tokens.push(token);
        source = later;
    }
    tokens
}

fn mutant(source: &str, random: &mut Random) -> String {
    let mut tokens = tokens(source);
    for _ in 0..1 << random.below(5) {
        let (one, other) = (random.below(tokens.len()), random.below(tokens.len()));
        let neighbour = (one + 1).min(tokens.len() - 1);
        match random.below(4) {
            0 => tokens[one] = "",
            1 => tokens.swap(one, neighbour),
            2 => tokens.swap(one, other),
            _ => tokens.insert(one, tokens[other]),
        }
    }
    tokens.concat()
}

#[test]
fn deletions_and_swaps_of_tokens() {
    let mut documents = documents();
    documents.retain(|document| document.len() <= MOST_BYTES);
    try_all(MUTANTS, |seed| mutant(&documents[seed % documents.len()], &mut Random(seed as u64)));
}
