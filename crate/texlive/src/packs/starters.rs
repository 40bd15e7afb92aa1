//! A slide reads 160 files from dozens of folders. So a few common kinds of document are set, and what each reads
//! beyond the earlier ones becomes one pack.

use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

use listlens_tex::host::{File, FileKind};

use crate::{Installed, TexLive, Tree};

/// Every document is given the first one's pack.
pub const DOCUMENTS: [&str; 5] = [
    include_str!("starters/plain.tex"),
    include_str!("starters/paper.tex"),
    include_str!("starters/slide.tex"),
    include_str!("starters/drawing.tex"),
    include_str!("starters/notes.tex"),
];

struct Overheard {
    tree: Rc<Installed>,
    format: Rc<[u8]>,
    read: RefCell<Vec<PathBuf>>,
}

impl Tree for Overheard {
    fn read(&self, names: &[String], kind: FileKind) -> Option<File> {
        self.tree.read(names, kind).inspect(|file| self.read.borrow_mut().push(file.path.clone().into()))
    }

    fn format(&self) -> Option<Rc<[u8]>> {
        Some(self.format.clone())
    }
}

/// The files that each document reads as it is set and drawn. One that this TeX Live cannot set merely reads few.
pub fn files_read(tree: Rc<Installed>, format: Rc<[u8]>, draw: &dyn Fn(&TexLive, &str)) -> Vec<Vec<PathBuf>> {
    let overheard = Rc::new(Overheard { tree, format, read: RefCell::default() });
    let texlive = TexLive::new(overheard.clone());
    let read_by = |source| {
        draw(&texlive, source);
        overheard.read.take()
    };
    DOCUMENTS.map(read_by).into()
}
