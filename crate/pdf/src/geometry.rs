//! Transformations, in PDF's order of six numbers, and upright rectangles.

/// Scaled points to PDF's unit, the big point.
pub const BIG_POINT: f64 = 65781.76;
/// Scaled points to the point.
pub const POINT: f64 = 65536.0;

pub type Point = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix(pub [f64; 6]);

impl Matrix {
    pub const IDENTITY: Self = Self::scale(1.0, 1.0);

    pub const fn scale(x: f64, y: f64) -> Self {
        Self([x, 0.0, 0.0, y, 0.0, 0.0])
    }

    pub const fn shift([x, y]: Point) -> Self {
        Self([1.0, 0.0, 0.0, 1.0, x, y])
    }

    /// This transformation first, and then the other.
    pub fn then(self, other: Self) -> Self {
        let [a, b, c, d, x, y] = self.0;
        let ([a, b], [c, d], [x, y]) = (other.turn([a, b]), other.turn([c, d]), other.apply([x, y]));
        Self([a, b, c, d, x, y])
    }

    pub fn apply(self, point: Point) -> Point {
        let [x, y] = self.turn(point);
        [x + self.0[4], y + self.0[5]]
    }

    /// Applies all but the shift.
    pub fn turn(self, [x, y]: Point) -> Point {
        let [a, b, c, d, ..] = self.0;
        [a * x + c * y, b * x + d * y]
    }

    pub fn inverse(self) -> Option<Self> {
        let [a, b, c, d, x, y] = self.0;
        let [a, b, c, d] = [d, -b, -c, a].map(|entry| entry / (a * d - b * c));
        Some(Self::shift([-x, -y]).then(Self([a, b, c, d, 0.0, 0.0]))).filter(|inverse| inverse.is_drawable())
    }

    /// Whether single precision has room for it, and for what it is applied to.
    pub fn is_drawable(self) -> bool {
        self.0.iter().all(|entry| entry.abs() < 1e20)
    }

    /// The factor for all lengths, if circles stay circles.
    pub fn uniform_scale(self) -> Option<f64> {
        let [a, b, c, d, ..] = self.0;
        let (across, up) = (a.hypot(b), c.hypot(d));
        ((across - up).abs() <= across * 1e-3 && (a * c + b * d).abs() <= across * up * 1e-3).then_some(across)
    }

    pub fn single(self) -> [f32; 6] {
        self.0.map(|entry| entry as f32)
    }
}

/// The least x and y, and the greatest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area(pub [f64; 4]);

/// In wasm `f64::min` is a call, of which each glyph would make a dozen.
#[inline(always)]
fn least(one: f64, other: f64) -> f64 {
    if other < one || one.is_nan() { other } else { one }
}

#[inline(always)]
fn most(one: f64, other: f64) -> f64 {
    if other > one || one.is_nan() { other } else { one }
}

impl Area {
    pub const NOTHING: Self = Self([f64::MAX, f64::MAX, f64::MIN, f64::MIN]);

    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().fold(Self::NOTHING, |area, [x, y]| area.union(Self([x, y, x, y])))
    }

    pub fn is_empty(self) -> bool {
        self.0[0] > self.0[2] || self.0[1] > self.0[3]
    }

    pub fn size(self) -> Point {
        [self.0[2] - self.0[0], self.0[3] - self.0[1]]
    }

    pub fn corners(self) -> [Point; 4] {
        let [x0, y0, x1, y1] = self.0;
        [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]
    }

    pub fn through(self, matrix: Matrix) -> Self {
        Self::around(self.corners().map(|corner| matrix.apply(corner)))
    }

    #[inline]
    pub fn union(self, Self([x0, y0, x1, y1]): Self) -> Self {
        Self([least(self.0[0], x0), least(self.0[1], y0), most(self.0[2], x1), most(self.0[3], y1)])
    }

    #[inline]
    pub fn within(self, Self([x0, y0, x1, y1]): Self) -> Self {
        let sides = [most(self.0[0], x0), most(self.0[1], y0), least(self.0[2], x1), least(self.0[3], y1)];
        if Self(sides).is_empty() { Self::NOTHING } else { Self(sides) }
    }

    pub fn widened(self, margin: f64) -> Self {
        let [x0, y0, x1, y1] = self.0;
        Self([x0 - margin, y0 - margin, x1 + margin, y1 + margin])
    }

    /// The corner and the size.
    pub fn single(self) -> [f32; 4] {
        let [width, height] = self.size();
        if self.is_empty() { [0.0; 4] } else { [self.0[0], self.0[1], width, height].map(|length| length as f32) }
    }
}
