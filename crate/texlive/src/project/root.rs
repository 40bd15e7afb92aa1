//! The one folder of the disk that a document may read.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use crate::tree::in_any_case;

/// No source or picture is larger, and a file must not use up the memory.
const MOST_BYTES: u64 = 256 << 20;

#[derive(Clone)]
pub struct Root {
    /// Both are free of links. Names are relative to `current`, as they are to pdfLaTeX's working folder.
    top: PathBuf,
    current: PathBuf,
    /// Differs whenever the disk may have changed.
    pub visit: u64,
    /// What has been read on this visit.
    files: Rc<RefCell<HashMap<PathBuf, Rc<[u8]>>>>,
}

pub enum Refusal {
    Absent,
    /// Says nothing of whether there is such a file.
    Outside,
}

impl Root {
    pub fn new(top: &Path, current: &Path) -> io::Result<Self> {
        let top = top.canonicalize()?;
        if !top.is_dir() {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        let current = current.canonicalize().ok().filter(|it| it.starts_with(&top)).unwrap_or_else(|| top.clone());
        Ok(Self { top, current, visit: 0, files: Rc::default() }.revisited())
    }

    pub fn revisited(&self) -> Self {
        static VISITS: AtomicU64 = AtomicU64::new(0);
        Self { visit: VISITS.fetch_add(1, Ordering::Relaxed), files: Rc::default(), ..self.clone() }
    }

    /// The path of a file in the current folder, from the top.
    pub fn path_of(&self, name: &str) -> String {
        self.shown(&self.current.join(name))
    }

    fn shown(&self, path: &Path) -> String {
        path.strip_prefix(&self.top).unwrap_or(path).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
    }

    pub fn names(&self) -> impl Iterator<Item = String> {
        fs::read_dir(&self.current).into_iter().flatten().filter_map(|entry| entry.ok()?.file_name().into_string().ok())
    }

    /// The file's path from the top, and its bytes.
    pub fn read(&self, name: &str, any_case: bool) -> Result<(String, Rc<[u8]>), Refusal> {
        let (folder, file) = name.split_at(name.rfind('/').map_or(0, |slash| slash + 1));
        let path = self.current.join(name);
        let path = if any_case { in_any_case(&self.current.join(folder), file).unwrap_or(path) } else { path };
        // What exists of the path decides, so that a refusal tells nothing about files outside.
        let (depth, real) = (path.ancestors().enumerate())
            .find_map(|(depth, part)| Some((depth, part.canonicalize().ok()?)))
            .ok_or(Refusal::Absent)?;
        if !real.starts_with(&self.top) {
            return Err(Refusal::Outside);
        }
        // A pipe or a device could be read for ever.
        if depth > 0 || !real.metadata().is_ok_and(|file| file.is_file() && file.len() <= MOST_BYTES) {
            return Err(Refusal::Absent);
        }
        if let Some(bytes) = self.files.borrow().get(&real) {
            return Ok((self.shown(&real), bytes.clone()));
        }
        let mut bytes = Vec::new();
        fs::File::open(&real).and_then(|it| it.take(MOST_BYTES).read_to_end(&mut bytes)).or(Err(Refusal::Absent))?;
        Ok((self.shown(&real), self.files.borrow_mut().entry(real).or_insert(bytes.into()).clone()))
    }
}
