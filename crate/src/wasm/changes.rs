//! Advice, edits and export, which the lean core lacks.

use wasm_bindgen::prelude::*;

use super::layout::Layout;
use super::to_js;
use crate::explain::edit::{self, Chosen, Preset};
use crate::scene::svg;
use crate::{ListLength, explain, source};

fn failure(message: String) -> JsError {
    JsError::new(&message)
}

/// Reads a file as `decode` does, and one in an unknown 8-bit encoding as Latin-1.
#[wasm_bindgen(js_name = decodeAnyway)]
pub fn decode_anyway(bytes: &[u8]) -> Result<String, JsError> {
    source::decode_anyway(bytes).map_err(|error| failure(error.to_string()))
}

/// The file with this text, in its own encoding and with its own line ends.
#[wasm_bindgen]
pub fn resave(saved: &[u8], text: &str) -> Vec<u8> {
    edit::resave(saved, text)
}

#[wasm_bindgen]
pub fn diff(name: &str, before: &str, after: &str) -> String {
    edit::unified_diff(name, before, after)
}

#[wasm_bindgen]
impl Layout {
    /// Only so many pieces have their edits laid out and offered.
    #[wasm_bindgen(unchecked_return_type = "Advice[]")]
    pub fn advice(&self, trials: usize) -> JsValue {
        to_js(&explain::advice_within(&self.inner, trials))
    }

    #[wasm_bindgen(unchecked_return_type = "Fix | undefined")]
    pub fn cure(&self, advice: usize) -> JsValue {
        to_js(&explain::cure(&self.inner, advice))
    }

    /// Finds what gives a gap the wanted extra space, or an arrow the wanted size: a length in any unit.
    #[wasm_bindgen(unchecked_return_type = "Solution | undefined")]
    pub fn solve(
        &self,
        #[wasm_bindgen(unchecked_param_type = r#""gap" | "arrow""#)] kind: &str,
        page: usize,
        index: usize,
        wanted: &str,
        preferred_length: Option<String>,
        #[wasm_bindgen(unchecked_param_type = r#""level" | "list" | "macro""#)] scope: &str,
    ) -> Result<JsValue, JsError> {
        let (layout, preferred) = (&self.inner, preferred_length.as_deref().and_then(ListLength::from_name));
        let wanted = explain::read_length(layout, wanted).map_err(failure)?;
        let distance = || explain::gap_size(layout, page, index).map(|[distance, extra]| distance - extra + wanted);
        Ok(to_js(&match (kind, scope) {
            ("gap", "level") => {
                distance().and_then(|distance| explain::solve_gap(layout, page, index, distance, preferred))
            }
            ("gap", _) => distance()
                .and_then(|distance| explain::fix_gap(layout, page, index, distance, preferred, scope == "macro")),
            (_, "level") => explain::solve_arrow(layout, page, index, wanted),
            _ => explain::fix_arrow(layout, page, index, wanted, scope == "macro"),
        }))
    }

    #[wasm_bindgen(unchecked_return_type = "ListEntry[]")]
    pub fn lists(&self) -> JsValue {
        to_js(&explain::lists(&self.inner))
    }

    /// The list that a gap or an item belongs to.
    #[wasm_bindgen(js_name = listAt)]
    pub fn list_at(&self, kind: &str, page: usize, index: usize) -> Option<usize> {
        match kind {
            "gap" => explain::list_at_gap(&self.inner, page, index),
            "item" => explain::list_at_item(&self.inner, page, index),
            _ => None,
        }
    }

    #[wasm_bindgen(unchecked_return_type = "Subject | undefined")]
    pub fn subject(&self, list: usize) -> JsValue {
        to_js(&explain::subject(&self.inner, list))
    }

    #[wasm_bindgen(js_name = slidersOf, unchecked_return_type = "SliderState[]")]
    pub fn sliders_of(&self, list: usize) -> JsValue {
        to_js(&explain::sliders_of(&self.inner, list))
    }

    /// `is_again` says that the last edit to the source was for the same list, scope and length.
    #[wasm_bindgen(js_name = setLength, unchecked_return_type = "Fix")]
    pub fn set_length(
        &self,
        list: usize,
        page: usize,
        is_in_macro: bool,
        length: &str,
        value: &str,
        is_again: bool,
    ) -> Result<JsValue, JsError> {
        let length = ListLength::from_name(length).ok_or_else(|| JsError::new("There is no such length."))?;
        let set = if is_again { explain::set_length_again } else { explain::set_length };
        Ok(to_js(&set(&self.inner, Chosen { list, page, is_in_macro }, length, value).map_err(failure)?))
    }

    #[wasm_bindgen(js_name = setPreset, unchecked_return_type = "Fix")]
    pub fn set_preset(&self, list: usize, page: usize, is_in_macro: bool, preset: &str) -> Result<JsValue, JsError> {
        let preset: Preset = preset.parse().map_err(failure)?;
        Ok(to_js(&explain::set_preset(&self.inner, preset, Chosen { list, page, is_in_macro }).map_err(failure)?))
    }

    /// Level zero stands for all levels.
    #[wasm_bindgen(js_name = presetSettings)]
    pub fn preset_settings(&self, level: u8, page: usize, preset: &str) -> Result<Vec<String>, JsError> {
        let settings =
            explain::preset_settings(&self.inner, preset.parse().map_err(failure)?, (level > 0).then_some(level), page);
        Ok(settings.iter().map(ToString::to_string).collect())
    }

    #[wasm_bindgen(js_name = sheetSvg)]
    pub fn sheet_svg(&self, page: usize) -> Option<String> {
        svg::sheet_svg(&self.inner, page)
    }

    /// The page that shows one of the project's other files at this UTF-16 offset.
    #[wasm_bindgen(js_name = pageIn)]
    pub fn page_in(&self, file: &str, offset: u32) -> Option<usize> {
        explain::page_in(&self.inner, file, offset)
    }

    #[wasm_bindgen(unchecked_return_type = "Measure")]
    pub fn measure(&self) -> JsValue {
        to_js(&explain::measure(&self.inner))
    }

    #[wasm_bindgen(unchecked_return_type = "Export")]
    pub fn export(&self) -> JsValue {
        to_js(&explain::export(&self.inner))
    }

    #[wasm_bindgen(js_name = draftExport, unchecked_return_type = "Export")]
    pub fn draft_export(&self) -> JsValue {
        to_js(&explain::draft_export(&self.inner))
    }

    #[wasm_bindgen(js_name = exportWithEnumitem, unchecked_return_type = "Export | undefined")]
    pub fn export_with_enumitem(&self) -> JsValue {
        to_js(&explain::export_with_enumitem(&self.inner))
    }
}
