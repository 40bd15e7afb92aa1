//! From a file as someone saved it to the text that they meant, line for line.
//!
//! Curly quotes and no-break spaces are left alone: pdfLaTeX sets them, and so must we.

use std::fmt;
use std::ops::Range;

use super::accented::compose;

/// What bytes 0x80 to 0x9f mean in Windows-1252. NUL marks those that mean nothing.
const WINDOWS_1252: &str = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";
const LATIN_9: [(u8, char); 8] =
    [(0xa4, '€'), (0xa6, 'Š'), (0xa8, 'š'), (0xb4, 'Ž'), (0xb8, 'ž'), (0xbc, 'Œ'), (0xbd, 'œ'), (0xbe, 'Ÿ')];

/// Western European words have no more accented letters in a row; other scripts' words do.
const LONGEST_ACCENTED_RUN: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    /// Counted from 1.
    pub line: usize,
    /// The cause and what would mend it.
    pub message: String,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for DecodeError {}

/// Reads UTF-8, UTF-16, Latin-1 or Windows-1252, and then [`clean`]s the text.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(error(b"", "the file is in UTF-32")),
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => from_utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => from_utf16(bytes, u16::from_be_bytes)?,
        _ => match str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(fault) => from_code_page(bytes, fault.valid_up_to())?,
        },
    };
    match text.split_once('\0') {
        Some((before, _)) => Err(error(before.as_bytes(), "the file holds a NUL byte, so it is not LaTeX source")),
        None => Ok(clean(&text)),
    }
}

/// The characters beyond ASCII of the encoding that inputenc knows by this name, each with its byte.
pub fn upper_half(encoding: &str) -> impl Iterator<Item = (char, u8)> {
    let header = format!("\\usepackage[{encoding}]{{inputenc}}");
    (0x80..=0xff).filter_map(move |byte| Some((decode(&[header.as_bytes(), &[byte]].concat()).ok()?.pop()?, byte)))
}

/// As [`decode`], but 8-bit text of an unknown encoding is read as Latin-1: whatever it means, inputenc may know.
pub fn decode_anyway(bytes: &[u8]) -> Result<String, DecodeError> {
    match decode(bytes) {
        Err(_) if is_eight_bit(bytes) => Ok(clean(&bytes.iter().copied().map(char::from).collect::<String>())),
        decoded => decoded,
    }
}

pub fn is_eight_bit(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err() && !bytes.contains(&0)
}

/// Where the last option of `\usepackage[…]{inputenc}` stands.
pub fn declaration(text: &str) -> Option<Range<usize>> {
    let text = Some(text).filter(|text| text.contains("inputenc"))?;
    text.split(['\n', '\r']).find_map(|line| {
        let (before, _) = line.split('%').next()?.split_once("]{inputenc}")?;
        let name = before.rsplit(['[', ',']).next()?.trim();
        let start = name.as_ptr().addr() - text.as_ptr().addr();
        Some(start..start + name.len())
    })
}

/// Drops a byte-order mark, unifies line ends, joins accents to their letters and removes a
/// Markdown fence. Every line keeps its number.
pub fn clean(text: &str) -> String {
    if text.is_ascii() && !text.contains('\r') {
        return without_fence(text).unwrap_or_else(|| text.into());
    }
    let mut cleaned = String::with_capacity(text.len());
    let mut previous = '\0';
    for character in text.trim_start_matches('\u{feff}').chars() {
        match character {
            '\n' if previous == '\r' => {}
            '\r' => cleaned.push('\n'),
            '\u{300}'..='\u{36f}' => {
                let letter = compose(previous, character);
                if letter.is_some() {
                    cleaned.pop();
                }
                cleaned.push(letter.unwrap_or(character));
            }
            _ => cleaned.push(character),
        }
        previous = character;
    }
    without_fence(&cleaned).unwrap_or(cleaned)
}

/// Empties the fence's two lines, and turns any prose around it into comments.
fn without_fence(text: &str) -> Option<String> {
    let lines = || text.split('\n').enumerate();
    let (open, line) = lines().find(|(_, line)| is_fence(line) || line.contains('\\'))?;
    let is_labelled = line.trim_end().ends_with(|c: char| c.is_ascii_alphabetic());
    let is_first = lines().take(open).all(|(_, line)| line.trim().is_empty());
    if !is_fence(line) || !(is_first || is_labelled) {
        return None;
    }
    let close = lines().skip(open + 1).find(|(_, line)| is_fence(line)).map_or(usize::MAX, |(index, _)| index);
    let mut result = String::with_capacity(text.len());
    for (index, line) in lines() {
        if (index < open || index > close) && !line.trim().is_empty() {
            result.push_str("% ");
        }
        if index != open && index != close {
            result.push_str(line);
        }
        result.push('\n');
    }
    result.pop();
    Some(result)
}

/// Three backticks also open a quotation within a quotation, so the label must be a known one.
fn is_fence(line: &str) -> bool {
    let line = line.trim();
    let label = line.trim_start_matches(['`', '~', ' ']);
    (line.starts_with("```") || line.starts_with("~~~"))
        && ["", "latex", "tex", "listlens", "text"].iter().any(|known| known.eq_ignore_ascii_case(label))
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    const DAMAGED: &str = "the file looks like UTF-16, but is damaged here";
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| error(text.as_bytes(), DAMAGED))?);
    }
    if odd_byte.is_empty() { Ok(text) } else { Err(error(text.as_bytes(), DAMAGED)) }
}

