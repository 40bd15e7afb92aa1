//! The end of a list, and the paragraph after it.

use super::{depth_register, item, record, void_at_begin};
use crate::latex::kernel::{environments, paragraphs, vertical};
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
            vertical::add_penalty(e, e.penalty_of("@endparpenalty"));
            vertical::add_space(e, e.length("@topsepadd"));
            e.set_flag("if@endpe", true);
        }),
        ("@doendpe", |e| {
            e.set_flag("if@endpe", true);
            e.alias("par", "ll@par@after");
            paragraphs::start_paragraphs_with(e, "ll@go@on");
        }),
        // A blank line after the list lets the next paragraph be indented.
        ("ll@par@after", |e| {
            paragraphs::restore_par(e);
            paragraphs::restore_club_penalty(e);
            paragraphs::clear_every_par(e);
            e.par();
            e.set_flag("if@endpe", false);
        }),
        ("ll@go@on", |e| {
            e.take_last_box();
            paragraphs::clear_every_par(e);
            e.set_flag("if@endpe", false);
        }),
    ]);
}

fn close(engine: &mut Engine) {
    let end = environments::last_end(engine);
    let end = if end.start == engine.input.here { end } else { engine.here() };
    if let Some(record) = record(engine) {
        record.end = end;
    }
    if engine.flag("if@inlabel") {
        engine.leave_vmode();
        engine.global().set_flag("if@inlabel", false);
    }
    if engine.flag("if@newlist") {
        engine.call("@noitemerr");
        engine.global().set_flag("if@newlist", false);
    }
    if engine.mode().is_horizontal() {
        engine.unskip();
        engine.par();
    } else if engine.mode().is_math() {
        item::leave_formula(engine);
    }
    if engine.flag("if@noparlist") {
        let note = void_at_begin(engine, engine.length("@topsepadd"), Why::SharesLine);
        return engine.note(note.cause);
    }
    // A space that an inner list left is owed this list's paragraph space, and gets the outer one's next.
    if engine.last_skip().width() > Scaled::ZERO && engine.mode() != Mode::RestrictedHorizontal {
        let change = engine.causes.subtract(engine.length(param::PAR_SKIP), engine.length("@outerparskip"));
        vertical::adjust_last_skip(engine, change);
    } else if engine.last_skip().width().is_zero() && engine.dimen(param::PAR_SKIP) < engine.dimen("@outerparskip") {
        // With a little width it would be made negative here, and lose to this list's own space.
        let lost = engine.void(engine.last_skip(), Why::LostTo(engine.length("@topsepadd").cause));
        vertical::restate_last_skip(engine, lost.cause);
    }
    engine.call("@endparenv");
}
