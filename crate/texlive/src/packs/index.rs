//! Which pack holds each file. A line of the index has a kind, a pack, a folder and then names, with tabs between
//! them. The lines are in the order of the search path.

use std::collections::HashMap;

use listlens_tex::host::FileKind;

pub const KINDS: [(FileKind, &str); 6] = [
    (FileKind::Tex, "tex"),
    (FileKind::Tfm, "tfm"),
    (FileKind::VirtualFont, "vf"),
    (FileKind::Map, "map"),
    (FileKind::Encoding, "enc"),
    (FileKind::Type1, "type1"),
];

pub fn word_for(kind: FileKind) -> &'static str {
    KINDS.iter().find(|(own, _)| *own == kind).map_or("", |(_, word)| word)
}

struct Line {
    kind: FileKind,
    pack: String,
    folder: String,
}

pub struct Index {
    lines: Vec<Line>,
    lines_by_name: HashMap<Box<str>, Vec<u32>>,
}

impl Index {
    pub fn parse(text: &str) -> Option<Self> {
        let mut index = Self { lines: Vec::new(), lines_by_name: HashMap::new() };
        for (number, line) in text.lines().enumerate() {
            let mut fields = line.split('\t');
            let (word, pack, folder) = (fields.next()?, fields.next()?, fields.next()?);
            let (kind, _) = KINDS.into_iter().find(|(_, own)| *own == word)?;
            index.lines.push(Line { kind, pack: pack.into(), folder: folder.into() });
            for name in fields {
                index.lines_by_name.entry(name.into()).or_default().push(number as u32);
            }
        }
        Some(index)
    }

    /// The pack and the path of a file. A name such as `base/article.cls` also says how its folder ends.
    pub fn find(&self, name: &str, kind: FileKind) -> Option<(&str, String)> {
        let (below, file) = name.rsplit_once('/').unwrap_or(("", name));
        let is_inside = |folder: &str| {
            name == file || folder.strip_suffix(below).is_some_and(|above| above.ends_with('/') && !below.is_empty())
        };
        let mut lines = self.lines_by_name.get(file)?.iter().map(|&number| &self.lines[number as usize]);
        let line = lines.find(|line| line.kind == kind && is_inside(&line.folder))?;
        Some((&line.pack, format!("{}/{file}", line.folder)))
    }
}
