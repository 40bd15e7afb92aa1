//! Vertical space and penalties.

use super::horizontal::unnoticed;
use super::lists::{MISSING_ITEM, NOT_IN_ONE_LINE};
use super::{lengths, paragraphs};
use crate::latex::record::ONE_LINE_HINT;
use crate::latex::{flag, reg};
use crate::tex::node::{Adjust, INFINITE_PENALTY, Node, Penalty, Rule};
use crate::tex::{Count, Engine, IGNORE_DEPTH, Mode, Role, Scanned, Value, param};
use crate::trace::{CauseId, Traced, Why};
use crate::units::{Glue, Scaled};

/// The name of each size, its skip in points with the stretch and shrink, and the penalty of its `\…break`.
const SKIPS: [(&str, i32, i32, i32); 3] = [("small", 3, 1, -50), ("med", 6, 2, -100), ("big", 12, 4, -200)];

const SAME_PAGE_PENALTIES: [Count; 9] = [
    param::PRE_DISPLAY_PENALTY,
    param::INTER_LINE_PENALTY,
    param::POST_DISPLAY_PENALTY,
    reg::INTER_DISPLAY_LINE_PENALTY,
    reg::BEGIN_PAR_PENALTY,
    reg::END_PAR_PENALTY,
    reg::ITEM_PENALTY,
    reg::SECTION_PENALTY,
    reg::INTER_FOOTNOTE_LINE_PENALTY,
];

pub fn install(engine: &mut Engine) {
    engine.new_flag(flag::NO_BREAK, true);
    engine.new_flag(flag::MINIPAGE, true);
    for (size, points, give, penalty) in SKIPS {
        let amount = engine.new_register(&format!("{size}skipamount"), Value::GLUE);
        engine.set_length(amount, Glue::centi_pt(points * 100, give * 100, give * 100));
        let space = move |engine: &mut Engine| {
            let (length, written) = (engine.length(amount), engine.span_from(engine.input.current.at));
            engine.space(&format!("{size}skip"), Scanned { glue: length.glue, from: length.cause, written })
        };
        engine.closure(&format!("{size}skip"), Role::Plain, move |engine| {
            let space = space(engine);
            put_space(engine, space, false);
        });
        engine.closure(&format!("{size}break"), Role::Plain, move |engine| {
            let space = space(engine);
            engine.par();
            if engine.last_skip().width() < space.width() {
                discard(engine, engine.last_skip(), Why::LostTo(space.cause));
                engine.penalty(penalty);
                put_space(engine, space, false);
            }
        });
    }
    engine.commands(&[
        ("vspace", |e| {
            let start = e.input.current.at;
            let (is_kept, amount) = (e.star(), e.argument());
            let space = lengths::asked_space(e, "vspace", start, &amount);
            put_space(e, space, is_kept);
        }),
        ("addvspace", |e| {
            let (start, amount) = (e.input.current.at, e.argument());
            let space = lengths::asked_space(e, "addvspace", start, &amount);
            add_space(e, space);
        }),
        ("addpenalty", |e| {
            let value = e.int_argument();
            let penalty = e.penalty_from("addpenalty", value);
            add_penalty(e, penalty);
        }),
        ("removelastskip", |e| discard(e, e.last_skip(), Why::OverriddenBy(r"\removelastskip"))),
        ("pagebreak", |e| page_break(e, "pagebreak", -1)),
        ("nopagebreak", |e| page_break(e, "nopagebreak", 1)),
        ("samepage", |e| SAME_PAGE_PENALTIES.into_iter().for_each(|register| e.set_int(register, INFINITE_PENALTY))),
        ("nointerlineskip", |e| e.list.prev_depth = IGNORE_DEPTH),
    ]);
    engine.define_all(&[
        ("offinterlineskip", r"\baselineskip-1000pt \lineskip0pt \lineskiplimit\maxdimen"),
        ("goodbreak", r"\par\penalty-500 "),
        ("filbreak", r"\par\vfil\penalty-200\vfilneg"),
        ("eject", r"\par\break"),
    ]);
}

/// Puts `nodes` here, or in a paragraph below the current line.
fn put_below_line(engine: &mut Engine, nodes: &[Node]) {
    if engine.mode().is_vertical() {
        nodes.iter().for_each(|node| engine.append(node.clone()));
    } else {
        unnoticed(engine, &|engine| {
            engine.append(Node::Adjust(Box::new(Adjust { list: nodes.to_vec(), before: false })))
        });
    }
}

/// `\vspace`, or with `is_kept` `\vspace*`. The empty glue after it hides it from `\addvspace`.
pub fn put_space(engine: &mut Engine, space: Traced, is_kept: bool) {
    let anchor = Node::Rule(Rule { width: None, height: Some(Scaled::ZERO), depth: Some(Scaled::ZERO) });
    let nodes = [anchor, Node::penalty(INFINITE_PENALTY), Node::glue(space), Node::glue(Glue::ZERO)];
    put_below_line(engine, &nodes[if is_kept { 0 } else { 2 }..]);
}

/// A `\vskip` of a built-in amount, which ledgers credit to `command`.
pub fn skip(engine: &mut Engine, command: &str, amount: &str) {
    engine.enter_vmode();
    let amount = lengths::of_code(engine, amount);
    let space = engine.space(command, amount);
    engine.vskip(space);
}

/// A `\vfil` that is on record, so that its stretch is not credited to the skips beside it.
pub fn fill(engine: &mut Engine) {
    let space = engine.space("vfil", Glue::FIL);
    engine.vskip(space);
}

