//! What `\patterns` and `\hyphenation` have said of each language.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::patterns::Patterns;
use super::{Dictionary, Exceptions, Hyphens};
use crate::bytes::Bytes;

/// In one language. TeX Live allows 8191 in all.
const MAX_EXCEPTIONS: usize = 20_000;

/// Copies share their data.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Languages {
    all: Rc<BTreeMap<u8, Language>>,
    /// Patterns are final once a word has been looked up, or a format made (§960).
    #[serde(skip, default = "already")]
    are_final: Cell<bool>,
}

fn already() -> Cell<bool> {
    Cell::new(true)
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Language {
    patterns: Rc<Patterns>,
    exceptions: Rc<Exceptions>,
    /// The `\lccode`s that `\savinghyphcodes` kept, or none.
    codes: Bytes,
}

impl Languages {
    fn language_mut(&mut self, language: u8) -> &mut Language {
        Rc::make_mut(&mut self.all).entry(language).or_default()
    }

    fn saved_codes(&self, language: u8) -> Option<&[u8; 256]> {
        self.all.get(&language).filter(|_| self.are_final.get())?.codes.first_chunk()
    }

    /// `\patterns`, separated by spaces. The rest are added even if one is faulty.
    pub fn add_patterns(&mut self, language: u8, text: &[u8], lccodes: &[u8; 256]) -> Result<(), &'static str> {
        if self.are_final.get() {
            return Err("Too late for \\patterns");
        }
        let patterns = &mut self.language_mut(language).patterns;
        let (all, result) = patterns.with(text, lccodes);
        *patterns = Rc::new(all);
        result
    }

    /// After `\patterns` under `\savinghyphcodes`: the language keeps these codes, whatever `\lccode` says later.
    pub fn save_codes(&mut self, language: u8, lccodes: &[u8; 256]) {
        if !self.are_final.get() {
            self.language_mut(language).codes = Bytes(lccodes[..].into());
        }
    }

    /// `\hyphenation`, separated by spaces (§934).
    pub fn add_exceptions(&mut self, language: u8, text: &[u8], lccodes: &[u8; 256]) -> Result<(), &'static str> {
        let codes = *self.saved_codes(language).unwrap_or(lccodes);
        let exceptions = Rc::make_mut(&mut self.language_mut(language).exceptions);
        for word in text.split(|&code| code == b' ').filter(|word| !word.is_empty()) {
            if exceptions.count() == MAX_EXCEPTIONS {
                return Err("Too many hyphenation exceptions");
            }
            exceptions.add(word.iter().copied(), &codes);
        }
        let is_known = |&code: &u8| matches!(code, b' ' | b'-') || codes[usize::from(code)] != 0;
        if text.iter().all(is_known) { Ok(()) } else { Err("Not a letter") }
    }

    pub fn with_codes<'a>(&'a self, lccodes: &'a [u8; 256]) -> impl Dictionary + 'a {
        WithCodes { languages: self, lccodes }
    }
}

struct WithCodes<'a> {
    languages: &'a Languages,
    lccodes: &'a [u8; 256],
}

impl Dictionary for WithCodes<'_> {
    fn lowercase(&self, language: u8) -> &[u8; 256] {
        self.languages.are_final.set(true);
        self.languages.saved_codes(language).unwrap_or(self.lccodes)
    }

    fn hyphens(&self, language: u8, lowercase: &[u8]) -> Hyphens {
        let Some(language) = self.languages.all.get(&language) else { return 0 };
        language.exceptions.get(lowercase).unwrap_or_else(|| language.patterns.hyphens(lowercase))
    }
}
