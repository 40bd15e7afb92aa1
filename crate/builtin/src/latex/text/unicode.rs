//! Characters beyond ASCII, each of which stands for some commands.

use super::accents::ACCENTS;
use super::symbol_tables::command_for;
use super::{continue_with, ems};
use crate::source::decompose;
use crate::tex::Engine;
use crate::tex::node::{BoxNode, BoxRole};
use crate::tex::token::Token;

/// The characters that are neither one symbol nor an accented letter.
const SPELLED: &[(char, &str)] = &[
    ('\u{a0}', r"\nobreakspace"),
    ('\u{ad}', r"\-"),
    ('¸', r"\c\ "),
    ('˙', r"\.{}"),
    ('˛', r"\k{}"),
    ('…', r"\textellipsis"),
    ('\u{2010}', "-"),
    ('\u{2011}', r"\mbox{-}"),
    ('\u{2329}', r"\textlangle"),
    ('\u{232a}', r"\textrangle"),
    ('\u{3008}', r"\textlangle"),
    ('\u{3009}', r"\textrangle"),
    ('Ǆ', r"D\v Z"),
    ('ǅ', r"D\v z"),
    ('ǆ', r"d\v z"),
    ('Ǉ', "LJ"),
    ('ǈ', "Lj"),
    ('ǉ', "lj"),
    ('Ǌ', "NJ"),
    ('ǋ', "Nj"),
    ('ǌ', "nj"),
    ('ﬀ', "ff"),
    ('ﬁ', "fi"),
    ('ﬂ', "fl"),
    ('ﬃ', "ffi"),
    ('ﬄ', "ffl"),
    ('ﬅ', "st"),
    ('ﬆ', "st"),
    ('\u{feff}', r"\ifhmode\nobreak\fi"),
];

pub fn install(e: &mut Engine) {
    e.hooks.unicode = set_character;
}

pub fn install_declaration(e: &mut Engine) {
    e.command("DeclareUnicodeCharacter", |e| {
        let (code, text) = (e.text_argument(), e.argument());
        match u32::from_str_radix(code.trim(), 16).ok().and_then(char::from_u32) {
            Some(character) => declare_character(e, character, &text),
            None => {
                e.error("Missing number, treated as zero", "Give the character's code in hexadecimal, such as 2212.")
            }
        }
    });
}

pub fn declare_character(e: &mut Engine, character: char, text: &[Token]) {
    e.global().define_tokens(&*macro_name(character), text);
}

/// The macro that holds the document's own meaning for a character.
fn macro_name(character: char) -> String {
    String::from_iter(['u', '8', ':', character])
}

fn set_character(e: &mut Engine, character: char) {
    let declared = macro_name(character);
    if e.is_defined(&*declared) {
        continue_with(e, &declared);
    } else if let Some((base, mark)) = decompose(character) {
        let accent = ACCENTS.iter().find(|accent| accent.mark == mark).map_or("textcommabelow", |own| own.command);
        let base = match base {
            'i' if accent != "k" => e.token("i"),
            'j' => e.token("j"),
            _ => Token::other(base),
        };
        let accent = e.token(accent);
        e.push_tokens(&[accent, base]);
    } else if let Some((_, code)) = SPELLED.iter().find(|row| row.0 == character) {
        e.push_tex(code);
    } else if let Some(command) = command_for(character) {
        continue_with(e, &command);
    } else {
        draw_missing(e, character);
    }
}

fn draw_missing(e: &mut Engine, character: char) {
    e.approximate(
        &format!("Unicode character {character} (U+{:04X}) not set up for use with LaTeX", u32::from(character)),
        "A box stands in, so positions may differ. For pdfLaTeX, write a command instead or use \\DeclareUnicodeCharacter.",
    );
    e.leave_vmode();
    e.append_box(BoxNode { width: ems(e, 60), height: ems(e, 70), role: BoxRole::Placeholder, ..BoxNode::default() });
}
