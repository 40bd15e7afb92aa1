//! Items, and the boxes of their labels.

use listlens_record::settings::ListLength::{Itemindent, Itemsep, Labelsep, Labelwidth};
use listlens_record::source::Span;
use listlens_record::typeset::ItemRecord;
use listlens_tex::engine::Engine;
use listlens_tex::node::{BoxNode, BoxRole, Node};
use listlens_tex::units::Scaled;

use super::calls::Call;
use super::vocabulary::Role;
use super::{Watcher, written};

/// `\itemindent`, less `\labelwidth` and `\labelsep`.
const SKIPS_BEFORE_LABEL: usize = 3;

fn natural_width(nodes: &[Node]) -> Scaled {
    let width = |node: &Node| match node {
        Node::Box(inner) => inner.width,
        Node::Rule(rule) => rule.width.unwrap_or_default(),
        Node::Kern(kern) => kern.width,
        Node::MathOn(width) | Node::MathOff(width) => *width,
        Node::Discretionary(choice) => natural_width(&choice.no_break),
        _ => node.as_char().map(|glyph| glyph.width).or(node.as_glue().map(|skip| skip.width())).unwrap_or_default(),
    };
    nodes.iter().map(width).sum()
}

/// itemize and enumerate hang their labels from a box of no width.
fn label_width(nodes: &[Node]) -> Scaled {
    let overhang = match nodes.iter().rfind(|node| !matches!(node, Node::Whatsit(_))) {
        Some(Node::Box(inner)) if inner.width.is_zero() && !inner.vertical => natural_width(&inner.list),
        _ => Scaled::ZERO,
    };
    natural_width(nodes) + overhang
}

impl Watcher {
    fn labels<'a>(&self, engine: &'a mut Engine) -> Option<&'a mut BoxNode> {
        engine.box_named(self.known.names.labels)
    }

    pub(super) fn begin_item(&mut self, engine: &mut Engine, call: &mut Call) {
        let names = self.known.names;
        // The outer label is moved left between two skips.
        let added = if engine.is_true(names.item_shares_line) { 2 } else { 0 };
        // Otherwise an item that is still waiting for its text gets a line to itself.
        let stays = added > 0 || !engine.is_true(names.in_label);
        call.follows_empty_item = !stays;
        call.waiting_labels = self.labels(engine).filter(|_| stays).map_or(0, |labels| labels.list.len()) + added;
        if let Some((name, here)) = self.calls.item.take().filter(|_| call.role == Role::Item) {
            call.here = here;
            call.label = if engine.is_true(names.has_no_label) { Span::NONE } else { written::option(engine, name.at) };
        }
        // The item of a `quote` or a theorem is its `\begin`.
        if let Some((begin, _)) = self.calls.begin.filter(|&(begin, reach)| (begin.start..reach).contains(&call.here)) {
            call.here = begin.start;
        }
    }

    pub(super) fn end_item_at_paragraph(&mut self, engine: &mut Engine) {
        if engine.is_true(self.known.names.in_label)
            && let Some(call) = self.calls.take_item_with_text(engine)
        {
            self.end_item(engine, &call);
        }
    }

    pub(super) fn end_item(&mut self, engine: &mut Engine, call: &Call) {
        let is_item = call.role == Role::Item || engine.is_true(self.known.names.in_label);
        let Some(list) = self.list(engine).filter(|_| is_item) else { return };
        let command =
            if call.role == Role::TheoremHead { list.record.begin } else { written::token(engine, call.here) };
        let index = self.items.len() as u32;
        let natural_label_width = self.mark_label(engine, call, index);
        let [label_width, label_sep, item_indent, item_sep] =
            [Labelwidth, Labelsep, Itemindent, Itemsep].map(|length| self.length(engine, length));
        let (list, label) = (engine.tag() - 1, call.label);
        let item =
            ItemRecord { list, command, label, natural_label_width, label_width, label_sep, item_indent, item_sep };
        self.items.push(item);
        self.list_mut(engine).into_iter().for_each(|list| list.item = index + 1);
    }

    /// Returns the label's natural width.
    fn mark_label(&mut self, engine: &mut Engine, call: &Call, item: u32) -> Scaled {
        let Some(labels) = self.labels(engine) else { return Scaled::ZERO };
        if call.role == Role::TheoremHead {
            return labels.width;
        }
        let own = labels.list.get_mut(call.waiting_labels..).unwrap_or_default();
        let is_usual =
            own.len() > SKIPS_BEFORE_LABEL && own[..SKIPS_BEFORE_LABEL].iter().all(|it| it.as_glue().is_some());
        let label = match own {
            [_, _, _, Node::Box(label), _] if is_usual => Some(label),
            [_, _, Node::Glue(before), content @ .., Node::Glue(after)] if is_usual => {
                (before.cause, after.cause) = (self.history.mark(), self.history.mark());
                self.pages.expect_loose_label(item, before.cause, after.cause);
                return label_width(content);
            }
            // A class has laid it out in its own way.
            nodes => {
                nodes.iter_mut().rev().find_map(|node| if let Node::Box(label) = node { Some(label) } else { None })
            }
        };
        label.map_or(Scaled::ZERO, |label| {
            label.role = BoxRole::Label(item);
            label_width(&label.list)
        })
    }
}
