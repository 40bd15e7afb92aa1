//! Finds the setting that gives a wanted distance, by trying it: only the engine knows every maximum and page break.

use std::ops::Range;

use super::fixes::{exact_number, fix, rounded};
use super::model::{Fix, Solution};
use super::words::say;
use crate::scene::survey::{Interval, Survey};
use crate::scene::tally::Tally;
use crate::scene::{Layout, glue_text, points};
use crate::settings::{ListLength, Options, Setting};
use crate::source::tidy_length;
use crate::trace::{OriginKind, Why};
use crate::units::{Glue, Scaled};

const CLOSE_ENOUGH: Scaled = Scaled::centi_pt(1);
const MOST_TRIES: usize = 8;
/// The lengths that people expect to move first come first.
const PREFERENCE: [ListLength; 5] =
    [ListLength::Topsep, ListLength::Itemsep, ListLength::Parsep, ListLength::Partopsep, ListLength::Parskip];

/// A gap as it can be found again in another layout: the paragraph below, and which of its gaps.
#[derive(Clone, Copy, PartialEq)]
struct GapKey(u32, usize);

struct Measured {
    key: GapKey,
    distance: Scaled,
    /// Without stretch and shrink, which change all over the page.
    natural: Scaled,
}

struct Goal {
    key: GapKey,
    wanted: Scaled,
    pages: Range<usize>,
    before: Vec<Measured>,
}

struct Found {
    change: Scaled,
    reached: Scaled,
    also_moved: Vec<u32>,
}

