//! What lists, items, labels and causes are, whichever LaTeX made them.

mod nesting;
pub mod run;
pub mod settings;
pub mod source;
pub mod symbols;
pub mod trace;
pub mod typeset;
