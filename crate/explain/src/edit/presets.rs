//! The looks that people ask for most, as sets of lengths.

use std::str::FromStr;

use listlens_record::settings::ListLength::{self, *};
use listlens_record::settings::Setting;
use listlens_scene::{Layout, points};
use listlens_tex::units::Scaled;

use super::lengths::Chosen;
use crate::edit::{definitions, lengths, routes, trial};
use crate::model::Fix;
use crate::sliders;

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

/// Those that the lists do not have already.
fn preset_lengths(layout: &Layout, preset: Preset, lists: &[usize], page: usize) -> Vec<(ListLength, String)> {
    let values = |length| {
        lists.iter().map(move |&list| routes::standing(layout, list, length).map_or(Scaled::ZERO, |it| it.value.width))
    };
    let most = |length| values(length).max().unwrap_or_default();
    let zero = Scaled::ZERO;
    let wanted = match preset {
        Preset::Compact => {
            vec![(Topsep, most(Topsep).min(COMPACT_TOPSEP)), (Partopsep, zero), (Itemsep, zero), (Parsep, zero)]
        }
        // Inside a list `\parskip` is the outer list's `\parsep`, which this preset clears too.
        Preset::NoSpace => {
            let is_outermost = lists.iter().all(|&list| layout.typeset.lists[list].level <= 1);
            let topsep = if is_outermost || lists.len() == 1 { -most(Parskip) } else { zero };
            vec![(Topsep, topsep), (Partopsep, zero), (Itemsep, zero), (Parsep, zero)]
        }
        Preset::Roomy => {
            let size = Scaled::pt(layout.typeset.document.point_size.max(10).into());
            vec![(Topsep, most(Topsep).max(size.scale(6, 5))), (Itemsep, most(Itemsep).max(size.scale(4, 5)))]
        }
        Preset::Flush => {
            let (room, ink) = widest_label(layout, lists, page);
            vec![(Labelwidth, room), (Itemindent, zero), (Leftmargin, ink + most(Labelsep))]
        }
    };
    let is_new =
        |&(length, value): &(ListLength, Scaled)| values(length).any(|own| (own - value).abs() > Scaled::centi_pt(1));
    wanted.into_iter().filter(is_new).map(|(length, value)| (length, points(value))).collect()
}

/// Its width, and how much of that is printed on: a description's label begins with a space.
fn widest_label(layout: &Layout, lists: &[usize], page: usize) -> (Scaled, Scaled) {
    let items = layout.typeset.items.iter().enumerate().filter(|(_, item)| lists.contains(&(item.list as usize)));
    let Some((index, item)) = items.max_by_key(|(_, item)| item.natural_label_width) else {
        return Default::default();
    };
    let ink_on = |page| layout.survey(page).labels.iter().find(|label| label.item == index)?.ink;
    let ink = (page..page + 2).find_map(ink_on).map_or(item.natural_label_width, |[left, right]| right - left);
    (item.natural_label_width + Scaled::centi_pt(1), ink + Scaled::centi_pt(1))
}

/// How far apart the list's labels on this page begin.
pub(crate) fn raggedness(layout: &Layout, list: usize, page: usize) -> Scaled {
    let survey = layout.survey(page);
    let own = survey
        .labels
        .iter()
        .filter(|label| layout.typeset.items.get(label.item).is_some_and(|it| it.list as usize == list));
    let starts: Vec<Scaled> = own.filter_map(|label| Some(label.ink?[0] - survey.rows[label.row].frame.x)).collect();
    starts.iter().max().zip(starts.iter().min()).map_or(Scaled::ZERO, |(&last, &first)| last - first)
}

fn with_labels_at_left(layout: &Layout, chosen: Chosen) -> Option<Layout> {
    let begin = definitions::maker_of(layout, chosen.list)
        .filter(|_| chosen.is_in_macro)
        .map_or(layout.typeset.lists[chosen.list].begin, |it| it.1);
    let hash = if chosen.is_in_macro { "##" } else { "#" };
    let by_hook = routes::hook_route(layout, begin, &format!(r"\renewcommand{{\makelabel}}[1]{{{hash}1\hfil}}"), "");
    let mut routes = routes::key_route(layout, begin, "align=left").into_iter().chain([by_hook]);
    routes.find_map(|route| {
        trial::tried(layout, &[route.edit(layout, "")], chosen.page)
            .filter(|it| raggedness(it, chosen.list, chosen.page) < Scaled::POINT)
    })
}

pub(crate) fn with_preset(layout: &Layout, preset: Preset, chosen: Chosen) -> Result<Layout, String> {
    let (trial, _) =
        lengths::with_lengths(layout, chosen, &preset_lengths(layout, preset, &[chosen.list], chosen.page))?;
    let is_ragged = preset == Preset::Flush && raggedness(&trial, chosen.list, chosen.page) >= Scaled::POINT;
    Ok(is_ragged.then(|| with_labels_at_left(&trial, chosen)).flatten().unwrap_or(trial))
}

/// The edit that gives one list this look.
pub fn set_preset(layout: &Layout, preset: Preset, chosen: Chosen) -> Result<Fix, String> {
    layout.typeset.lists.get(chosen.list).ok_or("There is no such list.")?;
    Ok(lengths::fix_towards(layout, &with_preset(layout, preset, chosen)?, "Make the change", chosen.page))
}

/// The slider values that give the lists of one level, or of each, this look.
pub fn preset_settings(layout: &Layout, preset: Preset, level: Option<u8>, page: usize) -> Vec<Setting> {
    let at_level = |level: u8| {
        let is_ours =
            |&list: &usize| !layout.typeset.lists[list].is_trivlist && layout.typeset.lists[list].level == level;
        let is_free = |&list: &usize| {
            preset != Preset::Flush
                || sliders::override_in(layout, list, sliders::value_in(layout, list, Labelwidth)).is_none()
        };
        let lists: Vec<usize> = (0..layout.typeset.lists.len()).filter(is_ours).filter(is_free).collect();
        let lengths = preset_lengths(layout, preset, &lists, page).into_iter();
        lengths.map(move |(length, value)| {
            let is_inner_topsep = preset == Preset::NoSpace && level > 1 && length == Topsep;
            Setting { level: Some(level), length, value: if is_inner_topsep { "0pt".into() } else { value } }
        })
    };
    level.map_or(1..=6, |level| level..=level).flat_map(at_level).collect()
}