impl Goal {
    /// The distance is a rising function of the change, with flat stretches where another space wins.
    fn search(&self, lay_out: &dyn Fn(Scaled) -> Layout) -> Option<Found> {
        let find = |gaps: &[Measured]| gaps.iter().find(|gap| gap.key == self.key).map(|gap| gap.distance);
        let (mut change, mut reached) = (Scaled::ZERO, find(&self.before)?);
        let (mut step, mut was_moving) = (self.wanted - reached, false);
        for _ in 0..MOST_TRIES {
            change = rounded(change + step);
            let gaps =
                Some(lay_out(change)).filter(|it| !it.typeset.has_passed_limit)?.measure_gaps(self.pages.clone());
            let moved = find(&gaps)? - reached;
            reached += moved;
            let miss = self.wanted - reached;
            if miss.abs() <= CLOSE_ENOUGH {
                return Some(Found { change, reached, also_moved: self.others_moved(&gaps) });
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

impl Layout {
    /// How to make one of the gaps in the page's scene measure `wanted` from baseline to baseline.
    #[doc(hidden)]
    pub fn solve_gap(&self, page: usize, gap: usize, wanted: Scaled, prefer: Option<ListLength>) -> Option<Solution> {
        let survey = self.survey(page);
        let interval = survey.gaps().nth(gap)?;
        let tally = Tally::new(&self.typeset, &survey, interval);
        let mut solution = Solution { reached: tally.to - tally.from, ..Solution::default() };
        if interval.above.is_none() {
            solution.message = "No list length moves the first line of a page or box.".into();
            return Some(solution);
        }
        let pages = page.saturating_sub(1)..page + 2;
        let key = self.keyed_gaps(pages.start..page + 1).into_iter().filter(|it| it.0 == page).nth(gap)?.1.key;
        let goal = Goal { key, wanted, before: self.measure_gaps(pages.clone()), pages };
        let by_slider = self.movers(&tally, prefer).into_iter().take(3).find_map(|(slider, value)| {
            let setting = |change| Setting {
                value: glue_text(Glue { width: value.width + change, ..value }, exact_number),
                ..slider.clone()
            };
            goal.search(&|change| self.with_setting(setting(change))).map(|found| (setting(found.change), found))
        });
        if by_slider.as_ref().is_none_or(|(_, found)| !found.also_moved.is_empty()) {
            solution.fix = self.space_for(&goal, &survey, interval, &tally);
        }
        solution.message = match by_slider {
            Some((setting, found)) => {
                (solution.settings, solution.reached) = (vec![setting.to_string()], found.reached);
                solution.also_moved = found.also_moved;
                say!(describe(&setting), " gives ", points(found.reached), ". ", company(solution.also_moved.len()))
            }
            None if solution.fix.is_some() => say!("No slider gives ", points(wanted), r" here, but a \vspace does."),
            None => say!("Nothing gives ", points(wanted), " here with both lines on this page."),
        };
        Some(solution)
    }

    /// How to give the length behind one of the arrows in the page's scene the value `wanted`.
    #[doc(hidden)]
    pub fn solve_arrow(&self, page: usize, arrow: usize, wanted: Scaled) -> Option<Solution> {
        let survey = self.survey(page);
        let items = self.placed_items(&survey);
        let arrow = self.arrows(&survey, &items).into_iter().nth(arrow)?;
        let list = self.typeset.items[items[arrow.item as usize].item].list as usize;
        let (length, wanted) = (arrow.length?, rounded(wanted));
        // enumitem's lists can nest deeper than the levels that have a slider of their own.
        let setting = Setting {
            level: Some(arrow.level).filter(|level| *level <= 6),
            length,
            value: exact_number(wanted) + "pt",
        };
        let fix = Some(self.setting_for(list, length, &setting.value)).filter(Fix::can_be_offered);
        if let Some(origin) = self.override_in(list, self.value_in(list, length)) {
            let message = say!("No slider can change it here: it is set by ", self.set_by_in_full(origin), ".");
            return Some(Solution { reached: arrow.value, message, fix, ..Solution::default() });
        }
        let peers = self.typeset.lists.iter().filter(|other| !other.is_trivlist && other.level == arrow.level).count();
        let message =
            say!(describe(&setting), if peers > 1 { ". The other lists at this level move with it." } else { "." });
        let fix = fix.filter(|_| peers > 1);
        Some(Solution { settings: vec![setting.to_string()], reached: wanted, message, fix, ..Solution::default() })
    }

    /// Reads a length as people type it, such as `1,5 cm` or `2em`, in the document's own size of type.
    #[doc(hidden)]
    pub fn read_length(&self, typed: &str) -> Result<Scaled, String> {
        let setting = Setting { level: None, length: ListLength::Topsep, value: tidy_length(typed, false)? };
        let class_options = u32::from(self.typeset.document.point_size).to_string() + "pt";
        let options = Options { settings: vec![setting], class: String::new(), class_options };
        let probe = crate::latex::typeset(r"\begin{list}{}{}\item\end{list}", &options);
        let length = probe.lists.first().map(|list| list.lengths[ListLength::Topsep as usize].width());
        length.ok_or_else(|| say!("\"", typed, "\" is not a length"))
    }

    fn with_setting(&self, setting: Setting) -> Layout {
        let mut options = self.options.clone();
        options.settings.retain(|old| (old.level, old.length) != (setting.level, setting.length));
        options.settings.push(setting);
        self.again(self.main_text(), &options)
    }

    /// The sliders that could move this gap, likeliest first, each with its present value.
    fn movers(&self, tally: &Tally, prefer: Option<ListLength>) -> Vec<(Setting, Glue)> {
        let mut movers = Vec::new();
        let wishes = prefer.into_iter().chain(PREFERENCE);
        for (has_lost, length) in [false, true].into_iter().flat_map(|lost| wishes.clone().map(move |it| (lost, it))) {
            for share in tally.shares.iter().filter(|share| self.typeset.length_of(share.origin) == Some(length)) {
                let fits = if has_lost {
                    matches!(share.void, Some((Why::LostTo(_), _)))
                } else {
                    share.void.is_none() && share.times > 0
                };
                let governing = |list: usize| {
                    let level = self.typeset.lists[list].level;
                    (1..=level.min(6)).rev().find_map(|level| self.governing_level(Some(level), length, list, share.id))
                };
                let level =
                    tally.list_of(&self.typeset, share).filter(|_| length != ListLength::Parskip).and_then(governing);
                let is_free = level.is_some() || length == ListLength::Parskip && share.origin.list == 0;
                let slider = Setting { level, length, value: String::new() };
                if fits && is_free && !movers.iter().any(|(known, _)| *known == slider) {
                    movers.push((slider, share.origin.value));
                }
            }
        }
        movers
    }

    /// A `\vspace` that changes this gap and no other.
    fn space_for(&self, goal: &Goal, survey: &Survey, interval: &Interval, tally: &Tally) -> Option<Fix> {
        let between = self.span_of_gap(survey, interval);
        let lists = &self.typeset.lists;
        let item = self
            .typeset
            .items_around(survey.rows[interval.below].paragraph)
            .map(|item| self.typeset.items[item].command.start);
        let is_inside =
            interval.above.map(|above| survey.rows[above].paragraph) == Some(survey.rows[interval.below].paragraph);
        let command = tally.shares.iter().find(|share| is_inside && share.origin.kind == OriginKind::Command);
        let places = [
            command.map(|share| share.origin.at),
            tally.opened.last().map(|&list| lists[list].begin.start),
            item.filter(|&start| start >= between.start).last(),
            tally.closed.last().map(|&list| lists[list].end.end),
            Some(between.end),
            Some(between.start),
        ];
        places.into_iter().flatten().filter(|&at| self.source.is_char_boundary(at as usize)).take(3).find_map(|at| {
            let indentation = self.line_before(at);
            let line_end = if indentation.trim().is_empty() { say!("\n", indentation) } else { String::new() };
            let command = |change| say!(r"\vspace{", exact_number(change), "pt}");
            let (before, after) = self.main_text_around(at)?;
            let edited = |change| say!(before, command(change), line_end, after);
            let found = goal.search(&|change| self.again(&edited(change), &self.options))?;
            let label = say!("Change only this gap, with ", command(found.change));
            found
                .also_moved
                .is_empty()
                .then(|| fix(&label, vec![self.edit(at, at, &say!(command(found.change), line_end))]))
        })
    }

    /// Every gap on these pages, with its page and whether a line stands above it.
    fn keyed_gaps(&self, pages: Range<usize>) -> Vec<(usize, Measured, bool)> {
        let mut gaps: Vec<(usize, Measured, bool)> = Vec::new();
        for page in pages {
            let survey = self.survey(page);
            for interval in survey.gaps() {
                let paragraph = survey.rows[interval.below].paragraph;
                let is_inside = interval.above.is_some_and(|above| survey.rows[above].paragraph == paragraph);
                let earlier =
                    gaps.iter().rev().take_while(|gap| gap.1.key.0 == paragraph).filter(|gap| gap.1.key.1 > 0);
                let key = GapKey(paragraph, if is_inside { earlier.count() + 1 } else { 0 });
                let tally = Tally::new(&self.typeset, &survey, interval);
                let distance = tally.to - tally.from;
                gaps.push((
                    page,
                    Measured { key, distance, natural: distance - tally.stretch },
                    interval.above.is_some(),
                ));
            }
        }
        gaps
    }

    fn measure_gaps(&self, pages: Range<usize>) -> Vec<Measured> {
        self.keyed_gaps(pages).into_iter().filter(|gap| gap.2).map(|gap| gap.1).collect()
    }
}

/// `\topsep = 3pt at level 2`.
fn describe(setting: &Setting) -> String {
    let level = setting.level.map_or(String::new(), |level| say!(" at level ", u32::from(level).to_string()));
    say!("\\", setting.length.name(), " = ", setting.value.split(' ').next().unwrap_or(""), level)
}

fn company(count: usize) -> String {
    match count {
        0 => "No other gap nearby moves.".into(),
        1 => "One other gap moves with it.".into(),
        _ => say!(count.to_string(), " other gaps move with it."),
    }
}
