//! Reads Type 1 outlines and encodes them as small relative steps.

use read_fonts::model::glyph::outline::PathSink;
use read_fonts::ps::type1::Type1Font;

use crate::Result;
use crate::catalogue::{Selection, Shapes};
use crate::pack::{write_number, write_signed};
use crate::texlive::TexLive;

/// The bullet, the centred asterisk and period, and the big circle: codes in TS1 and in the math symbols.
const MARKS: [(usize, usize); 4] = [(136, 15), (42, 3), (183, 1), (79, 13)];

/// The height of Computer Modern's small capitals against its capitals.
const SMALL_CAPS_HEIGHT: f32 = 0.76;

fn open(texlive: &TexLive, shapes: &Shapes) -> Result<Type1Font> {
    Type1Font::new(&texlive.read(&format!("{}.pfb", shapes.type1))?)
        .map_err(|error| format!("{}.pfb: {error}", shapes.type1).into())
}

/// The name of the glyph at each character code.
pub fn glyph_names(texlive: &TexLive, shapes: &Shapes) -> Result<Vec<String>> {
    let mut names: Vec<String> = match shapes.encoding {
        Some(file) => {
            let text = texlive.lines(&format!("{file}.enc"), '%')?.join(" ");
            let vector = text.split(['[', ']']).nth(1).ok_or("an encoding has no vector")?;
            vector.split('/').skip(1).map(|name| name.trim().to_owned()).collect()
        }
        None => {
            let font = open(texlive, shapes)?;
            let encoding = font.encoding().ok_or("a font has no encoding")?;
            (0..=255).map(|code| encoding.glyph_name(code).unwrap_or("").to_owned()).collect()
        }
    };
    if shapes.selection == Selection::SevenBit {
        names.truncate(128);
    }
    Ok(names)
}

/// A set's four parts: whether it may be stretched, its index, its operators, its steps.
pub fn parts(texlive: &TexLive, shapes: &Shapes) -> Result<Vec<Vec<u8>>> {
    let font = open(texlive, shapes)?;
    let names = glyph_names(texlive, shapes)?;
    let (mut index, mut operators, mut steps) = (Vec::new(), Vec::new(), Vec::new());
    for code in 0..names.len() {
        let Some((source, y_scale)) = source_of(code, shapes.selection) else { continue };
        let wanted = names[source].as_str();
        let found = font.glyph_names().find(|(_, name)| *name == wanted && wanted != ".notdef");
        let Some((glyph, _)) = found else { continue };
        let mut path = Path { y_scale, ..Path::default() };
        let advance = font.draw(glyph, None, &mut path).map_err(|e| format!("{wanted}: {e}"))?;
        index.push(code as u8);
        write_signed(&mut index, advance.unwrap_or(0.0).round() as i32);
        write_number(&mut index, path.operators.len());
        write_number(&mut index, path.steps.len());
        operators.extend(path.operators);
        steps.extend(path.steps);
    }
    Ok(vec![vec![u8::from(shapes.selection != Selection::Marks)], index, operators, steps])
}

/// The code whose glyph is drawn at `code`, and its vertical scale.
fn source_of(code: usize, selection: Selection) -> Option<(usize, f32)> {
    let is_t1_lowercase = matches!(code, 0x61..=0x7a | 0xa0..=0xbc | 0xe0..=0xff);
    // Greek capitals, accents and foreign letters, and a few signs.
    let is_rare = matches!(code as u8, 0..=10 | 16..=32 | b'#' | b'$' | b'<' | b'>' | b'@' | b'^' | b'_' | 125..);
    match selection {
        Selection::Everyday if is_rare => None,
        Selection::Rare if !is_rare || code >= 128 => None,
        Selection::Marks => MARKS.iter().find(|mark| mark.0 == code).map(|mark| (mark.1, 1.0)),
        Selection::SmallCaps if is_t1_lowercase => Some((code - 32, SMALL_CAPS_HEIGHT)),
        _ => Some((code, 1.0)),
    }
}

/// An operator's top two bits count its points (0 for a move, which has one), and its low six
/// say which of their coordinates differ from the point before. Only those are stored.
#[derive(Default)]
struct Path {
    y_scale: f32,
    position: [i32; 2],
    operators: Vec<u8>,
    steps: Vec<u8>,
}

impl Path {
    fn push(&mut self, kind: u8, coordinates: &[f32]) {
        let mut operator = kind << 6;
        for (slot, coordinate) in coordinates.iter().enumerate() {
            let axis = slot % 2;
            let target = (coordinate * [1.0, self.y_scale][axis]).round() as i32;
            if target != self.position[axis] {
                operator |= 1 << slot;
                write_signed(&mut self.steps, target - self.position[axis]);
            }
            self.position[axis] = target;
        }
        self.operators.push(operator);
    }
}

impl PathSink for Path {
    fn move_to(&mut self, x: f32, y: f32) {
        self.push(0, &[x, y]);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.push(1, &[x, y]);
    }

    fn quad_to(&mut self, x0: f32, y0: f32, x: f32, y: f32) {
        self.push(2, &[x0, y0, x, y]);
    }

    fn curve_to(&mut self, x0: f32, y0: f32, x1: f32, y1: f32, x: f32, y: f32) {
        self.push(3, &[x0, y0, x1, y1, x, y]);
    }

    /// Filling closes every contour anyway.
    fn close(&mut self) {}
}
