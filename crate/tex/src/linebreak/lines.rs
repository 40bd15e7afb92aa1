//! Cuts a paragraph at the chosen breaks and packs its lines.

use std::mem;
use std::rc::Rc;

use super::totals::is_discardable;
use super::{Line, Params};
use crate::font::Font;
use crate::node::Node;
use crate::pack::{Size, hpack, take_migrants};
use crate::units::{Order, Scaled};

pub(super) fn cut(list: Vec<Node>, breaks: &[usize], params: &Params, fonts: &[Rc<Font>]) -> Vec<Line> {
    let total = list.len();
    let mut rest = list.into_iter();
    let mut carried = Vec::new();
    let mut lines = Vec::with_capacity(breaks.len());
    for (index, &end) in breaks.iter().enumerate() {
        let mut count = end - (total - rest.len());
        while index > 0 && carried.is_empty() && count > 0 && is_discardable(&rest.as_slice()[0]) {
            rest.next();
            count -= 1;
        }
        // The spare room is for the two margins and a hyphen.
        let mut nodes = Vec::with_capacity(carried.len() + count + 4);
        if !params.left_skip.glue.is_zero() {
            nodes.push(Node::glue(params.left_skip));
        }
        nodes.append(&mut carried);
        for node in rest.by_ref().take(count) {
            match node {
                // Unused hyphens would take more memory than the text.
                Node::Discretionary(choice) if !choice.pre_break.is_empty() => nodes.extend(choice.no_break),
                _ => nodes.push(node),
            }
        }
        let breakpoint = rest.next();
        let is_broken = matches!(breakpoint, Some(Node::Discretionary(_)));
        if let Some(breakpoint) = breakpoint {
            carried = end_line(&mut nodes, breakpoint);
        }
        nodes.push(Node::glue(params.right_skip));
        make_shrink_finite(&mut nodes);

        let migrants = take_migrants(&mut nodes);
        let (indent, length) = params.line_shape(params.prev_graf.saturating_add(index as i32 + 1));
        let mut content = hpack(nodes, Size::Exactly(length), fonts);
        content.shift = indent;
        lines.push(Line { content, migrants, penalty_after: penalty_after(index, breaks.len(), is_broken, params) });
    }
    lines
}

/// Appends what is left of the node at which a line breaks, and returns what starts the next line.
fn end_line(line: &mut Vec<Node>, mut breakpoint: Node) -> Vec<Node> {
    match &mut breakpoint {
        Node::Glue(_) | Node::Leaders(_) => return Vec::new(),
        Node::Discretionary(choice) => {
            line.append(&mut choice.pre_break);
            return mem::take(&mut choice.post_break);
        }
        Node::Kern(kern) => kern.width = Scaled::ZERO,
        Node::MathOn(width) | Node::MathOff(width) => *width = Scaled::ZERO,
        _ => {}
    }
    line.push(breakpoint);
    Vec::new()
}

fn make_shrink_finite(line: &mut [Node]) {
    for node in line {
        match node {
            Node::Glue(node) => node.glue.shrink_order = Order::Finite,
            Node::Leaders(node) => node.glue.shrink_order = Order::Finite,
            _ => {}
        }
    }
}

fn penalty_after(index: usize, count: usize, is_broken: bool, params: &Params) -> i32 {
    let terms = [
        (true, params.inter_line_penalty),
        (index == 0, params.club_penalty),
        (index + 2 == count, params.widow_penalty),
        (is_broken, params.broken_penalty),
    ];
    let sum = terms.iter().filter(|term| term.0).fold(0, |sum: i32, term| sum.wrapping_add(term.1));
    if index + 1 == count { 0 } else { sum }
}
