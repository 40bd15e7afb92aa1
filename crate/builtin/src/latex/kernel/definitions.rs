//! `\newcommand`, `\newenvironment` and their kin.

use crate::latex::kernel::hooks;
use crate::tex::{Engine, Macro};
use crate::trace::Cs;

/// What a definition expects of its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expect {
    New,
    Existing,
    /// An existing meaning stays.
    Either,
    Anything,
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("newcommand", |e| define_command(e, Expect::New)),
        ("renewcommand", |e| define_command(e, Expect::Existing)),
        ("providecommand", |e| define_command(e, Expect::Either)),
        ("DeclareRobustCommand", |e| define_command(e, Expect::Anything)),
        ("newenvironment", |e| define_environment(e, Expect::New)),
        ("renewenvironment", |e| define_environment(e, Expect::Existing)),
        ("NewCommandCopy", copy_command),
        ("RenewCommandCopy", copy_command),
        ("DeclareCommandCopy", copy_command),
        ("@ifdefinable", |e| {
            let (name, definition) = (e.cs_argument(), e.argument());
            if name.is_some_and(|name| is_definable(e, name)) {
                e.push_tokens(&definition);
            }
        }),
    ]);
}

/// Reports a name that is taken.
pub fn is_definable(engine: &mut Engine, name: Cs) -> bool {
    let is_reserved = engine.symbols.name(name).starts_with("end");
    let is_free = !engine.is_defined(name) && !is_reserved;
    if !is_free {
        let hint = if engine.is_defined(name) {
            "Choose another name, or change it with \\renewcommand or \\renewenvironment."
        } else {
            "Names that begin with \\end are kept for environments. Choose another."
        };
        engine.error(&format!("Command {} already defined", engine.symbols.written(name)), hint);
    }
    is_free
}

/// Whether a definition of `name` is to go ahead. It reports one that LaTeX would refuse.
pub fn may_define(engine: &mut Engine, name: Cs, expect: Expect) -> bool {
    if expect != Expect::Either {
        (engine.hooks.defined)(engine, name);
    }
    match expect {
        Expect::New => is_definable(engine, name),
        Expect::Either => !engine.is_defined(name),
        Expect::Existing if !engine.is_defined(name) && !(hooks::of(engine).may_exist)(engine, name) => {
            let message = format!("Command {} undefined", engine.symbols.written(name));
            engine.error(&message, "Check its spelling. A new one is made with \\newcommand or \\newenvironment.");
            true
        }
        _ => true,
    }
}

/// `[2][default]{body}`.
fn read_macro(engine: &mut Engine, long: bool) -> Macro {
    let count = engine.optional_argument().map_or(0, |tokens| engine.evaluate_int(&tokens));
    if !(0..=9).contains(&count) {
        engine.error("You already have nine parameters", "A command takes from 0 to 9 arguments.");
    }
    let count = count.clamp(0, 9) as usize;
    let default = engine.optional_argument().filter(|_| count > 0).map(Into::into);
    let body = engine.argument();
    let body = engine.mark_parameters(&body, count, &[]);
    Macro { long: long && count > 0, protected: default.is_some(), default, ..Macro::new(count, body) }
}

fn define_command(engine: &mut Engine, expect: Expect) {
    let (long, name) = (!engine.star(), engine.cs_argument());
    let is_allowed = name.is_some_and(|name| may_define(engine, name, expect));
    let mut definition = read_macro(engine, long);
    definition.protected |= expect == Expect::Anything;
    if let Some(name) = name.filter(|_| is_allowed) {
        engine.define_macro(name, definition);
    }
}

fn define_environment(engine: &mut Engine, expect: Expect) {
    let (long, name) = (!engine.star(), engine.text_argument());
    let cs = engine.symbols.intern(&name);
    let is_allowed = may_define(engine, cs, expect);
    let (opening, closing) = (read_macro(engine, long), engine.argument());
    let closing = engine.mark_parameters(&closing, 0, &[]);
    if is_allowed {
        engine.define_macro(cs, opening);
        engine.define_macro(&format!("end{name}"), Macro { long, ..Macro::new(0, closing) });
    }
}

fn copy_command(engine: &mut Engine) {
    if let (Some(copy), Some(original)) = (engine.cs_argument(), engine.cs_argument()) {
        engine.set_meaning(copy, engine.meaning(original).clone());
    }
}
