//! The files in a pack: for each, its path and then its bytes, both after a length of four bytes, lowest first.

#[cfg(not(target_arch = "wasm32"))]
pub fn append(archive: &mut Vec<u8>, path: &str, bytes: &[u8]) {
    for part in [path.as_bytes(), bytes] {
        archive.extend((part.len() as u32).to_le_bytes());
        archive.extend(part);
    }
}

/// Ends early where the archive is cut short.
pub fn files(mut archive: &[u8]) -> impl Iterator<Item = (&str, &[u8])> {
    let mut part = move || {
        let (length, rest) = archive.split_first_chunk()?;
        let (part, rest) = rest.split_at_checked(u32::from_le_bytes(*length) as usize)?;
        archive = rest;
        Some(part)
    };
    std::iter::from_fn(move || Some((str::from_utf8(part()?).ok()?, part()?)))
}
