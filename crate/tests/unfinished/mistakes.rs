//! A slip gets one error, on its line, and the text after it is still drawn.

use listlens::Options;

/// Words of the error, and the slip.
const SLIPS: &[(&str, &str)] = &[
    ("undefined", r"\begin{}x\end{}"),
    ("ended by", r"\end{}"),
    ("ended by", r"\newenvironment{a}{}{\end{itemize}}\begin{a}x\end{a}"),
];

#[test]
fn one_error_and_the_rest_is_drawn() {
    let mut faults = Vec::new();
    for (words, slip) in SLIPS {
        let source = format!(
            "\\documentclass{{article}}\n\\begin{{document}}\n\\begin{{enumerate}}\n\\item Before.\n{slip}\n\
             \\item After.\n\\end{{enumerate}}\nLast.\n\\end{{document}}\n"
        );
        let layout = listlens::layout(&source, &Options::default());
        let errors: Vec<_> = layout.diagnostics().into_iter().filter(|note| note.level == "error").collect();
        let is_told = matches!(&errors[..], [only] if only.message.contains(words) && only.place.line == 5);
        if !is_told || !layout.text(0).ends_with("After.\nLast.") {
            faults.push(format!("{slip}: {errors:?}\n{}", layout.text(0)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
