//! TeX's and e-TeX's primitives, one file for each family.

mod arithmetic;
mod boxes;
mod characters;
mod conditionals;
mod conversions;
mod expressions;
mod macros;
mod quantities;
mod spacing;

pub use conversions::roman;

use super::{Engine, param};

pub(super) fn install(engine: &mut Engine) {
    param::install(engine);
    macros::install(engine);
    conditionals::install(engine);
    conversions::install(engine);
    arithmetic::install(engine);
    expressions::install(engine);
    quantities::install(engine);
    characters::install(engine);
    spacing::install(engine);
    boxes::install(engine);
}

/// Those that a short example can do without.
pub fn install_rare_primitives(engine: &mut Engine) {
    characters::install_rare(engine);
    conversions::install_rare(engine);
    boxes::install_rare(engine);
}
