//! Alignments that are part of a formula: `aligned`, `gathered` and `split`.

use super::equation::HasSplit;
use super::{Options, lines};
use crate::latex::alignment::array::{append_positioned, strut_size};
use crate::latex::alignment::{Cell, Part, Rows, Stop, Table, environment};
use crate::latex::math::boxes::{append_centered, append_empty, bare_formula, in_math, pad, vertical};
use crate::latex::math::displays::open_up;
use crate::latex::math::spaces::{Width, append_space};
use crate::latex::reg;
use crate::tex::math::noad::{Class, Level};
use crate::tex::math::{Noad, append_group};
use crate::tex::node::{BoxNode, BoxRole, Node};
use crate::tex::pack::Size;
use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, Mode, param};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy)]
pub struct CellStyle {
    pub level: Option<Level>,
    pub is_text: bool,
    /// Whether the formula is in braces, so that its spaces keep their natural width.
    pub is_braced: bool,
    /// Whether the formula goes on from an earlier one, so that a relation at its start has space on both sides.
    pub continues: bool,
    pub has_strut: bool,
    pub indent: Scaled,
    /// `\hfil` before and after it.
    pub fills: [bool; 2],
}

impl CellStyle {
    pub const PLAIN: Self = Self {
        level: None,
        is_text: false,
        is_braced: false,
        continues: false,
        has_strut: false,
        indent: Scaled::ZERO,
        fills: [false; 2],
    };
    pub const DISPLAYED: Self = Self { level: Some(Level::Display), ..Self::PLAIN };

    /// Columns come in pairs that meet at the `&`.
    pub fn paired(column: usize) -> Self {
        let is_second = column % 2 == 1;
        Self {
            is_braced: true,
            continues: is_second,
            fills: [!is_second, is_second],
            has_strut: true,
            ..Self::DISPLAYED
        }
    }

    pub fn read(self, engine: &mut Engine, rows: &Rows) -> (BoxNode, Stop) {
        let stop = std::cell::Cell::new(Stop::End);
        let run = |engine: &mut Engine| {
            if self.continues {
                append_empty(engine, Class::Ord);
            }
            stop.set(rows.run_cell(engine));
        };
        let content = engine.hbox(Size::NATURAL, |engine| {
            engine.kern(self.indent);
            if self.has_strut {
                append_strut(engine);
            }
            match (self.is_text, self.is_braced) {
                (true, _) => run(engine),
                (_, true) => bare_formula(engine, self.level, &|engine| append_group(engine, &run)),
                _ => bare_formula(engine, self.level, &run),
            }
        });
        (pad(content, self.fills[0], self.fills[1]), stop.get())
    }
}

/// Whether lines have been moved `\jot` further apart.
#[derive(Default)]
struct Spread(bool);

/// The box of a `split`, on its way to the next cell of an `align`.
#[derive(Clone, Default)]
struct PendingSplit(BoxNode);

pub fn install(engine: &mut Engine) {
    engine.define("minalignsep", "10pt");
    environment(engine, "aligned", Box::new(|e| with_position(e, &|e, position| append_aligned(e, position, None))));
    environment(
        engine,
        "alignedat",
        Box::new(|e| {
            with_position(e, &|e, position| {
                let pairs = e.int_argument();
                append_aligned(e, position, Some(pairs.max(1) as usize));
            })
        }),
    );
    define_gathered(engine, "gathered", [true, true]);
    environment(engine, "split", Box::new(|e| in_math(e, &split)));
    engine.command("ll@split", |e| {
        let content = std::mem::take(&mut e.state::<PendingSplit>().0);
        append_centered(e, content);
    });
}

pub fn append_strut(engine: &mut Engine) {
    let (height, depth) = strut_size(engine);
    let least = engine.dimen(reg::NORMAL_LINE_SKIP_LIMIT);
    engine.append(Node::rule(Scaled::ZERO, height - least - least / 2, depth + least / 2));
}

pub fn spread_lines(engine: &mut Engine) {
    if !engine.local::<Spread>().0 {
        open_up(engine, engine.length(reg::JOT));
        engine.set_local(Spread(true));
    }
}

pub fn set_line_spacing(engine: &mut Engine, distance: Scaled, clearance: Scaled) {
    engine.set_length(param::BASELINE_SKIP, distance);
    engine.set_length(param::LINE_SKIP, clearance);
    engine.set_length(param::LINE_SKIP_LIMIT, clearance);
}

pub fn append_block(engine: &mut Engine, position: Option<&str>, read: &dyn Fn(&mut Engine) -> Table) {
    append_positioned(engine, position, append_centered, &|engine| read(engine).append(engine, BoxRole::Plain));
}

/// Reads rows of at most `most` cells. A row that `\\` ends is followed by glue, and the last need not be.
pub fn read_grid(engine: &mut Engine, most: usize, style: &dyn Fn(usize) -> CellStyle) -> Table {
    read_rows(engine, most, style, false)
}

