//! What each slider stands at, and why it may change nothing.

use super::model::SliderState;
use super::words::say;
use crate::scene::survey::Survey;
use crate::scene::tally::{Tally, shares_of};
use crate::scene::{Layout, glue_text, number, points};
use crate::settings::ListLength::{self, *};
use crate::source::Span;
use crate::trace::{Cause, CauseId, Origin, OriginKind, Why};

/// Past this many pages a slider is taken to count somewhere, so that dragging stays quick.
const MOST_PAGES: usize = 8;

/// What the pages show of one slider's effect.
#[derive(Clone, Copy, Default)]
struct Evidence {
    counts: bool,
    /// The most hopeful reason for which it did not.
    void: Option<(Why, u32)>,
}

impl Layout {
    /// The state of each slider, in the order of [`ListLength::ALL`], for one level or for all.
    #[doc(hidden)]
    pub fn sliders(&self, level: Option<u8>) -> Vec<SliderState> {
        let is_ours = |list: &usize| {
            let record = &self.typeset.lists[*list];
            !record.is_trivlist && level.is_none_or(|level| level == record.level)
        };
        let lists: Vec<usize> = (0..self.typeset.lists.len()).filter(is_ours).collect();
        // Text that an error left outside any item escapes the record.
        let is_unsure = self.page_count() > MOST_PAGES || self.has_errors() || self.is_partial;
        let mut evidence = [Evidence { counts: is_unsure, void: None }; ListLength::COUNT];
        if !is_unsure {
            self.weigh_derived_lengths(&mut evidence);
            for page in 0..self.page_count() {
                self.weigh_page(&self.survey(page), level, &mut evidence);
            }
        }
        ListLength::ALL.iter().map(|&length| self.slider(length, level, &lists, evidence[length as usize])).collect()
    }

    /// The assignment by which the document or a package overrode the slider in this list.
    pub(super) fn override_in(&self, list: usize, cause: CauseId) -> Option<&Origin> {
        let cause = self.unadjusted(cause);
        let origin = self.typeset.causes.origin(cause)?;
        let comes_later = cause >= self.typeset.lists.get(list)?.after_sliders;
        (comes_later && origin.list as usize == list + 1).then_some(origin)
    }

    /// `\addtolength` builds on the value before it, so it does not override a slider.
    fn unadjusted(&self, cause: CauseId) -> CauseId {
        let earlier = |&id: &CauseId| {
            self.typeset.causes.origin(id).filter(|origin| origin.kind == OriginKind::Adjustment).map(|it| it.replaced)
        };
        std::iter::successors(Some(cause), earlier).take(100).last().unwrap_or(cause)
    }

    /// The level whose slider decides the value `cause` where `list` uses it: its own, or one that it inherits from.
    pub(super) fn governing_level(
        &self,
        level: Option<u8>,
        length: ListLength,
        list: usize,
        cause: CauseId,
    ) -> Option<u8> {
        let cause = self.unadjusted(cause);
        let governs = |&outer: &usize| {
            let record = &self.typeset.lists[outer];
            let opened_with = self.unadjusted(record.lengths[length as usize].cause);
            record.after_sliders != CauseId::NONE
                && level.is_none_or(|level| level == record.level)
                && opened_with == cause
                && self.override_in(outer, cause).is_none()
        };
        self.typeset.lists_outwards(list).find(governs).map(|outer| self.typeset.lists[outer].level)
    }

    /// A length that the document quotes, or from which a list works out another, may count in that way.
    fn weigh_derived_lengths(&self, evidence: &mut [Evidence]) {
        for origin in self.typeset.causes.quoted.iter().filter_map(|&id| self.typeset.causes.origin(id)) {
            if let Some(length) =
                self.typeset.length_of(origin).filter(|_| origin.list == 0 || origin.written.is_none())
            {
                evidence[length as usize].counts = true;
            }
        }
        for (cause, id) in self.typeset.causes.all().iter().zip(0..) {
            let Cause::Origin(origin) = cause else { continue };
            let is_used = self.typeset.causes.was_read(CauseId(id)) || origin.kind == OriginKind::Command;
            if origin.from == CauseId::NONE || !is_used {
                continue;
            }
            let list = (origin.list as usize).checked_sub(1).and_then(|list| self.typeset.lists.get(list));
            let is_class = list.is_some_and(|list| CauseId(id) < list.after_sliders);
            for share in shares_of(&self.typeset.causes, origin.from) {
                let is_sliders = !is_class || share.origin.list != origin.list;
                if let Some(length) = self.typeset.length_of(share.origin).filter(|_| is_sliders && origin.list > 0) {
                    evidence[length as usize].counts |= self.override_in(origin.list as usize - 1, share.id).is_none();
                }
            }
        }
    }

