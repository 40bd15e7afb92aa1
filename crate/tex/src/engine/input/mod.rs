//! What is still to be read (§300).
//!
//! TeX keeps a stack of token lists. Here all waiting tokens lie on one stack, the next one on top, and marks among
//! them stand for the files. So reading is a pop, and a macro's arguments can be found where they lie.

mod files;
mod lexer;
mod lines;
mod revision;
mod sources;

pub(super) use lexer::Reader;
pub(super) use lines::Lines;
pub(super) use revision::Shift;
pub use sources::{FIRST_FOREIGN, Source, Sources};

use super::command::Command;
use super::limits::MOST_ENTRIES;
use super::table::Need;
use super::token::{NOWHERE, Token, code};
use super::{Engine, Run};

/// The value of `Input::braces` wherever no alignment entry can end.
pub(super) const OUTSIDE_ENTRIES: i32 = 1_000_000;

/// A token, and what it means at the moment.
#[derive(Clone, Copy)]
pub(super) struct Next {
    pub token: Token,
    pub command: Command,
}

/// What would be left unfinished if the file ended now (§305).
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Scanning {
    #[default]
    Nothing,
    Skipped,
    Definition(u32),
    Arguments(u32),
    Preamble,
    Text(u32),
}

/// The part of a user's file from the last token that was read straight from it for its own sake. Tokens from there
/// are the document going on, though a macro may have held them; those from further up are a definition's.
#[derive(Clone, Copy, Default)]
struct Stretch {
    start: u32,
    length: u32,
}

#[derive(Clone, Default)]
pub(super) struct Input {
    pub stack: Vec<Token>,
    readers: Vec<Reader>,
    pub sources: Sources,
    /// Left braces less right ones. An alignment entry can end only at zero (§309).
    pub braces: i32,
    pub scanning: Scanning,
    /// `\endinput` has been seen on this line.
    pub ends_file: bool,
    pub is_in_file_name: bool,
    pub is_in_csname: bool,
    pub after_assignment: Option<Token>,
    /// Signals that have been passed and not yet delivered.
    pub signals: Vec<u32>,
    /// The arguments of the macro being called, each in the stack's order.
    pub arguments: Vec<Token>,
    spare_lists: Vec<Vec<Token>>,
    pub spare_text: Vec<u8>,
    fresh: Stretch,
    pub here: u32,
    /// The latest control sequence that moved `here`.
    pub command_here: Option<Token>,
    /// While it keeps them: the user's tokens that could have moved `here`.
    pub places: Vec<Token>,
    pub keeps_places: bool,
}

impl Input {
    pub fn new(sources: Sources) -> Self {
        Self { sources, braces: OUTSIDE_ENTRIES, here: NOWHERE, ..Self::default() }
    }

    /// Undoes the reading of a token (§325).
    #[inline]
    pub fn back(&mut self, token: Token) {
        if token.code < code::PLAIN {
            self.braces += if token.is_left_brace() { -1 } else { 1 };
        }
        self.stack.push(token);
    }

    #[inline]
    pub fn push(&mut self, tokens: &[Token]) {
        self.stack.extend(tokens.iter().rev());
    }

    #[inline]
    pub fn push_text(&mut self, text: &[u8]) {
        self.stack.extend(text.iter().rev().map(|&character| Token::text(character)));
    }

    /// Passes over the tokens on top, up to one that needs care or that `passes` refuses, and returns the stack's
    /// height without them. They count as read, and the caller must take them off.
    #[inline(always)]
    pub fn pass_over(&mut self, mut passes: impl FnMut(Token) -> bool) -> usize {
        let (mut rest, mut braces) = (&self.stack[..], self.braces);
        while braces != 0
            && let [below @ .., token] = rest
            && token.code >= code::LEFT_BRACES
            && passes(*token)
        {
            if token.code < code::PLAIN {
                braces += if token.is_left_brace() { 1 } else { -1 };
            }
            rest = below;
        }
        self.braces = braces;
        rest.len()
    }

    #[inline]
    pub fn note_place(&mut self, token: Token) {
        if token.at >= FIRST_FOREIGN {
            return;
        }
        if self.keeps_places && self.places.len() < MOST_ENTRIES {
            self.places.push(token);
        }
        if token.at.wrapping_sub(self.fresh.start) < self.fresh.length {
            self.here = token.at;
            if token.code >= code::SINGLES {
                self.command_here = Some(token);
            }
        }
    }

    /// An empty list, which `recycle` should get back.
    #[inline]
    pub fn new_list(&mut self) -> Vec<Token> {
        self.spare_lists.pop().unwrap_or_default()
    }

