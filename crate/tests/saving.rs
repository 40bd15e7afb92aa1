//! A file that pdfLaTeX would not read as it was meant is drawn, but not called exact.

use listlens::{Latex, Options, Project, layout_project};

fn notes(preamble: &str, body: &[u8]) -> Vec<(u32, String)> {
    let opening = format!("\\documentclass{{article}}{preamble}\n\\begin{{document}}\n");
    let project = Project::from_bytes("main.tex", &[opening.as_bytes(), body, b"\n\\end{document}"].concat()).unwrap();
    let layout = layout_project(&project, &Options::default(), Latex::Builtin);
    assert_eq!(layout.is_exact(), layout.diagnostics().is_empty());
    layout.diagnostics().into_iter().map(|note| (note.place.line, note.message)).collect()
}

const LATIN_1: &str = r"\usepackage[latin1]{inputenc}";

#[test]
fn the_line_that_pdflatex_would_misread_gets_a_note() {
    for (preamble, body, words) in [
        ("", &b"a\ncaf\xe9"[..], "not in UTF-8"),
        ("", "a\n50\\% cafe\u{301}".as_bytes(), "combining character"),
        (LATIN_1, "a\ncafé".as_bytes(), "inputenc is told otherwise"),
    ] {
        let found = notes(preamble, body);
        assert!(matches!(&found[..], [(4, message)] if message.contains(words)), "{found:?}");
    }
}

#[test]
fn a_declared_encoding_or_a_comment_gets_none() {
    for (preamble, body) in [(LATIN_1, &b"caf\xe9"[..]), ("", b"a % caf\xe9"), ("", "café % e\u{301}".as_bytes())] {
        assert_eq!(notes(preamble, body), []);
    }
}
