//! Map files, which name the outlines and the encoding of each TFM.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use listlens_tex::document::FontMap;
use listlens_tex::host::{FileKind, Host};

use super::cache::Cache;

#[derive(Debug, PartialEq)]
pub struct Entry {
    pub outlines: Option<String>,
    pub encoding: Option<String>,
    pub slant: f64,
    pub extend: f64,
}

impl Default for Entry {
    fn default() -> Self {
        Self { outlines: None, encoding: None, slant: 0.0, extend: 1.0 }
    }
}

impl Entry {
    /// Reads what follows the TFM's name.
    fn parse(line: &str) -> Self {
        let mut entry = Self::default();
        for (index, part) in line.split('"').enumerate() {
            if index % 2 == 1 {
                let words: Vec<&str> = part.split_ascii_whitespace().collect();
                let operand = |operator| {
                    let number = words.windows(2).find(|pair| pair[1] == operator)?[0].parse::<f64>().ok();
                    number.filter(|number| number.abs() <= 2.0)
                };
                entry.slant = operand("SlantFont").unwrap_or(entry.slant);
                entry.extend = operand("ExtendFont").unwrap_or(entry.extend);
                continue;
            }
            for file in part.split('<').skip(1) {
                let Some(name) = file.trim_start_matches('[').split_ascii_whitespace().next() else { continue };
                let is_encoding = file.starts_with('[') || name.ends_with(".enc");
                *(if is_encoding { &mut entry.encoding } else { &mut entry.outlines }) = Some(name.to_owned());
            }
        }
        entry
    }

    pub fn is_type1(&self) -> bool {
        let is_other = |name: &str| [".ttf", ".ttc", ".otf"].iter().any(|end| name.to_lowercase().ends_with(end));
        self.outlines.as_deref().is_some_and(|name| !is_other(name))
    }
}

/// The text, and where the rest of each font's first line is in it.
struct Lines(Rc<[u8]>, HashMap<Box<[u8]>, (usize, usize)>);

impl Lines {
    fn new(text: &Rc<[u8]>) -> Self {
        let (mut places, mut start) = (HashMap::new(), 0);
        for line in text.split(|&byte| byte == b'\n' || byte == b'\r') {
            let (end, line) = (start + line.len(), line.trim_ascii_start());
            let name = line.split(|byte| byte.is_ascii_whitespace() || b"<\"".contains(byte)).next().unwrap_or(line);
            if name.first().is_some_and(|first| !b"%#*;".contains(first)) {
                places.entry(name.into()).or_insert((end - line.len() + name.len(), end));
            }
            start = end + 1;
        }
        Self(text.clone(), places)
    }
}

thread_local! {
    /// TeX Live's map has some 40,000 lines.
    static FILES: RefCell<Cache<Lines>> = const { RefCell::new(Cache::new()) };
}

/// Each source with its prefix: `+` adds what is not known yet, `=` replaces and `-` removes.
pub struct Map(Vec<(char, Rc<Lines>)>);

impl Map {
    pub fn new(changes: &[FontMap], host: &dyn Host) -> Self {
        let file = |name: &str| {
            let file = host.read(name, FileKind::Map)?;
            Some(FILES.with_borrow_mut(|files| files.get(&file.bytes, Lines::new)))
        };
        let mut sources = Vec::new();
        let mut has_default = true;
        for (index, change) in changes.iter().enumerate() {
            let (FontMap::File(text) | FontMap::Line(text)) = change;
            let text = text.trim_start();
            let prefix = text.chars().next().filter(|first| "+=-".contains(*first));
            // Only a first change without a prefix keeps pdfTeX from reading its own map.
            has_default &= index > 0 || prefix.is_some();
            let text = text[usize::from(prefix.is_some())..].trim();
            let lines = match change {
                FontMap::File(_) => file(text),
                FontMap::Line(_) => Some(Rc::new(Lines::new(&text.as_bytes().into()))),
            };
            sources.extend(lines.map(|lines| (prefix.unwrap_or('+'), lines)));
        }
        let default = has_default.then(|| file("pdftex.map")).flatten();
        Self(default.map(|lines| ('+', lines)).into_iter().chain(sources).collect())
    }

    pub fn entry(&self, tfm_name: &str) -> Option<Entry> {
        let mut found = None;
        for (prefix, lines) in &self.0 {
            let Some(&(start, end)) = lines.1.get(tfm_name.as_bytes()) else { continue };
            found = match prefix {
                '-' => None,
                '+' if found.is_some() => found,
                _ => Some(&lines.0[start..end]),
            };
        }
        found.map(|line| Entry::parse(&String::from_utf8_lossy(line)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_each_way_to_write_a_line() {
        let files = |entry: Entry| [entry.encoding, entry.outlines].map(Option::unwrap_or_default);
        for line in [" A <e.enc <a.pfb", " <<a.pfb <[e.enc", " A 4 \" E ReEncodeFont \" < e.enc < a.pfb"] {
            assert_eq!(files(Entry::parse(line)), ["e.enc", "a.pfb"], "{line}");
        }
        let entry = Entry::parse(" A \".167 SlantFont\" \"0.85 ExtendFont E ReEncodeFont\" <a.TTF");
        assert_eq!((entry.slant, entry.extend, entry.is_type1()), (0.167, 0.85, false));
    }
}
