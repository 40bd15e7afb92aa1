//! The authors under a title: blocks of centred rows, as a `tabular` of one column sets them.

use crate::latex::kernel::lengths;
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::{Size, hpack};
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{BoxKind, Engine, Meaning};
use crate::units::{Glue, Scaled};

const STRUT_BOX: i32 = 11;

pub fn set(engine: &mut Engine) {
    let mut text = engine.body_of("@author");
    // Templates often keep the authors in a macro of their own.
    if let [only] = trim_spaces(&text)
        && let Meaning::Macro(definition) = engine.meaning_of(*only)
        && definition.delimiters.is_empty()
    {
        text = definition.body.clone();
    }
    engine.leave_vmode();
    for (index, author) in split_at(engine, &text, "and").into_iter().enumerate() {
        if index > 0 {
            let between = lengths::of_code(engine, "1em plus.17fil").glue;
            engine.hskip(between);
        }
        let block = block(engine, author);
        engine.append_box(hpack(vec![block.into()], Size::NATURAL, &engine.fonts));
    }
}

/// Splits at each `command` outside braces and environments.
fn split_at<'a>(engine: &Engine, tokens: &'a [Token], command: &str) -> Vec<&'a [Token]> {
    let mut depth = 0;
    let parts = tokens.split(|&token| {
        depth +=
            token.nesting() + i32::from(engine.is_named(token, "begin")) - i32::from(engine.is_named(token, "end"));
        depth == 0 && engine.is_named(token, command)
    });
    parts.collect()
}

fn block(engine: &mut Engine, text: &[Token]) -> BoxNode {
    let mut rows: Vec<(Vec<Node>, Scaled)> = Vec::new();
    let parts = split_at(engine, text, "\\");
    for (index, part) in parts.iter().enumerate() {
        engine.reading(part, |engine| {
            if let Some(above) = rows.last_mut() {
                engine.star();
                above.1 = engine.optional_argument().map_or(Scaled::ZERO, |space| engine.evaluate_dimen(&space));
            }
            engine.ignore_spaces();
            if index + 1 < parts.len() || engine.peek_token().is_some() {
                rows.push((cell(engine).list, Scaled::ZERO));
            }
        });
    }
    let (height, depth) = strut(engine);
    let padding = engine.find_register("tabcolsep").map_or(Scaled::pt(6), |reg| engine.dimen(reg));
    let natural = |nodes: &Vec<Node>| hpack(nodes.clone(), Size::NATURAL, &engine.fonts).width;
    let width = rows.iter().map(|(nodes, _)| natural(nodes)).max().unwrap_or_default() + padding * 2;
    engine.make_box(BoxKind::Top, Size::NATURAL, |engine| {
        for (mut nodes, below) in rows {
            let strut = Node::rule(Scaled::ZERO, height, depth + below.max(Scaled::ZERO));
            nodes.splice(..0, [strut, Node::glue(padding), Node::glue(Glue::FIL)]);
            nodes.extend([Node::glue(Glue::FIL), Node::glue(padding)]);
            engine.append(hpack(nodes, Size::Exactly(width), &engine.fonts).into());
            engine.append(Node::glue(below.min(Scaled::ZERO)));
        }
    })
}

/// A cell starts with one scaled point of glue, which an empty one loses again.
fn cell(engine: &mut Engine) -> BoxNode {
    engine.hbox(Size::NATURAL, |engine| {
        engine.alias("par", "@empty");
        engine.hskip(Scaled(1));
        engine.run_to_end();
        engine.unskip();
    })
}

fn strut(engine: &mut Engine) -> (Scaled, Scaled) {
    let reg = engine.box_register(STRUT_BOX);
    let (height, depth) = engine.peek_box(reg).map(|strut| (strut.height, strut.depth)).unwrap_or_default();
    let factor = if engine.is_defined("arraystretch") { r"\arraystretch pt" } else { "1pt" };
    let factor = lengths::of_code(engine, factor).glue.width;
    (height.times(factor), depth.times(factor))
}
