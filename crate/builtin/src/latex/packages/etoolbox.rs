//! etoolbox: its common tests, toggles, hooks and patches.

use super::ifthen::{boolean_argument, holds, new_boolean, set_boolean};
use crate::latex::kernel::options::is_among;
use crate::source::NOWHERE;
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{Engine, Macro, Meaning, Role};
use crate::trace::Cs;

const TOGGLE: &str = "iftoggle@";

type Test = fn(&mut Engine) -> bool;

/// Each reads its arguments, which two branches follow.
const TESTS: &[(&str, Test)] = &[
    ("ifbool", |e| is_set(e, "if")),
    ("notbool", |e| !is_set(e, "if")),
    ("iftoggle", |e| is_set(e, TOGGLE)),
    ("nottoggle", |e| !is_set(e, TOGGLE)),
    ("ifdef", |e| e.cs_argument().is_some_and(|cs| *e.meaning(cs) != Meaning::Undefined)),
    ("ifundef", |e| !e.cs_argument().is_some_and(|cs| e.is_defined(cs))),
    ("ifcsdef", |e| named(e) != Meaning::Undefined),
    ("ifcsundef", |e| matches!(named(e), it if it == Meaning::Undefined || it.role() == Some(Role::Relax))),
    ("ifdefempty", |e| e.cs_argument().is_some_and(|cs| is_empty(e.meaning(cs)))),
    ("ifcsempty", |e| is_empty(&named(e))),
    ("ifdefvoid", |e| e.cs_argument().is_some_and(|cs| !e.is_defined(cs) || is_empty(e.meaning(cs)))),
    ("ifstrempty", |e| e.argument().is_empty()),
    ("ifblank", |e| trim_spaces(&e.argument()).is_empty()),
    ("notblank", |e| !trim_spaces(&e.argument()).is_empty()),
    ("ifstrequal", |e| {
        let [left, right] = e.arguments();
        e.show(&left) == e.show(&right)
    }),
    ("ifdefstring", |e| {
        let (name, text) = (e.cs_argument(), e.argument());
        name.is_some_and(|cs| e.is_defined(cs) && e.show(&e.body_of(cs)) == e.show(&text))
    }),
    ("ifnumcomp", |e| compare(e, r"\ifnum\numexpr#1\relax#2\numexpr#3\relax")),
    ("ifdimcomp", |e| compare(e, r"\ifdim\dimexpr#1\relax#2\dimexpr#3\relax")),
    ("ifnumodd", |e| {
        let number = e.argument();
        holds(e, r"\ifodd\numexpr#1\relax", &[&number])
    }),
];

pub fn load(engine: &mut Engine, _: &[Token]) {
    for &(name, test) in TESTS {
        engine.closure(name, Role::Expandable, move |engine| {
            let (holds, [yes, no]) = (test(engine), engine.arguments());
            engine.push_tokens(if holds { &yes } else { &no });
        });
    }
    for kind in ["ifnum", "ifdim"] {
        for (relation, sign) in [("equal", "="), ("greater", ">"), ("less", "<")] {
            engine.define(&format!("{kind}{relation}"), &format!("\\{kind}comp{{#1}}{sign}"));
        }
    }
    for (kind, prefix) in [("bool", "if"), ("toggle", TOGGLE)] {
        for verb in ["new", "provide"] {
            engine.closure(&format!("{verb}{kind}"), Role::Plain, move |engine| new_boolean(engine, prefix));
        }
        engine.closure(&format!("set{kind}"), Role::Assignment, move |engine| set_boolean(engine, prefix));
        for value in ["true", "false"] {
            engine.define(&format!("{kind}{value}"), &format!("\\set{kind}{{#1}}{{{value}}}"));
        }
    }
    for (name, definer) in
        [("csdef", "def"), ("csgdef", "gdef"), ("csedef", "edef"), ("csxdef", "xdef"), ("cslet", "let")]
    {
        engine.define(name, &format!(r"\expandafter\{definer}\csname#1\endcsname"));
    }
    engine.define("csuse", r"\ifcsundef{#1}{}{\csname#1\endcsname}");
    for name in ["newrobustcmd", "renewrobustcmd"] {
        engine.alias(name, "DeclareRobustCommand");
    }
    for name in ["AtEndPreamble", "AfterPreamble", "AfterEndPreamble"] {
        engine.alias(name, "AtBeginDocument");
    }
    engine.commands(&[
        ("appto", |e| _ = extend(e, true, false)),
        ("preto", |e| _ = extend(e, false, false)),
        ("gappto", |e| _ = extend(e, true, true)),
        ("gpreto", |e| _ = extend(e, false, true)),
        ("apptocmd", |e| patch_with(e, |e| extend(e, true, false))),
        ("pretocmd", |e| patch_with(e, |e| extend(e, false, false))),
        ("patchcmd", |e| patch_with(e, replace)),
        ("robustify", |e| _ = e.argument()),
    ]);
}

