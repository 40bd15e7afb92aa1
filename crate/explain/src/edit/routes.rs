//! The places where one list's length can be written, the best first.

use listlens_record::settings::ListLength::{self, *};
use listlens_record::source::Span;
use listlens_record::trace::{CauseId, Origin};
use listlens_record::typeset::ItemRecord;
use listlens_scene::{Layout, places};

use super::lengths::Chosen;
use crate::edit::{definitions, syntax};
use crate::model::Edit;
use crate::sliders;
use crate::words;

/// The kernel runs this hook once, just before the next list reads its lengths, whatever the class has made of lists.
pub const NEXT_LIST: &str = r"\AddToHookNext{cmd/@trivlist/before}";

/// An edit with a hole for the value.
pub struct Route {
    pub label: String,
    span: Span,
    around: [String; 2],
    /// It changes a value that this list alone has, so it cannot fail.
    pub is_sure: bool,
}

impl Route {
    fn at(label: &str, at: u32, before: &str, after: &str) -> Self {
        Self {
            label: label.into(),
            span: Span { start: at, end: at },
            around: [before.into(), after.into()],
            is_sure: false,
        }
    }

    pub fn edit(&self, layout: &Layout, value: &str) -> Edit {
        words::edit(layout, self.span.start, self.span.end, &format!("{}{value}{}", self.around[0], self.around[1]))
    }
}

fn setter(name: &str) -> String {
    format!(r"\setlength{{\{name}}}{{")
}

pub(crate) fn first_item(layout: &Layout, list: usize) -> Option<&ItemRecord> {
    let later = layout.typeset.items.get(layout.typeset.lists[list].parent_item as usize..)?;
    later.iter().find(|item| item.list as usize == list)
}

/// What decides this length in the list. A `\parskip` that is set after `\begin` takes the place of `\parsep`.
pub(crate) fn in_force(layout: &Layout, list: usize, length: ListLength) -> CauseId {
    let (causes, record) = (&layout.typeset.causes, &layout.typeset.lists[list]);
    let first_item =
        self::first_item(layout, list).filter(|_| length == Parsep && record.after_sliders != CauseId::NONE);
    let parskip = first_item.and_then(|item| {
        let later = (record.after_sliders.0..causes.count()).take(2000).map(CauseId);
        let origins = later.filter_map(|id| Some((id, causes.origin(id)?)));
        let early =
            origins.take_while(|(_, origin)| origin.list as usize == list + 1 && origin.at <= item.command.start);
        early.filter(|(_, origin)| layout.typeset.length_of(origin) == Some(Parskip)).last()
    });
    let is_later = |id: &CauseId| *id != record.lengths[Parskip as usize].cause;
    parskip.map(|(id, _)| id).filter(is_later).unwrap_or_else(|| sliders::value_in(layout, list, length))
}

pub(crate) fn standing(layout: &Layout, list: usize, length: ListLength) -> Option<&Origin> {
    layout.typeset.causes.origin(in_force(layout, list, length))
}

/// The argument of the hook that stands right before `at`.
fn hook_before(layout: &Layout, at: u32) -> Option<Span> {
    let near = words::before(layout, at).len().saturating_sub(1000);
    let start = words::before(layout, at)
        .rfind(NEXT_LIST)
        .filter(|&start| start >= near && !syntax::is_in_comment(layout, start as u32))?;
    syntax::argument_after(layout, (start + NEXT_LIST.len()) as u32, '{', '}')
        .filter(|code| syntax::next_thing(layout, code.end) == at)
}

pub(crate) fn is_written_in(layout: &Layout, list: usize, written: Span) -> bool {
    let record = &layout.typeset.lists[list];
    let start = hook_before(layout, record.begin.start).unwrap_or(record.begin).start;
    let end = match record.end.is_none() {
        // A preview may stop inside the list, and has read nothing beyond it.
        true if layout.is_partial && !record.begin.is_none() => places::end_of_file(layout, record.begin.start),
        true => return false,
        false => record.end.start,
    };
    !written.is_none() && (start..end).contains(&written.start)
}

/// Where the list's value is written, and for which register.
fn assignment(layout: &Layout, list: usize, length: ListLength) -> (Span, &str) {
    let standing = self::standing(layout, list, length);
    let (written, name) = standing.map_or((Span::NONE, length.name()), |it| (it.written, layout.typeset.name_of(it)));
    (written, if name == "parskip" { name } else { length.name() })
}

fn is_in_class_or_package(layout: &Layout, span: Span) -> bool {
    let file = layout.place(span).and_then(|place| place.file);
    file.is_some_and(|name| [".cls", ".clo", ".sty"].iter().any(|ending| name.ends_with(ending)))
}

/// Changes the value that the list has, where an edit of ours has just written it.
pub(super) fn route_taken(layout: &Layout, list: usize, length: ListLength) -> Option<Route> {
    let (written, name) = assignment(layout, list, length);
    rewriting(layout, written, name)
}

