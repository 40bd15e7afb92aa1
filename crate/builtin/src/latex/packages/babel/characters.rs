//! The characters that babel makes up for OT1, in every language.

use crate::latex::fonts::{self, Encoding};
use crate::latex::text::{Ot1Extras, allow_hyphens, ems, exes};
use crate::tex::Engine;
use crate::tex::node::{BoxNode, INFINITE_PENALTY, Node};
use crate::tex::pack::Size;
use crate::units::Scaled;

pub fn install(e: &mut Engine) {
    *e.state() = Ot1Extras { symbol: Some(imitate), hyphenates_after_umlauts: true };
    e.define_all(&[
        ("glq", r"\quotesinglbase"),
        ("glqq", r"\quotedblbase"),
        ("flq", r"\guilsinglleft"),
        ("frq", r"\guilsinglright"),
        ("flqq", r"\guillemetleft"),
        ("frqq", r"\guillemetright"),
    ]);
    e.commands(&[
        ("grq", |e| german_closing(e, r"\kern-.0125em\textquoteleft", r"\kern0pt\textquoteleft")),
        ("grqq", |e| german_closing(e, r"\kern-.07em\textquotedblleft", r"\textquotedblleft")),
    ]);
}

fn imitate(e: &mut Engine, name: &str) -> bool {
    match name {
        "quotedblbase" => low_quote(e, b'"'),
        "quotesinglbase" => low_quote(e, b'\''),
        "guillemetleft" | "guillemotleft" => guillemet(e, r"$\scriptscriptstyle\ll$"),
        "guillemetright" | "guillemotright" => guillemet(e, r"$\scriptscriptstyle\gg$"),
        "guilsinglleft" => guillemet(e, r"$\scriptscriptstyle<$"),
        "guilsinglright" => guillemet(e, r"$\scriptscriptstyle>$"),
        "dj" => crossed(e, b'd'),
        "DJ" => crossed(e, b'D'),
        "ij" | "IJ" => {
            e.add_char(name.as_bytes()[0]);
            e.kern(-ems(e, 2));
            allow_hyphens(e);
            e.add_char(name.as_bytes()[1]);
        }
        _ => return false,
    }
    true
}

/// A quotation mark does not hide the end of a sentence.
fn keeping_space_factor(e: &mut Engine, set: impl FnOnce(&mut Engine)) {
    e.leave_vmode();
    let factor = e.list.space_factor;
    set(e);
    e.list.space_factor = factor;
}

/// A closing quote, lowered to where a comma stands.
fn low_quote(e: &mut Engine, slot: u8) {
    keeping_space_factor(e, |e| {
        let quote = e.hbox(Size::NATURAL, |e| {
            e.add_char(slot);
            e.italic_correction();
        });
        let (width, height, depth) = (quote.width, e.font().height(b','), e.font().depth(b','));
        let list = vec![BoxNode { shift: quote.height - height, ..quote }.into()];
        e.append_box(BoxNode { width, height, depth, list, ..BoxNode::default() });
        e.kern(-ems(e, 4));
        allow_hyphens(e);
    });
}

fn guillemet(e: &mut Engine, formula: &str) {
    keeping_space_factor(e, |e| {
        e.penalty(INFINITE_PENALTY);
        let mark = e.hbox(Size::NATURAL, |e| e.run_tex(formula));
        e.append_box(BoxNode { shift: -exes(e, 20), ..mark });
        allow_hyphens(e);
    });
}

fn german_closing(e: &mut Engine, in_ot1: &str, in_t1: &str) {
    if fonts::encoding(e) == Encoding::T1 {
        return e.push_tex(in_t1);
    }
    keeping_space_factor(e, |e| {
        e.run_tex(in_ot1);
        e.kern(ems(e, 7));
    });
}

/// The Croatian đ or Đ: a short rule across the stem.
fn crossed(e: &mut Engine, letter: u8) {
    e.leave_vmode();
    let (font, part) = (e.font(), |length: Scaled, hundredths| length.times(Scaled::centi_pt(hundredths)));
    let (rise, indent, width) = match letter {
        b'd' => (part(font.height(letter) + e.ex(), 45), exes(e, 50), ems(e, 30)),
        _ => (part(font.height(letter), 55), exes(e, 15) - part(font.param(7), 15), ems(e, 33)),
    };
    let height = exes(e, 10);
    let list = vec![Node::kern(indent + rise.times(font.param(1))), Node::rule(width, height, Scaled::ZERO)];
    e.append_box(BoxNode { height, shift: -rise, list, ..BoxNode::default() });
    e.add_char(letter);
}
