//! parskip: space between paragraphs in place of indentation, and lists that keep the same space.

use crate::latex::kernel::{lengths, loading, options, sections};
use crate::latex::reg;
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::trace::{OriginKind, Setter};
use crate::units::{Glue, Scaled};

pub fn load(engine: &mut Engine, list: &[Token]) {
    let mut skip = lengths::of_code(engine, r".5\baselineskip plus2pt");
    let (mut indent, mut last_line_gap) = (Scaled::ZERO.into(), Glue::ZERO);
    for (key, value) in options::parse(engine, list) {
        let value = (!value.is_empty()).then(|| engine.evaluate_length(&value, true));
        match key.as_str() {
            "skip" => skip = value.unwrap_or(skip),
            "indent" => indent = value.unwrap_or(engine.dimen(param::PAR_INDENT).into()),
            "parfill" => last_line_gap = value.map_or(Scaled::pt(30).into(), |value| value.glue),
            _ => {}
        }
    }
    engine.assign(param::PAR_SKIP, skip, OriginKind::Assignment);
    engine.assign(param::PAR_INDENT, indent, OriginKind::Assignment);
    engine.set_length(param::PAR_FILL_SKIP, last_line_gap + Glue::FIL);
    *engine.state() = sections::AllowsForParskip(true);
    loading::require(engine, "etoolbox", &[]);
    if skip.glue.width <= Scaled::ZERO {
        return;
    }
    engine.command("ll@parskip@level", |e| {
        let level = e.int_argument();
        e.acting_as(Setter::Package("parskip"), |e| shape_level(e, level));
    });
    for (name, level) in [("@listI", "1"), ("@listii", "2"), ("@listiii", "3")] {
        engine.define(name, &format!(r"\ll@parskip@level{{{level}}}"));
    }
    engine.alias("@listi", "@listI");
    shape_level(engine, 1);
    engine.set_length(reg::PAR_TOP_SEP, Glue::ZERO);
}

fn shape_level(engine: &mut Engine, level: i32) {
    let margin = engine.length(reg::left_margin_at(level));
    engine.derive_length(reg::LEFT_MARGIN, margin);
    if level != 1 {
        let width = engine.causes.subtract(margin, engine.length(reg::LABEL_SEP));
        engine.derive_length(reg::LABEL_WIDTH, width);
    }
    engine.set_length(reg::TOP_SEP, Glue::ZERO);
    engine.derive_length(reg::PAR_SEP, engine.length(param::PAR_SKIP));
    engine.set_length(reg::ITEM_SEP, Glue::ZERO);
}
