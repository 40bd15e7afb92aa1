//! Writes the packs of the machine's TeX Live.

use std::collections::HashSet;
use std::fmt::Write;
use std::path::Path;
use std::rc::Rc;
use std::{fs, io, thread};

use listlens_tex::host::FileKind;
use miniz_oxide::deflate::compress_to_vec_zlib;
use xxhash_rust::xxh3::xxh3_64;

use super::grouping::{self, Entry};
use super::index::word_for;
use super::{ENGINE, archive, licences, starters};
use crate::{Installed, TexLive};

const VERSION: u32 = 1;
const MANIFEST: &str = "manifest.json";

/// zlib's levels: the best for what everyone fetches, a quick one for the hundreds of megabytes that few do, and
/// the quickest for Type 1 fonts, which are encrypted.
const BEST: u8 = 9;
const QUICK: u8 = 3;
const QUICKEST: u8 = 1;

#[derive(Debug, PartialEq, Eq)]
pub enum Outcome {
    Unchanged,
    Written { files: usize, packs: usize, bytes: u64 },
}

/// `draw` sets a source and draws its pages, so that it reads all that a browser would.
pub fn write(
    tree: Rc<Installed>,
    format: &[u8],
    date: &str,
    folder: &Path,
    draw: &dyn Fn(&TexLive, &str),
) -> io::Result<Outcome> {
    let entries = grouping::entries(&tree);
    let files: Vec<_> = entries.iter().map(|entry| (&entry.on_disk, entry.size, entry.modified)).collect();
    let origin = hash(format!("{:?}", (VERSION, ENGINE, hash(format), starters::DOCUMENTS, files)).as_bytes());
    let stamp = |packs: &HashSet<String>| format!("\"origin\": \"{origin}-{}\"", packs.len());
    fs::create_dir_all(folder)?;
    let present = packs_in(folder)?;
    if fs::read_to_string(folder.join(MANIFEST)).is_ok_and(|manifest| manifest.contains(&stamp(&present))) {
        return Ok(Outcome::Unchanged);
    }

    let groups = grouping::groups(&entries, &starters::files_read(tree, format.into(), draw));
    let names = write_groups(&entries, &groups, folder)?;
    let index = put(folder, index_of(&entries, &groups, &names).as_bytes(), BEST)?;
    let format = put(folder, &[ENGINE, format].concat(), BEST)?;
    licences::write(&entries, &folder.join("licences"))?;

    let size = |name: &String| folder.join(name).metadata().map_or(0, |file| file.len());
    let first = [&index, &format, &names[0]].map(|name| format!("\"{name}\": {}", size(name))).join(", ");
    let packs: HashSet<String> = names.into_iter().chain([index.clone(), format.clone()]).collect();
    let manifest = format!(
        "{{\n  \"version\": {VERSION},\n  \"date\": {date:?},\n  \"index\": \"{index}\",\n  \
         \"format\": \"{format}\",\n  \"first\": {{ {first} }},\n  {}\n}}\n",
        stamp(&packs)
    );
    replace(&folder.join(MANIFEST), manifest.as_bytes())?;
    for outdated in present.difference(&packs) {
        fs::remove_file(folder.join(outdated))?;
    }
    Ok(Outcome::Written { files: entries.len(), packs: packs.len(), bytes: packs.iter().map(size).sum() })
}

fn hash(bytes: &[u8]) -> String {
    format!("{:016x}", xxh3_64(bytes))
}

/// Whatever else the folder holds is left alone.
fn packs_in(folder: &Path) -> io::Result<HashSet<String>> {
    let is_hash = |stem: &str| stem.len() == 16 && stem.bytes().all(|digit| digit.is_ascii_hexdigit());
    let names = fs::read_dir(folder)?.filter_map(|file| file.ok()?.file_name().into_string().ok());
    Ok(names.filter(|name| name.strip_suffix(".pack").is_some_and(is_hash)).collect())
}

/// Returns each group's pack.
fn write_groups(entries: &[Entry], groups: &[Vec<usize>], folder: &Path) -> io::Result<Vec<String>> {
    let write_one = |(number, group): (usize, &Vec<usize>)| {
        let mut content = Vec::new();
        let mut level = QUICK;
        for entry in group.iter().map(|&at| &entries[at]) {
            let named = |error| io::Error::other(format!("{}: {error}", entry.on_disk.display()));
            archive::append(&mut content, &entry.path(), &fs::read(&entry.on_disk).map_err(named)?);
            level = if entry.kind == FileKind::Type1 { QUICKEST } else { level };
        }
        Ok((number, put(folder, &content, if number < starters::DOCUMENTS.len() { BEST } else { level })?))
    };
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let share = |thread| groups.iter().enumerate().skip(thread).step_by(threads).map(write_one).collect::<Vec<_>>();
    let mut names = thread::scope(|scope| {
        let running: Vec<_> = (0..threads).map(|thread| scope.spawn(move || share(thread))).collect();
        let ended = running.into_iter().map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        ended.flatten().collect::<io::Result<Vec<_>>>()
    })?;
    names.sort();
    Ok(names.into_iter().map(|(_, name)| name).collect())
}

fn index_of(entries: &[Entry], groups: &[Vec<usize>], names: &[String]) -> String {
    let packed = groups.iter().zip(names).flat_map(|(group, name)| group.iter().map(move |&at| (at, name)));
    let mut packed: Vec<_> = packed.collect();
    packed.sort();
    let mut text = String::new();
    for folder in packed.chunk_by_mut(|(one, _), (other, _)| entries[*one].folder == entries[*other].folder) {
        folder.sort_by_key(|&(at, pack)| (pack, &entries[at].name));
        for line in folder.chunk_by(|(_, one), (_, other)| one == other) {
            let (first, pack) = (&entries[line[0].0], line[0].1);
            let kind = word_for(first.kind);
            let files: Vec<&str> = line.iter().map(|&(at, _)| entries[at].name.as_str()).collect();
            let _ = writeln!(text, "{kind}\t{pack}\t{}\t{}", first.folder, files.join("\t"));
        }
    }
    text
}

/// A pack that is there already has this content, so only what has changed is compressed.
fn put(folder: &Path, content: &[u8], level: u8) -> io::Result<String> {
    let name = format!("{}.pack", hash(content));
    if !folder.join(&name).is_file() {
        replace(&folder.join(&name), &compress_to_vec_zlib(content, level))?;
    }
    Ok(name)
}

/// A server may be reading the folder, and must never see half a file.
fn replace(file: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = file.with_extension(format!("{}-{:?}", std::process::id(), thread::current().id()));
    fs::write(&draft, bytes)?;
    fs::rename(draft, file)
}
