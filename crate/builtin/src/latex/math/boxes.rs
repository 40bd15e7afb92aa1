//! Small steps from which the commands for formulas are made.

use super::axis_height;
use crate::tex::math::noad::{Atom, Class, Field, Level};
use crate::tex::math::{Fill, Noad, append_group, append_style, inline};
use crate::tex::node::{BoxNode, LeaderKind, Leaders, Node, Rule, SharedBox};
use crate::tex::pack::{Size, hpack, vpack};
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::trace::{CauseId, Traced};
use crate::units::{Glue, Scaled};

/// `\m@th`.
pub fn drop_surround(engine: &mut Engine) {
    engine.pass_length(param::MATH_SURROUND, Traced::ZERO);
}

/// An inline formula without `\mathsurround`, in a style or else in that which `\everymath` leaves.
pub fn bare_formula(engine: &mut Engine, level: Option<Level>, fill: Fill) {
    inline(engine, &|engine| {
        drop_surround(engine);
        level.into_iter().for_each(|level| append_style(engine, level));
        fill(engine);
    });
}

/// For an environment that belongs in a formula. Elsewhere it reports an error, and makes one.
pub fn in_math(engine: &mut Engine, fill: Fill) {
    if engine.mode().is_math() {
        return fill(engine);
    }
    engine.error("Missing $ inserted", "This environment works only in a formula: put it between \\[ and \\].");
    inline(engine, fill);
}

pub fn formula_box(engine: &mut Engine, level: Option<Level>, fill: Fill) -> BoxNode {
    engine.hbox(Size::NATURAL, |engine| bare_formula(engine, level, fill))
}

/// `tokens` in braces, as a box.
pub fn group_box(engine: &mut Engine, level: Level, tokens: &[Token]) -> BoxNode {
    formula_box(engine, Some(level), &|engine| append_tokens(engine, tokens))
}

/// `{tokens}`.
pub fn append_tokens(engine: &mut Engine, tokens: &[Token]) {
    append_group(engine, &|engine| engine.run(tokens));
}

pub fn append_field(engine: &mut Engine, class: Class, nucleus: Field) {
    engine.append(Atom::new(class, nucleus).into());
}

/// An atom with nothing in it, such as `{}`.
pub fn append_empty(engine: &mut Engine, class: Class) {
    append_field(engine, class, Field::List(Vec::new()));
}

pub fn append_raised(engine: &mut Engine, content: BoxNode, amount: Scaled) {
    engine.append_box(BoxNode { shift: -amount, ..content });
}

pub fn boxed(content: BoxNode) -> Field {
    Field::Box(SharedBox::new(content))
}

pub fn mu_kern(engine: &mut Engine, tenths: i32) {
    engine.append(Noad::MuKern(Scaled::centi_pt(tenths * 10)).into());
}

/// `\vcenter`, in a formula of its own unless this is one.
pub fn append_centered(engine: &mut Engine, content: BoxNode) {
    append_as_formula(engine, Atom::centered(content));
}

/// Centres a box as `\vcenter` would in a formula of the text's size, without making one.
pub fn append_on_text_axis(engine: &mut Engine, content: BoxNode) {
    let total = content.height + content.depth;
    let height = total.half() + axis_height(engine);
    engine.append_box(BoxNode { height, depth: total - height, ..content });
}

pub fn append_as_formula(engine: &mut Engine, atom: Atom) {
    if engine.mode().is_math() {
        return engine.append(atom.into());
    }
    let atom = std::cell::Cell::new(atom);
    bare_formula(engine, None, &|engine| engine.append(atom.take().into()));
}

/// The contents of a horizontal box, set to another width.
pub fn widen(engine: &Engine, content: BoxNode, width: Scaled) -> BoxNode {
    hpack(content.list, Size::Exactly(width), &engine.fonts)
}

/// The contents of a horizontal box, with `\hfil` on the chosen sides.
pub fn pad(mut content: BoxNode, before: bool, after: bool) -> BoxNode {
    if before {
        content.list.insert(0, Node::glue(Glue::FIL));
    }
    content.list.extend(after.then(|| Node::glue(Glue::FIL)));
    content
}

/// Two horizontal boxes set to the same width, one `gap` above the other, on the baseline of the lower.
pub fn stack(engine: &Engine, upper: BoxNode, gap: Scaled, lower: BoxNode) -> BoxNode {
    let width = upper.width.max(lower.width);
    vertical(vec![widen(engine, upper, width).into(), Node::kern(gap), widen(engine, lower, width).into()])
}

/// Like `stack`, on the baseline of the upper box.
pub fn hang(engine: &Engine, upper: BoxNode, gap: Scaled, lower: BoxNode) -> BoxNode {
    let height = upper.height;
    let both = stack(engine, upper, gap, lower);
    BoxNode { height, depth: both.height + both.depth - height, ..both }
}

pub fn vertical(list: Vec<Node>) -> BoxNode {
    vpack(list, Size::NATURAL, Scaled::MAX)
}

pub fn append_leaders(engine: &mut Engine, kind: LeaderKind, content: Node) {
    engine.append_leaders(Leaders { glue: Glue::FILL, cause: CauseId::NONE, kind, content });
}

/// A rule that stands on the baseline and fills what room there is.
pub fn append_rule_fill(engine: &mut Engine, height: Scaled) {
    let rule = Rule { width: None, height: Some(height), depth: Some(Scaled::ZERO) };
    append_leaders(engine, LeaderKind::Aligned, Node::Rule(rule));
}
