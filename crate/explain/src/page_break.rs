//! What a page break cost.

use listlens_record::source::Span;
use listlens_record::trace::{CauseId, OriginKind};
use listlens_record::typeset::PageBreak;
use listlens_scene::{Layout, build, points};
use listlens_tex::node::INFINITE_PENALTY;
use listlens_tex::units::Scaled;

use super::model::{Ledger, Term, TermStatus};
use super::words::plain_term;
use crate::words;

/// Scripts see a length as its number of points, so a cost is stored as that many points, as far as they go.
fn cost_term(term: Term, cost: i32) -> Term {
    let amount = Scaled::pt(cost.clamp(-INFINITE_PENALTY, INFINITE_PENALTY));
    Term { amount, value: amount, value_text: cost.to_string(), ..term }
}

/// For one of the breaks in the page's scene. Its amounts are costs, not lengths.
pub fn break_ledger(layout: &Layout, page: usize, index: usize) -> Option<Ledger> {
    let survey = layout.survey(page);
    let (column, index) = build::broken_columns(layout, &survey).nth(index)?;
    let record = &layout.typeset.page_breaks[index];
    let is_forced = record.penalty <= -INFINITE_PENALTY;
    let has_penalty = record.penalty != 0 || record.penalty_cause != CauseId::NONE;
    let mut terms = Vec::from_iter(has_penalty.then(|| penalty_term(layout, record)));
    let summary = if is_forced {
        "The break is forced."
    } else {
        terms.insert(0, fit_term(record));
        "TeX breaks where the cost is lowest, and takes the later of two places that cost the same."
    };
    let last_row = survey.rows.iter().rfind(|row| row.frame.x == column.x && row.in_column);
    let text = last_row.and_then(|row| layout.typeset.paragraphs.get(row.paragraph as usize)).map(|it| it.span);
    let end = text.unwrap_or_default().end;
    let title = format!("Break on page {}", (page + 1));
    let ledger = words::ledger(layout, title, summary.into(), Span { start: end, end }, terms);
    Some(Ledger { total_text: if is_forced { "forced".into() } else { record.cost.to_string() }, ..ledger })
}

fn penalty_term(layout: &Layout, record: &PageBreak) -> Term {
    let origin = layout.typeset.causes.origin(record.penalty_cause);
    let place = match origin.map(|origin| layout.typeset.name_of(origin)) {
        Some("@beginparpenalty") => "above a list's first item",
        Some("@itempenalty") => "between items",
        Some("@endparpenalty") => "below a list",
        Some("@secpenalty") => "above a heading",
        _ => "here",
    };
    let is_ignored = record.penalty > -INFINITE_PENALTY && record.badness >= INFINITE_PENALTY;
    let reason = match record.penalty {
        ..=-10_000 => "Forces a break.".into(),
        _ if is_ignored => {
            format!("Allows a break {place}. Its size does not count on a page that fits so badly.")
        }
        -9999..0 => format!("Negative, so it invites a break {place}."),
        0 => "Nothing speaks for or against a break here.".into(),
        _ => format!("Discourages a break {place}, but every other place cost more."),
    };
    let mut term =
        cost_term(words::term(layout, record.penalty_cause, "penalty", Scaled::ZERO, &reason), record.penalty);
    // The user wrote no `\newpage`, but a command that comes to one.
    if let Some(origin) = origin.filter(|it| it.kind == OriginKind::Command && it.written.is_none()) {
        let command = Span::of_token(&layout.source, origin.at).text(&layout.source);
        let is_end = command.is_empty() || words::after(layout, origin.at).starts_with(r"\end{document}");
        (term.name, term.label) = ("penalty".into(), r"\penalty".into());
        if is_end && record.penalty <= -INFINITE_PENALTY {
            term.reason = "The document ends here.".into();
        } else if command.starts_with('\\') {
            term.reason =
                format!("{} It is part of what {command} does on {}.", term.reason, words::line(layout, origin.at));
        }
    }
    if is_ignored { Term { status: TermStatus::Skipped, amount: Scaled::ZERO, ..term } } else { term }
}

fn fit_term(record: &PageBreak) -> Term {
    let spare = record.goal - record.total;
    let fit = if spare.0 < 0 { " too tall for" } else { " short of" };
    let (name, cost, verdict) = match record.badness {
        INFINITE_PENALTY.. if spare.0 < 0 => ("overfull", record.cost, ", and there is no earlier place to break."),
        INFINITE_PENALTY.. => {
            ("underfull", record.cost, ", far more than its spaces can stretch. All such pages cost this much.")
        }
        _ => ("badness", record.cost.saturating_sub(record.penalty), "."),
    };
    let reason = format!("The text is {}{fit} the page's {}{verdict}", points(spare.abs()), points(record.goal));
    cost_term(plain_term(name, Scaled::ZERO, &reason), cost)
}
