//! The keys that set lengths.
//!
//! Five of them are tied: leftmargin + itemindent = labelindent + labelwidth + labelsep. One is worked out from the
//! others once all keys are read, and `*` or `!` says which.

use super::key_list::{Key, split_at};
use super::{change, current, label_width, labels, sizes};
use crate::source::Span;
use crate::tex::token::{Token, strip_braces};
use crate::tex::{Engine, Scanned, Value};
use crate::trace::{OriginKind, Setter, Traced};
use crate::units::{Glue, Scaled};

/// The first two are one side of the equation.
const TIED: [&str; 5] = ["leftmargin", "itemindent", "labelindent", "labelwidth", "labelsep"];

#[derive(Clone, Copy, Default)]
pub struct Margins {
    /// The length to work out, if not labelindent.
    computed: Option<&'static str>,
    asked_by: Span,
    /// `*`: the widest label gives labelwidth.
    measures_label: bool,
    /// `labelindent*`: it moves with leftmargin. Inner lists inherit this.
    indent_follows: bool,
    /// `labelsep*`: it moves with itemindent.
    separation_follows: bool,
}

impl Margins {
    pub fn for_inner_list(self) -> Self {
        Self { indent_follows: self.indent_follows, ..Self::default() }
    }

    fn computed(self) -> &'static str {
        self.computed.unwrap_or("labelindent")
    }
}

/// Credits the key at `written`, or the package if there is none.
pub fn assign(engine: &mut Engine, name: &str, length: Traced, written: Span) {
    let Some(reg) = engine.find_register(name) else { return };
    let scanned = Scanned { glue: length.glue, from: length.cause, written };
    engine.acting_as(Setter::Package("enumitem"), |engine| engine.assign(reg, scanned, OriginKind::Assignment));
    // A key is applied at the right moment, so it is never to be reported as set too early or too late.
    if name != "labelindent" {
        engine.length(reg);
    }
}

fn evaluate(engine: &mut Engine, name: &str, value: &[Token]) -> Traced {
    let value = if super::options(engine).sizes { sizes::choose(engine, value) } else { value };
    let scanned = engine.evaluate_length(value, matches!(engine.value(name), Value::Glue(_)));
    Traced { glue: scanned.glue, cause: scanned.from }
}

fn set(engine: &mut Engine, name: &str, key: &Key, value: &[Token]) {
    let length = evaluate(engine, name, value);
    assign(engine, name, length, key.span);
}

pub fn set_plain(engine: &mut Engine, key: &Key, value: &[Token]) {
    set(engine, &key.name, key, value);
}

/// `name=*`, or `name=!`.
pub fn leave_to_compute(engine: &mut Engine, name: &str, measures_label: bool, asked_by: Span) {
    let computed = TIED.into_iter().find(|own| *own == name);
    change(engine, &|it| it.margins = Margins { computed, asked_by, measures_label, ..it.margins });
}

fn stop_computing(engine: &mut Engine, name: &str) {
    if current(engine).margins.computed() == name {
        leave_to_compute(engine, "labelindent", false, Span::NONE);
    }
}

pub fn set_margin(engine: &mut Engine, key: &Key, value: &[Token]) {
    let (name, margins) = (key.name.as_str(), current(engine).margins);
    let old = engine.value(name).traced();
    if let Some(sign) = value.first().filter(|token| token.is('*') || token.is('!')) {
        leave_to_compute(engine, name, sign.is('*'), key.span);
    } else {
        stop_computing(engine, name);
        set(engine, name, key, value);
    }
    let follower = match name {
        "labelindent" => return change(engine, &|it| it.margins.indent_follows = false),
        "labelsep" => return change(engine, &|it| it.margins.separation_follows = false),
        "leftmargin" if margins.indent_follows => "labelindent",
        "itemindent" if margins.separation_follows => "labelsep",
        _ => return,
    };
    let shift = engine.causes.subtract(engine.length(name), old);
    let moved = engine.causes.add(engine.length(follower), shift);
    assign(engine, follower, moved, key.span);
}

/// `labelindent*` counts from leftmargin, and `labelsep*` from itemindent.
pub fn set_from_margin(engine: &mut Engine, key: &Key, value: &[Token]) {
    let name = key.name.trim_end_matches('*');
    let is_indent = name == "labelindent";
    change(engine, &|it| {
        *(if is_indent { &mut it.margins.indent_follows } else { &mut it.margins.separation_follows }) = true
    });
    stop_computing(engine, name);
    let offset = evaluate(engine, name, value);
    let length = engine.causes.add(offset, engine.length(if is_indent { "leftmargin" } else { "itemindent" }));
    assign(engine, name, length, key.span);
}

/// `left=labelindent` or `left=labelindent .. leftmargin`.
pub fn set_left(engine: &mut Engine, key: &Key, value: &[Token]) {
    let range = split_at(value, &[Token::other('.'); 2]);
    set(engine, "labelindent", key, strip_braces(range.map_or(value, |(indent, _)| indent)));
    if let Some((_, margin)) = range {
        set(engine, "leftmargin", key, strip_braces(margin));
    }
    leave_to_compute(engine, if range.is_some() { "labelsep" } else { "leftmargin" }, true, key.span);
}

fn zero(engine: &mut Engine, names: &[&str], key: &Key) {
    names.iter().for_each(|name| assign(engine, name, Traced::ZERO, key.span));
}

pub fn set_wide(engine: &mut Engine, key: &Key, value: &[Token]) {
    labels::align(engine, "left");
    zero(engine, &["leftmargin", "labelwidth"], key);
    set(engine, "labelindent", key, value);
    assign(engine, "listparindent", engine.length("labelindent"), key.span);
    leave_to_compute(engine, "itemindent", false, key.span);
}

pub fn set_full_width(engine: &mut Engine, key: &Key, _: &[Token]) {
    zero(engine, &["leftmargin", "labelwidth"], key);
    engine.define(labels::ALIGN, r"\hskip\labelsep#1");
}

pub fn remove_spaces(engine: &mut Engine, key: &Key, _: &[Token]) {
    zero(engine, &["itemsep", "parsep"], key);
    if key.name != "noitemsep" {
        let stretch = if key.name == "nolistsep" { 10 } else { 0 };
        assign(engine, "topsep", Glue::centi_pt(0, stretch, 0).into(), key.span);
        zero(engine, &["partopsep"], key);
    }
}

pub fn set_penalty(engine: &mut Engine, key: &Key, value: &[Token]) {
    let name = match key.name.as_str() {
        "beginpenalty" => "@beginparpenalty",
        "midpenalty" => "@itempenalty",
        _ => "@endparpenalty",
    };
    let penalty = Scaled(engine.evaluate_int(value));
    assign(engine, name, penalty.into(), key.span);
}

/// Works out the length that was left open.
pub fn settle(engine: &mut Engine) {
    let margins = current(engine).margins;
    let computed = margins.computed();
    if margins.measures_label && computed != "labelwidth" {
        let width = label_width::widest(engine);
        assign(engine, "labelwidth", width.into(), margins.asked_by);
    }
    let side = |name: &str| TIED[..2].contains(&name);
    let mut total = Traced::ZERO;
    for name in TIED.into_iter().filter(|name| *name != computed) {
        // Hardly anything reads labelindent, so working it out does not make the others count.
        let term = if computed == "labelindent" { engine.value(name).traced() } else { engine.length(name) }.rigid();
        total = if side(name) == side(computed) {
            engine.causes.subtract(total, term)
        } else {
            engine.causes.add(total, term)
        };
    }
    assign(engine, computed, total, margins.asked_by);
}
