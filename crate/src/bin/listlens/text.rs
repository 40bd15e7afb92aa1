//! The ledgers and the advice, for a person.

use std::collections::HashMap;
use std::fmt::Write;

use listlens::explain::model::{Advice, Ledger, Term, TermStatus};
use listlens::{Layout, explain};

use crate::edits::changed_lines;

const WIDTH: usize = 100;
/// Where the reasons start.
const REASON_COLUMN: usize = 28;

#[derive(Default)]
struct Report {
    text: String,
    /// The title under which each table of terms was first printed.
    titles: HashMap<String, String>,
    /// How many gaps between lines the pages so far have had.
    gaps: usize,
}

pub fn report(layout: &Layout) -> String {
    let mut report = Report::default();
    for page in 0..layout.page_count() {
        if layout.page_count() > 1 {
            report.heading(&format!("Page {}", page + 1));
        }
        for (ledger, kind) in ledgers_worth_reading(layout, page, &mut report.gaps) {
            report.ledger(&ledger, kind);
        }
    }
    let advice = crate::edits::advice(layout);
    if !advice.is_empty() {
        report.heading("Advice");
    }
    advice.iter().for_each(|advice| report.advice(advice, layout));
    match report.text.trim_end() {
        "" => "There is no gap to explain.\n".into(),
        text => format!("{text}\n"),
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// With the number by which `fix` knows it.
    Gap(usize),
    Other,
    /// It is left out where it repeats another.
    Item,
}

/// Down the page: the gaps, the items and the breaks.
fn ledgers_worth_reading(layout: &Layout, page: usize, gaps: &mut usize) -> Vec<(Ledger, Kind)> {
    let scene = layout.scene(page).unwrap_or_default();
    let mut ledgers = Vec::new();
    for (gap, ledger) in scene.gaps.iter().zip(explain::gap_ledgers(layout, page)) {
        if gap.has_line_above || ledger.terms.iter().any(|term| term.status != TermStatus::Counted) {
            *gaps += usize::from(gap.has_line_above);
            ledgers.push((gap.rect.x, gap.to, ledger, if gap.has_line_above { Kind::Gap(*gaps) } else { Kind::Other }));
        }
    }
    for (index, item) in scene.items.iter().enumerate() {
        let Some(label) = &item.label else { continue };
        let is_first = scene.arrows.iter().any(|arrow| arrow.item as usize == index);
        let is_unusual = label.natural.width.is_zero() || label.natural.width > label.rect.width;
        if !is_first && !is_unusual {
            continue;
        }
        let mut own = explain::item_ledgers(layout, page, index);
        // Most first lines start at the margin, like the others.
        if !label.natural.width.is_zero() && own.len() == 3 && own[2].total == own[0].total {
            own.pop();
        }
        ledgers
            .extend(own.into_iter().map(|ledger| (item.rect.x, label.rect.y + label.rect.height, ledger, Kind::Item)));
    }
    let column = |x| scene.breaks.iter().filter(|mark| mark.rect.x + mark.rect.width < x).count();
    ledgers.sort_by_key(|&(x, y, ..)| (column(x), y));
    let breaks =
        (0..scene.breaks.len()).filter_map(|index| Some((explain::break_ledger(layout, page, index)?, Kind::Other)));
    ledgers.into_iter().map(|(_, _, ledger, kind)| (ledger, kind)).chain(breaks).collect()
}

impl Report {
    fn heading(&mut self, title: &str) {
        let _ = writeln!(self.text, "{title}\n{}\n", "=".repeat(title.len()));
    }

    fn ledger(&mut self, ledger: &Ledger, kind: Kind) {
        let number = if let Kind::Gap(number) = kind { format!("Gap {number}. ") } else { String::new() };
        // A length that is zero unless somebody sets it, as `\parskip` is, tells the reader nothing.
        let is_news = |term: &&Term| !term.value.is_zero() || !matches!(&*term.set_by, "the class" | "LaTeX" | "");
        let rows = |has_trails| ledger.terms.iter().filter(is_news).map(move |term| row(term, has_trails));
        // Each list reaches the class's lines from a line of its own, which makes no ledger new.
        let gist = ledger.summary.clone() + &rows(false).collect::<String>();
        let table = wrapped(&format!("  {number}"), &ledger.summary, 2) + &rows(true).collect::<String>();
        match self.titles.get(&gist) {
            Some(first) if kind != Kind::Item => {
                let _ = writeln!(self.text, "{}: {}, the same as \"{first}\"", ledger.title, ledger.total_text);
                let _ = writeln!(
                    self.text,
                    "{}",
                    if number.is_empty() { number } else { format!("  {}\n", number.trim_end()) }
                );
            }
            Some(_) => {}
            None => {
                let _ = writeln!(self.text, "{}: {}\n{table}", ledger.title, ledger.total_text);
                self.titles.insert(gist, ledger.title.clone());
            }
        }
    }

    fn advice(&mut self, advice: &Advice, layout: &Layout) {
        let place = advice.place.unwrap_or_default();
        let file = place.file.map_or(String::new(), |file| format!(" of {file}"));
        self.text += &wrapped(&format!("Line {}{file}: ", place.line), &advice.message, 2);
        if let Some(fix) = &advice.fix {
            let _ = writeln!(self.text, "  {}:", fix.label);
            for edits in fix.edits.chunk_by(|one, other| one.file == other.file) {
                let file = edits[0].file;
                self.text.extend(file.map(|file| format!("    in {file}\n")));
                for (number, sign, line) in changed_lines(&explain::text_of(layout, file), edits) {
                    let _ = writeln!(self.text, "{number:>6} {sign} {line}");
                }
            }
            self.text.extend((!fix.warning.is_empty()).then(|| wrapped("  ", &fix.warning, 2)));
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
