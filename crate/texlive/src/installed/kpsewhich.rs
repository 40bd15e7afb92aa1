//! The search paths, which only `kpsewhich` can work out from its configuration and the environment.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_128;

use super::KINDS;
use crate::cache;

const SEPARATOR: char = if cfg!(windows) { ';' } else { ':' };
/// Parts of the names of the variables that kpathsea and its configuration read.
const HEEDED: [&str; 9] = ["TEX", "FONTS", "FONTDIR", "T1INPUTS", "PSHEADERS", "KP", "HOME", "USERPROFILE", "WEB2C"];
const KEPT_ANSWERS: usize = 32;

#[derive(Deserialize, Serialize)]
pub struct SearchPaths {
    pub by_kind: Vec<Vec<String>>,
    /// The folders that have an `ls-R`.
    pub databases: Vec<String>,
    pub folds_case: bool,
}

/// An answer holds while the program, the variables and every possible `texmf.cnf` stay as they were.
#[derive(Deserialize, Serialize)]
struct Answer {
    paths: SearchPaths,
    configuration: Vec<(PathBuf, Option<SystemTime>)>,
}

/// Asking takes a tenth of a second, so the answer is kept.
pub fn search_paths() -> Option<SearchPaths> {
    let name = format!("kpsewhich{}", env::consts::EXE_SUFFIX);
    let folders = env::var_os("PATH")?;
    // A relative entry would run a program from whatever project is the current folder.
    let mut programs = env::split_paths(&folders).filter(|it| it.is_absolute()).map(|folder| folder.join(&name));
    let program = programs.find(|path| path.is_file())?;
    let file = cache::folder("paths").map(|folder| folder.join(key(&program)));
    let is_current = |kept: &Answer| kept.configuration.iter().all(|(path, time)| modified(path) == *time);
    if let Some(kept) = file.as_deref().and_then(cache::load).map(|(kept, _)| kept).filter(is_current) {
        return Some(kept.paths);
    }
    let answer = ask(&program)?;
    if let Some((file, folder)) = file.as_deref().and_then(|file| Some((file, file.parent()?))) {
        cache::store(file, &answer, &[]);
        cache::prune(folder, KEPT_ANSWERS);
    }
    Some(answer.paths)
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|file| file.modified()).ok()
}

fn key(program: &Path) -> String {
    let is_heeded = |name: &str| HEEDED.iter().any(|part| name.contains(part));
    let mut variables: Vec<_> = env::vars_os().collect();
    variables.retain(|(name, _)| is_heeded(&name.to_string_lossy().to_ascii_uppercase()));
    variables.sort();
    let state = format!("{:?}", (env!("CARGO_PKG_VERSION"), program, modified(program), variables));
    format!("{:032x}", xxh3_128(state.as_bytes()))
}

fn ask(program: &Path) -> Option<Answer> {
    let paths = KINDS.iter().map(|(_, name, _)| *name).chain(["ls-R", "cnf"]).map(|name| format!("-show-path={name}"));
    let start = |question: String| {
        let mut command = Command::new(program);
        command.args(["-progname=pdflatex", "-engine=pdftex", &question]);
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()
    };
    let children: Vec<_> = paths.chain(["-var-value=texmf_casefold_search".into()]).map(start).collect();
    let outputs: Vec<_> = children.into_iter().map(|child| child?.wait_with_output()).collect();
    let mut answers = Vec::new();
    for output in outputs {
        let text = String::from_utf8(output.ok()?.stdout).ok()?;
        answers.push(text.trim_end().split(SEPARATOR).map(String::from).collect::<Vec<_>>());
    }
    let [databases, configuration, case_folding] = answers.split_off(KINDS.len()).try_into().ok()?;
    let folds_case = case_folding.iter().any(|value| !value.is_empty() && !value.starts_with(['0', 'f']));
    let files = configuration.iter().map(|folder| Path::new(folder.trim_start_matches("!!")).join("texmf.cnf"));
    let configuration = files.map(|file| (file.clone(), modified(&file))).collect();
    Some(Answer { paths: SearchPaths { by_kind: answers, databases, folds_case }, configuration })
}
