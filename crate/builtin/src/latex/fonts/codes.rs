//! The cases of characters, which follow the T1 encoding, and the space after punctuation.

use crate::tex::{CodeTable, Engine};

const PUNCTUATION: [(u8, i32); 6] =
    [(b'.', 3000), (b'?', 3000), (b'!', 3000), (b':', 2000), (b';', 1500), (b',', 1250)];

/// Code and capital of the letters outside the pattern: dotless i and j, İ and đ.
const IRREGULAR: [[u8; 2]; 4] = [[25, b'I'], [26, b'J'], [157, 157], [158, 208]];

pub fn install(e: &mut Engine) {
    let pairs = (128..=156).chain(192..=223).flat_map(|upper| [upper, upper + 32].map(|code| [code, upper]));
    for [code, upper] in pairs.chain(IRREGULAR) {
        e.set_code(CodeTable::Uppercase, code, upper.into());
    }
    e.commands(&[
        ("frenchspacing", |e| space_punctuation(e, |_| 1000)),
        ("nonfrenchspacing", |e| space_punctuation(e, |factor| factor)),
    ]);
    e.define("normalsfcodes", "");
}

fn space_punctuation(e: &mut Engine, choose: fn(i32) -> i32) {
    for (mark, factor) in PUNCTUATION {
        e.set_code(CodeTable::SpaceFactor, mark, choose(factor));
    }
}

pub fn fix_normal_spacing(e: &mut Engine) {
    if e.body_of("normalsfcodes").is_empty() {
        let is_french = e.code(CodeTable::SpaceFactor, b'.') == 1000;
        e.alias("normalsfcodes", if is_french { "frenchspacing" } else { "nonfrenchspacing" });
    }
}

/// The AMS packages' `\frenchspacing`, whose factors just above the normal one let them still see punctuation.
pub fn redefine_french_spacing(e: &mut Engine) {
    e.command("frenchspacing", |e| {
        (1001..).zip(b",;:!?.").for_each(|(factor, &mark)| e.set_code(CodeTable::SpaceFactor, mark, factor));
    });
}
