//! Symbols that are put together from several characters.

use super::boxes::{append_raised, append_rule_fill, formula_box, hang, mu_kern, pad, stack, vertical};
use super::constructs::append_smashed;
use super::operators::append_with_limits;
use super::spaces::{Width, append_space};
use crate::tex::math::noad::{Atom, Class, Level};
use crate::tex::math::{
    append_atom, append_char, append_choice, append_group, append_style, math_command, math_commands,
};
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::Size;
use crate::tex::{Engine, param};
use crate::units::Scaled;

#[derive(Clone, Copy)]
pub enum Part {
    /// By its math code.
    Char(u16),
    /// A relation that only moves back, by tenths of a math unit.
    Back(u8),
    /// The shaft of an arrow: a minus sign without height or depth.
    Shaft,
    /// A colon on the axis.
    Colon,
    ThickSpace,
}

use Part::{Back, Char, Colon, Shaft, ThickSpace};

pub const JOIN: Part = Back(30);
pub const EQUALS: Part = Char(0x303D);
pub const LEFT: Part = Char(0x3220);
pub const RIGHT: Part = Char(0x3221);
pub const DOUBLE_LEFT: Part = Char(0x3228);
pub const DOUBLE_RIGHT: Part = Char(0x3229);
pub const MAPS: Part = Char(0x3237);
pub const LEFT_HOOK: Part = Char(0x312C);
pub const RIGHT_HOOK: Part = Char(0x312D);
const NOT: Part = Char(0x3236);

const RELATIONS: [(&str, &[Part]); 18] = [
    ("neq", &[NOT, EQUALS]),
    ("ne", &[NOT, EQUALS]),
    ("joinrel", &[JOIN]),
    ("relbar", &[Shaft]),
    ("Relbar", &[EQUALS]),
    ("mapsto", &[MAPS, RIGHT]),
    ("longmapsto", &[MAPS, Shaft, JOIN, RIGHT]),
    ("hookrightarrow", &[LEFT_HOOK, JOIN, RIGHT]),
    ("hookleftarrow", &[LEFT, JOIN, RIGHT_HOOK]),
    ("bowtie", &[Char(0x312E), JOIN, Char(0x312F)]),
    ("models", &[Char(0x326A), JOIN, EQUALS]),
    ("longrightarrow", &[Shaft, JOIN, RIGHT]),
    ("longleftarrow", &[LEFT, JOIN, Shaft]),
    ("longleftrightarrow", &[LEFT, JOIN, RIGHT]),
    ("Longrightarrow", &[EQUALS, JOIN, DOUBLE_RIGHT]),
    ("Longleftarrow", &[DOUBLE_LEFT, JOIN, EQUALS]),
    ("Longleftrightarrow", &[DOUBLE_LEFT, JOIN, DOUBLE_RIGHT]),
    ("iff", &[ThickSpace, DOUBLE_LEFT, JOIN, DOUBLE_RIGHT, ThickSpace]),
];

pub const LOW_DOT: i32 = 0x613A;
pub const CENTERED_DOT: i32 = 0x6201;

pub fn install(engine: &mut Engine) {
    define_relations(engine, &RELATIONS);
    math_commands(
        engine,
        &[
            ("mathellipsis", |e| append_dots(e, LOW_DOT)),
            ("cdots", |e| append_dots(e, CENTERED_DOT)),
            ("ddots", diagonal_dots),
            ("surd", |e| append_group(e, &|e| append_char(e, 0x1270))),
            ("hbar", |e| append_group(e, &barred_h)),
            ("doteq", dotted_equals),
            ("cong", |e| append_in_each_style(e, congruent)),
            ("notin", |e| append_in_each_style(e, not_in)),
            ("rightleftharpoons", |e| append_in_each_style(e, harpoons)),
        ],
    );
    engine.commands(&[("vdots", vertical_dots), ("angle", angle)]);
}

