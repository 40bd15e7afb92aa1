//! The space that pdfTeX adds around particular characters, as French does before a colon.

use std::rc::Rc;

use crate::cause::CauseId;
use crate::font::{CharCode, Font};
use crate::node::{Char, Kern, KernKind, Node};
use crate::units::Glue;

pub(crate) trait Spacing: Copy {
    /// A kern that takes the place of whatever the font puts between two characters.
    #[inline]
    fn between(self, _font: &Font, _left: Option<u8>, _right: Option<u8>) -> Option<Node> {
        None
    }
}

impl Spacing for () {}

/// Whether `\pdfprependkern` and `\pdfappendkern` are positive.
#[derive(Clone, Copy, Debug, Default)]
pub struct AutoKerns {
    pub prepend: bool,
    pub append: bool,
}

impl Spacing for AutoKerns {
    fn between(self, font: &Font, left: Option<u8>, right: Option<u8>) -> Option<Node> {
        let after = left.filter(|_| self.append).map(|code| font.code_length(CharCode::KernAfter, code));
        let before = right.filter(|_| self.prepend).map(|code| font.code_length(CharCode::KernBefore, code));
        let width = after.unwrap_or_default() + before.unwrap_or_default();
        (!width.is_zero()).then_some(Node::Kern(Kern { width, cause: CauseId::NONE, kind: KernKind::Automatic }))
    }
}

impl AutoKerns {
    /// One glyph that stands outside any word, with its kerns.
    pub fn around(self, font: &Font, glyph: Char) -> Vec<Node> {
        let (before, after) = (self.between(font, None, Some(glyph.code)), self.between(font, Some(glyph.code), None));
        [before, Some(Node::Char(glyph)), after].into_iter().flatten().collect()
    }
}

/// `\pdfadjustinterwordglue`, for a space that follows `list`. While that is on, the space factor has no effect.
pub fn adjust_interword_glue(list: &[Node], glue: &mut Glue, fonts: &[Rc<Font>]) {
    let ([.., last, Node::Kern(Kern { kind: KernKind::Automatic, .. })] | [.., last]) = list else { return };
    let Some(glyph) = last.as_char() else { return };
    let length = |kind| glyph.font.of(fonts).code_length(kind, glyph.code);
    glue.width += length(CharCode::KernAfterSpace);
    glue.stretch += length(CharCode::StretchAfterSpace);
    glue.shrink += length(CharCode::ShrinkAfterSpace);
}
