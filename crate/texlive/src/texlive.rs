//! A TeX Live, ready to set documents.

use std::cell::OnceCell;
use std::rc::Rc;

use listlens_record::settings::Options;
use listlens_tex::engine::Clock;
use listlens_tex::host::FileKind;

use crate::format::Format;
use crate::passes::{self, Outcome};
use crate::project::Project;
use crate::tree::Tree;

#[derive(Clone, Copy, Debug)]
pub enum Progress<'a> {
    /// The format is being built, which takes some seconds, once. `file` has just been opened.
    Format { file: Option<&'a str> },
    /// Passes count from 1.
    Pass { number: usize, pages: usize },
}

/// Clones share the format, which stays in memory once it has been needed.
#[derive(Clone)]
pub struct TexLive {
    pub(crate) tree: Rc<dyn Tree>,
    format: Rc<OnceCell<Format>>,
    clock: Option<Clock>,
    listener: Rc<dyn Fn(Progress) -> bool>,
}

impl TexLive {
    pub fn new(tree: Rc<dyn Tree>) -> Self {
        Self { tree, format: Rc::default(), clock: None, listener: Rc::new(|_| true) }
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
        passes::typeset(self, project, options)
    }

    pub(crate) fn format(&self) -> Result<&Format, String> {
        if let Some(format) = self.format.get() {
            return Ok(format);
        }
        Format::of(self).map(|format| self.format.get_or_init(|| format))
    }

    /// A copy that the format itself may hold, since it does not hold the format.
    pub(crate) fn detached(&self) -> Self {
        Self { format: Rc::default(), ..self.clone() }
    }

    pub(crate) fn report(&self, progress: Progress) -> bool {
        (self.listener)(progress)
    }
}
