//! What `q` saves and `Q` restores.

use std::rc::Rc;

use super::color::Space;
use super::objects::Cursor;
use crate::drawing::{Pen, Step};
use crate::geometry::{Area, BIG_POINT, Matrix, POINT};
use crate::path::Path;

/// Clips and groups inside each other. Painters recurse this deep.
pub const MOST_DEPTH: usize = 100;

#[derive(Clone)]
pub struct State<'d> {
    /// To the page's scaled points from scaled points with y upwards, so that TeX's positions pass unrounded.
    pub matrix: Matrix,
    pub fill: Paint<'d>,
    pub stroke: Paint<'d>,
    pub pen: Pen,
    pub text_mode: u8,
    pub clip: Rc<Clip>,
    pub effect: Effect,
}

#[derive(Clone)]
pub struct Paint<'d> {
    pub color: u32,
    pub opacity: f32,
    pub space: Space<'d>,
    pub pattern: Option<Cursor<'d>>,
}

/// Without a parent it clips nothing: it is the paper, or the inside of a group.
pub struct Clip {
    pub parent: Option<Rc<Clip>>,
    pub path: Path,
    pub is_even_odd: bool,
    /// Nothing shows outside this.
    pub area: Area,
    pub depth: usize,
}

/// How what is painted joins what is there.
#[derive(Clone, Default)]
pub struct Effect {
    pub blend: Option<&'static str>,
    pub mask: Option<Rc<Mask>>,
}

pub struct Mask {
    pub steps: Vec<Step>,
    /// What it took to make, and so takes to copy.
    pub work: usize,
}

impl Effect {
    pub fn is(&self, other: &Self) -> bool {
        self.blend == other.blend && self.mask.as_ref().map(Rc::as_ptr) == other.mask.as_ref().map(Rc::as_ptr)
    }

    pub fn is_plain(&self) -> bool {
        self.is(&Self::default())
    }
}

impl State<'_> {
    pub fn new(matrix: Matrix, area: Area, depth: usize) -> Self {
        let paint = Paint { color: 0, opacity: 1.0, space: Space::Device, pattern: None };
        Self {
            matrix,
            fill: paint.clone(),
            stroke: paint,
            pen: Pen { width: 1.0, cap: "butt", join: "miter", miter_limit: 10.0, dashes: vec![], dash_offset: 0.0 },
            text_mode: 0,
            clip: Rc::new(Clip { parent: None, path: Path::default(), is_even_odd: false, area, depth }),
            effect: Effect::default(),
        }
    }

    /// From the numbers in PDF code to a drawing's points.
    pub fn to_drawing(&self) -> Matrix {
        Matrix::scale(BIG_POINT, BIG_POINT).then(self.matrix).then(Matrix::scale(1.0 / POINT, 1.0 / POINT))
    }

    /// The operator `cm`.
    pub fn transform(&mut self, Matrix([a, b, c, d, x, y]): Matrix) {
        self.matrix = Matrix([a, b, c, d, x * BIG_POINT, y * BIG_POINT]).then(self.matrix);
    }

    pub fn clip_to(&mut self, path: Path, is_even_odd: bool) {
        if self.clip.depth < MOST_DEPTH {
            let (area, depth) = (path.area().within(self.clip.area), self.clip.depth + 1);
            self.clip = Rc::new(Clip { parent: Some(self.clip.clone()), path, is_even_odd, area, depth });
        }
    }
}
