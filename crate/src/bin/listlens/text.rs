//! The ledgers and the advice, for a person.

use std::collections::HashMap;
use std::fmt::Write;

use listlens::Layout;
use listlens::explain::model::{Advice, Ledger, Term, TermStatus};

use crate::edits::changed_lines;

const WIDTH: usize = 100;
/// Where the reasons start.
const REASON_COLUMN: usize = 28;

#[derive(Default)]
struct Report {
    text: String,
    /// The title under which each table of terms was first printed.
    titles: HashMap<String, String>,
}

pub fn report(layout: &Layout) -> String {
    let mut report = Report::default();
    for page in 0..layout.page_count() {
        if layout.page_count() > 1 {
            report.heading(&format!("Page {}", page + 1));
        }
        ledgers_worth_reading(layout, page).iter().for_each(|(ledger, is_due)| report.ledger(ledger, *is_due));
    }
    let advice = layout.advice();
    if !advice.is_empty() {
        report.heading("Advice");
    }
    advice.iter().for_each(|advice| report.advice(advice, layout.main_text()));
    match report.text.trim_end() {
        "" => "There is no gap to explain.\n".into(),
        text => format!("{text}\n"),
    }
}

/// Down the page: the gaps, the items and the breaks. Each comes with whether it is due even as a repeat.
fn ledgers_worth_reading(layout: &Layout, page: usize) -> Vec<(Ledger, bool)> {
    let scene = layout.scene(page).unwrap_or_default();
    let mut ledgers = Vec::new();
    for (gap, ledger) in scene.gaps.iter().zip(layout.gap_ledgers(page)) {
        if gap.has_line_above || ledger.terms.iter().any(|term| term.status != TermStatus::Counted) {
            ledgers.push((gap.rect.x, gap.to, ledger, true));
        }
    }
    for (index, item) in scene.items.iter().enumerate() {
        let Some(label) = &item.label else { continue };
        let is_first = scene.arrows.iter().any(|arrow| arrow.item as usize == index);
        let is_unusual = label.natural.width.is_zero() || label.natural.width > label.rect.width;
        if !is_first && !is_unusual {
            continue;
        }
        let mut own = layout.item_ledgers(page, index);
        // Most first lines start at the margin, like the others.
        if !label.natural.width.is_zero() && own.len() == 3 && own[2].total == own[0].total {
            own.pop();
        }
        ledgers.extend(own.into_iter().map(|ledger| (item.rect.x, label.rect.y + label.rect.height, ledger, false)));
    }
    let column = |x| scene.breaks.iter().filter(|mark| mark.rect.x + mark.rect.width < x).count();
    ledgers.sort_by_key(|&(x, y, ..)| (column(x), y));
    let breaks = (0..scene.breaks.len()).filter_map(|index| Some((layout.break_ledger(page, index)?, true)));
    ledgers.into_iter().map(|(_, _, ledger, is_due)| (ledger, is_due)).chain(breaks).collect()
}

impl Report {
    fn heading(&mut self, title: &str) {
        let _ = writeln!(self.text, "{title}\n{}\n", "=".repeat(title.len()));
    }

    fn ledger(&mut self, ledger: &Ledger, is_due: bool) {
        let mut table = wrapped("  ", &ledger.summary, 2);
        // A length that is zero unless somebody sets it, as `\parskip` is, tells the reader nothing.
        let is_news = |term: &&Term| !term.value.is_zero() || !matches!(&*term.set_by, "the class" | "LaTeX" | "");
        let rows = |has_trails| ledger.terms.iter().filter(is_news).map(move |term| row(term, has_trails));
        // Each list reaches the class's lines from a line of its own, which makes no ledger new.
        let gist = table.clone() + &rows(false).collect::<String>();
        table.extend(rows(true));
        match self.titles.get(&gist) {
            Some(first) if is_due => {
                let _ = writeln!(self.text, "{}: {}, the same as \"{first}\"\n", ledger.title, ledger.total_text);
            }
            Some(_) => {}
            None => {
                let _ = writeln!(self.text, "{}: {}\n{table}", ledger.title, ledger.total_text);
                self.titles.insert(gist, ledger.title.clone());
            }
        }
    }

    fn advice(&mut self, advice: &Advice, source: &str) {
        let place = advice.place.unwrap_or_default();
        let file = place.file.map_or(String::new(), |file| format!(" of {file}"));
        self.text += &wrapped(&format!("Line {}{file}: ", place.line), &advice.message, 2);
        if let Some(fix) = &advice.fix {
            let _ = writeln!(self.text, "  {}:", fix.label);
            for (number, sign, line) in changed_lines(source, &fix.edits) {
                let _ = writeln!(self.text, "{number:>6} {sign} {line}");
            }
        }
        self.text.push('\n');
    }
}

fn row(term: &Term, has_trail: bool) -> String {
    let value = match term.status {
        TermStatus::Counted => format!("{} ", term.value_text),
        _ => format!("({})", term.value_text),
    };
    let trail = term.trail.as_ref().filter(|_| has_trail).map_or(String::new(), |trail| format!(" ({trail})"));
    let set_by = if term.set_by.is_empty() { String::new() } else { format!(" Set by {}{trail}.", term.set_by) };
    wrapped(&format!(" {value:>10} {:<15} ", term.label), &format!("{}{set_by}", term.reason), REASON_COLUMN)
}

/// `lead` and then `text`, in lines that fit, of which the later ones are indented.
fn wrapped(lead: &str, text: &str, indent: usize) -> String {
    let (mut lines, mut line) = (String::new(), lead.to_owned());
    for word in text.split(' ') {
        if line.chars().count() + word.chars().count() > WIDTH {
            lines = lines + line.trim_end() + "\n";
            line = " ".repeat(indent);
        }
        line = line + word + " ";
    }
    lines + line.trim_end() + "\n"
}
