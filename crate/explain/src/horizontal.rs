//! The ledgers of an item: its margin, its label, and the start of its first line.

use listlens_record::settings::ListLength;
use listlens_record::trace::{Traced, Why};
use listlens_record::typeset::ItemRecord;
use listlens_scene::survey::{Label, Row, Survey};
use listlens_scene::tally::shares_of;
use listlens_scene::{Layout, items, points};
use listlens_tex::units::Scaled;

use super::model::{Ledger, Term, TermStatus};
use super::words::{add_term, plain_term, sum};
use crate::words;

fn why_shifted(shares_line: bool) -> &'static str {
    if shares_line {
        "Another label, or a theorem's head, shares this line."
    } else {
        "Other space or text on the line, or the line's alignment."
    }
}

/// For one of the items in the page's scene. Each total is a distance from the left edge of the text.
pub fn item_ledgers(layout: &Layout, page: usize, item: usize) -> Vec<Ledger> {
    let survey = layout.survey(page);
    let placed = items::placed_items(layout, &survey);
    let Some(placed) = placed.get(item) else { return Vec::new() };
    let record = &layout.typeset.items[placed.item];
    let mut ledgers = vec![margin_ledger(layout, record)];
    if let Some(label) = placed.label.map(|label| &survey.labels[label]) {
        let row = &survey.rows[label.row];
        let skipped = layout.typeset.paragraphs.get(row.paragraph as usize).map(|it| it.skipped).unwrap_or_default();
        let shares_line = survey.labels.iter().any(|other| other.row == label.row && other.item != label.item)
            || shares_of(&layout.typeset.causes, skipped)
                .iter()
                .any(|it| matches!(it.void, Some((Why::SharesLine, _))));
        ledgers.extend(label_ledger(layout, record, label, &survey, shares_line));
        ledgers.extend(first_line_ledger(layout, record, label, row, shares_line));
    }
    ledgers
}

fn length_term(layout: &Layout, list: u32, length: ListLength, value: Traced, sign: i32, reason: &str) -> Term {
    let term = words::term(layout, value.cause, length.name(), value.width() * sign, reason);
    let level = layout.typeset.lists[list as usize].level;
    Term { name: length.name().into(), label: format!(r"\{}", length.name()), length: Some(length), level, ..term }
}

fn margin_terms(layout: &Layout, item: &ItemRecord) -> Vec<Term> {
    let total = layout.typeset.lists[item.list as usize].total_left_margin;
    let mut terms: Vec<Term> = Vec::new();
    for list in
        layout.typeset.lists_outwards(item.list as usize).filter(|&list| !layout.typeset.lists[list].is_trivlist)
    {
        // A minipage starts again from zero, so the lists around it do not count.
        if !terms.is_empty() && sum(&terms) == total {
            break;
        }
        let reason = if list == item.list as usize {
            "This list's own margin.".into()
        } else {
            format!("The margin of {}.", words::list_name(layout, list))
        };
        let margin = layout.typeset.lists[list].lengths[ListLength::Leftmargin as usize];
        terms.insert(0, length_term(layout, list as u32, ListLength::Leftmargin, margin, 1, &reason));
    }
    let rest = total - sum(&terms);
    add_term(&mut terms, "margin", rest, "The margin was changed between these lists.");
    terms
}

fn margin_ledger(layout: &Layout, item: &ItemRecord) -> Ledger {
    let list = &layout.typeset.lists[item.list as usize];
    let title = format!("Left margin of {}", words::list_name(layout, item.list as usize));
    let summary =
        format!("Lines start {} in, and are {} long.", points(list.total_left_margin), points(list.line_width));
    words::ledger(layout, title, summary, list.begin, margin_terms(layout, item))
}

/// Where the first line would start if its label fitted.
fn first_line_terms(layout: &Layout, item: &ItemRecord) -> Vec<Term> {
    let mut terms = margin_terms(layout, item);
    let reason = "Moves an item's first line, and its label with it.";
    terms.push(length_term(layout, item.list, ListLength::Itemindent, item.item_indent, 1, reason));
    terms
}

