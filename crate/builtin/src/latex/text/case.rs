//! `\MakeUppercase` and `\MakeLowercase`.

use crate::source::{compose, decompose};
use crate::tex::Engine;
use crate::tex::token::{Catcode, Kind, Token, braced};

/// Letters without an accent, small and capital, as characters and as commands.
const CHARACTERS: [&str; 2] = ["æœøłĳðđŋþǆǉǌ", "ÆŒØŁĲÐĐŊÞǄǇǊ"];
const COMMANDS: [&str; 2] = ["ae oe o l ij dh dj ng th ss aa", "AE OE O L IJ DH DJ NG TH SS AA"];

/// Small letters whose capitals belong to others.
const ONE_WAY: [(char, &str); 7] =
    [('ß', "SS"), ('ı', "I"), ('ﬀ', "FF"), ('ﬁ', "FI"), ('ﬂ', "FL"), ('ﬃ', "FFI"), ('ﬄ', "FFL")];

/// Their argument is a name or is to be left alone.
const EXEMPT: [&str; 7] = ["label", "ref", "cite", "begin", "end", "ensuremath", "NoCaseChange"];

pub fn install(e: &mut Engine) {
    e.commands(&[
        ("MakeUppercase", |e| change_case(e, true, usize::MAX)),
        ("MakeLowercase", |e| change_case(e, false, usize::MAX)),
        ("MakeTitlecase", |e| change_case(e, true, 1)),
        ("NoCaseChange", |e| {
            let text = e.argument();
            e.push_tokens(&text);
        }),
    ]);
}

/// Gives the first `count` letters one case. The rest, and formulas, stay as they are.
fn change_case(e: &mut Engine, to_upper: bool, mut count: usize) {
    e.optional_argument();
    let text = e.argument();
    let mut text = e.expand_fully(&text).into_iter();
    e.spend(20 * text.len());
    let (mut result, mut in_formula) = (Vec::new(), false);
    while let Some(token) = text.next().filter(|_| !e.is_stopped()) {
        in_formula ^= token.has_catcode(Catcode::MathShift) || e.is_named(token, "(") || e.is_named(token, ")");
        if in_formula || count == 0 {
            result.push(token);
        } else if EXEMPT.iter().any(|name| e.is_named(token, name)) {
            result.push(token);
            let mut depth = 0;
            for token in text.by_ref() {
                result.push(token);
                depth += token.nesting();
                if depth <= 0 && token.nesting() < 0 {
                    break;
                }
            }
        } else {
            convert(e, token, to_upper, &mut result);
            let is_letter = token.has_catcode(Catcode::Letter) || token.as_char().is_some_and(|own| !own.is_ascii());
            count = count.saturating_sub(is_letter.into());
        }
    }
    e.push_tokens(&braced(&result));
}

fn convert(e: &mut Engine, token: Token, to_upper: bool, result: &mut Vec<Token>) {
    let (from, to) = if to_upper { (0, 1) } else { (1, 0) };
    let letter = |character| Kind::Char(character, Catcode::Letter);
    if to_upper && let Some((_, capitals)) = ONE_WAY.iter().find(|row| token.is(row.0)) {
        return result.extend(capitals.chars().map(|own| Token { kind: letter(own), ..token }));
    }
    let kind = match token.kind {
        Kind::Char(character, catcode) => {
            let plain = |own: char| {
                let pair = CHARACTERS[from].chars().zip(CHARACTERS[to].chars()).find(|pair| pair.0 == own);
                pair.map_or(if to_upper { own.to_ascii_uppercase() } else { own.to_ascii_lowercase() }, |pair| pair.1)
            };
            let accented = decompose(character).and_then(|(base, mark)| compose(plain(base), mark));
            Kind::Char(accented.unwrap_or(plain(character)), catcode)
        }
        Kind::Cs(cs) => match e.symbols.name(cs) {
            "i" if to_upper => letter('I'),
            "j" if to_upper => letter('J'),
            name => match COMMANDS[from].split(' ').zip(COMMANDS[to].split(' ')).find(|pair| pair.0 == name) {
                Some((_, other)) => e.token(other).kind,
                None => token.kind,
            },
        },
        Kind::Parameter(_) => token.kind,
    };
    result.push(Token { kind, ..token });
}
