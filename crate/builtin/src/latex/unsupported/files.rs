//! The document's other files, which are out of reach.

use super::{MAY_DIFFER, expect_unknown_definitions, floats, placeholders};
use crate::latex::classes;
use crate::latex::kernel::document::has_begun;
use crate::tex::Engine;

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("input", input),
        ("include", |e| {
            let name = e.text_argument();
            e.call("clearpage");
            report_missing(e, &name);
            e.call("clearpage");
        }),
        ("bibliography", |e| {
            let name = e.text_argument();
            e.approximate(&format!("The bibliography {name} cannot be read"), MAY_DIFFER);
            let title = if classes::has_chapters(e) { "bibname" } else { "refname" };
            floats::put_listing(e, title);
        }),
    ]);
}

fn input(engine: &mut Engine) {
    let mut name = String::new();
    if engine.peek_past_spaces().is_some_and(|token| token.nesting() > 0) {
        name = engine.text_argument();
    } else {
        while let Some(character) =
            engine.peek_token().and_then(|token| token.as_char()).filter(|it| !" }".contains(*it))
        {
            name.push(character);
            engine.next_token();
        }
    }
    // This one only helps to copy text out of a PDF.
    if name.trim_end_matches(".tex") != "glyphtounicode" {
        report_missing(engine, &name);
    }
}

fn report_missing(engine: &mut Engine, name: &str) {
    expect_unknown_definitions(engine);
    engine.approximate(&format!("The file {name} cannot be read"), "Paste its text here, or positions may differ.");
    if has_begun(engine) && engine.mode().is_vertical() {
        placeholders::put_block(engine, "file", 2);
    }
}
