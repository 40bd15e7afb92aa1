//! One list's lengths, by the command and by the library.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use listlens::explain::edit::{Chosen, Preset};
use listlens::units::Scaled;
use listlens::{ListLength, explain};

use crate::documents::{Document, distances};

const LIST: &str = "Text\n\\begin{itemize}\n\\item One\n\\item Two\n\\end{itemize}\n";
const MIDDLE: Chosen = Chosen { list: 1, page: 0, is_in_macro: false };

fn three(packages: &str, middle: &str) -> Document {
    Document::with_packages(packages, &format!("{LIST}{middle}{LIST}End"))
}

fn run(folder: &Path, call: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_listlens")).args(call.split(' ')).current_dir(folder).output().unwrap()
}

#[test]
fn an_assignment_that_ends_a_macro_is_changed_there() {
    let definition = r"\newenvironment{points}{\begin{itemize}\itemsep=9pt}{\end{itemize}}";
    let document = Document::with_packages(definition, &LIST.replace("itemize", "points"));
    let chosen = Chosen { list: 0, page: 0, is_in_macro: true };
    let fix = explain::set_length(&document.layout(), chosen, ListLength::Itemsep, "1pt").unwrap();
    assert_eq!(document.fixed(&fix).source, document.source.replace("9pt", "1pt"));
}

/// The distances are those of pdfLaTeX's `\showoutput`.
#[test]
fn an_edit_goes_where_the_value_is_or_adds_the_plainest_code() {
    let keyed = LIST.replace("{itemize}\n\\item One", "{itemize}[itemsep=6pt]\n\\item One");
    let assigned = LIST.replace("\\item One", "\\itemsep=6pt\n\\item One");
    let cases = [
        (r"\usepackage{enumitem}", &*keyed, ListLength::Itemsep, "{itemize}[itemsep=1pt]\n", [20.0, 17.0, 20.0]),
        (r"\usepackage{enumitem}", &keyed, ListLength::Topsep, "[itemsep=6pt, topsep=1pt]\n", [13.0, 22.0, 13.0]),
        ("", &assigned, ListLength::Itemsep, "\\itemsep=1pt\n", [20.0, 17.0, 20.0]),
        ("", LIST, ListLength::Itemsep, "\\setlength{\\itemsep}{1pt}%\n\\item One", [20.0, 17.0, 20.0]),
        ("", LIST, ListLength::Topsep, "{\\setlength{\\topsep}{1pt}}%\n\\begin{itemize}", [13.0, 20.0, 13.0]),
    ];
    for (packages, middle, length, code, wanted) in cases {
        let document = three(packages, middle);
        let set = |document: &Document, value| {
            document.fixed(&explain::set_length(&document.layout(), MIDDLE, length, value).unwrap())
        };
        let once = set(&document, "1pt");
        assert!(once.source.contains(code) && once.layout().is_exact(), "{}", once.source);
        assert_eq!(distances(&once), [[20.0; 3], wanted, [20.0; 3]].concat());
        assert_eq!(set(&set(&document, "9pt"), "1pt").source, once.source);
    }
}

#[test]
fn a_macro_or_just_this_use_of_it_can_change() {
    let used = LIST.replace("itemize", "points");
    let definition = r"\newenvironment{points}{\begin{itemize}\setlength{\itemsep}{2pt}}{\end{itemize}}";
    let document = Document::with_packages(definition, &format!("{used}{used}End"));
    let layout = document.layout();
    assert_eq!(explain::subject(&layout, 1).unwrap().maker, "points");
    let between_items = |is_in_macro| {
        let all = distances(&document.fixed(
            &explain::set_length(&layout, Chosen { is_in_macro, ..MIDDLE }, ListLength::Itemsep, "0pt").unwrap(),
        ));
        [all[1], all[4]]
    };
    assert_eq!([between_items(false), between_items(true)], [[18.0, 16.0], [16.0, 16.0]]);
}

