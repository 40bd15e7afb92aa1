//! Commands that documents declare for one encoding, or as the default for the rest.

use super::symbol_tables::{ABSENT, LETTERS};
use super::symbols::report_unavailable;
use crate::latex::fonts::{self, Encoding};
use crate::tex::token::braced;
use crate::tex::{Engine, Meaning, Role};

/// In place of an encoding's name.
const DEFAULT: &str = "?";

pub fn install(e: &mut Engine) {
    e.commands(&[
        ("DeclareTextCommand", |e| declare_command(e, None, "DeclareRobustCommand")),
        ("DeclareTextCommandDefault", |e| declare_command(e, Some(DEFAULT), "DeclareRobustCommand")),
        ("ProvideTextCommand", |e| declare_command(e, None, "providecommand")),
        ("ProvideTextCommandDefault", |e| declare_command(e, Some(DEFAULT), "providecommand")),
        ("DeclareTextSymbol", |e| {
            let (name, encoding, slot) = (name_argument(e), e.text_argument(), e.int_argument());
            let variant = add_variant(e, &name, &encoding);
            e.set_meaning(&*variant, Meaning::CharCode(slot & 255));
        }),
        ("DeclareTextSymbolDefault", |e| {
            let (name, encoding) = (name_argument(e), e.argument());
            let (variant, command) = (add_variant(e, &name, DEFAULT), e.token(&name));
            let body = e.invocation("UseTextSymbol", &[&encoding, &[command]]);
            e.define_tokens(&*variant, &body);
        }),
        ("UseTextSymbol", |e| {
            let (encoding, symbol) = (fonts::encoding_argument(e), e.argument());
            e.leave_vmode();
            e.group(|e| {
                fonts::use_encoding(e, encoding);
                e.run(&symbol);
            });
        }),
    ]);
}

fn name_argument(e: &mut Engine) -> String {
    e.cs_argument().map(|cs| e.symbols.name(cs).to_owned()).unwrap_or_default()
}

fn variant_name(encoding: &str, name: &str) -> String {
    format!("{encoding}\\{name}")
}

/// Leaves the parameters and the body for `definer` to read.
fn declare_command(e: &mut Engine, encoding: Option<&str>, definer: &str) {
    let name = name_argument(e);
    let encoding = encoding.map_or_else(|| e.text_argument(), str::to_owned);
    let is_needless = definer == "providecommand" && encoding == DEFAULT && e.is_defined(&*name);
    let variant = add_variant(e, &name, if is_needless { "unused" } else { &encoding });
    let tokens = [vec![e.token(definer)], braced(&[e.token(&variant)])].concat();
    e.push_tokens(&tokens);
}

/// Makes the command choose among its variants, and returns the name under which to define this one.
fn add_variant(e: &mut Engine, name: &str, encoding: &str) -> String {
    let (original, chooser) = (variant_name("built-in", name), variant_name("chooser", name));
    if !e.is_defined(&*chooser) {
        e.alias(&original, name);
        let name = name.to_owned();
        e.closure(&chooser, Role::Text, move |e| choose(e, &name));
    }
    e.alias(name, &chooser);
    variant_name(encoding, name)
}

fn choose(e: &mut Engine, name: &str) {
    let encoding = fonts::encoding(e);
    let is_native = match encoding {
        Encoding::Ot1 | Encoding::T1 => {
            LETTERS.iter().any(|row| row.0 == name && (encoding == Encoding::T1 || row.2 != ABSENT))
        }
        _ => e.is_defined(&*variant_name("built-in", name)),
    };
    let choices = [encoding.name(), if is_native { "built-in" } else { DEFAULT }, "built-in"];
    match choices.map(|choice| variant_name(choice, name)).iter().find(|variant| e.is_defined(variant.as_str())) {
        Some(variant) => {
            let token = e.token(variant);
            e.push_tokens(&[token]);
        }
        None => report_unavailable(e, name),
    }
}
