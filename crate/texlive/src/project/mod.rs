//! A document's own files: in memory, or beneath a folder.

mod encoding;
mod root;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::Path;
use std::rc::Rc;

use listlens_record::source::{DecodeError, Diagnostic, decode_anyway, fault_in_saving, is_eight_bit};
use listlens_tex::host::File;

use encoding::Encoding;
pub use root::Refusal;
use root::Root;

/// The files that a run wrote, by name.
pub type Written = BTreeMap<String, Rc<[u8]>>;

/// A main file, and whatever it may read. A clone shares the files that the last layout wrote.
#[derive(Clone)]
pub struct Project {
    /// The main file's path from the root.
    name: String,
    text: Rc<str>,
    encoding: Rc<Encoding>,
    /// Why pdfLaTeX would not read the main file as its text has it.
    pub fault_in_saving: Option<Diagnostic>,
    files: BTreeMap<String, Rc<[u8]>>,
    root: Option<Root>,
    pub(crate) last_written: Rc<RefCell<Written>>,
}

impl Project {
    /// Text as an editor holds it. TeX gets it in the encoding that it declares.
    pub fn from_text(name: &str, text: &str) -> Self {
        Self::new(name, text, Encoding::declared_in(text))
    }

    /// A file as it was saved. TeX gets these bytes, unless they are UTF-16 or hold a Markdown fence.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, DecodeError> {
        let text = decode_anyway(bytes)?;
        let encoding = if is_eight_bit(bytes) { Encoding::between(&text, bytes) } else { Encoding::Utf8 };
        Ok(Self { fault_in_saving: fault_in_saving(bytes, &text), ..Self::new(name, &text, encoding) })
    }

    fn new(name: &str, text: &str, encoding: Encoding) -> Self {
        let (name, text) = (tidy_path(name).unwrap_or_else(|| name.into()), text.into());
        Self {
            name,
            text,
            encoding: encoding.into(),
            fault_in_saving: None,
            files: BTreeMap::new(),
            root: None,
            last_written: Rc::default(),
        }
    }

    /// `path` is from the project's root, as the main file's name is. It hides a file on the disk.
    pub fn with_file(mut self, path: &str, bytes: impl Into<Rc<[u8]>>) -> Self {
        self.files.extend(tidy_path(path).map(|path| (path, bytes.into())));
        self
    }

    /// Encoded as the main file is.
    pub fn with_text_file(self, path: &str, text: &str) -> Self {
        let bytes = self.encoding.encode(text);
        self.with_file(path, bytes)
    }

    /// Lets the document read what is beneath `root`. Its file names are relative to `folder`, where it lies.
    pub fn with_root(mut self, root: &Path, folder: &Path) -> io::Result<Self> {
        let root = Root::new(root, folder)?;
        self.name = root.path_of(self.file_name());
        self.root = Some(root);
        Ok(self)
    }

    /// The same project with its main file edited.
    pub fn with_text(&self, text: &str) -> Self {
        Self { text: text.into(), ..self.clone() }
    }

    /// Starts from the files that another's last layout wrote, which spares a pass if the two are alike.
    pub fn following(self, earlier: &Self) -> Self {
        Self { last_written: earlier.last_written.clone(), ..self }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether TeX gets something other than the text in UTF-8.
    pub fn is_eight_bit(&self) -> bool {
        matches!(*self.encoding, Encoding::EightBit(_)) && !self.text.is_ascii()
    }

    /// Whether LaTeX could load one of the project's files in place of its own, or beside them, unasked.
    pub fn has_own_definitions(&self) -> bool {
        const SUFFIXES: [&str; 7] = ["cls", "sty", "clo", "cfg", "def", "fd", "ldf"];
        let defines = |name: &str| name.rsplit_once('.').is_some_and(|(_, it)| SUFFIXES.contains(&&*it.to_lowercase()));
        self.files.keys().any(|name| defines(name)) || self.root.iter().flat_map(Root::names).any(|it| defines(&it))
    }

    /// The same for two projects in which the same names are found.
    pub(crate) fn listing(&self) -> impl std::hash::Hash {
        (&self.name, Vec::from_iter(self.files.keys()), self.root.as_ref().map(|root| root.visit))
    }

    /// The project as the disk has it now. It is taken to stay so for the copy, and for all that are made from that.
    #[doc(hidden)]
    pub fn revisited(&self) -> Self {
        Self { root: self.root.as_ref().map(Root::revisited), ..self.clone() }
    }

    pub(crate) fn as_utf8(&self) -> Self {
        Self { encoding: Encoding::Utf8.into(), ..self.clone() }
    }

    fn file_name(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or_default()
    }

    pub(crate) fn job_name(&self) -> &str {
        self.file_name().rsplit_once('.').map_or(self.file_name(), |(stem, _)| stem)
    }

    pub(crate) fn main(&self) -> File {
        File { path: self.name.clone(), bytes: self.encoding.encode(&self.text).into(), is_users: true }
    }

    /// As kpathsea does, it tries another case only once every name has failed as it is written.
    pub(crate) fn read(&self, names: &[String]) -> Result<File, Refusal> {
        let mut refusal = Refusal::Absent;
        for any_case in [false, true] {
            for name in names {
                match self.in_memory(name, any_case).map_or_else(|| self.on_disk(name, any_case), Ok) {
                    Ok(file) => return Ok(if file.path == self.name { self.main() } else { file }),
                    Err(Refusal::Outside) => refusal = Refusal::Outside,
                    Err(Refusal::Absent) => {}
                }
            }
        }
        Err(refusal)
    }

    fn path_of(&self, name: &str) -> Option<String> {
        let folder = &self.name[..self.name.len() - self.file_name().len()];
        tidy_path(&format!("{folder}{name}")).filter(|_| !name.starts_with('/'))
    }

    fn in_memory(&self, name: &str, any_case: bool) -> Option<File> {
        let path = self.path_of(name)?;
        if path == self.name {
            return Some(self.main());
        }
        let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
        let is_alike = |own: &str| own.starts_with(folder) && own.eq_ignore_ascii_case(&path);
        let found =
            if any_case { self.files.iter().find(|(own, _)| is_alike(own)) } else { self.files.get_key_value(&path) };
        found.map(|(path, bytes)| File { path: path.clone(), bytes: bytes.clone(), is_users: true })
    }

    fn on_disk(&self, name: &str, any_case: bool) -> Result<File, Refusal> {
        let Some(root) = &self.root else {
            return Err(if self.path_of(name).is_some() { Refusal::Absent } else { Refusal::Outside });
        };
        root.read(name, any_case).map(|(path, bytes)| File { path, bytes, is_users: true })
    }
}

/// Without `.`, `..` or empty parts; `None` if it climbs out.
pub fn tidy_path(path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.split('/') {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}
