//! Every file that has been read has a range of positions, so that one number says where a token was written.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::host::File;

/// The user's files lie below this position, and all others from it up.
pub const FIRST_FOREIGN: u32 = 1 << 30;
/// A file of the user's may grow by this much without moving those after it.
const ROOM_TO_GROW: u32 = 4096;

#[derive(Clone, Serialize, Deserialize)]
pub struct Source {
    /// The name by which the host found it.
    pub name: String,
    pub path: String,
    pub start: u32,
    pub length: u32,
    /// `None` for a file that was read into the format.
    #[serde(skip)]
    pub bytes: Option<Rc<[u8]>>,
    /// Of a file whose lines are to be known without its bytes.
    pub line_lengths: Vec<u32>,
}

impl Source {
    /// The line of a position, from 1, if the bytes or the lines were kept.
    pub fn line_of(&self, position: u32) -> Option<u32> {
        let offset = position - self.start;
        let earlier_lines = match &self.bytes {
            Some(bytes) => bytes.get(..offset as usize)?.iter().filter(|&&byte| byte == b'\n').count(),
            None => {
                let mut end = 0_u32;
                self.line_lengths.iter().position(|&length| {
                    end = end.saturating_add(length);
                    end > offset
                })?
            }
        };
        Some(earlier_lines as u32 + 1)
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Sources {
    users: Vec<Rc<Source>>,
    foreign: Vec<Rc<Source>>,
    /// For each of the user's, how far an observer has looked into it.
    #[serde(skip)]
    seen: Vec<Cell<u32>>,
    /// The user's files on all of whose bytes the run depends, by path.
    #[serde(skip)]
    wholly_read: Rc<BTreeMap<String, Rc<[u8]>>>,
}

impl Sources {
    /// In the order of their positions.
    pub fn all(&self) -> impl Iterator<Item = &Source> {
        self.users.iter().chain(&self.foreign).map(|source| &**source)
    }

    pub fn at(&self, position: u32) -> Option<&Source> {
        let sources = if position < FIRST_FOREIGN { &self.users } else { &self.foreign };
        let source = sources[..sources.partition_point(|source| source.start <= position)].last()?;
        (position - source.start <= source.length).then_some(source)
    }

    /// Lets a format tell the lines of the file that was found by this name.
    pub(in crate::engine) fn keep_lines_of(&mut self, name: &str) {
        for source in self.foreign.iter_mut().filter(|source| source.name == name).map(Rc::make_mut) {
            let lines = source.bytes.iter().flat_map(|bytes| bytes.split_inclusive(|&byte| byte == b'\n'));
            source.line_lengths = lines.map(|line| line.len() as u32).collect();
        }
    }

    /// An observer that looks ahead in a file says how far, so that no snapshot outlives a change there.
    pub fn note_seen(&self, position: u32) {
        let index = self.users.partition_point(|source| source.start <= position).wrapping_sub(1);
        if let Some((source, seen)) = self.users.get(index).zip(self.seen.get(index)) {
            seen.set(seen.get().max(position - source.start));
        }
    }

    pub(in crate::engine) fn note_wholly_read(&mut self, file: &File) {
        if file.is_users && !self.wholly_read.contains_key(&file.path) {
            Rc::make_mut(&mut self.wholly_read).insert(file.path.clone(), file.bytes.clone());
        }
    }

    pub(in crate::engine) fn note_wholly_read_at(&mut self, position: u32) {
        let source =
            self.at(position).filter(|it| position < FIRST_FOREIGN && !self.wholly_read.contains_key(&it.path));
        if let Some(Source { path, bytes: Some(bytes), .. }) = source.cloned() {
            self.note_wholly_read(&File { path, bytes, is_users: true });
        }
    }

    pub(super) fn wholly_read(&self) -> &BTreeMap<String, Rc<[u8]>> {
        &self.wholly_read
    }

    /// Each of the user's files, with the positions that it may take up and how far it has been seen.
    pub(super) fn users_own(&self) -> impl Iterator<Item = (&Source, u32, u32)> {
        let ends = self.users.iter().skip(1).map(|next| next.start).chain([FIRST_FOREIGN - 2 * ROOM_TO_GROW]);
        let all = self.users.iter().zip(ends).zip(&self.seen);
        all.map(|((source, end), seen)| (&**source, end.saturating_sub(source.start), seen.get()))
    }

    pub(super) fn revise(&mut self, start: u32, bytes: &Rc<[u8]>) {
        if let Some(source) = self.users.iter_mut().find(|source| source.start == start).map(Rc::make_mut) {
            (source.length, source.bytes) = (bytes.len() as u32, Some(bytes.clone()));
        }
    }

    /// The file's first position, or `None` if there are no more.
    pub(in crate::engine) fn enter(&mut self, name: &str, file: &File) -> Option<u32> {
        let (sources, range) = if file.is_users {
            (&mut self.users, 0..FIRST_FOREIGN)
        } else {
            (&mut self.foreign, FIRST_FOREIGN..u32::MAX)
        };
        let has_bytes = |known: &Rc<[u8]>| Rc::ptr_eq(known, &file.bytes) || *known == file.bytes;
        let latest = sources.iter().rfind(|source| source.path == file.path);
        if let Some(known) = latest.filter(|source| source.bytes.as_ref().is_some_and(has_bytes)) {
            return Some(known.start);
        }
        let room = if file.is_users { ROOM_TO_GROW } else { 0 };
        let start = sources.last().map_or(range.start, |last| last.start + last.length + 1 + room);
        let fits = |&length: &u32| length < (range.end - start).saturating_sub(2 * ROOM_TO_GROW);
        let length = u32::try_from(file.bytes.len()).ok().filter(fits)?;
        let (name, path, bytes) = (name.to_owned(), file.path.clone(), Some(file.bytes.clone()));
        sources.push(Rc::new(Source { name, path, start, length, bytes, line_lengths: Vec::new() }));
        self.seen.resize(self.users.len(), Cell::new(0));
        Some(start)
    }

    pub(in crate::engine) fn weight(&self) -> usize {
        self.all().filter_map(|source| source.bytes.as_ref()).map(|bytes| bytes.len() + 200).sum()
    }
}
