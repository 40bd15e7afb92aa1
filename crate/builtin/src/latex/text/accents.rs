//! Accents: a letter of its own where the encoding has one, and otherwise a mark set over the letter.

use super::Ot1Extras;
use super::constructed::{allow_hyphens, append_hbox, give_way};
use super::overlay::OGONEK;
use super::symbols::report_unavailable;
use crate::latex::fonts::{self, Encoding, Face};
use crate::latex::kernel::hooks::{self, Mark};
use crate::tex::node::{BoxNode, Char, Node};
use crate::tex::pack::Size;
use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, Meaning, Role};
use crate::units::Scaled;

pub struct Accent {
    pub command: &'static str,
    /// Unicode's combining character.
    pub mark: char,
    ot1_slot: u8,
    t1_slot: u8,
    /// The name that follows `capital` in the command for the companion fonts' flatter form.
    capital: &'static str,
}

const fn accent(command: &'static str, mark: char, ot1_slot: u8, t1_slot: u8, capital: &'static str) -> Accent {
    Accent { command, mark, ot1_slot, t1_slot, capital }
}

pub const ACCENTS: &[Accent] = &[
    accent("`", '\u{300}', 18, 0, "grave"),
    accent("'", '\u{301}', 19, 1, "acute"),
    accent("^", '\u{302}', 94, 2, "circumflex"),
    accent("~", '\u{303}', 126, 3, "tilde"),
    accent("\"", '\u{308}', 127, 4, "dieresis"),
    accent("H", '\u{30b}', 125, 5, "hungarumlaut"),
    accent("r", '\u{30a}', 23, 6, "ring"),
    accent("v", '\u{30c}', 20, 7, "caron"),
    accent("u", '\u{306}', 21, 8, "breve"),
    accent("=", '\u{304}', 22, 9, "macron"),
    accent(".", '\u{307}', 95, 10, "dotaccent"),
    accent("c", '\u{327}', 24, 11, ""),
    accent("k", '\u{328}', 0, OGONEK, ""),
    accent("b", '\u{331}', 22, 9, ""),
    accent("d", '\u{323}', 0, 0, ""),
];

/// The upper half of T1, with `-` for what is no accented letter.
const T1_LETTERS: &str = "ĂĄĆČĎĚĘĞĹĽ-ŃŇ-ŐŔŘŚŠŞŤŢŰŮŸŹŽŻ-İ--ăąćčďěęğĺľ-ńň-őŕřśšşťţűůÿźžż----\
                          ÀÁÂÃÄÅ-ÇÈÉÊËÌÍÎÏ-ÑÒÓÔÕÖ--ÙÚÛÜÝ--àáâãäå-çèéêëìíîï-ñòóôõö--ùúûüý--";

pub fn install(e: &mut Engine) {
    for accent in ACCENTS {
        e.closure(accent.command, Role::Text, move |e| {
            let text = e.argument();
            set(e, accent, &text);
        });
        if !accent.capital.is_empty() {
            install_companion(e, &format!("capital{}", accent.capital), accent.t1_slot);
        }
    }
    for (name, slot) in [("t", 26), ("capitaltie", 27), ("newtie", 28), ("capitalnewtie", 29)] {
        install_companion(e, name, slot);
    }
    e.command_as("a", Role::Text, |e| {
        let name = e.text_argument();
        super::continue_with(e, &name);
    });
    e.alias("@tabacckludge", "a");
}

fn install_companion(e: &mut Engine, name: &str, slot: u8) {
    e.closure(name, Role::Plain, move |e| {
        let text = e.argument();
        let font = fonts::load(e, Face { encoding: Encoding::Ts1, ..fonts::face(e) }, fonts::size(e));
        let mark = Char::new(font, font.of(&e.fonts), slot, e.input.here);
        e.leave_vmode();
        e.group(|e| {
            // The letter too is looked up anew, and so obeys a `\fontsize` that is still waiting.
            fonts::use_encoding(e, fonts::encoding(e));
            place_above(e, Some(mark), &text);
        });
    });
}

