//! Sets LaTeX lists exactly as pdfLaTeX does, and explains every gap.

#[doc(hidden)]
pub mod allocator;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod fonts;
#[doc(hidden)]
pub mod latex;
mod lean;
#[doc(hidden)]
pub mod scene;
mod settings;
#[doc(hidden)]
pub mod source;
#[doc(hidden)]
pub mod tex;
#[doc(hidden)]
pub mod trace;
#[cfg(feature = "wasm")]
mod wasm;

#[doc(hidden)]
pub use listlens_tex::units;
pub use scene::model::{Note, Place};
pub use scene::{Layout, layout};
pub use settings::{ListLength, Options, Setting};
