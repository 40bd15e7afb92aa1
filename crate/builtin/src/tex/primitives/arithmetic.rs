//! Assigning to registers, and `\advance`, `\multiply` and `\divide`.

use super::macros::define_as;
use crate::tex::registers::Bank;
use crate::tex::token::Catcode;
use crate::tex::{Engine, Meaning, Reg, Role, Scanned, Value};
use crate::trace::OriginKind;
use crate::units::{Glue, Scaled};

macro_rules! install_bank {
    ($engine:ident, $name:literal, $bank:expr) => {
        $engine.quantity($name, |e| read_numbered(e, $bank), |e| assign_numbered(e, $bank));
        $engine.command_as(concat!($name, "def"), Role::Assignment, |e| {
            define_as(e, |e| Meaning::Register(scan_numbered(e, $bank)))
        });
    };
}

const BANKS: [(&str, Bank); 5] = [
    ("count", Bank::Count),
    ("dimen", Bank::Dimen),
    ("skip", Bank::Skip),
    ("muskip", Bank::MuSkip),
    ("toks", Bank::Toks),
];

pub fn install(engine: &mut Engine) {
    install_bank!(engine, "count", Bank::Count);
    install_bank!(engine, "dimen", Bank::Dimen);
    install_bank!(engine, "skip", Bank::Skip);
    install_bank!(engine, "muskip", Bank::MuSkip);
    install_bank!(engine, "toks", Bank::Toks);
    engine.commands_as(
        Role::Assignment,
        &[
            ("advance", |e| {
                adjust(e, |e, reg| {
                    let change = scan_value_for(e, reg);
                    Some(e.value(reg).traced().glue + change)
                })
            }),
            ("multiply", |e| adjust(e, |e, reg| by_integer(e, reg, i32::checked_mul))),
            ("divide", |e| adjust(e, |e, reg| by_integer(e, reg, i32::checked_div))),
        ],
    );
}

fn scan_numbered(engine: &mut Engine, bank: Bank) -> Reg {
    let prefixes = std::mem::take(&mut engine.prefixes);
    let number = engine.scan_int();
    engine.prefixes = prefixes;
    engine.numbered_register(bank, number)
}

fn read_numbered(engine: &mut Engine, bank: Bank) -> Value {
    let reg = scan_numbered(engine, bank);
    engine.value(reg).clone()
}

fn assign_numbered(engine: &mut Engine, bank: Bank) {
    let reg = scan_numbered(engine, bank);
    engine.assign_from_input(reg);
}

fn scan_value_for(engine: &mut Engine, reg: Reg) -> Glue {
    match engine.value(reg) {
        Value::Int(..) => Scaled(engine.scan_int()).into(),
        Value::Dimen(_) => engine.scan_dimen().into(),
        Value::MuGlue(_) => engine.scan_mu_glue(),
        _ => engine.scan_glue(),
    }
}

fn by_integer(engine: &mut Engine, reg: Reg, operation: fn(i32, i32) -> Option<i32>) -> Option<Glue> {
    let operand = engine.scan_int();
    let limit = if matches!(engine.value(reg), Value::Int(..)) { i32::MAX } else { Scaled::MAX.0 };
    let mut fits = true;
    let result = engine.value(reg).traced().glue.map(|part| {
        let result = operation(part.0, operand).filter(|result| (-limit..=limit).contains(result));
        fits &= result.is_some();
        Scaled(result.unwrap_or(0))
    });
    fits.then_some(result)
}

fn adjust(engine: &mut Engine, operation: fn(&mut Engine, Reg) -> Option<Glue>) {
    let (prefixes, start) = (std::mem::take(&mut engine.prefixes), engine.input.current.at);
    let Some(reg) = engine.scan_register() else { return };
    engine.scan_keyword("by");
    let scanned = engine.tracing_operands(|engine| {
        engine.read_quantity(&Meaning::Register(reg));
        operation(engine, reg).unwrap_or_else(|| {
            engine.error("Arithmetic overflow", "The result is too large, or this divides by zero.");
            engine.value(reg).traced().glue
        })
    });
    engine.prefixes = prefixes;
    engine.assign(reg, Scanned { written: engine.span_from(start), ..scanned }, OriginKind::Adjustment);
}

impl Engine {
    /// Reads `\topsep` or `\skip3`: a register that holds a number or length.
    pub fn scan_register(&mut self) -> Option<Reg> {
        let (token, meaning) = self.next_non_blank()?;
        let reg = match &meaning {
            Meaning::Register(reg) => Some(*reg),
            Meaning::Command(command) => BANKS
                .iter()
                .find(|(name, _)| *name == self.symbols.name(command.name))
                .map(|&(_, bank)| scan_numbered(self, bank)),
            Meaning::Undefined => {
                self.reading(&[], |engine| engine.execute(token, meaning.clone()));
                return None;
            }
            _ => None,
        };
        let reg = reg.filter(|&reg| !matches!(self.value(reg), Value::Tokens(_)));
        if reg.is_none() {
            let message = format!("{} is not a length or counter", self.show(&[token]).trim_end());
            self.error(&message, "Write a length's name with its backslash, and create new ones with \\newlength.");
        }
        reg
    }

    /// Reads `= value` for the register whose token is the current command.
    pub(in crate::tex) fn assign_from_input(&mut self, reg: Reg) {
        let (prefixes, start) = (std::mem::take(&mut self.prefixes), self.input.current.at);
        self.scan_optional_equals();
        if matches!(self.value(reg), Value::Tokens(_)) {
            let Some((token, meaning)) = self.next_significant() else { return };
            let value = match self.read_quantity(&meaning) {
                Some(value @ Value::Tokens(_)) => value,
                _ if meaning.has_catcode(Catcode::BeginGroup) => Value::Tokens(self.balanced_text(token).into()),
                _ => return self.error("Missing { inserted", "A token list in braces belongs here."),
            };
            self.prefixes = prefixes;
            return self.set_value(reg, value);
        }
        let scanned = self.tracing_operands(|engine| scan_value_for(engine, reg));
        self.prefixes = prefixes;
        self.assign(reg, Scanned { written: self.span_from(start), ..scanned }, OriginKind::Assignment);
    }
}
