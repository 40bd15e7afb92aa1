//! Assignments and their prefixes (§1211).

mod definitions;
mod fonts;
mod registers;

use super::command::{Assigner, Command, Prefix, Side};
use super::input::Next;
use super::observer::Operation;
use super::params::Int;
use super::table::{CodeTable, Shape};
use super::{Engine, Run};
use crate::engine::boxes::BoxTarget;
use crate::engine::limits::Limit;
use crate::node::FontId;

#[derive(Clone, Copy, Default)]
struct Prefixes {
    is_global: bool,
    is_long: bool,
    is_outer: bool,
    is_protected: bool,
}

impl Engine {
    pub(super) fn assign(&mut self, mut next: Next) -> Run {
        let mut prefixes = Prefixes::default();
        while let Command::Prefix(prefix) = next.command {
            *match prefix {
                Prefix::Global => &mut prefixes.is_global,
                Prefix::Long => &mut prefixes.is_long,
                Prefix::Outer => &mut prefixes.is_outer,
                Prefix::Protected => &mut prefixes.is_protected,
            } = true;
            next = self.next_solid()?;
            if !next.command.is_assignment() {
                self.back(next.token);
                return self.report_prefix("a prefix", next.command);
            }
        }
        let is_def = matches!(next.command, Command::Assign(Assigner::Def { .. }));
        if !is_def && (prefixes.is_long || prefixes.is_outer || prefixes.is_protected) {
            self.report_prefix("\\long, \\outer or \\protected", next.command)?;
        }
        if let Command::Assign(Assigner::Def { is_global: true, .. }) = next.command {
            prefixes.is_global = true;
        }
        if self.table.int(Int::GlobalDefs) != 0 {
            prefixes.is_global = self.table.int(Int::GlobalDefs) > 0;
        }
        let is_global = prefixes.is_global;
        match next.command {
            Command::Assign(Assigner::Def { is_expanded, .. }) => self.define_macro(prefixes, is_expanded)?,
            Command::Assign(Assigner::Let) => self.let_name(is_global)?,
            Command::Assign(Assigner::FutureLet) => self.let_ahead(is_global)?,
            Command::Assign(Assigner::Advance) => self.calculate(Operation::Advance, is_global)?,
            Command::Assign(assigner) => self.assign_other(assigner, is_global)?,
            Command::Font(font) => self.table.set_font(FontId(font), is_global),
            _ => self.set_register(next, is_global)?,
        }
        if let Some(token) = self.input.after_assignment.take() {
            self.back(token);
        }
        Ok(())
    }

    #[cold]
    fn report_prefix(&mut self, prefix: &str, command: Command) -> Run {
        self.error(format!("You can't use {prefix} with `{}'", self.describe(command)), "")
    }

    /// Carries out the assignments that come next, and returns what follows them (§1270).
    pub(super) fn assign_all(&mut self) -> Run<Next> {
        loop {
            let next = self.next_solid()?;
            match next.command {
                Command::Assign(Assigner::SetBox) => self.error("Improper \\setbox", "")?,
                command if command.is_assignment() => self.assign(next)?,
                _ => return Ok(next),
            }
        }
    }

    #[inline(never)]
    fn assign_other(&mut self, assigner: Assigner, is_global: bool) -> Run {
        use Assigner::*;
        let is_of_table =
            matches!(assigner, Multiply | Divide | CharDef | MathCharDef | RegisterDef(_) | Code(_) | Family(_));
        if !is_of_table && !matches!(assigner, FontCode(code) if code != super::command::FontCode::Tag) {
            self.stop_recording();
        }
        match assigner {
            Multiply => self.calculate(Operation::Multiply, is_global)?,
            Divide => self.calculate(Operation::Divide, is_global)?,
            CharDef | MathCharDef | RegisterDef(_) => self.define_shorthand(assigner, is_global)?,
            Read | ReadLine => self.read_to_macro(assigner == ReadLine, is_global)?,
            Code(table) => self.set_code(table, is_global)?,
            Shape(shape) => self.set_shape(shape, is_global)?,
            SetBox => {
                let number = self.scan_register_number()?;
                self.scan_equals()?;
                self.scan_box(BoxTarget::Register { number, is_global })?;
            }
            BoxDimen(side) => {
                let number = self.scan_register_number()?;
                self.scan_equals()?;
                let length = self.scan_dimen()?;
                if let Some(content) = self.table.box_in_place(number) {
                    *match side {
                        Side::Width => &mut content.width,
                        Side::Height => &mut content.height,
                        Side::Depth => &mut content.depth,
                    } = length;
                }
            }
            Interaction(mode) => self.output.lasting.interaction = mode,
            ParTokenName => self.table.par = self.scan_definable()?.code,
            PrevDepth | SpaceFactor | PrevGraf | PageDimen(_) | DeadCycles | InsertPenalties | InteractionMode => {
                self.set_state(assigner)?;
            }
            Hyphenation | Patterns => self.set_hyphenation(assigner == Patterns)?,
            _ => self.assign_to_font(assigner, is_global)?,
        }
        Ok(())
    }

