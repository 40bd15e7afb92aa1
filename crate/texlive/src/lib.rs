//! Runs the real LaTeX of a TeX Live on the listlens engine.

#[cfg(not(target_arch = "wasm32"))]
mod cache;
mod checkpoints;
mod clock;
mod format;
mod host;
#[cfg(not(target_arch = "wasm32"))]
mod installed;
mod leftovers;
mod mends;
mod notes;
pub mod packs;
mod page_total;
mod pass;
mod passes;
mod project;
mod texlive;
mod tree;
mod watch;

#[cfg(not(target_arch = "wasm32"))]
pub use installed::Installed;
pub use passes::{Outcome, Typesetting};
pub use project::Project;
pub use texlive::{Progress, TexLive};
pub use tree::{Tree, file_names, real_font_names};

fn digest(value: impl std::hash::Hash) -> u64 {
    std::hash::BuildHasher::hash_one(&std::hash::BuildHasherDefault::<std::hash::DefaultHasher>::new(), value)
}
