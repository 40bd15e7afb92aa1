//! Byte offsets as people and editors count: lines, columns and UTF-16 offsets.

use listlens_record::run::ProjectFile;
use listlens_record::source::{LineIndex, NOWHERE, Span};
use listlens_record::typeset::ParagraphRecord;
use listlens_tex::node::{BoxNode, BoxRole, Char};
use listlens_tex::units::Scaled;

use super::Layout;
use super::model::Place;
use super::ship::{Visitor, ship};

/// After a character of several bytes: how far bytes have run ahead of UTF-16 units, and of characters.
#[derive(Clone, Copy, Default)]
struct Surplus {
    end: u32,
    over_units: u32,
    over_characters: u32,
}

pub struct Places {
    lines: LineIndex,
    surpluses: Vec<Surplus>,
}

impl Places {
    /// From `saved_from` the text is as files were saved, but is counted as an editor holds it.
    fn new(text: &str, saved_from: usize) -> Self {
        let mut surpluses = Vec::new();
        let mut surplus = Surplus::default();
        let wide = if text.is_ascii() && !text.as_bytes().contains(&b'\r') { "" } else { text };
        for (at, character) in wide.char_indices().filter(|(_, character)| !character.is_ascii() || *character == '\r')
        {
            let bytes = character.len_utf8() as u32;
            let is_mark = character == '\u{feff}' || text.as_bytes()[at..].starts_with(b"\r\n");
            let count = u32::from(at < saved_from || !is_mark);
            surplus.end = at as u32 + bytes;
            surplus.over_units += bytes - count * character.len_utf16() as u32;
            surplus.over_characters += bytes - count;
            surpluses.push(surplus);
        }
        Self { lines: LineIndex::new(text), surpluses }
    }

    fn surplus(&self, offset: u32) -> Surplus {
        let passed = self.surpluses.partition_point(|surplus| surplus.end <= offset);
        self.surpluses[..passed].last().copied().unwrap_or_default()
    }

    pub fn utf16(&self, offset: u32) -> u32 {
        if offset == NOWHERE { offset } else { offset - self.surplus(offset).over_units }
    }

    fn place(&self, span: Span) -> Place {
        let characters = |offset| offset - self.surplus(offset).over_characters;
        Place {
            line: self.lines.line(span.start),
            column: characters(span.start).saturating_sub(characters(self.lines.line_start(span.start))) + 1,
            from: self.utf16(span.start),
            to: self.utf16(span.end),
            file: None,
        }
    }

    /// Counts from the start of `file`.
    fn place_in(&self, file: &ProjectFile, span: Span) -> Place {
        let (place, start) = (self.place(span), self.place(Span { start: file.start, end: file.start }));
        let line = place.line - start.line + 1;
        let column = if line == 1 { place.column - start.column + 1 } else { place.column };
        Place { line, column, from: place.from - start.from, to: place.to - start.from, file: Some(file.name) }
    }
}

pub(super) fn places(layout: &Layout) -> &Places {
    layout.places.get_or_init(|| Places::new(&layout.source, end_of_file(layout, 0) as usize))
}

/// The page that shows the source at a UTF-16 offset, or the text nearest before it.
pub fn page_of(layout: &Layout, offset: u32) -> Option<usize> {
    let starts_by = |page: usize| {
        let (paragraphs, end) = (&layout.typeset.paragraphs, end_of_file(layout, 0));
        let mut start = FirstGlyph { at: None, is_in_text: false, paragraphs, from: NOWHERE, end };
        ship(&layout.typeset.pages[page].content, Scaled::ZERO, &mut start);
        start.at.is_some_and(|at| places(layout).utf16(at) <= offset)
    };
    (0..layout.page_count()).rev().find(|&page| page == 0 || starts_by(page))
}

/// Of the file that holds this position.
pub fn end_of_file(layout: &Layout, at: u32) -> u32 {
    let file = layout.run().and_then(|run| run.other_file(at).or(run.project.first()));
    file.map_or(layout.source.len() as u32, |file| file.start + file.bytes.len() as u32)
}

pub fn place(layout: &Layout, span: Span) -> Option<Place> {
    let end = end_of_file(layout, span.start);
    let inside = Span { start: span.start.min(end), end: span.end.max(span.start).min(end) };
    (!span.is_none()).then(|| match layout.run().and_then(|run| run.other_file(inside.start)) {
        Some(file) => places(layout).place_in(file, inside),
        None => places(layout).place(inside),
    })
}

/// Finds the source of a page's first letter, passing over those that a macro brought from further up.
struct FirstGlyph<'a> {
    at: Option<u32>,
    is_in_text: bool,
    paragraphs: &'a [ParagraphRecord],
    from: u32,
    /// Of the main file.
    end: u32,
}

impl Visitor<'_> for FirstGlyph<'_> {
    fn glyph(&mut self, glyph: &Char, _: Scaled, _: Scaled) {
        if self.is_in_text && (self.from..self.end).contains(&glyph.at) {
            self.at.get_or_insert(glyph.at);
        }
    }

    fn enter(&mut self, node: &BoxNode, _: Scaled, _: Scaled) -> bool {
        match node.role {
            BoxRole::Column(_) | BoxRole::TopMatter => self.is_in_text = true,
            BoxRole::Line(index) => self.from = self.paragraphs.get(index as usize).map_or(NOWHERE, |it| it.span.start),
            _ => {}
        }
        self.at.is_none()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters_and_offsets_count_utf16() {
        let text = "é\n𝒳é\\item";
        let start = text.find('\\').unwrap() as u32;
        let place = Places::new(text, text.len()).place(Span { start, end: start + 5 });
        assert_eq!(place, Place { line: 2, column: 3, from: 5, to: 10, file: None });
    }
}
