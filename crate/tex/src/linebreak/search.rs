//! Finds the sequence of breakpoints with the fewest demerits.

use super::Params;
use super::refinements::{Refinements, Trial};
use super::totals::{Fitness, Totals};
use crate::node::INFINITE_PENALTY;
use crate::pack::INFINITELY_BAD;
use crate::units::Scaled;

/// More demerits than any sequence of lines may have.
const AWFUL: i32 = (1 << 30) - 1;
/// Text weighs about five lines for each node. A search that goes far past that keeps only a few breaks active,
/// so that no paragraph takes more than linear time.
const LINES_PER_NODE: usize = 30;
const LINES_IN_ANY_CASE: usize = 3_000_000;
const FEW_ACTIVE: usize = 64;
const START: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub threshold: i32,
    pub extra_stretch: Scaled,
    /// The final pass accepts a bad line rather than fail.
    pub is_final: bool,
}

/// What breaking one paragraph has cost, and what it has met.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort {
    pub lines_weighed: usize,
    /// Whether breaks were dropped that TeX would have kept.
    pub was_cut_short: bool,
    /// With it any text would fit on one line, so it is an error, and counts as finite (§826).
    pub met_infinite_shrink: bool,
    /// Without these the lines need not be searched for them.
    pub(super) met_migrants: bool,
    pub(super) met_hyphens: bool,
}

pub(super) struct Breakpoint {
    pub index: usize,
    pub penalty: i32,
    pub hyphenated: bool,
    pub is_last: bool,
    /// The totals where a line that breaks here ends, and where the next one starts.
    pub end: Totals,
    pub next_start: Totals,
}

/// A break from which a line may still start.
#[derive(Clone, Copy)]
struct Active<M> {
    memory: M,
    start: Totals,
    line: i32,
    demerits: i32,
    /// An index into `Search::taken`, or `START`.
    taken: u32,
    fitness: Fitness,
    hyphenated: bool,
}

/// The best way found to end a line of some fitness at the current breakpoint.
#[derive(Clone, Copy)]
struct Candidate<M> {
    memory: M,
    demerits: i32,
    after: u32,
    line: i32,
}

fn no_candidates<M: Copy + Default>() -> [Candidate<M>; 4] {
    [Candidate { memory: M::default(), demerits: AWFUL, after: START, line: 0 }; 4]
}

pub(super) struct Search<'a, R: Refinements> {
    refinements: &'a R,
    params: &'a Params<'a>,
    pass: Pass,
    pub effort: &'a mut Effort,
    /// The effort at the start of this pass.
    weighed_before: usize,
    easy_line: i32,
    /// What every line has besides its text.
    margins: Totals,
    /// In TeX's order, which decides between equally good sequences.
    active: Vec<Active<R::Memory>>,
    /// Each feasible break's node, and the break before it.
    taken: Vec<(u32, u32)>,
    candidates: [Candidate<R::Memory>; 4],
    fewest_demerits: i32,
}

impl<'a, R: Refinements> Search<'a, R> {
    pub fn new(params: &'a Params<'a>, refinements: &'a R, pass: Pass, effort: &'a mut Effort) -> Self {
        let mut margins = Totals::default();
        margins.add_glue(&params.left_skip.glue);
        margins.add_glue(&params.right_skip.glue);
        effort.met_infinite_shrink |=
            [params.left_skip, params.right_skip].iter().any(|it| it.glue.shrinks_infinitely());
        margins.stretch[0] += pass.extra_stretch;
        let (start, line) = (Totals::default().minus(&margins), params.prev_graf.saturating_add(1));
        let first = Active {
            memory: R::Memory::default(),
            start,
            line,
            demerits: 0,
            taken: START,
            fitness: Fitness::Decent,
            hyphenated: false,
        };
        let mut active = Vec::with_capacity(16);
        active.push(first);
        Self {
            refinements,
            params,
            pass: Pass { threshold: pass.threshold.min(INFINITELY_BAD), ..pass },
            weighed_before: effort.lines_weighed,
            effort,
            easy_line: params.easy_line(),
            margins,
            active,
            taken: Vec::with_capacity(32),
            candidates: no_candidates(),
            fewest_demerits: AWFUL,
        }
    }

    /// `None` if no break is left active.
    pub fn try_break(&mut self, point: &Breakpoint) -> Option<()> {
        let allowance = self.weighed_before + LINES_IN_ANY_CASE + point.index * LINES_PER_NODE;
        if self.effort.lines_weighed > allowance && self.active.len() > FEW_ACTIVE {
            self.active.drain(..self.active.len() - FEW_ACTIVE / 2);
            self.effort.was_cut_short = true;
        }
        self.effort.lines_weighed += self.active.len();
        let (mut position, mut class, mut length) = (0, 0, Scaled::ZERO);
        while let Some(&from) = self.active.get(position) {
            if from.line > class {
                if class != self.easy_line {
                    position = self.activate(position, point);
                }
                class = if from.line > self.easy_line { i32::MAX } else { from.line };
                length = self.params.line_shape(from.line).1;
            }
            if self.try_line(&from, point, length) {
                position += 1;
            } else {
                self.active.remove(position);
            }
        }
        self.activate(position, point);
        (!self.active.is_empty()).then_some(())
    }

