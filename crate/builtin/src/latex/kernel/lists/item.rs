//! `\item`: the space above it, and its label, which waits for the item's first paragraph.

use super::{MISSING_ITEM, NOT_IN_ONE_LINE, Records, record, void_at_begin};
use crate::latex::kernel::{counters, loading, paragraphs, vertical};
use crate::latex::record::{ItemRecord, ONE_LINE_HINT};
use crate::latex::{flag, reg};
use crate::source::Span;
use crate::tex::node::{BoxNode, BoxRole, GlueRole, INFINITE_PENALTY, Node};
use crate::tex::pack::{Size, hpack};
use crate::tex::token::Token;
use crate::tex::{Engine, Meaning, Mode, Reg, param};
use crate::trace::{Traced, Why};
use crate::units::Scaled;

/// The number of the box `\@labels`.
const LABELS: i32 = 13;

/// Set while a label is being made, by a `\makelabel` that wants to queue the label itself.
#[derive(Clone, Copy, Default)]
pub struct OwnPlacing(pub Option<fn(&mut Engine, BoxNode, BoxRole)>);

pub fn install(engine: &mut Engine) {
    engine.set_meaning("@labels", Meaning::CharCode(LABELS));
    engine.commands(&[
        ("item", item),
        ("@item", |e| {
            let label = e.optional_argument().unwrap_or_default();
            begin_item(e, &label, e.span_of(&label));
        }),
        ("ll@item@text", |e| {
            start_item_text(e, |e, labels| {
                labels.into_iter().for_each(|labels| e.append_box(labels));
                e.penalty(0);
            })
        }),
        ("@noitemerr", report_missing_item),
        ("makelabel", |e| {
            let hint =
                "\\item works only inside a list. Put \\begin{itemize} before the items and \\end{itemize} after.";
            e.error_once("Lonely \\item--perhaps a missing list environment", hint);
        }),
    ]);
}

/// Ends a formula that was left open, and its paragraph.
pub(super) fn leave_formula(engine: &mut Engine) {
    engine.end_paragraph();
}

fn item(engine: &mut Engine) {
    if engine.mode().is_math() {
        leave_formula(engine);
    }
    let bracket = engine.peek_past_spaces().map_or(0, |token| token.at);
    let (label, span) = match engine.optional_argument() {
        Some(label) => (label, engine.span_from(bracket)),
        None => {
            engine.set_flag(flag::NO_ITEM_ARGUMENT, true);
            (vec![engine.token("@itemlabel")], Span::NONE)
        }
    };
    if matches!(engine.meaning("@item"), Meaning::Macro(_)) {
        engine.push_filled(r"\@item[{#1}]", &[&label]);
    } else {
        begin_item(engine, &label, span);
    }
}

/// `\item[label]`. It steps the list's counter if `\if@noitemarg` is set.
pub fn begin_item(engine: &mut Engine, label: &[Token], label_span: Span) {
    let command = engine.here();
    if engine.flag(flag::NO_PAR_ITEM) {
        share_outer_line(engine);
    } else {
        end_previous_item(engine);
        put_space_above(engine);
        engine.global().set_flag(flag::IN_LABEL, true);
    }
    paragraphs::start_paragraphs_with(engine, "ll@item@text");
    step_counter(engine);
    engine.holding_notes(|engine| {
        let (content, OwnPlacing(placing)) = make_label(engine, label);
        let role = record_item(engine, command, label_span, &content);
        placing.unwrap_or(queue_label)(engine, content, role);
    });
    engine.ignore_spaces();
}

/// Steps a numbered list's counter, unless the item has a label of its own.
pub fn step_counter(engine: &mut Engine) {
    if engine.flag(flag::NO_ITEM_ARGUMENT) {
        engine.set_flag(flag::NO_ITEM_ARGUMENT, false);
        if engine.flag(flag::NUMBERED_LIST) {
            let counter = engine.expand_to_text(&engine.body_of("@listctr"));
            counters::step_for_reference(engine, &counter);
        }
    }
}

