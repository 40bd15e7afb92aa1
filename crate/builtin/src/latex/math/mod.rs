//! LaTeX's commands for formulas.

pub(super) mod boxes;
pub(super) mod composites;
pub(super) mod constructs;
pub(super) mod displays;
pub(super) mod fonts;
pub(super) mod operators;
mod scripts;
pub(super) mod spaces;
pub(super) mod stretchy;
pub(super) mod symbols;

pub use boxes::append_on_text_axis;
pub use fonts::axis_height;

use crate::tex::Engine;

pub fn install(engine: &mut Engine) {
    crate::tex::math::install(engine);
    fonts::install(engine);
    symbols::install(engine);
    composites::install(engine);
    operators::install(engine);
    constructs::install(engine);
    stretchy::install(engine);
    displays::install(engine);
    scripts::install(engine);
}
