//! One font at one size.

mod lig_kern;
mod metrics;
mod stored;
mod tfm;
mod tuning;

use std::any::Any;
use std::fmt;
use std::rc::Rc;

pub use lig_kern::LigKern;
use metrics::{Character, Metrics, TAG_EXTENSIBLE, TAG_NEXT_LARGER, TAG_PROGRAM, unscaled};
pub use metrics::{Tables, scale};
pub use tfm::FontSize;
use tuning::Tuning;
pub use tuning::{CharCode, Expansion};

use crate::units::Scaled;

/// The pieces from which a delimiter of any height is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Extensible {
    pub top: Option<u8>,
    pub middle: Option<u8>,
    pub bottom: Option<u8>,
    pub repeat: u8,
}

/// Copies share their metrics.
#[derive(Clone)]
pub struct Font {
    name: String,
    size: Scaled,
    design_size: Scaled,
    metrics: Rc<Metrics>,
    params: Vec<Scaled>,
    tuning: Option<Rc<Tuning>>,
    pub hyphen_char: i32,
    pub skew_char: i32,
    /// Whatever the font's maker needs to draw it.
    pub source: Option<Rc<dyn Any>>,
}

impl Font {
    pub fn new(name: &str, tables: &Tables, size: Scaled) -> Self {
        // The slant is a ratio, so it does not grow with the size.
        let param = |(index, &word)| if index == 0 { unscaled(word) } else { scale(word, size) };
        Self {
            name: name.to_owned(),
            size,
            design_size: unscaled(tables.design_size),
            metrics: Rc::new(Metrics::new(tables, size)),
            params: tables.params.iter().enumerate().map(param).collect(),
            tuning: None,
            hyphen_char: -1,
            skew_char: -1,
            source: None,
        }
    }

    /// `\hyphenchar`, if that is a character's code.
    #[inline]
    pub fn hyphen(&self) -> Option<u8> {
        u8::try_from(self.hyphen_char).ok()
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn size(&self) -> Scaled {
        self.size
    }

    pub fn design_size(&self) -> Scaled {
        self.design_size
    }

    #[inline]
    fn character(&self, code: u8) -> &Character {
        &self.metrics.characters[usize::from(code)]
    }

    #[inline]
    pub fn has(&self, code: u8) -> bool {
        self.character(code).exists
    }

    #[inline]
    pub fn width(&self, code: u8) -> Scaled {
        self.character(code).width
    }

    #[inline]
    pub fn height(&self, code: u8) -> Scaled {
        self.character(code).height
    }

    #[inline]
    pub fn depth(&self, code: u8) -> Scaled {
        self.character(code).depth
    }

    #[inline]
    pub fn italic(&self, code: u8) -> Scaled {
        self.character(code).italic
    }

    /// `\fontdimen n`, or zero where the font has no such parameter.
    #[inline]
    pub fn param(&self, n: usize) -> Scaled {
        self.params.get(n.wrapping_sub(1)).copied().unwrap_or(Scaled(0))
    }

    pub fn param_count(&self) -> usize {
        self.params.len()
    }

    /// Adds parameters up to the `n`th if need be.
    pub fn set_param(&mut self, n: usize, value: Scaled) {
        self.params.resize(self.params.len().max(n), Scaled::ZERO);
        if let Some(param) = self.params.get_mut(n.wrapping_sub(1)) {
            *param = value;
        }
    }

    #[inline]
    fn remainder(&self, code: u8, tag: u8) -> Option<u8> {
        let character = self.character(code);
        (character.tag == tag).then_some(character.remainder)
    }

    #[inline]
    pub fn lig_kern(&self, left: u8, right: u8) -> Option<LigKern> {
        self.metrics.program.between(self.remainder(left, TAG_PROGRAM)?, right)
    }

    /// The code that stands for the end of a word in [`Self::lig_kern`].
    #[inline]
    pub fn boundary_char(&self) -> Option<u8> {
        self.metrics.program.boundary_char()
    }

    /// Whether the start of a word has ligatures or kerns.
    #[inline]
    pub fn has_left_boundary(&self) -> bool {
        self.metrics.program.has_left_boundary()
    }

    pub fn left_boundary_lig_kern(&self, right: u8) -> Option<LigKern> {
        self.metrics.program.after_boundary(right)
    }

    pub fn next_larger(&self, code: u8) -> Option<u8> {
        self.remainder(code, TAG_NEXT_LARGER)
    }

    pub fn extensible(&self, code: u8) -> Option<Extensible> {
        let index = self.remainder(code, TAG_EXTENSIBLE)?;
        let [top, middle, bottom, repeat] = *self.metrics.recipes.get(usize::from(index))?;
        let piece = |code| (code != 0).then_some(code);
        Some(Extensible { top: piece(top), middle: piece(middle), bottom: piece(bottom), repeat })
    }
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        self.size == other.size && self.name == other.name
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}sp", self.name, self.size.0)
    }
}
