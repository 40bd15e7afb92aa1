//! What listlens says about fonts and characters that it cannot set as pdfLaTeX does.

use listlens::{Options, layout};

fn assert_one_note(source: &str, level: &str, words: &str) {
    let layout = layout(source, &Options::default());
    let notes = layout.diagnostics();
    let summary: Vec<_> = notes.iter().map(|note| (note.level, &note.message)).collect();
    assert!(matches!(summary[..], [note] if note.0 == level && note.1.contains(words)), "{source}: {summary:?}");
    assert_eq!(layout.page_count(), 1, "{source}");
}

#[test]
fn what_is_not_packed_is_drawn_with_one_note() {
    for (source, words) in [
        (r"\fontfamily{ptm}\selectfont a \textbf{b} \textbullet", "family ptm"),
        (r"\usepackage[T2A]{fontenc} a \textbf{b}", "encoding T2A"),
        (r"\usepackage[T1]{fontenc}\fontfamily{cmss}\fontseries{sbc}\selectfont a", "ecssdc"),
        (r"\usepackage[ngerman]{babel} a", "ngerman"),
        (r"\documentclass[french]{article}\usepackage{babel}\begin{document}a\end{document}", "french"),
        ("a ✓ b ✓", "U+2713"),
    ] {
        assert_one_note(source, "approximate", words);
    }
}

#[test]
fn what_pdflatex_rejects_gets_one_error() {
    for (source, words) in [
        ("«a\n\n«b", "unavailable in encoding OT1"),
        (r"\k{a}", "unavailable in encoding OT1"),
        ("\\textbf{a\n\nb}", "Paragraph ended before \\textbf"),
        (r"$\bfseries a$", "invalid in math mode"),
        (r"$\'a$", "accents in math mode"),
    ] {
        assert_one_note(source, "error", words);
    }
}
