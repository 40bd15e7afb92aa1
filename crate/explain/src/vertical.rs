//! The ledger of a gap between two lines.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_record::trace::{CauseId, Origin, Setter, Why};
use listlens_scene::survey::{Interval, Row, Survey};
use listlens_scene::tally::{Share, Tally};
use listlens_scene::{Layout, bands, points};
use listlens_tex::node::{GlueRole, Node};
use listlens_tex::units::Scaled;

use super::model::{Ledger, Term, TermStatus};
use super::reasons::AT_LIMIT;
use super::words::add_term;
use crate::{reasons, words};

/// A box that was split off another, as multicol's columns are, starts as a page does.
fn is_top_of_page(below: &Row, tally: &Tally) -> bool {
    below.is_on_page && tally.leading.iter().any(|(role, ..)| *role == GlueRole::Topskip)
}

/// Whatever their levels.
fn says_the_same(one: &Term, other: &Term) -> bool {
    let has_same_words = one.name == other.name && one.reason == other.reason && one.set_by == other.set_by;
    has_same_words && one.status == other.status && one.value == other.value
}

/// One ledger for each gap in the page's scene.
pub fn gap_ledgers(layout: &Layout, page: usize) -> Vec<Ledger> {
    let survey = layout.survey(page);
    survey.gaps().map(|interval| vertical_ledger(layout, &survey, interval)).collect()
}

pub fn gap_ledger(layout: &Layout, page: usize, gap: usize) -> Option<Ledger> {
    let survey = layout.survey(page);
    survey.gaps().nth(gap).map(|interval| vertical_ledger(layout, &survey, interval))
}

fn vertical_ledger(layout: &Layout, survey: &Survey, interval: &Interval) -> Ledger {
    let tally = Tally::new(&layout.typeset, survey, interval);
    let skips: Vec<Term> = tally.shares.iter().filter_map(|share| skip_term(layout, &tally, share)).collect();
    let (counted, others): (Vec<Term>, Vec<Term>) =
        skips.into_iter().partition(|term| term.status == TermStatus::Counted);
    let mut terms = line_terms(layout, &tally, interval, survey.rows[interval.below].paragraph);
    terms.extend(counted);
    add_term(&mut terms, "space", tally.unnamed, "Other space that LaTeX puts here.");
    let (name, reason) = match tally.stretch.0 > 0 {
        true if tally.is_above_notes => ("stretch", "Fills the page, so that the footnotes stand at its foot."),
        true => ("stretch", "The plus parts of the lengths here grew, to fill the page or box."),
        false => ("shrink", "The minus parts of the lengths here gave way, so that the text fits."),
    };
    add_term(&mut terms, name, tally.stretch, reason);
    for term in others {
        let is_repeat = |known: &Term| says_the_same(known, &term);
        if !term.value.is_zero() || !terms.iter().rev().take(20).any(is_repeat) {
            terms.push(term);
        }
    }
    let title = gap_title(layout, survey, interval, &tally);
    let summary = gap_summary(layout, interval, &tally, &survey.rows[interval.below]);
    let extra_text = if interval.above.is_some() { points(tally.space()) } else { String::new() };
    Ledger { extra_text, ..words::ledger(layout, title, summary, bands::span_of_gap(layout, survey, interval), terms) }
}

/// What the two lines need, with no space between them.
fn line_terms(layout: &Layout, tally: &Tally, interval: &Interval, paragraph: u32) -> Vec<Term> {
    let mut terms = Vec::new();
    for &(role, cause, amount) in &tally.leading {
        let (name, reason) = match role {
            GlueRole::Lineskip => ("lineskip", r"The lines are too tall for \baselineskip, so this keeps them apart."),
            GlueRole::Topskip => ("topskip", "From the top of the text to its first baseline."),
            _ if late_size(layout, cause, paragraph).is_some() => (
                "baselineskip",
                "The size of type changed before this paragraph had ended, and all its lines take the new spacing.",
            ),
            _ => ("baselineskip", "The usual distance from one line to the next."),
        };
        let term = words::term(layout, cause, name, amount, reason);
        terms.push(Term { name: name.into(), label: format!(r"\{name}"), length: None, ..term });
    }
    let has_boxes = interval.pieces.iter().any(|piece| matches!(piece.node, Node::Box(_) | Node::Rule(_)));
    let reason = if tally.is_above_notes {
        "The size of the lines, and of the footnote rule."
    } else if has_boxes {
        "The size of the lines, and of a box or rule between them."
    } else {
        "The size of the lines themselves."
    };
    add_term(&mut terms, "height", tally.heights, reason);
    terms
}

/// The `\baselineskip` of a paragraph, if it was set to another value after the paragraph's last word.
pub(super) fn late_size(layout: &Layout, cause: CauseId, paragraph: u32) -> Option<&Origin> {
    let (origin, text) =
        (layout.typeset.causes.origin(cause)?, layout.typeset.paragraphs.get(paragraph as usize)?.span);
    let rest = Span { start: origin.at, end: text.end }.text(&layout.source).trim_end();
    let is_last = origin.at == text.end || !rest.is_empty() && Span::of_token(rest, 0).text(rest) == rest;
    let earlier = layout.typeset.causes.origin(origin.replaced)?;
    (is_last && origin.at > text.start && earlier.value.width != origin.value.width).then_some(origin)
}

