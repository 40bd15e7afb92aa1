//! `\par`, the alignment of paragraphs, and the commands that end lines.

use super::{lengths, vertical};
use crate::latex::reg;
use crate::tex::node::{Adjust, INFINITE_PENALTY, Node};
use crate::tex::token::{Catcode, Token};
use crate::tex::{Engine, Meaning, Mode, PAR, param};
use crate::units::{Glue, Scaled};

pub fn install(engine: &mut Engine) {
    engine.set_length(reg::NORMAL_LINE_SKIP, Scaled::POINT);
    engine.commands(&[
        ("par", end_paragraph),
        ("@restorepar", restore_par),
        ("@setpar", |e| {
            let code = e.argument();
            e.define_tokens("@par", &code);
            restore_par(e);
        }),
        ("leavevmode", Engine::leave_vmode),
        ("@normalcr", |e| {
            let start = e.input.current.at;
            let (forbids_page_break, space) = (e.star(), e.optional_argument());
            new_line(e, start, forbids_page_break, space);
        }),
        ("newline", |e| new_line(e, 0, false, None)),
        ("@centercr", end_aligned_line),
        ("linebreak", |e| line_break(e, -1)),
        ("nolinebreak", |e| line_break(e, 1)),
        ("centering", |e| align(e, Glue::FIL, Glue::FIL)),
        ("raggedleft", |e| align(e, Glue::FIL, Glue::ZERO)),
        ("raggedright", |e| align(e, Glue::ZERO, Glue::FIL)),
        ("sloppy", sloppy),
        ("fussy", |e| set_tolerance(e, 200, Scaled::ZERO, 10)),
        ("obeycr", |e| {
            let line_end = obey(e, b'\r', r"\\\relax");
            if e.peek_past_spaces() == Some(line_end) {
                e.next_token();
            }
        }),
        ("restorecr", |e| e.set_catcode(b'\r', Catcode::EndOfLine)),
        ("obeylines", |e| _ = obey(e, b'\r', r"\par")),
        ("obeyspaces", |e| _ = obey(e, b' ', r"\space")),
    ]);
    for name in ["@@par", "@par", "endgraf"] {
        engine.alias(name, "par");
    }
    engine.alias("\\", "@normalcr");
    engine.define_all(&[("sloppypar", r"\par\sloppy"), ("endsloppypar", r"\par")]);
}

/// LaTeX's `\par` in its usual meaning.
pub fn end_paragraph(engine: &mut Engine) {
    if engine.mode() == Mode::Paragraph {
        engine.unskip();
        // TeX would take off a second space.
        if engine.last_node().is_some_and(|node| node.as_glue().is_some()) {
            engine.append(Node::glue(Glue::ZERO));
        }
        let follows_display = engine.nest.last().is_some_and(|outer| outer.prev_graf > 0);
        let is_empty = engine.list.nodes.is_empty() && !follows_display;
        engine.end_paragraph();
        // LaTeX starts each paragraph twice, the second time with no `\parskip`. Only `\lastskip` can tell.
        if is_empty && (engine.mode() == Mode::Vertical || !engine.list.nodes.is_empty()) {
            engine.append(Node::glue(Glue::ZERO));
        }
    }
    engine.end_paragraph();
}

/// Gives the last line of a cell or a footnote this depth. After a list, the strut shares the baseline of its last line.
pub fn put_final_strut(engine: &mut Engine, depth: Scaled) {
    engine.unskip();
    if engine.mode().is_horizontal() {
        engine.penalty(INFINITE_PENALTY);
    } else {
        let line_back = engine.space("@finalstrut", -engine.length(param::BASELINE_SKIP).glue);
        engine.vskip(line_back);
    }
    engine.leave_vmode();
    engine.append_rule(Node::rule(Scaled::ZERO, Scaled::ZERO, depth));
}

/// Gives `\par` the meaning that the surroundings want.
pub fn restore_par(engine: &mut Engine) {
    engine.set_meaning(PAR, engine.meaning("@par").clone());
}

/// Makes `command` all of `\everypar`.
pub fn start_paragraphs_with(engine: &mut Engine, command: &str) {
    let token = engine.token(command);
    engine.set_tokens(param::EVERY_PAR, &[token]);
}

pub fn clear_every_par(engine: &mut Engine) {
    engine.set_tokens(param::EVERY_PAR, &[]);
}

