//! Says where every gap came from, and how to change it.

#[cfg(feature = "playground")]
mod advice;
#[cfg(feature = "playground")]
mod export;
mod files;
#[cfg(feature = "playground")]
mod fixes;
mod horizontal;
pub mod model;
mod page_break;
mod reasons;
mod slider_notes;
mod sliders;
#[cfg(feature = "playground")]
mod solve;
mod vertical;
mod words;
