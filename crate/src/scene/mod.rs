//! Pages as flat geometry: glyph runs, rules, item and label boxes, and the gaps between lines.

/// Derives what a type needs to reach JavaScript, with its TypeScript declaration.
macro_rules! shared_with_scripts {
    ($($item:item)*) => {$(
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(rename_all = "camelCase")]
        $item
    )*};
}
pub(crate) use shared_with_scripts;

mod bands;
mod build;
mod figures;
pub(crate) mod items;
mod layout;
mod marks;
pub mod model;
mod places;
#[cfg(feature = "texlive")]
mod printed;
pub(crate) mod survey;
mod svg;
pub(crate) mod tally;
mod text;

pub(crate) use figures::{glue_text, number, points};
pub use layout::{Change, Depth, Layout, lay_out_leanly, layout, layout_within};
use listlens_tex::ship;
pub use survey::INCH;
