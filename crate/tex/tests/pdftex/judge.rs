//! Asks pdfTeX.

use std::fs;
use std::process::{Command, Stdio};

use crate::dump::simplify;
use crate::{Answers, Files, MAIN};

const TRACING: &str = r"\tracingoutput=1 \showboxdepth=99 \showboxbreadth=999999 \pdftracingfonts=1 \newlinechar=-1 ";

/// `None` if there is no pdfTeX.
pub fn ask(files: &Files) -> Option<Answers> {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in files {
        fs::write(folder.path().join(name), bytes).unwrap();
    }
    Command::new("pdftex")
        .args(["-ini", "-etex", "-draftmode", "-interaction=batchmode", "-jobname=job"])
        .args(["-no-shell-escape", "-no-mktex=tfm", "-no-mktex=pk", &[TRACING, MAIN].concat()])
        .env("max_print_line", "100000")
        .current_dir(&folder)
        .stdin(Stdio::null())
        .output()
        .ok()?;
    let read = |name| String::from_utf8_lossy(&fs::read(folder.path().join(name)).unwrap()).into_owned();
    let log = read("job.log");
    let page = |text: &str| text.lines().skip(1).take_while(|line| !line.is_empty()).map(simplify).collect();
    Some(Answers {
        pages: log.split("Completed box being shipped out [").skip(1).map(page).collect(),
        written: read("answers.txt").lines().map(String::from).collect(),
        errors: log.lines().filter_map(|line| line.strip_prefix("! ")).map(String::from).collect(),
    })
}
