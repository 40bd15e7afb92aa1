//! Reading the source around a place, and the plainest edits to it.

use listlens_record::source::Span;
use listlens_scene::{Layout, places};

use crate::model::Edit;
use crate::words;

/// An environment as it is written.
pub struct Environment<'a> {
    pub name: &'a str,
    pub begin: Span,
    pub end: Span,
}

/// Where the next thing after `offset` stands, past spaces and comments.
pub(crate) fn next_thing(layout: &Layout, offset: u32) -> u32 {
    let mut rest = words::after(layout, offset).trim_start();
    while rest.starts_with('%') {
        rest = rest.split_once('\n').map_or("", |(_, later)| later).trim_start();
    }
    (layout.source.len() - rest.len()) as u32
}

/// The argument in `open`…`close` that comes next after `offset`, with its delimiters.
pub(crate) fn argument_after(layout: &Layout, offset: u32, open: char, close: char) -> Option<Span> {
    let start = next_thing(layout, offset);
    let mut characters = words::after(layout, start).strip_prefix(open)?.char_indices();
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

/// Past all the arguments in brackets and braces that come next.
pub(crate) fn past_arguments(layout: &Layout, offset: u32) -> u32 {
    let next = |&at: &u32| {
        argument_after(layout, at, '[', ']').or_else(|| argument_after(layout, at, '{', '}')).map(|it| it.end)
    };
    std::iter::successors(Some(offset), next).last().unwrap_or(offset)
}

pub(crate) fn is_in_comment(layout: &Layout, offset: u32) -> bool {
    let line = words::line_before(layout, offset);
    line.match_indices('%').any(|(at, _)| !line[..at].ends_with('\\'))
}

/// The environment whose `\begin` stands at `at`.
pub(crate) fn environment_at(layout: &Layout, at: u32) -> Option<Environment<'_>> {
    let (name, _) = words::after(layout, at).strip_prefix(r"\begin{")?.split_once('}')?;
    let begin = Span { start: at, end: at + (r"\begin{}".len() + name.len()) as u32 };
    let (braced, mut depth) = (format!("{{{name}}}"), 1);
    let rest = Span { start: begin.end, end: places::end_of_file(layout, at) }.text(&layout.source);
    let mentions = rest.match_indices(&braced).map(|(offset, _)| begin.end + offset as u32);
    let end = mentions.filter(|&at| !is_in_comment(layout, at)).find(|&at| {
        depth += i32::from(words::before(layout, at).ends_with(r"\begin"))
            - i32::from(words::before(layout, at).ends_with(r"\end"));
        depth == 0
    })?;
    Some(Environment { name, begin, end: Span { start: end - r"\end".len() as u32, end: end + braced.len() as u32 } })
}

/// The innermost first.
pub(crate) fn environments_around(layout: &Layout, at: u32) -> impl Iterator<Item = Environment<'_>> {
    let begins = words::before(layout, at).rmatch_indices(r"\begin{").take(200).map(|(start, _)| start as u32);
    begins
        .filter(|&start| !is_in_comment(layout, start))
        .filter_map(|start| environment_at(layout, start))
        .filter(move |it| it.end.start >= at)
}

/// Takes the whole line where nothing else is on it, since an empty line would end the paragraph.
pub(crate) fn removal(layout: &Layout, span: Span) -> Edit {
    let span = Span { end: span.start + span.text(&layout.source).trim_end().len() as u32, ..span };
    let (before, after) = (words::line_before(layout, span.start), words::after(layout, span.end));
    let rest = after.split_inclusive('\n').next().unwrap_or("");
    if before.trim().is_empty() && rest.trim().is_empty() {
        words::edit(layout, span.start - before.len() as u32, span.end + rest.len() as u32, "")
    } else {
        words::edit(layout, span.start, span.end, "")
    }
}

/// What must follow code that is put before the command at `at`, so that the command keeps a line to itself.
pub(crate) fn line_end_before(layout: &Layout, at: u32) -> String {
    let indentation = words::line_before(layout, at).trim_start_matches('\u{feff}');
    if indentation.trim().is_empty() { format!("%\n{indentation}") } else { String::new() }
}

pub(crate) fn insertion_before(layout: &Layout, at: u32, code: &str) -> Edit {
    // TeX drops the line's end after a command's name by itself.
    let (line_end, is_name) = (line_end_before(layout, at), code.ends_with(char::is_alphabetic));
    words::edit(layout, at, at, &format!("{code}{}", line_end.trim_start_matches(|sign| is_name && sign == '%')))
}

pub(crate) fn addition_to_preamble(layout: &Layout, code: &str) -> Edit {
    let (at, separator) = end_of_preamble(layout);
    words::edit(layout, at, at, &format!("{separator}{code}"))
}

/// Where preamble code belongs, and what must come first there so that it starts a line.
pub(crate) fn end_of_preamble(layout: &Layout) -> (u32, &'static str) {
    let document = &layout.typeset.document;
    let is_in_main = |span: Span| layout.place(span).is_some_and(|place| place.file.is_none());
    let at = if !is_in_main(document.begin_document) {
        let main = words::before(layout, places::end_of_file(layout, 0));
        let last_package = main.rfind(r"\usepackage").filter(|_| !document.packages.is_empty());
        let class = is_in_main(document.class_span).then_some(document.class_span.end as usize);
        let line_end = |at: usize| main[at..].find('\n').map_or(main.len(), |length| at + length + 1);
        last_package.or(class).map_or(0, line_end) as u32
    } else {
        document.begin_document.start
    };
    (at, if words::line_before(layout, at).is_empty() { "" } else { "\n" })
}

pub(crate) fn is_in_preamble(layout: &Layout, offset: u32) -> bool {
    let begin = layout.typeset.document.begin_document;
    match layout.run().and_then(|run| run.other_file(offset)) {
        // The project's files have their positions in the order in which they were first read.
        Some(file) => file.start < layout.typeset.document.first_body_file,
        None => !begin.is_none() && offset < begin.start,
    }
}
