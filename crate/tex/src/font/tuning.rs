//! What pdfTeX lets a document change in a font: its characters' codes, expansion and letterspacing.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::metrics::{TAG_PROGRAM, scale};
use super::{Font, FontSize};
use crate::bytes::Bytes;
use crate::units::Scaled;

/// A number that a font keeps for each character. Lengths are in thousandths of the quad.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CharCode {
    /// `\lpcode`.
    LeftProtrusion,
    /// `\rpcode`.
    RightProtrusion,
    /// `\efcode`: the character's share of the font's expansion, in thousandths.
    Expansion,
    /// `\knbscode`, `\stbscode` and `\shbscode`: what the space after the character gains.
    KernAfterSpace,
    StretchAfterSpace,
    ShrinkAfterSpace,
    /// `\knbccode`.
    KernBefore,
    /// `\knaccode`.
    KernAfter,
    /// `\tagcode`: 1 for ligatures and kerns, 2 for a larger variant, 4 for pieces. Its negative removes them.
    Tag,
}

/// `\pdffontexpand`, in thousandths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expansion {
    pub stretch: i32,
    pub shrink: i32,
    pub step: i32,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub(super) struct Letterspacing {
    thousandths: i32,
    pub extra_width: Scaled,
    shift: Scaled,
    /// The font's name is that of its TFM file, and a suffix.
    suffix_length: u8,
}

/// With the size and the parameters, this is enough to make the font again.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Tuning {
    pub tfm: Bytes,
    /// By `CharCode`; empty until one is set.
    codes: [Vec<i16>; CharCode::Tag as usize],
    pub untagged: Vec<u8>,
    expansion: Option<Expansion>,
    pub letterspacing: Option<Letterspacing>,
    is_copy: bool,
}

impl CharCode {
    fn initial(self) -> i16 {
        if self == Self::Expansion { 1000 } else { 0 }
    }
}

impl Font {
    pub(super) fn tuning_mut(&mut self) -> &mut Tuning {
        Rc::make_mut(self.tuning.get_or_insert_default())
    }

    #[inline]
    pub fn code(&self, kind: CharCode, code: u8) -> i32 {
        if kind == CharCode::Tag {
            return if self.has(code) { (1 << self.character(code).tag) >> 1 } else { -1 };
        }
        let set = self.tuning.as_ref().and_then(|tuning| tuning.codes[kind as usize].get(usize::from(code)));
        set.map_or(kind.initial(), |&value| value).into()
    }

    pub fn set_code(&mut self, kind: CharCode, code: u8, value: i32) {
        if kind != CharCode::Tag {
            let table = &mut self.tuning_mut().codes[kind as usize];
            table.resize(256, kind.initial());
            table[usize::from(code)] = value.clamp(if kind == CharCode::Expansion { 0 } else { -1000 }, 1000) as i16;
        } else if self.has(code) && self.code(kind, code) & -value.clamp(-7, 0) != 0 {
            self.remove_tag(code);
        }
    }

    /// A code that stands for a length.
    #[inline]
    pub fn code_length(&self, kind: CharCode, code: u8) -> Scaled {
        self.of_quad(self.code(kind, code), 1000)
    }

    /// pdfTeX rounds a positive fraction, and truncates a negative one.
    #[inline]
    fn of_quad(&self, numerator: i32, denominator: i32) -> Scaled {
        let scale = if numerator < 0 { Scaled::scale } else { Scaled::scale_rounded };
        scale(self.quad(), numerator, denominator)
    }

    fn quad(&self) -> Scaled {
        self.param(6)
    }

    pub(super) fn remove_tag(&mut self, code: u8) {
        Rc::make_mut(&mut self.metrics).characters[usize::from(code)].tag = 0;
        self.tuning_mut().untagged.push(code);
    }

    /// `\pdfnoligatures`, which removes the kerns too.
    pub fn remove_ligatures(&mut self) {
        for code in 0..=u8::MAX {
            if self.has(code) && self.character(code).tag == TAG_PROGRAM {
                self.remove_tag(code);
            }
        }
    }

