//! `\documentclass`, `\usepackage`, and questions about files.

use super::document::{self, Document};
use crate::latex::kernel::hooks;
use crate::tex::Engine;
use crate::tex::token::Token;

/// Options for each package: those passed ahead of it, and then those with which it was loaded.
#[derive(Clone, Default)]
struct PackageOptions(Vec<(String, Vec<Token>)>);

pub fn install(engine: &mut Engine) {
    engine.command("documentclass", document_class);
}

pub fn install_packages(engine: &mut Engine) {
    engine.commands(&[
        ("usepackage", use_package),
        ("RequirePackage", use_package),
        ("PassOptionsToPackage", |e| {
            let (options, names) = (e.argument(), e.text_argument());
            names.split(',').for_each(|name| e.state::<PackageOptions>().0.push((name.trim().into(), options.clone())));
        }),
        ("@ifpackageloaded", |e| answer(e, is_loaded)),
        ("IfPackageLoadedTF", |e| answer(e, is_loaded)),
        ("@ifclassloaded", |e| answer(e, |e, name| e.state::<Document>().record.class == name)),
        ("IfFileExists", |e| {
            let (name, [yes, no]) = (e.text_argument(), e.arguments());
            let code = e.show(&yes);
            let exists = (hooks::of(e).file_exists)(e, name.trim(), &code);
            if !exists {
                report_unseen(e, name.trim());
            }
            e.push_tokens(if exists { &yes } else { &no });
        }),
        ("InputIfFileExists", |e| {
            answer(e, |e, name| {
                report_unseen(e, name);
                false
            })
        }),
        ("NeedsTeXFormat", skip_declaration),
        ("ProvidesFile", skip_declaration),
        ("ProvidesPackage", skip_declaration),
        ("endinput", Engine::stop_input),
    ]);
}

fn report_unseen(engine: &mut Engine, name: &str) {
    engine
        .approximate(&format!("The file {name} is taken not to exist"), "If pdfLaTeX finds it, positions may differ.");
}

fn skip_declaration(engine: &mut Engine) {
    engine.argument();
    engine.optional_argument();
}

fn answer(engine: &mut Engine, test: fn(&mut Engine, &str) -> bool) {
    let (name, [yes, no]) = (engine.text_argument(), engine.arguments());
    let holds = test(engine, name.trim());
    engine.push_tokens(if holds { &yes } else { &no });
}

pub fn is_loaded(engine: &mut Engine, package: &str) -> bool {
    engine.state::<Document>().record.packages.iter().any(|loaded| loaded == package)
}

fn document_class(engine: &mut Engine) {
    let start = engine.input.here;
    let (options, name) = (engine.optional_text_argument().unwrap_or_default(), engine.text_argument());
    let span = engine.span_from(start);
    engine.optional_argument();
    if engine.state::<Document>().record.class.is_empty() {
        (hooks::of(engine).load_class)(engine, name.trim(), &options);
        engine.state::<Document>().record.class_span = span;
    } else {
        engine.error("Two \\documentclass commands", "A document has one class. Delete this line.");
    }
}

fn use_package(engine: &mut Engine) {
    let (options, names) = (engine.optional_argument().unwrap_or_default(), engine.text_argument());
    let Document { has_begun, is_bare, .. } = *engine.state::<Document>();
    if !has_begun {
        engine.optional_argument();
    } else if !is_bare {
        engine.error("Can be used only in preamble", "Move \\usepackage above \\begin{document}.");
    }
    names.split(',').map(str::trim).filter(|name| !name.is_empty()).for_each(|name| require(engine, name, &options));
    if has_begun {
        document::take_up_preamble(engine);
    }
}

/// Loads a package, unless it is loaded already.
pub fn require(engine: &mut Engine, name: &str, options: &[Token]) {
    engine.spend(2000);
    // fontenc may be loaded again, for another encoding.
    if is_loaded(engine, name) && name != "fontenc" {
        return;
    }
    engine.state::<Document>().record.packages.push(name.into());
    let passed = engine.state::<PackageOptions>().0.iter().filter(|(package, _)| package == name);
    let lists: Vec<&[Token]> =
        passed.map(|(_, options)| options.as_slice()).chain([options]).filter(|list| !list.is_empty()).collect();
    let options = lists.join(&Token::other(','));
    (hooks::of(engine).load_package)(engine, name, &options);
}
