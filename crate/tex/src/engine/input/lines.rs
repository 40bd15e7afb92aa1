//! A file as a sequence of lines (§31).

use std::rc::Rc;

use crate::engine::token::NOWHERE;

#[derive(Clone)]
pub(in crate::engine) struct Lines {
    bytes: Rc<[u8]>,
    next: usize,
    /// The position of the file's first byte.
    pub start: u32,
}

impl Lines {
    pub fn new(bytes: Rc<[u8]>, start: u32) -> Self {
        Self { bytes, next: 0, start }
    }

    pub fn length(&self) -> usize {
        self.bytes.len()
    }

    /// The next line without its trailing spaces, and its position.
    pub fn next_line(&mut self) -> Option<(&[u8], u32)> {
        let rest = self.bytes.get(self.next..).filter(|rest| !rest.is_empty())?;
        let position = if self.start == NOWHERE { NOWHERE } else { self.start + self.next as u32 };
        let length = rest.iter().position(|&byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len());
        self.next += length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
        Some((without_trailing_spaces(&rest[..length]), position))
    }
}

pub(super) fn without_trailing_spaces(line: &[u8]) -> &[u8] {
    &line[..line.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)]
}
