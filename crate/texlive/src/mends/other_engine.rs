//! Documents that are written for XeLaTeX or LuaLaTeX.

use crate::notes::{Complaint, Missing};

const EITHER: &str = "XeLaTeX or LuaLaTeX";
const FONTSPEC: &str = include_str!("fontspec.sty");
/// Packages that only tune what the stand-in for fontspec ignores.
const DONE_BY_FONTSPEC: [&str; 8] =
    ["xltxtra", "xunicode", "mathspec", "xeCJK", "luatextra", "luatexja-fontspec", "luaotfload", "realscripts"];

/// The program that a complaint, or the log of a run that it stopped, asks for.
pub fn needed(complaint: &Complaint, log: &[u8]) -> Option<&'static str> {
    if matches!(&complaint.missing, Some(Missing::Source(name)) if stand_in(name).is_some()) {
        return Some(EITHER);
    }
    // iftex says it in the log, and then stops.
    let tail = String::from_utf8_lossy(&log[log.len().saturating_sub(600)..]);
    let demand = tail.lines().find(|line| line.contains(" is required to compile")).unwrap_or_default();
    let text = format!("{}{demand}", complaint.message).to_ascii_lowercase();
    let names = |words: &[&str]| words.iter().any(|word| text.contains(word));
    match (names(&["xetex", "xelatex"]), names(&["luatex", "lualatex", "luahbtex", "\\directlua"])) {
        (true, true) => Some(EITHER),
        (true, false) => Some("XeLaTeX"),
        (false, true) => Some("LuaLaTeX"),
        (false, false) => None,
    }
}

pub fn stand_in(file: &str) -> Option<&'static str> {
    match file {
        "listlens-other-engine.tex" => Some(include_str!("other-engine.tex")),
        "fontspec.sty" => Some(FONTSPEC),
        "unicode-math.sty" => Some(include_str!("unicode-math.sty")),
        "polyglossia.sty" => Some(include_str!("polyglossia.sty")),
        _ if file.strip_suffix(".sty").is_some_and(|name| DONE_BY_FONTSPEC.contains(&name)) => {
            Some(r"\DeclareOption*{}\ProcessOptions\relax\RequirePackage{fontspec}")
        }
        _ => None,
    }
}
