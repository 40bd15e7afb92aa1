//! `verbatim` and `\verb`, which read the source as it was typed.

use super::{environments, lists, paragraphs};
use crate::latex::{flag, reg};
use crate::tex::node::{BoxNode, INFINITE_PENALTY};
use crate::tex::pack::Size;
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, param};
use crate::units::{Glue, Scaled};

/// A language without hyphenation patterns.
const UNHYPHENATED: i32 = 255;
/// The code of `␣` in a typewriter font.
const VISIBLE_SPACE: u8 = 32;

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("verbatim", |e| verbatim(e, false)),
        ("verbatim*", |e| verbatim(e, true)),
        ("endverbatim", end_verbatim),
        ("endverbatim*", end_verbatim),
        ("verb", verb),
    ]);
    engine.define("verbatim@font", r"\normalfont\ttfamily");
}

fn prepare_text(engine: &mut Engine, has_even_spaces: bool) {
    engine.call("verbatim@font");
    if has_even_spaces {
        engine.call("frenchspacing");
    }
    engine.set_int(param::LANGUAGE, UNHYPHENATED);
}

fn put_char(engine: &mut Engine, character: char, shows_spaces: bool) {
    match character {
        ' ' | '\t' if shows_spaces => engine.add_char(VISIBLE_SPACE),
        ' ' | '\t' => {
            engine.leave_vmode();
            engine.penalty(INFINITE_PENALTY);
            engine.append_space(1000);
        }
        '`' | '<' | '>' | ',' | '\'' | '-' => {
            // The kern keeps it out of a ligature.
            engine.leave_vmode();
            engine.kern(Scaled::ZERO);
            engine.add_char(character as u8);
        }
        _ if character.is_ascii() => engine.add_char(character as u8),
        _ => engine.run(&[Token::other(character)]),
    }
}

/// The source up to the `\end` of the current environment, which is left for TeX to read. `None` inside an argument.
pub fn read_body(engine: &mut Engine) -> Option<Vec<(char, u32)>> {
    let name = environments::current(engine).name.clone();
    let closing = format!("\\end{{{name}}}");
    let mut body = Vec::new();
    while let Some((character, at)) = engine.next_raw_char() {
        if character == '\\' && engine.source()[at as usize..].starts_with(&closing) {
            closing.chars().skip(1).for_each(|_| _ = engine.next_raw_char());
            let end = engine.invocation("end", &[&text_tokens(&name)]);
            engine.push_tokens(&[&[Token { at, ..end[0] }], &end[1..]].concat());
            return Some(body);
        }
        body.push((character, at));
    }
    (!body.is_empty()).then_some(body)
}

pub fn verbatim(engine: &mut Engine, shows_spaces: bool) {
    let body = read_body(engine).unwrap_or_else(|| {
        engine.error("verbatim cannot stand in an argument", "Move it out of the braces, or use \\texttt.");
        Vec::new()
    });
    engine.call("trivlist");
    lists::standard::begin_only_item(engine);
    if !engine.flag(flag::MINIPAGE) {
        engine.vskip(engine.length(param::PAR_SKIP));
    }
    engine.pass_length(param::LEFT_SKIP, engine.length(reg::TOTAL_LEFT_MARGIN));
    engine.pass_length(param::RIGHT_SKIP, Glue::ZERO.into());
    engine.set_length(param::PAR_INDENT, Scaled::ZERO);
    engine.set_length(param::PAR_SKIP, Glue::ZERO);
    engine.alias("par", "@@par");
    paragraphs::end_paragraph(engine);
    prepare_text(engine, true);
    // The first line may not break after its empty label.
    let every_par = [&*engine.tokens(param::EVERY_PAR), &[engine.token("unpenalty")]].concat();
    engine.set_tokens(param::EVERY_PAR, &every_par);
    let mut is_first_line = true;
    for (character, at) in body {
        engine.input.here = at;
        match character {
            _ if engine.is_stopped() => break,
            '\n' => end_line(engine, std::mem::take(&mut is_first_line)),
            _ => put_char(engine, character, shows_spaces),
        }
    }
}

/// The rest of the `\begin` line makes a line only if there is text on it.
fn end_line(engine: &mut Engine, is_first: bool) {
    if !is_first {
        engine.leave_vmode();
        engine.append_box(BoxNode::default());
    }
    if engine.mode().is_horizontal() {
        paragraphs::end_paragraph(engine);
        engine.traced_penalty(engine.penalty_of(param::INTER_LINE_PENALTY));
    }
}

fn end_verbatim(engine: &mut Engine) {
    if engine.flag(flag::NEW_LIST) {
        engine.leave_vmode();
    }
    // LaTeX's `\par` is still the one that ends a verbatim line.
    if engine.mode().is_horizontal() {
        engine.unskip();
        end_line(engine, false);
    }
    engine.call("endtrivlist");
}

fn verb(engine: &mut Engine) {
    let next = |engine: &mut Engine| std::iter::from_fn(|| engine.next_raw_char()).find(|(it, _)| *it != ' ');
    let mut opening = next(engine);
    let shows_spaces = opening.is_some_and(|(character, _)| character == '*');
    if shows_spaces {
        opening = next(engine);
    }
    let Some((delimiter, _)) = opening else {
        return engine.error("\\verb illegal in argument", "Use \\texttt here.");
    };
    let mut text = Vec::new();
    loop {
        match engine.next_raw_char().filter(|(character, _)| *character != '\n' && delimiter != '\n') {
            Some((character, _)) if character == delimiter => break,
            Some((character, _)) => text.push(character),
            None => break engine.error("\\verb ended by end of line", "End it with the character that it began with."),
        }
    }
    let set = |engine: &mut Engine| {
        prepare_text(engine, !shows_spaces);
        text.iter().for_each(|&character| put_char(engine, character, shows_spaces));
    };
    if engine.mode().is_math() {
        let node = engine.hbox(Size::NATURAL, set);
        return engine.append_box(node);
    }
    engine.leave_vmode();
    engine.append_box(BoxNode::default());
    engine.group(set);
}
