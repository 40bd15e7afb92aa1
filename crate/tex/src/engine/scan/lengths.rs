//! Dimensions (§448) and glue (§461).

use super::numbers::digit;
use crate::engine::command::Command;
use crate::engine::input::Next;
use crate::engine::observer::Value;
use crate::engine::params::{Dimen, Int};
use crate::engine::table::{Kind, Register};
use crate::engine::{Engine, Run};
use crate::units::{Glue, Order, Scaled};

/// The physical units other than the point, as ratios to it, in the order in which TeX tries them (§458).
#[rustfmt::skip]
const UNITS: [(&str, i64, i64); 9] = [
    ("in", 7227, 100), ("pc", 12, 1), ("cm", 7227, 254), ("mm", 7227, 2540), ("bp", 7227, 7200), ("dd", 1238, 1157),
    ("cc", 14_856, 1157), ("nd", 685, 642), ("nc", 1370, 107),
];

/// What may follow the number.
#[derive(Clone, Copy)]
struct Units {
    is_math: bool,
    may_be_infinite: bool,
}

const ORDINARY: Units = Units { is_math: false, may_be_infinite: false };

impl Engine {
    #[inline]
    pub(in crate::engine) fn scan_dimen(&mut self) -> Run<Scaled> {
        Ok(self.scan_dimen_value()?.width())
    }

    pub(in crate::engine) fn scan_dimen_value(&mut self) -> Run<Value> {
        Ok(self.scan_length(ORDINARY)?.0)
    }

    pub(in crate::engine) fn scan_mu_dimen(&mut self) -> Run<Scaled> {
        Ok(self.scan_length(Units { is_math: true, ..ORDINARY })?.0.width())
    }

    /// A value of any kind but `Toks`.
    #[inline]
    pub(in crate::engine) fn scan_value(&mut self, kind: Kind) -> Run<Value> {
        match kind {
            Kind::Count => self.scan_int_value(),
            Kind::Dimen => self.scan_dimen_value(),
            _ => self.scan_glue(kind == Kind::MuSkip),
        }
    }

    fn scan_length(&mut self, units: Units) -> Run<(Value, Order)> {
        let (next, is_negative) = self.scan_signs()?;
        let (value, order) = self.scan_unsigned_length(next, units)?;
        Ok((if is_negative { self.negate(value) } else { value }, order))
    }

    fn scan_unsigned_length(&mut self, next: Next, units: Units) -> Run<(Value, Order)> {
        if next.command.is_internal() {
            let (kind, value) = self.scan_number(next, if units.is_math { Kind::MuSkip } else { Kind::Dimen })?;
            if kind == Kind::Count {
                return self.scan_units(i64::from(value.width().0) << 16, units);
            }
            self.require_units(units.is_math == (kind == Kind::MuSkip))?;
            let width = self.within_range(value.width().0.into())?;
            return Ok((Value { glue: Glue::rigid(width), ..value }, Order::Finite));
        }
        let (whole, has_point) = if next.token.is(b'.') || next.token.is(b',') {
            self.back(next.token);
            (0, true)
        } else {
            self.scan_constant(next)?
        };
        let fraction = if has_point { self.scan_fraction()? } else { Scaled::ZERO };
        self.scan_units((i64::from(whole) << 16) + i64::from(fraction.0), units)
    }

    /// From the decimal point on (§452).
    fn scan_fraction(&mut self) -> Run<Scaled> {
        self.token()?;
        let (mut digits, mut count) = ([0; 17], 0);
        loop {
            let next = self.next_expanded()?;
            match (digit(next.token, 10), digits.get_mut(count)) {
                (Some(digit), Some(place)) => (*place, count) = (digit as u8, count + 1),
                (Some(_), None) => {}
                (None, _) => {
                    if !matches!(next.command, Command::Space(_)) {
                        self.back(next.token);
                    }
                    return Ok(Scaled::from_decimals(&digits[..count]));
                }
            }
        }
    }

