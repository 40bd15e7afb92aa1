//! Sets LaTeX lists exactly as pdfLaTeX does, and explains every gap.

#[doc(hidden)]
pub mod choice;
#[cfg(feature = "wasm")]
mod wasm;

#[cfg(feature = "texlive")]
pub use choice::{Latex, layout_project};
#[doc(hidden)]
pub use listlens_explain as explain;
use listlens_record::settings;
#[doc(hidden)]
pub use listlens_scene as scene;

#[doc(hidden)]
pub use listlens_record::{source, trace};
#[doc(hidden)]
pub use listlens_tex::units;
#[cfg(feature = "texlive")]
pub use listlens_texlive::{Progress, Project, TexLive};
pub use scene::model::{Note, Place};
pub use scene::{Layout, layout};
pub use settings::{ListLength, Options, Setting};
