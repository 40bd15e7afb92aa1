//! The ledgers as text and as JSON.

use std::fmt::Write;

use listlens::Layout;
use listlens::explain::model::{Ledger, Term, TermStatus};
use listlens::scene::INCH;
use serde_json::{Value, json};

pub fn as_json(layout: &Layout) -> String {
    let mut gaps = Vec::new();
    for page in 0..layout.page_count() {
        let ledgers = layout.scene(page).unwrap_or_default().gaps.into_iter().zip(layout.gap_ledgers(page));
        gaps.extend(ledgers.filter(|(gap, _)| gap.has_line_above).map(|(gap, ledger)| {
            let terms: Vec<Value> = ledger.terms.iter().map(term_as_json).collect();
            json!({ "page": page + 1, "from": (gap.from - INCH).0, "to": (gap.to - INCH).0, "title": ledger.title, "terms": terms })
        }));
    }
    let advice = layout.advice().into_iter().map(|advice| {
        let place = advice.place.unwrap_or_default();
        json!({ "kind": advice.kind, "line": place.line, "column": place.column, "message": advice.message })
    });
    format!("{:#}\n", json!({ "gaps": gaps, "advice": advice.collect::<Vec<_>>() }))
}

fn term_as_json(term: &Term) -> Value {
    let mut value = json!({
        "name": term.name, "amount": term.amount.0, "value": term.value.0, "status": term.status, "reason": term.reason,
    });
    if term.level > 0 {
        value["level"] = term.level.into();
    }
    if let Some(place) = term.place {
        value["line"] = place.line.into();
    }
    value
}

pub fn as_text(layout: &Layout) -> String {
    let mut text = String::new();
    for page in 0..layout.page_count() {
        let _ = writeln!(text, "Page {}\n", page + 1);
        for ledger in ledgers_worth_reading(layout, page) {
            write_ledger(&mut text, &ledger);
        }
    }
    let advice = layout.advice();
    if !advice.is_empty() {
        text += "Advice\n\n";
    }
    for advice in advice {
        let _ = writeln!(text, "Line {}: {}", advice.place.unwrap_or_default().line, advice.message);
        if let Some(fix) = advice.fix {
            let code: Vec<&str> =
                fix.edits.iter().map(|edit| edit.insert.trim()).filter(|code| !code.is_empty()).collect();
            let _ = writeln!(text, "  Fix: {}.", fix.label);
            for line in code.iter().flat_map(|code| code.lines()) {
                let _ = writeln!(text, "    {line}");
            }
        }
        text.push('\n');
    }
    text.truncate(text.trim_end().len() + usize::from(!text.is_empty()));
    text
}

/// Down the page: every gap, each list's first item, items whose label is their own, and the breaks.
fn ledgers_worth_reading(layout: &Layout, page: usize) -> Vec<Ledger> {
    let scene = layout.scene(page).unwrap_or_default();
    let mut ledgers = Vec::new();
    for (gap, ledger) in scene.gaps.iter().zip(layout.gap_ledgers(page)) {
        if gap.has_line_above || ledger.terms.iter().any(|term| term.status != TermStatus::Counted) {
            ledgers.push((gap.rect.x, gap.to, ledger));
        }
    }
    for (index, item) in scene.items.iter().enumerate() {
        let Some(label) = &item.label else { continue };
        let is_first = scene.arrows.iter().any(|arrow| arrow.item as usize == index);
        let is_unusual = label.natural.width.is_zero() || label.natural.width >= label.rect.width;
        if is_first || is_unusual {
            let own = layout.item_ledgers(page, index).into_iter().skip(usize::from(!is_first));
            ledgers.extend(own.map(|ledger| (item.rect.x, label.rect.y + label.rect.height, ledger)));
        }
    }
    let column = |x| scene.breaks.iter().filter(|mark| mark.rect.x + mark.rect.width < x).count();
    ledgers.sort_by_key(|&(x, y, _)| (column(x), y));
    let breaks = (0..scene.breaks.len()).filter_map(|index| layout.break_ledger(page, index));
    ledgers.into_iter().map(|(.., ledger)| ledger).chain(breaks).collect()
}

fn write_ledger(text: &mut String, ledger: &Ledger) {
    let _ = writeln!(text, "{}: {}\n  {}", ledger.title, ledger.total_text, ledger.summary);
    for term in &ledger.terms {
        let value = if term.status == TermStatus::Counted {
            format!("{} ", term.value_text)
        } else {
            format!("({})", term.value_text)
        };
        let set_by = if term.set_by.is_empty() { String::new() } else { format!(" Set by {}.", term.set_by) };
        let _ = writeln!(text, "  {value:>10} {:<14} {}{set_by}", term.label, term.reason);
    }
    text.push('\n');
}
