//! Expansion (§366).

mod conditions;
mod conversions;
mod macros;
mod random;
mod strings;

pub(super) use random::Random;
pub(super) use strings::Matches;

use super::command::{Action, Command, Expansion, Test};
use super::input::Next;
use super::limits::Limit;
use super::table::Need;
use super::token::{Token, code};
use super::{Engine, Run};

impl Engine {
    /// The next token that cannot be expanded (§380).
    #[inline(always)]
    pub(super) fn next_expanded(&mut self) -> Run<Next> {
        loop {
            let next = self.next()?;
            if !next.command.is_expandable() {
                return Ok(next);
            }
            self.expand(next)?;
        }
    }

    /// Stops at protected macros too.
    pub(super) fn next_unprotected(&mut self) -> Run<Next> {
        loop {
            let next = self.next()?;
            if !next.command.is_expandable() || matches!(next.command, Command::Macro { is_protected: true, .. }) {
                return Ok(next);
            }
            self.expand(next)?;
        }
    }

    /// §406.
    #[inline]
    pub(super) fn next_nonblank(&mut self) -> Run<Next> {
        loop {
            let next = self.next_expanded()?;
            if !matches!(next.command, Command::Space(_)) {
                return Ok(next);
            }
        }
    }

    /// Skips `\relax` too (§404).
    #[inline]
    pub(super) fn next_solid(&mut self) -> Run<Next> {
        loop {
            let next = self.next_expanded()?;
            if !matches!(next.command, Command::Space(_) | Command::Relax | Command::Unexpanded) {
                return Ok(next);
            }
        }
    }

    #[inline(always)]
    pub(super) fn expand(&mut self, next: Next) -> Run {
        match next.command {
            Command::Macro { is_long, pattern, .. } => self.call_macro(next.token, pattern as usize, is_long),
            _ => self.expand_primitive(next.token, next.command),
        }
    }

