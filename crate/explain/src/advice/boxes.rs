//! Lists that start low in a box, and labels that are not level with the top of one.

use listlens_record::source::Span;
use listlens_record::typeset::ListRecord;
use listlens_scene::survey::{Boxed, Survey};
use listlens_scene::tally::Tally;
use listlens_scene::{Layout, points};
use listlens_tex::units::Scaled;

use super::empty_lines::is_blank;
use super::{Adviser, Cure};
use crate::edit::syntax;
use crate::model::Edit;
use crate::words;

/// Less than this does not look like a mistake.
const LEAST_DROP: Scaled = Scaled::pt(4);
/// They take `[t]`.
const ALIGNABLE: [&str; 8] =
    ["aligned", "alignedat", "gathered", "array", "tabular", "tabular*", "tabularx", "minipage"];

pub(super) fn in_minipage(layout: &Layout, list: &ListRecord, width: &str) -> Cure {
    Cure::by("Put the list in a minipage", minipage_edits(layout, list, width))
}

fn minipage_edits(layout: &Layout, list: &ListRecord, width: &str) -> Vec<Edit> {
    let opening = syntax::insertion_before(layout, list.begin.start, &format!(r"\begin{{minipage}}[t]{{{width}}}"));
    let end = list.end.start + list.end.text(&layout.source).trim_end().len() as u32;
    vec![opening, words::edit(layout, end, end, r"\end{minipage}")]
}

/// The `\color{…}` that stands right before the list.
fn color_before(layout: &Layout, list: &ListRecord) -> Option<Span> {
    let start = words::before(layout, list.begin.start).rfind(r"\color")? as u32;
    let end = syntax::past_arguments(layout, start + r"\color".len() as u32);
    (syntax::next_thing(layout, end) == list.begin.start).then_some(Span { start, end })
}

/// The minipage or `\parbox` whose text begins at `at`.
fn box_from(layout: &Layout, at: u32) -> Option<Span> {
    let minipage = syntax::environments_around(layout, at)
        .next()
        .filter(|it| syntax::next_thing(layout, syntax::past_arguments(layout, it.begin.end)) == at);
    minipage.map(|it| it.begin.join(it.end)).or_else(|| {
        let start = words::before(layout, at).rfind(r"\parbox")? as u32;
        Some(Span { start, end: syntax::past_arguments(layout, start + r"\parbox".len() as u32) })
            .filter(|it| it.end > at)
    })
}

fn color_outside(layout: &Layout, color: Span) -> Option<Vec<Edit>> {
    let whole = box_from(layout, color.start)?;
    let opening = words::edit(layout, whole.start, whole.start, &format!("{{{}", color.text(&layout.source)));
    Some(vec![opening, syntax::removal(layout, color), words::edit(layout, whole.end, whole.end, "}")])
}

