//! Changing the user's source. An edit is laid out before it is offered.

pub(crate) mod definitions;
pub(crate) mod lengths;
pub(crate) mod presets;
pub(crate) mod routes;
pub(crate) mod saving;
pub(crate) mod syntax;
pub(crate) mod texts;
pub(crate) mod trial;

pub use lengths::{Chosen, ListSetting};
pub use presets::Preset;
pub use saving::{as_utf8, resave, unified_diff};
pub use texts::applied;

use listlens_tex::units::Scaled;

use super::model::{Edit, Fix};

/// A number of points that TeX reads back as exactly this length, as short as it can be.
pub fn exact_number(length: Scaled) -> String {
    length.decimal().trim_end_matches(".0").to_owned()
}

/// Rounds to the hundredth of a point, so that code reads well.
pub fn rounded(length: Scaled) -> Scaled {
    Scaled::centi_pt(((i64::from(length.0) * 100 + (1 << 15)) >> 16).clamp(-1_600_000, 1_600_000) as i32)
}

pub fn whole_points(length: Scaled) -> String {
    listlens_scene::points(Scaled(length.0.saturating_add(0xffff) & !0xffff))
}

pub fn fix(label: &str, mut edits: Vec<Edit>) -> Fix {
    edits.sort_by_key(|edit| (edit.file, edit.from, edit.to));
    Fix { label: label.into(), edits, warning: String::new() }
}
