//! What an observer or a caller may see of a run, and the little that it may do to one.

use super::command::Command;
use super::input::Sources;
use super::nest::Mode;
use super::table::Register;
use super::token::{NOWHERE, Token, category, code};
use super::{Engine, Written};
use crate::cause::Traced;
use crate::node::{BoxNode, Node};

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
        if let Some(definition) = self.table.definitions.get_mut(name.code as usize) {
            definition.is_watched = true;
        }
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

    /// Gives a register another cause and the same value, until the current group ends.
    pub fn set_cause(&mut self, register: Register, cause: crate::cause::CauseId) {
        self.table.set(register, Traced { cause, ..self.table.get(register) }, false);
    }

    /// The box whose number `\chardef` or `\mathchardef` has given to this name.
    pub fn box_named(&mut self, name: Token) -> Option<&mut BoxNode> {
        let number = match self.table.command(name) {
            Command::CharGiven(number) => number.into(),
            Command::MathGiven(number) => number,
            _ => return None,
        };
        self.table.box_in_place(number).as_deref_mut()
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

    /// These are read next.
    pub fn push_tokens(&mut self, tokens: &[Token]) {
        self.input.push(tokens);
    }

    /// Has [`super::Observer::signal`] called once the tokens pushed after this have been carried out.
    pub fn push_signal(&mut self, signal: u32) {
        self.input.stack.push(Token { code: code::SIGNAL, at: signal });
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
