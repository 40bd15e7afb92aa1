//! Why a slider changes nothing, and the edit that would make it count.

use listlens_record::settings::ListLength::{self, *};
use listlens_record::source::{NOWHERE, Span};
use listlens_record::trace::{Origin, Setter, Why};
use listlens_scene::Layout;

use super::model::{Advice, Fix};
use crate::{reasons, words};

pub(super) fn note(layout: &Layout, kind: &'static str, message: String, span: Span) -> Advice {
    Advice { kind, message, place: layout.place(span), ..Advice::default() }
}

pub(super) fn override_note(layout: &Layout, list: usize, origin: &Origin, is_idle: bool) -> Advice {
    let record = &layout.typeset.lists[list];
    let (who, span) = match origin.setter {
        _ if !origin.written.is_none() => {
            (format!("L{}", &words::line(layout, origin.written.start)[1..]), origin.written)
        }
        Setter::Package(name) => (format!("The {name} package"), record.begin),
        _ if record.environment.is_empty() => ("The list".into(), record.begin),
        _ => (format!("The {} environment", record.environment), record.begin),
    };
    let scope = if is_idle { String::new() } else { format!(" in {}", words::list_name(layout, list)) };
    let message = format!(r"{who} sets \{} itself, which wins over the slider{scope}.", layout.typeset.name_of(origin));
    self::note(layout, "overridden", message, span)
}

pub(super) fn void_note(layout: &Layout, why: Why, at: u32) -> Advice {
    let mut note =
        self::note(layout, "not-counted", reasons::why_not(layout, why, at), Span::of_token(&layout.source, at));
    let indentation = words::line_before(layout, at);
    let starts_line = indentation.trim().is_empty();
    let line_start = at.saturating_sub(indentation.len() as u32);
    let fix = |label: &str, at: u32, text: &str| {
        Some(Fix { label: label.into(), edits: vec![words::edit(layout, at, at, text)], warning: String::new() })
    };
    note.fix = match why {
        Why::NoBlankLineBefore if words::has_blank_line_before(layout, at) => None,
        // A class's own list, which the command here only leads to.
        Why::NoBlankLineBefore | Why::SharesLine if at == NOWHERE => None,
        Why::NoBlankLineBefore if starts_line => fix("Add the blank line", line_start, "\n"),
        Why::NoBlankLineBefore => fix("Add the blank line", at, "\n\n"),
        Why::SharesLine => fix("Start the list on a new line", at, r"\leavevmode"),
        _ => None,
    };
    note
}

pub(super) fn nothing_to_move(length: ListLength) -> &'static str {
    match length {
        Itemsep => "It goes between items, and no two items here follow each other on a page.",
        Parsep => r"It goes between a list's paragraphs. There is no second one here, or \parskip is set in its place.",
        Labelwidth => r"These labels are set flush right, so only \labelsep moves them.",
        Listparindent => "It indents an item's later paragraphs, and no item here has one.",
        _ => "There is no line above or below the list for it to move.",
    }
}
