//! How an `align` shares out its free width, and moves to make way for its tags.

use super::line::Line;
use crate::units::Scaled;

/// Where the free width goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spacing {
    /// Only to the two margins.
    None,
    /// To the margins and between the pairs of columns alike.
    Even,
    /// Only between the pairs.
    Between,
}

#[derive(Clone, Copy)]
pub struct Room {
    pub width: Scaled,
    /// With `fleqn`.
    pub margin: Option<Scaled>,
    pub tags_on_left: bool,
    pub least_gap: Scaled,
    pub tag_gap: Scaled,
}

pub struct Placement<'a> {
    pub indent: Scaled,
    /// Between two pairs of columns.
    pub gap: Scaled,
    room: Room,
    spacing: Spacing,
    columns: &'a [Scaled],
    gaps: i32,
    /// How many of the margins share the free width with the gaps.
    margins: i32,
}

impl<'a> Placement<'a> {
    pub fn new(mut room: Room, mut spacing: Spacing, columns: &'a [Scaled]) -> Self {
        let mut gaps = columns.len() as i32 / 2 - 1;
        if spacing == Spacing::None || spacing == Spacing::Between && gaps == 0 {
            (spacing, gaps, room.least_gap) = (Spacing::None, 0, Scaled::ZERO);
        }
        let (margins, fixed) = match room.margin {
            _ if spacing == Spacing::Between => (0, Some(Scaled::ZERO)),
            Some(margin) => (1, Some(margin)),
            None => (2, None),
        };
        let free = room.width - columns.iter().copied().sum() - fixed.unwrap_or_default();
        let share = free / (gaps + margins);
        let gap = if spacing == Spacing::None { Scaled::ZERO } else { share.max(room.least_gap) };
        let centered = if gap > share && share > Scaled::ZERO { (free - gap * gaps) / 2 } else { share };
        Self { indent: fixed.unwrap_or(centered).max(Scaled::ZERO), gap, room, spacing, columns, gaps, margins }
    }

    /// Narrows the spaces if the tag is too near, and tells whether it fits beside the line at all.
    pub fn make_way_for_tag(&mut self, line: &Line) -> bool {
        let tag = line.tag_width();
        match self.room.margin {
            _ if tag <= Scaled::ZERO => true,
            _ if !self.room.tags_on_left => self.make_way_on_right(line, tag),
            Some(margin) => tag + self.room.tag_gap <= margin,
            None => self.make_way_on_left(line, tag),
        }
    }

    /// By how much the columns are too wide, however close together.
    pub fn excess(&self) -> Scaled {
        let least = self.room.margin.unwrap_or_default() + self.room.least_gap * self.gaps;
        (self.before(self.columns.len()) + least - self.room.width).max(Scaled::ZERO)
    }

    /// With `fleqn`, a tag can open the gaps of an `alignat`, and is then pushed right by them.
    pub fn uncounted_gaps(&self) -> Scaled {
        if self.spacing == Spacing::None { self.gap * (self.columns.len() as i32 / 2 - 1) } else { Scaled::ZERO }
    }

    fn fits(&self, used: Scaled, gaps: i32) -> bool {
        let sides = if self.margins == 2 { 2 } else { 1 };
        used + self.room.least_gap * gaps + self.room.tag_gap * sides <= self.room.width
    }

    fn share(&self, used: Scaled, gaps: i32) -> Scaled {
        let kept = if self.spacing == Spacing::Between { self.room.tag_gap } else { Scaled::ZERO };
        (self.room.width - used - kept) / (gaps + self.margins)
    }

    fn make_way_on_right(&mut self, line: &Line, tag: Scaled) -> bool {
        let last = line.cells.iter().rposition(|(_, cell)| cell.width > Scaled::ZERO);
        let end = last.map_or(Scaled::ZERO, |last| {
            self.before(last) + if last % 2 == 0 { self.columns[last] } else { line.cells[last].1.width }
        });
        let gaps = self.gaps.min((line.cells.len() as i32 - 1) / 2);
        let is_flush_left = self.room.margin.is_some();
        let used = end + tag + if is_flush_left { self.indent } else { Scaled::ZERO };
        if !self.fits(used, gaps) {
            return false;
        }
        // The tag wants as much room before it as it takes itself.
        if self.indent + end + self.gap * gaps + tag * 2 > self.room.width {
            let share = self.share(used, gaps);
            if is_flush_left {
                self.gap = share.max(self.room.least_gap);
            } else if share < self.room.least_gap {
                self.gap = self.room.least_gap;
                self.indent = (self.room.width - used - self.gap * gaps) / 2;
            } else {
                (self.indent, self.gap) = (self.indent.min(share), self.gap.min(share));
            }
        }
        true
    }

    fn make_way_on_left(&mut self, line: &Line, tag: Scaled) -> bool {
        let first = line.cells.iter().position(|(_, cell)| cell.width > Scaled::ZERO);
        let start = first.map_or(self.before(line.cells.len()), |first| {
            self.before(first)
                + if first % 2 == 0 { self.columns[first] - line.cells[first].1.width } else { Scaled::ZERO }
        });
        let passed = first.unwrap_or(0) as i32 / 2;
        // amsmath does not restore this count for the next line.
        self.gaps -= passed;
        let used = self.before(self.columns.len()) - start + tag;
        if !self.fits(used, self.gaps) {
            return false;
        }
        if self.indent + start + self.gap * passed < tag * 2 {
            let mut share = if self.gaps + self.margins > 0 { self.share(used, self.gaps) } else { Scaled::ZERO };
            self.gap = self.gap.min(share).max(self.room.least_gap);
            if self.spacing == Spacing::Between {
                share = self.room.tag_gap;
            } else if share < self.room.least_gap {
                share = (self.room.width - used - self.gap * self.gaps) / 2;
            }
            self.indent = self.indent.max(share + tag - start - self.gap * passed);
        }
        true
    }

    fn before(&self, column: usize) -> Scaled {
        self.columns[..column].iter().copied().sum()
    }
}
