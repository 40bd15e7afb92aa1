//! A self-contained picture. It has no style sheet, so it survives a strict content security policy.

use std::fmt::Write;

use super::model::{Rect, Scene};
use super::{Layout, number};
use crate::settings::ListLength;
use crate::units::Scaled;

const PADDING: Scaled = Scaled::pt(8);
/// The column of names to the right of the text, and the distance between two names.
const NAMES_WIDTH: Scaled = Scaled::pt(104);
const NAME_PITCH: Scaled = Scaled::pt(7);
const GREY: &str = "#6b7280";
/// In the order of [`ListLength`], mostly from Okabe and Ito's palette for colour-blind readers.
const COLORS: [&str; ListLength::COUNT] = [
    "#0072b2", "#cc79a7", "#e69f00", "#009e73", "#7b5cd6", "#8c6d31", "#56b4e9", "#b0467a", "#6a8a00", "#00848c",
    "#d55e00",
];

fn color(length: Option<ListLength>) -> &'static str {
    length.map_or(GREY, |length| COLORS[length as usize])
}

/// Also drops the characters that XML forbids.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '"' | '\'' | '`' | '{' => _ = write!(escaped, "&#{};", u32::from(character)),
            '\n' => escaped += "&#10;",
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => {}
            _ => escaped.push(character),
        }
    }
    escaped
}

