//! What a painter is given. Positions are from the paper's top left corner, and y grows downwards.
//! Scripts see every length as a number of TeX points.

pub use listlens_tex::units::Rect;

use listlens_record::settings::ListLength;
use listlens_tex::units::Scaled;

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const PLAIN_TYPES: &str = r#"
/** A length in TeX points. */
export type Scaled = number;
export interface Rect { x: Scaled; y: Scaled; width: Scaled; height: Scaled; }
export type ListLength = "topsep" | "partopsep" | "itemsep" | "parsep" | "leftmargin" | "rightmargin"
  | "labelsep" | "labelwidth" | "itemindent" | "listparindent" | "parskip";
"#;

/// One page's glyphs as parallel arrays.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Glyphs {
    /// The index into `Layout::fonts`, times 256, plus the character code.
    pub keys: Vec<u32>,
    /// The reference points' x and y in turn, in points.
    pub positions: Vec<f32>,
    /// `0xRRGGBB`; zero is the ordinary ink.
    pub colors: Vec<u32>,
}

shared_with_scripts! {
    /// A stretch of the source. Lines and columns count from 1; `from` and `to` are UTF-16 offsets.
    #[derive(Copy)]
    pub struct Place {
        pub line: u32,
        pub column: u32,
        pub from: u32,
        pub to: u32,
        /// The project's file, where it is not the main one.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub file: Option<&'static str>,
    }

    /// An error, a warning, or word that the picture may differ from pdfLaTeX's.
    pub struct Note {
        #[cfg_attr(feature = "wasm", tsify(type = r#""error" | "approximate" | "warning""#))]
        pub level: &'static str,
        pub place: Place,
        pub message: String,
        /// What would mend it. May be empty.
        pub hint: String,
        /// That of its place.
        #[serde(skip_serializing_if = "is_absent")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        pub file: Option<&'static str>,
    }

    pub struct FontInfo {
        /// The TFM name. Glyphs of one name and code have one outline, whatever the size.
        pub name: String,
        pub size: Scaled,
    }

    /// What is known of a page without building its scene.
    pub struct Sheet {
        pub paper: Rect,
        /// The room for the text, without running head and page number.
        pub body: Rect,
    }

    pub struct Scene {
        pub paper: Rect,
        /// The columns' width and the lines' height, and any label that hangs out; no running head or page number.
        pub bounds: Rect,
        #[serde(skip)]
        pub glyphs: Glyphs,
        /// Under the real LaTeX this places the glyphs among all else, and `rules` is empty.
        #[cfg(feature = "printed")]
        #[serde(skip)]
        pub drawing: Option<listlens_pdf::drawing::Drawing>,
        pub rules: Vec<RuleMark>,
        pub items: Vec<ItemBox>,
        pub gaps: Vec<Gap>,
        pub arrows: Vec<Arrow>,
        pub penalties: Vec<PenaltyMark>,
        pub breaks: Vec<BreakMark>,
        /// The part of each line that sticks out.
        pub overfull: Vec<Rect>,
        pub placeholders: Vec<Rect>,
    }

    pub struct RuleMark {
        pub rect: Rect,
        pub color: u32,
    }

    /// The part of an item that is on this page, with the lists inside it.
    pub struct ItemBox {
        pub rect: Rect,
        pub level: u8,
        /// From `\item` to the end of its last paragraph here.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub place: Option<Place>,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub label: Option<LabelBox>,
    }

    pub struct LabelBox {
        /// The box that LaTeX makes for the label.
        pub rect: Rect,
        /// What the label itself takes, which may stick out of the box.
        pub natural: Rect,
    }

    /// The space between two lines, or above the first line of a box.
    pub struct Gap {
        /// What its bands cover. It has no height where the lines are one `\baselineskip` apart.
        pub rect: Rect,
        /// The two baselines; `from` is the top edge where there is no line above.
        pub from: Scaled,
        pub to: Scaled,
        pub has_line_above: bool,
        /// The number of the paragraph below, which stays the same while lengths change.
        pub paragraph: u32,
        /// From the end of the text above to the start of the text below.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub place: Option<Place>,
        pub bands: Vec<Band>,
    }

    /// One length's share of a gap, as set.
    pub struct Band {
        pub rect: Rect,
        /// The register or command, without its backslash.
        pub name: String,
        /// The slider that goes with it, and the list's level: zero outside lists.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub length: Option<ListLength>,
        pub level: u8,
        /// Includes `stretch`. A negative band covers what it takes back.
        pub amount: Scaled,
        /// Negative for shrink.
        pub stretch: Scaled,
        /// Such as `topsep 8pt`, or `topsep 8pt + 1.2pt` when stretched.
        pub caption: String,
    }

    /// A horizontal length, drawn at the first item of each list on the page.
    pub struct Arrow {
        #[cfg_attr(feature = "wasm", tsify(type = "ListLength"))]
        pub length: Option<ListLength>,
        pub level: u8,
        /// An index into the scene's items.
        pub item: u32,
        /// The end that stays put when the length changes, and the end that moves.
        pub from: Scaled,
        pub to: Scaled,
        pub y: Scaled,
        pub value: Scaled,
        pub caption: String,
    }

    /// A penalty that a list or a command put between two lines; `x` is the column's right edge.
    pub struct PenaltyMark {
        pub x: Scaled,
        pub y: Scaled,
        pub value: i32,
        pub caption: String,
    }

    /// The foot of a column after which the text goes on; `rect` has no height.
    pub struct BreakMark {
        pub rect: Rect,
        pub caption: String,
    }
}

/// For a field that only the real LaTeX fills, so that a core without it has no code to send the field.
#[inline(always)]
pub fn is_absent<T>(field: &Option<T>) -> bool {
    !cfg!(feature = "runs") || field.is_none()
}
