//! Raised and lowered text.

use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, param};
use crate::units::Scaled;

const SUPERSCRIPT: Token = Token::char('^', Catcode::Superscript);
const SUBSCRIPT: Token = Token::char('_', Catcode::Subscript);

pub fn install(e: &mut Engine) {
    e.commands(&[
        ("textsuperscript", |e| script(e, SUPERSCRIPT, r"\selectfont")),
        ("textsubscript", |e| script(e, SUBSCRIPT, r"\selectfont")),
        ("@textsuperscript", |e| script(e, SUPERSCRIPT, "")),
        ("@textsubscript", |e| script(e, SUBSCRIPT, "")),
    ]);
}

/// The text goes in a box that is the script of an empty formula. The size waits for the next font selection.
fn script(e: &mut Engine, position: Token, selection: &str) {
    let text = e.argument();
    let content = [&e.tex(r"\fontsize\sf@size\sf@size"), &e.tex(selection), &text[..]].concat();
    let boxed = crate::tex::token::braced(&e.invocation("mbox", &[&content]));
    let shift = if e.mode().is_math() { e.tex("") } else { e.tex("$") };
    let formula = [&shift, &[position][..], &boxed, &shift].concat();
    if e.mode().is_math() {
        return e.push_tokens(&crate::tex::token::braced(&formula));
    }
    e.group(|e| {
        e.pass_length(param::MATH_SURROUND, Scaled::ZERO.into());
        e.run(&formula);
    });
}
