//! Every glyph and rule as a line of text, in DVI coordinates.

use std::fmt::Write;

use listlens_tex::node::Char;
use listlens_tex::units::Scaled;

use super::Layout;
use super::model::Rect;
use super::ship::{Visitor, ship};

struct Printer {
    /// Each font's name and size, ready to print.
    fonts: Vec<String>,
    page: usize,
    text: String,
}

impl Visitor<'_> for Printer {
    fn glyph(&mut self, glyph: &Char, x: Scaled, y: Scaled) {
        let font = &self.fonts[usize::from(glyph.font.0)];
        let _ = writeln!(self.text, "glyph\t{}\t{}\t{}\t{font}\t{}", self.page, x.0, y.0, glyph.code);
    }

    fn rule(&mut self, rect: Rect) {
        let [x, y, width, height] = [rect.x, rect.bottom(), rect.width, rect.height].map(|length| length.0);
        let _ = writeln!(self.text, "rule\t{}\t{x}\t{y}\t{width}\t{height}", self.page);
    }
}

pub(crate) fn marks(layout: &Layout) -> String {
    #[cfg(feature = "printed")]
    if let Some(printout) = &layout.printout {
        return printout.marks();
    }
    let fonts = layout.typeset.fonts.iter().map(|font| format!("{}\t{}", font.name(), font.size().0)).collect();
    let mut printer = Printer { fonts, page: 0, text: String::new() };
    for page in &layout.typeset.pages {
        printer.page += 1;
        ship(&page.content, Scaled::ZERO, &mut printer);
    }
    printer.text
}

pub fn has_marks_of(layout: &Layout, other: &Layout) -> bool {
    let places = |page: &std::rc::Rc<listlens_record::typeset::Page>| {
        let mut places = Places(Vec::new());
        ship(&page.content, Scaled::ZERO, &mut places);
        places.0
    };
    layout.typeset.pages.iter().map(places).eq(other.typeset.pages.iter().map(places))
}

/// Where the marks stand, which is all that list lengths can change.
struct Places(Vec<[Scaled; 2]>);

impl Visitor<'_> for Places {
    fn glyph(&mut self, _: &Char, x: Scaled, y: Scaled) {
        self.0.push([x, y]);
    }

    fn rule(&mut self, rect: Rect) {
        self.0.extend([[rect.x, rect.y], [rect.width, rect.height]]);
    }
}
