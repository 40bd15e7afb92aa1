//! Holds `docs/supported.md` to the tables of commands and packages.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use listlens::trace::Cs;
use listlens::units::Scaled;
use listlens_builtin::latex::packages::PACKAGES;
use listlens_builtin::latex::unsupported::packages::{QUIET, SURVEYED};
use listlens_builtin::latex::{classes, formats, kernel, unsupported};
use listlens_builtin::tex::Engine;

const LAST_WRITTEN_LINE: &str = "writes this part.\n";
const WIDTH: usize = 116;

type Names = BTreeSet<String>;

fn page() -> (PathBuf, String) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/supported.md");
    let text = fs::read_to_string(&path).unwrap();
    (path, text)
}

fn section<'a>(page: &'a str, title: &str) -> &'a str {
    page.split("\n## ").find(|section| section.starts_with(title)).unwrap()
}

fn quoted(text: &str) -> Names {
    text.split('`').skip(1).step_by(2).map(String::from).collect()
}

/// The commands that a document can type without `\makeatletter`, and the environments.
fn names(engine: &Engine) -> Names {
    let defined = (0..engine.symbols.count() as u32).map(Cs).filter(|&cs| engine.is_defined(cs));
    let words = defined.map(|cs| engine.symbols.name(cs));
    let is_word = |name: &&str| !name.is_empty() && name.chars().all(|it| it.is_ascii_alphabetic() || it == '*');
    let is_environment = |name: &str| engine.is_defined(["end", name].concat().as_str());
    let is_ending = |name: &&str| name.strip_prefix("end").is_some_and(|rest| engine.is_defined(rest));
    let written = |name| if is_environment(name) { name.into() } else { format!("\\{name}") };
    words.filter(is_word).filter(|name| !is_ending(name)).map(written).collect()
}

fn names_with(class: &str, package: Option<&str>) -> Names {
    let mut engine = formats::full();
    engine.load_font("cmr10", Scaled::pt(10));
    classes::load(&mut engine, class, "");
    package.into_iter().for_each(|package| kernel::loading::require(&mut engine, package, &[]));
    names(&engine)
}

/// The kernel and the classes first. What is only drawn with a note is left out.
fn all_names() -> Vec<(&'static str, Names)> {
    let mut stand_ins = Engine::new(&[], &[]);
    unsupported::install(&mut stand_ins);
    let stand_ins = &names(&stand_ins) - &names(&Engine::new(&[], &[]));
    let article = names_with("article", None);
    let mut groups = vec![("TeX, LaTeX and the classes", &(&article | &names_with("book", None)) - &stand_ins)];
    groups.extend(PACKAGES.iter().map(|&(package, _)| (package, &names_with("article", Some(package)) - &article)));
    groups.retain(|(_, names)| !names.is_empty());
    groups[1..].sort();
    groups
}

fn listing() -> String {
    let mut text = String::new();
    for (title, names) in all_names() {
        let mut lines = vec![String::new()];
        for name in names {
            let line = lines.last_mut().unwrap();
            if line.len() + name.len() < WIDTH { *line += &format!(" {name}") } else { lines.push(format!(" {name}")) }
        }
        let lines: String = lines.iter().map(|line| format!("{}\n", line.trim())).collect();
        text += &format!("\n<details><summary>{title}</summary>\n\n```\n{lines}```\n\n</details>\n");
    }
    text
}

#[test]
fn the_page_lists_every_command() {
    let (path, page) = page();
    let written = &page[..page.find(LAST_WRITTEN_LINE).unwrap() + LAST_WRITTEN_LINE.len()];
    let current = written.to_owned() + &listing();
    if env::var_os("UPDATE").is_some() {
        return fs::write(path, current).unwrap();
    }
    assert!(page == current, "docs/supported.md is out of date: UPDATE=1 cargo test -p listlens --test supported");
}

#[test]
fn the_page_lists_every_package() {
    let (_, page) = page();
    let (commands, packages): (Names, Names) =
        quoted(section(&page, "Exact")).into_iter().partition(|name| name.starts_with('\\'));
    let implemented = PACKAGES.iter().map(|package| package.0).chain(["article", "report", "book"]);
    assert_eq!(packages, implemented.map(String::from).collect());
    let defined: Names = all_names().into_iter().flat_map(|(_, names)| names).collect();
    assert_eq!(&commands - &defined, Names::new());
    let quiet = SURVEYED.split(' ').chain(QUIET.split(' ')).map(String::from).collect();
    assert_eq!(quoted(section(&page, "Packages that get no note")), quiet);
}
