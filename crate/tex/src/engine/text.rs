//! Characters, spaces, accents and discretionaries in a horizontal list (§1034-1044, §1113-1125).

use super::command::{Action, Command};
use super::input::{FIRST_FOREIGN, Next};
use super::limits::Limit;
use super::nest::{Language, Mode, nesting};
use super::params::{Int, Skip};
use super::table::{CodeTable, Group};
use super::token::Token;
use super::{Engine, Run};
use crate::cause::CauseId;
use crate::node::{Char, Discretionary, FontId, GlueRole, Kern, KernKind, Node, Whatsit};
use crate::pack::{Size, hpack};
use crate::units::{Glue, Scaled};
use crate::words::{self, AutoKerns, WordOptions};

fn accent_kern(width: Scaled) -> Node {
    Node::Kern(Kern { width, cause: CauseId::NONE, kind: KernKind::Accent })
}

impl Engine {
    /// Where the user wrote a token, or else what led to it.
    #[inline]
    pub(super) fn place_of(&self, token: Token) -> u32 {
        if token.at < FIRST_FOREIGN { token.at } else { self.input.here }
    }

    #[inline]
    pub(super) fn character_of(&mut self, command: Command) -> Run<Option<u8>> {
        Ok(match command {
            Command::Letter(character) | Command::Other(character) | Command::CharGiven(character) => Some(character),
            Command::Act(Action::Char) => Some(self.scan_character()?),
            _ => None,
        })
    }

    /// Sets the characters from `next` on, and puts back what follows them.
    pub(super) fn set_word(&mut self, mut next: Next, left_boundary: bool) -> Run {
        let in_paragraph = self.nest.mode() == Mode::Horizontal;
        if in_paragraph && self.language() != self.nest.list.language {
            self.append_language(self.language());
        }
        while let Some(character) = self.character_of(next.command)? {
            self.input.note_place(next.token);
            self.nest.word.push((character, self.place_of(next.token)));
            let factor = &mut self.nest.list.space_factor;
            match self.table.code(CodeTable::Sf, character) {
                0 => {}
                1001.. if *factor < 1000 => *factor = 1000,
                code => *factor = code,
            }
            self.spend(2)?;
            next = self.next_expanded()?;
        }
        let right_boundary = next.command != Command::Act(Action::NoBoundary);
        let options = WordOptions { in_paragraph, left_boundary, right_boundary };
        let kerns = self.auto_kerns();
        let (id, nest) = (self.table.font(), &mut self.nest);
        words::append_spaced_word(&mut nest.list.nodes, id, self.fonts.get(id), &nest.word, options, kerns);
        nest.word.clear();
        match next.command {
            Command::Space(_) if self.input.signals.is_empty() => {
                return self.append_space(self.nest.list.space_factor);
            }
            Command::Unexpanded => {}
            _ => self.back(next.token),
        }
        Ok(())
    }

    fn auto_kerns(&self) -> AutoKerns {
        AutoKerns { prepend: self.table.int(Int::PdfPrependKern) > 0, append: self.table.int(Int::PdfAppendKern) > 0 }
    }

    pub(super) fn suppress_boundary(&mut self) -> Run {
        let next = self.next_expanded()?;
        match next.command {
            Command::Letter(_) | Command::Other(_) | Command::CharGiven(_) | Command::Act(Action::Char) => {
                self.set_word(next, false)?;
            }
            Command::Unexpanded => {}
            _ => self.back(next.token),
        }
        Ok(())
    }

    pub(super) fn language(&self) -> u8 {
        u8::try_from(self.table.int(Int::Language)).unwrap_or(0)
    }

    pub(super) fn hyphenation_of(&self, number: u8) -> Language {
        let [left_min, right_min] =
            [Int::LeftHyphenMin, Int::RightHyphenMin].map(|it| self.table.int(it).clamp(1, 63) as u8);
        Language { number, left_min, right_min }
    }

    pub(super) fn lowercase_codes(&self) -> [u8; 256] {
        std::array::from_fn(|character| self.table.code(CodeTable::Lc, character as u8) as u8)
    }

    /// §1376.
    pub(super) fn append_language(&mut self, language: u8) {
        let Language { left_min, right_min, .. } = self.hyphenation_of(language);
        self.nest.list.language = language;
        self.nest.append(Node::Whatsit(Whatsit::Language { language, left_min, right_min }));
    }

