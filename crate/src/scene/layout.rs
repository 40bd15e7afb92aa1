use std::cell::OnceCell;

use super::model::{FontInfo, Note};
use super::places::Places;
use super::survey::Survey;
use crate::fonts::PackedFont;
use crate::latex::record::Typeset;
use crate::settings::Options;
use crate::source::Level;
use crate::tex::Limit;

/// Sets a LaTeX document, or the body of one. It cannot fail: see [`Layout::diagnostics`].
pub fn layout(source: &str, options: &Options) -> Layout {
    layout_within(source, options, Limit::Steps.capacity())
}

/// With few `steps`, a test can try thousands of endless loops in a second.
pub fn layout_within(source: &str, options: &Options, steps: usize) -> Layout {
    Layout {
        typeset: crate::latex::typeset_within(source, options, steps),
        source: source.to_owned(),
        options: options.clone(),
        places: OnceCell::new(),
        opening_colors: OnceCell::new(),
    }
}

/// A document set in pages. Pictures and explanations are made from it on demand.
pub struct Layout {
    pub(crate) typeset: Typeset,
    pub(crate) source: String,
    pub(crate) options: Options,
    pub(super) places: OnceCell<Places>,
    /// The colours that are open at the top of each page.
    pub(super) opening_colors: OnceCell<Vec<Vec<u32>>>,
}

impl Layout {
    /// Empty where there is no such page.
    pub(crate) fn survey(&self, page: usize) -> Survey<'_> {
        self.typeset.pages.get(page).map(Survey::of).unwrap_or_default()
    }

    pub fn page_count(&self) -> usize {
        self.typeset.pages.len()
    }

    /// Whether pdfLaTeX sets these same marks: there is no error, and nothing is approximate or missing.
    pub fn is_exact(&self) -> bool {
        self.missing_packs().is_empty() && self.typeset.diagnostics.iter().all(|note| note.level == Level::Warning)
    }

    /// Whether pdfLaTeX would stop at something in the document.
    pub fn has_errors(&self) -> bool {
        self.typeset.diagnostics.iter().any(|note| note.level == Level::Error)
    }

    /// Errors and notes, in the order in which they arose.
    pub fn diagnostics(&self) -> Vec<Note> {
        let note = |diagnostic: &crate::source::Diagnostic| Note {
            level: diagnostic.level.name(),
            place: self.place(diagnostic.span).unwrap_or(super::model::Place { line: 1, column: 1, from: 0, to: 0 }),
            message: diagnostic.message.clone(),
            hint: diagnostic.hint.clone(),
        };
        self.typeset.diagnostics.iter().map(note).collect()
    }

    #[doc(hidden)]
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Font packs to install before laying out again. Native builds have them all.
    #[doc(hidden)]
    pub fn missing_packs(&self) -> &[String] {
        &self.typeset.missing_packs
    }

    #[doc(hidden)]
    pub fn fonts(&self) -> Vec<FontInfo> {
        self.typeset.fonts.iter().map(|font| FontInfo { name: font.name().to_owned(), size: font.size() }).collect()
    }

    /// SVG path data at 1000 units to the em for one of a scene's glyph keys; `None` while its pack is missing.
    #[doc(hidden)]
    pub fn outline(&self, key: u32) -> Option<String> {
        self.typeset.fonts.get((key >> 8) as usize)?.outline(key as u8)
    }
}
