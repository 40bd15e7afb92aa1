//! Which files travel together.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use listlens_tex::host::FileKind;

use super::index::KINDS;
use crate::Installed;

/// Sizes before compression. A package's files are mostly wanted together; one request costs as much as some
/// tens of kilobytes do, so small neighbours share a pack.
const SMALL_BYTES: u64 = 64 << 10;
const LARGE_BYTES: u64 = 512 << 10;

pub struct Entry {
    pub kind: FileKind,
    pub on_disk: PathBuf,
    pub folder: String,
    pub name: String,
    pub size: u64,
    pub modified: Option<SystemTime>,
}

impl Entry {
    pub fn path(&self) -> String {
        format!("{}/{}", self.folder, self.name)
    }
}

/// Every file that could be found, in the order of the search paths.
pub fn entries(tree: &Installed) -> Vec<Entry> {
    let mut seen = HashSet::new();
    let files =
        KINDS.into_iter().flat_map(|(kind, _)| tree.public_files(kind).into_iter().map(move |file| (kind, file)));
    files.filter_map(|(kind, file)| entry(kind, file)).filter(|entry| seen.insert(entry.path())).collect()
}

fn entry(kind: FileKind, on_disk: PathBuf) -> Option<Entry> {
    let (folder, name) = (public_folder(on_disk.parent()?)?, on_disk.file_name()?.to_str()?.to_owned());
    let file = on_disk.metadata().ok()?;
    let fits_the_index = !folder.contains(char::is_control) && !name.contains(char::is_control);
    fits_the_index.then(|| Entry { kind, folder, name, size: file.len(), modified: file.modified().ok(), on_disk })
}

/// Such as `tex/latex/base`. A folder outside any tree, as in `TEXINPUTS`, is its owner's own and is left out.
fn public_folder(folder: &Path) -> Option<String> {
    let parts: Vec<&str> = folder.iter().map(|part| part.to_str()).collect::<Option<_>>()?;
    let is_top = |at: &usize| matches!(parts[*at], "tex" | "fonts");
    let after_root = parts.iter().rposition(|part| part.contains("texmf")).map(|root| root + 1);
    let top = after_root.filter(|at| *at < parts.len() && is_top(at)).or_else(|| (0..parts.len()).rfind(is_top))?;
    Some(parts[top..].join("/"))
}

/// The entries of each pack. The first packs are the starters', which hold the files that each one `read`.
pub fn groups(entries: &[Entry], read: &[Vec<PathBuf>]) -> Vec<Vec<usize>> {
    let mut rest: HashMap<&Path, usize> = entries.iter().enumerate().map(|(at, it)| (&*it.on_disk, at)).collect();
    let mut take = |files: &Vec<PathBuf>| files.iter().filter_map(|file| rest.remove(&**file)).collect();
    let mut groups: Vec<Vec<usize>> = read.iter().map(&mut take).collect();
    let mut rest: Vec<usize> = rest.into_values().collect();
    rest.sort_by_key(|&at| (&entries[at].folder, &entries[at].name));

    let (mut size, mut previous) = (0, None::<&Entry>);
    for at in rest {
        let entry = &entries[at];
        // Outlines are wanted one font at a time, and do not compress.
        let is_related = |other: &Entry| other.folder == entry.folder && entry.kind != FileKind::Type1;
        let room = if previous.is_some_and(is_related) { LARGE_BYTES } else { SMALL_BYTES };
        match groups.last_mut().filter(|_| previous.is_some() && size + entry.size <= room) {
            Some(group) => group.push(at),
            None => {
                groups.push(vec![at]);
                size = 0;
            }
        }
        (size, previous) = (size + entry.size, Some(entry));
    }
    groups
}

#[test]
fn a_folder_is_named_from_the_top_of_its_tree() {
    let public = |folder: &str| public_folder(Path::new(folder));
    assert_eq!(public("/opt/tex/texmf-dist/tex/latex/a/fonts").as_deref(), Some("tex/latex/a/fonts"));
    assert_eq!(public("/bare/fonts/tfm/a").as_deref(), Some("fonts/tfm/a"));
    assert_eq!(public("/home/someone/thesis"), None);
}
