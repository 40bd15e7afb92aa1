//! From a finished run to its record.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use listlens_record::run::{Library, LibraryLine, ProjectFile, Run, lasting_name};
use listlens_record::typeset::{DocumentRecord, Typeset};
use listlens_tex::engine::{Engine, FIRST_FOREIGN, Source, Sources};

use super::Watcher;
use super::authors::{file_name, stem_and_suffix};
use super::vocabulary::text_of;

/// All but the diagnostics.
pub fn harvest(engine: &mut Engine) -> Typeset {
    let watcher = engine.take_observer::<Watcher>().unwrap_or_default();
    let Watcher { history, lists, items, paragraphs, pages, document, .. } = *watcher;
    let (causes, symbols) = history.finish();
    let version = engine.name("fmtversion");
    let run = Run {
        date: text_of(engine.macro_text(version).unwrap_or_default()).replace('/', "-"),
        document: engine.document(),
        project: engine.sources().all().filter_map(project_file).collect(),
        library: Some(library(engine.sources().clone())),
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
        symbols,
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
    let paths = engine.sources().all().filter(|source| source.path.ends_with(suffix));
    let files = paths.map(|source| stem_and_suffix(&source.path));
    let mut names: Vec<String> = files.filter(|file| file.1 == suffix).map(|file| file.0.to_owned()).collect();
    names.retain(|name| {
        let options = engine.name(&format!("ver@{name}.{suffix}"));
        engine.is_defined(options)
    });
    names
}

/// Finds each line when it is first asked for, since that takes counting through its file.
fn library(sources: Sources) -> Library {
    let known = RefCell::new(BTreeMap::new());
    Rc::new(move |at| *known.borrow_mut().entry(at).or_insert_with(|| Some(library_line(sources.at(at)?, at))))
}

fn library_line(source: &Source, at: u32) -> LibraryLine {
    let file = lasting_name(file_name(&source.path));
    LibraryLine { file, line: source.line_of(at), is_macros_first: source.bytes.is_none() }
}
