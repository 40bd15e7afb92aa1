//! What the user set, and a class, a language, a macro or a change of size has undone.

use listlens_record::settings::ListLength::{Itemsep, Parsep, Parskip, Partopsep, Topsep};
use listlens_record::source::Span;
use listlens_record::trace::{OriginKind, Setter};
use listlens_scene::points;
use listlens_scene::survey::Survey;
use listlens_scene::tally::{Tally, shares_of};
use listlens_tex::node::GlueRole;

use super::{Adviser, Cure};
use crate::edit::{definitions, routes, syntax};
use crate::words;
use crate::{files, sliders, vertical};

impl Adviser<'_> {
    /// A macro such as `\tightlist`, which is written in a list and clears its spaces.
    pub(super) fn tightening_macros(&mut self) {
        let layout = self.layout;
        let mut told = Vec::new();
        for (list, record) in layout.typeset.lists.iter().enumerate().filter(|(_, list)| !list.is_trivlist) {
            let Some(origin) = sliders::override_in(layout, list, sliders::value_in(layout, list, Itemsep)) else {
                continue;
            };
            let is_called_inside = origin.at >= record.begin.end
                && !origin.written.is_none()
                && !routes::is_written_in(layout, list, origin.written);
            if !is_called_inside || origin.value.width.0 > 0 || told.contains(&origin.written) {
                continue;
            }
            told.push(origin.written);
            let Some(definition) =
                definitions::definition_around(layout, origin.written.start).filter(|it| it.name.starts_with('\\'))
            else {
                continue;
            };
            let Some(item) = routes::first_item(layout, list) else { continue };
            let opening = Span { start: record.begin.end, end: item.command.start };
            let Some(offset) = opening.text(&layout.source).rfind(definition.name) else { continue };
            let used = Span::of_token(&layout.source, opening.start + offset as u32);
            self.advise("macro-sets-lengths", used, &|| {
                let is_also = routes::standing(layout, list, Parsep)
                    .is_some_and(|it| layout.typeset.length_of(it) == Some(Parskip));
                let message = format!(
                    r"{} ({}) sets \itemsep{} to {} after \begin, so it overrides the class, \setlist and any key.",
                    definition.name,
                    words::line(layout, definition.start),
                    if is_also { r" and \parskip" } else { "" },
                    points(origin.value.width)
                );
                let emptied = words::edit(layout, definition.body.start, definition.body.end, "{}");
                let label = format!("Let {} do nothing, in every list", definition.name);
                (
                    message,
                    vec![
                        Cure::by(&label, vec![emptied]),
                        Cure::by("Remove it from this list", vec![syntax::removal(layout, used)]),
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
            .then(|| definitions::definitions(layout).rfind(|it| it.name == r"\@listi"))
            .flatten()?;
        let after = definition.body.end;
        if !syntax::is_in_preamble(layout, definition.start)
            || definitions::definition_around(layout, definition.start).is_some()
        {
            return None;
        }
        for record in layout.typeset.lists.iter().filter(|list| list.level == 1 && !list.is_trivlist) {
            let origin =
                layout.typeset.causes.origin(record.lengths[Topsep as usize].cause).filter(|it| it.written.is_none());
            let Some(Setter::ClassLevel { size, .. }) = origin.map(|origin| origin.setter) else { continue };
            let size = format!(r"\{}", if size.is_empty() { "normalsize" } else { size.trim_start_matches('\\') });
            self.tip("size-resets-lengths", record.begin, &|| {
                let message = format!(
                    r"{size} brings the class's own \@listi, so this list does not get the lengths from {}.",
                    words::line(layout, definition.start)
                );
                let kept = r"\let\@listI\@listi";
                let code = if size == r"\normalsize" {
                    kept.into()
                } else {
                    format!(r"{kept}\g@addto@macro{size}{{\let\@listi\@listI}}")
                };
                (
                    message,
                    vec![Cure::by(
                        &format!("Keep yours under {size}"),
                        vec![words::edit(layout, after, after, &format!("\n{code}"))],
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
        let (topsep, parskip) = (routes::standing(layout, list, Topsep)?, record.lengths[Parskip as usize]);
        let is_chosen = !typeset.causes.origin(parskip.cause)?.written.is_none() && parskip.width().0 > 0;
        let is_lessened = topsep.kind == OriginKind::Adjustment
            && typeset.causes.origin(topsep.replaced).is_some_and(|earlier| topsep.value.width < earlier.value.width);
        let is_from_it = shares_of(&typeset.causes, topsep.from).iter().any(|share| share.id == parskip.cause);
        // By way of a scratch dimension it has no history, and only its value tells.
        let is_opposite =
            topsep.value.width == -parskip.width() && record.lengths[Partopsep as usize].width() == parskip.width();
        let takes_it_off = is_from_it && is_lessened || is_opposite;
        (is_chosen && takes_it_off && topsep.written.is_none() && !record.begins_paragraph).then(|| {
            self.tip("parskip-cancelled", record.begin, &|| {
                let mut term = Default::default();
                files::trace_to_file(layout, &mut term, topsep);
                let message = format!(r"Your \parskip of {} does not show around this list: {} takes it off \topsep, and gives it back only to a list that follows a blank line.", points(parskip.width()), term.file.unwrap_or("the class"));
                let at = record.begin.start - words::line_before(layout, record.begin.start).len() as u32;
                let blank = if words::line_before(layout, record.begin.start).trim().is_empty() {
                    words::edit(layout, at, at, "\n")
                } else {
                    words::edit(layout, record.begin.start, record.begin.start, "\n\n")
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
                .and_then(|it| vertical::late_size(layout, it.1, text));
            let Some((origin, earlier)) =
                size.and_then(|origin| Some((origin, layout.typeset.causes.origin(origin.replaced)?)))
            else {
                continue;
            };
            let command = Span::of_token(&layout.source, origin.at);
            self.tip("size-changes-gap", command, &|| {
                let start = layout.typeset.paragraphs[text as usize].span.start;
                let message = format!(r"The size of type changes here before the paragraph on {} has ended, so that is set with a \baselineskip of {} and not {}, which changes the gap above it.", words::line(layout, start), points(origin.value.width), points(earlier.value.width));
                let at = command.start - u32::from(words::before(layout, command.start).ends_with('{'));
                (
                    message,
                    vec![Cure::by(
                        r"End the paragraph first, with \par",
                        vec![syntax::insertion_before(layout, at, r"\par")],
                    )],
                )
            });
        }
    }
}
