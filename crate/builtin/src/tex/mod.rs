//! TeX's model: tokens, expansion, groups, boxes, paragraphs and pages. It knows nothing of LaTeX.
//!
//! [`Engine`] is the macro language and the lists under construction; each file beside it adds one family of its
//! methods. The typesetting itself is in the crate `listlens-tex`.

mod arguments;
mod boxes;
mod by_type;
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
pub mod line_cache;
#[cfg(test)]
mod linebreak_tests;
mod list;
pub mod math;
mod meaning;
pub mod page;
mod paragraph;
pub mod param;
mod primitives;
mod register_tables;
mod registers;
mod report;
mod scan;
mod text;
pub mod token;
mod withheld;

pub use boxes::{BoxKind, BoxTarget};
pub use codes::CodeTable;
pub use definitions::{FIXED_NAMES, PAR, RELAX};
pub use engine::{Engine, MathInput};
pub use groups::{Closer, GroupKind};
pub use limits::Limit;
pub use list::{IGNORE_DEPTH, List, Mode};
pub use listlens_record::symbols::Symbols;
pub use listlens_record::typeset::ParagraphRecord;
pub use listlens_tex::{linebreak, node, pack, words};
pub use meaning::{Action, Macro, Meaning, Role};
pub use paragraph::ParShape;
pub use primitives::{install_rare_primitives, roman};
pub(crate) use register_tables::registers;
pub use register_tables::{Count, Initial, Length, RegisterTable, Toks, holding};
pub use registers::{Reg, Value};
pub use scan::Scanned;
