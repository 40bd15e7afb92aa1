//! The macros and environments that the project itself defines.

use crate::scene::Layout;
use crate::source::Span;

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

impl Layout {
    pub(crate) fn definitions(&self) -> impl DoubleEndedIterator<Item = Definition<'_>> {
        let starts = self.source.match_indices('\\').map(|(at, _)| at as u32);
        starts
            .filter(|&at| self.after(at + 1).starts_with(['d', 'g', 'n', 'r', 'p', 'D', 'N', 'R']))
            .filter_map(|at| self.definition_at(at))
    }

    fn definition_at(&self, start: u32) -> Option<Definition<'_>> {
        let definer = Span::of_token(&self.source, start);
        let word = &definer.text(&self.source)[1..];
        if !DEFINERS.split_ascii_whitespace().any(|known| known == word) || self.is_in_comment(start) {
            return None;
        }
        let at = self.next_thing(definer.end + u32::from(self.after(definer.end).starts_with('*')));
        let named = self.argument_after(at, '{', '}').unwrap_or_else(|| Span::of_token(&self.source, at));
        let mut at = named.end;
        while let Some(option) = self.argument_after(at, '[', ']') {
            at = option.end;
        }
        if word.contains("Document") {
            at = self.argument_after(at, '{', '}')?.end;
        }
        let parameters = self.after(at).bytes().take(100).position(|byte| byte == b'{')?;
        let body = self.argument_after(at + parameters as u32, '{', '}')?;
        Some(Definition { name: named.text(&self.source).trim_matches(['{', '}', ' ']), start, body })
    }

    pub(crate) fn definition_around(&self, at: u32) -> Option<Definition<'_>> {
        self.definitions().rfind(|definition| (definition.body.start..definition.body.end).contains(&at))
    }

    /// The definition of the command that opens this list, and the `\begin` or `\list` in it.
    pub(crate) fn maker_of(&self, list: usize) -> Option<(Definition<'_>, Span)> {
        let written = self.typeset.lists[list].begin.text(&self.source);
        let name = written.strip_prefix(r"\begin{").map_or(written, |rest| rest.trim_end_matches('}'));
        let definition = self.definitions().rfind(|definition| definition.name == name)?;
        let body = definition.body.text(&self.source);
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
            .find(|(at, _)| !self.is_in_comment(definition.body.start + *at as u32))?;
        let token = Span::of_token(&self.source, definition.body.start + at as u32);
        let name = self.argument_after(token.end, '{', '}').filter(|_| body[at..].starts_with(LISTS[0]));
        Some((definition, token.join(name.unwrap_or_default())))
    }
}
