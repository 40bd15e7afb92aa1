//! Past a limit there is one error, which names the limit and the line, and what was set so far is kept.

mod exercise;

use listlens::scene::layout_within;
use listlens::{Layout, Options};
use listlens_builtin::tex::Limit;

const CASES: &str = include_str!("../../tests/limits/cases.txt");
const HUNDRED_PAGES: &str = include_str!("../../tests/documents/bench/hundred-pages.tex");

fn layout(source: &str) -> Layout {
    listlens::layout(source, &Options::default())
}

/// The words that each input's error must hold, and the input.
fn cases() -> Vec<(&'static str, &'static str)> {
    let (mut cases, mut words) = (Vec::new(), "");
    for line in CASES.lines().filter(|line| !line.is_empty() && !line.starts_with('%')) {
        match line.strip_prefix('[') {
            Some(heading) => words = heading.trim_end_matches(']'),
            None => cases.push((words, line)),
        }
    }
    cases
}

/// Puts the input on line 3, after a line of text that also loads its package.
fn document(input: &str) -> String {
    let package_end = if input.starts_with(r"\usepackage") { input.find('}').unwrap() + 1 } else { 0 };
    let (package, input) = input.split_at(package_end);
    let mut parts = input.split("<<");
    let mut source = format!("{package}Before.\n\n{}", parts.next().unwrap());
    for part in parts {
        let (count, rest) = part.split_once(' ').unwrap();
        let (repeated, rest) = rest.split_once(">>").unwrap();
        source = source + &repeated.repeat(count.parse().unwrap()) + rest;
    }
    source + "\n"
}

fn check(cases: &[(&str, &str)], steps: usize) {
    assert!(!cases.is_empty());
    let mut faults = Vec::new();
    for (words, input) in cases {
        println!("{input}");
        let layout = layout_within(&document(input), &Options::default(), steps);
        let errors: Vec<_> = layout.diagnostics().into_iter().filter(|note| note.level == "error").collect();
        if !matches!(&errors[..], [only] if only.message.contains(words) && only.place.line == 3) {
            faults.push(format!("{input}: {errors:?}"));
        } else if !layout.text(0).starts_with("Before.") {
            faults.push(format!("{input}: the text before it is lost"));
        }
        exercise::draw_and_explain(&layout);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_case_ends_with_one_error() {
    check(&cases(), Limit::Steps.capacity());
}

#[test]
fn loops_end_with_one_error_when_given_fewer_steps() {
    let loops: Vec<_> = cases().into_iter().filter(|(words, _)| words.starts_with("steps of")).collect();
    check(&loops, 200_000);
}

#[test]
fn the_deepest_boxes_allowed_are_drawn() {
    let nested = document(r"\setbox0\hbox{x}<<290 \setbox0\hbox{\box0}>>$<<240 \overline{>>\box0<<240 }>>$");
    let layout = layout(&nested);
    assert!(layout.is_exact(), "{:?}", layout.diagnostics());
    assert_eq!(layout.text(0), "Before.\nx");
    exercise::draw_and_explain(&layout);
}

#[test]
fn a_thousand_pages_pass_no_limit() {
    let (preamble, rest) = HUNDRED_PAGES.split_once(r"\begin{document}").unwrap();
    let (body, _) = rest.split_once(r"\end{document}").unwrap();
    let layout = layout(&format!(r"{preamble}\begin{{document}}{}\end{{document}}", body.repeat(10)));
    assert!(layout.is_exact(), "{:?}", layout.diagnostics());
    assert!(layout.page_count() >= 990, "{} pages", layout.page_count());
}

#[test]
fn an_unknown_command_all_through_a_long_document_is_one_error() {
    let layout = layout(&"A line of text, in which one \\unknown{word} stands out from the others.\n\n".repeat(20_000));
    let messages: Vec<_> = layout.diagnostics().into_iter().map(|note| note.message).collect();
    assert_eq!(messages, [r"Undefined control sequence \unknown"]);
}

#[test]
fn a_missing_brace_above_a_long_document_is_one_error() {
    let layout =
        layout(&format!("\\textbf{{Open\n\n{}", "A line of text that goes on for a while.\n\n".repeat(60_000)));
    let messages: Vec<_> = layout.diagnostics().into_iter().map(|note| note.message).collect();
    assert_eq!(messages, ["Missing } inserted"]);
}

#[test]
fn a_paragraph_of_100_000_words_passes_no_limit() {
    let layout = layout(&"Every paragraph, however long, is broken into lines all together. ".repeat(10_000));
    assert!(layout.is_exact(), "{:?}", layout.diagnostics());
    let stops: usize = (0..layout.page_count()).map(|page| layout.text(page).matches('.').count()).sum();
    assert_eq!(stops, 10_000);
}
