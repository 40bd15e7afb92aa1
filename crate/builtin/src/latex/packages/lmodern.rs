//! lmodern: Latin Modern in place of Computer Modern.

use crate::tex::Engine;
use crate::tex::token::Token;

pub fn load(e: &mut Engine, options: &[Token]) {
    e.define_all(&[("rmdefault", "lmr"), ("sfdefault", "lmss"), ("ttdefault", "lmtt")]);
    let options = e.expand_to_text(options);
    if options.contains("tt") {
        e.approximate(
            "The light and proportional typewriter fonts of lmodern are not available",
            "The usual typewriter font stands in, so positions may differ.",
        );
    }
    if !options.contains("nomath") {
        crate::latex::fonts::use_latin_modern_math(e);
    }
}
