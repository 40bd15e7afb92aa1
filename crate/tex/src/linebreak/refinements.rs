//! The places where e-TeX and pdfTeX depart from Knuth's line breaking.

use std::rc::Rc;

use super::totals::{Fitness, Totals};
use crate::font::Font;
use crate::node::{BoxNode, Node};
use crate::pack::{Size, hpack};
use crate::units::Scaled;

/// A line that the search weighs.
pub(super) struct Trial {
    /// The nodes at which it begins and ends. `None` is the paragraph's start, and the list's length its end.
    pub from: Option<usize>,
    pub to: usize,
    pub totals: Totals,
    pub length: Scaled,
}

/// Where the text of a line stops, before any node that is left of its break.
#[derive(Clone, Copy)]
pub(super) enum TextEnd {
    Before(usize),
    /// With the first text of a discretionary.
    Hyphen,
}

/// Each method's default is what TeX does.
pub(super) trait Refinements {
    /// What the search remembers of each line.
    type Memory: Copy + Default;

    /// They matter only if a line is taken apart and broken again.
    const KEEPS_DISCRETIONARIES: bool;

    /// Called before the first pass, and again once the words are hyphenated.
    fn survey(&mut self, _list: &[Node], _fonts: &[Rc<Font>]) {}

    #[inline]
    fn rate(&self, line: &Trial, _previous: Self::Memory) -> (i32, Fitness, Self::Memory) {
        let (badness, fitness) = line.totals.fit(line.length - line.totals.width);
        (badness, fitness, Self::Memory::default())
    }

    /// Called once the breaks are chosen.
    fn settle(&self, _list: &mut [Node], _last_line: Self::Memory) {}

    /// `line[start..]` is all of a line but its margins.
    fn protrude(&self, _line: &mut Vec<Node>, _start: usize, _end: TextEnd, _fonts: &[Rc<Font>]) {}

    /// These two follow the segments that run from right to left.
    fn discard(&self, _node: &Node) {}
    fn enclose(&self, _line: &mut Vec<Node>, _start: usize) {}

    fn take_leading(&self, _line: &mut Vec<Node>) -> Vec<Node> {
        Vec::new()
    }

    fn pack(&self, line: Vec<Node>, length: Scaled, fonts: &[Rc<Font>]) -> BoxNode {
        hpack(line, Size::Exactly(length), fonts)
    }

    /// The interline, club and widow penalties, given TeX's own and the line's number as each of them counts it.
    fn penalties(&self, usual: [i32; 3], _lines: [usize; 3]) -> [i32; 3] {
        usual
    }
}

/// For a reader that never turns any of them on.
pub(super) struct Plain;

impl Refinements for Plain {
    type Memory = ();
    const KEEPS_DISCRETIONARIES: bool = false;
}
