//! What a glyph means as text, from its PostScript name.

use std::collections::HashMap;

use read_fonts::ps::agl;

use crate::Result;
use crate::texlive::TexLive;

/// Names that neither TeX Live's list nor Adobe's reads as a listener would want.
const OVERRIDES: [(&str, &str); 9] = [
    ("ff", "ff"),
    ("fi", "fi"),
    ("fl", "fl"),
    ("ffi", "ffi"),
    ("ffl", "ffl"),
    ("dotlessj", "ȷ"),
    ("suppress", ""),
    ("twelveudash", "–"),
    ("threequartersemdash", "—"),
];

/// Sizes of delimiters and operators, which end the names in the math extension font.
const SIZE_SUFFIXES: [&str; 9] = ["bigg", "Bigg", "big", "Big", "text", "display", "widest", "wider", "wide"];

pub struct GlyphList(HashMap<String, String>);

impl GlyphList {
    pub fn read(texlive: &TexLive) -> Result<Self> {
        let mut texts = HashMap::new();
        for line in texlive.lines("texglyphlist.txt", '#')? {
            if let Some((name, choices)) = line.split_once(';')
                && let Some(text) = choices.split(',').find_map(parse_code_points)
            {
                texts.insert(name.to_owned(), text);
            }
        }
        texts.extend(OVERRIDES.map(|(name, text)| (name.to_owned(), text.to_owned())));
        Ok(Self(texts))
    }

    pub fn text(&self, name: &str) -> String {
        let (base, _) = agl::split_variant(name);
        let base = SIZE_SUFFIXES.iter().find_map(|size| base.strip_suffix(size)).unwrap_or(base);
        let from_adobe = || agl::name_to_chars(base).filter(|&c| !is_private(c)).collect();
        self.0.get(base).cloned().unwrap_or_else(from_adobe)
    }
}

fn parse_code_points(list: &str) -> Option<String> {
    let parse = |hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?);
    list.split_whitespace().map(|hex| parse(hex).filter(|&c| !is_private(c))).collect()
}

fn is_private(c: char) -> bool {
    ('\u{e000}'..='\u{f8ff}').contains(&c)
}
