//! The table of causes, with what it takes to judge a cause without walking it.
//!
//! A scratch register's cause may account for only part of its value. What is missing gets a name when the value
//! becomes a node, so that the causes on a page always add up.

use std::cell::Cell;

use listlens_record::symbols::Symbols;
use listlens_record::trace::{Cause, Causes, Origin, Why};
use listlens_tex::cause::CauseId;
use listlens_tex::engine::Value;
use listlens_tex::units::Glue;

use super::log::Log;

/// Past this many, as in an endless loop, lengths have no history. A long book needs a tenth of them.
const MOST_CAUSES: usize = 2_000_000;

#[derive(Clone, Copy, Default)]
pub struct Facts {
    /// The sum of the origins under the cause.
    pub named: Glue,
    /// The registers from which the rest of the value was worked out.
    hidden: CauseId,
    /// Whether one of those origins is a mere measure in other hands, as `\baselineskip` is in `\vskip\baselineskip`.
    pub has_measure: bool,
    /// Whether it builds on glue that was already in the list.
    pub has_last_skip: bool,
}

#[derive(Clone)]
pub struct History {
    /// These three go by the causes' ids.
    causes: Log<Cause, { Causes::CHUNK }>,
    facts: Log<Facts, 256>,
    read: Log<bool, 2048>,
    pub quoted: Vec<CauseId>,
    pub symbols: Symbols,
}

impl Default for History {
    fn default() -> Self {
        let (causes, facts, read, quoted, symbols) = Default::default();
        let mut history = Self { causes, facts, read, quoted, symbols };
        history.mark();
        history
    }
}

impl History {
    fn push(&mut self, cause: Cause, facts: Facts) -> CauseId {
        let id = self.next();
        if self.causes.len() >= MOST_CAUSES {
            return CauseId::NONE;
        }
        self.causes.push(cause);
        self.facts.push(facts);
        self.read.push(false);
        id
    }

    pub fn next(&self) -> CauseId {
        CauseId(self.causes.len() as u32)
    }

    fn get(&self, cause: CauseId) -> &Cause {
        self.causes.get(cause.0 as usize).unwrap_or(&Cause::Unrecorded)
    }

    pub fn facts(&self, cause: CauseId) -> Facts {
        self.facts.get(cause.0 as usize).copied().unwrap_or_default()
    }

    pub fn origin_of(&self, cause: CauseId) -> Option<&Origin> {
        if let Cause::Origin(origin) = self.get(cause) { Some(origin) } else { None }
    }

    pub fn name_of(&self, cause: CauseId) -> &str {
        self.origin_of(cause).map_or("", |origin| self.symbols.name(origin.name))
    }

    pub fn mark_read(&mut self, cause: CauseId) {
        if self.read.get(cause.0 as usize) == Some(&false) {
            self.read.get_mut(cause.0 as usize).into_iter().for_each(|was_read| *was_read = true);
        }
    }

    pub fn finish(self) -> (Causes, Symbols) {
        let mut read = Vec::with_capacity(self.read.len());
        self.read.into_chunks().iter().for_each(|chunk| read.extend(chunk.iter().copied().map(Cell::new)));
        // Nothing is read for having no cause.
        read[0].set(false);
        (Causes::of_chunks(self.causes.into_chunks(), read, self.quoted), self.symbols)
    }

    pub fn origin(&mut self, origin: Origin, is_measure: bool) -> CauseId {
        self.push(Cause::Origin(origin), Facts { named: origin.value, has_measure: is_measure, ..Facts::default() })
    }

    pub fn sum(&mut self, left: CauseId, right: CauseId) -> CauseId {
        if left == CauseId::NONE || right == CauseId::NONE {
            return left.max(right);
        }
        let (one, other) = (self.facts(left), self.facts(right));
        let facts = Facts {
            named: one.named + other.named,
            hidden: self.sum(one.hidden, other.hidden),
            has_measure: one.has_measure || other.has_measure,
            has_last_skip: one.has_last_skip || other.has_last_skip,
        };
        self.push(Cause::Sum(left, right), facts)
    }

    pub fn negated(&mut self, cause: CauseId) -> CauseId {
        match (self.get(cause), self.facts(cause)) {
            (Cause::Unrecorded, _) => cause,
            (_, facts) => self.push(Cause::Negated(cause), Facts { named: -facts.named, ..facts }),
        }
    }

    pub fn void(&mut self, term: CauseId, why: Why, at: u32) -> CauseId {
        self.push(Cause::Void { term, why, at }, Facts::default())
    }

    pub fn in_list(&mut self, term: CauseId, list: u32) -> CauseId {
        self.push(Cause::InList { term, list }, Facts { has_measure: false, ..self.facts(term) })
    }

    /// The cause for a node, by which its value is known again when `\lastskip` brings it back.
    pub fn of_node(&mut self, cause: CauseId) -> CauseId {
        let facts = Facts { named: self.facts(cause).named, has_last_skip: true, ..Facts::default() };
        self.push(Cause::Sum(cause, CauseId::NONE), facts)
    }

    /// The cause for a scratch register that is given this value.
    pub fn carried(&mut self, value: Value) -> CauseId {
        if value.cause == CauseId::NONE { self.worked_out(value.from) } else { value.cause }
    }

    /// Names no amount, and remembers only the registers behind one.
    pub fn worked_out(&mut self, from: CauseId) -> CauseId {
        match self.sources(from) {
            CauseId::NONE => CauseId::NONE,
            hidden => self.push(Cause::Unrecorded, Facts { hidden, ..Facts::default() }),
        }
    }

    /// The registers that went into a value, as an origin's `from` lists them.
    pub fn sources(&mut self, cause: CauseId) -> CauseId {
        let hidden = self.facts(cause).hidden;
        match *self.get(cause) {
            Cause::Unrecorded => hidden,
            Cause::Negated(inner) if hidden == CauseId::NONE => inner,
            _ if hidden == CauseId::NONE => cause,
            _ => self.push(Cause::Sum(cause, hidden), Facts::default()),
        }
    }

    pub fn sources_of(&mut self, value: Value) -> CauseId {
        self.sources(if value.cause == CauseId::NONE { value.from } else { value.cause })
    }

    /// A cause that only tells a node from all others.
    pub fn mark(&mut self) -> CauseId {
        self.push(Cause::Unrecorded, Facts::default())
    }

    /// The cause itself, or the one that it negates.
    pub fn unsigned(&self, cause: CauseId) -> CauseId {
        if let Cause::Negated(inner) = self.get(cause) { *inner } else { cause }
    }

    pub fn is_nameless(&self, cause: CauseId) -> bool {
        matches!(self.get(cause), Cause::Unrecorded)
    }

    pub fn hidden_sources(&self, cause: CauseId) -> CauseId {
        self.facts(cause).hidden
    }
}
