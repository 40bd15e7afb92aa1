//! The causes of the glue, kerns and penalties in vertical lists.

use listlens_record::settings::ListLength;
use listlens_record::source::Span;
use listlens_record::trace::{Origin, OriginKind, Setter};
use listlens_tex::cause::CauseId;
use listlens_tex::engine::{Engine, Placed, Placement, Token, Value};
use listlens_tex::units::Glue;

use super::authors::Credit;
use super::calls::Call;
use super::vocabulary::{Role, name_of};
use super::{Watcher, written};

/// On whose behalf a space is put.
struct Asker {
    name: String,
    credit: Credit,
    /// The space is the command's own, whatever register it takes the amount from.
    is_own: bool,
}

impl Role {
    fn is_part_of_list(self) -> bool {
        use Role::*;
        matches!(self, Spaces | Item | TheoremHead | UnderHeading | EndTrivlist | SpaceBelow)
    }

    fn is_adding(self) -> bool {
        matches!(self, Role::AddSpace | Role::Weighing | Role::AddPenalty)
    }
}

impl Watcher {
    pub(super) fn cause_of_node(&mut self, engine: &Engine, placement: &Placement) -> CauseId {
        let Placement { command, kind, value } = *placement;
        if kind == Placed::Penalty {
            return self.cause_of_penalty(engine, command, value);
        }
        if !engine.mode().is_vertical() {
            return if self.pages.ends_loose_label(value.cause) { value.cause } else { CauseId::NONE };
        }
        let role = self.calls.innermost(engine).map(|call| call.role);
        self.calls.note_placing();
        let cause = match role {
            // What these take back and put again adds up to what was there.
            Some(Role::Weighing | Role::AddPenalty) => self.with_loser(value.cause),
            Some(Role::RemoveSkip) => self.removing(engine, value.cause),
            Some(Role::AddSpace) => {
                let space = self.named_space(engine, command, value);
                self.after_empty_skip(engine, space, value.glue)
            }
            // The depth that it takes back goes with the size of the line.
            Some(Role::NewPage) if !value.glue.width.is_zero() => CauseId::NONE,
            _ => self.recopied(command, value).unwrap_or_else(|| self.named_space(engine, command, value)),
        };
        let cause = if cause == CauseId::NONE { cause } else { self.history.of_node(cause) };
        self.meeting.note_skip(cause, value.glue, self.paragraphs.count());
        cause
    }

    fn cause_of_penalty(&mut self, engine: &Engine, command: Token, value: Value) -> CauseId {
        if self.history.origin_of(value.cause).is_some() {
            return value.cause;
        }
        let is_for_page = matches!(self.calls.innermost(engine).map(|call| call.role), Some(Role::Space(_)));
        if !engine.mode().is_vertical() && !is_for_page {
            return CauseId::NONE;
        }
        let asker = self.asker(engine, command);
        let is_anchor = matches!(&*asker.name, "vspace" | "penalty") && asker.credit.setter == Setter::Latex;
        if !asker.is_own || is_anchor || asker.name == "vspace" {
            return CauseId::NONE;
        }
        self.command(engine, &asker, value.glue, CauseId::NONE)
    }

    /// The list's own macro that is putting this space, perhaps through `\addvspace`.
    pub(super) fn list_call(&self, engine: &Engine) -> Option<&Call> {
        let caller = self.calls.running(engine).find(|call| !call.role.is_adding());
        caller.filter(|call| call.role.is_part_of_list() && engine.list_depth() <= call.depth)
    }

