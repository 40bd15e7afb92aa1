//! Fonts with random ligatures and kerns, of the kinds that few real fonts have.

use crate::grammar::Random;

const CHARACTERS: &[u8] = b",-.abcdefghijkl";
const LAST: u8 = b'l';
const LIGATURE_KINDS: [u8; 8] = [0, 1, 2, 3, 5, 6, 7, 11];
const STOP: u8 = 128;
const KERN: u8 = 128;
const BOUNDARY: u8 = 255;

/// So many sixty-fourths of the design size.
fn length(amount: i32) -> [u8; 4] {
    (amount << 14).to_be_bytes()
}

/// A ligature's result comes after both of its characters in the alphabet, so that no program loops.
fn program(left: u8, boundary: Option<u8>, random: &mut Random) -> Vec<[u8; 4]> {
    let mut steps = Vec::new();
    for _ in 0..random.between(1, 6) {
        let right = boundary.filter(|_| random.between(0, 5) == 0).unwrap_or_else(|| random.pick(CHARACTERS));
        let least = left.max(if right > LAST { 0 } else { right }).max(b'a' - 1) + 1;
        steps.push(match least <= LAST && random.between(0, 2) > 0 {
            true => [0, right, random.pick(&LIGATURE_KINDS), random.between(least.into(), LAST.into()) as u8],
            false => [0, right, KERN, random.between(0, 2) as u8],
        });
    }
    steps.last_mut().unwrap()[0] = STOP;
    steps
}

pub fn tfm(random: &mut Random) -> Vec<u8> {
    // The font lacks z.
    let boundary = random.pick(&[None, Some(b'z'), Some(b'z'), Some(b'.')]);
    let mut steps: Vec<_> = boundary.map(|code| [BOUNDARY, code, 0, 0]).into_iter().collect();
    let mut characters = vec![[0; 4]; usize::from(LAST - CHARACTERS[0]) + 1];
    for &code in CHARACTERS {
        characters[usize::from(code - CHARACTERS[0])] = [1 + code % 3, 16, (code % 2) << 2 | 1, steps.len() as u8];
        steps.extend(program(code, boundary, random));
    }
    if random.between(0, 2) > 0 {
        let start = steps.len() as u8;
        steps.extend(program(0, None, random));
        steps.push([BOUNDARY, 0, 0, start]);
    }
    let lengths = |amounts: &[i32]| amounts.iter().copied().map(length).collect::<Vec<_>>();
    let (header, sizes) = (lengths(&[0, 640]), [&[0, 25, 32, 41][..], &[0, 30], &[0], &[0, 3]].map(lengths));
    let rest = [steps, lengths(&[-3, 0, 5]), Vec::new(), lengths(&[0, 20, 10, 6, 28, 64, 7])];
    let counts = sizes.iter().chain(&rest).map(Vec::len);
    let total = 6 + header.len() + characters.len() + counts.clone().sum::<usize>();
    let counts = [total, header.len(), CHARACTERS[0].into(), LAST.into()].into_iter().chain(counts);
    let words = [&header, &characters].into_iter().chain(&sizes).chain(&rest).flatten().flatten().copied();
    counts.flat_map(|count| (count as u16).to_be_bytes()).chain(words).collect()
}
