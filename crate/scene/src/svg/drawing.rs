//! Shapes as SVG text.

use std::fmt::Write;

use listlens_tex::units::Scaled;

use crate::model::Rect;
use crate::number;

#[derive(Default)]
pub struct Drawing {
    pub shapes: String,
    /// The definitions of the glyphs in `outlined`.
    pub outlines: String,
    /// Their keys, in order, and their ids.
    pub outlined: Vec<(u32, String)>,
    #[cfg(feature = "printed")]
    pub definitions: super::steps::Definitions,
    /// Whether overlays lie on the page's own colours, where they need some white under them.
    pub is_on_color: bool,
}

/// Also drops the characters that XML forbids, and hides those that templates and Markdown would act on.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' | '<' | '>' | '"' | '\'' | '`' | '{' | '\n' => _ = write!(escaped, "&#{};", u32::from(character)),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => {}
            _ => escaped.push(character),
        }
    }
    escaped
}

impl Drawing {
    pub fn rect(&mut self, rect: Rect, paint: &str) {
        let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(number);
        let _ = write!(self.shapes, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#);
    }

    pub fn tint(&mut self, rect: Rect, color: &str, opacity: &str) {
        self.rect(rect, &format!(r#"fill="{color}" fill-opacity="{opacity}""#));
    }

    /// `style` holds further attributes.
    pub fn line(&mut self, corners: &[[Scaled; 2]], color: &str, style: &str) {
        self.shapes += r#"<path d="M"#;
        for [x, y] in corners {
            let _ = write!(self.shapes, " {} {}", number(*x), number(*y));
        }
        let _ = write!(self.shapes, r#"" fill="none" stroke="{color}" {style}/>"#);
    }

    /// Makes what follows legible on a dark page. On white paper it does not show.
    pub fn veil(&mut self, rect: Rect) {
        if self.is_on_color {
            self.tint(rect, "#fff", ".55");
        }
    }

    /// The same for a line.
    pub fn halo(&mut self, corners: &[[Scaled; 2]]) {
        if self.is_on_color {
            self.line(corners, "#fff", r#"stroke-width="1.3" stroke-linejoin="round" opacity=".7""#);
        }
    }

    /// Upright strokes, as the dashes of one broad line: a pattern would need an id for each colour.
    pub fn hatch(&mut self, rect: Rect, color: &str) {
        let y = rect.y + rect.height / 2;
        let style = format!(r#"stroke-width="{}" stroke-dasharray=".4 2.1" opacity=".45""#, number(rect.height));
        self.line(&[[rect.x, y], [rect.right(), y]], color, &style);
    }
}
