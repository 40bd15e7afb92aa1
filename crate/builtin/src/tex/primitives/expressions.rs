//! e-TeX's `\numexpr`, `\dimexpr` and `\glueexpr`, whose divisions round.

use crate::tex::{Engine, Role, Value};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Type {
    Int,
    Dimen,
    Glue,
}

pub fn install(engine: &mut Engine) {
    engine.quantity("numexpr", |e| Value::int(expression(e, Type::Int).width.0), Engine::report_misplaced);
    engine.quantity("dimexpr", |e| Value::dimen(expression(e, Type::Dimen).width), Engine::report_misplaced);
    engine.quantity("glueexpr", |e| Value::Glue(expression(e, Type::Glue).into()), Engine::report_misplaced);
    engine.quantity("gluestretch", |e| Value::dimen(e.scan_glue().stretch), Engine::report_misplaced);
    engine.quantity("glueshrink", |e| Value::dimen(e.scan_glue().shrink), Engine::report_misplaced);
}

fn expression(engine: &mut Engine, kind: Type) -> Glue {
    let value = sum(engine, kind);
    if let Some((token, meaning)) = engine.next_non_blank()
        && meaning.role() != Some(Role::Relax)
    {
        engine.put_back(token);
    }
    value.unwrap_or_else(|| {
        engine.error("Arithmetic overflow", "The result is too large, or this divides by zero.");
        Glue::ZERO
    })
}

/// `None` stands for an overflow, after which the rest is still read.
fn sum(engine: &mut Engine, kind: Type) -> Option<Glue> {
    let mut total = product(engine, kind);
    while let Some(sign) =
        [("+", 1), ("-", -1)].into_iter().find_map(|(word, sign)| engine.scan_keyword(word).then_some(sign))
    {
        total = total.zip(product(engine, kind)).and_then(|(left, right)| {
            within(i64::from(left.width.0) + i64::from(sign) * i64::from(right.width.0), kind)?;
            Some(left + right.map(|part| part * sign))
        });
    }
    total
}

fn product(engine: &mut Engine, kind: Type) -> Option<Glue> {
    let mut value = factor(engine, kind);
    loop {
        // A multiplication and the division right after it share one wide intermediate result.
        let times = engine.scan_keyword("*").then(|| factor(engine, Type::Int));
        let over = engine.scan_keyword("/").then(|| factor(engine, Type::Int));
        if times.is_none() && over.is_none() {
            return value;
        }
        let number =
            |operand: Option<Option<Glue>>| operand.map_or(Some(1), |read| read.map(|glue| i64::from(glue.width.0)));
        value = value.and_then(|glue| {
            let scale =
                |part: Scaled| within(rounded_quotient(i64::from(part.0) * number(times)?, number(over)?)?, kind);
            Some(Glue { width: scale(glue.width)?, stretch: scale(glue.stretch)?, shrink: scale(glue.shrink)?, ..glue })
        });
    }
}

fn factor(engine: &mut Engine, kind: Type) -> Option<Glue> {
    if engine.scan_keyword("(") {
        let value = engine.nested(|engine| sum(engine, kind));
        if !engine.scan_keyword(")") {
            engine.error("Missing ) inserted for expression", "Close the parenthesis.");
        }
        return value;
    }
    Some(match kind {
        Type::Int => Scaled(engine.scan_int()).into(),
        Type::Dimen => engine.scan_dimen().into(),
        Type::Glue => engine.scan_glue(),
    })
}

/// Halves round away from zero.
fn rounded_quotient(numerator: i64, denominator: i64) -> Option<i64> {
    Some(
        (numerator.abs() + denominator.abs() / 2).checked_div(denominator.abs())?
            * numerator.signum()
            * denominator.signum(),
    )
}

fn within(value: i64, kind: Type) -> Option<Scaled> {
    let limit = if kind == Type::Int { i32::MAX } else { Scaled::MAX.0 };
    (value.abs() <= limit.into()).then_some(Scaled(value as i32))
}
