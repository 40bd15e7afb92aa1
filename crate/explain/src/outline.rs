//! The document's lists, where they stand, and how much room its text takes.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_record::typeset::ParagraphRecord;
use listlens_scene::tally::Tally;
use listlens_scene::{Layout, items, text};
use listlens_tex::node::GlueRole;
use listlens_tex::units::Scaled;

use super::model::{ListEntry, Measure};

const MOST_WORDS: usize = 8;

/// In the order of the pages. A slide that is shown in steps has its lists here once.
pub fn lists(layout: &Layout) -> Vec<ListEntry> {
    let (mut entries, mut seen) = (Vec::<ListEntry>::new(), vec![false; layout.typeset.lists.len()]);
    for page in 0..layout.page_count() {
        let survey = layout.survey(page);
        for (item, placed) in items::placed_items(layout, &survey).iter().enumerate() {
            let list = layout.typeset.items[placed.item].list as usize;
            let record = &layout.typeset.lists[list];
            let is_repeat = |known: &ListEntry| {
                known.page as usize != page && layout.typeset.lists[known.index as usize].begin == record.begin
            };
            if record.is_trivlist
                || std::mem::replace(&mut seen[list], true)
                || entries.iter().rev().take(50).any(is_repeat)
            {
                continue;
            }
            let text = text::text_in(layout, survey.rows[placed.first_row].node);
            entries.push(ListEntry {
                index: list as u32,
                environment: if record.environment.is_empty() { "list".into() } else { record.environment.clone() },
                level: record.level,
                page: page as u32,
                item: item as u32,
                words: Vec::from_iter(text.split_whitespace().take(MOST_WORDS)).join(" "),
                place: layout.place(record.begin),
            });
        }
    }
    entries
}

/// The page that shows one of the project's other files at a UTF-16 offset, or the text nearest before it.
pub fn page_in(layout: &Layout, file: &str, offset: u32) -> Option<usize> {
    let starts = |(index, paragraph): (usize, &ParagraphRecord)| {
        let place = layout.place(paragraph.span).filter(|place| place.file == Some(file))?;
        Some(((place.from > offset, place.from.abs_diff(offset)), index as u32))
    };
    let (_, nearest) = layout.typeset.paragraphs.iter().enumerate().filter_map(starts).min()?;
    (0..layout.page_count())
        .find(|&page| layout.survey(page).rows.iter().any(|row| row.in_column && row.paragraph >= nearest))
}

/// The list whose lengths make one of the gaps in the page's scene.
pub fn list_at_gap(layout: &Layout, page: usize, gap: usize) -> Option<usize> {
    let survey = layout.survey(page);
    let tally = Tally::new(&layout.typeset, &survey, survey.gaps().nth(gap)?);
    let is_spacing = |share: &&_| layout.typeset.length_of(share).is_some_and(|it| it != ListLength::Parsep);
    let counted = tally.shares.iter().filter(|share| share.counts() && is_spacing(&share.origin));
    let owners = counted.filter_map(|share| tally.list_of(&layout.typeset, share));
    let nearby = tally.opened.iter().rev().chain(tally.closed.iter().rev()).chain(&tally.around).copied();
    let is_editable =
        |&list: &usize| !layout.typeset.lists[list].is_trivlist && layout.typeset.lists[list].begin != Span::NONE;
    owners.chain(nearby).find(is_editable)
}

/// The list of one of the items in the page's scene.
pub fn list_at_item(layout: &Layout, page: usize, item: usize) -> Option<usize> {
    let placed = items::placed_items(layout, &layout.survey(page));
    let list = layout.typeset.items[placed.get(item)?.item].list as usize;
    Some(list).filter(|&list| !layout.typeset.lists[list].is_trivlist && !layout.typeset.lists[list].begin.is_none())
}

pub fn measure(layout: &Layout) -> Measure {
    let (mut length, mut leadings) = (0_i64, Vec::new());
    for survey in (0..layout.page_count()).map(|page| layout.survey(page)) {
        for interval in survey.intervals.iter().filter(|it| survey.rows[it.below].in_column) {
            let tally = Tally::new(&layout.typeset, &survey, interval);
            let leading: Scaled = tally.leading.iter().map(|(_, _, amount)| *amount).sum();
            length += i64::from((leading + tally.space() - tally.stretch).0);
            leadings.extend(tally.leading.iter().filter(|it| it.0 == GlueRole::Baselineskip).map(|it| it.2));
        }
    }
    leadings.sort_unstable();
    let line = leadings.get(leadings.len() / 2).copied().unwrap_or(Scaled::pt(12));
    Measure { length: length as f64 / 65536.0, line }
}
