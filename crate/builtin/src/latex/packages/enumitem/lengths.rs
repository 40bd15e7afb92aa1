//! The keys that set lengths.
//!
//! Five of them are tied: leftmargin + itemindent = labelindent + labelwidth + labelsep. One is worked out from the
//! others once all keys are read, and `*` or `!` says which.

use super::key_list::{Key, split_at};
use super::{change, current, label_width, labels, sizes};
use crate::latex::packages::own;
use crate::latex::reg;
use crate::source::Span;
use crate::tex::token::{Token, strip_braces};
use crate::tex::{Engine, Length, Reg, Scanned, Value};
use crate::trace::{OriginKind, Setter, Traced};
use crate::units::{Glue, Scaled};

const FREE: [Length; 6] =
    [reg::TOP_SEP, reg::PAR_TOP_SEP, reg::PAR_SEP, reg::ITEM_SEP, reg::RIGHT_MARGIN, reg::LIST_PAR_INDENT];
/// The first two are one side of the equation.
const TIED: [Length; 5] = [reg::LEFT_MARGIN, reg::ITEM_INDENT, own::LABEL_INDENT, reg::LABEL_WIDTH, reg::LABEL_SEP];

#[derive(Clone, Copy, Default)]
pub struct Margins {
    /// The length to work out, if not labelindent.
    computed: Option<Length>,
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

    fn computed(self) -> Length {
        self.computed.unwrap_or(own::LABEL_INDENT)
    }
}

/// Credits the key at `written`, or the package if there is none.
pub fn assign(engine: &mut Engine, register: Length, length: Traced, written: Span) {
    credit(engine, register.0, length, written);
    // A key is applied at the right moment, so it is never to be reported as set too early or too late.
    if register != own::LABEL_INDENT {
        engine.length(register);
    }
}

fn credit(engine: &mut Engine, register: Reg, length: Traced, written: Span) {
    let scanned = Scanned { glue: length.glue, from: length.cause, written };
    engine.acting_as(Setter::Package("enumitem"), |engine| engine.assign(register, scanned, OriginKind::Assignment));
}

fn evaluate(engine: &mut Engine, register: Length, value: &[Token]) -> Traced {
    let value = if super::options(engine).sizes { sizes::choose(engine, value) } else { value };
    let scanned = engine.evaluate_length(value, matches!(engine.value(register), Value::Glue(_)));
    Traced { glue: scanned.glue, cause: scanned.from }
}

fn set(engine: &mut Engine, register: Length, key: &Key, value: &[Token]) {
    let length = evaluate(engine, register, value);
    assign(engine, register, length, key.span);
}

pub fn set_plain(engine: &mut Engine, key: &Key, value: &[Token]) {
    engine.length_named(&key.name, &FREE).into_iter().for_each(|register| set(engine, register, key, value));
}

/// `name=*`, or `name=!`.
pub fn leave_to_compute(engine: &mut Engine, register: Length, measures_label: bool, asked_by: Span) {
    let computed = Some(register);
    change(engine, &|it| it.margins = Margins { computed, asked_by, measures_label, ..it.margins });
}

fn stop_computing(engine: &mut Engine, register: Length) {
    if current(engine).margins.computed() == register {
        leave_to_compute(engine, own::LABEL_INDENT, false, Span::NONE);
    }
}

pub fn set_margin(engine: &mut Engine, key: &Key, value: &[Token]) {
    let Some(register) = engine.length_named(&key.name, &TIED) else { return };
    let margins = current(engine).margins;
    let old = engine.value(register).traced();
    if let Some(sign) = value.first().filter(|token| token.is('*') || token.is('!')) {
        leave_to_compute(engine, register, sign.is('*'), key.span);
    } else {
        stop_computing(engine, register);
        set(engine, register, key, value);
    }
    let follower = match register {
        own::LABEL_INDENT => return change(engine, &|it| it.margins.indent_follows = false),
        reg::LABEL_SEP => return change(engine, &|it| it.margins.separation_follows = false),
        reg::LEFT_MARGIN if margins.indent_follows => own::LABEL_INDENT,
        reg::ITEM_INDENT if margins.separation_follows => reg::LABEL_SEP,
        _ => return,
    };
    let shift = engine.causes.subtract(engine.length(register), old);
    let moved = engine.causes.add(engine.length(follower), shift);
    assign(engine, follower, moved, key.span);
}

