//! geometry: the page's layout from its margins.

mod axis;
mod keys;

use axis::Axis;

use super::options;
use crate::latex::kernel::pages;
use crate::latex::{classes, unsupported};
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::units::{Scaled, Unit};

/// What `\newgeometry` and `\restoregeometry` put back.
const LAYOUT: &str = "textwidth textheight evensidemargin oddsidemargin topmargin headheight headsep topskip footskip \
    marginparwidth marginparsep columnsep hoffset voffset";

#[derive(Clone, Default)]
struct Request {
    /// Across and down.
    axes: [Axis; 2],
    /// Registers, which are assigned only once all keys have been read.
    lengths: Vec<(String, Vec<Token>)>,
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
    engine.set_flag("if@mparswitch", engine.flag("if@twoside"));
    let mut request = Request::default();
    for option in classes::options(engine) {
        request.take(engine, &option, &[]);
    }
    if request.lengths.is_empty() {
        request.set_paper(["paperwidth", "paperheight"].map(|side| keys::points(engine.dimen(side))));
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
    LAYOUT.split(' ').map(|name| engine.dimen(name)).collect()
}

fn start_page_with(engine: &mut Engine, layout: &[Scaled]) {
    engine.call("clearpage");
    LAYOUT.split(' ').zip(layout).for_each(|(name, &length)| engine.set_length(name, length));
}

fn apply(engine: &mut Engine, mut request: Request, list: &[Token]) -> Request {
    for (key, value) in options::parse(engine, list) {
        if !request.take(engine, &key, &value) {
            unsupported::unknown_option(engine, "geometry", &key);
        }
    }
    for (name, value) in &request.lengths {
        let length = engine.evaluate_dimen(value);
        engine.set_length(name.as_str(), length);
    }
    if request.turns_paper {
        let (width, height) = (engine.dimen("paperwidth"), engine.dimen("paperheight"));
        engine.set_length("paperwidth", height);
        engine.set_length("paperheight", width);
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
    let notes = (engine.dimen("marginparwidth") + engine.dimen("marginparsep")) * request.includes_notes.into();
    let left_notes = notes * engine.flag("if@twocolumn").into();
    let ratio = if engine.flag("if@twoside") { [2, 3] } else { [1, 1] };
    let paper = engine.dimen("paperwidth") - request.binding;
    let [inner, body, outer] = request.axes[0].divide(paper, notes + left_notes, ratio);
    let even = if engine.flag("if@mparswitch") { outer + notes } else { inner + left_notes };
    engine.set_length("textwidth", body - notes - left_notes);
    engine.set_length("oddsidemargin", from_origin(inner + left_notes + request.binding));
    engine.set_length("evensidemargin", from_origin(even));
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
    let head = engine.dimen("headheight") + engine.dimen("headsep");
    let included_head = head * request.includes_head.into();
    let included = included_head + engine.dimen("footskip") * request.includes_foot.into();
    let [top, body, _] = request.axes[1].divide(engine.dimen("paperheight"), included, [2, 3]);
    let mut text = body - included;
    if request.rounds_height {
        let below_first = text - engine.dimen(param::TOP_SKIP);
        let excess = below_first - line * (below_first / line.0).0;
        text += if excess * 2 > line { line - excess } else { -excess };
    }
    engine.set_length("textheight", text);
    engine.set_length("topmargin", from_origin(top + included_head - head));
}
