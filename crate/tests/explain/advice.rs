use listlens::explain;
use listlens::explain::model::Advice;

use crate::documents::{Document, assert_none, distances, sample};

const TWO_ITEMS: &str = "\\item One\n\\item Two\n";

/// Applies the fix of the document's only piece of advice, which must then be gone.
fn mended(document: &Document, kind: &str) -> Document {
    let advice = explain::advice(&document.layout());
    assert_eq!(advice.iter().map(|advice| advice.kind).collect::<Vec<_>>(), [kind]);
    let mended = document.fixed(advice[0].fix.as_ref().unwrap());
    let layout = mended.layout();
    assert!(
        layout.is_exact() && explain::advice(&layout).is_empty(),
        "{}\n{:?}",
        mended.source,
        explain::advice(&layout)
    );
    mended
}

fn itemize(before: &str, inside: &str) -> String {
    format!("Text\n{before}\\begin{{itemize}}{inside}\n{TWO_ITEMS}\\end{{itemize}}\nMore")
}

#[test]
fn a_length_set_before_the_list_is_moved_into_it() {
    let document = Document::new(&itemize("\\setlength{\\itemsep}{1pt}\n", ""));
    assert_eq!(distances(&document), [20.0, 20.0, 20.0]);
    assert_eq!(distances(&mended(&document, "set-too-early")), [20.0, 17.0, 20.0]);
}

#[test]
fn a_length_set_too_late_is_mended_whatever_the_packages() {
    let body = itemize("", "\\topsep=1pt");
    let packages = ["", "\\usepackage{enumitem}", "\\usepackage{enumerate}"];
    for document in
        packages.map(|packages| Document::with_packages(packages, &body)).into_iter().chain([Document::new(&body)])
    {
        assert_eq!(distances(&mended(&document, "set-too-late")), [13.0, 20.0, 13.0]);
    }
}

#[test]
fn a_length_set_in_the_preamble_is_set_for_every_list() {
    let body = format!("\\maketitle {}", itemize("", "").repeat(2));
    let document = Document::with_packages("\\title{T}\\author{A}\\date{}\n\\setlength{\\topsep}{1pt}", &body);
    assert!(distances(&mended(&document, "set-too-early")).ends_with(&[13.0, 20.0, 13.0, 13.0, 20.0, 13.0]));
}

#[test]
fn a_setting_that_something_reads_is_left_alone() {
    let inside = itemize("", "\\setlength{\\itemsep}{1pt}");
    let for_center = format!("\\setlength{{\\topsep}}{{1pt}}{}\\begin{{center}}x\\end{{center}}", itemize("", ""));
    let inherited = itemize("\\setlength{\\partopsep}{1pt}", "");
    for source in [inside, for_center, inherited] {
        assert_eq!(explain::advice(&Document::new(&source).layout()), []);
    }
}

#[test]
fn parskip_survives_nosep() {
    let document =
        Document::with_packages("\\usepackage{enumitem}\\setlength{\\parskip}{6pt}", &itemize("", "[nosep]"));
    assert_eq!(distances(&document), [18.0, 12.0, 18.0]);
    assert_eq!(distances(&mended(&document, "parskip-survives")), [12.0, 12.0, 12.0]);
}

#[test]
fn line_breaks_around_a_list_are_removed() {
    let plain = distances(&Document::new(&itemize("", "")));
    assert_eq!(distances(&mended(&Document::new(&itemize("\\\\\n", "")), "break-before-list")), plain);
    let after = itemize("", "").replace("\nMore", "\\\\\nMore");
    assert_eq!(distances(&mended(&Document::new(&after), "break-after-list")), plain);
}

#[test]
fn a_hanging_label_gets_its_room() {
    mended(
        &Document::with_packages("", "é\\begin{itemize}\\item[Refrigerator:] Cold\\end{itemize}"),
        "label-in-margin",
    );
}

#[test]
fn brackets_after_item_can_be_kept_as_text() {
    let mended = mended(&Document::new("\\begin{itemize}\\item [to] do\\end{itemize}"), "bracket-taken-as-label");
    assert!(mended.layout().text(0).ends_with("[to] do"));
}

#[test]
fn words_in_a_template_are_protected() {
    let list = |template| {
        Document::with_packages(
            "\\usepackage{enumerate}",
            &format!("\\begin{{enumerate}}[{template}]\n{TWO_ITEMS}\\end{{enumerate}}"),
        )
    };
    assert_eq!(mended(&list("Case 1"), "letters-taken-as-counters").layout().text(0), "Case 1 One\nCase 2 Two");
    assert_eq!(mended(&list("{Case 1}"), "letters-taken-as-counters").layout().text(0), "Case 1 One\nCase 2 Two");
    assert_eq!(mended(&list("{Case 1}{}"), "counter-hidden").layout().text(0), "Case 1 One\nCase 2 Two");
}

