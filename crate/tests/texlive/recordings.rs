//! Holds the real LaTeX, and the choice between the two, to pdfLaTeX's recordings.

use std::fs;
use std::path::{Path, PathBuf};

use listlens::{Latex, Layout, Options, Project, TexLive, choice, layout_project};

use crate::recording::{compare_glyphs, compare_with_recording, documents_folder, entries, name_of, settings_of};
use crate::support::{notes, texlive};

fn judge(document: &Path, date: &str, layout: &Layout) -> Result<(), String> {
    if !layout.is_exact() {
        return Err(format!("is not called exact: {:?}", notes(layout)));
    }
    compare_with_recording(document, date, &layout.marks())
}

fn check(document: &Path, texlive: &TexLive, date: &str) -> Result<(), String> {
    let project = Project::from_bytes(name_of(document), &fs::read(document).unwrap()).unwrap();
    if project.text().contains("{listparskip}") && !texlive.has("listparskip.sty") {
        return Ok(());
    }
    let options = Options { settings: settings_of(project.text()), ..Default::default() };
    judge(document, date, &layout_project(&project, &options, Latex::TexLive(texlive)))?;
    let built_in = listlens::layout(project.text(), &options);
    if choice::needs_texlive(&built_in, date) {
        return Ok(());
    }
    judge(document, date, &built_in).map_err(|fault| format!("is left to the built-in, but there: {fault}"))
}

/// Every second document, so that two threads share the work.
fn check_half(half: usize) {
    let Some(texlive) = texlive() else { return };
    let date = texlive.date().unwrap();
    let groups = [documents_folder(), documents_folder().join("../texlive")].map(|folder| entries(&folder)).concat();
    let mut documents: Vec<PathBuf> = groups.iter().filter(|it| it.is_dir()).flat_map(|group| entries(group)).collect();
    documents.retain(|path| name_of(path).ends_with(".tex"));
    let documents: Vec<_> = documents.iter().skip(half).step_by(2).collect();
    let fault =
        |document: &&PathBuf| Some(format!("{}: {}", document.display(), check(document, &texlive, &date).err()?));
    let failures: Vec<String> = documents.iter().filter_map(fault).collect();
    assert!(
        failures.is_empty() && documents.len() > 100,
        "{} of {} documents fail under LaTeX {date}\n{}\n\
         If this kernel sets one differently, `node tools/judge/main.js record FILE` or `record-pdf FILE` records how.",
        failures.len(),
        documents.len(),
        failures.join("\n"),
    );
}

#[test]
fn half_of_the_recorded_documents_are_exact() {
    check_half(0);
}

#[test]
fn the_other_half_are_exact() {
    check_half(1);
}

#[test]
fn a_recording_of_a_pdf_notices_each_glyph() {
    let recording = "header\n1 200 100 50\n";
    let marks =
        |xs: &[i32]| xs.iter().map(|x| format!("glyph\t1\t{}\t131072\tcmr10\t1\t1\n", x * 655)).collect::<String>();
    assert_eq!(compare_glyphs(recording, &marks(&[154, 100])), Ok(()));
    for xs in [&[100, 156][..], &[100], &[100, 150, 150], &[100, 100]] {
        assert!(compare_glyphs(recording, &marks(xs)).is_err(), "{xs:?}");
    }
}
