//! The small tools with which preambles and packages are programmed.

use crate::tex::token::{Catcode, Token, split_outside_braces, strip_braces};
use crate::tex::{Engine, Meaning, RELAX, Role};

const MACROS: &[(&str, &str)] = &[
    ("empty", ""),
    ("@empty", ""),
    ("space", " "),
    ("@spaces", r"\space\space\space\space"),
    ("@plus", "plus"),
    ("@minus", "minus"),
    ("@height", "height"),
    ("@depth", "depth"),
    ("@width", "width"),
    ("hb@xt@", r"\hbox to"),
    ("@firstofone", "#1"),
    ("@iden", "#1"),
    ("@secondoftwo", "#2"),
    ("@nameuse", r"\csname #1\endcsname"),
    ("@namedef", r"\expandafter\ll@def\csname #1\endcsname"),
    ("@nnil", r"\@nil"),
    ("two@digits", r"\ifnum#1<10 0\fi\number#1"),
    ("fmtname", "LaTeX2e"),
    ("fmtversion", crate::KERNEL_DATE),
];

/// Commands that talk to the terminal or declare something, by the number of their arguments.
const IGNORED: [&str; 4] = [
    "nofiles listfiles batchmode nonstopmode scrollmode errorstopmode makeindex makeglossary showoutput",
    "typeout wlog @onlypreamble MakeRobust @latex@warning @latex@warning@no@line @latex@info @warning includeonly",
    "PackageWarning PackageWarningNoLine PackageInfo ClassWarning ClassWarningNoLine ClassInfo",
    "",
];

pub fn install(engine: &mut Engine) {
    engine.define_all(MACROS);
    for (count, names) in IGNORED.iter().enumerate() {
        names.split_ascii_whitespace().for_each(|name| ignore(engine, name, count));
    }
    for (name, count, body) in
        [("@gobble", 1, ""), ("@gobbletwo", 2, ""), ("@gobblefour", 4, ""), ("@firstoftwo", 2, "#1")]
    {
        let body = engine.tex(body).to_vec();
        engine.define_macro(name, crate::tex::Macro { long: true, ..crate::tex::Macro::new(count, body) });
    }
    engine.set_meaning("bgroup", Meaning::Char('{', Catcode::BeginGroup));
    engine.set_meaning("egroup", Meaning::Char('}', Catcode::EndGroup));
    engine.set_meaning("@sptoken", Meaning::Char(' ', Catcode::Space));
    engine.command_as("protect", Role::Protect, |_| {});
    engine.alias("protected@edef", "edef");
    engine.alias("protected@xdef", "xdef");
    engine.alias("repeat", "fi");
    engine.commands(&[
        ("ll@def", |e| {
            e.peek_token().and_then(Token::as_cs).into_iter().for_each(|name| (e.hooks.defined)(e, name));
            let define = e.meaning("def").clone();
            e.execute(Token::cs(RELAX), define);
        }),
        ("makeatletter", |e| e.set_catcode(b'@', Catcode::Letter)),
        ("makeatother", |e| e.set_catcode(b'@', Catcode::Other)),
    ]);
}

/// Tests, loops and looking ahead.
pub fn install_control(engine: &mut Engine) {
    engine.command_as("@slowromancap", Role::Expandable, |engine| {
        let numeral = engine.delimited_argument(&[Token::char('@', Catcode::Letter)]);
        let numeral = engine.expand_to_text(&numeral);
        engine.push_text(&numeral.to_ascii_uppercase());
    });
    engine.commands_as(Role::Expandable, &[("@ifundefined", if_undefined), ("strip@pt", strip_pt)]);
    engine.commands(&[
        ("@makeother", make_other),
        ("@ifnextchar", if_next_char),
        ("kernel@ifnextchar", if_next_char),
        ("@ifstar", |e| {
            let branches = held_branches(e);
            let starred = e.star();
            choose(e, starred, branches);
        }),
        ("@testopt", |e| {
            let [command, default] = held_branches(e);
            let option = e.optional_argument().unwrap_or(default);
            e.push_filled("#1[{#2}]", &[&command, &option]);
        }),
        ("@dblarg", |e| {
            let command = e.argument();
            let command = e.mark_parameters(&command, 0, &[]);
            push_with_doubled_argument(e, &command);
        }),
        ("g@addto@macro", add_to_macro),
        ("@for", |e| for_each(e, true)),
        ("@tfor", |e| for_each(e, false)),
        ("@whilenum", |e| repeat_while(e, "ifnum")),
        ("@whiledim", |e| repeat_while(e, "ifdim")),
        ("loop", repeat_loop),
        ("PackageError", |e| {
            e.argument();
            report_own_error(e);
        }),
        ("@latex@error", report_own_error),
    ]);
}

