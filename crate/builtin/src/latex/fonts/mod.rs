//! LaTeX's font selection: a font is an encoding, a family, a series, a shape and a size.

mod codes;
pub mod declarations;
mod emphasis;
mod face;
mod loading;
mod merge;
mod selection;
mod shapes;
mod size;
mod switches;

pub use codes::redefine_french_spacing;
pub use face::{Encoding, Face, Name};
pub use loading::load;
pub use selection::{encoding, encoding_argument, face, reset, size, use_encoding};
pub use size::{math_sizes, resize, set_size, strut_box};

use crate::tex::Engine;

pub fn install(e: &mut Engine) {
    codes::install(e);
    selection::install(e);
    size::install(e);
    switches::install(e);
    emphasis::install(e);
}

/// Selects the font that the preamble chose, and fixes the spacing that running heads return to.
pub fn begin_document(e: &mut Engine) {
    reset(e);
    codes::fix_normal_spacing(e);
}

#[derive(Clone, Default)]
struct LatinModernMath(bool);

pub fn has_latin_modern_math(e: &mut Engine) -> bool {
    e.state::<LatinModernMath>().0
}

pub fn use_latin_modern_math(e: &mut Engine) {
    e.state::<LatinModernMath>().0 = true;
}
