//! What a control sequence can stand for.

use std::rc::Rc;

use super::Engine;
use super::node::FontId;
use super::registers::{Reg, Value};
use super::token::{Catcode, Token, Tokens};
use crate::trace::Cs;

pub type Action = fn(&mut Engine);
pub type Reader = fn(&mut Engine) -> Value;

#[derive(Clone, Default)]
pub enum Meaning {
    #[default]
    Undefined,
    Macro(Rc<Macro>),
    Command(Rc<Command>),
    /// A character token, or a control sequence `\let` to one.
    Char(char, Catcode),
    /// Made by `\chardef`; also numbers a box.
    CharCode(i32),
    MathChar(i32),
    Register(Reg),
    Font(FontId),
}

#[derive(Clone, Default, PartialEq)]
pub struct Macro {
    /// What must follow the name before the first argument.
    pub prefix: Vec<Token>,
    /// One for each argument; empty for an undelimited one.
    pub delimiters: Vec<Vec<Token>>,
    /// Makes the first argument optional, in brackets.
    pub default: Option<Tokens>,
    pub body: Vec<Token>,
    pub long: bool,
    pub protected: bool,
}

impl Macro {
    pub fn new(argument_count: usize, body: Vec<Token>) -> Self {
        Self { delimiters: vec![Vec::new(); argument_count], body, ..Self::default() }
    }

    /// The number of its tokens.
    pub fn size(&self) -> usize {
        let delimiters: usize = self.delimiters.iter().map(Vec::len).sum();
        self.prefix.len() + delimiters + self.default.as_ref().map_or(0, |default| default.len()) + self.body.len()
    }
}

/// A command written in Rust.
pub struct Command {
    pub name: Cs,
    pub role: Role,
    pub action: Box<dyn Fn(&mut Engine)>,
    /// Makes it usable as a number or length, like `\lastskip`.
    pub reader: Option<Reader>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Runs when main control reaches it, so it is robust in LaTeX's sense.
    Plain,
    /// Runs without ending the word being built, so ligatures and kerns reach across it.
    /// It must call `Engine::end_word` before it does anything but `add_char`.
    Text,
    Relax,
    /// Takes `\global` and its kin.
    Assignment,
    /// Delivers a box through `Engine::take_box_target`.
    Box,
    /// `\hskip`, `\vfil` and the like, which may follow `\leaders`.
    Glue,
    Rule,
    /// `\protect`: in a full expansion, it and the next token stay as they are.
    Protect,
    // The rest run during expansion and put their result back into the input.
    Expandable,
    /// Stands for a macro without arguments that LaTeX keeps up to date, so `\ifx` and `\let` take its present text.
    Current,
    NoExpand,
    /// Its result is not expanded further by `\edef`: `\the`, `\unexpanded`.
    Verbatim,
    If,
    Or,
    Else,
    Fi,
}

impl Meaning {
    pub fn role(&self) -> Option<Role> {
        match self {
            Self::Command(command) => Some(command.role),
            _ => None,
        }
    }

    pub fn is_expandable(&self) -> bool {
        use Role::*;
        matches!(self, Self::Macro(_))
            || matches!(self.role(), Some(Expandable | Current | NoExpand | Verbatim | If | Or | Else | Fi))
    }

    pub fn has_catcode(&self, catcode: Catcode) -> bool {
        matches!(self, Self::Char(_, own) if *own == catcode)
    }

    /// Whether it can be read as a number, length or token list.
    pub fn is_quantity(&self) -> bool {
        match self {
            Self::Command(command) => command.reader.is_some(),
            other => matches!(other, Self::CharCode(_) | Self::MathChar(_) | Self::Register(_)),
        }
    }
}

/// Equality as `\ifx` sees it.
impl PartialEq for Meaning {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Undefined, Self::Undefined) => true,
            (Self::Macro(left), Self::Macro(right)) => left == right,
            (Self::Command(left), Self::Command(right)) => Rc::ptr_eq(left, right),
            (Self::Char(left, left_code), Self::Char(right, right_code)) => (left, left_code) == (right, right_code),
            (Self::CharCode(left), Self::CharCode(right)) | (Self::MathChar(left), Self::MathChar(right)) => {
                left == right
            }
            (Self::Register(left), Self::Register(right)) => left == right,
            (Self::Font(left), Self::Font(right)) => left == right,
            _ => false,
        }
    }
}
