//! calc: infix arithmetic wherever LaTeX reads a length or sets a counter.

use crate::latex::kernel::{counters, lengths};
use crate::tex::token::Token;
use crate::tex::{Engine, Role};
use crate::units::{Glue, Scaled};

const MEASURES: [&str; 4] = ["widthof", "heightof", "depthof", "totalheightof"];

/// Counts are worked out as lengths of so many scaled points.
#[derive(Clone, Copy)]
enum Kind {
    Length,
    Count,
}

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.hooks.length = |engine, may_stretch| {
        engine.tracing_operands(|engine| {
            let glue = sum(engine, Kind::Length);
            if may_stretch { glue } else { glue.width.into() }
        })
    };
    *engine.state() = counters::Evaluator(|engine, tokens| evaluate(engine, tokens, Kind::Count).width.0);
    for name in MEASURES.into_iter().chain(["maxof", "minof", "real", "ratio"]) {
        engine.command(name, |_| {});
    }
    engine.define("settototalheight", r"\setlength{#1}{\totalheightof{#2}}");
}

fn evaluate(engine: &mut Engine, tokens: &[Token], kind: Kind) -> Glue {
    engine.reading(tokens, |engine| sum(engine, kind))
}

fn evaluate_pair(engine: &mut Engine, kind: Kind) -> [Glue; 2] {
    engine.arguments().map(|tokens| evaluate(engine, &tokens, kind))
}

/// Takes the next token if it is one of `operators`.
fn take(engine: &mut Engine, operators: &str) -> Option<char> {
    let (token, _) = engine.next_significant()?;
    let operator = token.as_char().filter(|&character| operators.contains(character));
    if operator.is_none() {
        engine.put_back(token);
    }
    operator
}

/// Takes the next token if it is one of the commands `names`, and returns which.
fn take_command(engine: &mut Engine, names: &[&str]) -> Option<usize> {
    let (token, meaning) = engine.next_non_blank()?;
    let is_plain = meaning.role() == Some(Role::Plain);
    let index = names.iter().position(|name| is_plain && meaning == *engine.meaning(*name));
    if index.is_none() {
        engine.put_back(token);
    }
    index
}

fn sum(engine: &mut Engine, kind: Kind) -> Glue {
    let mut total = product(engine, kind);
    while let Some(sign) = take(engine, "+-") {
        let term = product(engine, kind);
        total = if sign == '+' { total + term } else { total - term };
    }
    total
}

fn product(engine: &mut Engine, kind: Kind) -> Glue {
    let mut total = operand(engine, kind);
    while let Some(operator) = take(engine, "*/") {
        let divides = operator == '/';
        total = match take_command(engine, &["real", "ratio"]) {
            Some(0) => {
                let number = engine.argument();
                let number = engine.fill("#1pt", &[&number]);
                let factor = engine.reading(&number, Engine::scan_dimen);
                total.width.times(if divides { ratio(engine, Scaled::POINT, factor) } else { factor }).into()
            }
            Some(_) => {
                let [top, bottom] = evaluate_pair(engine, Kind::Length).map(|length| length.width);
                total.width.times(if divides { ratio(engine, bottom, top) } else { ratio(engine, top, bottom) }).into()
            }
            None => match operand(engine, Kind::Count).width {
                count if divides && is_divisor(engine, count) => total.map(|part| part / count.0),
                _ if divides => total,
                count => total.map(|part| engine.within_max_dimen(i64::from(part.0) * i64::from(count.0))),
            },
        };
    }
    total
}

fn is_divisor(engine: &mut Engine, number: Scaled) -> bool {
    if number.is_zero() {
        engine.error("Arithmetic overflow", "This divides by zero.");
    }
    !number.is_zero()
}

/// The quotient as a factor, cut off after six decimals.
fn ratio(engine: &mut Engine, top: Scaled, bottom: Scaled) -> Scaled {
    if !is_divisor(engine, bottom) {
        return Scaled::POINT;
    }
    let millionths = i64::from(top.0) * 1_000_000 / i64::from(bottom.0);
    let size = millionths.abs();
    let decimals = [100_000, 10_000, 1_000, 100, 10, 1].map(|place| (size / place % 10) as u8);
    (Scaled::pt((size / 1_000_000) as i32) + Scaled::from_decimals(&decimals)) * millionths.signum() as i32
}

fn operand(engine: &mut Engine, kind: Kind) -> Glue {
    if take(engine, "(").is_some() {
        let inner = engine.nested(|engine| sum(engine, kind));
        if take(engine, ")").is_none() {
            engine.error("Missing ) inserted", "A parenthesis in this calculation is never closed.");
        }
        return inner;
    }
    if let Some(index) = take_command(engine, &MEASURES) {
        let text = engine.argument();
        let node = lengths::measure(engine, &text);
        return [node.width, node.height, node.depth, node.height + node.depth][index].into();
    }
    if let Some(index) = take_command(engine, &["maxof", "minof"]) {
        let [first, second] = evaluate_pair(engine, kind);
        return if [first.width > second.width, first.width < second.width][index] { first } else { second };
    }
    match kind {
        Kind::Length => engine.scan_glue(),
        Kind::Count => Scaled(engine.scan_int()).into(),
    }
}