pub fn make_label(engine: &mut Engine, label: &[Token]) -> (BoxNode, OwnPlacing) {
    *engine.state() = OwnPlacing(None);
    let making = engine.invocation("makelabel", &[label]);
    (engine.hbox_of(&making), std::mem::take(engine.state()))
}

fn end_previous_item(engine: &mut Engine) {
    if engine.flag(flag::IN_LABEL) {
        engine.start_paragraph(true);
        engine.par();
    }
    if engine.mode().is_horizontal() {
        engine.unskip();
        engine.unskip();
        engine.par();
    }
    if engine.mode() == Mode::Paragraph {
        report_missing_item(engine);
        engine.group(paragraphs::end_paragraph);
    }
}

fn put_space_above(engine: &mut Engine) {
    if !engine.flag(flag::NEW_LIST) {
        vertical::add_penalty(engine, engine.penalty_of(reg::ITEM_PENALTY));
        return vertical::add_space(engine, engine.length(reg::ITEM_SEP));
    }
    let correction = if engine.flag(flag::NO_BREAK) {
        let note = void_at_begin(engine, engine.length(reg::BELOW_LIST), Why::AfterHeading);
        engine.note(note.cause);
        engine.causes.subtract(engine.length(reg::OUTER_PAR_SKIP), engine.length(param::PAR_SKIP))
    } else {
        vertical::add_penalty(engine, engine.penalty_of(reg::BEGIN_PAR_PENALTY));
        vertical::add_space(engine, engine.length(reg::ABOVE_LIST));
        engine.causes.negate(engine.length(param::PAR_SKIP))
    };
    let is_offset = correction.width() <= Scaled::ZERO && engine.last_skip().width() >= Scaled::ZERO;
    if is_offset && record(engine).is_some_and(|list| !list.is_trivlist) {
        engine.note_skipped(engine.length(param::PAR_SKIP), Why::FirstItem);
    }
    vertical::take_back(engine, correction);
}

/// The first item of a list that opens an item: the outer label moves left, and the outer space stays.
fn share_outer_line(engine: &mut Engine) {
    engine.set_flag(flag::NO_PAR_ITEM, false);
    let (margin, mut nodes) = (engine.length(reg::LEFT_MARGIN), take_labels(engine));
    nodes.insert(0, Node::glue(engine.causes.negate(margin)));
    nodes.push(Node::glue(margin));
    store_labels(engine, nodes);
    if !engine.flag(flag::MINIPAGE) {
        let change = engine.causes.subtract(engine.length(reg::OUTER_PAR_SKIP), engine.length(param::PAR_SKIP));
        vertical::adjust_last_skip(engine, change);
    }
}

pub fn labels_register(engine: &mut Engine) -> Reg {
    engine.box_register(LABELS)
}

fn take_labels(engine: &mut Engine) -> Vec<Node> {
    let reg = labels_register(engine);
    engine.take_box(reg).map_or(Vec::new(), |labels| labels.list)
}

fn store_labels(engine: &mut Engine, nodes: Vec<Node>) {
    let (reg, labels) = (labels_register(engine), hpack(nodes, Size::NATURAL, &engine.fonts));
    engine.global().set_box(reg, Some(labels));
}

/// Makes this the current item, and returns the role of its label's box.
pub fn record_item(engine: &mut Engine, command: Span, label: Span, content: &BoxNode) -> BoxRole {
    let Some(list) = (engine.int(param::LIST_INDEX) as u32).checked_sub(1) else { return BoxRole::Plain };
    // itemize and enumerate hang their labels from a box of no width.
    let overhang = match content.list.iter().rfind(|node| !matches!(node, Node::Whatsit(_))) {
        Some(Node::Box(inner)) if inner.width.is_zero() && !inner.vertical => {
            hpack(inner.list.clone(), Size::NATURAL, &engine.fonts).width
        }
        _ => Scaled::ZERO,
    };
    let [label_width, label_sep, item_indent, item_sep] =
        [reg::LABEL_WIDTH, reg::LABEL_SEP, reg::ITEM_INDENT, reg::ITEM_SEP]
            .map(|register| engine.value(register).traced());
    let natural_label_width = content.width + overhang;
    engine.spend(200);
    let items = &mut engine.state::<Records>().items;
    items.push(ItemRecord { list, command, label, natural_label_width, label_width, label_sep, item_indent, item_sep });
    let number = items.len() as u32;
    engine.set_int(param::ITEM_INDEX, number as i32);
    BoxRole::Label(number - 1)
}

