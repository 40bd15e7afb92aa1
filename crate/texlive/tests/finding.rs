//! Holds the search for files to `kpsewhich`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use listlens_tex::host::FileKind;
use listlens_texlive::{Installed, Tree, file_names};

const FORMATS: [(FileKind, &str); 6] = [
    (FileKind::Tex, "tex"),
    (FileKind::Tfm, "tfm"),
    (FileKind::VirtualFont, "vf"),
    (FileKind::Map, "map"),
    (FileKind::Encoding, "enc files"),
    (FileKind::Type1, "type1 fonts"),
];
const ODD_NAMES: &str = "article article.cls ARTICLE.CLS base/article.cls latex/base/size10.clo tools/article.cls \
    hyphen language.dat pdflatex.ini latex cmr10 cmr10.tfm circle10 ptmr8t pdftex 8r nosuch \
    mine.sty MINE.STY deep/mine.sty both both.cfg enumerate.sty calc.sty hidden.sty flat.sty FLAT.sty sub/below";
const OWN_FILES: &str = "home/tex/latex/a/deep/mine.sty home/tex/both home/tex/both.tex home/tex/both.cfg \
    home/tex/both.cfg.tex home/tex/latex/enumerate.sty home/tex/latex/Calc.sty home/tex/.git/hidden.sty \
    flat/flat.sty flat/sub/below.tex flat/sub/mine.sty";

fn write_all(folder: &Path, files: &str) {
    for path in files.split_whitespace().map(|file| folder.join(file)) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, "%").unwrap();
    }
}

/// Runs the comparison in a process of its own, which has a personal tree and a `TEXINPUTS`.
#[test]
fn files_are_found_where_kpsewhich_finds_them() {
    if std::env::var_os("LISTLENS_TEXLIVE").is_some() || Installed::find().is_none() {
        return println!("left out: there is no kpsewhich to compare with");
    }
    let folder = tempfile::tempdir().unwrap();
    write_all(folder.path(), OWN_FILES);
    let inputs = std::env::join_paths([folder.path().join("flat"), PathBuf::new()]).unwrap();
    let mut test = Command::new(std::env::current_exe().unwrap());
    test.args(["--ignored", "--exact", "comparison"]).current_dir(&folder).env("TEXINPUTS", inputs);
    test.env("TEXMFHOME", folder.path().join("home")).env("LISTLENS_CACHE", folder.path().join("cache"));
    for round in ["asked", "kept"] {
        let output = test.output().unwrap();
        let report = String::from_utf8_lossy(&output.stdout);
        assert!(output.status.success() && report.contains("1 passed"), "with the paths {round}: {report}");
    }
}

#[test]
#[ignore = "run by files_are_found_where_kpsewhich_finds_them"]
fn comparison() {
    let tree = Installed::find().unwrap();
    for (kind, format) in FORMATS {
        let files = tree.files(kind);
        let sample = files.iter().step_by(files.len() / 500 + 1).filter_map(|path| path.file_name()?.to_str());
        let names: Vec<&str> = sample.chain(ODD_NAMES.split_whitespace()).collect();
        let mut kpsewhich = Command::new("kpsewhich");
        let answer = kpsewhich.args(["-progname=pdflatex", "-engine=pdftex", "-format", format]).args(&names).output();
        let answer = String::from_utf8(answer.unwrap().stdout).unwrap();
        let mut wanted = answer.lines().filter(|line| !line.is_empty());
        for name in names {
            if let Some(file) = tree.read(&file_names(name, kind), kind) {
                assert_eq!(Some(file.path.as_str()), wanted.next(), "{name} as {format}");
            }
        }
        assert_eq!(wanted.next(), None, "as {format}");
    }
}

#[test]
fn no_name_leads_out_of_a_tree() {
    let folder = tempfile::tempdir().unwrap();
    write_all(folder.path(), "tree/tex/latex/a/inside.sty secret.sty");
    let tree = Installed::at([folder.path().join("tree")]);
    let finds = |name: &str| tree.read(&[name.into()], FileKind::Tex).is_some();
    let absolute = |name: &str| folder.path().join(name).display().to_string();
    assert!(finds("inside.sty") && finds("a/inside.sty") && finds(&absolute("tree/tex/latex/a/inside.sty")));
    for name in ["../../secret.sty".into(), absolute("secret.sty"), absolute("tree/tex/../../secret.sty")] {
        assert!(!finds(&name), "{name}");
    }
}
