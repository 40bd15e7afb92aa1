//! Hyphenates only the words in which a line could end. The others would get discretionaries that are never taken.

use std::rc::Rc;

use super::Params;
use super::refinements::Refinements;
use super::search::{Effort, Pass};
use super::totals::is_discardable;
use super::walk::Walk;
use crate::font::{Font, LigKern};
use crate::hyphenate::hyphenate_where;
use crate::node::{Char, INFINITE_PENALTY, Kern, KernKind, Node};
use crate::units::Scaled;

/// Hyphenates `list` while it searches for the best breaks.
pub(super) fn hyphenate_and_search<R: Refinements>(
    list: &mut Vec<Node>,
    params: &Params,
    refinements: &R,
    pass: Pass,
    effort: &mut Effort,
    fonts: &[Rc<Font>],
) -> Option<(Vec<usize>, R::Memory)> {
    let is_forced = params.hyphen_penalty.min(params.ex_hyphen_penalty) <= -INFINITE_PENALTY;
    let mut walk = Some(Walk::new(params, refinements, pass, effort));
    *list = hyphenate_where(std::mem::take(list), &params.hyphenation, fonts, |before, rest| {
        if rest.first().is_none_or(is_discardable) {
            return false;
        }
        walk.take_if(|walk| walk.advance(before).is_none());
        is_forced || walk.as_ref().zip(reach_of_word(rest, fonts)).is_none_or(|(walk, it)| walk.may_break_within(it))
    });
    walk?.finish(list)
}

/// A width that no part of the first word exceeds, hyphen and all. `None` if hyphenation might set the word otherwise
/// even where it is not broken, as it does with `shelf{}ful`.
fn reach_of_word(nodes: &[Node], fonts: &[Rc<Font>]) -> Option<Scaled> {
    let id = nodes.first()?.as_char()?.font;
    let font = id.of(fonts);
    if font.has_left_boundary() {
        return None;
    }
    let mut width = font.width(font.hyphen()?) + font.size() / 2;
    let (mut left, mut kern) = (None, None);
    for node in nodes {
        let right = match *node {
            Node::Char(Char { font, code, width: own, .. }) if font == id => {
                width += own;
                Some(code)
            }
            Node::Kern(Kern { kind: KernKind::Font, width: own, .. }) if kern.is_none() => {
                width += own.abs();
                kern = Some(own);
                continue;
            }
            Node::Glue(_) | Node::Penalty(_) => None,
            _ => return None,
        };
        match (
            left.zip(right.or(font.boundary_char())).and_then(|(left, right)| font.lig_kern(left, right)),
            kern.take(),
        ) {
            (None, None) => {}
            (Some(LigKern::Kern(wanted)), Some(found)) if wanted == found => {}
            _ => return None,
        }
        if right.is_none() {
            return Some(width);
        }
        left = right;
    }
    None
}
