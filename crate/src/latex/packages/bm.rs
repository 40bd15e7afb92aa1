//! bm: bold symbols that keep their spacing.

use crate::latex::math::fonts::{EMBOLDENED, LARGE_SYMBOLS};
use crate::tex::Engine;
use crate::tex::math::noad::{Decoration, Field, MathChar};
use crate::tex::math::{Noad, math_commands, sublist};
use crate::tex::node::Node;
use crate::tex::token::Token;

pub fn load(engine: &mut Engine, _: &[Token]) {
    math_commands(engine, &[("bm", bold)]);
    engine.alias("boldsymbol", "bm");
}

fn bold(engine: &mut Engine) {
    let content = engine.argument();
    let mut list = sublist(engine, &|engine| engine.run(&content));
    if !embolden(&mut list) {
        engine.approximate(
            "\\bm is exact only for letters, digits, signs and accents",
            "The rest of its argument is drawn as it would be without \\bm.",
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
