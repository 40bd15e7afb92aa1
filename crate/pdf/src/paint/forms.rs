//! Content with a stream of its own: forms, transparency groups, soft masks and the cells of patterns.

use std::mem::{replace, take};
use std::rc::Rc;

use listlens_tex::document::Object;
use listlens_tex::ship::ship_at;
use listlens_tex::units::Scaled;

use super::objects::Cursor;
use super::press::{ColorStacks, Press, Stream};
use super::state::{MOST_DEPTH, Mask, State};
use crate::drawing::{Shape, Step};
use crate::geometry::{Area, BIG_POINT, Matrix, POINT};
use crate::path::Path;

/// Streams inside each other. A faded shading in a group takes five.
const MOST_NESTING: usize = 16;
/// How many cells of a pattern may overlap, along either side.
const MOST_OVERLAP: i32 = 4;

impl<'d> Press<'d, '_> {
    pub(super) fn paint_form(&mut self, form: Cursor<'d>, matrix: Matrix) {
        let outer = &self.stream.state;
        let opacity = outer.fill.opacity;
        let is_isolated = *form.get("Group").get("I").value == crate::syntax::Value::Word(b"true");
        let is_apart = !form.get("Group").is_null() && (opacity < 1.0 || is_isolated || !outer.effect.is_plain());
        if !is_apart {
            return self.run_form(form, State { matrix, ..outer.clone() });
        }
        let blank = State::new(matrix, outer.clip.area, outer.clip.depth + 2);
        let mut state = State { matrix, clip: blank.clip, effect: blank.effect, ..outer.clone() };
        (state.fill.opacity, state.stroke.opacity) = (1.0, 1.0);
        let (steps, area) = self.apart(|press| press.run_form(form, state));
        self.add(Shape::Group { steps, rect: area.single(), blend: None, mask: None }, opacity, area);
    }

    /// The mask lies where it is set, whatever is transformed later. `None` for `/SMask /None`.
    pub(super) fn mask(&mut self, mask: Cursor<'d>) -> Option<Rc<Mask>> {
        let form = Some(mask.get("G")).filter(|form| form.object.is_some())?;
        let (outer, work_before) = (&self.stream.state, self.made.work);
        let state = State::new(outer.matrix, outer.clip.area, outer.clip.depth + 2);
        let was_masking = replace(&mut self.is_masking, true);
        let (steps, _) = self.apart(|press| press.run_form(form, state));
        self.is_masking = was_masking;
        Some(Rc::new(Mask { steps, work: self.made.work - work_before }))
    }

    /// Fills the clip. `matrix` leads from the pattern's space to the drawing's.
    pub(super) fn paint_tiles(&mut self, pattern: Cursor<'d>, matrix: Matrix) -> Option<()> {
        let (bounds, outer) = (pattern.get("BBox").area()?, self.stream.state.clone());
        let size = [pattern.get("XStep").number()?.abs(), pattern.get("YStep").number()?.abs()];
        let area = Some(outer.clip.area).filter(|area| !area.is_empty() && size[0].min(size[1]) > 1e-3)?;
        let rect = area.widened(1.0).through(matrix.inverse().filter(|_| matrix.is_drawable())?).single();
        // A cell may be larger than the step between two, so its neighbours can reach into it.
        let shifts = |axis: usize| {
            let first = (-bounds.0[axis + 2] / size[axis]).floor() + 1.0;
            let all = (0..MOST_OVERLAP).map(move |copy| (first + f64::from(copy)) * size[axis]);
            all.take_while(move |shift| bounds.0[axis] + shift < size[axis])
        };
        let (steps, _) = self.apart(|press| {
            for shift in shifts(0).flat_map(|x| shifts(1).map(move |y| [x, y])) {
                let unit = Matrix::scale(POINT / BIG_POINT, POINT / BIG_POINT);
                let mut state = State::new(unit, Area([0.0, 0.0, size[0], size[1]]), outer.clip.depth + 2);
                if pattern.get("PaintType").number() == Some(2.0) {
                    (state.fill.color, state.stroke.color) = (outer.fill.color, outer.fill.color);
                }
                state.transform(Matrix::shift(shift));
                // A cell's own coordinates say nothing of where the page is drawn on.
                let was_masking = replace(&mut press.is_masking, true);
                press.nested(pattern, state, bounds, |press| press.run(pattern.stream()));
                press.is_masking = was_masking;
            }
        });
        let shape = Shape::Tiles { size: size.map(|length| length as f32), steps, rect, matrix: matrix.single() };
        self.add_drawn(shape, outer.fill.opacity, area, outer.fill.color != 0);
        Some(())
    }

    fn run_form(&mut self, form: Cursor<'d>, mut state: State<'d>) {
        if let Some(Object::Form { content, .. }) = form.object {
            let [width, height] = [content.width, content.height + content.depth].map(|size| f64::from(size.0));
            // A form starts with colour stacks of its own, but in the colour that is current where it is used.
            let page_stacks = replace(&mut self.made.stacks, ColorStacks::new(self.objects.document));
            self.spend(self.objects.document.color_stacks.len());
            self.nested(form, state, Area([0.0, 0.0, width / BIG_POINT, height / BIG_POINT]), |press| {
                ship_at(content, Scaled::ZERO, -content.depth, press);
            });
            self.made.stacks = page_stacks;
        } else if let Some(bounds) = form.get("BBox").area() {
            state.transform(form.get("Matrix").matrix());
            self.nested(form, state, bounds, |press| press.run(form.stream()));
        }
    }

    fn nested(&mut self, owner: Cursor<'d>, mut state: State<'d>, bounds: Area, paint: impl FnOnce(&mut Self)) {
        let is_too_deep = self.resources.len() > MOST_NESTING || state.clip.depth > MOST_DEPTH;
        if !self.spend(if is_too_deep { self.most_work + 1 } else { 8 + owner.value.len() }) {
            return;
        }
        state.clip_to(Path::polygon(bounds.corners()).through(state.to_drawing()), false);
        let outer = replace(&mut self.stream, Stream::new(state, 0.0));
        self.resources.push(owner.get("Resources"));
        paint(self);
        self.resources.pop();
        self.stream = outer;
    }

    /// Keeps what `paint` makes off the page, and returns it with its area.
    fn apart(&mut self, paint: impl FnOnce(&mut Self)) -> (Vec<Step>, Area) {
        let outer = take(&mut self.layers);
        paint(self);
        let inner = replace(&mut self.layers, outer);
        let area = inner.area;
        (inner.finish(), area)
    }
}
