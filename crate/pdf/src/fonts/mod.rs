//! From a character of TeX's to the glyphs that are drawn, and on to their outlines and their text.

mod cache;
mod faces;
mod map;
mod names;
mod stand_in;
mod type1;
mod virtual_font;

pub use faces::{Faces, Piece};
pub use type1::Outlines;
