//! Big-endian numbers from the front of a binary file.

pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    pub fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    pub fn byte(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    /// Of one to four bytes.
    pub fn unsigned(&mut self, count: u8) -> Option<u32> {
        Some(self.take(count.into())?.iter().fold(0, |number, &byte| number << 8 | u32::from(byte)))
    }

    pub fn signed(&mut self, count: u8) -> Option<i32> {
        let spare_bits = 32 - 8 * u32::from(count);
        Some((self.unsigned(count)? << spare_bits) as i32 >> spare_bits)
    }
}