/// `labelindent*` counts from leftmargin, and `labelsep*` from itemindent.
pub fn set_from_margin(engine: &mut Engine, key: &Key, value: &[Token]) {
    let is_indent = key.name == "labelindent*";
    let register = if is_indent { own::LABEL_INDENT } else { reg::LABEL_SEP };
    change(engine, &|it| {
        *(if is_indent { &mut it.margins.indent_follows } else { &mut it.margins.separation_follows }) = true
    });
    stop_computing(engine, register);
    let offset = evaluate(engine, register, value);
    let length = engine.causes.add(offset, engine.length(if is_indent { reg::LEFT_MARGIN } else { reg::ITEM_INDENT }));
    assign(engine, register, length, key.span);
}

/// `left=labelindent` or `left=labelindent .. leftmargin`.
pub fn set_left(engine: &mut Engine, key: &Key, value: &[Token]) {
    let range = split_at(value, &[Token::other('.'); 2]);
    set(engine, own::LABEL_INDENT, key, strip_braces(range.map_or(value, |(indent, _)| indent)));
    if let Some((_, margin)) = range {
        set(engine, reg::LEFT_MARGIN, key, strip_braces(margin));
    }
    leave_to_compute(engine, if range.is_some() { reg::LABEL_SEP } else { reg::LEFT_MARGIN }, true, key.span);
}

fn zero(engine: &mut Engine, registers: &[Length], key: &Key) {
    registers.iter().for_each(|&register| assign(engine, register, Traced::ZERO, key.span));
}

pub fn set_wide(engine: &mut Engine, key: &Key, value: &[Token]) {
    labels::align(engine, "left");
    zero(engine, &[reg::LEFT_MARGIN, reg::LABEL_WIDTH], key);
    set(engine, own::LABEL_INDENT, key, value);
    assign(engine, reg::LIST_PAR_INDENT, engine.length(own::LABEL_INDENT), key.span);
    leave_to_compute(engine, reg::ITEM_INDENT, false, key.span);
}

pub fn set_full_width(engine: &mut Engine, key: &Key, _: &[Token]) {
    zero(engine, &[reg::LEFT_MARGIN, reg::LABEL_WIDTH], key);
    engine.define(labels::ALIGN, r"\hskip\labelsep#1");
}

pub fn remove_spaces(engine: &mut Engine, key: &Key, _: &[Token]) {
    zero(engine, &[reg::ITEM_SEP, reg::PAR_SEP], key);
    if key.name != "noitemsep" {
        let stretch = if key.name == "nolistsep" { 10 } else { 0 };
        assign(engine, reg::TOP_SEP, Glue::centi_pt(0, stretch, 0).into(), key.span);
        zero(engine, &[reg::PAR_TOP_SEP], key);
    }
}

pub fn set_penalty(engine: &mut Engine, key: &Key, value: &[Token]) {
    let register = match key.name.as_str() {
        "beginpenalty" => reg::BEGIN_PAR_PENALTY,
        "midpenalty" => reg::ITEM_PENALTY,
        _ => reg::END_PAR_PENALTY,
    };
    let penalty = Scaled(engine.evaluate_int(value));
    credit(engine, register.0, penalty.into(), key.span);
    engine.int(register);
}

/// Works out the length that was left open.
pub fn settle(engine: &mut Engine) {
    let margins = current(engine).margins;
    let computed = margins.computed();
    if margins.measures_label && computed != reg::LABEL_WIDTH {
        let width = label_width::widest(engine);
        assign(engine, reg::LABEL_WIDTH, width.into(), margins.asked_by);
    }
    let side = |register: Length| TIED[..2].contains(&register);
    let mut total = Traced::ZERO;
    for register in TIED.into_iter().filter(|register| *register != computed) {
        // Hardly anything reads labelindent, so working it out does not make the others count.
        let term =
            if computed == own::LABEL_INDENT { engine.value(register).traced() } else { engine.length(register) }
                .rigid();
        total = if side(register) == side(computed) {
            engine.causes.subtract(total, term)
        } else {
            engine.causes.add(total, term)
        };
    }
    assign(engine, computed, total, margins.asked_by);
}
