//! Reads the lengths that make up a gap off the record of causes.

use listlens_record::settings::ListLength;
use listlens_record::trace::{Cause, CauseId, Causes, Origin, Why};
use listlens_record::typeset::Typeset;
use listlens_tex::node::{GlueRole, Node};
use listlens_tex::units::{Glue, Scaled};

use super::survey::{Interval, Piece, Survey};

/// Causes share their parts, so a history can be exponentially longer than the table. What lies beyond
/// this many steps is reported as unexplained space.
const MOST_STEPS: usize = 2000;
/// So is what lies beyond this many origins, or five times as many nodes in one gap.
const MOST_SHARES: usize = 200;

/// One origin's part in a sum.
#[derive(Clone, Copy)]
pub struct Share<'a> {
    pub id: CauseId,
    pub origin: &'a Origin,
    /// How often it was added, less how often it was taken away.
    pub times: i32,
    /// Why it did not count, and the source that decided so.
    pub void: Option<(Why, u32)>,
    /// The list that used it, where that is on record.
    pub list: Option<usize>,
}

impl Share<'_> {
    pub fn glue(&self) -> Glue {
        self.origin.value.map(|part| part * self.times)
    }

    pub fn counts(&self) -> bool {
        self.void.is_none() && self.times != 0
    }

    pub fn has_lost(&self) -> bool {
        matches!(self.void, Some((Why::LostTo(_), _)))
    }

    pub fn amount(&self) -> Scaled {
        if self.void.is_some() { Scaled::ZERO } else { self.glue().width }
    }
}

/// Adds the origins under `cause` to `shares`, in the order in which they were summed.
pub fn flatten<'a>(causes: &'a Causes, cause: CauseId, shares: &mut Vec<Share<'a>>) {
    let mut pending = Vec::with_capacity(16);
    pending.push((cause, 1, None, None));
    for _ in 0..MOST_STEPS {
        let Some((id, times, void, list)) = pending.pop() else { return };
        match *causes.get(id) {
            Cause::Unrecorded => {}
            Cause::Sum(left, right) => pending.extend([(right, times, void, list), (left, times, void, list)]),
            Cause::Negated(inner) => pending.push((inner, -times, void, list)),
            Cause::InList { term, list } => pending.push((term, times, void, (list as usize).checked_sub(1))),
            Cause::Void { term, why, at } => pending.push((term, times, Some((why, at)), list)),
            Cause::Origin(ref origin) => {
                match shares.iter().rposition(|share| (share.id, share.void, share.list) == (id, void, list)) {
                    Some(known) => shares[known].times += times,
                    None if shares.len() < MOST_SHARES => shares.push(Share { id, origin, times, void, list }),
                    None => return,
                }
            }
        }
    }
}

pub fn shares_of(causes: &Causes, cause: CauseId) -> Vec<Share<'_>> {
    let mut shares = Vec::new();
    flatten(causes, cause, &mut shares);
    shares
}

/// The distance between two baselines, taken apart. The parts add up to `to - from`.
#[derive(Default)]
pub struct Tally<'a> {
    pub from: Scaled,
    pub to: Scaled,
    /// Skips and kerns, and those that did not count.
    pub shares: Vec<Share<'a>>,
    /// `\baselineskip`, `\lineskip` or `\topskip`, and what it contributes.
    pub leading: Vec<(GlueRole, CauseId, Scaled)>,
    /// Heights and depths that `leading` does not absorb.
    pub heights: Scaled,
    /// Skips and kerns whose origin is not on record.
    pub unnamed: Scaled,
    /// What setting the box added; negative for shrink.
    pub stretch: Scaled,
    /// Whether the line below is the first of the footnotes.
    pub is_above_notes: bool,
    /// Whether the colour is changed between the lines.
    pub has_color: bool,
    /// The lists that end here and those that begin, each innermost first, and those around both lines.
    pub closed: Vec<usize>,
    pub opened: Vec<usize>,
    pub around: Vec<usize>,
}