pub(crate) fn routes(layout: &Layout, chosen: Chosen, length: ListLength) -> Vec<Route> {
    let (list, record) = (chosen.list, &layout.typeset.lists[chosen.list]);
    let (standing, (written, name)) = (self::standing(layout, list, length), assignment(layout, list, length));
    let is_own = is_written_in(layout, list, written);
    let shares_it = |other: usize| {
        layout.typeset.lists[other].begin != record.begin
            && !layout.typeset.lists_outwards(other).any(|outer| outer == list)
            && self::standing(layout, other, length).is_some_and(|origin| origin.written == written)
    };
    let is_private = || {
        let is_opening = standing.is_some_and(|origin| origin.list as usize == list + 1);
        is_opening && !layout.is_partial && !(0..layout.typeset.lists.len()).any(shares_it)
    };
    let mut routes = Vec::new();
    if !written.is_none() && (is_own != chosen.is_in_macro || !is_own && is_private()) {
        routes.extend(rewriting(layout, written, name).map(|route| Route { is_sure: is_own, ..route }));
    }
    // A class is seldom the user's own, and each change to it would have the whole document set again.
    let last_resort = routes.pop_if(|_| !is_own && !chosen.is_in_macro && is_in_class_or_package(layout, written));
    let begin = match definitions::maker_of(layout, list).filter(|_| chosen.is_in_macro) {
        Some((_, begin)) => begin,
        None if chosen.is_in_macro => {
            let body = definitions::definition_around(layout, written.start).or_else(|| {
                definitions::definition_around(layout, self::standing(layout, list, Itemsep)?.written.start)
            });
            routes.extend(
                body.map(|it| Route::at(&format!("Set it in {}", it.name), it.body.end - 1, &setter(name), "}")),
            );
            return routes;
        }
        None => record.begin,
    };
    if begin.is_none() {
        routes.extend(last_resort);
        return routes;
    }
    routes.extend(key_route(layout, begin, &format!("{}=", length.name())));
    if matches!(begin.text(&layout.source), r"\begin{list}" | r"\list") {
        let settings = syntax::argument_after(layout, begin.end, '{', '}')
            .and_then(|it| syntax::argument_after(layout, it.end, '{', '}'));
        let label = "Set it in the list's second argument";
        routes.extend(settings.map(|it| Route::at(label, it.end - 1, &setter(length.name()), "}")));
    }
    if matches!(length, Itemsep | Labelsep | Labelwidth | Itemindent) || name == "parskip" {
        let first_item = self::first_item(layout, list).map(|item| item.command.start).filter(|&at| at >= begin.end);
        let label = r"Set it after \begin";
        routes.extend(match first_item.filter(|&at| at <= places::end_of_file(layout, begin.start)) {
            _ if chosen.is_in_macro => {
                Some(Route::at(label, syntax::past_arguments(layout, begin.end), &setter(name), "}"))
            }
            Some(at) => {
                Some(Route::at(label, at, &setter(name), &format!("}}{}", syntax::line_end_before(layout, at))))
            }
            None => None,
        });
    }
    routes.push(hook_route(layout, begin, &setter(length.name()), "}"));
    routes.extend(last_resort);
    routes
}

/// Adds to the list's keys, where the document has a package that reads them.
pub(super) fn key_route(layout: &Layout, begin: Span, key: &str) -> Option<Route> {
    let written = begin.text(&layout.source);
    let name = written.strip_prefix(r"\begin{")?.trim_end_matches('}');
    let is_own_kind = || layout.source.contains(&format!(r"\newlist{{{name}}}"));
    if !layout.typeset.has_package("enumitem")
        || !matches!(name, "itemize" | "enumerate" | "description") && !is_own_kind()
    {
        return None;
    }
    let label = format!("Add the key {}", key.trim_end_matches('='));
    let Some(options) = syntax::argument_after(layout, begin.end, '[', ']') else {
        return Some(Route::at(&label, begin.end, &format!("[{key}"), "]"));
    };
    let last = words::before(layout, options.end - 1).trim_end();
    let at = if syntax::is_in_comment(layout, last.len() as u32) { options.end - 1 } else { last.len() as u32 };
    Some(Route::at(&label, at, &format!("{}{key}", if last.ends_with(['[', ',']) { "" } else { ", " }), ""))
}

pub(super) fn hook_route(layout: &Layout, begin: Span, before: &str, after: &str) -> Route {
    let label = r"Set it just before \begin";
    match hook_before(layout, begin.start) {
        Some(code) => Route::at(label, code.end - 1, before, after),
        None => Route::at(
            label,
            begin.start,
            &format!("{NEXT_LIST}{{{before}"),
            &format!("{after}}}{}", syntax::line_end_before(layout, begin.start)),
        ),
    }
}

/// Changes the value in the assignment or the key at `span`, if that names the length outright.
fn rewriting(layout: &Layout, span: Span, name: &str) -> Option<Route> {
    let written = span.text(&layout.source).trim_end();
    let (lead, rest) = written.split_once(name)?;
    let end = span.start + written.len() as u32;
    let value = rest.trim_start_matches(['}', ' ']);
    let value = value.strip_prefix('=').unwrap_or(value).trim_start();
    let start = end - value.len() as u32;
    let (span, around) = match &*lead.replace([' ', '{'], "") {
        _ if rest.starts_with(|next: char| next.is_ascii_alphabetic()) => return None,
        "" if rest.contains('=') => (Span { start, end }, ["".into(), "".into()]),
        r"\setlength\" if value.starts_with('{') && value.ends_with('}') => {
            (Span { start: start + 1, end: end - 1 }, ["".into(), "".into()])
        }
        r"\" if rest.contains('=') && !words::after(layout, end).starts_with(char::is_alphabetic) => {
            (Span { start, end }, ["".into(), "".into()])
        }
        r"\" | r"\setlength\" | r"\addtolength\" | r"\advance\" => {
            (Span { start: span.start, end }, [setter(name), "}".into()])
        }
        _ => return None,
    };
    Some(Route { label: format!("Change it on {}", words::line(layout, span.start)), span, around, is_sure: false })
}
