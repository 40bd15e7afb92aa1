//! TeX's lengths: whole scaled points, and glue that stretches and shrinks.

mod glue;
mod scaled;

pub use glue::{Glue, Order};
pub use scaled::{Scaled, Unit};
