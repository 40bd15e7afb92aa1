//! The styles of description lists.

use super::key_list::Key;
use super::{change, current, keys, labels, lengths};
use crate::latex::kernel::lists::item::{self, OwnPlacing};
use crate::latex::kernel::paragraphs;
use crate::latex::{flag, reg};
use crate::source::Span;
use crate::tex::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node};
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{Engine, Length};
use crate::trace::Traced;

/// The number of the box that holds a term while it is aligned.
const TERM: i32 = 12;

/// How a term is set.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Term {
    #[default]
    Boxed,
    /// Its spaces stretch, and it may break across lines.
    Loose,
    /// Loose, and the text starts below it if it is wider than the room for labels.
    AboveText,
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("ll@enumitem@term", make_term),
        ("ll@enumitem@text@beside", |e| item::start_item_text(e, put_term_beside_text)),
        ("ll@enumitem@text@below", |e| item::start_item_text(e, put_term_above_text)),
        ("ll@enumitem@unbox@term", |e| {
            let register = e.box_register(TERM);
            let term = e.take_box(register);
            put_unboxed(e, term);
        }),
    ]);
}

pub fn prepare(engine: &mut Engine) {
    lengths::assign(engine, reg::LABEL_WIDTH, Traced::ZERO, Span::NONE);
    labels::align(engine, "left");
    engine.alias("makelabel", "descriptionlabel");
    use_style(engine, Term::Boxed, reg::ITEM_INDENT, Span::NONE);
}

fn use_style(engine: &mut Engine, term: Term, computed: Length, asked_by: Span) {
    change(engine, &|it| it.term = term);
    lengths::leave_to_compute(engine, computed, false, asked_by);
}

pub fn set_style(engine: &mut Engine, key: &Key, value: &[Token]) {
    let name = engine.expand_to_text(value);
    let (term, computed) = match name.as_str() {
        "standard" | "normal" => (Term::Boxed, reg::ITEM_INDENT),
        "unboxed" => (Term::Loose, reg::ITEM_INDENT),
        "sameline" | "multiline" => (Term::Loose, reg::LABEL_WIDTH),
        "nextline" => (Term::AboveText, reg::LABEL_WIDTH),
        _ => return keys::report_value(engine, key, &name, "Use standard, unboxed, sameline, nextline or multiline."),
    };
    if name == "multiline" {
        labels::align(engine, "parleft");
    }
    use_style(engine, term, computed, key.span);
}

pub fn take_over_labels(engine: &mut Engine) {
    engine.alias("ll@enumitem@class@term", "makelabel");
    engine.define("makelabel", r"\ll@enumitem@term{#1}");
}

/// `\descriptionlabel` starts with `\labelsep`, for which itemindent has already allowed.
fn make_term(engine: &mut Engine) {
    let term = engine.argument();
    engine.pass_length(reg::LABEL_SEP, Traced::ZERO);
    if current(engine).term == Term::Boxed {
        return engine.push_filled(r"\ll@enumitem@class@term{\ll@enumitem@label{#1}}", &[&term]);
    }
    engine.penalty(INFINITE_PENALTY);
    engine.run_filled(r"\ll@enumitem@class@term{\ll@enumitem@format{#1}}", &[&term]);
    *engine.state() = OwnPlacing(Some(queue_loose_term));
}

fn queue_loose_term(engine: &mut Engine, term: BoxNode, role: BoxRole) {
    let room = engine.dimen(reg::LABEL_WIDTH);
    let (is_wide, register) = (term.width > room, engine.box_register(TERM));
    let is_above = is_wide && current(engine).term == Term::AboveText;
    paragraphs::start_paragraphs_with(
        engine,
        if is_above { "ll@enumitem@text@below" } else { "ll@enumitem@text@beside" },
    );
    engine.set_box(register, Some(term));
    let aligned = engine.hbox(if is_wide { Size::NATURAL } else { Size::Exactly(room) }, |engine| {
        engine.run_tex(r"\ll@enumitem@align{\ll@enumitem@unbox@term}");
        is_wide.then(|| engine.unskip());
    });
    let is_rigid = |node: &Node| matches!(node, Node::Box(_) | Node::Rule(_) | Node::Penalty(_));
    if !is_wide || aligned.list.iter().all(is_rigid) {
        return item::queue_nodes(engine, vec![BoxNode { role, ..aligned }.into()]);
    }
    let role = if let BoxRole::Label(item) = role { BoxRole::LabelStart(item) } else { role };
    // Without the penalty, the mark would let the line break at a space that starts the term.
    let mut nodes = vec![BoxNode { role, ..BoxNode::default() }.into(), Node::penalty(INFINITE_PENALTY)];
    nodes.extend(aligned.list);
    item::queue_nodes(engine, nodes);
}

/// `\unhbox`.
pub fn put_unboxed(engine: &mut Engine, content: Option<BoxNode>) {
    engine.leave_vmode();
    engine.end_word();
    engine.list.nodes.extend(content.into_iter().flat_map(|content| content.list));
}

/// The line may break before `\labelsep`, which is then dropped.
fn put_term_beside_text(engine: &mut Engine, labels: Option<BoxNode>) {
    put_unboxed(engine, labels);
    let separation = engine.remove_last(|node| node.as_glue().is_some());
    engine.penalty(0);
    engine.list.nodes.extend(separation);
}

fn put_term_above_text(engine: &mut Engine, labels: Option<BoxNode>) {
    put_unboxed(engine, labels);
    engine.unskip();
    engine.call("newline");
    engine.global().set_flag(flag::NO_BREAK, true);
}
