//! The documents under test, and helpers to change them.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use listlens::explain::model::{Fix, Ledger};
use listlens::scene::model::Gap;
use listlens::{Latex, Layout, Options, Project, TexLive, explain, layout_project};

#[derive(Clone, Default)]
pub struct Document {
    pub name: String,
    pub source: String,
    pub settings: Vec<String>,
    /// Without one, the built-in sets it.
    pub texlive: Option<TexLive>,
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/documents")
}

fn find(path: &Path, found: &mut Vec<PathBuf>) {
    if path.is_dir() {
        fs::read_dir(path).unwrap().for_each(|entry| find(&entry.unwrap().path(), found));
    } else if path.extension().is_some_and(|extension| extension == "tex") {
        found.push(path.to_owned());
    }
}

/// Every `stride`th test document; or all under the folder that `LISTLENS_DOCUMENTS` names.
pub fn sample(stride: usize) -> Vec<Document> {
    let chosen = env::var_os("LISTLENS_DOCUMENTS").map(PathBuf::from);
    let mut paths = Vec::new();
    find(&chosen.clone().unwrap_or_else(folder), &mut paths);
    paths.retain(|path| chosen.is_some() || !path.ends_with("hundred-pages.tex"));
    paths.sort();
    assert!(!paths.is_empty());
    paths.iter().step_by(if chosen.is_some() { 1 } else { stride }).map(|path| Document::read(path)).collect()
}

/// Documents that only the real LaTeX sets, and every `stride`th of the others under it. None without a TeX Live.
pub fn real_sample(stride: usize) -> Option<Vec<Document>> {
    let Some(texlive) = TexLive::installed() else {
        let test = std::thread::current();
        let _ = writeln!(std::io::stderr(), "left out: {} (needs TeX Live)", test.name().unwrap_or("a test"));
        return None;
    };
    let mut paths = Vec::new();
    find(&folder().join("../texlive/lists"), &mut paths);
    paths.sort();
    let documents = paths.iter().map(|path| Document::read(path)).chain(sample(stride));
    let documents = documents.filter(|document| !document.source.contains("listparskip"));
    Some(documents.map(|document| Document { texlive: Some(texlive.afresh()), ..document }).collect())
}

pub fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "{} faults\n{}", faults.len(), faults[..faults.len().min(40)].join("\n"));
}

impl Document {
    pub fn new(source: &str) -> Self {
        Self { source: source.into(), ..Self::default() }
    }

    pub fn with_packages(packages: &str, body: &str) -> Self {
        Self::new(&format!("\\documentclass{{article}}\n{packages}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"))
    }

    pub fn question(name: &str) -> Self {
        Self::read(&folder().join("questions").join(name).with_extension("tex"))
    }

    fn read(path: &Path) -> Self {
        let source = listlens::source::decode(&fs::read(path).unwrap()).unwrap();
        let first_line = source.lines().next().filter(|line| line.starts_with("% --set ")).unwrap_or_default();
        let settings = first_line.split('\'').skip(1).step_by(2).map(str::to_owned).collect();
        Self { name: path.to_string_lossy().into(), source, settings, texlive: None }
    }

    pub fn layout(&self) -> Layout {
        let settings = self.settings.iter().map(|setting| setting.parse().unwrap()).collect();
        let latex = self.texlive.as_ref().map_or(Latex::Builtin, Latex::TexLive);
        layout_project(
            &Project::from_text("main.tex", &self.source),
            &Options { settings, ..Options::default() },
            latex,
        )
    }

    pub fn set(&self, setting: &str) -> Self {
        Self { settings: [&self.settings[..], &[setting.into()]].concat(), ..self.clone() }
    }

    pub fn text(&self, from: u32, to: u32) -> String {
        String::from_utf16(&self.source.encode_utf16().collect::<Vec<_>>()[from as usize..to as usize]).unwrap()
    }

    pub fn fixed(&self, fix: &Fix) -> Self {
        assert!(fix.edits.windows(2).all(|pair| pair[0].to <= pair[1].from), "{}: edits overlap", self.name);
        let mut units: Vec<u16> = self.source.encode_utf16().collect();
        for edit in fix.edits.iter().rev() {
            units.splice(edit.from as usize..edit.to as usize, edit.insert.encode_utf16());
        }
        Self { source: String::from_utf16(&units).unwrap(), ..self.clone() }
    }
}

/// Every gap of every page, with its ledger.
pub fn gaps(layout: &Layout) -> Vec<(Gap, Ledger)> {
    let on_page = |page| layout.scene(page).unwrap().gaps.into_iter().zip(explain::gap_ledgers(layout, page));
    (0..layout.page_count()).flat_map(on_page).collect()
}

/// The distances between baselines at the gaps of the document, in points.
pub fn distances(document: &Document) -> Vec<f64> {
    let between_lines = gaps(&document.layout()).into_iter().filter(|(gap, _)| gap.has_line_above);
    between_lines.map(|(gap, _)| f64::from((gap.to - gap.from).0) / 65536.0).collect()
}
