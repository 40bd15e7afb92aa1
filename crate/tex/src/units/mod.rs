//! TeX's lengths: whole scaled points, and glue that stretches and shrinks.

mod glue;
mod rect;
mod scaled;

pub use glue::{Glue, Order};
pub use rect::Rect;
pub use scaled::{Scaled, Unit};
