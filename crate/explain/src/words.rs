//! Phrases and terms that all explanations share.

use listlens_record::source::Span;
use listlens_record::trace::{CauseId, Origin, OriginKind, Setter};
use listlens_record::typeset::ListRecord;
use listlens_scene::tally::shares_of;
use listlens_scene::{Layout, points};
use listlens_tex::units::Scaled;

use super::model::{Edit, Ledger, Term};
use crate::files;

/// A term that no register stands behind.
pub fn plain_term(name: &str, amount: Scaled, reason: &str) -> Term {
    let (label, reason, value_text) = (name.to_owned(), reason.to_owned(), points(amount));
    Term { name: label.clone(), label, amount, value: amount, value_text, reason, ..Term::default() }
}

/// Adds a plain term unless it is zero.
pub fn add_term(terms: &mut Vec<Term>, name: &str, amount: Scaled, reason: &str) {
    if !amount.is_zero() {
        terms.push(plain_term(name, amount, reason));
    }
}

pub fn sum(terms: &[Term]) -> Scaled {
    terms.iter().map(|term| term.amount).sum()
}

pub(super) fn ledger(layout: &Layout, title: String, summary: String, span: Span, terms: Vec<Term>) -> Ledger {
    let total = sum(&terms);
    Ledger {
        title,
        summary,
        total,
        total_text: points(total),
        extra_text: String::new(),
        place: layout.place(span),
        terms,
    }
}

/// A counted term for the register or command behind `cause`, or for `fallback` where none is on record.
pub(super) fn term(layout: &Layout, cause: CauseId, fallback: &str, amount: Scaled, reason: &str) -> Term {
    let origin = layout.typeset.causes.origin(cause);
    let mut term = plain_term(origin.map_or(fallback, |origin| layout.typeset.name_of(origin)), amount, reason);
    let prefix = match term.name.as_str() {
        "footins" | "@mpfootins" => r"\skip\",
        "setspace" => "",
        _ => "\\",
    };
    term.label.insert_str(0, prefix);
    term.length = listlens_record::settings::ListLength::from_name(&term.name);
    if let Some(origin) = origin {
        (term.set_by, term.place) = (set_by(layout, origin), layout.place(origin.written));
        files::trace_to_file(layout, &mut term, origin);
    }
    term
}

pub(super) fn set_by(layout: &Layout, origin: &Origin) -> String {
    let who = match origin.setter {
        Setter::Slider => "the slider".into(),
        _ if !origin.written.is_none() => line(layout, origin.written.start),
        Setter::Latex | Setter::Document if origin.kind == OriginKind::Command => return String::new(),
        Setter::Latex => "LaTeX".into(),
        Setter::Class => class_name(layout).into(),
        Setter::ClassLevel { level, size } => {
            let size = size.trim_start_matches('\\');
            let size = if matches!(size, "" | "normalsize") { String::new() } else { format!(r" in \{size}") };
            format!("{} for level {}{size}", class_name(layout), u32::from(level))
        }
        Setter::Package(name) => format!("the {name} package"),
        Setter::File(name) => name.into(),
        Setter::Document => "the document".into(),
    };
    let sources = names_under(layout, origin.from, [", ", " and "]);
    let is_itself = sources.trim_start_matches('\\').trim_end_matches("amount") == layout.typeset.name_of(origin);
    if sources.is_empty() || sources.contains('@') || is_itself {
        return who;
    }
    // The class only passes on a length such as `\leftmargini`; whoever changed that one made the choice.
    let chooser = match layout.typeset.causes.origin(origin.from).filter(|_| origin.written.is_none()) {
        Some(source) if !source.written.is_none() => format!(" ({})", line(layout, source.written.start)),
        Some(Origin { setter: Setter::Package(name), .. }) if origin.setter != Setter::Package(name) => {
            format!(" (the {name} package)")
        }
        _ => String::new(),
    };
    format!("{who}, from {sources}{chooser}")
}

/// The built-in sets a class that it does not know as an article.
fn class_name(layout: &Layout) -> &'static str {
    let asked = layout.typeset.document.class_span.text(&layout.source).rsplit('{').next().unwrap_or_default();
    let is_known = asked.is_empty() || asked.trim_end().trim_end_matches('}').trim() == layout.typeset.document.class;
    if is_known || layout.run().is_some() { "the class" } else { "the stand-in for the class" }
}

/// The registers that count under `cause`, such as `\topsep + \partopsep`. The second separator is the last.
pub(super) fn names_under(layout: &Layout, cause: CauseId, separators: [&str; 2]) -> String {
    let mut shares = shares_of(&layout.typeset.causes, cause);
    // A sum that is made of zeros alone is still named, but only where it is a term.
    let shows_zeros = separators[0] == " + " && shares.iter().all(|share| share.amount().is_zero());
    shares.retain(|share| share.counts() && (shows_zeros || !share.amount().is_zero()));
    shares.truncate(4);
    let mut names = String::new();
    for (index, share) in shares.iter().enumerate() {
        let separator = if index == 0 { "" } else { separators[usize::from(index + 1 == shares.len())] };
        names = format!(r"{names}{separator}\{}", layout.typeset.name_of(share.origin));
    }
    names
}

/// `line 7`, or `line 7 of intro.tex`.
pub(super) fn line(layout: &Layout, offset: u32) -> String {
    let place = layout.place(Span { start: offset, end: offset });
    let Some(place) = place else { return "this line".into() };
    let (of, file) = place.file.map_or(("", ""), |file| (" of ", file));
    format!("line {}{of}{file}", place.line)
}

/// `the itemize on line 7`.
pub(super) fn list_name(layout: &Layout, list: usize) -> String {
    let ListRecord { environment, begin, .. } = &layout.typeset.lists[list];
    let (kind, noun) = match environment.as_str() {
        "" | "document" => ("list", ""),
        name @ ("itemize" | "enumerate" | "description" | "list" | "quote" | "quotation") => (name, ""),
        name => (name, " environment"),
    };
    format!("the {kind}{noun} on {}", line(layout, begin.start))
}

pub(super) fn before(layout: &Layout, offset: u32) -> &str {
    layout.source.get(..offset as usize).unwrap_or("")
}

pub(super) fn after(layout: &Layout, offset: u32) -> &str {
    layout.source.get(offset as usize..).unwrap_or("")
}

/// What stands between the start of its line and `offset`.
pub(super) fn line_before(layout: &Layout, offset: u32) -> &str {
    self::before(layout, offset).rsplit('\n').next().unwrap_or("")
}

pub(super) fn has_blank_line_before(layout: &Layout, offset: u32) -> bool {
    let before = self::before(layout, offset);
    before[before.trim_end().len()..].matches('\n').nth(1).is_some()
}

pub(super) fn edit(layout: &Layout, start: u32, end: u32, insert: &str) -> Edit {
    let place = layout.place(Span { start, end }).unwrap_or_default();
    Edit { from: place.from, to: place.to, insert: insert.to_owned(), file: place.file }
}
