//! The loop-free PostScript of a calculator function. A truth value is kept as 1 or 0.

use crate::syntax::Value;

/// PDF promises no more.
const MOST_OPERANDS: usize = 100;

/// Stops at the first fault, with the stack as it then is.
pub fn run(program: &[Value], stack: &mut Vec<f64>, work: &mut usize) -> Option<()> {
    *work += program.len().div_ceil(16);
    for (index, value) in program.iter().enumerate() {
        match (value, &program[..index]) {
            (Value::Number(number), _) => stack.push(*number),
            (Value::Word(b"if"), [.., Value::Procedure(body)]) => {
                let is_true = stack.pop()? != 0.0;
                run(if is_true { body } else { &[] }, stack, work)?;
            }
            (Value::Word(b"ifelse"), [.., Value::Procedure(body), Value::Procedure(other)]) => {
                let is_true = stack.pop()? != 0.0;
                run(if is_true { body } else { other }, stack, work)?;
            }
            (Value::Word(operator), _) => operate(operator, stack)?,
            _ => {}
        }
        if stack.len() > MOST_OPERANDS {
            return None;
        }
    }
    Some(())
}

fn operate(operator: &[u8], stack: &mut Vec<f64>) -> Option<()> {
    if let b"true" | b"false" = operator {
        stack.push(f64::from(operator == b"true"));
        return Some(());
    }
    let top = stack.pop()?;
    match operator {
        b"pop" => {}
        b"dup" => stack.extend([top, top]),
        b"exch" => stack.insert(stack.len().checked_sub(1)?, top),
        b"copy" => stack.extend_from_within(stack.len().checked_sub(top as usize)?..),
        b"index" => stack.push(*stack.iter().rev().nth(top as usize)?),
        b"roll" => {
            let count = stack.pop()? as usize;
            let start = stack.len().checked_sub(count)?;
            stack[start..].rotate_right((top as i64).checked_rem_euclid(count as i64).unwrap_or(0) as usize);
        }
        _ => {
            let result = unary(operator, top).or_else(|| binary(operator, stack.pop()?, top))?;
            stack.push(result);
        }
    }
    Some(())
}

fn unary(operator: &[u8], x: f64) -> Option<f64> {
    Some(match operator {
        b"abs" => x.abs(),
        b"neg" => -x,
        b"ceiling" => x.ceil(),
        b"floor" => x.floor(),
        b"round" => (x + 0.5).floor(),
        b"truncate" | b"cvi" => x.trunc(),
        b"cvr" => x,
        b"sqrt" => x.sqrt(),
        b"sin" => x.to_radians().sin(),
        b"cos" => x.to_radians().cos(),
        b"ln" => x.ln(),
        b"log" => x.log10(),
        b"not" => f64::from(x == 0.0),
        _ => return None,
    })
}

fn binary(operator: &[u8], x: f64, y: f64) -> Option<f64> {
    let (left, right) = (x as i32, y as i32);
    Some(match operator {
        b"add" => x + y,
        b"sub" => x - y,
        b"mul" => x * y,
        b"div" => x / y,
        b"idiv" => left.checked_div(right)?.into(),
        b"mod" => left.checked_rem(right)?.into(),
        b"exp" => x.powf(y),
        b"atan" => x.atan2(y).to_degrees().rem_euclid(360.0),
        b"eq" => (x == y).into(),
        b"ne" => (x != y).into(),
        b"gt" => (x > y).into(),
        b"ge" => (x >= y).into(),
        b"lt" => (x < y).into(),
        b"le" => (x <= y).into(),
        b"and" => (left & right).into(),
        b"or" => (left | right).into(),
        b"xor" => (left ^ right).into(),
        b"bitshift" => (f64::from(left) * y.exp2()).floor(),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::Reader;

    fn stack_after(program: &str) -> Vec<f64> {
        let mut stack = Vec::new();
        run(&Reader::new(program.as_bytes()).collect::<Vec<_>>(), &mut stack, &mut 0);
        stack
    }

    #[test]
    fn works_the_stack_as_postscript_does() {
        assert_eq!(stack_after("1 2 3 3 -1 roll 2 copy exch 4 index"), [2.0, 3.0, 1.0, 1.0, 3.0, 2.0]);
        assert_eq!(stack_after("-1 0 atan 7 2 idiv 1 2 lt { 5 } { 6 } ifelse false { 9 } if"), [270.0, 3.0, 5.0]);
    }
}
