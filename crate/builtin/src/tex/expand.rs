//! Expansion: macros, and the commands that rewrite the input.

use super::Engine;
use super::definitions::RELAX;
use super::limits::Limit;
use super::meaning::{Macro, Meaning, Role};
use super::token::{Catcode, Kind, Token};

impl Engine {
    /// The next unexpandable token and what it means.
    #[inline]
    pub fn next_expanded(&mut self) -> Option<(Token, Meaning)> {
        loop {
            let token = self.next_command_token()?;
            let meaning = self.meaning_of(token);
            if !meaning.is_expandable() {
                return Some((token, meaning));
            }
            if meaning.role() == Some(Role::NoExpand) {
                let token = self.next_token()?;
                let meaning = self.meaning_of(token);
                return Some((token, if meaning.is_expandable() { self.meaning(RELAX).clone() } else { meaning }));
            }
            self.expand(token, &meaning);
        }
    }

    pub fn next_non_blank(&mut self) -> Option<(Token, Meaning)> {
        loop {
            let (token, meaning) = self.next_expanded()?;
            if !meaning.has_catcode(Catcode::Space) {
                return Some((token, meaning));
            }
        }
    }

    /// Skips `\relax` as well as spaces.
    pub fn next_significant(&mut self) -> Option<(Token, Meaning)> {
        loop {
            let (token, meaning) = self.next_non_blank()?;
            if !matches!(meaning.role(), Some(Role::Relax | Role::Protect)) {
                return Some((token, meaning));
            }
        }
    }

    /// `\ignorespaces`.
    pub fn ignore_spaces(&mut self) {
        if let Some((token, _)) = self.next_non_blank() {
            self.put_back(token);
        }
    }

    /// Expands `token` once, if it is expandable; otherwise puts it back.
    pub fn expand(&mut self, token: Token, meaning: &Meaning) {
        let outer = std::mem::replace(&mut self.input.current, token);
        self.spend(4);
        match meaning {
            Meaning::Macro(definition) => self.call_macro(definition),
            Meaning::Command(command) if meaning.is_expandable() => self.nested(|engine| (command.action)(engine)),
            _ => self.put_back(token),
        }
        self.input.current = outer;
    }

    /// What `token` means to `\ifx`, `\let` and `\meaning`.
    pub fn meaning_as_of_now(&mut self, token: Token) -> Meaning {
        let meaning = self.meaning_of(token);
        if meaning.role() != Some(Role::Current) {
            return meaning;
        }
        Meaning::Macro(Macro::new(0, self.expand_fully(&[token])).into())
    }

    fn call_macro(&mut self, definition: &Macro) {
        if definition.delimiters.is_empty() && definition.prefix.is_empty() {
            return self.push_tokens(&definition.body);
        }
        let Some(arguments) = self.macro_arguments(definition) else { return };
        for run in definition.body.split_inclusive(|token| matches!(token.kind, Kind::Parameter(_))).rev() {
            match run.split_last() {
                Some((Token { kind: Kind::Parameter(index), .. }, before)) => {
                    self.push_tokens(arguments.get(usize::from(*index)).map_or(&[], Vec::as_slice));
                    self.push_tokens(before);
                }
                _ => self.push_tokens(run),
            }
        }
    }

    /// Expands as `\edef` does, up to the brace that closes an already opened group or to the end of the input.
    pub fn expand_balanced(&mut self) -> Vec<Token> {
        self.expand_balanced_marking(&mut Vec::new())
    }

    /// Also notes the ranges that came from `\the`, in which `#` is just a character.
    pub(super) fn expand_balanced_marking(&mut self, verbatim: &mut Vec<std::ops::Range<usize>>) -> Vec<Token> {
        let (mut result, mut depth) = (Vec::new(), 0);
        while let Some(token) = self.next_token() {
            let meaning = self.meaning_of(token);
            match (&meaning, meaning.role()) {
                (Meaning::Macro(definition), _) if definition.protected => result.push(token),
                (_, Some(Role::NoExpand)) => result.extend(self.next_token()),
                (_, Some(Role::Protect)) => result.extend(std::iter::once(token).chain(self.next_token())),
                (_, Some(Role::Verbatim)) => {
                    let start = result.len();
                    let produced = self.nested(|engine| engine.verbatim_result(token));
                    self.spend(produced.len());
                    result.extend(produced);
                    verbatim.push(start..result.len());
                }
                _ if meaning.is_expandable() => self.expand(token, &meaning),
                _ => {
                    depth += token.nesting();
                    if depth < 0 {
                        break;
                    }
                    result.push(token);
                }
            }
        }
        result
    }

    /// LaTeX's `\protected@edef`: commands written in Rust are unexpandable, and so stay.
    pub fn expand_fully(&mut self, tokens: &[Token]) -> Vec<Token> {
        if tokens.iter().all(|token| token.as_cs().is_none()) {
            return tokens.to_vec();
        }
        self.reading(tokens, Self::expand_balanced)
    }

    /// `tokens` expanded and written out: a name, a key, an option.
    pub fn expand_to_text(&mut self, tokens: &[Token]) -> String {
        let text = if tokens.iter().all(|token| token.as_cs().is_none()) {
            self.show(tokens)
        } else {
            let expanded = self.expand_fully(tokens);
            self.show(&expanded)
        };
        self.spend(text.len());
        text
    }

    /// Tokens written out as `\detokenize` would.
    pub fn show(&self, tokens: &[Token]) -> String {
        let mut text = String::with_capacity(tokens.len());
        for token in tokens {
            // Long names, repeated, could fill any memory. So much text passes a limit wherever it is used.
            if text.len() > Limit::Steps.capacity() {
                break;
            }
            match token.kind {
                Kind::Char(character, Catcode::Parameter) => text.extend([character; 2]),
                Kind::Char(character, _) => text.push(character),
                Kind::Parameter(index) => text.extend(['#', char::from(b'1' + index)]),
                Kind::Cs(cs) => {
                    text += &self.symbols.written(cs);
                    let name = self.symbols.name(cs);
                    if !self.symbols.is_active(cs)
                        && (name.len() > 1 || name.starts_with(|it: char| it.is_ascii_alphabetic()))
                    {
                        text.push(' ');
                    }
                }
            }
        }
        text
    }
}
