//! Turns a packed outline into SVG path data.

use std::fmt::Write;

use super::pack::Reader;

/// Widths in thousandths of an em that differ by no more than this differ by rounding alone.
const ROUNDING: i64 = 2;

struct Glyph<'a> {
    advance: i64,
    operators: &'a [u8],
    steps: &'a [u8],
}

/// The outline of `code` in a set, fitted to `width`: it may be standing in for another font's.
pub(super) fn path([flags, set @ ..]: [&[u8]; 4], code: u8, width: i64) -> Option<String> {
    let glyph = find(set, code)?;
    let excess = width - glyph.advance;
    let fit = |x: i64| match flags {
        _ if excess.abs() <= ROUNDING || glyph.advance <= 0 => x,
        [1] => x.saturating_mul(width) / glyph.advance,
        _ => x + excess / 2,
    };
    let mut steps = Reader::new(glyph.steps);
    let mut position = [0; 2];
    let mut path = String::new();
    for operator in glyph.operators {
        let (letter, points) = [('M', 1), ('L', 1), ('Q', 2), ('C', 3)][usize::from(operator >> 6)];
        path.push(letter);
        for slot in 0..2 * points {
            if operator >> slot & 1 == 1 {
                position[slot % 2] += steps.signed()?;
            }
            let coordinate = if slot % 2 == 0 { fit(position[0]) } else { -position[1] } as i32;
            if slot > 0 && coordinate >= 0 {
                path.push(' ');
            }
            write!(path, "{coordinate}").ok()?;
        }
    }
    Some(path)
}

fn find(set: [&[u8]; 3], code: u8) -> Option<Glyph<'_>> {
    let [mut index, mut operators, mut steps] = set.map(Reader::new);
    loop {
        let listed_code = index.byte()?;
        let glyph = Glyph {
            advance: index.signed()?,
            operators: operators.take(index.number()?)?,
            steps: steps.take(index.number()?)?,
        };
        if listed_code == code {
            return Some(glyph);
        }
    }
}
