//! The names that LaTeX and the known packages define and listlens does not, as a Bloom filter.
//! `tools/lacking/main.js` writes it. A rare false match turns an error into a note.

static FILTER: &[u8] = include_bytes!("../../../../data/lacking.bin");
const PROBES: u32 = 8;

/// `package` is empty for the kernel and the standard classes.
pub fn holds(package: &str, name: &str) -> bool {
    let bytes = package.bytes().chain([b' ']).chain(name.bytes());
    let mut hash = bytes.fold(0x811c_9dc5, |state: u32, byte| (state ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    (0..PROBES).all(|_| {
        hash = (hash ^ hash >> 15).wrapping_mul(0x9e37_79b9);
        let bit = (hash >> 8) as usize % (FILTER.len() * 8);
        FILTER[bit / 8] >> (bit % 8) & 1 == 1
    })
}
