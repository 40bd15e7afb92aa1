//! The stream of tokens: what macros have produced, then the source.

use std::rc::Rc;

use super::lexer::{Lexer, Rules};
use super::limits::Limit;
use super::token::{Catcode, Kind, Token};
use super::{Engine, param};
use crate::source::{NOWHERE, Span};

#[derive(Clone)]
pub struct Input {
    source: Rc<str>,
    lexer: Lexer,
    /// Tokens to read before the source, the next one last.
    waiting: Vec<Token>,
    /// While set, reading ends when `waiting` is this short.
    fence: Option<usize>,
    stopped: bool,
    /// Where the last command taken straight from the source began. Tokens written earlier come out of definitions.
    statement_start: u32,
    /// The offsets of the last two tokens read that the document wrote, the latest first.
    last_written: [u32; 2],
    /// The byte offset that the document has reached: inside an argument, but not inside a definition.
    pub here: u32,
    /// The command being run or expanded.
    pub current: Token,
}

impl Default for Input {
    fn default() -> Self {
        Self {
            source: "".into(),
            lexer: Lexer::default(),
            waiting: Vec::new(),
            fence: None,
            stopped: false,
            statement_start: 0,
            last_written: [NOWHERE; 2],
            here: 0,
            current: Token::SPACE,
        }
    }
}

impl Input {
    pub(super) fn position(&self) -> usize {
        self.lexer.position()
    }

    pub(super) fn resume_without_source(&mut self) {
        self.waiting.clear();
        (self.fence, self.stopped) = (Some(0), false);
    }

    fn reads_source(&self) -> bool {
        self.waiting.is_empty() && self.fence.is_none() && !self.stopped
    }
}

impl Engine {
    pub fn open_source(&mut self, source: Rc<str>) {
        self.input = Input { source, ..Input::default() };
    }

    pub fn source(&self) -> &str {
        &self.input.source
    }

    /// The lines read, if nothing waits to be read before the rest and no command is running inside another.
    pub fn source_read_so_far(&self) -> Option<&str> {
        let is_at_rest = self.input.reads_source() && !self.is_nested();
        // The line feed of a carriage return may be yet to come.
        self.source().get(..self.input.lexer.next_line()).filter(|text| is_at_rest && text.ends_with('\n'))
    }

    /// Goes on in a source that begins with what has been read.
    pub fn continue_in(&mut self, source: Rc<str>) {
        self.input.source = source;
    }

    /// The source that has not been read yet.
    pub fn unread_source(&self) -> &str {
        self.input.lexer.rest(&self.input.source)
    }

    /// Ends all input, at every level.
    pub fn stop_input(&mut self) {
        self.input.stopped = true;
        self.input.waiting.clear();
    }

    pub fn is_stopped(&self) -> bool {
        self.input.stopped
    }

    /// The next token, unexpanded.
    #[inline]
    pub fn next_token(&mut self) -> Option<Token> {
        let input = &mut self.input;
        let token = if input.waiting.len() > input.fence.unwrap_or(0) { input.waiting.pop()? } else { self.lex()? };
        if token.at != NOWHERE {
            self.input.last_written = [token.at, self.input.last_written[0]];
        }
        Some(token)
    }

    /// Apart, so that what is left of `next_token` is small enough to be inlined.
    #[inline(never)]
    fn lex(&mut self) -> Option<Token> {
        if !self.input.reads_source() {
            return None;
        }
        let end_of_line = u8::try_from(self.int(param::END_LINE_CHAR)).ok();
        let rules = Rules { categories: &self.codes.categories, end_of_line };
        self.input.lexer.next(&self.input.source, &rules, &mut self.symbols)
    }

    /// The next token, as one that is about to be run or expanded.
    #[inline]
    pub(super) fn next_command_token(&mut self) -> Option<Token> {
        let token = self.next_token()?;
        let input = &mut self.input;
        // A token that was only peeked at is still the last that the lexer gave.
        if token.at != NOWHERE && token.at >= input.statement_start {
            input.here = token.at;
            if input.waiting.is_empty() && input.fence.is_none() {
                input.statement_start = token.at;
            }
        }
        Some(token)
    }

