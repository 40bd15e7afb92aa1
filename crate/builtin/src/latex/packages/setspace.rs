//! setspace: one-and-a-half and double spacing, which footnotes escape.

use crate::latex::kernel::document::Document;
use crate::latex::kernel::options;
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, GroupKind, Length, Scanned, param};

/// The stretch for 10, 11 and 12 point type.
const ONE_AND_A_HALF: [&str; 3] = ["1.25", "1.213", "1.241"];
const DOUBLE: [&str; 3] = ["1.667", "1.618", "1.655"];

pub fn load(engine: &mut Engine, list: &[Token]) {
    engine.define_all(&[
        ("displayskipstretch", r"\baselinestretch"),
        ("setdisplayskipstretch", r"\def\displayskipstretch{#1}"),
        ("setspace@singlespace", "1"),
        ("SetSinglespace", r"\def\setspace@singlespace{#1}"),
        ("ll@note@spacing", r"\let\baselinestretch\setspace@singlespace"),
        ("endsinglespace", r"\par"),
    ]);
    engine.commands(&[
        ("setstretch", |e| {
            let factor = e.argument();
            stretch(e, &factor);
        }),
        ("singlespacing", |e| {
            space_singly(e);
            skip(e, param::BASELINE_SKIP, 2);
        }),
        ("onehalfspacing", |e| stretch_for_size(e, ONE_AND_A_HALF)),
        ("doublespacing", |e| stretch_for_size(e, DOUBLE)),
        ("singlespace", |e| {
            skip(e, param::BASELINE_SKIP, 2);
            e.call("singlespace*");
        }),
        ("singlespace*", |e| {
            space_singly(e);
            skip(e, param::BASELINE_SKIP, -2);
        }),
        ("endsinglespace*", |e| skip(e, param::BASELINE_SKIP, -1)),
        ("spacing", |e| {
            e.par();
            begin(e, r"\setstretch");
        }),
        ("onehalfspace", |e| begin(e, r"\onehalfspacing")),
        ("doublespace", |e| begin(e, r"\doublespacing")),
        ("endspacing", end),
        ("endonehalfspace", end),
        ("enddoublespace", end),
        ("ll@take@line@back", |e| skip_line(e, -2)),
        ("ll@stretch@display", stretch_display_skips),
    ]);
    let every_display = [&*engine.tokens(param::EVERY_DISPLAY), &[engine.token("ll@stretch@display")]].concat();
    engine.set_tokens(param::EVERY_DISPLAY, &every_display);
    let given = options::names(engine, list);
    for option in ["nodisplayskipstretch", "singlespacing", "onehalfspacing", "doublespacing"] {
        match option {
            _ if !given.iter().any(|name| name == option) => {}
            "nodisplayskipstretch" => engine.define("displayskipstretch", "1"),
            _ => engine.call(option),
        }
    }
}

fn stretch(engine: &mut Engine, factor: &[Token]) {
    engine.define_tokens("baselinestretch", factor);
    engine.call("@currsize");
}

fn space_singly(engine: &mut Engine) {
    stretch(engine, &engine.body_of("setspace@singlespace"));
}

/// The factor counts as written where the command stands, so that ledgers point there.
fn stretch_for_size(engine: &mut Engine, factors: [&str; 3]) {
    let index = usize::from(engine.state::<Document>().record.point_size.clamp(10, 12) - 10);
    let mut factor = text_tokens(factors[index]);
    factor.iter_mut().for_each(|token| token.at = engine.input.current.at);
    stretch(engine, &factor);
}

/// Skips so many halves of a register. One half keeps no stretch or shrink.
fn skip(engine: &mut Engine, register: Length, halves: i32) {
    engine.enter_vmode();
    let length = engine.length(register);
    let glue = if halves == -1 { (-length.width() / 2).into() } else { length.glue.map(|part| part * (halves / 2)) };
    let space = engine.space("setspace", Scanned { glue, from: length.cause, written: engine.here() });
    engine.vskip(space);
}

fn begin(engine: &mut Engine, switch: &str) {
    engine.open_group(GroupKind::SemiSimple, None);
    engine.push_tex(switch);
}

/// The next line keeps the inner distance from the last one.
fn end(engine: &mut Engine) {
    engine.par();
    skip_line(engine, 2);
    // What the group leaves for after it, such as the end of a colour, comes first.
    engine.push_tex(r"\ll@take@line@back");
    engine.end_semi_simple_group();
}

fn skip_line(engine: &mut Engine, halves: i32) {
    skip(engine, param::PAR_SKIP, halves);
    skip(engine, param::BASELINE_SKIP, halves);
}

fn stretch_display_skips(engine: &mut Engine) {
    for name in ["abovedisplayskip", "belowdisplayskip", "abovedisplayshortskip", "belowdisplayshortskip"] {
        let register = [engine.token(name)];
        engine.run_filled(r"#1\displayskipstretch#1\relax", &[&register]);
    }
}
