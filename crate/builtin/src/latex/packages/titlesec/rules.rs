//! `\titlerule` and `\titleline`.

use crate::latex::kernel::boxes::{aligned, position_argument};
use crate::tex::node::{INFINITE_PENALTY, Node, Rule};
use crate::tex::pack::{Size, hpack};
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::units::Scaled;

/// The left and right margins of the heading being set.
#[derive(Default)]
pub struct Margins(pub [Vec<Token>; 2]);

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("titlerule", rule),
        ("titleline", |e| {
            if e.star() {
                crate::latex::unsupported::unknown_option(e, "titlesec", "\\titleline*");
            }
            let (position, content) = (position_argument(e).unwrap_or('s'), e.argument());
            put_line(e, position, &content);
        }),
    ]);
}

/// A rule, or with a star a row of copies of some text.
fn rule(engine: &mut Engine) {
    let (repeats_text, size) = (engine.star(), engine.optional_argument());
    let filling = if repeats_text {
        let (text, width) = (engine.argument(), size.unwrap_or_else(|| engine.tex(r"\wd0 ").to_vec()));
        let code = r"{\sbox0{#1}\hskip\dimexpr\wd0-#2\relax\xleaders\hbox to#2{\hss\box0}\hfill\kern0pt}";
        engine.fill(code, &[&text, &width])
    } else {
        let thickness = size.unwrap_or_else(|| engine.tex(".4pt").to_vec());
        engine.fill(r"\leaders\hrule height#1\hfill\kern0pt", &[&thickness])
    };
    if engine.mode().is_vertical() { put_line(engine, 's', &filling) } else { engine.run(&filling) }
}

/// Invisible rules on both sides keep interline glue away.
fn put_line(engine: &mut Engine, position: char, content: &[Token]) {
    let put_invisible_rule = |engine: &mut Engine| {
        engine.append_rule(Node::Rule(Rule { width: None, height: Some(Scaled::ZERO), depth: Some(Scaled::ZERO) }));
        engine.penalty(INFINITE_PENALTY);
    };
    if !engine.enter_vmode() {
        return;
    }
    let top_skip = engine.length(param::TOP_SKIP);
    engine.vskip(top_skip);
    put_invisible_rule(engine);
    let taken_back = engine.causes.negate(top_skip);
    engine.vskip(taken_back);
    let margins = engine.local::<Margins>();
    let code = if margins.0[0].is_empty() { "{#2}" } else { r"\hspace{#1}{#2}\hspace{#3}" };
    let line = engine.fill(code, &[&margins.0[0], content, &margins.0[1]]);
    let nodes = aligned(engine.hbox_of(&line).list, position);
    engine.append_new_box(hpack(nodes, Size::Exactly(engine.dimen(param::HSIZE)), &engine.fonts));
    put_invisible_rule(engine);
}
