//! Modes, and adding to the list being built.

use super::node::{BoxNode, GlueRole, Node, Penalty, SharedBox};
use super::register_tables::Count;
use super::{Engine, MathInput, param};
use crate::trace::{CauseId, Traced, Why};
use crate::units::{Glue, Scaled};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// The main vertical list, whose nodes wait to be moved to the page.
    #[default]
    Vertical,
    InternalVertical,
    Paragraph,
    RestrictedHorizontal,
    Math,
    DisplayMath,
}

impl Mode {
    pub fn is_vertical(self) -> bool {
        matches!(self, Self::Vertical | Self::InternalVertical)
    }

    pub fn is_horizontal(self) -> bool {
        matches!(self, Self::Paragraph | Self::RestrictedHorizontal)
    }

    pub fn is_math(self) -> bool {
        matches!(self, Self::Math | Self::DisplayMath)
    }

    pub fn is_inner(self) -> bool {
        matches!(self, Self::InternalVertical | Self::RestrictedHorizontal | Self::Math)
    }

    pub fn name(self) -> &'static str {
        ["vertical", "internal vertical", "horizontal", "restricted horizontal", "math", "display math"][self as usize]
    }
}

/// A `\prevdepth` that suppresses interline glue.
pub const IGNORE_DEPTH: Scaled = Scaled::pt(-1000);

#[derive(Clone, Debug)]
pub struct List {
    pub mode: Mode,
    pub nodes: Vec<Node>,
    pub prev_depth: Scaled,
    pub prev_graf: i32,
    pub space_factor: i32,
    /// In a paragraph, the index of its record.
    pub paragraph: u32,
}

impl Default for List {
    fn default() -> Self {
        Self {
            mode: Mode::Vertical,
            nodes: Vec::new(),
            prev_depth: IGNORE_DEPTH,
            prev_graf: 0,
            space_factor: 1000,
            paragraph: 0,
        }
    }
}

impl Engine {
    pub fn mode(&self) -> Mode {
        self.list.mode
    }

    pub fn push_list(&mut self, mode: Mode) {
        self.end_word();
        self.nest.push(std::mem::replace(&mut self.list, List { mode, ..List::default() }));
    }

    /// Returns the finished list and goes back to the one that it interrupted.
    pub fn pop_list(&mut self) -> List {
        self.end_word();
        let outer = self.nest.pop().unwrap_or_default();
        std::mem::replace(&mut self.list, outer)
    }

    /// Adds a node as it is, in any mode.
    pub fn append(&mut self, node: Node) {
        self.end_word();
        self.count_nodes(1);
        self.list.nodes.push(node);
    }

    /// `\box`: adds a box in the way of the current mode.
    pub fn append_box(&mut self, node: BoxNode) {
        match self.mode() {
            Mode::Vertical | Mode::InternalVertical => {
                self.append_to_vlist(node);
                self.build_page();
            }
            Mode::Paragraph | Mode::RestrictedHorizontal => {
                self.append(node.into());
                self.list.space_factor = 1000;
            }
            Mode::Math | Mode::DisplayMath => (self.hooks.math)(self, MathInput::Box(node)),
        }
    }

    /// Adds a box after the glue that keeps baselines `\baselineskip` apart.
    pub fn append_to_vlist(&mut self, node: BoxNode) {
        self.stack(SharedBox::new(node));
    }

    pub(super) fn stack(&mut self, node: SharedBox) {
        if self.list.prev_depth > IGNORE_DEPTH {
            let baseline_skip = self.length(param::BASELINE_SKIP);
            let width = baseline_skip.width() - self.list.prev_depth - node.height;
            self.append(if width < self.dimen(param::LINE_SKIP_LIMIT) {
                Node::glue_as(self.length(param::LINE_SKIP), GlueRole::Lineskip)
            } else {
                Node::glue_as(
                    Traced { glue: Glue { width, ..baseline_skip.glue }, ..baseline_skip },
                    GlueRole::Baselineskip,
                )
            });
        }
        self.list.prev_depth = node.depth;
        self.append(Node::Box(node));
    }

    /// `\hskip`, which starts a paragraph if need be.
    pub fn hskip(&mut self, length: impl Into<Traced>) {
        self.leave_vmode();
        self.append(Node::glue(length));
    }

    /// `\vskip`, which ends a paragraph if need be.
    pub fn vskip(&mut self, length: impl Into<Traced>) {
        if self.enter_vmode() {
            self.append(Node::glue(length));
        }
    }

    pub fn kern(&mut self, length: impl Into<Traced>) {
        self.append(Node::kern(length));
    }

    pub fn penalty(&mut self, value: i32) {
        self.traced_penalty(Penalty { value, cause: CauseId::NONE });
    }

    pub fn traced_penalty(&mut self, penalty: Penalty) {
        self.append(Node::Penalty(penalty));
        self.build_page();
    }

    /// The value of a penalty register, with its history.
    pub fn penalty_of(&self, register: Count) -> Penalty {
        let value = self.read(register.0);
        Penalty { value: value.width().0, cause: value.cause }
    }

    /// A penalty that the named command makes itself.
    pub fn penalty_from(&mut self, command: &str, value: i32) -> Penalty {
        Penalty { value, cause: self.space(command, Scaled(value)).cause }
    }

    /// The last node, even if it has moved to the page.
    pub fn last_node(&self) -> Option<&Node> {
        match self.list.nodes.last() {
            _ if !self.word.is_empty() => None,
            None if self.mode() == Mode::Vertical => self.page.last_discardable.as_ref(),
            last => last,
        }
    }

    pub fn last_node_is_hbox(&self) -> bool {
        match self.list.nodes.last() {
            None => self.mode() == Mode::Vertical && self.page.last_was_hbox,
            last => matches!(last, Some(Node::Box(it)) if !it.vertical),
        }
    }

    pub fn last_skip(&self) -> Traced {
        self.last_node().and_then(Node::as_glue).unwrap_or_default()
    }

    /// Removes the last node if it passes `test` and has not moved to the page.
    pub fn remove_last(&mut self, test: fn(&Node) -> bool) -> Option<Node> {
        self.end_word();
        self.list.nodes.pop_if(|node| test(node))
    }

    pub fn unskip(&mut self) {
        self.remove_last(|node| node.as_glue().is_some());
    }

    /// A zero length that remembers why `term` does not count here.
    pub fn void(&mut self, term: Traced, why: Why) -> Traced {
        self.causes.void(term.cause, why, self.input.here)
    }

    /// Records, with the next paragraph, that `term` left no glue before it.
    pub fn note_skipped(&mut self, term: Traced, why: Why) {
        let note = self.void(term, why);
        self.note(note.cause);
    }

    pub fn note_for_this_paragraph(&mut self, cause: CauseId) {
        if let Some(record) = self.paragraphs.get_mut(self.list.paragraph as usize) {
            record.skipped = self.causes.both(record.skipped, cause);
        }
    }

    /// Keeps the notes for the next paragraph from any that `work` sets first.
    pub fn holding_notes(&mut self, work: impl FnOnce(&mut Self)) {
        let held = std::mem::take(&mut self.skipped);
        work(self);
        self.note(held);
    }

    /// Records, with the next paragraph, a cause that adds up to nothing.
    pub fn note(&mut self, cause: CauseId) {
        self.skipped = self.causes.both(self.skipped, cause);
    }
}
