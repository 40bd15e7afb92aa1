//! The width of a list's widest label, which `*` asks for.

use std::rc::Rc;

use super::key_list::Key;
use super::{Kind, current, labels, report, slot, store, stored};
use crate::latex::kernel::{counters, lengths};
use crate::latex::reg;
use crate::tex::token::{Token, braced, text_tokens, trim_spaces};
use crate::tex::{Engine, Macro, Meaning, Role};
use crate::trace::Cs;
use crate::units::Scaled;

/// A way to print counters, such as `\alph` with `\@alph`.
#[derive(Clone)]
pub struct Style {
    pub by_name: Cs,
    pub by_number: Cs,
    /// The widest text that it is expected to print, or the number that gives it.
    sample: Vec<Token>,
    is_sample_a_number: bool,
}

#[derive(Clone, Default)]
pub struct Styles(pub Vec<Style>);

pub fn styles(engine: &Engine) -> Rc<Styles> {
    engine.local()
}

pub fn install(engine: &mut Engine) {
    for (name, sample) in [("arabic", "0"), ("alph", "m"), ("Alph", "M"), ("roman", "viii"), ("Roman", "VIII")] {
        let (by_name, by_number) = (engine.symbols.intern(name), engine.symbols.intern(&format!("@{name}")));
        add_style(engine, Style { by_name, by_number, sample: text_tokens(sample), is_sample_a_number: false });
    }
    engine.command("AddEnumerateCounter", |e| {
        let (is_sample_a_number, by_name, by_number, sample) =
            (e.star(), e.cs_argument(), e.cs_argument(), e.argument());
        if let (Some(by_name), Some(by_number)) = (by_name, by_number) {
            add_style(e, Style { by_name, by_number, sample, is_sample_a_number });
        }
    });
    engine.command_as("ll@enumitem@sample", Role::Expandable, push_sample);
}

fn add_style(engine: &mut Engine, style: Style) {
    let mut styles = Styles::clone(&styles(engine));
    engine.spend(20 * styles.0.len());
    styles.0.push(style);
    engine.set_local(styles);
}

/// In an enumerate the value stands for the counter, and inner labels that print this counter use it too.
pub fn set_widest(engine: &mut Engine, key: &Key, value: &[Token]) {
    let is_for_counter = current(engine).list.kind == Kind::Enumerate || key.value.is_none();
    let subject = if is_for_counter { labels::counter(engine) } else { String::new() };
    engine.alias(&slot("widest number", &subject), "relax");
    if key.value.is_some() {
        let sample = engine.invocation("ll@enumitem@format", &[value]);
        store(engine, "widest", &subject, &sample);
    } else if !subject.is_empty() {
        engine.alias(&slot("widest", &subject), "relax");
    }
}

pub fn set_widest_number(engine: &mut Engine, _: &Key, value: &[Token]) {
    let (number, counter) = (engine.state::<counters::Evaluator>().0(engine, value), labels::counter(engine));
    store(engine, "widest number", &counter, &text_tokens(&number.to_string()));
}

pub fn widest(engine: &mut Engine) -> Scaled {
    let (label, sample) = (vec![engine.token("@itemlabel")], stored(engine, "widest", ""));
    match current(engine).list.kind {
        Kind::Enumerate => engine.group(|engine| {
            print_samples(engine);
            lengths::measure(engine, &label).width
        }),
        Kind::Itemize => lengths::measure(engine, &sample.unwrap_or(label)).width,
        Kind::Description => {
            let term = sample.map_or(label, |sample| engine.invocation("makelabel", &[&sample]));
            lengths::measure(engine, &term).width - engine.dimen(reg::LABEL_SEP)
        }
    }
}

/// Makes every style print its widest text, whatever the counter holds.
fn print_samples(engine: &mut Engine) {
    let sampler = engine.token("ll@enumitem@sample");
    for style in &styles(engine).0 {
        let original = engine.symbols.intern(&slot("original", engine.symbols.name(style.by_number)));
        if !engine.is_defined(original) {
            engine.set_meaning(original, engine.meaning(style.by_number).clone());
        }
        let (original, mut sample) = ([Token::cs(original)], style.sample.clone());
        if style.is_sample_a_number {
            sample = [&original, &braced(&sample)[..]].concat();
        }
        engine.define_tokens(style.by_number, &[vec![sampler], braced(&original), braced(&sample)].concat());
        // A built-in style does not go through its other command by itself.
        if matches!(engine.meaning(style.by_name), Meaning::Command(_)) {
            let mut body = engine.tex(r"\expandafter\relax\csname c@#1\endcsname").to_vec();
            body[1] = Token::cs(style.by_number);
            engine.define_macro(style.by_name, Macro::new(1, body));
        }
    }
    engine.command_as("value", Role::Expandable, |engine| {
        let counter = engine.text_argument();
        let number = stored(engine, "widest number", &counter).unwrap_or_else(|| {
            let hint = "Say which number gives the widest label, as in widest*=10.";
            report(engine, engine.here(), &format!("No default \\value for '{counter}'"), hint);
            text_tokens("1")
        });
        engine.push_filled(r"\numexpr#1\relax", &[&number]);
    });
}

/// Takes a style's own command, its sample, and the number that it was to print.
fn push_sample(engine: &mut Engine) {
    let [original, sample, number] = engine.arguments();
    let register = trim_spaces(&number).first().and_then(|token| token.as_cs());
    let counter = register.and_then(|cs| engine.symbols.name(cs).strip_prefix("c@"));
    let chosen = counter.and_then(|counter| match stored(engine, "widest number", counter) {
        Some(number) => Some([original, braced(&number)].concat()),
        None => stored(engine, "widest", counter),
    });
    engine.push_tokens(&chosen.unwrap_or(sample));
}
