//! Nests steps in their clips and groups. Steps that follow each other under one clip share it.

use std::rc::Rc;

use super::state::{Clip, Effect, State};
use crate::drawing::{Shape, Step};
use crate::geometry::Area;

/// An effect lies outside the clips, since SVG blends nothing through a clip.
pub struct Layers {
    done: Vec<Step>,
    effect: Effect,
    /// What has been painted with that effect, and where.
    affected: Vec<Step>,
    affected_area: Area,
    /// From the outermost.
    clips: Vec<(Rc<Clip>, Vec<Step>)>,
    pub area: Area,
}

impl Default for Layers {
    fn default() -> Self {
        let (done, effect, affected, clips) = Default::default();
        Self { done, effect, affected, affected_area: Area::NOTHING, clips, area: Area::NOTHING }
    }
}

impl Layers {
    /// `area` holds what shows of the step.
    pub fn add(&mut self, step: Step, area: Area, state: &State, work: &mut usize) {
        // Each shape blends with those before it, so none may share a group.
        if !self.effect.is(&state.effect) || state.effect.blend.is_some() {
            self.close_effect();
            self.effect = state.effect.clone();
            *work += self.effect.mask.as_ref().map_or(0, |mask| mask.work);
        }
        self.open(&state.clip, work);
        (self.area, self.affected_area) = (self.area.union(area), self.affected_area.union(area));
        let steps = self.innermost();
        if let Some(Step { opacity, shape: Shape::Glyphs { to: end, matrix: same, .. } }) = steps.last_mut()
            && let Shape::Glyphs { from, to, matrix } = step.shape
            && (*opacity, *end, *same) == (step.opacity, from, matrix)
        {
            *end = to;
        } else {
            steps.push(step);
        }
    }

    pub fn finish(mut self) -> Vec<Step> {
        self.close_effect();
        self.done
    }

    fn innermost(&mut self) -> &mut Vec<Step> {
        self.clips.last_mut().map_or(&mut self.affected, |(_, steps)| steps)
    }

    fn open(&mut self, clip: &Rc<Clip>, work: &mut usize) {
        let Some(parent) = &clip.parent else { return self.close_clips(0) };
        if let Some(index) = self.clips.iter().rposition(|(open, _)| Rc::ptr_eq(open, clip)) {
            return self.close_clips(index + 1);
        }
        self.open(parent, work);
        *work += clip.path.len();
        self.clips.push((clip.clone(), Vec::new()));
    }

    fn close_clips(&mut self, kept: usize) {
        while self.clips.len() > kept
            && let Some((clip, steps)) = self.clips.pop()
        {
            let shape = Shape::Clip { path: clip.path.clone(), is_even_odd: clip.is_even_odd, steps };
            self.innermost().push(Step { opacity: 1.0, shape });
        }
    }

    fn close_effect(&mut self) {
        self.close_clips(0);
        let (steps, area) =
            (std::mem::take(&mut self.affected), std::mem::replace(&mut self.affected_area, Area::NOTHING));
        if self.effect.is_plain() {
            self.done.extend(steps);
        } else {
            let (blend, mask) = (self.effect.blend, self.effect.mask.as_ref().map(|mask| mask.steps.clone()));
            self.done.push(Step { opacity: 1.0, shape: Shape::Group { steps, rect: area.single(), blend, mask } });
        }
    }
}
