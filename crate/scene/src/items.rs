//! Item boxes, label boxes, and arrows for the horizontal lengths.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_tex::node::{GlueRole, Node};
use listlens_tex::units::Scaled;

use super::model::{Arrow, ItemBox, LabelBox, Rect};
use super::survey::{Label, Row, Survey};
use super::{Layout, points};

/// The part of an item that is in one column.
pub struct PlacedItem {
    pub item: usize,
    pub first_row: usize,
    /// An index into the survey's labels.
    pub label: Option<usize>,
    pub rect: Rect,
    span: Span,
}

/// Whether `next` is a further column like `first`.
fn is_beside(first: Rect, next: Rect) -> bool {
    next.width == first.width && next.x >= first.right()
}

/// The distance between the lines of a row's paragraph, as far as the page shows it.
pub(super) fn leading(layout: &Layout, survey: &Survey, row: usize) -> Scaled {
    let nearby = survey.intervals[row..].iter().take(2).flat_map(|interval| &interval.pieces);
    let mut origins = nearby.filter_map(|piece| match piece.node {
        Node::Glue(glue) if glue.role == GlueRole::Baselineskip => layout.typeset.causes.origin(glue.cause),
        _ => None,
    });
    origins.next().map_or(Scaled::pt(12), |origin| origin.value.width)
}

pub fn placed_items(layout: &Layout, survey: &Survey) -> Vec<PlacedItem> {
    let mut placed: Vec<PlacedItem> = Vec::new();
    // By item, since a negative `\itemsep` can put any number of them on one page.
    let mut latest = vec![usize::MAX; layout.typeset.items.len()];
    let mut labels = latest.clone();
    for (index, label) in survey.labels.iter().enumerate().rev() {
        labels.get_mut(label.item).into_iter().for_each(|first| *first = index);
    }
    for (index, row) in survey.rows.iter().enumerate().filter(|(_, row)| row.in_column) {
        let around: Vec<usize> = layout.typeset.items_around(row.paragraph).collect();
        let text = layout.typeset.paragraphs.get(row.paragraph as usize).map(|it| it.span).unwrap_or_default();
        let extent = row.extent(leading(layout, survey, index));
        for &item in around.iter().rev() {
            let record = &layout.typeset.items[item];
            let list = &layout.typeset.lists[record.list as usize];
            let left = row.frame.x + list.total_left_margin;
            let rect = Rect::between([left, left + list.line_width], extent);
            match placed.get_mut(latest[item]) {
                Some(known) if survey.rows[known.first_row].frame == row.frame => {
                    (known.rect, known.span) = (known.rect.union(rect), known.span.join(text));
                }
                // A box inside the item, unless the item has run on into the next column.
                Some(known) if !row.is_on_page && !is_beside(survey.rows[known.first_row].frame, row.frame) => {}
                _ => {
                    let label =
                        Some(labels[item]).filter(|&it| survey.labels.get(it).is_some_and(|it| it.row == index));
                    let is_labelled = label.is_some_and(|label| survey.labels[label].ink.is_some());
                    if is_labelled || !list.is_trivlist {
                        latest[item] = placed.len();
                        placed.push(PlacedItem {
                            item,
                            first_row: index,
                            label,
                            rect,
                            span: record.command.join(text),
                        });
                    }
                }
            }
        }
    }
    placed
}

pub(super) fn item_box(layout: &Layout, survey: &Survey, placed: &PlacedItem) -> ItemBox {
    let extent = survey.rows[placed.first_row].extent(leading(layout, survey, placed.first_row));
    let label_box = |label: &Label| LabelBox {
        rect: Rect::between([label.x, label.x + label.width], extent),
        natural: Rect::between(label.ink.unwrap_or([label.x + label.width; 2]), extent),
    };
    let written = placed.span.text(&layout.source);
    let blank = written.len() - written.trim_end().len();
    ItemBox {
        rect: placed.rect,
        level: layout.typeset.list_of(placed.item).map_or(0, |list| list.level),
        place: layout.place(Span { end: placed.span.end.saturating_sub(blank as u32), ..placed.span }),
        label: placed.label.map(|label| label_box(&survey.labels[label])),
    }
}

pub fn arrows(layout: &Layout, survey: &Survey, placed: &[PlacedItem]) -> Vec<Arrow> {
    let mut arrows = Vec::new();
    let mut is_measured = vec![false; layout.typeset.lists.len()];
    for (index, item) in placed.iter().enumerate() {
        let list = layout.typeset.items[item.item].list as usize;
        if item.label.is_none() || layout.typeset.lists[list].is_trivlist || is_measured[list] {
            continue;
        }
        // An outer label on the same line pushes this one away from where its lengths would put it.
        let is_pushed = |item: &PlacedItem| {
            item.label.is_none_or(|label| survey.labels[..label].last().is_some_and(|it| it.row == item.first_row))
        };
        let is_sibling = |other: &&PlacedItem| layout.typeset.items[other.item].list as usize == list;
        if is_pushed(item) && placed[index..].iter().take(200).filter(is_sibling).any(|other| !is_pushed(other)) {
            continue;
        }
        is_measured[list] = true;
        let level = layout.typeset.lists[list].level;
        for (length, from, to, y, value) in measures(layout, survey, item).into_iter().flatten() {
            let caption = format!("{} {}", length.name(), points(value));
            arrows.push(Arrow { length: Some(length), level, item: index as u32, from, to, y, value, caption });
        }
    }
    arrows
}

/// Margins run along the top of the first line and the label's lengths along its foot.
fn measures(layout: &Layout, survey: &Survey, placed: &PlacedItem) -> [Option<Measure>; 6] {
    use ListLength::*;
    let item = &layout.typeset.items[placed.item];
    let list = &layout.typeset.lists[item.list as usize];
    let [top, foot] = survey.rows[placed.first_row].extent(leading(layout, survey, placed.first_row));
    let (left, right) = (placed.rect.x, placed.rect.right());
    let [left_margin, right_margin] = [Leftmargin, Rightmargin].map(|it| list.lengths[it as usize].width());
    let [indent, sep, width] = [item.item_indent, item.label_sep, item.label_width].map(|it| it.width());
    let text = left + indent;
    let is_ours = |row: &&Row| {
        let innermost = layout.typeset.items_around(row.paragraph).next();
        innermost.is_some_and(|inner| layout.typeset.items[inner].list == item.list)
    };
    let indented = survey.rows[placed.first_row..].iter().take(200).filter(is_ours).find_map(|row| {
        let (_, x, width) = row.indent.filter(|(_, _, width)| !width.is_zero())?;
        Some((Listparindent, x, x + width, row.y - Scaled::pt(3), width))
    });
    [
        Some((Leftmargin, left - left_margin, left, top, left_margin)),
        Some((Rightmargin, right + right_margin, right, top, right_margin)),
        // A negative indent would lie on the margin's arrow.
        Some((Itemindent, left, text, if indent.0 < 0 { foot } else { top }, indent)),
        Some((Labelsep, text, text - sep, foot, sep)),
        Some((Labelwidth, text - sep, text - sep - width, foot, width)),
        indented,
    ]
    .map(|measure| measure.filter(|(length, .., value)| *length == Leftmargin || !value.is_zero()))
}

/// A length, its fixed and its moving end, its y and its value.
type Measure = (ListLength, Scaled, Scaled, Scaled, Scaled);
