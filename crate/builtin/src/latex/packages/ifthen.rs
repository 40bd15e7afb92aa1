//! ifthen: `\ifthenelse` and `\whiledo`.

use crate::tex::token::{Token, text_tokens, trim_spaces};
use crate::tex::{Engine, Meaning};

pub fn load(engine: &mut Engine, _: &[Token]) {
    engine.commands(&[
        ("ifthenelse", |e| {
            let [test, yes, no] = e.arguments();
            let holds = evaluate(e, &test);
            e.push_tokens(if holds { &yes } else { &no });
        }),
        ("whiledo", |e| {
            let [test, body] = e.arguments();
            if evaluate(e, &test) {
                e.push_filled(r"#2\whiledo{#1}{#2}", &[&test, &body]);
            }
        }),
        ("newboolean", |e| new_boolean(e, "if")),
        ("provideboolean", |e| new_boolean(e, "if")),
        ("setboolean", |e| set_boolean(e, "if")),
    ]);
}

/// A conditional named by `prefix` and the argument, unless there is one.
pub fn new_boolean(engine: &mut Engine, prefix: &str) {
    let name = format!("{prefix}{}", engine.text_argument());
    if !engine.is_defined(name.as_str()) {
        engine.spend(100);
        engine.new_flag(&name, false);
    }
}

/// The name of the conditional that the argument stands for. It reports one that does not exist.
pub fn boolean_argument(engine: &mut Engine, prefix: &str) -> String {
    let own = engine.text_argument();
    let name = format!("{prefix}{own}");
    if !engine.is_defined(name.as_str()) {
        crate::latex::unsupported::undefined(engine, "Boolean ", &own, "Check its spelling, or create it first.");
    }
    name
}

pub fn set_boolean(engine: &mut Engine, prefix: &str) {
    let global = engine.take_global();
    let (name, value) = (boolean_argument(engine, prefix), engine.text_argument());
    engine.global_if(global).set_flag(name.as_str(), value.eq_ignore_ascii_case("true"));
}

/// Whether a TeX conditional, given as built-in `code` without its branches, is true.
pub fn holds(engine: &mut Engine, code: &str, arguments: &[&[Token]]) -> bool {
    let test = engine.fill(&format!(r"{code}\relax!\fi"), arguments);
    engine.expand_fully(&test).last() == Some(&Token::other('!'))
}

fn evaluate(engine: &mut Engine, test: &[Token]) -> bool {
    // TeX's own `\or` would expand at the end of a number.
    let or = engine.token("OR");
    let test: Vec<Token> = test.iter().map(|&token| if engine.is_named(token, "or") { or } else { token }).collect();
    engine.reading(&test, chain)
}

/// The name of the next command that is no macro, in lower case. It is taken only if `names` has it.
fn take(engine: &mut Engine, names: &str) -> Option<String> {
    loop {
        let token = engine.peek_past_spaces()?;
        let name = engine.symbols.name(token.as_cs()?).to_ascii_lowercase();
        let meaning = engine.meaning_of(token);
        let is_wanted = super::options::is_among(&name, names);
        if !is_wanted && !matches!(meaning, Meaning::Macro(_)) {
            return None;
        }
        engine.next_token();
        if is_wanted {
            return Some(name);
        }
        engine.expand(token, &meaning);
    }
}

/// `\and` and `\or` go from left to right, with no precedence.
fn chain(engine: &mut Engine) -> bool {
    let mut result = operand(engine);
    while let Some(connective) = take(engine, "and or )").filter(|name| name != ")") {
        let next = operand(engine);
        result = if connective == "and" { result && next } else { result || next };
    }
    result
}

fn operand(engine: &mut Engine) -> bool {
    let Some(name) = take(engine, "not ( equal boolean lengthtest isodd isundefined isempty") else {
        let left = engine.scan_int();
        let sign = engine.next_non_blank().and_then(|(token, _)| token.as_char());
        return sign == Some(char::from(b"<=>"[(left.cmp(&engine.scan_int()) as i32 + 1) as usize]));
    };
    match name.as_str() {
        "not" => !engine.nested(operand),
        "(" => engine.nested(chain),
        "equal" => {
            let [left, right] = engine.arguments().map(|text| printed(engine, &text));
            left == right
        }
        "boolean" => {
            let name = boolean_argument(engine, "if");
            engine.flag(name.as_str())
        }
        _ => {
            let argument = engine.argument();
            match name.as_str() {
                "lengthtest" => holds(engine, r"\ifdim#1", &[&argument]),
                "isodd" => {
                    let number = printed(engine, &argument);
                    let digits =
                        number.iter().map_while(|token| token.as_char().filter(|it| matches!(it, '0'..='9' | '-')));
                    digits.last().is_some_and(|digit| "13579".contains(digit))
                }
                "isundefined" => !holds(engine, r"\ifdefined#1", &[trim_spaces(&argument)]),
                _ => trim_spaces(&argument).is_empty(),
            }
        }
    }
}

/// `text` expanded, with digits for `\value{…}`.
fn printed(engine: &mut Engine, text: &[Token]) -> Vec<Token> {
    let text = engine.expand_fully(text);
    match text[..] {
        [only] if only.as_cs().is_some_and(|cs| engine.symbols.name(cs).starts_with("c@")) => {
            text_tokens(&engine.evaluate_int(&text).to_string())
        }
        _ => text,
    }
}
