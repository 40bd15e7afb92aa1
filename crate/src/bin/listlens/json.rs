//! The ledgers as JSON.

use listlens::explain::model::{Edit, Term};
use listlens::scene::INCH;
use listlens::{Layout, explain};
use serde_json::{Value, json};

pub fn report(layout: &Layout) -> String {
    let mut gaps = Vec::new();
    for page in 0..layout.page_count() {
        let ledgers = layout.scene(page).unwrap_or_default().gaps.into_iter().zip(explain::gap_ledgers(layout, page));
        gaps.extend(ledgers.filter(|(gap, _)| gap.has_line_above).map(|(gap, ledger)| {
            let terms: Vec<Value> = ledger.terms.iter().map(term_as_json).collect();
            json!({ "page": page + 1, "from": (gap.from - INCH).0, "to": (gap.to - INCH).0, "title": ledger.title, "terms": terms })
        }));
    }
    let advice = crate::edits::advice(layout).into_iter().map(|advice| {
        let place = advice.place.unwrap_or_default();
        let mut value =
            json!({ "kind": advice.kind, "line": place.line, "column": place.column, "message": advice.message });
        if let Some(fix) = advice.fix {
            let edit = |it: &Edit| with_file(json!({ "from": it.from, "to": it.to, "insert": it.insert }), it.file);
            value["fix"] = json!({ "label": fix.label, "edits": Vec::from_iter(fix.edits.iter().map(edit)), "warning": fix.warning });
        }
        with_file(value, place.file)
    });
    let latex =
        json!({ "kind": if layout.is_from_texlive() { "texlive" } else { "builtin" }, "date": layout.latex_date() });
    format!("{:#}\n", json!({ "gaps": gaps, "advice": advice.collect::<Vec<_>>(), "latex": latex }))
}

fn term_as_json(term: &Term) -> Value {
    let mut value = json!({
        "name": term.name, "amount": term.amount.0, "value": term.value.0, "status": term.status, "reason": term.reason,
    });
    if term.level > 0 {
        value["level"] = term.level.into();
    }
    if let Some(line) = term.line.or(term.place.map(|place| place.line)) {
        value["line"] = line.into();
    }
    if let Some(place) = term.led_from {
        value["ledFrom"] = with_file(json!({ "line": place.line }), place.file);
    }
    with_file(value, term.file)
}

fn with_file(mut value: Value, file: Option<&str>) -> Value {
    if let Some(file) = file {
        value["file"] = file.into();
    }
    value
}
