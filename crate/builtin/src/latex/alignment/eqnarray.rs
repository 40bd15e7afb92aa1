//! `eqnarray`.

use super::{Cell, Part, Rows, Stop, Table, environment};
use crate::latex::math::boxes::{append_empty, bare_formula, drop_surround};
use crate::latex::math::displays::{close_display, ignore_spaces_after_end, is_flush_left, open_display};
use crate::latex::{flag, reg};
use crate::tex::math::noad::{Class, Level};
use crate::tex::math::{Ending, append_group, end_with_rows};
use crate::tex::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node};
use crate::tex::pack::Size;
use crate::tex::{Engine, Mode, param};
use crate::units::{Glue, Scaled};

/// It yields to any `\hfil`.
const CENTERING: Glue = Glue::new(Scaled::ZERO, Scaled::pt(1000), Scaled::ZERO);

pub fn install(engine: &mut Engine) {
    engine.new_flag(flag::NUMBERED_EQUATION, false);
    engine.command("nonumber", |e| e.global().set_flag(flag::NUMBERED_EQUATION, false));
    engine.define("lefteqn", r"\rlap{$\displaystyle#1$}");
    environment(engine, "eqnarray", Box::new(|e| eqnarray(e, true)));
    environment(engine, "eqnarray*", Box::new(|e| eqnarray(e, false)));
}

fn eqnarray(engine: &mut Engine, is_numbered: bool) {
    let is_flush_left = is_flush_left(engine);
    if is_flush_left {
        space_like_a_list(engine);
    }
    engine.run_tex(r"\stepcounter{equation}\def\@currentlabel{\p@equation\theequation}");
    drop_surround(engine);
    let was_math = engine.mode().is_math();
    let is_display = open_display(engine);
    let mut table = read_table(engine, is_numbered);
    engine.run_tex(r"\addtocounter{equation}{-1}");
    let margin = if is_flush_left { engine.length(reg::MATH_INDENT).glue } else { CENTERING };
    table.skips = vec![margin, Glue::ZERO, Glue::ZERO, CENTERING, Glue::ZERO];
    table.size =
        Size::Exactly(if is_flush_left { engine.dimen(reg::LINE_WIDTH) } else { engine.dimen(param::DISPLAY_WIDTH) });
    let table = std::cell::Cell::new(table);
    if is_display && engine.mode() == Mode::DisplayMath {
        end_with_rows(engine, &|e| table.take().append(e, BoxRole::Display(0)));
    } else {
        let rows = engine.vbox(Size::NATURAL, |e| table.take().append(e, BoxRole::Plain));
        engine.append_box(rows);
        if !was_math {
            close_display(engine, Ending::Plain);
        }
    }
    ignore_spaces_after_end(engine);
}

fn space_like_a_list(engine: &mut Engine) {
    let mut space = engine.length(reg::TOP_SEP);
    if engine.mode().is_vertical() {
        space = engine.causes.add(space, engine.length(reg::PAR_TOP_SEP));
    }
    space = engine.causes.add(space, engine.length(param::PAR_SKIP));
    engine.pass_length(param::ABOVE_DISPLAY_SKIP, space);
    engine.pass_length(param::BELOW_DISPLAY_SKIP, space);
}

fn read_table(engine: &mut Engine, is_numbered: bool) -> Table {
    let rows = Rows::begin(engine, true);
    let mut table = Table::default();
    loop {
        rows.read_between(engine, &mut table.parts);
        engine.global().set_flag(flag::NUMBERED_EQUATION, is_numbered);
        let mut cells = Vec::new();
        let stop = rows.read_cells(engine, 3, &mut |engine, column| {
            let (content, stop) = read_cell(engine, &rows, column);
            cells.push(Cell::new(content));
            stop
        });
        let end = rows.read_end(engine, stop);
        while cells.len() < 3 {
            cells.push(Cell::new(engine.reading(&[], |engine| read_cell(engine, &rows, cells.len()).0)));
        }
        cells.push(Cell::new(engine.hbox(Size::Exactly(Scaled::ZERO), append_number)));
        table.parts.push(Part::Row(cells));
        if stop == Stop::End {
            return table;
        }
        let penalty = if end.is_starred {
            Node::penalty(INFINITE_PENALTY)
        } else {
            Node::Penalty(engine.penalty_of(reg::INTER_DISPLAY_LINE_PENALTY))
        };
        let spaces = [Some(engine.length(reg::JOT)), end.space].into_iter().flatten().map(Node::glue);
        table.parts.extend([penalty].into_iter().chain(spaces).map(Part::Node));
    }
}

fn append_number(engine: &mut Engine) {
    engine.hskip(Glue::SS);
    if engine.flag(flag::NUMBERED_EQUATION) {
        engine.run_tex(r"\@eqnnum\stepcounter{equation}");
    }
}

fn read_cell(engine: &mut Engine, rows: &Rows, column: usize) -> (BoxNode, Stop) {
    let stop = std::cell::Cell::new(Stop::End);
    let content = engine.hbox(Size::NATURAL, |engine| {
        engine.hskip(if column == 0 { CENTERING } else { (engine.dimen(reg::ARRAY_COL_SEP) * 2).into() });
        if column == 1 {
            engine.hskip(Glue::FIL);
        }
        let level = (column != 1).then_some(Level::Display);
        let run = |engine: &mut Engine| {
            stop.set(rows.run_cell(engine));
            // Here `\\` leaves an empty atom, which is spaced as any other.
            if stop.get() == Stop::Row && engine.mode().is_math() {
                append_empty(engine, Class::Ord);
            }
        };
        bare_formula(engine, level, &|engine| append_group(engine, &run));
        if column != 0 {
            engine.hskip(Glue::FIL);
        }
    });
    (content, stop.get())
}
