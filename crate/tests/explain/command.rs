use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

const LIST: &str = "Text\n\\begin{itemize}\n\\itemsep=1pt\n\\item One\n\\item Two\n\\end{itemize}\n";

/// The exit status, standard output and standard error.
fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_listlens"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A wrong call ends before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[test]
fn a_wrong_call_has_status_two_and_says_what_is_wrong() {
    let calls: [(&[&str], &str); 8] = [
        (&[], "command is missing"),
        (&["draw", "-"], "not one of glyphs"),
        (&["check"], "file is missing"),
        (&["check", "no-such-file.tex"], "cannot read no-such-file.tex"),
        (&["check", "--set", "bottomsep=1pt", "-"], "not one of topsep"),
        (&["check", "--set", "7:topsep=1pt", "-"], "not a level"),
        (&["glyphs", "--json", "-"], "explain only"),
        (&["svg", "--page", "2", "-"], "no page 2"),
    ];
    for (arguments, complaint) in calls {
        let (status, output, errors) = run(arguments, LIST);
        assert!(status == 2 && output.is_empty() && errors.contains(complaint), "{arguments:?}: {errors}");
    }
}

#[test]
fn an_error_has_its_place_and_the_rest_is_printed() {
    let (status, output, errors) = run(&["glyphs", "-"], "Text\r\né \\item more");
    assert!(status == 1 && output.starts_with("glyph\t1\t") && errors.starts_with("<stdin>:2:3: error: "), "{errors}");
    assert_eq!(run(&["check", "-"], LIST), (0, String::new(), String::new()));
}

#[test]
fn json_gaps_add_up_and_name_the_line() {
    let report: Value = serde_json::from_str(&run(&["explain", "--json", "--set", "topsep=3pt", "-"], LIST).1).unwrap();
    let gaps = report["gaps"].as_array().unwrap();
    let terms = |gap: &Value| gap["terms"].as_array().unwrap().clone();
    for gap in gaps {
        let total: i64 = terms(gap).iter().map(|term| term["amount"].as_i64().unwrap()).sum();
        assert_eq!(total, gap["to"].as_i64().unwrap() - gap["from"].as_i64().unwrap());
    }
    let term = |gap: usize, name: &str| terms(&gaps[gap]).into_iter().find(|term| term["name"] == name).unwrap();
    assert_eq!(
        (gaps.len(), &term(0, "topsep")["amount"], &term(1, "itemsep")["line"]),
        (2, &(3 << 16).into(), &3.into())
    );
}

#[test]
fn text_stays_text_in_a_picture() {
    let (status, svg, _) = run(&["svg", "--annotate", "-"], r"\verb|</desc><img onerror=x>]]> & {{y}}|");
    assert!(status == 0 && svg.contains("&#60;/desc&#62;&#60;img onerror=x&#62;]]&#62; &#38;"), "{svg}");
    assert!(!svg.contains("<img") && !svg.contains("{{"));
    let picture = roxmltree::Document::parse(&svg).unwrap();
    let descriptions = picture.descendants().filter(|node| node.has_tag_name("desc"));
    assert_eq!(Vec::from_iter(descriptions.map(|node| node.text())), [Some("</desc><img onerror=x>]]> & {{y}}")]);
}

#[test]
fn a_picture_that_may_differ_says_so() {
    let (_, svg, _) = run(&["svg", "-"], "Text\n\\nosuchcommand");
    assert_eq!(svg.matches("Error on line 2: Undefined control sequence").count(), 2, "{svg}");
}

#[test]
fn advice_shows_the_lines_that_it_would_change() {
    let report = run(&["explain", "-"], &LIST.replace("Text", "Té\n\\itemsep=2pt").replace("\\itemsep=1pt\n", "")).1;
    let lines = "     2 - \\itemsep=2pt\n     4 + \\setlength{\\itemsep}{2pt}%\n";
    assert!(report.ends_with(lines), "{report}");
}

#[test]
fn only_an_annotated_picture_names_its_bands() {
    assert!(run(&["svg", "--annotate", "-"], LIST).1.contains(">topsep</tspan> 8pt</text>"));
    assert!(!run(&["svg", "-"], LIST).1.contains("<text"));
}
