//! Giving a name a meaning (§1215-1225).

use super::Prefixes;
use crate::engine::command::{Assigner, Command};
use crate::engine::table::{Meaning, Register};
use crate::engine::token::{Token, code};
use crate::engine::{Engine, Run};

impl Engine {
    /// §1215.
    #[inline]
    pub(in crate::engine) fn scan_definable(&mut self) -> Run<Token> {
        loop {
            let token = self.token()?;
            if token.is_name() && !(code::FROZEN_RELAX..code::NAMES).contains(&token.code) {
                return Ok(token);
            } else if token.code == code::SPACE {
                continue;
            } else if !token.is_name() {
                self.back(token);
            }
            self.error("Missing control sequence inserted", "Only a command's name can be defined.")?;
            return Ok(Token::new(code::INACCESSIBLE));
        }
    }

    pub(super) fn define_macro(&mut self, prefixes: Prefixes, expands: bool) -> Run {
        let name = self.scan_definable()?;
        let (text, pattern) = self.scan_definition(name, expands)?;
        let Prefixes { is_global, is_long, is_outer, is_protected } = prefixes;
        let command = Command::Macro { is_long, is_outer, is_protected, pattern };
        self.table.define(name.code, Meaning { command, text }, is_global);
        Ok(())
    }

    /// §1221.
    pub(super) fn let_name(&mut self, is_global: bool) -> Run {
        let name = self.scan_definable()?;
        let mut next = self.next()?;
        while matches!(next.command, Command::Space(_)) {
            next = self.next()?;
        }
        if next.token.is(b'=') {
            next = self.next()?;
            if matches!(next.command, Command::Space(_)) {
                next = self.next()?;
            }
        }
        self.table.define(name.code, self.table.meaning(next.token, next.command), is_global);
        Ok(())
    }

    pub(super) fn let_ahead(&mut self, is_global: bool) -> Run {
        let (name, first, second) = (self.scan_definable()?, self.token()?, self.next()?);
        self.back(second.token);
        self.back(first);
        self.table.define(name.code, self.table.meaning(second.token, second.command), is_global);
        Ok(())
    }

    /// §1224.
    pub(super) fn define_shorthand(&mut self, assigner: Assigner, is_global: bool) -> Run {
        let name = self.scan_definable()?;
        self.table.define(name.code, Command::Relax.into(), is_global);
        self.scan_equals()?;
        let command = match assigner {
            Assigner::RegisterDef(kind) => Command::Variable(Register::numbered(kind, self.scan_register_number()?)),
            Assigner::MathCharDef => Command::MathGiven(self.scan_math_code()?),
            _ => Command::CharGiven(self.scan_character()?),
        };
        self.table.define(name.code, command.into(), is_global);
        Ok(())
    }

    /// §1225.
    pub(super) fn read_to_macro(&mut self, is_verbatim: bool, is_global: bool) -> Run {
        let stream = self.scan_int()?;
        if !self.scan_keyword("to")? {
            self.error("Missing `to' inserted", "")?;
        }
        let name = self.scan_definable()?;
        let text = self.read_tokens(stream, is_verbatim)?;
        let command = Command::Macro { is_long: false, is_outer: false, is_protected: false, pattern: 0 };
        self.table.define(name.code, Meaning { command, text }, is_global);
        Ok(())
    }
}
