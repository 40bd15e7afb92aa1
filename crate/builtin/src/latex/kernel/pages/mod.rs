//! The commands that end pages and arrange columns.

mod output;
mod styles;

pub use output::Output;
pub use styles::mark;

use super::horizontal::unnoticed;
use super::{counters, paragraphs, sections, vertical};
use crate::latex::{flag, reg};
use crate::tex::node::{BoxNode, INFINITE_PENALTY, Node};
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::units::{Glue, Scaled};

/// Asks the output routine to finish the page and all that waits for it.
const CLEARING_PENALTY: i32 = -INFINITE_PENALTY - 1;
/// The insertion whose negative height makes a page longer.
const ENLARGEMENT: u8 = 251;

pub fn install(engine: &mut Engine) {
    for conditional in [flag::TWO_SIDE, flag::TWO_COLUMN, flag::MARGIN_PAR_SWITCH] {
        engine.new_flag(conditional, false);
    }
    counters::define(engine, "page", None);
    counters::set(engine, "page", 1);
    let class = engine.insert_class(ENLARGEMENT);
    engine.set_int(class.magnification, 1000);
    engine.set_length(class.max_height, Scaled::MAX);
    engine.hooks.output = output::output;
    engine.commands(&[
        ("newpage", new_page),
        ("clearpage", clear_page),
        ("cleardoublepage", clear_double_page),
        ("onecolumn", |e| set_columns(e, false)),
        ("twocolumn", |e| {
            set_columns(e, true);
            e.optional_argument().into_iter().for_each(|matter| put_above_columns(e, &matter));
        }),
        ("@topnewpage", |e| e.optional_argument().into_iter().for_each(|matter| put_above_columns(e, &matter))),
        ("enlargethispage", enlarge_page),
        ("raggedbottom", |e| e.define("@textbottom", r"\ll@ragged")),
        ("flushbottom", |e| e.define("@textbottom", "")),
        // A ten-thousandth of a fil, which any `\vfil` outweighs.
        ("ll@ragged", |e| e.vskip(Glue { stretch: Scaled(7), ..Glue::FIL })),
    ]);
    engine.define_all(&[("@texttop", ""), ("@textbottom", "")]);
    styles::install(engine);
}

/// Gives the columns the size that the text area and `\columnsep` leave them.
pub fn fit_columns(engine: &mut Engine) {
    set_column_height(engine, engine.dimen(reg::TEXT_HEIGHT));
    fit_column_width(engine);
}

fn fit_column_width(engine: &mut Engine) {
    let mut width = engine.dimen(reg::TEXT_WIDTH);
    if engine.flag(flag::TWO_COLUMN) {
        width = (width - engine.dimen(reg::COLUMN_SEP)) / 2;
    }
    for register in [reg::COLUMN_WIDTH, param::HSIZE, reg::LINE_WIDTH] {
        engine.global().pass_length(register, width.into());
    }
}

fn set_column_height(engine: &mut Engine, height: Scaled) {
    for register in [reg::COLUMN_HEIGHT, reg::COLUMN_ROOM, param::VSIZE] {
        engine.global().pass_length(register, height.into());
    }
}

pub fn new_page(engine: &mut Engine) {
    for waiting in [flag::RUN_IN_HEADING, flag::IN_LABEL] {
        if engine.flag(waiting) {
            engine.leave_vmode();
            engine.global().set_flag(waiting, false);
        }
    }
    if engine.flag(flag::NO_BREAK) {
        engine.global().set_flag(flag::NO_BREAK, false);
        paragraphs::clear_every_par(engine);
    }
    engine.par();
    if !engine.enter_vmode() {
        return;
    }
    vertical::fill(engine);
    let penalty = engine.penalty_from("newpage", -INFINITE_PENALTY);
    engine.traced_penalty(penalty);
}

fn empty_vbox() -> BoxNode {
    BoxNode { vertical: true, ..BoxNode::default() }
}

pub fn clear_page(engine: &mut Engine) {
    // Matter above two empty columns needs a line under it to make a page.
    let has_top_matter = engine.state::<Output>().top_matter.is_some();
    if engine.mode().is_vertical() && has_top_matter && engine.page.total() < engine.dimen(param::TOP_SKIP) {
        engine.append_box(BoxNode::default());
    }
    new_page(engine);
    if engine.mode().is_vertical() {
        sections::write_entry(engine);
        engine.append_box(empty_vbox());
        engine.penalty(CLEARING_PENALTY);
    }
}

pub fn clear_double_page(engine: &mut Engine) {
    engine.call("clearpage");
    if engine.flag(flag::TWO_SIDE) && counters::value(engine, "page") % 2 == 0 {
        for _ in 0..if engine.flag(flag::TWO_COLUMN) { 2 } else { 1 } {
            engine.append_box(BoxNode::default());
            new_page(engine);
        }
    }
}

pub fn set_columns(engine: &mut Engine, has_two: bool) {
    engine.call("clearpage");
    engine.global().set_flag(flag::TWO_COLUMN, has_two);
    engine.set_int(reg::COLUMN_COUNT, if has_two { 2 } else { 1 });
    fit_column_width(engine);
}

/// The optional argument of `\twocolumn`.
pub fn put_above_columns(engine: &mut Engine, matter: &[Token]) {
    let separation = engine.length(reg::DOUBLE_TEXT_FLOAT_SEP);
    let mut content = engine.vbox(Size::NATURAL, |engine| {
        engine.pass_length(param::HSIZE, engine.length(reg::TEXT_WIDTH));
        engine.call("@parboxrestore");
        engine.set_int(reg::COLUMN_COUNT, 1);
        engine.run(matter);
        engine.vskip(-separation.glue);
    });
    content.height = content.height.min(engine.dimen(reg::TEXT_HEIGHT));
    let height = engine.dimen(reg::COLUMN_HEIGHT) - content.height - separation.width();
    engine.state::<Output>().top_matter = Some(content);
    if height >= engine.dimen(param::BASELINE_SKIP).scale(5, 2) {
        return set_column_height(engine, height);
    }
    engine.global().pass_length(reg::COLUMN_HEIGHT, height.into());
    for _ in 0..2 {
        engine.append_box(empty_vbox());
        engine.penalty(-INFINITE_PENALTY);
    }
}

/// The starred form, which also squeezes the page, is told by its box having a width.
fn enlarge_page(engine: &mut Engine) {
    let (squeezes, amount) = (engine.star(), engine.argument());
    let amount = engine.evaluate_length(&amount, true).glue;
    unnoticed(engine, &|engine| {
        engine.append_insert(ENLARGEMENT, &|engine| {
            engine.list.nodes.extend(squeezes.then(|| BoxNode { width: Scaled::POINT, ..BoxNode::default() }.into()));
            engine.append(Node::glue(-amount));
        })
    });
}
