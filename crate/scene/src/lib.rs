//! Pages as flat geometry: glyph runs, rules, item and label boxes, and the gaps between lines.

/// Derives what a type needs to reach JavaScript, with its TypeScript declaration.
#[macro_export]
macro_rules! shared_with_scripts {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}

pub mod bands;
pub mod build;
mod clock;
mod figures;
pub mod items;
mod layout;
pub mod marks;
pub mod model;
pub mod places;
#[cfg(feature = "printed")]
pub mod printed;
pub mod survey;
pub mod svg;
pub mod tally;
pub mod text;

pub use figures::{glue_text, number, points};
pub use layout::{Change, Depth, Layout, lay_out_leanly, layout, layout_within};
use listlens_tex::ship;

pub use survey::INCH;
