//! LaTeX's own errors: each mistake gets one, at its place, and the rest of the document is still drawn.

use listlens::{Options, layout};

/// The source, the line and column of its error, and how its message and hint must read.
const MISTAKES: &[(&str, [u32; 2], &str, &str)] = &[
    ("Text.\n\n1 \\item One\n\n2 \\item Two", [3, 3], "Lonely \\item", "\\begin{itemize}"),
    ("\\begin{itemize}\nText\n\\item One\n\\end{itemize}", [2, 1], "missing \\item", "Put \\item before it"),
    ("\\begin{itemize}\n\\end{itemize}", [2, 1], "missing \\item", "at least one"),
    (
        "\\begin{itemize}\n\\begin{itemize}\\item A\\end{itemize}\n\\end{itemize}",
        [2, 1],
        "missing \\item",
        "belongs to an item",
    ),
    ("\\begin{enumerate}[a)]\n\\item One\n\\end{enumerate}", [1, 18], "missing \\item", "{enumerate}"),
    ("\\begin{itemize}[nosep]\n\\item One\n\\end{itemize}", [1, 16], "missing \\item", "{enumitem}"),
    ("\\begin{itemize}\n\\item One\n\\end{enumerate}", [3, 1], "on input line 1 ended by", "\\end{itemize}"),
    ("\\begin{quote}\\begin{itemize}\n\\item One\n\\end{quote}", [3, 1], "\\begin{itemize} on", "\\end{itemize}"),
    ("Text\n\\end{itemize}", [2, 1], "ended by \\end{itemize}", "Nothing is open"),
    ("Text\n\\begin{itemize}\n\\item One", [2, 1], "never ended", "\\end{itemize}"),
    ("\\setlength{\\topsep}{3}", [1, 21], "Illegal unit", "needs a unit"),
    ("\\setlength{\\topsep}{}", [1, 1], "Missing number", "3pt"),
    ("A \\textbd{word}\n\\textbd{again}", [1, 3], "Undefined control sequence \\textbd", "\\textbf"),
    ("\\begin{itemise}\n\\item One\n\\end{itemise}", [1, 1], "Environment itemise undefined", "itemize"),
    ("\\begin{center}A\\end{center}\n\\\\", [2, 1], "no line here to end", "\\vspace"),
    ("\\newcommand\\item{}", [1, 1], "\\item already defined", "\\renewcommand"),
    ("\\setcounter{enumi}{27}\\alph{enumi}", [1, 23], "Counter too large", "26"),
    ("\\mbox{\\begin{itemize}\\item A\\end{itemize}}", [1, 22], "Not allowed in LR mode", "minipage"),
];

fn assert_one_error(source: &str, place: [u32; 2], message: &str, hint: &str) {
    let result = layout(&format!("{source}\n\nZ"), &Options::default());
    let notes = result.diagnostics();
    let [note] = &notes[..] else { panic!("{source}: {notes:#?}") };
    assert_eq!((note.level, [note.place.line, note.place.column]), ("error", place), "{source}: {note:?}");
    assert!(note.message.contains(message) && note.hint.contains(hint), "{source}: {note:?}");
    assert!(result.marks().contains("\t90\n"), "{source}: the Z after it is not drawn");
}

#[test]
fn each_mistake_gets_one_error() {
    MISTAKES.iter().for_each(|(source, place, message, hint)| assert_one_error(source, *place, message, hint));
}

#[test]
fn lists_nest_four_of_a_kind_and_six_in_all() {
    let nested = |names: &[&str]| {
        let opening = names.iter().map(|name| format!("\\begin{{{name}}}\\item A\n"));
        opening.chain(names.iter().rev().map(|name| format!("\\end{{{name}}}"))).collect::<String>()
    };
    assert!(layout(&nested(&["itemize"; 4]), &Options::default()).is_exact());
    assert_one_error(&nested(&["itemize"; 6]), [5, 1], "Too deeply nested", "four deep");
    assert!(layout(&nested(&["description"; 6]), &Options::default()).is_exact());
    assert_one_error(&nested(&["description"; 8]), [7, 1], "Too deeply nested", "six deep");
}

#[test]
fn a_definition_that_built_in_commands_bypass_is_not_called_exact() {
    let result = layout("\\makeatletter\\def\\@nbitem{\\vskip20pt}Text", &Options::default());
    assert!(!result.is_exact() && !result.has_errors());
    assert!(result.diagnostics()[0].message.contains("\\@nbitem"));
}
