use serde::Serialize;

use super::Scaled;

/// From its top left corner; y grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Rect {
    pub x: Scaled,
    pub y: Scaled,
    pub width: Scaled,
    pub height: Scaled,
}

impl Rect {
    /// The rectangle between two x and two y, in either order.
    pub fn between(xs: [Scaled; 2], ys: [Scaled; 2]) -> Self {
        Self { x: xs[0].min(xs[1]), y: ys[0].min(ys[1]), width: (xs[1] - xs[0]).abs(), height: (ys[1] - ys[0]).abs() }
    }

    pub fn right(self) -> Scaled {
        self.x + self.width
    }

    pub fn bottom(self) -> Scaled {
        self.y + self.height
    }

    pub fn union(self, other: Self) -> Self {
        Self::between(
            [self.x.min(other.x), self.right().max(other.right())],
            [self.y.min(other.y), self.bottom().max(other.bottom())],
        )
    }
}
