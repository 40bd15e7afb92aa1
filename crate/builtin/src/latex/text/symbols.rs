//! Symbols that are one character of some font.

use super::symbol_tables::{ABSENT, LEGACY, LETTERS, companion_symbols};
use super::{Ot1Extras, constructed, continue_with};
use crate::latex::fonts::{self, Encoding, Face};
use crate::tex::{Engine, Meaning, Role};

/// Commands for both text and formulas, with what they stand for in each.
const IN_BOTH_MODES: [(&str, &str, &str); 12] = [
    ("{", "textbraceleft", r"\lbrace"),
    ("}", "textbraceright", r"\rbrace"),
    ("$", "textdollar", r"\mathdollar"),
    ("_", "textunderscore", r"\nfss@text\textunderscore"),
    ("S", "textsection", r"\mathsection"),
    ("P", "textparagraph", r"\mathparagraph"),
    ("dag", "textdagger", r"{\dagger}"),
    ("ddag", "textdaggerdbl", r"{\ddagger}"),
    ("pounds", "textsterling", r"\mathsterling"),
    ("copyright", "textcopyright", r"{\nfss@text\textcopyright}"),
    ("dots", "textellipsis", r"\mathellipsis"),
    ("ldots", "textellipsis", r"\mathellipsis"),
];

pub fn install(e: &mut Engine) {
    for row in LETTERS {
        e.closure(row.0, Role::Text, move |e| match fonts::encoding(e) {
            Encoding::T1 => e.add_char(row.3),
            _ if row.2 != ABSENT => borrow(e, Encoding::Ot1, row.2),
            _ => replace(e, row.0, row.3),
        });
    }
    for (name, _, slot) in companion_symbols() {
        e.closure(&format!("text{name}"), Role::Text, move |e| companion(e, name, slot));
    }
    for (name, slot) in LEGACY {
        e.closure(&format!("textlegacy{name}"), Role::Text, move |e| borrow(e, Encoding::Oms, slot));
    }
    for (name, text, math) in IN_BOTH_MODES {
        // Only the braces are kerned with the letter before them.
        let role = if matches!(name, "{" | "}") { Role::Text } else { Role::Plain };
        e.closure(name, role, move |e| if e.mode().is_math() { e.push_tex(math) } else { continue_with(e, text) });
    }
    for name in ["%", "&", "#"] {
        e.set_meaning(name, Meaning::CharCode(name.as_bytes()[0].into()));
    }
    e.define_all(&[("lq", "`"), ("rq", "'"), ("lbrack", "["), ("rbrack", "]"), ("aa", r"\r a"), ("AA", r"\r A")]);
    e.commands(&[("symbol", symbol), ("oldstylenums", old_style_numbers)]);
}

/// Sets a character of the current face in this encoding. One from another font stands apart from its word.
pub fn borrow(e: &mut Engine, encoding: Encoding, slot: u8) {
    if e.mode().is_math() {
        e.warn(
            &format!("Command {} invalid in math mode", e.current_name()),
            "pdfLaTeX sets another character or none. Use the math command, or put it in \\mbox{…}.",
        );
        if fonts::encoding(e) != encoding {
            return e.push_tex(&format!("{{\\char{slot}}}"));
        }
    }
    if fonts::encoding(e) == encoding {
        return e.add_char(slot);
    }
    e.leave_vmode();
    let font = fonts::load(e, Face { encoding, ..fonts::face(e) }, fonts::size(e));
    e.group(|e| {
        e.select_font(font);
        e.add_char(slot);
    });
}

fn companion(e: &mut Engine, name: &str, slot: u8) {
    let is_among_math_symbols = fonts::encoding(e) == Encoding::Oms;
    match LEGACY.iter().find(|row| is_among_math_symbols && row.0 == name) {
        Some(&(_, slot)) => e.add_char(slot),
        None => borrow(e, Encoding::Ts1, slot),
    }
}

/// Sets a symbol of T1 where that is not the encoding.
fn replace(e: &mut Engine, name: &str, t1_slot: u8) {
    let (encoding, slot) = match name {
        "textbackslash" => (Encoding::Oms, 110),
        "textbar" => (Encoding::Oms, 106),
        "textbraceleft" => (Encoding::Oms, 102),
        "textbraceright" => (Encoding::Oms, 103),
        "textless" | "textgreater" => (Encoding::Oml, t1_slot),
        "textdollar" => (Encoding::Ts1, 36),
        "textsection" => return companion(e, "section", 167),
        "textsterling" => (Encoding::Ts1, 163),
        "textcompwordmark" => (Encoding::T1, t1_slot),
        _ if e.state::<Ot1Extras>().symbol.is_some_and(|imitate| imitate(e, name)) => return,
        _ if constructed::imitate(e, name) => return,
        _ => {
            report_unavailable(e, name);
            (Encoding::T1, t1_slot)
        }
    };
    borrow(e, encoding, slot);
}

pub fn report_unavailable(e: &mut Engine, name: &str) {
    e.error_once(
        &format!("Command \\{name} unavailable in encoding {}", fonts::encoding(e).name()),
        "Add \\usepackage[T1]{fontenc} to the preamble.",
    );
}

fn symbol(e: &mut Engine) {
    let tokens = [&[e.token("char")], &e.argument()[..]].concat();
    e.run(&tokens);
}

fn old_style_numbers(e: &mut Engine) {
    let digits = e.argument();
    if e.mode().is_math() {
        return e.call_with("mathnormal", &[&digits]);
    }
    e.group(|e| {
        fonts::use_encoding(e, Encoding::Ts1);
        e.run(&digits);
    });
}
