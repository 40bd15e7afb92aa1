//! A self-contained picture. It has no style sheet, so it survives a strict content security policy.

mod drawing;
mod names;
mod overlays;
#[cfg(feature = "printed")]
mod printed;
#[cfg(feature = "printed")]
mod steps;

use std::fmt::Write;

use listlens_tex::units::Scaled;

use self::drawing::{Drawing, escape};
use super::model::{Rect, Scene};
use super::{Layout, number};
use crate::build;

const PADDING: Scaled = Scaled::pt(8);
const CAVEAT_ROOM: Scaled = Scaled::pt(240);
const PLACEHOLDER: &str = r##"fill="#eceef1" stroke="#b6bcc6" stroke-width=".4""##;
const PAPER_EDGE: &str = r##"fill="none" stroke="#d0d4db" stroke-width=".5""##;
const PAGE_RULE: &str = r##"<path d="M-9999 0H9999" stroke="#d0d4db" stroke-width=".5"/>"##;

/// Running heads and page numbers are left out.
fn is_in_body(scene: &Scene, y: Scaled) -> bool {
    (scene.bounds.y - PADDING..=scene.bounds.bottom() + PADDING).contains(&y)
}

fn position(scene: &Scene, glyph: usize) -> [Scaled; 2] {
    [0, 1].map(|axis| Scaled((scene.glyphs.positions[2 * glyph + axis] * 65536.0) as i32))
}

pub(crate) fn svg(layout: &Layout, page: Option<usize>, annotate: bool) -> String {
    let mut drawing = Drawing::default();
    let (mut pages, mut text, mut height) = (String::new(), String::new(), 0_i64);
    // Pages share the left edge of their text, whichever side of a book they are on.
    let (mut left, mut right) = (Scaled::ZERO, Scaled::ZERO);
    for index in (0..layout.page_count()).filter(|index| page.is_none_or(|page| page == *index)) {
        let Some(mut scene) = layout.scene(index) else { continue };
        if (page.is_some() || layout.page_count() == 1) && !layout.is_whole(index) {
            crop(layout, &mut scene);
        }
        let area = draw(layout, index, &scene, annotate, &mut drawing);
        let edge = if layout.is_whole(index) { Scaled::ZERO } else { build::sheet(layout, index).body.x };
        (left, right) = (left.min(area.x - edge), right.max(area.right() - edge));
        // Many pages are taller than any TeX length, so each starts at a whole number of points.
        let [x, y] = [-edge, PADDING - area.y].map(number);
        let rule = if height > 0 { PAGE_RULE } else { "" };
        let shapes = std::mem::take(&mut drawing.shapes);
        let _ = write!(
            pages,
            r#"<g transform="translate(0 {height})">{rule}<g transform="translate({x} {y})">{shapes}</g></g>"#
        );
        height += i64::from((area.height + PADDING * 2).0 >> 16).max(0) + 1;
        text = text + &layout.text(index) + "\n";
    }
    if let Some(caveat) = self::caveat(layout) {
        let room = (right - left).max(CAVEAT_ROOM);
        let line: String = caveat.chars().take((room.0 / names::LETTER.0) as usize).collect();
        let more = if line.len() < caveat.len() { "…" } else { "" };
        let (x, y, line) = (number(left), height + 3, escape(&line));
        let _ = write!(pages, r##"<text x="{x}" y="{y}" {} fill="#b3281c">{line}{more}</text>"##, names::FONT);
        (right, height, text) = (left + room, height + 10, text + &caveat);
    }
    #[cfg(feature = "printed")]
    drawing.outlines.push_str(&drawing.definitions.text);
    let (shift, width) = (number(PADDING - left), right - left + PADDING * 2);
    let (width, height, text) = (number(width), height.max(1), escape(text.trim_end()));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}pt\" height=\"{height}pt\" \
         viewBox=\"0 0 {width} {height}\"><title>Text as LaTeX sets it</title><desc>{text}</desc><defs>{}</defs>\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/><g transform=\"translate({shift})\">{pages}</g></svg>\n",
        drawing.outlines
    )
}

/// A whole sheet, with its running head and its number, for printing.
pub fn sheet_svg(layout: &Layout, page: usize) -> Option<String> {
    let (mut scene, mut drawing) = (layout.scene(page)?, Drawing::default());
    scene.bounds = scene.paper;
    draw(layout, page, &scene, false, &mut drawing);
    #[cfg(feature = "printed")]
    drawing.outlines.push_str(&drawing.definitions.text);
    let ([width, height], Drawing { outlines, shapes, .. }) =
        ([scene.paper.width, scene.paper.height].map(number), drawing);
    let shapes = shapes.replace(PAPER_EDGE, r#"fill="none""#);
    Some(format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}"><defs>{outlines}</defs>{shapes}</svg>"#
    ))
}

