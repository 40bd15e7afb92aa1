//! Asks the engine.

use std::rc::Rc;

use listlens_tex::engine::{Clock, Engine, Job, NOWHERE, Pause, Shortcuts};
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
pub fn run(files: &Files, shortcuts: Option<Shortcuts>) -> Option<Engine> {
    let mut engine = Engine::new(Rc::new(Folder { files: files.clone(), texlive: Installed::find()? }));
    let clock = Clock { seconds: 0, utc_offset_minutes: 0 };
    engine.start(Job { name: "job".into(), clock, written: Default::default() }, MAIN.as_bytes());
    if let Some(shortcuts) = shortcuts {
        engine.lend_shortcuts(shortcuts, true);
    }
    // Pauses may come between any two commands, and must change nothing.
    while engine
        .run_until(Pause { steps: u64::MAX, pages: usize::MAX, at: NOWHERE, last_step: 0, last_page: 1 })
        .is_none()
    {}
    Some(engine)
}

pub fn ask(files: &Files) -> Option<Answers> {
    let engine = run(files, Some(Shortcuts::default()))?;
    let document = engine.document();
    let pages = document.pages.iter().map(|page| {
        let mut dump = Dump { fonts: &document.fonts, lines: Vec::new() };
        dump.any_box(&page.content, "");
        dump.lines
    });
    Some(Answers {
        pages: pages.collect(),
        written: String::from_utf8_lossy(&engine.written()["answers.txt"]).lines().map(String::from).collect(),
        errors: engine.problems().iter().map(|problem| problem.message.clone()).collect(),
    })
}
