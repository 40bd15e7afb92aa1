//! The steps of a page of the real LaTeX, as SVG text.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;
use std::hash::{DefaultHasher, Hash, Hasher};

use base64::prelude::{BASE64_STANDARD, Engine};
use listlens_pdf::Printout;
use listlens_pdf::drawing::{Drawing, Gradient, Pen, Picture, Shape, Step};

/// What the pages of a picture share. An id is made from what it names, so several pictures can share a web page.
#[derive(Default)]
pub struct Definitions {
    pub text: String,
    ids: HashSet<u64>,
    pictures: Vec<(Picture, String)>,
    glyphs: HashMap<u32, String>,
}

impl Definitions {
    /// `rest` is all of the element that follows its id.
    fn define(&mut self, element: &str, rest: &str) -> String {
        let mut hasher = DefaultHasher::new();
        rest.hash(&mut hasher);
        let id = format!("{}{:x}", &element[..1], hasher.finish() >> 16);
        if self.ids.insert(hasher.finish()) {
            let _ = write!(self.text, r#"<{element} id="{id}" {rest}"#);
        }
        id
    }
}

pub struct StepWriter<'a> {
    pub printout: &'a Printout,
    pub drawing: &'a Drawing,
    pub definitions: &'a mut Definitions,
    /// Glyphs and rules above the first of these or below the second are left out.
    pub heights: [f32; 2],
}

