//! A TeX Live, ready to set documents.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use listlens_pdf::{Printout, Proofs};
use listlens_record::settings::Options;
use listlens_tex::document::Document;
use listlens_tex::engine::Clock;
use listlens_tex::host::{File, FileKind, Host};

use crate::format::Format;
use crate::leftovers::Leftovers;
use crate::pass::Keeping;
use crate::passes::{Memory, Outcome, Typesetting};
use crate::project::Project;
use crate::tree::Tree;

#[derive(Clone, Copy, Debug)]
pub enum Progress<'a> {
    /// The format is being built, which takes some seconds, once. `file` has just been opened.
    Format { file: Option<&'a str> },
    /// Passes count from 1.
    Pass { number: usize, pages: usize },
}

type Found = HashMap<(FileKind, Vec<String>), File>;

/// Clones share the format, the files that have been read, and the checkpoints of the last layout.
#[derive(Clone)]
pub struct TexLive {
    pub(crate) tree: Rc<dyn Tree>,
    format: Rc<OnceCell<Format>>,
    found: Rc<RefCell<Found>>,
    pub(crate) memory: Rc<RefCell<Memory>>,
    pub(crate) leftovers: Leftovers,
    /// Of the last whole layout.
    proofs: Rc<RefCell<Option<Proofs>>>,
    pub(crate) keeping: Keeping,
    clock: Option<Clock>,
    listener: Rc<dyn Fn(Progress) -> bool>,
}

impl TexLive {
    pub fn new(tree: Rc<dyn Tree>) -> Self {
        let ((format, found, memory, proofs), leftovers) = (Default::default(), Leftovers::new());
        let (keeping, listener) = (Keeping::All, Rc::new(|_: Progress| true));
        Self { tree, format, found, memory, leftovers, proofs, keeping, clock: None, listener }
    }

    /// Spares the checkpoints that only later layouts would gain from.
    #[doc(hidden)]
    pub fn for_one_layout(self) -> Self {
        Self { keeping: Keeping::Preamble, ..self }
    }

    /// The same format and files, with nothing remembered of any layout.
    #[doc(hidden)]
    pub fn afresh(&self) -> Self {
        Self { memory: Rc::default(), leftovers: Leftovers::default(), proofs: Rc::default(), ..self.clone() }
    }

    /// The machine's own, if it has one.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn installed() -> Option<Self> {
        crate::Installed::find().map(|tree| Self::new(Rc::new(tree)))
    }

    /// `listener` is called often. It cancels the work by returning false.
    pub fn on_progress(self, listener: impl Fn(Progress) -> bool + 'static) -> Self {
        Self { listener: Rc::new(listener), ..self }
    }

    pub fn with_clock(self, seconds: i64, utc_offset_minutes: i32) -> Self {
        Self { clock: Some(Clock { seconds, utc_offset_minutes }), ..self }
    }

    pub fn clock(&self) -> Clock {
        self.clock.unwrap_or_else(crate::clock::now)
    }

    /// The date of its LaTeX kernel, such as `2022-11-01`. It needs no format.
    pub fn date(&self) -> Option<String> {
        if let Some(date) = self.tree.date() {
            return Some(date);
        }
        let kernel = self.tree.read(&["latex.ltx".into()], FileKind::Tex)?;
        let start = String::from_utf8_lossy(&kernel.bytes[..kernel.bytes.len().min(100_000)]);
        let (_, rest) = start.split_once("def\\fmtversion")?;
        Some(rest.split(['{', '}']).nth(1)?.replace('/', "-"))
    }

    pub fn has(&self, file_name: &str) -> bool {
        self.tree.read(&[file_name.into()], FileKind::Tex).is_some()
    }

    /// Whether the user keeps a file of this name in a tree of their own, where it hides TeX Live's.
    pub fn has_personal(&self, file_name: &str) -> bool {
        self.tree.is_personal(file_name)
    }

    pub fn format_bytes(&self) -> Result<Rc<[u8]>, String> {
        self.format().map(|format| format.bytes.clone())
    }

    /// Sets a project. It cannot fail: what went wrong is among the diagnostics.
    pub fn typeset(&self, project: &Project, options: &Options) -> Outcome {
        let mut typesetting = self.begin(project, options);
        loop {
            if let Some(outcome) = typesetting.advance(u64::MAX) {
                return outcome;
            }
        }
    }

    /// The same, to be done a little at a time.
    #[doc(hidden)]
    pub fn begin(&self, project: &Project, options: &Options) -> Typesetting {
        Typesetting::new(self, project, options)
    }

    /// Sets a project only as far as these pages, after a layout of one much like it.
    #[doc(hidden)]
    pub fn preview(&self, project: &Project, options: &Options, pages: Range<usize>) -> Outcome {
        self.begin(project, options).preview(pages)
    }

    /// What draws a run's pages. For a preview, it goes over only those that the last whole layout did not have.
    #[doc(hidden)]
    pub fn printout(&self, document: Document, host: Rc<dyn Host>, is_preview: bool) -> Printout {
        let printout = Printout::new(document, host);
        if let Some(earlier) = self.proofs.borrow().as_ref().filter(|_| is_preview) {
            return printout.following(earlier);
        }
        if !is_preview && self.keeping == Keeping::All {
            self.proofs.replace(Some(printout.proofs_for_later()));
        }
        printout
    }

    pub(crate) fn read(&self, names: &[String], kind: FileKind) -> Option<File> {
        /// Any number of paths can name one file.
        const MOST_KEPT: usize = 5000;
        let key = (kind, names.to_vec());
        if let Some(file) = self.found.borrow().get(&key) {
            return Some(file.clone());
        }
        let file = self.tree.read(names, kind)?;
        let mut found = self.found.borrow_mut();
        if found.len() < MOST_KEPT {
            found.insert(key, file.clone());
        }
        Some(file)
    }

    pub(crate) fn format(&self) -> Result<&Format, String> {
        if let Some(format) = self.format.get() {
            return Ok(format);
        }
        Format::of(self).map(|format| self.format.get_or_init(|| format))
    }

    /// A copy that the format and the checkpoints may hold, since it holds neither.
    pub(crate) fn detached(&self) -> Self {
        Self { format: Rc::default(), ..self.afresh() }
    }

    pub(crate) fn report(&self, progress: Progress) -> bool {
        (self.listener)(progress)
    }
}
