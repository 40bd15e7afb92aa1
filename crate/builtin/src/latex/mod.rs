//! LaTeX's kernel, classes and packages, written as commands of the `tex` engine.

pub mod alignment;
mod cascades;
pub mod classes;
mod date;
pub mod fonts;
pub mod kernel;
pub mod math;
pub mod packages;
mod run;
pub mod text;
pub mod unsupported;

pub use listlens_record::typeset as record;
pub use run::{Circumstances, typeset};

use crate::tex::Engine;

/// Everything that is defined before a document starts.
pub fn format() -> Engine {
    let mut engine = Engine::default();
    kernel::install_foundation(&mut engine);
    kernel::install(&mut engine);
    fonts::install(&mut engine);
    text::install(&mut engine);
    math::install(&mut engine);
    classes::install(&mut engine);
    unsupported::install(&mut engine);
    engine
}
