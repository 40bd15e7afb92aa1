//! Reading the arguments of macros and commands.

use super::Engine;
use super::definitions::PAR;
use super::meaning::{Macro, Meaning};
use super::token::{Catcode, Token, strip_braces, trim_spaces};
use crate::source::{NOWHERE, Span};
use crate::trace::Cs;

impl Engine {
    /// One token, or a group without its braces.
    pub fn argument(&mut self) -> Vec<Token> {
        let Some(token) = self.peek_past_spaces().filter(|token| token.nesting() >= 0) else {
            let message = format!("{} lacks an argument", self.current_name());
            self.error(&message, "Add the argument in braces.");
            return Vec::new();
        };
        self.next_token();
        if token.nesting() > 0 { self.balanced_text(token) } else { vec![token] }
    }

    pub fn arguments<const N: usize>(&mut self) -> [Vec<Token>; N] {
        std::array::from_fn(|_| self.argument())
    }

    /// An argument expanded to plain text, such as the name of a counter.
    pub fn text_argument(&mut self) -> String {
        let tokens = self.argument();
        self.expand_to_text(&tokens)
    }

    /// An argument that is the control sequence to be defined.
    pub fn cs_argument(&mut self) -> Option<Cs> {
        let tokens = self.argument();
        let cs = if let [only] = trim_spaces(&tokens) { only.as_cs() } else { None };
        if cs.is_none() {
            self.error("Missing control sequence inserted", "A command name belongs here, with its backslash.");
        }
        cs
    }

    /// `[…]`, after any spaces, which are lost even if no bracket follows.
    pub fn optional_argument(&mut self) -> Option<Vec<Token>> {
        if self.take_if('[') { Some(self.delimited_argument(&[Token::other(']')])) } else { None }
    }

    pub fn optional_text_argument(&mut self) -> Option<String> {
        self.optional_argument().map(|tokens| self.expand_to_text(&tokens))
    }

    pub fn star(&mut self) -> bool {
        self.take_if('*')
    }

    /// Skips spaces, then takes `character` if it is next.
    pub fn take_if(&mut self, character: char) -> bool {
        self.peek_past_spaces().is_some_and(|token| token.is(character)) && self.next_token().is_some()
    }

    pub fn peek_past_spaces(&mut self) -> Option<Token> {
        loop {
            let token = self.next_token()?;
            if !token.is_space() {
                self.put_back(token);
                return Some(token);
            }
        }
    }

    /// The tokens up to the brace that matches `opening`, which has been read.
    pub fn balanced_text(&mut self, opening: Token) -> Vec<Token> {
        let (mut tokens, mut depth) = (Vec::with_capacity(16), 0);
        while let Some(token) = self.next_token() {
            depth += token.nesting();
            if depth < 0 {
                return tokens;
            }
            tokens.push(token);
            self.take_plain_text(&mut tokens);
        }
        self.error_at(Span::of_token(self.source(), opening.at), "Missing } inserted", "The { here is never closed.");
        self.cut_runaway(tokens)
    }

    /// Everything up to `delimiter` outside braces.
    pub fn delimited_argument(&mut self, delimiter: &[Token]) -> Vec<Token> {
        let (mut tokens, mut depth) = (Vec::new(), 0);
        let start = self.here();
        while let Some(token) = self.next_token() {
            tokens.push(token);
            self.spend(delimiter.len() / 8);
            if depth == 0 && tokens.ends_with(delimiter) {
                if token.is(']') && self.has_run_past_item(&tokens, start) {
                    break;
                }
                return strip_braces(&tokens[..tokens.len() - delimiter.len()]).to_vec();
            }
            depth += token.nesting();
            if depth < 0 {
                tokens.pop();
                self.put_back(token);
                break;
            }
        }
        let (name, missing) = (self.current_name(), self.show(delimiter));
        self.error_at(
            start,
            &format!("The argument of {name} never ends"),
            &format!("Close it with {}.", missing.trim_end()),
        );
        self.cut_runaway(tokens)
    }

    /// Whether the `]` that was found closes some later `[`, with an `\item` between that and the line of `start`.
    fn has_run_past_item(&self, tokens: &[Token], start: Span) -> bool {
        let Some(bracket) = tokens.iter().rposition(|token| token.is('[')) else { return false };
        let is_item = |item: &Token| {
            self.is_named(*item, "item") && Span { end: item.at, ..start }.text(self.source()).contains('\n')
        };
        !tokens[bracket..].iter().rev().skip(1).any(|it| it.is(']'))
            && tokens[..bracket].iter().rev().take(2000).any(is_item)
    }

    /// Takes an unclosed argument to end with its first line, so that the rest of the document is still set.
    fn cut_runaway(&mut self, mut tokens: Vec<Token>) -> Vec<Token> {
        let start = tokens.first().map_or(NOWHERE, |token| token.at);
        let line_length = self.source().get(start as usize..).and_then(|rest| rest.find(['\n', '\r']));
        let line_end = line_length.map_or(NOWHERE, |length| start + length as u32);
        let kept = tokens.iter().position(|token| token.at != NOWHERE && token.at >= line_end).unwrap_or(tokens.len());
        self.allow_rereading(tokens.len() - kept);
        self.push_tokens(&tokens.split_off(kept));
        let open: i32 = tokens.iter().map(|token| token.nesting()).sum();
        tokens.extend((0..open).map(|_| Token::END_GROUP));
        tokens
    }

    pub(super) fn macro_arguments(&mut self, definition: &Macro) -> Option<Vec<Vec<Token>>> {
        for &expected in &definition.prefix {
            if self.next_token() != Some(expected) {
                let message = format!("Use of {} doesn't match its definition", self.current_name());
                self.error(&message, "Its definition expects other text right after it.");
                return None;
            }
        }
        let mut arguments = Vec::with_capacity(definition.delimiters.len());
        for delimiter in &definition.delimiters {
            arguments.push(match &definition.default {
                Some(default) if arguments.is_empty() => self.optional_argument().unwrap_or_else(|| default.to_vec()),
                _ if delimiter.is_empty() => self.argument(),
                _ => self.delimited_argument(delimiter),
            });
        }
        // Built-in macros are all long: what they stand for decides whether a paragraph may end.
        let is_documents = definition.body.iter().any(|token| token.at != NOWHERE);
        if !definition.long && is_documents && arguments.iter().any(|argument| argument.contains(&Token::cs(PAR))) {
            let message = format!("Paragraph ended before {} was complete", self.current_name());
            self.error(&message, "Its argument may hold no blank line. Is a closing brace missing?");
        }
        Some(arguments)
    }

    /// Expands until the `{` that a primitive needs, and returns it.
    pub fn scan_left_brace(&mut self) -> Token {
        match self.next_significant() {
            Some((token, Meaning::Char(_, Catcode::BeginGroup))) => token,
            other => {
                other.into_iter().for_each(|(token, _)| self.put_back(token));
                self.error("Missing { inserted", "A group in braces belongs here.");
                // Closing it at once keeps the rest of the document out of it.
                self.push_tokens(&[Token::END_GROUP]);
                Token::BEGIN_GROUP
            }
        }
    }

    /// A primitive's braced argument, unexpanded.
    pub fn general_text(&mut self) -> Vec<Token> {
        let opening = self.scan_left_brace();
        self.balanced_text(opening)
    }
}
