//! What an observer or a caller may see of a run, and the little that it may do to one.

use super::command::Command;
use super::input::Sources;
use super::nest::Mode;
use super::table::{Kind, Register};
use super::token::{NOWHERE, Token, category, code};
use super::{Engine, Written};
use crate::cause::{CauseId, Traced};
use crate::node::{BoxNode, Node};
use crate::units::{Glue, Scaled};

impl Engine {
    /// The place in the user's files that led to the present command. Text that a macro has held on to counts where
    /// it stands, and the text of a definition counts where it is used.
    pub fn here(&self) -> u32 {
        if self.input.here == NOWHERE { self.input.users_position() } else { self.input.here }
    }

    /// The latest control sequence that stood at [`Self::here`].
    pub fn command_here(&self) -> Option<Token> {
        self.input.command_here
    }

    /// How far the innermost file has been read.
    pub fn position(&self) -> u32 {
        self.input.position()
    }

    pub fn sources(&self) -> &Sources {
        &self.input.sources
    }

    pub fn written(&self) -> &Written {
        &self.streams.written
    }

    /// The end of what has been written to the terminal and the log.
    pub fn log(&self) -> &[u8] {
        &self.output.log
    }

    /// The control sequence of this name.
    pub fn name(&mut self, name: &str) -> Token {
        Token::new(self.table.intern(name.as_bytes()))
    }

    /// A control sequence's name, or a character.
    pub fn spelling(&self, token: Token) -> &[u8] {
        self.table.names.spelling(token.code)
    }

    pub fn text_of(&self, tokens: &[Token]) -> String {
        let mut text = Vec::new();
        self.print_tokens(tokens, &mut text);
        String::from_utf8_lossy(&text).into_owned()
    }

    /// Has the observer told whenever this name is expanded as a macro.
    pub fn watch(&mut self, name: Token) {
        self.table.set_watched(name.code, true);
    }

    pub fn is_defined(&self, name: Token) -> bool {
        !matches!(self.table.command(name), Command::Undefined | Command::Relax)
    }

    /// Whether it means `\iftrue`.
    pub fn is_true(&self, name: Token) -> bool {
        self.table.command(name) == Command::If(super::command::Test::True)
    }

    /// What a macro expands to.
    pub fn macro_text(&self, name: Token) -> Option<&[Token]> {
        let Command::Macro { pattern, .. } = self.table.command(name) else { return None };
        self.table.definitions[name.code as usize].meaning.text.get(pattern as usize..)
    }

    pub fn register_named(&self, name: Token) -> Option<Register> {
        if let Command::Variable(register) = self.table.command(name) { Some(register) } else { None }
    }

    /// Numbers and dimensions are in the width.
    pub fn value(&self, register: impl Into<Register>) -> Traced {
        self.table.get(register.into())
    }

    /// That of the register that this name stands for, or zero.
    pub fn value_named(&self, name: Token) -> Traced {
        self.register_named(name).map_or(Traced::ZERO, |register| self.table.get(register))
    }

    /// Assigns without `\afterassignment` and `\globaldefs`.
    pub fn set_value(&mut self, register: Register, value: Traced, is_global: bool) {
        self.table.set(register, value, is_global);
    }

    /// Gives a register's present value another cause.
    pub fn restate(&mut self, register: Register, cause: CauseId) {
        self.table.restate(register, cause);
    }

    /// A number of the observer's own, which groups restore as they do registers.
    pub fn tag(&self) -> u32 {
        self.table.get(Register::TAG).width().0 as u32
    }

    pub fn set_tag(&mut self, tag: u32) {
        self.table.set(Register::TAG, Scaled(tag as i32).into(), false);
    }

    /// The value that a register of this kind would get from `tokens`, which must need no expansion.
    pub fn read_length(&mut self, tokens: &[Token], kind: Kind) -> Option<Glue> {
        let height = self.input.stack.len();
        self.input.push(&[Token::new(code::FROZEN_RELAX)]);
        self.input.push(tokens);
        let value = self.scan_value(kind);
        self.input.stack.truncate(height);
        value.ok().map(|value| if value.glue.is_zero() { Glue::ZERO } else { value.glue })
    }

    /// The number that `\chardef` or `\mathchardef` has given to this name.
    pub fn constant(&self, name: Token) -> Option<u16> {
        match self.table.command(name) {
            Command::CharGiven(number) => Some(number.into()),
            Command::MathGiven(number) => Some(number),
            _ => None,
        }
    }

    pub fn box_named(&mut self, name: Token) -> Option<&mut BoxNode> {
        self.table.box_in_place(self.constant(name)?).as_deref_mut()
    }

    pub fn mode(&self) -> Mode {
        self.nest.mode()
    }

    pub fn group_level(&self) -> u8 {
        self.table.level()
    }

    /// How many lists are interrupted by the current one.
    pub fn list_depth(&self) -> usize {
        self.nest.depth()
    }

    pub fn is_output_active(&self) -> bool {
        self.page.is_output_active
    }

    /// The list being built. An observer may change causes and roles in it.
    pub fn list(&mut self) -> &mut [Node] {
        &mut self.nest.list.nodes
    }

    /// `\lastskip`.
    pub fn last_skip(&self) -> Traced {
        if let super::nest::Last::Glue(glue) = self.last_item() { glue } else { Traced::ZERO }
    }

    pub fn ends_with_penalty(&self) -> bool {
        matches!(self.last_item(), super::nest::Last::Penalty(_))
    }

    pub fn is_list_empty(&self) -> bool {
        self.nest.list.nodes.is_empty() && self.nest.word.is_empty()
    }

    /// Has [`super::Observer::signal`] called as soon as the command under way is over.
    pub fn send_signal(&mut self, signal: u32) {
        self.input.signals.push(signal);
    }

    /// Reads TeX code with the usual categories, whatever the document's are, and with `@` as a letter.
    pub fn tokenize(&mut self, mut text: &[u8]) -> Vec<Token> {
        let is_letter = |character: &u8| character.is_ascii_alphabetic() || *character == b'@';
        let mut tokens = Vec::new();
        while let Some((&character, rest)) = text.split_first() {
            text = rest;
            tokens.push(match character {
                b'\\' if !rest.is_empty() => {
                    let letters = rest.iter().take_while(|it| is_letter(it)).count();
                    let (name, rest) = rest.split_at(letters.max(1));
                    text = if letters > 0 { rest.trim_ascii_start() } else { rest };
                    Token::new(self.table.intern(name))
                }
                b'{' => Token::of(category::LEFT_BRACE, character),
                b'}' => Token::of(category::RIGHT_BRACE, character),
                b'#' => Token::of(category::PARAMETER, character),
                _ if is_letter(&character) => Token::of(category::LETTER, character),
                _ => Token::text(character),
            });
        }
        tokens
    }
}
