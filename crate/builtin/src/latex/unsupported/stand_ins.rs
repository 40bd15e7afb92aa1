//! Rough likenesses of common commands and environments. They act only once the name has been reported.

use super::{filler, floats, placeholders, recovery};
use crate::latex::kernel::options::is_among;
use crate::latex::kernel::{environments, verbatim};
use crate::tex::token::{Catcode, Token};
use crate::tex::{Action, Engine, Macro};

/// Commands that only configure what gets a note of its own where it is used, or that move nothing.
const HARMLESS: &str = "graphicspath DeclareGraphicsExtensions usetikzlibrary tikzset pgfplotsset lstset \
    lstdefinestyle lstdefinelanguage captionsetup UseMicrotypeSet microtypesetup sisetup tcbuselibrary \
    bibliographystyle crefname Crefname bookmarksetup makesavenoteenv pdfinfo pdfglyphtounicode setkeys";

/// Names, and the TeX code that takes their place.
const MACROS: &[(&str, &str)] = &[
    ("chapter addchap addsec", r"\section"),
    ("frametitle", r"\section*"),
    ("enquote", "``#1''"),
    ("uline ul", r"\underline"),
    ("alert", r"\emph"),
    ("SI qty num", ""),
    ("RaggedRight", r"\raggedright"),
    ("Centering", r"\centering"),
    ("citep citet parencite textcite autocite", r"\cite"),
    ("cref Cref vref", r"\ref"),
];

const GRAPHICS: &str = "includegraphics includesvg";
const FILES: &str = "includepdf lstinputlisting verbatiminput inputminted";
const ALIGNMENTS: &str = "halign ialign valign";
const ASIDES: &str = "marginpar marginnote todo";
const DRAWINGS: &str = "tikzpicture pgfpicture tikzcd circuitikz forest pspicture";
const TABLES: &str = "tabbing longtable tabularx tabulary tabu xltabular supertabular tblr algorithmic theindex";

const COMMANDS: &[(&str, Action)] = &[
    (GRAPHICS, placeholders::put_graphic),
    (FILES, |e| {
        recovery::take_arguments(e);
        placeholders::put_block(e, "file", 6);
    }),
    ("ding", |e| {
        e.argument();
        placeholders::put_symbol(e);
    }),
    ("tikz", |e| {
        e.optional_argument();
        if recovery::take_arguments(e).is_empty() {
            e.delimited_argument(&[Token::other(';')]);
        }
        placeholders::put_symbol(e);
    }),
    (ALIGNMENTS, |e| {
        e.scan_box_size();
        let body = e.general_text();
        placeholders::put_rows(e, "alignment", &body);
    }),
    (ASIDES, |e| _ = recovery::take_arguments(e)),
    ("lstinline Verb", |e| {
        let has_options = e.unread_source().starts_with('[');
        while has_options && e.next_raw_char().is_some_and(|(character, _)| character != ']') {}
        e.push_tex(if e.unread_source().starts_with('{') { r"\texttt" } else { r"\verb" });
    }),
    ("DefineVerbatimEnvironment lstnewenvironment", |e| {
        let (name, settings) = (e.text_argument(), recovery::take_arguments(e).concat());
        let has_commands = e.show(&settings).contains("commandchars");
        e.command(&name, if has_commands { begin_typewritten } else { begin_listing });
    }),
    ("ExplSyntaxOn", |e| {
        super::expect_unknown_definitions(e);
        while e.next_token().is_some_and(|token| !e.is_named(token, "ExplSyntaxOff")) {}
    }),
    ("lipsum kant", filler::put_paragraphs),
    ("blindtext", |e| filler::put_blind_text(e, 1, " ")),
    ("Blindtext blinddocument Blinddocument", |e| filler::put_blind_text(e, 5, r"\par")),
    ("blinditemize", |e| filler::put_list(e, "itemize")),
    ("blindenumerate", |e| filler::put_list(e, "enumerate")),
    ("blinddescription", |e| filler::put_list(e, "description")),
    ("printindex", |e| floats::put_listing(e, "indexname")),
    ("captionof", |e| {
        e.star();
        let kind = e.argument();
        e.define_tokens("@captype", &kind);
        e.push_tex(r"\caption");
    }),
];

