//! Registers and parameters.

use std::any::{Any, TypeId};
use std::rc::Rc;

use super::Engine;
use super::groups::Saved;
use super::meaning::Meaning;
use super::node::BoxNode;
use super::param;
use super::scan::Scanned;
use super::token::{Token, Tokens};
use crate::source::{NOWHERE, Span};
use crate::trace::{Cause, CauseId, Cs, Origin, OriginKind, Setter, Traced};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reg(pub(super) u32);

/// A register, given by the name under which it was created or directly.
pub trait RegisterName: Copy {
    fn resolve(self, engine: &Engine) -> Reg;
}

impl RegisterName for Reg {
    fn resolve(self, _: &Engine) -> Reg {
        self
    }
}

impl RegisterName for &str {
    fn resolve(self, engine: &Engine) -> Reg {
        let found = engine.find_register(self);
        debug_assert!(found.is_some(), "no register {self}");
        found.unwrap_or(param::SCRATCH)
    }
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
        self.definition_mut(cs).home = reg;
        reg
    }

    pub fn find_register(&self, name: &str) -> Option<Reg> {
        let home = self.definition(self.symbols.find(name)?)?.home;
        (home != param::SCRATCH).then_some(home)
    }

    /// `\count12` or `\box0`, created when first used.
    pub fn numbered_register(&mut self, bank: &str, number: i32, empty: Value) -> Reg {
        let name = format!("{bank} {number}");
        self.find_register(&name).unwrap_or_else(|| self.hidden_register(&name, empty))
    }

    pub fn register_name(&self, reg: Reg) -> Cs {
        self.registers[reg.0 as usize].name
    }

    /// The value, without counting as a read.
    pub fn value(&self, register: impl RegisterName) -> &Value {
        &self.registers[register.resolve(self).0 as usize].value
    }

    /// The value of any numeric register, with its history.
    pub fn length(&self, register: impl RegisterName) -> Traced {
        let length = self.value(register).traced();
        self.causes.mark_read(length.cause);
        length
    }

    pub fn dimen(&self, register: impl RegisterName) -> Scaled {
        self.length(register).width()
    }

    pub fn int(&self, register: impl RegisterName) -> i32 {
        self.dimen(register).0
    }

    pub fn tokens(&self, register: impl RegisterName) -> Tokens {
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

    pub fn set_int(&mut self, register: impl RegisterName, value: i32) {
        self.assign(register.resolve(self), Scaled(value).into(), OriginKind::Assignment);
    }

    /// Assigns a built-in value, credited to the current setter under the register's own name.
    pub fn set_length(&mut self, register: impl RegisterName, value: impl Into<Glue>) {
        self.assign(register.resolve(self), value.into().into(), OriginKind::Assignment);
    }

    /// Like `set_length`, for a value worked out from other registers.
    pub fn derive_length(&mut self, register: impl RegisterName, value: Traced) {
        self.assign(
            register.resolve(self),
            Scanned { glue: value.glue, from: value.cause, written: Span::NONE },
            OriginKind::Assignment,
        );
    }

    /// Stores a value with its history unchanged, so ledgers name what it came from and not this register.
    pub fn pass_length(&mut self, register: impl RegisterName, length: Traced) {
        let reg = register.resolve(self);
        let value = match self.value(reg) {
            Value::Int(..) => Value::Int(length.width().0, length.cause),
            Value::Dimen(_) => Value::Dimen(length.rigid()),
            Value::MuGlue(_) => Value::MuGlue(length.glue),
            _ => Value::Glue(length),
        };
        self.set_value(reg, value);
    }

    /// Gives a numeric register a value, and records who did.
    pub fn assign(&mut self, reg: Reg, mut scanned: Scanned, kind: OriginKind) {
        let Register { value, name, is_penalty, .. } = &self.registers[reg.0 as usize];
        if !matches!(value, Value::Glue(_) | Value::MuGlue(_)) {
            scanned.glue = scanned.glue.width.into();
        }
        let length = match value {
            Value::Int(..) if !is_penalty => scanned.glue.into(),
            _ => self.record_origin(kind, *name, scanned, value.traced().cause),
        };
        self.pass_length(reg, length);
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

    pub fn set_tokens(&mut self, register: impl RegisterName, tokens: &[Token]) {
        self.set_value(register.resolve(self), Value::Tokens(tokens.into()));
    }

    /// A module's own state that groups save and restore, as they do registers.
    pub fn local<T: Any + Default>(&self) -> Rc<T> {
        self.find_local(TypeId::of::<T>()).and_then(|state| state.downcast().ok()).unwrap_or_default()
    }

    pub fn set_local<T: Any>(&mut self, state: T) {
        self.store_local(TypeId::of::<T>(), Rc::new(state));
    }

    fn find_local(&self, id: TypeId) -> Option<Rc<dyn Any>> {
        match self.value(self.local_states.iter().find(|(own, _)| *own == id)?.1) {
            Value::Local(state) => Some(state.clone()),
            _ => None,
        }
    }

    fn store_local(&mut self, id: TypeId, state: Rc<dyn Any>) {
        let known = self.local_states.iter().find(|(own, _)| *own == id).map(|&(_, reg)| reg);
        let reg = known.unwrap_or_else(|| {
            let reg = self.hidden_register("local state", Value::INT);
            self.local_states.push((id, reg));
            reg
        });
        self.set_value(reg, Value::Local(state));
    }
}
