//! From a token's position to the stretch of the user's source that it is part of.
//! Each function gives `Span::NONE` for a token that the user did not write.

use listlens_record::source::Span;
use listlens_tex::engine::{Engine, FIRST_FOREIGN};

/// No more than this is looked at on either side, so that finding a span takes constant time.
const REACH: usize = 2000;
const SETTERS: [&str; 6] = ["setlength", "addtolength", "settowidth", "settoheight", "settodepth", "deflength"];

#[derive(Clone, Copy)]
struct Cursor<'a> {
    bytes: &'a [u8],
    /// The position of the first of them.
    base: u32,
    index: usize,
}

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'@'
}

impl<'a> Cursor<'a> {
    fn at(engine: &'a Engine, at: u32) -> Option<Self> {
        let source = engine.sources().at(at).filter(|_| at < FIRST_FOREIGN)?;
        let (bytes, index) = (source.bytes.as_deref()?, (at - source.start) as usize);
        let first = index.saturating_sub(REACH);
        let bytes = bytes.get(first..bytes.len().min(index + REACH))?;
        Some(Self { bytes, base: source.start + first as u32, index: index - first })
    }

    fn rest(self) -> &'a [u8] {
        self.bytes.get(self.index..).unwrap_or_default()
    }

    fn ahead(self, length: usize) -> Self {
        Self { index: (self.index + length).min(self.bytes.len()), ..self }
    }

    fn past(self, test: impl Fn(u8) -> bool) -> Self {
        self.ahead(self.rest().iter().take_while(|&&byte| test(byte)).count())
    }

    fn back_past(self, test: impl Fn(u8) -> bool) -> Self {
        let before = self.bytes.iter().take(self.index).rev();
        Self { index: self.index - before.take_while(|&&byte| test(byte)).count(), ..self }
    }

    /// A blank line stops it.
    fn past_spaces(self) -> Self {
        let is_blank = |byte| matches!(byte, b' ' | b'\t' | b'\r');
        let line_end = self.past(is_blank);
        if line_end.rest().starts_with(b"\n") { line_end.ahead(1).past(is_blank) } else { line_end }
    }

    fn past_word(self, word: &str) -> Option<Self> {
        let start = self.past_spaces();
        start.rest().starts_with(word.as_bytes()).then(|| start.ahead(word.len()))
    }

    fn past_token(self) -> Self {
        match self.rest() {
            [b'\\', first, ..] if is_letter(*first) => self.ahead(1).past(is_letter),
            [b'\\', ..] => self.ahead(1).past_character(),
            _ => self.past_character(),
        }
    }

    fn past_character(self) -> Self {
        self.ahead(1).past(|byte| byte & 0xc0 == 0x80)
    }

    /// Stops at the first of `ends` outside braces, or at a brace that closes a group around the start.
    fn up_to(mut self, ends: &[u8]) -> Self {
        let mut depth = 0;
        while let Some(&byte) = self.rest().first() {
            match byte {
                _ if depth == 0 && (byte == b'}' || ends.contains(&byte)) => break,
                b'{' => depth += 1,
                b'}' => depth -= 1,
                b'\\' => self = self.ahead(1),
                b'%' => self = self.past(|byte| byte != b'\n'),
                _ => {}
            }
            self = self.ahead(1);
        }
        self
    }

    fn past_group(self, open: &str, close: u8) -> Option<Self> {
        Some(self.past_word(open)?.up_to(&[close]).ahead(1))
    }

    fn past_arguments(self) -> Self {
        let next = |cursor: &Self| {
            let mut groups = [("{", b'}'), ("[", b']'), ("<", b'>')].into_iter();
            cursor.past_word("*").or_else(|| groups.find_map(|(open, close)| cursor.past_group(open, close)))
        };
        std::iter::successors(Some(self), next).last().unwrap_or(self)
    }

    /// Such as `3pt plus .5\baselineskip`.
    fn past_glue(self) -> Self {
        let part = |cursor: Self| {
            let unit = cursor.past_spaces().past(|byte| byte.is_ascii_digit() || b"+-., ".contains(&byte));
            if unit.past_word(r"\dimexpr").or(unit.past_word(r"\glueexpr")).is_some() {
                let end = unit.rest().windows(6).position(|word| word == br"\relax");
                return end.map_or(unit.up_to(b"\n"), |end| unit.ahead(end + 6));
            }
            match unit.rest() {
                [b'\\', ..] => unit.past_token(),
                [b'f', b'i', b'l', ..] => unit.ahead(2).past(|byte| byte == b'l'),
                [first, second, ..] if is_letter(*first) && is_letter(*second) => unit.ahead(2),
                _ => unit.back_past(|byte| byte == b' '),
            }
        };
        [["plus", r"\@plus"], ["minus", r"\@minus"]]
            .iter()
            .fold(part(self), |end, words| words.iter().find_map(|word| end.past_word(word)).map_or(end, part))
    }

    /// The command whose first argument starts here, and its name.
    fn command_before(self) -> Option<(Self, &'a [u8])> {
        let end = self.back_past(|byte| byte.is_ascii_whitespace() || b"{[*".contains(&byte));
        let name = end.back_past(is_letter);
        let start = name.index.checked_sub(if name.index == end.index { 2 } else { 1 })?;
        (self.bytes[start] == b'\\').then(|| (Self { index: start, ..self }, &self.bytes[start + 1..end.index]))
    }

    fn until(self, end: Self) -> Span {
        Span { start: self.base + self.index as u32, end: end.base + end.index.max(self.index) as u32 }
    }
}

