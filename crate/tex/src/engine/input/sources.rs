//! Every file that has been read has a range of positions, so that one number says where a token was written.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::host::File;

/// The user's files lie below this position, and all others from it up.
pub const FIRST_FOREIGN: u32 = 1 << 30;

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
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Sources {
    users: Vec<Rc<Source>>,
    foreign: Vec<Rc<Source>>,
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
        let start = sources.last().map_or(range.start, |last| last.start + last.length + 1);
        let length = u32::try_from(file.bytes.len()).ok().filter(|&length| length < range.end - start - 1)?;
        let (name, path, bytes) = (name.to_owned(), file.path.clone(), Some(file.bytes.clone()));
        sources.push(Rc::new(Source { name, path, start, length, bytes }));
        Some(start)
    }

    pub(in crate::engine) fn weight(&self) -> usize {
        self.all().filter_map(|source| source.bytes.as_ref()).map(|bytes| bytes.len() + 200).sum()
    }
}
