//! listparskip: `\parskip` and `\partopsep` count on a side of a list only where a blank line stands on that side.

use crate::latex::kernel::{environments, paragraphs, vertical};
use crate::latex::{flag, reg};
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::trace::{Cause, Traced, Why};

/// The space that a blank line after the list that has just ended would give, and its `\partopsep`.
#[derive(Clone, Copy, Default)]
struct Below {
    space: Traced,
    partopsep: Traced,
    end: u32,
}

/// The `\parskip` that is held at zero until something follows the list. It comes back without its stretch.
#[derive(Default)]
struct Held(Option<Traced>, Below);

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.wrap("@trivlist", open);
    engine.wrap("item", |engine, item| {
        resume(engine);
        engine.push_tokens(&[item]);
    });
    engine.commands(&[
        ("@endparenv", close),
        ("@doendpe", |e| {
            environments::note_end_of_list(e);
            let held = Held(Some(e.length(param::PAR_SKIP).rigid()), *e.state());
            let nothing = e.causes.void(e.length(param::PAR_SKIP).cause, Why::NoBlankLineAfter, held.1.end);
            e.set_local(held);
            e.pass_length(param::PAR_SKIP, nothing);
            e.alias("par", "ll@blank@after");
            paragraphs::start_paragraphs_with(e, "ll@text@after");
        }),
        ("ll@blank@after", |e| {
            let below = e.local::<Held>().1;
            paragraphs::restore_club_penalty(e);
            paragraphs::clear_every_par(e);
            paragraphs::restore_par(e);
            e.par();
            resume(e);
            e.global().set_flag(flag::AFTER_LIST, false);
            vertical::add_space(e, below.space);
        }),
        ("ll@text@after", |e| {
            e.take_last_box();
            let below = e.local::<Held>().1;
            let note = e.causes.void(below.partopsep.cause, Why::NoBlankLineAfter, below.end);
            e.note_for_this_paragraph(note.cause);
            resume(e);
            paragraphs::clear_every_par(e);
            e.global().set_flag(flag::AFTER_LIST, false);
        }),
    ]);
    engine.define("nullline", r"\ifvmode\nointerlineskip\leavevmode\par\fi");
}

fn open(engine: &mut Engine, inner: Token) {
    if engine.flag(flag::RUN_IN_HEADING) {
        engine.leave_vmode();
    }
    let follows_blank_line = engine.mode().is_vertical();
    engine.run(&[inner]);
    let parskip = engine.length(param::PAR_SKIP);
    if follows_blank_line {
        let without = engine.length(reg::BELOW_LIST);
        let around = engine.causes.add(without, parskip);
        // Right after a label it is never used, so no ledger need say that it was skipped.
        let cause = if engine.flag(flag::IN_LABEL) { without.cause } else { around.cause };
        engine.pass_length(reg::BELOW_LIST, Traced { cause, ..around });
    }
    if !follows_blank_line || engine.flag(flag::IN_LABEL) {
        let less = engine.causes.subtract(engine.length(reg::ABOVE_LIST), parskip);
        let note = engine.causes.void(parskip.cause, Why::NoBlankLineBefore, environments::current(engine).begin.start);
        let above = engine.causes.add(less, note);
        engine.pass_length(reg::ABOVE_LIST, above);
    }
}

fn close(engine: &mut Engine) {
    let (topsep, partopsep) = (engine.length(reg::TOP_SEP), engine.length(reg::PAR_TOP_SEP));
    let (sum, list) = (engine.causes.add(topsep, partopsep), engine.int(param::LIST_INDEX) as u32);
    let space = Traced { cause: engine.causes.push(Cause::InList { term: sum.cause, list }), ..sum };
    *engine.state() = Below { space, partopsep, end: engine.input.here };
    vertical::add_penalty(engine, engine.penalty_of(reg::END_PAR_PENALTY));
    vertical::add_space(engine, topsep);
    environments::note_end_of_list(engine);
}

fn resume(engine: &mut Engine) {
    paragraphs::restore_par(engine);
    if let Held(Some(parskip), below) = *engine.local() {
        engine.pass_length(param::PAR_SKIP, parskip);
        engine.set_local(Held(None, below));
    }
}
