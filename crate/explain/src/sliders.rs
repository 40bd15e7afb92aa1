//! What each slider stands at, and why it may change nothing.

use listlens_record::settings::ListLength::{self, *};
use listlens_record::source::Span;
use listlens_record::trace::{Cause, CauseId, Origin, OriginKind, Why};
use listlens_scene::survey::Survey;
use listlens_scene::tally::{Tally, shares_of};
use listlens_scene::{Layout, glue_text, number, points};

use super::model::SliderState;
use crate::{slider_notes, words};

/// Past this many pages a slider is taken to count somewhere, so that dragging stays quick.
const MOST_PAGES: usize = 8;

/// What the pages show of one slider's effect.
#[derive(Clone, Copy, Default)]
struct Evidence {
    counts: bool,
    /// The most hopeful reason for which it did not.
    void: Option<(Why, u32)>,
}

/// The state of each slider, in the order of [`ListLength::ALL`], for one level or for all.
pub fn sliders(layout: &Layout, level: Option<u8>) -> Vec<SliderState> {
    let is_ours = |list: &usize| {
        let record = &layout.typeset.lists[*list];
        !record.is_trivlist && level.is_none_or(|level| level == record.level)
    };
    let lists: Vec<usize> = (0..layout.typeset.lists.len()).filter(is_ours).collect();
    // Text that an error left outside any item escapes the record.
    let is_unsure = layout.page_count() > MOST_PAGES || layout.has_errors() || layout.is_partial;
    let mut evidence = [Evidence { counts: is_unsure, void: None }; ListLength::COUNT];
    if !is_unsure {
        weigh_derived_lengths(layout, &mut evidence);
        for page in 0..layout.page_count() {
            weigh_page(layout, &layout.survey(page), level, &mut evidence);
        }
    }
    ListLength::ALL.iter().map(|&length| slider(layout, length, level, &lists, evidence[length as usize])).collect()
}

/// The assignment by which the document or a package overrode the slider in this list.
pub(super) fn override_in(layout: &Layout, list: usize, cause: CauseId) -> Option<&Origin> {
    let cause = unadjusted(layout, cause);
    let origin = layout.typeset.causes.origin(cause)?;
    let comes_later = cause >= layout.typeset.lists.get(list)?.after_sliders;
    (comes_later && origin.list as usize == list + 1).then_some(origin)
}

/// `\addtolength` builds on the value before it, so it does not override a slider.
fn unadjusted(layout: &Layout, cause: CauseId) -> CauseId {
    let earlier = |&id: &CauseId| {
        layout.typeset.causes.origin(id).filter(|origin| origin.kind == OriginKind::Adjustment).map(|it| it.replaced)
    };
    std::iter::successors(Some(cause), earlier).take(100).last().unwrap_or(cause)
}

/// The level whose slider decides the value `cause` where `list` uses it: its own, or one that it inherits from.
pub(super) fn governing_level(
    layout: &Layout,
    level: Option<u8>,
    length: ListLength,
    list: usize,
    cause: CauseId,
) -> Option<u8> {
    let cause = unadjusted(layout, cause);
    let governs = |&outer: &usize| {
        let record = &layout.typeset.lists[outer];
        let opened_with = unadjusted(layout, record.lengths[length as usize].cause);
        record.after_sliders != CauseId::NONE
            && level.is_none_or(|level| level == record.level)
            && opened_with == cause
            && override_in(layout, outer, cause).is_none()
    };
    layout.typeset.lists_outwards(list).find(governs).map(|outer| layout.typeset.lists[outer].level)
}

