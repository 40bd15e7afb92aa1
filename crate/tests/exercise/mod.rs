//! Asks a layout for all that the playground and the command can ask for.

use listlens::scene::{build, places};
use listlens::units::Scaled;
use listlens::{Layout, explain};

/// Of a long document, only the first pages and the last are drawn.
const FIRST_PAGES: usize = 2;

pub fn draw_and_explain(layout: &Layout) {
    layout.diagnostics();
    build::sheets(layout);
    places::page_of(layout, 100);
    explain::sliders(layout, None);
    explain::sliders(layout, Some(explain::deepest_level(layout).max(1)));
    explain::advice(layout);
    let count = layout.page_count();
    for page in (0..count).filter(|&page| page < FIRST_PAGES || page + 1 == count) {
        let scene = layout.scene(page).expect("every page has a scene");
        layout.text(page);
        for (gap, ledger) in scene.gaps.iter().zip(explain::gap_ledgers(layout, page)) {
            let sum: Scaled = ledger.terms.iter().map(|term| term.amount).sum();
            assert_eq!(sum, gap.to - gap.from, "a ledger does not add up");
        }
        (0..scene.items.len().min(3)).for_each(|item| _ = explain::item_ledgers(layout, page, item));
        explain::break_ledger(layout, page, 0);
    }
    let svg = layout.svg(count.checked_sub(1), true);
    assert!(roxmltree::Document::parse(&svg).expect("well-formed XML").root_element().has_tag_name("svg"));
}

/// These set the document again, perhaps several times.
#[allow(dead_code, reason = "not every test that shares this module has time for it")]
pub fn export_and_solve(layout: &Layout) {
    explain::export(layout);
    explain::solve_gap(layout, 0, 1, Scaled::pt(20), None);
    explain::solve_arrow(layout, 0, 0, Scaled::pt(20));
}
