//! `\@startsection`, and the paragraph after a heading.

use super::programming::push_with_doubled_argument;
use super::{counters, paragraphs, vertical};
use crate::latex::{flag, reg};
use crate::tex::node::{INFINITE_PENALTY, Node, Whatsit};
use crate::tex::token::{Token, braced, text_tokens};
use crate::tex::{Engine, Scanned, param};
use crate::trace::{Cs, Traced};
use crate::units::Scaled;

/// A heading that waits to start the next paragraph, and the space after it, as a negative length.
#[derive(Default)]
struct RunIn {
    heading: Vec<Token>,
    space: Vec<Token>,
}

/// Whether the spaces around headings are reduced by the `\parskip` that follows them, as parskip has it.
#[derive(Clone, Default)]
pub struct AllowsForParskip(pub bool);

pub fn less_parskip(engine: &mut Engine, space: Traced) -> Traced {
    if engine.state::<AllowsForParskip>().0 {
        engine.causes.subtract(space, engine.length(param::PAR_SKIP))
    } else {
        space
    }
}

pub fn install(engine: &mut Engine) {
    engine.new_flag(flag::AFTER_INDENT, false);
    engine.set_flag(flag::AFTER_INDENT, true);
    engine.set_int(reg::SECTION_PENALTY, -300);
    counters::define(engine, "secnumdepth", None);
    counters::define(engine, "tocdepth", None);
    engine.commands(&[
        ("@startsection", start_section),
        ("@afterheading", after_heading),
        ("ll@after@heading", start_text_after_heading),
        ("ll@run@in", start_text_with_heading),
        ("@hangfrom", |e| {
            let lead = e.argument();
            let lead = e.hbox_of(&braced(&lead));
            e.pass_length(param::HANG_INDENT, lead.width.into());
            e.start_paragraph(false);
            e.append_box(lead);
        }),
        ("addcontentsline", |e| skip_write(e, 3)),
        ("addtocontents", |e| skip_write(e, 2)),
        ("secdef", |e| {
            let [numbered, starred] = e.arguments();
            if e.star() { e.push_tokens(&starred) } else { push_with_doubled_argument(e, &numbered) }
        }),
    ]);
    engine.define("@currentlabelname", "");
    engine.define("@seccntformat", r"\csname the#1\endcsname\quad");
    for name in ["section", "subsection", "subsubsection", "paragraph", "subparagraph"] {
        engine.alias(&format!("{name}mark"), "@gobble");
    }
}

/// Ends the paragraph before a heading, and any run-in heading that has no text.
pub fn end_text_before_heading(engine: &mut Engine) {
    if engine.flag(flag::RUN_IN_HEADING) {
        engine.leave_vmode();
    }
    engine.par();
}

fn start_section(engine: &mut Engine) {
    let name = engine.text_argument();
    let [level, indent, above, below, style] = engine.arguments();
    end_text_before_heading(engine);
    put_space_above(engine, &name, &above);
    let is_starred = engine.star();
    let short_title = if is_starred { None } else { engine.optional_argument() };
    let title = engine.argument();
    let is_numbered = !is_starred && engine.evaluate_int(&level) <= counters::value(engine, "secnumdepth");
    let mut number = Vec::new();
    if is_numbered {
        counters::step_for_reference(engine, &name);
        let format = engine.fill(r"\@seccntformat{#1}\relax", &[&text_tokens(&name)]);
        number = engine.expand_fully(&format);
    } else {
        // It is what `\autoref` calls an unnumbered heading of any level.
        engine.define("@currentcounter", "section");
    }
    let short_title = short_title.as_ref().unwrap_or(&title);
    engine.define_tokens("@currentlabelname", short_title);
    let entries = if is_starred { Vec::new() } else { mark_and_contents_entry(engine, &name, short_title) };

    let space = engine.evaluate_length(&below, true);
    if space.glue.width > Scaled::ZERO {
        let code = r"#1{\@hangfrom{\hskip#2\relax#3}\interlinepenalty10000 #4\@@par}";
        engine.group(|engine| engine.run_filled(code, &[&style, &indent, &number, &title]));
        engine.run(&entries);
        engine.par();
        forbid_break(engine, &name);
        let space = engine.space(&name, space);
        let space = less_parskip(engine, space);
        engine.vskip(space);
        engine.call("@afterheading");
    } else {
        let heading = engine.fill(r"#1{\hskip#2\relax#3#4}#5", &[&style, &indent, &number, &title, &entries]);
        run_in(engine, heading, below);
    }
    engine.ignore_spaces();
}

