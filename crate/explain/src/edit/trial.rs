//! Judging an edit by the layout that it gives.

use std::ops::Range;

use listlens_record::settings::ListLength;
use listlens_record::source::Level;
use listlens_scene::model::Place;
use listlens_scene::{Depth, Layout, points};
use listlens_tex::units::Scaled;

use crate::edit::texts;
use crate::model::Edit;
use crate::sliders;

/// Lines may overlap by this much, or keep this far apart, and their letters still do not touch.
const HARMLESS_OVERLAP: Scaled = Scaled::POINT;
const CLEAR_DISTANCE: Scaled = Scaled::pt(11);

impl Edit {
    /// Whether a place in the edited text lies in, or around, what this put there.
    pub(crate) fn has_written(&self, place: Place) -> bool {
        place.file == self.file
            && place.from < self.from + self.insert.encode_utf16().count() as u32
            && place.to > self.from
    }
}

/// The layout that the edits give, as far as the page after this one, unless they break something.
pub(crate) fn tried(layout: &Layout, edits: &[Edit], page: usize) -> Option<Layout> {
    // An 8-bit file's letters are not in `source`, so an edit must not copy from it.
    let loses_letters = |edit: &Edit| {
        edit.insert.contains('?') && layout.run().is_some() && !texts::text_of(layout, edit.file).is_ascii()
    };
    let trial = (!edits.iter().any(loses_letters))
        .then(|| texts::edited(layout, edits, Depth::Pages(page.saturating_add(2))))?;
    let is_known = |message: &str| layout.typeset.diagnostics.iter().any(|note| note.message == message);
    let mut notes = trial.typeset.diagnostics.iter();
    notes.all(|note| note.level == Level::Warning || is_known(&note.message)).then_some(trial)
}

/// How far the lines on these pages run into each other, at worst.
fn overprinting(layout: &Layout, pages: Range<usize>) -> Scaled {
    let on_page = |page| {
        let survey = layout.survey(page);
        let pairs = survey.gaps().filter_map(|gap| Some((survey.rows[gap.above?], survey.rows[gap.below])));
        let close = pairs.filter(|(above, below)| {
            below.y - above.y < CLEAR_DISTANCE && above.text_start.is_some() && below.text_start.is_some()
        });
        close.map(|(above, below)| above.y + above.node.depth + below.node.height - below.y).max()
    };
    pages.filter_map(on_page).max().unwrap_or_default().max(HARMLESS_OVERLAP)
}

/// Empty unless lines near this page overprint in `trial`, and more than they did.
pub(crate) fn overprint_warning(layout: &Layout, trial: &Layout, page: usize) -> String {
    let pages = page.saturating_sub(1)..page.saturating_add(2).min(trial.page_count());
    let overlap = overprinting(trial, pages.clone());
    if overlap <= overprinting(layout, pages) {
        String::new()
    } else {
        format!("Lines would overprint, by {}.", points(overlap))
    }
}

/// The lists outside this one that have other lengths in `trial`.
pub(crate) fn others_changed(layout: &Layout, trial: &Layout, list: usize) -> Vec<usize> {
    let own = layout.typeset.lists[list].begin;
    let lengths = |layout: &Layout, list| {
        ListLength::ALL
            .map(|length| layout.typeset.causes.origin(sliders::value_in(layout, list, length)).map(|it| it.value))
    };
    let is_outside =
        |&other: &usize| layout.typeset.lists_outwards(other).all(|it| layout.typeset.lists[it].begin != own);
    // The last of a trial's lists may not have come to its first item.
    let count = layout.typeset.lists.len().min(trial.typeset.lists.len().saturating_sub(usize::from(trial.is_partial)));
    (0..count).filter(is_outside).filter(|&other| lengths(layout, other) != lengths(trial, other)).collect()
}