/// A length that the document quotes, or from which a list works out another, may count in that way.
fn weigh_derived_lengths(layout: &Layout, evidence: &mut [Evidence]) {
    for origin in layout.typeset.causes.quoted.iter().filter_map(|&id| layout.typeset.causes.origin(id)) {
        if let Some(length) = layout.typeset.length_of(origin).filter(|_| origin.list == 0 || origin.written.is_none())
        {
            evidence[length as usize].counts = true;
        }
    }
    for (cause, id) in layout.typeset.causes.all().zip(0..) {
        let Cause::Origin(origin) = cause else { continue };
        let is_used = layout.typeset.causes.was_read(CauseId(id)) || origin.kind == OriginKind::Command;
        if origin.from == CauseId::NONE || !is_used {
            continue;
        }
        let list = (origin.list as usize).checked_sub(1).and_then(|list| layout.typeset.lists.get(list));
        let is_class = list.is_some_and(|list| CauseId(id) < list.after_sliders);
        for share in shares_of(&layout.typeset.causes, origin.from) {
            let is_sliders = !is_class || share.origin.list != origin.list;
            if let Some(length) = layout.typeset.length_of(share.origin).filter(|_| is_sliders && origin.list > 0) {
                evidence[length as usize].counts |= override_in(layout, origin.list as usize - 1, share.id).is_none();
            }
        }
    }
}

fn weigh_page(layout: &Layout, survey: &Survey, level: Option<u8>, evidence: &mut [Evidence]) {
    let mut has_stretch = false;
    for interval in survey.gaps() {
        let tally = Tally::new(&layout.typeset, survey, interval);
        has_stretch |= !tally.stretch.is_zero();
        // Above a list, a negative space is dropped or kept by its size against \parsep.
        let is_negative = tally.shares.iter().any(|share| share.origin.value.width.0 < 0 && share.void.is_some());
        evidence[Parsep as usize].counts |= is_negative && !tally.opened.is_empty();
        for share in &tally.shares {
            let Some(length) = layout.typeset.length_of(share.origin) else { continue };
            let list = tally.list_of(&layout.typeset, share);
            if list.and_then(|list| governing_level(layout, level, length, list, share.id)).is_some() {
                let evidence = &mut evidence[length as usize];
                evidence.counts |= share.void.is_none() && share.times != 0;
                if !matches!(evidence.void, Some((Why::LostTo(_), _)))
                    && !matches!(share.void, None | Some((Why::FirstItem, _)))
                {
                    evidence.void = share.void;
                }
            }
        }
    }
    let mut weigh = |length: ListLength, list: usize, cause: CauseId, shows: bool| {
        evidence[length as usize].counts |= shows && governing_level(layout, level, length, list, cause).is_some();
    };
    // A list's space at the edge of a page stands in no gap, but it takes room from those that stretch.
    for row in [survey.rows.first(), survey.rows.last()].into_iter().flatten() {
        for list in layout.typeset.lists_around(row.paragraph) {
            let record = &layout.typeset.lists[list];
            let shows = has_stretch || layout.page_count() > 1;
            for (length, shows) in [(Topsep, shows), (Partopsep, shows && record.begins_paragraph)] {
                weigh(length, list, record.lengths[length as usize].cause, shows);
            }
        }
    }
    for row in &survey.rows {
        for (depth, list) in layout.typeset.lists_around(row.paragraph).into_iter().enumerate() {
            let is_indented = depth == 0 && row.indent.is_some();
            for (length, shows) in [(Leftmargin, true), (Rightmargin, true), (Listparindent, is_indented)] {
                weigh(length, list, layout.typeset.lists[list].lengths[length as usize].cause, shows);
            }
        }
    }
    for item in survey.labels.iter().filter_map(|label| layout.typeset.items.get(label.item)) {
        let list = item.list as usize;
        weigh(Itemindent, list, item.item_indent.cause, true);
        weigh(Labelsep, list, item.label_sep.cause, true);
        let is_wide = !item.natural_label_width.is_zero() || item.label_width.width().0 < 0;
        weigh(Labelwidth, list, item.label_width.cause, is_wide);
    }
}

