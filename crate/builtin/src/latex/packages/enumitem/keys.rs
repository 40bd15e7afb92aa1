//! What each key does.

use super::key_list::{self, COMMA, Key};
use super::{
    as_defined, change, description, label_width, labels, lengths, report, resume, short_labels, slot, store, stored,
};
use crate::tex::Engine;
use crate::tex::token::{Kind as TokenKind, Token, strip_braces};

type Handler = fn(&mut Engine, &Key, &[Token]);

/// Groups of keys, each with the value that a key has when it is given none, if it may be.
const KEYS: &[(&str, Option<&str>, Handler)] = &[
    ("topsep partopsep parsep itemsep rightmargin listparindent", None, lengths::set_plain),
    ("labelindent labelwidth labelsep leftmargin itemindent", None, lengths::set_margin),
    ("labelindent* labelsep*", None, lengths::set_from_margin),
    ("left", None, lengths::set_left),
    ("wide", Some(r"\parindent"), lengths::set_wide),
    ("fullwidth", Some(""), lengths::set_full_width),
    ("nosep noitemsep nolistsep", Some(""), lengths::remove_spaces),
    ("beginpenalty midpenalty endpenalty", None, lengths::set_penalty),
    ("widest", Some(""), label_width::set_widest),
    ("widest*", None, label_width::set_widest_number),
    ("label label*", None, labels::set_label),
    ("ref", None, |e, _, value| store(e, "pending", "ref", key_list::unwrap(strip_braces(value)))),
    ("align", None, labels::set_alignment),
    ("style", Some("normal"), description::set_style),
    ("font format", None, |e, _, value| set_code(e, "format", value)),
    ("before after first itemjoin itemjoin* afterlabel", None, |e, key, value| set_code(e, &key.name, value)),
    ("before* after* first*", None, |e, key, value| {
        let name = key.name.trim_end_matches('*');
        set_code(e, name, &[&code(e, name), value].concat());
    }),
    ("mode", None, |e, key, value| match e.expand_to_text(value).as_str() {
        mode @ ("boxed" | "unboxed") => change(e, &|it| it.inline.is_boxed = mode == "boxed"),
        other => report_value(e, key, other, "Use boxed or unboxed."),
    }),
    ("start", Some("1"), resume::start),
    ("resume", Some(""), resume::resume),
    ("resume*", Some(""), resume::check_place),
    ("series", None, resume::check_place),
];

fn find(name: &str) -> Option<(Option<&'static str>, Handler)> {
    KEYS.iter().find(|(names, ..)| names.split(' ').any(|own| own == name)).map(|&(_, default, run)| (default, run))
}

pub fn exists(engine: &Engine, name: &str) -> bool {
    find(name).is_some() || stored(engine, "key", name).is_some()
}

/// What a key such as `before` holds for this list.
pub fn code(engine: &Engine, key: &str) -> Vec<Token> {
    stored(engine, "code", key).unwrap_or_default()
}

pub fn set_code(engine: &mut Engine, key: &str, value: &[Token]) {
    let value = as_defined(engine, value);
    store(engine, "code", key, &value);
}

pub fn run_code(engine: &mut Engine, key: &str) {
    engine.run(&code(engine, key));
}

/// Applies the keys of one `\setlist` or option. Among them `ref` wins over `label`, whichever comes first.
pub fn apply(engine: &mut Engine, keys: &[Token]) {
    let keys = short_labels::translate(engine, strip_braces(keys));
    apply_each(engine, strip_braces(&keys));
    if let Some(format) = stored(engine, "pending", "ref") {
        engine.alias(&slot("pending", "ref"), "relax");
        labels::set_reference(engine, &format);
    }
}

fn apply_each(engine: &mut Engine, keys: &[Token]) {
    let unread = key_list::for_each(engine, keys, &mut apply_one);
    if !unread.is_empty() {
        engine.run(&[unread, &[COMMA; 2]].concat());
    }
}

fn apply_one(engine: &mut Engine, key: &Key) {
    let named = key.value.and_then(|value| stored(engine, &slot("value", &key.name), &engine.show(value)));
    let value = named.as_deref().or(key.value);
    if let Some(body) = stored(engine, "key", &key.name) {
        let with_value = |token: &Token| match token.kind {
            TokenKind::Parameter(_) => value.unwrap_or(&[]).to_vec(),
            _ => vec![*token],
        };
        engine.spend(body.len().saturating_mul(1 + value.map_or(0, <[Token]>::len)));
        if !engine.is_stopped() {
            let keys: Vec<Token> = body.iter().flat_map(with_value).collect();
            engine.nested(|engine| apply_each(engine, &keys));
        }
        return;
    }
    match (find(&key.name), value) {
        (Some((_, handler)), Some(value)) => handler(engine, key, value),
        (Some((Some(default), handler)), None) => {
            let value = engine.tex(default);
            handler(engine, key, &value);
        }
        (Some(_), None) => report_missing_value(engine, key),
        (None, _) if resume::is_series(engine, &key.name) => {}
        (None, _) => report_unknown(engine, key),
    }
}

fn report_missing_value(engine: &mut Engine, key: &Key) {
    report(engine, key.span, &format!("No value specified for {}", key.name), &format!("Write {}=….", key.name));
}

pub fn report_value(engine: &mut Engine, key: &Key, value: &str, hint: &str) {
    report(engine, key.span, &format!("Unknown value '{value}' for key '{}'", key.name), hint);
}

fn report_unknown(engine: &mut Engine, key: &Key) {
    let name = key.name.trim_start_matches('\\').trim_end();
    let is_word = name.len() > 3 && name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'*');
    let likely = KEYS.iter().flat_map(|(names, ..)| names.split(' ')).find(|own| is_word && resembles(name, own));
    let hint = match likely {
        Some(own) => format!("Did you mean {own}?"),
        None if name.contains('=') => "Keys cannot come from a command. Name them with \\SetEnumitemKey.".into(),
        None if name == "bottomsep" => "topsep goes below a list too. For more, add after=\\vspace{…}.".into(),
        None if key.value.is_some() || is_word && !key.name.starts_with('\\') => {
            "enumitem has no such key. Delete it, or define it with \\SetEnumitemKey.".into()
        }
        None if super::options(engine).short_labels => {
            "A short label must come first, and a value with a comma needs braces.".into()
        }
        None => {
            "Give a label as in label=(\\alph*), or load the package as \\usepackage[shortlabels]{enumitem}.".into()
        }
    };
    report(engine, key.span, &format!("{} undefined", key.name.trim_end()), &hint);
}

/// Whether they differ in one short stretch at most, as after a slip of the finger.
fn resembles(typed: &str, key: &str) -> bool {
    let same = |(left, right): &(u8, u8)| left.eq_ignore_ascii_case(right);
    let start = typed.bytes().zip(key.bytes()).take_while(same).count();
    let end = typed.bytes().rev().zip(key.bytes().rev()).take_while(same).count();
    let allowed = if typed.len() == key.len() { 2 } else { 1 };
    typed.len().abs_diff(key.len()) <= 1 && start + end + allowed >= typed.len().max(key.len())
}
