use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// pdfLaTeX would stop here, or a limit was passed.
    Error,
    /// listlens drew something that pdfLaTeX may set differently.
    Approximate,
    /// Worth knowing, though the picture is exact.
    Warning,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Approximate => "approximate",
            Self::Warning => "warning",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub level: Level,
    /// Always a place in the source.
    pub span: Span,
    pub message: String,
    /// What would mend it, in plain words. May be empty.
    pub hint: String,
}
