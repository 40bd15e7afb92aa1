use std::rc::Rc;

use crate::source::NOWHERE;
use crate::trace::Cs;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Catcode {
    Escape,
    BeginGroup,
    EndGroup,
    MathShift,
    AlignmentTab,
    EndOfLine,
    Parameter,
    Superscript,
    Subscript,
    Ignored,
    Space,
    Letter,
    Other,
    Active,
    Comment,
    Invalid,
}

impl Catcode {
    pub fn from_number(number: i32) -> Self {
        use Catcode::*;
        const ALL: [Catcode; 16] = [
            Escape,
            BeginGroup,
            EndGroup,
            MathShift,
            AlignmentTab,
            EndOfLine,
            Parameter,
            Superscript,
            Subscript,
            Ignored,
            Space,
            Letter,
            Other,
            Active,
            Comment,
            Invalid,
        ];
        ALL[(number & 15) as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A character beyond ASCII is one token of category other, not pdfTeX's run of active bytes.
    Char(char, Catcode),
    /// A control sequence or an active character.
    Cs(Cs),
    /// `#1`…`#9` in a macro's body, counted from 0.
    Parameter(u8),
}

/// Tokens are equal when TeX would find them so, wherever they stand.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    /// The byte offset in the source, or [`NOWHERE`].
    pub at: u32,
}

pub type Tokens = Rc<[Token]>;

impl PartialEq for Token {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Token {
    pub const SPACE: Self = Self::char(' ', Catcode::Space);
    pub const BEGIN_GROUP: Self = Self::char('{', Catcode::BeginGroup);
    pub const END_GROUP: Self = Self::char('}', Catcode::EndGroup);

    pub const fn char(character: char, catcode: Catcode) -> Self {
        Self { kind: Kind::Char(character, catcode), at: NOWHERE }
    }

    pub const fn other(character: char) -> Self {
        Self::char(character, Catcode::Other)
    }

    pub const fn cs(cs: Cs) -> Self {
        Self { kind: Kind::Cs(cs), at: NOWHERE }
    }

    pub fn as_cs(self) -> Option<Cs> {
        match self.kind {
            Kind::Cs(cs) => Some(cs),
            _ => None,
        }
    }

    pub fn as_char(self) -> Option<char> {
        match self.kind {
            Kind::Char(character, _) => Some(character),
            _ => None,
        }
    }

    pub fn has_catcode(self, catcode: Catcode) -> bool {
        matches!(self.kind, Kind::Char(_, own) if own == catcode)
    }

    /// Whether this is the given letter or other character.
    pub fn is(self, character: char) -> bool {
        matches!(self.kind, Kind::Char(own, Catcode::Letter | Catcode::Other) if own == character)
    }

    pub fn is_space(self) -> bool {
        self.has_catcode(Catcode::Space)
    }

    /// +1 for an opening brace, -1 for a closing one.
    pub fn nesting(self) -> i32 {
        match self.kind {
            Kind::Char(_, Catcode::BeginGroup) => 1,
            Kind::Char(_, Catcode::EndGroup) => -1,
            _ => 0,
        }
    }
}

/// The tokens that `\the` or `\string` would give for this text.
pub fn text_tokens(text: &str) -> Vec<Token> {
    text.chars().map(|character| if character == ' ' { Token::SPACE } else { Token::other(character) }).collect()
}

/// `tokens` inside a pair of braces.
pub fn braced(tokens: &[Token]) -> Vec<Token> {
    [&[Token::BEGIN_GROUP], tokens, &[Token::END_GROUP]].concat()
}

pub fn trim_spaces(mut tokens: &[Token]) -> &[Token] {
    while let [first, rest @ ..] = tokens
        && first.is_space()
    {
        tokens = rest;
    }
    while let [rest @ .., last] = tokens
        && last.is_space()
    {
        tokens = rest;
    }
    tokens
}

/// Removes one pair of braces if it encloses everything, as TeX does with a delimited argument.
pub fn strip_braces(tokens: &[Token]) -> &[Token] {
    let [first, inner @ .., last] = tokens else { return tokens };
    let mut depth = 0;
    let encloses = first.nesting() == 1
        && last.nesting() == -1
        && inner.iter().all(|token| {
            depth += token.nesting();
            depth >= 0
        });
    if encloses { inner } else { tokens }
}

/// Splits at each `separator` outside braces.
pub fn split_outside_braces(tokens: &[Token], separator: char) -> Vec<&[Token]> {
    let mut depth = 0;
    tokens
        .split(|token| {
            depth += token.nesting();
            depth == 0 && token.is(separator)
        })
        .collect()
}
