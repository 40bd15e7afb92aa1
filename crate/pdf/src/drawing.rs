//! A page as a viewer paints it: steps, each over those before it.
//!
//! Lengths are TeX points from the paper's top left corner, and y grows downwards. A colour is `0xRRGGBB`, a
//! rectangle is x, y, width and height, and a matrix has the order of SVG's and of a canvas's.

use std::hash::{DefaultHasher, Hasher};
use std::rc::Rc;

use serde::{Serialize, Serializer};

pub use crate::path::Path;

macro_rules! shared_with_scripts {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}

shared_with_scripts! {
    pub struct Drawing {
        pub steps: Vec<Step>,
        #[serde(skip)]
        pub glyphs: Vec<Glyph>,
        /// Scripts get a name for each, which is the same for the same content.
        #[cfg_attr(feature = "typescript", tsify(type = "string[]"))]
        pub pictures: Vec<Picture>,
        /// The rectangle that holds all but the glyphs.
        pub extent: [f32; 4],
        /// Whether the document has pictures or coloured areas, which only look right on white paper.
        pub needs_white_paper: bool,
    }

    pub struct Step {
        pub opacity: f32,
        pub shape: Shape,
    }

    #[serde(tag = "kind", rename_all_fields = "camelCase")]
    pub enum Shape {
        /// Some of the page's glyphs. `matrix` transforms each about its reference point.
        Glyphs { from: usize, to: usize, matrix: [f32; 4] },
        /// Should stay sharp, and never vanish however thin.
        Rule { rect: [f32; 4], color: u32 },
        Fill {
            #[cfg_attr(feature = "typescript", tsify(type = "string"))]
            path: Path,
            is_even_odd: bool,
            color: u32,
        },
        /// `matrix` transforms the path and the pen.
        Stroke {
            #[cfg_attr(feature = "typescript", tsify(type = "string"))]
            path: Path,
            matrix: [f32; 6],
            pen: Pen,
            color: u32,
        },
        /// Fills `rect`. `matrix` transforms both.
        Gradient { gradient: Rc<Gradient>, rect: [f32; 4], matrix: [f32; 6] },
        /// Fills `rect` with copies of a cell that has its corner at the origin. `matrix` transforms both.
        Tiles { size: [f32; 2], steps: Vec<Step>, rect: [f32; 4], matrix: [f32; 6] },
        /// One of the page's pictures, which fills the unit square before `matrix` transforms it.
        Picture { index: usize, matrix: [f32; 6] },
        /// Stands for a PDF picture.
        Frame {
            #[cfg_attr(feature = "typescript", tsify(type = "string"))]
            path: Path,
        },
        Clip {
            #[cfg_attr(feature = "typescript", tsify(type = "string"))]
            path: Path,
            is_even_odd: bool,
            steps: Vec<Step>,
        },
        /// Is painted apart, and then laid on the page as one. Nothing of it is outside `rect`.
        Group {
            steps: Vec<Step>,
            rect: [f32; 4],
            /// As CSS names it.
            #[cfg_attr(feature = "typescript", tsify(type = "GlobalCompositeOperation | null"))]
            blend: Option<&'static str>,
            /// Painted on black. The group shows as far as this is bright.
            #[cfg_attr(feature = "typescript", tsify(type = "Step[] | null"))]
            mask: Option<Vec<Step>>,
        },
    }

    pub struct Pen {
        pub width: f32,
        #[cfg_attr(feature = "typescript", tsify(type = "CanvasLineCap"))]
        pub cap: &'static str,
        #[cfg_attr(feature = "typescript", tsify(type = "CanvasLineJoin"))]
        pub join: &'static str,
        pub miter_limit: f32,
        pub dashes: Vec<f32>,
        pub dash_offset: f32,
    }

    /// Colours from one circle to another, each given as x, y and radius, or along the line between their centres.
    pub struct Gradient {
        pub is_radial: bool,
        pub from: [f32; 3],
        pub to: [f32; 3],
        /// The first and the last go on for ever.
        pub stops: Vec<GradientStop>,
    }

    #[derive(Copy)]
    pub struct GradientStop {
        /// From 0 to 1.
        pub offset: f32,
        pub color: u32,
        pub is_clear: bool,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Glyph {
    /// The index into `Printout::fonts`, times 256, plus the character code.
    pub key: u32,
    pub position: [f64; 2],
    pub color: u32,
    /// It is part of a mask, and so not seen itself.
    pub(crate) is_masking: bool,
}

/// A PNG or JPEG file.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture(pub(crate) Rc<[u8]>);

impl Picture {
    /// The media type, and a file that a browser shows as a PDF viewer would show the original.
    pub fn file(&self) -> (&'static str, Vec<u8>) {
        crate::pictures::bare(&self.0)
    }
}

impl Serialize for Picture {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut hasher = DefaultHasher::new();
        hasher.write(&self.0);
        serializer.collect_str(&format_args!("{:x}", hasher.finish()))
    }
}
