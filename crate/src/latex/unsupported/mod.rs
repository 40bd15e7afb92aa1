//! What listlens does not know: it is still drawn, with an error or a note.

use crate::tex::Engine;
use crate::trace::Cs;

pub fn install(_engine: &mut Engine) {}

/// Whether pdfLaTeX could know this name, though listlens does not.
pub fn may_exist(_engine: &mut Engine, _name: Cs) -> bool {
    false
}

pub fn unknown_class(engine: &mut Engine, name: &str) {
    engine.approximate(&format!("The class {name} is set as article"), "Margins, fonts and spacing may differ.");
}

pub fn unknown_package(engine: &mut Engine, name: &str) {
    engine.approximate(&format!("The package {name} is not known"), "Positions may differ.");
}

pub fn undefined_environment(engine: &mut Engine, name: &str) {
    engine.error_once(
        &format!("Environment {name} undefined"),
        "Check its spelling, or define it with \\newenvironment.",
    );
}

pub fn undefined_counter(engine: &mut Engine, name: &str) {
    engine.error_once(&format!("No counter '{name}' defined"), "Check its spelling, or create it with \\newcounter.");
}

pub fn undefined_page_style(engine: &mut Engine, name: &str) {
    engine.error_once(&format!("Undefined page style {name}"), "Use plain, empty, headings or myheadings.");
}
