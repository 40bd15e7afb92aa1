//! LaTeX's kernel, one file for each family of commands. What is public here is what classes and packages build on.

mod allocation;
pub mod boxes;
pub mod counters;
pub mod definitions;
pub mod document;
mod document_commands;
pub mod environments;
pub mod footnotes;
pub mod horizontal;
pub mod lengths;
pub mod lists;
pub mod loading;
pub mod pages;
pub mod paragraphs;
pub mod parboxes;
mod programming;
pub mod references;
pub mod sections;
mod theorems;
pub mod verbatim;
pub mod vertical;

pub use document::at_begin_document;

use crate::tex::Engine;

/// What the other families need in order to define themselves.
pub fn install_foundation(engine: &mut Engine) {
    allocation::install(engine);
    programming::install(engine);
    definitions::install(engine);
    counters::install(engine);
    lengths::install(engine);
}

pub fn install(engine: &mut Engine) {
    environments::install(engine);
    document::install(engine);
    engine.install_optional(document_commands::install);
    loading::install(engine);
    paragraphs::install(engine);
    horizontal::install(engine);
    vertical::install(engine);
    lists::install(engine);
    references::install(engine);
    sections::install(engine);
    boxes::install(engine);
    parboxes::install(engine);
    footnotes::install(engine);
    pages::install(engine);
    engine.install_optional(theorems::install);
    verbatim::install(engine);
}