    /// §1232.
    fn set_code(&mut self, table: CodeTable, is_global: bool) -> Run {
        let character = self.scan_character()?;
        self.scan_equals()?;
        let mut value = self.scan_int()?;
        let range = match table {
            CodeTable::Cat => 0..=15,
            CodeTable::Lc | CodeTable::Uc => 0..=255,
            CodeTable::Sf => 0..=0x7fff,
            CodeTable::Math => 0..=0x8000,
            CodeTable::Del => i32::MIN..=0xff_ffff,
        };
        if !range.contains(&value) {
            self.error(format!("Invalid code ({value}), should be at most {}", range.end()), "")?;
            value = 0;
        }
        self.table.set_code(table, character, value, is_global);
        Ok(())
    }

    /// §1248.
    fn set_shape(&mut self, shape: Shape, is_global: bool) -> Run {
        self.scan_equals()?;
        let (count, mut values) = (self.scan_int()?, Vec::new());
        for _ in 0..count {
            match shape {
                Shape::Paragraph => values.extend([self.scan_dimen()?.0, self.scan_dimen()?.0]),
                _ => values.push(self.scan_int()?),
            }
            self.require(Limit::Tokens, values.len())?;
        }
        self.table.set_shape(shape, values, is_global);
        Ok(())
    }

    /// The quantities of the current list and page, which no group restores (§1242).
    fn set_state(&mut self, assigner: Assigner) -> Run {
        let mode = self.nest.mode();
        if assigner == Assigner::PrevDepth && !mode.is_vertical()
            || assigner == Assigner::SpaceFactor && !mode.is_horizontal()
        {
            return self.report_wrong_mode(Command::Assign(assigner));
        }
        self.scan_equals()?;
        match assigner {
            Assigner::PrevDepth => self.nest.list.prev_depth = self.scan_dimen()?,
            Assigner::SpaceFactor => match self.scan_int()? {
                factor @ 1..=32_767 => self.nest.list.space_factor = factor,
                factor => self.error(format!("Bad space factor ({factor})"), "It must be from 1 to 32767.")?,
            },
            Assigner::PrevGraf => self.nest.vertical_list().prev_graf = self.scan_bounded(i32::MAX, "\\prevgraf")?,
            Assigner::PageDimen(index) => *self.page.dimen_in_place(index) = self.scan_dimen()?,
            Assigner::DeadCycles => self.page.dead_cycles = self.scan_int()?,
            Assigner::InsertPenalties => self.page.insert_penalties = self.scan_int()?,
            _ => self.output.lasting.interaction = self.scan_bounded(3, "interaction mode")? as u8,
        }
        Ok(())
    }

    /// `\hyphenation` (§934) and `\patterns` (§960).
    fn set_hyphenation(&mut self, is_patterns: bool) -> Run {
        self.scan_left_brace()?;
        let mut text = Vec::new();
        loop {
            let command = self.next_expanded()?.command;
            text.push(match command {
                Command::Letter(character) | Command::Other(character) | Command::CharGiven(character) => character,
                Command::Act(super::command::Action::Char) => self.scan_character()?,
                Command::Space(_) => b' ',
                Command::RightBrace(_) => break,
                _ => {
                    self.error(format!("Improper {} among hyphenated words", self.describe(command)), "")?;
                    continue;
                }
            });
        }
        self.spend(2 * text.len())?;
        let (language, codes) = (self.language(), self.lowercase_codes());
        let languages = &mut self.fonts.languages;
        let outcome = match is_patterns {
            true => languages.add_patterns(language, &text, &codes),
            false => languages.add_exceptions(language, &text, &codes),
        };
        if is_patterns && self.table.int(Int::SavingHyphCodes) > 0 {
            languages.save_codes(language, &codes);
        }
        outcome.or_else(|message| self.error(message, ""))
    }
}
