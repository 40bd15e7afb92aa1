//! The one table of meanings.

use std::rc::Rc;

use super::Engine;
use super::groups::Saved;
use super::lexer::tokenize_builtin;
use super::meaning::{Action, Command, Macro, Meaning, Reader, Role};
use super::token::{Catcode, Kind, Token};
use crate::trace::Cs;

#[derive(Clone, Default)]
pub(super) struct Definition {
    pub meaning: Meaning,
    /// The group level at which it was made.
    pub level: u32,
    pub is_withheld: bool,
}

/// A control sequence, given by its name (without the backslash) or already interned.
pub trait Name: Copy {
    fn find(self, engine: &Engine) -> Option<Cs>;
    fn intern(self, engine: &mut Engine) -> Cs;
}

impl Name for Cs {
    fn find(self, _: &Engine) -> Option<Cs> {
        Some(self)
    }

    fn intern(self, _: &mut Engine) -> Cs {
        self
    }
}

impl Name for &str {
    fn find(self, engine: &Engine) -> Option<Cs> {
        engine.symbols.find(self)
    }

    fn intern(self, engine: &mut Engine) -> Cs {
        engine.symbols.intern(self)
    }
}

impl Name for &String {
    fn find(self, engine: &Engine) -> Option<Cs> {
        engine.symbols.find(self)
    }

    fn intern(self, engine: &mut Engine) -> Cs {
        engine.symbols.intern(self)
    }
}

impl Engine {
    pub fn token(&mut self, name: &str) -> Token {
        Token::cs(self.symbols.intern(name))
    }

    /// Whether `token` is the control sequence of this name, whatever it means.
    pub fn is_named(&self, token: Token, name: &str) -> bool {
        token.as_cs().is_some_and(|cs| self.symbols.name(cs) == name)
    }

    pub fn meaning(&self, name: impl Name) -> &Meaning {
        name.find(self).and_then(|cs| self.definition(cs)).map_or(&Meaning::Undefined, |found| &found.meaning)
    }

    #[inline]
    pub(super) fn definition(&self, cs: Cs) -> Option<&Definition> {
        let found = self.definitions.get(cs.0 as usize)?;
        if found.is_withheld {
            self.has_given_up.set(true);
        }
        Some(found)
    }

    pub fn meaning_of(&self, token: Token) -> Meaning {
        match token.kind {
            Kind::Char(character, catcode) => Meaning::Char(character, catcode),
            Kind::Cs(cs) => self.meaning(cs).clone(),
            Kind::Parameter(_) => Meaning::Char('#', Catcode::Parameter),
        }
    }

    /// Whether the name is one of TeX's own.
    pub fn is_primitive(&self, name: Cs) -> bool {
        name.0 < self.primitive_count
    }

    /// As LaTeX sees it: `\relax` counts as undefined.
    pub fn is_defined(&self, name: impl Name) -> bool {
        let meaning = self.meaning(name);
        !matches!(meaning, Meaning::Undefined) && meaning.role() != Some(Role::Relax)
    }

    pub(super) fn definition_mut(&mut self, cs: Cs) -> &mut Definition {
        if self.definitions.len() <= cs.0 as usize {
            self.definitions.resize_with(cs.0 as usize + 1, Definition::default);
        }
        &mut self.definitions[cs.0 as usize]
    }

    /// A copy of the engine can then define some new names without moving all the others.
    pub fn make_room_for_names(&mut self) {
        self.definition_mut(Cs(self.symbols.count() as u32 + 64));
    }

    /// Makes the next assignment global: `engine.global().set_int(…)`.
    pub fn global(&mut self) -> &mut Self {
        self.prefixes.global = true;
        self
    }

    /// Takes a pending `\global`, for a command that must read more before it assigns.
    pub fn take_global(&mut self) -> bool {
        std::mem::take(&mut self.prefixes.global)
    }

    pub fn global_if(&mut self, global: bool) -> &mut Self {
        self.prefixes.global = global;
        self
    }

    /// The level that the assignment now being made gets.
    pub(super) fn assignment_level(&mut self) -> u32 {
        if std::mem::take(&mut self.prefixes.global) { 0 } else { self.groups.len() as u32 }
    }

    pub fn set_meaning(&mut self, name: impl Name, meaning: Meaning) {
        let cs = name.intern(self);
        self.set_meaning_of(cs, meaning);
    }

    fn set_meaning_of(&mut self, cs: Cs, meaning: Meaning) {
        let level = self.assignment_level();
        let definition = self.definition_mut(cs);
        let old = std::mem::replace(&mut definition.meaning, meaning);
        let old_level = std::mem::replace(&mut definition.level, level);
        if level != 0 && level != old_level {
            self.saved.push(Saved::Meaning(cs, old, old_level));
        }
    }

    /// `\let`.
    pub fn alias(&mut self, name: &str, original: &str) {
        self.set_meaning(name, self.meaning(original).clone());
    }

    /// Defines a macro from built-in code. It takes as many arguments as the highest `#n` in it.
    pub fn define(&mut self, name: &str, code: &str) {
        let body = tokenize_builtin(code, &mut self.symbols);
        let count = body.iter().map(|token| if let Kind::Parameter(index) = token.kind { index + 1 } else { 0 }).max();
        self.define_macro(name, Macro::new(count.unwrap_or(0).into(), body));
    }

