//! Token lists in braces, and the definitions of macros (§473).

use crate::engine::command::{Command, Expansion};
use crate::engine::input::{Next, Scanning};
use crate::engine::limits::Limit;
use crate::engine::table::Need;
use crate::engine::token::{Token, Tokens, code};
use crate::engine::{Engine, Run};

impl Engine {
    /// Appends the text in braces that follows the command `name`.
    pub(in crate::engine) fn scan_text_into(&mut self, name: Token, expands: bool, list: &mut Vec<Token>) -> Run {
        let scanning = std::mem::replace(&mut self.input.scanning, Scanning::Text(name.code));
        self.scan_left_brace()?;
        self.scan_body(expands, None, list)?;
        self.input.scanning = scanning;
        Ok(())
    }

    pub(in crate::engine) fn scan_text(&mut self, name: Token, expands: bool) -> Run<Tokens> {
        let mut list = self.input.new_list();
        self.scan_text_into(name, expands, &mut list)?;
        self.keep(list)
    }

    pub(in crate::engine) fn name_for_messages(&self) -> Token {
        self.input.command_here.unwrap_or(Token::new(code::FROZEN_RELAX))
    }

    pub(in crate::engine) fn scan_text_as_string(&mut self, expands: bool) -> Run<Vec<u8>> {
        let (mut list, mut text) = (self.input.new_list(), Vec::new());
        self.scan_text_into(self.name_for_messages(), expands, &mut list)?;
        self.note_printing(&list);
        self.print_tokens(&list, &mut text);
        self.input.recycle(list);
        self.spend(text.len() / 4)?;
        Ok(text)
    }

    #[inline]
    pub(in crate::engine) fn keep(&mut self, list: Vec<Token>) -> Run<Tokens> {
        let tokens = Tokens::from(&list[..]);
        self.input.recycle(list);
        self.spend(1 + tokens.len() / 4)?;
        Ok(tokens)
    }

    /// A macro's text, and the length of the pattern with which it begins.
    pub(in crate::engine) fn scan_definition(&mut self, name: Token, expands: bool) -> Run<(Tokens, u32)> {
        let scanning = std::mem::replace(&mut self.input.scanning, Scanning::Definition(name.code));
        let mut list = self.input.new_list();
        let (count, end) = self.scan_pattern(&mut list)?;
        let (pattern_length, last) = (list.len() as u32, list.last().copied());
        if end.is_left_brace() {
            self.scan_body(expands, Some((name, count)), &mut list)?;
            list.extend(last.filter(|last| last.is_left_brace()));
        } else {
            self.input.braces += 1;
            self.error("Missing { inserted", "A definition needs its text in braces.")?;
        }
        self.input.scanning = scanning;
        Ok((self.keep(list)?, pattern_length))
    }

    /// The number of parameters, and the brace after them (§474).
    fn scan_pattern(&mut self, list: &mut Vec<Token>) -> Run<(u32, Token)> {
        let mut count = 0;
        loop {
            let Next { token, command } = self.next()?;
            let Command::Parameter(character) = command else {
                if token.code < code::PLAIN {
                    return Ok((count, token));
                }
                list.push(token);
                continue;
            };
            let number = self.token()?;
            if number.is_left_brace() {
                list.push(number);
                return Ok((count, number));
            }
            if count == 9 {
                self.error("You already have nine parameters", "")?;
                continue;
            }
            count += 1;
            if !number.is(b'0' + count as u8) {
                self.back(number);
                self.error("Parameters must be numbered consecutively", "")?;
            }
            list.push(Token { code: code::MATCHES | u32::from(character), ..token });
        }
    }

    /// Up to the brace that closes it (§477). A macro comes with its name and its number of parameters.
    fn scan_body(&mut self, expands: bool, of_macro: Option<(Token, u32)>, list: &mut Vec<Token>) -> Run {
        let mut depth = 1_u32;
        let need = if expands { Some(Need::All) } else { of_macro.map(|_| Need::Part) };
        loop {
            let table = &self.table;
            let height = self.input.pass_over(|token| match token.code {
                ..code::RIGHT_BRACES => {
                    depth += 1;
                    true
                }
                code::RIGHT_BRACES..code::PLAIN if depth == 1 => false,
                code::RIGHT_BRACES..code::PLAIN => {
                    depth -= 1;
                    true
                }
                code::SPACE..code::ACTIVES => true,
                _ => match table.command(token) {
                    Command::Parameter(_) => of_macro.is_none(),
                    command => !(expands && command.is_expandable()),
                },
            });
            list.extend(self.input.stack[height..].iter().rev());
            self.drop_passed(height, need);
            let mut next = self.next_unnoted()?;
            if let Some(need) = need.filter(|_| self.is_recording()) {
                self.table.note_name(next.token, if next.command == Command::Unexpanded { Need::Part } else { need });
            }
            if next.command.is_expandable() {
                match next.command {
                    _ if !expands => {}
                    Command::Macro { is_protected: true, .. } => {}
                    Command::Expand(which @ (Expansion::The | Expansion::Unexpanded | Expansion::Detokenize)) => {
                        let length = list.len();
                        self.deeper(|engine| engine.append_the(which, next.token, list))?;
                        self.spend(1 + (list.len() - length) / 4)?;
                        self.require(Limit::Tokens, list.len())?;
                        continue;
                    }
                    _ => {
                        self.expand(next)?;
                        self.require(Limit::Tokens, list.len())?;
                        continue;
                    }
                }
            } else if next.token.code < code::PLAIN {
                depth = if next.token.is_left_brace() { depth + 1 } else { depth - 1 };
                if depth == 0 {
                    return Ok(());
                }
            } else if let (Command::Parameter(_), Some((name, count))) = (next.command, of_macro) {
                next.token = self.scan_parameter(next.token, expands, name, count)?;
            }
            list.push(next.token);
        }
    }

    /// What follows a `#` in a macro's text (§479).
    fn scan_parameter(&mut self, hash: Token, expands: bool, name: Token, count: u32) -> Run<Token> {
        let next = if expands { self.next_expanded()? } else { self.next()? };
        let index = next.token.code.wrapping_sub(code::other(b'1'));
        if matches!(next.command, Command::Parameter(_)) {
            return Ok(next.token);
        } else if index < count {
            return Ok(Token { code: code::ARGUMENTS + index, ..hash });
        }
        self.back(next.token);
        let message = format!("Illegal parameter number in definition of {}", self.display_name(name.code));
        self.error(message, "Write ## for a # inside a definition, or \\# for the character.")?;
        Ok(hash)
    }
}
