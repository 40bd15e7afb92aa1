//! The size of a page of a PDF file.
//!
//! The file is read once from front to back, and the last object of each number counts. So neither kind of
//! cross-reference table is needed, and a wrong one does no harm.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use listlens_tex::host::{PageBox, PictureSize};
use listlens_tex::units::Scaled;
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use crate::geometry::BIG_POINT;
use crate::syntax::{Reader, Value};

/// For all of a file's object streams together. The objects of a thousand pages take a tenth of it.
const MOST_INFLATED: usize = 16 << 20;
const LETTER: [f64; 4] = [0.0, 0.0, 612.0, 792.0];

pub fn measure(file: &[u8], page: u32, page_box: PageBox) -> Option<PictureSize> {
    let (parts, root) = parts(file);
    let objects = Objects::of(&parts);
    let pages = objects.pages(objects.0.get(&root?)?.get("Pages"));
    let page = pages.get((page as usize).checked_sub(1)?)?;
    let media = page.media.unwrap_or(LETTER);
    let crop = page.crop.unwrap_or(media);
    let own = |key| objects.rectangle(page.dictionary?.get(key));
    let chosen = match page_box {
        PageBox::Media => media,
        PageBox::Crop => crop,
        PageBox::Bleed => own("BleedBox").unwrap_or(crop),
        PageBox::Trim => own("TrimBox").unwrap_or(crop),
        PageBox::Art => own("ArtBox").unwrap_or(crop),
    };
    let [left, bottom, right, top] = [0, 1, 2, 3].map(|side| chosen[side].clamp(media[side % 2], media[side % 2 + 2]));
    // pdfTeX keeps the corner and the size, each in single precision.
    let scaled = |length: f64| (f64::from(length as f32) * BIG_POINT).round() as i32;
    let [x, y, width, height] = [left, bottom, right - left, top - bottom].map(scaled);
    Some(PictureSize {
        bounds: [x, y, x.checked_add(width)?, y.checked_add(height)?].map(Scaled),
        rotation: page.rotation.rem_euclid(360),
        pages: pages.len() as u32,
        ..PictureSize::default()
    })
}

enum Part<'a> {
    Object(u32, Value<'a>),
    /// The objects' numbers and offsets come before `first`.
    ObjectStream {
        first: usize,
        text: Cow<'a, [u8]>,
    },
}

/// The file's objects in order, and the number of its catalogue.
fn parts(file: &[u8]) -> (Vec<Part<'_>>, Option<u32>) {
    let (mut reader, mut parts, mut root, mut room) = (Reader::new(file), Vec::new(), None, MOST_INFLATED);
    let mut numbers = [0.0; 2];
    while let Some(value) = reader.next() {
        let described = match value {
            Value::Number(number) => {
                numbers = [numbers[1], number];
                continue;
            }
            Value::Word(b"obj") => reader.next().unwrap_or_default(),
            trailer @ Value::Dictionary(_) => {
                numbers = [0.0; 2];
                trailer
            }
            _ => continue,
        };
        if let Value::Reference(catalogue) = described.get("Root") {
            root = Some(*catalogue);
        }
        match stream(&mut reader, &described) {
            Some(data) if described.get("Type").is_name("ObjStm") => {
                let text = if *described.get("Filter") == Value::Null { data.into() } else { inflate(data, room) };
                room = room.saturating_sub(text.len());
                parts.push(Part::ObjectStream { first: described.get("First").number().unwrap_or(0.0) as usize, text });
            }
            Some(_) => {}
            None => parts.push(Part::Object(numbers[0] as u32, described)),
        }
    }
    (parts, root)
}

fn inflate(data: &[u8], room: usize) -> Cow<'static, [u8]> {
    decompress_to_vec_zlib_with_limit(data, room).unwrap_or_else(|failure| failure.output).into()
}

/// Passes over the stream that follows a dictionary, if one does.
fn stream<'a>(reader: &mut Reader<'a>, dictionary: &Value) -> Option<&'a [u8]> {
    const END: &[u8] = b"endstream";
    let data = reader.rest.trim_ascii_start().strip_prefix(b"stream")?;
    let data = data.strip_prefix(b"\r").unwrap_or(data);
    let data = data.strip_prefix(b"\n").unwrap_or(data);
    let find_end = |text: &[u8]| text.windows(END.len()).position(|word| word == END);
    let ends_at = |&length: &usize| data.get(length..).and_then(|rest| find_end(rest.get(..12)?)).is_some();
    let stated = dictionary.get("Length").number().map(|length| length as usize).filter(ends_at);
    let (data, rest) = data.split_at(stated.or_else(|| find_end(data)).unwrap_or(data.len()));
    reader.rest = rest;
    Some(data)
}

struct Objects<'a>(HashMap<u32, Cow<'a, Value<'a>>>);

/// With what it inherits from the tree of pages.
#[derive(Clone, Copy, Default)]
struct Page<'a> {
    dictionary: Option<&'a Value<'a>>,
    media: Option<[f64; 4]>,
    crop: Option<[f64; 4]>,
    rotation: i32,
}

impl<'a> Objects<'a> {
    fn of(parts: &'a [Part<'a>]) -> Self {
        let mut objects = HashMap::new();
        for part in parts {
            match part {
                Part::Object(number, value) => _ = objects.insert(*number, Cow::Borrowed(value)),
                Part::ObjectStream { first, text } => {
                    let Some((index, mut rest)) = text.split_at_checked(*first) else { continue };
                    let index: Vec<f64> = Reader::new(index).map_while(|value| value.number()).collect();
                    // From the last, each cut off before the next, so that no byte is read twice.
                    for &[number, offset] in index.as_chunks().0.iter().rev() {
                        let value = rest.split_off(offset as usize..).and_then(|text| Reader::new(text).next());
                        objects.extend(value.map(|value| (number as u32, Cow::Owned(value))));
                    }
                }
            }
        }
        Self(objects)
    }

    fn get<'s>(&'s self, value: &'s Value<'s>) -> &'s Value<'s> {
        match value {
            Value::Reference(number) => self.0.get(number).map_or(&Value::Null, |value| value),
            _ => value,
        }
    }

    fn rectangle(&self, value: &Value) -> Option<[f64; 4]> {
        let corners: &[Value; 4] = self.get(value).items().try_into().ok()?;
        let [x0, y0, x1, y1] = corners.each_ref().map(|number| self.get(number).number());
        Some([x0?.min(x1?), y0?.min(y1?), x0?.max(x1?), y0?.max(y1?)])
    }

    fn pages<'s>(&'s self, tree: &'s Value<'s>) -> Vec<Page<'s>> {
        let (mut pages, mut waiting, mut seen) = (Vec::new(), vec![(tree, Page::default())], HashSet::new());
        while let Some((node, parent)) = waiting.pop() {
            let node = self.get(node);
            if !matches!(node, Value::Dictionary(_)) || !seen.insert(std::ptr::from_ref(node)) {
                continue;
            }
            let page = Page {
                dictionary: Some(node),
                media: self.rectangle(node.get("MediaBox")).or(parent.media),
                crop: self.rectangle(node.get("CropBox")).or(parent.crop),
                rotation: self.get(node.get("Rotate")).number().map_or(parent.rotation, |angle| angle as i32),
            };
            match self.get(node.get("Kids")) {
                kids @ Value::Array(items) if seen.insert(std::ptr::from_ref(kids)) => {
                    waiting.extend(items.iter().rev().map(|kid| (kid, page)));
                }
                Value::Array(_) => {}
                _ => pages.push(page),
            }
        }
        pages
    }
}
