//! Lines and curves.

use std::fmt;

use serde::{Serialize, Serializer};

use crate::geometry::{Area, Matrix, Point};

/// Prints, and reaches scripts, as SVG path data.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path {
    /// `M`, `L`, `C` or `Z`.
    verbs: Vec<u8>,
    points: Vec<Point>,
    /// Where the last piece began.
    start: Point,
}

impl Path {
    pub(crate) fn polygon(corners: [Point; 4]) -> Self {
        let mut path = Self::default();
        path.add_polygon(corners);
        path
    }

    pub(crate) fn add_polygon(&mut self, [first, others @ ..]: [Point; 4]) {
        self.move_to(first);
        others.into_iter().for_each(|corner| self.line_to(corner));
        self.close();
    }

    pub(crate) fn move_to(&mut self, point: Point) {
        self.start = point;
        self.verbs.push(b'M');
        self.points.push(point);
    }

    pub(crate) fn line_to(&mut self, point: Point) {
        self.extend(b'L', &[point]);
    }

    pub(crate) fn curve_to(&mut self, points: [Point; 3]) {
        self.extend(b'C', &points);
    }

    pub(crate) fn close(&mut self) {
        self.extend(b'Z', &[]);
    }

    /// Viewers ignore what comes before the first move.
    fn extend(&mut self, verb: u8, points: &[Point]) {
        if !self.verbs.is_empty() {
            self.verbs.push(verb);
            self.points.extend(points);
        }
    }

    pub(crate) fn current_point(&self) -> Point {
        self.points.last().copied().filter(|_| self.verbs.last() != Some(&b'Z')).unwrap_or(self.start)
    }

    pub(crate) fn len(&self) -> usize {
        self.verbs.len()
    }

    /// Holds the control points too.
    pub(crate) fn area(&self) -> Area {
        Area::around(self.points.iter().copied())
    }

    pub(crate) fn mapped(&self, map: impl Fn(Point) -> Point) -> Self {
        let points = self.points.iter().map(|&point| map(point)).collect();
        Self { verbs: self.verbs.clone(), points, start: map(self.start) }
    }

    pub(crate) fn through(&self, matrix: Matrix) -> Self {
        self.mapped(|point| matrix.apply(point))
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut coordinates = self.points.as_flattened().iter();
        for &verb in &self.verbs {
            write!(f, "{}", char::from(verb))?;
            let count = match verb {
                b'Z' => 0,
                b'C' => 6,
                _ => 2,
            };
            for (index, coordinate) in coordinates.by_ref().take(count).enumerate() {
                let rounded = f64::from((coordinate * 1000.0).round() as i32) / 1000.0;
                write!(f, "{}{rounded}", if index > 0 && rounded >= 0.0 { " " } else { "" })?;
            }
        }
        Ok(())
    }
}

impl Serialize for Path {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
