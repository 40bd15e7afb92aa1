//! `\beginR` and its kin.

use super::command::{Action, Command};
use super::params::Int;
use super::{Engine, Run};
use crate::direction::{self, Direction};
use crate::node::BoxNode;

impl Engine {
    pub(super) fn append_turn(&mut self, action: Action) -> Run {
        if self.table.int(Int::TeXXeTState) <= 0 {
            let message = format!("Improper {}", self.describe(Command::Act(action)));
            return self.error(message, "It needs \\TeXXeTstate=1.");
        }
        let is_right = matches!(action, Action::BeginR | Action::EndR);
        let direction = if is_right { Direction::RightToLeft } else { Direction::LeftToRight };
        self.nest.has_turned |= is_right;
        self.nest.append(direction.node(matches!(action, Action::BeginL | Action::BeginR)));
        Ok(())
    }

    /// For a page or a form that is shipped out.
    pub(super) fn reflect(&self, content: &mut BoxNode) {
        if self.nest.has_turned {
            direction::reflect(content, false);
        }
    }
}
