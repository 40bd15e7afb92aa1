//! Who wrote a token: the document, the class, a package or the kernel.

use std::collections::HashMap;

use listlens_record::run::lasting_name;
use listlens_record::source::{NOWHERE, Span};
use listlens_record::trace::{Origin, OriginKind, Setter};
use listlens_tex::cause::CauseId;
use listlens_tex::engine::{Engine, FIRST_FOREIGN};
use listlens_tex::units::Glue;

use super::Watcher;

#[derive(Clone, Default)]
pub struct Authors {
    /// The files that the format holds lie below this position.
    format_end: u32,
    /// By the file's first position.
    setters: HashMap<u32, Setter>,
}

/// Where an amount was written.
#[derive(Clone, Copy)]
pub struct Credit {
    pub setter: Setter,
    pub written: Span,
    pub code: u32,
}

/// A file's name without its folder, in two parts.
pub fn stem_and_suffix(path: &str) -> (&str, &str) {
    let name = file_name(path);
    name.rsplit_once('.').unwrap_or((name, ""))
}

pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

impl Authors {
    pub fn of(engine: &Engine) -> Self {
        let ends = engine.sources().all().map(|source| source.start + source.length + 1);
        Self { format_end: ends.max().unwrap_or(0), setters: HashMap::new() }
    }

    /// A token that TeX made up, as `\csname` does, is taken for the kernel's.
    pub fn is_kernel(&self, at: u32) -> bool {
        at == NOWHERE || (FIRST_FOREIGN..self.format_end).contains(&at)
    }

    /// `written` is what the token at `at` is part of, if it is the user's.
    pub fn credit(&mut self, engine: &Engine, at: u32, written: Span) -> Credit {
        Credit { setter: self.setter(engine, at), written, code: if at < FIRST_FOREIGN { NOWHERE } else { at } }
    }

    pub fn setter(&mut self, engine: &Engine, at: u32) -> Setter {
        let Some(source) = engine.sources().at(at).filter(|_| !self.is_kernel(at)) else { return Setter::Latex };
        // Such as beamerbaselocalstructure.sty.
        let is_part_of_class = |stem: &str| {
            let mut files = engine.sources().all().map(|other| stem_and_suffix(&other.path));
            files.any(|(class, suffix)| suffix == "cls" && stem.starts_with(class))
        };
        *self.setters.entry(source.start).or_insert_with(|| match stem_and_suffix(&source.path) {
            (_, "cls" | "clo") => Setter::Class,
            _ if at < FIRST_FOREIGN => Setter::Document,
            (stem, "sty") if is_part_of_class(stem) => Setter::Class,
            (stem, "sty") => Setter::Package(lasting_name(stem)),
            (_, "ldf") => Setter::Package("babel"),
            _ => Setter::File(lasting_name(file_name(&source.path))),
        })
    }
}

impl Credit {
    pub const fn nowhere(setter: Setter) -> Self {
        Self { setter, written: Span::NONE, code: NOWHERE }
    }

    pub fn of(origin: &Origin) -> Self {
        Self { setter: origin.setter, written: origin.written, code: origin.code }
    }
}

impl Watcher {
    /// An origin that takes effect now.
    pub(super) fn origin(&mut self, engine: &Engine, kind: OriginKind, name: &str, value: Glue, by: Credit) -> Origin {
        let Credit { setter, written, code } = by;
        let (name, at, list) = (self.history.symbols.intern(name), engine.here(), engine.tag());
        Origin { kind, name, value, setter, written, code, at, from: CauseId::NONE, replaced: CauseId::NONE, list }
    }
}
