//! The command and the Rust interface of version 0.1.0. More may be added; none of this may go or change.

use std::error::Error;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const LIST: &str = "H\\rule{2pt}{3pt}\n\\begin{itemize}\n\\itemsep=1pt\\item A\\item B\\end{itemize}\n";
const POINT: i64 = 65536;
/// Where pdfLaTeX puts the first baseline of an article.
const FIRST_BASELINE: i64 = 4_128_768;

struct Outcome {
    status: i32,
    output: String,
    errors: String,
}

fn run(call: &str, input: &str) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_listlens"));
    command.args(call.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // Some calls end before they read.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let ended = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: ended.status.code().unwrap(), output: text(ended.stdout), errors: text(ended.stderr) }
}

fn output(call: &str, input: &str) -> String {
    let Outcome { status, output, errors } = run(call, input);
    assert_eq!((status, errors.as_str()), (0, ""), "{call}");
    output
}

#[test]
fn glyphs_prints_a_line_for_each_mark() {
    let marks = output("glyphs -", LIST);
    let wanted = ["glyph\t1\t5046272\t4128768\tcmr10\t655360\t72", "rule\t1\t5537793\t4128768\t131072\t196608"];
    assert!(wanted.iter().all(|line| marks.lines().any(|mark| mark == *line)), "{marks}");
}

#[test]
fn explain_prints_gaps_terms_and_advice_as_json() {
    let source = format!("\\topsep=1pt {LIST}");
    let report: Value =
        serde_json::from_str(&output("explain --json --set topsep=5pt --set 1:topsep=3pt -", &source)).unwrap();
    let fields = |value: &Value, names: &[&str]| Value::from_iter(names.iter().map(|name| value[name].clone()));
    let term = |gap: usize, name: &str| {
        report["gaps"][gap]["terms"].as_array().unwrap().iter().find(|term| term["name"] == name).unwrap()
    };
    let above = &report["gaps"][0];
    assert_eq!(fields(above, &["page", "from", "to"]), json!([1, FIRST_BASELINE, FIRST_BASELINE + 15 * POINT]));
    let names = ["status", "amount", "value", "level", "line"];
    assert_eq!(fields(term(1, "itemsep"), &names), json!(["counted", POINT, POINT, 1, 3]));
    assert_eq!(fields(term(0, "partopsep"), &names), json!(["skipped", 0, 2 * POINT, 1, null]));
    assert!(above["title"].is_string() && term(1, "itemsep")["reason"].is_string());
    let advice = &report["advice"][0];
    assert_eq!(fields(advice, &["line", "column"]), json!([1, 1]));
    assert!(advice["kind"].is_string() && advice["message"].is_string());
    assert!(output("explain -", LIST).contains("itemsep"));
}

#[test]
fn svg_draws_one_page_or_all_with_or_without_names() {
    let source = format!("{LIST}\\newpage Overleaf");
    let all = output("svg -", &source);
    assert!(all.starts_with("<svg ") && all.contains("Overleaf") && !all.contains("<text"));
    let first = output("svg --annotate --page 1 -", &source);
    assert!(first.contains(">topsep<") && !first.contains("Overleaf"));
}

#[test]
fn export_writes_the_settings_into_the_document() {
    let exported = output("export --set topsep=3pt -", LIST);
    assert_eq!(output("glyphs -", &exported), output("glyphs --set topsep=3pt -", LIST));
    assert_ne!(output("glyphs -", &exported), output("glyphs -", LIST));
}

#[test]
fn notes_have_their_place_and_the_status_tells_errors_from_wrong_calls() {
    assert_eq!(output("check -", LIST), "");
    let wrong = run("check -", "A\nB \\nosuch");
    assert!(wrong.status == 1 && wrong.errors.starts_with("<stdin>:2:3: error: "), "{}", wrong.errors);
    for call in ["draw -", "check --nosuch -", "check no-such-file.tex"] {
        assert_eq!(run(call, LIST).status, 2, "{call}");
    }
}

#[test]
fn help_and_version_have_short_and_long_flags() {
    assert!(output("--help", "").contains("Usage: listlens") && output("-h", "") == output("--help", ""));
    assert!(output("--version", "").starts_with("listlens ") && output("-V", "") == output("--version", ""));
}

/// As docs/command.md has it, but for what it does with the results.
#[test]
fn the_rust_example_works() -> Result<(), Box<dyn Error>> {
    let source = "Text \\begin{itemize} \\item One \\end{itemize}\n\\nosuch";
    let options = listlens::Options { settings: vec!["topsep=3pt".parse()?], ..Default::default() };
    let layout = listlens::layout(source, &options);
    let mut notes = Vec::new();
    for note in layout.diagnostics() {
        notes.push(format!("line {}: {}", note.place.line, note.message));
    }
    assert!(notes[0].starts_with("line 2: ") && layout.svg(None, true).contains(">topsep</tspan> 3pt"));
    Ok(())
}
