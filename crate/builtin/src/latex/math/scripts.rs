//! Raised and lowered text. It is no formula, but is moved as far as a formula's script would be.

use super::fonts::{SYMBOLS, font_parameter};
use crate::tex::node::{BoxNode, INFINITE_PENALTY, Node};
use crate::tex::{Engine, Role, param};
use crate::units::Scaled;

const X_HEIGHT: usize = 5;
const SUPERSCRIPT_RISE: usize = 14;
const SUBSCRIPT_DROP: usize = 16;

pub fn install(engine: &mut Engine) {
    engine.commands(&[("@textsuperscript", |e| script(e, true)), ("@textsubscript", |e| script(e, false))]);
    for name in ["textsuperscript", "textsubscript"] {
        engine.closure(name, Role::Plain, move |engine| {
            let (inner, text) = (engine.token(&format!("@{name}")), engine.argument());
            engine.push_filled(r"#1{\selectfont#2}", &[&[inner], &text]);
        });
    }
}

/// The size waits for the next font selection.
fn script(engine: &mut Engine, is_raised: bool) {
    let text = engine.argument();
    engine.leave_vmode();
    let content = engine.fill(r"\fontsize\sf@size\sf@size#1", &[&text]);
    let content = engine.hbox_of(&content);
    let [x_height, rise, drop] =
        [X_HEIGHT, SUPERSCRIPT_RISE, SUBSCRIPT_DROP].map(|number| font_parameter(engine, SYMBOLS, 0, number));
    let shift = if is_raised {
        -rise.max(content.depth + x_height.times(Scaled::centi_pt(25)))
    } else {
        drop.max(content.height - x_height.times(Scaled::centi_pt(80)))
    };
    engine.append_box(BoxNode { shift, ..content });
    engine.penalty(INFINITE_PENALTY);
    engine.append(Node::glue(engine.dimen(param::SCRIPT_SPACE)));
    engine.kern(Scaled::ZERO);
}
