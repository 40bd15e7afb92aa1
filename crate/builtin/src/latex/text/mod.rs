//! Characters beyond the plain letters: symbols, accents, UTF-8 input, changes of case and the logos.

mod accents;
pub mod case;
mod constructed;
pub mod declarations;
mod logos;
pub mod overlay;
mod symbol_tables;
mod symbols;
pub mod unicode;

pub use constructed::allow_hyphens;
pub use unicode::declare_character;

use crate::tex::Engine;
use crate::units::Scaled;

/// What a package adds to OT1.
#[derive(Clone, Default)]
pub struct Ot1Extras {
    /// Sets the named symbol, and says whether it could.
    pub symbol: Option<fn(&mut Engine, &str) -> bool>,
    pub hyphenates_after_umlauts: bool,
}

pub fn install(e: &mut Engine) {
    symbols::install(e);
    constructed::install(e);
    accents::install(e);
    logos::install(e);
    unicode::install(e);
}

/// Hundredths of the current font's em, rounded as TeX rounds `.06em`.
pub fn ems(e: &Engine, hundredths: i32) -> Scaled {
    e.em().times(Scaled::centi_pt(hundredths))
}

pub fn exes(e: &Engine, hundredths: i32) -> Scaled {
    e.ex().times(Scaled::centi_pt(hundredths))
}

/// Makes a command the next input, so that a word may go on through it.
fn continue_with(e: &mut Engine, command: &str) {
    let token = e.token(command);
    e.push_tokens(&[token]);
}
