//! A slip gets one error, on its line, and the text after it is still drawn.

use listlens::Options;

/// Words of the error, and the slip.
const SLIPS: &[(&str, &str)] = &[
    ("undefined", r"\begin{}x\end{}"),
    ("ended by", r"\begin{center}x\end{}"),
    ("ended by", r"\newenvironment{note}{}{\end{itemize}}\begin{note}x\end{note}"),
    ("Missing }", r"\begin{item"),
    ("Missing }", r"\textbf{bold"),
    ("Missing $", "$x"),
    ("Missing $", r"\[ x"),
];

/// Words of the error, and a line of `WHOLE` as it stood halfway through typing it.
const HALF_TYPED: &[(&str, usize, &str)] = &[
    ("Undefined", 2, r"\usepacka"),
    ("Missing }", 2, r"\usepackage{enumi"),
    ("Missing }", 4, r"\begin{docu"),
    ("Missing \\begin{document}", 4, r"\begin{documnet}"),
    ("Undefined", 5, r"\beg"),
    ("Missing }", 5, r"\begin{it"),
    ("never ends", 5, r"\begin{itemize}[nosep"),
    ("never ends", 5, "\\begin{itemize}[label=--\n\\item a \\\\[1pt]"),
    ("Undefined", 8, r"\en"),
];

const WHOLE: &str = r"\documentclass{article}
\usepackage{enumitem}
\setlist{nosep}
\begin{document}
\begin{itemize}
\item One.
\item[--] Two.
\end{itemize}
Last.
\end{document}";

fn fault(source: &str, words: &str, line: usize, ending: &str) -> Option<String> {
    let layout = listlens::layout(source, &Options::default());
    let errors: Vec<_> = layout.diagnostics().into_iter().filter(|note| note.level == "error").collect();
    let is_told = matches!(&errors[..], [only] if only.message.contains(words) && only.place.line as usize == line);
    (!is_told || !layout.text(0).ends_with(ending)).then(|| format!("{source}\n{errors:?}\n{}", layout.text(0)))
}

#[test]
fn a_half_typed_line_causes_no_cascade() {
    let fault_of = |&(words, line, typed): &(&str, usize, &str)| {
        let mut lines: Vec<_> = WHOLE.lines().collect();
        lines[line - 1] = typed;
        fault(&lines.join("\n"), words, line, "Last.")
    };
    let faults: Vec<_> = HALF_TYPED.iter().filter_map(fault_of).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n\n"));
}

#[test]
fn a_label_may_hold_a_name_that_is_first_met_after_its_reference() {
    let layout = listlens::layout(r"0\ref{a}\begin{align}\tag\id\label{a} ", &Options::default());
    assert!(layout.has_errors() && layout.text(0).starts_with('0'));
}

#[test]
fn unrelated_mistakes_are_all_reported() {
    let source = WHOLE.replace("One.", r"\nonsense").replace("Two.", r"\hspace{3}").replace(r"\end{itemize}", "");
    let notes = listlens::layout(&source, &Options::default()).diagnostics();
    assert_eq!(notes.iter().map(|note| note.place.line).collect::<Vec<_>>(), [6, 7, 10]);
}

#[test]
fn one_error_and_the_rest_is_drawn() {
    let mut faults = Vec::new();
    for (words, slip) in SLIPS {
        let source = format!(
            "\\documentclass{{article}}\n\\begin{{document}}\n\\begin{{enumerate}}\n\\item Before.\n{slip}\n\
             \\item After.\n\\end{{enumerate}}\nLast.\n\\end{{document}}\n"
        );
        faults.extend(fault(&source, words, 5, "After.\nLast."));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
