//! Walks a page's boxes as pdfTeX does when it writes them.
//!
//! pdfTeX moves PDF's origin to a literal before it writes it, and back to the paper's corner before text. It does
//! so by relative steps and ignores what the literals do. That is how a literal comes to transform the text after it.

use std::collections::HashMap;
use std::rc::Rc;

use listlens_tex::document::{Document, Object, Page};
use listlens_tex::node::{BoxNode, BoxRole, Char, ColorAction, Extension, LiteralMode, Whatsit};
use listlens_tex::ship::{Visitor, ship_at};
use listlens_tex::units::{Rect, Scaled};

use super::layers::Layers;
use super::objects::{Cursor, Objects};
use super::shading::Shading;
use super::state::State;
use crate::drawing::{Glyph, Picture, Step};
use crate::fonts::{Faces, Piece};
use crate::geometry::{Area, BIG_POINT, Matrix, POINT, Point};
use crate::path::Path;
use crate::syntax::Value;

/// For each of `\pdfcolorstack`'s stacks, the code that has been pushed. They last from page to page.
#[derive(Clone)]
pub struct ColorStacks(Vec<Vec<Rc<[u8]>>>);

impl ColorStacks {
    pub fn new(document: &Document) -> Self {
        Self(document.color_stacks.iter().map(|stack| vec![stack.initial.as_slice().into()]).collect())
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }
}

/// All that comes of a page.
pub struct Impression {
    pub steps: Vec<Step>,
    pub glyphs: Vec<Glyph>,
    /// In scaled points.
    /// Each with the number of glyphs that came before it.
    pub rules: Vec<(usize, Area)>,
    pub pictures: Vec<Picture>,
    /// Around all but glyphs and thin rules, in points.
    pub drawn: Area,
    /// Whether there is a picture, a shading, or an area in another colour than black.
    pub is_colored: bool,
    /// As the next page finds them.
    pub stacks: ColorStacks,
    /// Nodes, operators and steps. Forms can repeat each other, so a small page can ask for any number.
    pub work: usize,
}

/// What a page, a form and a pattern's cell each have for themselves.
pub(super) struct Stream<'d> {
    pub state: State<'d>,
    pub saved: Vec<State<'d>>,
    pub path: Path,
    /// Set by `W`, to whether the rule is even-odd.
    pub coming_clip: Option<bool>,
    /// Patterns lie in the space in which the stream began.
    pub first_matrix: Matrix,
    /// Where pdfTeX believes the origin to be.
    origin: Point,
    /// TeX's y for PDF's zero.
    bottom: f64,
}

impl<'d> Stream<'d> {
    pub fn new(state: State<'d>, bottom: f64) -> Self {
        let (first_matrix, path) = (state.to_drawing(), Path::default());
        Self { state, saved: Vec::new(), path, coming_clip: None, first_matrix, origin: [0.0; 2], bottom }
    }
}

pub struct Press<'d, 'f> {
    pub(super) objects: &'d Objects<'d>,
    faces: &'f mut Faces,
    pub(super) stream: Stream<'d>,
    /// The page's, and then those of each form that is open.
    pub(super) resources: Vec<Cursor<'d>>,
    pub(super) layers: Layers,
    pub(super) shadings: HashMap<*const Value<'d>, Option<Shading>>,
    pub(super) is_masking: bool,
    pub(super) most_work: usize,
    pub(super) made: Impression,
}

impl<'d, 'f> Press<'d, 'f> {
    /// Leaves out whatever comes after `most_work`.
    pub fn print(
        objects: &'d Objects<'d>,
        faces: &'f mut Faces,
        index: usize,
        stacks: ColorStacks,
        most_work: usize,
    ) -> Impression {
        let page = &*objects.document.pages[index];
        let ([width, height], scale) = (paper(page), magnification(page));
        let to_page = Matrix([scale, 0.0, 0.0, -scale, 0.0, height]);
        let state = State::new(to_page, Area([0.0, 0.0, width / POINT, height / POINT]), 0);
        let (steps, glyphs, rules, pictures) = Default::default();
        let work = stacks.len();
        let mut press = Self {
            objects,
            faces,
            stream: Stream::new(state, page.height.0.into()),
            resources: vec![objects.page_resources(index)],
            layers: Layers::default(),
            shadings: HashMap::new(),
            is_masking: false,
            most_work,
            made: Impression { steps, glyphs, rules, pictures, drawn: Area::NOTHING, is_colored: false, stacks, work },
        };
        for (number, stack) in objects.document.color_stacks.iter().enumerate() {
            if stack.restores_on_each_page {
                press.color_stack(number, ColorAction::Current, &[], [0.0; 2]);
            }
        }
        ship_at(&page.content, page.origin[0], page.origin[1] + page.content.height, &mut press);
        Impression { steps: press.layers.finish(), ..press.made }
    }

    /// Says whether there is room for it.
    pub(super) fn spend(&mut self, work: usize) -> bool {
        self.made.work = self.made.work.saturating_add(work).min(usize::MAX / 2);
        self.made.work <= self.most_work
    }

    /// In PDF's directions.
    fn place(&self, x: Scaled, y: Scaled) -> Point {
        [x.0.into(), self.stream.bottom - f64::from(y.0)]
    }

