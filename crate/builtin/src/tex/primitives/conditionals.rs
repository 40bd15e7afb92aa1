//! `\if` and its kin.

use crate::tex::conditions::Condition;
use crate::tex::token::{Catcode, Kind};
use crate::tex::{Engine, Meaning, Role};

type Test = fn(&mut Engine) -> bool;

const TESTS: &[(&str, Test)] = &[
    ("iftrue", |_| true),
    ("iffalse", |_| false),
    ("if", |e| character(e).map(|(code, _)| code) == character(e).map(|(code, _)| code)),
    ("ifcat", |e| character(e).map(|(_, category)| category) == character(e).map(|(_, category)| category)),
    ("ifx", have_same_meaning),
    ("ifnum", |e| compare(e, Engine::scan_int)),
    ("ifdim", |e| compare(e, |e| e.scan_dimen().0)),
    ("ifodd", |e| e.scan_int() & 1 == 1),
    ("ifvmode", |e| e.mode().is_vertical()),
    ("ifhmode", |e| e.mode().is_horizontal()),
    ("ifmmode", |e| e.mode().is_math()),
    ("ifinner", |e| e.mode().is_inner()),
    ("ifvoid", |e| box_is_vertical(e).is_none()),
    ("ifhbox", |e| box_is_vertical(e) == Some(false)),
    ("ifvbox", |e| box_is_vertical(e) == Some(true)),
    ("ifdefined", |e| next_meaning(e) != Meaning::Undefined),
    ("ifcsname", |e| {
        let name = e.scan_cs_name();
        *e.meaning(name.as_str()) != Meaning::Undefined
    }),
];

pub fn install(engine: &mut Engine) {
    for &(name, test) in TESTS {
        engine.conditional(name, test);
    }
    engine.command_as("ifcase", Role::If, |e| e.branch(Condition::Case, Engine::scan_int));
    engine.command_as("or", Role::Or, |e| e.end_branch(Role::Or));
    engine.command_as("else", Role::Else, |e| e.end_branch(Role::Else));
    engine.command_as("fi", Role::Fi, |e| e.end_branch(Role::Fi));
    engine.command_as("unless", Role::Expandable, |e| {
        let Some(token) = e.next_token() else { return };
        let meaning = e.meaning_of(token);
        e.prefixes.unless = meaning.role() == Some(Role::If);
        e.expand(token, &meaning);
    });
}

fn have_same_meaning(engine: &mut Engine) -> bool {
    let (left, right) = (next_meaning(engine), next_meaning(engine));
    if let (Meaning::Macro(left), Meaning::Macro(right)) = (&left, &right) {
        engine.spend(left.size().min(right.size()));
    }
    left == right
}

fn next_meaning(engine: &mut Engine) -> Meaning {
    engine.next_token().map(|token| engine.meaning_as_of_now(token)).unwrap_or_default()
}

/// All control sequences that are no characters compare equal.
fn character(engine: &mut Engine) -> Option<(char, Catcode)> {
    let (token, meaning) = engine.next_expanded()?;
    match (token.kind, meaning) {
        (_, Meaning::Char(character, category)) => Some((character, category)),
        (Kind::Cs(cs), _) if engine.symbols.is_active(cs) => {
            Some((engine.symbols.name(cs).chars().next()?, Catcode::Active))
        }
        _ => None,
    }
}

fn compare(engine: &mut Engine, scan: fn(&mut Engine) -> i32) -> bool {
    let left = scan(engine);
    let relation = ["<", "=", ">"].iter().position(|sign| engine.scan_keyword(sign));
    if relation.is_none() {
        engine.error("Missing = inserted for a comparison", "Put <, = or > between the two values.");
    }
    left.cmp(&scan(engine)) as i32 + 1 == relation.unwrap_or(1) as i32
}

fn box_is_vertical(engine: &mut Engine) -> Option<bool> {
    let reg = engine.scan_box_register();
    engine.peek_box(reg).map(|node| node.vertical)
}
