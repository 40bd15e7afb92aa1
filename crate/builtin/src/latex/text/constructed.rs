//! Symbols that are put together from characters, kerns and rules.

use super::{ems, exes};
use crate::latex::fonts::{self, Encoding};
use crate::tex::node::{BoxNode, INFINITE_PENALTY, Node};
use crate::tex::pack::{Size, hpack};
use crate::tex::{Engine, Role};
use crate::units::{Glue, Order, Scaled};

const RULE_THICKNESS: Scaled = Scaled::centi_pt(40);
/// In OT1, the stroke of the Polish L.
const STROKE: u8 = 32;

pub fn install(e: &mut Engine) {
    e.command_as("textellipsis", Role::Text, ellipsis);
    e.command("textnonbreakinghyphen", |e| {
        e.leave_vmode();
        append_hbox(e, Size::NATURAL, |e| e.add_char(b'-'));
        allow_hyphens(e);
    });
}

/// Imitates a symbol that OT1 lacks, and says whether LaTeX does.
pub fn imitate(e: &mut Engine, name: &str) -> bool {
    match name {
        "SS" => e.push_text("SS"),
        "textexclamdown" => e.push_text("!`"),
        "textquestiondown" => e.push_text("?`"),
        "textasciicircum" => e.push_tex(r"\^{}"),
        "textasciitilde" => e.push_tex(r"\~{}"),
        "l" => e.push_tex(r"\leavevmode{\char32l}"),
        "L" => capital_polish_l(e),
        "ij" | "IJ" => dutch_digraph(e, name.as_bytes()),
        "textunderscore" => underscore(e),
        "textvisiblespace" => visible_space(e),
        _ => return false,
    }
    true
}

pub fn append_hbox(e: &mut Engine, size: Size, fill: impl FnOnce(&mut Engine)) {
    let node = e.hbox(size, fill);
    e.append_box(node);
}

/// Glue that stretches and shrinks without limit, as `\hss` does.
pub fn give_way() -> Node {
    Node::glue(Glue { shrink: Scaled::POINT, shrink_order: Order::Fil, ..Glue::FIL })
}

fn capital_polish_l(e: &mut Engine) {
    e.leave_vmode();
    append_hbox(e, Size::Exactly(e.font().width(b'L')), |e| {
        e.append(give_way());
        e.add_char(STROKE);
        e.add_char(b'L');
    });
}

/// Lets what follows be hyphenated as a word of its own.
pub fn allow_hyphens(e: &mut Engine) {
    e.penalty(INFINITE_PENALTY);
    e.hskip(Scaled::ZERO);
}

fn dutch_digraph(e: &mut Engine, letters: &[u8]) {
    allow_hyphens(e);
    e.add_char(letters[0]);
    e.kern(-ems(e, 2));
    allow_hyphens(e);
    e.add_char(letters[1]);
}

fn append_rule(e: &mut Engine, width: Scaled, height: Scaled) {
    let node: BoxNode = hpack(vec![Node::rule(width, height, Scaled::ZERO)], Size::NATURAL, &e.fonts);
    e.append_box(node);
}

fn underscore(e: &mut Engine) {
    e.leave_vmode();
    e.kern(ems(e, 6));
    append_rule(e, ems(e, 30), RULE_THICKNESS);
}

fn visible_space(e: &mut Engine) {
    e.leave_vmode();
    append_hbox(e, Size::NATURAL, |e| {
        e.kern(ems(e, 6));
        append_rule(e, RULE_THICKNESS, exes(e, 30));
    });
    append_rule(e, ems(e, 30), RULE_THICKNESS);
    append_rule(e, RULE_THICKNESS, exes(e, 30));
}

/// The encodings in which an ellipsis has been set.
#[derive(Clone, Default)]
struct EllipsisSeen(Vec<Encoding>);

fn ellipsis(e: &mut Engine) {
    // LaTeX defines it on its first use in an encoding, and that assignment parts it from the letter before.
    let encoding = fonts::encoding(e);
    let seen = &mut e.state::<EllipsisSeen>().0;
    if !seen.contains(&encoding) {
        seen.push(encoding);
        e.end_word();
    }
    for _ in 0..3 {
        e.add_char(b'.');
        e.kern(e.font().param(3));
    }
}
