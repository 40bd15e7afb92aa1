//! Writes the container: named entries, each a list of parts, with equal parts stored once.

const MAGIC_AND_VERSION: &[u8] = b"LLFP\x01";

#[derive(Default)]
pub struct Pack {
    parts: Vec<Vec<u8>>,
    entries: Vec<(String, Vec<usize>)>,
}

impl Pack {
    /// Adds an entry, unless there is one of that name.
    pub fn add(&mut self, name: &str, parts: Vec<Vec<u8>>) {
        if self.entries.iter().all(|(existing, _)| existing != name) {
            let indices = parts.into_iter().map(|part| self.intern(part)).collect();
            self.entries.push((name.to_owned(), indices));
        }
    }

    fn intern(&mut self, part: Vec<u8>) -> usize {
        self.parts.iter().position(|existing| *existing == part).unwrap_or_else(|| {
            self.parts.push(part);
            self.parts.len() - 1
        })
    }

    pub fn to_bytes(&self, name: &str) -> Vec<u8> {
        let mut body = Vec::new();
        write_bytes(&mut body, name.as_bytes());
        write_number(&mut body, self.parts.len());
        for part in &self.parts {
            write_bytes(&mut body, part);
        }
        for (name, indices) in &self.entries {
            write_bytes(&mut body, name.as_bytes());
            write_number(&mut body, indices.len());
            for &index in indices {
                write_number(&mut body, index);
            }
        }
        [MAGIC_AND_VERSION, &fnv1a(&body).to_be_bytes(), &body].concat()
    }
}

/// Unsigned LEB128.
pub fn write_number(out: &mut Vec<u8>, mut number: usize) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

/// Zigzag order (0, -1, 1, -2, …) keeps small steps of either sign in one byte.
pub fn write_signed(out: &mut Vec<u8>, number: i32) {
    write_number(out, ((number << 1) ^ (number >> 31)) as usize);
}

fn write_bytes(out: &mut Vec<u8>, bytes: &[u8]) {
    write_number(out, bytes.len());
    out.extend(bytes);
}

fn fnv1a(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
