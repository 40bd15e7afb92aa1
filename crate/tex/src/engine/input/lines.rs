//! A file as a sequence of lines (§31).

use std::rc::Rc;

use crate::engine::token::NOWHERE;

#[derive(Clone)]
pub(in crate::engine) struct Lines {
    bytes: Rc<[u8]>,
    next: usize,
    /// The position of the file's first byte.
    pub start: u32,
    /// Where the user wrote each line that is still to come, the last one first, if the file is a copy.
    originals: Option<Vec<u32>>,
}

impl Lines {
    pub fn new(bytes: Rc<[u8]>, start: u32) -> Self {
        Self { bytes, next: 0, start, originals: None }
    }

    pub fn length(&self) -> usize {
        self.bytes.len()
    }

    pub fn bytes_read(&self) -> usize {
        self.next.min(self.bytes.len())
    }

    /// Takes the new bytes, if these are the lines of the file that begins at `start`.
    pub fn revise(&mut self, start: u32, bytes: &Rc<[u8]>) {
        if self.start == start {
            self.bytes = bytes.clone();
        }
    }

    /// Packages read a passage verbatim, write it to a file and input that. If these lines copy those that end
    /// `before`, a text that starts at position `start`, they take the positions of their originals.
    pub fn trace_to(&mut self, before: &[u8], start: u32) -> bool {
        /// How much of the original may have been left out after a line.
        const SLACK: usize = 200;
        let (mut originals, mut end) = (Vec::new(), before.len());
        for line in self.bytes.strip_suffix(b"\n").unwrap_or(&self.bytes).rsplit(|&byte| byte == b'\n') {
            let (text, indent) = (line.trim_ascii(), line.len() - line.trim_ascii_start().len());
            let first = end.saturating_sub(text.len() + SLACK);
            let found = before[first..end].windows(text.len().max(1)).rposition(|window| window == text);
            if found.is_none() && !text.is_empty() && end == before.len() {
                return false;
            }
            end = found.map_or(end, |index| first + index);
            originals.push(found.and(end.checked_sub(indent)).map_or(NOWHERE, |offset| start + offset as u32));
        }
        self.originals = Some(originals).filter(|_| end < before.len());
        self.originals.is_some()
    }

    /// The next line without its trailing spaces, and its position.
    pub fn next_line(&mut self) -> Option<(&[u8], u32)> {
        let rest = self.bytes.get(self.next..).filter(|rest| !rest.is_empty())?;
        let position = if self.start == NOWHERE { NOWHERE } else { self.start + self.next as u32 };
        let position = self.originals.as_mut().map_or(position, |originals| originals.pop().unwrap_or(NOWHERE));
        let length = rest.iter().position(|&byte| byte == b'\n' || byte == b'\r').unwrap_or(rest.len());
        self.next += length + if rest[length..].starts_with(b"\r\n") { 2 } else { 1 };
        Some((without_trailing_spaces(&rest[..length]), position))
    }
}

pub(super) fn without_trailing_spaces(line: &[u8]) -> &[u8] {
    &line[..line.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1)]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn positions(copy: &str, original: &str) -> Option<Vec<u32>> {
        let mut lines = Lines::new(copy.as_bytes().into(), 1000);
        let is_copy = lines.trace_to(original.as_bytes(), 10);
        is_copy.then(|| std::iter::from_fn(|| lines.next_line().map(|(_, at)| at)).collect())
    }

    #[test]
    fn copied_lines_have_the_positions_of_their_originals() {
        assert_eq!(positions("head\n a\n\na\n", "a\n a\n\na\nend"), Some(vec![NOWHERE, 12, NOWHERE, 16]));
        assert_eq!(positions("a\nother\n", "a\nend"), None);
    }
}