#[test]
fn every_fix_mends_its_mistake_and_breaks_nothing() {
    let (mut faults, mut tried) = (Vec::new(), 0);
    for document in sample(4) {
        let layout = document.layout();
        let all = explain::advice(&layout);
        for advice in all.iter().filter(|_| layout.is_exact()) {
            let Some(fix) = &advice.fix else { continue };
            tried += 1;
            let mended = document.fixed(fix).layout();
            let place = advice.place.unwrap();
            let earlier = fix.edits.iter().filter(|edit| edit.to <= place.from);
            let from = earlier
                .fold(place.from, |at, edit| at + edit.insert.encode_utf16().count() as u32 - (edit.to - edit.from));
            let is_same = |other: &Advice| {
                (other.kind, other.message.split(' ').next()) == (advice.kind, advice.message.split(' ').next())
                    && other.place.is_some_and(|it| (it.from, it.to - it.from) == (from, place.to - place.from))
            };
            let error = mended.diagnostics().into_iter().find(|note| note.level == "error").map(|note| note.message);
            let stays = explain::advice(&mended).iter().any(is_same).then(|| "the advice stays".to_owned());
            let line = place.line;
            faults.extend(
                error
                    .or(stays)
                    .map(|fault| format!("{}:{line}: {} ({}): {fault}", document.name, advice.kind, fix.label)),
            );
        }
    }
    println!("applied {tried} fixes");
    assert_none(&faults);
    assert!(tried > 0);
}

#[test]
fn an_empty_line_that_nobody_typed_is_removed() {
    let plain = distances(&Document::new(&itemize("", "").replace("\nMore", "\n\nMore")));
    for stray in [r"\strut", "~", r"\mbox{}"] {
        let source = itemize("", "").replace("\nMore", &format!("{stray}\n\nMore"));
        assert_eq!(distances(&mended(&Document::new(&source), "empty-line")), plain);
    }
    let colored = format!("Text\n\n\\textcolor{{red}}{{\\begin{{itemize}}{TWO_ITEMS}\\end{{itemize}}}}");
    assert_eq!(
        distances(&mended(&Document::with_packages(r"\usepackage{xcolor}", &colored), "empty-line")),
        [22.0, 20.0]
    );
    mended(&Document::new("\\begin{itemize}\\item So \\[x\\]~\n\\item b\\end{itemize}"), "empty-line");
}

#[test]
fn a_display_or_a_box_at_the_start_of_an_item_comes_level_with_its_label() {
    let item = |text: &str| Document::new(&format!("\\begin{{enumerate}}\\item {text}\\end{{enumerate}}"));
    assert!(distances(&mended(&item(r"\[x\]"), "item-starts-with-display")).is_empty());
    assert!(mended(&item(r"\parbox{2cm}{a\\b\\c}"), "label-not-level").source.contains(r"\parbox[t]{2cm}"));
}

#[test]
fn a_smaller_size_keeps_the_documents_own_level() {
    let level = r"\makeatletter\def\@listi{\leftmargin25pt\topsep1pt\parsep0pt\itemsep0pt}\makeatother";
    let document = Document::with_packages(level, &format!("\\small {}", itemize("", "")));
    assert_eq!(distances(&mended(&document, "size-resets-lengths")), [12.0, 11.0, 12.0]);
}

#[test]
fn a_hint_that_asks_for_a_package_adds_it() {
    let document = Document::with_packages("", &itemize("", "[nosep]"));
    assert_eq!(distances(&mended(&document, "needs-package")), [12.0; 3]);
    mended(&Document::with_packages(r"\setlist{nosep}", &itemize("", "")), "needs-package");
}

#[test]
fn no_break_spaces_become_ordinary_ones() {
    let pasted = itemize("", "").replace("\\item ", "\u{a0}\u{a0}\\item\u{a0}");
    assert_eq!(distances(&mended(&Document::new(&pasted), "no-break-space")), [20.0; 3]);
    assert_eq!(explain::advice(&Document::new("Voici\u{a0}: un mot").layout()), []);
}

#[test]
fn a_list_in_a_column_of_natural_width_is_told_what_it_needs() {
    let document = Document::new(&format!("\\begin{{tabular}}{{l}}{}\\end{{tabular}}", itemize("", "")));
    assert!(document.layout().diagnostics().iter().all(|note| note.hint.contains("p column")));
    mended(&document, "list-in-one-line");
}

#[test]
fn two_edits_for_every_list_go_together() {
    let document = Document::with_packages("\\setlength{\\itemsep}{1pt}\n\\setlength{\\parsep}{2pt}", &itemize("", ""));
    let mut edits: Vec<_> =
        explain::advice(&document.layout()).into_iter().flat_map(|advice| advice.fix.unwrap().edits).collect();
    edits.sort_by_key(|edit| (edit.from, edit.to));
    assert_eq!(
        distances(&document.fixed(&listlens::explain::model::Fix { edits, ..Default::default() })),
        [20.0, 15.0, 20.0]
    );
}
