//! Resizing by the sliders for a level.

use listlens_record::settings::{ListLength, Setting};
use listlens_record::trace::Why;
use listlens_scene::tally::Tally;
use listlens_scene::{Depth, Layout, glue_text, items, points};
use listlens_tex::units::{Glue, Scaled};

use super::goal::Goal;
use super::{NO_LINE_ABOVE, PREFERENCE, company};
use crate::edit::{Chosen, exact_number, lengths, rounded, trial};
use crate::model::Solution;
use crate::solve::by_edit;
use crate::{files, sliders};

/// How to make one of the gaps in the page's scene measure `wanted` from baseline to baseline.
pub fn solve_gap(
    layout: &Layout,
    page: usize,
    gap: usize,
    wanted: Scaled,
    prefer: Option<ListLength>,
) -> Option<Solution> {
    let survey = layout.survey(page);
    let interval = survey.gaps().nth(gap)?;
    let tally = Tally::new(&layout.typeset, &survey, interval);
    let mut solution = Solution { reached: tally.to - tally.from, ..Solution::default() };
    if interval.above.is_none() {
        return Some(Solution { message: NO_LINE_ABOVE.into(), ..solution });
    }
    let goal = Goal::of(layout, page, gap, wanted)?;
    let by_slider = sliders_for(layout, &tally, prefer).into_iter().take(3).find_map(|(slider, value)| {
        let setting = |change| Setting {
            value: glue_text(Glue { width: value.width + change, ..value }, exact_number),
            ..slider.clone()
        };
        let found = goal.search(&|change| Some(with_setting(layout, setting(change), page)))?;
        Some((setting(found.change), found))
    });
    if by_slider.as_ref().is_none_or(|(_, found)| !found.also_moved.is_empty()) {
        solution.fix = by_edit::space_for(layout, &goal, &survey, interval, &tally).map(|(fix, _)| fix);
    }
    let extra = points(wanted - solution.reached + tally.space());
    solution.message = match by_slider {
        Some((setting, found)) => {
            (solution.settings, solution.reached) = (vec![setting.to_string()], found.reached);
            solution.warning = trial::overprint_warning(layout, &found.layout, page);
            solution.also_moved = found.also_moved;
            format!("{} gives {extra} of extra space. {}", describe(&setting), company(solution.also_moved.len()))
        }
        None if solution.fix.is_some() => format!(r"No slider gives {extra} here, but a \vspace does."),
        None => format!("Nothing gives {extra} here with both lines on this page."),
    };
    Some(solution)
}

/// How to give the length behind one of the arrows in the page's scene the value `wanted`.
pub fn solve_arrow(layout: &Layout, page: usize, arrow: usize, wanted: Scaled) -> Option<Solution> {
    let survey = layout.survey(page);
    let items = items::placed_items(layout, &survey);
    let arrow = items::arrows(layout, &survey, &items).into_iter().nth(arrow)?;
    let list = layout.typeset.items[items[arrow.item as usize].item].list as usize;
    let (length, wanted) = (arrow.length?, rounded(wanted));
    // enumitem's lists can nest deeper than the levels that have a slider of their own.
    let setting =
        Setting { level: Some(arrow.level).filter(|level| *level <= 6), length, value: exact_number(wanted) + "pt" };
    let fix = lengths::set_length(layout, Chosen { list, page, is_in_macro: false }, length, &setting.value).ok();
    if let Some(origin) = sliders::override_in(layout, list, sliders::value_in(layout, list, length)) {
        let message = format!("No slider can change it here: it is set by {}.", files::set_by_in_full(layout, origin));
        return Some(Solution { reached: arrow.value, message, fix, ..Solution::default() });
    }
    let peers = layout.typeset.lists.iter().filter(|other| !other.is_trivlist && other.level == arrow.level).count();
    let message = format!(
        "{}{}",
        describe(&setting),
        if peers > 1 { ". The other lists at this level move with it." } else { "." }
    );
    let fix = fix.filter(|_| peers > 1);
    Some(Solution { settings: vec![setting.to_string()], reached: wanted, message, fix, ..Solution::default() })
}

fn with_setting(layout: &Layout, setting: Setting, page: usize) -> Layout {
    let mut options = layout.options.clone();
    options.settings.retain(|old| (old.level, old.length) != (setting.level, setting.length));
    options.settings.push(setting);
    layout.again(&[], &options, Depth::Pages(page + 2))
}

/// The sliders that could move this gap, likeliest first, each with its present value.
fn sliders_for(layout: &Layout, tally: &Tally, prefer: Option<ListLength>) -> Vec<(Setting, Glue)> {
    let mut movers = Vec::new();
    let wishes = prefer.into_iter().chain(PREFERENCE);
    for (has_lost, length) in [false, true].into_iter().flat_map(|lost| wishes.clone().map(move |it| (lost, it))) {
        for share in tally.shares.iter().filter(|share| layout.typeset.length_of(share.origin) == Some(length)) {
            let fits = if has_lost {
                matches!(share.void, Some((Why::LostTo(_), _)))
            } else {
                share.void.is_none() && share.times > 0
            };
            let governing = |list: usize| {
                let level = layout.typeset.lists[list].level;
                (1..=level.min(6))
                    .rev()
                    .find_map(|level| sliders::governing_level(layout, Some(level), length, list, share.id))
            };
            let level =
                tally.list_of(&layout.typeset, share).filter(|_| length != ListLength::Parskip).and_then(governing);
            let is_free = level.is_some() || length == ListLength::Parskip && share.origin.list == 0;
            let slider = Setting { level, length, value: String::new() };
            if fits && is_free && !movers.iter().any(|(known, _)| *known == slider) {
                movers.push((slider, share.origin.value));
            }
        }
    }
    movers
}

/// `\topsep = 3pt at level 2`.
fn describe(setting: &Setting) -> String {
    let level = setting.level.map_or(String::new(), |level| format!(" at level {}", u32::from(level)));
    format!(r"\{} = {}{level}", setting.length.name(), setting.value.split(' ').next().unwrap_or(""))
}
