//! Tokens (§289), each with the place where it was written.

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The position of what no file holds.
pub const NOWHERE: u32 = u32::MAX;

/// A character's code is its category times 256 plus the character. Every code indexes the table of meanings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub code: u32,
    pub at: u32,
}

pub(super) mod category {
    pub const ESCAPE: u8 = 0;
    pub const LEFT_BRACE: u8 = 1;
    pub const RIGHT_BRACE: u8 = 2;
    pub const MATH_SHIFT: u8 = 3;
    pub const END_OF_LINE: u8 = 5;
    pub const PARAMETER: u8 = 6;
    pub const SUPERSCRIPT: u8 = 7;
    pub const IGNORED: u8 = 9;
    pub const SPACE: u8 = 10;
    pub const LETTER: u8 = 11;
    pub const OTHER: u8 = 12;
    pub const ACTIVE: u8 = 13;
    pub const COMMENT: u8 = 14;
    pub const INVALID: u8 = 15;
}

/// The categories that no character token has are put to other uses.
pub(super) mod code {
    /// Marks in the input, which no command sees: a file goes on here; `\noexpand` shields the next token;
    /// a column's first template ends; the observer is to get the signal in `at`; a shortcut that is being recorded
    /// has not looked further than this.
    pub const FILE: u32 = 0;
    pub const DONT_EXPAND: u32 = 1;
    pub const END_OF_TEMPLATE: u32 = 2;
    pub const SIGNAL: u32 = 3;
    pub const FLOOR: u32 = 4;

    pub const LEFT_BRACES: u32 = 0x100;
    pub const RIGHT_BRACES: u32 = 0x200;
    /// From here up, reading a token has no side effect outside alignments.
    pub const PLAIN: u32 = 0x300;
    /// `#1` to `#9` in a macro's text, counted from zero.
    pub const ARGUMENTS: u32 = 0x500;
    pub const SPACE: u32 = 0xa20;
    pub const LETTERS: u32 = 0xb00;
    pub const OTHERS: u32 = 0xc00;
    /// A parameter in a macro's pattern, with the character that wrote it.
    pub const MATCHES: u32 = 0xe00;
    /// From here up, a token can be defined.
    pub const ACTIVES: u32 = 0xf00;
    pub const SINGLES: u32 = 0x1000;
    pub const EMPTY_NAME: u32 = 0x1100;

    /// Copies of primitives that no document can reach (§222).
    pub const FROZEN_RELAX: u32 = 0x1101;
    pub const FROZEN_CR: u32 = 0x1102;
    pub const FROZEN_END_GROUP: u32 = 0x1103;
    pub const FROZEN_RIGHT: u32 = 0x1104;
    pub const FROZEN_END_TEMPLATE: u32 = 0x1105;
    pub const FROZEN_END_CELL: u32 = 0x1106;
    /// Ends the text of a `\write`, and a line that `\read` takes.
    pub const END_OF_TEXT: u32 = 0x1107;
    pub const INACCESSIBLE: u32 = 0x1108;
    pub const FROZEN_PRIMITIVE: u32 = 0x1109;
    /// Any name that `\ifcsname` has asked for in vain.
    pub const UNKNOWN: u32 = 0x110a;
    pub const NAMES: u32 = 0x110b;

    pub const fn other(character: u8) -> u32 {
        OTHERS | character as u32
    }
}

impl Token {
    pub const fn new(code: u32) -> Self {
        Self { code, at: NOWHERE }
    }

    pub(super) const fn of(category: u8, character: u8) -> Self {
        Self::new((category as u32) << 8 | character as u32)
    }

    /// As `\string` makes it (§464).
    pub const fn text(character: u8) -> Self {
        Self::new(if character == b' ' { code::SPACE } else { code::other(character) })
    }

    /// Whether it is a control sequence or an active character.
    #[inline]
    pub fn is_name(self) -> bool {
        self.code >= code::ACTIVES
    }

    #[inline]
    pub fn is_left_brace(self) -> bool {
        self.code >> 8 == 1
    }

    #[inline]
    pub fn is_right_brace(self) -> bool {
        self.code >> 8 == 2
    }

    #[inline]
    pub(super) fn is(self, character: u8) -> bool {
        self.code == code::other(character)
    }
}

/// A list that is shared, never changed.
#[derive(Clone, Debug, Default)]
pub struct Tokens(Option<Rc<[Token]>>);

impl Tokens {
    pub(super) const EMPTY: Self = Self(None);

    /// Whether they are the same tokens, wherever they were written.
    pub fn reads_as(&self, other: &[Token]) -> bool {
        self.len() == other.len() && self.iter().zip(other).all(|(left, right)| left.code == right.code)
    }

    /// Whether they are the same tokens, written in the same places.
    #[inline]
    pub(super) fn is(&self, other: &Self) -> bool {
        std::ptr::eq::<[_]>(&**self, &**other) || **self == **other
    }

    /// Its share of the memory that it takes.
    pub(super) fn weight(&self) -> usize {
        self.0.as_ref().map_or(0, |list| size_of_val(&**list) / Rc::strong_count(list))
    }
}

impl Deref for Tokens {
    type Target = [Token];

    #[inline]
    fn deref(&self) -> &[Token] {
        self.0.as_deref().unwrap_or_default()
    }
}

impl From<&[Token]> for Tokens {
    #[inline]
    fn from(list: &[Token]) -> Self {
        Self((!list.is_empty()).then(|| list.into()))
    }
}

/// A format keeps one position for a whole list, and two bytes for a code wherever that will do.
impl Serialize for Tokens {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_wide = self.iter().any(|token| token.code > u32::from(u16::MAX));
        let width = if is_wide { 4 } else { 2 };
        let codes: Vec<u8> = self.iter().flat_map(|token| token.code.to_le_bytes().into_iter().take(width)).collect();
        let at = self.iter().map(|token| token.at).find(|&at| at != NOWHERE).unwrap_or(NOWHERE);
        (!self.is_empty()).then_some((at, is_wide, codes)).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Tokens {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Option::<(u32, bool, &[u8])>::deserialize(deserializer)?;
        Ok(Self(stored.map(|(at, is_wide, codes)| {
            if is_wide {
                codes.as_chunks().0.iter().map(|&code| Token { code: u32::from_le_bytes(code), at }).collect()
            } else {
                codes.as_chunks().0.iter().map(|&code| Token { code: u16::from_le_bytes(code).into(), at }).collect()
            }
        })))
    }
}
