//! What one pass may read: the last pass's files, then the project, then TeX Live.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use listlens_tex::host::{File, FileKind, Host, PageBox, PictureSize};

use crate::mends::Mends;
use crate::project::{Project, Refusal, Written, tidy_path};
use crate::tree::file_names;
use crate::{Progress, TexLive};

/// The name under which a run opens the main file, whose own may hold characters that TeX would trip over.
pub const MAIN: &str = "listlens-main.tex";

pub type Reading = Rc<Answer>;

/// A name that a pass has looked up, and what came of it.
pub struct Answer {
    kind: FileKind,
    name: String,
    file: Option<File>,
    /// Each name under which a written file would have been read instead.
    written_names: Vec<String>,
    /// It leads outside the root.
    is_refused: bool,
    /// Which files there were when it was given.
    listing: u64,
    /// Whether it turns on nothing but that: the file is TeX Live's, or there is none.
    is_lasting: bool,
}

pub struct PassHost {
    texlive: TexLive,
    project: Project,
    mends: Mends,
    pass: usize,
    earlier: Written,
    listing: u64,
    /// LaTeX opens most files several times.
    answers: RefCell<HashMap<(FileKind, String), (Reading, bool)>>,
    /// Those of them that the pass itself has asked for, in order.
    readings: RefCell<Vec<Reading>>,
    /// By path, so that a file under many names is held once.
    users_texts: RefCell<HashMap<String, Rc<[u8]>>>,
    pub is_cancelled: Cell<bool>,
}

impl Answer {
    /// What was read under this one of its `written_names`.
    fn read_as(&self, name: &str) -> Option<&Rc<[u8]>> {
        let file = self.file.as_ref().filter(|file| file.path.rsplit('/').next() == name.rsplit('/').next());
        file.map(|file| &file.bytes)
    }
}

impl PassHost {
    pub fn new(texlive: &TexLive, project: &Project, mends: &Mends, pass: usize, earlier: Written) -> Self {
        let listing = crate::digest((project.listing(), mends.listing(), Vec::from_iter(earlier.keys())));
        // Snapshots hold their hosts, so a host must not hold the snapshots.
        let (texlive, project, mends) = (texlive.detached(), project.clone(), mends.clone());
        let (answers, readings, users_texts, is_cancelled) = Default::default();
        Self { texlive, project, mends, pass, earlier, listing, answers, readings, users_texts, is_cancelled }
    }

    /// Whether a pass that started with these files would read what this one did, or bytes that are `alike`.
    pub fn would_read_alike(&self, next: &Written, alike: impl Fn(&[u8], &[u8]) -> bool) -> bool {
        let is_same = |reading: &Reading, name: &String| match next.get(name) {
            Some(bytes) => reading.read_as(name).is_some_and(|read| alike(read, bytes)),
            None => !self.earlier.contains_key(name),
        };
        self.readings.borrow().iter().all(|reading| reading.written_names.iter().all(|name| is_same(reading, name)))
    }

    pub fn has_read_any(&self, is_wanted: impl Fn(&File) -> bool) -> bool {
        self.readings.borrow().iter().flat_map(|reading| &reading.file).any(is_wanted)
    }

    pub fn has_read(&self, suffix: &str) -> bool {
        self.has_read_any(|file| file.path.ends_with(suffix))
    }

    pub fn has_missed(&self, name: &str) -> bool {
        let has_missed = |it: &Reading| it.written_names.iter().any(|own| own == name) && it.read_as(name).is_none();
        self.readings.borrow().iter().any(has_missed)
    }

    /// The names that led outside the root, but for a search that went on and found the file inside.
    pub fn refusals(&self) -> Vec<String> {
        let readings = self.readings.borrow();
        let is_found = |name: &str| readings.iter().any(|it| it.file.is_some() && stem(&it.name) == stem(name));
        let refused = readings.iter().filter(|it| it.is_refused).take(1000).map(|it| it.name.clone());
        BTreeSet::from_iter(refused.filter(|name| !is_found(name))).into_iter().collect()
    }

    pub fn readings_from(&self, first: usize) -> Vec<Reading> {
        self.readings.borrow()[first..].to_vec()
    }

