//! Formats (§1299): the state that `\dump` leaves, as bytes that are the same on every machine.

use std::fmt;
use std::rc::Rc;

use super::Engine;
use super::fonts::Fonts;
use super::input::Sources;
use super::output::Lasting;
use super::params::Int;
use super::table::Table;
use crate::host::Host;

/// Its last byte is the version.
const MAGIC: &[u8] = b"listlens format\x01";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FormatError;

impl fmt::Display for FormatError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("the format is damaged, or was made by another version")
    }
}

impl std::error::Error for FormatError {}

/// Tells a damaged file from a whole one, at the speed of reading it.
fn checksum(bytes: &[u8]) -> [u8; 8] {
    let (words, rest) = bytes.as_chunks::<8>();
    let words = words.iter().map(|&word| u64::from_le_bytes(word)).chain(rest.iter().map(|&byte| byte.into()));
    words
        .fold(bytes.len() as u64, |sum, word| (sum.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15))
        .to_le_bytes()
}

impl Engine {
    /// Has the format keep where this file's lines begin. It keeps no file's text.
    pub fn keep_lines_of(&mut self, name: &str) {
        self.input.sources.keep_lines_of(name);
    }

    /// Empty if a box holds what no format can: a mark or a whatsit.
    pub fn to_format(&self) -> Vec<u8> {
        let mut table = self.table.clone();
        [Int::Year, Int::Month, Int::Day, Int::Time].into_iter().for_each(|it| table.set_int_globally(it, 0));
        let parts = (table, &self.fonts, &self.input.sources, &self.output.lasting);
        postcard::to_allocvec(&parts).map(|body| [MAGIC, &checksum(&body), &body].concat()).unwrap_or_default()
    }

    pub fn from_format(bytes: &[u8], host: Rc<dyn Host>) -> Result<Self, FormatError> {
        let (sum, body) = bytes.strip_prefix(MAGIC).and_then(<[u8]>::split_first_chunk).ok_or(FormatError)?;
        let parts = (*sum == checksum(body) || cfg!(fuzzing)).then(|| postcard::from_bytes(body).ok()).flatten();
        let (mut table, fonts, sources, lasting): (Table, Fonts, Sources, Lasting) = parts.ok_or(FormatError)?;
        if !table.is_whole() || fonts.all().is_empty() {
            return Err(FormatError);
        }
        table.names.index();
        let mut engine = Self::of(table, fonts, sources, host);
        engine.output.lasting = lasting;
        Ok(engine)
    }
}
