//! `\DrawEnumitemLabel`: an empty item with a bar for each length that places labels.

use crate::latex::packages::own;
use crate::latex::reg;
use crate::tex::Engine;
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::{Size, hpack};
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    engine.command("DrawEnumitemLabel", |engine| engine.group(draw));
}

fn draw(engine: &mut Engine) {
    engine.run_tex(r"\item[]");
    let [separation, width, indent, margin, label_indent] =
        [reg::LABEL_SEP, reg::LABEL_WIDTH, reg::ITEM_INDENT, reg::LEFT_MARGIN, own::LABEL_INDENT]
            .map(|register| engine.dimen(register));
    let post = || overlay(Scaled::ZERO, Node::rule(Scaled::centi_pt(40), Scaled::pt(9), Scaled::centi_pt(50)));
    let steps = [
        (&[-separation][..], vec![bar(separation, 4, 230)]),
        (&[-width], vec![bar(width, 6, 430)]),
        (&[width, separation, -indent], vec![bar(indent, 2, 30), post()]),
        (&[-margin], vec![post(), bar(label_indent, 8, 650)]),
    ];
    for (moves, marks) in steps {
        moves.iter().for_each(|&distance| engine.hskip(distance));
        for nodes in marks {
            let mark = hpack(nodes, Size::NATURAL, &engine.fonts);
            engine.append_box(BoxNode { width: Scaled::ZERO, ..mark });
        }
    }
}

fn overlay(offset: Scaled, rule: Node) -> Vec<Node> {
    vec![Node::kern(offset), rule]
}

/// One point thick below `top`. A negative length points left, and reaches down to `low` hundredths of a point.
fn bar(length: Scaled, top: i32, low: i32) -> Vec<Node> {
    match length.0.signum() {
        1 => overlay(Scaled::ZERO, Node::rule(length, Scaled::pt(top), Scaled::pt(1 - top))),
        -1 => overlay(length, Node::rule(-length, Scaled::pt(top), -Scaled::centi_pt(low))),
        _ => Vec::new(),
    }
}
