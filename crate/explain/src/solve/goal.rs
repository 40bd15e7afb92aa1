//! A distance that is wanted of a gap, and the search for the change that gives it.

use std::ops::Range;

use listlens_scene::Layout;
use listlens_scene::tally::Tally;
use listlens_tex::units::Scaled;

use crate::edit::rounded;

const CLOSE_ENOUGH: Scaled = Scaled::centi_pt(1);
const MOST_TRIES: usize = 8;

/// A gap as it can be found again in another layout: the paragraph below, and which of its gaps.
#[derive(Clone, Copy, PartialEq)]
struct GapKey(u32, usize);

struct Measured {
    key: GapKey,
    distance: Scaled,
    /// Without stretch and shrink, which change all over the page.
    natural: Scaled,
}

pub struct Goal {
    key: GapKey,
    pub wanted: Scaled,
    pub page: usize,
    before: Vec<Measured>,
}

pub struct Found {
    pub change: Scaled,
    pub reached: Scaled,
    pub also_moved: Vec<u32>,
    pub layout: Layout,
}

fn pages_around(page: usize) -> Range<usize> {
    page.saturating_sub(1)..page + 2
}

impl Goal {
    pub fn of(layout: &Layout, page: usize, gap: usize, wanted: Scaled) -> Option<Self> {
        let mut gaps = keyed_gaps(layout, pages_around(page).start..page + 1).into_iter().filter(|it| it.0 == page);
        Some(Self { key: gaps.nth(gap)?.1.key, wanted, page, before: measure_gaps(layout, pages_around(page)) })
    }

    /// The distance is a rising function of the change, with flat stretches where another space wins.
    /// `lay_out` gives nothing where the change cannot be made.
    pub fn search(&self, lay_out: &dyn Fn(Scaled) -> Option<Layout>) -> Option<Found> {
        let find = |gaps: &[Measured]| gaps.iter().find(|gap| gap.key == self.key).map(|gap| gap.distance);
        let (mut change, mut reached) = (Scaled::ZERO, find(&self.before)?);
        let (mut step, mut was_moving) = (self.wanted - reached, false);
        for _ in 0..MOST_TRIES {
            change = rounded(change + step);
            let layout = lay_out(change).filter(|it| !it.typeset.has_passed_limit)?;
            let gaps = measure_gaps(&layout, pages_around(self.page));
            let moved = find(&gaps)? - reached;
            reached += moved;
            let miss = self.wanted - reached;
            if miss.abs() <= CLOSE_ENOUGH {
                return Some(Found { change, reached, also_moved: self.others_moved(&gaps), layout });
            }
            // A length that has just begun to win moved the gap by less than it now will, so that slope is no guide.
            let knows_slope = (was_moving || moved.abs() > step.abs()) && (moved.0 > 0) == (step.0 > 0);
            was_moving = !moved.is_zero();
            step = match moved.0 {
                0 => step * 2,
                _ if knows_slope => miss.scale(step.0, moved.0),
                _ => miss,
            };
        }
        None
    }

    fn others_moved(&self, after: &[Measured]) -> Vec<u32> {
        let has_moved = |gap: &&Measured| {
            gap.key != self.key && self.before.iter().any(|old| old.key == gap.key && old.natural != gap.natural)
        };
        after.iter().filter(has_moved).map(|gap| gap.key.0).collect()
    }
}

/// Every gap on these pages, with its page and whether a line stands above it.
fn keyed_gaps(layout: &Layout, pages: Range<usize>) -> Vec<(usize, Measured, bool)> {
    let mut gaps: Vec<(usize, Measured, bool)> = Vec::new();
    for page in pages {
        let survey = layout.survey(page);
        for interval in survey.gaps() {
            let paragraph = survey.rows[interval.below].paragraph;
            let is_inside = interval.above.is_some_and(|above| survey.rows[above].paragraph == paragraph);
            let earlier = gaps.iter().rev().take_while(|gap| gap.1.key.0 == paragraph).filter(|gap| gap.1.key.1 > 0);
            let key = GapKey(paragraph, if is_inside { earlier.count() + 1 } else { 0 });
            let tally = Tally::new(&layout.typeset, &survey, interval);
            let distance = tally.to - tally.from;
            gaps.push((page, Measured { key, distance, natural: distance - tally.stretch }, interval.above.is_some()));
        }
    }
    gaps
}

fn measure_gaps(layout: &Layout, pages: Range<usize>) -> Vec<Measured> {
    keyed_gaps(layout, pages).into_iter().filter(|gap| gap.2).map(|gap| gap.1).collect()
}
