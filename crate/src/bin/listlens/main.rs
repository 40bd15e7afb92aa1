//! The `listlens` command.

mod call;
mod changes;
mod edits;
mod files;
mod json;
mod latex;
mod pack;
mod text;

use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::process::ExitCode;

use call::{Call, Command, Job};
use listlens::explain::edit::applied;
use listlens::source::decode;
use listlens::{Layout, Project, explain};
use listlens_record::source::is_eight_bit;

/// Nodes and token lists are many and small, which costs the system's allocator a fifth of a run.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const DOCUMENT_ERROR: u8 = 1;
const WRONG_CALL: u8 = 2;
/// Well past the engine's own limit, which has the better message; this one stops endless input.
const MOST_BYTES: u64 = 64 << 20;

enum Failure {
    Call(String),
    /// The call is right, but no edit does what it asks.
    NoEdit(String),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Call(message)
    }
}

fn main() -> ExitCode {
    let outcome = match call::read(lexopt::Parser::from_env()) {
        Ok(Call::Help) => print(include_str!("help.txt")).map(|()| 0),
        Ok(Call::Version) => print(concat!("listlens ", env!("CARGO_PKG_VERSION"), "\n")).map(|()| 0),
        Ok(Call::Pack(folder)) => pack::pack(&folder).and_then(print).map(|()| 0),
        Ok(Call::Run(job)) => run(&job).or_else(|failure| match failure {
            Failure::Call(message) => Err(message),
            Failure::NoEdit(message) => {
                complain(&format!("{}:1:1: error: {message} Nothing is changed.", name_of(&job)));
                Ok(DOCUMENT_ERROR)
            }
        }),
        Err(error) => Err(format!("{error}\nTry listlens --help.")),
    };
    ExitCode::from(outcome.unwrap_or_else(|message| {
        complain(&format!("listlens: {message}"));
        WRONG_CALL
    }))
}

fn name_of(job: &Job) -> String {
    if job.file == "-" { "<stdin>".into() } else { job.file.to_string_lossy().into() }
}

fn run(job: &Job) -> Result<u8, Failure> {
    let name = name_of(job);
    let bytes = read(job).map_err(|error| format!("cannot read {name}: {error}"))?;
    let project = Project::from_bytes(&latex::main_name(job), &bytes);
    let layout = project.ok().map(|project| latex::lay_out(job, project)).transpose()?;
    // TeX Live may know an encoding that listlens cannot read, but then the text cannot be printed.
    let needs_no_text = |layout: &Layout| layout.is_from_texlive() && (job.command != Command::Export || job.write);
    let may_be_unreadable = layout.is_none() || is_eight_bit(&bytes);
    let layout = match (layout, may_be_unreadable.then(|| decode(&bytes).err()).flatten()) {
        (Some(layout), error) if error.is_none() || needs_no_text(&layout) => layout,
        (_, error) => {
            let error = error.ok_or_else(|| "the file cannot be decoded".to_owned())?;
            complain(&format!("{name}:{}:1: error: {}", error.line, error.message));
            return Ok(DOCUMENT_ERROR);
        }
    };
    for note in layout.diagnostics() {
        let hint = if note.hint.is_empty() { String::new() } else { format!(" ({})", note.hint) };
        let name = note.file.map_or(name.to_string(), |file| latex::path_of(job, file).display().to_string());
        complain(&format!("{name}:{}:{}: {}: {}{hint}", note.place.line, note.place.column, note.level, note.message));
    }
    let changed = changes::with_list_settings(job, &layout, &name)?;
    match job.command {
        Command::Fix | Command::Export => change(job, &bytes, &layout, changed)?,
        _ => print(output(job, changed.as_ref().unwrap_or(&layout))?)?,
    }
    let status = if layout.has_errors() { DOCUMENT_ERROR } else { 0 };
    // The process ends here, which frees the pages far sooner than dropping them node by node.
    std::mem::forget(layout);
    Ok(status)
}

fn read(job: &Job) -> io::Result<Vec<u8>> {
    let input: Box<dyn Read> =
        if job.file == "-" { Box::new(io::stdin()) } else { Box::new(std::fs::File::open(&job.file)?) };
    let mut bytes = Vec::new();
    if input.take(MOST_BYTES).read_to_end(&mut bytes)? as u64 == MOST_BYTES {
        return Err(io::Error::other("it is 64 MB or more"));
    }
    Ok(bytes)
}

/// `saved` is the main file, and `changed` the layout with any settings for single lists.
fn change(job: &Job, saved: &[u8], original: &Layout, mut changed: Option<Layout>) -> Result<(), Failure> {
    let (name, has_sliders) = (name_of(job), !job.options.settings.is_empty());
    for (index, wish) in job.gaps.iter().enumerate() {
        let is_last = index + 1 == job.gaps.len() && !has_sliders;
        changed = Some(changes::with_gap(wish, changed.as_ref().unwrap_or(original), &name, is_last)?);
    }
    let changed = changes::with_overridden_settings(changed.as_ref().unwrap_or(original), &name).or(changed);
    let layout = changed.as_ref().unwrap_or(original);
    let export = (has_sliders || job.command == Command::Export).then(|| explain::export(layout));
    if let Some(export) = &export {
        changes::warn(&name, export.unheeded.iter().map(|why| format!("{why} (--set @LINE:… sets one list's own)")));
        if !export.is_faithful {
            complain(&format!("{name}:1:1: approximate: {} The values are not written.", export.note));
        }
    }
    let text = applied(layout.main_text(), export.as_ref().map_or(&[], |it| &it.edits), None);
    let files = files::changed(job, saved, &text, original, layout);
    if job.write {
        files::write(&files)?;
    }
    match export.filter(|_| job.command == Command::Export) {
        Some(_) if job.write => {}
        Some(export) => {
            let unprinted = |file: &files::ChangedFile| {
                format!("{} changes too, and is not printed: use --write", file.path.display())
            };
            changes::warn(&name, files.iter().filter(|file| !file.is_main).map(unprinted));
            print(export.document)?;
        }
        None => print(Vec::from_iter(files.iter().flat_map(files::ChangedFile::diff)))?,
    }
    Ok(())
}

fn output(job: &Job, layout: &Layout) -> Result<String, String> {
    if let Some(page) = job.page.filter(|&page| page >= layout.page_count()) {
        return Err(format!("there is no page {}: the document has {}", page + 1, layout.page_count()));
    }
    // A script that knows nothing of `--latex` does not expect to be told of it.
    let names_latex = job.latex.is_some() || io::stdout().is_terminal();
    Ok(match job.command {
        Command::Glyphs => layout.marks(),
        Command::Check if names_latex => latex::credit(layout),
        Command::Check | Command::Fix | Command::Export => String::new(),
        Command::Svg => layout.svg(job.page, job.annotate),
        Command::Explain if job.json => json::report(layout),
        Command::Explain if names_latex => format!("{}\n{}", text::report(layout), latex::credit(layout)),
        Command::Explain => text::report(layout),
    })
}

/// A reader that stops early, as `head` does, is no failure.
fn print(text: impl AsRef<[u8]>) -> Result<(), String> {
    match io::stdout().write_all(text.as_ref()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write the result: {error}")),
        _ => Ok(()),
    }
}

fn complain(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