#[derive(Default)]
struct Drawing {
    shapes: String,
    outlines: String,
    outlined: Vec<u32>,
    /// Captions for the margin, each with its y and colour.
    names: Vec<(Scaled, &'static str, String)>,
}

impl Drawing {
    fn rect(&mut self, rect: Rect, paint: &str) {
        let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(number);
        let _ = write!(self.shapes, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#);
    }

    fn stroke(&mut self, path: &str, color: &str) {
        let _ = write!(self.shapes, r#"<path d="{path}" fill="none" stroke="{color}" stroke-width=".4"/>"#);
    }

    fn annotate(&mut self, scene: &Scene) {
        for band in scene.gaps.iter().flat_map(|gap| &gap.bands) {
            let color = color(band.length);
            self.rect(band.rect, &format!(r#"fill="{color}" fill-opacity=".28""#));
            self.names.push((band.rect.y + band.rect.height / 2, color, band.caption.clone()));
        }
        for item in &scene.items {
            self.rect(item.rect, r##"fill="none" stroke="#b6bcc6" stroke-width=".3""##);
            if let Some(label) = &item.label {
                self.rect(label.rect, r##"fill="none" stroke="#8b93a1" stroke-width=".3" stroke-dasharray="1 1""##);
                self.rect(label.natural, r##"fill="#8b93a1" fill-opacity=".14""##);
            }
        }
        for arrow in &scene.arrows {
            let [from, to, y] = [arrow.from, arrow.to, arrow.y].map(number);
            self.stroke(&format!("M{from} {y}m0 -1.5v3m0 -1.5H{to}m0 -1.5v3"), color(arrow.length));
            if arrow.length == Some(ListLength::Leftmargin) {
                self.names.push((arrow.y + NAME_PITCH, color(arrow.length), arrow.caption.clone()));
            }
        }
        for rect in &scene.overfull {
            self.rect(*rect, r##"fill="#d1242f" fill-opacity=".25""##);
        }
    }

    /// Sets the names one under another, as near to their bands as they fit. Returns where they end.
    fn write_names(&mut self, edge: Scaled, top: Scaled) -> Scaled {
        let mut names = std::mem::take(&mut self.names);
        names.sort_by_key(|(y, ..)| *y);
        let mut foot = top;
        for (y, color, caption) in names {
            let set = y.max(foot + NAME_PITCH / 2);
            foot = set + NAME_PITCH / 2;
            let [x, from, bend, to] = [edge, y, edge + Scaled::pt(12), set].map(number);
            self.stroke(&format!("M{x} {from}h3L{bend} {to}h3"), color);
            let _ = write!(
                self.shapes,
                r##"<text x="{bend}" y="{to}" dx="5" dy="2" font-family="sans-serif" font-size="6" fill="#374151">{}</text>"##,
                escape(&caption)
            );
        }
        foot
    }
}

impl Layout {
    /// A picture of one page, counted from zero, or of all, cropped to the text and with a text alternative.
    /// `annotate` adds the named bands, boxes and arrows.
    pub fn svg(&self, page: Option<usize>, annotate: bool) -> String {
        let mut drawing = Drawing::default();
        let (mut width, mut height) = (PADDING * 2, 0_i64);
        let (mut pages, mut text) = (String::new(), String::new());
        for index in (0..self.page_count()).filter(|index| page.is_none_or(|page| page == *index)) {
            let Some(scene) = self.scene(index) else { continue };
            let area = self.draw(&scene, annotate, &mut drawing);
            // Many pages are taller than any TeX length, so each starts at a whole number of points.
            let [x, y] = [PADDING - area.x, PADDING - area.y].map(number);
            let rule = if height > 0 { r##"<path d="M0 0H9999" stroke="#d0d4db" stroke-width=".5"/>"## } else { "" };
            let shapes = std::mem::take(&mut drawing.shapes);
            let _ = write!(
                pages,
                r#"<g transform="translate(0 {height})">{rule}<g transform="translate({x} {y})">{shapes}</g></g>"#
            );
            width = width.max(area.width + PADDING * 2);
            height += i64::from((area.height + PADDING * 2).0 >> 16).max(0) + 1;
            text = text + &self.text(index) + "\n";
        }
        let (width, height, text) = (number(width), height.max(1), escape(text.trim_end()));
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"{width}pt\" height=\"{height}pt\" \
             viewBox=\"0 0 {width} {height}\"><title>Text as LaTeX sets it</title><desc>{text}</desc><defs>{}</defs>\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>{pages}</svg>\n",
            drawing.outlines
        )
    }

    /// Returns the area that it drew on.
    fn draw(&self, scene: &Scene, annotate: bool, drawing: &mut Drawing) -> Rect {
        let mut area = scene.bounds;
        let is_in_body = |y: Scaled| (scene.bounds.y - PADDING..=scene.bounds.bottom() + PADDING).contains(&y);
        if annotate {
            drawing.annotate(scene);
            let foot = drawing.write_names(area.right(), area.y);
            area = area.union(Rect::between([area.x, area.right() + NAMES_WIDTH], [area.y, foot]));
        }
        for rect in &scene.placeholders {
            drawing.rect(*rect, r##"fill="#eceef1" stroke="#b6bcc6" stroke-width=".4""##);
        }
        for rule in scene.rules.iter().filter(|rule| is_in_body(rule.rect.y)) {
            drawing.rect(rule.rect, &format!(r##"fill="#{:06x}""##, rule.color));
        }
        for (index, &key) in scene.glyphs.keys.iter().enumerate() {
            let [x, y] = [0, 1].map(|axis| Scaled((scene.glyphs.positions[2 * index + axis] * 65536.0) as i32));
            if is_in_body(y) {
                area = area.union(Rect::between([x; 2], [area.y; 2]));
                self.draw_glyph(key, [x, y].map(number), scene.glyphs.colors[index], drawing);
            }
        }
        area
    }

    fn draw_glyph(&self, key: u32, [x, y]: [String; 2], color: u32, drawing: &mut Drawing) {
        let font = &self.typeset.fonts[(key >> 8) as usize];
        // Equal ids mean equal shapes, so that several pictures can share a web page.
        let id = format!("{}-{}-{}", escape(font.name()), number(font.size()), key & 255);
        if !drawing.outlined.contains(&key) {
            drawing.outlined.push(key);
            let (size, path) = (number(font.size()), self.outline(key).unwrap_or_default());
            let _ = write!(drawing.outlines, r#"<path id="{id}" transform="scale({size}e-3)" d="{path}"/>"#);
        }
        let fill = if color == 0 { String::new() } else { format!(r##" fill="#{color:06x}""##) };
        let _ = write!(drawing.shapes, r##"<use href="#{id}" x="{x}" y="{y}"{fill}/>"##);
    }
}
