//! TeX's model: tokens, expansion, groups, boxes, paragraphs and pages. It knows nothing of LaTeX.

pub mod hyphenate;
pub mod linebreak;
pub mod math;
pub mod node;
pub mod pack;
mod paragraph_record;
mod symbols;
pub mod token;
pub mod words;

pub use paragraph_record::ParagraphRecord;
pub use symbols::Symbols;
