//! The shell that JavaScript calls. It converts values and decides nothing.

#[cfg(feature = "playground")]
mod changes;
mod layout;
mod page;
#[cfg(feature = "texlive")]
mod texlive;

use listlens_builtin::fonts;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::source;

#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[cfg(feature = "playground")]
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Reads a file's bytes in whatever encoding it was saved.
#[wasm_bindgen]
pub fn decode(bytes: &[u8]) -> Result<String, JsError> {
    source::decode(bytes).map_err(|error| JsError::new(&error.to_string()))
}

/// Does for pasted text what `decode` does for a file.
#[wasm_bindgen]
pub fn clean(text: &str) -> String {
    source::clean(text)
}

#[wasm_bindgen(js_name = tidyLength)]
pub fn tidy_length(typed: &str, may_stretch: bool) -> Result<String, JsError> {
    source::tidy_length(typed, may_stretch).map_err(|message| JsError::new(&message))
}

#[wasm_bindgen(js_name = installPack)]
pub fn install_pack(bytes: &[u8]) -> Result<(), JsError> {
    fonts::install_pack(bytes).map_err(|error| JsError::new(&error.to_string()))
}

/// The font packs that were wanted and absent since the last call.
#[wasm_bindgen(js_name = takeMissing)]
pub fn take_missing() -> Vec<String> {
    fonts::take_missing()
}

fn to_js(value: &impl Serialize) -> JsValue {
    // Only maps and 64-bit integers can fail, and the shared types hold neither.
    serde_wasm_bindgen::to_value(value).unwrap_throw()
}
