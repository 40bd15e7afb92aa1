//! From a run to the record of it.

use listlens_record::run::{ProjectFile, Run, lasting_name};
use listlens_record::settings::Setting;
use listlens_record::typeset::Typeset;
use listlens_tex::engine::{Engine, FIRST_FOREIGN, Source};

pub struct Watch {
    date: String,
}

pub fn attach(engine: &mut Engine, _: &[Setting]) -> Watch {
    let version = engine.name("fmtversion");
    Watch { date: engine.text_of(engine.macro_text(version).unwrap_or_default()) }
}

impl Watch {
    pub fn finish(self, engine: &Engine) -> Typeset {
        let file =
            |it: &Source| Some(ProjectFile { name: lasting_name(&it.path), start: it.start, bytes: it.bytes.clone()? });
        let project = engine.sources().all().filter(|source| source.start < FIRST_FOREIGN).filter_map(file).collect();
        let document = engine.document();
        let (pages, fonts) = (document.pages.clone(), document.fonts.clone());
        Typeset {
            pages,
            fonts,
            run: Some(Run { date: self.date, document, project, ..Run::default() }.into()),
            ..Typeset::default()
        }
    }
}
