//! Draws a gap as a pile of bands, one for each length that counts.

use listlens_record::source::Span;
use listlens_tex::node::Node;
use listlens_tex::units::{Order, Scaled};

use super::model::{Band, Gap, Rect};
use super::survey::{Interval, Piece, Survey};
use super::tally::{Share, Tally};
use super::{Layout, points};
use crate::places;

pub(super) fn gap(layout: &Layout, survey: &Survey, interval: &Interval) -> Gap {
    let tally = Tally::new(&layout.typeset, survey, interval);
    let below = &survey.rows[interval.below];
    let sides = [below.frame.x, below.frame.right()];
    let top = top_of_space(survey, interval, &tally);
    let mut y = top;
    let mut bands = self::bands(layout, &tally);
    for band in &mut bands {
        band.rect = Rect::between(sides, [y, y + band.amount]);
        y += band.amount;
    }
    Gap {
        rect: Rect::between(sides, [top, y]),
        from: tally.from,
        to: tally.to,
        has_line_above: interval.above.is_some(),
        paragraph: below.paragraph,
        place: layout.place(span_of_gap(layout, survey, interval)),
        bands,
    }
}

pub fn span_of_gap(layout: &Layout, survey: &Survey, interval: &Interval) -> Span {
    let span = |row: usize| layout.typeset.paragraphs.get(survey.rows[row].paragraph as usize).map(|it| it.span);
    let below = span(interval.below).unwrap_or_default();
    match interval.above.and_then(span) {
        Some(above) if (above.end..=places::end_of_file(layout, above.end)).contains(&below.start) => {
            Span { start: above.end, end: below.start }
        }
        _ => Span { start: below.start, end: below.start },
    }
}

fn bands(layout: &Layout, tally: &Tally) -> Vec<Band> {
    let counted: Vec<&Share> = tally.shares.iter().filter(|share| share.void.is_none()).collect();
    let (stretches, spare) = share_out(tally.stretch, &counted);
    let mut bands = Vec::new();
    for (share, stretch) in counted.into_iter().zip(stretches).filter(|(share, it)| !(share.amount() + *it).is_zero()) {
        let level = layout.typeset.level_of(tally.list_of(&layout.typeset, share));
        let named = band(layout.typeset.name_of(share.origin), share.amount(), stretch);
        bands.push(Band { length: layout.typeset.length_of(share.origin), level, ..named });
    }
    let nameless = [("space", tally.unnamed), ("fill", spare)].into_iter().filter(|(_, amount)| !amount.is_zero());
    bands.extend(nameless.map(|(name, amount)| band(name, amount, Scaled::ZERO)));
    bands
}

fn band(name: &str, natural: Scaled, stretch: Scaled) -> Band {
    let mut caption = [if name == "\\" { r"\\" } else { name }, " ", &points(natural)].concat();
    if stretch.abs() >= Scaled::centi_pt(1) {
        caption.extend([if stretch.0 > 0 { " + " } else { " − " }, &points(stretch.abs())]);
    }
    Band { name: name.to_owned(), amount: natural + stretch, stretch, caption, ..Band::default() }
}

/// The lines keep a strut's depth and height, so that bands do not touch their letters.
fn top_of_space(survey: &Survey, interval: &Interval, tally: &Tally) -> Scaled {
    // Below a slide's title or a picture, the space belongs with the line that it leads to.
    let is_tall = |piece: &Piece| matches!(piece.node, Node::Box(_)) && piece.size > Scaled::pt(8);
    if interval.pieces.iter().any(is_tall) && !tally.is_above_notes {
        let height = survey.rows[interval.below].node.height + Scaled::POINT;
        return (tally.to - height - tally.space()).max(tally.from);
    }
    let Some(above) = interval.above else { return tally.from };
    let lines = tally.to - tally.from - tally.space();
    let room_below = lines - survey.rows[interval.below].node.height;
    if tally.is_above_notes {
        return tally.from + room_below.min(survey.rows[above].node.depth);
    }
    tally.from + lines.scale(3, 10).min(room_below).max(survey.rows[above].node.depth)
}

/// Splits what a gap stretched or shrank among the shares that allowed it, and returns what none did.
fn share_out(total: Scaled, shares: &[&Share]) -> (Vec<Scaled>, Scaled) {
    let give = |share: &&Share| {
        let glue = share.glue();
        let (part, order) =
            if total.0 > 0 { (glue.stretch, glue.stretch_order) } else { (glue.shrink, glue.shrink_order) };
        (part, if part.is_zero() { Order::Finite } else { order })
    };
    let highest = shares.iter().map(|share| give(share).1).max().unwrap_or_default();
    let weight = |share: &&Share| Some(give(share)).filter(|(_, order)| *order == highest).unwrap_or_default().0;
    let mut weights: Scaled = shares.iter().map(weight).sum();
    let mut spare = total;
    let mut parts = Vec::new();
    for share in shares {
        let part = spare.scale(weight(share).0, weights.0);
        weights -= weight(share);
        spare -= part;
        parts.push(part);
    }
    (parts, spare)
}
