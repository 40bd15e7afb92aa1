//! iftex and its forerunners. The answers are those of pdfTeX making a PDF.

use crate::tex::Engine;
use crate::tex::token::Token;

pub fn load(engine: &mut Engine, _: &[Token]) {
    for (names, holds) in [("PDFTeX eTeX PDF", true), ("XeTeX LuaTeX LuaHBTeX TUTeX pTeX upTeX VTeX", false)] {
        for name in names.split(' ') {
            engine.set_flag(&format!("if{name}"), holds);
            engine.set_flag(&format!("if{}", name.to_ascii_lowercase()), holds);
        }
    }
    engine.alias("RequirePDFTeX", "relax");
}
