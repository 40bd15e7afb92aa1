//! Footnotes, on the page and in a minipage.

use super::{counters, paragraphs};
use crate::latex::reg;
use crate::tex::node::INFINITE_PENALTY;
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{Engine, Meaning, Scanned, param};
use crate::units::{Scaled, Unit};

/// The numbers of the insertions `\footins` and `\@mpfootins`.
pub const PAGE_NOTES: u8 = 253;
pub const MINIPAGE_NOTES: u8 = 252;
const STRUT_BOX: i32 = 11;

pub fn install(engine: &mut Engine) {
    engine.set_meaning("footins", Meaning::CharCode(PAGE_NOTES.into()));
    engine.set_meaning("@mpfootins", Meaning::CharCode(MINIPAGE_NOTES.into()));
    let class = engine.insert_class(PAGE_NOTES);
    engine.set_int(class.magnification, 1000);
    engine.set_length(class.max_height, Unit::IN.hundredths(800));
    counters::define(engine, "footnote", None);
    counters::define(engine, "mpfootnote", None);
    engine.define_all(&[
        ("@mpfn", "footnote"),
        ("thempfn", r"\thefootnote"),
        ("thempfootnote", r"{\itshape\alph{mpfootnote}}"),
        ("@thefnmark", ""),
        ("ll@note@spacing", ""),
        ("@makefnmark", r"\hbox{\@textsuperscript{\normalfont\@thefnmark}}"),
    ]);
    engine.commands(&[
        ("footnote", |e| {
            number_note(e, true, true);
            e.push_tex(r"\@footnotemark\@footnotetext");
        }),
        ("footnotemark", |e| {
            number_note(e, false, true);
            e.call("@footnotemark");
        }),
        ("footnotetext", |e| {
            number_note(e, true, false);
            e.push_tex(r"\@footnotetext");
        }),
        ("@footnotemark", put_mark),
        ("@footnotetext", page_note),
        ("@mpfootnotetext", minipage_note),
        ("ll@final@strut", |e| {
            let depth = strut_depth(e);
            paragraphs::put_final_strut(e, depth);
        }),
    ]);
}

/// Sets `\@thefnmark` from the optional number or the counter. `is_local` picks a minipage's counter inside one.
fn number_note(engine: &mut Engine, is_local: bool, steps: bool) {
    let counter = if is_local { engine.expand_to_text(&engine.body_of("@mpfn")) } else { "footnote".into() };
    let given = engine.optional_argument().map(|number| engine.evaluate_int(&number));
    if given.is_none() && steps {
        counters::step(engine, &counter);
    }
    let format = engine.token(if is_local { "thempfn" } else { "thefootnote" });
    let mark = engine.group(|engine| {
        if let (Some(number), Some(reg)) = (given, counters::find(engine, &counter)) {
            engine.set_int(reg, number);
        }
        engine.expand_fully(&[format])
    });
    engine.global().define_tokens("@thefnmark", &mark);
}

fn put_mark(engine: &mut Engine) {
    engine.leave_vmode();
    let space_factor = engine.list.space_factor;
    if engine.mode().is_horizontal() {
        engine.penalty(INFINITE_PENALTY);
    }
    engine.call("@makefnmark");
    engine.list.space_factor = space_factor;
}

fn strut_depth(engine: &mut Engine) -> Scaled {
    let reg = engine.box_register(STRUT_BOX);
    engine.peek_box(reg).map_or(Scaled::ZERO, |strut| strut.depth)
}

fn set_note(engine: &mut Engine, counter: &str, text: &[Token]) {
    engine.set_int(param::LIST_INDEX, 0);
    engine.set_int(param::ITEM_INDEX, 0);
    engine.pass_length(param::HSIZE, engine.length(reg::COLUMN_WIDTH));
    engine.call("@parboxrestore");
    let label = [engine.token(&format!("p@{counter}")), engine.token("@thefnmark")];
    counters::set_current_label(engine, counter, &label);
    engine.group(|engine| {
        engine.run_filled(r"\@makefntext{\rule{0pt}\footnotesep\ignorespaces#1\ll@final@strut}\par", &[text]);
        paragraphs::end_paragraph(engine);
    });
}

fn page_note(engine: &mut Engine) {
    let text = engine.argument();
    engine.append_insert(PAGE_NOTES, &|engine| {
        engine.run_tex(r"\ll@note@spacing\reset@font\footnotesize");
        engine.pass_int(param::INTER_LINE_PENALTY, reg::INTER_FOOTNOTE_LINE_PENALTY);
        engine.pass_length(param::SPLIT_TOP_SKIP, engine.length(reg::FOOTNOTE_SEP));
        let depth = strut_depth(engine);
        engine.pass_length(param::SPLIT_MAX_DEPTH, depth.into());
        engine.set_int(param::FLOATING_PENALTY, 2 * INFINITE_PENALTY);
        set_note(engine, "footnote", &text);
    });
}

pub fn begin_minipage(engine: &mut Engine) {
    engine.define_all(&[("@mpfn", "mpfootnote"), ("thempfn", r"\thempfootnote")]);
    counters::find(engine, "mpfootnote").into_iter().for_each(|counter| engine.set_int(counter, 0));
    engine.alias("@footnotetext", "@mpfootnotetext");
}

fn minipage_note(engine: &mut Engine) {
    let (text, reg) = (engine.argument(), engine.insert_class(MINIPAGE_NOTES).content);
    let notes = engine.vbox(Size::NATURAL, |engine| {
        engine.list.nodes = engine.take_box(reg).map_or(Vec::new(), |earlier| earlier.list);
        engine.run_tex(r"\ll@note@spacing\reset@font\footnotesize");
        set_note(engine, "mpfootnote", &text);
    });
    engine.global().set_box(reg, Some(notes));
}

pub fn put_minipage_notes(engine: &mut Engine) {
    put_notes(engine, MINIPAGE_NOTES);
}

pub fn has_notes(engine: &mut Engine, class: u8) -> bool {
    let reg = engine.insert_class(class).content;
    engine.peek_box(reg).is_some()
}

/// Adds the waiting notes of `class` to the current vertical list, under their space and rule.
pub fn put_notes(engine: &mut Engine, class: u8) {
    let class = engine.insert_class(class);
    let Some(notes) = engine.take_box(class.content) else { return };
    let skip = engine.length(class.skip);
    let space = engine.space("footins", Scanned { from: skip.cause, ..skip.glue.into() });
    engine.vskip(space);
    engine.group(|engine| {
        engine.run_tex(r"\normalcolor\footnoterule");
        if engine.enter_vmode() {
            engine.list.nodes.extend(notes.list);
        }
    });
}
