//! TeX's model: tokens, expansion, groups, boxes, paragraphs and pages. It knows nothing of LaTeX.

pub mod math;
pub mod node;
mod paragraph_record;
mod symbols;
pub mod token;

pub use paragraph_record::ParagraphRecord;
pub use symbols::Symbols;
