//! The option `sizes`: values that depend on the font size, as in `<-10>2pt<10->4pt`.

use super::key_list::split_at;
use super::{store, stored};
use crate::latex::fonts;
use crate::tex::Engine;
use crate::tex::token::{Token, strip_braces, text_tokens};
use crate::units::Scaled;

pub const OPEN: Token = Token::other('<');
pub const CLOSE: Token = Token::other('>');

pub fn install(engine: &mut Engine) {
    engine.command("SetEnumitemSize", |engine| {
        let (name, command) = (engine.text_argument(), engine.argument());
        let points = text_tokens(&size_after(engine, &command).decimal());
        engine.global();
        store(engine, "size", &name, &points);
    });
}

fn size_after(engine: &mut Engine, command: &[Token]) -> Scaled {
    engine.group(|engine| {
        engine.run(command);
        fonts::size(engine)
    })
}

/// A number of points or the name of a size; zero if it is left out.
fn bound(engine: &mut Engine, tokens: &[Token]) -> Scaled {
    let name = engine.expand_to_text(tokens);
    let own = stored(engine, "size", &name);
    let suffix = match name.as_str() {
        "script" | "footnote" | "normal" if own.is_none() => "size",
        "tiny" | "small" | "large" | "Large" | "LARGE" | "huge" | "Huge" if own.is_none() => "",
        _ => {
            let length = engine.fill("0#1pt", &[own.as_deref().unwrap_or(tokens)]);
            return engine.evaluate_dimen(&length);
        }
    };
    let command = engine.token(&format!("{name}{suffix}"));
    size_after(engine, &[command])
}

/// The value for the current size: the last that names it, else that of the last range that holds it, else what
/// stands before the first `<`.
pub fn choose<'a>(engine: &mut Engine, mut rest: &'a [Token]) -> &'a [Token] {
    let size = fonts::size(engine);
    let (mut by_range, mut by_size) = (None, None);
    // Several conditions in a row share the value after the last.
    let (mut is_in_range, mut is_named) = (true, false);
    for index in 0.. {
        let next = split_at(rest, &[OPEN]);
        let value = next.map_or(rest, |(value, _)| value);
        if !value.is_empty() || index == 0 {
            by_range = std::mem::take(&mut is_in_range).then_some(value).or(by_range);
            by_size = std::mem::take(&mut is_named).then_some(value).or(by_size);
        }
        let Some((condition, after)) = next.and_then(|(_, after)| split_at(after, &[CLOSE])) else { break };
        rest = after;
        if let Some((from, to)) = split_at(condition, &[Token::other('-')]) {
            let (from, to) = (bound(engine, from), bound(engine, to));
            is_in_range |= from <= size && (size < to || to.is_zero());
        } else {
            is_named |= bound(engine, condition) == size;
        }
    }
    strip_braces(by_size.or(by_range).unwrap_or(&[]))
}
