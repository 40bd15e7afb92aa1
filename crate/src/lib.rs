//! Sets LaTeX lists exactly as pdfLaTeX does, and explains every gap.

#[cfg(feature = "wasm")]
mod wasm;
