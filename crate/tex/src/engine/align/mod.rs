//! `\halign` and `\valign` (§768): reading rows and entries through their templates.

mod preamble;
mod widths;

use std::collections::BTreeMap;

use super::boxes::Migrants;
use super::command::{Action, Command};
use super::input::{Next, OUTSIDE_ENTRIES, Scanning};
use super::nest::Mode;
use super::params::Toks;
use super::table::Group;
use super::token::{Token, Tokens, code};
use super::{Engine, Run, Stop};
use crate::cause::Traced;
use crate::node::{BoxRole, Node, SharedBox};
use crate::pack::{Size, hpack, vpack};
use crate::units::Scaled;

#[derive(Clone)]
struct Column {
    before: Tokens,
    after: Tokens,
    skip_after: Traced,
    /// The widest of the entries that begin here, by the number of further columns that they span.
    widths: BTreeMap<usize, Scaled>,
}

#[derive(Clone)]
pub(super) struct Alignment {
    is_horizontal: bool,
    size: Size,
    first_skip: Traced,
    columns: Vec<Column>,
    /// The next column to copy, if the preamble repeats.
    repeats_from: Option<usize>,
    /// The current column, and the one in which its entry began.
    column: usize,
    first_column: usize,
    omits_template: bool,
    ended_by: Command,
    migrants: Migrants,
    outer_braces: i32,
}

impl Engine {
    fn alignment(&mut self) -> Run<&mut Alignment> {
        if self.nest.alignments.is_empty() {
            return Err(self.report_interwoven());
        }
        self.nest.alignments.last_mut().ok_or(Stop)
    }

    fn report_interwoven(&mut self) -> Stop {
        self.fail("Interwoven alignment preambles are not allowed".into(), "The braces in a table do not match.")
    }

    /// §774.
    pub(super) fn begin_alignment(&mut self, next: Next) -> Run {
        let (mode, is_horizontal) = (self.nest.mode(), next.command == Command::Act(Action::HAlign));
        if mode.is_math() {
            if mode != Mode::DisplayMath {
                return self.report_wrong_mode(next.command);
            } else if !matches!(self.table.group(), Some(Group::Formula)) {
                return self.close_other_group(next);
            } else if !self.nest.list.nodes.is_empty() || self.nest.list.fraction.is_some() {
                (self.nest.list.nodes, self.nest.list.fraction) = (Vec::new(), None);
                self.error("Improper \\halign inside $$'s", "An alignment must be all that a display holds.")?;
            }
        }
        let outer_braces = std::mem::replace(&mut self.input.braces, -OUTSIDE_ENTRIES);
        let (prev_depth, space_factor) = (self.nest.vertical_list().prev_depth, self.nest.list.space_factor);
        self.nest.push(if is_horizontal { Mode::InternalVertical } else { Mode::RestrictedHorizontal });
        (self.nest.list.prev_depth, self.nest.list.space_factor) = (prev_depth, space_factor);
        let size = self.scan_size()?;
        self.begin_group(Group::Align)?;
        self.scan_left_brace()?;
        let (first_skip, columns, repeats_from) = self.scan_preamble()?;
        self.nest.alignments.push(Alignment {
            is_horizontal,
            size,
            first_skip,
            columns,
            repeats_from,
            column: 0,
            first_column: 0,
            omits_template: false,
            ended_by: Command::Relax,
            migrants: Migrants::default(),
            outer_braces,
        });
        self.begin_group(Group::Align)?;
        self.input.push(&self.table.tokens(Toks::EveryCr));
        self.peek_after_row()
    }

    fn peek_in_alignment(&mut self) -> Run<Next> {
        self.input.braces = OUTSIDE_ENTRIES;
        loop {
            let next = self.next_unprotected()?;
            if !matches!(next.command, Command::Space(_)) {
                return Ok(next);
            }
        }
    }

    /// §785.
    pub(super) fn peek_after_row(&mut self) -> Run {
        loop {
            let next = self.peek_in_alignment()?;
            match next.command {
                Command::Act(Action::CrCr) => {}
                Command::RightBrace(_) => return self.end_alignment(),
                Command::Act(Action::NoAlign) => {
                    self.scan_left_brace()?;
                    self.begin_group(Group::NoAlign)?;
                    if self.nest.mode() == Mode::InternalVertical {
                        self.reset_paragraph_shape();
                    }
                    return Ok(());
                }
                _ => {
                    let &mut Alignment { is_horizontal, first_skip, .. } = self.alignment()?;
                    self.nest.push(if is_horizontal { Mode::RestrictedHorizontal } else { Mode::InternalVertical });
                    self.nest.append(Node::glue(first_skip));
                    self.begin_span(0)?;
                    return self.begin_column(0, next);
                }
            }
        }
    }

    /// §787.
    fn begin_span(&mut self, column: usize) -> Run {
        self.alignment()?.first_column = column;
        self.nest.push(self.nest.mode());
        if self.nest.mode().is_vertical() {
            self.reset_paragraph_shape();
        }
        Ok(())
    }

