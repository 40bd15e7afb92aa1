//! The texts of a project's files, before and after edits.

use std::borrow::Cow;
use std::collections::BTreeSet;

use listlens_record::run::ProjectFile;
use listlens_record::source::decode_anyway;
use listlens_scene::{Change, Depth, Layout};
use similar::{Algorithm, DiffOp, capture_diff_slices};

use crate::model::Edit;

/// The text of `file` with those of the edits that are to it.
pub fn applied(text: &str, edits: &[Edit], file: Option<&str>) -> String {
    let units: Vec<u16> = text.encode_utf16().collect();
    let (mut result, mut at) = (Vec::with_capacity(units.len()), 0);
    for edit in edits.iter().filter(|edit| edit.file == file) {
        result.extend(units.get(at..edit.from as usize).unwrap_or_default());
        result.extend(edit.insert.encode_utf16());
        at = edit.to as usize;
    }
    result.extend(units.get(at..).unwrap_or_default());
    String::from_utf16_lossy(&result)
}

/// An edit for each stretch of lines that differ, no longer than it must be.
pub fn edits_between(before: &str, after: &str, file: Option<&'static str>) -> Vec<Edit> {
    let [old, new] = [before, after].map(|text| Vec::from_iter(text.split_inclusive('\n')));
    let length = |text: &str| text.encode_utf16().count() as u32;
    let (mut edits, mut at) = (Vec::new(), 0);
    for change in capture_diff_slices(Algorithm::Patience, &old, &new) {
        let gone = old[change.old_range()].concat();
        if !matches!(change, DiffOp::Equal { .. }) {
            let come = new[change.new_range()].concat();
            let shared = |(one, other): (char, char)| (one == other).then(|| one.len_utf8());
            let head: usize = gone.chars().zip(come.chars()).map_while(shared).sum();
            let tail: usize = gone[head..].chars().rev().zip(come[head..].chars().rev()).map_while(shared).sum();
            let (from, to) = (at + length(&gone[..head]), at + length(&gone[..gone.len() - tail]));
            edits.push(Edit { from, to, insert: come[head..come.len() - tail].into(), file });
        }
        at += length(&gone);
    }
    edits
}

/// One of the project's files, but not the main one.
pub fn project_file<'a>(layout: &'a Layout, name: &str) -> Option<&'a ProjectFile> {
    other_files(layout).iter().rfind(|file| file.name == name)
}

pub(crate) fn other_files(layout: &Layout) -> &[ProjectFile] {
    layout.run().and_then(|run| run.project.get(1..)).unwrap_or_default()
}

/// As an editor holds it. The main file has no name.
pub fn text_of<'a>(layout: &'a Layout, file: Option<&str>) -> Cow<'a, str> {
    match file {
        Some(name) => {
            project_file(layout, name).and_then(|it| decode_anyway(&it.bytes).ok()).unwrap_or_default().into()
        }
        None => layout.main_text().into(),
    }
}

pub fn edited(layout: &Layout, edits: &[Edit], depth: Depth) -> Layout {
    layout.again(&changes(layout, edits), &layout.options, depth)
}

pub(crate) fn changes<'a>(layout: &'a Layout, edits: &[Edit]) -> Vec<Change<'a>> {
    let change = |name: Option<&str>| {
        let file = match name {
            Some(name) => Some(project_file(layout, name)?),
            None => None,
        };
        Some(Change { file, text: applied(&text_of(layout, name), edits, name) })
    };
    BTreeSet::from_iter(edits.iter().map(|edit| edit.file)).into_iter().filter_map(change).collect()
}

/// What makes this layout's files into another's.
pub fn edits_towards(layout: &Layout, other: &Layout) -> Vec<Edit> {
    let differs = |file: &&ProjectFile| project_file(layout, file.name).is_some_and(|own| own.bytes != file.bytes);
    let names = BTreeSet::from_iter(other_files(other).iter().filter(differs).map(|file| Some(file.name)));
    let files = [None].into_iter().chain(names);
    files.flat_map(|file| edits_between(&text_of(layout, file), &text_of(other, file), file)).collect()
}
