//! Characters, fonts and hyphenation.

use super::macros::define_as;
use crate::tex::node::{Discretionary, FontId, Node};
use crate::tex::token::Catcode;
use crate::tex::{Engine, Meaning, Role, Value};
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    engine.command_as("char", Role::Text, |e| {
        let code = e.scan_byte();
        e.add_char(code);
    });
    engine.command_as("noboundary", Role::Text, |e| e.set_word(false));
    engine.command_as("font", Role::Assignment, |e| define_as(e, load_font));
    engine.quantity("fontdimen", read_font_dimen, assign_font_dimen);
    engine.quantity("hyphenchar", read_hyphen_char, assign_hyphen_char);
    engine.commands(&[
        (" ", control_space),
        ("/", Engine::italic_correction),
        ("-", discretionary_hyphen),
        ("discretionary", discretionary),
    ]);
}

pub fn install_rare(engine: &mut Engine) {
    engine.commands(&[("accent", accent), ("hyphenation", hyphenation)]);
}

fn control_space(engine: &mut Engine) {
    engine.leave_vmode();
    engine.append_space(1000);
}

fn discretionary_hyphen(engine: &mut Engine) {
    engine.leave_vmode();
    let hyphen = engine.char_node(engine.font().hyphen().unwrap_or(b'-'));
    let pre_break = hyphen.map(Node::Char).into_iter().collect();
    engine.append(Node::Discretionary(Box::new(Discretionary { pre_break, ..Discretionary::default() })));
}

fn discretionary(engine: &mut Engine) {
    engine.leave_vmode();
    let mut part = || {
        let tokens = engine.general_text();
        let mut nodes = engine.hbox_of(&tokens).list;
        nodes.retain(|node| {
            matches!(node, Node::Char(_) | Node::Ligature(_) | Node::Box(_) | Node::Rule(_) | Node::Kern(_))
        });
        nodes
    };
    let node = Discretionary { pre_break: part(), post_break: part(), no_break: part() };
    engine.append(Node::Discretionary(Box::new(node)));
}

fn accent(engine: &mut Engine) {
    engine.leave_vmode();
    let code = engine.scan_byte();
    let Some(accent) = engine.char_node(code) else { return };
    let base = loop {
        match engine.next_significant() {
            Some((_, Meaning::Font(font))) => engine.select_font(font),
            Some((_, Meaning::CharCode(code))) => break Some(code as u8),
            Some((_, Meaning::Char(character, Catcode::Letter | Catcode::Other))) if character.is_ascii() => {
                break Some(character as u8);
            }
            Some((_, meaning)) if meaning == *engine.meaning("char") => break Some(engine.scan_byte()),
            other => {
                other.into_iter().for_each(|(token, _)| engine.put_back(token));
                break None;
            }
        }
    };
    engine.append_accent(accent, base.and_then(|code| engine.char_node(code)));
}

fn hyphenation(engine: &mut Engine) {
    engine.scan_left_brace();
    let words = engine.expand_balanced();
    engine.spend(words.len() * 20);
    engine.english.lowercase = engine.codes.lowercase;
    for word in engine.show(&words).split_whitespace() {
        engine.english.add_exception(word);
    }
}

/// The part of `\font\name=cmr10 at 12pt` after the equals sign.
fn load_font(engine: &mut Engine) -> Meaning {
    engine.ignore_spaces();
    let mut name = String::new();
    while let Some((token, _)) = engine.next_expanded() {
        match token.as_char() {
            Some(character) if !token.is_space() => name.push(character),
            _ => {
                engine.put_back(token);
                break;
            }
        }
    }
    let design_size = crate::fonts::load(&name, Scaled::pt(10)).map_or(Scaled::pt(10), |font| font.design_size());
    let size = if engine.scan_keyword("at") {
        engine.scan_dimen()
    } else {
        design_size.scale(if engine.scan_keyword("scaled") { engine.scan_int() } else { 1000 }, 1000)
    };
    Meaning::Font(engine.load_font(&name, size.clamp(Scaled(1), Scaled::pt(2047))).unwrap_or_else(|| {
        engine.approximate(
            &format!("The font {name} is not available"),
            "The current font stands in, so positions may differ.",
        );
        engine.font_id()
    }))
}

fn scan_font(engine: &mut Engine) -> FontId {
    match engine.next_non_blank() {
        Some((_, Meaning::Font(font))) => return font,
        Some((token, _)) if engine.is_named(token, "font") => {}
        _ => engine.error("Missing font identifier", "Write \\font for the current font."),
    }
    engine.font_id()
}

fn read_font_dimen(engine: &mut Engine) -> Value {
    let number = engine.scan_byte().max(1);
    Value::dimen(scan_font(engine).of(&engine.fonts).param(number.into()))
}

fn assign_font_dimen(engine: &mut Engine) {
    read_font_dimen(engine);
    engine.scan_optional_equals();
    engine.scan_dimen();
    engine
        .approximate("Changes to \\fontdimen are ignored", "Spaces keep the font's own size, so positions may differ.");
}

fn read_hyphen_char(engine: &mut Engine) -> Value {
    let font = scan_font(engine);
    Value::int(font.of(&engine.fonts).hyphen_char)
}

fn assign_hyphen_char(engine: &mut Engine) {
    let font = scan_font(engine);
    engine.scan_optional_equals();
    let code = engine.scan_int();
    engine.set_hyphen_char(font, code);
}
