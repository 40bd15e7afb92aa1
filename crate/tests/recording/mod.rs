//! The test documents, and the recordings of pdfLaTeX's marks that `tools/judge` writes beside them.
//!
//! `NAME.marks` is the DVI file of today's LaTeX, to the scaled point, and `NAME.DATE.marks` that of the kernels up to
//! that date, where it differs. Where a PDF differs from the DVI file, `NAME.DATE.glyphs` has its glyphs from that
//! kernel on.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use listlens::Setting;

pub const HEADER: &str = "marks 1: page y x count hash";

/// PDF's own rounding, in hundredths of a point.
const TOLERANCE: f64 = 5.0;

pub fn documents_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/documents")
}

pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let listing = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut paths: Vec<_> = listing.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

pub fn name_of(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

/// The values in a first line such as `% --set 'topsep=3pt' --set '2:itemsep=0pt'`.
pub fn settings_of(source: &str) -> Vec<Setting> {
    let comment = source.lines().next().filter(|line| line.starts_with("% --set ")).unwrap_or_default();
    comment.split('\'').skip(1).step_by(2).map(|text| text.parse().unwrap()).collect()
}

fn fnv1a(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |state, byte| (state ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// A mark's page, X or Y, which are its fields 1, 2 and 3.
pub fn field(mark: &str, index: usize) -> i64 {
    mark.split('\t').nth(index).unwrap().parse().unwrap()
}

/// The header, then one line for each baseline.
fn recording_of(marks: &str) -> Vec<String> {
    let mut baselines: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for mark in marks.lines() {
        baselines.entry((field(mark, 1), field(mark, 3))).or_default().push(mark);
    }
    let lines = baselines.into_iter().map(|((page, y), mut marks)| {
        marks.sort_unstable();
        let x = marks.iter().map(|mark| field(mark, 2)).min().unwrap();
        format!("{page} {y} {x} {} {:08x}", marks.len(), fnv1a(&marks.join("\n")))
    });
    [HEADER.to_owned()].into_iter().chain(lines).collect()
}

pub fn compare(recorded: &str, marks: &str) -> Result<(), String> {
    let want: Vec<_> = recorded.lines().collect();
    let got = recording_of(marks);
    for index in 0..want.len().max(got.len()) {
        let want = want.get(index).copied().unwrap_or("nothing");
        let got = got.get(index).map_or("nothing", String::as_str);
        if want != got {
            return Err(format!("want [{want}], got [{got}]"));
        }
    }
    Ok(())
}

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

pub fn compare_glyphs(recording: &str, marks: &str) -> Result<(), String> {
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

/// Holds `marks` to what the kernel of this date makes of the document.
pub fn compare_with_recording(document: &Path, date: &str, marks: &str) -> Result<(), String> {
    let (kin, named) = (entries(document.parent().unwrap()), |ending: &str| document.with_extension(ending));
    let between = |first: PathBuf, last: PathBuf, kind: &'static str| {
        kin.iter().filter(move |path| (&first..=&last).contains(path) && name_of(path).ends_with(kind))
    };
    let read = |path: &Path| fs::read_to_string(path).map_err(|_| "has no recording");
    if let Some(recording) = between(named("0"), named(&format!("{date}.glyphs")), ".glyphs").next_back() {
        return compare_glyphs(&read(recording)?, marks);
    }
    compare(&read(between(named(date), named("marks"), ".marks").next().ok_or("has no recording")?)?, marks)
}
