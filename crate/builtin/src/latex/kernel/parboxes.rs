//! Boxes of paragraphs: `\parbox` and `minipage`.

use super::boxes::{aligned, begin_environment_box, end_environment_box, evaluate_for, position_argument};
use super::{footnotes, paragraphs};
use crate::latex::kernel::hooks;
use crate::latex::{flag, reg};
use crate::tex::node::BoxNode;
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{BoxKind, Engine, param};
use crate::units::{Glue, Scaled};

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("parbox", parbox),
        ("minipage", begin_minipage),
        ("endminipage", |e| {
            e.par();
            e.unskip();
            footnotes::put_minipage_notes(e);
            e.global().set_flag(flag::MINIPAGE, false);
            end_environment_box(e);
        }),
        ("@parboxrestore", restore_defaults),
        ("@arrayparboxrestore", |e| {
            let end_of_row = e.meaning("\\").clone();
            restore_defaults(e);
            e.set_meaning("\\", end_of_row);
        }),
        ("@setminipage", mark_top),
        ("ll@leave@top", |e| {
            e.global().set_flag(flag::MINIPAGE, false);
            paragraphs::clear_every_par(e);
        }),
    ]);
    engine.alias("@minipagerestore", "relax");
    engine.hooks.after_par_skip = take_back_par_skip;
}

/// A minipage's first paragraph gets no `\parskip`, even if a change of colour stands above it.
fn take_back_par_skip(engine: &mut Engine) {
    if engine.flag(flag::MINIPAGE) {
        let opposite = engine.causes.negate(engine.length(param::PAR_SKIP));
        engine.vskip(opposite);
    }
}

/// `[position][height][inner position]`.
struct Placing {
    position: char,
    height: Option<Vec<Token>>,
    inner: char,
}

impl Placing {
    fn read(engine: &mut Engine) -> Self {
        let (position, height) = (position_argument(engine).unwrap_or('c'), engine.optional_argument());
        let inner = position_argument(engine).unwrap_or(if height.is_some() { position } else { 's' });
        Self { position, height, inner }
    }

    fn put(&self, engine: &mut Engine, content: BoxNode) {
        let size = self.height.as_ref().map_or(Size::NATURAL, |it| Size::Exactly(evaluate_for(engine, &content, it)));
        let kind = if self.position == 't' { BoxKind::Top } else { BoxKind::Vertical };
        let node = engine.make_box(kind, size, |engine| engine.list.nodes = aligned(content.list, self.inner));
        if matches!(self.position, 't' | 'b') {
            engine.append_box(node)
        } else {
            (hooks::of(engine).append_centered)(engine, node)
        }
    }
}

/// Undoes what the surroundings have done to paragraphs.
pub fn restore_defaults(engine: &mut Engine) {
    engine.set_flag(flag::NO_BREAK, false);
    engine.set_flag(flag::RUN_IN_HEADING, false);
    engine.alias("par", "@@par");
    engine.alias("\\", "@normalcr");
    paragraphs::clear_every_par(engine);
    engine.set_length(param::PAR_INDENT, Scaled::ZERO);
    engine.set_length(param::PAR_SKIP, Glue::ZERO);
    for register in [reg::TOTAL_LEFT_MARGIN, param::LEFT_SKIP, param::RIGHT_SKIP, reg::LIST_RIGHT_SKIP] {
        engine.pass_length(register, Glue::ZERO.into());
    }
    for (register, normal) in [
        (reg::LINE_WIDTH, param::HSIZE),
        (param::PAR_FILL_SKIP, reg::FLUSH_GLUE),
        (param::LINE_SKIP, reg::NORMAL_LINE_SKIP),
        (param::LINE_SKIP_LIMIT, reg::NORMAL_LINE_SKIP_LIMIT),
        (param::BASELINE_SKIP, reg::NORMAL_BASELINE_SKIP),
    ] {
        engine.pass_length(register, engine.length(normal));
    }
    paragraphs::sloppy(engine);
}

/// Until the first paragraph, `\addvspace` and `\addpenalty` do nothing.
pub fn mark_top(engine: &mut Engine) {
    engine.global().set_flag(flag::MINIPAGE, true);
    paragraphs::start_paragraphs_with(engine, "ll@leave@top");
}

fn parbox(engine: &mut Engine) {
    let (placing, [width, text]) = (Placing::read(engine), engine.arguments());
    engine.leave_vmode();
    let width = engine.evaluate_dimen(&width);
    let content = engine.vbox(Size::NATURAL, |engine| {
        engine.pass_length(param::HSIZE, width.into());
        engine.call("@parboxrestore");
        engine.run(&text);
        paragraphs::end_paragraph(engine);
    });
    placing.put(engine, content);
}

fn begin_minipage(engine: &mut Engine) {
    let (placing, width) = (Placing::read(engine), engine.argument());
    engine.leave_vmode();
    let width = engine.evaluate_dimen(&width);
    begin_environment_box(engine, BoxKind::Vertical, move |engine, content| placing.put(engine, content));
    for register in [param::HSIZE, reg::TEXT_WIDTH, reg::COLUMN_WIDTH] {
        engine.pass_length(register, width.into());
    }
    engine.call("@parboxrestore");
    footnotes::begin_minipage(engine);
    engine.alias("@listdepth", "@mplistdepth");
    engine.set_int(reg::MINIPAGE_LIST_DEPTH, 0);
    engine.call("@minipagerestore");
    mark_top(engine);
}
