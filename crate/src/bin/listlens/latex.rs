//! From the call to a project, and the LaTeX that sets it.

use std::cell::Cell;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use listlens::{Latex, Layout, Progress, Project, TexLive, layout_project};

use crate::call::{Choice, Command, Job};

pub const NO_TEXLIVE: &str = "there is no TeX Live here: no kpsewhich on PATH finds latex.ltx";

fn folder(job: &Job) -> Option<&Path> {
    let parent = Path::new(&job.file).parent().filter(|_| job.file != "-")?;
    Some(if parent.as_os_str().is_empty() { Path::new(".") } else { parent })
}

fn root(job: &Job) -> Option<&Path> {
    // A device's neighbours, as of /dev/stdin, are no project.
    job.root.as_deref().or(folder(job).filter(|folder| !folder.starts_with("/dev") && !folder.starts_with("/proc")))
}

/// One of the project's other files, as the caller would name it.
pub fn path_of(job: &Job, file: &str) -> PathBuf {
    root(job).filter(|root| *root != ".").unwrap_or(Path::new("")).join(file)
}

/// As TeX names a job that has no file.
pub fn main_name(job: &Job) -> String {
    let name = Path::new(&job.file).file_name().filter(|_| job.file != "-");
    name.map_or("texput.tex".into(), |name| name.to_string_lossy().into())
}

pub fn lay_out(job: &Job, mut project: Project) -> Result<Layout, String> {
    if let Some(root) = root(job) {
        let rooted = project.with_root(root, folder(job).unwrap_or(root));
        project = rooted.map_err(|error| format!("cannot read {}: {error}", root.display()))?;
    }
    let tries_edits =
        !job.list_settings.is_empty() || matches!(job.command, Command::Explain | Command::Fix | Command::Export);
    let find = || {
        let texlive = TexLive::installed()?.on_progress(reporter(job.latex.is_some()));
        Some(if tries_edits { texlive } else { texlive.for_one_layout() })
    };
    let lay_out = |latex| layout_project(&project, &job.options, latex);
    Ok(match job.latex {
        None | Some(Choice::Auto) => lay_out(Latex::Auto(&find)),
        Some(Choice::Builtin) => lay_out(Latex::Builtin),
        Some(Choice::TexLive) => lay_out(Latex::TexLive(&find().ok_or(NO_TEXLIVE)?)),
    })
}

pub fn credit(layout: &Layout) -> String {
    let whose = if layout.is_from_texlive() { "TeX Live's" } else { "the built-in" };
    format!("Set by {whose} LaTeX {}.\n", layout.latex_date())
}

/// Tells of the format's making. A script that knows nothing of `--latex` expects only notes on standard error.
pub fn reporter(is_expected: bool) -> impl Fn(Progress) -> bool {
    const NEWS: &str = "listlens: building LaTeX's format, once";
    const CLEAR_LINE: &str = "\r\x1b[K";
    let (is_terminal, has_told) = (io::stderr().is_terminal(), Cell::new(false));
    move |progress| {
        let _ = match progress {
            Progress::Format { file } if is_terminal && (!has_told.replace(true) || file.is_some()) => {
                write!(io::stderr(), "{CLEAR_LINE}{NEWS}: {}", file.unwrap_or("waiting"))
            }
            Progress::Format { .. } if is_expected && !has_told.replace(true) => writeln!(io::stderr(), "{NEWS}"),
            Progress::Pass { .. } if is_terminal && has_told.take() => write!(io::stderr(), "{CLEAR_LINE}"),
            _ => Ok(()),
        };
        true
    }
}
