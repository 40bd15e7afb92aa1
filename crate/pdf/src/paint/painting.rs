//! Makes steps of glyphs, rules, paths, shadings and pictures, in the present graphics state.

use listlens_tex::units::Scaled;

use super::objects::Cursor;
use super::press::Press;
use super::shading::{self, Shading};
use crate::drawing::{Glyph, Pen, Picture, Shape, Step};
use crate::geometry::{Area, BIG_POINT, Matrix, POINT};
use crate::path::Path;

const TO_POINTS: Matrix = Matrix::scale(1.0 / POINT, 1.0 / POINT);
const UNIT_SQUARE: Area = Area([0.0, 0.0, 1.0, 1.0]);
/// In points. A rule that is thicker both ways is an area of colour, and not a line of the text.
const THICKEST_LINE: f64 = 2.0;
/// In points, for the line of no width, which viewers draw as thin as they can.
const HAIRLINE: f32 = 0.2;
/// In points. Finer dashes cannot be seen, and a browser would labour over them.
const FINEST_DASHES: f32 = 0.02;
/// A step takes about as much room as this many glyphs.
const STEP_WORK: usize = 4;

impl<'d> Press<'d, '_> {
    /// Returns what shows of `area`.
    pub(super) fn add(&mut self, shape: Shape, opacity: f32, area: Area) -> Area {
        let shown = area.within(self.stream.state.clip.area);
        let work = if matches!(shape, Shape::Glyphs { .. }) { 0 } else { STEP_WORK };
        if shown.is_empty() || opacity == 0.0 || !self.spend(work) {
            return Area::NOTHING;
        }
        self.layers.add(Step { opacity, shape }, shown, &self.stream.state, &mut self.made.work);
        shown
    }

    /// For what is neither text nor one of its lines.
    pub(super) fn add_drawn(&mut self, shape: Shape, opacity: f32, area: Area, is_colored: bool) {
        let shown = self.add(shape, opacity, area);
        if !self.is_masking && !shown.is_empty() {
            self.made.drawn = self.made.drawn.union(shown);
            self.made.is_colored |= is_colored;
        }
    }

    /// `matrix` has the reference point for its origin, and y downwards.
    pub(super) fn paint_glyph(&mut self, key: u32, size: Scaled, matrix: Matrix) {
        if !matrix.is_drawable() {
            return;
        }
        let (state, [a, b, c, d, x, y]) = (&self.stream.state, matrix.0);
        let paint = if state.text_mode % 4 == 1 { &state.stroke } else { &state.fill };
        let (from, position) = (self.made.glyphs.len(), [x / POINT, y / POINT]);
        self.made.glyphs.push(Glyph { key, position, color: paint.color, is_masking: self.is_masking });
        // A piece of a large delimiter hangs three ems below its reference point.
        let reach = 3.0 * f64::from(size.0) / POINT * (a.abs() + c.abs()).max(b.abs() + d.abs());
        let shape = Shape::Glyphs { from, to: from + 1, matrix: [a, b, c, d].map(|entry| entry as f32 + 0.0) };
        let opacity = if state.text_mode % 4 == 3 { 0.0 } else { paint.opacity };
        self.add(shape, opacity, Area::around([position]).widened(reach));
    }

    /// `matrix` has the bottom left corner for its origin.
    pub(super) fn paint_rule(&mut self, size: [Scaled; 2], matrix: Matrix) {
        if !matrix.is_drawable() || !self.spend(1) {
            return;
        }
        let [width, height] = size.map(|length| f64::from(length.0));
        let rule = Area([0.0, 0.0, width, height]);
        self.made.rules.extend((!self.is_masking).then(|| (self.made.glyphs.len(), rule.through(matrix))));
        let matrix = matrix.then(TO_POINTS);
        let (area, path) = (rule.through(matrix), || Path::polygon(rule.corners()).through(matrix));
        // pdfTeX writes a thin rule as a stroke.
        let is_stroked = width.min(height) <= BIG_POINT.round();
        let paint = if is_stroked { &self.stream.state.stroke } else { &self.stream.state.fill };
        let (color, opacity, [a, b, c, d, ..]) = (paint.color, paint.opacity, matrix.0);
        let shape = match paint.pattern {
            Some(_) if !is_stroked => return self.fill(&path(), false),
            _ if (b, c) == (0.0, 0.0) || (a, d) == (0.0, 0.0) => Shape::Rule { rect: area.single(), color },
            _ => Shape::Fill { path: path(), is_even_odd: false, color },
        };
        if width.min(height) > THICKEST_LINE * POINT {
            self.add_drawn(shape, opacity, area, color != 0);
        } else {
            self.add(shape, opacity, area);
        }
    }

    pub(super) fn fill(&mut self, path: &Path, is_even_odd: bool) {
        let paint = self.stream.state.fill.clone();
        let Some(pattern) = paint.pattern else {
            let shape = Shape::Fill { path: path.clone(), is_even_odd, color: paint.color };
            return self.add_drawn(shape, paint.opacity, path.area(), paint.color != 0);
        };
        let outer = self.stream.state.clip.clone();
        self.stream.state.clip_to(path.clone(), is_even_odd);
        let matrix = pattern.get("Matrix").matrix().then(self.stream.first_matrix);
        match pattern.get("Shading") {
            shading if shading.is_null() => _ = self.paint_tiles(pattern, matrix),
            shading => self.paint_shading(shading, matrix, paint.opacity),
        }
        self.stream.state.clip = outer;
    }

    pub(super) fn stroke(&mut self, path: &Path) {
        let (state, matrix) = (&self.stream.state, self.stream.state.to_drawing());
        let Some(inverse) = matrix.inverse().filter(|_| matrix.is_drawable()) else { return };
        let scale = matrix.0[..4].iter().fold(0.0, |most, entry| entry.abs().max(most));
        let area = path.area().widened((f64::from(state.pen.width) * scale).max(HAIRLINE.into()));
        let (path, matrix, factor) = match matrix.uniform_scale() {
            Some(factor) => (path.clone(), Matrix::IDENTITY, factor as f32),
            None => (path.through(inverse), matrix, 1.0),
        };
        let pen = &state.pen;
        let is_dashed = pen.dashes.iter().sum::<f32>() * scale as f32 > FINEST_DASHES;
        let pen = Pen {
            width: if pen.width > 0.0 { pen.width } else { HAIRLINE / scale as f32 } * factor,
            dashes: pen.dashes.iter().filter(|_| is_dashed).map(|length| length * factor).collect(),
            dash_offset: pen.dash_offset * factor,
            ..*pen
        };
        let shape = Shape::Stroke { path, matrix: matrix.single(), pen, color: state.stroke.color };
        self.add_drawn(shape, state.stroke.opacity, area, false);
    }

    /// Fills the clip. `matrix` leads from the shading's space to the drawing's.
    pub(super) fn paint_shading(&mut self, source: Cursor<'d>, matrix: Matrix, opacity: f32) {
        let read = || shading::read(source, &mut self.made.work, self.most_work);
        let shading = self.shadings.entry(source.value).or_insert_with(read).clone();
        let (area, inverse) = (self.stream.state.clip.area, matrix.inverse().filter(|_| matrix.is_drawable()));
        match shading.zip(inverse) {
            Some((Shading::Gradient(gradient), inverse)) if !area.is_empty() => {
                // Past the clip, so that no edge is softened twice.
                let rect = area.widened(1.0).through(inverse);
                let rect = source.get("BBox").area().map_or(rect, |limit| rect.within(limit)).single();
                self.spend(gradient.stops.len());
                self.add_drawn(Shape::Gradient { gradient, rect, matrix: matrix.single() }, opacity, area, true);
            }
            Some((Shading::Picture(picture, own), _)) => self.paint_picture(picture, own.then(matrix), opacity),
            _ => {}
        }
    }

    /// `corner` has the bottom left corner for its origin. Without pixels there is a frame.
    pub(super) fn paint_image(&mut self, pixels: Option<Picture>, size: [Scaled; 2], corner: Matrix) {
        let [width, height] = size.map(|length| f64::from(length.0));
        let matrix = Matrix([width, 0.0, 0.0, -height, 0.0, height]).then(corner).then(TO_POINTS);
        let opacity = self.stream.state.fill.opacity;
        if let Some(picture) = pixels {
            return self.paint_picture(picture, matrix, opacity);
        }
        let path = Path::polygon(UNIT_SQUARE.corners()).through(matrix);
        self.add_drawn(Shape::Frame { path }, opacity, UNIT_SQUARE.through(matrix), false);
    }

    fn paint_picture(&mut self, picture: Picture, matrix: Matrix, opacity: f32) {
        if !matrix.is_drawable() || !self.spend(self.made.pictures.len() / 16) {
            return;
        }
        let pictures = &mut self.made.pictures;
        let index = pictures.iter().position(|known| std::rc::Rc::ptr_eq(&known.0, &picture.0)).unwrap_or_else(|| {
            pictures.push(picture);
            pictures.len() - 1
        });
        self.add_drawn(Shape::Picture { index, matrix: matrix.single() }, opacity, UNIT_SQUARE.through(matrix), true);
    }
}
