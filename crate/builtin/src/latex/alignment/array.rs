//! `array` and `tabular`.

use super::columns::{self, Column, Edge, Kind};
use super::{Cell, Part, Rows, Stop, Table, environment};
use crate::latex::kernel::paragraphs;
use crate::latex::math::boxes::{append_on_text_axis, bare_formula, in_math};
use crate::latex::{fonts, reg};
use crate::tex::node::{BoxNode, BoxRole, Node, Rule};
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{BoxKind, Engine, param};
use crate::trace::Traced;
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy)]
pub struct Style {
    pub is_math: bool,
    /// Whether spaces may stand between `\\` and its arguments.
    pub skips_spaces: bool,
    pub size: Size,
}

/// What stays the same for all cells of a table.
struct Reader {
    is_math: bool,
    rows: Rows,
    /// The least height and depth of a row.
    strut: (Scaled, Scaled),
}

pub fn install(engine: &mut Engine) {
    engine.define_all(&[("arraystretch", "1"), ("vline", r"\vrule width\arrayrulewidth")]);
    environment(engine, "array", Box::new(|e| begin(e, true, Size::NATURAL)));
    environment(engine, "tabular", Box::new(|e| begin(e, false, Size::NATURAL)));
    environment(
        engine,
        "tabular*",
        Box::new(|e| {
            let width = e.dimen_argument();
            begin(e, false, Size::Exactly(width));
        }),
    );
}

fn begin(engine: &mut Engine, is_math: bool, size: Size) {
    let (position, specification) = (engine.optional_text_argument(), engine.argument());
    let style = Style { is_math, skips_spaces: true, size };
    let append = |engine: &mut Engine| append_array(engine, position.as_deref(), &specification, style);
    if is_math {
        return in_math(engine, &append);
    }
    engine.leave_vmode();
    let content = engine.hbox(Size::NATURAL, append);
    engine.append_box(content);
}

/// Adds a vertical box that `fill` makes, with its top (`t`) or bottom (`b`) row on the baseline, or else by `center`.
pub fn append_positioned(
    engine: &mut Engine,
    position: Option<&str>,
    center: fn(&mut Engine, BoxNode),
    fill: &dyn Fn(&mut Engine),
) {
    let position = position.map(str::trim);
    let content =
        engine.make_box(if position == Some("t") { BoxKind::Top } else { BoxKind::Vertical }, Size::NATURAL, fill);
    if matches!(position, Some("t" | "b")) { engine.append_box(content) } else { center(engine, content) }
}

/// The height and depth of `\strut`.
pub fn strut_size(engine: &mut Engine) -> (Scaled, Scaled) {
    let register = fonts::strut_box(engine);
    engine.peek_box(register).map_or(Default::default(), |strut| (strut.height, strut.depth))
}

pub fn append_array(engine: &mut Engine, position: Option<&str>, specification: &[Token], style: Style) {
    append_positioned(engine, position, append_on_text_axis, &|engine| {
        let (height, depth) = strut_size(engine);
        let factor = engine.tex(r"\arraystretch pt");
        let factor = engine.evaluate_dimen(&factor);
        let rows = Rows::begin(engine, style.skips_spaces);
        let reader = Reader { is_math: style.is_math, rows, strut: (height.times(factor), depth.times(factor)) };
        let columns = columns::parse(engine, specification);
        engine.alias("par", "@@par");
        engine.pass_length(param::LINE_SKIP, Traced::ZERO);
        engine.pass_length(param::BASELINE_SKIP, Traced::ZERO);
        let skips = [Glue::ZERO].into_iter().chain(columns.iter().map(|column| column.extra)).collect();
        let mut table = Table { parts: Vec::new(), skips, size: style.size };
        while !reader.rows.read_between(engine, &mut table.parts) && reader.read_row(engine, &columns, &mut table.parts)
        {
        }
        table.append(engine, BoxRole::Plain);
    });
}

