//! Resizing by an edit to one list's source.

use listlens_record::settings::ListLength::{self, *};
use listlens_record::source::Span;
use listlens_record::trace::OriginKind;
use listlens_scene::survey::{Interval, Survey};
use listlens_scene::tally::Tally;
use listlens_scene::{Layout, bands, glue_text, items, number, points};
use listlens_tex::units::{Glue, Scaled};

use super::goal::{Found, Goal};
use super::{NO_LINE_ABOVE, PREFERENCE, company};
use crate::edit::{Chosen, fix, lengths, rounded, routes, syntax, trial};
use crate::model::{Fix, Solution};
use crate::outline;
use crate::words;

/// Each may cost several layouts.
const MOST_LENGTHS: usize = 4;
const MOST_PLACES: usize = 3;

/// The edit that makes one of the gaps in the page's scene measure `wanted`, and changes no other list.
pub fn fix_gap(
    layout: &Layout,
    page: usize,
    gap: usize,
    wanted: Scaled,
    prefer: Option<ListLength>,
    is_in_macro: bool,
) -> Option<Solution> {
    let survey = layout.survey(page);
    let interval = survey.gaps().nth(gap)?;
    let tally = Tally::new(&layout.typeset, &survey, interval);
    let (now, goal) = (tally.to - tally.from, Goal::of(layout, page, gap, wanted)?);
    let unchanged = |message: String| Some(Solution { reached: now, message, ..Solution::default() });
    let extra = points(wanted - now + tally.space());
    if interval.above.is_none() {
        return unchanged(NO_LINE_ABOVE.into());
    }
    if rounded(wanted - now).is_zero() {
        let message = format!("It has {extra} of extra space already.");
        return Some(Solution { reached: now, message, fix: Some(fix("Leave it", Vec::new())), ..Solution::default() });
    }
    let mut lengths =
        lengths_for(layout, &tally, prefer, outline::list_at_gap(layout, page, gap)).into_iter().take(MOST_LENGTHS);
    let by_length =
        lengths.find_map(|(list, length)| length_for(layout, &goal, Chosen { list, page, is_in_macro }, length));
    let by_space = || {
        let (fix, found) = space_for(layout, &goal, &survey, interval, &tally)?;
        Some((r"No list length does it, so as a last resort a \vspace".into(), fix, found))
    };
    let Some((what, fix, found)) = by_length.or_else(by_space) else {
        return unchanged(format!("No edit gives {extra} of extra space here with both lines on this page."));
    };
    let message = format!("{what} gives {extra} of extra space. {}", company(found.also_moved.len()));
    let fix = Fix { warning: trial::overprint_warning(layout, &found.layout, page), ..fix };
    Some(Solution {
        reached: found.reached,
        message,
        also_moved: found.also_moved,
        fix: Some(fix),
        ..Solution::default()
    })
}

/// The edit that gives the length behind one of the arrows in the page's scene the value `wanted`.
pub fn fix_arrow(layout: &Layout, page: usize, arrow: usize, wanted: Scaled, is_in_macro: bool) -> Option<Solution> {
    let survey = layout.survey(page);
    let items = items::placed_items(layout, &survey);
    let arrow = items::arrows(layout, &survey, &items).into_iter().nth(arrow)?;
    let (list, length) = (layout.typeset.items[items[arrow.item as usize].item].list as usize, arrow.length?);
    Some(match lengths::set_length(layout, Chosen { list, page, is_in_macro }, length, &points(wanted)) {
        Ok(fix) => {
            let message = format!(r"\{} = {} in {}.", length.name(), points(wanted), words::list_name(layout, list));
            Solution { reached: wanted, message, fix: Some(fix), ..Solution::default() }
        }
        Err(message) => Solution { reached: arrow.value, message, ..Solution::default() },
    })
}

/// The lengths that could move this gap, each with its list, the likeliest first.
fn lengths_for(
    layout: &Layout,
    tally: &Tally,
    prefer: Option<ListLength>,
    owner: Option<usize>,
) -> Vec<(usize, ListLength)> {
    let mut ranked = Vec::new();
    for share in tally.shares.iter().filter(|share| share.times > 0 && (share.counts() || share.has_lost())) {
        let list = tally.list_of(&layout.typeset, share);
        let Some((length, list)) = layout.typeset.length_of(share.origin).zip(list) else { continue };
        let length = if length == Parskip { Parsep } else { length };
        let Some(usual) = PREFERENCE.iter().position(|&it| it == length) else { continue };
        // The paragraph space of an outer list is in all its gaps, so a length that has lost comes before it.
        ranked.push((
            (Some(length) != prefer, length == Parsep, share.has_lost(), Some(list) != owner, usual),
            list,
            length,
        ));
    }
    // An empty space may have left no trace.
    if tally.opened.is_empty() && tally.closed.is_empty() {
        ranked.extend(tally.around.first().map(|&list| ((true, false, true, false, 0), list, Itemsep)));
    }
    ranked.sort();
    let mut lengths = Vec::new();
    for (_, list, length) in ranked {
        if !lengths.contains(&(list, length)) {
            lengths.push((list, length));
        }
    }
    lengths
}