/// The label ends `\labelsep` before the text. One wider than `\labelwidth` pushes the text along.
fn queue_label(engine: &mut Engine, content: BoxNode, role: BoxRole) {
    let width = engine.dimen(reg::LABEL_WIDTH);
    let fitted = if content.width > width { content } else { hpack(content.list, Size::Exactly(width), &engine.fonts) };
    queue_nodes(engine, vec![BoxNode { role, ..fitted }.into()]);
}

/// Adds a fitted label to those that wait for the item's text.
pub fn queue_nodes(engine: &mut Engine, label: Vec<Node>) {
    let [indent, width, separation]: [Traced; 3] =
        [reg::ITEM_INDENT, reg::LABEL_WIDTH, reg::LABEL_SEP].map(|it| engine.length(it));
    let mut nodes = take_labels(engine);
    nodes.reserve_exact(label.len() + 4);
    nodes.extend([
        Node::glue(indent),
        Node::glue(engine.causes.negate(width)),
        Node::glue(engine.causes.negate(separation)),
    ]);
    nodes.extend(label);
    nodes.push(Node::glue_as(separation, GlueRole::AfterLabel));
    store_labels(engine, nodes);
}

/// `\everypar` from `\item` on. It puts the labels in place of the indentation.
pub fn start_item_text(engine: &mut Engine, put_labels: fn(&mut Engine, Option<BoxNode>)) {
    engine.global().set_flag(flag::MINIPAGE, false);
    engine.global().set_flag(flag::NEW_LIST, false);
    if engine.flag(flag::IN_LABEL) {
        engine.global().set_flag(flag::IN_LABEL, false);
        if engine.take_last_box().is_none() {
            let undone = engine.causes.negate(engine.length(reg::ITEM_INDENT));
            engine.kern(undone);
        }
        let reg = labels_register(engine);
        let labels = engine.take_box(reg);
        put_labels(engine, labels);
    }
    if engine.flag(flag::NO_BREAK) {
        engine.global().set_flag(flag::NO_BREAK, false);
        engine.set_int(param::CLUB_PENALTY, INFINITE_PENALTY);
    } else {
        paragraphs::restore_club_penalty(engine);
        paragraphs::clear_every_par(engine);
    }
}

/// Points at the text that stands before the first item, if there is any.
fn report_missing_item(engine: &mut Engine) {
    if record(engine).is_some_and(|list| list.is_in_one_line) {
        return engine.error(NOT_IN_ONE_LINE, ONE_LINE_HINT);
    }
    let stray = engine.paragraphs.get(engine.list.paragraph as usize).filter(|_| engine.mode() == Mode::Paragraph);
    let Some(span) = stray.map(|paragraph| Span::of_token(engine.source(), paragraph.span.start)) else {
        return engine.error(MISSING_ITEM, "A list needs at least one \\item.");
    };
    let text = engine.source().get(span.start as usize..).and_then(|rest| rest.split(']').next()).unwrap_or("");
    let (is_option, has_keys) = (text.starts_with('['), text_has_keys(text));
    let is_enumerate = record(engine).is_some_and(|list| list.environment == "enumerate");
    let hint = match (is_option, is_enumerate && !has_keys) {
        (true, true) => "A label in brackets needs \\usepackage{enumerate} or \\usepackage[shortlabels]{enumitem}.",
        (true, false) if !loading::is_loaded(engine, "enumitem") => "Options in brackets need \\usepackage{enumitem}.",
        _ => "Text in a list belongs to an item. Put \\item before it, or move it above \\begin.",
    };
    engine.error_at(span, MISSING_ITEM, hint);
}

fn text_has_keys(options: &str) -> bool {
    options.contains('=') || options.bytes().filter(u8::is_ascii_lowercase).count() > 4 && !options.contains(['{', ' '])
}
