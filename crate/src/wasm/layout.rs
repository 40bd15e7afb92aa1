//! A layout that stays in wasm memory and answers questions about one page at a time.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::page::page_value;
use super::to_js;
use crate::scene::model::{FontInfo, Note, Sheet};
use crate::scene::{build, places};
use crate::{Options, explain};

#[wasm_bindgen]
pub struct Layout {
    pub(super) inner: crate::Layout,
    milliseconds: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Summary {
    sheets: Vec<Sheet>,
    fonts: Vec<FontInfo>,
    notes: Vec<Note>,
    is_exact: bool,
    /// Whether the real LaTeX of a TeX Live set it, and not the built-in.
    is_real: bool,
    latex_date: String,
    /// Whether it is set only as far as the pages that were asked for, with the last layout's references.
    is_partial: bool,
    /// Whether a page has drawing outside its text, as a slide has, so that cropping would spoil it.
    is_whole: bool,
    deepest_level: u8,
    /// Whether this build of the core can solve for a wanted size.
    can_resize: bool,
    /// How long the typesetting took.
    milliseconds: f64,
}

#[wasm_bindgen]
impl Layout {
    /// `settings` holds one setting a line, such as `2:itemsep=3pt`. The lean core gives nothing for a source that
    /// needs the full one.
    pub fn of(source: &str, settings: &str, class: String, class_options: String) -> Result<Option<Layout>, JsError> {
        let (options, start) = (options(settings, class, class_options)?, now());
        let inner = if cfg!(feature = "playground") {
            Some(crate::layout(source, &options))
        } else {
            crate::scene::lay_out_leanly(source, &options)
        };
        Ok(inner.map(|inner| Self { inner, milliseconds: now() - start }))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> JsValue {
        to_js(&Summary {
            sheets: build::sheets(&self.inner),
            fonts: self.inner.fonts(),
            notes: self.inner.diagnostics(),
            is_exact: self.inner.is_exact(),
            is_real: self.inner.is_from_texlive(),
            latex_date: self.inner.latex_date().into(),
            is_partial: self.inner.is_partial,
            is_whole: (0..self.inner.page_count()).any(|page| self.inner.is_whole(page)),
            deepest_level: explain::deepest_level(&self.inner),
            can_resize: cfg!(feature = "playground"),
            milliseconds: self.milliseconds,
        })
    }

    #[wasm_bindgen(unchecked_return_type = "Page")]
    pub fn page(&self, page: usize) -> Result<JsValue, JsError> {
        let scene = self.inner.scene(page).ok_or_else(|| JsError::new("The document has no such page."))?;
        Ok(page_value(&scene, &self.inner.text(page)))
    }

    /// SVG path data for each glyph key. It is empty while the font's pack is missing.
    pub fn outlines(&self, keys: &[u32]) -> Vec<String> {
        keys.iter().map(|&key| self.inner.outline(key).unwrap_or_default()).collect()
    }

    /// The page that shows the source at this UTF-16 offset.
    #[wasm_bindgen(js_name = pageOf)]
    pub fn page_of(&self, offset: u32) -> Option<usize> {
        places::page_of(&self.inner, offset)
    }

    #[wasm_bindgen(unchecked_return_type = "Ledger[]")]
    pub fn ledgers(
        &self,
        #[wasm_bindgen(unchecked_param_type = r#""gap" | "item" | "break""#)] kind: &str,
        page: usize,
        index: usize,
    ) -> JsValue {
        to_js(&match kind {
            "item" => explain::item_ledgers(&self.inner, page, index),
            "gap" => Vec::from_iter(explain::gap_ledger(&self.inner, page, index)),
            _ => Vec::from_iter(explain::break_ledger(&self.inner, page, index)),
        })
    }

    /// Level zero stands for all levels.
    #[wasm_bindgen(unchecked_return_type = "SliderState[]")]
    pub fn sliders(&self, level: u8) -> JsValue {
        to_js(&explain::sliders(&self.inner, (level > 0).then_some(level)))
    }
}

/// What the lean core lacks.
#[cfg(feature = "playground")]
#[wasm_bindgen]
impl Layout {
    /// As `of`, which here never declines.
    #[wasm_bindgen(constructor)]
    pub fn new(source: &str, settings: &str, class: String, class_options: String) -> Result<Layout, JsError> {
        let options = options(settings, class, class_options)?;
        Ok(Self::timed(|| crate::layout(source, &options)))
    }

    /// Whether a TeX Live with a kernel of this date, or of any, may set the source otherwise.
    #[wasm_bindgen(js_name = needsTexLive)]
    pub fn needs_texlive(&self, kernel_date: Option<String>) -> bool {
        crate::choice::needs_texlive(&self.inner, &kernel_date.unwrap_or_default())
    }

    /// One page, or all of them.
    pub fn svg(&self, page: Option<usize>, annotate: bool) -> String {
        self.inner.svg(page, annotate)
    }

    /// What `listlens glyphs` prints.
    pub fn marks(&self) -> String {
        self.inner.marks()
    }
}

#[cfg(feature = "playground")]
impl Layout {
    #[cfg(feature = "texlive")]
    pub(super) fn after(mut self, milliseconds: f64) -> Self {
        self.milliseconds += milliseconds;
        self
    }

    pub(super) fn timed(lay_out: impl FnOnce() -> crate::Layout) -> Self {
        let start = now();
        Self { inner: lay_out(), milliseconds: now() - start }
    }
}

pub(super) fn options(settings: &str, class: String, class_options: String) -> Result<Options, JsError> {
    let settings = settings.lines().map(str::parse).collect::<Result<_, String>>();
    Ok(Options { settings: settings.map_err(|message| JsError::new(&message))?, class, class_options })
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    pub(super) fn now() -> f64;
}
