//! The lists of the kernel itself: itemize, enumerate, and the three alignments.

use super::report_too_deep;
use crate::latex::kernel::counters;
use crate::latex::reg;
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Count, Engine, Role, roman};

const DEEPEST: i32 = 4;

pub fn install(engine: &mut Engine) {
    for level in 1..=DEEPEST {
        counters::define(engine, &format!("enum{}", roman(level)), None);
    }
    engine.commands(&[
        ("itemize", |e| {
            let label = format!("labelitem{}", go_deeper(e, reg::ITEM_DEPTH));
            e.define_tokens("@itemitem", &text_tokens(&label));
            push_list(e, &label, &[]);
        }),
        ("enumerate", |e| {
            let counter = next_counter(e);
            push_numbered_list(e, &counter);
        }),
        ("ll@hang@labels", |e| e.alias("makelabel", "ll@hanging")),
    ]);
    engine.define_all(&[("ll@hanging", r"\hss\llap{#1}"), ("enditemize", r"\endlist"), ("endenumerate", r"\endlist")]);
    for (name, alignment) in [("center", "centering"), ("flushleft", "raggedright"), ("flushright", "raggedleft")] {
        engine.closure(name, Role::Plain, move |engine| {
            engine.call("trivlist");
            engine.call(alignment);
            begin_only_item(engine);
        });
        engine.define(&format!("end{name}"), r"\endtrivlist");
    }
}

/// The `\item` of an environment that is a list only for its margins and spaces.
pub fn begin_only_item(engine: &mut Engine) {
    engine.run_tex(r"\item\relax");
}

/// Raises one kind's depth, and returns it as a roman numeral.
pub fn go_deeper(engine: &mut Engine, depth: Count) -> String {
    let level = engine.int(depth).saturating_add(1);
    if level > DEEPEST {
        let hint =
            "itemize and enumerate each nest four deep at most. Use the other kind here, or enumitem's \\renewlist.";
        report_too_deep(engine, hint);
    }
    engine.set_int(depth, level.min(DEEPEST));
    roman(level.clamp(1, DEEPEST))
}

/// Goes one enumerate deeper, and returns that level's counter.
pub fn next_counter(engine: &mut Engine) -> String {
    let counter = format!("enum{}", go_deeper(engine, reg::ENUM_DEPTH));
    engine.define_tokens("@enumctr", &text_tokens(&counter));
    counter
}

pub fn push_numbered_list(engine: &mut Engine, counter: &str) {
    let numbering = engine.invocation("usecounter", &[&text_tokens(counter)]);
    push_list(engine, &format!("label{counter}"), &numbering);
}

/// It goes through `\list` by name, since documents wrap that.
fn push_list(engine: &mut Engine, label: &str, settings: &[Token]) {
    let (label, settings) = (engine.token(label), [settings, &[engine.token("ll@hang@labels")]].concat());
    let tokens = engine.invocation("list", &[&[label], &settings]);
    engine.push_tokens(&tokens);
}
