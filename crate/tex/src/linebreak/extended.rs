//! Line breaking as e-TeX and pdfTeX do it.

use std::cell::RefCell;
use std::rc::Rc;

use super::ends::{Protrusions, running_gives};
use super::expansion::{self, Give};
use super::protrusion::{Edge, edge_of_list, margin_kern};
use super::refinements::{Refinements, TextEnd, Trial};
use super::totals::{Fitness, Totals};
use super::{Effort, Line, Params, break_with};
use crate::direction::OpenSegments;
use crate::font::{Expansion, Font};
use crate::node::{BoxNode, Kern, KernKind, Node};
use crate::pack::{Side, Size, hpack, take_leading_migrants};
use crate::units::{Glue, Order, Scaled};

#[derive(Clone, Copy, Default)]
pub struct Extensions<'a> {
    /// For these two, 1 changes the lines, and 2 also the choice of breaks.
    pub protrude_chars: i32,
    pub adjust_spacing: i32,
    pub last_line_fit: i32,
    /// Each of these, unless it is empty, replaces the single penalty.
    pub inter_line_penalties: &'a [i32],
    pub club_penalties: &'a [i32],
    pub widow_penalties: &'a [i32],
    /// Under `\TeXXeTstate`: those that are open where the list begins, and afterwards where it ends.
    pub segments: Option<&'a RefCell<OpenSegments>>,
}

/// Breaks a list that already ends in `\parfillskip`. Its lines keep all that TeX keeps in them.
pub fn break_extended(
    list: Vec<Node>,
    params: &Params,
    extensions: &Extensions,
    fonts: &[Rc<Font>],
) -> (Vec<Line>, Effort) {
    let is_infinite = |glue: Glue| glue.stretch_order != Order::Finite && !glue.stretch.is_zero();
    let mut margins = Totals::default();
    [params.left_skip, params.right_skip].iter().for_each(|skip| margins.add_glue(&skip.glue));
    let fill = list.last().and_then(Node::as_glue).map(|skip| skip.glue).filter(|&glue| {
        extensions.last_line_fit > 0 && is_infinite(glue) && glue.stretch.0 > 0 && !margins.is_infinite()
    });
    let extended =
        Extended { settings: extensions, end: 0, fill, expansion: None, gives: Vec::new(), protrusions: None };
    break_with(list, params, extended, fonts)
}

struct Extended<'a> {
    settings: &'a Extensions<'a>,
    /// The length of the list.
    end: usize,
    /// `\parfillskip`, if `\lastlinefit` applies.
    fill: Option<Glue>,
    /// The limits that the paragraph's fonts share, if the search is to count on them.
    expansion: Option<Expansion>,
    gives: Vec<[Give; 2]>,
    protrusions: Option<Protrusions>,
}

/// How a line's glue is set: by how much the line is short, and how much glue it has to make up for that.
/// For a fitted last line, the second is instead how much of it the finite glue is to make up.
#[derive(Clone, Copy, Default)]
struct Setting {
    shortfall: Scaled,
    glue: Scaled,
}

impl Extended<'_> {
    /// What is left to the glue, once the glyphs have protruded and expanded.
    fn shortfall(&self, line: &Trial) -> Scaled {
        let overhang = self.protrusions.as_ref().map(|all| all.of_line(line.from, line.to)).unwrap_or_default();
        let shortfall = line.length - line.totals.width + overhang.width;
        let Some(limits) = self.expansion else { return shortfall };
        let give =
            overhang.give + self.gives[line.to][0] - line.from.map_or(Give::default(), |from| self.gives[from][1]);
        let (available, limit) =
            if shortfall > Scaled::ZERO { (give.stretch, limits.stretch) } else { (give.shrink, limits.shrink) };
        // Where the glyphs can do it all, their steps leave half of one over.
        let rest = match available.max(Scaled::ZERO) {
            available if available > shortfall.abs() => available / (limit / limits.step) / 2,
            available => shortfall.abs() - available,
        };
        rest * shortfall.0.signum()
    }

    /// How much a last line's finite glue stretches, or shrinks, to be like that of the line before.
    fn last_line_adjustment(&self, totals: &Totals, shortfall: Scaled, previous: Setting) -> Option<Scaled> {
        let mut fill = Totals::default();
        fill.add_glue(&self.fill?);
        let own = if previous.shortfall > Scaled::ZERO { totals.stretch[0] } else { totals.shrink };
        if previous.glue <= Scaled::ZERO || own <= Scaled::ZERO || totals.stretch[1..] != fill.stretch[1..] {
            return None;
        }
        let whole = i64::from(own.0) * i64::from(previous.shortfall.0) / i64::from(previous.glue.0);
        let amount = match whole.abs() > Scaled::MAX.0.into() {
            true => Scaled::MAX * previous.shortfall.0.signum(),
            false => own
                .scale_rounded(previous.shortfall.0, previous.glue.0)
                .scale_rounded(self.settings.last_line_fit.min(1000), 1000),
        };
        (!amount.is_zero())
            .then(|| if amount > Scaled::ZERO { amount.min(shortfall) } else { amount.max(-totals.shrink) })
    }
}

