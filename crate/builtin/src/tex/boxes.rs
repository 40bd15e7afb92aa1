//! Making boxes, and keeping them in registers.

use std::rc::Rc;

use super::groups::GroupKind;
use super::limits::Limit;
use super::list::Mode;
use super::meaning::Role;
use super::node::{BoxNode, Node, Rule};
use super::pack::{Size, hpack, take_migrants, vpack};
use super::registers::{Bank, Reg, Value};
use super::token::Token;
use super::{Engine, param};
use crate::units::Scaled;

/// What is to become of a box once it is made; `None` is a void register's.
pub type BoxTarget = Rc<dyn Fn(&mut Engine, Option<BoxNode>)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoxKind {
    Horizontal,
    Vertical,
    /// `\vtop`.
    Top,
}

impl Engine {
    /// `\hbox`, with what `fill` adds.
    pub fn hbox(&mut self, size: Size, fill: impl FnOnce(&mut Self)) -> BoxNode {
        self.make_box(BoxKind::Horizontal, size, fill)
    }

    /// `\vbox`, with what `fill` adds.
    pub fn vbox(&mut self, size: Size, fill: impl FnOnce(&mut Self)) -> BoxNode {
        self.make_box(BoxKind::Vertical, size, fill)
    }

    /// `\hbox{tokens}`.
    pub fn hbox_of(&mut self, tokens: &[Token]) -> BoxNode {
        self.hbox(Size::NATURAL, |engine| engine.run(tokens))
    }

    pub fn make_box(&mut self, kind: BoxKind, size: Size, fill: impl FnOnce(&mut Self)) -> BoxNode {
        let level = self.open_owned_box(kind);
        fill(self);
        self.close_owned_box(level, kind, size)
    }

    fn open_owned_box(&mut self, kind: BoxKind) -> usize {
        self.end_word();
        let level = self.open_owned_box_group();
        let every_box = self.start_box_list(kind);
        self.run(&every_box);
        level
    }

    fn close_owned_box(&mut self, level: usize, kind: BoxKind, size: Size) -> BoxNode {
        self.close_groups_above(level);
        self.run_after_group_inside();
        let (nodes, max_depth) = self.end_box_list(kind);
        let after = self.leave_owned_group(level);
        self.push_tokens(&after);
        self.package(nodes, kind, size, max_depth)
    }

    fn start_box_list(&mut self, kind: BoxKind) -> Rc<[Token]> {
        if kind == BoxKind::Horizontal {
            self.push_list(Mode::RestrictedHorizontal);
            return self.tokens(param::EVERY_HBOX);
        }
        self.reset_paragraph_shape();
        self.push_list(Mode::InternalVertical);
        self.tokens(param::EVERY_VBOX)
    }

    fn end_box_list(&mut self, kind: BoxKind) -> (Vec<Node>, Scaled) {
        if kind != BoxKind::Horizontal {
            self.end_paragraph_if_open();
        }
        (self.pop_list().nodes, self.dimen(param::BOX_MAX_DEPTH))
    }

    /// Starts a box that the input fills. It goes to `target` when a group of `group_kind` ends.
    pub fn open_box(&mut self, kind: BoxKind, size: Size, group_kind: GroupKind, target: BoxTarget) {
        let closer = move |engine: &mut Engine| {
            let (nodes, max_depth) = engine.end_box_list(kind);
            engine.leave_group();
            let node = engine.package(nodes, kind, size, max_depth);
            target(engine, Some(node));
        };
        self.open_group(group_kind, Some(Rc::new(closer)));
        let every_box = self.start_box_list(kind);
        self.push_tokens(&every_box);
    }

    fn package(&mut self, nodes: Vec<Node>, kind: BoxKind, size: Size, max_depth: Scaled) -> BoxNode {
        self.spend(40 + nodes.len());
        if kind == BoxKind::Horizontal {
            return self.mark_if_overfull(hpack(nodes, size, &self.fonts));
        }
        let mut node = vpack(nodes, size, max_depth);
        if kind == BoxKind::Top {
            let height = match node.list.first() {
                Some(Node::Box(first)) => first.height,
                Some(Node::Rule(rule)) => rule.height.unwrap_or_default(),
                _ => Scaled::ZERO,
            };
            (node.height, node.depth) = (height, node.depth + node.height - height);
        }
        node
    }

    /// Adds the black bar that the `draft` option shows beside a line that is too long.
    pub fn mark_if_overfull(&self, mut node: BoxNode) -> BoxNode {
        if let Some(mark) = self.mark_of_overfull(&node) {
            node.list.push(mark);
        }
        node
    }

