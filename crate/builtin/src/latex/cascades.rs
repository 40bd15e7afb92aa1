//! One slip, one error. Once a brace, a bracket or an environment is out of step, later complaints about the same
//! things prove nothing, so they wait until the first is mended.

use crate::source::{Diagnostic, Level};

/// Parts of the messages of errors after which the document's structure is in doubt.
const OUT_OF_STEP: &str = "Missing } inserted|never ends|Paragraph ended before| ended by \\end|is never ended|\
    use \\par in|Lonely \\item|Missing \\begin{document}|Bad math environment";
/// And of those that only follow from that.
const MISPLACED: &str = "perhaps a missing|cannot stand in an argument|Missing $|Extra |Too many }|Misplaced |\
    You can't use|only in preamble";
/// A command typed halfway takes with it what it would have opened or defined.
const OPENERS: &str = "begin end documentclass";
const DEFINERS: &str = "usepackage newcommand newenvironment newcounter newlength newlist newtheorem makeatletter";

/// `preamble_end` is a byte offset.
pub fn drop_consequences(diagnostics: &mut Vec<Diagnostic>, preamble_end: u32) {
    let (mut is_out_of_step, mut lacks_definitions) = (false, false);
    diagnostics.retain(|Diagnostic { level, message, span, .. }| {
        if *level != Level::Error {
            return true;
        }
        let says = |parts: &str| parts.split('|').any(|part| message.contains(part));
        let undefined = message.strip_prefix("Undefined control sequence \\");
        let is_start_of = |names: &str| undefined.is_some_and(|typed| names.split(' ').any(|it| it.starts_with(typed)));
        let follows = is_out_of_step && (says(OUT_OF_STEP) || says(MISPLACED))
            || lacks_definitions && says("ndefined|No counter");
        lacks_definitions |=
            span.start < preamble_end && (says("Missing } inserted|never ends") || is_start_of(DEFINERS));
        is_out_of_step |= says(OUT_OF_STEP) || is_start_of(OPENERS) || lacks_definitions;
        !follows
    });
}
