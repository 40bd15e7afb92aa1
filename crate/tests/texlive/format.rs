//! The cache of formats, tried on a tree whose "LaTeX" takes no time to load.

use std::fs;
use std::path::Path;
use std::thread;

use tempfile::TempDir;

use crate::support::{finish, folder_of, listlens};

fn tiny_tree() -> TempDir {
    let kernel = r"\catcode`\{=1 \catcode`\}=2 \def\fmtversion{2000-01-01}
        \input width \openin1=local.cfg \ifeof1 \else\closein1 \input local.cfg \fi
        \def\documentclass{\shipout\hbox{\vrule width\width sp height1sp}\end}
        \expandafter\let\csname @@input\endcsname\input \pdfoutput=1 \dump";
    let files =
        [("tex/pdflatex.ini", r"\input latex.ltx"), ("tex/latex.ltx", kernel), ("tex/width.tex", r"\def\width{1}")];
    folder_of(&files)
}

/// The width that the format gives its rule, and whether this run had to build it or wait for it.
fn width(tree: &Path) -> (String, bool) {
    let mut command = listlens(tree, "glyphs --latex texlive -");
    let ended =
        finish(command.env("LISTLENS_TEXLIVE", tree).env("LISTLENS_CACHE", tree.join("cache")), br"\documentclass");
    assert_eq!(ended.status, Some(0), "{}", ended.errors);
    (ended.output.split('\t').nth(4).unwrap().into(), ended.errors.contains("building LaTeX's format"))
}

fn formats(tree: &Path) -> Vec<std::path::PathBuf> {
    fs::read_dir(tree.join("cache/formats")).unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn a_format_is_kept_until_a_file_that_it_read_or_missed_changes() {
    let folder = tiny_tree();
    let tree = folder.path();
    assert_eq!([width(tree), width(tree)], [("1".into(), true), ("1".into(), false)]);
    fs::write(tree.join("tex/width.tex"), r"\def\width{2}").unwrap();
    assert_eq!(width(tree), ("2".into(), true));
    fs::write(tree.join("tex/local.cfg"), r"\def\width{3}").unwrap();
    assert_eq!(width(tree), ("3".into(), true));
    fs::remove_file(tree.join("tex/local.cfg")).unwrap();
    assert_eq!(width(tree), ("2".into(), false));
}

#[test]
fn runs_that_start_together_leave_one_sound_format() {
    let folder = tiny_tree();
    let tree = folder.path();
    thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| assert_eq!(width(tree).0, "1"));
        }
    });
    assert_eq!((formats(tree).len(), width(tree)), (1, ("1".into(), false)));
}

#[test]
fn a_damaged_or_unusable_cache_costs_only_time() {
    let folder = tiny_tree();
    let tree = folder.path();
    width(tree);
    let format = &formats(tree)[0];
    let bytes = fs::read(format).unwrap();
    fs::write(format, &bytes[..bytes.len() / 2]).unwrap();
    assert_eq!([width(tree), width(tree)], [("1".into(), true), ("1".into(), false)]);
    fs::remove_dir_all(tree.join("cache")).unwrap();
    fs::write(tree.join("cache"), "not a folder").unwrap();
    assert_eq!(width(tree), ("1".into(), true));
}

#[test]
fn a_kernel_that_does_not_load_is_an_error() {
    let folder = tiny_tree();
    fs::remove_file(folder.path().join("tex/width.tex")).unwrap();
    let mut command = listlens(folder.path(), "check --latex texlive -");
    let ended = finish(command.env("LISTLENS_TEXLIVE", folder.path()).env("LISTLENS_CACHE", folder.path()), b"Text");
    assert!(ended.status == Some(1) && ended.errors.contains("does not start: I can't find file `width'"));
}
