//! A format is only good for the code that wrote it, so the cache needs a fingerprint of that code.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

fn main() {
    let mut hasher = DefaultHasher::new();
    for folder in ["../tex/src", "src/format"] {
        println!("cargo::rerun-if-changed={folder}");
        hash_files(Path::new(folder), &mut hasher);
    }
    println!("cargo::rustc-env=ENGINE_BUILD={:016x}", hasher.finish());
}

fn hash_files(path: &Path, hasher: &mut DefaultHasher) {
    if path.is_file() {
        return std::fs::read(path).expect("a source file").hash(hasher);
    }
    let entries = path.read_dir().expect("a source folder").map(|entry| entry.expect("a source file").path());
    entries.collect::<std::collections::BTreeSet<_>>().iter().for_each(|path| hash_files(path, hasher));
}
