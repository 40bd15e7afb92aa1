//! Bars, radicals and accents.

use std::mem;

use super::boxes::{bar, vbox, with_height};
use super::noad::{Atom, Decoration, Delimiter, Field, Style};
use super::{Glyph, Layout, Sigma, Xi};
use crate::font::LigKern;
use crate::node::{BoxNode, SharedBox};
use crate::units::Scaled;
use crate::words::font_kern;

impl Layout<'_> {
    /// Replaces the nucleus by a box with its decoration.
    pub(super) fn decorate(&mut self, atom: &mut Atom, style: Style) {
        let decorated = match mem::take(&mut atom.decoration) {
            Decoration::None => return,
            Decoration::Accent(accent) => {
                let Some(accent) = self.glyph(accent, style.size()) else { return };
                self.accent(accent, atom, style)
            }
            Decoration::Radical(sign) => self.radical(sign, mem::take(&mut atom.nucleus), style),
            Decoration::Overline => {
                let thickness = self.xi(Xi::RuleThickness, style);
                overbar(self.clean_box(mem::take(&mut atom.nucleus), style.cramp()), thickness * 3, thickness)
            }
            Decoration::Underline => {
                let thickness = self.xi(Xi::RuleThickness, style);
                let content = self.clean_box(mem::take(&mut atom.nucleus), style);
                let height = content.height;
                let stack = vbox(vec![content.into(), font_kern(thickness * 3), bar(thickness)]);
                with_height(BoxNode { depth: stack.depth + thickness, ..stack }, height)
            }
            Decoration::Center => {
                let content = self.clean_box(mem::take(&mut atom.nucleus), style);
                let height = self.sigma(Sigma::Axis, style) + (content.height + content.depth).half();
                with_height(content, height)
            }
        };
        atom.nucleus = Field::Box(SharedBox::new(decorated));
    }

    fn radical(&mut self, sign: Delimiter, field: Field, style: Style) -> BoxNode {
        let content = self.clean_box(field, style.cramp());
        let thickness = self.xi(Xi::RuleThickness, style);
        let extra = if style.is_display() { self.sigma(Sigma::XHeight, style) } else { thickness };
        let mut clearance = thickness + extra.abs() / 4;
        let needed = content.height + content.depth + clearance;
        let mut sign = self.delimiter(sign, needed + thickness, style);
        clearance += (sign.depth - needed).max(Scaled::ZERO).half();
        sign.shift = -(content.height + clearance);
        let covered = overbar(content, clearance, sign.height);
        self.hbox(vec![sign.into(), covered.into()])
    }

    fn accent(&mut self, mut accent: Glyph, atom: &mut Atom, style: Style) -> BoxNode {
        let letter = if let Field::Char(letter) = atom.nucleus { Some(letter) } else { None };
        let skew =
            letter.and_then(|letter| self.glyph(letter, style.size())).map_or(Scaled::ZERO, |glyph| skew(&glyph));
        let mut content = self.clean_box(mem::take(&mut atom.nucleus), style.cramp());
        let width = content.width;
        while let Some(wider) = accent.next_larger().filter(|wider| wider.font.width(wider.code) <= width) {
            accent = wider;
        }
        let mut overlap = content.height.min(accent.font.param(5));
        // Scripts belong to the letter, and so are not raised by its accent.
        if let Some(letter) = letter.filter(|_| atom.has_scripts()) {
            let scripted = Atom { nucleus: Field::Char(letter), ..mem::take(atom) };
            let scripted = self.clean_box(Field::List(vec![scripted.into()]), style);
            overlap += scripted.height - content.height;
            content = scripted;
        }
        let mut mark = accent.boxed();
        (mark.shift, mark.width) = (skew + (width - mark.width).half(), Scaled::ZERO);
        let (width, height) = (content.width, content.height);
        let mut stack = vbox(vec![mark.into(), font_kern(-overlap), content.into()]);
        if stack.height < height {
            stack.list.insert(0, font_kern(height - stack.height));
        }
        BoxNode { width, height: stack.height.max(height), ..stack }
    }
}

fn overbar(content: BoxNode, clearance: Scaled, thickness: Scaled) -> BoxNode {
    vbox(vec![font_kern(thickness), bar(thickness), font_kern(clearance), content.into()])
}

/// How far right of centre a letter wants its accent, which the font gives as a kern.
fn skew(letter: &Glyph) -> Scaled {
    match u8::try_from(letter.font.skew_char).ok().and_then(|code| letter.font.lig_kern(letter.code, code)) {
        Some(LigKern::Kern(width)) => width,
        _ => Scaled::ZERO,
    }
}
