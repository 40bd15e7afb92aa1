//! Dots that choose their height and their spacing by what follows.

use crate::latex::math::composites::{CENTERED_DOT, LOW_DOT, append_dots};
use crate::latex::math::spaces::{Width, append_space};
use crate::tex::math::math_commands;
use crate::tex::token::Catcode;
use crate::tex::{Engine, GroupKind, Meaning};

/// The commands, other than single characters, before which dots are centred.
const JOINING: &str = "implies impliedby And iff doteq mapsto longmapsto hookrightarrow hookleftarrow longrightarrow \
    longleftarrow longleftrightarrow Longrightarrow Longleftarrow Longleftrightarrow dashrightarrow dashleftarrow Join";
const INTEGRALS: &str = "int oint iint iiint iiiint idotsint";
const CLOSING: &str = "} rbrack rbrace rangle rceil rfloor rgroup rmoustache right bigr Bigr biggr Biggr";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Next {
    Comma,
    /// A full stop or semicolon.
    Stop,
    Operator,
    Integral,
    Closing,
    Other,
}

pub fn install(engine: &mut Engine) {
    ["DOTSB", "DOTSI", "DOTSX"].into_iter().for_each(|name| engine.alias(name, "relax"));
    engine.command("dots", |e| if e.mode().is_math() { automatic(e) } else { e.push_tex(r"\textellipsis") });
    math_commands(
        engine,
        &[
            ("cdots", |e| spaced(e, CENTERED_DOT, &[Next::Comma, Next::Stop, Next::Closing])),
            ("dotso", |e| spaced(e, LOW_DOT, &[Next::Comma, Next::Stop, Next::Closing])),
            ("dotsc", |e| spaced(e, LOW_DOT, &[Next::Stop, Next::Closing])),
            ("dotsi", between_integrals),
        ],
    );
    for (name, original) in [("dotsb", "cdots"), ("dotsm", "cdots"), ("hdots", "mathellipsis")] {
        engine.alias(name, original);
    }
}

fn automatic(engine: &mut Engine) {
    match look_ahead(engine) {
        Next::Operator => append_dots(engine, CENTERED_DOT),
        Next::Integral => between_integrals(engine),
        _ => spaced(engine, LOW_DOT, &[Next::Closing]),
    }
}

fn between_integrals(engine: &mut Engine) {
    append_space(engine, Width::Thin, true);
    append_dots(engine, CENTERED_DOT);
}

fn spaced(engine: &mut Engine, dot: i32, needing_space: &[Next]) {
    append_dots(engine, dot);
    if needing_space.contains(&look_ahead(engine)) {
        append_space(engine, Width::Thin, false);
    }
}

fn look_ahead(engine: &mut Engine) -> Next {
    // Where a cell or an argument is a whole formula, amsmath sees the `$` that ends it.
    let at_end = if engine.group_kind() == Some(GroupKind::MathShift) { Next::Closing } else { Next::Other };
    let Some(token) = engine.peek_token() else { return at_end };
    if engine.is_named(token, "boldsymbol") {
        engine.next_token();
        let content = engine.argument();
        let again = engine.invocation("boldsymbol", &[&content]);
        engine.push_tokens(&again);
        return content.first().map_or(Next::Other, |&first| classify(engine, &engine.meaning_of(first)));
    }
    let meaning = engine.meaning_of(token);
    if meaning.has_catcode(Catcode::AlignmentTab) { at_end } else { classify(engine, &meaning) }
}

fn classify(engine: &Engine, meaning: &Meaning) -> Next {
    let is_among = |names: &str| names.split_ascii_whitespace().any(|name| engine.meaning(name) == meaning);
    match meaning {
        Meaning::Char(',', _) => Next::Comma,
        Meaning::Char('.' | ';', _) => Next::Stop,
        Meaning::Char('+' | '-' | '*' | '=' | '<' | '>' | ':', _) => Next::Operator,
        Meaning::Char(')' | ']', _) | Meaning::Char(_, Catcode::MathShift) => Next::Closing,
        // Binary operators, relations, and the large operators but for the two integral signs.
        Meaning::MathChar(0x1348 | 0x1352) | Meaning::Undefined => Next::Other,
        Meaning::MathChar(0x1300..0x1400 | 0x2000..0x4000) => Next::Operator,
        Meaning::Command(_) if is_among(JOINING) => Next::Operator,
        Meaning::Command(_) if is_among(INTEGRALS) => Next::Integral,
        Meaning::Command(_) | Meaning::Macro(_) if is_among(CLOSING) => Next::Closing,
        Meaning::Macro(definition) if !definition.protected && definition.default.is_none() => {
            match definition.body.first().and_then(|first| first.as_cs()).map(|first| engine.symbols.name(first)) {
                Some("not" | "mathbin" | "mathrel" | "DOTSB") => Next::Operator,
                Some("DOTSI") => Next::Integral,
                Some("DOTSX") => Next::Closing,
                _ => Next::Other,
            }
        }
        _ => Next::Other,
    }
}
