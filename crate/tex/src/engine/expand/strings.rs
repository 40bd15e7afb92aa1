//! pdfTeX's utilities for strings and files.

use std::io::Write;

use crate::engine::command::Conversion;
use crate::engine::token::Token;
use crate::engine::{Engine, Run};
use crate::host::File;

/// What the last `\pdfmatch` captured: each group's offset and text.
pub(in crate::engine) type Matches = Vec<Option<(usize, Vec<u8>)>>;

fn hex(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]).map(|digit| b"0123456789ABCDEF"[usize::from(digit)]).collect()
}

fn escape(text: &[u8], conversion: Conversion) -> Vec<u8> {
    let mut escaped = Vec::new();
    for &byte in text {
        let is_visible = (b'!'..=b'~').contains(&byte);
        let _ = match conversion {
            Conversion::EscapeString if !is_visible => write!(escaped, "\\{byte:03o}"),
            Conversion::EscapeString if b"()\\".contains(&byte) => escaped.write_all(&[b'\\', byte]),
            Conversion::EscapeName if byte == 0 => Ok(()),
            Conversion::EscapeName if !is_visible || b"#%()/<>[]{}".contains(&byte) => write!(escaped, "#{byte:02X}"),
            _ => escaped.write_all(&[byte]),
        };
    }
    escaped
}

fn unescape_hex(text: &[u8]) -> Vec<u8> {
    let digits: Vec<u32> = text.iter().filter_map(|&byte| char::from(byte).to_digit(16)).collect();
    digits.chunks(2).map(|pair| (pair[0] << 4 | pair.get(1).unwrap_or(&0)) as u8).collect()
}

/// Each byte becomes the character of its number, so that offsets can be counted back.
fn widen(bytes: &[u8]) -> String {
    bytes.iter().map(|&byte| char::from(byte)).collect()
}

impl Engine {
    pub(super) fn convert_string(&mut self, conversion: Conversion, name: Token) -> Run<Vec<u8>> {
        Ok(match conversion {
            Conversion::Compare => {
                let mut text = std::array::from_fn::<_, 2, _>(|_| Vec::new());
                for side in &mut text {
                    let mut list = self.input.new_list();
                    self.scan_text_into(name, true, &mut list)?;
                    self.note_printing(&list);
                    self.print_tokens(&list, side);
                    self.input.recycle(list);
                }
                (text[0].cmp(&text[1]) as i8).to_string().into_bytes()
            }
            Conversion::EscapeHex => hex(&self.scan_text_as_string(true)?),
            Conversion::UnescapeHex => unescape_hex(&self.scan_text_as_string(true)?),
            Conversion::EscapeString | Conversion::EscapeName => escape(&self.scan_text_as_string(true)?, conversion),
            Conversion::FileSize => {
                // A format's macros use it to ask whether a file exists, which no edit to the file changes.
                let is_formats = self.input.sources.at(name.at).is_some_and(|source| source.bytes.is_none());
                let path = self.scan_path()?;
                let file = if is_formats { self.locate_file(&path)? } else { self.find_file(&path)? };
                file.map(|file| file.bytes.len().to_string()).unwrap_or_default().into()
            }
            Conversion::FileDate => self.scan_file()?.map(|_| self.job.clock.pdf_date()).unwrap_or_default().into(),
            Conversion::Md5 => {
                let bytes = match self.scan_keyword("file")? {
                    true => self.scan_file()?.map(|file| file.bytes),
                    false => Some(self.scan_text_as_string(true)?.into()),
                };
                self.spend(bytes.as_ref().map_or(0, |bytes| bytes.len() / 8))?;
                bytes.map(|bytes| hex(&md5::compute(bytes).0)).unwrap_or_default()
            }
            Conversion::FileDump => {
                let offset = if self.scan_keyword("offset")? { self.scan_int()?.max(0) as usize } else { 0 };
                let length = if self.scan_keyword("length")? { self.scan_int()?.max(0) as usize } else { 0 };
                let bytes = self.scan_file()?.map(|file| file.bytes).unwrap_or_default();
                let rest = bytes.get(offset..).unwrap_or_default();
                hex(&rest[..length.min(rest.len())])
            }
            Conversion::Match => self.match_pattern()?.into(),
            _ => {
                let index = self.scan_int()?;
                match self.job.matches.get(index as usize) {
                    Some(Some((offset, text))) => [format!("{offset}->").as_bytes(), text].concat(),
                    _ => "-1->".into(),
                }
            }
        })
    }

    fn scan_file(&mut self) -> Run<Option<File>> {
        let path = self.scan_path()?;
        self.find_file(&path)
    }

    fn scan_path(&mut self) -> Run<String> {
        Ok(String::from_utf8_lossy(&self.scan_text_as_string(true)?).replace('"', ""))
    }

    fn match_pattern(&mut self) -> Run<&'static str> {
        let ignores_case = self.scan_keyword("icase")?;
        let most = if self.scan_keyword("subcount")? { self.scan_int()? } else { -1 };
        let [pattern, text] = [widen(&self.scan_text_as_string(true)?), widen(&self.scan_text_as_string(true)?)];
        self.spend(1000 + pattern.len().saturating_mul(text.len() + 100) / 4)?;
        let mut builder = regex_lite::RegexBuilder::new(&pattern);
        let Ok(pattern) = builder.case_insensitive(ignores_case).size_limit(1 << 16).build() else { return Ok("-1") };
        let Some(groups) = pattern.captures(&text) else {
            self.job.matches.clear();
            return Ok("0");
        };
        let narrow = |group: regex_lite::Match| {
            (text[..group.start()].chars().count(), group.as_str().chars().map(|character| character as u8).collect())
        };
        self.job.matches = groups.iter().take(usize::try_from(most).unwrap_or(10)).map(|it| it.map(narrow)).collect();
        Ok("1")
    }
}
