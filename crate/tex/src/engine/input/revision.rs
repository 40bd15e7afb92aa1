//! Giving a paused run other texts of the user's files, where it cannot have seen the difference yet.

use std::ops::Range;
use std::rc::Rc;

use super::lexer::Supply;
use super::{FIRST_FOREIGN, Input, Source, Sources};
use crate::engine::checkpoint::Texts;

/// How an edit has moved the text that follows it.
pub(in crate::engine) struct Shift {
    pub range: Range<u32>,
    distance: i32,
}

impl Shift {
    /// For the first of the user's files that differs. Any files that are yet to be opened move along.
    pub fn between(old: &Sources, new: &Sources) -> Option<Self> {
        let mut pairs = old.users_own().zip(new.users_own()).map(|((old, ..), (new, room, _))| (old, new, room));
        let (old, new, room) = pairs.find(|(old, new, _)| old.start == new.start && old.length != new.length)?;
        let (old_bytes, new_bytes) = (old.bytes.as_ref()?, new.bytes.as_ref()?);
        let alike = old_bytes.iter().rev().zip(new_bytes.iter().rev()).take_while(|(old, new)| old == new).count();
        let range = old.start + old.length - alike as u32..(old.start + room).min(FIRST_FOREIGN / 2);
        Some(Self { range, distance: new.length as i32 - old.length as i32 })
    }

    pub fn of(&self, at: u32) -> u32 {
        if self.range.contains(&at) { at.saturating_add_signed(self.distance).min(FIRST_FOREIGN - 1) } else { at }
    }
}

fn is_same(one: &Rc<[u8]>, other: &Rc<[u8]>) -> bool {
    Rc::ptr_eq(one, other) || one == other
}

/// Where the line after the one that holds `offset` ends.
fn end_of_next_line(bytes: &[u8], offset: usize) -> usize {
    let mut ends = (offset..bytes.len()).filter(|&at| bytes[at] == b'\n');
    ends.nth(1).map_or(bytes.len(), |at| at + 1)
}

impl Input {
    pub fn admits(&self, texts: Texts) -> bool {
        let is_unchanged = |(path, bytes): (&String, _)| texts(path).is_some_and(|now| is_same(bytes, &now));
        let may_become = |(source, room, seen): (&Source, u32, u32)| match (&source.bytes, texts(&source.path)) {
            (Some(old), Some(new)) if is_same(old, &new) => true,
            (Some(old), Some(new)) => {
                let read =
                    self.bytes_read(source).max(if seen == 0 { 0 } else { end_of_next_line(old, seen as usize) });
                // A line that ends with the file, or in a carriage return, may end otherwise in another text.
                let is_complete = read < old.len() && (read == 0 || old[read - 1] == b'\n');
                is_complete && new.starts_with(&old[..read]) && new.len() < room as usize
            }
            _ => false,
        };
        self.sources.wholly_read().iter().all(is_unchanged) && self.sources.users_own().all(may_become)
    }

    pub fn has_read(&self, position: u32) -> bool {
        self.sources.at(position).is_some_and(|source| self.bytes_read(source) > (position - source.start) as usize)
    }

    fn bytes_read(&self, source: &Source) -> usize {
        let read = self.readers.iter().map(|reader| match &reader.supply {
            Supply::File(lines) if lines.start == source.start => lines.bytes_read().max(1),
            _ => 0,
        });
        read.max().unwrap_or(0)
    }

    /// The start of the line that lies so many lines before the first change to a file that is being read.
    pub fn before_change(&self, texts: Texts, lines: usize) -> Option<u32> {
        let before = |(source, ..): (&Source, u32, u32)| {
            let (old, new) = (source.bytes.as_ref()?, texts(&source.path)?);
            let alike = (!is_same(old, &new)).then(|| old.iter().zip(&*new).take_while(|(a, b)| a == b).count())?;
            let start = (0..alike).rev().filter(|&at| old[at] == b'\n').nth(lines)? + 1;
            Some(source.start + start as u32)
        };
        self.sources.users_own().filter_map(before).last()
    }

    /// Returns the first position and the new bytes of each file that has changed.
    pub fn revise(&mut self, texts: Texts) -> Vec<(u32, Rc<[u8]>)> {
        let change = |(source, ..): (&Source, u32, u32)| {
            let new = texts(&source.path).filter(|new| source.bytes.as_ref().is_some_and(|old| !is_same(old, new)))?;
            Some((source.start, source.start + source.length + 1, new))
        };
        let changes: Vec<_> = self.sources.users_own().filter_map(change).collect();
        for &(start, old_end, ref bytes) in &changes {
            let end = start + bytes.len() as u32 + 1;
            self.sources.revise(start, bytes);
            for reader in &mut self.readers {
                reader.users_end = reader.users_end.map(|known| if known == old_end { end } else { known });
                if let Supply::File(lines) = &mut reader.supply {
                    lines.revise(start, bytes);
                }
            }
            for stretch in self.readers.iter_mut().map(|reader| &mut reader.outer).chain([&mut self.fresh]) {
                if stretch.length > 0 && (start..old_end).contains(&stretch.start) {
                    stretch.length = end.saturating_sub(stretch.start);
                }
            }
        }
        changes.into_iter().map(|(start, _, bytes)| (start, bytes)).collect()
    }
}
