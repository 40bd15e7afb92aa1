//! Fractions, roots, sized delimiters, phantoms and underlining.

use super::boxes::{
    append_as_formula, append_empty, append_field, append_raised, boxed, drop_surround, formula_box, group_box, mu_kern,
};
use crate::tex::math::noad::{Atom, Class, Decoration, Delimiter, Fence, Field, Fraction, Level};
use crate::tex::math::{
    Fill, Noad, append_choice, append_fence, append_group, math_commands, scan_delimiter, scan_nucleus, subformula,
    sublist,
};
use crate::tex::node::BoxNode;
use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, RELAX, Role, param};
use crate::trace::Traced;
use crate::units::Scaled;

const RADICAL: u32 = 0x270370;

/// Makes what a delimiter of `\big` (0) to `\Bigg` (3) must cover.
#[derive(Clone)]
pub struct BigSize(pub fn(&mut Engine, i32) -> Atom);

impl Default for BigSize {
    fn default() -> Self {
        Self(|_, step| {
            Atom::new(Class::Ord, boxed(BoxNode { height: Scaled::centi_pt(850 + 300 * step), ..BoxNode::default() }))
        })
    }
}

pub fn install(engine: &mut Engine) {
    math_commands(
        engine,
        &[
            ("frac", |e| append_fraction(e, Fraction::default())),
            ("sqrtsign", square_root),
            ("sqrt", |e| match e.optional_argument() {
                Some(index) => root(e, &index),
                None => square_root(e),
            }),
            ("root", |e| {
                let of = e.token("of");
                let index = e.delimited_argument(&[of]);
                root(e, &index);
            }),
            ("mathpalette", |e| {
                let [command, content] = e.arguments();
                append_choice(e, &|e, level| {
                    let style =
                        e.token(["displaystyle", "textstyle", "scriptstyle", "scriptscriptstyle"][level as usize]);
                    e.run(&[&command[..], &[style, Token::BEGIN_GROUP], &content, &[Token::END_GROUP]].concat());
                });
            }),
        ],
    );
    engine.define_all(&[
        ("choose", r"\atopwithdelims()"),
        ("brack", r"\atopwithdelims[]"),
        ("brace", r"\atopwithdelims\{\}"),
        ("mathstrut", r"\vphantom("),
    ]);
    for (size, step) in ["big", "Big", "bigg", "Bigg"].into_iter().zip(0..) {
        for (suffix, class) in [("", Class::Ord), ("l", Class::Open), ("m", Class::Rel), ("r", Class::Close)] {
            engine.closure(&format!("{size}{suffix}"), Role::Plain, move |e| big(e, step, class));
        }
    }
    engine.commands(&[
        ("m@th", drop_surround),
        ("ensuremath", ensure_math),
        ("underline", underline),
        ("phantom", |e| phantom(e, true, true)),
        ("hphantom", |e| phantom(e, true, false)),
        ("vphantom", |e| phantom(e, false, true)),
        ("smash", |e| smash(e, true, true)),
    ]);
}

/// Reads the numerator and the denominator.
pub fn append_fraction(engine: &mut Engine, shape: Fraction) {
    let [numerator, denominator] = engine.arguments().map(|tokens| sublist(engine, &|e| e.run(&tokens)));
    let fraction = Noad::Fraction(Fraction { numerator, denominator, ..shape });
    append_field(engine, Class::Ord, Field::List(vec![fraction.into()]));
}

fn radical(engine: &Engine, nucleus: Field) -> Atom {
    let decoration = Decoration::Radical(Delimiter::from_code(RADICAL, engine.input.here));
    Atom { decoration, nucleus, ..Atom::default() }
}

fn square_root(engine: &mut Engine) {
    scan_nucleus(engine, radical(engine, Field::Empty));
}

/// Whether a root with an index is one atom, as with amsmath.
#[derive(Clone, Default)]
pub struct GroupsRoots(pub bool);

