//! From TeX's complaints to errors and notes at the user's own lines.

use listlens_record::source::{Diagnostic, Level, Span};
use listlens_record::typeset::{ListRecord, ONE_LINE_HINT, Typeset};
use listlens_tex::engine::{Engine, FIRST_FOREIGN, Problem, ProblemKind};

use crate::host::{PassHost, stem};
use crate::mends::Mends;
use crate::passes::MOST_PASSES;
use crate::project::Project;

/// A reader mends the first few and tries again.
const MOST_ERRORS: usize = 100;

/// One of the engine's problems, without what TeX says to someone at a terminal.
pub struct Complaint {
    pub message: String,
    pub hint: String,
    /// The user's position that led to it.
    pub here: u32,
    pub missing: Option<Missing>,
    pub is_limit: bool,
    /// pdfLaTeX could go on, but the engine cannot do as it does.
    pub is_unsupported: bool,
}

pub enum Missing {
    Source(String),
    Picture(String),
}

pub fn note(level: Level, at: u32, message: impl Into<String>, hint: &str) -> Diagnostic {
    let at = if at < FIRST_FOREIGN { at } else { 0 };
    Diagnostic { level, span: Span { start: at, end: at }, message: message.into(), hint: hint.into() }
}

pub fn complaints(engine: &Engine) -> Vec<Complaint> {
    engine.problems().iter().map(Complaint::of).collect()
}

impl Complaint {
    fn of(problem: &Problem) -> Self {
        let message = first_paragraph(&problem.message);
        let message = message.trim_start_matches("LaTeX Error: ").trim_end_matches('.');
        let is_prompt = problem.message == "The document waits for something to be typed";
        let missing = match &problem.kind {
            ProblemKind::MissingFile(name) if message.starts_with("I can't find") => {
                Some(Missing::Source(name.clone()))
            }
            ProblemKind::MissingFile(name) => Some(Missing::Picture(name.clone())),
            // LaTeX asks for another name for a source, but only complains of a picture.
            _ if is_prompt && problem.help.contains("Enter file name") => {
                file_named_in(&problem.help).map(Missing::Source)
            }
            _ => file_named_in(message).map(Missing::Picture),
        };
        let help = first_paragraph(&problem.help);
        let is_for_terminal = |sentence: &&str| sentence.contains("<return>") || sentence.contains("was ignored");
        let hint: String = help.split_inclusive(". ").filter(|it| !is_prompt && !is_for_terminal(it)).collect();
        let message =
            if message.starts_with("The input ended before") { "The document is never ended" } else { message };
        Self {
            message: message.into(),
            hint: hint.trim().into(),
            here: problem.here,
            missing,
            is_limit: problem.kind == ProblemKind::Limit,
            is_unsupported: problem.kind == ProblemKind::Unsupported,
        }
    }
}

/// The name in ``File `NAME' not found``.
fn file_named_in(text: &str) -> Option<String> {
    let (before, _) = text.rsplit_once("' not found")?;
    Some(before.rsplit_once("File `")?.1.replace(['\n', '"'], ""))
}

/// The first paragraph on one line, without LaTeX's margins and its full stop.
fn first_paragraph(text: &str) -> String {
    let lines = text.trim().lines().map(str::trim).take_while(|line| !line.is_empty());
    let bare = |line: &'_ str| match line.split_once(")  ") {
        Some((margin, rest)) if margin.starts_with('(') => rest.to_owned(),
        _ => line.to_owned(),
    };
    let text = lines.map(bare).collect::<Vec<_>>().join(" ");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Every note on a layout, in the order of the source.
pub fn all(
    complaints: &[Complaint],
    mends: &Mends,
    host: &PassHost,
    project: &Project,
    is_unsettled: bool,
) -> Vec<Diagnostic> {
    let mut notes = mends.notes.clone();
    // The other program may well accept what pdfLaTeX does not.
    let level = |complaint: &Complaint| {
        let is_doubtful = complaint.is_unsupported || mends.is_for_other_engine && !complaint.is_limit;
        if is_doubtful { Level::Approximate } else { Level::Error }
    };
    for complaint in complaints.iter().filter(|it| it.is_limit || !mends.lacks_definitions).take(MOST_ERRORS) {
        if !notes.iter().any(|known| known.message == complaint.message) {
            notes.push(note(level(complaint), complaint.here, &complaint.message, &complaint.hint));
        }
    }
    let mention = |text: &str| project.text().find(text).filter(|_| !project.is_eight_bit()).unwrap_or(0) as u32;
    let mut refused = host.refusals();
    refused.dedup_by(|one, other| stem(one) == stem(other));
    for name in refused.iter().take(MOST_ERRORS) {
        let message = format!("{name} is outside the project's root, and was not read");
        notes.push(note(Level::Approximate, mention(stem(name)), message, "A wider root would let it be read."));
    }
    if is_unsettled {
        let message = format!("The references do not settle in {MOST_PASSES} passes");
        notes.push(note(Level::Approximate, 0, message, "Each run of pdfLaTeX may set them differently."));
    }
    let bibliography = format!("{}.bbl", project.job_name());
    if host.has_missed(&bibliography) {
        let message = format!("There is no {bibliography}, so citations are not filled in");
        notes.push(note(Level::Warning, mention("\\bibliography{"), message, "Run BibTeX or Biber once."));
    }
    notes
}

/// LaTeX blames a missing `\item`, or names its mode, where a list has no room for a paragraph.
pub fn correct_hints(typeset: &mut Typeset) {
    let Typeset { diagnostics, lists, .. } = typeset;
    let may_mislead = |message: &str| message.ends_with(r"missing \item") || message.ends_with("in LR mode");
    for note in diagnostics.iter_mut().filter(|note| may_mislead(&note.message)) {
        let holds_it = |list: &&ListRecord| (list.begin.start..=list.end.end).contains(&note.span.start);
        if lists.iter().rfind(holds_it).is_some_and(|list| list.is_in_one_line) {
            note.hint = ONE_LINE_HINT.into();
        }
    }
}

/// Widens each position to the command that stands there.
pub fn mark_tokens(typeset: &mut Typeset) {
    let Some(run) = typeset.run.as_ref().filter(|_| !typeset.diagnostics.is_empty()) else { return };
    let text = run.project_text();
    for note in typeset.diagnostics.iter_mut().filter(|note| note.span.start == note.span.end) {
        note.span = note.span.join(Span::of_token(&text, note.span.start));
    }
}
