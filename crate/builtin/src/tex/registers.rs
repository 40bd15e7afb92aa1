//! Registers and parameters.

use std::any::{Any, TypeId};
use std::rc::Rc;

use super::Engine;
use super::groups::Saved;
use super::meaning::Meaning;
use super::node::BoxNode;
use super::param;
use super::register_tables::{Count, Length, Toks};
use super::scan::Scanned;
use super::token::{Token, Tokens};
use crate::source::{NOWHERE, Span};
use crate::trace::{Cause, CauseId, Cs, Origin, OriginKind, Setter, Traced};
use crate::units::{Glue, Scaled};

/// A register of any kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reg(pub(super) u32);

impl Reg {
    pub const fn numbered(number: u32) -> Self {
        Self(number)
    }
}

/// The registers that documents reach by number, such as `\count12` or `\box0`.
#[derive(Clone, Copy)]
pub enum Bank {
    Count,
    Dimen,
    Skip,
    MuSkip,
    Toks,
    Box,
}

#[derive(Clone)]
pub enum Value {
    Int(i32, CauseId),
    Dimen(Traced),
    Glue(Traced),
    MuGlue(Glue),
    Tokens(Tokens),
    Box(Option<Rc<BoxNode>>),
    /// A module's own state.
    Local(Rc<dyn Any>),
}

impl Value {
    pub const INT: Self = Self::int(0);
    pub const DIMEN: Self = Self::Dimen(Traced::ZERO);
    pub const GLUE: Self = Self::Glue(Traced::ZERO);

    pub const fn int(value: i32) -> Self {
        Self::Int(value, CauseId::NONE)
    }

    pub fn dimen(value: Scaled) -> Self {
        Self::Dimen(value.into())
    }

    /// Any numeric value as glue; an integer counts scaled points.
    pub fn traced(&self) -> Traced {
        match *self {
            Self::Int(value, cause) => Traced { glue: Scaled(value).into(), cause },
            Self::Dimen(length) | Self::Glue(length) => length,
            Self::MuGlue(glue) => glue.into(),
            _ => Traced::ZERO,
        }
    }
}

#[derive(Clone)]
pub(super) struct Register {
    pub value: Value,
    pub level: u32,
    pub name: Cs,
    /// Integers keep a history only if they are penalties.
    pub is_penalty: bool,
}

impl Engine {
    /// Creates a register and, globally, its name.
    pub fn new_register(&mut self, name: &str, value: Value) -> Reg {
        let reg = self.hidden_register(name, value);
        self.global().set_meaning(name, Meaning::Register(reg));
        reg
    }

    /// Creates one register for each of the space-separated `names`.
    pub fn new_registers(&mut self, names: &str, value: Value) {
        names.split_ascii_whitespace().for_each(|name| _ = self.new_register(name, value.clone()));
    }

    /// A register that documents cannot name.
    pub fn hidden_register(&mut self, name: &str, value: Value) -> Reg {
        let (reg, cs) = (Reg(self.registers.len() as u32), self.symbols.intern(name));
        self.registers.push(Register { value, level: 0, name: cs, is_penalty: name.ends_with("penalty") });
        reg
    }

    /// It is created when first used.
    pub fn numbered_register(&mut self, bank: Bank, number: i32) -> Reg {
        let number = (number & 0x7fff) as usize;
        if let Some(&Some(reg)) = self.banks[bank as usize].get(number) {
            return reg;
        }
        let (name, empty) = match bank {
            Bank::Count => ("count", Value::INT),
            Bank::Dimen => ("dimen", Value::DIMEN),
            Bank::Skip => ("skip", Value::GLUE),
            Bank::MuSkip => ("muskip", Value::MuGlue(Glue::ZERO)),
            Bank::Toks => ("toks", Value::Tokens(Rc::new([]))),
            Bank::Box => ("box", Value::Box(None)),
        };
        let reg = self.hidden_register(&format!("{name} {number}"), empty);
        let known = &mut self.banks[bank as usize];
        known.resize(known.len().max(number + 1), None);
        known[number] = Some(reg);
        reg
    }

    pub fn register_name(&self, reg: Reg) -> Cs {
        self.registers[reg.0 as usize].name
    }

    /// The value, without counting as a read.
    pub fn value(&self, register: impl Into<Reg>) -> &Value {
        &self.registers[register.into().0 as usize].value
    }

    /// The value of any numeric register, with its history.
    pub(super) fn read(&self, reg: Reg) -> Traced {
        let length = self.value(reg).traced();
        self.causes.mark_read(length.cause);
        length
    }

    pub fn length(&self, register: impl Into<Length>) -> Traced {
        self.read(register.into().0)
    }

    pub fn dimen(&self, register: impl Into<Length>) -> Scaled {
        self.length(register).width()
    }

    pub fn int(&self, register: impl Into<Count>) -> i32 {
        match *self.value(register.into()) {
            Value::Int(value, cause) => {
                self.causes.mark_read(cause);
                value
            }
            ref other => other.traced().width().0,
        }
    }