/// A negative space stands for the positive one, and no indentation after the heading.
fn put_space_above(engine: &mut Engine, name: &str, amount: &[Token]) {
    let space = engine.evaluate_length(amount, true);
    let indents = space.glue.width >= Scaled::ZERO;
    engine.set_flag(flag::AFTER_INDENT, indents);
    if engine.flag(flag::NO_BREAK) {
        return paragraphs::clear_every_par(engine);
    }
    let space = engine.space(name, Scanned { glue: if indents { space.glue } else { -space.glue }, ..space });
    vertical::add_penalty(engine, engine.penalty_of(reg::SECTION_PENALTY));
    let space = less_parskip(engine, space);
    vertical::add_space(engine, space);
}

fn mark_and_contents_entry(engine: &mut Engine, name: &str, title: &[Token]) -> Vec<Token> {
    let mark = format!("{name}mark");
    // LaTeX sets the title as text where the mark command does not exist.
    let mut tokens = if engine.is_defined(mark.as_str()) { engine.invocation(&mark, &[title]) } else { braced(title) };
    tokens.extend(engine.invocation("addcontentsline", &[&text_tokens("toc"), &text_tokens(name), title]));
    tokens
}

pub fn forbid_break(engine: &mut Engine, command: &str) {
    let penalty = engine.penalty_from(command, INFINITE_PENALTY);
    engine.traced_penalty(penalty);
}

fn skip_write(engine: &mut Engine, arguments: usize) {
    (0..arguments).for_each(|_| _ = engine.argument());
    write_entry(engine);
}

/// What an entry in the table of contents leaves in the current list.
pub fn write_entry(engine: &mut Engine) {
    engine.append(Node::Whatsit(Whatsit::Inert));
    stay_with_heading(engine);
}

/// Glue after a whatsit or a mark is a place to break the page, which it must not be under a heading.
pub fn stay_with_heading(engine: &mut Engine) {
    if engine.flag(flag::NO_BREAK) && engine.mode().is_vertical() {
        engine.penalty(INFINITE_PENALTY);
    }
}

/// Sets `heading` at the start of the next paragraph, followed by the opposite of `space`.
pub fn run_in(engine: &mut Engine, heading: Vec<Token>, space: Vec<Token>) {
    engine.set_local(RunIn { heading, space });
    engine.global().set_flag(flag::NO_BREAK, false);
    engine.global().set_flag(flag::RUN_IN_HEADING, true);
    paragraphs::start_paragraphs_with(engine, "ll@run@in");
}

pub fn after_heading(engine: &mut Engine) {
    engine.global().set_flag(flag::NO_BREAK, true);
    paragraphs::start_paragraphs_with(engine, "ll@after@heading");
}

/// In the first paragraph under a heading, it keeps two lines together and says so. In the second, it tidies up.
fn is_first_paragraph(engine: &mut Engine, waiting: Cs) -> bool {
    let is_first = engine.flag(waiting);
    if is_first {
        engine.global().set_flag(waiting, false);
        engine.set_int(param::CLUB_PENALTY, INFINITE_PENALTY);
    } else {
        paragraphs::restore_club_penalty(engine);
        paragraphs::clear_every_par(engine);
    }
    is_first
}

fn start_text_after_heading(engine: &mut Engine) {
    // indentfirst, and documents too, take away the means to turn indentation off.
    let indents =
        engine.flag(flag::AFTER_INDENT) || engine.meaning("@afterindentfalse") == engine.meaning("@afterindenttrue");
    if is_first_paragraph(engine, flag::NO_BREAK) && !indents {
        engine.take_last_box();
    }
}

fn start_text_with_heading(engine: &mut Engine) {
    if is_first_paragraph(engine, flag::RUN_IN_HEADING) {
        engine.take_last_box();
        let waiting = engine.local::<RunIn>();
        engine.group(|engine| engine.run(&waiting.heading));
        engine.unskip();
        let space = engine.evaluate_length(&waiting.space, true).glue;
        engine.hskip(-space);
    }
}