    #[inline]
    pub fn expansion(&self) -> Option<Expansion> {
        self.tuning.as_ref()?.expansion
    }

    /// `\pdffontexpand`. Glyphs are always scaled, as with `autoexpand`.
    pub fn set_expansion(&mut self, stretch: i32, shrink: i32, step: i32) -> Result<(), &'static str> {
        if step <= 0 {
            return Err("The step of a font's expansion must be positive");
        }
        let step = step.min(100);
        let [stretch, shrink] = [stretch.clamp(0, 1000), shrink.clamp(0, 500)].map(|limit| limit - limit % step);
        let wanted = Expansion { stretch, shrink, step };
        if stretch == 0 && shrink == 0 {
            return Err("A font's expansion must reach at least one step");
        }
        if self.expansion().is_some_and(|present| present != wanted) {
            return Err("This font has already been expanded with other limits");
        }
        self.tuning_mut().expansion = Some(wanted);
        Ok(())
    }

    /// `\letterspacefont`: the font as its file has it, with each character wider by thousandths of a quad.
    /// It has neither a hyphen nor a skew character yet.
    pub fn letterspaced(&self, thousandths: i32, keeps_ligatures: bool) -> Self {
        let thousandths = thousandths.clamp(-1000, 1000);
        let suffix = format!("{}{thousandths}ls", if thousandths > 0 { "+" } else { "" });
        let tfm = self.tuning.as_ref().map(|tuning| tuning.tfm.0.clone()).unwrap_or_default();
        let name = format!("{}{suffix}", self.tfm_name());
        let Some(mut font) = Self::from_tfm(&name, tfm, FontSize::At(self.size)) else { return self.clone() };
        if !keeps_ligatures {
            font.remove_ligatures();
        }
        if font.quad().is_zero() {
            font.set_param(6, self.quad().max(Scaled::ZERO));
        }
        // pdfTeX makes a virtual font, so the shift passes through a TFM number.
        let half = i64::from(self.of_quad(thousandths, 2000).0);
        let shift = (half << 20).div_euclid(self.size.0.max(1).into()) as i32;
        font.widen(Letterspacing {
            thousandths,
            extra_width: font.of_quad(thousandths, 1000),
            shift: scale(shift.to_be_bytes(), self.size),
            suffix_length: suffix.len() as u8,
        });
        font
    }

    pub(super) fn widen(&mut self, spacing: Letterspacing) {
        Rc::make_mut(&mut self.metrics).characters.iter_mut().for_each(|glyph| glyph.width += spacing.extra_width);
        self.tuning_mut().letterspacing = Some(spacing);
    }

    fn spacing(&self) -> Option<Letterspacing> {
        self.tuning.as_ref()?.letterspacing
    }

    /// In thousandths of a quad.
    pub fn letterspacing(&self) -> i32 {
        self.spacing().map_or(0, |spacing| spacing.thousandths)
    }

    /// How far right of its reference point a letterspaced glyph is drawn.
    pub fn letterspace_shift(&self) -> Scaled {
        self.spacing().map_or(Scaled::ZERO, |spacing| spacing.shift)
    }

    /// The name of the font whose glyphs are drawn.
    pub fn tfm_name(&self) -> &str {
        let suffix_length = self.spacing().map_or(0, |spacing| spacing.suffix_length.into());
        self.name.get(..self.name.len().saturating_sub(suffix_length)).unwrap_or(&self.name)
    }

    /// `\pdfcopyfont`: the metrics and parameters as they are now, without the codes.
    pub fn copied(&self) -> Self {
        let mut font = self.clone();
        let tuning = font.tuning_mut();
        (tuning.codes, tuning.expansion, tuning.is_copy) = (Default::default(), None, true);
        font
    }

    /// Whether it is a copy or letterspaced, and so is never what `\font` asks for.
    pub fn is_derived(&self) -> bool {
        self.tuning.as_ref().is_some_and(|tuning| tuning.is_copy || tuning.letterspacing.is_some())
    }
}