    pub fn tokens(&self, register: Toks) -> Tokens {
        match self.value(register) {
            Value::Tokens(tokens) => tokens.clone(),
            _ => Rc::new([]),
        }
    }

    pub fn set_value(&mut self, reg: Reg, value: Value) {
        let level = self.assignment_level();
        let register = &mut self.registers[reg.0 as usize];
        let old = std::mem::replace(&mut register.value, value);
        let old_level = std::mem::replace(&mut register.level, level);
        if level != 0 && level != old_level {
            self.saved.push(Saved::Register(reg, old, old_level));
        }
    }

    pub fn set_int(&mut self, register: impl Into<Count>, value: i32) {
        self.assign(register.into().0, Scaled(value).into(), OriginKind::Assignment);
    }

    /// Assigns a built-in value, credited to the current setter under the register's own name.
    pub fn set_length(&mut self, register: impl Into<Length>, value: impl Into<Glue>) {
        self.assign(register.into().0, value.into().into(), OriginKind::Assignment);
    }

    /// Like `set_length`, for a value worked out from other registers.
    pub fn derive_length(&mut self, register: impl Into<Length>, value: Traced) {
        self.assign(
            register.into().0,
            Scanned { glue: value.glue, from: value.cause, written: Span::NONE },
            OriginKind::Assignment,
        );
    }

    /// Stores a value with its history unchanged, so ledgers name what it came from and not this register.
    pub fn pass_length(&mut self, register: impl Into<Length>, length: Traced) {
        self.store_number(register.into().0, length);
    }

    /// Copies an integer with its history.
    pub fn pass_int(&mut self, register: Count, original: Count) {
        self.store_number(register.0, self.read(original.0));
    }

    fn store_number(&mut self, reg: Reg, length: Traced) {
        let value = match self.value(reg) {
            Value::Int(..) => Value::Int(length.width().0, length.cause),
            Value::Dimen(_) => Value::Dimen(length.rigid()),
            Value::MuGlue(_) => Value::MuGlue(length.glue),
            _ => Value::Glue(length),
        };
        self.set_value(reg, value);
    }

    /// Gives a numeric register a value, and records who did.
    pub fn assign(&mut self, register: impl Into<Reg>, scanned: Scanned, kind: OriginKind) {
        self.assign_to(register.into(), scanned, kind);
    }

    fn assign_to(&mut self, reg: Reg, mut scanned: Scanned, kind: OriginKind) {
        let Register { value, name, is_penalty, .. } = &self.registers[reg.0 as usize];
        if !matches!(value, Value::Glue(_) | Value::MuGlue(_)) {
            scanned.glue = scanned.glue.width.into();
        }
        let length = match value {
            Value::Int(..) if !is_penalty => scanned.glue.into(),
            _ => self.record_origin(kind, *name, scanned, value.traced().cause),
        };
        self.store_number(reg, length);
    }

    /// Space that the named command makes itself.
    pub fn space(&mut self, command: &str, amount: impl Into<Scanned>) -> Traced {
        let name = self.symbols.intern(command);
        self.record_origin(OriginKind::Command, name, amount.into(), CauseId::NONE)
    }

    fn record_origin(&mut self, kind: OriginKind, name: Cs, scanned: Scanned, replaced: CauseId) -> Traced {
        let Scanned { glue, from, written } = scanned;
        let is_level = matches!(self.setter, Setter::ClassLevel { .. });
        let setter = if written.is_none() || is_level { self.setter } else { Setter::Document };
        let list = self.int(param::LIST_INDEX) as u32;
        let (code, at) = (NOWHERE, self.input.here);
        let origin = Origin { kind, name, value: glue, setter, written, code, at, from, replaced, list };
        Traced { glue, cause: self.causes.push(Cause::Origin(origin)) }
    }

    pub fn set_tokens(&mut self, register: Toks, tokens: &[Token]) {
        self.set_value(register.0, Value::Tokens(tokens.into()));
    }

    /// A module's own state that groups save and restore, as they do registers.
    pub fn local<T: Any + Default>(&self) -> Rc<T> {
        self.find_local(TypeId::of::<T>()).and_then(|state| state.downcast().ok()).unwrap_or_default()
    }

    pub fn set_local<T: Any>(&mut self, state: T) {
        self.store_local(TypeId::of::<T>(), Rc::new(state));
    }

    fn find_local(&self, id: TypeId) -> Option<Rc<dyn Any>> {
        match self.value(*self.local_states.get(id)?) {
            Value::Local(state) => Some(state.clone()),
            _ => None,
        }
    }

    fn store_local(&mut self, id: TypeId, state: Rc<dyn Any>) {
        let reg = self.local_states.get(id).copied().unwrap_or_else(|| {
            let reg = self.hidden_register("local state", Value::INT);
            *self.local_states.get_or_insert(id, || reg)
        });
        self.set_value(reg, Value::Local(state));
    }
}