/// From the end of the label's box back to where the label starts to print.
fn label_terms(layout: &Layout, item: &ItemRecord, label: &Label, [left, right]: [Scaled; 2]) -> Vec<Term> {
    let room = |sign, reason| length_term(layout, item.list, ListLength::Labelwidth, item.label_width, sign, reason);
    let end = label.x + label.width;
    let has_fitted = label.width == item.label_width.width() && item.natural_label_width != label.width;
    if has_fitted && (right - end).abs() < Scaled::POINT && left != label.x {
        let own = plain_term("label", left - end, "Its own width: it is set flush right, so it grows to the left.");
        let unused = room(1, "Does not move a label that is set flush right.");
        return vec![own, Term { status: TermStatus::Skipped, amount: Scaled::ZERO, ..unused }];
    }
    let mut terms = vec![room(-1, "The room for the label.")];
    let reason = if left - label.x == item.label_sep.width() {
        r"The label begins with a space of \labelsep."
    } else {
        "Where the label is set in that room."
    };
    add_term(&mut terms, "alignment", left - label.x, reason);
    terms
}

fn label_ledger(
    layout: &Layout,
    item: &ItemRecord,
    label: &Label,
    survey: &Survey,
    shares_line: bool,
) -> Option<Ledger> {
    let row = &survey.rows[label.row];
    let ink @ [left, _] = label.ink?;
    let mut terms = first_line_terms(layout, item);
    let reason = "Keeps the label from the text.";
    terms.push(length_term(layout, item.list, ListLength::Labelsep, item.label_sep, -1, reason));
    let own = label_terms(layout, item, label, ink);
    let pushed = left - row.frame.x - sum(&terms) - sum(&own);
    add_term(&mut terms, "shift", pushed, why_shifted(shares_line));
    terms.extend(own);
    let start = left - row.frame.x;
    let summary = if start.0 < 0 {
        format!("It hangs {}{}", points(-start), survey.margin_beside(row))
    } else {
        format!("It starts {} from the left edge of the text.{}", points(start), inner_indent(layout, item, start))
    };
    let title = format!("Label of the item on {}", words::line(layout, item.command.start));
    Some(words::ledger(layout, title, summary, item.command.join(item.label), terms))
}

/// enumitem's `\labelindent` is easily taken for a distance from the edge of the text.
fn inner_indent(layout: &Layout, item: &ItemRecord, start: Scaled) -> String {
    let list = &layout.typeset.lists[item.list as usize];
    let margin = list.lengths[ListLength::Leftmargin as usize];
    let outer = list.total_left_margin - margin.width();
    let sources = layout.typeset.causes.origin(margin.cause).map(|it| words::names_under(layout, it.from, [""; 2]));
    if outer.is_zero() || !sources.is_some_and(|names| names.contains("labelindent")) {
        return String::new();
    }
    format!(r" \labelindent counts from the outer list's margin, and the label is {} from that.", points(start - outer))
}

fn first_line_ledger(
    layout: &Layout,
    item: &ItemRecord,
    label: &Label,
    row: &Row,
    shares_line: bool,
) -> Option<Ledger> {
    let start = row.text_start? - row.frame.x;
    let mut terms = first_line_terms(layout, item);
    let excess = label.width - item.label_width.width();
    if excess.0 > 0 {
        terms.push(plain_term("label", excess, r"What the label takes beyond \labelwidth pushes the text along."));
    }
    let rest = start - sum(&terms);
    add_term(&mut terms, "shift", rest, why_shifted(shares_line));
    let is_empty = label.ink.is_none() && !item.label.is_none() && item.natural_label_width.is_zero();
    let empty =
        if is_empty { r" An empty label does not move it: the room for labels is part of \leftmargin." } else { "" };
    let summary = format!("Its text starts {} from the left edge.{empty}", points(start));
    let title = format!("First line of the item on {}", words::line(layout, item.command.start));
    Some(words::ledger(layout, title, summary, item.command, terms))
}
