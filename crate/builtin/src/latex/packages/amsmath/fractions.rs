//! Fractions and binomials, and amsmath's sizes of delimiters.

use super::approximate_command;
use crate::latex::math::boxes::append_field;
use crate::latex::math::constructs::{BigSize, append_fraction, smash};
use crate::latex::math::fonts::OPERATORS;
use crate::latex::math::symbols::define_delimiters;
use crate::tex::math::noad::{Atom, Class, Delimiter, Field, Fraction, Level, Style};
use crate::tex::math::{Noad, family_font, math_command, math_commands, scan_delimiter};
use crate::tex::node::BoxNode;
use crate::tex::{Engine, param};
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    for (prefix, level) in [("", None), ("d", Some(Level::Display)), ("t", Some(Level::Text))] {
        math_command(engine, &format!("{prefix}frac"), Box::new(move |e| styled(e, level, Fraction::default())));
        math_command(engine, &format!("{prefix}binom"), Box::new(move |e| binomial(e, level)));
    }
    math_commands(engine, &[("genfrac", general), ("cfrac", continued)]);
    define_delimiters(engine, "426A30C lvert 526A30C rvert 426B30D lVert 526B30D rVert");
    *engine.state() = BigSize(big_size);
    engine.command("smash", |e| {
        let sides = e.optional_text_argument().unwrap_or_else(|| "tb".into());
        smash(e, sides.contains('t'), sides.contains('b'));
    });
    for name in ["leftroot", "uproot"] {
        engine.command(name, |e| {
            approximate_command(e);
            e.argument();
        });
    }
}

fn styled(engine: &mut Engine, level: Option<Level>, shape: Fraction) {
    append_fraction(engine, shape);
    if let Some(level) = level
        && let Some(fraction) = engine.list.nodes.pop()
    {
        let style = Noad::Style(Style::new(level));
        append_field(engine, Class::Ord, Field::List(vec![style.into(), fraction]));
    }
}

fn binomial(engine: &mut Engine, level: Option<Level>) {
    let [left, right] = [0x028300, 0x029301].map(|code| Delimiter::from_code(code, engine.input.here));
    styled(engine, level, Fraction { left, right, thickness: Some(Scaled::ZERO), ..Fraction::default() });
}

fn general(engine: &mut Engine) {
    let [left, right, thickness, style] = engine.arguments();
    let [left, right] = [left, right]
        .map(|side| if side.is_empty() { Delimiter::default() } else { engine.reading(&side, scan_delimiter) });
    let thickness = (!thickness.is_empty()).then(|| engine.evaluate_dimen(&thickness));
    let level = (!style.is_empty()).then(|| Level::ALL[(engine.evaluate_int(&style) as usize).min(3)]);
    styled(engine, level, Fraction { left, right, thickness, ..Fraction::default() });
}

fn continued(engine: &mut Engine) {
    let side = engine.optional_text_argument().unwrap_or_default();
    let [numerator, denominator] = engine.arguments();
    let [before, after] = ["r", "l"].map(|own| engine.tex(if side == own { r"\hfill" } else { "" }));
    let parts = engine.fill(r"{\strut#1#2#3}{#4}", &[&before, &numerator, &after, &denominator]);
    engine.push_tokens(&parts);
    styled(engine, Some(Level::Display), Fraction::default());
    engine.kern(-engine.dimen(param::NULL_DELIMITER_SPACE));
}

/// Multiples of the size of a parenthesis.
fn big_size(engine: &mut Engine, step: i32) -> Atom {
    let extents =
        family_font(engine, OPERATORS, 0).map_or(Default::default(), |font| [font.height(b'('), font.depth(b'(')]);
    let least: Scaled = extents.into_iter().map(|extent| extent.times(Scaled::centi_pt(120))).sum();
    Atom::centered(BoxNode { height: least.scale(2 + step, 2), ..BoxNode::default() })
}
