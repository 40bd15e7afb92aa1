use listlens::explain;
use listlens::explain::model::{Ledger, TermStatus};
use listlens::scene::INCH;
use listlens::units::Scaled;

use crate::documents::{Document, assert_none, gaps, sample};

fn terms(ledger: &Ledger) -> String {
    let term = |term: &listlens::explain::model::Term| match term.status {
        TermStatus::Counted => format!("{} {}", term.name, term.value_text),
        TermStatus::Lost => format!("{} lost", term.name),
        TermStatus::Skipped => format!("{} skipped", term.name),
    };
    let mut terms: Vec<_> = ledger.terms.iter().map(term).collect();
    terms.sort();
    terms.join(", ")
}

#[test]
fn ledgers_and_bands_add_up() {
    let (mut faults, mut count, mut unnamed) = (Vec::new(), 0, Vec::new());
    let documents = sample(1);
    for document in &documents {
        for (gap, ledger) in gaps(&document.layout()) {
            let amounts = |wanted: &dyn Fn(&str) -> bool| -> Scaled {
                ledger.terms.iter().filter(|term| wanted(&term.name)).map(|term| term.amount).sum()
            };
            let space = amounts(&|name| !["baselineskip", "lineskip", "topskip", "height"].contains(&name));
            let is_sound = amounts(&|_| true) == gap.to - gap.from
                && (gap.bands.iter().map(|band| band.amount).sum::<Scaled>() == space
                    || gap.bands.iter().any(|band| band.name.ends_with("skip")))
                && ledger.terms.iter().all(|term| term.status == TermStatus::Counted || term.amount.is_zero())
                && ledger.terms.iter().all(|term| !term.reason.is_empty() && !term.name.is_empty());
            let description = || format!("{}: {}: {}", document.name, ledger.title, terms(&ledger));
            faults.extend((!is_sound).then(description));
            unnamed.extend(ledger.terms.iter().any(|term| term.name == "space").then(description));
            count += 1;
        }
    }
    println!("{count} ledgers in {} documents; {} hold unnamed space", documents.len(), unnamed.len());
    println!("{}", unnamed[..unnamed.len().min(30)].join("\n"));
    assert_none(&faults);
    assert!(unnamed.len() * 100 < count, "over one ledger in a hundred holds space that it cannot name");
}

#[test]
fn horizontal_ledgers_end_at_the_label() {
    let mut faults = Vec::new();
    for document in sample(3) {
        let layout = document.layout();
        let Some(scene) = layout.scene(0) else { continue };
        for (index, item) in scene.items.iter().enumerate() {
            let ledgers = explain::item_ledgers(&layout, 0, index);
            let edge = item.rect.x - ledgers[0].total;
            if let Some(ledger) = ledgers.iter().find(|ledger| ledger.title.starts_with("Label"))
                && edge + ledger.total != item.label.as_ref().unwrap().natural.x
            {
                faults.push(format!("{}: {}: {}", document.name, ledger.title, terms(ledger)));
            }
        }
    }
    assert_none(&faults);
}

const NESTED: &str = "Before\n\\begin{itemize}\n\\item One\n\\item Two\n\n\\begin{itemize}\n\\item Inner\n\\end{itemize}\n\
                      \\item Three\n\\end{itemize}\nAfter";

/// The amounts are those in pdfLaTeX's `\showoutput`.
#[test]
fn names_each_length_of_a_nested_list() {
    let ledgers: Vec<_> = gaps(&Document::new(NESTED).layout()).iter().map(|(_, ledger)| terms(ledger)).collect();
    let expected = [
        "topskip 10pt",
        "baselineskip 12pt, parsep skipped, parskip 0pt, partopsep skipped, topsep 8pt",
        "baselineskip 12pt, itemsep 4pt, parsep 4pt",
        "baselineskip 12pt, parsep 4pt, parsep skipped, partopsep 2pt, topsep 4pt",
        "baselineskip 12pt, itemsep lost, parsep 4pt, partopsep 2pt, topsep 4pt",
        "baselineskip 12pt, parskip 0pt, partopsep skipped, topsep 8pt",
    ];
    assert_eq!(ledgers, expected);
}

#[test]
fn gaps_run_between_the_baselines_of_the_marks() {
    let layout = Document::new(NESTED).layout();
    let marks = layout.marks();
    let mut baselines: Vec<i32> = marks.lines().map(|mark| mark.split('\t').nth(3).unwrap().parse().unwrap()).collect();
    baselines.sort_unstable();
    baselines.dedup();
    baselines.pop(); // The page number.
    assert!(gaps(&layout).iter().map(|(gap, _)| (gap.to - INCH).0).eq(baselines));
}

#[test]
fn a_history_that_doubles_forever_is_cut_short() {
    let doubling = "\\advance\\topsep\\topsep ".repeat(80);
    let document = Document::new(&format!("a\\begin{{list}}{{}}{{\\topsep=0pt {doubling}}}\\item b\\end{{list}}"));
    assert!(gaps(&document.layout()).iter().all(|(_, ledger)| ledger.terms.len() < 10));
}

#[test]
fn an_idle_slider_says_why_and_offers_the_edit() {
    let document = Document::new("Text\n\\begin{itemize}\n\\item One\n\\end{itemize}\nMore");
    let partopsep = |document: &Document| explain::sliders(&document.layout(), Some(1)).swap_remove(1);
    let state = partopsep(&document);
    let note = state.note.unwrap();
    assert!(state.is_idle && note.message.contains("no blank line before line 2"), "{}", note.message);
    assert!(!partopsep(&document.fixed(&note.fix.unwrap())).is_idle);
}

#[test]
fn an_overridden_slider_points_at_the_line() {
    let document = Document::new("\\begin{itemize}\n\\setlength{\\itemsep}{1pt}\n\\item One \\item Two\\end{itemize}");
    let state = explain::sliders(&document.set("itemsep=9pt").layout(), None).swap_remove(2);
    assert_eq!((state.is_idle, state.text.as_str(), state.note.unwrap().place.unwrap().line), (true, "1pt", 2));
}

#[test]
fn the_fill_above_a_footnote_is_not_credited_to_the_list() {
    let source = "\\begin{itemize}\\item One\\footnote{Note.}\\end{itemize}";
    let scene = listlens::layout(source, &listlens::Options::default()).scene(0).unwrap();
    let bands = scene.gaps.iter().flat_map(|gap| &gap.bands);
    let stretched: Vec<&str> = bands.filter(|band| !band.stretch.is_zero()).map(|band| band.name.as_str()).collect();
    assert_eq!(stretched, ["vfil"]);
}