fn set(e: &mut Engine, accent: &Accent, text: &[Token]) {
    let is_t1 = fonts::encoding(e) == Encoding::T1;
    // Like LaTeX, it knows a ready-made letter by the first token alone, in braces or not.
    let first = match text {
        [open, only, close, ..] if open.nesting() > 0 && close.nesting() < 0 => Some(*only),
        _ => text.first().copied(),
    };
    let letter = match first {
        Some(token) if e.is_named(token, "i") && "`'^\".".contains(accent.command) => 'i',
        first => first.and_then(|token| token.as_char()).unwrap_or_default(),
    };
    if is_t1 && let Some(slot) = ready_made(letter, accent.mark) {
        return e.add_char(slot);
    }
    let slot = if is_t1 { accent.t1_slot } else { accent.ot1_slot };
    match (accent.command, letter) {
        (".", 'i') => e.add_char(b'i'),
        ("\"", _) if "aeiouAEIOU".contains(letter) && e.state::<Ot1Extras>().hyphenates_after_umlauts => {
            let vowel = if letter == 'i' { e.token("i") } else { Token::other(letter) };
            place_above(e, e.char_node(slot), &[vowel]);
            allow_hyphens(e);
            e.list.space_factor = 1000;
        }
        ("`" | "'" | "^" | "\"" | "=", 'i') => {
            let dotless = e.token("i");
            place_above(e, e.char_node(slot), &[dotless]);
        }
        ("r", 'A') => ring_on_capital(e, slot),
        ("c", 'g') => overlay(e, Mark::CommaAbove, first.as_slice()),
        ("c", 'G' | 'K' | 'k' | 'L' | 'l' | 'N' | 'n' | 'R' | 'r') if is_t1 => {
            overlay(e, Mark::CommaBelow, first.as_slice())
        }
        ("c", _) => cedilla(e, slot, text),
        ("k", 'o' | 'O') if is_t1 => overlay(e, Mark::HookInTheMiddle(slot), first.as_slice()),
        ("k", _) if is_t1 => overlay(e, Mark::HookAtTheRight(slot), text),
        ("k", _) => {
            report_unavailable(e, "k");
            e.push_tokens(text);
        }
        ("b", _) => overlay(e, Mark::BarBelow(slot), text),
        ("d", _) => overlay(e, Mark::DotBelow, text),
        _ => place_above(e, e.char_node(slot), text),
    }
}

fn overlay(e: &mut Engine, mark: Mark, text: &[Token]) {
    (hooks::of(e).overlay_mark)(e, mark, text);
}

fn ready_made(letter: char, mark: char) -> Option<u8> {
    let composed = crate::source::compose(letter, mark)?;
    T1_LETTERS.chars().position(|own| own == composed).map(|index| 128 + index as u8)
}

/// Sets `mark` over the first character of `text`, or before `text` if that begins with anything else.
fn place_above(e: &mut Engine, mark: Option<Char>, text: &[Token]) {
    if e.mode().is_math() {
        e.error(
            "Please use \\mathaccent for accents in math mode",
            "In a formula, write \\acute, \\hat, \\tilde, \\ddot or \\bar, or put the word in \\mbox{…}.",
        );
        return e.push_tokens(text);
    }
    e.leave_vmode();
    e.end_word();
    e.list.space_factor = 1000;
    e.group(|e| {
        e.reading(text, |e| {
            let start = e.list.nodes.len();
            let base = first_character(e).and_then(|code| e.char_node(code));
            let space_factor = e.list.space_factor;
            match (mark, base) {
                (Some(mark), Some(_)) => e.append_accent(mark, base),
                (Some(mark), None) => e.list.nodes.insert(start.min(e.list.nodes.len()), Node::Char(mark)),
                (None, _) => e.list.nodes.extend(base.map(Node::Char)),
            }
            e.list.space_factor = space_factor;
            e.run_to_end();
        });
    });
}

/// Runs the input as long as it may yet give a plain character, and takes that back.
fn first_character(e: &mut Engine) -> Option<u8> {
    let start = e.list.nodes.len();
    while e.list.nodes.len() == start {
        let (token, meaning) = e.next_significant()?;
        let is_character = matches!(meaning, Meaning::CharCode(_) | Meaning::Char(_, Catcode::Letter | Catcode::Other));
        if !is_character && meaning.role() != Some(Role::Text) {
            e.put_back(token);
            break;
        }
        e.execute(token, meaning);
        if e.list.nodes.len() == start
            && let Some(code) = e.take_waiting_char()
        {
            return Some(code);
        }
    }
    None
}

/// TeX's accents are drawn for letters one ex high, and would move up with a taller one.
fn cedilla(e: &mut Engine, slot: u8, text: &[Token]) {
    e.leave_vmode();
    if e.hbox_of(text).height == e.ex() {
        place_above(e, e.char_node(slot), text);
    } else {
        overlay(e, Mark::HookInTheMiddle(slot), text);
    }
}

/// In OT1 the ring of Å touches the letter.
fn ring_on_capital(e: &mut Engine, slot: u8) {
    e.leave_vmode();
    let rise = (e.font().height(b'!') - e.ex()).times(Scaled::centi_pt(67));
    append_hbox(e, Size::Exactly(Scaled::ZERO), |e| {
        let ring = e.hbox(Size::NATURAL, |e| e.add_char(slot));
        e.append_box(BoxNode { shift: -rise, ..ring });
        e.append(give_way());
    });
    e.add_char(b'A');
}
