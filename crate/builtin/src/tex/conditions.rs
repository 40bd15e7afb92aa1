//! The stack of open conditionals, and skipping their other branches.

use super::Engine;
use super::definitions::RELAX;
use super::meaning::Role;
use super::token::Token;

/// What may end the branch being read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Condition {
    /// The test itself is still being read.
    Undecided,
    Case,
    True,
    Otherwise,
}

impl Engine {
    /// Registers a conditional such as `\ifdim`.
    pub fn conditional(&mut self, name: &str, test: fn(&mut Engine) -> bool) {
        self.closure(name, Role::If, move |engine| {
            let negated = std::mem::take(&mut engine.prefixes.unless);
            engine.branch(Condition::True, |engine| i32::from(test(engine) == negated));
        });
    }

    /// Skips as many branches as `select` says.
    pub(super) fn branch(&mut self, taken: Condition, select: impl FnOnce(&mut Self) -> i32) {
        let (index, start) = (self.conditions.len(), self.here());
        self.conditions.push(Condition::Undecided);
        let mut to_skip = select(self);
        let mut outcome = Some(taken);
        while to_skip != 0 {
            let Some(role) = self.skip_branch() else {
                self.error_at(start, "Incomplete \\if", "This conditional has no \\fi.");
                return self.conditions.truncate(index);
            };
            match role {
                // The test left a conditional of its own open, and this belongs to that.
                Role::Fi if self.conditions.len() > index + 1 => _ = self.conditions.pop(),
                _ if self.conditions.len() > index + 1 => {}
                Role::Or if taken == Condition::Case => to_skip = to_skip.saturating_sub(1),
                Role::Or => {}
                _ => (to_skip, outcome) = (0, Some(Condition::Otherwise).filter(|_| role == Role::Else)),
            }
        }
        match (outcome, self.conditions.get_mut(index)) {
            (Some(outcome), Some(condition)) => *condition = outcome,
            _ => self.conditions.truncate(index),
        }
    }

    /// Passes over tokens to the next `\or`, `\else` or `\fi` of this level.
    fn skip_branch(&mut self) -> Option<Role> {
        let mut depth = 0;
        loop {
            match self.next_token()?.as_cs().and_then(|cs| self.meaning(cs).role()) {
                Some(Role::If) => depth += 1,
                Some(role @ (Role::Or | Role::Else | Role::Fi)) if depth == 0 => return Some(role),
                Some(Role::Fi) => depth -= 1,
                _ => {}
            }
        }
    }

    /// `\or`, `\else` or `\fi`, met at the end of the branch that was taken.
    pub(super) fn end_branch(&mut self, role: Role) {
        match (self.conditions.last(), role) {
            (Some(Condition::Undecided), _) => self.push_tokens(&[Token::cs(RELAX), self.input.current]),
            (Some(_), Role::Fi) => _ = self.conditions.pop(),
            (Some(Condition::Case), _) | (Some(Condition::True), Role::Else) => {
                while self.skip_branch().is_some_and(|role| role != Role::Fi) {}
                self.conditions.pop();
            }
            _ => self.error(&format!("Extra {}", self.current_name()), "It matches no \\if."),
        }
    }
}
