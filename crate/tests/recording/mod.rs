//! The test documents, and the recordings of pdfLaTeX's marks that `tools/judge/recording.js` writes beside them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use listlens::Setting;

pub const HEADER: &str = "marks 1: page y x count hash";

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
