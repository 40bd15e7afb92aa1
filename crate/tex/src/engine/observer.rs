//! What a run tells whoever wants to explain it. The engine only carries causes; the observer makes them.

use std::any::Any;

use super::Engine;
use super::table::Register;
use super::token::Token;
use crate::cause::{CauseId, Traced};
use crate::node::{BoxNode, Penalty};
use crate::units::{Glue, Scaled};

/// A number, dimension or glue as it was read. Numbers and dimensions are in `glue.width`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Value {
    pub glue: Glue,
    /// Set only if the value is just what this records: a register's, or a signed sum of registers.
    pub cause: CauseId,
    /// Otherwise, a register from which it was worked out, as in `0.5\baselineskip`.
    pub from: CauseId,
    /// Whether it is a glue register's value as it stands. pdfTeX lets a character protrude past no other glue.
    pub(super) is_stored: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Set,
    Advance,
    Multiply,
    Divide,
}

pub struct Assignment {
    /// The register's name, or the `\skip` or such before its number.
    pub target: Token,
    pub register: Register,
    pub operation: Operation,
    pub old: Traced,
    pub operand: Value,
    pub new: Glue,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placed {
    Glue,
    Kern,
    Penalty,
}

/// Glue, a kern or a penalty that a command is about to append to the current list.
pub struct Placement {
    pub command: Token,
    pub kind: Placed,
    pub value: Value,
}

/// Where the page builder has cut a page, and why there.
#[derive(Clone, Copy, Debug)]
pub struct PageBreak {
    pub penalty: Penalty,
    pub badness: i32,
    pub cost: i32,
    /// The room for the text, and the natural height of what went in.
    pub goal: Scaled,
    pub total: Scaled,
}

/// Which assignments to a register an observer must hear of. It gives the others no cause, and may miss them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interest {
    /// Those whose result comes from a value that has a cause.
    Causes,
    /// Also those that the user wrote.
    UsersOwn,
    All,
}

pub trait Observer: Any {
    /// A copy for a copy of the engine.
    fn duplicate(&self) -> Box<dyn Observer>;

    /// Neither cause is `CauseId::NONE`.
    fn sum(&mut self, left: CauseId, right: CauseId) -> CauseId;
    fn negated(&mut self, cause: CauseId) -> CauseId;
    /// The register that `name` stands for is read for its value, which has this cause.
    fn read(&mut self, _name: Token, _cause: CauseId) {}
    /// Returns the cause that the register will hold. It still has its old value.
    fn assigned(&mut self, engine: &Engine, assignment: &Assignment) -> CauseId;
    fn interest_in(&self, _register: Register) -> Interest {
        Interest::All
    }
    /// Returns the cause that the node will hold.
    fn placed(&mut self, engine: &Engine, placement: &Placement) -> CauseId;

    /// A macro given to [`Engine::watch`] has read its arguments. A number that this returns comes back to
    /// [`Self::signal`] once the macro's text has been carried out, unseen by the document.
    fn macro_called(&mut self, _engine: &mut Engine, _name: Token, _arguments: &[Vec<Token>]) -> Option<u32> {
        None
    }
    /// Comes between two commands, so tokens that it pushes are carried out next.
    fn signal(&mut self, _engine: &mut Engine, _signal: u32) {}

    /// Comes before `\everypar`. The paragraph's lines and displays get the number that this returns.
    fn paragraph_begun(&mut self, _engine: &mut Engine) -> u32 {
        0
    }
    /// Comes before the paragraph is broken, also at each display.
    fn paragraph_ending(&mut self, _engine: &mut Engine, _paragraph: u32) {}
    /// An `\hbox`, `\vbox`, `\vtop` or `\vcenter` is complete, and its group has ended.
    fn packed(&mut self, _engine: &mut Engine, _content: &mut BoxNode) {}
    /// `content` is about to become `\box255`.
    fn page_broken(&mut self, _engine: &mut Engine, _ending: &PageBreak, _content: &mut BoxNode) {}
    fn shipping(&mut self, _engine: &mut Engine, _page: &mut BoxNode) {}
}

