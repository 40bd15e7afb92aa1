//! The record of where every length came from.
//!
//! Each register, skip, kern and penalty carries a [`CauseId`] into one append-only table.
//! Explanations are read off this table and never recomputed beside it.

use std::cell::Cell;
use std::rc::Rc;

pub use listlens_tex::cause::{CauseId, Traced};

use crate::source::Span;
use listlens_tex::units::Glue;

/// Who chose a value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Setter {
    #[default]
    Latex,
    Class,
    /// The class's `\@listi`…`\@listvi`, in the version that the named size command installs.
    ClassLevel {
        level: u8,
        size: &'static str,
    },
    Package(&'static str),
    /// A file of TeX Live that is neither, such as a `.def` or `.cfg`.
    File(&'static str),
    Document,
    Slider,
}

/// An interned control sequence; `Symbols` has its name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cs(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OriginKind {
    /// A register was given this value: `\setlength{\topsep}{3pt}`.
    Assignment,
    /// A register was changed to this value: `\addtolength`, `\advance`.
    Adjustment,
    /// A command made this space or penalty itself: `\vspace`, `\section`, `\\[4pt]`.
    Command,
}

/// One named amount: the leaf of every history.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    pub kind: OriginKind,
    /// The register or the command.
    pub name: Cs,
    /// Penalties keep their number in `width`.
    pub value: Glue,
    pub setter: Setter,
    /// Where the document wrote it, which may be inside a definition; none for built-in values.
    pub written: Span,
    /// Where a file of TeX Live wrote it; `NOWHERE` if none did.
    pub code: u32,
    /// The byte offset that the document had reached when it took effect.
    pub at: u32,
    /// The registers that its value was worked out from. They are not terms of a sum.
    pub from: CauseId,
    /// What the register held before.
    pub replaced: CauseId,
    /// The index of the innermost open list, plus one; zero outside lists.
    pub list: u32,
}

/// Why a length that could have counted did not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Why {
    /// The list began inside a paragraph.
    NoBlankLineBefore,
    /// A run-in heading began a paragraph just before the list.
    AfterRunIn,
    /// listparskip: text follows the list directly.
    NoBlankLineAfter,
    /// `\addvspace` kept this other space instead.
    LostTo(CauseId),
    AfterHeading,
    TopOfMinipage,
    /// The list is the first thing in an item, and shares its line.
    SharesLine,
    /// LaTeX takes `\parsep` back before a list's first item.
    FirstItem,
    /// A package or command overrides it here.
    OverriddenBy(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub enum Cause {
    Unrecorded,
    Origin(Origin),
    Sum(CauseId, CauseId),
    Negated(CauseId),
    /// `term`, as used by the list with this index plus one. Several lists may share one value.
    InList {
        term: CauseId,
        list: u32,
    },
    /// Adds nothing: a note that `term` did not count, about the source at byte offset `at`.
    Void {
        term: CauseId,
        why: Why,
        at: u32,
    },
}

/// The signed sum of the origins under a skip's cause is that skip's natural width.
/// A cause refers only to earlier ones.
#[derive(Clone, Debug)]
pub struct Causes {
    /// A run of the real LaTeX leaves its causes in chunks that its checkpoints have too. Then `own` is empty.
    shared: Vec<Rc<Vec<Cause>>>,
    own: Vec<Cause>,
    read: Vec<Cell<bool>>,
    /// The values that the document's own text asked for by name, as in `\makebox[\labelwidth]`.
    pub quoted: Vec<CauseId>,
}

impl Default for Causes {
    fn default() -> Self {
        Self { shared: Vec::new(), own: vec![Cause::Unrecorded], read: vec![Cell::new(false)], quoted: Vec::new() }
    }
}

impl Causes {
    pub const CHUNK: usize = 256;

    /// A finished table, with whether each cause was read.
    pub fn of_chunks(shared: Vec<Rc<Vec<Cause>>>, read: Vec<Cell<bool>>, quoted: Vec<CauseId>) -> Self {
        Self { shared, own: Vec::new(), read, quoted }
    }

    #[inline]
    pub fn push(&mut self, cause: Cause) -> CauseId {
        self.own.push(cause);
        self.read.push(Cell::new(false));
        CauseId(self.own.len() as u32 - 1)
    }

    pub fn reserve(&mut self, more: usize) {
        self.own.reserve(more);
        self.read.reserve(more);
    }

    #[inline]
    pub fn get(&self, id: CauseId) -> &Cause {
        let index = id.0 as usize;
        let shared = || self.shared.get(index / Self::CHUNK)?.get(index % Self::CHUNK);
        self.own.get(index).or_else(shared).unwrap_or(&Cause::Unrecorded)
    }

    /// Also the id that the next one will get.
    pub fn count(&self) -> u32 {
        self.read.len() as u32
    }

    /// Every cause in the order in which it arose, which is that of their ids.
    pub fn all(&self) -> impl DoubleEndedIterator<Item = &Cause> {
        self.shared.iter().flat_map(|chunk| chunk.iter()).chain(&self.own)
    }

    pub fn origin(&self, id: CauseId) -> Option<&Origin> {
        match self.get(id) {
            Cause::Origin(origin) => Some(origin),
            _ => None,
        }
    }

    #[inline]
    pub fn mark_read(&self, id: CauseId) {
        self.read[id.0 as usize].set(true);
    }

    /// Whether anything read a register while it held the value that `id` gave it.
    pub fn was_read(&self, id: CauseId) -> bool {
        self.read.get(id.0 as usize).is_some_and(Cell::get)
    }

    pub fn both(&mut self, left: CauseId, right: CauseId) -> CauseId {
        match (left, right) {
            (CauseId::NONE, only) | (only, CauseId::NONE) => only,
            _ => self.push(Cause::Sum(left, right)),
        }
    }

    pub fn add(&mut self, left: Traced, right: Traced) -> Traced {
        Traced { glue: left.glue + right.glue, cause: self.both(left.cause, right.cause) }
    }

    pub fn negate(&mut self, length: Traced) -> Traced {
        let cause = if length.cause == CauseId::NONE { length.cause } else { self.push(Cause::Negated(length.cause)) };
        Traced { glue: -length.glue, cause }
    }

    pub fn subtract(&mut self, left: Traced, right: Traced) -> Traced {
        let negated = self.negate(right);
        self.add(left, negated)
    }

    /// A zero length that remembers why `term` was left out.
    pub fn void(&mut self, term: CauseId, why: Why, at: u32) -> Traced {
        Traced { glue: Glue::ZERO, cause: self.push(Cause::Void { term, why, at }) }
    }
}
