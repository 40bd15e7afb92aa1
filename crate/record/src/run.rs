//! What a run of the real LaTeX has, beyond what the built-in leaves behind.

use std::borrow::Borrow;
use std::collections::BTreeSet;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::{Mutex, PoisonError};

use listlens_tex::document::Document;

#[derive(Clone, Default)]
pub struct Run {
    /// The kernel's, such as `2022-11-01`.
    pub date: String,
    /// All that was shipped. Its pages and fonts are also the `Typeset`'s.
    pub document: Document,
    /// The user's files that were read, in the order of their positions. The main file is first, and starts at 0.
    pub project: Vec<ProjectFile>,
    pub library: Option<Library>,
}

/// Tells where in TeX Live's files a position lies.
pub type Library = Rc<dyn Fn(u32) -> Option<LibraryLine>>;

/// Only a program that makes one of these gets the code that drops it, which keeps that out of the lean core.
pub struct BoxedRun(Box<dyn Borrow<Run>>);

impl From<Run> for BoxedRun {
    fn from(run: Run) -> Self {
        Self(Box::new(run))
    }
}

impl Deref for BoxedRun {
    type Target = Run;

    fn deref(&self) -> &Run {
        (*self.0).borrow()
    }
}

#[derive(Clone)]
pub struct ProjectFile {
    /// Its path from the project's root.
    pub name: &'static str,
    /// The position of its first byte.
    pub start: u32,
    pub bytes: Rc<[u8]>,
}

#[derive(Clone, Copy)]
pub struct LibraryLine {
    /// Without its folder, such as `size10.clo`.
    pub file: &'static str,
    /// None in the files that `latex.ltx` reads into the format.
    pub line: Option<u32>,
    /// Of the kernel, a format knows only the line on which each macro's text begins.
    pub is_macros_first: bool,
}

impl Run {
    /// The project's files, each at its position, so that a span is a range of this text.
    ///
    /// In a file that is not UTF-8 every byte is one character, and `?` stands for those outside ASCII.
    pub fn project_text(&self) -> String {
        let mut text = String::new();
        for file in &self.project {
            let padding = (file.start as usize).saturating_sub(text.len());
            text.extend([
                &"\n"[..padding.min(1)],
                &" ".repeat(padding.saturating_sub(2)),
                if padding > 1 { "\n" } else { "" },
            ]);
            match str::from_utf8(&file.bytes) {
                Ok(own) => text.push_str(own),
                Err(_) => text.extend(file.bytes.iter().map(|&byte| if byte.is_ascii() { byte.into() } else { '?' })),
            }
        }
        text
    }

    /// The user's file that holds a position, unless that is the main file.
    pub fn other_file(&self, at: u32) -> Option<&ProjectFile> {
        self.project.get(1..self.project.partition_point(|file| file.start <= at))?.last()
    }

    pub fn library_line(&self, at: u32) -> Option<LibraryLine> {
        self.library.as_ref().and_then(|line_at| line_at(at))
    }
}

/// The name of a file or package, kept once for the life of the program, so that places and causes can be copied.
pub fn lasting_name(name: &str) -> &'static str {
    static NAMES: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut names = NAMES.lock().unwrap_or_else(PoisonError::into_inner);
    names.get(name).copied().unwrap_or_else(|| {
        let name: &str = String::leak(name.into());
        names.insert(name);
        name
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_are_offsets_in_the_projects_text_whatever_the_encoding() {
        let file = |name, start, bytes: &[u8]| ProjectFile { name, start, bytes: bytes.into() };
        let run =
            Run { project: vec![file("a.tex", 0, b"\xe9t\xe9"), file("b.tex", 5, "é".as_bytes())], ..Run::default() };
        assert_eq!(run.project_text(), "?t?\n\né");
        assert_eq!([0, 4, 5].map(|at| run.other_file(at).map(|file| file.name)), [None, None, Some("b.tex")]);
    }
}
