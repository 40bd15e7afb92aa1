//! What the end of each kind of group brings about (§1063-1069).

use super::command::Command;
use super::input::Next;
use super::limits::Limit;
use super::nest::Mode;
use super::params::Int;
use super::table::Group;
use super::token::{Token, category, code};
use super::{Engine, Run};

impl Engine {
    #[inline]
    pub(super) fn begin_group(&mut self, group: Group) -> Run {
        self.require(Limit::Groups, self.table.level().into())?;
        self.table.begin_group(group);
        Ok(())
    }

    pub(super) fn end_group(&mut self) {
        self.table.end_group(|token| self.input.back(token));
    }

    /// `\partokencontext` has some groups end their paragraph through `\par`. Says whether `end` must wait for that.
    pub(super) fn insert_par_before(&mut self, end: Token, least_context: i32) -> bool {
        let inserts = self.nest.mode() == Mode::Horizontal && self.table.int(Int::ParTokenContext) >= least_context;
        if inserts {
            self.back(end);
            self.back(Token::new(self.table.par));
        }
        inserts
    }

    /// §1068.
    pub(super) fn end_braces(&mut self, brace: Token) -> Run {
        let Some(group) = self.table.group() else {
            return self.error_at(brace.at, "Too many }'s".into(), "This brace closes nothing.".into());
        };
        match group {
            Group::Simple => self.end_group(),
            Group::Box { .. } | Group::VCenter(_) if self.insert_par_before(brace, 1) => {}
            Group::Insert(_) | Group::Adjust { .. } | Group::Output | Group::NoAlign
                if self.insert_par_before(brace, 2) => {}
            Group::Box { source, size, target, lets_migrate } => self.end_box(source, size, target, lets_migrate)?,
            Group::VCenter(size) => self.end_vcenter(size)?,
            Group::Insert(_) | Group::Adjust { .. } => self.end_insert(group)?,
            Group::Output => self.end_output()?,
            Group::Discretionary(part) => self.end_discretionary_part(part)?,
            Group::MathChoice(part) => self.end_choice(part)?,
            Group::Math(field) => self.end_math_group(field),
            Group::NoAlign => {
                self.end_paragraph()?;
                self.end_group();
                self.peek_after_row()?;
            }
            Group::Align => {
                self.back(brace);
                self.back(Token::new(code::FROZEN_CR));
                self.error("Missing \\cr inserted", "A table's row has not been ended, or a brace is left over.")?;
            }
            Group::SemiSimple | Group::Formula | Group::EquationNumber { .. } | Group::Fence => {
                self.input.braces += 1;
                let message = format!("Extra }}, or forgotten {}", closer(group).0);
                self.error_at(brace.at, message, "This brace closes nothing.".into())?;
            }
        }
        Ok(())
    }

    /// `next` would close a group other than the innermost, which is therefore closed first (§1064).
    pub(super) fn close_other_group(&mut self, next: Next) -> Run {
        let Some(group) = self.table.group() else {
            return self.error(format!("Extra {}", self.describe(next.command)), "It closes nothing.");
        };
        let (name, tokens) = closer(group);
        self.back(next.token);
        self.input.push(tokens);
        self.error(format!("Missing {name} inserted"), "Something that was opened has not been closed.")
    }

    /// A tab or `\cr` where no entry can end (§1127).
    pub(super) fn report_misplaced_tab(&mut self, next: Next) -> Run {
        if self.input.braces.abs() > 2 {
            let help = match next.command {
                Command::Tab(_) => "It separates a table's columns. Write \\& for the character.",
                _ => "It belongs in a table.",
            };
            return self.error_at(next.token.at, format!("Misplaced {}", self.describe(next.command)), help.into());
        }
        let (category, brace) =
            if self.input.braces < 0 { (category::LEFT_BRACE, b'{') } else { (category::RIGHT_BRACE, b'}') };
        self.back(next.token);
        self.input.push(&[Token::of(category, brace)]);
        self.error(format!("Missing {} inserted", char::from(brace)), "The braces in a table's entry do not match.")
    }
}

fn closer(group: Group) -> (&'static str, &'static [Token]) {
    match group {
        Group::SemiSimple => ("\\endgroup", const { &[Token::new(code::FROZEN_END_GROUP)] }),
        Group::Formula | Group::EquationNumber { .. } => ("$", const { &[Token::of(category::MATH_SHIFT, b'$')] }),
        Group::Fence => ("\\right.", const { &[Token::new(code::FROZEN_RIGHT), Token::text(b'.')] }),
        _ => ("}", const { &[Token::of(category::RIGHT_BRACE, b'}')] }),
    }
}