    /// Every recursion of the scanners passes through here or through `scan_internal`.
    #[inline(always)]
    pub(super) fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Run<T>) -> Run<T> {
        if self.budget.depth_left == 0 {
            return Err(self.pass_limit(Limit::Nesting));
        }
        self.budget.depth_left -= 1;
        let result = work(self);
        self.budget.depth_left += 1;
        result
    }

    #[inline(never)]
    fn expand_primitive(&mut self, token: Token, command: Command) -> Run {
        self.spend(1)?;
        self.deeper(|engine| match command {
            Command::Expand(Expansion::ExpandAfter) => engine.expand_after(),
            Command::If(test) => engine.conditional(test, false),
            Command::EndBranch(end) => engine.end_branch(end, token),
            Command::Expand(Expansion::CsName) => engine.make_name(token),
            Command::Convert(conversion) => engine.convert(conversion, token),
            Command::Expand(expansion) => engine.expand_other(expansion, token),
            _ => engine.report_undefined(token),
        })
    }

    #[inline(always)]
    fn expand_after(&mut self) -> Run {
        let held = self.token()?;
        let next = self.next()?;
        if !next.command.is_expandable() {
            self.back(next.token);
        } else if held.is_left_brace() && self.table.definitions[next.token.code as usize].is_watched {
            self.quote(next)?;
        } else {
            self.expand(next)?;
        }
        self.back(held);
        Ok(())
    }

    /// `\expandafter{` fetches a macro's text, as for patching it, and is no call.
    #[cold]
    fn quote(&mut self, next: Next) -> Run {
        self.table.set_watched(next.token.code, false);
        let expanded = self.expand(next);
        self.table.set_watched(next.token.code, true);
        expanded
    }

    #[inline(never)]
    fn expand_other(&mut self, expansion: Expansion, token: Token) -> Run {
        use Expansion::{Detokenize, Expanded, NoExpand, The, Unexpanded, Unless};
        if !matches!(expansion, NoExpand | The | Unexpanded | Detokenize | Expanded | Unless) {
            self.stop_recording();
        }
        match expansion {
            Expansion::ExpandAfter | Expansion::CsName => {}
            Expansion::NoExpand => {
                let shielded = self.token_anywhere()?;
                self.back(shielded);
                if shielded.is_name() {
                    self.input.stack.push(Token::new(code::DONT_EXPAND));
                }
            }
            Expansion::The | Expansion::Unexpanded | Expansion::Detokenize | Expansion::Expanded => {
                let mut list = self.input.new_list();
                self.append_the(expansion, token, &mut list)?;
                self.input.push(&list);
                self.spend(list.len() / 4)?;
                self.input.recycle(list);
            }
            Expansion::Unless => {
                let next = self.next()?;
                if let Command::If(test) = next.command
                    && test != Test::Case
                {
                    return self.conditional(test, true);
                }
                self.back(next.token);
                let message = format!("You can't use `\\unless' before `{}'", self.describe(next.command));
                self.error(message, "")?;
            }
            Expansion::Input if self.input.is_in_file_name => self.insert_relax(token),
            Expansion::Input => self.start_input()?,
            Expansion::EndInput => self.input.ends_file = true,
            Expansion::ScanTokens => self.start_pseudo_file()?,
            Expansion::EndTemplate => self.back(Token::new(code::FROZEN_END_CELL)),
            Expansion::Mark(kind) | Expansion::Marks(kind) => {
                let class = if expansion == Expansion::Mark(kind) { 0 } else { self.scan_register_number()? };
                self.input.push(&self.page.marks.get(class, kind));
            }
            Expansion::Primitive => {
                let name = self.next_anywhere()?.token;
                match self.table.primitive(name.code) {
                    Some(command) if command.is_expandable() => self.expand(Next { token: name, command })?,
                    Some(_) => self.input.push(&[Token::new(code::FROZEN_PRIMITIVE), name]),
                    None => {}
                }
            }
        }
        Ok(())
    }

    /// Ends what is being scanned before `token` takes effect (§379).
    fn insert_relax(&mut self, token: Token) {
        self.back(token);
        self.back(Token::new(code::FROZEN_RELAX));
    }

    /// `\csname` (§372).
    #[inline(never)]
    fn make_name(&mut self, origin: Token) -> Run {
        let code = self.scan_name(|engine, name| engine.table.intern(name))?;
        let token = Token { code, at: origin.at };
        self.table.note_name(token, Need::Existence);
        if matches!(self.table.command(token), Command::Undefined) {
            self.table.define(code, Command::Relax.into(), false);
        }
        self.input.stack.push(token);
        Ok(())
    }

    /// Names being made lie one after the other in a shared buffer.
    #[inline(always)]
    fn scan_name(&mut self, look_up: impl FnOnce(&mut Self, &[u8]) -> u32) -> Run<u32> {
        let was_in_csname = std::mem::replace(&mut self.input.is_in_csname, true);
        let start = self.input.spare_text.len();
        let end = loop {
            while let Some(letter) = self.input.stack.pop_if(|it| (code::SPACE..code::MATCHES).contains(&it.code)) {
                self.input.spare_text.push(letter.code as u8);
            }
            let next = self.next_expanded()?;
            if next.token.is_name() {
                break next;
            }
            self.input.spare_text.push(next.token.code as u8);
        };
        self.input.is_in_csname = was_in_csname;
        if !matches!(end.command, Command::Act(Action::EndCsName)) {
            self.back(end.token);
            self.error("Missing \\endcsname inserted", "A command stands where only characters may.")?;
        }
        let mut text = std::mem::take(&mut self.input.spare_text);
        let (code, length) = (look_up(self, &text[start..]), text.len() - start);
        text.truncate(start);
        self.note_spelling(code);
        self.input.spare_text = text;
        self.spend(1 + length / 4)?;
        Ok(code)
    }

    #[cold]
    fn report_undefined(&mut self, token: Token) -> Run {
        let message = format!("Undefined control sequence {}", self.display_name(token.code));
        self.error_at(token.at, message, "Check its spelling, and that its package is loaded.".into())
    }
}
