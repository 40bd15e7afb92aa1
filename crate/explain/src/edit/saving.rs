//! From an edited text back to the file that it was read from.

use std::collections::BTreeMap;

use listlens_record::source::{clean, declaration, decode_anyway, is_eight_bit, upper_half};
use similar::{Algorithm, DiffOp, TextDiff, capture_diff_slices};

enum Encoding {
    Utf8,
    Utf16(fn(u16) -> [u8; 2]),
    EightBit(BTreeMap<char, u8>),
}

impl Encoding {
    /// Also gives the file's characters, with nothing tidied. `text` is what `bytes` decode to.
    fn of(bytes: &[u8], text: &str) -> (Self, String) {
        let units = |read: fn([u8; 2]) -> u16| -> Vec<u16> { bytes.as_chunks().0.iter().copied().map(read).collect() };
        match bytes {
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => {
                (Self::Utf16(u16::to_le_bytes), String::from_utf16_lossy(&units(u16::from_le_bytes)))
            }
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => {
                (Self::Utf16(u16::to_be_bytes), String::from_utf16_lossy(&units(u16::from_be_bytes)))
            }
            _ if is_eight_bit(bytes) => {
                let mut wide = text.chars().filter(|character| !character.is_ascii());
                let read = |&byte: &u8| if byte.is_ascii() { byte.into() } else { wide.next().unwrap_or('?') };
                let characters: String = bytes.iter().map(read).collect();
                let name = declaration(text).map_or("latin1", |place| &text[place]);
                let table = upper_half(name).chain(characters.chars().zip(bytes.iter().copied()));
                (Self::EightBit(table.collect()), characters)
            }
            _ => (Self::Utf8, String::from_utf8_lossy(bytes).into()),
        }
    }

    fn encode(&self, text: &str) -> Option<Vec<u8>> {
        match self {
            Self::Utf8 => Some(text.into()),
            Self::Utf16(write) => Some(text.encode_utf16().flat_map(write).collect()),
            Self::EightBit(table) => {
                text.chars().map(|it| if it.is_ascii() { Some(it as u8) } else { table.get(&it).copied() }).collect()
            }
        }
    }
}

/// Each line and its end. The last has none.
fn lines_as_saved(mut text: &str) -> Vec<(&str, &str)> {
    let mut lines = Vec::new();
    while let Some(end) = text.find(['\n', '\r']) {
        let next = end + if text[end..].starts_with("\r\n") { 2 } else { 1 };
        lines.push((&text[..end], &text[end..next]));
        text = &text[next..];
    }
    lines.push((text, ""));
    lines
}

/// A changed line keeps its accents apart from their letters, if it had them so.
fn spelled_as(line: &str, saved: &str) -> String {
    let pairs = saved.chars().zip(saved.chars().skip(1)).filter(|(_, mark)| ('\u{300}'..='\u{36f}').contains(mark));
    pairs
        .map(|(letter, mark)| String::from_iter([letter, mark]))
        .fold(line.into(), |line, pair| line.replace(&clean(&pair), &pair))
}

/// The file that `saved` becomes with this text: it keeps its encoding, its line ends, and every line that is the same.
/// If the text has a character that the encoding lacks, the file is saved in UTF-8, and says so.
pub fn resave(saved: &[u8], text: &str) -> Vec<u8> {
    let Ok(old) = decode_anyway(saved) else { return text.into() };
    if old == text {
        return saved.into();
    }
    let (encoding, characters) = Encoding::of(saved, &old);
    let mark_length = characters.len() - characters.trim_start_matches('\u{feff}').len();
    let saved_lines = lines_as_saved(&characters[mark_length..]);
    let usual_end = Some(saved_lines[0].1).filter(|end| !end.is_empty()).unwrap_or("\n");
    let [old_lines, new_lines] = [&*old, text].map(|text| Vec::from_iter(text.split('\n')));
    let mut result = characters[..mark_length].to_owned();
    for change in capture_diff_slices(Algorithm::Patience, &old_lines, &new_lines) {
        for (step, index) in change.new_range().enumerate() {
            let (line, end) = change.old_range().nth(step).and_then(|old| saved_lines.get(old)).unwrap_or(&("", ""));
            result += &if matches!(change, DiffOp::Equal { .. }) {
                (*line).into()
            } else {
                spelled_as(new_lines[index], line)
            };
            if index + 1 < new_lines.len() {
                result += if end.is_empty() { usual_end } else { end };
            }
        }
    }
    encoding.encode(&result).unwrap_or_else(|| as_utf8(&result).into())
}

/// The text as it must be for a file in UTF-8: any other encoding that it declares would garble it.
pub fn as_utf8(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(place) = declaration(&text).filter(|place| !text.is_ascii() && !text[place.clone()].starts_with("utf8"))
    {
        text.replace_range(place, "utf8");
    }
    text
}

/// Empty if the texts are the same.
pub fn unified_diff(name: &str, before: &str, after: &str) -> String {
    // A name with spaces is ended by a tab, as `patch` expects.
    let name = if name.contains(' ') { format!("{name}\t") } else { name.into() };
    TextDiff::configure()
        .algorithm(Algorithm::Patience)
        .diff_lines(before, after)
        .unified_diff()
        .header(&name, &name)
        .to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edit_changes_only_its_own_bytes_however_the_file_was_saved() {
        let ways: [fn(&str) -> Vec<u8>; 7] = [
            |text| text.into(),
            |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
            |text| text.replace('\n', "\r").into(),
            |text| text.replace('é', "e\u{301}").into(),
            |text| text.replace('\n', "\r\n").chars().map(|character| character as u8).collect(),
            |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ];
        let (before, after) = ("été\n\\begin{itemize} café\n\nend", "été\n\\begin{itemize}[nosep] café\nné\n\nend\n");
        for (index, save) in ways.into_iter().enumerate() {
            let after = if index == 3 { after.replace("né", "ne") } else { after.into() };
            assert_eq!(resave(&save(before), &after), save(&after), "{index}");
        }
    }

    #[test]
    fn mixed_line_ends_and_a_fence_stay() {
        assert_eq!(resave(b"```latex\r\n\\a\n\\b\r\n```", "\n\\a!\n\\b\n"), b"```latex\r\n\\a!\n\\b\r\n```");
    }

    #[test]
    fn a_character_that_the_encoding_lacks_is_not_lost() {
        let saved = resave(b"\\usepackage[latin1]{inputenc}\r\n\xe9", "\\usepackage[latin1]{inputenc}\né ł");
        assert_eq!(saved, "\\usepackage[utf8]{inputenc}\r\né ł".as_bytes());
    }
}
