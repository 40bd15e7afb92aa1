//! color and xcolor. A colour is a whatsit where it begins and another where its group ends.

mod boxes;
mod model;
mod names;

use model::{Current, Palette, Rgb};

use crate::latex::kernel::{at_begin_document, loading, options};
use crate::tex::Engine;
use crate::tex::node::{Node, Whatsit};
use crate::tex::token::{Token, braced};

/// The colour in force at `\begin{document}`.
#[derive(Clone, Default)]
struct Normal(Rgb);

pub fn load(engine: &mut Engine, list: &[Token]) {
    engine.state::<Palette>().tables.push(names::BASIC);
    take_options(engine, list);
    engine.commands(&[
        ("color", |e| {
            let color = color_argument(e);
            begin(e, color);
            e.ignore_spaces();
        }),
        ("textcolor", |e| {
            let (model, [name, text]) = (e.optional_argument().unwrap_or_default(), e.arguments());
            e.push_filled(r"\leavevmode{\color[#1]{#2}#3}", &[&braced(&model), &name, &text]);
        }),
        ("normalcolor", |e| {
            let normal = e.state::<Normal>().0;
            begin(e, normal);
        }),
        ("ll@end@color", |e| e.append(Node::Whatsit(Whatsit::PopColor))),
        ("definecolor", |e| define(e, true, true)),
        ("colorbox", boxes::color_box),
        ("fcolorbox", boxes::framed_color_box),
        ("pagecolor", |e| {
            color_argument(e);
            e.warn("The page's colour is not painted", "Positions are not affected.");
        }),
        ("nopagecolor", |_| {}),
    ]);
    at_begin_document(engine, |e| *e.state() = Normal(e.local::<Current>().0));
}

pub fn load_extended(engine: &mut Engine, list: &[Token]) {
    loading::require(engine, "color", &[]);
    engine.state::<Palette>().tables.push(names::XCOLOR);
    take_options(engine, list);
    engine.commands(&[("colorlet", |e| define(e, false, true)), ("providecolor", |e| define(e, true, false))]);
}

fn take_options(engine: &mut Engine, list: &[Token]) {
    for option in options::names(engine, list) {
        match option.trim_end_matches('*') {
            "dvipsnames" | "usenames" => engine.state::<Palette>().tables.push(names::DVIPS),
            "svgnames" => engine.state::<Palette>().tables.push(names::SVG),
            "x11names" => engine.state::<Palette>().is_incomplete = true,
            "table" => loading::require(engine, "colortbl", &[]),
            _ => {}
        }
    }
}

pub fn is_in_use(engine: &mut Engine) -> bool {
    !engine.state::<Palette>().tables.is_empty()
}

/// `[model]{value}`.
fn color_argument(engine: &mut Engine) -> Rgb {
    let model = engine.optional_text_argument().unwrap_or_default();
    resolve_argument(engine, &model)
}

fn resolve_argument(engine: &mut Engine, model: &str) -> Rgb {
    let value = engine.text_argument();
    model::resolve(engine, model, &value)
}

/// Paints in `color` until the current group ends.
fn begin(engine: &mut Engine, color: Rgb) {
    engine.set_local(Current(color));
    engine.append(Node::Whatsit(Whatsit::PushColor(color)));
    let end = engine.token("ll@end@color");
    engine.after_group(end);
}

fn define(engine: &mut Engine, has_model: bool, replaces: bool) {
    engine.optional_argument();
    let name = engine.text_argument();
    engine.optional_argument();
    let model = if has_model { engine.text_argument() } else { String::new() };
    let color = resolve_argument(engine, &model);
    let defined = &mut engine.state::<Palette>().defined;
    defined.insert(if replaces { defined.len() } else { 0 }, (name.trim().into(), color));
}
