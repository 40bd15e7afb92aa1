//! Reads the container that tools/fontpack writes: named entries, each a list of byte strings.

use std::borrow::Cow;
use std::fmt;
use std::ops::Range;

const MAGIC: &[u8] = b"LLFP";
const VERSION: u8 = 1;
/// The magic, the version and a checksum of all that follows.
const HEADER_LENGTH: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PackError {
    NotAPack,
    UnsupportedVersion,
    Damaged,
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotAPack => "the file is not a font pack",
            Self::UnsupportedVersion => "the font pack belongs to another version of listlens",
            Self::Damaged => "the font pack is damaged or cut short",
        })
    }
}

impl std::error::Error for PackError {}

pub(crate) struct Pack {
    bytes: Cow<'static, [u8]>,
    name: Range<usize>,
    entries: Vec<Entry>,
}

struct Entry {
    name: Range<usize>,
    parts: Vec<Range<usize>>,
}

impl Pack {
    /// Reads bytes from outside, which may be anything.
    pub fn verify(bytes: &[u8]) -> Result<Self, PackError> {
        match bytes.strip_prefix(MAGIC).ok_or(PackError::NotAPack)? {
            [VERSION, a, b, c, d, body @ ..] if checksum(body).to_be_bytes() == [*a, *b, *c, *d] => {
                Self::parse(Cow::Owned(bytes.to_vec())).ok_or(PackError::Damaged)
            }
            [] | [VERSION, ..] => Err(PackError::Damaged),
            _ => Err(PackError::UnsupportedVersion),
        }
    }

    pub fn parse(bytes: Cow<'static, [u8]>) -> Option<Self> {
        let mut reader = Reader::new(&bytes);
        reader.skip(HEADER_LENGTH)?;
        let name = reader.string()?;
        let mut parts = Vec::new();
        for _ in 0..reader.number()? {
            parts.push(reader.string()?);
        }
        let mut entries = Vec::new();
        while !reader.is_done() {
            let mut entry = Entry { name: reader.string()?, parts: Vec::new() };
            for _ in 0..reader.number()? {
                entry.parts.push(parts.get(reader.number()?)?.clone());
            }
            entries.push(entry);
        }
        Some(Self { bytes, name, entries })
    }

    pub fn name(&self) -> &[u8] {
        self.slice(&self.name)
    }

    #[cfg(fuzzing)]
    pub fn entry_names(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().filter_map(|entry| str::from_utf8(self.slice(&entry.name)).ok())
    }

    /// The parts of an entry, if it exists and has `N` of them.
    pub fn entry<const N: usize>(&self, name: &str) -> Option<[&[u8]; N]> {
        let entry = self.entries.iter().find(|entry| self.slice(&entry.name) == name.as_bytes())?;
        let parts: &[Range<usize>; N] = entry.parts.as_slice().try_into().ok()?;
        Some(parts.each_ref().map(|part| self.slice(part)))
    }

    fn slice(&self, range: &Range<usize>) -> &[u8] {
        self.bytes.get(range.clone()).unwrap_or_default()
    }
}

/// 32-bit FNV-1a.
pub(super) fn checksum(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

pub(super) struct Reader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    fn is_done(&self) -> bool {
        self.position == self.bytes.len()
    }

    pub fn byte(&mut self) -> Option<u8> {
        let byte = *self.bytes.get(self.position)?;
        self.position += 1;
        Some(byte)
    }

    /// Unsigned LEB128 of at most three bytes, so that no later sum can overflow.
    pub fn number(&mut self) -> Option<usize> {
        let mut number = 0;
        for shift in [0, 7, 14] {
            let byte = self.byte()?;
            number |= usize::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }

    /// A number in zigzag order: 0, -1, 1, -2, …
    pub fn signed(&mut self) -> Option<i64> {
        let number = self.number()? as i64;
        Some((number >> 1) ^ -(number & 1))
    }

    fn skip(&mut self, length: usize) -> Option<Range<usize>> {
        let range = self.position..self.position + length;
        self.bytes.get(range.clone())?;
        self.position = range.end;
        Some(range)
    }

    fn string(&mut self) -> Option<Range<usize>> {
        let length = self.number()?;
        self.skip(length)
    }

    pub fn take(&mut self, length: usize) -> Option<&'a [u8]> {
        self.bytes.get(self.skip(length)?)
    }
}