fn root(engine: &mut Engine, index: &[Token]) {
    let content = engine.argument();
    let index = group_box(engine, Level::ScriptScript, index);
    let in_style = |e: &mut Engine, level| {
        let root = formula_box(e, Some(level), &|e| {
            let nucleus = subformula(e, &|e| e.run(&content));
            e.append(radical(e, nucleus).into());
        });
        mu_kern(e, 50);
        let index = e.duplicate(&index);
        append_raised(e, index, (root.height - root.depth).times(Scaled::centi_pt(60)));
        mu_kern(e, -100);
        e.append_box(root);
    };
    if engine.state::<GroupsRoots>().0 {
        append_group(engine, &|e| append_choice(e, &in_style));
    } else {
        append_choice(engine, &in_style);
    }
}

fn big(engine: &mut Engine, step: i32, class: Class) {
    let tokens = engine.argument();
    let delimiter = engine.reading(&tokens, scan_delimiter);
    engine.leave_vmode();
    let symbol = formula_box(engine, None, &|e| {
        e.pass_length(param::NULL_DELIMITER_SPACE, Traced::ZERO);
        append_fence(e, Fence::Left, delimiter);
        let covered = (e.state::<BigSize>().0)(e, step);
        e.append(covered.into());
        append_fence(e, Fence::Right, Delimiter::default());
    });
    if engine.mode().is_math() { append_field(engine, class, boxed(symbol)) } else { engine.append_box(symbol) }
}

fn ensure_math(engine: &mut Engine) {
    let content = engine.argument();
    if engine.mode().is_math() {
        return engine.push_tokens(&content);
    }
    let shift = Token::char('$', Catcode::MathShift);
    engine.push_tokens(&[&[shift, Token::cs(RELAX)], &content[..], &[shift]].concat());
}

fn underline(engine: &mut Engine) {
    let content = engine.argument();
    engine.leave_vmode();
    let nucleus = if engine.mode().is_math() {
        subformula(engine, &|e| e.run(&content))
    } else {
        boxed(engine.hbox_of(&content))
    };
    append_as_formula(engine, Atom { decoration: Decoration::Underline, nucleus, ..Atom::default() });
}

fn phantom(engine: &mut Engine, is_wide: bool, is_tall: bool) {
    let content = engine.argument();
    let append = |engine: &mut Engine, model: BoxNode| {
        let width = if is_wide { model.width } else { Scaled::ZERO };
        let (height, depth) = if is_tall { (model.height, model.depth) } else { Default::default() };
        engine.leave_vmode();
        engine.append_box(BoxNode { width, height, depth, ..BoxNode::default() });
    };
    if engine.mode().is_math() {
        return append_choice(engine, &|e, level| {
            let model = group_box(e, level, &content);
            append(e, model);
        });
    }
    let model = engine.hbox_of(&content);
    append(engine, model);
}

pub fn smash(engine: &mut Engine, top: bool, bottom: bool) {
    let content = engine.argument();
    if engine.mode().is_math() {
        return append_smashed(engine, top, bottom, &|e| e.run(&content));
    }
    let content = flatten(engine.hbox_of(&content), top, bottom);
    engine.leave_vmode();
    engine.append_box(content);
}

pub fn append_smashed(engine: &mut Engine, top: bool, bottom: bool, fill: Fill) {
    append_choice(engine, &|e, level| {
        let content = formula_box(e, Some(level), &|e| append_group(e, fill));
        // With this before it, braces around the box make a new box and do not vanish.
        append_empty(e, Class::Ord);
        e.append_box(flatten(content, top, bottom));
    });
}

fn flatten(content: BoxNode, top: bool, bottom: bool) -> BoxNode {
    let keep = |extent, is_lost| if is_lost { Scaled::ZERO } else { extent };
    BoxNode { height: keep(content.height, top), depth: keep(content.depth, bottom), ..content }
}
