//! Holds the engine to the marks that pdfLaTeX set for each document in `tests/documents`.
//! `tools/judge/recording.js` writes the recordings; no TeX is needed to check them.

use std::collections::BTreeMap;
use std::fs;
use std::panic::catch_unwind;
use std::path::{Path, PathBuf};

use listlens::{Options, Setting};

const HEADER: &str = "marks 1: page y x count hash";

fn documents_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/documents")
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let listing = fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut paths: Vec<_> = listing.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

fn name_of(path: &Path) -> &str {
    path.file_name().unwrap().to_str().unwrap()
}

/// The values in a first line such as `% --set 'topsep=3pt' --set '2:itemsep=0pt'`.
fn settings_of(source: &str) -> Vec<Setting> {
    let comment = source.lines().next().filter(|line| line.starts_with("% --set ")).unwrap_or_default();
    comment.split('\'').skip(1).step_by(2).map(|text| text.parse().unwrap()).collect()
}

fn fnv1a(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |state, byte| (state ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// A mark's page, X or Y, which are its fields 1, 2 and 3.
fn field(mark: &str, index: usize) -> i64 {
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

fn compare(recorded: &str, marks: &str) -> Result<(), String> {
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

fn check(document: &Path) -> Result<(), String> {
    let recorded = fs::read_to_string(document.with_extension("marks")).map_err(|_| "has no recording")?;
    let source = fs::read_to_string(document).map_err(|error| error.to_string())?;
    let layout = listlens::layout(&source, &Options { settings: settings_of(&source), ..Default::default() });
    compare(&recorded, &layout.marks())?;
    if layout.has_errors() {
        return Err("the marks agree, but there is an error".into());
    }
    if !layout.is_exact() {
        return Err("the marks agree, but it is called approximate".into());
    }
    Ok(())
}

fn check_group(group: &str) {
    let mut documents = entries(&documents_folder().join(group));
    documents.retain(|path| path.extension().is_some_and(|extension| extension == "tex"));
    assert!(!documents.is_empty(), "{group} holds no documents");
    let failures: Vec<_> = documents
        .iter()
        .filter_map(|document| {
            let fault = catch_unwind(|| check(document)).unwrap_or_else(|_| Err("panics".into())).err()?;
            Some(format!("tests/documents/{group}/{}: {fault}", name_of(document)))
        })
        .collect();
    assert!(
        failures.is_empty(),
        "{} of {} documents fail (baselines read: page y x count hash)\n{}\n\
         `node tools/judge/main.js diff FILE` shows a difference as text.",
        failures.len(),
        documents.len(),
        failures.join("\n"),
    );
}

macro_rules! groups {
    ($($test:ident: $folder:literal,)*) => {
        const NAMED_GROUPS: &[&str] = &[$($folder),*];
        $(#[test]
        fn $test() {
            check_group($folder);
        })*
    };
}

groups! {
    bench: "bench",
    enumitem: "enumitem",
    fonts: "fonts",
    listparskip: "listparskip",
    lists: "lists",
    pages: "pages",
    pasted: "pasted",
    questions: "questions",
    generated_lists: "generated-lists",
    generated_packages: "generated-packages",
    generated_pages: "generated-pages",
}

#[test]
fn other_groups() {
    for folder in entries(&documents_folder()) {
        if folder.is_dir() && !NAMED_GROUPS.contains(&name_of(&folder)) {
            check_group(name_of(&folder));
        }
    }
}

#[test]
fn a_recording_notices_one_scaled_point_but_not_order() {
    let (first, second) = ("glyph\t1\t10\t20\tcmr10\t655360\t65", "rule\t1\t30\t20\t5\t5");
    // As the recorder writes these two marks.
    let recorded = format!("{HEADER}\n1 20 10 2 fcb67143\n");
    assert_eq!(compare(&recorded, &format!("{second}\n{first}")), Ok(()));
    assert!(compare(&recorded, &format!("{first}\n{}", second.replace("30", "31"))).is_err());
    assert!(compare(&recorded, first).is_err());
    assert!(compare(&recorded, "").is_err());
}
