//! TeX Live as static files, for a browser to fetch a little at a time.
//!
//! A *pack* is a zlib stream, named after a hash of what it inflates to, so a server needs to know nothing and a
//! client may keep one for ever. One pack is the format, one the index of names, and the others hold files.
//! `manifest.json` names the first two. docs/packs.md has the details.

mod archive;
#[cfg(not(target_arch = "wasm32"))]
mod grouping;
mod index;
#[cfg(not(target_arch = "wasm32"))]
mod licences;
mod read;
#[cfg(not(target_arch = "wasm32"))]
mod starters;
#[cfg(not(target_arch = "wasm32"))]
mod write;

pub use index::word_for;
pub use read::{Packed, Shelf};
#[cfg(not(target_arch = "wasm32"))]
pub use write::{Outcome, write};

/// The format's pack starts with this, since a format is only good for the code that wrote it.
const ENGINE: &[u8] = env!("ENGINE_BUILD").as_bytes();
