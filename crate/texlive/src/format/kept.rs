//! Formats on the disk. One is used only if every file that went into it, or was looked for, is still the same.

use std::fs;
use std::path::Path;
use std::rc::Rc;

use xxhash_rust::xxh3::xxh3_128;

use super::{FormatHost, build};
use crate::{Progress, cache};

const KEPT_FORMATS: usize = 8;

/// Each file's name, whether it is a font, and the hash of its content if there was one.
type Recipe = Vec<(String, bool, Option<u128>)>;

pub fn or_build(host: &Rc<FormatHost>) -> Result<Vec<u8>, String> {
    let Some(folder) = cache::folder("formats") else { return build(host) };
    let hash_of = |name: &str, is_font| host.find(name, is_font).map(|file| xxh3_128(&file.bytes));
    let family = format!("{}-{:016x}", env!("ENGINE_BUILD"), hash_of("latex.ltx", false).unwrap_or(0) as u64);
    let is_current = |recipe: &Recipe| recipe.iter().all(|(name, is_font, hash)| hash_of(name, *is_font) == *hash);
    let find = || {
        let files = fs::read_dir(&folder).ok()?.flatten().map(|entry| entry.path());
        let is_kin = |path: &Path| path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(&family));
        let mut formats = files.filter(|path| is_kin(path)).filter_map(|path| cache::load(&path));
        formats.find(|(recipe, _)| is_current(recipe)).map(|(_, bytes)| bytes)
    };
    if let Some(bytes) = find() {
        return Ok(bytes);
    }
    // The lock only spares a second run the work. It goes when its holder ends, however that happens.
    host.texlive.report(Progress::Format { file: None });
    let locks = cache::folder("locks");
    let _lock =
        locks.as_ref().and_then(|locks| fs::File::create(locks.join(&family)).ok()).inspect(|it| drop(it.lock()));
    if let Some(bytes) = find() {
        return Ok(bytes);
    }
    let bytes = build(host)?;
    let read = host.read.take().into_iter();
    let recipe: Recipe = read.map(|((name, is_font), bytes)| (name, is_font, bytes.map(|it| xxh3_128(&it)))).collect();
    let name = format!("{family}-{:016x}", xxh3_128(format!("{recipe:?}").as_bytes()) as u64);
    cache::store(&folder.join(name), &recipe, &bytes);
    locks.iter().chain([&folder]).for_each(|folder| cache::prune(folder, KEPT_FORMATS));
    Ok(bytes)
}
