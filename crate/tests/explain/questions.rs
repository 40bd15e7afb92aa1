//! Each document in `tests/documents/questions` shows a surprise, whose cause must be named.

use listlens::explain;

use crate::documents::{Document, assert_none};

const CAUSES: [(&str, &str); 21] = [
    ("cv-empty-label-keeps-indent", r"An empty label does not move it"),
    ("description-term-own-line-nextline", r"only after a term that is wider than \labelwidth"),
    ("enumerate-pkg-letters-become-counters", "Braces round the whole template do not help"),
    ("enumitem-inline-itemjoin-spaces", "drops the spaces at the ends of this value"),
    ("enumitem-labelindent-nested", r"\labelindent counts from the outer list's margin"),
    ("enumitem-leftmargin-star-widest", "leftmargin=* does not look at the real labels"),
    ("indent-after-list-blank-line", "indented 15pt because of the blank line after line 15"),
    ("item-label-with-math", "Labels grow to the left from the text"),
    ("itemsep-set-before-list", r"\itemsep has no effect here: the itemize on line 10 sets it again at \begin"),
    (
        "lengths-zeroed-inside-outer-gap-stays",
        r"\topsep has no effect here: the enumerate on line 6 has already read it",
    ),
    ("page-break-after-list-intro", r"It comes after \nopagebreak, which cannot stop it"),
    ("pandoc-tightlist-outer-gap", r"Setting it to zero after \begin closes only the gaps between items"),
    ("paralist-compact-vs-standard", "topsep 0pt by the paralist package"),
    ("parskip-pkg-list-floats-between-paragraphs", r"nosep and \topsep leave it alone"),
    ("partopsep-blank-line-before-list", "because of the blank line before line 14"),
    ("runin-paragraph-then-list", "A run-in heading does not run into a list"),
    ("section-then-list-topsep-ignored", "Skipped under a heading"),
    ("setspace-nested-spacing-env", "The setspace package adds it where the spacing changes"),
    ("sublist-first-in-description", "so its first item starts on that line"),
    ("theorem-starts-with-list", "so its first item starts on that line"),
    ("wide-item-labels-in-margin", "into the page margin"),
];

fn everything_said(document: &Document) -> Vec<String> {
    let layout = document.layout();
    let mut said: Vec<String> = explain::advice(&layout).into_iter().map(|advice| advice.message).collect();
    for page in 0..layout.page_count() {
        let items =
            (0..layout.scene(page).unwrap().items.len()).flat_map(|item| explain::item_ledgers(&layout, page, item));
        for ledger in explain::gap_ledgers(&layout, page).into_iter().chain(items) {
            said.push(ledger.summary);
            said.extend(
                ledger
                    .terms
                    .into_iter()
                    .flat_map(|term| [format!("{} {} by {}", term.name, term.value_text, term.set_by), term.reason]),
            );
        }
    }
    said
}

#[test]
fn the_cause_of_each_surprise_is_named() {
    let is_named =
        |name: &str, cause: &str| everything_said(&Document::question(name)).iter().any(|said| said.contains(cause));
    let unnamed = CAUSES.iter().filter(|(name, cause)| !is_named(name, cause));
    assert_none(&unnamed.map(|(name, cause)| format!("{name}: {cause}")).collect::<Vec<_>>());
}
