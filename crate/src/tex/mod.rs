//! TeX's model: tokens, expansion, groups, boxes, paragraphs and pages. It knows nothing of LaTeX.
//!
//! [`Engine`] is the macro language and the lists under construction; each file beside it adds one family of its
//! methods. The algorithms (`words`, `hyphenate`, `linebreak`, `pack`, `math::layout`) take plain inputs.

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
pub mod linebreak;
mod list;
pub mod math;
mod meaning;
pub mod node;
mod optional;
pub mod pack;
pub mod page;
mod paragraph;
mod paragraph_record;
pub mod param;
mod primitives;
mod registers;
mod report;
mod scan;
mod symbols;
mod text;
pub mod token;
pub mod words;

pub use boxes::{BoxKind, BoxTarget};
pub use codes::CodeTable;
pub use definitions::{PAR, RELAX};
pub use engine::{Engine, MathInput};
pub use groups::{Closer, GroupKind};
pub use limits::Limit;
pub use list::{IGNORE_DEPTH, List, Mode};
pub use meaning::{Action, Macro, Meaning, Role};
pub use paragraph::ParShape;
pub use paragraph_record::ParagraphRecord;
pub use primitives::roman;
pub use registers::{Reg, RegisterName, Value};
pub use scan::Scanned;
pub use symbols::Symbols;
