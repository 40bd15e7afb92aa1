//! `\newtheorem`.

use super::counters;
use super::definitions::is_definable;
use crate::tex::Engine;
use crate::tex::token::{Token, text_tokens};

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("newtheorem", new_theorem),
        ("@thm", |e| {
            let (counter, title) = (e.text_argument(), e.argument());
            counters::step_for_reference(e, &counter);
            let number = [e.token(&format!("the{counter}"))];
            match e.optional_argument() {
                Some(note) => e.push_filled(r"\@opargbegintheorem{#1}{#2}{#3}\ignorespaces", &[&title, &number, &note]),
                None => e.push_filled(r"\@begintheorem{#1}{#2}\ignorespaces", &[&title, &number]),
            }
        }),
        ("@begintheorem", |e| {
            let [title, number] = e.arguments();
            let heading = e.fill(r"#1\ #2", &[&title, &number]);
            begin(e, &heading);
        }),
        ("@opargbegintheorem", |e| {
            let [title, number, note] = e.arguments();
            let heading = e.fill(r"#1\ #2\ (#3)", &[&title, &number, &note]);
            begin(e, &heading);
        }),
    ]);
    engine.define_all(&[("@endtheorem", r"\endtrivlist"), ("@thmcountersep", ".")]);
}

fn begin(engine: &mut Engine, heading: &[Token]) {
    engine.run_filled(r"\trivlist\item[\hskip\labelsep{\bfseries#1}]", &[heading]);
    engine.call("itshape");
}

fn new_theorem(engine: &mut Engine) {
    let (name, shared, title) = (engine.text_argument(), engine.optional_text_argument(), engine.argument());
    let within = if shared.is_none() { engine.optional_text_argument() } else { None };
    let cs = engine.symbols.intern(&name);
    if !is_definable(engine, cs) {
        return;
    }
    let number = match (&shared, &within) {
        (Some(other), _) => Some(vec![engine.token(&format!("the{other}"))]),
        (None, Some(outer)) => {
            let outer = [engine.token(&format!("the{outer}"))];
            Some(engine.fill(r"#1#2\arabic{#3}", &[&outer, &engine.body_of("@thmcountersep"), &text_tokens(&name)]))
        }
        (None, None) => None,
    };
    if shared.is_none() {
        counters::define(engine, &name, within.as_deref());
    }
    if let Some(number) = number {
        engine.global().define_tokens(&format!("the{name}"), &number);
    }
    let opening = engine.invocation("@thm", &[&text_tokens(shared.as_ref().unwrap_or(&name)), &title]);
    engine.global().define_tokens(cs, &opening);
    engine.global().define(&format!("end{name}"), r"\@endtheorem");
}
