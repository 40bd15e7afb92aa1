//! Says where every gap came from, and how to change it.

mod advice;
pub mod edit;
mod export;
mod files;
mod horizontal;
pub mod model;
mod outline;
mod page_break;
mod reasons;
mod slider_notes;
mod sliders;
mod solve;
mod vertical;
mod words;

pub use advice::{advice, advice_within, cure};
pub use edit::lengths::{set_length, set_length_again, sliders_of, subject, with_list_settings};
pub use edit::presets::{preset_settings, set_preset};
pub use edit::texts::{edited, edits_towards, project_file, text_of};
pub use export::{draft_export, export, export_with_enumitem, with_overridden_settings_written};
pub use horizontal::item_ledgers;
pub use outline::{list_at_gap, list_at_item, lists, measure, page_in};
pub use page_break::break_ledger;
pub use sliders::{deepest_level, sliders};
pub use solve::by_edit::{fix_arrow, fix_gap};
pub use solve::by_slider::{solve_arrow, solve_gap};
pub use solve::{gap_size, gaps_between_lines, read_length};
pub use vertical::{gap_ledger, gap_ledgers};
