//! Sets LaTeX lists exactly as pdfLaTeX does, and explains every gap.
