//! Arrows over and under formulas, and arrows with labels.

use super::scaled_point;
use crate::latex::math::boxes::{append_tokens, formula_box, hang, mu_kern, pad, stack, widen};
use crate::latex::math::composites::{LEFT, Part, RIGHT};
use crate::latex::math::operators::append_with_limits;
use crate::latex::math::stretchy::{Arrow, LEFT_ARROW, RIGHT_ARROW, arrow_box};
use crate::tex::math::noad::{Class, Level};
use crate::tex::math::{append_atom, append_choice, math_command};
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{Engine, RELAX};
use crate::units::Scaled;

pub const TWO_WAY_ARROW: Arrow = [&[LEFT], &[Part::Shaft], &[RIGHT]];

/// In math units: what is set before and after a label, and what the arrow must exceed it by on each side.
pub type Margins = [i32; 4];

pub fn install(engine: &mut Engine) {
    for (direction, arrow) in [("left", LEFT_ARROW), ("right", RIGHT_ARROW), ("leftright", TWO_WAY_ARROW)] {
        for (side, is_above) in [("over", true), ("under", false)] {
            math_command(engine, &format!("{side}{direction}arrow"), Box::new(move |e| mark(e, arrow, is_above)));
        }
    }
    define_labelled(engine, "xrightarrow", RIGHT_ARROW, [0, 3, 5, 9], "#1");
    define_labelled(engine, "xleftarrow", LEFT_ARROW, [3, 0, 9, 5], "#1");
}

fn mark(engine: &mut Engine, arrow: Arrow, is_above: bool) {
    // Dots at the end of it do not see the end of a formula.
    let content = [engine.argument(), vec![Token::cs(RELAX)]].concat();
    let gap = scaled_point(engine).times(Scaled::centi_pt(130));
    append_choice(engine, &|e, level| {
        let (arrow, content) = (arrow_box(e, Some(level), arrow), formula_box(e, Some(level), &|e| e.run(&content)));
        let content = pad(content, true, true);
        e.append_box(if is_above { stack(e, arrow, Scaled::ZERO, content) } else { hang(e, content, gap, arrow) });
    });
}

/// `label` is code that surrounds each label.
pub fn define_labelled(engine: &mut Engine, name: &str, arrow: Arrow, margins: Margins, label: &'static str) {
    let action = move |engine: &mut Engine| {
        let labels = [engine.optional_argument().unwrap_or_default(), engine.argument()];
        let [below, above] = labels.map(|tokens| engine.fill(label, &[&tokens]));
        append_labelled(engine, arrow, margins, [&above, &below]);
    };
    math_command(engine, name, Box::new(action));
}

fn append_labelled(engine: &mut Engine, arrow: Arrow, [before, after, left, right]: Margins, labels: [&[Token]; 2]) {
    let arrow = arrow_box(engine, Some(Level::Display), arrow);
    let [upper, lower] = labels.map(|label| {
        let fill = |e: &mut Engine| {
            mu_kern(e, left * 10);
            append_tokens(e, label);
            mu_kern(e, right * 10);
        };
        formula_box(engine, Some(Level::Script), &fill).width
    });
    let width = arrow.width.max(upper).max(lower);
    let arrow = widen(engine, arrow, width);
    let [above, below] = labels.map(|label| {
        move |e: &mut Engine| {
            mu_kern(e, before * 10);
            e.run(label);
            mu_kern(e, after * 10);
        }
    });
    let [has_above, has_below] = labels.map(|label| !trim_spaces(label).is_empty());
    append_atom(engine, Class::Rel, &|e| {
        append_with_limits(e, &|e| e.append_copy(&arrow), has_above.then_some(&above), has_below.then_some(&below))
    });
}