impl StepWriter<'_> {
    pub fn steps(&mut self, steps: &[Step]) -> String {
        let mut text = String::new();
        for Step { opacity, shape } in steps {
            let shape = self.shape(shape);
            let _ = if *opacity < 1.0 {
                write!(text, r#"<g opacity="{opacity}">{shape}</g>"#)
            } else {
                text.write_str(&shape)
            };
        }
        text
    }

    fn shows(&self, y: f32) -> bool {
        (self.heights[0]..=self.heights[1]).contains(&y)
    }

    fn shape(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Glyphs { from, to, matrix } => (*from..*to).filter_map(|index| self.glyph(index, *matrix)).collect(),
            Shape::Rule { rect, .. } if !self.shows(rect[1]) && !self.shows(rect[1] + rect[3]) => String::new(),
            Shape::Rule { rect, color } => {
                // Neighbouring areas would leave a pale seam between them, but a thin line might vanish.
                let edges = if rect[2].min(rect[3]) > 2.0 { r#" shape-rendering="crispEdges""# } else { "" };
                format!(r##"<rect {} fill="#{color:06x}"{edges}/>"##, corner_and_size(*rect))
            }
            Shape::Fill { path, is_even_odd, color } => {
                let rule = if *is_even_odd { r#" fill-rule="evenodd""# } else { "" };
                format!(r##"<path d="{path}" fill="#{color:06x}"{rule}/>"##)
            }
            Shape::Stroke { path, matrix, pen, color } => {
                format!(
                    r##"<path d="{path}" fill="none" stroke="#{color:06x}"{}{}/>"##,
                    stroke(pen),
                    transform(*matrix)
                )
            }
            Shape::Gradient { gradient, rect, matrix } => painted(*rect, &self.gradient(gradient), *matrix),
            Shape::Tiles { size: [width, height], steps, rect, matrix } => {
                let heights = std::mem::replace(&mut self.heights, [f32::MIN, f32::MAX]);
                let cell = self.steps(steps);
                self.heights = heights;
                let rest =
                    format!(r#"patternUnits="userSpaceOnUse" width="{width}" height="{height}">{cell}</pattern>"#);
                painted(*rect, &self.definitions.define("pattern", &rest), *matrix)
            }
            Shape::Picture { index, matrix } => {
                format!(r##"<use href="#{}"{}/>"##, self.picture(*index), transform(*matrix))
            }
            Shape::Frame { path } => format!(r#"<path d="{path}" {}/>"#, super::PLACEHOLDER),
            Shape::Clip { path, is_even_odd, steps } => {
                let rule = if *is_even_odd { r#" clip-rule="evenodd""# } else { "" };
                let id = self.definitions.define("clipPath", &format!(r#"><path d="{path}"{rule}/></clipPath>"#));
                format!(r#"<g clip-path="url(#{id})">{}</g>"#, self.steps(steps))
            }
            Shape::Group { steps, rect, blend, mask } => {
                let mask = mask.as_ref().map(|mask| format!(r#" mask="url(#{})""#, self.mask(mask, *rect)));
                // No attribute does this. A strict content security policy drops the style, and with it the blend.
                let blend = blend.map(|blend| format!(r#" style="mix-blend-mode:{blend}""#));
                format!("<g{}{}>{}</g>", mask.unwrap_or_default(), blend.unwrap_or_default(), self.steps(steps))
            }
        }
    }

    fn glyph(&mut self, index: usize, [a, b, c, d]: [f32; 4]) -> Option<String> {
        let glyph = self.drawing.glyphs[index];
        let [x, y] = glyph.position.map(|length| short(length as f32));
        if !self.shows(y) {
            return None;
        }
        if !self.definitions.glyphs.contains_key(&glyph.key) {
            let size = super::number(self.printout.fonts().get((glyph.key >> 8) as usize)?.size());
            let rest = format!(r#"transform="scale({size}e-3)" d="{}"/>"#, self.printout.outline(glyph.key)?);
            let id = self.definitions.define("path", &rest);
            self.definitions.glyphs.insert(glyph.key, id);
        }
        let place = if [a, b, c, d] == [1.0, 0.0, 0.0, 1.0] {
            format!(r#" x="{x}" y="{y}""#)
        } else {
            transform([a, b, c, d, x, y])
        };
        let fill = if glyph.color == 0 { String::new() } else { format!(r##" fill="#{:06x}""##, glyph.color) };
        Some(format!(r##"<use href="#{}"{place}{fill}/>"##, self.definitions.glyphs[&glyph.key]))
    }

    fn gradient(&mut self, gradient: &Gradient) -> String {
        let Gradient { from: [x0, y0, r0], to: [x1, y1, r1], .. } = gradient;
        let (element, mut rest) = if gradient.is_radial {
            ("radialGradient", format!(r#"fx="{x0}" fy="{y0}" fr="{r0}" cx="{x1}" cy="{y1}" r="{r1}""#))
        } else {
            ("linearGradient", format!(r#"x1="{x0}" y1="{y0}" x2="{x1}" y2="{y1}""#))
        };
        rest += r#" gradientUnits="userSpaceOnUse">"#;
        for stop in &gradient.stops {
            let opacity = if stop.is_clear { r#" stop-opacity="0""# } else { "" };
            let _ = write!(rest, r##"<stop offset="{}" stop-color="#{:06x}"{opacity}/>"##, stop.offset, stop.color);
        }
        self.definitions.define(element, &format!("{rest}</{element}>"))
    }

    fn picture(&mut self, index: usize) -> String {
        let picture = &self.drawing.pictures[index];
        if let Some((_, id)) = self.definitions.pictures.iter().find(|(known, _)| known == picture) {
            return id.clone();
        }
        let (media_type, file) = picture.file();
        let data = BASE64_STANDARD.encode(file);
        let rest =
            format!(r#"width="1" height="1" preserveAspectRatio="none" href="data:{media_type};base64,{data}"/>"#);
        let id = self.definitions.define("image", &rest);
        self.definitions.pictures.push((picture.clone(), id.clone()));
        id
    }

    fn mask(&mut self, steps: &[Step], rect: [f32; 4]) -> String {
        let rest = format!(r#"maskUnits="userSpaceOnUse" {}>{}</mask>"#, corner_and_size(rect), self.steps(steps));
        self.definitions.define("mask", &rest)
    }
}

/// To a thousandth of a point.
fn short(length: f32) -> f32 {
    (length * 1000.0).round() / 1000.0
}

fn corner_and_size(rect: [f32; 4]) -> String {
    let [x, y, width, height] = rect.map(short);
    format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#)
}

fn transform(matrix @ [a, b, c, d, x, y]: [f32; 6]) -> String {
    let is_identity = matrix == [1.0, 0.0, 0.0, 1.0, 0.0, 0.0];
    if is_identity { String::new() } else { format!(r#" transform="matrix({a} {b} {c} {d} {x} {y})""#) }
}

fn painted(rect: [f32; 4], paint: &str, matrix: [f32; 6]) -> String {
    format!(r#"<rect {} fill="url(#{paint})"{}/>"#, corner_and_size(rect), transform(matrix))
}

fn stroke(Pen { width, cap, join, miter_limit, dashes, dash_offset }: &Pen) -> String {
    let mut text = format!(r#" stroke-width="{width}" stroke-linecap="{cap}" stroke-linejoin="{join}""#);
    if *join == "miter" {
        let _ = write!(text, r#" stroke-miterlimit="{miter_limit}""#);
    }
    if !dashes.is_empty() {
        let dashes: Vec<String> = dashes.iter().map(f32::to_string).collect();
        let _ = write!(text, r#" stroke-dasharray="{}" stroke-dashoffset="{dash_offset}""#, dashes.join(" "));
    }
    text
}
