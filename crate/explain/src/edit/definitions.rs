//! The macros and environments that the project itself defines.

use listlens_record::source::Span;
use listlens_scene::Layout;

use crate::edit::syntax;
use crate::words;

const DEFINERS: &str = "def gdef newcommand renewcommand providecommand DeclareRobustCommand newenvironment \
    renewenvironment NewDocumentCommand RenewDocumentCommand NewDocumentEnvironment RenewDocumentEnvironment";
const LISTS: [&str; 3] = [r"\begin{", r"\list", r"\trivlist"];

#[derive(Clone, Copy)]
pub struct Definition<'a> {
    /// With its backslash, unless it is an environment's.
    pub name: &'a str,
    pub start: u32,
    /// With its braces. Of an environment, what begins it.
    pub body: Span,
}

pub(crate) fn definitions(layout: &Layout) -> impl DoubleEndedIterator<Item = Definition<'_>> {
    let starts = layout.source.match_indices('\\').map(|(at, _)| at as u32);
    starts
        .filter(|&at| words::after(layout, at + 1).starts_with(['d', 'g', 'n', 'r', 'p', 'D', 'N', 'R']))
        .filter_map(|at| definition_at(layout, at))
}

fn definition_at(layout: &Layout, start: u32) -> Option<Definition<'_>> {
    let definer = Span::of_token(&layout.source, start);
    let word = &definer.text(&layout.source)[1..];
    if !DEFINERS.split_ascii_whitespace().any(|known| known == word) || syntax::is_in_comment(layout, start) {
        return None;
    }
    let at = syntax::next_thing(layout, definer.end + u32::from(words::after(layout, definer.end).starts_with('*')));
    let named = syntax::argument_after(layout, at, '{', '}').unwrap_or_else(|| Span::of_token(&layout.source, at));
    let mut at = named.end;
    while let Some(option) = syntax::argument_after(layout, at, '[', ']') {
        at = option.end;
    }
    if word.contains("Document") {
        at = syntax::argument_after(layout, at, '{', '}')?.end;
    }
    let parameters = words::after(layout, at).bytes().take(100).position(|byte| byte == b'{')?;
    let body = syntax::argument_after(layout, at + parameters as u32, '{', '}')?;
    Some(Definition { name: named.text(&layout.source).trim_matches(['{', '}', ' ']), start, body })
}

pub(crate) fn definition_around(layout: &Layout, at: u32) -> Option<Definition<'_>> {
    definitions(layout).rfind(|definition| (definition.body.start..definition.body.end).contains(&at))
}

/// The definition of the command that opens this list, and the `\begin` or `\list` in it.
pub(crate) fn maker_of(layout: &Layout, list: usize) -> Option<(Definition<'_>, Span)> {
    let written = layout.typeset.lists[list].begin.text(&layout.source);
    let name = written.strip_prefix(r"\begin{").map_or(written, |rest| rest.trim_end_matches('}'));
    let definition = definitions(layout).rfind(|definition| definition.name == name)?;
    let body = definition.body.text(&layout.source);
    let opens_list = |&(at, _): &(usize, &str)| {
        let command = Span::of_token(body, at as u32).text(body);
        let name = body[at..].strip_prefix(LISTS[0]).and_then(|rest| rest.split('}').next()).unwrap_or(command);
        LISTS[1..].contains(&name) || ["item", "enum", "desc", "list"].iter().any(|part| name.contains(part))
    };
    let is_opener = |&(at, _): &(usize, &str)| LISTS.iter().any(|start| body[at..].starts_with(start));
    let (at, _) = body
        .match_indices('\\')
        .filter(is_opener)
        .filter(opens_list)
        .find(|(at, _)| !syntax::is_in_comment(layout, definition.body.start + *at as u32))?;
    let token = Span::of_token(&layout.source, definition.body.start + at as u32);
    let name = syntax::argument_after(layout, token.end, '{', '}').filter(|_| body[at..].starts_with(LISTS[0]));
    Some((definition, token.join(name.unwrap_or_default())))
}
