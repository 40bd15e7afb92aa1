//! What is put in to get a picture of a document at which pdfLaTeX would stop. Each mend brings a note.

mod opening;
mod other_engine;

use std::collections::BTreeMap;

use listlens_record::source::{Diagnostic, Level};
use listlens_tex::host::File;

use crate::notes::{Complaint, Missing, note};
use crate::project::Project;
pub use opening::Opening;

/// One blank page of 160 by 120 big points. Like every PDF picture, it is drawn as a frame.
const FRAME: &[u8] = include_bytes!("frame.pdf");
const CLASS: &[u8] =
    br"\DeclareOption*{\PassOptionsToClass\CurrentOption{article}}\ProcessOptions\relax\LoadClass{article}";
const PACKAGE: &[u8] = br"\DeclareOption*{}\ProcessOptions\relax";

#[derive(Clone, Default)]
pub struct Mends {
    /// What stands in for each file that is nowhere.
    absent: BTreeMap<String, &'static [u8]>,
    pub is_for_other_engine: bool,
    pub is_recoded: bool,
    /// Whether something is missing that may define anything, so that later errors mean little.
    pub lacks_definitions: bool,
    pub notes: Vec<Diagnostic>,
}

impl Mends {
    /// Returns whether a new mend makes another try worth while.
    pub fn learn(&mut self, complaints: &[Complaint], log: &[u8], project: &Project) -> bool {
        let before = self.notes.len();
        for complaint in complaints {
            if !self.is_for_other_engine
                && let Some(engine) = other_engine::needed(complaint, log)
            {
                self.is_for_other_engine = true;
                let hint = "It is drawn as pdfLaTeX would set it with substitute fonts, so positions differ.";
                self.notes.push(note(
                    Level::Approximate,
                    complaint.here,
                    format!("This document needs {engine}"),
                    hint,
                ));
                break;
            } else if !self.is_recoded && project.is_eight_bit() && complaint.message.starts_with("Invalid UTF-8 byte")
            {
                self.is_recoded = true;
                let message = "pdfLaTeX stops here: the file is not in UTF-8, and does not say what it is in";
                self.notes.push(note(Level::Approximate, complaint.here, message, "Save it as UTF-8."));
                break;
            }
            match &complaint.missing {
                Some(Missing::Source(name)) => self.replace_source(name, complaint.here),
                Some(Missing::Picture(name)) => self.replace_picture(name, complaint.here),
                None => {}
            }
        }
        self.notes.len() > before
    }

    fn replace_picture(&mut self, name: &str, here: u32) {
        // Where no suffix is given graphics tries .pdf first, and the engine tells a picture's kind from its content.
        let is_complete = [".pdf", ".png", ".jpg", ".jpeg"].iter().any(|it| name.to_ascii_lowercase().ends_with(it));
        let file = if is_complete { name.into() } else { format!("{name}.pdf") };
        if self.absent.insert(file, FRAME).is_none() {
            let (message, hint) = match name.strip_suffix("-eps-converted-to.pdf") {
                Some(stem) => {
                    (format!("The picture {stem}.eps cannot be read"), "A frame stands in. Convert it to PDF.")
                }
                None => (format!("The picture {name} is missing"), "A frame stands in. pdfLaTeX stops here."),
            };
            self.notes.push(note(Level::Approximate, here, message, hint));
        }
    }

    fn replace_source(&mut self, name: &str, here: u32) {
        let (bytes, what) = match name.rsplit_once('.') {
            Some((class, "cls")) => (CLASS, format!("class {class}")),
            Some((package, "sty")) => (PACKAGE, format!("package {package}")),
            _ => (&b""[..], format!("file {name}")),
        };
        self.lacks_definitions = true;
        if self.absent.insert(name.into(), bytes).is_none() {
            let hint = format!("The {what} is neither beneath the project's root nor in this TeX Live.");
            self.notes.push(note(Level::Error, here, format!("File `{name}' not found"), &hint));
        }
    }

    /// All that decides which files are stood in for.
    pub fn listing(&self) -> impl std::hash::Hash {
        (Vec::from_iter(self.absent.keys()), self.is_for_other_engine)
    }

    /// What is read in place of a file of TeX Live's.
    pub fn stand_in(&self, names: &[String]) -> Option<File> {
        let mut names = names.iter().filter(|_| self.is_for_other_engine);
        names.find_map(|name| Some(file(name, other_engine::stand_in(name)?.as_bytes())))
    }

    pub fn stand_in_for_absent(&self, names: &[String]) -> Option<File> {
        names.iter().find_map(|name| Some(file(name, self.absent.get(name)?)))
    }
}

fn file(name: &str, bytes: &[u8]) -> File {
    File { path: name.into(), bytes: bytes.into(), is_users: false }
}
