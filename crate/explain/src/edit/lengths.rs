//! Giving one list other lengths.

use std::str::FromStr;

use listlens_record::settings::ListLength::{self, *};
use listlens_record::settings::Setting;
use listlens_record::trace::Why;
use listlens_record::typeset::ListRecord;
use listlens_scene::{Depth, Layout, glue_text, number};

use super::fix;
use super::routes::Route;
use crate::edit::{definitions, routes, texts, trial};
use crate::model::{Fix, SliderState, Subject};
use crate::words;
use crate::{files, outline, slider_notes};

/// A list, and a page on which it stands.
#[derive(Clone, Copy, Debug)]
pub struct Chosen {
    pub list: usize,
    pub page: usize,
    /// The macro that makes it is to change, and not just this use.
    pub is_in_macro: bool,
}

/// A length for the list that begins on a line: `@27:itemsep=0pt`, or `@intro.tex:27:itemsep=0pt`.
#[derive(Clone, Debug)]
pub struct ListSetting {
    pub file: Option<String>,
    pub line: u32,
    pub length: ListLength,
    pub value: String,
}

impl FromStr for ListSetting {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let wrong = || format!("\"{text}\" is not a list's setting: write it like @27:itemsep=0pt");
        let (target, value) = text.strip_prefix('@').and_then(|rest| rest.rsplit_once('=')).ok_or_else(wrong)?;
        let (place, name) = target.rsplit_once(':').ok_or_else(wrong)?;
        let (file, line) = place.rsplit_once(':').map_or((None, place), |(file, line)| (Some(file.into()), line));
        let line = line.trim().parse().ok().filter(|&line| line > 0).ok_or_else(wrong)?;
        match format!("{name}={value}").parse()? {
            Setting { length: Parskip, .. } => Err("parskip belongs to the whole document: a list has parsep".into()),
            Setting { length, value, .. } => Ok(Self { file, line, length, value }),
        }
    }
}

/// The layout with the value written by this route, if the list then has it and no other has changed.
pub(crate) fn taking(
    layout: &Layout,
    route: &Route,
    chosen: Chosen,
    length: ListLength,
    value: &str,
) -> Option<Layout> {
    let edit = route.edit(layout, value);
    let trial = trial::tried(layout, std::slice::from_ref(&edit), chosen.page)
        .filter(|it| chosen.list < it.typeset.lists.len())?;
    let is_taken = edit.has_written(trial.place(routes::standing(&trial, chosen.list, length)?.written)?);
    (is_taken && (chosen.is_in_macro || trial::others_changed(layout, &trial, chosen.list).is_empty())).then_some(trial)
}

/// The layout in which the list has these lengths, and how the first was written.
pub(crate) fn with_lengths(
    layout: &Layout,
    chosen: Chosen,
    values: &[(ListLength, String)],
) -> Result<(Layout, String), String> {
    let mut done: Option<(Layout, String)> = None;
    for (length, value) in values {
        let latest = done.as_ref().map_or(layout, |(latest, _)| latest);
        let take = |route: Route| Some((taking(latest, &route, chosen, *length, value)?, route.label));
        let (trial, label) = routes::routes(latest, chosen, *length).into_iter().find_map(take).ok_or_else(|| {
            format!(
                r"No edit that listlens knows sets \{} in {}.",
                length.name(),
                words::list_name(layout, chosen.list)
            )
        })?;
        done = Some((trial, done.map_or(label, |(_, first)| first)));
    }
    done.ok_or_else(|| format!("There is nothing to change in {}.", words::list_name(layout, chosen.list)))
}

pub(crate) fn fix_towards(layout: &Layout, trial: &Layout, label: &str, page: usize) -> Fix {
    Fix { warning: trial::overprint_warning(layout, trial, page), ..fix(label, texts::edits_towards(layout, trial)) }
}

/// Whether the value can neither be wrong nor make lines overprint, so that it needs no trial.
fn is_harmless(record: &ListRecord, value: &str) -> bool {
    let has_no_negative = record.lengths[..=Parsep as usize].iter().all(|length| length.width().0 >= 0);
    let is_plain = value.starts_with(|first: char| first.is_ascii_digit()) && !value.contains('\\') && value.len() < 40;
    has_no_negative && is_plain
}

/// The edit that gives one list this length.
pub fn set_length(layout: &Layout, chosen: Chosen, length: ListLength, value: &str) -> Result<Fix, String> {
    let record = layout.typeset.lists.get(chosen.list).ok_or("There is no such list.")?;
    if let Some(route) = routes::routes(layout, chosen, length).first().filter(|it| it.is_sure)
        && is_harmless(record, value)
    {
        return Ok(fix(&route.label, vec![route.edit(layout, value)]));
    }
    let (trial, label) = with_lengths(layout, chosen, &[(length, value.into())])?;
    Ok(fix_towards(layout, &trial, &label, chosen.page))
}

