use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

use listlens::{Latex, Layout, Options, Project, TexLive, layout_project};
use tempfile::TempDir;

/// The date under which the PDF recordings were made.
pub const EPOCH: i64 = 1_767_268_800;

/// Without a TeX Live it says that the test is left out, past the capture of a test's output.
pub fn texlive() -> Option<TexLive> {
    let found = TexLive::installed().map(|texlive| texlive.with_clock(EPOCH, 0));
    if found.is_none() {
        let test = std::thread::current();
        let _ = writeln!(std::io::stderr(), "left out: {} (needs TeX Live)", test.name().unwrap_or("a test"));
    }
    found
}

pub fn set(texlive: &TexLive, project: &Project) -> Layout {
    layout_project(project, &Options::default(), Latex::TexLive(texlive))
}

pub fn project(text: &str) -> Project {
    Project::from_text("main.tex", text)
}

/// The preamble is line 1, and the body starts on line 2.
pub fn article(preamble: &str, body: &str) -> String {
    format!("\\documentclass{{article}}{preamble}\\pagestyle{{empty}}\\begin{{document}}\n{body}\n\\end{{document}}\n")
}

/// The characters that were set, in order and without spaces.
pub fn letters(marks: &str) -> String {
    let glyphs = marks.lines().filter(|mark| mark.starts_with("glyph"));
    glyphs.map(|mark| char::from(mark.rsplit('\t').next().unwrap().parse::<u8>().unwrap())).collect()
}

/// Each as `FILE:LINE: level: message`, where the main file has no name.
pub fn notes(layout: &Layout) -> Vec<String> {
    let line =
        |it: &listlens::Note| format!("{}:{}: {}: {}", it.file.unwrap_or(""), it.place.line, it.level, it.message);
    layout.diagnostics().iter().map(line).collect()
}

pub fn folder_of(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

pub struct Outcome {
    pub status: Option<i32>,
    pub output: String,
    pub errors: String,
}

pub fn listlens(folder: &Path, call: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_listlens"));
    command.args(call.split(' ')).current_dir(folder).env("SOURCE_DATE_EPOCH", EPOCH.to_string());
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // Some calls end before they read.
    let _ = child.stdin.take().unwrap().write_all(input);
    let ended = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: ended.status.code(), output: text(ended.stdout), errors: text(ended.stderr) }
}

pub fn run(folder: &Path, call: &str, input: &str) -> Outcome {
    finish(&mut listlens(folder, call), input.as_bytes())
}
