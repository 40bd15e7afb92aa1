//! The fonts and the hyphenation that a run has loaded. No group undoes a change to them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::token::code;
use crate::font::{Font, FontSize};
use crate::hyphenate::Languages;
use crate::node::FontId;

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Fonts {
    /// The first is `\nullfont`.
    fonts: Vec<Rc<Font>>,
    /// The codes of the tokens that `\the` makes of them.
    identifiers: Vec<u32>,
    /// Each letterspaced font, and the one that it was made from.
    bases: Vec<(FontId, FontId)>,
    pub languages: Languages,
}

impl Default for Fonts {
    fn default() -> Self {
        Self {
            fonts: vec![Rc::new(Font::null())],
            identifiers: vec![code::UNKNOWN],
            bases: Vec::new(),
            languages: Languages::default(),
        }
    }
}

impl Fonts {
    #[inline]
    pub fn all(&self) -> &[Rc<Font>] {
        &self.fonts
    }

    #[inline]
    pub fn get(&self, font: FontId) -> &Font {
        font.of(&self.fonts)
    }

    pub fn change(&mut self, font: FontId) -> &mut Font {
        Rc::make_mut(&mut self.fonts[usize::from(font.0)])
    }

    pub fn is_latest(&self, font: FontId) -> bool {
        usize::from(font.0) + 1 == self.fonts.len()
    }

    pub fn add(&mut self, font: Font) -> FontId {
        self.fonts.push(Rc::new(font));
        self.identifiers.push(code::UNKNOWN);
        FontId(self.fonts.len() as u16 - 1)
    }

    pub fn add_letterspaced(&mut self, font: Font, base: FontId) -> FontId {
        let id = self.add(font);
        self.bases.push((id, base));
        id
    }

    pub fn base_of(&self, font: FontId) -> Option<FontId> {
        self.bases.iter().find(|pair| pair.0 == font).map(|pair| pair.1)
    }

    /// §1260.
    pub fn find(&self, name: &str, size: FontSize) -> Option<FontId> {
        let has_size = |font: &Font| match size {
            FontSize::Design => font.size() == font.design_size(),
            FontSize::At(size) => font.size() == size,
            FontSize::Scaled(ratio) => font.size() == font.design_size().scale(ratio, 1000),
        };
        let index =
            self.fonts[1..].iter().position(|font| has_size(font) && font.name() == name && !font.is_derived())?;
        Some(FontId(index as u16 + 1))
    }

    pub fn identifier(&self, font: FontId) -> u32 {
        self.identifiers.get(usize::from(font.0)).copied().unwrap_or(code::UNKNOWN)
    }

    pub fn set_identifier(&mut self, font: FontId, code: u32) {
        self.identifiers[usize::from(font.0)] = code;
    }

    pub fn weight(&self) -> usize {
        self.fonts.iter().map(|font| 10_000 + 4 * font.param_count()).sum()
    }
}
