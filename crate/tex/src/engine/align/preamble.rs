//! Reading an alignment's templates (§777).

use super::Column;
use crate::cause::Traced;
use crate::engine::command::{Action, Command};
use crate::engine::input::{Next, OUTSIDE_ENTRIES, Scanning};
use crate::engine::limits::Limit;
use crate::engine::params::{Int, Skip};
use crate::engine::token::Tokens;
use crate::engine::{Engine, Run};

impl Engine {
    /// The glue before the first column, the columns, and the first of those that repeat.
    pub(super) fn scan_preamble(&mut self) -> Run<(Traced, Vec<Column>, Option<usize>)> {
        let (first_skip, mut columns, mut repeats_from) = (self.table.skip(Skip::TabSkip), Vec::new(), None);
        self.input.braces = -OUTSIDE_ENTRIES;
        self.input.scanning = Scanning::Preamble;
        loop {
            let before = self.scan_first_part(&mut repeats_from, columns.len())?;
            let (after, is_last) = self.scan_second_part()?;
            columns.push(Column {
                before,
                after,
                skip_after: self.table.skip(Skip::TabSkip),
                widths: Default::default(),
            });
            self.require(Limit::Tokens, columns.len() * 10)?;
            if is_last {
                self.input.scanning = Scanning::Nothing;
                return Ok((first_skip, columns, repeats_from));
            }
        }
    }

    fn ends_template(&self, command: Command) -> bool {
        self.input.braces == -OUTSIDE_ENTRIES
            && matches!(command, Command::Tab(_) | Command::Act(Action::Cr | Action::CrCr))
    }

    /// §783.
    fn scan_first_part(&mut self, repeats_from: &mut Option<usize>, column: usize) -> Run<Tokens> {
        let mut list = self.input.new_list();
        loop {
            let Next { token, command } = self.next_in_preamble(list.len())?;
            match command {
                Command::Parameter(_) => break,
                Command::Space(_) if list.is_empty() => {}
                Command::Tab(_) if self.ends_template(command) && list.is_empty() && repeats_from.is_none() => {
                    *repeats_from = Some(column);
                }
                _ if self.ends_template(command) => {
                    self.back(token);
                    self.error(
                        "Missing # inserted in alignment preamble",
                        "Each column needs a place for its entries.",
                    )?;
                    break;
                }
                _ => list.push(token),
            }
        }
        self.keep(list)
    }

    /// Also says whether it is the last column's (§784).
    fn scan_second_part(&mut self) -> Run<(Tokens, bool)> {
        let mut list = self.input.new_list();
        loop {
            let Next { token, command } = self.next_in_preamble(list.len())?;
            match command {
                _ if self.ends_template(command) => return Ok((self.keep(list)?, !matches!(command, Command::Tab(_)))),
                Command::Parameter(_) => self.error("Only one # is allowed per tab", "")?,
                _ => list.push(token),
            }
        }
    }

    /// `\span` expands what follows it, and `\tabskip` is assigned at once (§782).
    fn next_in_preamble(&mut self, length: usize) -> Run<Next> {
        self.require(Limit::Tokens, length)?;
        loop {
            let mut next = self.next()?;
            while next.command == Command::Act(Action::Span) {
                next = self.next()?;
                if next.command.is_expandable() {
                    self.expand(next)?;
                    next = self.next()?;
                }
            }
            if next.command == Command::Act(Action::EndCell) {
                return Err(self.report_interwoven());
            } else if next.command != Command::Variable(Skip::TabSkip.into()) {
                return Ok(next);
            }
            self.scan_equals()?;
            let skip = self.scan_glue(false)?.glue;
            self.table.set(Skip::TabSkip.into(), skip.into(), self.table.int(Int::GlobalDefs) > 0);
        }
    }
}