/// No observer is there while one of its methods runs.
#[derive(Default)]
pub(super) struct Seat(pub Option<Box<dyn Observer>>);

impl Clone for Seat {
    fn clone(&self) -> Self {
        Self(self.0.as_ref().map(|observer| observer.duplicate()))
    }
}

impl Value {
    pub(super) fn plain(width: Scaled) -> Self {
        Self { glue: Glue::rigid(width), ..Self::default() }
    }

    pub(super) fn width(self) -> Scaled {
        self.glue.width
    }

    /// Another amount, worked out from this one.
    pub(super) fn derive(self, glue: Glue) -> Self {
        Self { glue, from: if self.cause == CauseId::NONE { self.from } else { self.cause }, ..Self::default() }
    }
}

impl From<Traced> for Value {
    fn from(Traced { glue, cause }: Traced) -> Self {
        Self { glue, cause, ..Self::default() }
    }
}

impl Engine {
    pub fn set_observer(&mut self, observer: Box<dyn Observer>) {
        self.observer.0 = Some(observer);
    }

    pub fn observer_mut<T: Observer>(&mut self) -> Option<&mut T> {
        let observer: &mut dyn Any = self.observer.0.as_deref_mut()?;
        observer.downcast_mut()
    }

    pub fn take_observer<T: Observer>(&mut self) -> Option<Box<T>> {
        let observer: Box<dyn Any> = self.observer.0.take()?;
        observer.downcast().ok()
    }

    #[inline]
    pub(super) fn observe<R: Default>(&mut self, tell: impl FnOnce(&mut dyn Observer, &mut Self) -> R) -> R {
        self.stop_recording();
        let Some(mut observer) = self.observer.0.take() else { return R::default() };
        let answer = tell(&mut *observer, self);
        self.observer.0 = Some(observer);
        answer
    }

    #[inline]
    pub(super) fn read_register(&mut self, name: Token, register: Register) -> Value {
        let value = self.table.get(register);
        self.note_value(register, value.cause);
        if value.cause != CauseId::NONE
            && let Some(observer) = &mut self.observer.0
        {
            observer.read(name, value.cause);
        }
        value.into()
    }

    pub(super) fn interest_in(&self, register: Register) -> Interest {
        self.observer.0.as_ref().map_or(Interest::Causes, |observer| observer.interest_in(register))
    }

    pub(super) fn negate(&mut self, value: Value) -> Value {
        let cause = match &mut self.observer.0 {
            Some(observer) if value.cause != CauseId::NONE => observer.negated(value.cause),
            _ => CauseId::NONE,
        };
        Value { glue: -value.glue, cause, is_stored: false, ..value }
    }

    /// `sum` is that of the two values. It has a cause only if they account for all of its width.
    pub(super) fn add(&mut self, left: Value, right: Value, sum: Glue) -> Value {
        let cause = match (left.cause, right.cause, &mut self.observer.0) {
            (CauseId::NONE, only, _) if left.width().is_zero() => only,
            (only, CauseId::NONE, _) if right.width().is_zero() => only,
            (CauseId::NONE, ..) | (_, CauseId::NONE, _) | (.., None) => CauseId::NONE,
            (left, right, Some(observer)) => observer.sum(left, right),
        };
        let from = left.derive(sum).from.max(right.derive(sum).from);
        Value { glue: sum, cause, from: if cause == CauseId::NONE { from } else { CauseId::NONE }, is_stored: false }
    }

    pub(super) fn place(&mut self, command: Token, kind: Placed, value: Value) -> Traced {
        let cause = self.observe(|observer, engine| observer.placed(engine, &Placement { command, kind, value }));
        Traced { glue: value.glue, cause }
    }
}
