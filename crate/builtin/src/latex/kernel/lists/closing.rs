//! The end of a list, and the paragraph after it.

use super::{depth_register, item, record, void_at_begin};
use crate::latex::kernel::{environments, paragraphs, vertical};
use crate::latex::{flag, reg};
use crate::tex::{Engine, Mode, param};
use crate::trace::Why;
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("endlist", |e| {
            let register = depth_register(e);
            let depth = e.int(register).saturating_sub(1);
            e.global().set_int(register, depth);
            e.call("endtrivlist");
        }),
        ("endtrivlist", close),
        ("@endparenv", |e| {
            vertical::add_penalty(e, e.penalty_of(reg::END_PAR_PENALTY));
            vertical::add_space(e, e.length(reg::BELOW_LIST));
            environments::note_end_of_list(e);
        }),
        ("@doendpe", |e| {
            environments::note_end_of_list(e);
            e.alias("par", "ll@par@after");
            paragraphs::start_paragraphs_with(e, "ll@go@on");
        }),
        // A blank line after the list lets the next paragraph be indented.
        ("ll@par@after", |e| {
            paragraphs::restore_par(e);
            paragraphs::restore_club_penalty(e);
            e.global().set_flag(flag::AFTER_LIST, false);
            paragraphs::clear_every_par(e);
            e.par();
        }),
        ("ll@go@on", |e| {
            e.take_last_box();
            paragraphs::clear_every_par(e);
            e.global().set_flag(flag::AFTER_LIST, false);
        }),
    ]);
}

fn close(engine: &mut Engine) {
    let end = environments::last_end(engine);
    let end = if end.start == engine.input.here { end } else { engine.here() };
    if let Some(record) = record(engine) {
        record.end = end;
    }
    if engine.flag(flag::IN_LABEL) {
        engine.leave_vmode();
        engine.global().set_flag(flag::IN_LABEL, false);
    }
    if engine.flag(flag::NEW_LIST) {
        engine.call("@noitemerr");
        engine.global().set_flag(flag::NEW_LIST, false);
    }
    if engine.mode().is_horizontal() {
        engine.unskip();
        engine.par();
    } else if engine.mode().is_math() {
        item::leave_formula(engine);
    }
    if engine.flag(flag::NO_PAR_LIST) {
        let note = void_at_begin(engine, engine.length(reg::BELOW_LIST), Why::SharesLine);
        return engine.note(note.cause);
    }
    // A space that an inner list left is owed this list's paragraph space, and gets the outer one's next.
    if engine.last_skip().width() > Scaled::ZERO && engine.mode() != Mode::RestrictedHorizontal {
        let change = engine.causes.subtract(engine.length(param::PAR_SKIP), engine.length(reg::OUTER_PAR_SKIP));
        vertical::adjust_last_skip(engine, change);
    } else if engine.last_skip().width().is_zero() && engine.dimen(param::PAR_SKIP) < engine.dimen(reg::OUTER_PAR_SKIP)
    {
        // With a little width it would be made negative here, and lose to this list's own space.
        let lost = engine.void(engine.last_skip(), Why::LostTo(engine.length(reg::BELOW_LIST).cause));
        vertical::restate_last_skip(engine, lost.cause);
    }
    engine.call("@endparenv");
}