/// Defines a command that takes `count` arguments and does nothing.
fn ignore(engine: &mut Engine, name: &str, count: usize) {
    engine.closure(name, Role::Plain, move |engine| (0..count).for_each(|_| _ = engine.argument()));
}

fn choose(engine: &mut Engine, condition: bool, [yes, no]: [Vec<Token>; 2]) {
    engine.push_tokens(if condition { &yes } else { &no });
}

/// Gives `command` its argument twice, unless an optional one stands first.
pub fn push_with_doubled_argument(engine: &mut Engine, command: &[Token]) {
    let short = engine.optional_argument();
    let long = engine.argument();
    engine.push_filled("#1[{#2}]{#3}", &[command, short.as_ref().unwrap_or(&long), &long]);
}

fn if_undefined(engine: &mut Engine) {
    let (name, branches) = (engine.text_argument(), engine.arguments());
    choose(engine, !engine.is_defined(name.as_str()), branches);
}

/// LaTeX keeps them in macros while it looks ahead, which turns `##` into `#`.
fn held_branches(engine: &mut Engine) -> [Vec<Token>; 2] {
    engine.arguments().map(|branch| engine.mark_parameters(&branch, 0, &[]))
}

fn if_next_char(engine: &mut Engine) {
    let (wanted, branches) = (engine.argument(), held_branches(engine));
    let next = engine.peek_past_spaces().map(|token| engine.meaning_of(token));
    choose(engine, next == wanted.first().map(|&token| engine.meaning_of(token)), branches);
}

fn make_other(engine: &mut Engine) {
    let character = engine.argument();
    engine.push_filled(r"\catcode`#1=12 ", &[&character]);
}

fn strip_pt(engine: &mut Engine) {
    let number = engine.scan_dimen().decimal();
    engine.push_text(number.strip_suffix(".0").unwrap_or(&number));
}

fn add_to_macro(engine: &mut Engine) {
    let (name, addition) = (engine.cs_argument(), engine.argument());
    let Some(name) = name else { return };
    let mut body = engine.body_of(name);
    body.extend(engine.stand_in_for(Token::cs(name)));
    (engine.hooks.defined)(engine, name);
    body.extend(addition);
    engine.spend(body.len());
    engine.global().define_tokens(name, &body);
}

/// `\@for\x:=a,b\do{…}` goes by commas, and `\@tfor` by tokens and groups.
fn for_each(engine: &mut Engine, by_commas: bool) {
    let variable = engine.delimited_argument(&[Token::other(':'), Token::other('=')]);
    let end = engine.token("do");
    let (mut list, body) = (engine.delimited_argument(&[end]), engine.argument());
    let mut entries = Vec::new();
    if by_commas {
        if let Some(cs) = list.first().and_then(|token| token.as_cs())
            && matches!(engine.meaning(cs), Meaning::Macro(_))
        {
            list.splice(..1, engine.body_of(cs));
        }
        let parts = split_outside_braces(&list, ',').into_iter().filter(|_| !list.is_empty());
        entries.extend(parts.map(|part| strip_braces(part).to_vec()));
    } else {
        engine.reading(&list, |engine| {
            while engine.peek_past_spaces().is_some() {
                entries.push(engine.argument());
            }
        });
    }
    for entry in entries.iter().rev() {
        engine.push_filled(r"\def#1{#2}#3", &[&variable, entry, &body]);
    }
}

fn repeat_while(engine: &mut Engine, conditional: &str) {
    let (again, end, conditional) = (engine.input.current, engine.token("do"), engine.token(conditional));
    let (test, body) = (engine.delimited_argument(&[end]), engine.argument());
    engine.push_filled(
        r"#1#2\relax\expandafter\@firstofone\else\expandafter\@gobble\fi{#3#4#2\do{#3}}",
        &[&[conditional], &test, &body, &[again]],
    );
}

fn repeat_loop(engine: &mut Engine) {
    let end = engine.token("repeat");
    let body = engine.delimited_argument(&[end]);
    let body = engine.mark_parameters(&body, 0, &[]);
    let turn = engine.fill(r"#1\relax\expandafter\ll@turn\fi", &[&body]);
    engine.define_tokens("ll@turn", &turn);
    engine.push_tokens(&turn);
}

fn report_own_error(engine: &mut Engine) {
    let (message, hint) = (engine.text_argument(), engine.text_argument());
    engine.error(&message, &hint);
}