/// With `has_last_row`, even nothing after the last `\\` is a row.
fn read_rows(engine: &mut Engine, most: usize, style: &dyn Fn(usize) -> CellStyle, has_last_row: bool) -> Table {
    let rows = Rows::begin(engine, false);
    let mut table = Table::default();
    while !rows.read_between(engine, &mut table.parts) || has_last_row {
        let mut cells = Vec::new();
        let stop = rows.read_cells(engine, most, &mut |engine, column| {
            let (content, stop) = style(column).read(engine, &rows);
            cells.push(Cell::new(content));
            stop
        });
        table.parts.push(Part::Row(cells));
        if stop == Stop::End {
            break;
        }
        table.parts.push(Part::Node(Node::glue(rows.read_end(engine, stop).space.unwrap_or_default())));
    }
    table
}

/// Reads `[t]`, `[b]` or `[c]`. Anything else in brackets is the start of the first row.
fn with_position(engine: &mut Engine, append: &dyn Fn(&mut Engine, Option<&str>)) {
    let given = engine.optional_argument();
    let position =
        given.as_ref().map(|tokens| engine.show(tokens)).filter(|text| matches!(&**text, "t" | "b" | "c" | ""));
    if let (Some(tokens), None) = (given, &position) {
        engine.push_tokens(&[&[Token::other('[')], &tokens[..], &[Token::other(']')]].concat());
    }
    in_math(engine, &|engine| append(engine, position.as_deref()));
}

/// A block has a thin space before it only where the document tries to take one away.
fn begin_block(engine: &mut Engine) {
    let last_space = match engine.last_node() {
        Some(Node::Noad(noad)) => match **noad {
            Noad::MuGlue(Glue { width, .. }) | Noad::MuKern(width) => width,
            _ => Scaled::ZERO,
        },
        Some(Node::Kern(kern)) => kern.width,
        _ => engine.last_skip().width(),
    };
    append_empty(engine, Class::Ord);
    if last_space < Scaled::ZERO {
        append_space(engine, Width::Thin, false);
    }
}

pub fn least_separation(engine: &mut Engine) -> Scaled {
    let name = engine.token("minalignsep");
    engine.evaluate_dimen(&[name])
}

pub fn append_aligned(engine: &mut Engine, position: Option<&str>, pairs: Option<usize>) {
    begin_block(engine);
    append_block(engine, position, &|engine| {
        spread_lines(engine);
        let mut table =
            read_rows(engine, pairs.map_or(usize::MAX, |pairs| pairs.saturating_mul(2)), &CellStyle::paired, true);
        if pairs.is_none() {
            separate_pairs(&mut table, least_separation(engine));
        }
        table
    });
}

/// Puts `gap` after every pair of columns. A row that ends with a pair takes the gap back with a cell of negative width.
fn separate_pairs(table: &mut Table, gap: Scaled) {
    let mut widest = 0;
    for part in &mut table.parts {
        let Part::Row(cells) = part else { continue };
        if cells.len() % 2 == 0 {
            cells.push(Cell::new(BoxNode { width: -gap, ..BoxNode::default() }));
        }
        widest = widest.max(cells.len());
    }
    table.skips = (0..=widest).map(|index| if index > 0 && index % 2 == 0 { gap.into() } else { Glue::ZERO }).collect();
}

pub fn define_gathered(engine: &mut Engine, name: &str, fills: [bool; 2]) {
    let append = move |engine: &mut Engine, position: Option<&str>| {
        begin_block(engine);
        append_block(engine, position, &|engine| {
            spread_lines(engine);
            read_rows(engine, 1, &|_| CellStyle { has_strut: true, fills, ..CellStyle::DISPLAYED }, true)
        });
    };
    environment(engine, name, Box::new(move |engine| with_position(engine, &append)));
}

fn split(engine: &mut Engine) {
    let context = *engine.local::<lines::Context>();
    if !lines::is_in_display(engine) {
        engine.error("\\begin{split} won't work here", "Put it inside equation or align, or use aligned.");
    }
    let is_whole_display = engine.mode() == Mode::DisplayMath && !engine.state::<Options>().is_flush_left;
    if !is_whole_display && context == lines::Context::Other {
        return append_aligned(engine, None, None);
    }
    let mut first_width = Scaled::ZERO;
    let content = engine.vbox(Size::NATURAL, |engine| {
        spread_lines(engine);
        let table = read_grid(engine, 2, &CellStyle::paired);
        first_width = table.measure().0.first().copied().unwrap_or_default();
        table.append(engine, BoxRole::Plain);
    });
    if context != lines::Context::Align {
        engine.state::<HasSplit>().0 |= is_whole_display;
        return append_centered(engine, content);
    }
    // Its two columns line up with those of the `align`: it hangs out of the second cell into the first.
    engine.append_box(BoxNode { width: first_width, ..BoxNode::default() });
    engine.state::<PendingSplit>().0 = vertical(vec![BoxNode { shift: -first_width, ..content }.into()]);
    let second_half = engine.token("ll@split");
    [Token::char('&', Catcode::AlignmentTab), second_half].into_iter().for_each(|token| engine.after_group(token));
}