const ENVIRONMENTS: &[(&str, Action)] = &[
    ("picture", placeholders::put_picture),
    (DRAWINGS, |e| {
        environments::body_tokens(e);
        placeholders::put_drawing(e, "drawing");
    }),
    (TABLES, |e| {
        let body = environments::body_tokens(e);
        placeholders::put_rows(e, &environments::current(e).name, &body);
    }),
    ("lstlisting minted Verbatim", begin_listing),
    ("alltt", begin_typewritten),
    ("wrapfigure subfigure sidewaysfigure algorithm", |e| floats::begin(e, "figure")),
    ("wraptable subtable sidewaystable", |e| floats::begin(e, "table")),
    ("filecontents", |e| _ = verbatim::read_body(e)),
    ("frame", |e| {
        e.par();
        recovery::take_arguments(e).iter().take(1).for_each(|title| e.push_filled(r"\section*{#1}", &[title]));
    }),
    ("multicols tcolorbox mdframed framed shaded landscape adjustwidth", |e| {
        recovery::take_arguments(e);
        e.par();
        e.define(&end_name(e), r"\par");
    }),
];

fn find<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|(names, _)| is_among(name, names)).map(|entry| entry.1)
}

pub fn is_harmless(name: &str) -> bool {
    is_among(name, HARMLESS)
}

pub fn has_command(name: &str) -> bool {
    find(MACROS, name).is_some() || find(COMMANDS, name).is_some()
}

/// What a note says of a command or an environment, after its name.
pub fn fate(name: &str) -> &'static str {
    let boxed = [GRAPHICS, FILES, ALIGNMENTS, DRAWINGS, TABLES, "ding tikz picture printindex"];
    match name {
        _ if boxed.iter().any(|names| is_among(name, names)) => " is drawn as a box",
        _ if is_among(name, ASIDES) => " is left out",
        _ if !has_command(name) && find(ENVIRONMENTS, name).is_none() => " is not known",
        _ if is_among(name, "lipsum kant") || name.contains("lind") => " is drawn with other filler text",
        _ => " is not set exactly",
    }
}

/// Returns whether there is a likeness.
pub fn command(engine: &mut Engine, name: &str) -> bool {
    if is_harmless(name) {
        recovery::take_arguments(engine);
    } else if let Some(code) = find(MACROS, name) {
        let (body, own) = (engine.tex(code).to_vec(), engine.token("ll@likeness"));
        engine.define_macro("ll@likeness", Macro::new(code.contains('#').into(), body));
        engine.push_tokens(&[own]);
    } else {
        return find(COMMANDS, name).map(|action| action(engine)).is_some();
    }
    true
}

pub fn environment(engine: &mut Engine, name: &str) -> bool {
    find(ENVIRONMENTS, name.trim_end_matches('*')).map(|action| action(engine)).is_some()
}

pub fn end_name(engine: &Engine) -> String {
    format!("end{}", environments::current(engine).name)
}

/// Options on the line of `\begin` are left out.
fn begin_listing(engine: &mut Engine) {
    while engine.unread_source().starts_with(|next| next != '\n') && engine.next_raw_char().is_some() {}
    engine.alias(&end_name(engine), "endverbatim");
    verbatim::verbatim(engine, false);
}

/// Lines as typed, in which commands still work.
fn begin_typewritten(engine: &mut Engine) {
    while engine.unread_source().starts_with(|next| next != '\n') && engine.next_raw_char().is_some() {}
    engine.run_tex(r"\flushleft\ttfamily\parskip0pt\obeylines\obeyspaces");
    b"%#&_~^$".iter().for_each(|&special| engine.set_catcode(special, Catcode::Other));
    let space = engine.symbols.intern_active(' ');
    engine.set_meaning(space, engine.meaning("nobreakspace").clone());
    engine.define(&end_name(engine), r"\endflushleft");
}
