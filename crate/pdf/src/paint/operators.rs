//! The operators of PDF code. As in a viewer, one that is unknown or has the wrong operands does nothing.

use super::color::{Space, device_color};
use super::objects::Cursor;
use super::press::Press;
use super::state::Paint;
use crate::drawing::Pen;
use crate::geometry::{Area, Matrix};
use crate::syntax::{Reader, Value};

/// Viewers allow 28 to 256.
const MOST_SAVED: usize = 1000;
const MOST_OPERANDS: usize = 32;
const CAPS: [&str; 3] = ["butt", "round", "square"];
const JOINS: [&str; 3] = ["miter", "round", "bevel"];
/// CSS has the same names, with hyphens between the words.
const BLENDS: [&str; 15] = [
    "multiply",
    "screen",
    "overlay",
    "darken",
    "lighten",
    "color-dodge",
    "color-burn",
    "hard-light",
    "soft-light",
    "difference",
    "exclusion",
    "hue",
    "saturation",
    "color",
    "luminosity",
];

impl<'d> Press<'d, '_> {
    pub(super) fn run(&mut self, code: &[u8]) {
        let (mut numbers, mut other) = (Vec::new(), Value::Null);
        let mut values = Reader::new(code);
        while self.spend(usize::from(numbers.is_empty())) {
            let length = values.rest.len();
            let Some(value) = values.next() else { return };
            self.spend((length - values.rest.len()) / 16);
            match value {
                Value::Number(number) if numbers.len() < MOST_OPERANDS => numbers.push(number),
                Value::Word(b"BI") => _ = values.find(|value| *value == Value::Word(b"EI")),
                Value::Word(operator) => {
                    self.operate(operator, &numbers, &std::mem::take(&mut other));
                    numbers.clear();
                }
                value => (other, _) = (value, self.spend(1)),
            }
        }
    }

    fn operate(&mut self, operator: &[u8], numbers: &[f64], other: &Value) {
        let stream = &mut self.stream;
        match (operator, numbers, other) {
            (b"q", ..) if stream.saved.len() < MOST_SAVED => stream.saved.push(stream.state.clone()),
            (b"Q", ..) => _ = stream.saved.pop().map(|state| stream.state = state),
            (b"cm", &[.., a, b, c, d, x, y], _) => stream.state.transform(Matrix([a, b, c, d, x, y])),
            (b"Tr", &[mode], _) => stream.state.text_mode = mode as u8,
            (b"w" | b"J" | b"j" | b"M", &[.., number], _) => set_pen(&mut stream.state.pen, operator, number),
            (b"d", &[offset], dashes) => set_dashes(&mut stream.state.pen, dashes, offset),
            (b"W" | b"W*", ..) => stream.coming_clip = Some(operator == b"W*"),
            (b"m" | b"l" | b"c" | b"v" | b"y" | b"h" | b"re", ..) => self.build_path(operator, numbers),
            (b"S" | b"s" | b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*" | b"n", ..) => self.end_path(operator),
            (b"gs", _, Value::Name(name)) => _ = self.resource(b"ExtGState", name).map(|it| self.set_state(it)),
            (b"sh", _, Value::Name(name)) => {
                let (matrix, opacity) = (stream.state.to_drawing(), stream.state.fill.opacity);
                _ = self.resource(b"Shading", name).map(|shading| self.paint_shading(shading, matrix, opacity));
            }
            (b"Do", _, Value::Name(name)) => {
                let matrix = stream.state.matrix;
                _ = self.resource(b"XObject", name).map(|form| self.paint_form(form, matrix));
            }
            _ => self.set_color(operator, numbers, other),
        }
    }

    /// A form that lacks a resource gets it from what is around it.
    fn resource(&mut self, kind: &[u8], name: &[u8]) -> Option<Cursor<'d>> {
        let mut searched = 0;
        let lists = self.resources.iter().rev().flat_map(|resources| resources.all(kind));
        let found = lists.inspect(|list| searched += list.value.len()).find_map(|list| list.all(name).next());
        self.spend(searched / 16);
        found
    }

    fn build_path(&mut self, operator: &[u8], numbers: &[f64]) {
        let (matrix, path) = (self.stream.state.to_drawing(), &mut self.stream.path);
        let at = |point| matrix.apply(point);
        match (operator, numbers.as_chunks().0) {
            (b"m", &[to]) => path.move_to(at(to)),
            (b"l", &[to]) => path.line_to(at(to)),
            (b"c", &[first, second, to]) => path.curve_to([first, second, to].map(at)),
            (b"v", &[second, to]) => path.curve_to([path.current_point(), at(second), at(to)]),
            (b"y", &[first, to]) => path.curve_to([first, to, to].map(at)),
            (b"re", &[[x, y], [width, height]]) => {
                path.add_polygon(Area([x, y, x + width, y + height]).corners().map(at))
            }
            (b"h", _) => path.close(),
            _ => {}
        }
    }

    fn end_path(&mut self, operator: &[u8]) {
        let mut path = std::mem::take(&mut self.stream.path);
        if matches!(operator[0], b's' | b'b') {
            path.close();
        }
        if matches!(operator[0], b'f' | b'F' | b'b' | b'B') {
            self.fill(&path, operator.ends_with(b"*"));
        }
        if matches!(operator[0], b's' | b'S' | b'b' | b'B') {
            self.stroke(&path);
        }
        if let Some(is_even_odd) = self.stream.coming_clip.take().filter(|_| path.len() > 0) {
            self.stream.state.clip_to(path, is_even_odd);
        }
    }

    /// A capital letter sets the colour of strokes.
    fn set_color(&mut self, operator: &[u8], numbers: &[f64], other: &Value) {
        let is_stroke = operator[0].is_ascii_uppercase();
        let old = if is_stroke { &self.stream.state.stroke } else { &self.stream.state.fill };
        let mut paint = Paint { pattern: None, ..old.clone() };
        match (&operator.to_ascii_lowercase()[..], numbers.len(), other) {
            (b"g", 1, _) | (b"rg", 3, _) | (b"k", 4, _) => {
                (paint.space, paint.color) = (Space::Device, device_color(numbers))
            }
            (b"cs", _, Value::Name(name)) => {
                let space = self.resource(b"ColorSpace", name).map(|space| Space::read(space, &mut self.made.work));
                (paint.space, paint.color) = (space.unwrap_or_default(), 0);
            }
            (b"sc" | b"scn", ..) => {
                paint.color = paint.space.color(numbers, &mut self.made.work);
                paint.pattern = if let Value::Name(name) = other { self.resource(b"Pattern", name) } else { None };
            }
            _ => return,
        }
        *(if is_stroke { &mut self.stream.state.stroke } else { &mut self.stream.state.fill }) = paint;
    }

    fn set_state(&mut self, entries: Cursor<'d>) {
        self.spend(entries.value.len());
        if !entries.get("SMask").is_null() {
            self.stream.state.effect.mask = self.mask(entries.get("SMask"));
        }
        let state = &mut self.stream.state;
        for (key, paint) in [("ca", &mut state.fill), ("CA", &mut state.stroke)] {
            paint.opacity = entries.get(key).number().map_or(paint.opacity, |opacity| opacity.clamp(0.0, 1.0) as f32);
        }
        for (key, operator) in [("LW", b"w"), ("LC", b"J"), ("LJ", b"j"), ("ML", b"M")] {
            _ = entries.get(key).number().map(|number| set_pen(&mut state.pen, operator, number));
        }
        let blend = entries.get("BM");
        if let Value::Name(name) = blend.items().next().unwrap_or(blend).value {
            let is_named = |css: &&str| css.replace('-', "").as_bytes().eq_ignore_ascii_case(name);
            state.effect.blend = BLENDS.into_iter().find(is_named);
        }
    }
}

fn set_pen(pen: &mut Pen, operator: &[u8], number: f64) {
    match operator {
        b"w" => pen.width = number.abs() as f32,
        b"J" => pen.cap = CAPS.get(number as usize).unwrap_or(&pen.cap),
        b"j" => pen.join = JOINS.get(number as usize).unwrap_or(&pen.join),
        _ => pen.miter_limit = number.max(1.0) as f32,
    }
}

fn set_dashes(pen: &mut Pen, dashes: &Value, offset: f64) {
    let lengths = dashes.items().iter().take(MOST_OPERANDS).filter_map(Value::number);
    (pen.dashes, pen.dash_offset) = (lengths.map(|length| length.abs() as f32).collect(), offset as f32);
}
