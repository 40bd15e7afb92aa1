//! Hands a page over as one array of numbers and one string. That is far quicker than JSON, or a call for each field.
//!
//! `page.js` reads them in the same order.

use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::ListLength;
use crate::scene::model::{Arrow, Band, Gap, ItemBox, Place, Rect, Scene};

#[wasm_bindgen(module = "/src/wasm/page.js")]
extern "C" {
    #[wasm_bindgen(js_name = readPage)]
    fn read_page(numbers: &[i32], text: &str, drawing: JsValue) -> JsValue;
}

#[derive(Tsify)]
#[expect(dead_code, reason = "it declares the type that scripts get")]
struct Page {
    scene: Scene,
    /// For screen readers.
    text: String,
    /// For each glyph, the index of its font times 256, plus its code.
    #[tsify(type = "Uint32Array")]
    keys: (),
    /// For each glyph, x and y in points.
    #[tsify(type = "Float32Array")]
    positions: (),
    /// For each glyph, 0xRRGGBB; zero is the ordinary ink.
    #[tsify(type = "Uint32Array")]
    colors: (),
    #[cfg(feature = "texlive")]
    #[tsify(optional)]
    drawing: Option<listlens_pdf::drawing::Drawing>,
}

pub fn page_value(scene: &Scene, text: &str) -> JsValue {
    let glyphs = &scene.glyphs;
    let numbers = Vec::with_capacity(4 * glyphs.keys.len() + 2000);
    let mut tape = Tape { numbers, text: String::with_capacity(text.len() + 2000) };
    tape.put(&[glyphs.keys.len() as i32]);
    tape.numbers.extend(glyphs.keys.iter().map(|&key| key as i32));
    tape.numbers.extend(glyphs.positions.iter().map(|length| length.to_bits() as i32));
    tape.numbers.extend(glyphs.colors.iter().map(|&color| color as i32));
    tape.scene(scene);
    tape.text += text;
    #[cfg(feature = "texlive")]
    let drawing = super::to_js(&scene.drawing);
    #[cfg(not(feature = "texlive"))]
    let drawing = JsValue::UNDEFINED;
    read_page(&tape.numbers, &tape.text, drawing)
}

struct Tape {
    numbers: Vec<i32>,
    text: String,
}

impl Tape {
    fn put(&mut self, numbers: &[i32]) {
        self.numbers.extend_from_slice(numbers);
    }

    fn string(&mut self, text: &str) {
        self.numbers.push(if text.is_ascii() { text.len() } else { text.encode_utf16().count() } as i32);
        self.text += text;
    }

    /// An option is a list of at most one.
    fn list<T>(&mut self, list: &[T], each: impl Fn(&mut Self, &T)) {
        self.numbers.push(list.len() as i32);
        list.iter().for_each(|entry| each(self, entry));
    }

    fn rect(&mut self, rect: &Rect) {
        self.put(&[rect.x.0, rect.y.0, rect.width.0, rect.height.0]);
    }

    fn length(&mut self, length: Option<ListLength>) {
        self.string(length.map_or("", ListLength::name));
    }

    fn place(&mut self, place: Option<Place>) {
        self.list(place.as_slice(), |tape, place| {
            tape.put(&[place.line as i32, place.column as i32, place.from as i32, place.to as i32]);
            tape.list(place.file.as_slice(), |tape, file| tape.string(file));
        });
    }

    fn scene(&mut self, scene: &Scene) {
        self.rect(&scene.paper);
        self.rect(&scene.bounds);
        self.list(&scene.rules, |tape, rule| {
            tape.rect(&rule.rect);
            tape.put(&[rule.color as i32]);
        });
        self.list(&scene.items, Self::item);
        self.list(&scene.gaps, Self::gap);
        self.list(&scene.arrows, Self::arrow);
        self.list(&scene.penalties, |tape, mark| {
            tape.put(&[mark.x.0, mark.y.0, mark.value]);
            tape.string(&mark.caption);
        });
        self.list(&scene.breaks, |tape, mark| {
            tape.rect(&mark.rect);
            tape.string(&mark.caption);
        });
        self.list(&scene.overfull, Self::rect);
        self.list(&scene.placeholders, Self::rect);
    }

    fn item(&mut self, ItemBox { rect, level, place, label }: &ItemBox) {
        self.rect(rect);
        self.put(&[(*level).into()]);
        self.place(*place);
        self.list(label.as_slice(), |tape, label| {
            tape.rect(&label.rect);
            tape.rect(&label.natural);
        });
    }

    fn gap(&mut self, Gap { rect, from, to, has_line_above, paragraph, place, bands }: &Gap) {
        self.rect(rect);
        self.put(&[from.0, to.0, (*has_line_above).into(), *paragraph as i32]);
        self.list(bands, Self::band);
        self.place(*place);
    }

    fn band(&mut self, Band { rect, name, length, level, amount, stretch, caption }: &Band) {
        self.rect(rect);
        self.string(name);
        self.put(&[(*level).into(), amount.0, stretch.0]);
        self.string(caption);
        self.length(*length);
    }

    fn arrow(&mut self, Arrow { length, level, item, from, to, y, value, caption }: &Arrow) {
        self.length(*length);
        self.put(&[(*level).into(), *item as i32, from.0, to.0, y.0, value.0]);
        self.string(caption);
    }
}
