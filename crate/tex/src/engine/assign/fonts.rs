//! Loading fonts and changing their parameters (§1253-1260).

use crate::engine::command::{Assigner, Command, FontCode};
use crate::engine::limits::Limit;
use crate::engine::params::Int;
use crate::engine::token::{Token, code};
use crate::engine::{Engine, Run, shortcuts};
use crate::font::{CharCode, Font, FontSize};
use crate::host::FileKind;
use crate::node::FontId;
use crate::units::Scaled;

impl From<FontCode> for CharCode {
    fn from(code: FontCode) -> Self {
        match code {
            FontCode::Lp => Self::LeftProtrusion,
            FontCode::Rp => Self::RightProtrusion,
            FontCode::Ef => Self::Expansion,
            FontCode::Tag => Self::Tag,
            FontCode::Knbs => Self::KernAfterSpace,
            FontCode::Stbs => Self::StretchAfterSpace,
            FontCode::Shbs => Self::ShrinkAfterSpace,
            FontCode::Knbc => Self::KernBefore,
            FontCode::Knac => Self::KernAfter,
        }
    }
}

impl Engine {
    pub(super) fn assign_to_font(&mut self, assigner: Assigner, is_global: bool) -> Run {
        match assigner {
            Assigner::Font | Assigner::LetterspaceFont | Assigner::CopyFont => self.define_font(assigner, is_global)?,
            Assigner::Family(size) => {
                let family = self.scan_family()?;
                self.scan_equals()?;
                let font = self.scan_font()?;
                self.table.set_family(size, family, font, is_global);
            }
            Assigner::FontDimen => {
                let found = self.scan_font_dimen()?;
                self.scan_equals()?;
                let length = self.scan_dimen()?;
                if let Some((font, number)) = found {
                    self.fonts.change(font).set_param(number, length);
                }
            }
            Assigner::NoLigatures => {
                let font = self.scan_font()?;
                self.fonts.change(font).remove_ligatures();
            }
            Assigner::FontCode(code) => {
                let (font, character) = (self.scan_font()?, self.scan_character()?);
                self.scan_equals()?;
                let value = self.scan_int()?;
                self.set_font_code(shortcuts::FontCode { place: (font, code.into(), character), value });
            }
            _ => {
                let font = self.scan_font()?;
                self.scan_equals()?;
                let (value, font) = (self.scan_int()?, self.fonts.change(font));
                *if assigner == Assigner::HyphenChar { &mut font.hyphen_char } else { &mut font.skew_char } = value;
            }
        }
        Ok(())
    }

    /// The font loaded last gains the parameters that are asked for (§578).
    pub(in crate::engine) fn scan_font_dimen(&mut self) -> Run<Option<(FontId, usize)>> {
        let (number, font) = (self.scan_int()?.max(0) as usize, self.scan_font()?);
        let count = self.fonts.get(font).param_count();
        if number > count && self.fonts.is_latest(font) {
            self.stop_recording();
            self.require(Limit::Tokens, number)?;
            self.spend(number - count)?;
            self.fonts.change(font).set_param(number, Scaled::ZERO);
        } else if number == 0 || number > count {
            let name = self.display_name(self.fonts.identifier(font));
            return self.error(format!("Font {name} has only {count} fontdimen parameters"), "").map(|()| None);
        }
        Ok(Some((font, number)))
    }

    /// §1257.
    fn define_font(&mut self, assigner: Assigner, is_global: bool) -> Run {
        let name = self.scan_definable()?;
        self.table.define(name.code, Command::Font(0).into(), is_global);
        self.scan_equals()?;
        self.require(Limit::Fonts, self.fonts.all().len())?;
        let font = match assigner {
            Assigner::Font => self.load_font(name)?,
            Assigner::CopyFont => {
                let original = self.scan_font()?;
                self.fonts.add(self.fonts.get(original).copied())
            }
            _ => {
                let (original, amount) = (self.scan_font()?, self.scan_int()?.clamp(-1000, 1000));
                let keeps_ligatures = !self.scan_keyword("nolig")?;
                let font = self.with_defaults(self.fonts.get(original).letterspaced(amount, keeps_ligatures));
                self.fonts.add_letterspaced(font, original)
            }
        };
        self.table.define(name.code, Command::Font(font.0).into(), is_global);
        let spelling = self.table.names.spelling(name.code);
        let spelling =
            [if name.code < code::SINGLES || spelling.is_empty() { &b"FONT"[..] } else { b"" }, spelling].concat();
        self.identify_font(font, &spelling);
        Ok(())
    }

    /// `\the\font` gives a name that no document can redefine, spelled like the latest that it was loaded under.
    pub(in crate::engine) fn identify_font(&mut self, font: FontId, spelling: &[u8]) {
        let known = self.fonts.identifier(font);
        if known == code::UNKNOWN || self.table.names.spelling(known) != spelling {
            let identifier = self.table.hidden_name(spelling);
            self.table.define(identifier, Command::Font(font.0).into(), true);
            self.fonts.set_identifier(font, identifier);
        }
    }

    fn load_font(&mut self, identifier: Token) -> Run<FontId> {
        let name = self.scan_file_name()?;
        let name = name.strip_suffix(".tfm").unwrap_or(&name);
        self.input.is_in_file_name = true;
        let size = match self.scan_choice(&["at", "scaled"])? {
            Some(0) => FontSize::At(self.scan_dimen()?),
            Some(_) => FontSize::Scaled(self.scan_int()?),
            None => FontSize::Design,
        };
        self.input.is_in_file_name = false;
        let size = match size {
            FontSize::At(size) if size <= Scaled::ZERO || size >= Scaled::pt(2048) => {
                self.error(format!("Improper `at' size ({size}), replaced by 10pt"), "")?;
                FontSize::At(Scaled::pt(10))
            }
            FontSize::Scaled(..=0 | 32_769..) => {
                self.error("Illegal magnification has been changed to 1000", "")?;
                FontSize::Design
            }
            size => size,
        };
        self.spend(self.fonts.all().len() / 4)?;
        if let Some(font) = self.fonts.find(name, size) {
            return Ok(font);
        }
        self.spend(2000)?;
        let file = self.host.read(name, FileKind::Tfm);
        let fault = if file.is_some() { "Bad metric (TFM) file" } else { "Metric (TFM) file not found" };
        let Some(font) = file.and_then(|file| Font::from_tfm(name, file.bytes, size)) else {
            let message = format!("Font {}={name} not loadable: {fault}", self.display_name(identifier.code));
            return self.error(message, "The font is not installed.").map(|()| FontId(0));
        };
        Ok(self.fonts.add(self.with_defaults(font)))
    }

    fn with_defaults(&self, mut font: Font) -> Font {
        font.hyphen_char = self.table.int(Int::DefaultHyphenChar);
        font.skew_char = self.table.int(Int::DefaultSkewChar);
        font
    }

    /// `\pdffontexpand`.
    pub(in crate::engine) fn expand_font(&mut self) -> Run {
        let font = self.scan_font()?;
        self.scan_equals()?;
        let [stretch, shrink, step] = [self.scan_int()?, self.scan_int()?, self.scan_int()?];
        if self.scan_keyword("autoexpand")? {
            self.scan_optional_space()?;
        }
        // To pdfTeX a letterspaced font is virtual, and so passes its expansion on.
        if let Some(base) = self.fonts.base_of(font) {
            _ = self.fonts.change(base).set_expansion(stretch, shrink, step);
        }
        self.fonts.change(font).set_expansion(stretch, shrink, step).or_else(|message| self.error(message, ""))
    }
}
