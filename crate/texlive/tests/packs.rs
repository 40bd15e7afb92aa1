//! Packs of a small, made-up tree.

use std::cell::RefCell;
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use listlens_tex::host::FileKind;
use listlens_texlive::packs::{self, Outcome, Packed, Shelf};
use listlens_texlive::{Installed, Tree, file_names};

const FILES: [(&str, &str); 8] = [
    ("first/texmf/tex/latex/mine/both.sty", "first"),
    ("second/texmf/tex/latex/other/both.sty", "second"),
    ("second/texmf/tex/generic/a/plain.tex", "with a suffix"),
    ("second/texmf/tex/generic/a/plain", "without"),
    ("second/texmf/fonts/tfm/a/real.tfm", "metrics"),
    ("second/texmf/fonts/map/texfonts.map", "real alias % and a comment"),
    ("second/texmf/doc/manual.tex", "not on any path"),
    ("second/LICENSE.TL", "the licence"),
];

type Log = Rc<RefCell<Vec<String>>>;

struct Folder(PathBuf, Log);

impl Shelf for Folder {
    fn fetch(&self, pack: &str, _: &str) -> Option<Vec<u8>> {
        fs::read(self.0.join(pack)).ok()
    }

    fn reject(&self, _: &str, cause: &str) {
        self.1.borrow_mut().push(cause.into());
    }
}

fn made_up() -> tempfile::TempDir {
    let home = tempfile::tempdir().unwrap();
    for (path, text) in FILES {
        fs::create_dir_all(home.path().join(path).parent().unwrap()).unwrap();
        fs::write(home.path().join(path), text).unwrap();
    }
    home
}

fn installed(home: &Path) -> Installed {
    Installed::at(["first/texmf", "second/texmf"].map(|root| home.join(root)))
}

fn pack(home: &Path, format: &[u8]) -> Outcome {
    packs::write(Rc::new(installed(home)), format, "2001-02-03", &home.join("packs"), &|_, _| {}).unwrap()
}

fn field(home: &Path, name: &str) -> String {
    let manifest = fs::read_to_string(home.join("packs/manifest.json")).unwrap();
    manifest.split(&format!("\"{name}\": \"")).nth(1).unwrap().split('"').next().unwrap().into()
}

fn open(home: &Path, log: &Log) -> Option<Packed> {
    let shelf = Box::new(Folder(home.join("packs"), log.clone()));
    Packed::open(shelf, &field(home, "index"), &field(home, "format"), &field(home, "date"))
}

fn text(tree: &dyn Tree, name: &str, kind: FileKind) -> Option<String> {
    tree.read(&file_names(name, kind), kind).map(|file| String::from_utf8_lossy(&file.bytes).into())
}

#[test]
fn packs_give_what_their_tree_gives() {
    let home = made_up();
    pack(home.path(), b"a format");
    let (packed, tree) = (open(home.path(), &Log::default()).unwrap(), installed(home.path()));
    let cases = [
        ("both.sty", FileKind::Tex, Some("first")),
        ("other/both.sty", FileKind::Tex, Some("second")),
        ("ther/both.sty", FileKind::Tex, None),
        ("/both.sty", FileKind::Tex, None),
        ("../other/both.sty", FileKind::Tex, None),
        ("plain", FileKind::Tex, Some("with a suffix")),
        ("alias", FileKind::Tfm, Some("metrics")),
        ("real.tfm", FileKind::Tex, None),
        ("manual", FileKind::Tex, None),
    ];
    for (name, kind, wanted) in cases {
        assert_eq!(
            [&packed as &dyn Tree, &tree].map(|it| text(it, name, kind)),
            [wanted.map(String::from), wanted.map(String::from)],
            "{name}"
        );
    }
    assert_eq!((&packed.format().unwrap()[..], packed.date().as_deref()), (&b"a format"[..], Some("2001-02-03")));
    assert_eq!(fs::read_to_string(home.path().join("packs/licences/LICENSE.TL")).unwrap(), "the licence");
}

#[test]
fn only_a_change_is_packed_again_and_other_files_are_left_alone() {
    let home = made_up();
    let in_packs = |name: &str| home.path().join("packs").join(name);
    pack(home.path(), b"one");
    fs::write(in_packs("mine.pack"), "").unwrap();
    assert_eq!(pack(home.path(), b"one"), Outcome::Unchanged);

    let [index, format] = ["index", "format"].map(|name| field(home.path(), name));
    assert_ne!(pack(home.path(), b"two"), Outcome::Unchanged);
    assert_eq!([&index, &format, "mine.pack"].map(|name| in_packs(name).exists()), [true, false, true]);

    fs::remove_file(in_packs(&index)).unwrap();
    assert_ne!(pack(home.path(), b"two"), Outcome::Unchanged);
    fs::write(home.path().join(FILES[0].0), "edited").unwrap();
    pack(home.path(), b"two");
    assert_eq!(text(&open(home.path(), &Log::default()).unwrap(), "both.sty", FileKind::Tex).unwrap(), "edited");
}

#[test]
fn a_damaged_pack_is_rejected() {
    let (home, log) = (made_up(), Log::default());
    pack(home.path(), b"a format");
    let packed = open(home.path(), &log).unwrap();
    for file in fs::read_dir(home.path().join("packs")).unwrap().map(|entry| entry.unwrap().path()) {
        if file.extension().is_some_and(|it| it == "pack") {
            let bytes = fs::read(&file).unwrap();
            fs::write(&file, &bytes[..bytes.len() - 1]).unwrap();
        }
    }
    assert!(text(&packed, "both.sty", FileKind::Tex).is_none() && open(home.path(), &log).is_none());
    assert_eq!(*log.borrow(), ["both.sty arrived damaged", "TeX Live's index arrived damaged"]);
}
