//! The packages, one file or folder each.

mod amsmath;
mod amssymb;
mod amsthm;
mod babel;
mod bm;
mod calc;
mod color;
mod comment;
mod encodings;
mod enumerate;
mod enumitem;
mod etoolbox;
mod fancyhdr;
mod fullpage;
mod geometry;
mod hyperref;
mod iftex;
mod ifthen;
mod listparskip;
mod lmodern;
mod mathtools;
pub mod own;
mod paralist;
mod parskip;
mod setspace;
mod titlesec;
mod url;
mod xspace;

use super::kernel::options;
use super::unsupported;
use crate::tex::Engine;
use crate::tex::token::Token;
use crate::trace::Setter;

/// Loads a package, given its options.
type Loader = fn(&mut Engine, &[Token]);

pub const PACKAGES: &[(&str, Loader)] = &[
    ("amsmath", amsmath::load),
    ("amstext", amsmath::load_text),
    ("amsbsy", amsmath::load_bold),
    ("amsopn", amsmath::load_operators),
    ("amsfonts", amssymb::load_fonts),
    ("amssymb", amssymb::load),
    ("latexsym", amssymb::load_latexsym),
    ("mathtools", mathtools::load),
    ("bm", bm::load),
    ("babel", babel::load),
    ("fontenc", encodings::load_fontenc),
    ("inputenc", encodings::load_inputenc),
    ("newunicodechar", encodings::load_newunicodechar),
    ("textcomp", encodings::load_textcomp),
    ("lmodern", lmodern::load),
    ("enumerate", enumerate::load),
    ("enumitem", enumitem::load),
    ("paralist", paralist::load),
    ("listparskip", listparskip::load),
    ("amsthm", amsthm::load),
    ("calc", calc::load),
    ("color", color::load),
    ("xcolor", color::load_extended),
    ("comment", comment::load),
    ("verbatim", comment::load_verbatim),
    ("etoolbox", etoolbox::load),
    ("fancyhdr", fancyhdr::load),
    ("fullpage", fullpage::load),
    ("geometry", geometry::load),
    ("hyperref", hyperref::load),
    ("iftex", iftex::load),
    ("ifpdf", iftex::load),
    ("ifxetex", iftex::load),
    ("ifluatex", iftex::load),
    ("ifthen", ifthen::load),
    ("parskip", parskip::load),
    ("setspace", setspace::load),
    ("titlesec", titlesec::load),
    ("url", url::load),
    ("xurl", url::load_breaking_anywhere),
    ("xspace", xspace::load),
    ("indentfirst", |engine, _| engine.alias("@afterindentfalse", "@afterindenttrue")),
];

/// Returns whether there is such a package. Others call `kernel::loading::require`, which loads it only once.
pub fn load(engine: &mut Engine, name: &str, options: &[Token]) -> bool {
    let Some(&(name, loader)) = PACKAGES.iter().find(|(own, _)| *own == name) else { return false };
    engine.acting_as(Setter::Package(name), |engine| loader(engine, options));
    true
}

/// `\IfFileExists`. The user's own files are out of reach, and an unknown package counts as installed only if
/// `code`, which runs if it is, loads it: that brings a note.
pub fn file_exists(name: &str, code: &str) -> bool {
    let Some(package) = name.strip_suffix(".sty") else {
        return options::is_among(name, "article.cls report.cls book.cls");
    };
    PACKAGES.iter().any(|(own, _)| *own == package) || unsupported::is_known_package(package) || code.contains(package)
}
