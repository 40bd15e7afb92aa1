//! Gaps that a page, a column or a slide stretches, and those that it leaves as they are.

use listlens_record::settings::ListLength::{Itemsep, Parsep};
use listlens_scene::points;
use listlens_scene::survey::Survey;
use listlens_scene::tally::Tally;
use listlens_tex::units::{Order, Scaled};

use super::{Adviser, Cure};
use crate::edit::{routes, syntax};

const LEAST_STRETCH: Scaled = Scaled::pt(2);

impl Adviser<'_> {
    pub(super) fn stretched_gaps(&mut self, survey: &Survey) {
        let layout = self.layout;
        let item = |row: usize| layout.typeset.items_around(survey.rows[row].paragraph).next();
        for interval in survey
            .gaps()
            .filter(|it| it.above.is_some_and(|above| item(above).is_some() && item(above) != item(it.below)))
        {
            let tally = Tally::new(&layout.typeset, survey, interval);
            let is_between_items = tally.opened.is_empty() && tally.closed.is_empty() && !tally.is_above_notes;
            let Some(&list) = tally.around.first().filter(|_| is_between_items && tally.stretch > LEAST_STRETCH) else {
                continue;
            };
            let gives = |share: &&_| layout.typeset.length_of(share).is_some() && !share.value.stretch.is_zero();
            let givers: Vec<_> =
                tally.shares.iter().filter(|share| share.counts()).map(|share| share.origin).filter(gives).collect();
            // Whoever asks for infinite stretch means it.
            if givers.is_empty() || givers.iter().any(|origin| origin.value.stretch_order != Order::Finite) {
                continue;
            }
            let (row, record) = (&survey.rows[interval.below], &layout.typeset.lists[list]);
            let has_twin = survey
                .rows
                .iter()
                .any(|it| it.frame.y == row.frame.y && it.frame.width == row.frame.width && it.frame.x != row.frame.x);
            self.tip("gaps-stretch", record.begin, &|| {
                let names = Vec::from_iter(givers.iter().map(|origin| format!(r"\{}", layout.typeset.name_of(origin))))
                    .join(" and ");
                let mut cures = Vec::new();
                let room = if row.is_on_page {
                    cures.push(Cure::by(
                        r"Let pages end short, with \raggedbottom",
                        vec![syntax::addition_to_preamble(layout, "\\raggedbottom\n")],
                    ));
                    "Every page is made equally tall"
                } else if has_twin {
                    let columns = syntax::environments_around(layout, record.begin.start)
                        .find(|it| it.name.starts_with("multicols"));
                    let edit = columns.map(|it| syntax::insertion_before(layout, it.begin.start, r"\raggedcolumns"));
                    cures.extend(edit.map(|edit| Cure::by(r"Let columns end short, with \raggedcolumns", vec![edit])));
                    "The columns are made equally tall"
                } else {
                    "The box or slide is taller than its text"
                };
                let rigid = |length| {
                    (length, points(routes::standing(layout, list, length).map_or(Scaled::ZERO, |it| it.value.width)))
                };
                let (label, first) = ("Make this list's spaces rigid".into(), Vec::new());
                cures.push(Cure::Lengths { label, first, list, values: [Itemsep, Parsep].map(rigid).into() });
                (
                    format!(
                        "{room}, so the plus parts of {names} stretch the gaps between these items by {}.",
                        points(tally.stretch)
                    ),
                    cures,
                )
            });
        }
    }

    /// A list that is all there is in a frame of fixed height, as on a slide, and leaves its lower part empty.
    pub(super) fn spare_room(&mut self, survey: &Survey) -> Option<()> {
        let layout = self.layout;
        let outermost = |paragraph| layout.typeset.lists_around(paragraph).pop();
        let first = survey
            .labels
            .iter()
            .map(|label| &survey.rows[label.row])
            .find(|row| row.in_column && outermost(row.paragraph).is_some())?;
        let (frame, list) = (first.frame, outermost(first.paragraph)?);
        let last = survey.rows.iter().rfind(|row| row.frame == frame)?;
        let (spare, record) = (frame.bottom() - last.y, &layout.typeset.lists[list]);
        let is_slide = !first.is_on_page
            && first.boxed.is_none()
            && survey.columns.iter().any(|(column, _)| frame.height > column.height.scale(9, 10));
        let is_at_top = first.y - frame.y < frame.height.scale(1, 4) && spare > frame.height.scale(2, 5);
        let is_rigid = routes::standing(layout, list, Itemsep)?.value.stretch_order == Order::Finite;
        let count = layout.typeset.items.iter().filter(|item| item.list as usize == list).count();
        (is_slide && is_at_top && is_rigid && count > 2 && outermost(last.paragraph) == Some(list)).then(|| {
            self.tip("room-left", record.begin, &|| {
                let message = format!(r"{} is left under this list. The slide's own stretch takes it all, since \itemsep has no infinite plus part.", points(spare));
                let spread = |value: &str| Cure::Lengths { label: "Spread the items over it".into(), first: Vec::new(), list, values: vec![(Itemsep, value.into())] };
                (message, vec![spread(r"\fill")])
            })
        })
    }
}
