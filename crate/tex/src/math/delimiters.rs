//! Delimiters of any height.

use std::iter;

use super::noad::{Delimiter, Style};
use super::{Glyph, Layout, MAX_PIECES, Sigma};
use crate::font::Extensible;
use crate::node::BoxNode;
use crate::units::Scaled;

/// Enough pieces for `\maxdimen` at any usual size.
const MAX_REPEATS: i32 = 10_000;

impl Layout<'_> {
    /// A `\left`, `\middle` or `\right` around material of this height and depth.
    pub(super) fn fence(&mut self, delimiter: Delimiter, height: Scaled, depth: Scaled, style: Style) -> BoxNode {
        let axis = self.sigma(Sigma::Axis, style);
        let reach = (height - axis).max(depth + axis);
        let size = (reach / 500 * self.params.delimiter_factor).max(reach * 2 - self.params.delimiter_shortfall);
        self.delimiter(delimiter, size, style)
    }

    /// At least `size` tall if the fonts allow it, and centred on the axis.
    pub(super) fn delimiter(&mut self, delimiter: Delimiter, size: Scaled, style: Style) -> BoxNode {
        let symbol = match self.variant(delimiter, size, style) {
            None => BoxNode { width: self.params.null_delimiter_space, ..BoxNode::default() },
            Some(glyph) => match glyph.font.extensible(glyph.code) {
                Some(recipe) if self.pieces < MAX_PIECES => assemble(&glyph, recipe, size),
                _ => glyph.boxed(),
            },
        };
        self.pieces += symbol.list.len();
        BoxNode { shift: (symbol.height - symbol.depth).half() - self.sigma(Sigma::Axis, style), ..symbol }
    }

    /// The first variant that is tall enough or extensible, or else the tallest.
    fn variant(&mut self, delimiter: Delimiter, size: Scaled, style: Style) -> Option<Glyph> {
        let mut tallest: Option<Glyph> = None;
        for character in delimiter.0.into_iter().filter(|character| (character.family, character.code) != (0, 0)) {
            for font_size in (0..=style.size()).rev() {
                for glyph in iter::successors(self.glyph(character, font_size), Glyph::next_larger).take(256) {
                    let is_taller = glyph.total_height() > tallest.as_ref().map_or(Scaled::ZERO, Glyph::total_height);
                    if glyph.font.extensible(glyph.code).is_some() || is_taller && glyph.total_height() >= size {
                        return Some(glyph);
                    } else if is_taller {
                        tallest = Some(glyph);
                    }
                }
            }
        }
        tallest
    }
}

fn assemble(glyph: &Glyph, recipe: Extensible, size: Scaled) -> BoxNode {
    let extent = |code: u8| glyph.with_code(code).total_height();
    let fixed: Scaled = [recipe.top, recipe.middle, recipe.bottom].into_iter().flatten().map(extent).sum();
    let step = extent(recipe.repeat) * if recipe.middle.is_some() { 2 } else { 1 };
    let repeats = ((size - fixed + step - Scaled(1)) / step.0).0.clamp(0, MAX_REPEATS);
    let run = iter::repeat_n(recipe.repeat, repeats as usize);
    let mut codes: Vec<u8> = recipe.top.into_iter().chain(run.clone()).collect();
    if let Some(middle) = recipe.middle {
        codes.push(middle);
        codes.extend(run);
    }
    codes.extend(recipe.bottom);
    let height = codes.first().map_or(Scaled::ZERO, |&code| glyph.font.height(code));
    BoxNode {
        vertical: true,
        width: glyph.with_code(recipe.repeat).boxed().width,
        height,
        depth: fixed + step * repeats - height,
        list: codes.into_iter().map(|code| glyph.with_code(code).boxed().into()).collect(),
        ..BoxNode::default()
    }
}
