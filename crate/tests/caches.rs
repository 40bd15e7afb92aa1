//! What the built-in keeps from one layout to the next never shows in a result.

#[expect(dead_code)]
mod recording;

use listlens::Options;
use recording::{documents_folder, entries, name_of};

/// All that the pages were made from, with the places in the source.
fn outcome(source: &str, setting: &str) -> String {
    let options = Options { settings: vec![setting.parse().unwrap()], ..Options::default() };
    let typeset = listlens_builtin::typeset(source, &options, Default::default());
    let pages: Vec<_> = typeset.pages.iter().map(|page| &page.content).collect();
    format!("{pages:?} {:?} {:?}", typeset.causes, typeset.diagnostics)
}

/// Each edit is made to the first place that fits, and stays.
const EDITS: [(&str, &str, &str); 7] = [
    ("", "", "itemsep=1pt"),
    ("", "", "itemsep=7pt"),
    ("\\item ", "\\item Unquestionably ", "itemsep=7pt"),
    ("", "", "leftmargin=40pt"),
    ("\\begin{document}\n", "\\begin{document}\n\\hyphenation{un-q-uestionably}\\lccode`e=0 ", "parskip=3pt"),
    ("\\begin{document}", "\\parindent3pt\\begin{document}", "parskip=5pt"),
    ("\\end{document}", "\\hyphenchar\\font=`+ é\\end{document}", "parskip=5pt"),
];

#[test]
fn a_layout_after_others_equals_the_first_on_its_thread() {
    let groups = entries(&documents_folder()).into_iter().filter(|group| name_of(group) != "bench");
    let paths: Vec<_> = groups.flat_map(|group| entries(&group)).filter(|it| name_of(it).ends_with(".tex")).collect();
    for path in paths.iter().step_by(12) {
        let mut source = std::fs::read_to_string(path).unwrap();
        for (old, new, setting) in EDITS {
            source = source.replacen(old, new, 1);
            let fresh = std::thread::scope(|scope| scope.spawn(|| outcome(&source, setting)).join().unwrap());
            assert!(outcome(&source, setting) == fresh, "{}: {new} {setting}", path.display());
        }
    }
}
