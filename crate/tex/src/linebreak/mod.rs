//! Knuth and Plass's line breaking.

mod lines;
mod search;
mod shape;
mod totals;
mod walk;

use std::rc::Rc;

use crate::cause::Traced;
use crate::font::Font;
use crate::hyphenate::{self, Rules};
use crate::node::{BoxNode, Node};
use crate::units::Scaled;
pub use search::Effort;
use search::Pass;
pub use shape::line_shape;

#[derive(Clone, Copy)]
pub struct Params<'a> {
    pub pretolerance: i32,
    pub tolerance: i32,
    pub emergency_stretch: Scaled,
    pub looseness: i32,
    pub line_penalty: i32,
    pub hyphen_penalty: i32,
    pub ex_hyphen_penalty: i32,
    pub adj_demerits: i32,
    pub double_hyphen_demerits: i32,
    pub final_hyphen_demerits: i32,
    pub inter_line_penalty: i32,
    pub club_penalty: i32,
    pub widow_penalty: i32,
    pub broken_penalty: i32,
    pub hsize: Scaled,
    pub hang_indent: Scaled,
    pub hang_after: i32,
    /// Each line's indent and length.
    pub par_shape: &'a [(Scaled, Scaled)],
    /// The lines that the paragraph had before a display.
    pub prev_graf: i32,
    pub left_skip: Traced,
    pub right_skip: Traced,
    pub hyphenation: Rules<'a>,
}

#[derive(Debug)]
pub struct Line {
    /// Packed, and shifted by the line's indent.
    pub content: BoxNode,
    /// What follows the line in the vertical list.
    pub migrants: Vec<Node>,
    /// Zero for none.
    pub penalty_after: i32,
}

/// Breaks a list that already ends in `\parfillskip`.
pub fn break_paragraph(mut list: Vec<Node>, params: &Params, fonts: &[Rc<Font>]) -> (Vec<Line>, Effort) {
    let has_emergency = params.emergency_stretch > Scaled::ZERO;
    let first = Pass { threshold: params.pretolerance, extra_stretch: Scaled::ZERO, is_final: false };
    let second = Pass { threshold: params.tolerance, is_final: !has_emergency, ..first };
    let emergency = Pass { extra_stretch: params.emergency_stretch, is_final: true, ..second };

    let mut effort = Effort::default();
    let mut attempt = |list: &[Node], pass| walk::best_breaks(list, params, pass, &mut effort);
    let mut breaks = if params.pretolerance >= 0 { attempt(&list, first) } else { None };
    if breaks.is_none() {
        list = hyphenate::hyphenate(list, &params.hyphenation, fonts);
        breaks = attempt(&list, second).or_else(|| attempt(&list, emergency));
    }
    let breaks = breaks.unwrap_or_else(|| vec![list.len()]);
    (lines::cut(list, &breaks, params, fonts), effort)
}
