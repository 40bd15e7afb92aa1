//! Where TeX Live's files come from.

use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use listlens_tex::host::{File, FileKind};

pub trait Tree {
    /// The first file on the search path for `kind` that has one of these names, which are complete with suffixes.
    fn read(&self, names: &[String], kind: FileKind) -> Option<File>;

    /// The format, where the tree comes with one ready-made.
    fn format(&self) -> Option<Rc<[u8]>> {
        None
    }

    /// The kernel's date, where that is known without reading `latex.ltx`.
    fn date(&self) -> Option<String> {
        None
    }

    /// Whether the file of this name is in a folder of the user's, such as `TEXMFHOME`.
    fn is_personal(&self, _file_name: &str) -> bool {
        false
    }
}

/// The names under which kpathsea looks for `name`, in order.
pub fn file_names(name: &str, kind: FileKind) -> Vec<String> {
    let (added, also_complete): (&[&str], &[&str]) = match kind {
        FileKind::Tex => (&[".tex"], &[".sty", ".cls", ".fd", ".aux", ".bbl", ".def", ".clo", ".ldf"]),
        FileKind::Tfm => (&[".tfm"], &[]),
        FileKind::VirtualFont => (&[".vf"], &[]),
        FileKind::Map => (&[".map"], &[]),
        FileKind::Encoding => (&[".enc"], &[]),
        FileKind::Type1 => (&[".pfa", ".pfb"], &[]),
    };
    if added.iter().chain(also_complete).any(|suffix| name.ends_with(suffix)) {
        return vec![name.to_owned()];
    }
    let needs_suffix = matches!(kind, FileKind::Tfm | FileKind::VirtualFont | FileKind::Encoding);
    added.iter().map(|suffix| format!("{name}{suffix}")).chain((!needs_suffix).then(|| name.to_owned())).collect()
}

/// `texfonts.map` gives some fonts a second name, in lines of `REAL ALIAS`. These are the files that `names` may mean.
pub fn real_font_names(tree: &dyn Tree, names: &[String], kind: FileKind) -> Vec<String> {
    let wanted = names.first().filter(|_| kind == FileKind::Tfm).and_then(|name| name.strip_suffix(".tfm"));
    let Some(map) = wanted.and_then(|_| tree.read(&["texfonts.map".into()], FileKind::Map)) else { return Vec::new() };
    let real_name = |line: &str| {
        let mut words = line.split('%').next()?.split_whitespace();
        let real = words.next()?;
        (words.next() == wanted).then(|| file_names(real, kind))
    };
    String::from_utf8_lossy(&map.bytes).lines().filter_map(real_name).flatten().collect()
}

/// kpathsea's fallback: a file in `folder` that is called `name` but for case.
pub fn in_any_case(folder: &Path, name: &str) -> Option<PathBuf> {
    let entries = fs::read_dir(folder).ok()?.flatten();
    entries.filter(|entry| entry.file_name().eq_ignore_ascii_case(name)).map(|it| it.path()).find(|it| it.is_file())
}
