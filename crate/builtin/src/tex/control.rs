//! Main control: doing what each unexpandable token says.

use super::definitions::Name;
use super::groups::GroupKind;
use super::meaning::{Meaning, Role};
use super::token::{Catcode, Kind, Token};
use super::{Engine, MathInput};

impl Engine {
    /// Runs the input until it ends.
    pub fn run_to_end(&mut self) {
        while let Some((token, meaning)) = self.next_expanded() {
            match meaning {
                Meaning::Char(character, Catcode::Letter | Catcode::Other)
                    if character.is_ascii() && !self.mode().is_vertical() =>
                {
                    self.add_char(character as u8);
                    self.add_plain_text();
                }
                _ => self.execute(token, meaning),
            }
        }
    }

    /// Runs `tokens` now, to their end. They cannot take arguments from what follows.
    pub fn run(&mut self, tokens: &[Token]) {
        if !tokens.is_empty() {
            self.reading(tokens, Self::run_to_end);
            self.end_word();
        }
    }

    pub fn run_tex(&mut self, code: &str) {
        let tokens = self.tex(code);
        self.run(&tokens);
    }

    /// Built-in code with `arguments` in place of `#1`, `#2` and so on.
    pub fn fill(&mut self, code: &str, arguments: &[&[Token]]) -> Vec<Token> {
        let mut tokens = Vec::new();
        for &token in self.tex(code).iter() {
            match token.kind {
                Kind::Parameter(index) => tokens.extend_from_slice(arguments[usize::from(index)]),
                _ => tokens.push(token),
            }
        }
        tokens
    }

    pub fn run_filled(&mut self, code: &str, arguments: &[&[Token]]) {
        let tokens = self.fill(code, arguments);
        self.run(&tokens);
    }

    pub fn push_filled(&mut self, code: &str, arguments: &[&[Token]]) {
        let tokens = self.fill(code, arguments);
        self.push_tokens(&tokens);
    }

    /// Runs whatever the name means now.
    pub fn call(&mut self, name: impl Name) {
        let token = Token::cs(name.intern(self));
        self.run(&[token]);
    }

    /// Runs whatever the name means now, with these arguments.
    pub fn call_with(&mut self, name: &str, arguments: &[&[Token]]) {
        let tokens = self.invocation(name, arguments);
        self.run(&tokens);
    }

    /// The tokens `\name{…}{…}`.
    pub fn invocation(&mut self, name: &str, arguments: &[&[Token]]) -> Vec<Token> {
        let mut tokens = Vec::with_capacity(arguments.iter().fold(1, |sum, argument| sum + argument.len() + 2));
        tokens.push(self.token(name));
        for argument in arguments {
            tokens.push(Token::BEGIN_GROUP);
            tokens.extend_from_slice(argument);
            tokens.push(Token::END_GROUP);
        }
        tokens
    }

    /// Does what one unexpandable token says.
    pub fn execute(&mut self, token: Token, meaning: Meaning) {
        self.input.current = token;
        let continues_word =
            matches!(meaning, Meaning::CharCode(_) | Meaning::Char(_, Catcode::Letter | Catcode::Other));
        if !continues_word && meaning.role() != Some(Role::Text) {
            self.end_word();
        }
        match meaning {
            Meaning::Char(character, catcode) => self.execute_char(token, character, catcode),
            Meaning::CharCode(code) => self.add_char(code as u8),
            Meaning::Command(command) => {
                self.spend(16);
                (command.action)(self);
                if command.role == Role::Assignment {
                    self.finish_assignment();
                }
            }
            Meaning::Register(reg) => {
                self.spend(16);
                self.assign_from_input(reg);
                self.finish_assignment();
            }
            Meaning::Font(font) => self.select_font(font),
            Meaning::MathChar(code) => self.math_only(MathInput::MathChar(code)),
            Meaning::Undefined => (self.hooks.undefined)(self),
            Meaning::Macro(_) => self.expand(token, &meaning),
        }
    }

    fn finish_assignment(&mut self) {
        self.prefixes = Default::default();
        if let Some(token) = self.after_assignment.take() {
            self.put_back(token);
        }
    }

    fn execute_char(&mut self, token: Token, character: char, catcode: Catcode) {
        let mode = self.mode();
        match catcode {
            Catcode::Letter | Catcode::Other | Catcode::MathShift if mode.is_vertical() => {
                self.put_back(token);
                let every_par = self.begin_paragraph(true);
                self.push_tokens(&every_par);
            }
            Catcode::Space if mode.is_horizontal() => self.append_space(self.list.space_factor),
            Catcode::Space => {}
            Catcode::BeginGroup if mode.is_math() => (self.hooks.math)(self, MathInput::BeginGroup),
            Catcode::BeginGroup => self.open_group(GroupKind::Braces, None),
            Catcode::EndGroup => self.close_brace(),
            Catcode::MathShift => (self.hooks.math)(self, MathInput::Shift),
            Catcode::Superscript => self.math_only(MathInput::Superscript),
            Catcode::Subscript => self.math_only(MathInput::Subscript),
            Catcode::AlignmentTab if mode.is_math() => self.error(
                "Misplaced alignment tab character &",
                "Columns need an environment such as align, aligned or array. Write \\& for an ampersand.",
            ),
            Catcode::AlignmentTab => self.error("Misplaced alignment tab character &", "Write \\& for an ampersand."),
            Catcode::Parameter => {
                self.error("You can't use the macro parameter character # here", "Write \\# for a number sign.")
            }
            Catcode::Invalid => {
                self.error("Text line contains an invalid character", "Delete the invisible control character here.")
            }
            _ if character.is_ascii() => self.add_char(character as u8),
            _ => (self.hooks.unicode)(self, character),
        }
    }

    fn math_only(&mut self, input: MathInput) {
        if self.mode().is_math() {
            (self.hooks.math)(self, input);
        } else {
            self.report_missing_math();
        }
    }

    /// For a command that works only in formulas. Unlike TeX, it starts no formula that would swallow the paragraph.
    pub fn report_missing_math(&mut self) {
        let name = self.current_name();
        let escape = if name == "_" { ", or write \\_ for an underscore" } else { "" };
        self.error(
            "Missing $ inserted",
            &format!("{name} works only in a formula: put the formula between $ signs{escape}."),
        );
    }
}
