//! What pdfTeX's back end and a PDF viewer do with the pages that TeX ships out, without a PDF in between.
//!
//! [`measure`] answers `\pdfximage` during a run. A [`Printout`] draws the run's pages afterwards.

mod bytes;
pub mod drawing;
mod fonts;
mod geometry;
mod paint;
mod path;
mod pictures;
mod printout;
mod syntax;

pub use pictures::measure;
pub use printout::{Coverage, Printout, Proofs, Shortfall};