/// A picture is seen without the notes, so it says itself when pdfLaTeX's may differ.
fn caveat(layout: &Layout) -> Option<String> {
    let notes = layout.diagnostics();
    let first = |level| notes.iter().find(|note| note.level == level);
    let note = first("error").or(first("approximate"))?;
    let kind = if note.level == "error" { "Error on" } else { "Approximate, see" };
    Some(format!("{kind} line {}: {}", note.place.line, note.message))
}

/// Short lines would leave most of the picture empty, and make its letters tiny on a narrow screen.
fn crop(layout: &Layout, scene: &mut Scene) {
    let fonts = layout.fonts();
    let size = |key: u32| fonts[(key >> 8) as usize].size;
    let glyphs = scene.glyphs.keys.iter().enumerate().map(|(index, &key)| (position(scene, index), size(key)));
    let letters = glyphs.filter(|([_, y], _)| is_in_body(scene, *y)).map(|([x, _], size)| x + size * 2);
    let rules = scene.rules.iter().map(|rule| rule.rect).filter(|rect| is_in_body(scene, rect.y));
    #[cfg(feature = "printed")]
    let rules = rules.chain(printed::extent(scene));
    let boxes = rules.chain(scene.placeholders.iter().chain(&scene.overfull).copied()).map(Rect::right);
    let arrows = scene.arrows.iter().map(|arrow| arrow.from.max(arrow.to));
    let Some(edge) = letters.chain(boxes).chain(arrows).max() else { return };
    let bands = scene.gaps.iter_mut().flat_map(|gap| &mut gap.bands).map(|band| &mut band.rect);
    for rect in bands.chain(scene.items.iter_mut().map(|item| &mut item.rect)).chain([&mut scene.bounds]) {
        rect.width = rect.width.min(edge - rect.x).max(Scaled::ZERO);
    }
}

/// Returns the area that it drew on.
#[cfg_attr(not(feature = "printed"), expect(unused_variables))]
fn draw(layout: &Layout, page: usize, scene: &Scene, annotate: bool, drawing: &mut Drawing) -> Rect {
    #[cfg(feature = "printed")]
    if let Some(area) = printed::draw_printed(layout, page, scene, annotate, drawing) {
        return area;
    }
    let mut area = scene.bounds;
    if annotate {
        area = overlays::draw(scene, scene.bounds, drawing);
    }
    for rect in &scene.placeholders {
        drawing.rect(*rect, PLACEHOLDER);
    }
    for rule in scene.rules.iter().filter(|rule| is_in_body(scene, rule.rect.y)) {
        drawing.rect(rule.rect, &format!(r##"fill="#{:06x}""##, rule.color));
    }
    for (index, &key) in scene.glyphs.keys.iter().enumerate() {
        let [x, y] = position(scene, index);
        if is_in_body(scene, y) {
            area = area.union(Rect::between([x; 2], [area.y; 2]));
            draw_glyph(layout, key, [x, y].map(number), scene.glyphs.colors[index], drawing);
        }
    }
    area
}

fn draw_glyph(layout: &Layout, key: u32, [x, y]: [String; 2], color: u32, drawing: &mut Drawing) {
    let index = drawing.outlined.partition_point(|(known, _)| *known < key);
    if drawing.outlined.get(index).is_none_or(|(known, _)| *known != key) {
        let font = &layout.typeset.fonts[(key >> 8) as usize];
        let (size, path) = (number(font.size()), layout.outline(key).unwrap_or_default());
        // Equal ids mean equal shapes, so that several pictures can share a web page.
        let id = format!("{}-{size}-{}", escape(font.name()), key & 255);
        let _ = write!(drawing.outlines, r#"<path id="{id}" transform="scale({size}e-3)" d="{path}"/>"#);
        drawing.outlined.insert(index, (key, id));
    }
    let id = &drawing.outlined[index].1;
    let fill = if color == 0 { String::new() } else { format!(r##" fill="#{color:06x}""##) };
    let _ = write!(drawing.shapes, r##"<use href="#{id}" x="{x}" y="{y}"{fill}/>"##);
}
