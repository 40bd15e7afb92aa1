//! Marks that are laid over or under text as a second row: cedillas, dots, bars and circles.

use super::exes;
use crate::latex::fonts::{self, Encoding};
use crate::latex::kernel::hooks::Mark;
use crate::tex::Engine;
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::{Size, hpack, vpack};
use crate::tex::token::Token;
use crate::units::{Glue, Order, Scaled};

pub fn install(e: &mut Engine) {
    e.commands(&[
        ("textcircled", circled),
        ("textcommabelow", |e| with_argument(e, comma_below)),
        ("textcommaabove", |e| with_argument(e, comma_above)),
        ("textogonekcentered", |e| with_argument(e, |e, text| hook_below(e, text, OGONEK, true))),
        ("ooalign", overlay_rows),
        ("hidewidth", |e| e.hskip(HIDE_WIDTH)),
    ]);
}

/// In T1.
pub const OGONEK: u8 = 12;

/// Takes up whatever room there is, and asks for none.
const HIDE_WIDTH: Glue = Glue { width: Scaled::pt(-1000), stretch_order: Order::Fill, ..Glue::FIL };

pub fn set_mark(e: &mut Engine, mark: Mark, text: &[Token]) {
    match mark {
        Mark::CommaAbove => comma_above(e, text),
        Mark::CommaBelow => comma_below(e, text),
        Mark::DotBelow => dot_below(e, text),
        Mark::BarBelow(slot) => bar_below(e, text, slot),
        Mark::HookInTheMiddle(slot) => hook_below(e, text, slot, true),
        Mark::HookAtTheRight(slot) => hook_below(e, text, slot, false),
    }
}

fn with_argument(e: &mut Engine, set: fn(&mut Engine, &[Token])) {
    let text = e.argument();
    set(e, &text);
}

fn row(e: &mut Engine, text: &[Token]) -> Vec<Node> {
    e.leave_vmode();
    e.hbox_of(text).list
}

fn centred(mark: impl IntoIterator<Item = Node>) -> Vec<Node> {
    let room = || Some(Node::glue(HIDE_WIDTH));
    room().into_iter().chain(mark).chain(room()).collect()
}

/// Sets `rows` equally wide, on the baseline of the first. With a `clearance`, they are stacked that far apart.
fn stack(e: &mut Engine, rows: Vec<Vec<Node>>, clearance: Option<Scaled>) {
    let rows: Vec<BoxNode> = rows.into_iter().map(|row| hpack(row, Size::NATURAL, &e.fonts)).collect();
    let width = rows.iter().map(|row| row.width).max().unwrap_or_default();
    let height = rows.first().map_or(Scaled::ZERO, |row| row.height);
    let (mut list, mut depth) = (Vec::new(), None);
    for row in rows {
        if let Some(overlap) = depth.replace(row.depth).map(|depth: Scaled| depth + row.height) {
            list.push(Node::kern(clearance.filter(|_| overlap > Scaled::ZERO).unwrap_or(-overlap)));
        }
        list.push(hpack(row.list, Size::Exactly(width), &e.fonts).into());
    }
    let node = vpack(list, Size::NATURAL, Scaled::MAX);
    e.append_box(BoxNode { height, depth: node.height + node.depth - height, ..node });
}

/// A cedilla or an ogonek, in the middle or at the right edge.
fn hook_below(e: &mut Engine, text: &[Token], slot: u8, is_centred: bool) {
    let mut mark = centred(e.char_node(slot).map(Node::Char));
    if !is_centred {
        mark.pop();
    }
    let text = row(e, text);
    stack(e, vec![text, mark], None);
}

/// Hangs `mark` under `text`, moved along the slant by `drop` hundredths of an ex.
fn hang(e: &mut Engine, text: &[Token], mark: Option<Node>, drop: i32) {
    let lean = Node::kern(exes(e, -drop).times(e.font().param(1)));
    let text = row(e, text);
    stack(e, vec![text, centred(mark.into_iter().chain([lean]).rev())], Some(exes(e, 25)));
}

fn dot_below(e: &mut Engine, text: &[Token]) {
    hang(e, text, e.char_node(b'.').map(Node::Char), 100);
}

/// The macron stands high in its box, so the box is cut off just under it.
fn bar_below(e: &mut Engine, text: &[Token], macron: u8) {
    let bar = e.hbox(Size::NATURAL, |e| e.add_char(macron));
    let bar =
        BoxNode { vertical: true, width: bar.width, height: exes(e, 20), list: vec![bar.into()], ..BoxNode::default() };
    hang(e, text, Some(bar.into()), 300);
}

fn tiny_mark(e: &mut Engine, character: u8, rise: i32) -> Vec<Node> {
    let mark = e.hbox(Size::NATURAL, |e| {
        fonts::set_size(e, fonts::math_sizes(fonts::size(e))[2], Scaled::ZERO);
        e.add_char(character);
    });
    centred([BoxNode { shift: -exes(e, rise), ..mark }.into()])
}

fn comma_below(e: &mut Engine, text: &[Token]) {
    let rows = vec![row(e, text), tiny_mark(e, b',', -31)];
    stack(e, rows, None);
}

fn comma_above(e: &mut Engine, text: &[Token]) {
    let text = row(e, text);
    let rows = vec![tiny_mark(e, b'`', 70), text];
    stack(e, rows, None);
}

fn circled(e: &mut Engine) {
    let text = e.argument();
    let outer = fonts::encoding(e);
    // Latin Modern's own circle is too small, so LaTeX takes that of the math symbols.
    let is_computer_modern = fonts::face(e).family.as_str().starts_with("cm");
    let (encoding, slot) = if is_computer_modern { (Encoding::Ts1, 79) } else { (Encoding::Oms, 13) };
    e.leave_vmode();
    let mut rows = Vec::new();
    e.group(|e| {
        fonts::use_encoding(e, encoding);
        let content = e.hbox(Size::NATURAL, |e| {
            e.call("upshape");
            fonts::use_encoding(e, outer);
            e.run(&text);
        });
        let content = BoxNode { shift: -exes(e, 7), ..content };
        rows.push(vec![Node::glue(Glue::FIL), content.into(), Node::glue(Glue::FIL)]);
        rows.push(e.char_node(slot).map(Node::Char).into_iter().collect());
    });
    stack(e, rows, None);
}

/// `\ooalign`, with which documents make their own symbols.
fn overlay_rows(e: &mut Engine) {
    let (text, ends) = (e.argument(), [e.token("cr"), e.token("crcr")]);
    let mut depth = 0;
    let cells = text.split(|token| {
        depth += token.nesting();
        depth == 0 && ends.contains(token)
    });
    let cells = cells.filter(|cell| !cell.iter().all(|token| token.is_space()));
    let rows = cells.map(|cell| row(e, &cell[usize::from(cell[0].is_space())..])).collect();
    stack(e, rows, None);
}
