//! `\colorbox` and `\fcolorbox`.

use super::model::{Current, Rgb};
use super::{color_argument, resolve_argument};
use crate::latex::kernel::boxes;
use crate::latex::reg;
use crate::tex::Engine;
use crate::tex::node::{BoxNode, Node, Whatsit};
use crate::tex::pack::{Size, hpack};
use crate::tex::token::{Token, braced};
use crate::units::Scaled;

pub fn color_box(engine: &mut Engine) {
    let (background, text) = (color_argument(engine), engine.argument());
    boxes::put(engine, &|engine| on_background(engine, background, &text));
}

pub fn framed_color_box(engine: &mut Engine) {
    let model = engine.optional_text_argument().unwrap_or_default();
    let border = resolve_argument(engine, &model);
    let model = engine.optional_text_argument().unwrap_or(model);
    let (background, text) = (resolve_argument(engine, &model), engine.argument());
    boxes::put(engine, &|engine| {
        let content = on_background(engine, background, &text);
        let framed = engine.group(|engine| {
            engine.pass_length(reg::FBOX_SEP, Scaled::ZERO.into());
            boxes::frame(engine, content, false)
        });
        hpack(painted(border, framed.into()).into(), Size::NATURAL, &engine.fonts)
    });
}

fn painted(color: Rgb, node: Node) -> [Node; 3] {
    [Node::Whatsit(Whatsit::PushColor(color)), node, Node::Whatsit(Whatsit::PopColor)]
}

fn on_background(engine: &mut Engine, background: Rgb, text: &[Token]) -> BoxNode {
    let (content, padding) = (engine.hbox_of(&braced(text)), engine.dimen(reg::FBOX_SEP));
    let (width, height, depth) = (content.width + padding * 2, content.height + padding, content.depth + padding);
    let mut list = Vec::from(painted(background, Node::rule(width, height, depth)));
    list.push(Node::kern(padding - width));
    list.extend(painted(engine.local::<Current>().0, content.into()));
    BoxNode { width, height, depth, list, ..BoxNode::default() }
}
