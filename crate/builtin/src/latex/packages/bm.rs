//! bm: bold symbols that keep their spacing.

use super::amsmath::append_bold;
use crate::latex::math::fonts::{EMBOLDENED, LARGE_SYMBOLS};
use crate::tex::Engine;
use crate::tex::math::noad::{Decoration, Field, MathChar};
use crate::tex::math::{Noad, math_commands, sublist};
use crate::tex::node::Node;
use crate::tex::token::{Token, strip_braces, trim_spaces};

const ALPHABETS: &str = "mathrm mathnormal mathcal mathbf mathsf mathit mathtt mathbb mathfrak";

pub fn load(engine: &mut Engine, _: &[Token]) {
    math_commands(engine, &[("bm", bold)]);
    engine.alias("boldsymbol", "bm");
}

fn bold(engine: &mut Engine) {
    let content = engine.argument();
    let content = engine.expand_fully(&content);
    engine.spend(content.len() * 20);
    let is_alphabet = |first: &Token| ALPHABETS.split(' ').any(|name| engine.is_named(*first, name));
    let has_alphabet = content.iter().any(is_alphabet);
    if let [first, rest @ ..] = strip_braces(trim_spaces(&content))
        && is_alphabet(first)
        && (rest.len() == 1 || strip_braces(rest).len() < rest.len())
    {
        return append_bold(engine, &content);
    }
    let mut list = sublist(engine, &|engine| engine.run(&content));
    if !embolden(&mut list) || has_alphabet {
        engine.approximate(
            "\\bm is exact only for letters, digits, signs and accents, or for one alphabet",
            "Parts of this formula may be lighter than in pdfLaTeX, and positions may differ.",
        );
    }
    engine.list.nodes.append(&mut list);
}

/// Returns whether everything had a bold form.
fn embolden(list: &mut [Node]) -> bool {
    let mut is_whole = true;
    for node in list {
        let Node::Noad(noad) = node else { continue };
        let Noad::Atom(atom) = &mut **noad else {
            is_whole &= matches!(**noad, Noad::MuGlue(_) | Noad::MuKern(_) | Noad::Style(_));
            continue;
        };
        is_whole &= match &mut atom.decoration {
            Decoration::None => true,
            Decoration::Accent(accent) => embolden_char(accent),
            _ => false,
        };
        for field in [&mut atom.nucleus, &mut atom.superscript, &mut atom.subscript] {
            is_whole &= match field {
                Field::Empty => true,
                Field::Char(character) => embolden_char(character),
                Field::List(list) => embolden(list),
                Field::Box(_) => false,
            };
        }
    }
    is_whole
}

fn embolden_char(character: &mut MathChar) -> bool {
    if character.family < LARGE_SYMBOLS {
        character.family += EMBOLDENED;
    }
    character.family >= EMBOLDENED
}