impl Reader {
    /// Returns whether the table goes on.
    fn read_row(&self, engine: &mut Engine, columns: &[Column], parts: &mut Vec<Part>) -> bool {
        let (mut cells, mut next, mut stop) = (Vec::new(), 0, Stop::Tab);
        while stop == Stop::Tab && next < columns.len() {
            let mut spanned = 1;
            let content = engine.hbox(Size::NATURAL, |engine| {
                engine.append(Node::rule(Scaled::ZERO, self.strut.0, self.strut.1));
                if Rows::take_multicolumn(engine) {
                    spanned = self.read_multicolumn(engine, columns.len() - next);
                    stop = self.rows.run_cell(engine);
                } else {
                    stop = self.read_cell(engine, &columns[next]);
                }
            });
            cells.push(Cell { content, columns: spanned });
            next += spanned;
        }
        if stop == Stop::Tab {
            stop = Rows::report_extra_tab(engine);
        }
        let space = self.rows.read_end(engine, stop).space;
        if let Some((space, last)) = space.filter(|space| space.width() > Scaled::ZERO).zip(cells.last_mut()) {
            last.content.depth = last.content.depth.max(space.width() + self.strut.1);
        }
        parts.push(Part::Row(cells));
        parts.extend(space.filter(|space| space.width() <= Scaled::ZERO).map(|space| Part::Node(Node::glue(space))));
        stop != Stop::End
    }

    /// Returns how many columns it spans.
    fn read_multicolumn(&self, engine: &mut Engine, available: usize) -> usize {
        let count = usize::try_from(engine.int_argument()).unwrap_or(0).max(1);
        if count > available {
            Rows::report_extra_tab(engine);
        }
        let [specification, content] = engine.arguments();
        let columns = columns::parse(engine, &specification);
        engine.reading(&content, |engine| self.read_cell(engine, &columns[0]));
        engine.append_box(BoxNode::default());
        engine.ignore_spaces();
        count.min(available)
    }

    fn read_cell(&self, engine: &mut Engine, column: &Column) -> Stop {
        let stop = std::cell::Cell::new(Stop::End);
        let run = |engine: &mut Engine| {
            engine.ignore_spaces();
            stop.set(self.rows.run_cell(engine));
            engine.unskip();
        };
        self.append_edges(engine, &column.before);
        if matches!(column.kind, Kind::Center | Kind::Right) {
            engine.hskip(Glue::FIL);
        }
        match &column.kind {
            Kind::Paragraph(width) => self.append_paragraph(engine, width, &run),
            _ if self.is_math => bare_formula(engine, None, &|engine| stop.set(self.rows.run_cell(engine))),
            _ => engine.group(|engine| {
                // It gives `\unskip` something to remove from an empty cell.
                engine.hskip(Scaled(1));
                run(engine);
            }),
        }
        if !matches!(column.kind, Kind::Right) {
            engine.hskip(Glue::FIL);
        }
        self.append_edges(engine, &column.after);
        stop.get()
    }

    fn append_paragraph(&self, engine: &mut Engine, width: &[Token], run: &dyn Fn(&mut Engine)) {
        let content = engine.make_box(BoxKind::Top, Size::NATURAL, |engine| {
            let width = engine.evaluate_dimen(width);
            engine.set_length(param::HSIZE, width);
            engine.call("@arrayparboxrestore");
            run(engine);
            paragraphs::put_final_strut(engine, self.strut.1);
            engine.par();
        });
        engine.append_box(content);
    }

    fn append_edges(&self, engine: &mut Engine, edges: &[Edge]) {
        let thickness = engine.dimen(reg::ARRAY_RULE_WIDTH);
        for edge in edges {
            match edge {
                Edge::Padding => {
                    engine.hskip(engine.length(if self.is_math { reg::ARRAY_COL_SEP } else { reg::TAB_COL_SEP }))
                }
                Edge::BetweenRules => engine.hskip(engine.length(reg::DOUBLE_RULE_SEP)),
                Edge::HalfRule => engine.hskip(thickness / 2),
                Edge::Rule => {
                    engine.hskip(-thickness / 2);
                    engine.append_rule(Node::Rule(Rule { width: Some(thickness), ..Rule::default() }));
                    engine.hskip(-thickness / 2);
                }
                Edge::Text(text) if self.is_math => bare_formula(engine, None, &|engine| engine.run(text)),
                Edge::Text(text) => engine.run(text),
            }
        }
    }
}
