//! amstext and amsbsy: text and bold symbols in formulas.

use super::scaled_point;
use crate::latex::fonts;
use crate::latex::kernel::loading::is_loaded;
use crate::latex::math::boxes::{append_empty, append_raised, formula_box, group_box, mu_kern};
use crate::latex::math::fonts::BoldMath;
use crate::tex::math::noad::{Class, Level, Style};
use crate::tex::math::{append_atom, append_choice, append_group, math_commands};
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::units::Scaled;

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.command("text", text);
    engine.alias("nfss@text", "text");
}

pub fn load_bold(engine: &mut Engine, _: &[Token]) {
    engine.command("pmb", overprint);
    if !is_loaded(engine, "bm") {
        math_commands(
            engine,
            &[("boldsymbol", |e| {
                let content = e.argument();
                append_bold(e, &content);
            })],
        );
    }
}

fn text(engine: &mut Engine) {
    let content = engine.argument();
    if !engine.mode().is_math() {
        return engine.call_with("mbox", &[&content]);
    }
    let sizes = fonts::math_sizes(fonts::size(engine));
    let in_style = |engine: &mut Engine, level| {
        let text = engine.hbox(Size::NATURAL, |engine| {
            let style = engine.token(if level == Level::Display { "displaystyle" } else { "textstyle" });
            engine.set_tokens(param::EVERY_MATH, &[style]);
            fonts::resize(engine, sizes[Style::new(level).size()]);
            engine.run(&content);
        });
        engine.append_box(text);
    };
    append_group(engine, &|engine| append_choice(engine, &in_style));
}

/// Whether `content` is spaced as a binary operator or as a relation is, found by setting it between two atoms.
pub fn class_of(engine: &mut Engine, content: &[Token]) -> Class {
    let [alone, flanked] = [false, true].map(|is_flanked| {
        let flank = |engine: &mut Engine| _ = is_flanked.then(|| append_empty(engine, Class::Ord));
        formula_box(engine, None, &|engine| {
            for (skip, units) in [(param::THIN_MU_SKIP, 0), (param::MED_MU_SKIP, -1), (param::THICK_MU_SKIP, 1)] {
                engine.pass_length(skip, Scaled::pt(units).into());
            }
            flank(engine);
            engine.run(content);
            flank(engine);
        })
        .width
    });
    [Class::Bin, Class::Ord, Class::Rel][(flanked.cmp(&alone) as i8 + 1) as usize]
}

/// One atom, set as under `\boldmath`.
pub fn append_bold(engine: &mut Engine, content: &[Token]) {
    engine.group(|engine| {
        engine.set_local(BoldMath(true));
        let class = class_of(engine, content);
        let in_style = |engine: &mut Engine, level| {
            let symbol = formula_box(engine, Some(level), &|engine| engine.run(content));
            engine.append_box(symbol);
        };
        append_atom(engine, class, &|engine| append_choice(engine, &in_style));
    });
}

/// `\pmb`: three copies, the second of them raised.
fn overprint(engine: &mut Engine) {
    let content = engine.argument();
    if !engine.mode().is_math() {
        engine.leave_vmode();
        let (copy, point) = (engine.hbox_of(&content), scaled_point(engine));
        let step = point / 4 - copy.width;
        for (back, rise) in [(-point / 2, 0), (step, 40), (step, 0)] {
            engine.kern(back);
            let copy = engine.duplicate(&copy);
            append_raised(engine, copy, point.times(Scaled::centi_pt(rise)));
        }
        return;
    }
    let class = class_of(engine, &content);
    append_choice(engine, &|engine, level| {
        let copy = group_box(engine, level, &content);
        let rise = formula_box(engine, Some(level), &|engine| mu_kern(engine, 5)).width;
        append_atom(engine, class, &|engine| {
            mu_kern(engine, -8);
            engine.append_copy(&copy);
            for rise in [rise, Scaled::ZERO] {
                engine.kern(-copy.width);
                mu_kern(engine, 4);
                let copy = engine.duplicate(&copy);
                append_raised(engine, copy, rise);
            }
        });
    });
}
