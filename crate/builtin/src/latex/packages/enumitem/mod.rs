//! enumitem 3.9: lists shaped by `key=value` settings.
//!
//! A list applies the keys that `\setlist` stored and then its own, after the class's defaults. What holds tokens is
//! kept in macros whose names have a space, so that groups scope it and documents cannot reach it.

mod description;
mod environments;
mod inline;
mod key_list;
mod keys;
mod label_width;
mod labels;
mod lengths;
mod resume;
mod ruler;
mod setlist;
mod short_labels;
mod sizes;

use std::rc::Rc;

use crate::latex::kernel::options;
use crate::latex::packages::own;
use crate::latex::reg;
use crate::source::Span;
use crate::tex::token::Token;
use crate::tex::{Count, Engine};

#[derive(Clone, Copy, Default)]
struct Options {
    short_labels: bool,
    sizes: bool,
    series_override: bool,
    /// `center` and its kin take the keys that are set for all lists.
    includes_displayed: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Kind {
    Enumerate,
    Itemize,
    #[default]
    Description,
}

/// One list environment.
struct ListType {
    name: String,
    kind: Kind,
    is_inline: bool,
    /// What the names of its counters, labels and stored keys are made from: `enum` for enumerate.
    stem: String,
    depth: Count,
    deepest: i32,
}

/// What stands for the list outside all lists.
impl Default for ListType {
    fn default() -> Self {
        let (name, stem, depth) = (String::new(), String::new(), reg::LIST_DEPTH);
        Self { name, kind: Kind::default(), is_inline: false, stem, depth, deepest: 0 }
    }
}

/// What the keys have said of the innermost list. A list inherits what it does not reset.
#[derive(Clone, Default)]
struct Current {
    list: Rc<ListType>,
    margins: lengths::Margins,
    resuming: resume::Resuming,
    series: Option<String>,
    term: description::Term,
    inline: inline::Inline,
}

fn current(engine: &Engine) -> Rc<Current> {
    engine.local()
}

fn change(engine: &mut Engine, edit: &dyn Fn(&mut Current)) {
    let mut state = Current::clone(&current(engine));
    edit(&mut state);
    engine.set_local(state);
}

fn options(engine: &mut Engine) -> Options {
    *engine.state()
}

/// The name of a macro that holds something of the package's own about `subject`.
fn slot(topic: &str, subject: &str) -> String {
    format!("enumitem {topic} {subject}")
}

fn stored(engine: &Engine, topic: &str, subject: &str) -> Option<Vec<Token>> {
    let name = slot(topic, subject);
    engine.is_defined(name.as_str()).then(|| engine.body_of(name.as_str()))
}

fn store(engine: &mut Engine, topic: &str, subject: &str, tokens: &[Token]) {
    engine.spend(tokens.len());
    engine.define_tokens(slot(topic, subject).as_str(), tokens);
}

/// Tokens as they come out of a definition, which makes one `#` of two.
fn as_defined(engine: &mut Engine, tokens: &[Token]) -> Vec<Token> {
    engine.mark_parameters(tokens, 0, &[])
}

fn report(engine: &mut Engine, span: Span, message: &str, hint: &str) {
    engine.error_at(span, &format!("Package enumitem Error: {message}"), hint);
}

pub fn load(engine: &mut Engine, given: &[Token]) {
    const KNOWN: [&str; 7] =
        ["shortlabels", "sizes", "series=override", "includedisplayed", "ignoredisplayed", "inline", "loadonly"];
    let given = engine.expand_to_text(given).replace(' ', "");
    for unknown in given.split(',').filter(|option| !option.is_empty() && !KNOWN.contains(option)) {
        let hint = format!("Its options are {}. Keys go in \\setlist{{…}}.", KNOWN.join(", "));
        engine.error(&format!("Unknown option `{unknown}' for package `enumitem'"), &hint);
    }
    let [short_labels, sizes, series_override, includes_displayed, ignores_displayed, has_inline, is_load_only] =
        KNOWN.map(|option| given.split(',').any(|it| it == option) || options::class_has(engine, option));
    *engine.state() = Options { short_labels, sizes, series_override, includes_displayed };
    engine.name_register(own::LABEL_INDENT);
    description::install(engine);
    environments::install(engine, ignores_displayed);
    inline::install(engine);
    labels::install(engine);
    label_width::install(engine);
    resume::install(engine);
    ruler::install(engine);
    setlist::install(engine);
    short_labels::install(engine);
    sizes::install(engine);
    if !is_load_only {
        environments::define_standard(engine, false);
    }
    if has_inline {
        environments::define_standard(engine, true);
    }
}
