//! Setting a whole project, with either LaTeX.

use std::rc::Rc;

use listlens_texlive::{Outcome, Project, TexLive};
use memchr::memmem;

use super::Reach;
use crate::explain::edit::resave;
use crate::scene::{Change, Depth, printed};
use crate::source::Level;
use crate::{Layout, Options, layout};

/// Which LaTeX is to set a project.
#[derive(Clone, Copy)]
pub enum Latex<'a> {
    /// The built-in where its answer stands. The function is called only if it may not.
    Auto(&'a dyn Fn() -> Option<TexLive>),
    Builtin,
    TexLive(&'a TexLive),
}

/// Sets a project. It cannot fail: see [`Layout::diagnostics`].
pub fn layout_project(project: &Project, options: &Options, latex: Latex) -> Layout {
    let mut layout = choose_and_set(project, options, latex);
    // The real LaTeX gets a file in the encoding in which it was saved, and makes of that what pdfLaTeX does.
    let is_misread_alike = layout.is_from_texlive() && misdeclares(project.text());
    let fault = project.fault_in_saving.clone().filter(|_| layout.is_exact() && !is_misread_alike);
    layout.typeset.diagnostics.extend(fault);
    layout
}

fn choose_and_set(project: &Project, options: &Options, latex: Latex) -> Layout {
    match latex {
        Latex::Builtin => layout(project.text(), options),
        Latex::TexLive(texlive) => with_texlive(project, options, texlive),
        Latex::Auto(find) => {
            let built_in = layout(project.text(), options);
            let is_unsure = project.is_eight_bit() || project.has_own_definitions() || misdeclares(project.text());
            if !is_unsure && Reach::of(&built_in) == Reach::EveryKernel && !shows_date(project.text()) {
                return built_in;
            }
            match find() {
                Some(texlive) if takes_over(&texlive, &built_in, is_unsure) => with_texlive(project, options, &texlive),
                _ => built_in,
            }
        }
    }
}

fn takes_over(texlive: &TexLive, built_in: &Layout, is_unsure: bool) -> bool {
    let files = || built_in.typeset.document.packages.iter().map(|package| format!("{package}.sty"));
    let is_covered = built_in.typeset.diagnostics.iter().all(|note| note.level != Level::Approximate);
    // A TeX Live that lacks a package has no better answer than the built-in, which knows it.
    if is_covered && !is_unsure && !files().all(|file| texlive.has(&file)) {
        return false;
    }
    is_unsure
        || super::needs_texlive(built_in, &texlive.date().unwrap_or_default())
        || files().any(|file| texlive.has_personal(&file))
        // The built-in's day is Greenwich's.
        || shows_date(built_in.main_text()) && texlive.clock().utc_offset_minutes != 0
}

fn shows_date(text: &str) -> bool {
    ["\\today", "\\maketitle", "\\day", "\\month", "\\year"]
        .iter()
        .any(|it| memmem::find(text.as_bytes(), it.as_bytes()).is_some())
}

/// The built-in reads a file as it was saved, but pdfLaTeX as it is declared.
fn misdeclares(text: &str) -> bool {
    !text.is_ascii() && text.contains("inputenc") && !text.contains("[utf8]{inputenc}")
}

fn with_texlive(project: &Project, options: &Options, texlive: &TexLive) -> Layout {
    let project = project.revisited();
    layout_of_outcome(texlive.typeset(&project, options), &project, options, texlive, Depth::Settled)
}

/// `depth` says how the outcome was come by.
pub fn layout_of_outcome(
    outcome: Outcome,
    project: &Project,
    options: &Options,
    texlive: &TexLive,
    depth: Depth,
) -> Layout {
    let run = outcome.host.zip(outcome.typeset.run.as_ref());
    let printout = run.map(|(host, run)| texlive.printout(run.document.clone(), host, depth != Depth::Settled));
    let (same_project, texlive) = (project.clone(), texlive.clone());
    let again = move |changes: &[Change], options: &Options, depth| {
        let project = changes.iter().fold(same_project.clone(), |project, change| match change.file {
            Some(file) => project.with_file(file.name, resave(&file.bytes, &change.text)),
            None => project.with_text(&change.text),
        });
        let outcome = match depth {
            Depth::Pages(pages) => texlive.preview(&project, options, 0..pages),
            Depth::Settled => texlive.typeset(&project, options),
        };
        layout_of_outcome(outcome, &project, options, &texlive, depth)
    };
    let mut layout = Layout::of(outcome.typeset, project.text(), options, Rc::new(again));
    layout.is_partial = depth != Depth::Settled;
    match printout {
        Some(printout) => printed::printed_with(layout, printout),
        None => layout,
    }
}
