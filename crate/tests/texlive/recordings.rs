//! Holds the real LaTeX, and the choice between the two, to pdfLaTeX's recordings.
//!
//! `NAME.marks` is the DVI file of the kernel of 2022, to the scaled point. Where a PDF or a later kernel differs from
//! that, `NAME.DATE.glyphs` has the PDF's glyphs from that kernel on.

use std::fs;
use std::path::{Path, PathBuf};

use listlens::{Latex, Layout, Options, Project, TexLive, layout_project};

use crate::recording::{compare, documents_folder, entries, field, name_of, settings_of};
use crate::support::{notes, texlive};

/// PDF's own rounding, in hundredths of a point.
const TOLERANCE: f64 = 5.0;
const LISTPARSKIP: &str = include_str!("../../../tools/judge/texmf/listparskip.sty");

/// A page, a Y and an X, in hundredths of a point.
type Glyph = [f64; 3];

fn recorded_glyphs(recording: &str) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    for line in recording.lines().skip(1) {
        let numbers: Vec<f64> = line.split(' ').map(|number| number.parse().unwrap()).collect();
        let mut x = 0.0;
        for step in &numbers[2..] {
            x += step;
            glyphs.push([numbers[0], numbers[1], x]);
        }
    }
    glyphs
}

fn compare_glyphs(recording: &str, marks: &str) -> Result<(), String> {
    let length = |mark: &str, index| field(mark, index) as f64 / 655.36;
    let glyphs = marks.lines().filter(|mark| mark.starts_with("glyph"));
    let mut left: Vec<Glyph> =
        glyphs.rev().map(|mark| [field(mark, 1) as f64, length(mark, 3), length(mark, 2)]).collect();
    for want in recorded_glyphs(recording) {
        let is_partner =
            |got: &Glyph| got[0] == want[0] && (1..3).all(|axis| (got[axis] - want[axis]).abs() <= TOLERANCE);
        left.remove(left.iter().rposition(is_partner).ok_or(format!("no glyph at {want:?}"))?);
    }
    left.last().map_or(Ok(()), |extra| Err(format!("a glyph too many at {extra:?}")))
}

fn judge(document: &Path, date: &str, layout: &Layout) -> Result<(), String> {
    if !layout.is_exact() {
        return Err(format!("is not called exact: {:?}", notes(layout)));
    }
    let (first, last) = (document.with_extension("0"), document.with_extension(format!("{date}.glyphs")));
    let holds = |path: &PathBuf| (&first..=&last).contains(&path) && name_of(path).ends_with(".glyphs");
    let read = |path: &Path| fs::read_to_string(path).map_err(|_| "has no recording");
    match entries(document.parent().unwrap()).into_iter().rfind(holds) {
        Some(recording) => compare_glyphs(&read(&recording)?, &layout.marks()),
        None => compare(&read(&document.with_extension("marks"))?, &layout.marks()),
    }
}

fn check(document: &Path, texlive: &TexLive, date: &str) -> Result<(), String> {
    let mut project = Project::from_bytes(name_of(document), &fs::read(document).unwrap()).unwrap();
    if project.text().contains("listparskip") && !texlive.has("listparskip.sty") {
        project = project.with_text_file("listparskip.sty", LISTPARSKIP);
    }
    let options = Options { settings: settings_of(project.text()), ..Default::default() };
    judge(document, date, &layout_project(&project, &options, Latex::TexLive(texlive)))?;
    let built_in = listlens::layout(project.text(), &options);
    if built_in.needs_texlive(date) {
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
         If this kernel sets one differently, `node tools/judge/main.js record-pdf FILE` records how.",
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
