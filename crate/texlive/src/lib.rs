//! Runs the real LaTeX of a TeX Live on the listlens engine.

#[cfg(not(target_arch = "wasm32"))]
mod cache;
#[cfg(not(target_arch = "wasm32"))]
mod installed;
mod tree;

#[cfg(not(target_arch = "wasm32"))]
pub use installed::Installed;
pub use tree::{Tree, file_names};
