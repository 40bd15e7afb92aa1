//! Phrases and terms that all explanations share.

use listlens_record::typeset::ListRecord;

use super::model::{Edit, Ledger, Term};
use crate::scene::tally::shares_of;
use crate::scene::{Layout, points};
use crate::source::Span;
use crate::trace::{CauseId, Origin, OriginKind, Setter};
use crate::units::Scaled;

/// Joins pieces of text. It makes far less code than `format!`.
macro_rules! say {
    ($($piece:expr),+ $(,)?) => { $crate::explain::words::join(&[$(AsRef::<str>::as_ref(&$piece)),+]) };
}
pub(super) use say;

#[inline(never)]
pub fn join(pieces: &[&str]) -> String {
    pieces.concat()
}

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

impl Layout {
    pub(super) fn ledger(&self, title: String, summary: String, span: Span, terms: Vec<Term>) -> Ledger {
        let total = sum(&terms);
        Ledger {
            title,
            summary,
            total,
            total_text: points(total),
            extra_text: String::new(),
            place: self.place(span),
            terms,
        }
    }

    /// A counted term for the register or command behind `cause`, or for `fallback` where none is on record.
    pub(super) fn term(&self, cause: CauseId, fallback: &str, amount: Scaled, reason: &str) -> Term {
        let origin = self.typeset.causes.origin(cause);
        let mut term = plain_term(origin.map_or(fallback, |origin| self.typeset.name_of(origin)), amount, reason);
        let prefix = match term.name.as_str() {
            "footins" | "@mpfootins" => r"\skip\",
            "setspace" => "",
            _ => "\\",
        };
        term.label.insert_str(0, prefix);
        term.length = crate::ListLength::from_name(&term.name);
        if let Some(origin) = origin {
            (term.set_by, term.place) = (self.set_by(origin), self.place(origin.written));
            self.trace_to_file(&mut term, origin);
        }
        term
    }

    pub(super) fn set_by(&self, origin: &Origin) -> String {
        let who = match origin.setter {
            Setter::Slider => "the slider".into(),
            _ if !origin.written.is_none() => self.line(origin.written.start),
            Setter::Latex | Setter::Document if origin.kind == OriginKind::Command => return String::new(),
            Setter::Latex => "LaTeX".into(),
            Setter::Class => self.class_name().into(),
            Setter::ClassLevel { level, size } => {
                let size = size.trim_start_matches('\\');
                let size = if matches!(size, "" | "normalsize") { String::new() } else { say!(" in \\", size) };
                say!(self.class_name(), " for level ", u32::from(level).to_string(), size)
            }
            Setter::Package(name) => say!("the ", name, " package"),
            Setter::File(name) => name.into(),
            Setter::Document => "the document".into(),
        };
        let sources = self.names_under(origin.from, [", ", " and "]);
        let is_itself = sources.trim_start_matches('\\').trim_end_matches("amount") == self.typeset.name_of(origin);
        if sources.is_empty() || sources.contains('@') || is_itself {
            return who;
        }
        // The class only passes on a length such as `\leftmargini`; whoever changed that one made the choice.
        let chooser = match self.typeset.causes.origin(origin.from).filter(|_| origin.written.is_none()) {
            Some(source) if !source.written.is_none() => say!(" (", self.line(source.written.start), ")"),
            Some(Origin { setter: Setter::Package(name), .. }) if origin.setter != Setter::Package(name) => {
                say!(" (the ", name, " package)")
            }
            _ => String::new(),
        };
        say!(who, ", from ", sources, chooser)
    }

    /// The built-in sets a class that it does not know as an article.
    fn class_name(&self) -> &'static str {
        let asked = self.typeset.document.class_span.text(&self.source).rsplit('{').next().unwrap_or_default();
        let is_known = asked.is_empty() || asked.trim_end().trim_end_matches('}').trim() == self.typeset.document.class;
        if is_known || self.run().is_some() { "the class" } else { "the stand-in for the class" }
    }

    /// The registers that count under `cause`, such as `\topsep + \partopsep`. The second separator is the last.
    pub(super) fn names_under(&self, cause: CauseId, separators: [&str; 2]) -> String {
        let mut shares = shares_of(&self.typeset.causes, cause);
        // A sum that is made of zeros alone is still named, but only where it is a term.
        let shows_zeros = separators[0] == " + " && shares.iter().all(|share| share.amount().is_zero());
        shares.retain(|share| share.counts() && (shows_zeros || !share.amount().is_zero()));
        shares.truncate(4);
        let mut names = String::new();
        for (index, share) in shares.iter().enumerate() {
            let separator = if index == 0 { "" } else { separators[usize::from(index + 1 == shares.len())] };
            names = say!(names, separator, "\\", self.typeset.name_of(share.origin));
        }
        names
    }

    /// `line 7`, or `line 7 of intro.tex`.
    pub(super) fn line(&self, offset: u32) -> String {
        let place = self.place(Span { start: offset, end: offset });
        let Some(place) = place else { return "this line".into() };
        let (of, file) = place.file.map_or(("", ""), |file| (" of ", file));
        say!("line ", place.line.to_string(), of, file)
    }

    /// `the itemize on line 7`.
    pub(super) fn list_name(&self, list: usize) -> String {
        let ListRecord { environment, begin, .. } = &self.typeset.lists[list];
        let (kind, noun) = match environment.as_str() {
            "" | "document" => ("list", ""),
            name @ ("itemize" | "enumerate" | "description" | "list" | "quote" | "quotation") => (name, ""),
            name => (name, " environment"),
        };
        say!("the ", kind, noun, " on ", self.line(begin.start))
    }

    pub(super) fn before(&self, offset: u32) -> &str {
        self.source.get(..offset as usize).unwrap_or("")
    }

    pub(super) fn after(&self, offset: u32) -> &str {
        self.source.get(offset as usize..).unwrap_or("")
    }

    /// What stands between the start of its line and `offset`.
    pub(super) fn line_before(&self, offset: u32) -> &str {
        self.before(offset).rsplit('\n').next().unwrap_or("")
    }

    pub(super) fn has_blank_line_before(&self, offset: u32) -> bool {
        let before = self.before(offset);
        before[before.trim_end().len()..].matches('\n').nth(1).is_some()
    }

    pub(super) fn edit(&self, start: u32, end: u32, insert: &str) -> Edit {
        let place = self.place(Span { start, end }).unwrap_or_default();
        Edit { from: place.from, to: place.to, insert: insert.to_owned(), file: place.file }
    }
}
