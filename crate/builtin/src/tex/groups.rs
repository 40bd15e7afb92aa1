//! Groups, and the save stack that undoes their assignments.

use std::rc::Rc;

use super::Engine;
use super::limits::Limit;
use super::meaning::Meaning;
use super::registers::{Reg, Value};
use super::token::Token;
use crate::source::Span;
use crate::trace::Cs;

/// What may end a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupKind {
    Braces,
    /// `\begingroup`, and so every environment.
    SemiSimple,
    MathShift,
    MathLeft,
    /// Only the Rust code that opened it.
    Owned,
}

/// Finishes whatever a group was building. It must call `Engine::leave_group` once.
pub type Closer = Rc<dyn Fn(&mut Engine)>;

#[derive(Clone)]
pub(super) struct Group {
    kind: GroupKind,
    closer: Option<Closer>,
    holds_box: bool,
    saved_length: usize,
    opened_at: u32,
    after: Vec<Token>,
}

/// An old value and the level at which it was set.
#[derive(Clone)]
pub(super) enum Saved {
    Meaning(Cs, Meaning, u32),
    Register(Reg, Value, u32),
    Code(usize, i32, u32),
}

impl Engine {
    pub fn group_level(&self) -> usize {
        self.groups.len()
    }

    pub fn group_kind(&self) -> Option<GroupKind> {
        self.groups.last().map(|group| group.kind)
    }

    /// Whether the innermost group is one of braces or `\begingroup` alone, and builds nothing.
    pub fn is_in_plain_group(&self) -> bool {
        self.groups.last().is_some_and(|group| group.closer.is_none() && !group.holds_box)
    }

    /// The kind of the group at each level, outermost first.
    pub fn group_kinds(&self) -> impl DoubleEndedIterator<Item = GroupKind> + ExactSizeIterator {
        self.groups.iter().map(|group| group.kind)
    }

    pub fn open_group(&mut self, kind: GroupKind, closer: Option<Closer>) {
        self.check_limit(Limit::Groups, self.groups.len());
        self.groups.push(Group {
            kind,
            closer,
            holds_box: false,
            saved_length: self.saved.len(),
            opened_at: self.input.here,
            after: Vec::new(),
        });
    }

    /// Ends the innermost group through its closer, if it has one.
    pub fn close_group(&mut self) {
        match self.groups.last_mut().and_then(|group| group.closer.take()) {
            Some(closer) => closer(self),
            None => self.leave_group(),
        }
    }

    /// Undoes the innermost group's assignments (TeX's `unsave`).
    pub fn leave_group(&mut self) {
        let Some(group) = self.groups.pop() else { return };
        while self.saved.len() > group.saved_length {
            // Whatever stands at level 0 by now was assigned globally, and stays.
            match self.saved.pop() {
                Some(Saved::Meaning(cs, meaning, level)) => {
                    let definition = &mut self.definitions[cs.0 as usize];
                    if definition.level != 0 {
                        (definition.meaning, definition.level) = (meaning, level);
                    }
                }
                Some(Saved::Register(reg, value, level)) => {
                    let register = &mut self.registers[reg.0 as usize];
                    if register.level != 0 {
                        (register.value, register.level) = (value, level);
                    }
                }
                Some(Saved::Code(index, value, level)) => self.codes.restore(index, value, level),
                None => {}
            }
        }
        self.push_tokens(&group.after);
    }

    pub fn after_group(&mut self, token: Token) {
        if let Some(group) = self.groups.last_mut() {
            group.after.push(token);
        }
    }

    /// Runs what waits for the end of a box's group while the box is still open, so that a colour ends inside it.
    pub fn run_after_group_inside(&mut self) {
        let after = self.groups.last_mut().map(|group| std::mem::take(&mut group.after)).unwrap_or_default();
        if !after.is_empty() {
            self.end_paragraph_if_open();
            self.run(&after);
        }
    }

    /// Runs `work` in a group of its own, and then whatever it left for `\aftergroup`.
    pub fn group<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let level = self.open_owned_group();
        let result = work(self);
        self.close_owned_group(level);
        result
    }

    pub(super) fn open_owned_group(&mut self) -> usize {
        self.open_group(GroupKind::Owned, None);
        self.groups.len()
    }

    pub(super) fn open_owned_box_group(&mut self) -> usize {
        let level = self.open_owned_group();
        self.groups[level - 1].holds_box = true;
        level
    }

    pub(super) fn close_owned_group(&mut self, level: usize) {
        let after = self.leave_owned_group(level);
        self.run(&after);
    }

    /// Returns the `\aftergroup` tokens for the caller to run.
    pub(super) fn leave_owned_group(&mut self, level: usize) -> Vec<Token> {
        self.close_groups_above(level);
        self.end_word();
        let after = self.groups.last_mut().map(|group| std::mem::take(&mut group.after));
        self.leave_group();
        after.unwrap_or_default()
    }

    /// Closes groups that the document left open, with an error for the innermost.
    pub fn close_groups_above(&mut self, level: usize) {
        if self.groups.len() > level {
            self.report_open_group();
        }
        self.abandon_groups_above(level);
    }

    pub fn abandon_groups_above(&mut self, level: usize) {
        // A closer may open another group, as a display's equation number does, but not forever.
        for _ in 0..2 * self.groups.len() {
            if self.groups.len() <= level {
                return;
            }
            self.end_word();
            self.close_group();
        }
    }

    fn report_open_group(&mut self) {
        let Some(group) = self.groups.last() else { return };
        let (message, hint) = match group.kind {
            GroupKind::MathShift => ("Missing $ inserted", "The formula that starts here is never closed."),
            GroupKind::MathLeft => ("Missing \\right. inserted", "This \\left has no \\right."),
            GroupKind::SemiSimple => {
                ("Missing \\end or \\endgroup", "What begins here must end before the braces around it do.")
            }
            _ => ("Missing } inserted", "The { here is never closed."),
        };
        self.error_at(Span::of_token(self.source(), group.opened_at), message, hint);
    }

    pub(super) fn close_brace(&mut self) {
        match self.group_kind() {
            Some(GroupKind::Braces) => self.close_group(),
            Some(GroupKind::MathShift | GroupKind::MathLeft) => {
                self.error("Extra }, or forgotten $", "Close the formula before this brace.")
            }
            Some(GroupKind::SemiSimple) => self.error(
                "Extra }, or forgotten \\end",
                "This brace closes nothing inside the current environment. Delete it, or end the environment first.",
            ),
            _ => self.error("Too many }'s", "This brace closes nothing. Delete it."),
        }
    }

    /// `\endgroup`. Returns whether there was a group to end.
    pub fn end_semi_simple_group(&mut self) -> bool {
        let stop = self.groups.iter().rposition(|group| matches!(group.kind, GroupKind::SemiSimple | GroupKind::Owned));
        let Some(index) = stop.filter(|&index| self.groups[index].kind == GroupKind::SemiSimple) else {
            self.error("Extra \\endgroup", "Nothing that began at this level is left to end.");
            return false;
        };
        self.close_groups_above(index + 1);
        self.close_group();
        true
    }
}
