//! Names in a margin, one under another, each joined to its subject by a leader line.

use std::fmt::Write;

use listlens_tex::units::Scaled;

use super::drawing::{Drawing, escape};
use crate::model::Rect;
use crate::number;

const ROW: Scaled = Scaled::pt(8);
/// Farther than this from their subjects, names are hard to match with them.
const MOST_DRIFT: Scaled = Scaled::pt(20);
/// Far more than fit beside a page.
const MOST_NAMES: usize = 2000;
/// From the edge of the text to the names.
const LEADER: Scaled = Scaled::pt(20);
/// The reader's font is not known; this is ample for the average letter of a wide one.
pub const LETTER: Scaled = Scaled::centi_pt(380);
pub const FONT: &str = r#"font-family="Helvetica,Arial,sans-serif" font-size="6.5""#;

#[derive(Clone, Copy)]
pub struct Name<'a> {
    /// A word, a space and an amount.
    pub caption: &'a str,
    /// For lines, and a darker one for letters.
    pub colors: [&'static str; 2],
    /// Where its leader starts.
    pub x: Scaled,
    pub y: Scaled,
}

/// Writes the names beside `edge`, to the right if `outwards` is 1 or to the left if -1. Returns the area taken.
pub fn write(drawing: &mut Drawing, names: &[Name], edge: Scaled, outwards: i32, mut area: Rect) -> Rect {
    let names = thinned(names);
    for (name, row) in names.iter().zip(rows(&names)) {
        let out = |distance: Scaled| edge + distance * outwards;
        let [color, dark] = name.colors;
        if (edge - name.x) * outwards > Scaled::POINT {
            drawing.line(&[[name.x, name.y], [edge, name.y]], color, r#"stroke-width=".4" stroke-dasharray=".4 1.4""#);
        }
        let [near, far, end] = [4, 14, 17].map(|points| out(Scaled::pt(points)));
        drawing.line(&[[edge, name.y], [near, name.y], [far, row], [end, row]], color, r#"stroke-width=".4""#);
        let (word, amount) = name.caption.split_once(' ').unwrap_or((name.caption, ""));
        let _ = write!(
            drawing.shapes,
            r##"<text x="{}" y="{}" text-anchor="{}" {FONT} fill="#3d434d"><tspan fill="{dark}">{}</tspan> {}</text>"##,
            number(out(LEADER)),
            number(row + Scaled::centi_pt(220)),
            if outwards < 0 { "end" } else { "start" },
            escape(word),
            escape(amount),
        );
        let reach = out(LEADER + LETTER * name.caption.chars().count().min(200) as i32);
        area = area.union(Rect::between([edge, reach], [row - ROW / 2, row + ROW / 2]));
    }
    area
}

/// From top to bottom. Where they crowd, a name that has been given already is left to its colour.
fn thinned<'a>(names: &[Name<'a>]) -> Vec<Name<'a>> {
    let mut sorted: Vec<Name> = Vec::new();
    for name in names.iter().take(MOST_NAMES) {
        sorted.insert(sorted.partition_point(|other| other.y <= name.y), *name);
    }
    if rows(&sorted).iter().zip(&sorted).any(|(row, name)| (*row - name.y).abs() > MOST_DRIFT) {
        let mut given = Vec::new();
        sorted.retain(|name| {
            let is_new = !given.contains(&name.caption);
            given.extend(is_new.then_some(name.caption));
            is_new
        });
    }
    sorted
}

/// The middle of each name's row. Names that would collide form a block, which is centred on their subjects.
fn rows(names: &[Name]) -> Vec<Scaled> {
    let row = i64::from(ROW.0);
    // Each block's number of names, and the sum of their subjects' y.
    let mut blocks: Vec<(i64, i64)> = Vec::new();
    let first = |(count, sum): (i64, i64)| sum / count - (count - 1) * row / 2;
    for name in names {
        let mut block = (1, i64::from(name.y.0));
        while let Some(above) = blocks.pop_if(|above| first(*above) + above.0 * row > first(block)) {
            block = (block.0 + above.0, block.1 + above.1);
        }
        blocks.push(block);
    }
    let place = |y: i64| Scaled(y.clamp(-(1 << 30), 1 << 30) as i32);
    blocks.into_iter().flat_map(|block| (0..block.0).map(move |index| place(first(block) + index * row))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_collide_spread_evenly_and_others_stay() {
        let name = |y| Name { caption: "", colors: [""; 2], x: Scaled::ZERO, y: Scaled::pt(y) };
        assert_eq!(rows(&[10, 50, 51, 52, 100].map(name)), [10, 43, 51, 59, 100].map(Scaled::pt));
    }
}