/// Reads bytes that stop being UTF-8 at `first_fault`.
fn from_code_page(bytes: &[u8], first_fault: usize) -> Result<String, DecodeError> {
    let declared = declared_encoding(bytes);
    let fail = |at: usize, cause: &str| Err(error(&bytes[..at], cause));
    let is_latin_9 = match declared.as_deref() {
        Some("latin1" | "ansinew" | "cp1252") => false,
        Some("latin9") => true,
        None | Some("utf8" | "utf8x") if !bytes[..first_fault].is_ascii() => {
            return fail(first_fault, "the file is UTF-8 up to here, and then something else");
        }
        None | Some("utf8" | "utf8x") => match first_foreign_word(bytes) {
            Some(at) => return fail(at, "the file's encoding cannot be told: it is neither Unicode nor Latin-1"),
            None => false,
        },
        Some(name) => return fail(first_fault, &format!("the file is in {name}, which listlens does not read")),
    };
    let mut text = String::with_capacity(bytes.len());
    for (at, &byte) in bytes.iter().enumerate() {
        text.push(match byte {
            0x80..0xa0 => match WINDOWS_1252.chars().nth(usize::from(byte - 0x80)) {
                Some(character) if character != '\0' => character,
                _ => return fail(at, "the file's encoding cannot be told: it is neither Unicode nor Windows-1252"),
            },
            _ => LATIN_9.iter().find(|pair| is_latin_9 && pair.0 == byte).map_or(byte.into(), |pair| pair.1),
        });
    }
    Ok(text)
}

fn first_foreign_word(bytes: &[u8]) -> Option<usize> {
    let is_unusual = |&byte: &u8| byte >= 0x80 && byte != 0xa0;
    bytes.windows(LONGEST_ACCENTED_RUN + 1).position(|run| run.iter().all(is_unusual) && run[0] != run[1])
}

fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    declaration(&text).map(|place| text[place].to_owned())
}

fn error(before: &[u8], cause: &str) -> DecodeError {
    let count = |end: u8| before.iter().filter(|&&byte| byte == end).count();
    DecodeError { line: 1 + count(b'\n').max(count(b'\r')), message: format!("{cause}. Save the source as UTF-8") }
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "\\item café\n\\item “naïve”\u{a0}€\n";

    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn every_way_of_saving_gives_the_clean_text() {
        let marked = format!("\u{feff}{CLEAN}");
        let files = [
            CLEAN.into(),
            marked.clone().into(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(CLEAN, u16::to_le_bytes),
            utf16(CLEAN, u16::to_be_bytes),
            CLEAN.replace('\n', "\r\n").into(),
            CLEAN.replace('\n', "\r").into(),
            CLEAN.replace('é', "e\u{301}").replace('ï', "i\u{308}").into(),
            b"\\item caf\xe9\n\\item \x93na\xefve\x94\xa0\x80\n".to_vec(),
        ];
        for file in files {
            assert_eq!(decode(&file).as_deref(), Ok(CLEAN), "{file:?}");
        }
    }

    #[test]
    fn a_declared_code_page_is_obeyed() {
        assert!(decode(b"\\usepackage[latin9]{inputenc}\xa4").unwrap().ends_with('€'));
        assert!(decode(b"%\\usepackage[latin9]{inputenc}\n\xa4").unwrap().ends_with('¤'));
    }

    #[test]
    fn a_fence_goes_and_the_lines_stay() {
        assert_eq!(clean("```\n\\item a\n```\n"), "\n\\item a\n\n");
        assert_eq!(clean("Try:\r\n```LaTeX\r\n\\item a\r\n```\r\nBye"), "% Try:\n\n\\item a\n\n% Bye");
        assert_eq!(clean("```latex\n\\item a"), "\n\\item a");
    }

    #[test]
    fn backticks_in_a_document_are_no_fence() {
        for text in ["```Stop\n' she said.''", "\\begin{verbatim}\n```latex\n```\n\\end{verbatim}"] {
            assert_eq!(clean(text), text);
        }
    }

    #[test]
    fn an_unknown_encoding_is_named_with_its_line() {
        let cases: [(&[u8], usize, &str); 6] = [
            (b"a\r\n\xcf\xf0\xe8\xe2\xe5\xf2", 2, "cannot be told"),
            (b"a\rb\r\x81", 3, "cannot be told"),
            (b"caf\xc3\xa9\ncaf\xe9 ", 2, "UTF-8 up to here"),
            (b"\\usepackage[latin2]{inputenc}\n\xb3", 2, "latin2"),
            (b"\xff\xfea\0\n\0b", 2, "UTF-16"),
            (b"PK\x03\x04\0\0", 1, "not LaTeX source"),
        ];
        for (bytes, line, cause) in cases {
            let error = decode(bytes).unwrap_err();
            assert!(error.line == line && error.message.contains(cause), "{error}");
        }
    }
}