    pub fn define_all(&mut self, macros: &[(&str, &str)]) {
        macros.iter().for_each(|(name, code)| self.define(name, code));
    }

    /// Defines a macro without arguments.
    pub fn define_tokens(&mut self, name: impl Name, body: &[Token]) {
        self.define_macro(name, Macro::new(0, body.to_vec()));
    }

    pub fn define_macro(&mut self, name: impl Name, definition: Macro) {
        self.spend(definition.body.len());
        self.set_meaning(name, Meaning::Macro(Rc::new(definition)));
    }

    /// The body of a macro; empty for anything else.
    pub fn body_of(&self, name: impl Name) -> Vec<Token> {
        match self.meaning(name) {
            Meaning::Macro(definition) => definition.body.clone(),
            _ => Vec::new(),
        }
    }

    /// Adds to the end of a macro without arguments, defining it if need be.
    pub fn append_to_macro(&mut self, name: &str, tokens: &[Token]) {
        self.define_tokens(name, &[&self.body_of(name), tokens].concat());
    }

    pub fn command(&mut self, name: &str, action: Action) {
        self.command_as(name, Role::Plain, action);
    }

    pub fn commands(&mut self, commands: &[(&str, Action)]) {
        self.commands_as(Role::Plain, commands);
    }

    pub fn command_as(&mut self, name: &str, role: Role, action: Action) {
        self.register_command(name, role, Box::new(action), None);
    }

    pub fn commands_as(&mut self, role: Role, commands: &[(&str, Action)]) {
        commands.iter().for_each(|&(name, action)| self.command_as(name, role, action));
    }

    /// A command that captures values, for tables of similar commands.
    pub fn closure(&mut self, name: &str, role: Role, action: impl Fn(&mut Engine) + 'static) {
        self.register_command(name, role, Box::new(action), None);
    }

    /// A command that can also be read as a number or length.
    pub fn quantity(&mut self, name: &str, reader: Reader, assign: Action) {
        self.register_command(name, Role::Assignment, Box::new(assign), Some(reader));
    }

    fn register_command(&mut self, name: &str, role: Role, action: Box<dyn Fn(&mut Engine)>, reader: Option<Reader>) {
        let name = self.symbols.intern(name);
        self.set_meaning_of(name, Meaning::Command(Rc::new(Command { name, role, action, reader })));
    }

    /// Replaces a command by `wrapper`, which gets a token that still has the old meaning.
    pub fn wrap(&mut self, name: &str, wrapper: fn(&mut Engine, Token)) {
        let inner = self.token(&format!("{name} before {}", self.symbols.count()));
        if let Some(cs) = inner.as_cs() {
            let meaning = self.meaning(name).clone();
            self.global().set_meaning(cs, meaning);
        }
        self.closure(name, Role::Plain, move |engine| wrapper(engine, inner));
    }

    /// For a command that a format in TeX would have as a macro: a token that serves as its expansion,
    /// and keeps its meaning when the command is redefined in terms of it.
    pub fn stand_in_for(&mut self, token: Token) -> Option<Token> {
        let Meaning::Command(command) = self.meaning_of(token) else { return None };
        if self.is_primitive(command.name) || !matches!(command.role, Role::Plain | Role::Text) {
            return None;
        }
        // One name may have had several commands, as packages replace them.
        let (mut name, meaning) = (format!("{} ", self.symbols.name(command.name)), Meaning::Command(command));
        while self.is_defined(name.as_str()) && *self.meaning(name.as_str()) != meaning {
            name.push(' ');
        }
        self.spend(name.len() * name.len());
        let (cs, prefixes) = (self.symbols.intern(&name), self.prefixes);
        self.global().set_meaning(cs, meaning);
        self.prefixes = prefixes;
        Some(Token::cs(cs))
    }

    /// `\newif`, given the name with its `if`.
    pub fn new_flag(&mut self, name: impl Name, always_global: bool) {
        let cs = name.intern(self);
        self.define_switches(cs, always_global);
    }

    fn define_switches(&mut self, cs: Cs, always_global: bool) {
        let stem = self.symbols.name(cs).get(2..).unwrap_or("").to_owned();
        self.set_flag(cs, false);
        for (suffix, value) in [("true", true), ("false", false)] {
            self.closure(&format!("{stem}{suffix}"), Role::Assignment, move |engine| {
                engine.prefixes.global |= always_global;
                engine.set_flag(cs, value);
            });
        }
    }

    /// The state of a conditional made by `\newif`.
    pub fn flag(&self, name: impl Name) -> bool {
        matches!(self.meaning(name), Meaning::Command(command) if command.name == IF_TRUE)
    }

    pub fn set_flag(&mut self, name: impl Name, value: bool) {
        self.set_meaning(name, self.meaning(if value { IF_TRUE } else { IF_FALSE }).clone());
    }
}

/// Interned first, in this order, so that their numbers are constants.
pub const FIXED_NAMES: [&str; 4] = ["par", "relax", "iftrue", "iffalse"];
pub const PAR: Cs = Cs(0);
pub const RELAX: Cs = Cs(1);
const IF_TRUE: Cs = Cs(2);
const IF_FALSE: Cs = Cs(3);
