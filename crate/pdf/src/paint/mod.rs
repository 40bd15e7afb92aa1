//! Turns a page into a drawing. `press` walks its boxes as pdfTeX does, and `operators` reads the PDF code in
//! its literals as a viewer does. Both work on one graphics state, so that code can move, clip and colour text.

mod calculator;
mod color;
mod forms;
mod function;
mod layers;
mod objects;
mod operators;
mod painting;
mod press;
mod shading;
mod state;

pub use objects::Objects;
pub use press::{ColorStacks, Impression, Press, paper};