    /// §788.
    fn begin_column(&mut self, column: usize, next: Next) -> Run {
        let (omits, alignment) = (next.command == Command::Act(Action::Omit), self.alignment()?);
        (alignment.column, alignment.omits_template) = (column, omits);
        let template = alignment.columns[column].before.clone();
        if omits {
            self.input.braces = 0;
        } else {
            self.back(next.token);
            self.input.stack.push(Token::new(code::END_OF_TEMPLATE));
            self.input.push(&template);
        }
        self.spend(10 + template.len() / 4)
    }

    /// The template's first part has been read (§324).
    pub(super) fn begin_entry(&mut self) -> Run {
        self.stop_recording();
        if std::mem::take(&mut self.input.braces) > OUTSIDE_ENTRIES / 2 {
            Ok(())
        } else {
            Err(self.report_interwoven())
        }
    }

    /// A tab or `\cr` has been read, and the template's second part takes its place (§789).
    pub(super) fn end_entry(&mut self, ended_by: Command) -> Run {
        self.stop_recording();
        if self.input.scanning == Scanning::Preamble {
            return Err(self.report_interwoven());
        }
        let alignment = self.alignment()?;
        alignment.ended_by = ended_by;
        let template =
            if alignment.omits_template { Tokens::EMPTY } else { alignment.columns[alignment.column].after.clone() };
        self.input.stack.push(Token::new(code::FROZEN_END_TEMPLATE));
        self.input.push(&template);
        self.input.braces = OUTSIDE_ENTRIES;
        Ok(())
    }

    /// The whole template has been carried out (§1131, §791).
    pub(super) fn end_cell(&mut self, next: Next) -> Run {
        if !matches!(self.table.group(), Some(Group::Align)) {
            return self.close_other_group(next);
        } else if self.insert_par_before(next.token, 2) {
            return Ok(());
        }
        self.end_paragraph()?;
        if self.input.braces < OUTSIDE_ENTRIES / 2 {
            return Err(self.report_interwoven());
        }
        let alignment = self.alignment()?;
        let (following, ended_by) = (alignment.column + 1, alignment.ended_by);
        let mut ends_row = matches!(ended_by, Command::Act(Action::Cr | Action::CrCr));
        if following == alignment.columns.len() && !ends_row && !alignment.repeat_column() {
            ends_row = true;
            self.error(
                "Extra alignment tab has been changed to \\cr",
                "The row has more entries than the table has columns.",
            )?;
        }
        if ends_row || ended_by != Command::Act(Action::Span) {
            self.end_group();
            self.begin_group(Group::Align)?;
            self.pack_entry()?;
            if ends_row {
                return self.end_row();
            }
            self.begin_span(following)?;
        }
        let next = self.peek_in_alignment()?;
        self.begin_column(following, next)
    }

    /// Until the widths are known, a cell's role holds how many further columns it spans (§796).
    fn pack_entry(&mut self) -> Run {
        let mut list = self.nest.pop().nodes;
        let Some(alignment) = self.nest.alignments.last_mut() else { return Ok(()) };
        let mut cell = if alignment.is_horizontal {
            alignment.migrants.take_from(&mut list);
            hpack(list, Size::NATURAL, self.fonts.all())
        } else {
            vpack(list, Size::NATURAL, Scaled::ZERO)
        };
        let (spanned, width) =
            (alignment.column - alignment.first_column, if cell.vertical { cell.height } else { cell.width });
        let widest = alignment.columns[alignment.first_column].widths.entry(spanned).or_insert(width);
        *widest = width.max(*widest);
        cell.role = BoxRole::Cell(spanned as u32);
        let skip = alignment.columns[alignment.column].skip_after;
        self.measure_nesting(&mut cell)?;
        self.nest.list.nodes.extend([cell.into(), Node::glue(skip)]);
        Ok(())
    }

    /// §799.
    fn end_row(&mut self) -> Run {
        let (list, alignment) = (self.nest.pop().nodes, self.alignment()?);
        let (is_horizontal, migrants) = (alignment.is_horizontal, std::mem::take(&mut alignment.migrants));
        let mut row = if is_horizontal {
            hpack(list, Size::NATURAL, self.fonts.all())
        } else {
            vpack(list, Size::NATURAL, Scaled::MAX)
        };
        row.role = BoxRole::UnsetRow;
        if is_horizontal {
            self.stack_with_migrants(SharedBox::new(row), migrants);
        } else {
            self.nest.list.space_factor = 1000;
            self.nest.append(row);
        }
        self.input.push(&self.table.tokens(Toks::EveryCr));
        self.peek_after_row()
    }
}

impl Alignment {
    /// Says whether the preamble repeats (§793).
    fn repeat_column(&mut self) -> bool {
        let Some(original) = self.repeats_from else { return false };
        self.columns.push(Column { widths: BTreeMap::new(), ..self.columns[original].clone() });
        self.repeats_from = Some(original + 1);
        true
    }
}
