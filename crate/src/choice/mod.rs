//! Which LaTeX sets a document: the built-in first, and TeX Live's where the built-in's answer may not stand.

#[cfg(feature = "texlive")]
mod project;
mod reach;

use listlens_builtin::KERNEL_DATE;

#[cfg(feature = "texlive")]
pub use project::{Latex, layout_of_outcome, layout_project};
use reach::Reach;

use crate::Layout;

/// Whether pdfLaTeX with a kernel of this date may set the source otherwise than the built-in did.
pub fn needs_texlive(layout: &Layout, kernel_date: &str) -> bool {
    !layout.is_from_texlive()
        && match Reach::of(layout) {
            Reach::EveryKernel => false,
            Reach::OwnKernel => kernel_date != KERNEL_DATE,
            Reach::Unsure => true,
        }
}