fn is_set(engine: &mut Engine, prefix: &str) -> bool {
    let name = boolean_argument(engine, prefix);
    engine.flag(name.as_str())
}

fn named(engine: &mut Engine) -> Meaning {
    let name = engine.text_argument();
    engine.meaning(name.as_str()).clone()
}

fn is_empty(meaning: &Meaning) -> bool {
    matches!(meaning, Meaning::Macro(it) if it.body.is_empty() && it.delimiters.is_empty())
}

fn compare(engine: &mut Engine, code: &str) -> bool {
    let [left, sign, right] = engine.arguments();
    holds(engine, code, &[&left, &sign, &right])
}

fn patch_with(engine: &mut Engine, patch: Test) {
    let (has_worked, [success, failure]) = (patch(engine), engine.arguments());
    engine.push_tokens(if has_worked { &success } else { &failure });
}

fn report_built_in(engine: &mut Engine, name: Cs) {
    let message = format!("The patch to {} may not work as in LaTeX", engine.symbols.written(name));
    engine.approximate(&message, "listlens does not define its commands in TeX, so positions may differ.");
}

/// A built-in command is wrapped in a macro. Code can follow it safely only if its arguments are known.
fn as_macro(engine: &mut Engine, name: Cs) -> Macro {
    let meaning = engine.meaning(name).clone();
    if let Meaning::Macro(definition) = meaning {
        return Macro::clone(&definition);
    }
    let own = engine.symbols.name(name).to_owned();
    if !engine.is_defined(name) {
        if crate::latex::unsupported::may_exist(engine, name) {
            report_built_in(engine, name);
        }
        return Macro::default();
    }
    let has_argument = own == "thebibliography";
    if !has_argument && !is_among(&own, "itemize enumerate description quote quotation verse center small footnotesize")
    {
        report_built_in(engine, name);
    }
    let inner = engine.symbols.intern(&(own + " unpatched"));
    engine.global().set_meaning(inner, meaning);
    let body = [&[Token::cs(inner)], &*engine.tex(if has_argument { "{#1}" } else { "" })].concat();
    Macro { protected: true, ..Macro::new(has_argument.into(), body) }
}

fn extend(engine: &mut Engine, at_end: bool, global: bool) -> bool {
    let (Some(name), code) = (engine.cs_argument(), engine.argument()) else { return false };
    let mut definition = as_macro(engine, name);
    let code = if definition.delimiters.is_empty() {
        code
    } else {
        engine.mark_parameters(&code, definition.delimiters.len(), &[])
    };
    let place = if at_end { definition.body.len() } else { 0 };
    definition.body.splice(place..place, code);
    engine.spend(definition.body.len());
    engine.global_if(global).define_macro(name, definition);
    true
}

fn replace(engine: &mut Engine) -> bool {
    engine.optional_argument();
    let (Some(name), texts) = (engine.cs_argument(), engine.arguments()) else { return false };
    let mut definition =
        if let Meaning::Macro(it) = engine.meaning(name) { Macro::clone(it) } else { Macro::default() };
    let [old, new] = texts.map(|text| engine.mark_parameters(&text, 9, &[]));
    engine.spend(definition.body.len() * (1 + old.len()));
    let Some(start) = definition.body.windows(old.len().max(1)).position(|part| part == old) else {
        if definition.body.iter().any(|token| token.at != NOWHERE) {
            return false;
        }
        report_built_in(engine, name);
        return true;
    };
    definition.body.splice(start..start + old.len(), new);
    engine.define_macro(name, definition);
    true
}