    fn weigh_page(&self, survey: &Survey, level: Option<u8>, evidence: &mut [Evidence]) {
        for interval in survey.gaps() {
            let tally = Tally::new(&self.typeset, survey, interval);
            for share in &tally.shares {
                let Some(length) = self.typeset.length_of(share.origin) else { continue };
                let list = tally.list_of(&self.typeset, share);
                if list.and_then(|list| self.governing_level(level, length, list, share.id)).is_some() {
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
            evidence[length as usize].counts |= shows && self.governing_level(level, length, list, cause).is_some();
        };
        for row in &survey.rows {
            for (depth, list) in self.typeset.lists_around(row.paragraph).into_iter().enumerate() {
                let is_indented = depth == 0 && row.indent.is_some();
                for (length, shows) in [(Leftmargin, true), (Rightmargin, true), (Listparindent, is_indented)] {
                    weigh(length, list, self.typeset.lists[list].lengths[length as usize].cause, shows);
                }
            }
        }
        for item in survey.labels.iter().filter_map(|label| self.typeset.items.get(label.item)) {
            let list = item.list as usize;
            weigh(Itemindent, list, item.item_indent.cause, true);
            weigh(Labelsep, list, item.label_sep.cause, true);
            let is_wide = !item.natural_label_width.is_zero() || item.label_width.width().0 < 0;
            weigh(Labelwidth, list, item.label_width.cause, is_wide);
        }
    }

    fn slider(&self, length: ListLength, level: Option<u8>, lists: &[usize], evidence: Evidence) -> SliderState {
        let mut state = SliderState { length: Some(length), ..SliderState::default() };
        let cause = if length == Parskip {
            self.outer_parskip()
        } else {
            lists.first().map(|&list| self.value_in(list, length))
        };
        if let Some(origin) = cause.and_then(|cause| self.typeset.causes.origin(cause)) {
            (state.value, state.stretch, state.shrink) =
                (Some(origin.value.width), origin.value.stretch, origin.value.shrink);
            (state.text, state.set_by) = (glue_text(origin.value, number), self.set_by(origin));
        } else if let Some(&list) = lists.first() {
            let glue = self.typeset.lists[list].lengths[length as usize].glue;
            (state.value, state.text) = (Some(glue.width), glue_text(glue, number));
        }
        if length == Parskip {
            return state;
        }
        let differs = |&list: &usize| {
            let is_other_level = lists
                .first()
                .is_some_and(|&first| self.typeset.level_of(Some(first)) != self.typeset.level_of(Some(list)));
            is_other_level && Some(self.typeset.lists[list].lengths[length as usize].width()) != state.value
        };
        if lists.iter().any(differs)
            && !self.options.settings.iter().any(|it| it.length == length && it.level.is_none())
        {
            let values = lists.iter().map(|&list| self.typeset.lists[list].lengths[length as usize].width());
            let [least, most] = [values.clone().min(), values.max()].map(|it| points(it.unwrap_or_default()));
            state.range = say!(least.trim_end_matches("pt"), "–", most);
        }
        let overriding =
            lists.iter().take(200).find_map(|&list| Some((list, self.override_in(list, self.value_in(list, length))?)));
        let may_win = matches!(evidence.void, Some((Why::LostTo(_), _)));
        state.is_idle = lists.is_empty() || !evidence.counts && !may_win;
        state.note = match (overriding, evidence.void) {
            _ if lists.is_empty() => {
                let message = level.map_or("There is no list yet.".into(), |level| {
                    say!("There is no list at level ", u32::from(level).to_string(), ".")
                });
                Some(self.note("no-list", message, Span::NONE))
            }
            (_, Some((why, at))) if !evidence.counts => Some(self.void_note(why, at)),
            (Some((list, origin)), _) => Some(self.override_note(list, origin, state.is_idle)),
            _ => state.is_idle.then(|| self.note("nothing-to-move", self.nothing_to_move(length).into(), Span::NONE)),
        };
        state
    }

    /// An item's lengths may still be set after `\begin`.
    pub(super) fn value_in(&self, list: usize, length: ListLength) -> CauseId {
        let items = &self.typeset.items;
        let record = &self.typeset.lists[list];
        let first = items
            .get(record.parent_item as usize..)
            .and_then(|later| later.iter().find(|item| item.list as usize == list));
        match (length, first) {
            (Itemsep, Some(item)) => item.item_sep.cause,
            (Labelsep, Some(item)) => item.label_sep.cause,
            (Labelwidth, Some(item)) => item.label_width.cause,
            (Itemindent, Some(item)) => item.item_indent.cause,
            _ => record.lengths[length as usize].cause,
        }
    }

    /// The value that `\parskip` has where the text begins.
    pub(super) fn outer_parskip(&self) -> Option<CauseId> {
        if let Some(list) = self.typeset.lists.first() {
            return Some(list.lengths[Parskip as usize].cause);
        }
        let causes = &self.typeset.causes;
        let is_parskip =
            |id: &CauseId| causes.origin(*id).is_some_and(|it| self.typeset.length_of(it) == Some(Parskip));
        (0..causes.all().len() as u32).map(CauseId).filter(|id| causes.was_read(*id)).find(is_parskip)
    }

    /// How deep the document's lists nest.
    #[doc(hidden)]
    pub fn deepest_level(&self) -> u8 {
        self.typeset.lists.iter().map(|list| list.level).max().unwrap_or(0)
    }
}
