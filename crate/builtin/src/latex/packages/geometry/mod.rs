//! geometry: the page's layout from its margins.

mod axis;
mod keys;

use axis::Axis;

use crate::latex::kernel::{options, pages};
use crate::latex::{flag, reg, unsupported};
use crate::tex::token::Token;
use crate::tex::{Engine, Length, param};
use crate::units::{Scaled, Unit};

/// What `\newgeometry` and `\restoregeometry` put back.
const LAYOUT: [Length; 14] = [
    reg::TEXT_WIDTH,
    reg::TEXT_HEIGHT,
    reg::EVEN_SIDE_MARGIN,
    reg::ODD_SIDE_MARGIN,
    reg::TOP_MARGIN,
    reg::HEAD_HEIGHT,
    reg::HEAD_SEP,
    param::TOP_SKIP,
    reg::FOOT_SKIP,
    reg::MARGIN_PAR_WIDTH,
    reg::MARGIN_PAR_SEP,
    reg::COLUMN_SEP,
    param::HOFFSET,
    param::VOFFSET,
];

#[derive(Clone, Default)]
struct Request {
    /// Across and down.
    axes: [Axis; 2],
    /// Registers, which are assigned only once all keys have been read.
    lengths: Vec<(Length, Vec<Token>)>,
    lines: Option<i32>,
    binding: Scaled,
    is_landscape: bool,
    turns_paper: bool,
    includes_head: bool,
    includes_foot: bool,
    includes_notes: bool,
    rounds_height: bool,
}

#[derive(Clone, Default)]
struct Layouts {
    of_class: Vec<Scaled>,
    of_preamble: Vec<Scaled>,
}

pub fn load(engine: &mut Engine, list: &[Token]) {
    engine.state::<Layouts>().of_class = current_layout(engine);
    engine.set_flag(flag::MARGIN_PAR_SWITCH, engine.flag(flag::TWO_SIDE));
    let mut request = Request::default();
    for option in options::of_class(engine) {
        request.take(engine, &option, &[]);
    }
    if request.lengths.is_empty() {
        request.set_paper([reg::PAPER_WIDTH, reg::PAPER_HEIGHT].map(|side| keys::points(engine.dimen(side))));
        request.turns_paper = false;
    }
    *engine.state() = apply(engine, request, list);
    crate::latex::kernel::at_begin_document(engine, |e| e.state::<Layouts>().of_preamble = current_layout(e));
    engine.commands(&[
        ("geometry", |e| {
            let (list, request) = (e.argument(), std::mem::take(e.state::<Request>()));
            *e.state() = apply(e, request, &list);
        }),
        ("newgeometry", |e| {
            let (list, layout) = (e.argument(), e.state::<Layouts>().of_class.clone());
            start_page_with(e, &layout);
            apply(e, Request::default(), &list);
            pages::fit_columns(e);
        }),
        ("restoregeometry", |e| {
            let layout = e.state::<Layouts>().of_preamble.clone();
            start_page_with(e, &layout);
            pages::fit_columns(e);
        }),
    ]);
}

fn current_layout(engine: &mut Engine) -> Vec<Scaled> {
    LAYOUT.map(|register| engine.dimen(register)).into()
}

fn start_page_with(engine: &mut Engine, layout: &[Scaled]) {
    engine.call("clearpage");
    LAYOUT.into_iter().zip(layout).for_each(|(register, &length)| engine.set_length(register, length));
}

fn apply(engine: &mut Engine, mut request: Request, list: &[Token]) -> Request {
    for (key, value) in options::parse(engine, list) {
        if !request.take(engine, &key, &value) {
            unsupported::unknown_option(engine, "geometry", &key);
        }
    }
    for (register, value) in &request.lengths {
        let length = engine.evaluate_dimen(value);
        engine.set_length(*register, length);
    }
    if request.turns_paper {
        let (width, height) = (engine.dimen(reg::PAPER_WIDTH), engine.dimen(reg::PAPER_HEIGHT));
        engine.set_length(reg::PAPER_WIDTH, height);
        engine.set_length(reg::PAPER_HEIGHT, width);
    }
    set_widths(engine, &mut request);
    set_heights(engine, &mut request);
    request
}

/// TeX measures from a point one inch inside the paper's corner.
fn from_origin(margin: Scaled) -> Scaled {
    margin - Unit::IN.hundredths(100)
}

fn set_widths(engine: &mut Engine, request: &mut Request) {
    let notes =
        (engine.dimen(reg::MARGIN_PAR_WIDTH) + engine.dimen(reg::MARGIN_PAR_SEP)) * request.includes_notes.into();
    let left_notes = notes * engine.flag(flag::TWO_COLUMN).into();
    let ratio = if engine.flag(flag::TWO_SIDE) { [2, 3] } else { [1, 1] };
    let paper = engine.dimen(reg::PAPER_WIDTH) - request.binding;
    let [inner, body, outer] = request.axes[0].divide(paper, notes + left_notes, ratio);
    let even = if engine.flag(flag::MARGIN_PAR_SWITCH) { outer + notes } else { inner + left_notes };
    engine.set_length(reg::TEXT_WIDTH, body - notes - left_notes);
    engine.set_length(reg::ODD_SIDE_MARGIN, from_origin(inner + left_notes + request.binding));
    engine.set_length(reg::EVEN_SIDE_MARGIN, from_origin(even));
}

fn set_heights(engine: &mut Engine, request: &mut Request) {
    let line = engine.dimen(param::BASELINE_SKIP);
    if let Some(count) = request.lines {
        let strut_height = line.times(Scaled::centi_pt(70));
        if engine.dimen(param::TOP_SKIP) < strut_height {
            engine.set_length(param::TOP_SKIP, strut_height);
        }
        request.axes[1].text = Some(line * count - line + engine.dimen(param::TOP_SKIP));
    }
    let head = engine.dimen(reg::HEAD_HEIGHT) + engine.dimen(reg::HEAD_SEP);
    let included_head = head * request.includes_head.into();
    let included = included_head + engine.dimen(reg::FOOT_SKIP) * request.includes_foot.into();
    let [top, body, _] = request.axes[1].divide(engine.dimen(reg::PAPER_HEIGHT), included, [2, 3]);
    let mut text = body - included;
    if request.rounds_height {
        let below_first = text - engine.dimen(param::TOP_SKIP);
        let excess = below_first - line * (below_first / line.0).0;
        text += if excess * 2 > line { line - excess } else { -excess };
    }
    engine.set_length(reg::TEXT_HEIGHT, text);
    engine.set_length(reg::TOP_MARGIN, from_origin(top + included_head - head));
}
