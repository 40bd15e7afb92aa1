//! A page of the real LaTeX, with its overlays.

use listlens_tex::units::Scaled;

use super::drawing::Drawing;
use super::steps::StepWriter;
use super::{PADDING, PAPER_EDGE, overlays};
use crate::Layout;
use crate::model::{Rect, Scene};

fn points(length: Scaled) -> f32 {
    length.0 as f32 / 65536.0
}

/// Holds all of the page but its glyphs.
pub fn extent(scene: &Scene) -> Option<Rect> {
    let extent = scene.drawing.as_ref()?.extent;
    let [x, y, width, height] = extent.map(|length| Scaled((length.clamp(-8000.0, 8000.0) * 65536.0) as i32));
    Some(Rect { x, y, width, height })
}

/// Returns the area that it drew on, or `None` for a page of the built-in LaTeX.
pub(super) fn draw_printed(
    layout: &Layout,
    page: usize,
    scene: &Scene,
    annotate: bool,
    svg: &mut Drawing,
) -> Option<Rect> {
    let (printout, drawing, is_whole) = (layout.printout.as_ref()?, scene.drawing.as_ref()?, layout.is_whole(page));
    let shown = if is_whole { scene.paper } else { scene.bounds };
    let heights =
        if is_whole { [f32::MIN, f32::MAX] } else { [shown.y - PADDING, shown.bottom() + PADDING].map(points) };
    let mut writer = StepWriter { printout, drawing, definitions: &mut svg.definitions, heights };
    let mut ink = writer.steps(&drawing.steps);
    if is_whole {
        // What a slide draws beyond its paper is not seen.
        let [width, height] = [shown.width, shown.height].map(super::number);
        ink = format!(r#"<svg width="{width}" height="{height}">{ink}</svg>"#);
        svg.rect(shown, PAPER_EDGE);
    }
    // Plain text lies on the overlays. Colours would hide them.
    svg.is_on_color = drawing.needs_white_paper;
    let (under, over) = if svg.is_on_color { (&*ink, "") } else { ("", &*ink) };
    svg.shapes += under;
    let area = if annotate { overlays::draw(scene, shown, svg) } else { shown };
    svg.shapes += over;
    let glyphs = drawing.glyphs.iter().map(|glyph| glyph.position.map(|length| length as f32));
    let xs = glyphs.filter(|[_, y]| !is_whole && (heights[0]..=heights[1]).contains(y)).map(|[x, _]| x);
    let on_paper = xs.map(|x| Scaled((x * 65536.0) as i32).clamp(Scaled::ZERO, scene.paper.width));
    Some(on_paper.fold(area, |area, x| area.union(Rect::between([x; 2], [area.y; 2]))))
}
