//! Fonts that documents name themselves.

use super::face::{Face, Name};
use super::loading::load;
use super::selection::encoding_argument;
use super::size::in_points;
use crate::tex::{Engine, Meaning, Role};

/// Declarations that would change LaTeX's tables of fonts, with their numbers of arguments.
const IGNORED: [(&str, usize); 4] =
    [("DeclareFontShape", 6), ("DeclareFontSubstitution", 4), ("DeclareMathSizes", 4), ("DeclareFontSeriesDefault", 2)];

pub fn install(e: &mut Engine) {
    e.commands(&[
        ("newfont", |e| {
            let [name, file] = e.arguments();
            let tokens = [&[e.token("font")], &name[..], &e.tex("="), &file, &[e.token("relax")]].concat();
            e.run(&tokens);
        }),
        ("DeclareFixedFont", fixed_font),
        // A family is nothing until it has shapes.
        ("DeclareFontFamily", |e| _ = e.arguments::<3>()),
    ]);
    for (name, count) in IGNORED {
        e.closure(name, Role::Plain, move |e| {
            e.approximate(&format!("\\{name} is ignored"), "LaTeX's usual fonts stay, so positions may differ.");
            e.optional_argument();
            (0..count).for_each(|_| _ = e.argument());
        });
    }
}

fn fixed_font(e: &mut Engine) {
    let (name, encoding) = (e.cs_argument(), encoding_argument(e));
    let ([family, series, shape], size) = ([(); 3].map(|()| Name::argument(e)), e.argument());
    let size = in_points(e, &size, false).glue.width;
    let font = load(e, Face { encoding, family, series, shape }, size);
    if let Some(name) = name {
        e.global().set_meaning(name, Meaning::Font(font));
    }
}
