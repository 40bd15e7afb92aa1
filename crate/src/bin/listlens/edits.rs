//! Advice, and its fixes as the lines that they remove and add.

use listlens::explain::model::{Advice, Edit};
use listlens::{Layout, explain};

/// Each fix is laid out, so a long document gets only its first few.
pub fn advice(layout: &Layout) -> Vec<Advice> {
    const MOST_PAGES_SET: usize = 200;
    explain::advice_within(layout, (MOST_PAGES_SET / layout.page_count().max(1)).max(2))
}

/// Each line's number in the unchanged source, its sign and its text.
pub fn changed_lines(source: &str, edits: &[Edit]) -> Vec<(usize, char, String)> {
    let units: Vec<u16> = source.encode_utf16().collect();
    let is_line_end = |unit: &u16| *unit == u16::from(b'\n');
    let text = |from: usize, to: usize| String::from_utf16_lossy(&units[from..to]);
    let line_start = |at: u32| units[..at as usize].iter().rposition(is_line_end).map_or(0, |end| end + 1);
    let line_end = |at: u32| at as usize + units[at as usize..].iter().take_while(|unit| !is_line_end(unit)).count();
    let mut lines = Vec::new();
    for group in edits.chunk_by(|one, next| next.from as usize <= line_end(one.to)) {
        let (start, end) = (line_start(group[0].from), line_end(group[group.len() - 1].to));
        let (mut changed, mut at) = (String::new(), start);
        for edit in group {
            changed = changed + &text(at, edit.from as usize) + &edit.insert;
            at = edit.to as usize;
        }
        let (old, new) = (text(start, end), changed + &text(at, end));
        let first = units[..start].iter().filter(|unit| is_line_end(unit)).count() + 1;
        let (mut old, mut new): (Vec<&str>, Vec<&str>) = (old.split('\n').collect(), new.split('\n').collect());
        while !old.is_empty() && old.last() == new.last() {
            old.pop();
            new.pop();
        }
        let last = first + old.len().saturating_sub(1);
        lines.extend(old.iter().zip(first..).map(|(line, number)| (number, '-', line.to_string())));
        lines.extend(new.iter().map(|line| (last, '+', line.to_string())));
    }
    lines
}
