//! Conditionals (§487).

use std::cmp::Ordering;

use crate::engine::command::{BranchEnd, Command, Question, Test};
use crate::engine::condition::Condition;
use crate::engine::input::{Next, Scanning};
use crate::engine::nest::Mode;
use crate::engine::shortcuts::Circumstance;
use crate::engine::table::Need;
use crate::engine::token::{Token, category, code};
use crate::engine::{Engine, Run};

impl Engine {
    #[inline(never)]
    pub(super) fn conditional(&mut self, test: Test, is_negated: bool) -> Run {
        let index = self.conditions.len();
        self.conditions.push(Condition { test, is_negated, allows: None });
        let (mut to_skip, then_allows) = match test {
            Test::Case => (self.scan_int()?, BranchEnd::Or),
            _ => (if self.decide(test)? != is_negated { 0 } else { -1 }, BranchEnd::Else),
        };
        let mut allows = then_allows;
        while to_skip != 0 {
            let end = self.skip_branch()?;
            // The test may have left conditionals of its own open (§500).
            if self.conditions.len() > index + 1 {
                self.conditions.pop_if(|_| end == BranchEnd::Fi);
                continue;
            }
            match end {
                BranchEnd::Or if test == Test::Case => to_skip = to_skip.saturating_sub(1),
                BranchEnd::Or => self.error("Extra \\or", "It belongs to no \\ifcase.")?,
                BranchEnd::Else => (to_skip, allows) = (0, BranchEnd::Fi),
                BranchEnd::Fi => {
                    self.conditions.pop();
                    return Ok(());
                }
            }
        }
        if let Some(condition) = self.conditions.get_mut(index) {
            condition.allows = Some(allows);
        }
        Ok(())
    }

    /// §510.
    #[inline]
    pub(super) fn end_branch(&mut self, mut end: BranchEnd, token: Token) -> Run {
        match self.conditions.last().map(|condition| condition.allows) {
            Some(Some(allowed)) if end <= allowed => {
                if self.is_recording() {
                    self.note_closing(0);
                }
                while end != BranchEnd::Fi {
                    end = self.skip_branch()?;
                }
                self.conditions.pop();
            }
            Some(None) => self.insert_relax(token),
            _ => return self.report_extra(end),
        }
        Ok(())
    }

    #[cold]
    fn report_extra(&mut self, end: BranchEnd) -> Run {
        self.error(format!("Extra {}", self.describe(Command::EndBranch(end))), "It belongs to no \\if.")
    }

    /// §494.
    #[inline(never)]
    fn skip_branch(&mut self) -> Run<BranchEnd> {
        let scanning = std::mem::replace(&mut self.input.scanning, Scanning::Skipped);
        let mut depth = 0_u32;
        loop {
            let table = &self.table;
            let height = self.input.pass_over(|token| match token.is_name().then(|| table.command(token)) {
                Some(Command::If(_)) => {
                    depth += 1;
                    true
                }
                Some(Command::EndBranch(_)) if depth == 0 => false,
                Some(Command::EndBranch(BranchEnd::Fi)) => {
                    depth -= 1;
                    true
                }
                _ => true,
            });
            self.drop_passed(height, Some(Need::Part));
            let next = self.next_unnoted()?;
            self.table.note_name(next.token, Need::Part);
            match next.command {
                Command::If(_) => depth += 1,
                Command::EndBranch(end) if depth == 0 => {
                    self.input.scanning = scanning;
                    return Ok(end);
                }
                Command::EndBranch(BranchEnd::Fi) => depth -= 1,
                _ => {}
            }
        }
    }

    #[inline(always)]
    fn decide(&mut self, test: Test) -> Run<bool> {
        Ok(match test {
            Test::True => true,
            Test::False | Test::Case => false,
            Test::X => {
                let [left, right] = [self.next_anywhere()?, self.next_anywhere()?];
                let text = |next: Next| &self.table.definitions[next.token.code as usize].meaning.text;
                left.command == right.command
                    && (!matches!(left.command, Command::Macro { .. }) || text(left).reads_as(text(right)))
            }
            Test::Num => self.compare(Self::scan_int)?,
            Test::Char => self.scan_character_test()?.1 == self.scan_character_test()?.1,
            Test::Cat => self.scan_character_test()?.0 == self.scan_character_test()?.0,
            _ => self.decide_other(test)?,
        })
    }

