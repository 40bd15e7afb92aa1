//! Operators: those with names, integrals, and stacking.

use super::boxes::{append_field, bare_formula, mu_kern};
use super::fonts::{OPERATORS, in_family};
use super::spaces::{Width, append_space};
use crate::tex::math::noad::{Atom, Class, Field, Level};
use crate::tex::math::{
    Fill, Noad, append_atom, append_char, append_mu_glue, last_atom, math_command, math_commands, subformula,
};
use crate::tex::node::{Discretionary, Node};
use crate::tex::pack::Size;
use crate::tex::{Engine, param};
use crate::units::Scaled;

const SCRIPTS_BESIDE: &str =
    "arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh tan tanh";
/// These take limits in a display. A comma stands for a thin space.
const SCRIPTS_BELOW: &str = "det gcd inf lim lim,inf lim,sup max min Pr sup";

pub const INTEGRAL: i32 = 0x1352;

/// Whether `\limits` is ignored after the operators that take none, as with amsopn.
#[derive(Clone, Default)]
pub struct RefusesLimits(pub bool);

pub fn install(engine: &mut Engine) {
    define_named(engine, SCRIPTS_BESIDE, false);
    define_named(engine, SCRIPTS_BELOW, true);
    math_commands(
        engine,
        &[
            ("int", |e| append_integral(e, INTEGRAL)),
            ("oint", |e| append_integral(e, 0x1348)),
            ("*", invisible_times),
            ("bmod", binary_mod),
            ("pmod", |e| {
                let modulus = e.argument();
                e.penalty(0);
                mu_kern(e, 180);
                e.add_char(b'(');
                append_mod(e);
                (0..2).for_each(|_| append_space(e, Width::Thin, false));
                e.push_text(")");
                e.push_tokens(&modulus);
            }),
            ("stackrel", |e| {
                let [above, base] = e.arguments();
                append_atom(e, Class::Rel, &|e| {
                    let (nucleus, superscript) = (subformula(e, &|e| e.run(&base)), subformula(e, &|e| e.run(&above)));
                    e.append(Atom { limits: Some(true), superscript, ..Atom::new(Class::Op, nucleus) }.into());
                });
            }),
            ("buildrel", |e| {
                let over = e.token("over");
                let (above, base) = (e.delimited_argument(&[over]), e.argument());
                append_atom(e, Class::Rel, &|e| {
                    append_with_limits(e, &|e| e.run(&base), Some(&|e| e.run(&above)), None)
                });
            }),
        ],
    );
}

pub fn define_named(engine: &mut Engine, names: &'static str, has_limits: bool) {
    for name in names.split(' ') {
        let action = move |e: &mut Engine| append_named(e, has_limits, &|e| spell(e, name));
        math_command(engine, &name.replace(',', ""), Box::new(action));
    }
}

pub fn spell(engine: &mut Engine, name: &str) {
    engine.set_int(param::FAM, OPERATORS.into());
    for letter in name.bytes() {
        if letter == b',' { append_space(engine, Width::Thin, false) } else { engine.add_char(letter) }
    }
}

pub fn append_named(engine: &mut Engine, has_limits: bool, name: Fill) {
    let nucleus = unshifted(engine, name);
    append_field(engine, Class::Op, nucleus);
    if !has_limits {
        keep_scripts_beside(engine);
        if engine.state::<RefusesLimits>().0
            && engine.peek_past_spaces().is_some_and(|next| engine.is_named(next, "limits"))
        {
            engine.next_token();
        }
    }
}

/// An operator's nucleus that stays on the baseline even if it is one character.
fn unshifted(engine: &mut Engine, fill: Fill) -> Field {
    subformula(engine, &|engine| {
        engine.kern(Scaled::ZERO);
        fill(engine);
    })
}

pub fn keep_scripts_beside(engine: &mut Engine) {
    last_atom(engine).into_iter().for_each(|atom| atom.limits = Some(false));
}

pub fn append_integral(engine: &mut Engine, code: i32) {
    append_char(engine, code);
    keep_scripts_beside(engine);
}

/// An operator with scripts right above and below it.
pub fn append_with_limits(engine: &mut Engine, base: Fill, above: Option<Fill>, below: Option<Fill>) {
    let nucleus = unshifted(engine, base);
    let [superscript, subscript] =
        [above, below].map(|fill| fill.map_or(Field::Empty, |fill| subformula(engine, fill)));
    engine.append(Atom { limits: Some(true), superscript, subscript, ..Atom::new(Class::Op, nucleus) }.into());
}

pub fn append_mod(engine: &mut Engine) {
    in_family(engine, OPERATORS, &|e| spell(e, "mod"));
}

/// It has 5mu on either side in every style.
fn binary_mod(engine: &mut Engine) {
    let cancel_medium_space = |engine: &mut Engine| {
        engine.append(Noad::NonScript.into());
        append_mu_glue(engine, -engine.length(param::MED_MU_SKIP).glue);
    };
    cancel_medium_space(engine);
    mu_kern(engine, 50);
    append_atom(engine, Class::Bin, &|e| spell(e, "mod"));
    engine.penalty(900);
    mu_kern(engine, 50);
    cancel_medium_space(engine);
}

/// A multiplication sign that shows only if the line breaks there.
fn invisible_times(engine: &mut Engine) {
    let sign = engine.hbox(Size::NATURAL, |engine| {
        append_space(engine, Width::Thin, false);
        bare_formula(engine, Some(Level::Text), &|engine| append_char(engine, 0x0202));
    });
    let pre_break = sign.list.into_iter().filter(|node| matches!(node, Node::Kern(_) | Node::Char(_))).collect();
    engine.append(Node::Discretionary(Box::new(Discretionary { pre_break, ..Discretionary::default() })));
}