fn slider(layout: &Layout, length: ListLength, level: Option<u8>, lists: &[usize], evidence: Evidence) -> SliderState {
    let mut state = SliderState { length: Some(length), ..SliderState::default() };
    let cause = if length == Parskip {
        outer_parskip(layout)
    } else {
        lists.first().map(|&list| value_in(layout, list, length))
    };
    if let Some(origin) = cause.and_then(|cause| layout.typeset.causes.origin(cause)) {
        (state.value, state.stretch, state.shrink) =
            (Some(origin.value.width), origin.value.stretch, origin.value.shrink);
        (state.text, state.set_by) = (glue_text(origin.value, number), words::set_by(layout, origin));
    } else if let Some(&list) = lists.first() {
        let glue = layout.typeset.lists[list].lengths[length as usize].glue;
        (state.value, state.text) = (Some(glue.width), glue_text(glue, number));
    }
    if length == Parskip {
        return state;
    }
    let differs = |&list: &usize| {
        let is_other_level = lists
            .first()
            .is_some_and(|&first| layout.typeset.level_of(Some(first)) != layout.typeset.level_of(Some(list)));
        is_other_level && Some(layout.typeset.lists[list].lengths[length as usize].width()) != state.value
    };
    if lists.iter().any(differs) && !layout.options.settings.iter().any(|it| it.length == length && it.level.is_none())
    {
        let values = lists.iter().map(|&list| layout.typeset.lists[list].lengths[length as usize].width());
        let [least, most] = [values.clone().min(), values.max()].map(|it| points(it.unwrap_or_default()));
        state.range = format!("{}–{most}", least.trim_end_matches("pt"));
    }
    let overriding = lists
        .iter()
        .take(200)
        .find_map(|&list| Some((list, override_in(layout, list, value_in(layout, list, length))?)));
    let may_win = matches!(evidence.void, Some((Why::LostTo(_), _)));
    state.is_idle = lists.is_empty() || !evidence.counts && !may_win;
    state.note = match (overriding, evidence.void) {
        _ if lists.is_empty() => {
            let message = level.map_or("There is no list yet.".into(), |level| {
                format!("There is no list at level {}.", u32::from(level))
            });
            Some(slider_notes::note(layout, "no-list", message, Span::NONE))
        }
        (_, Some((why, at))) if !evidence.counts => Some(slider_notes::void_note(layout, why, at)),
        (Some((list, origin)), _) => Some(slider_notes::override_note(layout, list, origin, state.is_idle)),
        _ => state.is_idle.then(|| {
            slider_notes::note(layout, "nothing-to-move", slider_notes::nothing_to_move(length).into(), Span::NONE)
        }),
    };
    state
}

/// An item's lengths may still be set after `\begin`.
pub(super) fn value_in(layout: &Layout, list: usize, length: ListLength) -> CauseId {
    let items = &layout.typeset.items;
    let record = &layout.typeset.lists[list];
    let first =
        items.get(record.parent_item as usize..).and_then(|later| later.iter().find(|item| item.list as usize == list));
    match (length, first) {
        (Itemsep, Some(item)) => item.item_sep.cause,
        (Labelsep, Some(item)) => item.label_sep.cause,
        (Labelwidth, Some(item)) => item.label_width.cause,
        (Itemindent, Some(item)) => item.item_indent.cause,
        _ => record.lengths[length as usize].cause,
    }
}

/// The value that `\parskip` has where the text begins.
pub(super) fn outer_parskip(layout: &Layout) -> Option<CauseId> {
    if let Some(list) = layout.typeset.lists.first() {
        return Some(list.lengths[Parskip as usize].cause);
    }
    let causes = &layout.typeset.causes;
    let is_parskip = |id: &CauseId| causes.origin(*id).is_some_and(|it| layout.typeset.length_of(it) == Some(Parskip));
    (0..causes.count()).map(CauseId).filter(|id| causes.was_read(*id)).find(is_parskip)
}

/// How deep the document's lists nest.
pub fn deepest_level(layout: &Layout) -> u8 {
    layout.typeset.lists.iter().map(|list| list.level).max().unwrap_or(0)
}
