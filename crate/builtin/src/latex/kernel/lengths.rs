//! `\setlength` and its kin.

use crate::tex::node::BoxNode;
use crate::tex::token::{Token, braced};
use crate::tex::{Engine, Length, Meaning, Reg, Role, Scanned, Value};
use crate::trace::{OriginKind, Traced};
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    engine.commands_as(
        Role::Assignment,
        &[
            ("setlength", |e| assign(e, OriginKind::Assignment, evaluate)),
            ("addtolength", |e| assign(e, OriginKind::Adjustment, add)),
            ("settowidth", |e| assign(e, OriginKind::Assignment, |e, _, text| measure(e, text).width.into())),
            ("settoheight", |e| assign(e, OriginKind::Assignment, |e, _, text| measure(e, text).height.into())),
            ("settodepth", |e| assign(e, OriginKind::Assignment, |e, _, text| measure(e, text).depth.into())),
            ("@settopoint", |e| {
                let name = e.argument();
                if let Some(reg) = e.reading(&name, Engine::scan_register) {
                    e.set_length(reg, whole_points(e.dimen(reg)));
                }
            }),
        ],
    );
    engine.define("stretch", r"0pt plus #1fill\relax");
}

pub fn copy_globally(engine: &mut Engine, register: Length, original: Length) {
    let length = engine.length(original);
    engine.global().pass_length(register, length);
}

/// Rounds towards zero.
pub fn whole_points(length: Scaled) -> Scaled {
    length / Scaled::POINT.0 * Scaled::POINT.0
}

/// A built-in length such as `3ex plus 1ex`, in the current font.
pub fn of_code(engine: &mut Engine, code: &str) -> Scanned {
    let tokens = engine.tex(code);
    engine.reading(&tokens, |engine| engine.scan_length(true))
}

/// The space that `command`, which began at `start`, was asked for.
pub fn asked_space(engine: &mut Engine, command: &str, start: u32, amount: &[Token]) -> Traced {
    let written = engine.span_from(start);
    let scanned = engine.evaluate_length(amount, true);
    engine.space(command, Scanned { written: if written.is_none() { scanned.written } else { written }, ..scanned })
}

pub fn measure(engine: &mut Engine, text: &[Token]) -> BoxNode {
    engine.hbox_of(&braced(text))
}

fn evaluate(engine: &mut Engine, reg: Reg, amount: &[Token]) -> Scanned {
    engine.evaluate_length(amount, matches!(engine.value(reg), Value::Glue(_)))
}

fn add(engine: &mut Engine, reg: Reg, amount: &[Token]) -> Scanned {
    let (change, old) = (evaluate(engine, reg, amount), engine.value(reg).traced());
    Scanned { glue: old.glue + change.glue, from: engine.causes.both(old.cause, change.from), ..change }
}

fn assign(engine: &mut Engine, kind: OriginKind, work_out: fn(&mut Engine, Reg, &[Token]) -> Scanned) {
    let (global, start) = (engine.take_global(), engine.input.current.at);
    let [name, amount] = engine.arguments();
    let written = engine.span_from(start);
    if is_plain_quantity(engine, &name) {
        let code = if kind == OriginKind::Adjustment { r"\advance#1 #2\relax" } else { r"#1 #2\relax" };
        return engine.push_filled(code, &[&name, &amount]);
    }
    let Some(reg) = engine.reading(&name, Engine::scan_register) else { return };
    let scanned = work_out(engine, reg, &amount);
    let written = if written.is_none() { scanned.written } else { written };
    engine.global_if(global).assign(reg, Scanned { written, ..scanned }, kind);
}

/// Whether `name` is something like `\wd0` or `\thinmuskip`, which TeX itself must assign.
fn is_plain_quantity(engine: &Engine, name: &[Token]) -> bool {
    match name.first().map(|&token| engine.meaning_of(token)) {
        Some(Meaning::Register(reg)) => matches!(engine.value(reg), Value::MuGlue(_) | Value::Int(..)),
        Some(Meaning::Command(command)) => {
            (command.reader.is_some() || engine.symbols.name(command.name) == "fontdimen")
                && !["skip", "dimen"].contains(&engine.symbols.name(command.name))
        }
        _ => false,
    }
}
