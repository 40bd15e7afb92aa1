//! The four attributes that name a font apart from its size.

use crate::tex::token::Token;
use crate::tex::{Engine, Meaning};

/// Named as in LaTeX.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    /// Knuth's 128 characters.
    #[default]
    Ot1,
    /// 256 characters, with accented letters.
    T1,
    /// Text symbols.
    Ts1,
    /// Math symbols, letters and large symbols.
    Oms,
    Oml,
    Omx,
    U,
}

impl Encoding {
    pub fn name(self) -> &'static str {
        ["OT1", "T1", "TS1", "OMS", "OML", "OMX", "U"][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        use Encoding::*;
        [Ot1, T1, Ts1, Oms, Oml, Omx, U].into_iter().find(|encoding| encoding.name() == name)
    }
}

/// A family, series or shape. It is held inline so that switching fonts allocates no strings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Name([u8; 16]);

impl Name {
    /// Cuts a longer name short, which no font at hand has.
    pub const fn new(text: &str) -> Self {
        let (mut bytes, mut index) = ([0; 16], 0);
        while index < text.len() && index < bytes.len() {
            bytes[index] = text.as_bytes()[index];
            index += 1;
        }
        Self(bytes)
    }

    pub fn as_str(&self) -> &str {
        let length = self.0.iter().position(|&byte| byte == 0).unwrap_or(self.0.len());
        str::from_utf8(&self.0[..length]).unwrap_or("?")
    }

    /// What a macro such as `\rmdefault` expands to.
    pub(super) fn of_macro(e: &mut Engine, name: &str) -> Self {
        let token = e.token(name);
        Self::of_tokens(e, &[token])
    }

    pub(super) fn argument(e: &mut Engine) -> Self {
        let tokens = e.argument();
        Self::of_tokens(e, &tokens)
    }

    fn of_tokens(e: &mut Engine, tokens: &[Token]) -> Self {
        Self::spelled_by(e, tokens, 3).unwrap_or_else(|| Self::new(&e.expand_to_text(tokens)))
    }

    /// The usual case, without the cost of expansion: letters, or a short chain of macros that ends in letters.
    fn spelled_by(e: &Engine, tokens: &[Token], links: u8) -> Option<Self> {
        if let [only] = tokens
            && let Some(cs) = only.as_cs()
        {
            let Meaning::Macro(definition) = e.meaning(cs) else { return None };
            return Self::spelled_by(e, &definition.body, links.checked_sub(1)?);
        }
        let mut bytes = [0; 16];
        for (index, token) in tokens.iter().enumerate() {
            *bytes.get_mut(index)? = token.as_char().filter(char::is_ascii)? as u8;
        }
        Some(Self(bytes))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Face {
    pub encoding: Encoding,
    pub family: Name,
    pub series: Name,
    pub shape: Name,
}

impl Face {
    pub const fn new(encoding: Encoding, family: &str, series: &str, shape: &str) -> Self {
        Self { encoding, family: Name::new(family), series: Name::new(series), shape: Name::new(shape) }
    }
}
