//! The document's lists, where they stand, and how much room its text takes.

use listlens_record::typeset::ParagraphRecord;
use listlens_tex::node::GlueRole;

use super::model::{ListEntry, Measure};
use crate::scene::Layout;
use crate::scene::tally::Tally;
use crate::settings::ListLength;
use crate::source::Span;
use crate::units::Scaled;

const MOST_WORDS: usize = 8;

impl Layout {
    /// In the order of the pages. A slide that is shown in steps has its lists here once.
    #[doc(hidden)]
    pub fn lists(&self) -> Vec<ListEntry> {
        let (mut entries, mut seen) = (Vec::<ListEntry>::new(), vec![false; self.typeset.lists.len()]);
        for page in 0..self.page_count() {
            let survey = self.survey(page);
            for (item, placed) in self.placed_items(&survey).iter().enumerate() {
                let list = self.typeset.items[placed.item].list as usize;
                let record = &self.typeset.lists[list];
                let is_repeat = |known: &ListEntry| {
                    known.page as usize != page && self.typeset.lists[known.index as usize].begin == record.begin
                };
                if record.is_trivlist
                    || std::mem::replace(&mut seen[list], true)
                    || entries.iter().rev().take(50).any(is_repeat)
                {
                    continue;
                }
                let text = self.text_in(survey.rows[placed.first_row].node);
                entries.push(ListEntry {
                    index: list as u32,
                    environment: if record.environment.is_empty() { "list".into() } else { record.environment.clone() },
                    level: record.level,
                    page: page as u32,
                    item: item as u32,
                    words: Vec::from_iter(text.split_whitespace().take(MOST_WORDS)).join(" "),
                    place: self.place(record.begin),
                });
            }
        }
        entries
    }

    /// The page that shows one of the project's other files at a UTF-16 offset, or the text nearest before it.
    #[doc(hidden)]
    pub fn page_in(&self, file: &str, offset: u32) -> Option<usize> {
        let starts = |(index, paragraph): (usize, &ParagraphRecord)| {
            let place = self.place(paragraph.span).filter(|place| place.file == Some(file))?;
            Some(((place.from > offset, place.from.abs_diff(offset)), index as u32))
        };
        let (_, nearest) = self.typeset.paragraphs.iter().enumerate().filter_map(starts).min()?;
        (0..self.page_count())
            .find(|&page| self.survey(page).rows.iter().any(|row| row.in_column && row.paragraph >= nearest))
    }

    /// The list whose lengths make one of the gaps in the page's scene.
    #[doc(hidden)]
    pub fn list_at_gap(&self, page: usize, gap: usize) -> Option<usize> {
        let survey = self.survey(page);
        let tally = Tally::new(&self.typeset, &survey, survey.gaps().nth(gap)?);
        let is_spacing = |share: &&_| self.typeset.length_of(share).is_some_and(|it| it != ListLength::Parsep);
        let counted = tally.shares.iter().filter(|share| share.counts() && is_spacing(&share.origin));
        let owners = counted.filter_map(|share| tally.list_of(&self.typeset, share));
        let nearby = tally.opened.iter().rev().chain(tally.closed.iter().rev()).chain(&tally.around).copied();
        let is_editable =
            |&list: &usize| !self.typeset.lists[list].is_trivlist && self.typeset.lists[list].begin != Span::NONE;
        owners.chain(nearby).find(is_editable)
    }

    /// The list of one of the items in the page's scene.
    #[doc(hidden)]
    pub fn list_at_item(&self, page: usize, item: usize) -> Option<usize> {
        let placed = self.placed_items(&self.survey(page));
        let list = self.typeset.items[placed.get(item)?.item].list as usize;
        Some(list).filter(|&list| !self.typeset.lists[list].is_trivlist && !self.typeset.lists[list].begin.is_none())
    }

    #[doc(hidden)]
    pub fn measure(&self) -> Measure {
        let (mut length, mut leadings) = (0_i64, Vec::new());
        for survey in (0..self.page_count()).map(|page| self.survey(page)) {
            for interval in survey.intervals.iter().filter(|it| survey.rows[it.below].in_column) {
                let tally = Tally::new(&self.typeset, &survey, interval);
                let leading: Scaled = tally.leading.iter().map(|(_, _, amount)| *amount).sum();
                length += i64::from((leading + tally.space() - tally.stretch).0);
                leadings.extend(tally.leading.iter().filter(|it| it.0 == GlueRole::Baselineskip).map(|it| it.2));
            }
        }
        leadings.sort_unstable();
        let line = leadings.get(leadings.len() / 2).copied().unwrap_or(Scaled::pt(12));
        Measure { length: length as f64 / 65536.0, line }
    }
}