    /// Whether all lines that end here are too loose, as most are. Then an optional break would change nothing.
    #[inline]
    pub fn passes_over(&mut self, end: &Totals) -> bool {
        let is_idle = !R::KEEPS_DISCRETIONARIES && self.active.len() <= FEW_ACTIVE && !self.may_end_line_by(end);
        self.effort.lines_weighed += if is_idle { self.active.len() } else { 0 };
        is_idle
    }

    /// If not, every line that ends before these totals is too loose, and no break before them need be tried.
    pub fn may_end_line_by(&self, end: &Totals) -> bool {
        self.active.iter().any(|from| {
            let line = end.minus(&from.start);
            let shortfall = self.params.line_shape(from.line).1 - line.width;
            shortfall <= Scaled::ZERO || line.fit(shortfall).0 <= self.pass.threshold
        })
    }

    /// Weighs the line between two breaks, and tells whether a longer one from the same start could do.
    #[inline]
    fn try_line(&mut self, from: &Active<R::Memory>, point: &Breakpoint, length: Scaled) -> bool {
        let start = self.taken.get(from.taken as usize).map(|&(index, _)| index as usize);
        let line = Trial { from: start, to: point.index, totals: point.end.minus(&from.start), length };
        let (badness, fitness, memory) = self.refinements.rate(&line, from.memory);
        let stays_active = badness <= INFINITELY_BAD && point.penalty > -INFINITE_PENALTY;
        let is_last_resort =
            !stays_active && self.pass.is_final && self.fewest_demerits == AWFUL && self.active.len() == 1;
        if is_last_resort || badness <= self.pass.threshold {
            let own = if is_last_resort { 0 } else { self.demerits(from, point, badness, fitness) };
            let demerits = from.demerits.wrapping_add(own);
            let best = &mut self.candidates[fitness as usize];
            if demerits <= best.demerits {
                *best = Candidate { memory, demerits, after: from.taken, line: from.line };
                self.fewest_demerits = self.fewest_demerits.min(demerits);
            }
        }
        stays_active
    }

    fn demerits(&self, from: &Active<R::Memory>, point: &Breakpoint, badness: i32, fitness: Fitness) -> i32 {
        let params = self.params;
        let base = params.line_penalty.wrapping_add(badness).clamp(-10_000, 10_000);
        let penalty = if point.penalty > -INFINITE_PENALTY { point.penalty * point.penalty.abs() } else { 0 };
        let hyphens = match (point.hyphenated && from.hyphenated, point.is_last) {
            (false, _) => 0,
            (true, false) => params.double_hyphen_demerits,
            (true, true) => params.final_hyphen_demerits,
        };
        let unevenness = if (fitness as u8).abs_diff(from.fitness as u8) > 1 { params.adj_demerits } else { 0 };
        (base * base + penalty).wrapping_add(hyphens).wrapping_add(unevenness)
    }

    /// Inserts the candidates that could still win at `position`, and returns the position after them.
    fn activate(&mut self, mut position: usize, point: &Breakpoint) -> usize {
        if self.fewest_demerits == AWFUL {
            return position;
        }
        let limit = self.fewest_demerits.saturating_add(self.params.adj_demerits.saturating_abs()).min(AWFUL - 1);
        let start = point.next_start.minus(&self.margins);
        for fitness in [Fitness::VeryLoose, Fitness::Loose, Fitness::Decent, Fitness::Tight] {
            let Candidate { memory, demerits, after, line } = self.candidates[fitness as usize];
            if demerits <= limit {
                let (taken, line) = (self.taken.len() as u32, line.saturating_add(1));
                self.taken.push((point.index as u32, after));
                self.active.insert(
                    position,
                    Active { memory, start, line, demerits, taken, fitness, hyphenated: point.hyphenated },
                );
                position += 1;
            }
        }
        (self.candidates, self.fewest_demerits) = (no_candidates(), AWFUL);
        position
    }

    /// The best breaks, once the paragraph's end has been tried; `None` if `\looseness` calls for another pass.
    pub fn finish(&self) -> Option<(Vec<usize>, R::Memory)> {
        let wanted = self.params.looseness;
        let natural = self.active.iter().min_by_key(|end| end.demerits)?.line;
        let within_reach = |end: &&Active<_>| (wanted.min(0)..=wanted.max(0)).contains(&(end.line - natural));
        let best =
            self.active.iter().filter(within_reach).min_by_key(|end| (-(end.line - natural).abs(), end.demerits))?;
        if best.line - natural != wanted && !self.pass.is_final {
            return None;
        }
        let mut breaks = Vec::new();
        let mut link = best.taken;
        while let Some(&(index, before)) = self.taken.get(link as usize) {
            breaks.push(index as usize);
            link = before;
        }
        breaks.reverse();
        Some((breaks, best.memory))
    }
}
