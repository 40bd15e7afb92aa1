//! From the text that people read back to the bytes that TeX reads.

use std::collections::BTreeMap;

use listlens_record::source::{declaration, upper_half};

pub enum Encoding {
    Utf8,
    /// The byte of each character outside ASCII.
    EightBit(BTreeMap<char, u8>),
    /// Pasted text that declares an encoding in which it cannot be written here. TeX is told that it is UTF-8.
    Redeclared,
}

impl Encoding {
    pub fn declared_in(text: &str) -> Self {
        let name = declaration(text).map_or("utf8", |place| &text[place]);
        if name.starts_with("utf8") || text.is_ascii() {
            return Self::Utf8;
        }
        let table: BTreeMap<char, u8> = upper_half(name).collect();
        let fits = text.chars().all(|character| character.is_ascii() || table.contains_key(&character));
        if fits { Self::EightBit(table) } else { Self::Redeclared }
    }

    /// The encoding in which `text` was read from `bytes`.
    pub fn between(text: &str, bytes: &[u8]) -> Self {
        let characters = text.chars().filter(|character| !character.is_ascii());
        Self::EightBit(characters.zip(bytes.iter().copied().filter(|byte| !byte.is_ascii())).collect())
    }

    pub fn encode(&self, text: &str) -> Vec<u8> {
        match self {
            Self::Utf8 => text.into(),
            Self::EightBit(table) => {
                let byte = |character| table.get(&character).copied().or(u8::try_from(character).ok());
                text.chars().map(|character| byte(character).unwrap_or(b'?')).collect()
            }
            Self::Redeclared => {
                let mut text = text.to_owned();
                if let Some(place) = declaration(&text) {
                    // Padded, so that every position stays.
                    text.replace_range(place.clone(), &format!("{:1$}", "utf8", place.len()));
                }
                text.into()
            }
        }
    }
}

#[test]
fn pasted_text_reaches_tex_as_it_declares() {
    let bytes = |name: &str, body: &str| {
        let text = format!("\\usepackage[{name}]{{inputenc}}{body}");
        Encoding::declared_in(&text).encode(&text)["\\usepackage".len()..].to_vec()
    };
    assert_eq!(bytes("latin1", "é"), b"[latin1]{inputenc}\xe9");
    assert_eq!(bytes("latin9", "€"), b"[latin9]{inputenc}\xa4");
    assert_eq!(bytes("latin2", "ł"), "[utf8  ]{inputenc}ł".as_bytes());
}
