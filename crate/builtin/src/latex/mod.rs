//! LaTeX's kernel, classes and packages, written as commands of the `tex` engine.

pub mod alignment;
mod cascades;
pub mod classes;
mod date;
pub mod flag;
pub mod fonts;
pub mod formats;
pub mod kernel;
pub mod math;
pub mod packages;
mod preamble_cache;
pub mod reg;
mod run;
pub mod text;
pub mod unsupported;

pub use listlens_record::typeset as record;
pub use run::{Circumstances, typeset, typeset_leanly};
