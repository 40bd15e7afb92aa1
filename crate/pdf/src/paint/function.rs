//! PDF's functions, which give shadings and spot colours their colours.

use super::calculator;
use super::objects::Cursor;
use crate::syntax::{Reader, Value};

/// pgf nests two.
const MOST_NESTING: u8 = 4;
const MOST_PIECES: usize = 1024;

pub struct Function<'d> {
    domain: Vec<f64>,
    kind: Kind<'d>,
}

enum Kind<'d> {
    Exponential {
        from: Vec<f64>,
        to: Vec<f64>,
        exponent: f64,
    },
    /// `edges` holds the domain's ends too, and `encode` two numbers for each piece.
    Stitched {
        pieces: Vec<Function<'d>>,
        edges: Vec<f64>,
        encode: Vec<f64>,
    },
    Calculator {
        program: Vec<Value<'d>>,
        outputs: usize,
    },
    /// A function for each component.
    Several(Vec<Function<'d>>),
}

impl<'d> Function<'d> {
    /// `None` also for a sampled function.
    pub fn read(function: Cursor<'d>, work: &mut usize) -> Option<Self> {
        Self::nested(function, 0, &mut { MOST_PIECES }, work)
    }

    fn nested(function: Cursor<'d>, depth: u8, room: &mut usize, work: &mut usize) -> Option<Self> {
        *room = room.checked_sub(1).filter(|_| depth < MOST_NESTING)?;
        *work += 8 + function.stream().len();
        let domain = function.get("Domain").numbers();
        let mut all = |list: Cursor<'d>| -> Option<Vec<Self>> {
            list.items().map(|piece| Self::nested(piece, depth + 1, room, work)).collect()
        };
        let kind = match function.get("FunctionType").number().map(|number| number as u8) {
            None => Kind::Several(all(function).filter(|all| !all.is_empty())?),
            Some(2) => {
                let end =
                    |key, usual| Some(function.get(key).numbers()).filter(|all| !all.is_empty()).unwrap_or(vec![usual]);
                Kind::Exponential { from: end("C0", 0.0), to: end("C1", 1.0), exponent: function.get("N").number()? }
            }
            Some(3) => {
                let (pieces, encode) = (all(function.get("Functions"))?, function.get("Encode").numbers());
                let edges = [domain.get(..1)?, &function.get("Bounds").numbers(), domain.get(1..2)?].concat();
                let is_whole = edges.len() == pieces.len() + 1 && encode.len() >= 2 * pieces.len();
                is_whole.then_some(Kind::Stitched { pieces, edges, encode })?
            }
            Some(4) => {
                let Value::Procedure(program) = Reader::new(function.stream()).next()? else { return None };
                Kind::Calculator { program, outputs: function.get("Range").numbers().len() / 2 }
            }
            Some(_) => return None,
        };
        Some(Self { domain, kind })
    }

    pub fn apply(&self, inputs: &[f64], work: &mut usize) -> Vec<f64> {
        let clipped = |(index, &input): (usize, &f64)| match self.domain.as_chunks().0.get(index) {
            Some(&[least, most]) => input.max(least).min(most),
            None => input,
        };
        let inputs: Vec<f64> = inputs.iter().enumerate().map(clipped).collect();
        let x = inputs.first().copied().unwrap_or(0.0);
        *work += 1;
        match &self.kind {
            Kind::Exponential { from, to, exponent } => {
                from.iter().zip(to).take(4).map(|(from, to)| from + x.powf(*exponent) * (to - from)).collect()
            }
            Kind::Stitched { pieces, edges, encode } => {
                let index = edges[1..pieces.len()].partition_point(|&edge| edge <= x);
                let length = edges[index + 1] - edges[index];
                let share = if length > 0.0 { (x - edges[index]) / length } else { 0.0 };
                let (from, to) = (encode[2 * index], encode[2 * index + 1]);
                pieces[index].apply(&[from + share * (to - from)], work)
            }
            Kind::Calculator { program, outputs } => {
                let mut stack = inputs;
                calculator::run(program, &mut stack, work);
                stack.split_off(stack.len().saturating_sub(*outputs))
            }
            Kind::Several(functions) => functions.iter().flat_map(|one| one.apply(&inputs, work)).collect(),
        }
    }

    /// The inputs at which the function may jump or bend.
    pub fn edges(&self) -> &[f64] {
        match &self.kind {
            Kind::Stitched { edges, .. } => edges,
            Kind::Several(functions) => functions[0].edges(),
            _ => &[],
        }
    }
}
