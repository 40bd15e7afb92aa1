//! Ways of saving a file that listlens reads as they were meant, and pdfLaTeX does not.

use super::{Diagnostic, Level, Span, declaration, is_eight_bit};

/// `text` is what `bytes` were decoded to.
pub fn fault_in_saving(bytes: &[u8], text: &str) -> Option<Diagnostic> {
    if bytes.is_ascii() && !bytes.contains(&0) {
        return None;
    }
    let is_declared_utf8 = declaration(text).is_none_or(|name| text[name].starts_with("utf8"));
    let first_beyond_ascii = || first_line_with(text, |character| !character.is_ascii());
    let (line, message, hint) = match str::from_utf8(bytes) {
        _ if bytes.contains(&0) => (0, "The file is in UTF-16", "pdfLaTeX cannot read that. Save it as UTF-8."),
        Ok(saved) if is_declared_utf8 => (
            first_line_with(saved, |character| ('\u{300}'..='\u{36f}').contains(&character))?,
            "An accent is typed as a combining character",
            "pdfLaTeX rejects that. Type the accented letter as one character, or as a command such as \\'e.",
        ),
        Ok(_) => (
            first_beyond_ascii()?,
            "The file is in UTF-8, but inputenc is told otherwise",
            "pdfLaTeX sets other characters here. Delete the line that loads inputenc.",
        ),
        Err(_) if is_eight_bit(bytes) && is_declared_utf8 => (
            first_beyond_ascii()?,
            "The file is not in UTF-8",
            "pdfLaTeX rejects it. Save it as UTF-8, or add \\usepackage[latin1]{inputenc}.",
        ),
        Err(_) => return None,
    };
    let start: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
    let span = Span { start: start as u32, end: start as u32 };
    Some(Diagnostic { level: Level::Approximate, span, message: message.into(), hint: hint.into() })
}

/// Counted from 0. Comments do not count, since TeX skips them unread.
fn first_line_with(text: &str, test: impl Fn(char) -> bool) -> Option<usize> {
    text.lines().position(|line| {
        let comment = line.match_indices('%').find(|&(at, _)| !line[..at].ends_with('\\'));
        line[..comment.map_or(line.len(), |(at, _)| at)].contains(&test)
    })
}
