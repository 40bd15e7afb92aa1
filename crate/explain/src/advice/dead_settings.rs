//! Assignments that nothing ever read.

use listlens_record::settings::ListLength::{self, *};
use listlens_record::settings::Setting;
use listlens_record::source::tidy_length;
use listlens_record::trace::{Cause, CauseId, Origin, OriginKind, Setter};
use listlens_scene::glue_text;

use super::{Adviser, Cure};
use crate::edit::{exact_number, syntax};
use crate::export::{self, kernel_code};
use crate::words;

impl Adviser<'_> {
    pub(super) fn dead_settings(&mut self) {
        let typeset = &self.layout.typeset;
        let origins = || {
            typeset.causes.all().zip(0..).filter_map(|(cause, id)| match cause {
                Cause::Origin(origin) if origin.kind != OriginKind::Command => Some((CauseId(id), origin)),
                _ => None,
            })
        };
        let is_users = |origin: &Origin| origin.setter == Setter::Document && !origin.written.is_none();
        // A line in a macro may run many times; it is dead only if it never counted.
        let mut is_alive = vec![false; self.layout.source.len() + 1];
        let slot = |origin: &Origin| (origin.written.start as usize).min(self.layout.source.len());
        for (id, origin) in origins().filter(|(id, origin)| is_users(origin) && typeset.causes.was_read(*id)) {
            let is_preamble_topsep =
                typeset.length_of(origin) == Some(Topsep) && syntax::is_in_preamble(self.layout, origin.at);
            is_alive[slot(origin)] |= !(is_preamble_topsep && self.is_read_only_by_title(id));
        }
        let dead_length = |origin: &Origin| {
            (is_users(origin) && !is_alive[slot(origin)])
                .then(|| typeset.length_of(origin))
                .flatten()
                .filter(|it| *it != Parskip)
        };
        let mut told = Vec::new();
        for (id, origin) in origins() {
            if let Some(length) = dead_length(origin)
                && let Some(list) = self.list_opened_before(id, origin, length)
            {
                told.push(origin.written);
                self.too_late(origin, length, list);
            }
            let is_reset = origin.setter != Setter::Document && origin.kind == OriginKind::Assignment;
            let opening = (origin.list as usize).checked_sub(1).filter(|&list| list < typeset.lists.len());
            let Some(list) = opening.filter(|&list| is_reset && !typeset.lists[list].is_trivlist) else { continue };
            let replaced = |later: &Origin| typeset.causes.origin(later.replaced);
            for earlier in std::iter::successors(replaced(origin), |later| replaced(later)).take(4) {
                let Some(length) = dead_length(earlier) else { break };
                if earlier.list != origin.list && !told.iter().rev().take(100).any(|span| *span == earlier.written) {
                    self.too_early(earlier, length, list, origin.setter);
                }
            }
        }
    }

    /// The title block is a `center`, which reads `\topsep`. Nobody sets it for that.
    fn is_read_only_by_title(&self, id: CauseId) -> bool {
        let layout = self.layout;
        let readers = layout.typeset.lists.iter().filter(|list| list.lengths[Topsep as usize].cause == id);
        readers.map(|list| words::after(layout, list.begin.start).starts_with(r"\maketitle")).min() == Some(true)
    }

    /// The list that had already read this length for good when `origin` set it.
    fn list_opened_before(&self, id: CauseId, origin: &Origin, length: ListLength) -> Option<usize> {
        let list = (origin.list as usize).checked_sub(1)?;
        let record = self.layout.typeset.lists.get(list)?;
        let is_read_once = matches!(length, Topsep | Partopsep | Parsep | Leftmargin | Rightmargin | Listparindent);
        (is_read_once && !record.is_trivlist && record.lengths[length as usize].cause < id).then_some(list)
    }

    fn too_late(&mut self, origin: &Origin, length: ListLength, list: usize) {
        let layout = self.layout;
        self.advise("set-too-late", origin.written, &|| {
            let message = format!(
                r"\{} has no effect here: {} has already read it, at \begin.",
                length.name(),
                words::list_name(layout, list)
            );
            (message, moved(layout, origin, length, list))
        });
    }

    fn too_early(&mut self, origin: &Origin, length: ListLength, list: usize, setter: Setter) {
        let layout = self.layout;
        self.advise("set-too-early", origin.written, &|| {
            let how = match setter {
                Setter::ClassLevel { level, .. } => {
                    let numeral = ["", "i", "ii", "iii", "iv", "v", "vi"].get(usize::from(level)).unwrap_or(&"");
                    format!(r" sets it again at \begin, through \@list{numeral}.")
                }
                Setter::Package(name) => format!(r" sets it again at \begin, through the {name} package."),
                _ => r" sets it again at \begin.".into(),
            };
            (
                format!(r"\{} has no effect here: {}{how}", length.name(), words::list_name(layout, list)),
                moved(layout, origin, length, list),
            )
        });
    }
}

/// Takes the assignment away and makes it where the list will read it.
fn moved(layout: &listlens_scene::Layout, origin: &Origin, length: ListLength, list: usize) -> Vec<Cure> {
    let written = origin.written.text(&layout.source);
    let typed = written.split_once(&format!(r"\{}", length.name())).filter(|_| origin.kind == OriginKind::Assignment);
    let Some((_, typed)) = typed else { return Vec::new() };
    let typed = typed.trim_matches(['{', '}', '=', ' ', '\n', '\r']);
    let value = tidy_length(typed, length.is_vertical()).unwrap_or_else(|_| glue_text(origin.value, exact_number));
    let removal = syntax::removal(layout, origin.written);
    if !syntax::is_in_preamble(layout, origin.at) {
        let label = "Set it where the list reads it".into();
        return vec![Cure::Lengths { label, first: vec![removal], list, values: vec![(length, value)] }];
    }
    let setting = [&Setting { level: None, length, value }];
    let for_all =
        |label, code: &str| Cure::by(label, vec![removal.clone(), syntax::addition_to_preamble(layout, code)]);
    let by_key = layout
        .typeset
        .has_package("enumitem")
        .then(|| for_all(r"Use \setlist", &export::setlist_lines(layout, "", &setting)));
    by_key.into_iter().chain([for_all("Set it for every list", &kernel_code(&setting))]).collect()
}