/// The same for a slider's later steps, where the last edit to the source gave this list this length.
///
/// It changes what that edit wrote. A preview could not find the place anew, since it lacks the later lists.
pub fn set_length_again(layout: &Layout, chosen: Chosen, length: ListLength, value: &str) -> Result<Fix, String> {
    let record = layout.typeset.lists.get(chosen.list).ok_or("There is no such list.")?;
    let again = routes::route_taken(layout, chosen.list, length).and_then(|route| match is_harmless(record, value) {
        true => Some(fix(&route.label, vec![route.edit(layout, value)])),
        false => Some(fix_towards(layout, &taking(layout, &route, chosen, length, value)?, &route.label, chosen.page)),
    });
    again.map_or_else(|| set_length(layout, chosen, length, value), Ok)
}

/// The list that begins on a line, or the first that a macro makes whose `\begin` stands there.
fn list_on(layout: &Layout, file: Option<&str>, line: u32) -> Result<Chosen, String> {
    let is_there = |span| layout.place(span).is_some_and(|place| (place.file, place.line) == (file, line));
    let entries = outline::lists(layout);
    let chosen = |is_in_macro| {
        let lists =
            entries.iter().map(move |it| Chosen { list: it.index as usize, page: it.page as usize, is_in_macro });
        lists.filter(move |it| match is_in_macro {
            true => definitions::maker_of(layout, it.list).is_some_and(|(_, begin)| is_there(begin)),
            false => is_there(layout.typeset.lists[it.list].begin),
        })
    };
    chosen(false).chain(chosen(true)).next().ok_or_else(|| {
        let near = entries.iter().filter_map(|entry| entry.place).filter(|place| place.file == file);
        let nearest = near.map(|place| place.line).min_by_key(|own| own.abs_diff(line));
        let hint = nearest.map_or(String::new(), |line| format!(": the nearest begins on line {line}"));
        format!("no list begins on line {line}{}{hint}", file.map_or(String::new(), |file| format!(" of {file}")))
    })
}

/// The document with these settings written into its lists, and what the user must be told of them.
/// Lines count as they are now.
pub fn with_list_settings(layout: &Layout, settings: &[ListSetting]) -> Result<(Layout, Vec<String>), String> {
    let (mut changed, mut warnings) = (None::<Layout>, Vec::new());
    for ListSetting { file, line, length, value } in settings {
        let chosen = list_on(layout, file.as_deref(), *line)?;
        let latest = changed.as_ref().unwrap_or(layout);
        let (trial, _) = with_lengths(latest, chosen, &[(*length, value.clone())])?;
        warnings.extend(Some(trial::overprint_warning(latest, &trial, chosen.page)).filter(|it| !it.is_empty()));
        changed = Some(texts::edited(latest, &texts::edits_towards(latest, &trial), Depth::Settled));
    }
    Ok((changed.ok_or("no list's setting is given")?, warnings))
}

pub fn subject(layout: &Layout, list: usize) -> Option<Subject> {
    let level = layout.typeset.lists.get(list)?.level;
    let sets_it = |length| {
        let written = routes::standing(layout, list, length)?.written;
        definitions::definition_around(layout, written.start)
            .filter(|_| !written.is_none() && !routes::is_written_in(layout, list, written))
    };
    let maker = definitions::maker_of(layout, list).map(|(definition, _)| definition).or_else(|| sets_it(Itemsep));
    Some(Subject {
        index: list as u32,
        name: words::list_name(layout, list),
        level,
        maker: maker.map_or("", |it| it.name).into(),
    })
}

/// The state of each slider for one list, in the order of [`ListLength::ALL`].
pub fn sliders_of(layout: &Layout, list: usize) -> Vec<SliderState> {
    let Some(record) = layout.typeset.lists.get(list) else { return Vec::new() };
    let has_inner = layout
        .typeset
        .lists
        .get(list + 1)
        .is_some_and(|_| layout.typeset.lists_outwards(list + 1).any(|it| it == list));
    let state = |length: ListLength| {
        let origin = routes::standing(layout, list, length);
        let glue = origin.map_or(record.lengths[length as usize].glue, |origin| origin.value);
        let is_idle =
            length == Partopsep && !record.begins_paragraph && !has_inner && !layout.typeset.has_package("listparskip");
        SliderState {
            length: Some(length),
            value: Some(glue.width),
            stretch: glue.stretch,
            shrink: glue.shrink,
            text: glue_text(glue, number),
            set_by: origin.map_or(String::new(), |origin| files::set_by_in_full(layout, origin)),
            range: String::new(),
            is_idle,
            note: is_idle.then(|| slider_notes::void_note(layout, Why::NoBlankLineBefore, record.begin.start)),
        }
    };
    ListLength::ALL.map(state).into()
}
