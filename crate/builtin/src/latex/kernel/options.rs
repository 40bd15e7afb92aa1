//! Lists of options: `a, key=value, key={x,y}`.

use crate::tex::Engine;
use crate::tex::token::{Token, split_outside_braces, strip_braces, trim_spaces};

/// The options of `\documentclass`, which packages see too.
#[derive(Clone, Default)]
pub struct ClassOptions(pub Vec<String>);

pub fn of_class(engine: &mut Engine) -> Vec<String> {
    engine.state::<ClassOptions>().0.clone()
}

pub fn class_has(engine: &mut Engine, option: &str) -> bool {
    engine.state::<ClassOptions>().0.iter().any(|given| given == option)
}

/// Each key with its value, which is empty if it has none.
pub fn parse(engine: &mut Engine, list: &[Token]) -> Vec<(String, Vec<Token>)> {
    let mut options = Vec::new();
    for entry in split_outside_braces(list, ',') {
        let key = split_outside_braces(entry, '=')[0];
        let value = strip_braces(trim_spaces(entry.get(key.len() + 1..).unwrap_or_default()));
        let key = engine.expand_to_text(key);
        if !key.trim().is_empty() {
            options.push((key.trim().into(), value.to_vec()));
        }
    }
    options
}

/// The class's options and then the package's own, without values.
pub fn names(engine: &mut Engine, list: &[Token]) -> Vec<String> {
    let mut names = of_class(engine);
    names.extend(parse(engine, list).into_iter().map(|(key, _)| key));
    names
}

/// Whether a switch such as `key` or `key=false` is on.
pub fn is_on(engine: &mut Engine, value: &[Token]) -> bool {
    !engine.expand_to_text(value).eq_ignore_ascii_case("false")
}

/// Whether `word` is one of the space-separated `words`.
pub fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|own| own == word)
}
