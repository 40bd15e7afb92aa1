//! Runs the whole TeX on one line, and draws what it ships out.

use std::cell::Cell;
use std::rc::Rc;

use listlens_pdf::Printout;
use listlens_tex::engine::{Engine, Job};
use listlens_tex::host::{File, FileKind, Host, PageBox, PictureSize};

const OPENING: &str = r"\catcode`{=1 \catcode`}=2 \catcode`$=3 \catcode`&=4 \catcode`#=6 \catcode`^=7 \catcode`_=8 \pdfoutput=1 \hsize=99pt \vsize=99pt ";

struct Files<F> {
    read: F,
    checks: Cell<u8>,
}

impl<F: Fn(&str, FileKind) -> Option<Rc<[u8]>>> Host for Files<F> {
    fn read(&self, name: &str, kind: FileKind) -> Option<File> {
        Some(File { path: name.into(), bytes: (self.read)(name, kind)?, is_users: kind == FileKind::Tex })
    }

    fn measure(&self, picture: &File, page: u32, page_box: PageBox) -> Option<PictureSize> {
        listlens_pdf::measure(&picture.bytes, page, page_box)
    }

    /// An endless loop costs a few milliseconds.
    fn may_go_on(&self, _pages: usize) -> bool {
        self.checks.replace(1) == 0
    }
}

/// One of TeX Live's files.
pub fn installed(name: &str) -> Rc<[u8]> {
    let found = std::process::Command::new("kpsewhich").arg(name).output().expect("kpsewhich is on PATH");
    std::fs::read(String::from_utf8_lossy(&found.stdout).trim()).expect(name).into()
}

pub fn set_and_draw(line: &str, read: impl Fn(&str, FileKind) -> Option<Rc<[u8]>> + 'static) {
    let host = Rc::new(Files { read, checks: Cell::new(0) });
    let mut engine = Engine::new(host.clone());
    engine.start(Job::default(), [OPENING, line].concat().as_bytes());
    engine.run();
    let printout = Printout::new(engine.document(), host);
    printout.marks();
    printout.shortfalls();
    for glyph in printout.drawing(0).iter().flat_map(|drawing| drawing.glyphs.iter().take(8)) {
        printout.outline(glyph.key);
    }
}