    /// Whether an earlier pass's answer would be given again. What the user's files hold is for snapshots to judge.
    pub fn answers_alike(&self, earlier: &Reading) -> bool {
        if self.still_holds(earlier) {
            return true;
        }
        let now = self.answer(earlier.kind, &earlier.name);
        match (&earlier.file, &now.file) {
            (Some(old), Some(new)) => {
                let is_text = old.is_users && earlier.kind == FileKind::Tex;
                (&old.path, old.is_users) == (&new.path, new.is_users) && (is_text || old.bytes == new.bytes)
            }
            (old, new) => old.is_none() && new.is_none(),
        }
    }

    fn still_holds(&self, reading: &Answer) -> bool {
        reading.is_lasting && reading.listing == self.listing
    }

    pub fn take_as_read(&self, readings: &[Reading]) {
        for reading in readings {
            let own =
                if self.still_holds(reading) { reading.clone() } else { self.answer(reading.kind, &reading.name) };
            self.answers.borrow_mut().insert((own.kind, own.name.clone()), (own.clone(), true));
            self.readings.borrow_mut().push(own);
        }
    }

    /// Of a file that has been looked up.
    pub fn users_text(&self, path: &str) -> Option<Rc<[u8]>> {
        self.users_texts.borrow().get(path).cloned()
    }

    fn answer(&self, kind: FileKind, name: &str) -> Reading {
        let mut answers = self.answers.borrow_mut();
        answers.entry((kind, name.to_owned())).or_insert_with(|| (self.look_up(kind, name).into(), false)).0.clone()
    }

    fn look_up(&self, kind: FileKind, name: &str) -> Answer {
        let names = file_names(name, kind);
        let written_names: Vec<String> =
            names.iter().filter(|name| !name.starts_with('/')).filter_map(|name| tidy_path(name)).collect();
        let written = written_names.iter().find_map(|name| {
            Some(File { path: name.clone(), bytes: self.earlier.get(name)?.clone(), is_users: false })
        });
        let own = match name {
            MAIN => Ok(self.project.main()),
            // Packages open it to tell Unix from Windows.
            "/dev/null" => Ok(File { path: name.into(), bytes: Rc::default(), is_users: false }),
            _ => self.mends.stand_in(&names).or(written).map_or_else(|| self.project.read(&names), Ok),
        };
        let (is_lasting, is_outside) = (own.is_err(), matches!(own, Err(Refusal::Outside)));
        let library = || self.texlive.read(&names, kind).or_else(|| self.mends.stand_in_for_absent(&names));
        let mut file = own.ok().or_else(library);
        if let Some(file) = file.as_mut().filter(|file| file.is_users) {
            file.bytes = self.users_texts.borrow_mut().entry(file.path.clone()).or_insert(file.bytes.clone()).clone();
            // graphics opens a picture to see whether it exists, but it is no source.
            file.is_users = ![&b"%PDF-"[..], b"\x89PNG", b"\xff\xd8\xff"].iter().any(|it| file.bytes.starts_with(it));
        }
        let is_refused = is_outside && file.is_none();
        Answer { kind, name: name.into(), file, written_names, is_refused, listing: self.listing, is_lasting }
    }
}

pub fn stem(path: &str) -> &str {
    path.rsplit('/').next().and_then(|name| name.split('.').next()).unwrap_or_default()
}

impl Host for PassHost {
    fn read(&self, name: &str, kind: FileKind) -> Option<File> {
        /// A loop that makes up names must not fill the memory.
        const MOST_NAMES: usize = 100_000;
        let key = (kind, name.to_owned());
        if let Some((reading, true)) = self.answers.borrow().get(&key) {
            return reading.file.clone();
        }
        if self.readings.borrow().len() >= MOST_NAMES {
            return None;
        }
        let reading = self.answer(kind, name);
        self.answers.borrow_mut().insert(key, (reading.clone(), true));
        self.readings.borrow_mut().push(reading.clone());
        reading.file.clone()
    }

    fn measure(&self, picture: &File, page: u32, page_box: PageBox) -> Option<PictureSize> {
        listlens_pdf::measure(&picture.bytes, page, page_box)
    }

    fn may_go_on(&self, pages: usize) -> bool {
        self.is_cancelled.set(!self.texlive.report(Progress::Pass { number: self.pass, pages }));
        !self.is_cancelled.get()
    }
}
