//! Which LaTeX sets a document: the built-in first, and TeX Live's where the built-in's answer may not stand.

#[cfg(feature = "texlive")]
mod project;
mod reach;

use listlens_builtin::KERNEL_DATE;
#[cfg(feature = "texlive")]
pub use project::{Latex, layout_project};
use reach::Reach;

use crate::Layout;

impl Layout {
    /// Whether the real LaTeX of a TeX Live set the pages, and not the built-in.
    pub fn is_from_texlive(&self) -> bool {
        self.run().is_some()
    }

    /// The date of the LaTeX kernel that set the pages, or that the built-in follows.
    pub fn latex_date(&self) -> &str {
        self.run().map_or(KERNEL_DATE, |run| &run.date)
    }

    /// Whether pdfLaTeX with a kernel of this date may set the source otherwise than the built-in did.
    #[doc(hidden)]
    pub fn needs_texlive(&self, kernel_date: &str) -> bool {
        !self.is_from_texlive()
            && match Reach::of(self) {
                Reach::EveryKernel => false,
                Reach::OwnKernel => kernel_date != KERNEL_DATE,
                Reach::Unsure => true,
            }
    }
}
