//! Arrows and braces that stretch to the width of a formula.

use super::boxes::{
    append_leaders, append_rule_fill, bare_formula, boxed, formula_box, group_box, hang, mu_kern, pad, stack, vertical,
};
use super::composites::{LEFT, Part, RIGHT, append_parts};
use super::fonts::LARGE_SYMBOLS;
use crate::tex::Engine;
use crate::tex::math::noad::{Atom, Class, Level};
use crate::tex::math::{append_char, family_font, math_commands};
use crate::tex::node::{BoxNode, LeaderKind, Node};
use crate::tex::pack::Size;
use crate::units::Scaled;

/// The left end, what is repeated, and the right end.
pub type Arrow = [&'static [Part]; 3];

pub const LEFT_ARROW: Arrow = [&[LEFT], &[Part::Shaft], &[Part::Shaft]];
pub const RIGHT_ARROW: Arrow = [&[Part::Shaft], &[Part::Shaft], &[RIGHT]];

/// The four corners of a brace: down at the left, down at the right, up at the left, up at the right.
const CORNERS: i32 = 0x037A;

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("leftarrowfill", |e| append_arrow_fill(e, None, LEFT_ARROW)),
        ("rightarrowfill", |e| append_arrow_fill(e, None, RIGHT_ARROW)),
        ("overleftarrow", |e| over_arrow(e, LEFT_ARROW)),
        ("overrightarrow", |e| over_arrow(e, RIGHT_ARROW)),
        ("downbracefill", |e| append_brace_fill(e, true)),
        ("upbracefill", |e| append_brace_fill(e, false)),
    ]);
    math_commands(
        engine,
        &[
            ("overbrace", |e| brace(e, true, Scaled::pt(3), Scaled::pt(3))),
            ("underbrace", |e| brace(e, false, Scaled::pt(3), Scaled::pt(3))),
        ],
    );
}

fn append_arrow_fill(engine: &mut Engine, level: Option<Level>, [left, middle, right]: Arrow) {
    bare_formula(engine, level, &|e| {
        let piece = formula_box(e, level, &|e| {
            mu_kern(e, -20);
            append_parts(e, middle);
            mu_kern(e, -20);
        });
        append_parts(e, left);
        mu_kern(e, -70);
        append_leaders(e, LeaderKind::Centered, piece.into());
        mu_kern(e, -70);
        append_parts(e, right);
    });
}

/// The arrow at its shortest, ready to be widened.
pub fn arrow_box(engine: &mut Engine, level: Option<Level>, arrow: Arrow) -> BoxNode {
    engine.hbox(Size::NATURAL, |e| append_arrow_fill(e, level, arrow))
}

fn over_arrow(engine: &mut Engine, arrow: Arrow) {
    let content = engine.argument();
    let (arrow, content) = (arrow_box(engine, None, arrow), group_box(engine, Level::Display, &content));
    engine.append_box(stack(engine, arrow, -Scaled::POINT, pad(content, true, true)));
}

fn append_brace_fill(engine: &mut Engine, is_above: bool) {
    let thickness = family_font(engine, LARGE_SYMBOLS, 0).map_or(Scaled::ZERO, |font| font.height(CORNERS as u8));
    bare_formula(engine, None, &|e| {
        for [start, end] in if is_above { [[0, 3], [2, 1]] } else { [[2, 1], [0, 3]] } {
            append_char(e, CORNERS + start);
            append_rule_fill(e, thickness);
            append_char(e, CORNERS + end);
        }
    });
}

/// `inner` lies between the brace and the formula, and `outer` on the brace's other side.
pub fn brace(engine: &mut Engine, is_above: bool, inner: Scaled, outer: Scaled) {
    let content = engine.argument();
    let content = pad(group_box(engine, Level::Display, &content), true, true);
    let brace = engine.hbox(Size::NATURAL, |e| append_brace_fill(e, is_above));
    let both = if is_above {
        vertical(vec![Node::kern(outer), stack(engine, brace, inner, content).into()])
    } else {
        let both = hang(engine, content, inner, brace);
        BoxNode { depth: both.depth + outer, ..both }
    };
    engine.append(Atom { limits: Some(true), ..Atom::new(Class::Op, boxed(both)) }.into());
}