impl<'a> Tally<'a> {
    pub fn new(typeset: &'a Typeset, survey: &Survey, interval: &Interval) -> Self {
        let below = &survey.rows[interval.below];
        let above = interval.above.map(|above| &survey.rows[above]);
        let mut tally = Self { from: survey.start(interval), to: below.y, ..Self::default() };
        let mut natural = Scaled::ZERO;
        let mut depth = above.map_or(Scaled::ZERO, |row| row.node.depth);
        for (index, piece) in interval.pieces.iter().enumerate() {
            let (width, cause) = match piece.node {
                Node::Glue(glue) if glue.role != GlueRole::Skip => {
                    let next_box = interval.pieces[index..].iter().find_map(|piece| match piece.node {
                        Node::Box(next) => Some(next.height),
                        Node::Rule(rule) => rule.height,
                        _ => None,
                    });
                    let spanned = depth + glue.glue.width + next_box.unwrap_or(below.node.height);
                    let nominal = typeset.causes.origin(glue.cause).map_or(spanned, |origin| origin.value.width);
                    let amount = if glue.role == GlueRole::Lineskip { glue.glue.width } else { nominal };
                    tally.leading.push((glue.role, glue.cause, amount));
                    tally.stretch += piece.size - glue.glue.width;
                    continue;
                }
                Node::Box(inner) => {
                    depth = inner.depth;
                    continue;
                }
                Node::Whatsit(whatsit) => {
                    tally.has_color |= whatsit.is_color();
                    continue;
                }
                Node::Kern(kern) => (kern.width, kern.cause),
                node => match node.as_glue() {
                    Some(skip) => (skip.width(), skip.cause),
                    None => continue,
                },
            };
            natural += width;
            tally.stretch += piece.size - width;
            if index < 5 * MOST_SHARES {
                flatten(&typeset.causes, cause, &mut tally.shares);
            }
        }
        let goes_on = above.is_some_and(|row| row.paragraph == below.paragraph);
        let is_discarded = |piece: &Piece| !matches!(piece.node, Node::Box(_) | Node::Rule(_));
        let opens_page = tally.leading.first().is_some_and(|(role, ..)| *role == GlueRole::Topskip);
        // The notes belong to glue that a page break has taken away.
        let is_cut_off = above.is_none() && opens_page && interval.pieces.iter().all(is_discarded);
        if !goes_on
            && !is_cut_off
            && let Some(paragraph) = typeset.paragraphs.get(below.paragraph as usize)
        {
            flatten(&typeset.causes, paragraph.skipped, &mut tally.shares);
        }
        tally.shares.retain(|share| share.times != 0);
        tally.is_above_notes = tally.shares.iter().any(|share| typeset.name_of(share.origin).ends_with("footins"));
        if tally.is_above_notes {
            // The kerns around the rule, and the depth that the page takes back, go with the size of the lines.
            tally.shares.retain(|share| typeset.name_of(share.origin) != "kern" || !share.origin.written.is_none());
            tally.shares.retain(|share| share.void.is_none());
            natural = tally.shares.iter().map(Share::amount).sum();
        }
        tally.unnamed = natural - tally.shares.iter().map(Share::amount).sum();
        let leading: Scaled = tally.leading.iter().map(|(_, _, amount)| *amount).sum();
        tally.heights = tally.to - tally.from - natural - tally.stretch - leading;
        tally.find_lists(typeset, above.map(|row| row.paragraph), below.paragraph);
        tally
    }

    /// The first share that was left out for this reason.
    pub fn skipped_for(&self, reason: Why) -> Option<&Share<'a>> {
        self.shares.iter().find(|share| share.void.is_some_and(|(why, _)| why == reason))
    }

    fn find_lists(&mut self, typeset: &Typeset, above: Option<u32>, below: u32) {
        let above = above.or(below.checked_sub(1));
        self.closed = above.map(|paragraph| typeset.lists_around(paragraph)).unwrap_or_default();
        (self.around, self.opened) =
            typeset.lists_around(below).into_iter().partition(|list| self.closed.contains(list));
        self.closed.retain(|list| !self.around.contains(list));
    }

    /// The skips as set: the distance, less what the lines themselves need.
    pub fn space(&self) -> Scaled {
        self.shares.iter().map(Share::amount).sum::<Scaled>() + self.unnamed + self.stretch
    }

    /// The list that used this share: the one that opened with it, or else the one in which it was set.
    pub fn list_of(&self, typeset: &Typeset, share: &Share) -> Option<usize> {
        let length = typeset.length_of(share.origin)?;
        if let Some(list) = share.list.filter(|&list| list < typeset.lists.len()) {
            return Some(list);
        }
        let opened_with_it = |list: &usize| typeset.lists[*list].lengths[length as usize].cause == share.id;
        let set_in = (share.origin.list as usize).checked_sub(1).filter(|&list| list < typeset.lists.len());
        // A list takes its own `\parsep` back above its first item, so one that counts is the outer list's.
        let is_outer = length == ListLength::Parsep && share.counts();
        let first = self.around.iter().take(usize::from(is_outer));
        let rest = self.opened.iter().rev().chain(self.closed.iter().rev()).chain(&self.around);
        let mut nearby = first.chain(rest).copied();
        nearby.find(opened_with_it).filter(|_| length != ListLength::Parskip).or(set_in)
    }
}
