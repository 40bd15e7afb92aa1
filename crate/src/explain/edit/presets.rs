//! The looks that people ask for most, as sets of lengths.

use std::str::FromStr;

use super::lengths::Chosen;
use crate::explain::model::Fix;
use crate::explain::words::say;
use crate::scene::{Layout, points};
use crate::settings::ListLength::{self, *};
use crate::settings::Setting;
use crate::units::Scaled;

const COMPACT_TOPSEP: Scaled = Scaled::pt(2);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    Compact,
    NoSpace,
    Roomy,
    /// The labels begin at the margin, and the texts in one column.
    Flush,
}

impl FromStr for Preset {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let presets =
            [("compact", Self::Compact), ("none", Self::NoSpace), ("roomy", Self::Roomy), ("flush", Self::Flush)];
        presets
            .into_iter()
            .find(|(own, _)| *own == name)
            .map(|(_, preset)| preset)
            .ok_or(format!("There is no preset {name}."))
    }
}

impl Layout {
    /// Those that the lists do not have already.
    fn preset_lengths(&self, preset: Preset, lists: &[usize], page: usize) -> Vec<(ListLength, String)> {
        let values = |length| {
            lists.iter().map(move |&list| self.standing(list, length).map_or(Scaled::ZERO, |it| it.value.width))
        };
        let most = |length| values(length).max().unwrap_or_default();
        let zero = Scaled::ZERO;
        let wanted = match preset {
            Preset::Compact => {
                vec![(Topsep, most(Topsep).min(COMPACT_TOPSEP)), (Partopsep, zero), (Itemsep, zero), (Parsep, zero)]
            }
            // Inside a list `\parskip` is the outer list's `\parsep`, which this preset clears too.
            Preset::NoSpace => {
                let is_outermost = lists.iter().all(|&list| self.typeset.lists[list].level <= 1);
                let topsep = if is_outermost || lists.len() == 1 { -most(Parskip) } else { zero };
                vec![(Topsep, topsep), (Partopsep, zero), (Itemsep, zero), (Parsep, zero)]
            }
            Preset::Roomy => {
                let size = Scaled::pt(self.typeset.document.point_size.max(10).into());
                vec![(Topsep, most(Topsep).max(size.scale(6, 5))), (Itemsep, most(Itemsep).max(size.scale(4, 5)))]
            }
            Preset::Flush => {
                let (room, ink) = self.widest_label(lists, page);
                vec![(Labelwidth, room), (Itemindent, zero), (Leftmargin, ink + most(Labelsep))]
            }
        };
        let is_new = |&(length, value): &(ListLength, Scaled)| {
            values(length).any(|own| (own - value).abs() > Scaled::centi_pt(1))
        };
        wanted.into_iter().filter(is_new).map(|(length, value)| (length, points(value))).collect()
    }

    /// Its width, and how much of that is printed on: a description's label begins with a space.
    fn widest_label(&self, lists: &[usize], page: usize) -> (Scaled, Scaled) {
        let items = self.typeset.items.iter().enumerate().filter(|(_, item)| lists.contains(&(item.list as usize)));
        let Some((index, item)) = items.max_by_key(|(_, item)| item.natural_label_width) else {
            return Default::default();
        };
        let ink_on = |page| self.survey(page).labels.iter().find(|label| label.item == index)?.ink;
        let ink = (page..page + 2).find_map(ink_on).map_or(item.natural_label_width, |[left, right]| right - left);
        (item.natural_label_width + Scaled::centi_pt(1), ink + Scaled::centi_pt(1))
    }

    /// How far apart the list's labels on this page begin.
    pub(crate) fn raggedness(&self, list: usize, page: usize) -> Scaled {
        let survey = self.survey(page);
        let own = survey
            .labels
            .iter()
            .filter(|label| self.typeset.items.get(label.item).is_some_and(|it| it.list as usize == list));
        let starts: Vec<Scaled> =
            own.filter_map(|label| Some(label.ink?[0] - survey.rows[label.row].frame.x)).collect();
        starts.iter().max().zip(starts.iter().min()).map_or(Scaled::ZERO, |(&last, &first)| last - first)
    }

    fn with_labels_at_left(&self, chosen: Chosen) -> Option<Self> {
        let begin = self
            .maker_of(chosen.list)
            .filter(|_| chosen.is_in_macro)
            .map_or(self.typeset.lists[chosen.list].begin, |it| it.1);
        let hash = if chosen.is_in_macro { "##" } else { "#" };
        let by_hook = self.hook_route(begin, &say!(r"\renewcommand{\makelabel}[1]{", hash, r"1\hfil}"), "");
        let mut routes = self.key_route(begin, "align=left").into_iter().chain([by_hook]);
        routes.find_map(|route| {
            self.tried(&[route.edit(self, "")], chosen.page)
                .filter(|it| it.raggedness(chosen.list, chosen.page) < Scaled::POINT)
        })
    }

    pub(crate) fn with_preset(&self, preset: Preset, chosen: Chosen) -> Result<Self, String> {
        let (layout, _) = self.with_lengths(chosen, &self.preset_lengths(preset, &[chosen.list], chosen.page))?;
        let is_ragged = preset == Preset::Flush && layout.raggedness(chosen.list, chosen.page) >= Scaled::POINT;
        Ok(is_ragged.then(|| layout.with_labels_at_left(chosen)).flatten().unwrap_or(layout))
    }

    /// The edit that gives one list this look.
    #[doc(hidden)]
    pub fn set_preset(&self, preset: Preset, chosen: Chosen) -> Result<Fix, String> {
        self.typeset.lists.get(chosen.list).ok_or("There is no such list.")?;
        Ok(self.fix_towards(&self.with_preset(preset, chosen)?, "Make the change", chosen.page))
    }

    /// The slider values that give the lists of one level, or of each, this look.
    #[doc(hidden)]
    pub fn preset_settings(&self, preset: Preset, level: Option<u8>, page: usize) -> Vec<Setting> {
        let at_level = |level: u8| {
            let is_ours =
                |&list: &usize| !self.typeset.lists[list].is_trivlist && self.typeset.lists[list].level == level;
            let is_free = |&list: &usize| {
                preset != Preset::Flush || self.override_in(list, self.value_in(list, Labelwidth)).is_none()
            };
            let lists: Vec<usize> = (0..self.typeset.lists.len()).filter(is_ours).filter(is_free).collect();
            let lengths = self.preset_lengths(preset, &lists, page).into_iter();
            lengths.map(move |(length, value)| {
                let is_inner_topsep = preset == Preset::NoSpace && level > 1 && length == Topsep;
                Setting { level: Some(level), length, value: if is_inner_topsep { "0pt".into() } else { value } }
            })
        };
        level.map_or(1..=6, |level| level..=level).flat_map(at_level).collect()
    }
}
