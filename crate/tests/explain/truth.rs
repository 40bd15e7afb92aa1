//! Raises each length that a ledger mentions, and sees whether the gap does what the ledger said.

use listlens::explain::model::{Edit, Fix, Ledger, Term, TermStatus};
use listlens::scene::model::Gap;
use listlens::units::Scaled;
use listlens::{ListLength, explain};

use crate::documents::{Document, assert_none, gaps, real_sample, sample};

const RAISE: Scaled = Scaled::centi_pt(25);

/// The document with this term's length raised: by its slider, or where the document set it.
fn raised(document: &Document, term: &Term, by: Scaled) -> Document {
    let value = term.value + by;
    if let Some(place) = term.place {
        let written = document.text(place.from, place.to);
        let insert = if written.starts_with('\\') {
            format!("{written}\\addtolength{{\\{}}}{{{by}}}", term.name)
        } else {
            format!("{written},{}={value}", term.name)
        };
        return document.fixed(&Fix {
            edits: vec![Edit { from: place.from, to: place.to, insert, file: None }],
            ..Fix::default()
        });
    }
    let level = if term.length == Some(ListLength::Parskip) || !(1..=6).contains(&term.level) {
        String::new()
    } else {
        format!("{}:", term.level)
    };
    document.set(&format!("{level}{}={value}", term.name))
}

/// Without what a slider changes from afar: the stretch of the page, and the size of boxes in the two lines.
fn natural(ledger: &Ledger) -> Scaled {
    let is_space = |term: &&Term| !["stretch", "shrink", "height", "lineskip", "baselineskip"].contains(&&*term.name);
    ledger.terms.iter().filter(is_space).map(|term| term.amount).sum()
}

fn identity(term: &Term) -> (&str, u8, Scaled, Option<u32>, &str) {
    (&term.name, term.level, term.value, term.place.map(|place| place.from), &term.set_by)
}

/// What a gap's ledger promises for a raise of `term`, or `None` if the raise did not reach exactly this term.
fn promise(term: &Term, by: Scaled, before: &Ledger, after: &Ledger) -> Option<TermStatus> {
    let is_it = |other: &&Term| identity(other) == identity(term);
    let has = |ledger: &Ledger, other: &Term, value| {
        ledger.terms.iter().any(|it| it.name == other.name && it.level == other.level && it.value == value)
    };
    let is_list_length = |other: &&Term| other.length.is_some() || other.place.is_some();
    let others_stayed =
        before.terms.iter().filter(is_list_length).all(|other| is_it(&other) || has(after, other, other.value));
    let statuses: Vec<_> = before.terms.iter().filter(is_it).map(|it| it.status).collect();
    let twin =
        before.terms.iter().any(|other| !is_it(&other) && other.name == term.name && other.value == term.value + by);
    let strongest = [TermStatus::Counted, TermStatus::Lost, TermStatus::Skipped]
        .into_iter()
        .find(|status| statuses.contains(status));
    strongest.filter(|_| {
        others_stayed && !twin && !after.terms.iter().any(|it| is_it(&it)) && has(after, term, term.value + by)
    })
}

/// The gap above each paragraph that has a line above it.
fn paragraph_gaps(document: &Document) -> Vec<(Gap, Ledger)> {
    let mut gaps = gaps(&document.layout());
    gaps.retain(|(gap, ledger)| gap.has_line_above && !ledger.title.starts_with("Inside"));
    gaps
}

#[test]
fn raising_a_length_does_what_the_ledger_says() {
    raise_each_length(sample(7));
}

#[test]
fn so_it_does_under_the_real_latex() {
    real_sample(47).into_iter().for_each(raise_each_length);
}

fn raise_each_length(documents: Vec<Document>) {
    let (mut faults, mut tried, mut unreached) = (Vec::new(), [0; 3], 0);
    for document in documents {
        let before = paragraph_gaps(&document);
        let mut terms: Vec<&Term> =
            before.iter().flat_map(|(_, ledger)| &ledger.terms).filter(|term| term.length.is_some()).collect();
        terms.sort_by(|a, b| identity(a).cmp(&identity(b)));
        terms.dedup_by(|a, b| identity(a) == identity(b));
        for term in terms {
            let after = paragraph_gaps(&raised(&document, term, RAISE));
            for (gap, old) in before.iter().filter(|(_, old)| old.terms.iter().any(|it| identity(it) == identity(term)))
            {
                // Such a term says that it can grow no further, so it has to shrink instead.
                let is_at_limit = |it: &Term| {
                    identity(it) == identity(term)
                        && it.status == TermStatus::Counted
                        && it.reason.contains("only up to")
                };
                let by = if old.terms.iter().any(is_at_limit) { -RAISE } else { RAISE };
                let lowered = (by != RAISE).then(|| paragraph_gaps(&raised(&document, term, by)));
                let new = lowered
                    .as_ref()
                    .unwrap_or(&after)
                    .iter()
                    .find(|(other, _)| other.paragraph == gap.paragraph)
                    .map(|(_, new)| new);
                let Some((status, new)) = new.and_then(|new| Some((promise(term, by, old, new)?, new))) else {
                    unreached += 1;
                    continue;
                };
                let moved = natural(new) - natural(old);
                tried[status as usize] += 1;
                let is_kept = match status {
                    TermStatus::Counted => !moved.is_zero(),
                    // It may draw level and pass the winner.
                    TermStatus::Lost => {
                        moved.is_zero()
                            || new.terms.iter().any(|it| it.name == term.name && it.status == TermStatus::Counted)
                    }
                    TermStatus::Skipped => moved.is_zero(),
                };
                if !is_kept {
                    faults.push(format!(
                        "{}: {}: {} is {status:?}, but the gap moved {moved}",
                        document.name, old.title, term.name
                    ));
                }
            }
        }
    }
    println!("raised {tried:?} counted, lost and skipped terms; {unreached} could not be raised alone");
    assert_none(&faults);
    assert!(tried.iter().all(|&count| count > 0) && unreached < tried.iter().sum());
}

#[test]
fn a_slider_that_is_called_idle_changes_nothing() {
    move_idle_sliders(sample(1));
}

#[test]
fn nor_does_it_under_the_real_latex() {
    real_sample(47).into_iter().for_each(move_idle_sliders);
}

fn move_idle_sliders(documents: Vec<Document>) {
    let (mut faults, mut tried) = (Vec::new(), 0);
    for document in documents {
        let layout = document.layout();
        let marks = layout.marks();
        for (level, prefix) in [(None, ""), (Some(1), "1:"), (Some(2), "2:")] {
            for state in
                explain::sliders(&layout, level).into_iter().filter(|state| state.is_idle && state.value.is_some())
            {
                let setting =
                    format!("{prefix}{}={}", state.length.unwrap().name(), state.value.unwrap().abs() + Scaled::pt(3));
                tried += 1;
                if document.set(&setting).layout().marks() != marks {
                    faults.push(format!(
                        "{}: {setting} moves something, despite: {}",
                        document.name,
                        state.note.unwrap().message
                    ));
                }
            }
        }
    }
    println!("moved {tried} idle sliders");
    assert_none(&faults);
    assert!(tried > 0);
}
