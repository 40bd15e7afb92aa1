/// The byte offset of whatever listlens itself supplied.
pub const NOWHERE: u32 = u32::MAX;

/// A longer command is marked by its start, so that finding a span takes constant time.
const LONGEST_NAME: usize = 100;

/// A range of bytes in the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub const NONE: Self = Self { start: NOWHERE, end: NOWHERE };

    /// The character or control sequence that starts at `start`.
    pub fn of_token(text: &str, start: u32) -> Self {
        let Some(rest) = text.get(start as usize..) else { return Self::NONE };
        let first_length = |text: &str| text.chars().next().map_or(0, char::len_utf8);
        let length = match rest.strip_prefix('\\') {
            Some(name) => {
                1 + name
                    .bytes()
                    .take(LONGEST_NAME)
                    .take_while(|byte| byte.is_ascii_alphabetic() || *byte == b'@')
                    .count()
                    .max(first_length(name))
            }
            None => first_length(rest),
        };
        Self { start, end: start + length as u32 }
    }

    pub fn is_none(self) -> bool {
        self.start == NOWHERE
    }

    /// The smallest span that covers both.
    pub fn join(self, other: Self) -> Self {
        match (self.is_none(), other.is_none()) {
            (true, _) => other,
            (_, true) => self,
            _ => Self { start: self.start.min(other.start), end: self.end.max(other.end) },
        }
    }

    pub fn text(self, source: &str) -> &str {
        source.get(self.start as usize..self.end as usize).unwrap_or("")
    }
}

impl Default for Span {
    fn default() -> Self {
        Self::NONE
    }
}

/// Turns byte offsets into lines and columns, both counted from 1.
#[derive(Clone, Debug, Default)]
pub struct LineIndex {
    starts: Vec<u32>,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |at: usize| bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
        let later_starts = (0..bytes.len()).filter(|&at| ends_line(at)).map(|at| at as u32 + 1);
        Self { starts: std::iter::once(0).chain(later_starts).collect() }
    }

    pub fn line(&self, offset: u32) -> u32 {
        self.starts.partition_point(|&start| start <= offset).max(1) as u32
    }

    pub fn line_start(&self, offset: u32) -> u32 {
        self.starts.get(self.line(offset) as usize - 1).copied().unwrap_or(0)
    }

    /// Columns count characters, not bytes.
    pub fn column(&self, text: &str, offset: u32) -> u32 {
        Span { start: self.line_start(offset), end: offset }.text(text).chars().count() as u32 + 1
    }
}
