//! Sets a document without any TeX installed: LaTeX's kernel, its standard classes and everyday packages, written in
//! Rust.
//!
//! [`typeset`] leaves the same record as the real LaTeX does. What it cannot set exactly it still draws, with a note.

pub mod fonts;
pub mod latex;
pub mod tex;

pub use latex::{Circumstances, typeset, typeset_leanly};
use listlens_record::{settings, source, trace};
use listlens_tex::units;

/// The release of LaTeX that it follows.
pub const KERNEL_DATE: &str = "2026-06-01";