    #[inline(never)]
    fn decide_other(&mut self, test: Test) -> Run<bool> {
        let mode = self.nest.mode();
        match test {
            Test::Dim | Test::AbsNum | Test::AbsDim | Test::Odd | Test::Defined | Test::CsName | Test::InCsName => {}
            Test::Void | Test::HBox | Test::VBox | Test::FontChar => {}
            // Every record holds this.
            Test::MMode => {}
            Test::VMode | Test::HMode | Test::Inner => self.note(Circumstance::Mode(mode)),
            _ => self.stop_recording(),
        }
        Ok(match test {
            Test::Dim => self.compare(|engine| Ok(engine.scan_dimen()?.0))?,
            Test::AbsNum => self.compare(|engine| Ok(engine.scan_int()?.wrapping_abs()))?,
            Test::AbsDim => self.compare(|engine| Ok(engine.scan_dimen()?.abs().0))?,
            Test::Odd => self.scan_int()? & 1 == 1,
            Test::VMode => mode.is_vertical(),
            Test::HMode => mode.is_horizontal(),
            Test::MMode => mode.is_math(),
            Test::Inner => matches!(mode, Mode::InternalVertical | Mode::RestrictedHorizontal | Mode::Math),
            Test::Void | Test::HBox | Test::VBox => {
                let number = self.scan_register_number()?;
                let wanted = (test != Test::Void).then_some(test == Test::VBox);
                self.look_at_box(number).map(|content| content.is_vertical) == wanted
            }
            Test::Eof => {
                let number = self.scan_int()?;
                !self.streams.can_read(number)
            }
            Test::Defined => !matches!(self.next_anywhere_for(Need::Existence)?.command, Command::Undefined),
            Test::CsName => {
                let code = self.scan_name(|engine, name| match engine.is_recording() {
                    true => engine.table.intern(name),
                    false => engine.table.names.find(name).unwrap_or(code::UNKNOWN),
                })?;
                self.table.note_name(Token::new(code), Need::Existence);
                !matches!(self.table.command(Token::new(code)), Command::Undefined)
            }
            Test::FontChar => {
                let (font, character) = (self.scan_font()?, self.scan_character()?);
                self.look_at_character(font, character, Question::CharWidth).is_some()
            }
            Test::InCsName => self.input.is_in_csname,
            Test::Primitive => {
                let next = self.next_anywhere()?;
                self.table.primitive(next.token.code) == Some(next.command)
            }
            _ => false,
        })
    }

    /// §503.
    #[inline(always)]
    fn compare(&mut self, scan: impl Fn(&mut Self) -> Run<i32>) -> Run<bool> {
        let left = scan(self)?;
        let relation = self.next_nonblank()?.token;
        let wanted = match relation.code.wrapping_sub(code::other(b'<')) {
            0 => Ordering::Less,
            1 => Ordering::Equal,
            2 => Ordering::Greater,
            _ => {
                self.back(relation);
                self.error("Missing = inserted for a comparison", "It needs one of <, = and >.")?;
                Ordering::Equal
            }
        };
        Ok(left.cmp(&scan(self)?) == wanted)
    }

    /// A category and a character. All commands count as one, and as no character (§506).
    fn scan_character_test(&mut self) -> Run<(u8, Option<u8>)> {
        let Next { token, command } = self.next_expanded()?;
        Ok(match command.as_character() {
            Some((category, character)) => (category, Some(character)),
            None if command == Command::Unexpanded && token.code < code::SINGLES => {
                (category::ACTIVE, Some(token.code as u8))
            }
            None => (category::ESCAPE, None),
        })
    }
}
