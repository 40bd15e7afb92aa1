//! e-TeX's text from right to left. It is set like any other, and reflected when its page is shipped out.

use std::mem;

use serde::{Deserialize, Serialize};

use crate::cause::Traced;
use crate::node::{BoxNode, BoxRole, Node};
use crate::pack::rigid_width;
use crate::ship::GlueSetter;
use crate::units::{Glue, Scaled};

/// What a segment of a horizontal list lies between.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    /// `\beginL` and `\endL`.
    LeftToRight,
    RightToLeft,
    /// The edges of a formula, which runs from left to right.
    Math,
}

impl Direction {
    pub fn node(self, begins: bool) -> Node {
        match self {
            Self::Math if begins => Node::MathOn(Scaled::ZERO),
            Self::Math => Node::MathOff(Scaled::ZERO),
            direction => Node::Turn { direction, begins },
        }
    }

    /// Of the segment that a node begins or ends, and whether it begins it.
    fn of(node: &Node) -> Option<(Self, bool)> {
        match *node {
            Node::Turn { direction, begins } => Some((direction, begins)),
            Node::MathOn(_) => Some((Self::Math, true)),
            Node::MathOff(_) => Some((Self::Math, false)),
            _ => None,
        }
    }
}

/// Segments nest no deeper than this, since every line begins and ends each of them again.
const MAX_OPEN: usize = 255;

/// The segments that are open at some place in a paragraph, the outermost first.
#[derive(Clone, Debug, Default)]
pub struct OpenSegments(Vec<Direction>);

impl OpenSegments {
    pub fn innermost(&self) -> Option<Direction> {
        self.0.last().copied()
    }

    /// An end that matches no beginning is ignored.
    pub(crate) fn pass(&mut self, node: &Node) {
        match Direction::of(node) {
            Some((direction, true)) if self.0.len() < MAX_OPEN => self.0.push(direction),
            Some((direction, false)) => _ = self.0.pop_if(|open| *open == direction),
            _ => {}
        }
    }

    /// Makes `line[start..]`, which continues these segments, complete in itself.
    pub(crate) fn enclose(&mut self, line: &mut Vec<Node>, start: usize) {
        let beginnings: Vec<_> = self.0.iter().map(|direction| direction.node(true)).collect();
        line[start..].iter().for_each(|node| self.pass(node));
        line.splice(start..start, beginnings);
        line.extend(self.0.iter().rev().map(|direction| direction.node(false)));
    }
}

/// Puts all that a box holds in the order in which it stands from left to right.
pub fn reflect(node: &mut BoxNode, is_reversed: bool) {
    let is_reversed = is_reversed && !matches!(node.role, BoxRole::Display(_));
    if node.vertical {
        reflect_stack(node, is_reversed);
    } else if is_reversed || node.list.iter().any(|node| matches!(node, Node::Turn { .. })) {
        reflect_line(node, is_reversed);
    } else {
        node.list.iter_mut().for_each(|inner| reflect_within(inner, false));
    }
}

fn reflect_within(node: &mut Node, is_reversed: bool) {
    match node {
        Node::Box(inner) => reflect(inner, is_reversed),
        Node::Leaders(leaders) => reflect_within(&mut leaders.content, is_reversed),
        Node::Discretionary(choice) => {
            choice.no_break.iter_mut().for_each(|inner| reflect_within(inner, is_reversed));
            if is_reversed {
                choice.no_break.reverse();
            }
        }
        _ => {}
    }
}

/// A reversed vertical list hangs from its right edge.
fn reflect_stack(stack: &mut BoxNode, is_reversed: bool) {
    for node in &mut stack.list {
        reflect_within(node, is_reversed);
        let node = if let Node::Leaders(leaders) = node { &mut leaders.content } else { node };
        let (width, height, depth) = match node {
            _ if !is_reversed => continue,
            Node::Box(inner) => {
                inner.shift = stack.width - inner.shift - inner.width;
                continue;
            }
            Node::Rule(rule) if rule.width.is_some() => (rule.width, rule.height, rule.depth),
            Node::Whatsit(_) => (None, None, None),
            _ => continue,
        };
        let [width, height, depth] = [width, height, depth].map(Option::unwrap_or_default);
        let list = vec![mem::replace(node, Node::penalty(0))];
        *node = BoxNode { width, height, depth, shift: stack.width - width, list, ..BoxNode::default() }.into();
    }
}

fn reflect_line(line: &mut BoxNode, is_reversed: bool) {
    // Glue is rounded in the order of reading.
    let mut setter = GlueSetter::new(mem::take(&mut line.glue_set));
    line.list = reorder(mem::take(&mut line.list), is_reversed, |node, runs_back| {
        reflect_within(node, runs_back);
        match node {
            Node::Glue(skip) => skip.glue = Glue::rigid(setter.size(skip.glue)),
            Node::Leaders(leaders) => leaders.glue = Glue::rigid(setter.size(leaders.glue)),
            _ => {}
        }
    });
    if is_reversed {
        // What does not fill its box starts at the right edge all the same.
        line.list.insert(0, Node::kern(line.width - width_of(&line.list)));
    }
}

fn width_of(list: &[Node]) -> Scaled {
    let width = |node: &Node| match node {
        Node::Discretionary(choice) => width_of(&choice.no_break),
        _ => node.as_glue().map_or(rigid_width(node), Traced::width),
    };
    list.iter().map(width).sum()
}

/// A line as it is met from the left, or in a mirror from the right.
pub fn as_read(line: &BoxNode, from_right: bool) -> BoxNode {
    let mut line = line.clone();
    line.list = reorder(line.list, false, |_, _| {});
    if from_right {
        line.list.reverse();
        line.shift = -line.shift - line.width;
    }
    line
}

/// `visit` gets the nodes in their old order, and whether each runs from right to left.
fn reorder(list: Vec<Node>, is_reversed: bool, mut visit: impl FnMut(&mut Node, bool)) -> Vec<Node> {
    let runs_back = |open: &OpenSegments| open.innermost().map_or(is_reversed, |it| it == Direction::RightToLeft);
    let (mut open, mut starts, mut ordered) = (OpenSegments::default(), Vec::new(), Vec::with_capacity(list.len()));
    let mut nodes = list.into_iter();
    while let Some(mut node) = nodes.next().or_else(|| Some(open.innermost()?.node(false))) {
        let was_back = runs_back(&open);
        visit(&mut node, was_back);
        open.pass(&node);
        if open.0.len() > starts.len() {
            starts.push(ordered.len() + 1);
        } else if open.0.len() < starts.len()
            && let Some(start) = starts.pop()
            && was_back != runs_back(&open)
        {
            ordered[start..].reverse();
        }
        ordered.push(node);
    }
    if is_reversed {
        ordered.reverse();
    }
    ordered
}
