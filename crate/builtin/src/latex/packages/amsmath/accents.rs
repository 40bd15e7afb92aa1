//! Accents that can stand on one another.

use super::{approximate, scaled_point};
use crate::latex::math::boxes::{append_empty, formula_box, vertical};
use crate::latex::math::fonts::{AMS_A, LETTERS, SYMBOLS};
use crate::latex::math::operators::append_with_limits;
use crate::latex::math::symbols::{ACCENTS, entries};
use crate::tex::math::noad::{Atom, Class, Decoration, Level, MathChar};
use crate::tex::math::{
    Fill, append_char, append_choice, append_group, append_style, math_command, math_commands, subformula,
};
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::Size;
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{Engine, param};
use crate::units::Scaled;

/// How many accents have been set, by which one notices another hidden in its argument.
#[derive(Clone, Default)]
struct Count(usize);

pub fn install(engine: &mut Engine) {
    for (name, code) in entries(ACCENTS) {
        math_command(engine, name, Box::new(move |e| accent(e, code)));
        if name != "mathring" {
            engine.alias(&format!("{}{}", name[..1].to_ascii_uppercase(), &name[1..]), name);
        }
    }
    math_commands(
        engine,
        &[("dddot", |e| dotted(e, r"\,\normalfont...")), ("ddddot", |e| dotted(e, r"\,\normalfont...."))],
    );
}

fn accent(engine: &mut Engine, code: i32) {
    let (mut codes, mut content) = (vec![code], engine.argument());
    while let Some((code, inner)) = split_accent(engine, &content) {
        codes.push(code);
        content = inner;
    }
    engine.state::<Count>().0 += 1;
    let count = engine.state::<Count>().0;
    if codes.len() == 1 {
        append_accented(engine, code, &|engine| engine.run(&content));
    } else {
        append_choice(engine, &|engine, level| append_pile(engine, &codes, &content, level));
        engine.run(&content);
    }
    if engine.state::<Count>().0 != count {
        approximate(engine, "An accent over a formula with other accents");
    }
}

/// If `tokens` are an accent with its argument and no more.
fn split_accent(engine: &mut Engine, tokens: &[Token]) -> Option<(i32, Vec<Token>)> {
    let (first, rest) = trim_spaces(tokens).split_first()?;
    let meaning = engine.meaning_of(*first);
    let (_, code) = entries(ACCENTS).into_iter().find(|(name, _)| *engine.meaning(*name) == meaning)?;
    engine.reading(rest, |engine| Some((code, engine.argument())).filter(|_| engine.peek_past_spaces().is_none()))
}

/// The accent comes from the current alphabet if that is a font of text.
fn append_accented(engine: &mut Engine, code: i32, fill: Fill) {
    let mut mark = MathChar::from_code(code as u32, engine.input.here);
    match u8::try_from(engine.int(param::FAM)) {
        Ok(LETTERS | SYMBOLS | AMS_A..) | Err(_) => {}
        Ok(family) => mark.family = family,
    }
    let nucleus = subformula(engine, fill);
    engine.append(Atom { decoration: Decoration::Accent(mark), nucleus, ..Atom::default() }.into());
}

/// Piles accents on an empty box that is wider than the letter by twice its skew, and moves back for the letter.
fn append_pile(engine: &mut Engine, codes: &[i32], content: &[Token], level: Level) {
    let family = engine.int(param::FAM);
    let mut measure = |after: Fill| {
        formula_box(engine, Some(level), &|engine| {
            engine.set_int(param::FAM, family);
            engine.run(content);
            after(engine);
        })
    };
    let skew_char =
        |engine: &mut Engine| append_char(engine, if family == i32::from(SYMBOLS) { 0x7130 } else { 0x717F });
    let kerned = measure(&skew_char).width;
    let apart = measure(&|engine| {
        append_empty(engine, Class::Ord);
        skew_char(engine);
    });
    let letter = measure(&|_| {});
    let room = BoxNode { width: letter.width + (kerned - apart.width) * 2, list: Vec::new(), ..letter };
    pile(engine, codes, level, &room);
    engine.kern(-room.width);
}

fn pile(engine: &mut Engine, codes: &[i32], level: Level, room: &BoxNode) {
    let Some((&code, inner)) = codes.split_first() else { return engine.append_box(room.clone()) };
    engine.nested(|engine| {
        append_accented(engine, code, &|engine| {
            append_style(engine, level);
            pile(engine, if engine.is_stopped() { &[] } else { inner }, level, room);
        })
    });
}

fn dotted(engine: &mut Engine, dots: &str) {
    let (content, point) = (engine.argument(), scaled_point(engine));
    let dots = engine.hbox(Size::NATURAL, |engine| engine.run_tex(dots));
    let mark = vertical(vec![Node::kern(-point * 2), dots.into()]);
    let mark = BoxNode { height: -point.times(Scaled::centi_pt(140)), depth: Scaled::ZERO, ..mark };
    append_group(engine, &|e| append_with_limits(e, &|e| e.run(&content), Some(&|e| e.append_copy(&mark)), None));
}
