//! e-TeX's `\numexpr`, `\dimexpr`, `\glueexpr` and `\muexpr`.

use crate::engine::command::Command;
use crate::engine::observer::Value;
use crate::engine::table::Kind;
use crate::engine::token::code;
use crate::engine::{Engine, Run};
use crate::units::{Glue, Order, Scaled};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operator {
    Plus,
    Minus,
    Times,
    Divide,
    End,
}

/// What an expression of one kind is made of. A result out of range becomes zero and sets `overflows`.
trait Term: Copy {
    fn scan(engine: &mut Engine, kind: Kind) -> Run<Self>;
    /// Rounds to the nearest, and halves away from zero.
    fn scale(self, numerator: i32, denominator: i32, range: &mut Range) -> Self;
    fn add(self, other: Self, subtracts: bool, engine: &mut Engine, range: &mut Range) -> Self;
}

struct Range {
    most: i64,
    overflows: bool,
}

impl Range {
    #[inline]
    fn admit(&mut self, number: i64) -> i32 {
        let fits = number.abs() <= self.most;
        self.overflows |= !fits;
        if fits { number as i32 } else { 0 }
    }

    #[inline]
    fn scale(&mut self, number: i32, numerator: i32, denominator: i32) -> i32 {
        let (product, denominator) = (i64::from(number) * i64::from(numerator), i64::from(denominator));
        self.admit(match denominator {
            0 => i64::MAX,
            1 => product,
            _ => (product.abs() + denominator.abs() / 2) / denominator * product.signum(),
        })
    }
}

impl Term for i32 {
    #[inline]
    fn scan(engine: &mut Engine, _: Kind) -> Run<Self> {
        engine.scan_int()
    }

    #[inline]
    fn scale(self, numerator: i32, denominator: i32, range: &mut Range) -> Self {
        range.scale(self, numerator, denominator)
    }

    #[inline]
    fn add(self, other: Self, subtracts: bool, _: &mut Engine, range: &mut Range) -> Self {
        range.admit(i64::from(self) + if subtracts { -i64::from(other) } else { other.into() })
    }
}

impl Term for Value {
    fn scan(engine: &mut Engine, kind: Kind) -> Run<Self> {
        engine.scan_value(kind)
    }

    fn scale(self, numerator: i32, denominator: i32, range: &mut Range) -> Self {
        let mut glue = normal(self.glue);
        glue = glue.map(|part| Scaled(range.scale(part.0, numerator, denominator)));
        self.derive(glue)
    }

    fn add(self, other: Self, subtracts: bool, engine: &mut Engine, range: &mut Range) -> Self {
        // A higher order replaces the lower one as it stands, even where it is subtracted.
        let mut part = |left: (Scaled, Order), right: (Scaled, Order)| match left.1.cmp(&right.1) {
            std::cmp::Ordering::Equal => (Scaled(Term::add(left.0.0, right.0.0, subtracts, engine, range)), left.1),
            std::cmp::Ordering::Less if !right.0.is_zero() => right,
            _ => left,
        };
        let (left, right) = (normal(self.glue), normal(other.glue));
        let (width, _) = part((left.width, Order::Finite), (right.width, Order::Finite));
        let (stretch, stretch_order) = part((left.stretch, left.stretch_order), (right.stretch, right.stretch_order));
        let (shrink, shrink_order) = part((left.shrink, left.shrink_order), (right.shrink, right.shrink_order));
        let other = if subtracts { engine.negate(other) } else { other };
        engine.add(self, other, normal(Glue { width, stretch, shrink, stretch_order, shrink_order }))
    }
}

fn normal(glue: Glue) -> Glue {
    let order = |amount: Scaled, order| if amount.is_zero() { Order::Finite } else { order };
    let (stretch_order, shrink_order) =
        (order(glue.stretch, glue.stretch_order), order(glue.shrink, glue.shrink_order));
    Glue { stretch_order, shrink_order, ..glue }
}

impl Engine {
    pub(super) fn scan_expression(&mut self, kind: Kind) -> Run<Value> {
        let mut overflows = false;
        let value = match kind {
            Kind::Count => Value::plain(Scaled(self.scan_sum(kind, false, &mut overflows)?)),
            _ => self.scan_sum(kind, false, &mut overflows)?,
        };
        if overflows {
            self.error("Arithmetic overflow", "The result is out of range, or a divisor is zero.")?;
            return Ok(Value::default());
        }
        Ok(value)
    }

    fn scan_sum<T: Term>(&mut self, kind: Kind, is_nested: bool, overflows: &mut bool) -> Run<T> {
        let most = if kind == Kind::Count { i32::MAX } else { Scaled::MAX.0 };
        let mut range = Range { most: most.into(), overflows: false };
        let mut pending: Option<(T, Operator)> = None;
        loop {
            let mut term: T = self.scan_factor(kind, overflows)?;
            let mut operator = self.scan_operator(is_nested)?;
            while matches!(operator, Operator::Times | Operator::Divide) {
                let (factor, is_divisor) = (self.scan_factor(Kind::Count, overflows)?, operator == Operator::Divide);
                let mut ratio = if is_divisor { (1, factor) } else { (factor, 1) };
                operator = self.scan_operator(is_nested)?;
                // A product that is divided next may be of any size.
                if !is_divisor && operator == Operator::Divide {
                    ratio.1 = self.scan_factor(Kind::Count, overflows)?;
                    operator = self.scan_operator(is_nested)?;
                }
                term = term.scale(ratio.0, ratio.1, &mut range);
            }
            if let Some((sum, sign)) = pending {
                term = sum.add(term, sign == Operator::Minus, self, &mut range);
            }
            if operator == Operator::End {
                *overflows |= range.overflows;
                return Ok(term);
            }
            pending = Some((term, operator));
        }
    }

    #[inline]
    fn scan_factor<T: Term>(&mut self, kind: Kind, overflows: &mut bool) -> Run<T> {
        let token = self.next_nonblank()?.token;
        if token.is(b'(') {
            return self.deeper(|engine| engine.scan_sum(kind, true, overflows));
        }
        self.back(token);
        T::scan(self, kind)
    }

    fn scan_operator(&mut self, is_nested: bool) -> Run<Operator> {
        let next = self.next_nonblank()?;
        Ok(match u8::try_from(next.token.code.wrapping_sub(code::OTHERS)) {
            Ok(b'+') => Operator::Plus,
            Ok(b'-') => Operator::Minus,
            Ok(b'*') => Operator::Times,
            Ok(b'/') => Operator::Divide,
            Ok(b')') if is_nested => Operator::End,
            _ => {
                if is_nested || !matches!(next.command, Command::Relax | Command::Unexpanded) {
                    self.back(next.token);
                }
                if is_nested {
                    self.error("Missing ) inserted for expression", "")?;
                }
                Operator::End
            }
        })
    }
}
