//! Which folders hold a file of some name: from an `ls-R`, or from a scan of the disk.

use std::cell::OnceCell;
use std::collections::HashSet;
use std::fs;
use std::ops::Range;
use std::path::Path;

const END: u32 = u32::MAX;

/// A tree's `ls-R`, read when it is first needed.
pub struct Database {
    pub root: String,
    index: OnceCell<Index>,
}

impl Database {
    pub fn new(root: &str) -> Self {
        Self { root: root.trim_start_matches("!!").trim_end_matches('/').into(), index: OnceCell::new() }
    }

    pub fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let bytes = fs::read(Path::new(&self.root).join("ls-R")).unwrap_or_default();
            let text = String::from_utf8(bytes).unwrap_or_else(|it| String::from_utf8_lossy(it.as_bytes()).into());
            Index::new(&self.root, text)
        })
    }
}

struct Entry {
    name: Range<u32>,
    folder: u32,
    /// The next entry in the same bucket.
    next: u32,
}

/// A hash table over the listing's own text: a string for each of 200,000 names would double the time to start.
pub struct Index {
    listing: String,
    folders: Vec<String>,
    entries: Vec<Entry>,
    buckets: Vec<u32>,
}

impl Index {
    /// `listing` is what `ls -R` prints in `root`.
    fn new(root: &str, listing: String) -> Self {
        let (mut folders, mut entries, mut is_shown) = (Vec::new(), Vec::new(), false);
        for line in listing.lines().filter(|line| !line.is_empty()) {
            if let Some(folder) = line.strip_suffix(':').filter(|it| it.starts_with(['.', '/'])) {
                is_shown = !folder.contains("/.");
                let folder = folder.strip_prefix('.').map_or_else(|| folder.into(), |below| format!("{root}{below}"));
                folders.push(folder);
            } else if is_shown {
                let start = (line.as_ptr().addr() - listing.as_ptr().addr()) as u32;
                let (name, folder) = (start..start + line.len() as u32, folders.len() as u32 - 1);
                entries.push(Entry { name, folder, next: END });
            }
        }
        let buckets = vec![END; entries.len().next_power_of_two()];
        let mut index = Self { listing, folders, entries, buckets };
        for at in (0..index.entries.len()).rev() {
            let bucket = index.bucket(index.name(&index.entries[at]));
            index.entries[at].next = std::mem::replace(&mut index.buckets[bucket], at as u32);
        }
        index
    }

    pub fn scan(root: &str) -> Self {
        let mut listing = String::new();
        list(Path::new(root), ".", &mut HashSet::new(), &mut listing);
        Self::new(root, listing)
    }

    fn name(&self, entry: &Entry) -> &str {
        &self.listing[entry.name.start as usize..entry.name.end as usize]
    }

    /// FNV-1a, blind to case.
    fn bucket(&self, name: &str) -> usize {
        let hash =
            name.bytes().fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte | 0x20)).wrapping_mul(0x0100_0193));
        hash as usize & (self.buckets.len() - 1)
    }

    /// The folder and true name of each file that is called `name` but for case, in the listing's order.
    pub fn like<'a>(&'a self, name: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let entry = |at: u32| self.entries.get(at as usize);
        std::iter::successors(entry(self.buckets[self.bucket(name)]), move |last| entry(last.next))
            .map(|entry| self.pair(entry))
            .filter(move |(_, own)| own.eq_ignore_ascii_case(name))
    }

    pub fn all(&self) -> impl Iterator<Item = (&str, &str)> {
        self.entries.iter().map(|entry| self.pair(entry))
    }

    fn pair(&self, entry: &Entry) -> (&str, &str) {
        (&self.folders[entry.folder as usize], self.name(entry))
    }
}

/// `seen` ends circles of symbolic links.
fn list(root: &Path, folder: &str, seen: &mut HashSet<std::path::PathBuf>, listing: &mut String) {
    let path = root.join(folder);
    if !path.canonicalize().is_ok_and(|real| seen.insert(real)) {
        return;
    }
    listing.extend([folder, ":\n"]);
    let mut inner = Vec::new();
    for entry in fs::read_dir(path).into_iter().flatten().flatten() {
        let (Ok(name), Ok(kind)) = (entry.file_name().into_string(), entry.file_type()) else { continue };
        if kind.is_dir() || kind.is_symlink() && entry.path().is_dir() {
            inner.extend((!name.starts_with('.')).then(|| format!("{folder}/{name}")));
        } else if !name.contains('\n') {
            listing.extend([name.as_str(), "\n"]);
        }
    }
    inner.iter().for_each(|folder| list(root, folder, seen, listing));
}