/// `None` for a share that would only be noise.
fn skip_term(layout: &Layout, tally: &Tally, share: &Share) -> Option<Term> {
    let length = layout.typeset.length_of(share.origin);
    let list = tally.list_of(&layout.typeset, share);
    let is_zero = share.origin.value.width.is_zero();
    let is_chosen = !share.origin.written.is_none() || share.origin.setter == Setter::Slider;
    let twin = |is_it: &dyn Fn(&Share) -> bool| tally.shares.iter().any(|other| other.id == share.id && is_it(other));
    let is_inner = list.is_some_and(|list| tally.opened.contains(&list) && tally.opened.last() != Some(&list));
    // Where several lists end, the space of an inner one that lost needs only its `\topsep` to stand for it.
    let has_say = |list| tally.shares.iter().any(|other| other.list == Some(list) && other.counts());
    let is_buried = match list {
        Some(list) if tally.closed.contains(&list) && tally.closed.last() != Some(&list) && !has_say(list) => {
            !share.has_lost() || length != Some(ListLength::Topsep)
        }
        _ => share.has_lost() && length == Some(ListLength::Parsep) && tally.opened.is_empty(),
    };
    let (status, reason) = match share.void {
        _ if length.is_none() && share.origin.value.is_zero() => return None,
        // A correction that LaTeX dropped. What it would have offset has a term of its own.
        Some(_) if share.times < 0 => return None,
        Some(_) if is_buried && !(share.has_lost() && twin(&|it| it.void.is_some() && !it.has_lost())) => {
            return None;
        }
        Some((why @ Why::LostTo(_), at)) => (TermStatus::Lost, reasons::why_not(layout, why, at)),
        Some(_) if is_zero && !is_chosen => return None,
        Some((Why::FirstItem, _)) if is_inner || twin(&|other| other.counts()) => return None,
        Some((why, at)) => (TermStatus::Skipped, reasons::why_not(layout, why, at)),
        None if reasons::is_at_limit(layout, tally, share) => {
            (if is_zero { TermStatus::Lost } else { TermStatus::Counted }, AT_LIMIT.into())
        }
        None => (TermStatus::Counted, reasons::why_counted(layout, tally, share, list)),
    };
    let value = if status == TermStatus::Counted { share.amount() } else { share.origin.value.width };
    let term = words::term(layout, share.id, "", value, &reason);
    Some(Term { status, amount: share.amount(), level: layout.typeset.level_of(list), ..term })
}

fn gap_title(layout: &Layout, survey: &Survey, interval: &Interval, tally: &Tally) -> String {
    let below = survey.rows[interval.below].paragraph;
    let above = match interval.above {
        _ if tally.is_above_notes => return "Above the footnotes".into(),
        None if is_top_of_page(&survey.rows[interval.below], tally) => return "At the top of the page".into(),
        None => return "At the top of a box".into(),
        Some(above) => survey.rows[above].paragraph,
    };
    let item = |paragraph| {
        let is_around = |item: &usize| tally.around.contains(&(layout.typeset.items[*item].list as usize));
        layout.typeset.items_around(paragraph).find(is_around)
    };
    let new_item = item(below).filter(|&next| item(above) != Some(next));
    match (tally.closed.last(), tally.opened.last().filter(|_| new_item.is_none()), new_item) {
        (Some(&closed), Some(&opened), _) if words::list_name(layout, closed) == words::list_name(layout, opened) => {
            format!("Within {}", words::list_name(layout, opened))
        }
        (Some(&closed), Some(&opened), _) => {
            format!("Between {} and {}", words::list_name(layout, closed), words::list_name(layout, opened))
        }
        (None, Some(&opened), _) => format!("Above {}", words::list_name(layout, opened)),
        (Some(&closed), None, _) => format!("Below {}", words::list_name(layout, closed)),
        (.., Some(next)) => {
            format!("Above the item on {}", words::line(layout, layout.typeset.items[next].command.start))
        }
        _ => {
            let start = layout.typeset.paragraphs.get(below as usize).map(|it| it.span).unwrap_or_default().start;
            format!("{} the text on {}", if above == below { "Inside" } else { "Above" }, words::line(layout, start))
        }
    }
}

fn gap_summary(layout: &Layout, interval: &Interval, tally: &Tally, below: &Row) -> String {
    let (distance, space) = (points(tally.to - tally.from), tally.space());
    if interval.above.is_none() {
        let is_page = is_top_of_page(below, tally);
        let dropped = if is_page { " Space that would fall at the top of a page is dropped." } else { "" };
        return format!("{distance} from the top to the baseline.{dropped}");
    }
    let extra = match space.0.signum() {
        0 => ", with no extra space.".into(),
        1 => format!(", of which {} is extra space.", points(space)),
        _ => format!(", with {} taken away.", points(-space)),
    };
    let is_after_run_in = tally.closed.is_empty() && tally.skipped_for(Why::AfterRunIn).is_some();
    let run_in =
        if is_after_run_in { " A run-in heading does not run into a list, which starts a new line." } else { "" };
    format!("{distance} from baseline to baseline{extra}{run_in}{}", indentation_after_list(layout, tally, below))
}

fn indentation_after_list(layout: &Layout, tally: &Tally, below: &Row) -> String {
    let (Some(&closed), true) = (tally.closed.last(), tally.opened.is_empty() && tally.around.is_empty()) else {
        return String::new();
    };
    let end = layout.typeset.lists[closed].end;
    let after = words::after(layout, end.end);
    let next = after.trim_start();
    let has_blank_line = after[..after.len() - next.len()].matches('\n').nth(1).is_some();
    match below.indent.map(|(_, _, width)| width).filter(|width| *width != Scaled::ZERO) {
        Some(width) if has_blank_line => {
            format!(
                " The text below is indented {} because of the blank line after {}.",
                points(width),
                words::line(layout, end.start)
            )
        }
        None if !has_blank_line && next.starts_with(|it: char| it.is_ascii_alphanumeric() || !it.is_ascii()) => {
            format!(" The text below is not indented: no blank line follows {}.", words::line(layout, end.start))
        }
        _ => String::new(),
    }
}
