//! Glue, kerns, penalties and rules, and taking them back (§1055-1061, §1103-1106).

use super::command::{Action, Command, SkipKind};
use super::nest::{IGNORE_DEPTH, Last, Mode};
use super::observer::{Placed, Value};
use super::token::Token;
use super::{Engine, Run};
use crate::cause::Traced;
use crate::node::{GlueNode, GlueRole, Node, Penalty};
use crate::units::Glue;

impl Engine {
    pub(super) fn scan_skip(&mut self, kind: SkipKind, command: Token) -> Run<Node> {
        let fixed = |glue| Value { glue, ..Value::default() };
        let value = match kind {
            SkipKind::Given => self.scan_glue(false)?,
            SkipKind::Fil => fixed(Glue::FIL),
            SkipKind::Fill => fixed(Glue::FILL),
            SkipKind::Ss => fixed(Glue::SS),
            SkipKind::FilNeg => fixed(-Glue::FIL),
        };
        let Traced { glue, cause } = self.place(command, Placed::Glue, value);
        Ok(Node::Glue(GlueNode { glue, cause, role: GlueRole::Skip, is_computed: !value.is_stored }))
    }

    pub(super) fn append_skip(&mut self, kind: SkipKind, command: Token) -> Run {
        let skip = self.scan_skip(kind, command)?;
        self.nest.append(skip);
        Ok(())
    }

    pub(super) fn append_kern(&mut self, command: Token) -> Run {
        let value = self.scan_dimen_value()?;
        let length = self.place(command, Placed::Kern, value);
        self.nest.append(Node::kern(length));
        Ok(())
    }

    pub(super) fn append_penalty(&mut self, command: Token) -> Run {
        let value = self.scan_int_value()?;
        let cause = self.place(command, Placed::Penalty, value).cause;
        self.nest.append(Node::Penalty(Penalty { value: value.width().0, cause }));
        if self.nest.mode() == Mode::Vertical { self.build_page() } else { Ok(()) }
    }

    pub(super) fn append_rule(&mut self, is_upright: bool) -> Run {
        let rule = self.scan_default_rule(is_upright)?;
        self.nest.append(Node::Rule(rule));
        (self.nest.list.prev_depth, self.nest.list.space_factor) = (IGNORE_DEPTH, 1000);
        Ok(())
    }

    /// §1105.
    pub(super) fn remove_last(&mut self, action: Action) -> Run {
        let is_wanted = matches!(
            (action, self.last_item()),
            (Action::Unskip, Last::Glue(_) | Last::MuGlue(_))
                | (Action::Unkern, Last::Kern(_))
                | (Action::Unpenalty, Last::Penalty(_))
        );
        let is_on_page = self.nest.mode() == Mode::Vertical && self.nest.list.nodes.is_empty();
        if is_on_page && (is_wanted || action != Action::Unskip) {
            return self.report_wrong_mode(Command::Act(action));
        }
        self.nest.list.nodes.pop_if(|last| is_wanted && !matches!(last, Node::Discretionary(_)));
        Ok(())
    }
}
