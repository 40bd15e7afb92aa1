//! The accented letters that LaTeX reads, as Unicode composes them.
//!
//! A library's tables of all Unicode would not fit in an element's download, so one only checks these.

/// A combining mark, the letters that take it, and the characters that result.
const COMPOSITIONS: [(char, &str, &str); 15] = [
    ('\u{300}', "AEIOUaeiouYy", "ÀÈÌÒÙàèìòùỲỳ"),
    ('\u{301}', "AEIOUYaeiouyCcLlNnRrSsZzGgKk", "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǴǵḰḱ"),
    ('\u{302}', "AEIOUaeiouCcGgHhJjSsWwYyZz", "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑ"),
    ('\u{303}', "ANOanoIiUu", "ÃÑÕãñõĨĩŨũ"),
    ('\u{304}', "AaEeIiOoUuÆæYyGg", "ĀāĒēĪīŌōŪūǢǣȲȳḠḡ"),
    ('\u{306}', "AaEeGgIiOoUu", "ĂăĔĕĞğĬĭŎŏŬŭ"),
    ('\u{307}', "CcEeGgIZzBbFfnYy", "ĊċĖėĠġİŻżḂḃḞḟṅẎẏ"),
    ('\u{308}', "AEIOUaeiouyY", "ÄËÏÖÜäëïöüÿŸ"),
    ('\u{30a}', "AaUu", "ÅåŮů"),
    ('\u{30b}', "OoUu", "ŐőŰű"),
    ('\u{30c}', "CcDdEeLlNnRrSsTtZzAaIiOoUuGgKkj", "ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǦǧǨǩǰ"),
    ('\u{323}', "dhlmnrst", "ḍḥḷṃṇṛṣṭ"),
    ('\u{326}', "SsTt", "ȘșȚț"),
    ('\u{327}', "CcGgKkLlNnRrSsTt", "ÇçĢģĶķĻļŅņŖŗŞşŢţ"),
    ('\u{328}', "AaEeIiUuOo", "ĄąĘęĮįŲųǪǫ"),
];

pub fn compose(base: char, mark: char) -> Option<char> {
    let (_, bases, composed) = COMPOSITIONS.iter().find(|row| row.0 == mark)?;
    counterpart(base, bases, composed)
}

/// The base letter and the combining mark.
pub fn decompose(letter: char) -> Option<(char, char)> {
    COMPOSITIONS.iter().find_map(|&(mark, bases, composed)| Some((counterpart(letter, composed, bases)?, mark)))
}

fn counterpart(wanted: char, keys: &str, values: &str) -> Option<char> {
    keys.chars().zip(values.chars()).find(|pair| pair.0 == wanted).map(|pair| pair.1)
}

#[test]
fn unicode_composes_them_so() {
    for (mark, bases, composed) in COMPOSITIONS {
        let wanted = bases.chars().map(|base| unicode_normalization::char::compose(base, mark));
        assert_eq!(wanted.collect::<Option<String>>().as_deref(), Some(composed));
    }
}
