//! Holds the engine to the marks that pdfLaTeX set for each document in `tests/documents`.
//! `tools/judge/recording.js` writes the recordings; no TeX is needed to check them.

mod recording;

use std::fs;
use std::panic::catch_unwind;
use std::path::Path;

use listlens::Options;
use listlens_builtin::KERNEL_DATE;
use recording::{HEADER, compare, compare_with_recording, documents_folder, entries, name_of, settings_of};

fn check(document: &Path) -> Result<(), String> {
    let source = fs::read_to_string(document).map_err(|error| error.to_string())?;
    let options = Options { settings: settings_of(&source), ..Default::default() };
    let layout = listlens::layout(&source, &options);
    compare_with_recording(document, KERNEL_DATE, &layout.marks())?;
    if let Some(lean) = listlens::scene::lay_out_leanly(&source, &options) {
        compare_with_recording(document, KERNEL_DATE, &lean.marks())
            .map_err(|fault| format!("in the lean format, {fault}"))?;
    }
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
