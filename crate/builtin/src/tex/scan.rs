//! Reading numbers, dimensions and glue.

use super::Engine;
use super::meaning::Meaning;
use super::registers::Value;
use super::token::{Catcode, Kind, Token};
use crate::source::Span;
use crate::trace::CauseId;
use crate::units::{Glue, Order, Scaled, Unit};

/// A value on its way into a register or a skip.
#[derive(Clone, Copy, Debug, Default)]
pub struct Scanned {
    pub glue: Glue,
    /// The registers that it was worked out from.
    pub from: CauseId,
    /// Where the document wrote it, if it did.
    pub written: Span,
}

impl From<Glue> for Scanned {
    fn from(glue: Glue) -> Self {
        Self { glue, ..Self::default() }
    }
}

impl From<Scaled> for Scanned {
    fn from(width: Scaled) -> Self {
        Glue::rigid(width).into()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Units {
    Points,
    Mu,
}

/// The start of a number or length, with its signs applied by the caller.
enum Start {
    Quantity(Value),
    Constant {
        whole: i32,
        fraction: Scaled,
    },
    /// Already reported.
    Missing,
}

impl Engine {
    /// Takes `keyword`, in either case, if it comes next after any spaces.
    pub fn scan_keyword(&mut self, keyword: &str) -> bool {
        self.ignore_spaces();
        let mut matched = [Token::SPACE; 8];
        for (index, expected) in keyword.chars().enumerate() {
            match self.next_expanded() {
                Some((token, _)) if token.as_char().is_some_and(|own| own.eq_ignore_ascii_case(&expected)) => {
                    matched[index] = token
                }
                other => {
                    let read = other.iter().map(|(token, _)| token).chain(matched[..index].iter().rev());
                    read.for_each(|&token| self.put_back(token));
                    return false;
                }
            }
        }
        true
    }

    pub fn scan_optional_equals(&mut self) {
        self.scan_keyword("=");
    }

    fn scan_optional_space(&mut self) {
        if let Some((token, meaning)) = self.next_expanded()
            && !meaning.has_catcode(Catcode::Space)
        {
            self.put_back(token);
        }
    }

    /// The value of a register or other internal quantity, whose token has been read.
    pub fn read_quantity(&mut self, meaning: &Meaning) -> Option<Value> {
        let value = match meaning {
            Meaning::CharCode(code) | Meaning::MathChar(code) => Value::int(*code),
            Meaning::Register(reg) => self.value(*reg).clone(),
            Meaning::Command(command) => command.reader.map(|reader| self.nested(reader))?,
            _ => return None,
        };
        let cause = value.traced().cause;
        self.causes.mark_read(cause);
        if self.input.current.at != crate::source::NOWHERE && self.causes.quoted.last() != Some(&cause) {
            self.causes.quoted.push(cause);
        }
        self.operands = self.causes.both(self.operands, cause);
        Some(value)
    }

    fn scan_signed_start(&mut self, allow_fraction: bool) -> (bool, Start) {
        let mut negative = false;
        loop {
            match self.next_non_blank() {
                Some((token, _)) if token.is('+') || token.is('-') => negative ^= token.is('-'),
                first => return (negative, self.scan_start(first, allow_fraction)),
            }
        }
    }

    fn scan_start(&mut self, first: Option<(Token, Meaning)>, allow_fraction: bool) -> Start {
        let Some((token, meaning)) = first else { return self.missing_number(allow_fraction) };
        if let Some(value) = self.read_quantity(&meaning) {
            return Start::Quantity(value);
        }
        match token.as_char() {
            Some('`') => Start::Constant { whole: self.scan_character_code(), fraction: Scaled::ZERO },
            Some('\'') => self.scan_digits(8, false),
            Some('"') => self.scan_digits(16, false),
            Some(character) if character.is_ascii_digit() || allow_fraction && matches!(character, '.' | ',') => {
                self.put_back(token);
                self.scan_digits(10, allow_fraction)
            }
            _ if matches!(meaning, Meaning::Undefined) => self.undefined_operand(token),
            _ => {
                self.put_back(token);
                self.missing_number(allow_fraction)
            }
        }
    }

    fn undefined_operand(&mut self, token: Token) -> Start {
        let outer = std::mem::replace(&mut self.input.current, token);
        self.reading(&[], self.hooks.undefined);
        self.input.current = outer;
        Start::Missing
    }

    fn missing_number(&mut self, is_length: bool) -> Start {
        let hint = if is_length {
            "A length belongs here, such as 3pt or 0.5\\baselineskip."
        } else {
            "A number belongs here."
        };
        self.error("Missing number, treated as zero", hint);
        Start::Missing
    }

    fn scan_character_code(&mut self) -> i32 {
        let character = self.next_token().and_then(|token| match token.kind {
            Kind::Cs(cs) => self.symbols.name(cs).chars().next(),
            _ => token.as_char(),
        });
        self.scan_optional_space();
        character.map_or(0, |character| character as i32)
    }

    fn scan_digits(&mut self, radix: u32, allow_fraction: bool) -> Start {
        let (mut whole, mut decimals, mut after_point) = (Some(0i32), Vec::new(), false);
        while let Some((token, meaning)) = self.next_expanded() {
            match token
                .as_char()
                .filter(|character| !character.is_ascii_lowercase())
                .and_then(|character| character.to_digit(radix))
            {
                Some(digit) if after_point => decimals.push(digit as u8),
                Some(digit) => whole = whole.and_then(|sum| sum.checked_mul(radix as i32)?.checked_add(digit as i32)),
                None if allow_fraction && !after_point && (token.is('.') || token.is(',')) => after_point = true,
                None => {
                    if !meaning.has_catcode(Catcode::Space) {
                        self.put_back(token);
                    }
                    break;
                }
            }
        }
        if whole.is_none() {
            self.error("Number too big", "TeX counts only up to 2147483647.");
        }
        Start::Constant { whole: whole.unwrap_or(i32::MAX), fraction: Scaled::from_decimals(&decimals) }
    }

    pub fn scan_int(&mut self) -> i32 {
        let (negative, start) = self.scan_signed_start(false);
        let size = match start {
            Start::Quantity(value) => value.traced().width().0,
            Start::Constant { whole, .. } => whole,
            Start::Missing => 0,
        };
        if negative { size.wrapping_neg() } else { size }
    }

    /// A number from 0 to 255.
    pub fn scan_byte(&mut self) -> u8 {
        u8::try_from(self.scan_int()).unwrap_or_else(|_| {
            self.error("Bad character code", "It must be between 0 and 255.");
            0
        })
    }

    pub fn scan_dimen(&mut self) -> Scaled {
        self.scan_part(Units::Points, false).0
    }

    pub fn scan_mu_dimen(&mut self) -> Scaled {
        self.scan_part(Units::Mu, false).0
    }

    pub fn scan_glue(&mut self) -> Glue {
        self.scan_glue_in(Units::Points)
    }

    pub fn scan_mu_glue(&mut self) -> Glue {
        self.scan_glue_in(Units::Mu)
    }

    /// Glue or a dimension, with the registers that went into it.
    pub fn scan_length(&mut self, may_stretch: bool) -> Scanned {
        self.tracing_operands(|engine| if may_stretch { engine.scan_glue() } else { engine.scan_dimen().into() })
    }

    pub fn tracing_operands(&mut self, scan: impl FnOnce(&mut Self) -> Glue) -> Scanned {
        let outer = std::mem::take(&mut self.operands);
        let glue = scan(self);
        Scanned { glue, from: std::mem::replace(&mut self.operands, outer), written: Span::NONE }
    }

    fn scan_glue_in(&mut self, units: Units) -> Glue {
        let (negative, start) = self.scan_signed_start(true);
        if let Start::Quantity(value @ (Value::Glue(_) | Value::MuGlue(_))) = &start {
            return if negative { -value.traced().glue } else { value.traced().glue };
        }
        let mut glue = Glue::rigid(self.finish_part(negative, start, units, false).0);
        if self.scan_keyword("plus") {
            (glue.stretch, glue.stretch_order) = self.scan_part(units, true);
        }
        if self.scan_keyword("minus") {
            (glue.shrink, glue.shrink_order) = self.scan_part(units, true);
        }
        glue
    }

    fn scan_part(&mut self, units: Units, may_be_infinite: bool) -> (Scaled, Order) {
        let (negative, start) = self.scan_signed_start(true);
        self.finish_part(negative, start, units, may_be_infinite)
    }

    fn finish_part(&mut self, negative: bool, start: Start, units: Units, may_be_infinite: bool) -> (Scaled, Order) {
        let (negative, (size, order)) = match start {
            Start::Missing => (false, (Some(Scaled::ZERO), Order::Finite)),
            Start::Constant { whole, fraction } => (negative, self.scan_unit(whole, fraction, units, may_be_infinite)),
            Start::Quantity(Value::Int(whole, _)) => {
                (negative ^ (whole < 0), self.scan_unit(whole.saturating_abs(), Scaled::ZERO, units, may_be_infinite))
            }
            Start::Quantity(value) => (negative, (Some(value.traced().width()), Order::Finite)),
        };
        let size = self.within_max_dimen(size.map_or(i64::MAX, |size| size.0.into()));
        (if negative { -size } else { size }, order)
    }

    pub fn within_max_dimen(&mut self, size: i64) -> Scaled {
        if size.unsigned_abs() <= Scaled::MAX.0 as u64 {
            return Scaled(size as i32);
        }
        self.error("Dimension too large", "TeX's lengths end at 16383.99999pt, about 5.7 metres.");
        Scaled::MAX
    }

    /// The size is `None` if it overflows.
    fn scan_unit(
        &mut self,
        whole: i32,
        fraction: Scaled,
        units: Units,
        may_be_infinite: bool,
    ) -> (Option<Scaled>, Order) {
        let times = |unit: Scaled| {
            i32::try_from(i64::from(whole) * i64::from(unit.0) + i64::from(unit.times(fraction).0)).ok().map(Scaled)
        };
        if may_be_infinite && self.scan_keyword("fil") {
            let mut order = 1;
            while order < 3 && self.scan_keyword("l") {
                order += 1;
            }
            self.scan_optional_space();
            return (times(Scaled::POINT), Order::ALL[order]);
        }
        if let Some((token, meaning)) = self.next_non_blank() {
            match self.read_quantity(&meaning) {
                Some(value) => return (times(value.traced().width()), Order::Finite),
                None if matches!(meaning, Meaning::Undefined) => {
                    self.undefined_operand(token);
                    return (Some(Scaled::ZERO), Order::Finite);
                }
                None => self.put_back(token),
            }
        }
        let size = if units == Units::Mu && self.scan_keyword("mu") {
            times(Scaled::POINT)
        } else if let Some(unit) = self.scan_physical_unit() {
            unit.length(whole, fraction)
        } else if self.scan_keyword("em") {
            times(self.em())
        } else if self.scan_keyword("ex") {
            times(self.ex())
        } else if self.scan_keyword("sp") {
            Some(Scaled(whole))
        } else {
            self.error(
                "Illegal unit of measure (pt inserted)",
                "Every length needs a unit, even 0: write pt, em, ex, mm, cm or in after the number.",
            );
            times(Scaled::POINT)
        };
        self.scan_optional_space();
        (size, Order::Finite)
    }

    fn scan_physical_unit(&mut self) -> Option<Unit> {
        if self.peek_token().is_some_and(|token| token.is('e')) {
            return None;
        }
        // Without magnification, true units are the ordinary ones; pdfTeX's pixel is a big point.
        let find =
            |engine: &mut Self| Unit::ALL.iter().find(|(name, _)| engine.scan_keyword(name)).map(|&(_, unit)| unit);
        find(self).or_else(|| {
            if self.scan_keyword("true") { find(self) } else { self.scan_keyword("px").then_some(Unit::BP) }
        })
    }

    /// The current font's quad.
    pub fn em(&self) -> Scaled {
        self.font().param(6)
    }

    pub fn ex(&self) -> Scaled {
        self.font().param(5)
    }

    /// Evaluates a command's argument as `\setlength` does. Like TeX, it sets whatever is left over as text.
    pub fn evaluate_length(&mut self, tokens: &[Token], may_stretch: bool) -> Scanned {
        let scanned = self.reading(tokens, |engine| {
            let scanned = (engine.hooks.length)(engine, may_stretch);
            engine.run_to_end();
            scanned
        });
        Scanned { written: self.span_of(tokens), ..scanned }
    }

    pub fn evaluate_dimen(&mut self, tokens: &[Token]) -> Scaled {
        self.evaluate_length(tokens, false).glue.width
    }

    pub fn evaluate_int(&mut self, tokens: &[Token]) -> i32 {
        self.reading(tokens, |engine| {
            let value = engine.scan_int();
            engine.run_to_end();
            value
        })
    }

    pub fn dimen_argument(&mut self) -> Scaled {
        let tokens = self.argument();
        self.evaluate_dimen(&tokens)
    }

    pub fn int_argument(&mut self) -> i32 {
        let tokens = self.argument();
        self.evaluate_int(&tokens)
    }
}
