//! Resizing by the sliders for a level.

use super::goal::Goal;
use super::{NO_LINE_ABOVE, PREFERENCE, company};
use crate::explain::edit::{Chosen, exact_number, rounded};
use crate::explain::model::Solution;
use crate::explain::words::say;
use crate::scene::tally::Tally;
use crate::scene::{Depth, Layout, glue_text, points};
use crate::settings::{ListLength, Setting};
use crate::trace::Why;
use crate::units::{Glue, Scaled};

impl Layout {
    /// How to make one of the gaps in the page's scene measure `wanted` from baseline to baseline.
    #[doc(hidden)]
    pub fn solve_gap(&self, page: usize, gap: usize, wanted: Scaled, prefer: Option<ListLength>) -> Option<Solution> {
        let survey = self.survey(page);
        let interval = survey.gaps().nth(gap)?;
        let tally = Tally::new(&self.typeset, &survey, interval);
        let mut solution = Solution { reached: tally.to - tally.from, ..Solution::default() };
        if interval.above.is_none() {
            return Some(Solution { message: NO_LINE_ABOVE.into(), ..solution });
        }
        let goal = Goal::of(self, page, gap, wanted)?;
        let by_slider = self.sliders_for(&tally, prefer).into_iter().take(3).find_map(|(slider, value)| {
            let setting = |change| Setting {
                value: glue_text(Glue { width: value.width + change, ..value }, exact_number),
                ..slider.clone()
            };
            let found = goal.search(&|change| Some(self.with_setting(setting(change), page)))?;
            Some((setting(found.change), found))
        });
        if by_slider.as_ref().is_none_or(|(_, found)| !found.also_moved.is_empty()) {
            solution.fix = self.space_for(&goal, &survey, interval, &tally).map(|(fix, _)| fix);
        }
        let extra = points(wanted - solution.reached + tally.space());
        solution.message = match by_slider {
            Some((setting, found)) => {
                (solution.settings, solution.reached) = (vec![setting.to_string()], found.reached);
                solution.warning = self.overprint_warning(&found.layout, page);
                solution.also_moved = found.also_moved;
                say!(describe(&setting), " gives ", extra, " of extra space. ", company(solution.also_moved.len()))
            }
            None if solution.fix.is_some() => say!("No slider gives ", extra, r" here, but a \vspace does."),
            None => say!("Nothing gives ", extra, " here with both lines on this page."),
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
        let fix = self.set_length(Chosen { list, page, is_in_macro: false }, length, &setting.value).ok();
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

    fn with_setting(&self, setting: Setting, page: usize) -> Layout {
        let mut options = self.options.clone();
        options.settings.retain(|old| (old.level, old.length) != (setting.level, setting.length));
        options.settings.push(setting);
        self.again(&[], &options, Depth::Pages(page + 2))
    }

    /// The sliders that could move this gap, likeliest first, each with its present value.
    fn sliders_for(&self, tally: &Tally, prefer: Option<ListLength>) -> Vec<(Setting, Glue)> {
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
}

/// `\topsep = 3pt at level 2`.
fn describe(setting: &Setting) -> String {
    let level = setting.level.map_or(String::new(), |level| say!(" at level ", u32::from(level).to_string()));
    say!("\\", setting.length.name(), " = ", setting.value.split(' ').next().unwrap_or(""), level)
}
