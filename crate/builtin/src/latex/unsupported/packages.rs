//! Packages that listlens does not implement. Many change nothing until one of their commands is used.

use super::expect_unknown_definitions;
use crate::latex::kernel::options::is_among;
use crate::latex::kernel::{at_begin_document, loading};
use crate::tex::Engine;
use crate::tex::token::Token;

/// Loading these moves nothing, and `lacking.rs` knows their commands.
pub const SURVEYED: &str = "graphicx graphics float caption subcaption wrapfig placeins booktabs array tabularx \
    longtable multirow multicol lipsum blindtext upquote bookmark lastpage makeidx pifont alltt cmap epstopdf xparse \
    keyval needspace changepage footnote footnotehyper";

/// Nor does loading these without options, but any command may be theirs.
pub const QUIET: &str = "tikz pgfplots tcolorbox mdframed framed listings fancyvrb csquotes cleveref natbib colortbl \
    makecell rotating pdflscape lscape pdfpages adjustbox todonotes cancel nicefrac mathrsfs marvosym ragged2e \
    relsize tabto xstring pgffor environ afterpage import kantlipsum tocloft";

/// Packages, and the commands of LaTeX's that they change.
const CHANGES: &[(&str, &str)] = &[
    ("array", "tabular tabular* array"),
    ("natbib", "cite thebibliography"),
    ("upquote", "verb verbatim verbatim*"),
    ("lastpage", "pageref"),
];

/// Packages, and those that they load in turn.
const LOADS: &[(&str, &str)] = &[
    ("tikz pgfplots tcolorbox pdfpages todonotes", "xcolor"),
    ("colortbl mdframed", "color"),
    ("bookmark", "hyperref"),
    ("subcaption", "caption"),
    ("tabularx colortbl makecell", "array"),
];

pub fn is_known_package(name: &str) -> bool {
    is_among(name, SURVEYED) || is_among(name, QUIET) || name == "microtype"
}

pub fn unknown_package(engine: &mut Engine, name: &str, list: &[Token]) {
    let is_surveyed = is_among(name, SURVEYED);
    if name == "microtype" {
        engine.approximate("microtype is not applied", "It adjusts the margins of lines, so line breaks may differ.");
    } else if !(is_surveyed || is_among(name, QUIET) && list.is_empty()) {
        engine.approximate(&format!("The package {name} is not known"), "Positions may differ.");
    }
    if !is_surveyed {
        expect_unknown_definitions(engine);
    }
    for (_, other) in LOADS.iter().filter(|(packages, _)| is_among(name, packages)) {
        loading::require(engine, other, &[]);
    }
    if name == "booktabs" {
        at_begin_document(engine, stand_in_for_rules);
    }
    let changed = CHANGES.iter().filter(|(packages, _)| is_among(name, packages));
    changed.flat_map(|(_, commands)| commands.split(' ')).for_each(|command| note_use(engine, command, name));
}

/// Makes `command` say that `package` has changed it.
fn note_use(engine: &mut Engine, command: &str, package: &str) {
    let message = format!("The package {package}'s {command} is set as LaTeX's own");
    let inner = engine.symbols.intern(&format!("{command} without {package}"));
    engine.set_meaning(inner, engine.meaning(command).clone());
    engine.closure(command, crate::tex::Role::Plain, move |engine| {
        engine.approximate(&message, "Positions may differ.");
        engine.push_tokens(&[Token::cs(inner)]);
    });
}

/// They must be expandable to work between rows.
fn stand_in_for_rules(engine: &mut Engine) {
    engine.command_as("toprule", crate::tex::Role::Expandable, |engine| {
        engine.approximate("The rules of booktabs are set as \\hline", "Positions may differ.");
        engine.optional_argument();
        engine.push_tex(r"\hline");
    });
    engine.alias("midrule", "toprule");
    engine.alias("bottomrule", "toprule");
}
