//! LaTeX's kernel, one file for each family of commands. What is public here is what classes and packages build on.

mod allocation;
pub mod boxes;
pub mod counters;
pub mod definitions;
pub mod document;
pub mod document_commands;
pub mod environments;
pub mod footnotes;
pub mod hooks;
pub mod horizontal;
pub mod lengths;
pub mod lists;
pub mod loading;
pub mod options;
pub mod pages;
pub mod paragraphs;
pub mod parboxes;
pub mod programming;
pub mod references;
pub mod sections;
pub mod theorems;
pub mod verbatim;
pub mod vertical;

pub use document::at_begin_document;

use crate::latex::reg;
use crate::tex::Engine;

pub fn install(engine: &mut Engine) {
    engine.name_registers(&reg::REGISTERS);
    allocation::install(engine);
    programming::install(engine);
    definitions::install(engine);
    counters::install(engine);
    lengths::install(engine);
    environments::install(engine);
    document::install(engine);
    loading::install(engine);
    paragraphs::install(engine);
    horizontal::install(engine);
    vertical::install(engine);
    lists::install(engine);
    sections::install(engine);
    boxes::install(engine);
    parboxes::install(engine);
    footnotes::install(engine);
    pages::install(engine);
}
