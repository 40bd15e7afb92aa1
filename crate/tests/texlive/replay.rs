//! A layout that goes on from a checkpoint, and takes shortcuts, must be the one that a fresh run without them gives.

use listlens::choice::layout_of_outcome;
use listlens::scene::Depth;
use listlens::{Latex, Layout, Options, Project, explain, layout_project};

use crate::support::{EPOCH, article, letters, notes, project, set, texlive};

const STEPS: usize = 14;
const FILES: [&str; 4] = ["main.tex", "own.sty", "one.tex", "parts/two.tex"];
/// Each is put before a line.
const INSERTIONS: [&str; 9] = [
    "Some more words, which may push a line on to the next page.\n",
    "\n",
    "\\newpage\n",
    "\\section{New}\\label{new}\n",
    "See page~\\pageref{last} and \\ref{new}.\n",
    "\\AddToHookNext{cmd/@trivlist/before}{\\setlength{\\topsep}{30pt}}%\n",
    "\\nosuch\n",
    "\\begin{enumerate}\\item a\\begin{itemize}\\item b\\end{itemize}\\end{enumerate}\n",
    "\\pdffilesize{parts/two.tex}\n",
];
/// Each is put at the caret, with a digit for N.
const TYPED: [&str; 6] =
    ["x", " word", " $a_N$", "\\setlength{\\itemsep}{Npt}", "\n\\item N", "\\renewcommand{\\labelitemi}{N}"];
const SETTINGS: [&str; 5] = ["itemsep=11pt", "2:topsep=9pt", "1:leftmargin=70pt", "parskip=7pt", "3:parsep=1pt"];

fn chapter(name: &str) -> String {
    let list = "\\begin{itemize}\n\\item One\n\\item Two\n\\end{itemize}\nText after the list, on page~\\thepage.\n\n";
    format!("\\section{{{name}}}\n{}", format!("Words before the list, and more of them.\n{list}").repeat(7))
}

fn first_texts() -> [String; 4] {
    let main = format!(
        "\\documentclass[a5paper]{{article}}\n\\usepackage{{own}}\n\\begin{{document}}\n\\tableofcontents\n{}\\include{{one}}\n\
         \\input{{parts/two}}\n{}\\label{{last}}\n\\end{{document}}\n",
        chapter("First"),
        chapter("Last"),
    );
    [main, "\\setlength{\\partopsep}{3pt}\n\\relax\n".into(), chapter("One"), chapter("Two")]
}

fn project_of(texts: &[String; 4]) -> Project {
    let others = FILES.iter().zip(texts).skip(1);
    others.fold(Project::from_text(FILES[0], &texts[0]), |project, (name, text)| project.with_text_file(name, text))
}

fn all_of(layout: &Layout, pages: usize) -> Vec<String> {
    let page = |page| {
        format!(
            "{:?} {:?}",
            explain::gap_ledgers(layout, page),
            layout.scene(page).map(|scene| (scene.items, scene.glyphs.positions))
        )
    };
    (0..pages).map(page).collect()
}

/// Each call gives a number below its argument.
fn numbers_from(mut seed: u32) -> impl FnMut(usize) -> usize {
    move |count| {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (seed >> 12) as usize % count
    }
}

fn check_seed(seed: u32) {
    let Some(texlive) = texlive() else { return };
    let mut below = numbers_from(seed);
    let (mut texts, mut options) = (first_texts(), Options::default());
    let mut project = project_of(&texts);
    let mut history = vec![texts.clone()];
    layout_project(&project, &options, Latex::TexLive(&texlive));
    for step in 0..STEPS {
        let file = below(FILES.len());
        let starts: Vec<usize> = texts[file].match_indices('\n').map(|(at, _)| at + 1).collect();
        let line = if file == 0 { 2 + below(starts.len() - 3) } else { below(starts.len() - 1) };
        match below(6) {
            0 => options.settings.push(SETTINGS[below(SETTINGS.len())].parse().unwrap()),
            1 => texts = history[below(history.len())].clone(),
            _ if file == 1 => texts[1] += &format!("\\setlength{{\\partopsep}}{{{}pt}}\n", below(9)),
            2 => texts[file].insert_str(starts[line + 1] - 1, " word"),
            _ => texts[file].insert_str(starts[line], INSERTIONS[below(INSERTIONS.len())]),
        }
        history.push(texts.clone());
        project = project_of(&texts).following(&project);
        // One that is given up half way leaves checkpoints too.
        texlive.begin(&project_of(&history[below(history.len())]).following(&project), &options).advance(1_500_000);
        // So does a preview.
        let preview = texlive.preview(&project, &options, 0..1 + below(4));
        assert!(!preview.typeset.pages.is_empty());
        let mut typesetting = texlive.begin(&project, &options);
        let outcome = std::iter::repeat_with(|| typesetting.advance(30_000)).flatten().next().unwrap();
        let replayed = layout_of_outcome(outcome, &project, &options, &texlive, Depth::Settled);
        let fresh = layout_project(&project_of(&texts), &options, Latex::TexLive(&texlive.afresh()));
        let pages = fresh.page_count();
        assert!(pages > 3 && notes(&replayed) == notes(&fresh) && replayed.marks() == fresh.marks(), "step {step}");
        assert!(
            all_of(&replayed, pages) == all_of(&fresh, pages)
                && explain::advice_within(&replayed, 0) == explain::advice_within(&fresh, 0),
            "step {step}"
        );
        let partial = explain::edited(&replayed, &[], Depth::Pages(2));
        assert!(
            !partial.is_exact() && partial.page_count() < pages && all_of(&partial, 2) == all_of(&fresh, 2),
            "step {step}"
        );
    }
}

