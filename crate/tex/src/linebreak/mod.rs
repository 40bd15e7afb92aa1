//! Knuth and Plass's line breaking (§813-890).

mod ends;
mod expansion;
mod extended;
mod lines;
mod near_breaks;
mod protrusion;
mod refinements;
mod search;
mod shape;
mod totals;
mod walk;

use std::rc::Rc;

use crate::cause::Traced;
use crate::font::Font;
use crate::hyphenate::{self, Rules};
use crate::node::{Node, SharedBox};
use crate::units::Scaled;
pub use extended::{Extensions, break_extended};
pub(crate) use protrusion::is_transparent;
use refinements::{Plain, Refinements};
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

#[derive(Clone, Debug)]
pub struct Line {
    /// Packed, and shifted by the line's indent.
    pub content: SharedBox,
    /// From `\vadjust pre`.
    pub before: Vec<Node>,
    /// What follows the line in the vertical list.
    pub migrants: Vec<Node>,
    /// Zero for none.
    pub penalty_after: i32,
}

/// Breaks a list that already ends in `\parfillskip`.
pub fn break_paragraph(list: Vec<Node>, params: &Params, fonts: &[Rc<Font>]) -> (Vec<Line>, Effort) {
    break_with(list, params, Plain, fonts)
}

fn break_with<R: Refinements>(
    mut list: Vec<Node>,
    params: &Params,
    mut refinements: R,
    fonts: &[Rc<Font>],
) -> (Vec<Line>, Effort) {
    let has_emergency = params.emergency_stretch > Scaled::ZERO;
    let first = Pass { threshold: params.pretolerance, extra_stretch: Scaled::ZERO, is_final: false };
    let second = Pass { threshold: params.tolerance, is_final: !has_emergency, ..first };
    let emergency = Pass { extra_stretch: params.emergency_stretch, is_final: true, ..second };

    let mut effort = Effort::default();
    let attempt = |list: &[Node], passes: &[Pass], refinements: &mut R, effort: &mut Effort| {
        refinements.survey(list, fonts);
        passes.iter().find_map(|&pass| walk::best_breaks(list, params, refinements, pass, effort))
    };
    let mut breaks = None;
    if params.pretolerance >= 0 {
        breaks = attempt(&list, &[first], &mut refinements, &mut effort);
    }
    let mut passes = &[second, emergency][..];
    if breaks.is_none() && !R::KEEPS_DISCRETIONARIES {
        breaks = near_breaks::hyphenate_and_search(&mut list, params, &refinements, second, &mut effort, fonts);
        passes = &passes[1..];
    }
    if breaks.is_none() {
        list = hyphenate::hyphenate(list, &params.hyphenation, fonts);
        breaks = attempt(&list, passes, &mut refinements, &mut effort);
    }
    effort.met_migrants |= breaks.is_none();
    let (breaks, last_line) = breaks.unwrap_or_else(|| (vec![list.len()], Default::default()));
    refinements.settle(&mut list, last_line);
    (lines::cut(list, &breaks, params, &refinements, effort, fonts), effort)
}
