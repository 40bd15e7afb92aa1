//! Setting registers and parameters, and arithmetic on them (§1226-1240).

use crate::cause::Traced;
use crate::engine::command::Command;
use crate::engine::input::Next;
use crate::engine::observer::{Assignment, Operation, Value};
use crate::engine::params::Toks;
use crate::engine::table::{Kind, Register};
use crate::engine::token::{Token, category};
use crate::engine::{Engine, Run};
use crate::units::{Glue, Scaled};

/// `None` if it overflows.
fn scaled(glue: Glue, operation: Operation, number: i32, kind: Kind) -> Option<Glue> {
    let most = if kind == Kind::Count { i32::MAX } else { Scaled::MAX.0 };
    let mut fits = true;
    let result = glue.map(|part| {
        let result = match operation {
            Operation::Multiply => part.0.checked_mul(number).filter(|product| (-most..=most).contains(product)),
            _ => part.0.checked_div(number),
        };
        fits &= result.is_some();
        Scaled(result.unwrap_or(0))
    });
    fits.then_some(result)
}

impl Engine {
    #[inline]
    fn scan_register(&mut self, command: Command) -> Run<Option<Register>> {
        Ok(match command {
            Command::Variable(register) => Some(register),
            Command::Numbered(kind) => Some(Register::numbered(kind, self.scan_register_number()?)),
            _ => None,
        })
    }

    pub(super) fn set_register(&mut self, next: Next, is_global: bool) -> Run {
        let Some(register) = self.scan_register(next.command)? else { return Ok(()) };
        self.scan_equals()?;
        if register.kind == Kind::Toks {
            return self.set_token_list(next.token, register, is_global);
        }
        let operand = self.scan_value(register.kind)?;
        self.store(next.token, register, Operation::Set, operand, operand.glue, is_global);
        Ok(())
    }

    #[inline]
    fn store(
        &mut self,
        target: Token,
        register: Register,
        operation: Operation,
        operand: Value,
        new: Glue,
        is_global: bool,
    ) {
        // All zero glue is one and the same, whatever its orders (§1229).
        let new = if new.is_zero() { Glue::ZERO } else { new };
        if self.is_recording() && self.note_assignment(target, register) {
            return self.table.set(register, new.into(), is_global);
        }
        let cause = self.observe(|observer, engine| {
            let old = engine.table.get(register);
            observer.assigned(engine, &Assignment { target, register, operation, old, operand, new })
        });
        self.table.set(register, Traced { glue: new, cause }, is_global);
    }

    /// §1226.
    fn set_token_list(&mut self, name: Token, register: Register, is_global: bool) -> Run {
        let next = self.next_solid()?;
        let is_register = matches!(
            next.command,
            Command::Numbered(Kind::Toks) | Command::Variable(Register { kind: Kind::Toks, .. })
        );
        let tokens = if is_register && let Some(other) = self.scan_register(next.command)? {
            self.table.note_register(other);
            self.table.tokens(other)
        } else {
            self.back(next.token);
            let mut list = self.input.new_list();
            self.scan_text_into(name, false, &mut list)?;
            if register == Toks::Output.into() && !list.is_empty() {
                list.insert(0, Token::of(category::LEFT_BRACE, b'{'));
                list.push(Token::of(category::RIGHT_BRACE, b'}'));
            }
            self.keep(list)?
        };
        self.table.set_tokens(register, tokens, is_global);
        Ok(())
    }

    /// §1236.
    pub(super) fn calculate(&mut self, operation: Operation, is_global: bool) -> Run {
        let target = self.next_expanded()?;
        let Some(register) = self.scan_register(target.command)?.filter(|register| register.kind != Kind::Toks) else {
            let message = format!("You can't use `{}' in arithmetic", self.describe(target.command));
            return self.error(message, "Only a counter or a length can be changed like this.");
        };
        self.scan_keyword("by")?;
        let operand = self.scan_value(if operation == Operation::Advance { register.kind } else { Kind::Count })?;
        let Traced { glue: old, cause } = self.table.get(register);
        self.note_value(register, cause);
        let new = match operation {
            Operation::Advance if register.kind <= Kind::Dimen => Some(Glue::rigid(old.width + operand.width())),
            Operation::Advance => Some(old + operand.glue),
            _ => scaled(old, operation, operand.width().0, register.kind),
        };
        match new {
            Some(new) => self.store(target.token, register, operation, operand, new, is_global),
            None => self.error("Arithmetic overflow", "The result is out of range, or a divisor is zero.")?,
        }
        Ok(())
    }
}
