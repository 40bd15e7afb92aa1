//! Says where every gap came from, and how to change it.

#[cfg(feature = "playground")]
mod advice;
#[cfg(feature = "playground")]
pub mod edit;
#[cfg(feature = "playground")]
mod export;
mod files;
mod horizontal;
pub mod model;
#[cfg(feature = "playground")]
mod outline;
mod page_break;
mod reasons;
mod slider_notes;
mod sliders;
#[cfg(feature = "playground")]
mod solve;
mod vertical;
mod words;
