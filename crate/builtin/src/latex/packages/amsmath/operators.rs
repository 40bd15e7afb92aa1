//! amsopn's named operators, and amsmath's other symbols.

use super::text::class_of;
use super::{approximate_command, lines};
use crate::latex::kernel::definitions::is_definable;
use crate::latex::math::boxes::{append_empty, mu_kern};
use crate::latex::math::composites::{DOUBLE_LEFT, DOUBLE_RIGHT, EQUALS, JOIN, Part, define_relations};
use crate::latex::math::operators::{
    INTEGRAL, RefusesLimits, append_integral, append_mod, append_named, append_with_limits, define_named,
};
use crate::latex::math::spaces::{Width, append_space};
use crate::latex::math::symbols::define_symbols;
use crate::tex::math::noad::{Class, Level};
use crate::tex::math::{Noad, append_atom, append_char, append_choice, append_group, append_mu_glue, math_commands};
use crate::tex::node::INFINITE_PENALTY;
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{CodeTable, Engine, Macro, param};
use crate::units::{Glue, Scaled};

/// In an operator's name these are punctuation, as in text.
const NAME_CODES: [(u8, i32); 6] = [(b'\'', 39), (b'*', 42), (b'-', 45), (b'/', 47), (b'.', 0x613A), (b':', 0x603A)];

pub fn load(engine: &mut Engine, _: &[Token]) {
    *engine.state() = RefusesLimits(true);
    define_named(engine, "inj,lim proj,lim", true);
    math_commands(engine, &[("operatorname", operator_name)]);
    engine.command("DeclareMathOperator", declare);
    engine.define("operatornamewithlimits", r"\operatorname*");
    for name in ["varinjlim", "varprojlim", "varliminf", "varlimsup"] {
        engine.command(name, |e| {
            approximate_command(e);
            e.call("lim");
        });
    }
}

fn operator_name(engine: &mut Engine) {
    let (has_limits, name) = (engine.star(), engine.argument());
    append_named(engine, has_limits, &|engine| {
        NAME_CODES.iter().for_each(|&(character, code)| engine.set_code(CodeTable::Math, character, code));
        engine.call("operator@font");
        engine.run(&name);
    });
}

fn declare(engine: &mut Engine) {
    let code = if engine.star() { r"\operatorname*{#1}" } else { r"\operatorname{#1}" };
    let (command, name) = (engine.cs_argument(), engine.argument());
    if let Some(command) = command.filter(|&command| is_definable(engine, command)) {
        let body = engine.fill(code, &[&name]);
        engine.define_macro(command, Macro { protected: true, ..Macro::new(0, body) });
    }
}

pub fn install(engine: &mut Engine) {
    use Part::{Char, ThickSpace};
    define_symbols(
        engine,
        "0100 varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi varOmega",
    );
    define_relations(
        engine,
        &[
            ("implies", &[ThickSpace, EQUALS, JOIN, DOUBLE_RIGHT, ThickSpace]),
            ("impliedby", &[ThickSpace, DOUBLE_LEFT, JOIN, EQUALS, ThickSpace]),
            ("And", &[ThickSpace, Char(0x3026), ThickSpace]),
        ],
    );
    math_commands(
        engine,
        &[
            ("iint", |e| integrals(e, 2)),
            ("iiint", |e| integrals(e, 3)),
            ("iiiint", |e| integrals(e, 4)),
            ("idotsint", |e| {
                approximate_command(e);
                e.push_tex(r"\int\dotsi\int");
            }),
            ("sideset", |e| {
                approximate_command(e);
                let [left, right, operator] = e.arguments();
                e.run_filled(r"\mathop{{}#1#2\nolimits#3}", &[&left, &operator, &right]);
            }),
            ("overset", |e| stack(e, true, false)),
            ("underset", |e| stack(e, false, true)),
            ("overunderset", |e| stack(e, true, true)),
            ("colon", colon),
            ("pod", |e| parenthesized(e, false)),
            ("pmod", |e| parenthesized(e, true)),
            ("mod", |e| {
                space_before_modulus(e, 120);
                append_mod(e);
                (0..2).for_each(|_| append_space(e, Width::Thin, false));
                let modulus = e.argument();
                e.push_tokens(&modulus);
            }),
        ],
    );
    engine.define("mspace", r"\mskip#1\relax");
    engine.commands(&[
        ("boxed", |e| {
            let content = e.argument();
            e.run_filled(r"\fbox{\m@th$\displaystyle#1$}", &[&content]);
        }),
        ("nobreakdash", unbreakable_dash),
    ]);
}

/// A kern that is longer in a display.
fn styled_kern(engine: &mut Engine, tenths: i32, more_in_display: i32) {
    mu_kern(engine, tenths);
    append_choice(engine, &|e, level| _ = (level == Level::Display).then(|| mu_kern(e, more_in_display)));
}

fn integrals(engine: &mut Engine, count: usize) {
    let signs = |engine: &mut Engine| {
        for _ in 1..count {
            append_char(engine, INTEGRAL);
            styled_kern(engine, -60, -30);
        }
        append_integral(engine, INTEGRAL);
    };
    if !engine
        .peek_token()
        .is_some_and(|next| engine.is_named(next, "limits") || engine.is_named(next, "displaylimits"))
    {
        return signs(engine);
    }
    // Limits are centred on all the signs, and a little to the left because those lean.
    styled_kern(engine, -70, -20);
    append_atom(engine, Class::Op, &|engine| {
        styled_kern(engine, 70, 20);
        signs(engine);
    });
}

fn stack(engine: &mut Engine, has_above: bool, has_below: bool) {
    let [above, below, base] = [has_above, has_below, true].map(|has| if has { engine.argument() } else { Vec::new() });
    let class = class_of(engine, &base);
    let [above, below, base] = [&above, &below, &base].map(|tokens| move |e: &mut Engine| e.run(tokens));
    append_atom(engine, class, &|e| {
        append_with_limits(e, &base, has_above.then_some(&above), has_below.then_some(&below))
    });
}

fn colon(engine: &mut Engine) {
    engine.penalty(INFINITE_PENALTY);
    append_mu_glue(engine, Scaled::pt(2).into());
    append_empty(engine, Class::Punct);
    engine.append(Noad::NonScript.into());
    engine.append(Noad::MuKern(-engine.dimen(param::THIN_MU_SKIP)).into());
    append_group(engine, &|e| e.add_char(b':'));
    append_mu_glue(engine, Glue::centi_pt(600, 100, 0));
}

fn space_before_modulus(engine: &mut Engine, tenths_in_text: i32) {
    engine.penalty(0);
    mu_kern(engine, if lines::is_in_display(engine) { 180 } else { tenths_in_text });
}

fn parenthesized(engine: &mut Engine, has_word: bool) {
    let modulus = engine.argument();
    space_before_modulus(engine, 80);
    engine.add_char(b'(');
    if has_word {
        append_mod(engine);
        mu_kern(engine, 60);
    }
    engine.push_text(")");
    engine.push_tokens(&modulus);
}

fn unbreakable_dash(engine: &mut Engine) {
    engine.leave_vmode();
    let dash = engine.hbox(Size::NATURAL, |engine| {
        while engine.peek_token().is_some_and(|next| next.is('-')) {
            engine.next_token();
            engine.add_char(b'-');
        }
        engine.penalty(INFINITE_PENALTY);
    });
    dash.list.into_iter().for_each(|node| engine.append(node));
}
