//! Advice, solving and export. A build without the `playground` feature has the same methods,
//! which then find nothing, so that one set of scripts serves both builds.

use wasm_bindgen::prelude::*;

use super::layout::Layout;
#[cfg(feature = "playground")]
use super::to_js;

#[wasm_bindgen]
#[cfg_attr(not(feature = "playground"), allow(unused_variables))]
impl Layout {
    #[wasm_bindgen(unchecked_return_type = "Advice[]")]
    pub fn advice(&self) -> JsValue {
        #[cfg(feature = "playground")]
        return to_js(&self.inner.advice());
        #[cfg(not(feature = "playground"))]
        js_sys::Array::new().into()
    }

    /// Finds the settings that give a gap or an arrow the wanted size, a length in any unit.
    #[wasm_bindgen(unchecked_return_type = "Solution | undefined")]
    pub fn solve(
        &self,
        #[wasm_bindgen(unchecked_param_type = r#""gap" | "arrow""#)] kind: &str,
        page: usize,
        index: usize,
        wanted: &str,
        preferred_length: Option<String>,
    ) -> Result<JsValue, JsError> {
        #[cfg(feature = "playground")]
        {
            let wanted = self.inner.read_length(wanted).map_err(|message| JsError::new(&message))?;
            let preferred = preferred_length.as_deref().and_then(crate::ListLength::from_name);
            Ok(to_js(&match kind {
                "gap" => self.inner.solve_gap(page, index, wanted, preferred),
                _ => self.inner.solve_arrow(page, index, wanted),
            }))
        }
        #[cfg(not(feature = "playground"))]
        Ok(JsValue::UNDEFINED)
    }

    #[wasm_bindgen(unchecked_return_type = "Export | undefined")]
    pub fn export(&self) -> JsValue {
        #[cfg(feature = "playground")]
        return to_js(&self.inner.export());
        #[cfg(not(feature = "playground"))]
        JsValue::UNDEFINED
    }
}
