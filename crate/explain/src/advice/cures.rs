//! Trying the edits for a piece of advice. One is offered only if the advice is then gone, and nothing has broken.

use listlens_record::settings::ListLength;
use listlens_scene::model::Place;
use listlens_scene::{Layout, points};
use listlens_tex::units::Scaled;

use super::Finding;
use crate::advice;
use crate::edit::{Chosen, Preset, fix, lengths, presets, syntax, trial};
use crate::model::{Edit, Fix};

pub enum Cure {
    Edit(Fix),
    /// After `first`, gives the list these lengths.
    Lengths {
        label: String,
        first: Vec<Edit>,
        list: usize,
        values: Vec<(ListLength, String)>,
    },
    Flush {
        label: &'static str,
        list: usize,
    },
    /// Gives the box a first line, and pulls the list up on to it.
    Raise {
        list: usize,
    },
}

impl Cure {
    pub fn by(label: &str, edits: Vec<Edit>) -> Self {
        Self::Edit(fix(label, edits))
    }

    pub fn length(list: usize, length: ListLength, value: &str) -> Self {
        let label = format!(r"Set \{} to {value} in this list", length.name());
        Self::Lengths { label, first: Vec::new(), list, values: vec![(length, value.into())] }
    }
}

/// It often names the length.
fn first_word(finding: &Finding) -> Option<&str> {
    finding.advice.message.split(' ').next().filter(|word| word.starts_with('\\'))
}

/// Whether `other` is where the edits have taken `place`.
fn has_moved_to(place: Place, edits: &[Edit], other: Place) -> bool {
    let (mut first, mut last) = (i64::from(place.from), i64::from(place.from));
    for edit in edits.iter().filter(|edit| edit.file == place.file && edit.from <= place.from) {
        let (inserted, removed) =
            (edit.insert.encode_utf16().count() as i64, i64::from(edit.to.min(place.from) - edit.from));
        // Where the place itself is replaced, or something is put right before it, it may be anywhere in the new text.
        first += if edit.to >= place.from { 0 } else { inserted } - removed;
        last += inserted - removed;
    }
    other.file == place.file && (first..=last).contains(&i64::from(other.from))
}

pub(super) fn first_cure(layout: &Layout, finding: &Finding) -> Option<Fix> {
    let (kind, place) = (finding.advice.kind, finding.advice.place);
    finding.cures.iter().find_map(|cure| {
        let (fix, trial) = try_cure(layout, cure, finding.page)?;
        let stays = |other: &Finding| {
            other.advice.kind == kind
                && first_word(other) == first_word(finding)
                && place.zip(other.advice.place).is_none_or(|(old, new)| has_moved_to(old, &fix.edits, new))
        };
        (!advice::findings(&trial, false).iter().any(stays)).then_some(fix)
    })
}

fn try_cure(layout: &Layout, cure: &Cure, page: usize) -> Option<(Fix, Layout)> {
    let chosen = |list| Chosen { list, page, is_in_macro: false };
    let (label, trial) = match cure {
        Cure::Edit(fix) => {
            let trial = trial::tried(layout, &fix.edits, page)?;
            return Some((Fix { warning: trial::overprint_warning(layout, &trial, page), ..fix.clone() }, trial));
        }
        Cure::Lengths { label, first, list, values } => {
            let start = if first.is_empty() { None } else { Some(trial::tried(layout, first, page)?) };
            let start = Some(start.as_ref().unwrap_or(layout)).filter(|it| *list < it.typeset.lists.len())?;
            (&**label, lengths::with_lengths(start, chosen(*list), values).ok()?.0)
        }
        Cure::Flush { label, list } => (*label, presets::with_preset(layout, Preset::Flush, chosen(*list)).ok()?),
        Cure::Raise { list } => (r"As a last resort, pull it up with \vspace", raised(layout, *list, page)?),
    };
    Some((lengths::fix_towards(layout, &trial, label, page), trial))
}

fn raised(layout: &Layout, list: usize, page: usize) -> Option<Layout> {
    let at = layout.typeset.lists[list].begin.start;
    let pulled = |amount: Scaled| {
        trial::tried(
            layout,
            &[syntax::insertion_before(layout, at, &format!(r"\leavevmode\vspace{{{}}}", points(-amount)))],
            page,
        )
    };
    let first = pulled(Scaled::ZERO)?;
    let survey = first.survey(page);
    let row = survey.rows.iter().find(|row| first.typeset.lists_around(row.paragraph).contains(&list))?;
    pulled(row.y - row.boxed?.baseline)
}
