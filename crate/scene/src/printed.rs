//! The pages of the real LaTeX, which [`Printout`] draws.

use listlens_pdf::{Printout, Shortfall};
use listlens_record::source::{Diagnostic, Level, Span};
use listlens_tex::units::Scaled;

use super::Layout;
use super::model::{FontInfo, Glyphs, Rect, Scene};
use crate::build;

/// How far a drawing may stick out of the text, sideways and upwards or downwards, and still be shown with it.
const OVERHANG: [Scaled; 2] = [Scaled::pt(24), Scaled::pt(8)];

/// `printout` is of the run that made this layout.
pub fn printed_with(mut layout: Layout, printout: Printout) -> Layout {
    layout.typeset.diagnostics.extend(printout.shortfalls().into_iter().map(diagnostic));
    layout.printout = Some(printout);
    layout
}

pub(crate) fn is_whole(layout: &Layout, page: usize) -> bool {
    let Some(drawn) = layout.printout.as_ref().and_then(|printout| printout.coverage(page)?.drawn) else {
        return false;
    };
    let ([x, y], body) = (OVERHANG, build::sheet(layout, page).body);
    let room = Rect::between([body.x - x, body.right() + x], [body.y - y, body.bottom() + y]);
    room.union(drawn) != room || Some(body) == printed_paper(layout, page)
}

pub(super) fn printed_paper(layout: &Layout, page: usize) -> Option<Rect> {
    Some(layout.printout.as_ref()?.coverage(page)?.paper)
}

/// A map line can change a font's outlines, so the names say which map they are under.
pub(super) fn printed_fonts(layout: &Layout) -> Option<Vec<FontInfo>> {
    let printout = layout.printout.as_ref()?;
    let map = printout.map_digest();
    let fonts = printout.fonts().into_iter();
    Some(fonts.map(|font| FontInfo { name: format!("{}@{map:x}", font.name()), size: font.size() }).collect())
}

/// Gives the scene its ink. Its rules are among the drawing's steps.
pub(super) fn print(layout: &Layout, page: usize, scene: &mut Scene) -> Option<()> {
    let printout = layout.printout.as_ref()?;
    let drawing = printout.drawing(page)?;
    scene.glyphs = Glyphs {
        keys: drawing.glyphs.iter().map(|glyph| glyph.key).collect(),
        positions: drawing.glyphs.iter().flat_map(|glyph| glyph.position).map(|length| length as f32).collect(),
        colors: drawing.glyphs.iter().map(|glyph| glyph.color).collect(),
    };
    let coverage = printout.coverage(page)?;
    if let Some(drawn) = coverage.drawn.filter(|_| !layout.is_whole(page)) {
        scene.bounds = scene.bounds.union(drawn);
    }
    (scene.paper, scene.drawing) = (coverage.paper, Some(drawing));
    Some(())
}

fn diagnostic(shortfall: Shortfall) -> Diagnostic {
    let (level, message, hint) = match shortfall {
        Shortfall::TooMuch(page) => {
            (Level::Approximate, format!("Page {} has too much to draw, so the rest of it is left out.", page + 1), "")
        }
        Shortfall::DamagedFont(name) => {
            (Level::Approximate, format!("The font {name} cannot be read, so glyphs are left out."), "")
        }
        Shortfall::StandIn(name) => (
            Level::Warning,
            format!("The font {name} has no Type 1 outlines. Its glyphs are in their places, in other shapes."),
            "pdfLaTeX draws such a font from bitmaps or from a TrueType file.",
        ),
    };
    Diagnostic { level, span: Span::NONE, message, hint: hint.to_owned() }
}
