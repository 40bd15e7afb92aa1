//! Edits to the source.

use super::model::{Edit, Fix};
use super::words::say;
use crate::scene::{Layout, number};
use crate::settings::{ListLength, Setting};
use crate::source::Span;
use crate::units::Scaled;

const LOAD_ENUMITEM: &str = "\\usepackage{enumitem}\n";

/// A number of points that TeX reads back as exactly this length, as short as it can be.
pub fn exact_number(length: Scaled) -> String {
    length.decimal().trim_end_matches(".0").to_owned()
}

/// Rounds to the hundredth of a point, so that code reads well.
pub fn rounded(length: Scaled) -> Scaled {
    Scaled::centi_pt(((i64::from(length.0) * 100 + (1 << 15)) >> 16).clamp(-1_600_000, 1_600_000) as i32)
}

pub fn whole_points(length: Scaled) -> String {
    number(Scaled(length.0.saturating_add(0xffff) & !0xffff)) + "pt"
}

pub fn fix(label: &str, mut edits: Vec<Edit>) -> Fix {
    if edits.len() > 1 {
        edits.sort_by_key(|edit| (edit.from, edit.to));
    }
    Fix { label: label.into(), edits }
}

impl Layout {
    /// The argument in `open`…`close` that comes next after `offset`, with its delimiters.
    pub(super) fn argument_after(&self, offset: u32, open: char, close: char) -> Option<Span> {
        let rest = self.after(offset).trim_start();
        let start = (self.source.len() - rest.len()) as u32;
        let mut characters = rest.strip_prefix(open)?.char_indices();
        let mut depth = 0;
        while let Some((at, character)) = characters.next() {
            match character {
                _ if character == close && depth == 0 => return Some(Span { start, end: start + at as u32 + 2 }),
                '{' => depth += 1,
                '}' => depth -= 1,
                '\\' => _ = characters.next(),
                '%' => _ = characters.find(|(_, character)| *character == '\n'),
                _ => {}
            }
        }
        None
    }

    /// Takes the whole line where nothing else is on it, since an empty line would end the paragraph.
    pub(super) fn removal(&self, span: Span) -> Edit {
        let span = Span { end: span.start + span.text(&self.source).trim_end().len() as u32, ..span };
        let (before, after) = (self.line_before(span.start), self.after(span.end));
        let rest = after.split_inclusive('\n').next().unwrap_or("");
        if before.trim().is_empty() && rest.trim().is_empty() {
            self.edit(span.start - before.len() as u32, span.end + rest.len() as u32, "")
        } else {
            self.edit(span.start, span.end, "")
        }
    }

    pub(super) fn addition_to_preamble(&self, code: &str) -> Edit {
        let (at, separator) = self.end_of_preamble();
        self.edit(at, at, &say!(separator, code))
    }

    /// Sets a length where this list will read it, in the plainest way that the document allows.
    pub(super) fn setting_for(&self, list: usize, length: ListLength, value: &str) -> Fix {
        use ListLength::{Itemindent, Itemsep, Labelsep, Labelwidth};
        let record = &self.typeset.lists[list];
        let begin = record.begin;
        let is_written_out = begin.text(&self.source) == say!(r"\begin{", record.environment, "}");
        let environment = if is_written_out { record.environment.as_str() } else { "" };
        let takes_keys = matches!(environment, "itemize" | "enumerate" | "description");
        let assignment = say!(r"\setlength{\", length.name(), "}{", value, "}");
        let key = say!(length.name(), "=", value);
        let options = self.argument_after(begin.end, '[', ']');
        let declarations =
            self.argument_after(begin.end, '{', '}').and_then(|label| self.argument_after(label.end, '{', '}'));
        let standing = self.override_in(list, self.value_in(list, length)).map(|it| it.written).unwrap_or_default();
        let rewritten = self.rewritten(standing, length, &assignment, &key);
        if let Some(fix) = rewritten.clone().filter(|_| standing.start > begin.start) {
            return fix;
        }
        if let ("list", Some(declarations)) = (environment, declarations) {
            let at = declarations.end - 1;
            return fix("Set it in the list's second argument", vec![self.edit(at, at, &assignment)]);
        }
        if takes_keys && self.typeset.has_package("enumitem") {
            return fix(&say!("Add ", key, " to the list"), vec![self.key_added(begin, options, &key)]);
        }
        if is_written_out && matches!(length, Itemsep | Labelsep | Labelwidth | Itemindent) {
            let at = options.unwrap_or(begin).end;
            return fix(r"Set it right after \begin", vec![self.edit(at, at, &assignment)]);
        }
        if let Some(fix) = rewritten {
            return fix;
        }
        if takes_keys && self.can_load_enumitem() {
            let edits = vec![self.addition_to_preamble(LOAD_ENUMITEM), self.key_added(begin, None, &key)];
            return fix(&say!("Load enumitem and add ", key), edits);
        }
        let setting = Setting { level: Some(record.level), length, value: value.into() };
        let label = say!("Set it for every list at level ", u32::from(record.level).to_string());
        fix(&label, vec![self.addition_to_preamble(&self.kernel_code(&[&setting]))])
    }

