//! What is wrong with the text itself, before any list is set.

use listlens_record::source::{Diagnostic, Level, Span};
use listlens_scene::Layout;

use super::{Adviser, Cure};
use crate::edit::syntax;
use crate::model::Edit;
use crate::words;

const NO_BREAK_SPACE: char = '\u{a0}';
const REQUEST: &str = r"\usepackage";

impl Adviser<'_> {
    /// Each package that an error's hint asks for.
    pub(super) fn missing_packages(&mut self) {
        let layout = self.layout;
        let mut told = Vec::new();
        for note in layout.typeset.diagnostics.iter().filter(|note| note.level != Level::Warning) {
            let request = |(at, _): (usize, &str)| {
                let end = note.hint[at..].find('}')?;
                Some(&note.hint[at..=at + end]).filter(|it| it[REQUEST.len()..].starts_with(['[', '{']))
            };
            let requests: Vec<&str> = note.hint.match_indices(REQUEST).filter_map(request).collect();
            if requests.is_empty() || told.contains(&requests) {
                continue;
            }
            self.advise("needs-package", note.span, &|| {
                let cure = |request: &&str| {
                    let package = &request[request.rfind('{').unwrap_or(0)..];
                    let plain = layout
                        .source
                        .find(&format!("{REQUEST}{package}"))
                        .filter(|&at| !syntax::is_in_comment(layout, at as u32));
                    let edit = match plain.map(|at| at as u32) {
                        Some(at) => words::edit(layout, at, at + (REQUEST.len() + package.len()) as u32, request),
                        None => loading(layout, request),
                    };
                    Cure::by(&format!("Add {request}"), vec![edit])
                };
                (format!("This needs {}.", requests[0]), requests.iter().map(cure).collect())
            });
            told.push(requests);
        }
    }

    /// French has them on purpose, inside its quotation marks and before its high punctuation.
    pub(super) fn no_break_spaces(&mut self) {
        let layout = self.layout;
        let is_slip = |&at: &u32| {
            let is_french = words::after(layout, at + 2).starts_with([':', ';', '!', '?', '»'])
                || words::before(layout, at).ends_with('«');
            !is_french && !syntax::is_in_comment(layout, at)
        };
        let places: Vec<u32> =
            layout.source.match_indices(NO_BREAK_SPACE).map(|(at, _)| at as u32).take(5000).filter(is_slip).collect();
        let Some(&first) = places.first() else { return };
        self.advise("no-break-space", Span { start: first, end: first + 2 }, &|| {
            let more = if places.len() > 1 { format!(" There are {} in all.", places.len()) } else { String::new() };
            let message = "This is a no-break space, as web pages and word processors make. LaTeX sets it like ~, even where \
                           it would drop an ordinary space.";
            let edits = places.iter().map(|&at| words::edit(layout, at, at + 2, " ")).collect();
            (format!("{message}{more}"), vec![Cure::by(if places.len() > 1 { "Make them ordinary spaces" } else { "Make it an ordinary space" }, edits)])
        });
    }

    pub(super) fn lists_in_one_line(&mut self) {
        let layout = self.layout;
        let lists =
            layout.typeset.lists.iter().filter(|list| list.is_in_one_line && !list.is_trivlist && layout.has_errors());
        for list in lists.filter(|list| !list.end.is_none()) {
            self.advise("list-in-one-line", list.begin, &|| {
                let message = "This list stands in a box of one line, such as an l, c or r column. It needs a width to break \
                               lines in: a p column, or a minipage.";
                (message.into(), vec![super::boxes::in_minipage(layout, list, r"0.4\linewidth")])
            });
        }
    }
}

/// Before the first use of anything that the package defines, which may be in the preamble.
fn loading(layout: &Layout, request: &str) -> Edit {
    let class = layout.typeset.document.class_span;
    let is_early = |note: &Diagnostic| note.hint.contains(request) && syntax::is_in_preamble(layout, note.span.start);
    if !class.is_none() && layout.typeset.diagnostics.iter().any(is_early) {
        let end = class.start + class.text(&layout.source).trim_end().len() as u32;
        return words::edit(layout, end, end, &format!("\n{request}"));
    }
    syntax::addition_to_preamble(layout, &format!("{request}\n"))
}
