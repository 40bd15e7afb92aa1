use std::cell::OnceCell;
use std::rc::Rc;

use listlens_builtin::fonts::PackedFont;
use listlens_builtin::tex::Limit;
use listlens_builtin::{Circumstances, KERNEL_DATE};
use listlens_record::run::{ProjectFile, Run};
use listlens_record::settings::Options;
use listlens_record::source::{Level, Span};
use listlens_record::typeset::Typeset;

use super::model::{FontInfo, Note, Place, Scene};
use super::places::{self, Places};
use super::survey::Survey;
use super::{build, marks, svg, text};
#[cfg(feature = "printed")]
use crate::printed;

/// Sets a LaTeX document, or the body of one. It cannot fail: see [`Layout::diagnostics`].
pub fn layout(source: &str, options: &Options) -> Layout {
    layout_within(source, options, Limit::Steps.capacity())
}

/// With few `steps`, a test can try thousands of endless loops in a second.
pub fn layout_within(source: &str, options: &Options, steps: usize) -> Layout {
    let given = Circumstances { steps, seconds_since_1970: crate::clock::seconds_since_1970() };
    Layout::built_in(listlens_builtin::typeset(source, options, given), source.to_owned(), options)
}

/// What [`layout`] would give, or nothing where that takes more than the kernel and the standard classes.
pub fn lay_out_leanly(source: &str, options: &Options) -> Option<Layout> {
    let given = Circumstances { seconds_since_1970: crate::clock::seconds_since_1970(), ..Circumstances::default() };
    Some(Layout::built_in(listlens_builtin::typeset_leanly(source, options, given)?, source.to_owned(), options))
}

/// How much of a changed document is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// At least so many pages, with the references as they were.
    Pages(usize),
    Settled,
}

/// A file's new text. The main file has no name.
pub struct Change<'a> {
    pub file: Option<&'a ProjectFile>,
    pub text: String,
}

/// Sets other texts, or other slider values, with the same LaTeX and the same project.
pub type Again = Rc<dyn Fn(&[Change], &Options, Depth) -> Layout>;

/// A document set in pages. Pictures and explanations are made from it on demand.
pub struct Layout {
    #[doc(hidden)]
    pub typeset: Typeset,
    /// The text of which spans are ranges: the main file, and then the project's others.
    #[doc(hidden)]
    pub source: String,
    /// Under the real LaTeX: the main file's own text, and how to set it again.
    real: Option<(String, Again)>,
    #[doc(hidden)]
    pub options: Options,
    /// Whether it may lack its later pages, and its references may not have settled.
    #[doc(hidden)]
    pub is_partial: bool,
    /// What draws the pages of the real LaTeX.
    #[cfg(feature = "printed")]
    pub(super) printout: Option<listlens_pdf::Printout>,
    pub(super) places: OnceCell<Places>,
    /// The colours that are open at the top of each page.
    pub(super) opening_colors: OnceCell<Vec<Vec<u32>>>,
}

impl Layout {
    fn built_in(typeset: Typeset, source: String, options: &Options) -> Self {
        let options = options.clone();
        Self {
            typeset,
            source,
            real: None,
            options,
            is_partial: false,
            #[cfg(feature = "printed")]
            printout: None,
            places: OnceCell::new(),
            opening_colors: OnceCell::new(),
        }
    }

    /// What the real LaTeX made of `source`, the main file.
    #[doc(hidden)]
    pub fn of(typeset: Typeset, source: &str, options: &Options, again: Again) -> Self {
        let project = typeset.run.as_ref().map(|run| run.project_text()).filter(|text| !text.is_empty());
        let layout = Self::built_in(typeset, project.unwrap_or_else(|| source.to_owned()), options);
        Self { real: Some((source.to_owned(), again)), ..layout }
    }

    /// Lays out other texts, or other slider values, with the same LaTeX.
    #[doc(hidden)]
    pub fn again(&self, changes: &[Change], options: &Options, depth: Depth) -> Self {
        match (&self.real, changes) {
            (Some((_, again)), _) => again(changes, options, depth),
            (None, [change, ..]) => layout(&change.text, options),
            (None, []) => layout(&self.source, options),
        }
    }