    /// Replaces the assignment or the key at `span`, if it names the length outright.
    fn rewritten(&self, span: Span, length: ListLength, assignment: &str, key: &str) -> Option<Fix> {
        let written = span.text(&self.source).trim_end();
        let code = match written.split_once(length.name())?.0 {
            "" => key,
            r"\" | r"\setlength\" | r"\setlength{\" => assignment,
            _ => return None,
        };
        let edit = self.edit(span.start, span.start + written.len() as u32, code);
        Some(fix(&say!("Change it on ", self.line(span.start)), vec![edit]))
    }

    /// What an assignment in the preamble was meant to do.
    pub(super) fn setting_for_all(&self, length: ListLength, value: &str) -> Fix {
        let setting = [&Setting { level: None, length, value: value.into() }];
        let (label, code) = if self.typeset.has_package("enumitem") {
            (r"Use \setlist", self.setlist_lines("", &setting))
        } else if self.can_load_enumitem() {
            (r"Load enumitem and use \setlist", say!(LOAD_ENUMITEM, self.setlist_lines("", &setting)))
        } else {
            ("Set it for every list", self.kernel_code(&setting))
        };
        fix(label, vec![self.addition_to_preamble(&code)])
    }

    pub(super) fn is_in_preamble(&self, offset: u32) -> bool {
        let begin = self.typeset.document.begin_document;
        match self.run().and_then(|run| run.other_file(offset)) {
            // The project's files have their positions in the order in which they were first read.
            Some(_) => offset < self.typeset.document.first_body_file,
            None => !begin.is_none() && offset < begin.start,
        }
    }

    /// It redefines the standard lists, and so undoes what other packages and the document have done to them.
    fn can_load_enumitem(&self) -> bool {
        let has_rival = ["enumerate", "paralist", "listparskip"].iter().any(|name| self.typeset.has_package(name));
        let is_redefined = |name: &&str| {
            [say!(r"\renewenvironment{", name), say!(r"\def\", name), say!(r"\renewcommand{\", name)]
                .iter()
                .any(|code| self.source.contains(code))
        };
        // Other classes and languages have lists of their own: beamer's lose their labels.
        let is_standard = ["article", "report", "book"].contains(&&*self.typeset.document.class);
        let has_rival = has_rival || self.run().is_some() && (!is_standard || self.typeset.has_package("babel"));
        self.is_in_preamble(0) && !has_rival && !["itemize", "enumerate", "description"].iter().any(is_redefined)
    }

    fn key_added(&self, begin: Span, options: Option<Span>, key: &str) -> Edit {
        let Some(options) = options else { return self.edit(begin.end, begin.end, &say!("[", key, "]")) };
        let at = options.end - 1;
        let separator = if self.before(at).trim_end().ends_with(['[', ',']) { "" } else { ", " };
        self.edit(at, at, &say!(separator, key))
    }
}
