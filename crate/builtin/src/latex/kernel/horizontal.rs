//! Horizontal space, and commands that must leave none.

use super::lengths;
use crate::latex::flag;
use crate::tex::node::{INFINITE_PENALTY, Node, Rule, Whatsit};
use crate::tex::{Engine, Macro, Role};
use crate::units::{Glue, Scaled};

/// What a command that should not be noticed found before it.
#[derive(Clone, Copy, Default)]
pub struct Surroundings {
    follows_space: bool,
    space_factor: i32,
}

pub fn install(engine: &mut Engine) {
    for (name, half_ems) in [("enskip", 1), ("quad", 2), ("qquad", 4)] {
        engine.closure(name, Role::Plain, move |engine| {
            engine.leave_vmode();
            engine.hskip(engine.em().scale(half_ems, 2));
        });
    }
    engine.commands(&[
        ("hspace", hspace),
        ("enspace", |e| {
            e.leave_vmode();
            e.kern(e.em() / 2);
        }),
        ("nobreakspace", |e| {
            e.leave_vmode();
            e.penalty(INFINITE_PENALTY);
            e.append_space(1000);
        }),
        ("@", |e| e.list.space_factor = 1000),
        ("nobreak", |e| named_penalty(e, "nobreak", INFINITE_PENALTY)),
        ("break", |e| named_penalty(e, "break", -INFINITE_PENALTY)),
        ("allowbreak", |e| e.penalty(0)),
        ("@bsphack", |e| *e.state() = Surroundings::note(e)),
        ("@esphack", |e| (*e.state::<Surroundings>()).restore(e)),
        ("index", skip_entry),
        ("glossary", skip_entry),
    ]);
    let tie = engine.symbols.intern_active('~');
    let body = vec![engine.token("nobreakspace")];
    engine.define_macro(tie, Macro { protected: true, ..Macro::new(0, body) });
    for name in ["\r", "\t", "\n"] {
        engine.alias(name, " ");
    }
    engine.define_all(&[
        ("slash", r"/\penalty\exhyphenpenalty"),
        ("hrulefill", r"\leavevmode\leaders\hrule\hfill\kern0pt "),
        ("dotfill", r"\leavevmode\cleaders\hbox to.44em{\hss.\hss}\hfill\kern0pt "),
        ("nobreakdashes", r"\leavevmode"),
    ]);
    engine.command("makeindex", |engine| {
        engine.command("index", |engine| {
            engine.argument();
            unnoticed(engine, &|engine| engine.append(Node::Whatsit(Whatsit::Inert)));
        });
    });
}

fn named_penalty(engine: &mut Engine, name: &str, value: i32) {
    let penalty = engine.penalty_from(name, value);
    engine.traced_penalty(penalty);
}

fn skip_entry(engine: &mut Engine) {
    engine.argument();
    unnoticed(engine, &|_| {});
}

fn hspace(engine: &mut Engine) {
    let start = engine.input.current.at;
    let (is_kept, amount) = (engine.star(), engine.argument());
    if is_kept {
        // A rule is not discarded at a line break, and shields the glue after it.
        engine.leave_vmode();
        engine.append_rule(Node::Rule(Rule { width: Some(Scaled::ZERO), ..Rule::default() }));
        engine.penalty(INFINITE_PENALTY);
    }
    let space = lengths::asked_space(engine, "hspace", start, &amount);
    engine.hskip(space);
    if is_kept {
        engine.hskip(Glue::ZERO);
    }
}

/// Does `work` so that spaces on both sides of the command count as one.
pub fn unnoticed(engine: &mut Engine, work: &dyn Fn(&mut Engine)) {
    let before = Surroundings::note(engine);
    work(engine);
    before.restore(engine);
}

impl Surroundings {
    pub fn note(engine: &mut Engine) -> Self {
        Self { follows_space: engine.last_skip().width() > Scaled::ZERO, space_factor: engine.list.space_factor }
    }

    pub fn restore(self, engine: &mut Engine) {
        if engine.mode().is_horizontal() {
            engine.list.space_factor = self.space_factor.max(1);
            if self.follows_space {
                if engine.last_skip().width().is_zero() {
                    engine.penalty(INFINITE_PENALTY);
                    // The last of the two counts as a space, should another such command follow.
                    engine.hskip(Scaled(-1));
                    engine.hskip(Scaled(1));
                }
                engine.ignore_spaces();
            }
        } else if engine.mode().is_vertical() && (engine.flag(flag::NO_BREAK) || engine.flag(flag::RUN_IN_HEADING)) {
            engine.penalty(INFINITE_PENALTY);
        }
    }
}
