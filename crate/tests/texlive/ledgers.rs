//! The two LaTeXs keep their records in different ways, and must tell the same story.

use std::fs;

use listlens::explain::model::{Ledger, Term, TermStatus};
use listlens::{Latex, Layout, Options, explain, layout_project};

use crate::recording::{documents_folder, entries, name_of, settings_of};
use crate::support::{article, project, set, texlive};

/// Each list length with what became of it, and all else as one sum: the two name some of a class's own spaces differently.
fn story(ledger: &Ledger) -> String {
    let lengths = ledger.terms.iter().filter(|term| term.length.is_some() && !term.value.is_zero());
    let mut terms: Vec<String> =
        lengths.map(|it| format!("{} {:?} {} at level {}", it.name, it.status, it.value_text, it.level)).collect();
    terms.sort();
    terms.dedup();
    let rest: listlens::units::Scaled =
        ledger.terms.iter().filter(|term| term.length.is_none()).map(|term| term.amount).sum();
    format!("{}: {} = {} + {rest}", ledger.title, ledger.total_text, terms.join(" + "))
}

fn stories(layout: &Layout) -> Vec<String> {
    let on_page = |page| layout.scene(page).unwrap().gaps.into_iter().zip(explain::gap_ledgers(layout, page));
    let gaps = (0..layout.page_count()).flat_map(on_page).filter(|(gap, _)| gap.has_line_above);
    let is_of_list = |term: &Term| term.length.is_some() && term.level > 0 && !term.value.is_zero();
    gaps.filter(|(_, ledger)| ledger.terms.iter().any(is_of_list)).map(|(_, it)| story(&it)).collect()
}

fn check_half(half: usize) {
    let Some(texlive) = texlive() else { return };
    let groups = entries(&documents_folder()).into_iter().filter(|group| name_of(group) != "bench");
    let paths: Vec<_> = groups.flat_map(|group| entries(&group)).filter(|it| name_of(it).ends_with(".tex")).collect();
    let (mut faults, mut compared) = (Vec::new(), 0);
    for path in paths.iter().skip(half).step_by(2) {
        let source = fs::read_to_string(path).unwrap();
        let options = Options { settings: settings_of(&source), ..Options::default() };
        let (built_in, real) = (
            listlens::layout(&source, &options),
            layout_project(&project(&source), &options, Latex::TexLive(&texlive)),
        );
        // The test of the recordings says which of them is right where a kernel or PDF mode moves something.
        if !real.is_exact() || real.marks() != built_in.marks() {
            continue;
        }
        let (own, others) = (stories(&built_in), stories(&real));
        compared += own.len();
        if let Some(index) = (0..own.len().max(others.len())).find(|&index| own.get(index) != others.get(index)) {
            faults.push(format!(
                "{}:\n  built-in {:?}\n  real     {:?}",
                name_of(path),
                own.get(index),
                others.get(index)
            ));
        }
    }
    println!("compared {compared} ledgers");
    assert!(faults.is_empty() && compared > 1000, "{} documents differ\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn both_latexs_give_half_of_the_recorded_documents_the_same_ledgers() {
    check_half(0);
}

#[test]
fn and_the_other_half() {
    check_half(1);
}

#[test]
fn a_term_names_the_file_that_set_it_and_the_line_that_led_there() {
    let Some(texlive) = texlive() else { return };
    let source = "\\documentclass{beamer}\\begin{document}\\begin{frame}\n\\begin{itemize}\\item a\\item b\\end{itemize}\\end{frame}\\end{document}";
    let ledger = explain::gap_ledgers(&set(&texlive, &project(source)), 0).pop().unwrap();
    let term = ledger.terms.iter().find(|term| term.name == "itemsep").unwrap();
    assert_eq!((term.file, term.led_from.map(|it| it.line)), (Some("beamerbaselocalstructure.sty"), Some(2)));
    let stand_in = explain::gap_ledgers(&listlens::layout(source, &Options::default()), 0).pop().unwrap();
    assert!(stand_in.terms.iter().filter(|term| term.name == "itemsep").all(|it| it.set_by.contains("stand-in")));
}

#[test]
fn a_term_that_the_kernel_set_names_its_macros_first_line() {
    let Some(texlive) = texlive() else { return };
    let layout = set(&texlive, &project(r"\parbox{5cm}{a\par\rule{1pt}{2cm}}"));
    let ledger = explain::gap_ledgers(&layout, 0).pop().unwrap();
    let term = ledger.terms.iter().find(|term| term.name == "lineskip").unwrap();
    assert_eq!(term.file, Some("latex.ltx"));
    let Ok(found) = std::process::Command::new("kpsewhich").arg("latex.ltx").output() else { return };
    let kernel = std::fs::read_to_string(String::from_utf8_lossy(&found.stdout).trim()).unwrap();
    assert!(kernel.lines().nth(term.line.unwrap() as usize - 2).unwrap().contains(r"\def\@arrayparboxrestore"));
}

#[test]
fn patching_a_lists_macro_makes_no_list_and_a_display_loses_no_item() {
    let Some(texlive) = texlive() else { return };
    let preamble = r"\makeatletter\g@addto@macro\trivlist{}\g@addto@macro\@trivlist{}\makeatother";
    let layout = set(&texlive, &project(&article(preamble, r"Text\begin{enumerate}\item\[x\]\item y\end{enumerate}")));
    assert_eq!(
        (explain::lists(&layout).len(), explain::lists(&layout)[0].index, layout.scene(0).unwrap().items.len()),
        (1, 0, 2)
    );
    assert!(
        explain::gap_ledgers(&layout, 0)[1]
            .terms
            .iter()
            .all(|term| term.name != "itemsep" || term.status == TermStatus::Skipped)
    );
}
