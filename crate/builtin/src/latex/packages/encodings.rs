//! fontenc, inputenc, textcomp and newunicodechar.

use crate::latex::fonts::{self, Encoding};
use crate::latex::kernel::document::whole_source;
use crate::latex::text::declare_character;
use crate::tex::Engine;
use crate::tex::token::Token;

/// The last option becomes the document's encoding.
pub fn load_fontenc(e: &mut Engine, options: &[Token]) {
    let options = e.expand_to_text(options);
    let Some(name) = options.rsplit(',').map(str::trim).find(|name| !name.is_empty()) else { return };
    if matches!(Encoding::named(name), Some(Encoding::Ot1 | Encoding::T1)) {
        e.define("encodingdefault", name);
    } else {
        e.approximate(
            &format!("The font encoding {name} is not available"),
            "T1 stands in, so letters and positions may differ.",
        );
        crate::latex::unsupported::expect_unknown_definitions(e);
        e.define("encodingdefault", "T1");
    }
    fonts::reset(e);
}

/// The file was decoded before it got here, so there is only a mismatch to point out.
pub fn load_inputenc(e: &mut Engine, options: &[Token]) {
    let options = e.expand_to_text(options);
    let name = options.rsplit(',').next().unwrap_or_default().trim();
    if name == "utf8x" {
        e.warn("utf8x is obsolete", "LaTeX reads UTF-8 by itself: remove this line.");
    } else if !matches!(name, "" | "utf8" | "latin1" | "latin9" | "ansinew" | "cp1252") && !whole_source(e).is_ascii() {
        e.approximate(
            &format!("The input encoding {name} is not available"),
            "The text is taken as it reads here. Save the file as UTF-8 and remove this line.",
        );
    }
}

pub fn load_newunicodechar(e: &mut Engine, _: &[Token]) {
    e.command("newunicodechar", |e| {
        let [name, text] = e.arguments();
        match name.first().and_then(|token| token.as_char()).filter(|character| !character.is_ascii()) {
            Some(character) => declare_character(e, character, &text),
            None => {
                e.error("Invalid argument", "The first argument of \\newunicodechar is one character beyond ASCII.")
            }
        }
    });
}

/// Its symbols have been LaTeX's own since 2020.
pub fn load_textcomp(_: &mut Engine, _: &[Token]) {}