#[test]
fn random_edits_and_slider_moves_replay_as_a_fresh_run() {
    check_seed(1);
}

#[test]
fn and_with_another_seed() {
    check_seed(2026);
}

/// As in the playground: the pages in view are rehearsed, then previewed after each change, with no whole layout between.
fn check_previews(seed: u32) {
    let Some(texlive) = texlive() else { return };
    let mut below = numbers_from(seed);
    let (mut texts, options) = (first_texts(), Options::default());
    texts[2] = texts[2].replace("more of them", "$x^2$ \\begin{tabular}{lr}a&\\textbf{b}\\\\c&d\\end{tabular}");
    let mut project = project_of(&texts);
    let pages = layout_project(&project, &options, Latex::TexLive(&texlive)).page_count();
    for file in [2, 0, 3] {
        let mut rehearsal = texlive.begin(&project, &options);
        rehearsal.rehearse(0..pages);
        while rehearsal.advance(30_000).is_none() {}
        let ends: Vec<usize> = texts[file].match_indices("One\n").map(|(at, _)| at + 3).collect();
        let (before, mut caret) = (texts[file].clone(), ends[below(ends.len())]);
        for step in 0..6 {
            let typed = TYPED[below(TYPED.len())].replace('N', &below(3).to_string());
            texts[file].insert_str(caret, &typed);
            caret += typed.len();
            project = project_of(&texts).following(&project);
            let preview = texlive.preview(&project, &options, 0..pages);
            let preview = layout_of_outcome(preview, &project, &options, &texlive, Depth::Pages(pages));
            // It reads the same references, and knows neither checkpoints nor rehearsals.
            let fresh = texlive.afresh().preview(&project, &options, 0..pages);
            let fresh = layout_of_outcome(fresh, &project, &options, &texlive, Depth::Pages(pages));
            assert!(!preview.is_exact() && notes(&preview) == notes(&fresh), "file {file}, step {step}");
            assert!(all_of(&preview, pages) == all_of(&fresh, pages), "file {file}, step {step}");
        }
        texts[file] = before;
        project = project_of(&texts).following(&project);
    }
}

#[test]
fn previews_after_a_rehearsal_are_those_of_a_fresh_run() {
    check_previews(7);
}

#[test]
fn a_preview_keeps_the_last_layouts_time_and_a_whole_layout_does_not() {
    let Some(texlive) = texlive() else { return };
    let (project, options) = (project(&article("\n", r"\the\time")), Options::default());
    assert_eq!(letters(&set(&texlive, &project).marks()), "720");
    let later = texlive.with_clock(EPOCH + 3600, 0);
    let preview =
        layout_of_outcome(later.preview(&project, &options, 0..1), &project, &options, &later, Depth::Pages(1));
    assert_eq!((letters(&preview.marks()).as_str(), preview.is_exact()), ("720", false));
    assert_eq!(letters(&set(&later, &project).marks()), "780");
}

#[test]
fn an_edit_near_the_end_replays_little() {
    let Some(texlive) = texlive() else { return };
    let first_page = std::rc::Rc::new(std::cell::Cell::new(usize::MAX));
    let seen = first_page.clone();
    let texlive = texlive.on_progress(move |progress| {
        if let listlens::Progress::Pass { pages, .. } = progress {
            seen.set(seen.get().min(pages));
        }
        true
    });
    let mut texts = first_texts();
    let project = project_of(&texts);
    let pages = layout_project(&project, &Options::default(), Latex::TexLive(&texlive)).page_count();
    let last_item = texts[3].rfind("Two").unwrap();
    texts[3].insert(last_item, 'x');
    first_page.set(usize::MAX);
    layout_project(&project_of(&texts).following(&project), &Options::default(), Latex::TexLive(&texlive));
    assert!((pages / 2..pages).contains(&first_page.get()), "it went on from page {} of {pages}", first_page.get());
}
