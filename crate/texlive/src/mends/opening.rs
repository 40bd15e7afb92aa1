//! The first line of a run, which opens the main file and supplies what a bare body lacks.

use listlens_record::settings::Options;

use super::Mends;
use crate::host::MAIN;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Opening {
    AsItIs,
    /// The class may be in a file that it reads.
    AsItIsForNow,
    WithClass,
}

impl Opening {
    pub fn of(text: &str) -> Self {
        let has = |command| find(text, command).next().is_some();
        if has("\\documentclass") || has("\\documentstyle") {
            Self::AsItIs
        } else if has("\\input") {
            Self::AsItIsForNow
        } else {
            Self::WithClass
        }
    }

    pub fn first_line(self, text: &str, options: &Options, mends: &Mends) -> String {
        // The file that is opened first has its positions from 0.
        let claim = format!(r"\openin0={MAIN} \closein0 ");
        let prelude = claim + if mends.is_for_other_engine { r"\input{listlens-other-engine.tex}" } else { "" };
        // The primitive, since LaTeX's \input runs hooks that a file named on the command line does not.
        let main = format!(r"\csname @@input\endcsname {MAIN} ");
        if self != Self::WithClass {
            return format!("{prelude}{main}");
        }
        let class = if options.class.is_empty() { "article" } else { &options.class };
        let start = format!(r"{prelude}\documentclass[{}]{{{class}}}", options.class_options);
        if find(text, "\\begin{document}").next().is_some() {
            return format!("{start}{main}");
        }
        let packages: String = find(text, "\\usepackage").filter_map(package_request).collect();
        // A body may load packages and set them up. They are loaded ahead of it, and the preamble's commands stay.
        let kept = r"\expandafter\def\csname @preamblecmds\endcsname{}";
        let loaded = r"\RenewDocumentCommand\usepackage{om}{\ignorespaces}";
        let [kept, loaded] = [kept, loaded].map(|code| if packages.is_empty() { "" } else { code });
        format!(r"{start}{packages}{kept}\begin{{document}}{loaded}{main}\end{{document}}")
    }
}

/// The text from each place where `command` stands outside comments and verbatim text.
fn find<'a>(text: &'a str, command: &'a str) -> impl Iterator<Item = &'a str> {
    let end = text.find("\\begin{verbatim}").unwrap_or(text.len());
    text[..end].match_indices(command).take(100).filter_map(move |(at, _)| {
        let line = text[..at].rsplit(['\n', '\r']).next().unwrap_or("");
        (!line.contains('%') && !line.contains("\\verb")).then(|| &text[at..])
    })
}

/// `\usepackage[…]{…}` at the start of `text`, on one line.
fn package_request(text: &str) -> Option<String> {
    let rest = text.strip_prefix("\\usepackage")?.trim_start();
    let names = if rest.starts_with('[') { rest.find(']')? } else { 0 };
    let end = text.len() - rest.len() + names + rest[names..].find('}')?;
    Some(text[..=end].lines().filter_map(|line| line.split('%').next()).collect::<Vec<_>>().join(" "))
}
