//! A page's words, for readers who cannot see it.

use listlens_builtin::fonts::PackedFont;
use listlens_tex::node::{BoxNode, BoxRole, Char, FontId};
use listlens_tex::units::Scaled;

use super::Layout;
use super::ship::{Visitor, ship};

struct Reader<'a> {
    layout: &'a Layout,
    text: String,
    /// The last glyph's font, and what each of its glyphs says.
    font: Option<(FontId, &'a [String])>,
    paragraph: Option<u32>,
    open_columns: u32,
}

impl Reader<'_> {
    fn separate(&mut self, separator: char) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        if !self.text.is_empty() && !self.text.ends_with('\n') {
            self.text.push(separator);
        }
    }
}

impl Visitor<'_> for Reader<'_> {
    fn glyph(&mut self, glyph: &Char, _: Scaled, _: Scaled) {
        if self.open_columns == 0 {
            return;
        }
        #[cfg(feature = "printed")]
        if let Some(printout) = &self.layout.printout {
            return printout.append_text(glyph, &mut self.text);
        }
        self.font.take_if(|(font, _)| *font != glyph.font);
        let (_, texts) =
            self.font.get_or_insert_with(|| (glyph.font, glyph.font.of(&self.layout.typeset.fonts).texts()));
        let text = texts.get(usize::from(glyph.code)).map_or("", String::as_str);
        match *text.as_bytes() {
            [letter @ 0..128] => self.text.push(letter.into()),
            _ => self.text += text,
        }
    }

    fn space(&mut self, width: Scaled) {
        if width > Scaled::POINT {
            self.separate(' ');
        }
    }

    fn enter(&mut self, node: &BoxNode, _: Scaled, _: Scaled) -> bool {
        match node.role {
            BoxRole::Column(_) | BoxRole::TopMatter => self.open_columns += 1,
            BoxRole::Line(paragraph) | BoxRole::Display(paragraph) => {
                if self.paragraph.replace(paragraph) != Some(paragraph) {
                    self.separate('\n');
                } else if !self.text.ends_with('-') {
                    self.separate(' ');
                }
            }
            _ => {}
        }
        true
    }

    fn leave(&mut self, node: &BoxNode) {
        match node.role {
            BoxRole::Column(_) | BoxRole::TopMatter => self.open_columns -= 1,
            BoxRole::Label(_) => self.separate(' '),
            _ => {}
        }
    }
}

/// Of one line.
pub fn text_in(layout: &Layout, line: &BoxNode) -> String {
    let mut reader = Reader { layout, text: String::new(), font: None, paragraph: None, open_columns: 1 };
    ship(line, Scaled::ZERO, &mut reader);
    reader.text
}

pub(crate) fn text(layout: &Layout, page: usize) -> String {
    let mut reader = Reader { layout, text: String::new(), font: None, paragraph: None, open_columns: 0 };
    if let Some(page) = layout.typeset.pages.get(page) {
        ship(&page.content, Scaled::ZERO, &mut reader);
    }
    reader.text.trim_end().to_owned()
}
