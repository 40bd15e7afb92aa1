//! Fonts: TeX's metrics, ligatures and kerns, and outlines to draw them with.
//!
//! The data comes in packs. Native builds have them all. In wasm, whatever is wanted and absent is
//! remembered; the host fetches what [`take_missing`] names, installs it and lays out again.

#[cfg(fuzzing)]
mod exhaustive;
mod library;
mod outline;
mod pack;
mod packed;
#[cfg(test)]
mod tests;

#[cfg(fuzzing)]
pub use exhaustive::read_all_of;
pub(crate) use library::{HYPHENATION, install_hyphenation, pack};
pub use library::{LoadError, fallback, install_pack, load, take_missing};
pub use listlens_tex::font::{Extensible, Font, LigKern};
pub use pack::PackError;
pub use packed::PackedFont;
