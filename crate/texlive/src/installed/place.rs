//! One element of a search path. In it `//` stands for any folders, and a leading `!!` forbids looking on the disk.

use std::cell::OnceCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::index::{Database, Index};
use crate::tree::in_any_case;

pub struct Place {
    pattern: String,
    files: Files,
    folds_case: bool,
}

enum Files {
    Listed(Rc<Database>),
    Scanned(OnceCell<Index>),
    OneFolder,
}

impl Place {
    /// `None` where nothing could ever be found.
    pub fn new(element: &str, databases: &[Rc<Database>], folds_case: bool) -> Option<Self> {
        if let Some(pattern) = element.strip_prefix("!!") {
            let database = databases.iter().find(|database| Path::new(pattern).starts_with(&database.root))?;
            return Some(Self { pattern: pattern.into(), files: Files::Listed(database.clone()), folds_case: false });
        }
        let files = if element.contains("//") { Files::Scanned(OnceCell::new()) } else { Files::OneFolder };
        Some(Self { pattern: element.into(), files, folds_case })
    }

    pub fn is_unlisted(&self) -> bool {
        !matches!(self.files, Files::Listed(_))
    }

    /// The folder beneath which all its files lie.
    fn base(&self) -> &str {
        self.pattern.split("//").next().unwrap_or_default()
    }

    fn index(&self) -> Option<&Index> {
        match &self.files {
            Files::Listed(database) => Some(database.index()),
            Files::Scanned(index) => Some(index.get_or_init(|| Index::scan(self.base()))),
            Files::OneFolder => None,
        }
    }

    /// Another case is tried only once every name has failed as it is written.
    pub fn find(&self, names: &[&str]) -> Option<PathBuf> {
        let search = |any_case| names.iter().find_map(|name| self.find_one(name, any_case));
        search(false).or_else(|| self.folds_case.then(|| search(true))?)
    }

    fn find_one(&self, name: &str, any_case: bool) -> Option<PathBuf> {
        if Path::new(name).has_root() {
            let is_here = !self.base().is_empty() && Path::new(name).starts_with(self.base());
            return Some(name.into()).filter(|path: &PathBuf| is_here && self.may_read(path));
        }
        let (below, file) = name.rsplit_once('/').unwrap_or(("", name));
        let Some(index) = self.index() else {
            let folder = Path::new(&self.pattern).join(below);
            let path = if any_case { in_any_case(&folder, file)? } else { folder.join(file) };
            return self.may_read(&path).then_some(path);
        };
        let is_inside = |folder: &str| fits(&format!("{}/{below}", self.pattern), folder);
        let candidates = index.like(file).filter(|&(folder, own)| (any_case || own == file) && is_inside(folder));
        candidates.map(|(folder, own)| Path::new(folder).join(own)).find(|path| self.may_read(path))
    }

    /// A relative element, as in `TEXINPUTS=.//:`, lies in a project, whose links are not to be trusted.
    fn may_read(&self, path: &Path) -> bool {
        let stays_inside = || Some(path.canonicalize().ok()?.starts_with(Path::new(self.base()).canonicalize().ok()?));
        path.is_file() && (Path::new(&self.pattern).is_absolute() || stays_inside() == Some(true))
    }

    pub fn files(&self) -> Vec<PathBuf> {
        let paths: Vec<PathBuf> = match self.index() {
            Some(index) => {
                let inside = index.all().filter(|(folder, _)| fits(&self.pattern, folder));
                inside.map(|(folder, name)| Path::new(folder).join(name)).collect()
            }
            None => fs::read_dir(&self.pattern).into_iter().flatten().flatten().map(|entry| entry.path()).collect(),
        };
        paths.into_iter().filter(|path| self.may_read(path)).collect()
    }
}

fn fits(pattern: &str, folder: &str) -> bool {
    let Some((head, tail)) = pattern.split_once("//") else {
        return pattern.trim_end_matches('/') == folder.trim_end_matches('/');
    };
    let tail = tail.trim_start_matches('/');
    let Some(rest) = folder.strip_prefix(head).filter(|rest| rest.is_empty() || rest.starts_with('/')) else {
        return false;
    };
    tail.is_empty() || rest.match_indices('/').any(|(at, _)| fits(tail, &rest[at + 1..]))
}

#[test]
fn a_double_slash_stands_for_whole_folders() {
    for folder in ["/t/tex", "/t/tex/a/b"] {
        assert!(fits("/t/tex///", folder));
    }
    assert!(fits("/t//tfm//", "/t/a/tfm/b") && fits("/t//a/b", "/t/a/b") && fits("/t/", "/t"));
    assert!(!fits("/t/tex//", "/t/tex4ht") && !fits("/t//tfm", "/t/xtfm") && !fits("/t", "/t/a"));
}
