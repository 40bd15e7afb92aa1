//! The paper, and the text area that a class puts on it.

use super::sizes::set_from_code;
use super::values;
use crate::latex::kernel::footnotes::{MINIPAGE_NOTES, PAGE_NOTES};
use crate::latex::kernel::lengths::whole_points;
use crate::latex::kernel::options::class_has;
use crate::latex::{flag, reg};
use crate::tex::{Engine, param};
use crate::units::{Glue, Scaled, Unit};

/// Width and height in hundredths of the unit. Of several, the last in this order wins.
const PAPERS: [(&str, Unit, i32, i32); 6] = [
    ("a4paper", Unit::MM, 21000, 29700),
    ("a5paper", Unit::MM, 14800, 21000),
    ("b5paper", Unit::MM, 17600, 25000),
    ("letterpaper", Unit::IN, 850, 1100),
    ("legalpaper", Unit::IN, 850, 1400),
    ("executivepaper", Unit::IN, 725, 1050),
];

fn inches(hundredths: i32) -> Scaled {
    Unit::IN.hundredths(hundredths)
}

/// A length times a decimal factor, with TeX's rounding of the factor.
fn part(length: Scaled, hundredths: i32) -> Scaled {
    length.times(Scaled::centi_pt(hundredths))
}

pub fn load(engine: &mut Engine, point_size: u8, is_book: bool) {
    let values = values::of(point_size);
    let (_, unit, width, height) = PAPERS.into_iter().rfind(|paper| class_has(engine, paper.0)).unwrap_or(PAPERS[3]);
    let mut paper = [width, height].map(|side| unit.hundredths(side));
    if class_has(engine, "landscape") {
        paper.reverse();
    }
    engine.set_length(reg::PAPER_WIDTH, paper[0]);
    engine.set_length(reg::PAPER_HEIGHT, paper[1]);
    let [head_sep, foot_skip] = if is_book { values.book_head_and_foot } else { ["25pt", "30pt"] };
    set_from_code(engine, reg::HEAD_SEP, head_sep);
    set_from_code(engine, reg::FOOT_SKIP, foot_skip);
    let is_wide = point_size == 10 && !is_book;
    let margin_sep = if engine.flag(flag::TWO_COLUMN) {
        1000
    } else if is_book {
        700
    } else if is_wide {
        1100
    } else {
        1000
    };
    for (register, value) in [
        (reg::HEAD_HEIGHT, 1200),
        (param::TOP_SKIP, values.top_skip),
        (param::MAX_DEPTH, values.top_skip / 2),
        (reg::FOOTNOTE_SEP, values.footnote_sep),
        (reg::COLUMN_SEP, 1000),
        (reg::MARGIN_PAR_SEP, margin_sep),
        (reg::MARGIN_PAR_PUSH, if point_size == 12 { 700 } else { 500 }),
        (reg::ABOVE_CAPTION_SKIP, 1000),
    ] {
        engine.set_length(register, Scaled::centi_pt(value));
    }
    set_widths(engine, paper[0], Scaled::centi_pt(values.text_width));
    set_heights(engine, paper[1]);
    set_insertion_skips(engine, point_size, values::glue(values.footnote_skip));
}

fn set_widths(engine: &mut Engine, paper: Scaled, best_line: Scaled) {
    let columns = if engine.flag(flag::TWO_COLUMN) { 2 } else { 1 };
    let text = whole_points((paper - inches(200)).min(best_line * columns));
    let (spare, two_sided) = (paper - text, engine.flag(flag::TWO_SIDE));
    let odd = whole_points(part(spare, if two_sided { 40 } else { 50 }) - inches(100));
    let outer = if two_sided { part(spare, 60) } else { part(spare, 50) - inches(40) };
    let notes = (outer - engine.dimen(reg::MARGIN_PAR_SEP) - inches(40)).min(inches(200));
    engine.set_length(reg::TEXT_WIDTH, text);
    engine.set_length(reg::ODD_SIDE_MARGIN, odd);
    engine.set_length(reg::EVEN_SIDE_MARGIN, whole_points(spare - inches(200) - odd));
    engine.set_length(reg::MARGIN_PAR_WIDTH, whole_points(notes));
}

fn set_heights(engine: &mut Engine, paper: Scaled) {
    let line = engine.dimen(param::BASELINE_SKIP);
    let text = line * ((paper - inches(200) - inches(150)).0 / line.0.max(1)) + engine.dimen(param::TOP_SKIP);
    let around: Scaled =
        [reg::HEAD_HEIGHT, reg::HEAD_SEP, reg::FOOT_SKIP].into_iter().map(|register| engine.dimen(register)).sum();
    let spare = paper - inches(200) - around - text;
    engine.set_length(reg::TEXT_HEIGHT, text);
    engine.set_length(reg::TOP_MARGIN, whole_points(spare - part(spare, 50)));
}

fn set_insertion_skips(engine: &mut Engine, point_size: u8, above_footnotes: Glue) {
    for class in [PAGE_NOTES, MINIPAGE_NOTES] {
        let skip = engine.insert_class(class).skip;
        engine.set_length(skip, above_footnotes);
    }
    for (register, usual, at_twelve) in [
        (reg::FLOAT_SEP, [1200, 200, 200], [1200, 200, 400]),
        (reg::IN_TEXT_SEP, [1200, 200, 200], [1400, 400, 400]),
        (reg::DOUBLE_FLOAT_SEP, [1200, 200, 200], [1400, 200, 400]),
        (reg::TEXT_FLOAT_SEP, [2000, 200, 400], [2000, 200, 400]),
        (reg::DOUBLE_TEXT_FLOAT_SEP, [2000, 200, 400], [2000, 200, 400]),
    ] {
        engine.set_length(register, values::glue(if point_size == 12 { at_twelve } else { usual }));
    }
}
