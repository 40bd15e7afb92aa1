//! LaTeX's kernel, loaded once by our own engine and saved as a format.

#[cfg(not(target_arch = "wasm32"))]
mod kept;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use listlens_tex::engine::{Clock, Ending, Engine, Job};
use listlens_tex::host::{File, FileKind, Host, PageBox, PictureSize};

use crate::tree::file_names;
use crate::{Progress, TexLive};

pub struct Format {
    pub bytes: Rc<[u8]>,
    pub engine: Engine,
}

/// Reads TeX Live alone, and remembers every answer.
struct FormatHost {
    texlive: TexLive,
    read: RefCell<Ingredients>,
}

/// By name, and whether it is a font's.
type Ingredients = BTreeMap<(String, bool), Option<Rc<[u8]>>>;

impl Format {
    pub fn of(texlive: &TexLive) -> Result<Self, String> {
        let host = Rc::new(FormatHost { texlive: texlive.detached(), read: RefCell::default() });
        #[cfg(not(target_arch = "wasm32"))]
        let made = || kept::or_build(&host);
        #[cfg(target_arch = "wasm32")]
        let made = || build(&host);
        let bytes = texlive.tree.format().map_or_else(|| made().map(Rc::from), Ok)?;
        host.read.take();
        let engine = Engine::from_format(&bytes, host).map_err(|error| format!("it cannot be loaded: {error}"))?;
        Ok(Self { bytes, engine })
    }
}

fn build(host: &Rc<FormatHost>) -> Result<Vec<u8>, String> {
    let mut engine = Engine::new(host.clone());
    // A fixed time makes the bytes depend on the files alone.
    let clock = Clock { seconds: 0, utc_offset_minutes: 0 };
    engine.start(Job { name: "pdflatex".into(), clock, written: BTreeMap::new() }, br"\input pdflatex.ini");
    let ending = engine.run();
    engine.keep_lines_of("latex.ltx");
    match engine.problems().first() {
        Some(problem) => Err(problem.message.clone()),
        None if ending == Ending::Dumped => {
            Some(engine.to_format()).filter(|it| !it.is_empty()).ok_or("it cannot be saved".into())
        }
        None => Err("pdflatex.ini ends without \\dump".into()),
    }
}

impl FormatHost {
    fn find(&self, name: &str, is_font: bool) -> Option<File> {
        let kind = if is_font { FileKind::Tfm } else { FileKind::Tex };
        self.texlive.tree.read(&file_names(name, kind), kind)
    }
}

impl Host for FormatHost {
    fn read(&self, name: &str, kind: FileKind) -> Option<File> {
        let is_font = kind == FileKind::Tfm;
        let file = self.find(name, is_font);
        self.read.borrow_mut().insert((name.into(), is_font), file.as_ref().map(|file| file.bytes.clone()));
        if file.is_some() && !is_font {
            self.texlive.report(Progress::Format { file: Some(name) });
        }
        file
    }

    fn measure(&self, _: &File, _: u32, _: PageBox) -> Option<PictureSize> {
        None
    }

    fn may_go_on(&self, _: usize) -> bool {
        self.texlive.report(Progress::Format { file: None })
    }
}
