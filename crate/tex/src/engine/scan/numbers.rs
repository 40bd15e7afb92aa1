//! Integers (§440).

use crate::cause::CauseId;
use crate::engine::command::Command;
use crate::engine::input::Next;
use crate::engine::observer::Value;
use crate::engine::table::Kind;
use crate::engine::token::{Token, code};
use crate::engine::{Engine, Run};
use crate::units::Scaled;

#[inline(always)]
pub(super) fn digit(token: Token, radix: u32) -> Option<u32> {
    let value = match token.code.wrapping_sub(code::other(b'0')) {
        value @ ..10 => value,
        _ if radix == 16 && matches!(token.code & !0xff, code::LETTERS | code::OTHERS) => {
            u32::from((token.code as u8).checked_sub(b'A')?) + 10
        }
        _ => return None,
    };
    (value < radix).then_some(value)
}

impl Engine {
    /// What follows any signs, and whether they negate it (§441).
    #[inline(always)]
    pub(super) fn scan_signs(&mut self) -> Run<(Next, bool)> {
        let mut is_negative = false;
        loop {
            let next = self.next_expanded()?;
            if next.token.is(b'-') {
                is_negative = !is_negative;
            } else if !next.token.is(b'+') && !matches!(next.command, Command::Space(_)) {
                return Ok((next, is_negative));
            }
        }
    }

    #[inline]
    pub(in crate::engine) fn scan_int(&mut self) -> Run<i32> {
        Ok(self.scan_traced_int()?.0)
    }

    pub(in crate::engine) fn scan_int_value(&mut self) -> Run<Value> {
        let (number, cause) = self.scan_traced_int()?;
        Ok(Value { cause, ..Value::plain(Scaled(number)) })
    }

    #[inline(never)]
    fn scan_traced_int(&mut self) -> Run<(i32, CauseId)> {
        let (next, is_negative) = self.scan_signs()?;
        let (number, cause) = match next.command {
            Command::CharGiven(number) => (number.into(), CauseId::NONE),
            command if command.is_internal() => {
                let value = self.scan_number(next, Kind::Count)?.1;
                (value.width().0, value.cause)
            }
            _ => (self.scan_constant(next)?.0, CauseId::NONE),
        };
        Ok(if is_negative { (number.wrapping_neg(), CauseId::NONE) } else { (number, cause) })
    }

    /// Also says whether a decimal point has been put back after it.
    #[inline(always)]
    pub(super) fn scan_constant(&mut self, mut next: Next) -> Run<(i32, bool)> {
        if next.token.is(b'`') {
            return Ok((self.scan_alphabetic_constant()?, false));
        }
        let mut radix = 10;
        if next.token.is(b'\'') || next.token.is(b'"') {
            radix = if next.token.is(b'"') { 16 } else { 8 };
            next = self.next_expanded()?;
        }
        let (mut number, mut is_empty) = (0_u64, true);
        while let Some(digit) = digit(next.token, radix) {
            (number, is_empty) = ((number * u64::from(radix) + u64::from(digit)).min(1 << 40), false);
            next = self.next_expanded()?;
        }
        if is_empty || !matches!(next.command, Command::Space(_)) {
            self.back(next.token);
        }
        if is_empty {
            self.report_missing_number()?;
        } else if number > i32::MAX as u64 {
            self.error("Number too big", "The largest is 2147483647.")?;
        }
        Ok((number.min(i32::MAX as u64) as i32, radix == 10 && (next.token.is(b'.') || next.token.is(b','))))
    }

    #[cold]
    pub(super) fn report_missing_number(&mut self) -> Run {
        self.error("Missing number, treated as zero", "A number or a length should stand here.")
    }

    /// §442.
    fn scan_alphabetic_constant(&mut self) -> Run<i32> {
        let token = self.token()?;
        if token.code >= code::EMPTY_NAME {
            self.back(token);
            self.error("Improper alphabetic constant", "Only a name of one character may follow `.")?;
            return Ok(b'0'.into());
        }
        self.input.braces += i32::from(token.is_right_brace()) - i32::from(token.is_left_brace());
        self.scan_optional_space()?;
        Ok(token.code as i32 & 0xff)
    }

    /// From zero to `most` (§433-437).
    #[inline]
    pub(in crate::engine) fn scan_bounded(&mut self, most: i32, what: &str) -> Run<i32> {
        let number = self.scan_int()?;
        if (0..=most).contains(&number) { Ok(number) } else { self.report_out_of_range(number, most, what) }
    }

    #[cold]
    fn report_out_of_range(&mut self, number: i32, most: i32, what: &str) -> Run<i32> {
        self.error(format!("Bad {what} ({number})"), &format!("It must be from 0 to {most}.")).map(|()| 0)
    }

    pub(in crate::engine) fn scan_register_number(&mut self) -> Run<u16> {
        Ok(self.scan_bounded(32_767, "register code")? as u16)
    }

    pub(in crate::engine) fn scan_character(&mut self) -> Run<u8> {
        Ok(self.scan_bounded(255, "character code")? as u8)
    }

    pub(in crate::engine) fn scan_family(&mut self) -> Run<u8> {
        Ok(self.scan_bounded(15, "number")? as u8)
    }

    pub(in crate::engine) fn scan_math_code(&mut self) -> Run<u16> {
        Ok(self.scan_bounded(0x7fff, "mathchar")? as u16)
    }

    pub(in crate::engine) fn scan_delimiter_code(&mut self) -> Run<u32> {
        Ok(self.scan_bounded(0x7ff_ffff, "delimiter code")? as u32)
    }
}
