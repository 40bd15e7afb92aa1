//! The engine stands in for pdfLaTeX here; `tools/exports.js` asks pdfLaTeX itself.

use listlens::explain;

use crate::documents::{Document, assert_none, sample};

const SETTINGS: [&[&str]; 3] = [
    &["topsep=3pt", "2:itemsep=0pt plus 1pt"],
    &["1:leftmargin=4em", "parsep=1ex", "parskip=5pt"],
    &["1:partopsep=7pt", "labelsep=2mm", "itemsep=0.5\\baselineskip"],
];
const LIST: &str = "Text\\begin{itemize}\\item One\\item Two\\end{itemize}";

#[test]
fn an_exported_document_has_the_previews_marks() {
    let mut faults = Vec::new();
    for (document, settings) in sample(5).into_iter().zip(SETTINGS.into_iter().cycle()) {
        let preview = settings.iter().fold(document.clone(), |document, setting| document.set(setting)).layout();
        if preview.is_exact() && Document::new(&explain::export(&preview).document).layout().marks() != preview.marks()
        {
            faults.push(format!("{}: {}", document.name, explain::export(&preview).code));
        }
    }
    assert_none(&faults);
}

#[test]
fn enumitem_gets_setlist_lines() {
    let document = Document::with_packages("\\usepackage{enumitem}", LIST)
        .set("2:itemsep=0pt")
        .set("topsep=1pt")
        .set("topsep=3pt");
    assert_eq!(explain::export(&document.layout()).code, "\\setlist{topsep=3pt}\n\\setlist[2]{itemsep=0pt}\n");
}

#[test]
fn a_list_that_setlist_cannot_reach_gets_kernel_code() {
    let document =
        Document::with_packages("\\usepackage{enumitem}", "Text\\begin{quote}Said\\end{quote}").set("topsep=3pt");
    assert!(!explain::export(&document.layout()).uses_enumitem);
}

#[test]
fn a_bare_body_becomes_a_document_that_can_be_exported_again() {
    let preview = Document::new(LIST).set("topsep=3pt");
    let once = Document::new(&explain::export(&preview.layout()).document);
    let twice = Document::new(&explain::export(&once.set("itemsep=1pt").layout()).document);
    assert!(once.source.starts_with("\\documentclass{article}\n"));
    assert_eq!(twice.layout().marks(), preview.set("itemsep=1pt").layout().marks());
}

#[test]
fn without_settings_the_document_is_unchanged() {
    let document = Document::with_packages("", LIST);
    assert_eq!(explain::export(&document.layout()).document, document.source);
}
