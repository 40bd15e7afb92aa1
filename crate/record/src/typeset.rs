//! What a run leaves behind: pages of boxes, and the record that explains them.

use std::rc::Rc;

pub use listlens_tex::document::Page;
use listlens_tex::font::Font;
use listlens_tex::units::Scaled;

use crate::run::BoxedRun;
use crate::settings::ListLength;
use crate::source::{Diagnostic, Span};
use crate::symbols::Symbols;
use crate::trace::{CauseId, Causes, Origin, Traced};

/// How far the DVI origin is from the paper's edges.
pub const INCH: Scaled = Scaled(4_736_286);

/// For the error that LaTeX gives for a list in a box of one line.
pub const ONE_LINE_HINT: &str = "A list or heading cannot stand in a box of one line, such as an l, c or r column or an \\fbox. \
                                 Use a p column, or put it in a minipage.";

#[derive(Default)]
pub struct Typeset {
    pub pages: Vec<Rc<Page>>,
    pub page_breaks: Vec<PageBreak>,
    pub paragraphs: Vec<ParagraphRecord>,
    pub lists: Vec<ListRecord>,
    pub items: Vec<ItemRecord>,
    pub document: DocumentRecord,
    pub fonts: Vec<Rc<Font>>,
    pub causes: Causes,
    pub symbols: Symbols,
    pub diagnostics: Vec<Diagnostic>,
    pub has_passed_limit: bool,
    /// Font packs that must be installed before the result is right.
    pub missing_packs: Vec<String>,
    /// None where the built-in LaTeX set the pages.
    pub run: Option<BoxedRun>,
}

impl Typeset {
    pub fn has_package(&self, name: &str) -> bool {
        self.document.packages.iter().any(|package| package == name)
    }

    pub fn name_of(&self, origin: &Origin) -> &str {
        self.symbols.name(origin.name)
    }

    pub fn length_of(&self, origin: &Origin) -> Option<ListLength> {
        ListLength::from_name(self.name_of(origin))
    }

    pub fn level_of(&self, list: Option<usize>) -> u8 {
        list.map_or(0, |list| self.lists[list].level)
    }
}

#[derive(Clone, Debug, Default)]
pub struct DocumentRecord {
    pub class: String,
    /// Of the normal type, such as 10.
    pub point_size: u8,
    /// The whole `\documentclass[…]{…}`; none for a bare body.
    pub class_span: Span,
    pub begin_document: Span,
    /// The project's files that start at this position or later were first read after `\begin{document}`.
    pub first_body_file: u32,
    pub packages: Vec<String>,
}

/// Why a column ended where it did.
#[derive(Clone, Copy, Debug, Default)]
pub struct PageBreak {
    pub penalty: i32,
    pub penalty_cause: CauseId,
    pub badness: i32,
    pub cost: i32,
    /// The room that the column had for text, and the natural height of what went in.
    pub goal: Scaled,
    pub total: Scaled,
}

/// What is remembered of a paragraph; its lines carry its index.
#[derive(Clone, Copy, Debug, Default)]
pub struct ParagraphRecord {
    pub span: Span,
    /// The index of the item that it belongs to, plus one; zero outside lists.
    pub item: u32,
    /// Void causes: vertical space that was asked for before it and left no glue behind.
    pub skipped: CauseId,
}

#[derive(Clone, Debug, Default)]
pub struct ListRecord {
    /// The environment that the user wrote, such as `itemize` or `center`.
    pub environment: String,
    /// The depth that picks `\@listi`…`\@listvi`. A trivlist has that of the list around it.
    pub level: u8,
    pub is_trivlist: bool,
    /// The index of the enclosing item, plus one; zero at the outer level.
    pub parent_item: u32,
    /// `\begin{…}` and `\end{…}`, without further arguments.
    pub begin: Span,
    pub end: Span,
    /// Whether it began in vertical mode, as after a blank line.
    pub begins_paragraph: bool,
    /// Whether it stands in a box of one line, such as a table's `l` cell, where no paragraph can end.
    pub is_in_one_line: bool,
    /// The values with which it opened, indexed by [`ListLength`].
    pub lengths: [Traced; ListLength::COUNT],
    /// The first cause that arose after the sliders had their turn; none where they have none, as in a plain trivlist.
    pub after_sliders: CauseId,
    /// Where its lines start, from the left edge of the column, and how long they are.
    pub total_left_margin: Scaled,
    pub line_width: Scaled,
    /// enumerate and its kin: the optional argument that gave the label, and how many counters it held.
    pub template: Span,
    pub template_counters: u32,
}

#[derive(Clone, Debug, Default)]
pub struct ItemRecord {
    pub list: u32,
    /// `\item` itself.
    pub command: Span,
    /// Its optional argument with the brackets, if any.
    pub label: Span,
    /// The label's width before it is fitted to `\labelwidth`.
    pub natural_label_width: Scaled,
    /// The values in force at `\item`.
    pub label_width: Traced,
    pub label_sep: Traced,
    pub item_indent: Traced,
    pub item_sep: Traced,
}