    /// Sets the words that come next in the source without making tokens of them. Most of a document goes this way.
    pub(super) fn add_plain_text(&mut self) {
        if !self.mode().is_horizontal() {
            return;
        }
        while self.input.waiting.len() > self.input.fence.unwrap_or(0) {
            let Some(&Token { kind: Kind::Char(letter, Catcode::Letter), .. }) = self.input.waiting.last() else {
                return;
            };
            if !letter.is_ascii() {
                return;
            }
            self.next_command_token();
            self.add_char_to_word(letter as u8);
        }
        if !self.input.reads_source() {
            return;
        }
        let start = self.input.here;
        loop {
            let Input { lexer, source, here, .. } = &mut self.input;
            let (letters, first) = lexer.next_letters(source, &self.codes.categories);
            if !letters.is_empty() {
                self.word.extend(letters.iter().enumerate().map(|(index, &letter)| (letter, first + index as u32)));
                self.list.space_factor = self.codes.space_factor_after(self.list.space_factor, letters);
                *here = first + letters.len() as u32 - 1;
            }
            let Some((byte, at)) = lexer.next_plain(source, &self.codes.categories) else { break };
            *here = at;
            if byte != b' ' {
                self.add_char_to_word(byte);
                continue;
            }
            self.append_space(self.list.space_factor);
            if self.input.stopped {
                break;
            }
        }
        if self.input.here != start {
            (self.input.statement_start, self.input.last_written) = (self.input.here, [self.input.here; 2]);
        }
    }

    /// Moves the words that come next in the source to `tokens`, which is quicker than taking them one by one.
    pub(super) fn take_plain_text(&mut self, tokens: &mut Vec<Token>) {
        let (input, categories) = (&mut self.input, &self.codes.categories);
        if !input.reads_source() {
            return;
        }
        while let Some((byte, at)) = input.lexer.next_plain(&input.source, categories) {
            tokens.push(Token { kind: Kind::Char(byte.into(), categories[usize::from(byte)]), at });
            input.last_written = [at, input.last_written[0]];
        }
    }

    /// The next character of the source as typed, or `None` inside a macro's argument, where it is too late for that.
    pub fn next_raw_char(&mut self) -> Option<(char, u32)> {
        if self.input.reads_source() { self.input.lexer.next_raw(&self.input.source) } else { None }
    }

    /// Puts back the token that was just read.
    pub fn put_back(&mut self, token: Token) {
        if token.at == self.input.last_written[0] {
            self.input.last_written[0] = self.input.last_written[1];
        }
        if !self.input.stopped {
            self.input.waiting.push(token);
        }
    }

    pub fn peek_token(&mut self) -> Option<Token> {
        self.next_token().inspect(|&token| self.put_back(token))
    }

    /// Makes `tokens` the next input. Use it last in a command, where they may take arguments from what follows.
    pub fn push_tokens(&mut self, tokens: &[Token]) {
        self.spend(tokens.len());
        self.check_limit(Limit::WaitingTokens, self.input.waiting.len() + tokens.len());
        if !self.input.stopped {
            self.input.waiting.extend(tokens.iter().rev());
        }
    }

    pub fn push_tex(&mut self, code: &str) {
        let tokens = self.tex(code);
        self.push_tokens(&tokens);
    }

    pub fn push_text(&mut self, text: &str) {
        self.push_tokens(&super::token::text_tokens(text));
    }

    /// Lets `read` see `tokens` as the whole input. What it leaves unread is dropped.
    pub fn reading<R>(&mut self, tokens: &[Token], read: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.raise_fence(tokens);
        let result = self.nested(read);
        self.lower_fence(outer);
        result
    }

    fn raise_fence(&mut self, tokens: &[Token]) -> (Option<usize>, Token, u32) {
        let outer = self.input.fence.replace(self.input.waiting.len());
        self.push_tokens(tokens);
        (outer, self.input.current, self.input.here)
    }

    fn lower_fence(&mut self, outer: (Option<usize>, Token, u32)) {
        self.input.waiting.truncate(self.input.fence.unwrap_or(0));
        (self.input.fence, self.input.current, self.input.here) = outer;
    }

    /// From the token at `start` through the last one read, if the document wrote both.
    pub fn span_from(&self, start: u32) -> Span {
        let first = Span::of_token(self.source(), start);
        let last = self.input.last_written[0];
        if first.is_none() || last == NOWHERE || last < start {
            return first;
        }
        // At the end of a macro's text, scanning has looked ahead into what follows the macro's use.
        let whole = first.join(Span::of_token(self.source(), last));
        let mut depth = 0;
        let closing = whole.text(self.source()).bytes().position(|byte| {
            depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            depth < 0
        });
        Span { end: closing.map_or(whole.end, |length| first.end.max(start + length as u32)), ..whole }
    }

    /// What the document wrote of `tokens`, from the first such token to the last.
    pub fn span_of(&self, tokens: &[Token]) -> Span {
        let mut written =
            tokens.iter().filter(|token| token.at != NOWHERE).map(|token| Span::of_token(self.source(), token.at));
        written.next().unwrap_or_default().join(written.next_back().unwrap_or_default())
    }
}
