//! Holds the engine to `pdftex -ini -etex`: every node of every page that a program ships out, and all that it writes.
//!
//! `recorded/` has digests of pdfTeX's answers, so only TeX Live's fonts and patterns are needed. pdfTeX itself is
//! asked to explain a difference, to renew the digests (`RECORD=1`), and to try other programs (`SEED=2`).

mod dump;
mod grammar;
mod judge;
mod made_up;
mod ours;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use grammar::{Grammar, Random};
use listlens_tex::engine::Learning;

const MAIN: &str = r"\input prelude \input program \end";
const SHARED: [&str; 4] = ["prelude.tex", "languages.tex", "microtype.tex", "output.tex"];
const MADE_UP_FONTS: usize = 12;

type Files = BTreeMap<String, Vec<u8>>;

struct Answers {
    pages: Vec<Vec<String>>,
    written: Vec<String>,
    errors: Vec<String>,
}

impl Answers {
    /// Only the number of errors counts, since their wording is the engine's own.
    fn digest(&self) -> String {
        let describe = |lines: &[String]| {
            let bytes = lines.join("\n").into_bytes();
            let hash =
                bytes.iter().fold(0x811c_9dc5, |hash: u32, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
            format!("{} lines, hash {hash:08x}", lines.len())
        };
        let (pages, written) = (describe(&self.pages.concat()), describe(&self.written));
        format!("{} pages: {pages}\nwritten: {written}\n{} errors\n", self.pages.len(), self.errors.len())
    }
}

fn path(folder: &str, name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/pdftex").join(folder).join(name)
}

fn read(folder: &str, name: &str) -> String {
    fs::read_to_string(path(folder, name)).unwrap_or_else(|error| panic!("{folder}/{name}: {error}"))
}

/// The first line that differs, after a few that do not.
fn difference(place: &str, ours: &[String], theirs: &[String]) -> Option<String> {
    let line = (0..ours.len().max(theirs.len())).find(|&line| ours.get(line) != theirs.get(line))?;
    let from = |lines: &[String]| lines[line..].iter().take(3).cloned().collect::<Vec<_>>().join("  ");
    let shared = ours[line.saturating_sub(4)..line].join("  ");
    Some(format!("{place}, line {}, after {shared}\n  ours:   {}\n  pdfTeX: {}", line + 1, from(ours), from(theirs)))
}

fn explain(name: &str, files: &Files, ours: &Answers, theirs: &Answers) -> String {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
    for (side, answers) in [("ours.txt", ours), ("pdftex.txt", theirs)] {
        let pages = answers.pages.iter().zip(1..).map(|(lines, number)| format!("page {number}\n{}", lines.join("\n")));
        fs::write(
            folder.join(side),
            [pages.collect(), answers.written.clone(), answers.errors.clone()].concat().join("\n"),
        )
        .unwrap();
    }
    let pages = ours.pages.iter().zip(&theirs.pages).zip(1..);
    let mut report = vec![format!("the program and both answers are in {}", folder.display())];
    report.extend(pages.filter_map(|((ours, theirs), page)| difference(&format!("page {page}"), ours, theirs)).take(4));
    report.extend(difference("written", &ours.written, &theirs.written));
    report.extend(
        difference("errors", &ours.errors, &theirs.errors).filter(|_| ours.errors.len() != theirs.errors.len()),
    );
    report.join("\n")
}

fn with_program(program: String, mut files: Files) -> Files {
    files.extend(SHARED.map(|name| (name.to_owned(), read("programs", name).into_bytes())));
    files.insert("program.tex".into(), program.into_bytes());
    files
}

fn check(name: &str, program: String, files: Files) {
    let files = with_program(program, files);
    // pdfTeX shows a page before it reflects it, so there the saved positions must tell all.
    let comparable =
        |answers: Answers| if name == "directions" { Answers { pages: Vec::new(), ..answers } } else { answers };
    let Some(runs) = ours::run_every_way(&files) else {
        // The test harness would swallow `eprintln!`.
        return io::stderr().write_all(format!("left out: {name} (needs TeX Live)\n").as_bytes()).unwrap();
    };
    let recording = format!("{name}.txt");
    let ask_pdftex = || judge::ask(&files).map(comparable).expect("pdftex is needed").digest();
    if env::var_os("RECORD").is_some() {
        fs::write(path("recorded", &recording), ask_pdftex()).unwrap();
    }
    let expected = if env::var_os("SEED").is_some() { ask_pdftex() } else { read("recorded", &recording) };
    for (run, ours) in runs.map(ours::answers_of).map(comparable).iter().enumerate() {
        if ours.digest() != expected {
            let details = judge::ask(&files).map(|theirs| explain(name, &files, ours, &theirs));
            panic!("ours, run {run}:\n{}pdfTeX:\n{expected}{}", ours.digest(), details.unwrap_or_default());
        }
    }
}

fn generate(name: &str, cases: usize) -> (String, Files) {
    let mut random = Random(env::var("SEED").map_or(1, |seed| seed.parse().unwrap()));
    let fonts = (0..MADE_UP_FONTS).map(|index| (format!("lig{index}.tfm"), made_up::tfm(&mut random))).collect();
    let rules = read("grammars", "common.txt") + &read("grammars", &format!("{name}.txt"));
    (Grammar::parse(&rules).program(cases, &mut random), fonts)
}

fn generated(name: &str, cases: usize) {
    let (program, fonts) = generate(name, cases);
    check(name, program, fonts);
}

fn written_out(name: &str) {
    check(name, read("programs", &format!("{name}.tex")), Files::new());
}

#[test]
fn paragraphs() {
    generated("paragraphs", 1000);
}

#[test]
fn ligatures() {
    generated("ligatures", 600);
}

#[test]
fn formulas() {
    generated("formulas", 500);
}

#[test]
fn alignments() {
    generated("alignments", 400);
}

#[test]
fn pages() {
    generated("pages", 400);
}

#[test]
fn directions() {
    generated("directions", 300);
}

#[test]
fn quantities() {
    generated("quantities", 1500);
}

#[test]
fn routines() {
    generated("routines", 1000);
}

#[test]
fn routines_are_spared_by_shortcuts() {
    let files = with_program(generate("routines", 300).0, Files::new());
    let steps = |shortcuts| ours::run(&files, shortcuts, Learning::Repeats).map(|engine| engine.steps());
    if let [Some(without), Some(with)] = [None, Some(Box::default())].map(steps) {
        assert!(with < without * 9 / 10, "{with} steps against {without}");
    }
}

/// Each passage is the one before it with a case more in front, or one fewer at the end.
#[test]
fn a_rehearsal_spares_a_changed_passage_steps_and_changes_no_answer() {
    let program = generate("routines", 150).0;
    let lines: Vec<&str> = program.lines().collect();
    let (mut shortcuts, mut steps) = (Some(Box::default()), [0, 0]);
    for turn in (4..2 * lines.len() - 6).rev() {
        let passage = [&lines[..1], &lines[turn / 2..turn.div_ceil(2) + 3]].concat().join("\n");
        let files = with_program(passage, Files::new());
        let Some(plain) = ours::run(&files, None, Learning::Nothing) else { return };
        let mut rehearsed = ours::run(&files, shortcuts, Learning::Everything).unwrap();
        shortcuts = rehearsed.take_shortcuts();
        steps = [steps[0] + plain.steps(), steps[1] + rehearsed.steps()];
        let [plain, rehearsed] = [plain, rehearsed].map(ours::answers_of);
        assert_eq!(difference("written", &rehearsed.written, &plain.written), None, "turn {turn}");
        assert_eq!(rehearsed.errors, plain.errors, "turn {turn}");
    }
    assert!(steps[1] < steps[0] * 4 / 5, "{} steps against {}", steps[1], steps[0]);
}

#[test]
fn macros() {
    written_out("macros");
}

#[test]
fn fonts() {
    written_out("fonts");
}

#[test]
fn mistakes() {
    written_out("mistakes");
}