impl Refinements for Extended<'_> {
    type Memory = Setting;
    const KEEPS_DISCRETIONARIES: bool = true;

    fn survey(&mut self, list: &[Node], fonts: &[Rc<Font>]) {
        self.end = list.len();
        if self.settings.protrude_chars > 1 {
            self.protrusions = Some(Protrusions::of(list, fonts));
        }
        if self.settings.adjust_spacing > 1 {
            self.expansion = list.iter().filter_map(Node::as_char).find_map(|glyph| glyph.font.of(fonts).expansion());
            self.gives = running_gives(list, fonts);
        }
    }

    #[inline]
    fn rate(&self, line: &Trial, previous: Setting) -> (i32, Fitness, Setting) {
        let (totals, shortfall, is_last) = (&line.totals, self.shortfall(line), line.to == self.end);
        let is_filled = shortfall > Scaled::ZERO && totals.is_infinite();
        if is_last
            && is_filled
            && let Some(glue) = self.last_line_adjustment(totals, shortfall, previous)
        {
            let (badness, fitness) = totals.fit_finitely(glue);
            return (badness, fitness, Setting { shortfall, glue });
        }
        let (badness, fitness) = totals.fit(shortfall);
        let glue = if shortfall > Scaled::ZERO { totals.stretch[0] } else { totals.shrink };
        (badness, fitness, if is_last || is_filled { Setting::default() } else { Setting { shortfall, glue } })
    }

    fn settle(&self, list: &mut [Node], last_line: Setting) {
        if let Some(Node::Glue(fill)) = list.last_mut().filter(|_| !last_line.shortfall.is_zero()) {
            fill.glue.width += last_line.shortfall - last_line.glue;
            (fill.glue.stretch, fill.is_computed) = (Scaled::ZERO, true);
        }
    }

    fn protrude(&self, line: &mut Vec<Node>, start: usize, end: TextEnd, fonts: &[Rc<Font>]) {
        if self.settings.protrude_chars <= 0 {
            return;
        }
        let (place, outermost) = match end {
            TextEnd::Before(place) => (place.max(start), edge_of_list(&line[start..place.max(start)], Side::Right)),
            TextEnd::Hyphen => (line.len(), line.last().map(Edge::directly)),
        };
        let right = margin_kern(outermost, Side::Right, fonts);
        line.splice(place..place, right);
        let left = margin_kern(edge_of_list(&line[start..], Side::Left), Side::Left, fonts);
        line.splice(start..start, left);
    }

    fn discard(&self, node: &Node) {
        if let Some(segments) = self.settings.segments {
            segments.borrow_mut().pass(node);
        }
    }

    fn enclose(&self, line: &mut Vec<Node>, start: usize) {
        if let Some(segments) = self.settings.segments {
            let protrudes = matches!(line.get(start), Some(Node::Kern(Kern { kind: KernKind::LeftMargin, .. })));
            segments.borrow_mut().enclose(line, start + usize::from(protrudes));
        }
    }

    fn take_leading(&self, line: &mut Vec<Node>) -> Vec<Node> {
        take_leading_migrants(line)
    }

    fn pack(&self, line: Vec<Node>, length: Scaled, fonts: &[Rc<Font>]) -> BoxNode {
        match self.settings.adjust_spacing {
            ..=0 => hpack(line, Size::Exactly(length), fonts),
            _ => expansion::pack(line, length, fonts),
        }
    }

    fn penalties(&self, usual: [i32; 3], lines: [usize; 3]) -> [i32; 3] {
        let arrays = [self.settings.inter_line_penalties, self.settings.club_penalties, self.settings.widow_penalties];
        std::array::from_fn(|kind| *arrays[kind].get(lines[kind] - 1).or(arrays[kind].last()).unwrap_or(&usual[kind]))
    }
}