    /// The main file.
    #[doc(hidden)]
    pub fn main_text(&self) -> &str {
        self.real.as_ref().map_or(&self.source, |(text, _)| text)
    }

    /// None where the built-in LaTeX set the pages.
    #[inline(always)]
    #[doc(hidden)]
    pub fn run(&self) -> Option<&Run> {
        self.typeset.run.as_deref().filter(|_| cfg!(feature = "runs"))
    }

    /// Whether the page has drawing outside its text, as a slide has, so that cropping would spoil it.
    #[doc(hidden)]
    #[cfg_attr(not(feature = "printed"), expect(unused_variables))]
    pub fn is_whole(&self, page: usize) -> bool {
        #[cfg(feature = "printed")]
        if self.printout.is_some() {
            return printed::is_whole(self, page);
        }
        false
    }

    #[doc(hidden)]
    pub fn place(&self, span: Span) -> Option<Place> {
        places::place(self, span)
    }

    #[doc(hidden)]
    pub fn scene(&self, page: usize) -> Option<Scene> {
        build::scene(self, page)
    }

    /// Empty where there is no such page.
    #[doc(hidden)]
    pub fn survey(&self, page: usize) -> Survey<'_> {
        self.typeset.pages.get(page).map(|page| Survey::of(page)).unwrap_or_default()
    }

    pub fn page_count(&self) -> usize {
        self.typeset.pages.len()
    }

    /// A picture of one page, counted from zero, or of all, cropped to the text and with a text alternative.
    /// `annotate` adds the named bands, boxes and arrows.
    pub fn svg(&self, page: Option<usize>, annotate: bool) -> String {
        svg::svg(self, page, annotate)
    }

    /// The text of a page, counted from zero, with each paragraph on a line of its own.
    pub fn text(&self, page: usize) -> String {
        text::text(self, page)
    }

    /// One tab-separated line per mark: `glyph PAGE X Y FONT SIZE CODE` or `rule PAGE X Y WIDTH HEIGHT`.
    ///
    /// Lengths are scaled points, from 1in inside the paper's top left corner, as in a DVI file.
    pub fn marks(&self) -> String {
        marks::marks(self)
    }

    /// Whether the real LaTeX of a TeX Live set the pages, and not the built-in.
    pub fn is_from_texlive(&self) -> bool {
        self.run().is_some()
    }

    /// The date of the LaTeX kernel that set the pages, or that the built-in follows.
    pub fn latex_date(&self) -> &str {
        self.run().map_or(KERNEL_DATE, |run| &run.date)
    }

    /// Whether pdfLaTeX sets these same marks: there is no error, and nothing is approximate or missing.
    pub fn is_exact(&self) -> bool {
        !self.is_partial
            && self.missing_packs().is_empty()
            && self.typeset.diagnostics.iter().all(|note| note.level == Level::Warning)
    }

    /// Whether pdfLaTeX would stop at something in the document.
    pub fn has_errors(&self) -> bool {
        self.typeset.diagnostics.iter().any(|note| note.level == Level::Error)
    }

    /// Errors and notes, in the order in which they arose.
    pub fn diagnostics(&self) -> Vec<Note> {
        let note = |diagnostic: &listlens_record::source::Diagnostic| {
            let place = self.place(diagnostic.span).unwrap_or(Place { line: 1, column: 1, ..Place::default() });
            let (message, hint) = (diagnostic.message.clone(), diagnostic.hint.clone());
            Note { level: diagnostic.level.name(), place, message, hint, file: place.file }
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
        #[cfg(feature = "printed")]
        if let Some(fonts) = printed::printed_fonts(self) {
            return fonts;
        }
        self.typeset.fonts.iter().map(|font| FontInfo { name: font.name().to_owned(), size: font.size() }).collect()
    }

    /// SVG path data at 1000 units to the em for one of a scene's glyph keys; `None` while its pack is missing.
    #[doc(hidden)]
    pub fn outline(&self, key: u32) -> Option<String> {
        #[cfg(feature = "printed")]
        if let Some(printout) = &self.printout {
            return printout.outline(key);
        }
        self.typeset.fonts.get((key >> 8) as usize)?.outline(key as u8)
    }
}
