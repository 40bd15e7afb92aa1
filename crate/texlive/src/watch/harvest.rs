//! From a finished run to its record.

use listlens_record::run::{LibraryLine, ProjectFile, Run, lasting_name};
use listlens_record::source::NOWHERE;
use listlens_record::trace::{Cause, Causes};
use listlens_record::typeset::{DocumentRecord, Typeset};
use listlens_tex::engine::{Engine, FIRST_FOREIGN, Source};

use super::Watcher;
use super::authors::{file_name, stem_and_suffix};
use super::vocabulary::text_of;

/// All but the diagnostics.
pub fn harvest(engine: &mut Engine) -> Typeset {
    let watcher = engine.take_observer::<Watcher>().unwrap_or_default();
    let Watcher { history, lists, items, paragraphs, pages, document, .. } = *watcher;
    let causes = history.causes();
    let version = engine.name("fmtversion");
    let run = Run {
        date: text_of(engine.macro_text(version).unwrap_or_default()).replace('/', "-"),
        document: engine.document(),
        project: engine.sources().all().filter_map(project_file).collect(),
        library: library_lines(engine, &causes),
    };
    let class = loaded(engine, "cls").into_iter().next().unwrap_or_default();
    Typeset {
        pages: run.document.pages.clone(),
        page_breaks: pages.breaks,
        paragraphs: paragraphs.records,
        lists: lists.iter().map(|list| list.record.clone()).collect(),
        items: items.iter().cloned().collect(),
        document: DocumentRecord { class, packages: loaded(engine, "sty"), ..document },
        fonts: run.document.fonts.clone(),
        causes,
        symbols: history.symbols,
        run: Some(run.into()),
        ..Typeset::default()
    }
}

fn project_file(source: &Source) -> Option<ProjectFile> {
    let bytes = source.bytes.clone().filter(|_| source.start < FIRST_FOREIGN)?;
    Some(ProjectFile { name: lasting_name(&source.path), start: source.start, bytes })
}

/// The classes or packages, the project's own first. A file may have been opened only to see whether it exists.
fn loaded(engine: &mut Engine, suffix: &str) -> Vec<String> {
    let files = engine.sources().all().map(|source| stem_and_suffix(&source.path));
    let mut names: Vec<String> = files.filter(|file| file.1 == suffix).map(|file| file.0.to_owned()).collect();
    names.retain(|name| {
        let options = engine.name(&format!("ver@{name}.{suffix}"));
        engine.is_defined(options)
    });
    names
}

fn library_lines(engine: &Engine, causes: &Causes) -> Vec<LibraryLine> {
    let code = |cause: &Cause| if let Cause::Origin(origin) = cause { origin.code } else { NOWHERE };
    let mut positions: Vec<u32> = Vec::new();
    // The same few places make most causes.
    let mut recent = [NOWHERE; 1024];
    for at in causes.all().iter().map(code).filter(|&at| at != NOWHERE) {
        if std::mem::replace(&mut recent[at as usize % 1024], at) != at {
            positions.push(at);
        }
    }
    positions.sort_unstable();
    positions.dedup();
    let source_of = |at: u32| engine.sources().at(at);
    let mut library = Vec::new();
    for positions in positions.chunk_by(|&a, &b| source_of(a).map(|it| it.start) == source_of(b).map(|it| it.start)) {
        let Some(source) = source_of(positions[0]) else { continue };
        let (file, is_macros_first) = (lasting_name(file_name(&source.path)), source.bytes.is_none());
        let lines = positions.iter().zip(lines_of(source, positions));
        library.extend(lines.map(|(&at, line)| LibraryLine { at, file, line, is_macros_first }));
    }
    library
}

fn lines_of(source: &Source, ascending: &[u32]) -> Vec<Option<u32>> {
    let Some(bytes) = &source.bytes else { return source.kept_lines(ascending) };
    let (mut from, mut line) = (0, 1);
    let next = |&at: &u32| {
        let to = (at - source.start) as usize;
        line += bytes.get(std::mem::replace(&mut from, to)..to)?.iter().filter(|&&byte| byte == b'\n').count() as u32;
        Some(line)
    };
    ascending.iter().map(next).collect()
}