pub fn restore_club_penalty(engine: &mut Engine) {
    engine.pass_int(param::CLUB_PENALTY, reg::NORMAL_CLUB_PENALTY);
}

pub fn sloppy(engine: &mut Engine) {
    set_tolerance(engine, 9999, engine.em() * 3, 50);
}

fn set_tolerance(engine: &mut Engine, tolerance: i32, emergency_stretch: Scaled, fuzz: i32) {
    engine.set_int(param::TOLERANCE, tolerance);
    engine.pass_length(param::EMERGENCY_STRETCH, emergency_stretch.into());
    engine.pass_length(param::HFUZZ, Scaled::centi_pt(fuzz).into());
}

pub fn align(engine: &mut Engine, left: Glue, right: Glue) {
    engine.alias("\\", "@centercr");
    engine.pass_length(param::LEFT_SKIP, left.into());
    engine.pass_length(param::RIGHT_SKIP, right.into());
    // Only text that is ragged on the right stays so in the lists inside it.
    if left == Glue::ZERO {
        engine.pass_length(reg::LIST_RIGHT_SKIP, right.into());
    } else {
        engine.pass_length(param::PAR_FILL_SKIP, Glue::ZERO.into());
    }
    engine.set_int(param::FINAL_HYPHEN_DEMERITS, 0);
    engine.set_length(param::PAR_INDENT, Scaled::ZERO);
}

fn has_line(engine: &mut Engine) -> bool {
    let is_between_paragraphs = engine.mode().is_vertical();
    if is_between_paragraphs {
        let hint = format!("No paragraph is under way. Delete {}; for space, use \\vspace.", engine.current_name());
        engine.error("There's no line here to end", &hint);
    }
    !is_between_paragraphs
}

fn new_line(engine: &mut Engine, start: u32, forbids_page_break: bool, space: Option<Vec<Token>>) {
    if !has_line(engine) {
        return;
    }
    engine.unskip();
    let mut below = Vec::new();
    if forbids_page_break {
        below.push(Node::Penalty(engine.penalty_from("\\", INFINITE_PENALTY)));
    }
    below.extend(space.map(|amount| Node::glue(lengths::asked_space(engine, "\\", start, &amount))));
    if !below.is_empty() {
        engine.append(Node::Adjust(Box::new(Adjust { list: below, before: false })));
    }
    engine.penalty(INFINITE_PENALTY);
    engine.hskip(Glue::FIL);
    engine.penalty(-INFINITE_PENALTY);
}

/// `\\` where each line is a paragraph of its own.
fn end_aligned_line(engine: &mut Engine) {
    let start = engine.input.current.at;
    if has_line(engine) {
        engine.unskip();
    }
    engine.par();
    if engine.star() {
        let penalty = engine.penalty_from("\\", INFINITE_PENALTY);
        engine.traced_penalty(penalty);
    }
    let taken_back = engine.causes.negate(engine.length(param::PAR_SKIP));
    vertical::take_back(engine, taken_back);
    if let Some(amount) = engine.optional_argument() {
        let space = lengths::asked_space(engine, "\\", start, &amount);
        engine.vskip(space);
    }
    engine.ignore_spaces();
}

/// The penalty for the optional `[0]` to `[4]` of `\linebreak` and its kin.
pub fn urgency_argument(engine: &mut Engine) -> i32 {
    match engine.optional_argument().map(|level| engine.evaluate_int(&level)) {
        Some(0) => 0,
        Some(1) => engine.int(reg::LOW_PENALTY),
        Some(2) => engine.int(reg::MEDIUM_PENALTY),
        Some(3) => engine.int(reg::HIGH_PENALTY),
        _ => INFINITE_PENALTY,
    }
}

fn line_break(engine: &mut Engine, sign: i32) {
    let penalty = urgency_argument(engine).saturating_mul(sign);
    if has_line(engine) {
        let space = engine.last_skip();
        engine.unskip();
        engine.penalty(penalty);
        if space.width() > Scaled::ZERO {
            engine.hskip(space);
            engine.ignore_spaces();
        }
    }
}

/// Makes `character` active, standing for `code`, and returns its token.
fn obey(engine: &mut Engine, character: u8, code: &str) -> Token {
    engine.set_catcode(character, Catcode::Active);
    let (cs, body) = (engine.symbols.intern_active(character.into()), engine.tex(code));
    engine.set_meaning(cs, Meaning::Macro(crate::tex::Macro::new(0, body.to_vec()).into()));
    Token::cs(cs)
}
