//! Fonts, characters and the spaces between words.

use std::rc::Rc;

use super::limits::Limit;
use super::list::Mode;
use super::node::{BoxNode, Char, FontId, GlueRole, Kern, KernKind, Node};
use super::pack::{Size, hpack};
use super::words::{WordOptions, append_word};
use super::{Engine, MathInput, param};
use crate::fonts::{self, Font, LoadError};
use crate::trace::CauseId;
use crate::units::{Glue, Scaled};

impl Engine {
    /// The font with this TFM name and size, or `None` if there is none or its pack is yet to be fetched.
    pub fn load_font(&mut self, name: &str, size: Scaled) -> Option<FontId> {
        if let Some(index) = self.fonts.iter().position(|font| font.size() == size && font.name() == name) {
            return Some(FontId(index as u16));
        }
        self.check_limit(Limit::Fonts, self.fonts.len());
        match fonts::load(name, size) {
            Ok(font) if self.fonts.len() < Limit::Fonts.capacity() => {
                self.fonts.push(font);
                return Some(FontId(self.fonts.len() as u16 - 1));
            }
            Err(LoadError::NotLoaded(pack)) if !self.missing_packs.contains(&pack) => {
                self.missing_packs.push(pack);
            }
            _ => {}
        }
        None
    }

    pub fn font_id(&self) -> FontId {
        FontId(self.int(param::FONT) as u16)
    }

    pub fn font(&self) -> &Font {
        self.font_id().of(&self.fonts)
    }

    pub fn set_hyphen_char(&mut self, font: FontId, code: i32) {
        Rc::make_mut(&mut self.fonts[usize::from(font.0)]).hyphen_char = code;
    }

    pub fn select_font(&mut self, font: FontId) {
        self.end_word();
        self.set_int(param::FONT, font.0.into());
    }

    /// `\char`: adds a character of the current font to the word being built, starting a paragraph if need be.
    #[inline]
    pub fn add_char(&mut self, code: u8) {
        if !self.mode().is_horizontal() {
            if self.mode().is_math() {
                return (self.hooks.math)(self, MathInput::Char(code));
            }
            self.leave_vmode();
        }
        self.add_char_to_word(code);
    }

    #[inline(always)]
    pub(super) fn add_char_to_word(&mut self, code: u8) {
        self.list.space_factor = self.codes.space_factor_after(self.list.space_factor, &[code]);
        self.word.push((code, self.input.here));
    }

    /// Takes back the character just added, to put an accent on it.
    pub fn take_waiting_char(&mut self) -> Option<u8> {
        self.word.pop().map(|(code, _)| code)
    }

    /// Sets the waiting characters with their ligatures and kerns.
    #[inline]
    pub fn end_word(&mut self) {
        if !self.word.is_empty() {
            self.set_word(true);
        }
    }

    pub(super) fn set_word(&mut self, right_boundary: bool) {
        let id = self.font_id();
        let font = id.of(&self.fonts);
        let options =
            WordOptions { in_paragraph: self.list.mode == Mode::Paragraph, left_boundary: true, right_boundary };
        append_word(&mut self.list.nodes, id, font, &self.word, options);
        let count = self.word.len();
        self.word.clear();
        self.count_nodes(count);
    }

    /// One character of the current font, outside any word.
    pub fn char_node(&self, code: u8) -> Option<Char> {
        let font = self.font();
        font.has(code).then(|| Char::new(self.font_id(), font, code, self.input.here))
    }

    /// The glue of a space at the given space factor.
    pub fn append_space(&mut self, factor: i32) {
        let font = self.font();
        let (space_skip, xspace_skip) = (self.length(param::SPACE_SKIP).glue, self.length(param::XSPACE_SKIP).glue);
        let mut glue =
            if space_skip.is_zero() { Glue::new(font.param(2), font.param(3), font.param(4)) } else { space_skip };
        if factor >= 2000 && !xspace_skip.is_zero() {
            glue = xspace_skip;
        } else if factor != 1000 {
            glue.width += if factor >= 2000 { font.param(7) } else { Scaled::ZERO };
            glue.stretch = glue.stretch.scale(factor, 1000);
            glue.shrink = glue.shrink.scale(1000, factor);
        }
        self.append(Node::glue_as(glue.into(), GlueRole::Interword));
    }

    /// `\/`.
    pub fn italic_correction(&mut self) {
        self.end_word();
        if let Some(glyph) = self.list.nodes.last().and_then(Node::as_char) {
            self.kern(glyph.font.of(&self.fonts).italic(glyph.code));
        } else if self.mode().is_math() {
            self.append(Node::Kern(Kern { width: Scaled::ZERO, cause: CauseId::NONE, kind: KernKind::Font }));
        }
    }

    /// `\accent`: centres `accent` over `base`, following the slant and the height of both.
    pub fn append_accent(&mut self, accent: Char, base: Option<Char>) {
        self.list.space_factor = 1000;
        let Some(base) = base else { return self.append(Node::Char(accent)) };
        let (accent_font, base_font) = (accent.font.of(&self.fonts), base.font.of(&self.fonts));
        let (x_height, height) = (accent_font.param(5), base_font.height(base.code));
        let slanted = |length: Scaled, font: &Font| f64::from(length.0) * (f64::from(font.param(1).0) / 65536.0);
        let offset = f64::from((base.width - accent.width).0) / 2.0 + slanted(height, base_font)
            - slanted(x_height, accent_font);
        let offset = Scaled(offset.round() as i32);
        let mut mark = Node::Char(accent);
        if height != x_height {
            mark = BoxNode { shift: x_height - height, ..hpack(vec![mark], Size::NATURAL, &self.fonts) }.into();
        }
        let kern = |width| Node::Kern(Kern { width, cause: CauseId::NONE, kind: KernKind::Accent });
        for node in [kern(offset), mark, kern(-accent.width - offset), Node::Char(base)] {
            self.append(node);
        }
    }
}
