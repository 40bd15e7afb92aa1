//! Formulas. Math mode builds a list of noads, which `layout` turns into boxes when the formula ends.

mod build;
mod display;
mod fences;
mod formula;
mod primitives;

pub use build::{
    Fill, append_atom, append_char, append_character, append_choice, append_group, append_mu_glue, last_atom,
    scan_nucleus, subformula, sublist, take_list,
};
pub use display::{Ending, begin_display, end_display, end_with_rows};
pub use fences::{NamedDelimiters, append_fence, scan_delimiter};
pub use formula::{AfterFormula, FontChoice, FontSource, begin_inline, end_formula, family_font, inline};
use listlens_tex::math as layout;
pub use listlens_tex::math::{Noad, noad};
pub use primitives::{append_accent, append_style, install, math_command, math_commands, require_math};
