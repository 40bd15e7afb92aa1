//! TeX's primitives for formulas.

use std::rc::Rc;

use super::build::{
    Slot, append_char, append_character, append_mu_glue, begin_fraction, last_atom, math_char, open_slot, scan_nucleus,
    scan_script, sublist,
};
use super::display::begin_number;
use super::fences::{append_fence, scan_delimiter};
use super::formula::shift;
use super::noad::{Atom, Class, Decoration, Delimiter, Fence, Field, Fraction, Level, Noad, Style};
use crate::tex::node::{BoxNode, SharedBox};
use crate::tex::{Action, BoxKind, Engine, GroupKind, MathInput, Role};

pub fn install(engine: &mut Engine) {
    engine.hooks.math = take_input;
    for (name, class) in
        "mathord mathop mathbin mathrel mathopen mathclose mathpunct mathinner".split(' ').zip(Class::ALL)
    {
        math_command(engine, name, Box::new(move |e| scan_nucleus(e, Atom::new(class, Field::Empty))));
    }
    for (name, level) in "displaystyle textstyle scriptstyle scriptscriptstyle".split(' ').zip(Level::ALL) {
        math_command(engine, name, Box::new(move |e| append_style(e, level)));
    }
    for name in "over atop above overwithdelims atopwithdelims abovewithdelims".split(' ') {
        math_command(engine, name, Box::new(move |e| fraction(e, name)));
    }
    math_commands(
        engine,
        &[
            ("mathchar", |e| scan_char(e, 0)),
            ("delimiter", |e| scan_char(e, 12)),
            ("mathaccent", |e| {
                let code = e.scan_int();
                append_accent(e, code);
            }),
            ("radical", |e| {
                let sign = Delimiter::from_code(e.scan_int() as u32, e.input.here);
                decorate(e, Decoration::Radical(sign));
            }),
            ("overline", |e| decorate(e, Decoration::Overline)),
            ("@@underline", |e| decorate(e, Decoration::Underline)),
            ("limits", |e| set_limits(e, Some(true))),
            ("nolimits", |e| set_limits(e, Some(false))),
            ("displaylimits", |e| set_limits(e, None)),
            ("left", |e| fence(e, Fence::Left)),
            ("middle", |e| fence(e, Fence::Middle)),
            ("right", |e| fence(e, Fence::Right)),
            ("mskip", |e| {
                let glue = e.scan_mu_glue();
                append_mu_glue(e, glue);
            }),
            ("mkern", |e| {
                let width = e.scan_mu_dimen();
                e.append(Noad::MuKern(width).into());
            }),
            ("nonscript", |e| e.append(Noad::NonScript.into())),
            ("mathchoice", choice),
            ("vcenter", vcenter),
            ("eqno", |e| begin_number(e, false)),
            ("leqno", |e| begin_number(e, true)),
        ],
    );
}

/// Whether this is math mode; an error if not.
pub fn require_math(engine: &mut Engine) -> bool {
    if !engine.mode().is_math() {
        engine.report_missing_math();
    }
    engine.mode().is_math()
}

/// Defines a command that works only in formulas.
pub fn math_command(engine: &mut Engine, name: &str, action: Box<dyn Fn(&mut Engine)>) {
    engine.closure(name, Role::Plain, move |engine| {
        if require_math(engine) {
            action(engine);
        }
    });
}

pub fn math_commands(engine: &mut Engine, commands: &[(&str, Action)]) {
    commands.iter().for_each(|&(name, action)| math_command(engine, name, Box::new(action)));
}

fn take_input(engine: &mut Engine, input: MathInput) {
    match input {
        MathInput::Shift => shift(engine),
        MathInput::Char(character) => append_character(engine, character),
        MathInput::MathChar(code) => append_char(engine, code),
        MathInput::Superscript => scan_script(engine, Slot::Superscript),
        MathInput::Subscript => scan_script(engine, Slot::Subscript),
        MathInput::BeginGroup => {
            engine.append(Atom::default().into());
            open_slot(engine, Slot::Nucleus);
        }
        MathInput::Box(content) => engine.append(Atom::new(Class::Ord, Field::Box(SharedBox::new(content))).into()),
    }
}

fn scan_char(engine: &mut Engine, ignored_bits: u32) {
    let code = engine.scan_int();
    append_char(engine, code >> ignored_bits);
}

pub fn append_style(engine: &mut Engine, level: Level) {
    engine.append(Noad::Style(Style::new(level)).into());
}

/// `\mathaccent`, over the next character or group.
pub fn append_accent(engine: &mut Engine, code: i32) {
    decorate(engine, Decoration::Accent(math_char(engine, code)));
}

fn decorate(engine: &mut Engine, decoration: Decoration) {
    scan_nucleus(engine, Atom { decoration, ..Atom::default() });
}

fn set_limits(engine: &mut Engine, limits: Option<bool>) {
    match last_atom(engine).filter(|atom| atom.class == Class::Op) {
        Some(operator) => operator.limits = limits,
        None => {
            engine.error("Limit controls must follow a math operator", "Put it right after \\sum, \\int or the like.")
        }
    }
}

fn fence(engine: &mut Engine, fence: Fence) {
    let delimiter = scan_delimiter(engine);
    append_fence(engine, fence, delimiter);
}

fn fraction(engine: &mut Engine, name: &str) {
    let mut fraction = Fraction::default();
    if name.ends_with("delims") {
        (fraction.left, fraction.right) = (scan_delimiter(engine), scan_delimiter(engine));
    }
    if !name.starts_with("over") {
        fraction.thickness = Some(if name.starts_with("above") { engine.scan_dimen() } else { Default::default() });
    }
    begin_fraction(engine, fraction);
}

fn choice(engine: &mut Engine) {
    let lists = std::array::from_fn(|_| {
        let tokens = engine.general_text();
        sublist(engine, &|engine| engine.run(&tokens))
    });
    engine.append(Noad::Choice(lists).into());
}

fn vcenter(engine: &mut Engine) {
    let size = engine.scan_box_size();
    engine.scan_left_brace();
    let target = |engine: &mut Engine, content: Option<BoxNode>| {
        engine.append(Atom::centered(content.unwrap_or_default()).into())
    };
    engine.open_box(BoxKind::Vertical, size, GroupKind::Braces, Rc::new(target));
}
