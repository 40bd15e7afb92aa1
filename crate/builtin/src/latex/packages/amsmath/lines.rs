//! What displays of several lines share: reading the lines, and stacking them with their tags.

use super::blocks::{CellStyle, spread_lines};
use super::line::Line;
use super::{approximate, tags};
use crate::latex::alignment::{Rows, Stop};
use crate::latex::math::displays::{close_display, ignore_spaces_after_end, open_display};
use crate::latex::math::fonts::{SYMBOLS, font_parameter};
use crate::latex::reg;
use crate::tex::math::{Ending, end_with_rows};
use crate::tex::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node, Penalty};
use crate::tex::pack::Size;
use crate::tex::{Engine, Length, Mode, ParShape, Role, param};
use crate::trace::Traced;
use crate::units::Scaled;

/// The kind of display whose cell is being read.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Context {
    #[default]
    Other,
    Gather,
    Align,
}

/// What `\displaybreak` and `\raisetag` have asked for the current line.
#[derive(Clone, Default)]
struct Requests {
    penalty: Option<Penalty>,
    raise: Traced,
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("allowdisplaybreaks", |e| {
            let penalty = [10_000, 9999, 6999, 2999, 0][level_argument(e)];
            e.set_int(reg::INTER_DISPLAY_LINE_PENALTY, penalty);
        }),
        ("displaybreak", |e| {
            let reward = [0, 51, 151, 301, INFINITE_PENALTY][level_argument(e)];
            e.state::<Requests>().penalty = Some(e.penalty_from("displaybreak", -reward));
        }),
        ("raisetag", |e| e.state::<Requests>().raise = e.dimen_argument().into()),
        ("ll@intertext", |e| text_between(e, [param::BELOW_DISPLAY_SKIP, param::ABOVE_DISPLAY_SKIP], None)),
    ]);
    engine.command_as("intertext", Role::Expandable, |e| push_between(e, r"\ll@intertext"));
}

fn level_argument(engine: &mut Engine) -> usize {
    engine.optional_argument().map_or(4, |level| engine.evaluate_int(&level).clamp(0, 4) as usize)
}

pub fn take_penalty(engine: &mut Engine) -> Option<Penalty> {
    engine.state::<Requests>().penalty.take()
}

pub fn is_in_display(engine: &Engine) -> bool {
    engine.nest.iter().chain([&engine.list]).any(|list| list.mode == Mode::DisplayMath)
}

/// Ends any row, and gives the next argument to `command` between the rows.
pub fn push_between(engine: &mut Engine, command: &str) {
    let (command, text) = (engine.tex(command), engine.argument());
    let tokens = engine.fill(r"\crcr\noalign{#1{#2}}", &[&command, &text]);
    engine.push_tokens(&tokens);
}

/// `\intertext`. With `extra`, mathtools's: that much is added on both sides, and `\jot` is taken away.
pub fn text_between(engine: &mut Engine, [above, below]: [Length; 2], extra: Option<Traced>) {
    let text = engine.argument();
    let space = |engine: &mut Engine, penalty, skip| {
        engine.traced_penalty(engine.penalty_of(penalty));
        engine.vskip(engine.length(skip));
        if let Some(extra) = extra {
            take_back_jot(engine);
            engine.vskip(extra);
        }
    };
    space(engine, param::POST_DISPLAY_PENALTY, above);
    let paragraph = engine.vbox(Size::NATURAL, |engine| {
        restore_line_spacing(engine);
        let (margin, width) = (engine.dimen(reg::TOTAL_LEFT_MARGIN), engine.dimen(reg::LINE_WIDTH));
        if width != engine.dimen(reg::COLUMN_WIDTH) || extra.is_some() && !margin.is_zero() {
            engine.set_local(ParShape(vec![(margin, width)]));
        }
        engine.run_filled(r"\noindent\ignorespaces#1\par", &[&text]);
    });
    engine.append_box(paragraph);
    space(engine, param::PRE_DISPLAY_PENALTY, below);
}

