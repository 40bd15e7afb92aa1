//! TeX, with the extensions of e-TeX and pdfTeX. It knows nothing of LaTeX.
//!
//! The typesetting takes plain inputs: lists of nodes, fonts and parameters. A section number such as §649 refers
//! to *TeX: The Program*.

mod bytes;
pub mod cause;
pub mod direction;
pub mod document;
pub mod engine;
pub mod font;
pub mod host;
pub mod hyphenate;
pub mod linebreak;
pub mod math;
pub mod node;
pub mod pack;
mod shared_box;
pub mod ship;
pub mod split;
pub mod units;
mod whatsit;
pub mod words;
