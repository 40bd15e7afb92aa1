//! Asks the engine.

use std::rc::Rc;

use listlens_tex::engine::{Clock, Engine, Job, Learning, NOWHERE, Pause, Shortcuts};
use listlens_tex::host::{File, FileKind, Host, PageBox, PictureSize};
use listlens_texlive::{Installed, Tree, file_names};

use crate::dump::Dump;
use crate::{Answers, Files, MAIN};

struct Folder {
    files: Files,
    texlive: Installed,
}

impl Host for Folder {
    fn read(&self, name: &str, kind: FileKind) -> Option<File> {
        let names = file_names(name, kind);
        let own = names.iter().find_map(|name| self.files.get_key_value(name));
        own.map(|(path, bytes)| File { path: path.clone(), bytes: bytes[..].into(), is_users: true })
            .or_else(|| self.texlive.read(&names, kind))
    }

    fn measure(&self, _: &File, _: u32, _: PageBox) -> Option<PictureSize> {
        None
    }
}

/// `None` if there is no TeX Live to take fonts from.
pub fn run(files: &Files, shortcuts: Option<Box<Shortcuts>>, learning: Learning) -> Option<Engine> {
    let mut engine = Engine::new(Rc::new(Folder { files: files.clone(), texlive: Installed::find()? }));
    let clock = Clock { seconds: 0, utc_offset_minutes: 0 };
    engine.start(Job { name: "job".into(), clock, written: Default::default() }, MAIN.as_bytes());
    if let Some(mut shortcuts) = shortcuts {
        shortcuts.begin_rehearsal(&engine);
        engine.lend_shortcuts(shortcuts, learning);
    }
    // Pauses may come between any two commands, and must change nothing.
    while engine
        .run_until(Pause { steps: u64::MAX, pages: usize::MAX, at: NOWHERE, last_step: 0, last_page: 1 })
        .is_none()
    {}
    Some(engine)
}

/// A run that learns from itself, then one that records all it does, then one that takes those records.
pub fn run_every_way(files: &Files) -> Option<[Engine; 3]> {
    let learner = run(files, Some(Box::default()), Learning::Repeats)?;
    let mut rehearsal = run(files, Some(Box::default()), Learning::Everything)?;
    let repeat = run(files, rehearsal.take_shortcuts(), Learning::Everything)?;
    Some([learner, rehearsal, repeat])
}

pub fn answers_of(engine: Engine) -> Answers {
    let document = engine.document();
    let pages = document.pages.iter().map(|page| {
        let mut dump = Dump { fonts: &document.fonts, lines: Vec::new() };
        dump.any_box(&page.content, "");
        dump.lines
    });
    Answers {
        pages: pages.collect(),
        written: String::from_utf8_lossy(&engine.written()["answers.txt"]).lines().map(String::from).collect(),
        errors: engine.problems().iter().map(|problem| problem.message.clone()).collect(),
    }
}