    /// `amount` has 16 binary places (§453).
    fn scan_units(&mut self, amount: i64, units: Units) -> Run<(Value, Order)> {
        if units.may_be_infinite && self.scan_keyword("fil")? {
            let mut order = Order::Fil;
            while self.scan_keyword("l")? {
                if order == Order::Filll {
                    self.error("Illegal unit of measure (replaced by filll)", "")?;
                }
                order = Order::ALL[(order as usize + 1).min(3)];
            }
            self.scan_optional_space()?;
            return Ok((Value::plain(self.within_range(amount)?), order));
        }
        let times = |unit: Scaled| {
            let (whole, fraction) = (amount / 65_536, amount % 65_536);
            whole * i64::from(unit.0) + fraction * i64::from(unit.0) / 65_536
        };
        let next = self.next_nonblank()?;
        if next.command.is_internal() {
            let (kind, unit) = self.scan_number(next, if units.is_math { Kind::MuSkip } else { Kind::Dimen })?;
            self.require_units(!units.is_math || kind == Kind::MuSkip)?;
            return Ok((unit.derive(self.within_range(times(unit.width()))?.into()), Order::Finite));
        }
        self.back(next.token);
        let size = if units.is_math {
            if !self.scan_keyword("mu")? {
                self.error("Illegal unit of measure (mu inserted)", "Math spaces are measured in mu.")?;
            }
            amount
        } else if self.take_letters(*b"pt") {
            amount
        } else {
            match self.scan_choice(&["em", "ex", "px"])? {
                Some(2) => {
                    self.stop_recording();
                    times(self.table.dimen(Dimen::PdfPxDimen))
                }
                Some(index) => {
                    self.table.note_register(Register::FONT);
                    times(self.font_param(self.table.font(), 6 - index))
                }
                None => self.scan_physical_unit(amount)?,
            }
        };
        self.scan_optional_space()?;
        Ok((Value::plain(self.within_range(size)?), Order::Finite))
    }

    /// Spares the commonest unit the trial of all the others.
    fn take_letters(&mut self, letters: [u8; 2]) -> bool {
        let stack = &mut self.input.stack;
        let is_there = stack.last_chunk::<2>().is_some_and(|[second, first]| {
            [first, second].map(|token| if matches!(token.code >> 8, 11 | 12) { token.code as u8 } else { 0 })
                == letters
        });
        if is_there {
            stack.truncate(stack.len() - 2);
        }
        is_there
    }

    fn scan_physical_unit(&mut self, mut amount: i64) -> Run<i64> {
        if self.scan_keyword("true")? {
            self.table.note_register(Int::Mag);
            amount = amount * 1000 / i64::from(self.table.int(Int::Mag).clamp(1, 32_768));
        }
        if self.scan_keyword("pt")? {
            return Ok(amount);
        }
        for (unit, numerator, denominator) in UNITS {
            if self.scan_keyword(unit)? {
                return Ok(amount.saturating_mul(numerator) / denominator);
            }
        }
        if self.scan_keyword("sp")? {
            return Ok(amount / 65_536);
        }
        self.error("Illegal unit of measure (pt inserted)", "A length needs a unit, such as pt, em or cm.")?;
        Ok(amount)
    }

    #[inline]
    fn within_range(&mut self, size: i64) -> Run<Scaled> {
        if size.abs() <= Scaled::MAX.0.into() {
            return Ok(Scaled(size as i32));
        }
        self.error("Dimension too large", "No length may reach 16384pt.").map(|()| Scaled::MAX)
    }

    #[inline]
    pub(super) fn require_units(&mut self, do_agree: bool) -> Run {
        if do_agree { Ok(()) } else { self.error("Incompatible glue units", "Math units do not mix with others.") }
    }

    pub(in crate::engine) fn scan_glue(&mut self, is_math: bool) -> Run<Value> {
        let units = Units { is_math, may_be_infinite: false };
        let (next, is_negative) = self.scan_signs()?;
        let (mut value, is_complete) = if next.command.is_internal() {
            match self.scan_number(next, if is_math { Kind::MuSkip } else { Kind::Skip })? {
                (Kind::Count, factor) => (self.scan_units(i64::from(factor.width().0) << 16, units)?.0, false),
                (kind, value) => {
                    self.require_units(is_math == (kind == Kind::MuSkip))?;
                    let is_stored = kind != Kind::Dimen && !matches!(next.command, Command::Ask(_));
                    (Value { is_stored, ..value }, kind != Kind::Dimen)
                }
            }
        } else {
            (self.scan_unsigned_length(next, units)?.0, false)
        };
        if is_negative {
            value = self.negate(value);
        }
        if is_complete {
            return Ok(value);
        }
        let (mut glue, units) = (value.glue, Units { may_be_infinite: true, ..units });
        if self.scan_keyword("plus")? {
            let (stretch, order) = self.scan_length(units)?;
            (glue.stretch, glue.stretch_order) = (stretch.width(), order);
        }
        if self.scan_keyword("minus")? {
            let (shrink, order) = self.scan_length(units)?;
            (glue.shrink, glue.shrink_order) = (shrink.width(), order);
        }
        Ok(if glue == value.glue { value } else { value.derive(glue) })
    }
}