fn page_break(engine: &mut Engine, name: &str, sign: i32) {
    let value = paragraphs::urgency_argument(engine).saturating_mul(sign);
    let penalty = engine.penalty_from(name, value);
    put_below_line(engine, &[Node::Penalty(penalty)]);
    engine.build_page();
}

fn cancel(engine: &mut Engine, skip: Traced) {
    let opposite = engine.causes.negate(skip);
    engine.vskip(opposite);
}

/// Cancels the last skip. LaTeX leaves one of no width alone, but the record must say what any other would meet.
fn discard(engine: &mut Engine, last: Traced, why: Why) {
    if last.width().is_zero() && last.cause == CauseId::NONE {
        return;
    }
    let (opposite, note) = (engine.causes.negate(last), engine.void(last, why));
    let cancelling = engine.causes.add(opposite, note);
    if last.width().is_zero() { engine.note(cancelling.cause) } else { engine.vskip(cancelling) }
}

/// Gives the last skip another history with the same sum, unless it has moved to the page.
pub fn restate_last_skip(engine: &mut Engine, cause: CauseId) -> bool {
    let Some(Node::Glue(glue)) = engine.list.nodes.last_mut() else { return false };
    glue.cause = cause;
    true
}

/// Makes the last skip larger by `change`. Glue that has moved to the page cannot be removed, only cancelled.
pub fn adjust_last_skip(engine: &mut Engine, change: Traced) {
    let sum = engine.causes.add(engine.last_skip(), change);
    engine.enter_vmode();
    cancel(engine, engine.last_skip());
    engine.vskip(sum);
}

/// Ends any paragraph, and says whether vertical material can go here.
fn leave_paragraph(engine: &mut Engine) -> bool {
    if engine.mode() == Mode::Paragraph {
        engine.par();
    }
    match engine.mode() {
        Mode::RestrictedHorizontal => engine.error_once(NOT_IN_ONE_LINE, ONE_LINE_HINT),
        Mode::Paragraph => engine.error_once(MISSING_ITEM, "Text in a list belongs to an item. Put \\item before it."),
        Mode::Math | Mode::DisplayMath => engine.error("Missing $ inserted", "End the formula before this space."),
        _ => return true,
    }
    false
}

/// An empty skip that a penalty has just covered. With any width, it would have met the next space.
#[derive(Clone, Copy, Default)]
struct Covered {
    skip: CauseId,
    paragraphs: usize,
}

pub fn cover_empty_skip(engine: &mut Engine, skip: Traced) {
    *engine.state() = Covered { skip: skip.cause, paragraphs: engine.paragraphs.len() };
}

/// `\addvspace`: of two positive spaces that meet, the larger stays; a negative one is added to a positive one.
pub fn add_space(engine: &mut Engine, space: Traced) {
    if !leave_paragraph(engine) {
        return;
    }
    let (last, covered) = (engine.last_skip(), std::mem::take(engine.state::<Covered>()));
    if engine.flag(flag::MINIPAGE) {
        engine.note_skipped(space, Why::TopOfMinipage);
    } else if last.width().is_zero() {
        let is_covered =
            matches!(engine.last_node(), Some(Node::Penalty(_))) && covered.paragraphs == engine.paragraphs.len();
        let empty = Traced { glue: Glue::ZERO, cause: if is_covered { covered.skip } else { last.cause } };
        if space.width() > Scaled::ZERO {
            discard(engine, empty, Why::LostTo(space.cause));
            return engine.vskip(space);
        }
        // The new skip takes over the empty one's history, since together they meet whatever comes next.
        let (handed_over, sum) = (engine.causes.negate(empty), engine.causes.add(empty, space));
        engine.note(handed_over.cause);
        engine.vskip(sum);
    } else if last.width() < space.width() {
        discard(engine, last, Why::LostTo(space.cause));
        engine.vskip(space);
    } else if space.width() < Scaled::ZERO && last.width() > Scaled::ZERO {
        adjust_last_skip(engine, space);
    } else {
        engine.note_skipped(space, Why::LostTo(last.cause));
    }
}

/// `add_space` for a correction that offsets the coming `\parskip`, which is no space that could be missed.
pub fn take_back(engine: &mut Engine, correction: Traced) {
    if engine.flag(flag::MINIPAGE) && engine.mode().is_vertical() {
        return;
    }
    // LaTeX drops a correction of zero, but any larger `\parskip` would be offset, and the record must say so.
    if correction.width().is_zero() && engine.last_skip().width() > Scaled::ZERO && engine.mode().is_vertical() {
        let joined = engine.causes.both(engine.last_skip().cause, correction.cause);
        if !restate_last_skip(engine, joined) {
            engine.note(correction.cause);
        }
        return;
    }
    add_space(engine, correction);
}

/// `\addpenalty`: goes before the last skip, so that a page which breaks there ends on its last baseline.
pub fn add_penalty(engine: &mut Engine, penalty: Penalty) {
    if !leave_paragraph(engine) || engine.flag(flag::MINIPAGE) || engine.flag(flag::NO_BREAK) {
        return;
    }
    let last = engine.last_skip();
    if last.width().is_zero() {
        if !matches!(engine.last_node(), Some(Node::Penalty(_))) {
            cover_empty_skip(engine, last);
        }
        return engine.traced_penalty(penalty);
    }
    let depth = match engine.list.prev_depth {
        IGNORE_DEPTH => Scaled::ZERO,
        depth => depth.min(engine.dimen(param::MAX_DEPTH)),
    };
    cancel(engine, Traced { glue: last.glue + depth.into(), ..last });
    engine.traced_penalty(penalty);
    if !depth.is_zero() {
        engine.vskip(depth);
    }
    engine.vskip(last);
}