#[test]
fn an_edit_that_overprints_says_so() {
    let layout = three("", LIST).layout();
    assert!(explain::set_length(&layout, MIDDLE, ListLength::Itemsep, "-4pt").unwrap().warning.is_empty());
    assert!(explain::set_length(&layout, MIDDLE, ListLength::Itemsep, "-12pt").unwrap().warning.contains("overprint"));
    assert!(explain::solve_gap(&layout, 0, 2, Scaled::pt(3), None).unwrap().warning.contains("overprint"));
}

#[test]
fn presets_change_one_list_and_the_saving_is_measured() {
    let document = three(r"\setlength{\parskip}{5pt}", LIST);
    let layout = document.layout();
    let with = |preset| document.fixed(&explain::set_preset(&layout, preset, MIDDLE).unwrap());
    for (preset, wanted) in
        [(Preset::NoSpace, [12.0; 3]), (Preset::Compact, [19.0, 12.0, 19.0]), (Preset::Roomy, [29.0, 24.0, 29.0])]
    {
        assert_eq!(distances(&with(preset)), [[25.0, 20.0, 25.0], wanted, [25.0, 20.0, 25.0]].concat());
    }
    assert_eq!(explain::measure(&layout).length - explain::measure(&with(Preset::NoSpace).layout()).length, 34.0);
    let scene = with(Preset::Flush).layout().scene(0).unwrap();
    assert!((scene.items[2].label.as_ref().unwrap().natural.x - scene.bounds.x).abs() <= Scaled::centi_pt(2));
}

#[test]
fn fix_prints_a_diff_and_writes_only_what_it_must() {
    let folder = tempfile::tempdir().unwrap();
    let saved = |source: &str| -> Vec<u8> { source.replace('\n', "\r\n").chars().map(|it| it as u8).collect() };
    let source = three("\\usepackage[latin1]{inputenc}\\usepackage{enumitem} % été", LIST).source;
    let (file, call) = (folder.path().join("a.tex"), "fix a.tex --latex builtin --gap 5=+3pt");
    fs::write(&file, saved(&source)).unwrap();
    let diff = String::from_utf8(run(folder.path(), call).stdout).unwrap();
    assert!(
        diff.starts_with("--- a.tex\n+++ a.tex\n@@ ")
            && diff.contains("\n+\\begin{itemize}[itemsep=7pt plus 2pt minus 1pt]\r\n"),
        "{diff}"
    );
    assert_eq!(fs::read(&file).unwrap(), saved(&source));
    for call in [format!("{call} --write"), "export a.tex --set @10:itemsep=0pt --write".into()] {
        assert!(run(folder.path(), &call).status.success());
    }
    assert_eq!(
        fs::read(&file).unwrap(),
        saved(
            &three(
                "\\usepackage[latin1]{inputenc}\\usepackage{enumitem} % été",
                &LIST.replacen("e}", "e}[itemsep=0pt]", 1)
            )
            .source
        )
    );
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    assert!(
        String::from_utf8(run(folder.path(), "export a.tex").stdout)
            .unwrap()
            .contains("[utf8]{inputenc}\\usepackage{enumitem} % été")
    );
}

#[test]
fn a_wish_that_cannot_be_met_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.tex"), LIST).unwrap();
    let calls = [
        ("--gap 9=1pt", 2, "there is no gap 9: the document has 2"),
        ("--gap 0=1pt", 2, "like 2=+3pt"),
        ("--gap 1=wide", 2, "wide"),
        ("--set @4:itemsep=0pt", 2, "the nearest begins on line 2"),
        ("--gap 2=900pt", 1, "Nothing is changed"),
    ];
    for (call, status, complaint) in calls {
        let ended = run(folder.path(), &format!("fix a.tex --write {call}"));
        let errors = String::from_utf8(ended.stderr).unwrap();
        assert!(
            ended.status.code() == Some(status) && errors.contains(complaint) && ended.stdout.is_empty(),
            "{call}: {errors}"
        );
        assert_eq!(fs::read_to_string(folder.path().join("a.tex")).unwrap(), LIST);
    }
}
