//! Running a document, as often as its cross-references need.

use std::cell::Cell;
use std::rc::Rc;

use super::kernel::document::{self, Document};
use super::kernel::hooks;
use super::kernel::lists::{Records, Sliders};
use super::kernel::pages::Output;
use super::kernel::references::{self, Labels, References};
use super::record::Typeset;
use super::{cascades, date, formats, preamble_cache};
use crate::settings::Options;
use crate::source::Span;
use crate::tex::{Engine, Limit, line_cache};
use crate::units::Scaled;

/// Page numbers can move the text that refers to them for ever. LaTeX then keeps asking for another run.
const MOST_PASSES: usize = 4;
/// In a text that is mostly lists.
const SOURCE_BYTES_PER_CAUSE: usize = 6;

thread_local! {
    static FULL: Engine = formats::full();
    static LEAN: Engine = formats::lean();
    static HAS_RUN: Cell<bool> = const { Cell::new(false) };
}

/// What a run takes from its host.
#[derive(Clone, Copy)]
pub struct Circumstances {
    /// In place of `Limit::Steps`.
    pub steps: usize,
    pub seconds_since_1970: u32,
}

impl Default for Circumstances {
    fn default() -> Self {
        Self { steps: Limit::Steps.capacity(), seconds_since_1970: 0 }
    }
}

pub fn typeset(source: &str, options: &Options, given: Circumstances) -> Typeset {
    // What is set only once, as by the command, would pay for the caches and gain nothing.
    let start: Start = if HAS_RUN.replace(true) { start_from_caches } else { start_afresh };
    FULL.with(|format| typeset_with(format, start, source, options, given))
}

/// Gives just what [`typeset`] would, or nothing. It needs far less code: see [`formats`].
pub fn typeset_leanly(source: &str, options: &Options, given: Circumstances) -> Option<Typeset> {
    let text = within_limit(source);
    let mut engine = LEAN.with(|format| start_afresh(format, &text, options, given, Labels::new()));
    // The lean format has no references, so one pass will do.
    run_to_last_page(&mut engine, text.len() < source.len());
    (!engine.has_given_up()).then(|| harvest(engine))
}

fn within_limit(source: &str) -> Rc<str> {
    let kept = (0..=source.len().min(Limit::SourceBytes.capacity())).rfind(|&end| source.is_char_boundary(end));
    source[..kept.unwrap_or(0)].into()
}

/// Makes an engine from a format, ready to read on in a source.
type Start = fn(&Engine, &Rc<str>, &Options, Circumstances, Labels) -> Engine;

fn typeset_with(format: &Engine, start: Start, source: &str, options: &Options, given: Circumstances) -> Typeset {
    let text = within_limit(source);
    let (mut labels, mut earlier_symbols) = (Labels::new(), None);
    let mut pass = 0;
    loop {
        pass += 1;
        let mut engine = start(format, &text, options, given, labels);
        engine.causes.reserve(text.len() / SOURCE_BYTES_PER_CAUSE);
        if let Some(earlier) = &earlier_symbols {
            references::respell_guesses(&mut engine, earlier);
        }
        run_to_last_page(&mut engine, text.len() < source.len());
        match std::mem::take(engine.state::<References>()).corrections() {
            Some(corrected) if pass < MOST_PASSES && !engine.has_passed_limit() => {
                (labels, earlier_symbols) = (corrected, Some(engine.symbols))
            }
            Some(_) if !engine.has_passed_limit() => {
                engine.approximate("The references do not settle", "Each run of pdfLaTeX may set them differently.");
                return harvest(engine);
            }
            _ => return harvest(engine),
        }
    }
}

fn start_afresh(format: &Engine, source: &Rc<str>, options: &Options, given: Circumstances, labels: Labels) -> Engine {
    let mut engine = format.clone();
    engine.grant_steps(given.steps);
    engine.load_font("cmr10", Scaled::pt(10));
    engine.open_source(source.clone());
    *engine.state() = References::knowing(labels);
    Sliders::install(&mut engine, &options.settings);
    date::set(&mut engine, given.seconds_since_1970);
    if !has_command(source, "\\documentclass") {
        supply_preamble(&mut engine, source, options);
    }
    engine
}

fn start_from_caches(
    format: &Engine,
    source: &Rc<str>,
    options: &Options,
    given: Circumstances,
    labels: Labels,
) -> Engine {
    line_cache::begin_run();
    if let Some((mut engine, begin_document)) = preamble_cache::recall(source, given) {
        *engine.state() = References::knowing(labels);
        Sliders::install(&mut engine, &options.settings);
        document::begin(&mut engine, begin_document);
        return engine;
    }
    let mut engine = start_afresh(format, source, options, given, labels);
    *engine.state() = given;
    hooks::of(&mut engine).after_preamble = preamble_cache::keep;
    engine.hooks.break_paragraph = line_cache::break_or_recall;
    engine
}

fn run_to_last_page(engine: &mut Engine, is_cut_short: bool) {
    engine.run_to_end();
    if is_cut_short {
        engine.input.here = engine.source().trim_end().char_indices().next_back().map_or(0, |(at, _)| at as u32);
        engine.pass_limit(Limit::SourceBytes);
    }
    if !engine.has_given_up() {
        document::finish(engine);
    }
}

/// Whether `command` stands outside comments, and not after a backslash of `\verb`'s.
pub(super) fn has_command(source: &str, command: &str) -> bool {
    source.match_indices(command).take(100).any(|(at, _)| {
        let line = source[..at].rsplit(['\n', '\r']).next().unwrap_or("");
        !line.contains('%') && !line.contains("\\verb") && !source[..at].contains("\\begin{verbatim}")
    })
}

fn supply_preamble(engine: &mut Engine, source: &str, options: &Options) {
    let class = if options.class.is_empty() { "article" } else { &options.class };
    (hooks::of(engine).load_class)(engine, class, &options.class_options);
    if !has_command(source, "\\begin{document}") {
        engine.state::<Document>().is_bare = true;
        engine.reading(&[], |engine| document::begin(engine, Span::NONE));
    }
}

fn harvest(mut engine: Engine) -> Typeset {
    let Output { pages, page_breaks, .. } = std::mem::take(engine.state());
    let Records { lists, items } = std::mem::take(engine.state());
    let document = std::mem::take(&mut engine.state::<Document>().record);
    let has_passed_limit = engine.has_passed_limit();
    let preamble_end = if document.begin_document.is_none() { 0 } else { document.begin_document.start };
    cascades::drop_consequences(&mut engine.diagnostics, preamble_end);
    let Engine { paragraphs, fonts, causes, symbols, diagnostics, missing_packs, .. } = engine;
    Typeset {
        pages,
        page_breaks,
        paragraphs,
        lists,
        items,
        document,
        fonts,
        causes,
        symbols,
        diagnostics,
        has_passed_limit,
        missing_packs,
        run: None,
    }
}
