//! Packs as a tree.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use listlens_tex::host::{File, FileKind};
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;

use super::index::Index;
use super::{ENGINE, archive};
use crate::tree::{Tree, real_font_names};

/// Far above any true pack.
const MOST_BYTES: usize = 256 << 20;

/// Where packs come from. TeX takes a file that is not given for one that does not exist, so after a failure
/// nothing that it has set can be trusted: the shelf must see that it is not used.
pub trait Shelf {
    /// `wanted` says what the pack is needed for, in words for the user.
    fn fetch(&self, pack: &str, wanted: &str) -> Option<Vec<u8>>;
    fn reject(&self, pack: &str, cause: &str);
}

pub struct Packed {
    shelf: Box<dyn Shelf>,
    index: Index,
    format: String,
    date: String,
    files: RefCell<HashMap<String, Rc<[u8]>>>,
}

impl Packed {
    /// `index`, `format` and `date` are as the manifest has them.
    pub fn open(shelf: Box<dyn Shelf>, index: &str, format: &str, date: &str) -> Option<Self> {
        let text = inflate(&*shelf, index, "TeX Live's index")?;
        let Some(index) = str::from_utf8(&text).ok().and_then(Index::parse) else {
            shelf.reject(index, "TeX Live's index is damaged");
            return None;
        };
        Some(Self { shelf, index, format: format.into(), date: date.into(), files: RefCell::default() })
    }

    fn file(&self, name: &str, kind: FileKind) -> Option<File> {
        let (pack, path) = self.index.find(name, kind)?;
        let mut files = self.files.borrow_mut();
        if !files.contains_key(&path) {
            let archive = inflate(&*self.shelf, pack, name)?;
            files.extend(archive::files(&archive).map(|(path, bytes)| (path.into(), bytes.into())));
        }
        let Some(bytes) = files.get(&path).cloned() else {
            self.shelf.reject(pack, &format!("{name} is not in its pack"));
            return None;
        };
        Some(File { path, bytes, is_users: false })
    }
}

fn inflate(shelf: &dyn Shelf, pack: &str, wanted: &str) -> Option<Vec<u8>> {
    let bytes = decompress_to_vec_zlib_with_limit(&shelf.fetch(pack, wanted)?, MOST_BYTES);
    bytes.inspect_err(|_| shelf.reject(pack, &format!("{wanted} arrived damaged"))).ok()
}

impl Tree for Packed {
    fn read(&self, names: &[String], kind: FileKind) -> Option<File> {
        let first_of = |names: &[String]| names.iter().find_map(|name| self.file(name, kind));
        first_of(names).or_else(|| first_of(&real_font_names(self, names, kind)))
    }

    fn date(&self) -> Option<String> {
        Some(self.date.clone())
    }

    fn format(&self) -> Option<Rc<[u8]>> {
        let pack = inflate(&*self.shelf, &self.format, "LaTeX's format")?;
        let format = pack.strip_prefix(ENGINE);
        if format.is_none() {
            self.shelf.reject(&self.format, "its packs were made by another version of listlens");
        }
        format.map(Rc::from)
    }
}