    /// A cause whose origins add up to the value.
    pub(super) fn named_space(&mut self, engine: &Engine, command: Token, value: Value) -> CauseId {
        let adding = self.calls.running(engine).find(|call| call.role != Role::Weighing);
        if let Some(kept) = adding.and_then(|call| self.kept_space(engine, call.name.at, value)) {
            return kept;
        }
        if value.glue.is_zero() && value.cause == CauseId::NONE && value.from == CauseId::NONE {
            // Only the user can have meant something by an empty skip, and the second one of `\vspace` is not theirs.
            let is_first = self.calls.innermost(engine).is_some_and(|call| call.role == Role::AddSpace);
            if !is_first || self.list_call(engine).is_some() {
                return CauseId::NONE;
            }
        }
        let facts = self.history.facts(value.cause);
        let rest = value.glue + -facts.named;
        let is_whole = rest.width.is_zero() && value.cause != CauseId::NONE && !self.history.is_nameless(value.cause);
        let is_lists = self.list_call(engine).is_some();
        if is_lists && is_whole {
            return value.cause;
        }
        let asker = self.asker(engine, command);
        let is_parskip = self.history.unsigned(value.cause) == self.length(engine, ListLength::Parskip).cause;
        let keeps_names = match asker.credit.setter {
            _ if is_lists => true,
            Setter::Document => false,
            _ if facts.has_last_skip => true,
            _ if asker.is_own => !facts.has_measure && !is_whole,
            _ => !facts.has_measure || is_parskip,
        };
        if keeps_names && is_whole {
            value.cause
        } else if keeps_names && value.cause != CauseId::NONE {
            let own = self.command(engine, &asker, rest, self.history.hidden_sources(value.cause));
            self.history.sum(own, value.cause)
        } else {
            let from = self.history.sources_of(value);
            self.command(engine, &asker, value.glue, from)
        }
    }

    fn command(&mut self, engine: &Engine, asker: &Asker, amount: Glue, from: CauseId) -> CauseId {
        let origin = self.origin(engine, OriginKind::Command, &asker.name, amount, asker.credit);
        self.history.origin(Origin { from, ..origin }, false)
    }

    /// `command` is the primitive.
    fn asker(&mut self, engine: &Engine, command: Token) -> Asker {
        let call = self.calls.running(engine).find(|call| call.role != Role::Weighing);
        let (name, token, argument) = match call.map(|call| (call, call.role)) {
            Some((call, Role::Space(name))) => {
                let own = name_of(engine, call.name);
                (if own.starts_with('@') { name } else { own }, call.name, call.argument.first().copied())
            }
            Some((call, Role::AddSpace | Role::AddPenalty)) => (name_of(engine, call.name), call.name, None),
            Some((call, Role::NewPage)) if name_of(engine, command) == "penalty" => ("newpage", call.name, None),
            _ => (name_of(engine, command), command, None),
        };
        let name = name.trim_start_matches("tex_").trim_end_matches(":D");
        let is_primitive = token == command;
        let mut written =
            if is_primitive { written::skip(engine, token.at) } else { written::command(engine, token.at) };
        let mut at = token.at;
        // `\\[3pt]` has looked ahead, and left only its argument.
        if let Some(amount) = argument.filter(|_| self.authors.is_kernel(token.at))
            && !self.authors.is_kernel(amount.at)
        {
            (at, written) = (amount.at, written::command_around(engine, amount.at));
        }
        let credit = self.authors.credit(engine, at, written);
        let is_asked = call.is_some_and(|call| matches!(call.role, Role::Space(_) | Role::NewPage));
        match self.heading_at(engine).filter(|_| credit.setter != Setter::Document && name != "newpage") {
            Some((heading, caller)) => {
                // The kernel only puts what the class gave to `\@startsection`.
                let is_given = credit.setter == Setter::Latex && name_of(engine, caller) == "@startsection";
                let written = written::token(engine, caller.at);
                let credit = if is_given { self.authors.credit(engine, caller.at, written) } else { credit };
                Asker { name: heading, credit, is_own: true }
            }
            None => Asker { name: name.into(), credit, is_own: is_asked || credit.setter == Setter::Document },
        }
    }

    fn heading_at(&self, engine: &Engine) -> Option<(String, Token)> {
        let (name, Span { start, end }, caller) = self.calls.heading.as_ref()?;
        ((*start..*end).contains(&engine.here()) && !engine.is_output_active()).then(|| (name.clone(), *caller))
    }
}
