//! The start and the end of the document.

use super::{environments, lists, pages};
use crate::latex::record::DocumentRecord;
use crate::latex::{flag, reg};
use crate::source::Span;
use crate::tex::token::Token;
use crate::tex::{Action, Engine, param};
use crate::units::Scaled;

#[derive(Clone, Default)]
pub struct Document {
    pub record: DocumentRecord,
    pub has_begun: bool,
    /// The source is a body alone, which may still load packages.
    pub is_bare: bool,
    /// Something has depended on source that was not yet read.
    pub has_looked_ahead: bool,
    has_ended: bool,
    waiting: Vec<Opening>,
}

#[derive(Clone)]
enum Opening {
    BuiltIn(Action),
    Code(Vec<Token>),
}

pub fn install(engine: &mut Engine) {
    engine.new_flag(flag::RUN_IN_HEADING, false);
    engine.commands(&[
        ("ll@too@early", |e| {
            e.error_once("Missing \\begin{document}", "Text may come only after \\begin{document}.");
            e.set_tokens(param::EVERY_PAR, &[]);
        }),
        ("AtBeginDocument", |e| add_hook(e, Some("begindocument"))),
        ("AtEndDocument", |e| add_hook(e, Some("enddocument"))),
        ("AddToHook", |e| add_hook(e, None)),
        ("AddToHookNext", add_to_next),
    ]);
    engine.alias("document", "relax");
    let too_early = engine.token("ll@too@early");
    engine.set_tokens(param::EVERY_PAR, &[too_early]);
}

pub fn has_begun(engine: &mut Engine) -> bool {
    engine.state::<Document>().has_begun
}

/// For a question about all of it, and not only about what has been read.
pub fn whole_source(engine: &mut Engine) -> &str {
    engine.state::<Document>().has_looked_ahead = true;
    engine.source()
}

/// Runs `work` at `\begin{document}`, in turn with what `\AtBeginDocument` asked for.
pub fn at_begin_document(engine: &mut Engine, work: Action) {
    engine.state::<Document>().waiting.push(Opening::BuiltIn(work));
}

fn add_hook(engine: &mut Engine, fixed: Option<&str>) {
    let hook = fixed.map_or_else(|| engine.text_argument(), String::from);
    engine.optional_argument();
    let code = engine.argument();
    match hook.as_str() {
        "begindocument" | "begindocument/end" if has_begun(engine) => engine.push_tokens(&code),
        "begindocument" | "begindocument/end" => engine.state::<Document>().waiting.push(Opening::Code(code)),
        "begindocument/before" => environments::add_hook(engine, "env/document/before", &code),
        _ if hook.starts_with("env/") || hook == "enddocument" => environments::add_hook(engine, &hook, &code),
        _ => engine.approximate(&format!("The hook {hook} is not run"), "Its code has no effect on the picture."),
    }
}

fn add_to_next(engine: &mut Engine) {
    let (hook, code) = (engine.text_argument(), engine.argument());
    if hook == "cmd/@trivlist/before" {
        engine.spend(code.len());
        engine.state::<lists::NextSettings>().0.extend_from_slice(&code);
    } else {
        engine.approximate(&format!("The hook {hook} is not run"), "Its code has no effect on the picture.");
    }
}

pub fn begin(engine: &mut Engine, span: Span) {
    let document = engine.state::<Document>();
    if std::mem::replace(&mut document.has_begun, true) {
        return engine.error("Can be used only in preamble", "The document has already begun. Delete this line.");
    }
    document.record.begin_document = span;
    engine.set_tokens(param::EVERY_PAR, &[]);
    take_up_preamble(engine);
    engine.ignore_spaces();
}

/// Makes what the preamble has set take effect.
pub fn take_up_preamble(engine: &mut Engine) {
    lists::apply_parskip_slider(engine);
    pages::fit_columns(engine);
    engine.pass_int(reg::NORMAL_CLUB_PENALTY, param::CLUB_PENALTY);
    crate::latex::fonts::begin_document(engine);
    engine.call("normalsize");
    for opening in std::mem::take(&mut engine.state::<Document>().waiting) {
        match opening {
            Opening::BuiltIn(work) => work(engine),
            Opening::Code(code) => engine.run(&code),
        }
    }
    if engine.dimen(param::TOP_SKIP) < Scaled(1) {
        engine.global().set_length(param::TOP_SKIP, Scaled(1));
    }
    super::lengths::copy_globally(engine, reg::NORMAL_MAX_DEPTH, param::MAX_DEPTH);
}

pub fn end(engine: &mut Engine) {
    engine.state::<Document>().has_ended = true;
    engine.stop_input();
}

/// Ships what is left once the input has ended.
pub fn finish(engine: &mut Engine) {
    let Document { has_ended, has_begun, is_bare, .. } = *engine.state::<Document>();
    engine.resume_to_finish();
    let last_words = engine.body_of("enddocument");
    engine.run(&last_words);
    let was_open = !environments::current(engine).name.is_empty();
    environments::end_all(engine, has_ended);
    if !has_begun {
        engine.error_once("Missing \\begin{document}", "Put the text between \\begin{document} and \\end{document}.");
        take_up_preamble(engine);
    } else if !has_ended && !is_bare && !was_open {
        engine.error("The document is never ended", "Add \\end{document} as the last line.");
    }
    // TeX lets a plain group stay open to the end, but not a box or a formula.
    if engine.mode().is_inner() || engine.mode().is_math() || engine.nest.len() > 1 {
        engine.close_groups_above(0);
    }
    engine.resume_to_finish();
    pages::clear_page(engine);
}
