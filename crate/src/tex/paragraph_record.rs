use crate::source::Span;
use crate::trace::CauseId;

/// What is remembered of a paragraph; its lines carry its index.
#[derive(Clone, Copy, Debug, Default)]
pub struct ParagraphRecord {
    pub span: Span,
    /// The index of the item that it belongs to, plus one; zero outside lists.
    pub item: u32,
    /// Void causes: vertical space that was asked for before it and left no glue behind.
    pub skipped: CauseId,
}