fn span(engine: &Engine, at: u32, find: impl FnOnce(Cursor) -> Option<Span>) -> Span {
    let span = Cursor::at(engine, at).and_then(find).unwrap_or_default();
    if at < FIRST_FOREIGN {
        engine.sources().note_seen(if span.is_none() { at } else { span.end });
    }
    span
}

pub fn text(engine: &Engine, span: Span) -> &[u8] {
    let rest = Cursor::at(engine, span.start).map(Cursor::rest).unwrap_or_default();
    &rest[..rest.len().min(span.end.saturating_sub(span.start) as usize)]
}

pub fn token(engine: &Engine, at: u32) -> Span {
    span(engine, at, |start| Some(start.until(start.past_token())))
}

/// With all that looks like an argument.
pub fn command(engine: &Engine, at: u32) -> Span {
    span(engine, at, |start| Some(start.until(start.past_token().past_arguments())))
}

/// The command of whose first argument this token is the start.
pub fn command_around(engine: &Engine, at: u32) -> Span {
    span(engine, at, |inside| {
        inside.command_before().map(|(start, _)| start.until(start.past_token().past_arguments()))
    })
}

/// `\begin{…}` or `\end{…}`, or the command that stands for one.
pub fn delimiter(engine: &Engine, at: u32) -> Span {
    span(engine, at, |start| {
        let end = start.past_token();
        let is_named = matches!(&start.bytes[start.index..end.index], br"\begin" | br"\end");
        Some(start.until(end.past_group("{", b'}').filter(|_| is_named).unwrap_or(end)))
    })
}

/// A primitive such as `\vskip`, with its amount.
pub fn skip(engine: &Engine, at: u32) -> Span {
    span(engine, at, |start| {
        let end = start.past_token();
        let has_amount = matches!(&start.bytes[start.index..end.index], br"\vskip" | br"\kern" | br"\penalty");
        Some(start.until(if has_amount { end.past_glue() } else { end }))
    })
}

/// The whole assignment to the register whose name stands at `at`.
pub fn assignment(engine: &Engine, at: u32) -> Span {
    span(engine, at, |target| {
        let after = target.past_token();
        let closed = after.past_word("}");
        let value = || after.past_word("=").or(after.past_word("by")).unwrap_or(after).past_glue();
        Some(match target.command_before() {
            Some((start, name)) if closed.is_some() || SETTERS.iter().any(|setter| setter.as_bytes() == name) => {
                let name_end = closed.unwrap_or(after);
                start.until(name_end.past_group("{", b'}').unwrap_or_else(|| name_end.past_spaces().past_token()))
            }
            Some((start, b"advance" | b"multiply" | b"divide")) => start.until(value()),
            _ => target.until(value()),
        })
    })
}

/// `key=value`, from its first letter.
pub fn key(engine: &Engine, at: u32) -> Span {
    span(engine, at, |start| Some(start.until(start.up_to(b",]%").back_past(|byte| byte.is_ascii_whitespace()))))
}

/// The optional argument after the command at `at`, with its brackets.
pub fn option(engine: &Engine, at: u32) -> Span {
    span(engine, at, |command| {
        let end = command.past_token();
        let end = end.past_group("{", b'}').or(end.past_group("<", b'>')).unwrap_or(end);
        Some(end.past_spaces().until(end.past_group("[", b']')?))
    })
}