pub fn restore_line_spacing(engine: &mut Engine) {
    for (register, normal) in [
        (param::LINE_SKIP, reg::NORMAL_LINE_SKIP),
        (param::BASELINE_SKIP, reg::NORMAL_BASELINE_SKIP),
        (param::LINE_SKIP_LIMIT, reg::NORMAL_LINE_SKIP_LIMIT),
    ] {
        engine.pass_length(register, engine.length(normal));
    }
}

/// So that only lines within the display are further apart.
pub fn take_back_jot(engine: &mut Engine) {
    let amount = engine.dimen(reg::NORMAL_LINE_SKIP_LIMIT) - engine.dimen(param::LINE_SKIP_LIMIT);
    let space = engine.space("jot", amount);
    engine.append(Node::glue(space));
}

/// The least room between a formula and its tag.
pub fn tag_separation(engine: &mut Engine) -> Scaled {
    font_parameter(engine, SYMBOLS, 0, 6) / 2
}

/// Sets a whole display from the lines that `arrange` reads and places.
pub fn display(engine: &mut Engine, context: Context, arrange: &dyn Fn(&mut Engine) -> Vec<Line>) {
    let was_math = engine.mode().is_math();
    let is_display = if was_math && *engine.local::<Context>() == Context::Gather {
        approximate(engine, "An alignment inside gather");
        false
    } else {
        open_display(engine)
    };
    engine.set_local(context);
    spread_lines(engine);
    if !was_math {
        tags::begin_display(engine);
    }
    let lines = std::cell::Cell::new(arrange(engine));
    if is_display {
        end_with_rows(engine, &|engine| {
            take_back_jot(engine);
            append_lines(engine, lines.take(), BoxRole::Display(0));
        });
    } else {
        let content = engine.vbox(Size::NATURAL, |engine| append_lines(engine, lines.take(), BoxRole::Plain));
        engine.append_box(content);
        if !was_math {
            close_display(engine, Ending::Plain);
        }
    }
    ignore_spaces_after_end(engine);
}

/// `numbering` says whether every line starts out numbered; without it, lines take no tags.
pub fn read(
    engine: &mut Engine,
    numbering: Option<bool>,
    most: usize,
    style: &dyn Fn(usize) -> CellStyle,
) -> Vec<Line> {
    let (rows, mut lines) = (Rows::begin(engine, false), Vec::new());
    loop {
        let mut line = Line::default();
        *engine.state() = Requests::default();
        rows.read_between(engine, &mut line.before);
        numbering.into_iter().for_each(|is_numbered| tags::set_numbered(engine, is_numbered));
        let stop = rows.read_cells(engine, most, &mut |engine, column| {
            let (content, stop) =
                CellStyle { has_strut: false, fills: [false; 2], ..style(column) }.read(engine, &rows);
            line.cells.push((Scaled::ZERO, content));
            stop
        });
        let end = rows.read_end(engine, stop);
        line.tag = numbering.and_then(|_| tags::take(engine, true));
        line.ends_proof = tags::take_end_of_proof(engine);
        line.raise = engine.state::<Requests>().raise;
        let penalty = take_penalty(engine).unwrap_or_else(|| engine.penalty_of(reg::INTER_DISPLAY_LINE_PENALTY));
        let penalty = if end.is_starred { Node::penalty(INFINITE_PENALTY) } else { Node::Penalty(penalty) };
        line.after = vec![penalty, Node::glue(end.space.unwrap_or_default())];
        lines.push(line);
        if stop == Stop::End {
            return lines;
        }
    }
}

pub fn append_lines(engine: &mut Engine, lines: Vec<Line>, role: BoxRole) {
    for mut line in lines {
        line.before.drain(..).for_each(|part| part.append_between(engine));
        let after = std::mem::take(&mut line.after);
        let row = engine.hbox(Size::NATURAL, |engine| line.append_row(engine));
        engine.append_to_vlist(BoxNode { role, ..row });
        after.into_iter().for_each(|node| engine.append(node));
    }
}