    /// §1041-1044.
    pub(super) fn append_space(&mut self, factor: i32) -> Run {
        let adjusts = self.table.int(Int::PdfAdjustInterwordGlue) > 0;
        let (font, factor) = (self.fonts.get(self.table.font()), if adjusts { 1000 } else { factor });
        let [space, sentence_space] = [Skip::SpaceSkip, Skip::XSpaceSkip].map(|it| self.table.skip(it).glue);
        let mut glue = if space.is_zero() { Glue::new(font.param(2), font.param(3), font.param(4)) } else { space };
        if factor >= 2000 && !sentence_space.is_zero() {
            glue = sentence_space;
        } else if factor != 1000 {
            glue.width += if factor >= 2000 { font.param(7) } else { Scaled::ZERO };
            (glue.stretch, glue.shrink) = (glue.stretch.scale(factor, 1000), glue.shrink.scale(1000, factor));
        }
        if adjusts {
            words::adjust_interword_glue(&self.nest.list.nodes, &mut glue, self.fonts.all());
        }
        self.nest.append(Node::computed_glue(glue.into(), GlueRole::Interword));
        Ok(())
    }

    /// §1113.
    pub(super) fn append_italic_correction(&mut self) {
        let last = self.nest.list.nodes.last().and_then(|last| match last {
            Node::Discretionary(choice) => choice.no_break.last(),
            _ => Some(last),
        });
        if let Some(glyph) = last.and_then(Node::as_char) {
            self.nest.append(Node::kern(self.fonts.get(glyph.font).italic(glyph.code)));
        }
    }

    fn glyph(&self, id: FontId, code: u8, token: Token) -> Option<Char> {
        let font = self.fonts.get(id);
        font.has(code).then(|| Char::new(id, font, code, self.place_of(token)))
    }

    /// §1123.
    pub(super) fn set_accent(&mut self, token: Token) -> Run {
        let code = self.scan_character()?;
        let Some(accent) = self.glyph(self.table.font(), code, token) else { return Ok(()) };
        let slant = |engine: &Self, glyph: &Char| f64::from(engine.fonts.get(glyph.font).param(1).0) / 65_536.0;
        let (x_height, accent_slant) = (self.fonts.get(accent.font).param(5), slant(self, &accent));
        let next = self.assign_all()?;
        let code = self.character_of(next.command)?;
        if code.is_none() {
            self.back(next.token);
        }
        self.nest.list.space_factor = 1000;
        let Some(letter) = code.and_then(|code| self.glyph(self.table.font(), code, next.token)) else {
            self.nest.append(Node::Char(accent));
            return Ok(());
        };
        let (height, mut mark) = (self.fonts.get(letter.font).height(letter.code), Node::Char(accent));
        if height != x_height {
            mark =
                crate::node::BoxNode { shift: x_height - height, ..hpack(vec![mark], Size::NATURAL, self.fonts.all()) }
                    .into();
        }
        let centre = f64::from((letter.width - accent.width).0) / 2.0;
        let offset = centre + f64::from(height.0) * slant(self, &letter) - f64::from(x_height.0) * accent_slant;
        let offset = Scaled(offset.round() as i32);
        self.nest.list.nodes.extend([
            accent_kern(offset),
            mark,
            accent_kern(-accent.width - offset),
            Node::Char(letter),
        ]);
        Ok(())
    }

    /// `\-`.
    pub(super) fn append_hyphen(&mut self, token: Token) {
        let font = self.table.font();
        let hyphen = self.fonts.get(font).hyphen().and_then(|code| self.glyph(font, code, token));
        let pre_break = hyphen.map(|glyph| self.auto_kerns().around(self.fonts.get(font), glyph)).unwrap_or_default();
        self.nest.append(Node::Discretionary(Box::new(Discretionary { pre_break, ..Discretionary::default() })));
    }

    pub(super) fn begin_discretionary(&mut self) -> Run {
        self.nest.append(Node::Discretionary(Box::default()));
        self.begin_discretionary_part(0)
    }

    fn begin_discretionary_part(&mut self, part: u8) -> Run {
        self.begin_group(Group::Discretionary(part))?;
        self.scan_left_brace()?;
        self.nest.push(Mode::RestrictedHorizontal);
        Ok(())
    }

    /// §1119.
    pub(super) fn end_discretionary_part(&mut self, part: u8) -> Run {
        self.end_group();
        let mut list = self.nest.pop().nodes;
        let is_rigid = |node: &Node| {
            matches!(node, Node::Char(_) | Node::Ligature(_) | Node::Box(_) | Node::Rule(_) | Node::Kern(_))
        };
        if let Some(first) = list.iter().position(|node| !is_rigid(node)) {
            list.truncate(first);
            self.error("Improper discretionary list", "It may hold only characters, boxes, rules and kerns.")?;
        }
        if part == 2 && self.nest.mode().is_math() && !list.is_empty() {
            list.clear();
            self.error("Illegal math \\discretionary", "Its third part must be empty in a formula.")?;
        }
        self.require(Limit::Boxes, nesting(&list).into())?;
        if let Some(Node::Discretionary(choice)) = self.nest.list.nodes.last_mut() {
            *[&mut choice.pre_break, &mut choice.post_break, &mut choice.no_break][usize::from(part)] = list;
        }
        if part < 2 { self.begin_discretionary_part(part + 1) } else { Ok(()) }
    }
}
