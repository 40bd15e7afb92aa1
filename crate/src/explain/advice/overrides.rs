//! What the user set, and a class, a language, a macro or a change of size has undone.

use listlens_tex::node::GlueRole;

use super::{Adviser, Cure};
use crate::explain::words::say;
use crate::scene::points;
use crate::scene::survey::Survey;
use crate::scene::tally::{Tally, shares_of};
use crate::settings::ListLength::{Itemsep, Parsep, Parskip, Topsep};
use crate::source::Span;
use crate::trace::{OriginKind, Setter};

impl Adviser<'_> {
    /// A macro such as `\tightlist`, which is written in a list and clears its spaces.
    pub(super) fn tightening_macros(&mut self) {
        let layout = self.layout;
        let mut told = Vec::new();
        for (list, record) in layout.typeset.lists.iter().enumerate().filter(|(_, list)| !list.is_trivlist) {
            let Some(origin) = layout.override_in(list, layout.value_in(list, Itemsep)) else { continue };
            let is_called_inside = origin.at >= record.begin.end
                && !origin.written.is_none()
                && !layout.is_written_in(list, origin.written);
            if !is_called_inside || origin.value.width.0 > 0 || told.contains(&origin.written) {
                continue;
            }
            told.push(origin.written);
            let Some(definition) =
                layout.definition_around(origin.written.start).filter(|it| it.name.starts_with('\\'))
            else {
                continue;
            };
            let Some(item) = layout.first_item(list) else { continue };
            let opening = Span { start: record.begin.end, end: item.command.start };
            let Some(offset) = opening.text(&layout.source).rfind(definition.name) else { continue };
            let used = Span::of_token(&layout.source, opening.start + offset as u32);
            self.advise("macro-sets-lengths", used, &|| {
                let is_also =
                    layout.standing(list, Parsep).is_some_and(|it| layout.typeset.length_of(it) == Some(Parskip));
                let message = say!(
                    definition.name,
                    " (",
                    layout.line(definition.start),
                    r") sets \itemsep",
                    if is_also { r" and \parskip" } else { "" },
                    " to ",
                    points(origin.value.width),
                    r" after \begin, so it overrides the class, \setlist and any key."
                );
                let emptied = layout.edit(definition.body.start, definition.body.end, "{}");
                let label = say!("Let ", definition.name, " do nothing, in every list");
                (
                    message,
                    vec![
                        Cure::by(&label, vec![emptied]),
                        Cure::by("Remove it from this list", vec![layout.removal(used)]),
                    ],
                )
            });
        }
    }

    /// A size command brings its own `\@listi`.
    pub(super) fn lost_level_settings(&mut self) -> Option<()> {
        let layout = self.layout;
        let definition = layout
            .source
            .contains(r"\@listi")
            .then(|| layout.definitions().rfind(|it| it.name == r"\@listi"))
            .flatten()?;
        let after = definition.body.end;
        if !layout.is_in_preamble(definition.start) || layout.definition_around(definition.start).is_some() {
            return None;
        }
        for record in layout.typeset.lists.iter().filter(|list| list.level == 1 && !list.is_trivlist) {
            let origin =
                layout.typeset.causes.origin(record.lengths[Topsep as usize].cause).filter(|it| it.written.is_none());
            let Some(Setter::ClassLevel { size, .. }) = origin.map(|origin| origin.setter) else { continue };
            let size = say!("\\", if size.is_empty() { "normalsize" } else { size.trim_start_matches('\\') });
            self.tip("size-resets-lengths", record.begin, &|| {
                let message = say!(
                    size,
                    r" brings the class's own \@listi, so this list does not get the lengths from ",
                    layout.line(definition.start),
                    "."
                );
                let kept = r"\let\@listI\@listi";
                let code = if size == r"\normalsize" {
                    kept.into()
                } else {
                    say!(kept, r"\g@addto@macro", size, r"{\let\@listi\@listI}")
                };
                (
                    message,
                    vec![Cure::by(
                        &say!("Keep yours under ", size),
                        vec![layout.edit(after, after, &say!("\n", code))],
                    )],
                )
            });
        }
        Some(())
    }

    /// A language or class that works `\topsep` out so as to cancel the user's `\parskip`.
    pub(super) fn cancelled_parskip(&mut self, list: usize) -> Option<()> {
        let (layout, typeset) = (self.layout, &self.layout.typeset);
        let record = &typeset.lists[list];
        let (topsep, parskip) = (layout.standing(list, Topsep)?, record.lengths[Parskip as usize]);
        let is_chosen = !typeset.causes.origin(parskip.cause)?.written.is_none() && parskip.width().0 > 0;
        let takes_it_off = shares_of(&typeset.causes, topsep.from).iter().any(|share| share.id == parskip.cause)
            && topsep.kind == OriginKind::Adjustment
            && topsep.value.width < typeset.causes.origin(topsep.replaced)?.value.width;
        (is_chosen && takes_it_off && topsep.written.is_none() && !record.begins_paragraph).then(|| {
            self.tip("parskip-cancelled", record.begin, &|| {
                let mut term = Default::default();
                layout.trace_to_file(&mut term, topsep);
                let message = say!(
                    r"Your \parskip of ",
                    points(parskip.width()),
                    " does not show around this list: ",
                    term.file.unwrap_or("the class"),
                    r" takes it off \topsep, and gives it back only to a list that follows a blank line."
                );
                let at = record.begin.start - layout.line_before(record.begin.start).len() as u32;
                let blank = if layout.line_before(record.begin.start).trim().is_empty() {
                    layout.edit(at, at, "\n")
                } else {
                    layout.edit(record.begin.start, record.begin.start, "\n\n")
                };
                (message, vec![Cure::by("Add the blank line", vec![blank])])
            })
        })
    }

    /// A paragraph is set with the line spacing that is in force at its end.
    pub(super) fn late_sizes(&mut self, survey: &Survey) {
        let layout = self.layout;
        for interval in survey.gaps() {
            let Some(above) = interval.above else { continue };
            let (text, next) = (survey.rows[above].paragraph, survey.rows[interval.below].paragraph);
            if layout.typeset.lists_around(next).len() <= layout.typeset.lists_around(text).len() {
                continue;
            }
            let leading = Tally::new(&layout.typeset, survey, &survey.intervals[above]).leading;
            let size = leading
                .iter()
                .rfind(|(role, ..)| *role == GlueRole::Baselineskip)
                .and_then(|it| layout.late_size(it.1, text));
            let Some((origin, earlier)) =
                size.and_then(|origin| Some((origin, layout.typeset.causes.origin(origin.replaced)?)))
            else {
                continue;
            };
            let command = Span::of_token(&layout.source, origin.at);
            self.tip("size-changes-gap", command, &|| {
                let start = layout.typeset.paragraphs[text as usize].span.start;
                let message = say!(
                    "The size of type changes here before the paragraph on ",
                    layout.line(start),
                    r" has ended, so that is set with a \baselineskip of ",
                    points(origin.value.width),
                    " and not ",
                    points(earlier.value.width),
                    ", which changes the gap above it."
                );
                let at = command.start - u32::from(layout.before(command.start).ends_with('{'));
                (
                    message,
                    vec![Cure::by(r"End the paragraph first, with \par", vec![layout.insertion_before(at, r"\par")])],
                )
            });
        }
    }
}
