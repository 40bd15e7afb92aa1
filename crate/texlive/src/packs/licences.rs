//! Whoever serves the packs passes TeX Live on, and its licences must go with it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::grouping::Entry;

const README: &str = "\
These packs hold files of TeX Live (https://tug.org/texlive/), unchanged, and a LaTeX format made from them.
They are not part of listlens. Each file keeps its own licence, which most of them state at their top.
This folder has the licence texts and the copyright records that came with that TeX Live.
The files' documentation and sources are on CTAN (https://ctan.org/).
";

/// From a tree's root. Debian keeps its copyright records beside the trees, and common licences apart.
const TEXTS: [&str; 4] =
    ["../LICENSE.TL", "../LICENSE.CTAN", "doc/latex/base/lppl.txt", "../../doc/texlive-base/Licenses.gz"];
const DEBIAN_PACKAGES: [&str; 5] = ["texlive", "lmodern", "cm-super", "tex-gyre", "preview-latex"];

pub fn write(entries: &[Entry], folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    fs::write(folder.join("README.txt"), README)?;
    let root_of = |entry: &Entry| Some(entry.on_disk.ancestors().nth(entry.folder.split('/').count() + 1)?.to_owned());
    for root in entries.iter().filter_map(root_of).collect::<BTreeSet<_>>() {
        for (name, file) in texts_of(&root).into_iter().filter(|(_, file)| file.is_file()) {
            fs::write(folder.join(name), fs::read(file)?)?;
        }
    }
    Ok(())
}

fn texts_of(root: &Path) -> Vec<(String, PathBuf)> {
    let named = |file: PathBuf| (file.file_name().unwrap_or_default().to_string_lossy().into_owned(), file);
    let inside = |folder: &str| fs::read_dir(root.join(folder)).into_iter().flatten().flatten().map(|it| it.path());
    let packages = inside("../../doc").map(named);
    let records = packages.filter(|(name, _)| DEBIAN_PACKAGES.iter().any(|start| name.starts_with(start)));
    let records = records.map(|(name, package)| (format!("{name}.copyright"), package.join("copyright")));
    let texts = TEXTS.iter().map(|text| root.join(text)).chain(inside("../../common-licenses"));
    texts.map(named).chain(records).collect()
}
