//! What one pass may read: the last pass's files, then the project, then TeX Live.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use listlens_tex::host::{File, FileKind, Host, PageBox, PictureSize};

use crate::mends::Mends;
use crate::project::{Project, Refusal, Written, tidy_path};
use crate::tree::file_names;
use crate::{Progress, TexLive};

/// The name under which a run opens the main file, whose own may hold characters that TeX would trip over.
pub const MAIN: &str = "listlens-main.tex";

pub struct PassHost {
    texlive: TexLive,
    project: Project,
    mends: Mends,
    pass: usize,
    earlier: Written,
    /// LaTeX opens most files several times.
    answers: RefCell<HashMap<(FileKind, String), Option<File>>>,
    /// Each name under which a written file would have been read, with what was read there.
    asked: RefCell<BTreeMap<String, Option<Rc<[u8]>>>>,
    refused: RefCell<BTreeSet<String>>,
    pub is_cancelled: Cell<bool>,
}

impl PassHost {
    pub fn new(texlive: &TexLive, project: &Project, mends: &Mends, pass: usize, earlier: Written) -> Self {
        let (texlive, project, mends) = (texlive.clone(), project.clone(), mends.clone());
        let (answers, asked, refused, is_cancelled) = Default::default();
        Self { texlive, project, mends, pass, earlier, answers, asked, refused, is_cancelled }
    }

    /// Whether a pass that started with these files would read just what this one did.
    pub fn would_read_the_same(&self, next: &Written) -> bool {
        self.asked.borrow().iter().all(|(name, read)| match next.get(name) {
            Some(bytes) => read.as_ref() == Some(bytes),
            None => !self.earlier.contains_key(name),
        })
    }

    pub fn has_read(&self, suffix: &str) -> bool {
        self.answers.borrow().values().flatten().any(|file| file.path.ends_with(suffix))
    }

    pub fn has_missed(&self, name: &str) -> bool {
        self.asked.borrow().get(name).is_some_and(Option::is_none)
    }

    /// The names that led outside the root, but for a search that went on and found the file inside.
    pub fn refusals(&self) -> Vec<String> {
        let answers = self.answers.borrow();
        let found: BTreeSet<&str> =
            answers.iter().filter(|(_, it)| it.is_some()).map(|(key, _)| stem(&key.1)).collect();
        self.refused.borrow().iter().filter(|name| !found.contains(stem(name))).cloned().collect()
    }

    fn look_up(&self, name: &str, kind: FileKind) -> Option<File> {
        match name {
            MAIN => return Some(self.project.main()),
            // Packages open it to tell Unix from Windows.
            "/dev/null" => return Some(File { path: name.into(), bytes: Rc::default(), is_users: false }),
            _ => {}
        }
        let names = file_names(name, kind);
        let written_names: Vec<String> =
            names.iter().filter(|name| !name.starts_with('/')).filter_map(|name| tidy_path(name)).collect();
        let written = written_names.iter().find_map(|name| {
            Some(File { path: name.clone(), bytes: self.earlier.get(name)?.clone(), is_users: false })
        });
        let file = self.mends.stand_in(&names).or(written).or_else(|| self.look_up_lasting(name, &names, kind));
        let is_source = |file: &&File, name: &str| file.path.rsplit('/').next() == name.rsplit('/').next();
        let mut asked = self.asked.borrow_mut();
        for name in written_names {
            let bytes = file.as_ref().filter(|file| is_source(file, &name)).map(|file| file.bytes.clone());
            asked.entry(name).or_insert(bytes);
        }
        file
    }

    fn look_up_lasting(&self, name: &str, names: &[String], kind: FileKind) -> Option<File> {
        let refusal = match self.project.read(names) {
            Ok(file) => return Some(file),
            Err(refusal) => refusal,
        };
        let file = self.texlive.tree.read(names, kind).or_else(|| self.mends.stand_in_for_absent(names));
        if file.is_none() && matches!(refusal, Refusal::Outside) {
            self.refused.borrow_mut().insert(name.into());
        }
        file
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
        if let Some(answer) = self.answers.borrow().get(&key) {
            return answer.clone();
        }
        if self.answers.borrow().len() == MOST_NAMES {
            return None;
        }
        let mut answer = self.look_up(name, kind);
        let mut answers = self.answers.borrow_mut();
        // Nor must one file under many names.
        if let Some(file) = answer.as_mut().filter(|file| file.is_users)
            && let Some(known) = answers.values().flatten().find(|known| known.is_users && known.path == file.path)
        {
            file.bytes = known.bytes.clone();
        }
        answers.insert(key, answer.clone());
        answer
    }

    fn measure(&self, picture: &File, page: u32, page_box: PageBox) -> Option<PictureSize> {
        listlens_pdf::measure(&picture.bytes, page, page_box)
    }

    fn may_go_on(&self, pages: usize) -> bool {
        self.is_cancelled.set(!self.texlive.report(Progress::Pass { number: self.pass, pages }));
        !self.is_cancelled.get()
    }
}
