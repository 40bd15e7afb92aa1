//! TeX's model: tokens, expansion, groups, boxes, paragraphs and pages. It knows nothing of LaTeX.
//!
//! [`Engine`] is the macro language and the lists under construction; each file beside it adds one family of its
//! methods. The typesetting itself is in the crate `listlens-tex`.

mod arguments;
mod boxes;
mod codes;
mod conditions;
mod control;
mod definitions;
mod engine;
mod expand;
mod groups;
pub mod hyphenate;
mod input;
mod leaders;
mod lexer;
mod limits;
#[cfg(test)]
mod linebreak_tests;
mod list;
pub mod math;
mod meaning;
mod optional;
pub mod page;
mod paragraph;
pub mod param;
mod primitives;
mod registers;
mod report;
mod scan;
mod text;
pub mod token;

pub use boxes::{BoxKind, BoxTarget};
pub use codes::CodeTable;
pub use definitions::{PAR, RELAX};
pub use engine::{Engine, MathInput};
pub use groups::{Closer, GroupKind};
pub use limits::Limit;
pub use list::{IGNORE_DEPTH, List, Mode};
pub use listlens_record::symbols::Symbols;
pub use listlens_record::typeset::ParagraphRecord;
pub use listlens_tex::{linebreak, node, pack, words};
pub use meaning::{Action, Macro, Meaning, Role};
pub use paragraph::ParShape;
pub use primitives::roman;
pub use registers::{Reg, RegisterName, Value};
pub use scan::Scanned;
