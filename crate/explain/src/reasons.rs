//! Why a length counts in a gap, or why it does not.

use listlens_record::settings::ListLength;
use listlens_record::trace::{CauseId, OriginKind, Setter, Why};
use listlens_scene::tally::{Share, Tally, shares_of};
use listlens_scene::{Layout, points};

use crate::words;

/// `list` is the one that used the length.
pub(super) fn why_counted(layout: &Layout, tally: &Tally, share: &Share, list: Option<usize>) -> String {
    let is_below = list.is_some_and(|list| tally.closed.contains(&list)) || tally.opened.is_empty();
    let is_outer = list.is_some_and(|list| tally.around.contains(&list));
    let opens = !tally.opened.is_empty();
    let name = layout.typeset.name_of(share.origin);
    let is_inside = share.origin.list != 0;
    let is_under_heading = tally.skipped_for(Why::AfterHeading).is_some();
    let reason = match layout.typeset.length_of(share.origin) {
        _ if share.times < 0 => "Taken off here.",
        Some(ListLength::Topsep) if is_below => r"Goes below a list as well as above it: there is no \bottomsep.",
        Some(ListLength::Topsep) => "Goes above the list, and again below it.",
        Some(ListLength::Partopsep) => return why_partopsep(layout, tally, list, is_below),
        Some(ListLength::Itemsep) => r"Goes between items, on top of \parsep.",
        Some(ListLength::Parsep) if list.is_some_and(|list| tally.closed.contains(&list)) => {
            "Lists end together here, and the inner one's space keeps the paragraph space of the list around it."
        }
        Some(ListLength::Parsep) if opens && is_outer => {
            "The outer list's paragraph space, since the inner list starts a paragraph."
        }
        Some(ListLength::Parsep) if opens && is_under_heading => {
            r"Under a heading, the smaller of \parskip and \parsep goes above a list."
        }
        Some(ListLength::Parsep) if opens && tally.skipped_for(Why::TopOfMinipage).is_some() => {
            if tally.has_color {
                "A change of colour comes first in the box, so TeX puts this above the first item's paragraph."
            } else {
                "Something unseen comes first in the box, so TeX puts this above the first item's paragraph."
            }
        }
        Some(ListLength::Parsep) if opens && tally.shares.iter().any(|it| it.origin.value.width.0 < 0) => {
            "LaTeX fails to take it back here, since a length is negative."
        }
        Some(ListLength::Parsep) if opens => "Goes above the first item's paragraph, and is not taken back here.",
        Some(ListLength::Parsep) => "Goes above every paragraph in a list, and each item starts one.",
        Some(ListLength::Parskip) if opens => "Goes above a list, as above a paragraph.",
        Some(ListLength::Parskip) if is_inside => r"Set inside the list, where it takes the place of \parsep.",
        Some(ListLength::Parskip) if !tally.closed.is_empty() => {
            "Text after a list always starts a paragraph, blank line or not."
        }
        Some(ListLength::Parskip) => "Goes above every paragraph.",
        _ if name.ends_with("section") || name.ends_with("paragraph") || matches!(name, "chapter" | "part") => {
            "The heading's own space."
        }
        _ if name.starts_with("thm@") => "The space that the theorem's style asks for.",
        _ if name == "setspace" => "The setspace package adds it where the spacing changes, on top of any list space.",
        _ if name.ends_with("footins") => "Goes between the text and its footnotes.",
        _ if name.contains("display") => "Goes around a displayed formula.",
        _ => match (share.origin.kind, share.origin.setter) {
            (OriginKind::Command, Setter::Package(package)) => {
                return format!("The {package} package puts it here.");
            }
            (OriginKind::Command, Setter::Document) => "Asked for in the source.",
            (OriginKind::Command, _) => "Part of a command that stands here.",
            _ => "Added here.",
        },
    };
    reason.into()
}

/// Whether this is the paragraph space above a list under a heading, and as large as the list's own.
pub(super) fn is_at_limit(layout: &Layout, tally: &Tally, share: &Share) -> bool {
    let is_paragraph_space =
        matches!(layout.typeset.length_of(share.origin), Some(ListLength::Parskip | ListLength::Parsep));
    let is_limit = |own: &Share| {
        own.id != share.id && own.origin.from != share.id && own.origin.value.width == share.origin.value.width
    };
    is_paragraph_space
        && tally.skipped_for(Why::AfterHeading).is_some()
        && tally.space() > share.amount() + tally.stretch
        && tally.skipped_for(Why::FirstItem).is_some_and(is_limit)
}

fn why_partopsep(layout: &Layout, tally: &Tally, list: Option<usize>, is_below: bool) -> String {
    let Some(list) = list.or(tally.opened.last().or(tally.closed.last()).copied()) else {
        return "The list began between paragraphs.".into();
    };
    let record = &layout.typeset.lists[list];
    if is_below && layout.typeset.has_package("listparskip") {
        return "With listparskip, it counts below a list that a blank line follows.".into();
    }
    let lead = if is_below { "Counts below the list too, because " } else { "Counts because " };
    if words::has_blank_line_before(layout, record.begin.start) {
        format!("{lead}of the blank line before {}.", words::line(layout, record.begin.start))
    } else {
        format!("{lead}the paragraph had already ended before {}.", words::line(layout, record.begin.start))
    }
}

pub(super) fn why_not(layout: &Layout, why: Why, at: u32) -> String {
    match why {
        Why::NoBlankLineBefore if words::has_blank_line_before(layout, at) => {
            format!(
                "Skipped, despite the blank line: the command on {} begins a paragraph first.",
                words::line(layout, at)
            )
        }
        Why::NoBlankLineBefore => format!("Skipped: there is no blank line before {}.", words::line(layout, at)),
        Why::AfterRunIn => "Skipped, blank line or not: the run-in heading has begun a paragraph.".into(),
        Why::NoBlankLineAfter => {
            format!("Skipped by listparskip: there is no blank line after {}.", words::line(layout, at))
        }
        Why::LostTo(winner) => why_lost(layout, winner),
        Why::AfterHeading => "Skipped under a heading, whose own space stands instead.".into(),
        Why::TopOfMinipage => "Skipped at the top of a minipage, or of a box that acts as one.".into(),
        Why::SharesLine => {
            format!("Skipped: the list on {} starts right after a label, on the same line.", words::line(layout, at))
        }
        Why::FirstItem => "Skipped above a list's first item.".into(),
        Why::OverriddenBy(name) => format!("Skipped: {name} overrides it here."),
    }
}

fn why_lost(layout: &Layout, winner: CauseId) -> String {
    let shares = shares_of(&layout.typeset.causes, winner);
    if shares.iter().all(|share| share.times < 0) && !shares.is_empty() {
        return r"Lost: above a list, LaTeX drops a space that is less than minus \parsep.".into();
    }
    let names = words::names_under(layout, winner, [" + "; 2]);
    let amount = points(shares.iter().map(Share::amount).sum());
    let winner = if names.is_empty() { "the other space here".into() } else { format!("{names} ({amount})") };
    format!("Lost to {winner}: LaTeX keeps the larger, and does not add them.")
}

pub const AT_LIMIT: &str = r"Under a heading it counts only up to the list's \parsep, which it has reached.";
