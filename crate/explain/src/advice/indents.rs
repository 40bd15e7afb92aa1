//! The indents that a list replaces with its own.

use listlens_record::settings::ListLength::{Itemindent, Leftmargin, Listparindent, Rightmargin};
use listlens_record::trace::{Cause, Origin, Setter};
use listlens_scene::points;
use listlens_scene::survey::{Row, Survey};
use listlens_tex::node::{GlueRole, Node};
use listlens_tex::units::Scaled;

use super::{Adviser, Cure};
use crate::edit::{routes, syntax};
use crate::words;

/// The natural width of a line's `\leftskip` or `\rightskip`.
fn skip(node: Option<&Node>) -> Scaled {
    match node {
        Some(Node::Glue(glue)) if glue.role == GlueRole::Skip => glue.glue.width.max(Scaled::ZERO),
        _ => Scaled::ZERO,
    }
}

impl<'a> Adviser<'a> {
    /// The `\parindent` that the user has set for the whole document.
    pub(super) fn chosen_parindent(&self) -> Option<&'a Origin> {
        let layout = self.layout;
        let origins = layout
            .typeset
            .causes
            .all()
            .filter_map(|it| if let Cause::Origin(origin) = it { Some(origin) } else { None });
        let mut own = origins.filter(|it| it.setter == Setter::Document && it.list == 0 && !it.written.is_none());
        own.rfind(|it| layout.typeset.name_of(it) == "parindent" && syntax::is_in_preamble(layout, it.at))
            .filter(|it| it.value.width.0 > 0)
    }

    pub(super) fn replaced_indents(&mut self, survey: &Survey, parindent: Option<&Origin>) {
        let typeset = &self.layout.typeset;
        for interval in survey.gaps() {
            let (Some(above), below) = (interval.above.map(|above| &survey.rows[above]), &survey.rows[interval.below])
            else {
                continue;
            };
            let [outer, inner] = [above, below].map(|row| typeset.items_around(row.paragraph).next());
            let Some(list) =
                inner.map(|item| typeset.items[item].list as usize).filter(|&it| !typeset.lists[it].is_trivlist)
            else {
                continue;
            };
            if outer == inner && above.paragraph != below.paragraph {
                parindent.into_iter().for_each(|parindent| self.replaced_parindent(list, parindent));
            } else if !typeset.lists_around(above.paragraph).contains(&list) {
                self.replaced_leftskip(list, above);
            }
        }
    }

    fn replaced_parindent(&mut self, list: usize, parindent: &Origin) {
        let layout = self.layout;
        let record = &layout.typeset.lists[list];
        let (own, wanted) = (record.lengths[Listparindent as usize].width(), parindent.value.width);
        if (own - wanted).abs() <= Scaled::centi_pt(1)
            || routes::standing(layout, list, Listparindent).is_some_and(|it| !it.written.is_none())
        {
            return;
        }
        self.tip("parindent-replaced", record.begin, &|| {
            let message = format!(r"A list replaces \parindent with its \listparindent, so its paragraphs are indented by {} and not by the {} from {}.", points(own), points(wanted), words::line(layout, parindent.written.start));
            let indents_first = !own.is_zero() && record.lengths[Itemindent as usize].width() == own;
            let values =
                [Listparindent].into_iter().chain(indents_first.then_some(Itemindent)).map(|it| (it, points(wanted)));
            (
                message,
                vec![Cure::Lengths {
                    label: "Indent them like the others".into(),
                    first: Vec::new(),
                    list,
                    values: values.collect(),
                }],
            )
        });
    }

    fn replaced_leftskip(&mut self, list: usize, above: &Row) {
        let layout = self.layout;
        let record = &layout.typeset.lists[list];
        let [left, right] = [above.node.list.first(), above.node.list.last()].map(skip);
        let is_meant = routes::standing(layout, list, Leftmargin).is_some_and(|it| !it.written.is_none());
        // A class has its reasons, as for a heading's number.
        if left.is_zero() || is_meant || !layout.source.contains(r"\leftskip") {
            return;
        }
        self.tip("leftskip-replaced", record.begin, &|| {
            let message = format!(r"The text above is set in by a \leftskip of {}. A list sets \leftskip to zero, and has only its \leftmargin.", points(left));
            let wider = [(Leftmargin, left), (Rightmargin, right)].into_iter().filter(|(_, skip)| !skip.is_zero());
            let values = wider.map(|(length, skip)| (length, points(record.lengths[length as usize].width() + skip)));
            (
                message,
                vec![Cure::Lengths {
                    label: "Add it to the list's margins".into(),
                    first: Vec::new(),
                    list,
                    values: values.collect(),
                }],
            )
        });
    }
}