    /// The matrix that there would be with the origin at this place.
    fn matrix_at(&self, [x, y]: Point) -> Matrix {
        Matrix::shift([x - self.stream.origin[0], y - self.stream.origin[1]]).then(self.stream.state.matrix)
    }

    fn move_origin(&mut self, place: Point) {
        if place != self.stream.origin {
            (self.stream.state.matrix, self.stream.origin) = (self.matrix_at(place), place);
        }
    }

    fn literal(&mut self, mode: LiteralMode, code: &[u8], place: Point) {
        match mode {
            LiteralMode::Origin => self.move_origin(place),
            LiteralMode::Page => self.move_origin([0.0; 2]),
            LiteralMode::Direct => {}
        }
        self.run(code);
    }

    fn special(&mut self, text: &[u8], place: Point) {
        let Some(code) = text.strip_prefix(b"pdf:").or(text.strip_prefix(b"PDF:")) else { return };
        match (code.strip_prefix(b"direct:"), code.strip_prefix(b"page:")) {
            (Some(code), _) => self.literal(LiteralMode::Direct, code, place),
            (_, Some(code)) => self.literal(LiteralMode::Page, code, place),
            _ => self.literal(LiteralMode::Origin, code, place),
        }
    }

    fn color_stack(&mut self, number: usize, action: ColorAction, code: &[u8], place: Point) {
        let Some(stack) = self.made.stacks.0.get_mut(number) else { return };
        match action {
            ColorAction::Pop if stack.len() == 1 => return,
            ColorAction::Pop | ColorAction::Set => _ = stack.pop(),
            ColorAction::Push | ColorAction::Current => {}
        }
        if matches!(action, ColorAction::Push | ColorAction::Set) {
            stack.push(code.into());
        }
        let current = stack.last().cloned().unwrap_or_default();
        self.literal(self.objects.document.color_stacks[number].mode, &current, place);
    }
}

impl<'d> Visitor<'d> for Press<'d, '_> {
    fn glyph(&mut self, glyph: &Char, x: Scaled, y: Scaled) {
        let Some(font) = self.objects.document.fonts.get(usize::from(glyph.font.0)) else { return };
        let parts = self.faces.parts(glyph.font.0, font, glyph.code);
        if !self.spend(parts.len()) {
            return;
        }
        let ([x, y], expansion) = (self.place(x + font.letterspace_shift(), y), f64::from(glyph.expansion) / 1000.0);
        for part in &*parts {
            let place = [x + part.offset[0] + part.advance * expansion, y - part.offset[1]];
            match part.piece {
                Piece::Glyph(key) => {
                    self.move_origin([0.0; 2]);
                    let size = self.faces.drawn[(key >> 8) as usize].size();
                    self.paint_glyph(key, size, Matrix::scale(1.0 + expansion, -1.0).then(self.matrix_at(place)));
                }
                Piece::Rule { width, height } => self.paint_rule([width, height], self.matrix_at(place)),
            }
        }
    }

    fn rule(&mut self, rect: Rect) {
        self.paint_rule([rect.width, rect.height], self.matrix_at(self.place(rect.x, rect.bottom())));
    }

    fn whatsit(&mut self, whatsit: &'d Whatsit, x: Scaled, y: Scaled) {
        let (Whatsit::Extension(extension), place) = (whatsit, self.place(x, y)) else { return };
        match &**extension {
            Extension::Literal { mode, code } => self.literal(*mode, code, place),
            Extension::Special(text) => self.special(text, place),
            Extension::ColorStack { stack, action, code } => self.color_stack(*stack as usize, *action, code, place),
            Extension::Save => self.literal(LiteralMode::Origin, b"q", place),
            Extension::Restore => self.literal(LiteralMode::Origin, b"Q", place),
            &Extension::Matrix([a, b, c, d]) => {
                self.move_origin(place);
                self.stream.state.transform(Matrix([a, b, c, d, 0.0, 0.0]));
            }
            _ => {}
        }
    }

    fn enter(&mut self, node: &'d BoxNode, x: Scaled, y: Scaled) -> bool {
        if !self.spend(1 + node.list.len()) {
            return false;
        }
        if let BoxRole::Form(number) | BoxRole::Image(number) = node.role {
            let (object, corner) = (self.objects.numbered(number), self.matrix_at(self.place(x, y + node.depth)));
            match object.object {
                Some(Object::Image { file, size, .. }) => {
                    let raster = size.pixels.map(|_| Picture(file.bytes.clone()));
                    self.paint_image(raster, [node.width, node.height + node.depth], corner);
                }
                _ => self.paint_form(object, corner),
            }
        }
        true
    }
}

fn magnification(page: &Page) -> f64 {
    if page.magnification > 0 { f64::from(page.magnification) / 1000.0 } else { 1.0 }
}

/// In scaled points. A `/MediaBox` among the page's attributes takes the place of pdfTeX's own.
pub fn paper(page: &Page) -> Point {
    match Value::entries(&page.attributes).get("MediaBox").items() {
        [_, _, Value::Number(right), Value::Number(top)] => [right, top].map(|edge| (edge * BIG_POINT).round()),
        _ => [page.width, page.height].map(|length| f64::from(length.0) * magnification(page)),
    }
}