pub fn define_relations(engine: &mut Engine, relations: &[(&str, &'static [Part])]) {
    relations.iter().for_each(|&(name, parts)| math_command(engine, name, Box::new(move |e| append_parts(e, parts))));
}

pub fn append_parts(engine: &mut Engine, parts: &[Part]) {
    for &part in parts {
        match part {
            Char(code) => append_char(engine, code.into()),
            Back(tenths) => append_atom(engine, Class::Rel, &|e| mu_kern(e, -i32::from(tenths))),
            Shaft => append_atom(engine, Class::Rel, &|e| append_smashed(e, true, true, &|e| append_char(e, 0x2200))),
            Colon => append_atom(engine, Class::Rel, &|e| append_char(e, 0x103A)),
            ThickSpace => append_space(engine, Width::Thick, false),
        }
    }
}

pub fn append_dots(engine: &mut Engine, dot: i32) {
    append_atom(engine, Class::Inner, &|e| (0..3).for_each(|_| append_char(e, dot)));
}

fn text_dot(engine: &mut Engine) -> BoxNode {
    engine.hbox(Size::NATURAL, |e| e.add_char(b'.'))
}

fn vertical_dots(engine: &mut Engine) {
    let dots = engine.vbox(Size::NATURAL, |e| {
        e.set_length(param::BASELINE_SKIP, Scaled::pt(4));
        e.set_length(param::LINE_SKIP_LIMIT, Scaled::ZERO);
        e.kern(Scaled::pt(6));
        let dot = text_dot(e);
        (0..3).for_each(|_| e.append_copy(&dot));
    });
    engine.append_box(dots);
}

fn diagonal_dots(engine: &mut Engine) {
    append_atom(engine, Class::Inner, &|e| {
        let dot = text_dot(e);
        mu_kern(e, 10);
        let first = e.duplicate(&dot);
        append_raised(e, vertical(vec![Node::kern(Scaled::pt(7)), first.into()]), Scaled::pt(7));
        for points in [4, 1] {
            mu_kern(e, 20);
            let dot = e.duplicate(&dot);
            append_raised(e, dot, Scaled::pt(points));
        }
        mu_kern(e, 10);
    });
}

fn barred_h(engine: &mut Engine) {
    append_char(engine, 0x0016);
    mu_kern(engine, -90);
    engine.add_char(b'h');
}

fn dotted_equals(engine: &mut Engine) {
    let dot = |e: &mut Engine| {
        append_style(e, Level::Text);
        e.add_char(b'.');
    };
    append_atom(engine, Class::Rel, &|e| append_with_limits(e, &|e| e.add_char(b'='), Some(&dot), None));
}

fn append_in_each_style(engine: &mut Engine, build: fn(&mut Engine, Level)) {
    append_atom(engine, Class::Rel, &|e| append_choice(e, &build));
}

fn symbol(engine: &mut Engine, level: Level, code: i32) -> BoxNode {
    formula_box(engine, Some(level), &|e| append_char(e, code))
}

fn congruent(engine: &mut Engine, level: Level) {
    let [tilde, equals] = [0x3218, 0x303D].map(|code| pad(symbol(engine, level, code), true, true));
    let overlap = -Scaled::POINT / 2;
    append_raised(engine, stack(engine, tilde, overlap, equals), overlap);
}

/// Two boxes on one baseline.
fn overlay(engine: &Engine, first: BoxNode, second: BoxNode) -> BoxNode {
    let gap = -first.depth - second.height;
    hang(engine, first, gap, second)
}

fn not_in(engine: &mut Engine, level: Level) {
    let slash = formula_box(engine, Some(level), &|e| {
        mu_kern(e, 10);
        e.add_char(b'/');
    });
    let element = symbol(engine, level, 0x3232);
    engine.append_box(overlay(engine, pad(slash, true, true), element));
}

fn harpoons(engine: &mut Engine, level: Level) {
    let [right, left] = [0x312A, 0x3129].map(|code| symbol(engine, level, code));
    let right = engine.hbox(Size::NATURAL, |e| append_raised(e, right, Scaled::pt(2)));
    let both = overlay(engine, right, left);
    let both = engine.hbox(Size::NATURAL, |e| e.append_box(both));
    engine.append(Atom::centered(vertical(vec![both.into()])).into());
}

fn angle(engine: &mut Engine) {
    let slope = formula_box(engine, Some(Level::Script), &|e| {
        append_parts(e, &[NOT]);
        append_atom(e, Class::Rel, &|e| mu_kern(e, 140));
    });
    let base = formula_box(engine, Some(Level::Script), &|e| {
        mu_kern(e, 25);
        append_rule_fill(e, Scaled::centi_pt(34));
        mu_kern(e, 25);
    });
    engine.append_box(stack(engine, slope, Scaled::ZERO, base));
}
