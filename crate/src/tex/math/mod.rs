//! Formulas.

pub mod layout;
pub mod noad;

pub use noad::Noad;
