//! The registers that Rust code uses. Their numbers are constants and their types say what they hold, so a wrong
//! name or a wrong kind does not compile.

use std::rc::Rc;

use super::Engine;
use super::meaning::Meaning;
use super::registers::{Reg, Value};
use crate::units::{Glue, Scaled};

macro_rules! typed_registers {
    ($($(#[$comment:meta])* $name:ident,)*) => {$(
        $(#[$comment])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct $name(pub Reg);

        impl From<$name> for Reg {
            fn from(register: $name) -> Self {
                register.0
            }
        }

        /// A register that the document chose is taken as it comes.
        impl From<Reg> for $name {
            fn from(register: Reg) -> Self {
                Self(register)
            }
        }
    )*};
}

typed_registers! {
    /// A register that holds an integer.
    Count,
    /// One that holds a dimension or glue.
    Length,
    /// One that holds tokens.
    Toks,
}

/// Lengths are in hundredths of a point or of a math unit.
pub enum Initial {
    Int(i32),
    Dimen(i32),
    Glue,
    MuGlue(i32, i32, i32),
    Tokens,
}

/// The type of register for each kind of [`Initial`].
pub mod holding {
    pub use super::{Count as Int, Length as Dimen, Length as Glue, Length as MuGlue, Toks as Tokens};
}

pub struct RegisterTable {
    pub first: u32,
    pub rows: &'static [(&'static str, Initial)],
}

impl RegisterTable {
    pub const fn end(&self) -> u32 {
        self.first + self.rows.len() as u32
    }
}

/// Defines a constant for each register, and `REGISTERS`, their table.
macro_rules! registers {
    (from $first:expr; $($constant:ident $name:literal $kind:ident $(($($value:expr),*))?;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Row { $($constant),* }
        $(pub const $constant: $crate::tex::holding::$kind =
            $crate::tex::holding::$kind($crate::tex::Reg::numbered($first + Row::$constant as u32));)*
        pub const REGISTERS: $crate::tex::RegisterTable = $crate::tex::RegisterTable {
            first: $first,
            rows: &[$(($name, $crate::tex::Initial::$kind $(($($value),*))?)),*],
        };
    };
}
pub(crate) use registers;

impl Engine {
    /// Tables come in the order of their numbers, before any other register.
    pub(super) fn reserve_registers(&mut self, table: &RegisterTable) {
        debug_assert_eq!(table.first as usize, self.registers.len());
        for (name, initial) in table.rows {
            let value = match *initial {
                Initial::Int(value) => Value::int(value),
                Initial::Dimen(value) => Value::dimen(Scaled::centi_pt(value)),
                Initial::Glue => Value::GLUE,
                Initial::MuGlue(width, stretch, shrink) => Value::MuGlue(Glue::centi_pt(width, stretch, shrink)),
                Initial::Tokens => Value::Tokens(Rc::new([])),
            };
            self.hidden_register(name, value);
        }
    }

    /// Lets documents reach a register by the name in its table.
    pub fn name_register(&mut self, register: impl Into<Reg>) {
        let reg = register.into();
        let name = self.register_name(reg);
        self.global().set_meaning(name, Meaning::Register(reg));
    }

    /// For a key that is named after the register that it sets.
    pub fn length_named(&self, name: &str, among: &[Length]) -> Option<Length> {
        among.iter().copied().find(|register| self.symbols.name(self.register_name(register.0)) == name)
    }

    pub fn name_registers(&mut self, table: &RegisterTable) {
        (table.first..table.end()).for_each(|number| self.name_register(Reg(number)));
    }
}
