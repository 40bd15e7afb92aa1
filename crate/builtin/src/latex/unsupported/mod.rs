//! What listlens does not know. It is an error only where pdfLaTeX would certainly reject it, and otherwise a note.
//! Either way the document is still drawn, and whatever goes wrong because of it is not reported again.

mod bypassed;
mod files;
mod filler;
mod floats;
mod hints;
mod lacking;
pub mod packages;
mod placeholders;
mod recovery;
mod stand_ins;

pub use bypassed::may_be_bypassed;
pub use packages::{is_known_package, unknown_package};
pub use recovery::forgive_group;

use super::kernel::document::{Document, whole_source};
use super::kernel::{counters, loading};
use crate::tex::Engine;
use crate::trace::Cs;

const MAY_DIFFER: &str = "Positions may differ from here on.";

/// Whether the document has loaded something that may define anything at all.
#[derive(Clone, Default)]
struct UnknownDefinitions(bool);

/// The names that follow `\let` in the source, once they have been looked for.
#[derive(Clone, Default)]
struct Copies(Option<Vec<String>>);

pub fn install(engine: &mut Engine) {
    engine.hooks.undefined = undefined_command;
    engine.hooks.defined = bypassed::note_definition;
    files::install(engine);
    floats::install(engine);
    recovery::install(engine);
}

pub fn has_unknown_definitions(engine: &mut Engine) -> bool {
    engine.state::<UnknownDefinitions>().0
}

pub fn expect_unknown_definitions(engine: &mut Engine) {
    engine.state::<UnknownDefinitions>().0 = true;
}

/// Whether pdfLaTeX could know this name, though listlens does not.
pub fn may_exist(engine: &mut Engine, name: Cs) -> bool {
    let name = engine.symbols.name(name).to_owned();
    has_unknown_definitions(engine) || name.contains('@') || is_lacking(engine, &name) || is_copy(engine, &name)
}

/// `\let\old\marginpar` leaves `\old` as undefined as `\marginpar` is here.
fn is_copy(engine: &mut Engine, name: &str) -> bool {
    let names = engine.state::<Copies>().0.take().unwrap_or_else(|| {
        let named = |rest: &str| rest.split(['\\', '=', ' ']).next().map(String::from);
        whole_source(engine).split("\\let\\").skip(1).filter_map(named).collect()
    });
    engine.spend(names.len());
    engine.state::<Copies>().0.insert(names).iter().any(|own| own == name)
}

fn is_lacking(engine: &mut Engine, name: &str) -> bool {
    let packages = &engine.state::<Document>().record.packages;
    lacking::holds("", name) || packages.iter().any(|package| lacking::holds(package, name))
}

pub fn unknown_class(engine: &mut Engine, name: &str) {
    expect_unknown_definitions(engine);
    engine.approximate(&format!("The class {name} is set as article"), "Margins, fonts and spacing may differ.");
    let implied = match name {
        "amsart" | "amsbook" | "amsproc" => "amsmath amsfonts amsthm",
        "beamer" => "amsmath amssymb amsthm xcolor hyperref enumerate graphicx",
        _ => "",
    };
    implied.split_ascii_whitespace().for_each(|package| loading::require(engine, package, &[]));
}

pub fn unknown_option(engine: &mut Engine, package: &str, option: &str) {
    engine.approximate(&format!("{package}'s {option} is not supported"), "Positions may differ.");
}

fn undefined_command(engine: &mut Engine) {
    let Some(cs) = engine.input.current.as_cs() else { return };
    let (name, written) = (engine.symbols.name(cs).to_owned(), engine.symbols.written(cs));
    engine.spend(200);
    if !may_exist(engine, cs) {
        let hint = hints::for_name(engine, &name, "\\", "Check its spelling, or define it with \\newcommand.");
        engine.error_once(&format!("Undefined control sequence {written}"), &hint);
        recovery::forgive_line(engine);
    } else if !stand_ins::is_harmless(&name) {
        let fate = stand_ins::fate(&name);
        let hint = note_hint(engine, &name, "\\");
        // It may well define others, as `\DeclareMathAlphabet` does.
        engine.state::<UnknownDefinitions>().0 |= !stand_ins::has_command(&name);
        engine.approximate(&format!("{written}{fate}"), &hint);
        recovery::forgive_line(engine);
    }
    if !stand_ins::command(engine, &name) {
        recovery::draw_command(engine, &name);
    }
}

/// A name that no package is known to define may still be a slip.
fn note_hint(engine: &mut Engine, name: &str, prefix: &str) -> String {
    let guess = hints::similar_name(engine, name).filter(|_| !is_lacking(engine, name));
    guess.map_or(MAY_DIFFER.into(), |guess| format!("{MAY_DIFFER} Did you mean {prefix}{guess}?"))
}

pub fn undefined_environment(engine: &mut Engine, name: &str) {
    let cs = engine.symbols.intern(name.trim_end_matches('*'));
    if may_exist(engine, cs) {
        let hint = note_hint(engine, name, "");
        engine.approximate(&format!("The environment {name}{}", stand_ins::fate(name.trim_end_matches('*'))), &hint);
    } else {
        let hint = hints::for_name(engine, name, "", "Check its spelling, or define it with \\newenvironment.");
        engine.error_once(&format!("Environment {name} undefined"), &hint);
    }
    recovery::forgive_group(engine);
    if !stand_ins::environment(engine, name) {
        recovery::draw_environment(engine, name);
    }
}

/// Reports a `kind` of thing, such as a page style, that does not exist here.
pub fn undefined(engine: &mut Engine, kind: &str, name: &str, hint: &str) {
    if has_unknown_definitions(engine) || name.contains('@') {
        engine.approximate(&format!("{kind}{name} is not known"), MAY_DIFFER);
    } else {
        engine.error_once(&format!("{kind}{name} undefined"), hint);
    }
}

/// The counter is created, so that it is reported once and counts from then on.
pub fn undefined_counter(engine: &mut Engine, name: &str) {
    if has_unknown_definitions(engine) || name.contains('@') || is_lacking(engine, &format!("c@{name}")) {
        engine.approximate(&format!("The counter {name} is not known"), MAY_DIFFER);
    } else {
        let hint = match name {
            "*" => "A star stands for the counter only in the label of an enumitem enumerate, as in \\alph*.",
            _ => "Check its spelling, or create it with \\newcounter.",
        };
        engine.error_once(&format!("No counter '{name}' defined"), hint);
    }
    if !engine.is_defined(&format!("c@{name}")) {
        counters::define(engine, name, None);
    }
}

pub fn undefined_page_style(engine: &mut Engine, name: &str) {
    if name.starts_with("fancy") && loading::is_loaded(engine, "fancyhdr") {
        return unknown_option(engine, "fancyhdr", name);
    }
    let hint =
        if name == "fancy" { "Add \\usepackage{fancyhdr}." } else { "Use plain, empty, headings or myheadings." };
    undefined(engine, "Page style ", name, hint);
}