/// Says what was set, and how.
fn length_for(layout: &Layout, goal: &Goal, chosen: Chosen, length: ListLength) -> Option<(String, Fix, Found)> {
    let glue = routes::standing(layout, chosen.list, length).map_or(Glue::ZERO, |origin| origin.value);
    let routes = routes::routes(layout, chosen, length);
    // The plus and minus parts stay, unless the page would stretch them to undo the change.
    let rigid = Some(Glue::rigid(glue.width)).filter(|rigid| *rigid != glue);
    let route = std::cell::Cell::new(None);
    [glue].into_iter().chain(rigid).find_map(|glue| {
        let value = |change| glue_text(Glue { width: glue.width + change, ..glue }, number);
        let found = goal.search(&|change| {
            let mut untried = (0..routes.len()).filter(|&index| route.get().is_none_or(|known| known == index));
            untried.find_map(|index| {
                lengths::taking(layout, &routes[index], chosen, length, &value(change))
                    .inspect(|_| route.set(Some(index)))
            })
        })?;
        let route = &routes[route.get()?];
        let what = format!(
            r"\{} = {} in {}",
            length.name(),
            points(glue.width + found.change),
            words::list_name(layout, chosen.list)
        );
        Some((what, fix(&route.label, vec![route.edit(layout, &value(found.change))]), found))
    })
}

/// A `\vspace` that changes this gap and no other: one that is there already, or else a new one.
pub(super) fn space_for(
    layout: &Layout,
    goal: &Goal,
    survey: &Survey,
    interval: &Interval,
    tally: &Tally,
) -> Option<(Fix, Found)> {
    let between = bands::span_of_gap(layout, survey, interval);
    let standing = tally.shares.iter().filter(|share| share.counts()).find_map(|share| {
        let written = share.origin.written;
        let is_here = (between.start..between.end).contains(&written.start)
            && written.text(&layout.source).starts_with(r"\vspace{");
        is_here.then(|| {
            (
                Span {
                    start: written.start,
                    end: written.start + written.text(&layout.source).trim_end().len() as u32,
                },
                share.amount(),
            )
        })
    });
    let fresh = places_between(layout, survey, interval, tally)
        .into_iter()
        .map(|at| (Span { start: at, end: at }, Scaled::ZERO));
    standing.into_iter().chain(fresh.take(MOST_PLACES)).find_map(|(span, amount)| {
        let command = |change| format!(r"\vspace{{{}}}", points(amount + change));
        let line_end = if span.start == span.end { syntax::line_end_before(layout, span.start) } else { String::new() };
        let edit = |change| words::edit(layout, span.start, span.end, &format!("{}{line_end}", command(change)));
        let found = goal
            .search(&|change| trial::tried(layout, &[edit(change)], goal.page))
            .filter(|it| it.also_moved.is_empty())?;
        let label = format!("As a last resort, change only this gap with {}", command(found.change));
        Some((
            Fix {
                warning: trial::overprint_warning(layout, &found.layout, goal.page),
                ..fix(&label, vec![edit(found.change)])
            },
            found,
        ))
    })
}

fn places_between(layout: &Layout, survey: &Survey, interval: &Interval, tally: &Tally) -> Vec<u32> {
    let (between, lists) = (bands::span_of_gap(layout, survey, interval), &layout.typeset.lists);
    let below = survey.rows[interval.below].paragraph;
    let item = layout.typeset.items_around(below).map(|item| layout.typeset.items[item].command.start);
    let is_inside = interval.above.map(|above| survey.rows[above].paragraph) == Some(below);
    let command = tally.shares.iter().find(|share| is_inside && share.origin.kind == OriginKind::Command);
    let places = [
        command.map(|share| share.origin.at),
        tally.opened.last().map(|&list| lists[list].begin.start),
        item.filter(|&start| start >= between.start).last(),
        tally.closed.last().map(|&list| lists[list].end.end),
        Some(between.end),
        Some(between.start),
    ];
    let mut places: Vec<u32> =
        places.into_iter().flatten().filter(|&at| layout.source.is_char_boundary(at as usize)).collect();
    places.dedup();
    places
}