    pub(super) fn mark_of_overfull(&self, node: &BoxNode) -> Option<Node> {
        let is_marked = node.overfull > self.dimen(param::HFUZZ) && self.dimen(param::OVERFULL_RULE) > Scaled::ZERO;
        is_marked.then(|| Node::Rule(Rule { width: Some(self.dimen(param::OVERFULL_RULE)), ..Rule::default() }))
    }

    /// Adds a freshly made box. In a vertical list, footnotes and marks move out of it.
    pub fn append_new_box(&mut self, mut node: BoxNode) {
        if node.vertical || !self.mode().is_vertical() {
            return self.append_box(node);
        }
        let migrants = take_migrants(&mut node.list);
        self.append_to_vlist(node);
        self.list.nodes.extend(migrants);
        self.build_page();
    }

    /// Reads `\hbox{…}`, `\box0` or the like, and hands the box to `target`.
    pub fn scan_box(&mut self, target: BoxTarget) {
        match self.next_significant() {
            Some((token, meaning)) if meaning.role() == Some(Role::Box) => {
                self.box_target = Some(target);
                self.nested(|engine| engine.execute(token, meaning));
                self.box_target = None;
            }
            other => {
                other.into_iter().for_each(|(token, _)| self.put_back(token));
                self.error("A <box> was supposed to be here", "Write \\hbox{…}, \\vbox{…} or \\box and a number.");
            }
        }
    }

    /// Where the box of the `Role::Box` command being run must go: the current list, unless `scan_box` wants it.
    pub fn take_box_target(&mut self) -> BoxTarget {
        self.box_target
            .take()
            .unwrap_or_else(|| Rc::new(|engine, node| node.into_iter().for_each(|node| engine.append_new_box(node))))
    }

    pub fn box_register(&mut self, number: i32) -> Reg {
        self.numbered_register(Bank::Box, number)
    }

    pub fn scan_box_register(&mut self) -> Reg {
        let number = self.scan_int();
        self.box_register(number)
    }

    pub fn peek_box(&self, reg: Reg) -> Option<&BoxNode> {
        match self.value(reg) {
            Value::Box(node) => node.as_deref(),
            _ => None,
        }
    }

    /// The box in a register, to change it in place whatever group set it.
    pub fn box_mut(&mut self, reg: Reg) -> Option<&mut BoxNode> {
        match &mut self.registers[reg.0 as usize].value {
            Value::Box(node) => node.as_mut().map(Rc::make_mut),
            _ => None,
        }
    }

    /// `\box`: empties the register.
    pub fn take_box(&mut self, reg: Reg) -> Option<BoxNode> {
        match &mut self.registers[reg.0 as usize].value {
            Value::Box(node) => node.take().map(Rc::unwrap_or_clone),
            _ => None,
        }
    }

    /// `\copy`.
    pub fn copy_box(&mut self, reg: Reg) -> Option<BoxNode> {
        let Value::Box(node) = self.value(reg).clone() else { return None };
        Some(self.duplicate(&*node?))
    }

    /// Copies of copies grow without end, so they are counted. Past a limit the copy is empty.
    pub fn duplicate(&mut self, node: &BoxNode) -> BoxNode {
        self.count_nodes(extent(&node.list).0);
        BoxNode { list: if self.is_stopped() { Vec::new() } else { node.list.clone() }, ..*node }
    }

    pub fn append_copy(&mut self, node: &BoxNode) {
        let copy = self.duplicate(node);
        self.append_box(copy);
    }

    pub fn set_box(&mut self, reg: Reg, node: Option<BoxNode>) {
        let node = node.filter(|node| self.admit_nesting(&node.list));
        self.set_value(reg, Value::Box(node.map(Rc::new)));
    }

    /// Registers let boxes nest deeper than groups can, and walking or freeing a box recurses.
    pub fn admit_nesting(&mut self, list: &[Node]) -> bool {
        let (count, depth) = extent(list);
        self.spend(count);
        self.check_limit(Limit::BoxDepth, depth);
        depth < Limit::BoxDepth.capacity()
    }
}

/// How many nodes a list holds in all, and how deeply they nest.
fn extent(list: &[Node]) -> (usize, usize) {
    let side_by_side = |left: (usize, usize), right: (usize, usize)| (left.0 + right.0, left.1.max(right.1));
    let inner = list.iter().map(|node| match node {
        Node::Box(node) => extent(&node.list),
        Node::Insert(node) => extent(&node.list),
        Node::Adjust(node) => extent(&node.list),
        Node::Leaders(node) => extent(std::slice::from_ref(&node.content)),
        Node::Discretionary(node) => {
            side_by_side(side_by_side(extent(&node.pre_break), extent(&node.post_break)), extent(&node.no_break))
        }
        _ => (0, 0),
    });
    let (count, depth) = inner.fold((list.len(), 0), side_by_side);
    (count, depth + 1)
}
