//! The outlines and the text of the glyphs of fonts that are not virtual.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use listlens_tex::document::FontMap;
use listlens_tex::font::Font;
use listlens_tex::host::{FileKind, Host};
use listlens_tex::units::Scaled;
use read_fonts::model::glyph::outline::PathSink;
use read_fonts::ps::type1::Type1Font;

use super::cache::Cache;
use super::map::Map;
use super::{names, stand_in};
use crate::geometry::{Area, Matrix, Point};
use crate::path::Path;

const UNITS_PER_EM: f64 = 1000.0;

thread_local! {
    static FILES: RefCell<Cache<Option<Type1Font>>> = const { RefCell::new(Cache::new()) };
}

/// What all sizes of a font share.
struct Design {
    file: Rc<Option<Type1Font>>,
    /// By code.
    names: Vec<String>,
    /// `None` for a stand-in, which is fitted to each character's width.
    matrix: Option<Matrix>,
}

pub struct Outlines {
    host: Rc<dyn Host>,
    map: Map,
    designs: RefCell<HashMap<String, Rc<Design>>>,
    /// The font of the last glyph that was read as text.
    last: RefCell<Option<(String, Rc<Design>)>>,
}

impl Outlines {
    pub fn new(changes: &[FontMap], host: Rc<dyn Host>) -> Self {
        Self { map: Map::new(changes, &*host), host, designs: RefCell::default(), last: RefCell::default() }
    }

    /// Whether the map names Type 1 outlines for the font. They are not read for this.
    pub fn is_mapped(&self, font: &Font) -> bool {
        self.map.entry(font.name()).is_some_and(|entry| entry.is_type1())
    }

    pub fn append_text(&self, font: &Font, code: u8, text: &mut String) {
        let mut last = self.last.borrow_mut();
        last.take_if(|(name, _)| name != font.name());
        let (_, design) = last.get_or_insert_with(|| (font.name().to_owned(), self.design(font)));
        match design.names.get(usize::from(code)) {
            Some(name) if name.len() == 1 && name.as_bytes()[0].is_ascii_alphabetic() => *text += name,
            Some(name) => *text += &names::text(name),
            None => {}
        }
    }

    /// In whole thousandths of an em from the reference point, with y growing downwards.
    pub fn outline(&self, font: &Font, code: u8) -> Path {
        let design = self.design(font);
        let units = |length: Scaled| f64::from(length.0) * UNITS_PER_EM / f64::from(font.size().0.max(1));
        let [width, height, depth] = [font.width(code), font.height(code), font.depth(code)].map(units);
        let path = match (design.glyph(code), design.matrix) {
            (Some((path, _)), Some(matrix)) => path.through(matrix),
            (Some((path, own_width)), None) if own_width > 0.0 => path.through(Matrix::scale(width / own_width, 1.0)),
            (Some((path, _)), None) => path,
            (None, Some(_)) => Path::default(),
            (None, None) => stand_in::hollow_box(Area([0.0, -depth, width, height])),
        };
        path.mapped(|[x, y]| [x, -y].map(|length| length.clamp(-1e6, 1e6).round()))
    }

    fn design(&self, font: &Font) -> Rc<Design> {
        if let Some(design) = self.designs.borrow().get(font.name()) {
            return design.clone();
        }
        let design = Rc::new(self.read_design(font));
        self.designs.borrow_mut().insert(font.name().to_owned(), design.clone());
        design
    }

    fn read_design(&self, font: &Font) -> Design {
        let entry = self.map.entry(font.name()).unwrap_or_default();
        let own = entry.outlines.as_deref().filter(|_| entry.is_type1()).and_then(|name| self.type1(name));
        let matrix = own.is_some().then_some(Matrix([entry.extend, 0.0, entry.slant, 1.0, 0.0, 0.0]));
        let encoding = entry.encoding.as_deref().or(own.is_none().then(|| stand_in::encoding_file(font)));
        let substitute = || stand_in::outline_files(font).into_iter().find_map(|name| self.type1(name));
        let file = own.or_else(substitute).unwrap_or_default();
        let built_in = || {
            let encoding = Option::as_ref(&file)?.encoding()?;
            Some((0..=u8::MAX).map(|code| encoding.glyph_name(code).unwrap_or_default().to_owned()).collect())
        };
        let names = encoding.and_then(|name| names::encoding(&self.host.read(name, FileKind::Encoding)?.bytes));
        Design { names: names.or_else(built_in).unwrap_or_default(), file, matrix }
    }

    fn type1(&self, name: &str) -> Option<Rc<Option<Type1Font>>> {
        let bytes = self.host.read(name, FileKind::Type1)?.bytes;
        let file = FILES.with_borrow_mut(|files| files.get(&bytes, |bytes| Type1Font::new(bytes).ok()));
        file.is_some().then_some(file)
    }
}

impl Design {
    /// The outline and the width in thousandths of an em, with y growing upwards.
    fn glyph(&self, code: u8) -> Option<(Path, f64)> {
        let file = Option::as_ref(&self.file)?;
        let wanted = self.names.get(usize::from(code)).filter(|name| *name != ".notdef")?;
        let (glyph, _) = file.glyph_names().find(|(_, name)| name == wanted)?;
        let mut sink = Sink(Path::default());
        let width = file.draw(glyph, None, &mut sink).ok()?.unwrap_or(0.0);
        let scale = UNITS_PER_EM / f64::from(file.upem().max(1));
        Some((sink.0.through(Matrix::scale(scale, scale)), f64::from(width) * scale))
    }
}

struct Sink(Path);

fn point(x: f32, y: f32) -> Point {
    [x.into(), y.into()]
}

impl PathSink for Sink {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(point(x, y));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(point(x, y));
    }

    /// Type 1 has no such curves.
    fn quad_to(&mut self, _: f32, _: f32, x: f32, y: f32) {
        self.line_to(x, y);
    }

    fn curve_to(&mut self, x0: f32, y0: f32, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.curve_to([point(x0, y0), point(x1, y1), point(x, y)]);
    }

    /// Filling closes every contour anyway.
    fn close(&mut self) {}
}
