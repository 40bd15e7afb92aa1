//! url and xurl. An address is a formula in the text font, so that lines break after its operators.

use crate::latex::fonts::{self, Encoding};
use crate::latex::kernel::{loading, options};
use crate::latex::math::fonts::CURRENT_TEXT;
use crate::latex::packages::own;
use crate::tex::math::{append_char, inline};
use crate::tex::token::{Catcode, Kind, Token};
use crate::tex::{Engine, param};
use crate::units::{Glue, Scaled};

/// The classes of math atoms.
const ORDINARY: i32 = 0;
const BINARY: i32 = 2;
const RELATION: i32 = 3;
const OPENING: i32 = 4;

/// What the proportional fonts of OT1 lack.
const STAND_INS: [(char, &str); 8] = [
    ('<', r"\langle"),
    ('>', r"\mathbin\rangle"),
    ('_', r"\_\penalty1000 "),
    ('|', r"\mid"),
    ('{', r"\lbrace"),
    ('}', r"\mathbin\rbrace"),
    ('\\', r"\mathbin\backslash"),
    ('~', r"\raise.45ex\hbox{$\scriptstyle\sim$}"),
];

pub fn load(engine: &mut Engine, list: &[Token]) {
    engine.name_register(own::URL_MU_SKIP);
    engine.define_all(&[
        ("UrlFont", r"\ttfamily"),
        ("UrlBreaks", r"\do.\do@\do\\\do/\do!\do\_\do|\do;\do>\do]\do)\do,\do?\do\&\do'\do+\do=\do\#"),
        ("UrlBigBreaks", r"\do:"),
        ("UrlOrds", r"\do*\do-\do\~\do'"),
        ("path", r"\ll@path"),
    ]);
    let mut given = options::parse(engine, list);
    given.extend(options::class_has(engine, "hyphens").then(|| ("hyphens".into(), Vec::new())));
    for (option, _) in given {
        match option.as_str() {
            "hyphens" => engine.define("UrlBigBreaks", r"\do:\do-"),
            _ => crate::latex::unsupported::unknown_option(engine, "url", &option),
        }
    }
    engine.commands(&[
        ("url", |e| {
            let address = address_argument(e, false);
            put(e, &address);
        }),
        ("ll@path", |e| {
            let address = address_argument(e, false);
            e.group(|e| {
                e.define("UrlFont", r"\ttfamily");
                put(e, &address);
            });
        }),
        ("urlstyle", |e| {
            let style = e.text_argument();
            let is_family = options::is_among(&style, "rm sf tt");
            e.define("UrlFont", &if is_family { format!("\\{style}family") } else { String::new() });
        }),
    ]);
}

pub fn load_breaking_anywhere(engine: &mut Engine, list: &[Token]) {
    loading::require(engine, "url", list);
    let command = engine.token("do");
    let characters = ('0'..='z').filter(char::is_ascii_alphanumeric).flat_map(|it| [command, Token::other(it)]);
    engine.append_to_macro("UrlBreaks", &characters.collect::<Vec<_>>());
    engine.run_tex(r"\Urlmuskip0mu plus1mu\relax");
}

/// An argument in which special characters stand for themselves. hyperref's `expands` macros and escapes.
pub fn address_argument(engine: &mut Engine, expands: bool) -> String {
    let tokens = engine.group(|engine| {
        b"%#&_~^$\\"[..8 - usize::from(expands)]
            .iter()
            .for_each(|&special| engine.set_catcode(special, Catcode::Other));
        match engine.peek_past_spaces() {
            Some(delimiter) if !expands && delimiter.nesting() == 0 => {
                engine.next_token();
                engine.delimited_argument(&[delimiter])
            }
            _ => engine.argument(),
        }
    });
    let tokens = if expands { engine.expand_fully(&tokens) } else { tokens };
    let mut address = String::new();
    for token in tokens {
        match token.kind {
            Kind::Cs(cs) => match engine.symbols.name(cs) {
                "textasciitilde" if expands => address.push('~'),
                "textunderscore" if expands => address.push('_'),
                name if expands && name.len() == 1 => address += name,
                _ => address += &engine.symbols.written(cs),
            },
            _ => address.extend(token.as_char()),
        }
    }
    address
}

/// The characters in a list such as `\do\.\do/`.
fn listed(engine: &mut Engine, list: &str) -> String {
    let mut tokens = engine.body_of(list);
    // Documents extend one list with another, or with its own old meaning.
    for token in tokens.clone() {
        tokens.extend(
            token.as_cs().filter(|&cs| engine.symbols.name(cs).len() > 2).map_or(vec![], |cs| engine.body_of(cs)),
        );
    }
    let character = |token: &Token| match token.as_cs().map(|cs| engine.symbols.name(cs)) {
        Some(name) => name.chars().next().filter(|_| name.len() == 1),
        None => token.as_char(),
    };
    tokens.iter().filter_map(character).collect()
}

pub fn put(engine: &mut Engine, address: &str) {
    let (breaks, big_breaks) = (listed(engine, "UrlBreaks"), listed(engine, "UrlBigBreaks"));
    let class_of = |character| match character {
        '(' | '[' | '{' | '<' => OPENING,
        _ if big_breaks.contains(character) => RELATION,
        _ if breaks.contains(character) || character == '%' => BINARY,
        _ => ORDINARY,
    };
    engine.leave_vmode();
    engine.group(|engine| {
        engine.call("UrlFont");
        let space = engine.length(own::URL_MU_SKIP);
        engine.pass_length(param::MED_MU_SKIP, space);
        engine.pass_length(param::THICK_MU_SKIP, space);
        engine.pass_length(param::THIN_MU_SKIP, Glue::ZERO.into());
        engine.pass_length(param::MATH_SURROUND, Scaled::ZERO.into());
        inline(engine, &|engine| {
            for character in address.chars().filter(|character| !character.is_whitespace()) {
                if engine.is_stopped() {
                    break;
                }
                put_char(engine, character, class_of(character));
            }
        });
    });
}

fn put_char(engine: &mut Engine, character: char, class: i32) {
    let code = class << 12 | i32::from(CURRENT_TEXT) << 8 | character as i32;
    let (is_ot1, is_proportional) = (fonts::encoding(engine) == Encoding::Ot1, !engine.font().param(3).is_zero());
    match STAND_INS.iter().find(|(own, _)| *own == character && is_ot1) {
        Some((_, stand_in)) if is_proportional => engine.run_tex(stand_in),
        Some(('~', _)) => engine.run_tex(&format!(r"\lower.45ex\hbox{{$\mathchar{}$}}", (code & 0xfff))),
        _ if !character.is_ascii() => {
            engine.approximate("An address with characters beyond ASCII is not set exactly", "Positions may differ.");
            engine.run_filled(r"\hbox{#1}", &[&[Token::other(character)]]);
        }
        _ => {
            append_char(engine, code);
            // An empty subscript keeps it out of ligatures.
            if "`<>,'-".contains(character) {
                engine.run_tex(r"_{\/}");
            }
        }
    }
}
