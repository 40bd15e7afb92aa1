//! The folder in which slow answers are kept between runs. Without it everything still works.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

use serde::Serialize;
use serde::de::DeserializeOwned;
use xxhash_rust::xxh3::xxh3_128;

const CHECKSUM_BYTES: usize = 16;

pub fn folder(name: &str) -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let shared = || variable("XDG_CACHE_HOME").or(variable("LOCALAPPDATA")).or(Some(variable("HOME")?.join(".cache")));
    let folder = variable("LISTLENS_CACHE").or_else(|| Some(shared()?.join("listlens")))?.join(name);
    fs::create_dir_all(&folder).ok().map(|()| folder)
}

/// A value and the bytes that follow it; `None` if the file is absent or damaged.
pub fn load<T: DeserializeOwned>(path: &Path) -> Option<(T, Vec<u8>)> {
    let mut bytes = fs::read(path).ok()?;
    let (checksum, content) = bytes.split_first_chunk::<CHECKSUM_BYTES>()?;
    if xxh3_128(content).to_le_bytes() != *checksum {
        return None;
    }
    let (value, rest) = postcard::take_from_bytes(content).ok()?;
    bytes.drain(..bytes.len() - rest.len());
    Some((value, bytes))
}

/// Renaming is atomic, so a run that starts meanwhile never reads half a file.
pub fn store(path: &Path, value: &impl Serialize, rest: &[u8]) {
    static DRAFTS: AtomicU32 = AtomicU32::new(0);
    let Ok(mut content) = postcard::to_allocvec(value) else { return };
    content.extend_from_slice(rest);
    let draft = path.with_extension(format!("{}-{}", std::process::id(), DRAFTS.fetch_add(1, Ordering::Relaxed)));
    let bytes = [&xxh3_128(&content).to_le_bytes()[..], &content].concat();
    if fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path)).is_err() {
        let _ = fs::remove_file(draft);
    }
}

/// Leaves the `kept` files that were written last.
pub fn prune(folder: &Path, kept: usize) {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut files: Vec<_> =
        entries.filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()))).collect();
    files.sort();
    for (_, path) in files.iter().rev().skip(kept) {
        let _ = fs::remove_file(path);
    }
}
