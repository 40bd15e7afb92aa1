//! Cuts a paragraph at the chosen breaks and packs its lines (§877-890).

use std::mem;
use std::rc::Rc;

use super::refinements::{Refinements, TextEnd};
use super::totals::is_discardable;
use super::{Effort, Line, Params};
use crate::font::Font;
use crate::node::{Node, SharedBox};
use crate::pack::take_migrants;
use crate::units::Scaled;

pub(super) fn cut<R: Refinements>(
    list: Vec<Node>,
    breaks: &[usize],
    params: &Params,
    refinements: &R,
    effort: Effort,
    fonts: &[Rc<Font>],
) -> Vec<Line> {
    let total = list.len();
    let mut rest = list.into_iter();
    let mut carried = Vec::new();
    let mut lines = Vec::with_capacity(breaks.len());
    for (index, &end) in breaks.iter().enumerate() {
        let mut count = end - (total - rest.len());
        while index > 0 && carried.is_empty() && count > 0 && is_discardable(&rest.as_slice()[0]) {
            rest.next().inspect(|node| refinements.discard(node));
            count -= 1;
        }
        // The spare room is for the two margins and a hyphen.
        let mut nodes = Vec::with_capacity(carried.len() + count + 4);
        if !params.left_skip.glue.is_zero() {
            nodes.push(Node::glue(params.left_skip));
        }
        let start = nodes.len();
        nodes.append(&mut carried);
        // Unused hyphens would take more memory than the text.
        let is_unused = |node: &Node| matches!(node, Node::Discretionary(choice) if !choice.pre_break.is_empty());
        while !R::KEEPS_DISCRETIONARIES
            && effort.met_hyphens
            && let Some(run) = rest.as_slice()[..count].iter().position(is_unused)
        {
            nodes.extend(rest.by_ref().take(run));
            if let Some(Node::Discretionary(choice)) = rest.next() {
                nodes.extend(choice.no_break);
            }
            count -= run + 1;
        }
        nodes.extend(rest.by_ref().take(count));
        let breakpoint = rest.next();
        let is_broken = matches!(breakpoint, Some(Node::Discretionary(_)));
        let text_end = match &breakpoint {
            Some(Node::Discretionary(choice)) if !choice.pre_break.is_empty() => TextEnd::Hyphen,
            Some(_) => TextEnd::Before(nodes.len()),
            None => TextEnd::Before(nodes.len().saturating_sub(1)),
        };
        if is_broken && R::KEEPS_DISCRETIONARIES {
            nodes.push(Node::Discretionary(Box::default()));
        }
        if let Some(breakpoint) = breakpoint {
            carried = end_line(&mut nodes, breakpoint);
        }
        refinements.protrude(&mut nodes, start, text_end, fonts);
        refinements.enclose(&mut nodes, start);
        nodes.push(Node::glue(params.right_skip));
        if effort.met_infinite_shrink {
            nodes.iter_mut().for_each(|node| _ = node.make_shrink_finite());
        }
        let (before, migrants) = match effort.met_migrants {
            true => (refinements.take_leading(&mut nodes), take_migrants(&mut nodes)),
            false => Default::default(),
        };
        let (indent, length) = params.line_shape(params.prev_graf.saturating_add(index as i32 + 1));
        let mut content = refinements.pack(nodes, length, fonts);
        content.shift = indent;
        let penalty_after = penalty_after(index + 1, breaks.len(), is_broken, params, refinements);
        lines.push(Line { content: SharedBox::new(content), before, migrants, penalty_after });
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

/// `line` counts from 1.
fn penalty_after(line: usize, count: usize, is_broken: bool, params: &Params, refinements: &impl Refinements) -> i32 {
    if line == count {
        return 0;
    }
    let only_if = |condition, penalty| if condition { penalty } else { 0 };
    let usual = [
        params.inter_line_penalty,
        only_if(line == 1, params.club_penalty),
        only_if(line + 1 == count, params.widow_penalty),
    ];
    let terms = refinements.penalties(usual, [line + params.prev_graf.max(0) as usize, line, count - line]);
    terms.into_iter().fold(only_if(is_broken, params.broken_penalty), i32::wrapping_add)
}
