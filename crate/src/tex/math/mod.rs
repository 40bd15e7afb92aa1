//! Formulas.

pub mod noad;

pub use noad::Noad;
