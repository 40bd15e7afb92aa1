//! Matrices and cases.

use super::blocks::{CellStyle, append_block, read_grid, set_line_spacing};
use super::scaled_point;
use crate::latex::alignment::array::{Style, append_array};
use crate::latex::alignment::environment;
use crate::latex::kernel::counters;
use crate::latex::math::boxes::{append_empty, append_leaders, formula_box, in_math};
use crate::latex::math::fonts::{LARGE_SYMBOLS, SYMBOLS, font_parameter};
use crate::latex::math::spaces::{Width, append_space};
use crate::latex::reg;
use crate::tex::math::noad::{Class, Delimiter, Fence, Level};
use crate::tex::math::{Fill, Noad, append_fence, math_commands};
use crate::tex::node::LeaderKind;
use crate::tex::pack::Size;
use crate::tex::{Engine, Role};
use crate::units::Scaled;

/// The prefix of each kind of matrix, and its delimiter codes.
pub const FENCES: [(&str, [u32; 2]); 5] = [
    ("p", [0x028300, 0x029301]),
    ("b", [0x05B302, 0x05D303]),
    ("B", [LEFT_BRACE, RIGHT_BRACE]),
    ("v", [0x26A30C; 2]),
    ("V", [0x26B30D; 2]),
];
pub const LEFT_BRACE: u32 = 0x266308;
pub const RIGHT_BRACE: u32 = 0x267309;

const STYLE: Style = Style { is_math: true, skips_spaces: false, size: Size::NATURAL };

pub fn install(engine: &mut Engine) {
    counters::define(engine, "MaxMatrixCols", None);
    counters::set(engine, "MaxMatrixCols", 10);
    environment(engine, "matrix", Box::new(|e| in_math(e, &|e| append_matrix(e, "c"))));
    for (prefix, fences) in FENCES {
        environment(
            engine,
            &format!("{prefix}matrix"),
            Box::new(move |e| fenced(e, fences, &|e| append_matrix(e, "c"))),
        );
    }
    environment(engine, "cases", Box::new(|e| fenced(e, [LEFT_BRACE, 0], &cases)));
    environment(engine, "smallmatrix", Box::new(|e| in_math(e, &append_small_matrix)));
    environment(
        engine,
        "subarray",
        Box::new(|e| {
            let is_centered = e.text_argument() == "c";
            in_math(e, &|e| append_subarray(e, is_centered));
        }),
    );
    math_commands(
        engine,
        &[("substack", |e| {
            let rows = [e.argument(), vec![e.token("endsubarray")]].concat();
            e.reading(&rows, |e| append_subarray(e, true));
        })],
    );
    engine.command_as("hdotsfor", Role::Expandable, |e| {
        let (spacing, count) = (e.optional_argument().unwrap_or_else(|| e.tex("1").to_vec()), e.argument());
        let cell = e.fill(r"\multicolumn{#1}c{\ll@dotted@line{#2pt}}", &[&count, &spacing]);
        e.push_tokens(&cell);
    });
    math_commands(engine, &[("ll@dotted@line", dotted_line)]);
}

/// `\left`…`\right`.
pub fn fenced(engine: &mut Engine, codes: [u32; 2], fill: Fill) {
    let [left, right] = codes.map(|code| Delimiter::from_code(code, engine.input.here));
    in_math(engine, &|engine| {
        append_fence(engine, Fence::Left, left);
        fill(engine);
        append_fence(engine, Fence::Right, right);
    });
}

pub fn append_matrix(engine: &mut Engine, column: &str) {
    let (column, trim) = (engine.tex(column), -engine.dimen(reg::ARRAY_COL_SEP));
    let specification = engine.fill(r"*\c@MaxMatrixCols{#1}", &[&column]);
    engine.hskip(trim);
    append_array(engine, None, &specification, STYLE);
    engine.hskip(trim);
}

fn cases(engine: &mut Engine) {
    engine.define("arraystretch", "1.2");
    let specification = engine.tex(r"@{}l@{\quad}l@{}");
    append_array(engine, None, &specification, STYLE);
}

const SMALL: CellStyle = CellStyle { level: Some(Level::Script), fills: [true; 2], ..CellStyle::PLAIN };

pub fn append_small_matrix(engine: &mut Engine) {
    append_empty(engine, Class::Ord);
    append_space(engine, Width::Thin, false);
    append_block(engine, None, &|engine| {
        let point = scaled_point(engine);
        set_line_spacing(engine, point * 6, point.scale(3, 2));
        let gap = engine.hbox(Size::NATURAL, |engine| append_space(engine, Width::Thick, false)).width;
        read_grid(engine, usize::MAX, &|column| CellStyle {
            indent: if column > 0 { gap } else { Scaled::ZERO },
            ..SMALL
        })
    });
    append_space(engine, Width::Thin, false);
}

/// Its rows are as far apart as those of a fraction without a bar.
fn append_subarray(engine: &mut Engine, is_centered: bool) {
    append_block(engine, None, &|engine| {
        let distance = font_parameter(engine, SYMBOLS, 1, 10) + font_parameter(engine, SYMBOLS, 1, 12);
        let clearance = font_parameter(engine, LARGE_SYMBOLS, 1, 8) * 3;
        set_line_spacing(engine, distance, clearance);
        read_grid(engine, 1, &|_| CellStyle { fills: [is_centered, true], ..SMALL })
    });
}

fn dotted_line(engine: &mut Engine) {
    let margin = Scaled::centi_pt(150).times(engine.dimen_argument());
    let kern = |engine: &mut Engine, width| engine.append(Noad::MuKern(width).into());
    let dot = formula_box(engine, None, &|engine| {
        kern(engine, margin);
        engine.add_char(b'.');
        kern(engine, margin);
    });
    kern(engine, -margin);
    append_leaders(engine, LeaderKind::Expanded, dot.into());
    kern(engine, -margin);
}
