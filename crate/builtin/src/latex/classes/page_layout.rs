//! The paper, and the text area that a class puts on it.

use super::sizes::set_from_code;
use super::{has_option, values};
use crate::latex::kernel::footnotes::{MINIPAGE_NOTES, PAGE_NOTES};
use crate::latex::kernel::lengths::whole_points;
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
    let (_, unit, width, height) = PAPERS.into_iter().rfind(|paper| has_option(engine, paper.0)).unwrap_or(PAPERS[3]);
    let mut paper = [width, height].map(|side| unit.hundredths(side));
    if has_option(engine, "landscape") {
        paper.reverse();
    }
    engine.set_length("paperwidth", paper[0]);
    engine.set_length("paperheight", paper[1]);
    let [head_sep, foot_skip] = if is_book { values.book_head_and_foot } else { ["25pt", "30pt"] };
    set_from_code(engine, "headsep", head_sep);
    set_from_code(engine, "footskip", foot_skip);
    let is_wide = point_size == 10 && !is_book;
    let margin_sep = if engine.flag("if@twocolumn") {
        1000
    } else if is_book {
        700
    } else if is_wide {
        1100
    } else {
        1000
    };
    for (name, value) in [
        ("headheight", 1200),
        ("topskip", values.top_skip),
        ("maxdepth", values.top_skip / 2),
        ("footnotesep", values.footnote_sep),
        ("columnsep", 1000),
        ("marginparsep", margin_sep),
        ("marginparpush", if point_size == 12 { 700 } else { 500 }),
        ("abovecaptionskip", 1000),
    ] {
        engine.set_length(name, Scaled::centi_pt(value));
    }
    set_widths(engine, paper[0], Scaled::centi_pt(values.text_width));
    set_heights(engine, paper[1]);
    set_insertion_skips(engine, point_size, values::glue(values.footnote_skip));
}

fn set_widths(engine: &mut Engine, paper: Scaled, best_line: Scaled) {
    let columns = if engine.flag("if@twocolumn") { 2 } else { 1 };
    let text = whole_points((paper - inches(200)).min(best_line * columns));
    let (spare, two_sided) = (paper - text, engine.flag("if@twoside"));
    let odd = whole_points(part(spare, if two_sided { 40 } else { 50 }) - inches(100));
    let outer = if two_sided { part(spare, 60) } else { part(spare, 50) - inches(40) };
    let notes = (outer - engine.dimen("marginparsep") - inches(40)).min(inches(200));
    engine.set_length("textwidth", text);
    engine.set_length("oddsidemargin", odd);
    engine.set_length("evensidemargin", whole_points(spare - inches(200) - odd));
    engine.set_length("marginparwidth", whole_points(notes));
}

fn set_heights(engine: &mut Engine, paper: Scaled) {
    let line = engine.dimen(param::BASELINE_SKIP);
    let text = line * ((paper - inches(200) - inches(150)).0 / line.0.max(1)) + engine.dimen(param::TOP_SKIP);
    let around: Scaled = ["headheight", "headsep", "footskip"].iter().map(|name| engine.dimen(*name)).sum();
    let spare = paper - inches(200) - around - text;
    engine.set_length("textheight", text);
    engine.set_length("topmargin", whole_points(spare - part(spare, 50)));
}

fn set_insertion_skips(engine: &mut Engine, point_size: u8, above_footnotes: Glue) {
    for class in [PAGE_NOTES, MINIPAGE_NOTES] {
        let skip = engine.insert_class(class).skip;
        engine.set_length(skip, above_footnotes);
    }
    for (name, usual, at_twelve) in [
        ("floatsep", [1200, 200, 200], [1200, 200, 400]),
        ("intextsep", [1200, 200, 200], [1400, 400, 400]),
        ("dblfloatsep", [1200, 200, 200], [1400, 200, 400]),
        ("textfloatsep", [2000, 200, 400], [2000, 200, 400]),
        ("dbltextfloatsep", [2000, 200, 400], [2000, 200, 400]),
    ] {
        engine.set_length(name, values::glue(if point_size == 12 { at_twelve } else { usual }));
    }
}
