//! The machine's own TeX Live, searched as `kpsewhich -progname=pdflatex` searches it.

mod index;
mod kpsewhich;
mod place;

use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

use listlens_tex::host::{File, FileKind};

use crate::tree::{Tree, real_font_names};
use index::Database;
use kpsewhich::SearchPaths;
use place::Place;

/// Each kind's name for kpsewhich, and its folders in a tree that follows the TeX Directory Structure.
const KINDS: [(FileKind, &str, &[&str]); 6] = [
    (FileKind::Tex, "tex", &["tex/latex", "tex/generic", "tex"]),
    (FileKind::Tfm, "tfm", &["fonts/tfm"]),
    (FileKind::VirtualFont, "vf", &["fonts/vf"]),
    (FileKind::Map, "map", &["fonts/map/pdftex", "fonts/map/dvips", "fonts/map"]),
    (FileKind::Encoding, "enc files", &["fonts/enc"]),
    (FileKind::Type1, "type1 fonts", &["fonts/type1"]),
];

pub struct Installed {
    /// The search path of each of the [`KINDS`].
    paths: Vec<Vec<Place>>,
    is_bare: bool,
}

impl Installed {
    /// The trees that `LISTLENS_TEXLIVE` lists if it is set, and otherwise those of the `kpsewhich` on `PATH`.
    pub fn find() -> Option<Self> {
        let found = match std::env::var_os("LISTLENS_TEXLIVE") {
            Some(roots) => Self::at(std::env::split_paths(&roots).filter(|root| root.is_dir())),
            None => Self::searching(&kpsewhich::search_paths()?),
        };
        found.locate(&["latex.ltx".into()], FileKind::Tex).map(|_| found)
    }

    /// Bare `texmf` folders, the first of which wins. An `ls-R` in one spares scanning it.
    pub fn at(roots: impl IntoIterator<Item = PathBuf>) -> Self {
        let roots: Vec<PathBuf> = roots.into_iter().filter_map(|root| std::path::absolute(root).ok()).collect();
        let is_listed = |root: &PathBuf| root.join("ls-R").is_file();
        let element = |root: &PathBuf, folder: &str| {
            format!("{}{}/{folder}//", if is_listed(root) { "!!" } else { "" }, root.display())
        };
        let path = |folders: &[&str]| -> Vec<String> {
            folders.iter().flat_map(|folder| roots.iter().map(|root| element(root, folder))).collect()
        };
        let tree = Self::searching(&SearchPaths {
            by_kind: KINDS.iter().map(|(_, _, folders)| path(folders)).collect(),
            databases: roots.iter().filter(|root| is_listed(root)).map(|root| root.display().to_string()).collect(),
            folds_case: true,
        });
        Self { is_bare: true, ..tree }
    }

    fn searching(paths: &SearchPaths) -> Self {
        let databases: Vec<_> = paths.databases.iter().map(|root| Rc::new(Database::new(root))).collect();
        let places = |elements: &Vec<String>| {
            // The project is searched in place of the current folder, and under its own rules.
            let elements = elements.iter().filter(|element| !matches!(element.as_str(), "" | "." | "./"));
            elements.filter_map(|element| Place::new(element, &databases, paths.folds_case)).collect()
        };
        Self { paths: paths.by_kind.iter().map(places).collect(), is_bare: false }
    }

    fn path(&self, kind: FileKind) -> &[Place] {
        KINDS.iter().zip(&self.paths).find(|((own, ..), _)| *own == kind).map_or(&[], |(_, places)| places)
    }

    /// Where [`Tree::read`] finds a file.
    pub fn locate(&self, names: &[String], kind: FileKind) -> Option<PathBuf> {
        let stays_inside = |name: &&str| !Path::new(name).components().any(|part| part == Component::ParentDir);
        let names: Vec<&str> = names.iter().map(String::as_str).filter(stays_inside).collect();
        self.path(kind).iter().find_map(|place| place.find(&names))
    }

    /// Every file on a kind's search path. Of two with one name, the first is the one that is found.
    pub fn files(&self, kind: FileKind) -> Vec<PathBuf> {
        self.path(kind).iter().flat_map(Place::files).collect()
    }

    /// Those of [`Self::files`] that are not in a folder of the user's own. Bare trees have none such.
    pub(crate) fn public_files(&self, kind: FileKind) -> Vec<PathBuf> {
        let places = self.path(kind).iter().filter(|place| self.is_bare || !place.is_unlisted());
        places.flat_map(Place::files).collect()
    }
}

impl Tree for Installed {
    fn read(&self, names: &[String], kind: FileKind) -> Option<File> {
        let by_alias = || self.locate(&real_font_names(self, names, kind), kind);
        let path = self.locate(names, kind).or_else(by_alias)?;
        Some(File { bytes: std::fs::read(&path).ok()?.into(), path: path.display().to_string(), is_users: false })
    }

    fn is_personal(&self, file_name: &str) -> bool {
        self.path(FileKind::Tex).iter().find(|place| place.find(&[file_name]).is_some()).is_some_and(Place::is_unlisted)
    }
}
