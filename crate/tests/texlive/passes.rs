//! Projects, and the files that go from pass to pass.

use std::cell::Cell;
use std::rc::Rc;

use listlens::scene::{Change, Depth};
use listlens::{Options, Progress, Project, TexLive};

use crate::support::{article, letters, notes, project, set, texlive};

const FORWARD: &str = r"\ref{b}\newpage\section{A}\section{B}\label{b}";

/// Also gives the number of the last pass that reported.
fn counting_passes(texlive: TexLive) -> (TexLive, Rc<Cell<usize>>) {
    let passes = Rc::new(Cell::new(0));
    let last = passes.clone();
    let texlive = texlive.on_progress(move |progress| {
        if let Progress::Pass { number, .. } = progress {
            last.set(number);
        }
        true
    });
    (texlive, passes)
}

#[test]
fn passes_stop_once_nothing_read_has_changed_and_a_slider_starts_from_there() {
    let Some((texlive, passes)) = texlive().map(counting_passes) else { return };
    let source = article("", FORWARD);
    let layout = set(&texlive, &project(&source));
    assert_eq!((letters(&layout.marks()).as_str(), passes.get()), ("21A2B", 2));
    passes.set(1);
    let moved = layout.again(
        &[],
        &Options { settings: vec!["topsep=1pt".parse().unwrap()], ..Options::default() },
        Depth::Settled,
    );
    assert_eq!((letters(&moved.marks()).as_str(), passes.get()), ("21A2B", 1));
}

#[test]
fn a_new_total_of_pages_costs_one_layout_a_pass_only_if_it_is_used() {
    let Some(texlive) = texlive() else { return };
    // The second pass makes one page more than the first, and writes nothing else that is new.
    let growing =
        r"\makeatletter\AtEndDocument{\immediate\write\@mainaux{\gdef\string\more{\string\newpage{}b}}}\def\more{}";
    let cases = [
        ("", "", "ab", 2),
        ("", r"\PreviousTotalPages", "a2b", 3),
        ("", r"\@nameuse{@abspage@last}", "a2b", 3),
        (r"\AddToHook{shipout/lastpage}{\smash{z}}", "", "abz", 3),
    ];
    for (preamble, text, wanted, wanted_passes) in cases {
        let (texlive, passes) = counting_passes(texlive.afresh().for_one_layout());
        let layout = set(&texlive, &project(&article(&format!("{growing}{preamble}"), &format!(r"a{text}\more"))));
        assert_eq!((letters(&layout.marks()).as_str(), passes.get()), (wanted, wanted_passes), "{preamble}{text}");
    }
}

#[test]
fn files_from_before_an_edit_leave_no_trace() {
    let Some(texlive) = texlive() else { return };
    let with_file = |text| {
        format!("\\begin{{filecontents}}{{a.tex}}\n{text}\n\\end{{filecontents}}\n{}", article("", r"\input{a}"))
    };
    let own_command = r"\def\mine{}\AtEndDocument{\immediate\write\csname @mainaux\endcsname{\string\mine}}";
    let edits = [
        (with_file("old"), with_file("new"), "new"),
        (article(own_command, "a"), article("", "b"), "b"),
        (article("", FORWARD), article("", r"\ref{b}"), "??"),
    ];
    for (before, after, wanted) in edits {
        let layout = set(&texlive, &project(&before)).again(
            &[Change { file: None, text: after.clone() }],
            &Options::default(),
            Depth::Settled,
        );
        assert_eq!((letters(&layout.marks()).as_str(), notes(&layout)), (wanted, vec![]));
    }
}

#[test]
fn references_that_never_settle_are_noted() {
    let Some(texlive) = texlive() else { return };
    let counting =
        r"\makeatletter\def\runs{0}\AtEndDocument{\immediate\write\@mainaux{\gdef\string\runs{\the\numexpr\runs+1}}}";
    let layout = set(&texlive, &project(&article(counting, r"\runs")));
    assert_eq!(letters(&layout.marks()), "4");
    assert_eq!(notes(&layout), [":1: approximate: The references do not settle in 5 passes"]);
}

#[test]
fn a_projects_own_bibliography_and_index_are_used() {
    let Some(texlive) = texlive() else { return };
    let source = project(&article(r"\usepackage{makeidx}", r"\cite{k}\bibliography{books}\printindex"));
    assert_eq!(notes(&set(&texlive, &source)), [":2: warning: There is no main.bbl, so citations are not filled in"]);
    let source = source
        .with_text_file("main.bbl", r"\begin{thebibliography}{9}\bibitem{k}Book\end{thebibliography}")
        .with_text_file("main.ind", "Entry");
    assert_eq!(letters(&set(&texlive, &source).marks()), "[1]References[1]BookEntry");
}

#[test]
fn a_body_gets_a_class_unless_another_file_brings_one() {
    let Some(texlive) = texlive() else { return };
    let sources = [
        (r"Text", "Text1"),
        (r"\begin{document}Text\end{document}", "Text1"),
        (r"\input{words}", "Words1"),
        (r"\input{head}\begin{document}Text\end{document}", "Text"),
        ("\\usepackage{enumitem}\n\\begin{enumerate}[label=\\Alph*]\\item x\\end{enumerate}", "Ax1"),
    ];
    for (source, wanted) in sources {
        let files = project(source).with_text_file("words.tex", "Words");
        let layout = set(&texlive, &files.with_text_file("head.tex", r"\documentclass{minimal}"));
        assert_eq!((letters(&layout.marks()).as_str(), notes(&layout)), (wanted, vec![]), "{source}");
    }
}

#[test]
fn tex_gets_a_file_as_it_was_saved_and_pasted_text_as_it_declares() {
    let Some(texlive) = texlive() else { return };
    let source = |encoding: &str, text| {
        article(&format!(r"\usepackage[T1]{{fontenc}}\usepackage[{encoding}]{{inputenc}}"), text)
    };
    let saved = |text: String| Project::from_bytes("main.tex", &text.chars().map(|it| it as u8).collect::<Vec<_>>());
    // T1 has é and Ã where Latin-1 does, ł at 170, and the © of TS1 is at 169.
    let projects = [
        (project(&source("latin1", "é")), "é"),
        (project(&source("latin2", "ł")), "\u{aa}"),
        (saved(source("latin1", "é")).unwrap(), "é"),
        (saved(source("latin2", "\u{b3}")).unwrap(), "\u{aa}"),
        (Project::from_bytes("main.tex", source("latin1", "é").as_bytes()).unwrap(), "Ã©"),
    ];
    for (project, wanted) in projects {
        let layout = set(&texlive, &project);
        assert_eq!((letters(&layout.marks()).as_str(), notes(&layout)), (wanted, vec![]));
    }
    let undeclared = set(&texlive, &saved(source("utf8", "caf\u{e9} au lait")).unwrap());
    assert_eq!(letters(&undeclared.marks()), "caféaulait");
    assert!(matches!(&notes(&undeclared)[..], [only] if only.starts_with(":2: approximate: pdfLaTeX stops here")));
}
