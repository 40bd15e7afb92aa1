//! paralist's labels: templates such as `[(a)]`, the defaults for each level, and margins fitted to them.

use super::{Fitting, assign, margin_below};
use crate::latex::kernel::lists::{self, standard};
use crate::latex::kernel::{counters, lengths};
use crate::latex::reg;
use crate::source::Span;
use crate::tex::token::{Token, braced, text_tokens};
use crate::tex::{Engine, roman};

const STYLES: [(char, &str); 5] = [('A', "Alph"), ('a', "alph"), ('I', "Roman"), ('i', "roman"), ('1', "arabic")];

/// Set by a label in brackets until a margin has been fitted, which may be that of an inner list.
const AWAITS_FITTING: &str = "paralist has own label";

/// The template of the list that is opening, and how many counters it holds.
#[derive(Clone, Copy, Default)]
struct Template(Span, u32);

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("setdefaultitem", set_default_bullets),
        ("defaultitem", set_default_bullets),
        // So it is in the package, where this older name is deprecated.
        ("defaultenum", set_default_bullets),
        ("setdefaultenum", |e| {
            for_each_level(e, 4, |e, level, template| _ = apply_template(e, &format!("enum{level}"), template));
            e.set_flag(AWAITS_FITTING, false);
        }),
        ("setdefaultleftmargin", |e| for_each_level(e, 6, set_margin)),
        ("defaultleftmargin", |e| for_each_level(e, 4, set_margin)),
        ("pointedenum", |e| number_decimally(e, ".")),
        ("pointlessenum", |e| number_decimally(e, "")),
    ]);
}

/// Reads an argument for each level. An empty one leaves its level as it is.
fn for_each_level(engine: &mut Engine, count: i32, apply: fn(&mut Engine, &str, &[Token])) {
    for level in 1..=count {
        let argument = engine.argument();
        if !argument.is_empty() {
            apply(engine, &roman(level), &argument);
        }
    }
}

fn set_default_bullets(engine: &mut Engine) {
    for_each_level(engine, 4, |engine, level, label| engine.define_tokens(&format!("labelitem{level}"), label));
}

fn set_margin(engine: &mut Engine, level: &str, length: &[Token]) {
    let margin = [engine.token(&format!("leftmargin{level}"))];
    engine.call_with("setlength", &[&margin, length]);
}

/// 1, 1.1, 1.1.1, with `ending` after each label.
fn number_decimally(engine: &mut Engine, ending: &str) {
    let mut outer = String::new();
    for counter in (1..=4).map(|level| format!("enum{}", roman(level))) {
        engine.define(&format!("the{counter}"), &format!(r"{outer}\arabic{{{counter}}}"));
        engine.define(&format!("label{counter}"), &format!(r"\the{counter}{ending}"));
        engine.define(&format!("p@{counter}"), "");
        outer = format!(r"\the{counter}.");
    }
}

/// Reads `[template][widest number]`, and returns the list's label.
pub fn read_numbered(engine: &mut Engine, counter: &str, fits: bool) -> Vec<Token> {
    let (bracket, mut widest) = (engine.peek_past_spaces().map_or(0, |token| token.at), text_tokens("7"));
    if engine.take_if('[') {
        // With a token in front, braces around the whole template stay.
        engine.push_tokens(&[Token::SPACE]);
        let template = engine.delimited_argument(&[Token::other(']')]);
        let span = engine.span_from(bracket);
        *engine.state() = Template(span, apply_template(engine, counter, template.get(1..).unwrap_or(&[])));
        widest = engine.optional_argument().unwrap_or(widest);
    }
    let label = vec![engine.token(&format!("label{counter}"))];
    if fits && is_to_be_fitted(engine) {
        let number = engine.state::<counters::Evaluator>().0(engine, &widest);
        counters::set(engine, counter, number);
        fit_margin(engine, &label);
    }
    label
}

/// Reads `[label]`, and returns the list's label.
pub fn read_bullet(engine: &mut Engine, fits: bool) -> Vec<Token> {
    let mut command = format!("labelitem{}", standard::go_deeper(engine, reg::ITEM_DEPTH));
    if let Some(label) = engine.optional_argument() {
        command = "pl@itemitem".into();
        engine.define_tokens(command.as_str(), &label);
        engine.set_flag(AWAITS_FITTING, true);
    }
    engine.define_tokens("@itemitem", &text_tokens(&command));
    let label = vec![engine.token(&command)];
    if fits && is_to_be_fitted(engine) {
        fit_margin(engine, &label);
    }
    label
}

pub fn record_template(engine: &mut Engine) {
    let Template(span, count) = std::mem::take(engine.state());
    if let Some(record) = lists::record(engine).filter(|record| record.begin.start < span.start) {
        (record.template, record.template_counters) = (span, count);
    }
}

/// Defines a level's label and number, and returns how many counters the template holds.
fn apply_template(engine: &mut Engine, counter: &str, template: &[Token]) -> u32 {
    let (the, mut number) = (engine.token(&format!("the{counter}")), text_tokens("?"));
    let (mut label, mut depth, mut count) = (Vec::new(), 0, 0);
    for &token in template {
        depth += token.nesting();
        if let Some(style) = (depth == 0).then(|| style_of(engine, token)).flatten() {
            number = [vec![style], braced(&text_tokens(counter))].concat();
            label.push(the);
            count += 1;
        } else {
            label.push(token);
        }
    }
    if count != 1 {
        let hint = "Put one of A, a, I, i or 1 in the label, and words in braces.";
        engine.warn("Incorrect label; no or multiple counters", hint);
    }
    engine.define_tokens(&format!("label{counter}"), &label);
    engine.define_tokens(&format!("the{counter}"), &number);
    engine.set_flag(AWAITS_FITTING, true);
    count
}

/// The command that prints the counter for which `token` stands.
fn style_of(engine: &mut Engine, token: Token) -> Option<Token> {
    if let Some((_, style)) = STYLES.iter().find(|(letter, _)| token.is(*letter)) {
        return Some(engine.token(style));
    } else if engine.body_of("pl@hook").is_empty() {
        return None;
    }
    // `\pl@hook` claims the token in `\pl@temp` by defining `\@tempa` as `\pl@label` and a style.
    engine.set_meaning("pl@temp", engine.meaning_of(token));
    engine.define("@tempa", "");
    engine.call("pl@hook");
    engine.body_of("@tempa").get(1).copied()
}

fn is_to_be_fitted(engine: &mut Engine) -> bool {
    let (Fitting { always, never, .. }, is_own) = (*engine.state(), engine.flag(AWAITS_FITTING));
    engine.set_flag(AWAITS_FITTING, false);
    always || is_own && !never
}

fn fit_margin(engine: &mut Engine, label: &[Token]) {
    let sample = engine.fill(r"#1\hspace{\labelsep}", &[label]);
    let (width, margin) = (lengths::measure(engine, &sample).width, margin_below(engine, 1));
    if !engine.state::<Fitting>().only_wider || width > engine.dimen(margin) {
        assign(engine, margin, width.into());
    }
}
