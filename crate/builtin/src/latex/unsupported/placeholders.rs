//! Boxes that stand in for what listlens does not set.

use crate::latex::kernel::{boxes, environments, options};
use crate::latex::reg;
use crate::tex::node::{BoxNode, BoxRole, Node};
use crate::tex::pack::{Size, hpack};
use crate::tex::token::{Token, split_outside_braces, text_tokens};
use crate::tex::{Engine, param};
use crate::units::{Glue, Scaled};

/// A box with `caption` in its middle, if there is room.
pub fn put(engine: &mut Engine, caption: &str, width: Scaled, height: Scaled) {
    let (width, height) = (width.max(Scaled::ZERO), height.min(engine.dimen(reg::TEXT_HEIGHT)).max(Scaled::ZERO));
    boxes::put(engine, &|engine| {
        let text = engine.fill(r"\normalfont#1", &[&text_tokens(caption)]);
        let text = engine.hbox_of(&text);
        let fits = !caption.is_empty() && text.width < width && text.height * 2 < height;
        let centred = BoxNode { shift: (text.height - height) / 2, ..text }.into();
        let nodes = if fits { vec![Node::glue(Glue::SS), centred, Node::glue(Glue::SS)] } else { Vec::new() };
        let node = hpack(nodes, Size::Exactly(width), &engine.fonts);
        BoxNode { height, depth: Scaled::ZERO, role: BoxRole::Placeholder, ..node }
    });
}

pub fn put_symbol(engine: &mut Engine) {
    let side = engine.em().scale(2, 3);
    put(engine, "", side, side);
}

/// A paragraph of its own, as wide as the text and so many lines high.
pub fn put_block(engine: &mut Engine, caption: &str, lines: usize) {
    engine.par();
    engine.start_paragraph(false);
    put(engine, caption, engine.dimen(reg::LINE_WIDTH), engine.dimen(param::BASELINE_SKIP) * lines.clamp(2, 60) as i32);
    engine.par();
}

/// A block with a line for each row of `body`.
pub fn put_rows(engine: &mut Engine, caption: &str, body: &[Token]) {
    let ends_row = |token: &&Token| ["\\", "cr", "State"].iter().any(|name| engine.is_named(**token, name));
    let lines = body.iter().filter(ends_row).count() + 1;
    put_block(engine, caption, lines);
}

pub fn put_drawing(engine: &mut Engine, caption: &str) {
    let width = engine.dimen(reg::LINE_WIDTH).min(engine.em() * 12);
    put(engine, caption, width, width / 2);
}

/// `\includegraphics`. A side that is not given is guessed for a picture of 4 by 3.
pub fn put_graphic(engine: &mut Engine) {
    engine.star();
    let (keys, _) = (engine.optional_argument().unwrap_or_default(), engine.argument());
    let (mut width, mut height) = (None, None);
    for (key, value) in options::parse(engine, &keys) {
        match key.as_str() {
            "width" => width = Some(engine.evaluate_dimen(&value)),
            "height" | "totalheight" => height = Some(engine.evaluate_dimen(&value)),
            _ => {}
        }
    }
    let width = width.or(height.map(|height| height.scale(4, 3))).unwrap_or(engine.dimen(reg::LINE_WIDTH) / 2);
    put(engine, "graphic", width, height.unwrap_or(width.scale(3, 4)));
}

/// The `picture` environment, which states its size.
pub fn put_picture(engine: &mut Engine) {
    let size = if engine.take_if('(') { engine.delimited_argument(&[Token::other(')')]) } else { text_tokens("0") };
    let sides = split_outside_braces(&size, ',');
    let [width, height] = [0, sides.len() - 1].map(|index| {
        let length = engine.fill(r"#1\unitlength", &[sides[index]]);
        engine.reading(&length, Engine::scan_dimen)
    });
    environments::body_tokens(engine);
    put(engine, "picture", width, height);
}
