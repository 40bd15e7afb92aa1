//! The ledgers of an item: its margin, its label, and the start of its first line.

use listlens_record::typeset::ItemRecord;

use super::model::{Ledger, Term, TermStatus};
use super::words::{add_term, plain_term, say, sum};
use crate::scene::survey::{Label, Row, Survey};
use crate::scene::tally::shares_of;
use crate::scene::{Layout, points};
use crate::settings::ListLength;
use crate::trace::{Traced, Why};
use crate::units::Scaled;

fn why_shifted(shares_line: bool) -> &'static str {
    if shares_line {
        "Another label, or a theorem's head, shares this line."
    } else {
        "Other space or text on the line, or the line's alignment."
    }
}

impl Layout {
    /// For one of the items in the page's scene. Each total is a distance from the left edge of the text.
    #[doc(hidden)]
    pub fn item_ledgers(&self, page: usize, item: usize) -> Vec<Ledger> {
        let survey = self.survey(page);
        let placed = self.placed_items(&survey);
        let Some(placed) = placed.get(item) else { return Vec::new() };
        let record = &self.typeset.items[placed.item];
        let mut ledgers = vec![self.margin_ledger(record)];
        if let Some(label) = placed.label.map(|label| &survey.labels[label]) {
            let row = &survey.rows[label.row];
            let skipped = self.typeset.paragraphs.get(row.paragraph as usize).map(|it| it.skipped).unwrap_or_default();
            let shares_line = survey.labels.iter().any(|other| other.row == label.row && other.item != label.item)
                || shares_of(&self.typeset.causes, skipped)
                    .iter()
                    .any(|it| matches!(it.void, Some((Why::SharesLine, _))));
            ledgers.extend(self.label_ledger(record, label, &survey, shares_line));
            ledgers.extend(self.first_line_ledger(record, label, row, shares_line));
        }
        ledgers
    }

    fn length_term(&self, list: u32, length: ListLength, value: Traced, sign: i32, reason: &str) -> Term {
        let term = self.term(value.cause, length.name(), value.width() * sign, reason);
        let level = self.typeset.lists[list as usize].level;
        Term { name: length.name().into(), label: say!("\\", length.name()), length: Some(length), level, ..term }
    }

    fn margin_terms(&self, item: &ItemRecord) -> Vec<Term> {
        let total = self.typeset.lists[item.list as usize].total_left_margin;
        let mut terms: Vec<Term> = Vec::new();
        for list in
            self.typeset.lists_outwards(item.list as usize).filter(|&list| !self.typeset.lists[list].is_trivlist)
        {
            // A minipage starts again from zero, so the lists around it do not count.
            if !terms.is_empty() && sum(&terms) == total {
                break;
            }
            let reason = if list == item.list as usize {
                "This list's own margin.".into()
            } else {
                say!("The margin of ", self.list_name(list), ".")
            };
            let margin = self.typeset.lists[list].lengths[ListLength::Leftmargin as usize];
            terms.insert(0, self.length_term(list as u32, ListLength::Leftmargin, margin, 1, &reason));
        }
        let rest = total - sum(&terms);
        add_term(&mut terms, "margin", rest, "The margin was changed between these lists.");
        terms
    }

    fn margin_ledger(&self, item: &ItemRecord) -> Ledger {
        let list = &self.typeset.lists[item.list as usize];
        let title = say!("Left margin of ", self.list_name(item.list as usize));
        let summary =
            say!("Lines start ", points(list.total_left_margin), " in, and are ", points(list.line_width), " long.");
        self.ledger(title, summary, list.begin, self.margin_terms(item))
    }

    /// Where the first line would start if its label fitted.
    fn first_line_terms(&self, item: &ItemRecord) -> Vec<Term> {
        let mut terms = self.margin_terms(item);
        let reason = "Moves an item's first line, and its label with it.";
        terms.push(self.length_term(item.list, ListLength::Itemindent, item.item_indent, 1, reason));
        terms
    }

    /// From the end of the label's box back to where the label starts to print.
    fn label_terms(&self, item: &ItemRecord, label: &Label, [left, right]: [Scaled; 2]) -> Vec<Term> {
        let room = |sign, reason| self.length_term(item.list, ListLength::Labelwidth, item.label_width, sign, reason);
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

    fn label_ledger(&self, item: &ItemRecord, label: &Label, survey: &Survey, shares_line: bool) -> Option<Ledger> {
        let row = &survey.rows[label.row];
        let ink @ [left, _] = label.ink?;
        let mut terms = self.first_line_terms(item);
        let reason = "Keeps the label from the text.";
        terms.push(self.length_term(item.list, ListLength::Labelsep, item.label_sep, -1, reason));
        let own = self.label_terms(item, label, ink);
        let pushed = left - row.frame.x - sum(&terms) - sum(&own);
        add_term(&mut terms, "shift", pushed, why_shifted(shares_line));
        terms.extend(own);
        let start = left - row.frame.x;
        let summary = if start.0 < 0 {
            say!("It hangs ", points(-start), survey.margin_beside(row))
        } else {
            say!("It starts ", points(start), " from the left edge of the text.", self.inner_indent(item, start))
        };
        let title = say!("Label of the item on ", self.line(item.command.start));
        Some(self.ledger(title, summary, item.command.join(item.label), terms))
    }

    /// enumitem's `\labelindent` is easily taken for a distance from the edge of the text.
    fn inner_indent(&self, item: &ItemRecord, start: Scaled) -> String {
        let list = &self.typeset.lists[item.list as usize];
        let margin = list.lengths[ListLength::Leftmargin as usize];
        let outer = list.total_left_margin - margin.width();
        let sources = self.typeset.causes.origin(margin.cause).map(|it| self.names_under(it.from, [""; 2]));
        if outer.is_zero() || !sources.is_some_and(|names| names.contains("labelindent")) {
            return String::new();
        }
        say!(
            r" \labelindent counts from the outer list's margin, and the label is ",
            points(start - outer),
            " from that."
        )
    }

    fn first_line_ledger(&self, item: &ItemRecord, label: &Label, row: &Row, shares_line: bool) -> Option<Ledger> {
        let start = row.text_start? - row.frame.x;
        let mut terms = self.first_line_terms(item);
        let excess = label.width - item.label_width.width();
        if excess.0 > 0 {
            terms.push(plain_term("label", excess, r"What the label takes beyond \labelwidth pushes the text along."));
        }
        let rest = start - sum(&terms);
        add_term(&mut terms, "shift", rest, why_shifted(shares_line));
        let is_empty = label.ink.is_none() && !item.label.is_none() && item.natural_label_width.is_zero();
        let empty = if is_empty {
            r" An empty label does not move it: the room for labels is part of \leftmargin."
        } else {
            ""
        };
        let summary = say!("Its text starts ", points(start), " from the left edge.", empty);
        let title = say!("First line of the item on ", self.line(item.command.start));
        Some(self.ledger(title, summary, item.command, terms))
    }
}