    #[inline]
    pub fn recycle(&mut self, mut list: Vec<Token>) {
        if list.capacity() < 1 << 16 {
            list.clear();
            self.spare_lists.push(list);
        }
    }

    /// Forgets all that was to be read.
    pub fn clear(&mut self) {
        *self = Self { here: self.here, ..Self::new(std::mem::take(&mut self.sources)) };
    }
}

impl Engine {
    /// The next token, unexpanded (§341).
    #[inline(always)]
    pub(super) fn next(&mut self) -> Run<Next> {
        let next = self.next_unnoted()?;
        self.table.note_name(next.token, Need::All);
        Ok(next)
    }

    /// The caller must note how much of its meaning counts.
    #[inline(always)]
    pub(super) fn next_unnoted(&mut self) -> Run<Next> {
        let token = self.token_on_top();
        match token {
            Some(token) => Ok(Next { token, command: self.table.command(token) }),
            None => self.next_with_care(),
        }
    }

    #[inline(always)]
    pub(super) fn token(&mut self) -> Run<Token> {
        match self.token_on_top() {
            Some(token) => Ok(token),
            None => Ok(self.next_with_care()?.token),
        }
    }

    #[inline(always)]
    fn token_on_top(&mut self) -> Option<Token> {
        let braces = self.input.braces;
        self.input.stack.pop_if(|token| token.code >= code::PLAIN && braces != 0)
    }

    /// The next token, where a file may end before it.
    #[inline]
    pub(super) fn next_anywhere(&mut self) -> Run<Next> {
        self.next_anywhere_for(Need::All)
    }

    #[inline]
    pub(super) fn next_anywhere_for(&mut self, need: Need) -> Run<Next> {
        let next = self.next_anywhere_unnoted()?;
        self.table.note_name(next.token, need);
        Ok(next)
    }

    #[inline]
    pub(super) fn token_anywhere(&mut self) -> Run<Token> {
        Ok(self.next_anywhere_unnoted()?.token)
    }

    #[inline]
    fn next_anywhere_unnoted(&mut self) -> Run<Next> {
        if let Some(token) = self.token_on_top() {
            return Ok(Next { token, command: self.table.command(token) });
        }
        let scanning = std::mem::take(&mut self.input.scanning);
        let next = self.next_with_care();
        self.input.scanning = scanning;
        next
    }

    #[inline(never)]
    fn next_with_care(&mut self) -> Run<Next> {
        let is_brace = |token: &mut Token| (code::LEFT_BRACES..code::PLAIN).contains(&token.code);
        let Some(token) = self.input.stack.pop_if(is_brace) else { return self.next_past_marks() };
        self.input.braces += if token.is_left_brace() { 1 } else { -1 };
        Ok(Next { token, command: self.table.command(token) })
    }

    #[inline(never)]
    fn next_past_marks(&mut self) -> Run<Next> {
        loop {
            let Some(mut token) = self.input.stack.pop() else { return Err(self.run_out()) };
            match token.code {
                code::FILE => {
                    self.input.stack.push(token);
                    let Some(read) = self.token_from_file()? else { continue };
                    token = read;
                }
                code::DONT_EXPAND => {
                    let Some(token) = self.input.stack.pop() else { continue };
                    let command = self.table.command(token);
                    return Ok(Next {
                        token,
                        command: if command.is_expandable() { Command::Unexpanded } else { command },
                    });
                }
                code::END_OF_TEMPLATE => {
                    self.begin_entry()?;
                    continue;
                }
                code::FLOOR => {
                    self.input.stack.push(token);
                    self.lower_floor();
                    continue;
                }
                code::SIGNAL => {
                    self.input.signals.push(token.at);
                    continue;
                }
                _ => {}
            }
            let command = self.table.command(token);
            if token.code < code::PLAIN {
                self.input.braces += if token.is_left_brace() { 1 } else { -1 };
            } else if self.input.braces == 0 {
                self.table.note_name(token, Need::Part);
                if command.ends_entry() {
                    self.end_entry(command)?;
                    continue;
                }
            }
            return Ok(Next { token, command });
        }
    }

    /// Takes off what [`Input::pass_over`] has passed, for which so much of the names' meanings counted.
    #[inline(always)]
    pub(super) fn drop_passed(&mut self, height: usize, need: Option<Need>) {
        if let Some(need) = need.filter(|_| self.is_recording()) {
            self.input.stack[height..].iter().for_each(|&token| self.table.note_name(token, need));
        }
        self.input.stack.truncate(height);
    }

    #[inline]
    pub(super) fn back(&mut self, token: Token) {
        self.input.back(token);
    }
}
