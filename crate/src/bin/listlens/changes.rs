//! `fix` and `export`: the project as the call would have it.

use listlens::scene::Depth;
use listlens::{Layout, explain};

use crate::call::{GapWish, Job};
use crate::{Failure, complain};

/// The page and index of each gap between two lines, as `explain` counts them.
pub fn numbered_gaps(layout: &Layout) -> impl Iterator<Item = (usize, usize)> {
    (0..layout.page_count())
        .flat_map(|page| explain::gaps_between_lines(layout, page).into_iter().map(move |gap| (page, gap)))
}

pub fn warn(name: &str, warnings: impl IntoIterator<Item = String>) {
    warnings
        .into_iter()
        .filter(|it| !it.is_empty())
        .for_each(|warning| complain(&format!("{name}:1:1: warning: {warning}")));
}

/// With the values of `--set @…` written in. `None` if there are none.
pub fn with_list_settings(job: &Job, layout: &Layout, name: &str) -> Result<Option<Layout>, Failure> {
    if job.list_settings.is_empty() {
        return Ok(None);
    }
    let (changed, warnings) = explain::with_list_settings(layout, &job.list_settings).map_err(|message| {
        if message.starts_with("no list") { Failure::Call(message) } else { Failure::NoEdit(message) }
    })?;
    warn(name, warnings);
    Ok(Some(changed))
}

pub fn with_gap(wish: &GapWish, layout: &Layout, name: &str, is_last: bool) -> Result<Layout, Failure> {
    let no_such = || format!("there is no gap {}: the document has {}", wish.number, numbered_gaps(layout).count());
    let (page, gap) = numbered_gaps(layout).nth(wish.number - 1).ok_or_else(no_such)?;
    let [distance, extra] = explain::gap_size(layout, page, gap).ok_or_else(no_such)?;
    let size = explain::read_length(layout, &wish.size)?;
    let wanted = if wish.size.starts_with(['+', '-', '−']) { distance + size } else { distance - extra + size };
    let solution = explain::fix_gap(layout, page, gap, wanted, None, false).ok_or_else(no_such)?;
    let fix = solution.fix.ok_or_else(|| Failure::NoEdit(solution.message.clone()))?;
    let is_last_resort = fix.edits.iter().any(|edit| edit.insert.contains(r"\vspace"));
    warn(name, is_last_resort.then_some(solution.message).into_iter().chain([fix.warning]));
    Ok(explain::edited(layout, &fix.edits, if is_last { Depth::Pages(page + 2) } else { Depth::Settled }))
}

/// The layout that the sliders' code is to be added to, if that is not the given one.
pub fn with_overridden_settings(layout: &Layout, name: &str) -> Option<Layout> {
    let (changed, told) = explain::with_overridden_settings_written(layout)?;
    warn(name, told);
    Some(changed)
}
