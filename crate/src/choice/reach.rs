//! How far the built-in's answer holds. In doubt it holds less far, which costs only time.

use listlens_record::typeset::PageBreak;
use listlens_tex::units::Scaled;
use memchr::memmem;

use crate::Layout;
use crate::source::Level;

/// They patch macros, of which the built-in imitates only the usual effects.
const UNSURE_PACKAGES: &str = "hyperref etoolbox";
/// These reach into LaTeX's own macros, which the built-in imitates only from outside, or ask about the world.
const UNSURE_COMMANDS: &str = "makeatletter catcode csname def gdef edef xdef let futurelet meaning ifx ifdefined \
    ifcsname DeclareRobustCommand DeclareDocumentCommand RenewDocumentCommand DeclareDocumentEnvironment \
    RenewDocumentEnvironment RenewCommandCopy renewenvironment AddToHook input IfFileExists InputIfFileExists jobname \
    time fmtversion pdfoutput";
/// What LaTeX means documents to redefine, besides every `\the…`, `\label…`, `\…name` and `\…default`.
const HOOKS: &str = "makelabel descriptionlabel baselinestretch arraystretch headrulewidth footrulewidth qedsymbol";
/// The commands and environments that were found to act alike in the kernels of 2022 and of 2026.
const STEADY: &str = include_str!("steady.txt");
const FORCED: i32 = -10_000;
/// `\maxdepth` in the largest size of the standard classes.
const MOST_DEPTH: Scaled = Scaled(6 << 16);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    EveryKernel,
    OwnKernel,
    Unsure,
}

impl Reach {
    pub fn of(layout: &Layout) -> Self {
        let (typeset, source) = (&layout.typeset, layout.main_text());
        let packages = &typeset.document.packages;
        let uses = distinct(commands(source));
        if typeset.diagnostics.iter().any(|note| note.level == Level::Approximate) {
            return Self::Unsure;
        }
        // A runaway would run away again.
        if typeset.has_passed_limit {
            return Self::EveryKernel;
        }
        if packages.iter().any(|name| is_among(name, UNSURE_PACKAGES)) || uses.iter().any(Use::is_unsure) {
            return Self::Unsure;
        }
        let is_own = |name: &str| uses.iter().any(|it| it.name.starts_with("new") && it.subject == name);
        let is_steady = |name: &str| is_among(name, STEADY) || is_own(name);
        let is_plain = |it: &Use| is_steady(it.name) && (it.name != "begin" || is_steady(it.subject));
        let is_text = (source.is_ascii() || source.chars().all(|character| character <= 'ÿ')) && !has_formula(source);
        let is_delicate = ends_within_braces(source) || competes_with_page_filling(layout);
        if packages.is_empty() && is_text && uses.iter().all(is_plain) && !is_delicate {
            Self::EveryKernel
        } else {
            Self::OwnKernel
        }
    }
}

/// A command in the source.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Use<'a> {
    name: &'a str,
    /// What it defines or begins, if anything.
    subject: &'a str,
}

impl Use<'_> {
    fn is_unsure(&self) -> bool {
        let is_hook = |name: &str| {
            let has_form = ["the", "label"].iter().any(|start| name.starts_with(start) && name != *start)
                || ["name", "default"].iter().any(|end| name.ends_with(end));
            has_form || is_among(name, HOOKS)
        };
        is_among(self.name, UNSURE_COMMANDS) || self.name == "renewcommand" && !is_hook(self.subject)
    }
}

fn distinct<'a>(all: impl Iterator<Item = Use<'a>>) -> Vec<Use<'a>> {
    // A few commands make up most of a long document, and need not be sorted each time.
    let mut recent = [None; 256];
    let slot = |it: &Use| it.name.bytes().chain(it.subject.bytes()).fold(0_u8, |sum, byte| sum.rotate_left(3) ^ byte);
    let mut uses: Vec<Use> = all.filter(|it| recent[usize::from(slot(it))].replace(*it) != Some(*it)).collect();
    uses.sort_unstable();
    uses.dedup();
    uses
}

/// Comments and verbatim text are read too, which errs on the safe side.
fn commands(source: &str) -> impl Iterator<Item = Use<'_>> {
    let word = |at: usize| {
        let rest = &source[at..];
        &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()]
    };
    let mut escaped = None;
    memchr::memchr_iter(b'\\', source.as_bytes()).filter_map(move |at| {
        if escaped == Some(at) {
            return None;
        }
        escaped = Some(at + 1);
        let name = word(at + 1);
        let has_subject = matches!(name, "begin" | "renewcommand") || name.starts_with("new") && name != "newline";
        let after = at + 1 + name.len();
        let skipped = source[after..].bytes().take(8).take_while(|byte| b" *{\\".contains(byte)).count();
        // Of the commands that are one sign, these only print it.
        let sign = source.get(at + 1..at + 2).filter(|sign| name.is_empty() && !" %&#_".contains(sign));
        let name = sign.unwrap_or(name);
        // A literal "" points nowhere, which some processors' `memcmp` takes a hundred times as long over.
        let subject = if has_subject { word(after + skipped) } else { &name[..0] };
        (!name.is_empty()).then_some(Use { name, subject })
    })
}

/// One symbol between dollar signs, as in a label, does not count.
fn has_formula(source: &str) -> bool {
    let is_symbol = |text: &str| text.strip_prefix('\\').is_some_and(|name| is_among(name, STEADY)) || text == "-";
    let bytes = source.as_bytes();
    let mut signs = memchr::memchr_iter(b'$', bytes).filter(|&at| !bytes[..at].ends_with(b"\\"));
    std::iter::from_fn(|| Some(&source[signs.next()? + 1..signs.next().unwrap_or(source.len())]))
        .any(|it| !is_symbol(it))
}

/// Earlier kernels give the last line's depth room on a page that `\newpage` fills. That shows where other glue gives way.
fn competes_with_page_filling(layout: &Layout) -> bool {
    let source = layout.main_text();
    let has_fil = memmem::find_iter(source.as_bytes(), "fil").any(|at| {
        source[..at].trim_end().ends_with(|before: char| before.is_ascii_digit() || before == '.')
            && !source[at..].trim_start_matches(['f', 'i', 'l']).starts_with(|after: char| after.is_ascii_alphabetic())
    });
    let is_tight = |ending: &PageBreak| ending.penalty <= FORCED && ending.total + MOST_DEPTH > ending.goal;
    has_fil || layout.typeset.page_breaks.iter().any(is_tight)
}

/// Earlier kernels indent the text after a list if a group ends between them.
fn ends_within_braces(source: &str) -> bool {
    let (mut depth, mut start) = (0, 0);
    memmem::find_iter(source.as_bytes(), "\\end").chain([source.len()]).any(|end| {
        let text = &source[std::mem::replace(&mut start, end + "\\end".len())..end];
        let after = text.split_once('}').map_or("", |(_, after)| after);
        let next = after.trim_start();
        let starts_with = |name| commands(next).next().is_some_and(|it| it.name == name) && next.starts_with('\\');
        let is_left = after[..after.len() - next.len()].matches('\n').count() > 1
            || next.is_empty()
            || next.starts_with(char::is_alphanumeric)
            || ["par", "item", "begin"].into_iter().any(starts_with);
        let is_within = depth != 0;
        depth += text.bytes().map(|byte| i32::from(byte == b'{') - i32::from(byte == b'}')).sum::<i32>();
        is_within && !is_left
    })
}

fn is_among(name: &str, names: &str) -> bool {
    names.split_ascii_whitespace().any(|own| own == name)
}
