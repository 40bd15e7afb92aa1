//! Vertical space that surprises.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_record::trace::{Cause, Setter, Why};
use listlens_scene::points;
use listlens_scene::survey::Survey;
use listlens_scene::tally::{Share, Tally};
use listlens_tex::node::Node;

use super::{Adviser, Cure};
use crate::edit::syntax;
use crate::sliders;
use crate::words;

const LINE_BREAKS: [&str; 2] = [r"\\", r"\newline"];

impl Adviser<'_> {
    /// A forced break at the end of a paragraph, which leaves a line with nothing on it.
    pub(super) fn breaks_before_lists(&mut self, survey: &Survey) {
        let layout = self.layout;
        for interval in survey.gaps() {
            let Some(above) = interval.above.filter(|&above| survey.intervals[above].above.is_some()) else { continue };
            let row = &survey.rows[above];
            let is_empty = !row.node.list.iter().any(|node| matches!(node, Node::Box(_))) && row.text_start.is_none();
            let typeset = &layout.typeset;
            let below = survey.rows[interval.below].paragraph;
            let item = typeset.items_around(below).map(|item| &typeset.items[item]);
            let starts = item.flat_map(|item| [item.command.start, typeset.lists[item.list as usize].begin.start]);
            let ends = typeset.lists_around(row.paragraph).into_iter().map(|list| typeset.lists[list].end.start);
            let text_start = typeset.paragraphs.get(row.paragraph as usize).map(|it| it.span).unwrap_or_default().start;
            let Some(next) = starts.chain(ends).filter(|&at| is_empty && at > text_start).min() else { continue };
            let before = words::before(layout, next).trim_end();
            if let Some(command) = LINE_BREAKS.iter().find(|command| before.ends_with(**command)) {
                let span = Span { start: (before.len() - command.len()) as u32, end: before.len() as u32 };
                self.advise("break-before-list", span, &|| {
                    let message = format!(
                        "This {command} leaves an empty line: a list ends the line by itself, as does each item."
                    );
                    (message, vec![Cure::by(&format!("Remove {command}"), vec![syntax::removal(layout, span)])])
                });
            }
        }
    }

    pub(super) fn breaks_after_lists(&mut self) {
        let layout = self.layout;
        for list in layout.typeset.lists.iter().filter(|list| !list.end.is_none()) {
            let after = words::after(layout, list.end.end).trim_start();
            let start = (layout.source.len() - after.len()) as u32;
            let command = Span::of_token(&layout.source, start);
            let has_failed = || layout.typeset.diagnostics.iter().any(|it| it.span.start == start);
            if LINE_BREAKS.contains(&command.text(&layout.source)) && has_failed() {
                self.advise("break-after-list", command, &|| {
                    let (label, edit) = match syntax::argument_after(layout, command.end, '[', ']') {
                        Some(space) => {
                            let length = Span { start: space.start + 1, end: space.end - 1 }.text(&layout.source);
                            (r"Use \vspace", words::edit(layout, start, space.end, &format!(r"\vspace{{{length}}}")))
                        }
                        None => ("Remove it", syntax::removal(layout, command)),
                    };
                    (
                        r"The list has ended the line already. For more space below it, use \vspace.".into(),
                        vec![Cure::by(label, vec![edit])],
                    )
                });
            }
        }
    }

    /// Notes the lists in which the document sets `\parskip` to zero, and where.
    pub(super) fn find_cleared_parskips(&self, found: &mut Vec<(usize, Span)>) {
        let typeset = &self.layout.typeset;
        for cause in typeset.causes.all() {
            if let Cause::Origin(origin) = cause
                && origin.setter == Setter::Document
                && origin.list > 0
                && origin.value.width.is_zero()
                && typeset.length_of(origin) == Some(ListLength::Parskip)
            {
                found.push((origin.list as usize - 1, origin.written));
            }
        }
    }

    pub(super) fn gaps_above_lists(&mut self, survey: &Survey, parskips_inside: &[(usize, Span)]) {
        let typeset = &self.layout.typeset;
        for interval in survey.gaps() {
            let list =
                |row: usize| typeset.items_around(survey.rows[row].paragraph).next().map(|it| typeset.items[it].list);
            if list(interval.below) <= interval.above.and_then(list) {
                continue;
            }
            let tally = Tally::new(typeset, survey, interval);
            let Some(&outermost) = tally.opened.last() else { continue };
            self.cancelled_parskip(outermost);
            for share in &tally.shares {
                match (typeset.length_of(share.origin), share.void) {
                    (Some(ListLength::Parskip), None) if share.amount().0 > 0 && share.origin.list == 0 => {
                        self.surviving_parskip(outermost, share, parskips_inside);
                    }
                    (Some(ListLength::Topsep), Some((Why::SharesLine, at))) => self.shared_line(&tally, at),
                    _ => {}
                }
            }
        }
    }

    fn surviving_parskip(&mut self, list: usize, parskip: &Share, parskips_inside: &[(usize, Span)]) {
        let layout = self.layout;
        let record = &layout.typeset.lists[list];
        let topsep = record.lengths[ListLength::Topsep as usize];
        let cleared_topsep = sliders::override_in(layout, list, topsep.cause).filter(|_| topsep.width().is_zero());
        let cleared_inside = parskips_inside.iter().find(|(inside, _)| *inside == list);
        let (span, cause) = match (cleared_topsep, cleared_inside) {
            _ if record.is_trivlist || topsep.width().0 < 0 => return,
            (Some(origin), _) if !origin.written.is_none() => {
                (origin.written, r"It is no list length, so nosep and \topsep leave it alone.")
            }
            (_, Some(&(_, span))) => (span, r"Setting it to zero after \begin closes only the gaps between items."),
            _ => return,
        };
        self.advise("parskip-survives", span, &|| {
            let message = format!(
                r"\parskip still puts {} above and below {}. {cause}",
                points(parskip.amount()),
                words::list_name(layout, list)
            );
            let mend = if span.text(&layout.source).trim() == "nosep" {
                let end = span.start + span.text(&layout.source).trim_end().len() as u32;
                Cure::by(r"Add topsep=-\parskip", vec![words::edit(layout, end, end, r", topsep=-\parskip")])
            } else {
                Cure::length(list, ListLength::Topsep, r"-\parskip")
            };
            (message, vec![mend])
        });
    }

    fn shared_line(&mut self, tally: &Tally, at: u32) {
        let layout = self.layout;
        let lists = &layout.typeset.lists;
        let Some(list) = tally.opened.iter().map(|&list| &lists[list]).find(|list| list.begin.start == at) else {
            return;
        };
        let Some(item) = (list.parent_item as usize).checked_sub(1).and_then(|it| layout.typeset.items.get(it)) else {
            return;
        };
        // `1. (a)` on one line is usual in exercises, and `quote` has no label to share a line with.
        let outer = &lists[item.list as usize];
        let is_meant = item.natural_label_width.is_zero()
            || item.label.is_none() && !outer.is_trivlist
            || matches!(outer.environment.as_str(), "enumerate" | "itemize");
        if !is_meant && matches!(list.environment.as_str(), "itemize" | "enumerate" | "description") {
            // After an earlier list, a blank line would cancel what waits to set the label, so go before it.
            let between = Span { start: item.label.end, end: at };
            let is_parted = !item.label.is_none()
                && between.start < at
                && words::has_blank_line_before(layout, at)
                && between.text(&layout.source).trim().is_empty();
            let at = if is_parted { item.label.end } else { at };
            self.advise("list-shares-line", list.begin, &|| {
                let message = "Nothing comes between this list and the label or theorem head before it, so its first item starts on that line.";
                (message.into(), vec![Cure::by("Start the list on a new line", vec![words::edit(layout, at, at, r"\leavevmode")])])
            });
        }
    }

    /// A page that ends between a list and the words that lead into it.
    pub(super) fn stranded_introduction(&mut self, survey: &Survey) -> Option<()> {
        let layout = self.layout;
        let typeset = &layout.typeset;
        let record = typeset.page_breaks.get(survey.columns.first()?.1.checked_sub(1)?)?;
        typeset.causes.origin(record.penalty_cause).filter(|it| typeset.name_of(it) == "@beginparpenalty")?;
        let list = &typeset.lists[*Tally::new(typeset, survey, survey.gaps().next()?).opened.last()?];
        let before = words::before(layout, list.begin.start).trim_end();
        let has_tried = before.ends_with(r"\nopagebreak");
        (has_tried || before.ends_with(':')).then(|| {
            self.advise("page-breaks-before-list", list.begin, &|| {
                let message =
                    r"The page ends just above this list, where LaTeX invites a break with \@beginparpenalty.";
                let tried = if has_tried { r" It comes after \nopagebreak, which cannot stop it." } else { "" };
                let code = "\\makeatletter\n\\@beginparpenalty=10000\n\\makeatother\n";
                let edits = vec![syntax::addition_to_preamble(layout, code)];
                (format!("{message}{tried}"), vec![Cure::by("Keep lists with the line above", edits)])
            })
        })
    }
}
