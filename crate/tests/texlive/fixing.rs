//! A slider for one list, whose later steps see only a preview.

use listlens::choice::layout_of_outcome;
use listlens::explain::edit::{Chosen, applied};
use listlens::scene::Depth;
use listlens::{Layout, ListLength, Options, TexLive, explain};

use crate::support::{article, project, set, texlive};

const FIRST: Chosen = Chosen { list: 0, page: 0, is_in_macro: false };
const POINTS: &str = r"\newenvironment{points}{\begin{itemize}\itemsep=9pt\relax}{\end{itemize}}";

fn list(name: &str, items: usize) -> String {
    format!("Text\n\\begin{{{name}}}\n{}\\end{{{name}}}", "\\item One\n".repeat(items))
}

fn first_page(texlive: &TexLive, source: &str) -> Layout {
    let (project, options) = (project(source), Options::default());
    layout_of_outcome(texlive.preview(&project, &options, 0..1), &project, &options, texlive, Depth::Pages(1))
}

#[test]
fn a_list_that_runs_past_the_preview_keeps_one_assignment() {
    let Some(texlive) = texlive() else { return };
    for (preamble, length) in
        [("", ListLength::Itemsep), ("", ListLength::Topsep), (r"\usepackage{enumitem}", ListLength::Itemsep)]
    {
        let source = article(preamble, &list("itemize", 90));
        let fix = explain::set_length(&set(&texlive, &project(&source)), FIRST, length, "1pt").unwrap();
        let once = applied(&source, &fix.edits, None);
        let preview = first_page(&texlive, &once);
        assert!(preview.typeset.lists[0].end.is_none());
        let fix = explain::set_length(&preview, FIRST, length, "2pt").unwrap();
        assert_eq!(applied(&once, &fix.edits, None), once.replace("1pt", "2pt"));
    }
}

#[test]
fn later_steps_stay_in_the_macro_that_the_first_has_changed() {
    let Some(texlive) = texlive() else { return };
    let source = article(POINTS, &list("points", 2));
    let fix = explain::set_length(&set(&texlive, &project(&source)), FIRST, ListLength::Itemsep, "1pt").unwrap();
    let once = applied(&source, &fix.edits, None);
    assert_eq!(once, source.replace("9pt", "1pt"));
    for value in ["2pt", "-1pt"] {
        let fix = explain::set_length_again(&first_page(&texlive, &once), FIRST, ListLength::Itemsep, value).unwrap();
        assert_eq!(applied(&once, &fix.edits, None), source.replace("9pt", value));
    }
}

#[test]
fn a_package_is_changed_for_its_macro_and_not_for_one_list() {
    let Some(texlive) = texlive() else { return };
    let source = article(r"\usepackage{own}", &list("points", 2));
    let layout = set(&texlive, &project(&source).with_text_file("own.sty", POINTS));
    let files = |is_in_macro| {
        let fix = explain::set_length(&layout, Chosen { is_in_macro, ..FIRST }, ListLength::Itemsep, "1pt").unwrap();
        Vec::from_iter(fix.edits.iter().map(|edit| edit.file))
    };
    assert_eq!([files(false), files(true)], [[None], [Some("own.sty")]]);
}
