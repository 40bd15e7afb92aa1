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
    let mut positions: Vec<u32> = causes.all().iter().map(code).filter(|&at| at != NOWHERE).collect();
    positions.sort_unstable();
    positions.dedup();
    let mut lines: Vec<LibraryLine> = Vec::new();
    for at in positions {
        let Some(source) = engine.sources().at(at) else { continue };
        // Counting goes on from the last place in the same file.
        let known = lines.last().filter(|known| known.at >= source.start);
        let (from, line) = known.map_or((source.start, Some(1)), |known| (known.at, known.line));
        let range = (from - source.start) as usize..(at - source.start) as usize;
        let between = source.bytes.as_ref().and_then(|bytes| bytes.get(range));
        let line = line.zip(between).map(|(line, text)| line + text.iter().filter(|&&it| it == b'\n').count() as u32);
        let line = line.or_else(|| source.kept_line(at));
        let (file, is_macros_first) = (lasting_name(file_name(&source.path)), source.bytes.is_none());
        lines.push(LibraryLine { at, file, line, is_macros_first });
    }
    lines
}