impl Adviser<'_> {
    pub(super) fn low_lists(&mut self, survey: &Survey) {
        let layout = self.layout;
        for interval in survey.gaps().filter(|interval| interval.above.is_none()) {
            let row = &survey.rows[interval.below];
            let Some(Boxed { baseline, hangs }) = row.boxed else { continue };
            let starts_here = |&list: &usize| {
                let first = survey
                    .labels
                    .iter()
                    .find(|label| layout.typeset.items.get(label.item).is_some_and(|it| it.list as usize == list));
                !layout.typeset.lists[list].is_trivlist && first.is_some_and(|label| label.row == interval.below)
            };
            let tally = Tally::new(&layout.typeset, survey, interval);
            let Some(list) = layout.typeset.lists_around(row.paragraph).into_iter().rfind(starts_here) else {
                continue;
            };
            let record = &layout.typeset.lists[list];
            let is_lists = |share: &&_| layout.typeset.length_of(share).is_some();
            let space: Scaled =
                tally.shares.iter().filter(|share| is_lists(&share.origin)).map(|share| share.amount()).sum();
            // A box takes the baseline of its first line only if nothing comes before that.
            let hangs = hangs && row.y - baseline > LEAST_DROP;
            if !hangs && space <= LEAST_DROP || record.end.is_none() {
                continue;
            }
            self.advise("list-starts-low", record.begin, &|| {
                let color = color_before(layout, record);
                let first = match (color, tally.has_color) {
                    (Some(color), _) => format!(r"the \color on {}", words::line(layout, color.start)),
                    _ if space > LEAST_DROP || !tally.has_color => "the list's space".into(),
                    _ => "a change of colour that the list makes".into(),
                };
                let why = if hangs {
                    format!("{} below the line beside it. The box starts with {first} and not with a line, so its top edge is aligned, and not its first item.", points(row.y - baseline))
                } else {
                    format!(r"{} down in its box. LaTeX drops a list's \topsep and \parskip only at the very top of a minipage, and this box does not count as one.", points(space))
                };
                let mut cures = Vec::new();
                if let Some(moved) = color.and_then(|color| color_outside(layout, color)) {
                    let both = [moved.clone(), minipage_edits(layout, record, r"\linewidth")].concat();
                    cures.push(Cure::by("Change the colour outside the box", moved));
                    cures.push(Cure::by("Change the colour outside the box, and put the list in a minipage", both));
                }
                cures.push(in_minipage(layout, record, r"\linewidth"));
                cures.extend(hangs.then_some(Cure::Raise { list }));
                (format!("This list starts {why}"), cures)
            });
        }
    }

    pub(super) fn low_labels(&mut self, survey: &Survey) {
        let layout = self.layout;
        let usual = Scaled::pt(layout.typeset.document.point_size.max(10).into()).scale(13, 10);
        for label in survey.labels.iter().filter(|label| label.ink.is_some()) {
            let row = survey.rows[label.row].node;
            let Some(item) =
                layout.typeset.items.get(label.item).filter(|_| row.height > usual && !is_blank(row, true))
            else {
                continue;
            };
            let start = syntax::next_thing(layout, item.command.join(item.label).end);
            let opening = ["$", r"\("].into_iter().find(|opening| words::after(layout, start).starts_with(opening));
            let at = syntax::next_thing(layout, start + opening.map_or(0, str::len) as u32);
            let command = Span::of_token(&layout.source, at);
            let (name, whole, option_at) = match (syntax::environment_at(layout, at), command.text(&layout.source)) {
                (Some(it), _) => (it.name, it.begin.join(it.end), ALIGNABLE.contains(&it.name).then_some(it.begin.end)),
                (_, name @ (r"\parbox" | r"\includegraphics")) => (
                    name,
                    Span { end: syntax::past_arguments(layout, command.end), ..command },
                    (name == r"\parbox").then_some(command.end),
                ),
                _ => continue,
            };
            if item.command.text(&layout.source) != r"\item"
                || layout.typeset.lists.iter().any(|list| list.begin.start == at)
            {
                continue;
            }
            self.advise("label-not-level", item.command, &|| {
                let part = if row.depth > LEAST_DROP { "middle" } else { "foot" };
                let message = format!("The label stands {} below the top of this {name}: a label is on the line's baseline, which runs through its {part}.", points(row.height));
                // The width comes first in these two.
                let option_at = option_at.map(|at| {
                    if matches!(name, "tabular*" | "tabularx") {
                        syntax::argument_after(layout, at, '{', '}').map_or(at, |it| it.end)
                    } else {
                        at
                    }
                });
                let aligned = option_at.map(|at| {
                    let old = syntax::argument_after(layout, at, '[', ']').unwrap_or(Span { start: at, end: at });
                    Cure::by(
                        "Align it by its first row, with [t]",
                        vec![words::edit(layout, old.start, old.end, "[t]")],
                    )
                });
                let [before, after] = if opening.is_some() { ["{$", "$}"] } else { ["{", "}"] };
                let raising = format!(r"\raisebox{{\dimexpr\ht\strutbox-\height}}{before}");
                let raised = vec![
                    words::edit(layout, whole.start, whole.start, &raising),
                    words::edit(layout, whole.end, whole.end, after),
                ];
                (message, aligned.into_iter().chain([Cure::by("Lower it until its top is level", raised)]).collect())
            });
        }
    }
}
