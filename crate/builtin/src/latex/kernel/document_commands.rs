//! `\NewDocumentCommand` and `\NewDocumentEnvironment`.

use std::rc::Rc;

use super::definitions::{Expect, may_define};
use super::environments;
use crate::tex::token::{Kind, Token, strip_braces, trim_spaces};
use crate::tex::{Engine, Macro, Meaning, Role};
use crate::trace::Cs;

const NO_VALUE: &str = "-NoValue-";

#[derive(Clone)]
enum Argument {
    Mandatory,
    /// `s` and `t`.
    Flag(Token),
    /// Its delimiters and default, and whether spaces may come first.
    Optional([Token; 2], Vec<Token>, bool),
    Body,
}

pub fn install(engine: &mut Engine) {
    let verbs =
        [("New", Expect::New), ("Renew", Expect::Existing), ("Provide", Expect::Either), ("Declare", Expect::Anything)];
    for (verb, expect) in verbs {
        for (noun, is_protected) in [("DocumentCommand", true), ("ExpandableDocumentCommand", false)] {
            engine.closure(&format!("{verb}{noun}"), Role::Plain, move |e| define_command(e, expect, is_protected));
        }
        engine.closure(&format!("{verb}DocumentEnvironment"), Role::Plain, move |e| define_environment(e, expect));
    }
    engine.command(NO_VALUE, |engine| engine.push_text(NO_VALUE));
    engine.set_meaning("BooleanFalse", Meaning::CharCode(0));
    engine.set_meaning("BooleanTrue", Meaning::CharCode(1));
    define_test(engine, "IfBoolean", |e, it| matches!(it, [only] if e.meaning_of(*only) == Meaning::CharCode(1)));
    define_test(engine, "IfNoValue", is_missing);
    define_test(engine, "IfValue", |e, it| !is_missing(e, it));
    define_test(engine, "IfBlank", |_, it| trim_spaces(it).is_empty());
}

fn is_missing(engine: &Engine, argument: &[Token]) -> bool {
    matches!(argument, [only] if engine.is_named(*only, NO_VALUE))
}

fn define_test(engine: &mut Engine, name: &str, test: fn(&Engine, &[Token]) -> bool) {
    for branches in ["TF", "T", "F"] {
        engine.closure(&[name, branches].concat(), Role::Expandable, move |engine| {
            let argument = engine.argument();
            let (wanted, mut chosen) = (if test(engine, &argument) { 'T' } else { 'F' }, Vec::new());
            for branch in branches.chars() {
                let code = engine.argument();
                chosen = if branch == wanted { code } else { chosen };
            }
            engine.push_tokens(&chosen);
        });
    }
}

fn read_signature(engine: &mut Engine) -> Vec<Argument> {
    let (tokens, no_value) = (engine.argument(), vec![engine.token(NO_VALUE)]);
    let (mut signature, mut skips_spaces) = (Vec::new(), true);
    engine.reading(&tokens, |engine| {
        let one_token = |engine: &mut Engine| engine.argument().first().copied().unwrap_or(Token::SPACE);
        while engine.peek_past_spaces().is_some() {
            let letter = one_token(engine).as_char().unwrap_or('?');
            let delimiters = match letter.to_ascii_lowercase() {
                'o' => [Token::other('['), Token::other(']')],
                'g' => [Token::BEGIN_GROUP, Token::END_GROUP],
                'd' | 'r' => [one_token(engine), one_token(engine)],
                _ => [Token::SPACE; 2],
            };
            signature.push(match letter {
                '+' | '!' => {
                    skips_spaces &= letter == '+';
                    continue;
                }
                'm' => Argument::Mandatory,
                'b' => Argument::Body,
                's' => Argument::Flag(Token::other('*')),
                't' => Argument::Flag(one_token(engine)),
                'o' | 'g' | 'd' | 'r' => Argument::Optional(delimiters, no_value.clone(), skips_spaces),
                'O' | 'G' | 'D' | 'R' => Argument::Optional(delimiters, engine.argument(), skips_spaces),
                _ => match unknown_kind(engine, letter, &no_value) {
                    Some(arguments) => {
                        signature.extend(arguments);
                        continue;
                    }
                    None => Argument::Mandatory,
                },
            });
            skips_spaces = true;
        }
    });
    signature
}

/// Processors are left out, and embellishments are never found.
fn unknown_kind(engine: &mut Engine, letter: char, no_value: &[Token]) -> Option<Vec<Argument>> {
    let message = format!("The argument type {} is not known", letter.encode_utf8(&mut [0; 4]));
    engine.approximate(&message, "Commands that use it may set other text than in LaTeX.");
    let details = ">=eE".contains(letter).then(|| engine.argument())?;
    (letter == 'E').then(|| engine.argument());
    let absent = Argument::Optional([Token::other('\0'); 2], no_value.to_vec(), false);
    Some(vec![absent; if letter.is_alphabetic() { details.len() } else { 0 }])
}

/// Takes `wanted` if it comes next. Otherwise the spaces before it stay.
fn take(engine: &mut Engine, wanted: Token, skips_spaces: bool) -> Option<Token> {
    let space = engine.peek_token().filter(|token| token.is_space());
    if space.is_some() && !skips_spaces {
        return None;
    }
    if engine.peek_past_spaces() == Some(wanted) {
        return engine.next_token();
    }
    engine.push_tokens(space.as_slice());
    None
}

/// Up to the closing delimiter that matches: brackets nest here, unlike in `\newcommand`'s arguments.
fn delimited(engine: &mut Engine, [opening, closing]: [Token; 2]) -> Vec<Token> {
    let (mut tokens, mut braces, mut depth) = (Vec::new(), 0, 0);
    while let Some(token) = engine.next_token() {
        if braces == 0 && token == closing && depth == 0 {
            return strip_braces(&tokens).to_vec();
        }
        braces += token.nesting();
        depth += if braces == 0 { i32::from(token == opening) - i32::from(token == closing) } else { 0 };
        tokens.push(token);
    }
    // This reports the argument that never ends.
    engine.push_tokens(&tokens);
    engine.delimited_argument(&[closing])
}

fn read_arguments(engine: &mut Engine, signature: &[Argument]) -> Vec<Vec<Token>> {
    let mut values: Vec<Vec<Token>> = Vec::new();
    for argument in signature {
        values.push(match argument {
            Argument::Mandatory => engine.argument(),
            Argument::Body => trim_spaces(&environments::body_tokens(engine)).to_vec(),
            Argument::Flag(flag) => {
                let is_there = take(engine, *flag, true).is_some();
                vec![engine.token(if is_there { "BooleanTrue" } else { "BooleanFalse" })]
            }
            Argument::Optional(delimiters, default, skips_spaces) => match take(engine, delimiters[0], *skips_spaces) {
                Some(opening) if opening.nesting() > 0 => engine.balanced_text(opening),
                Some(_) => delimited(engine, *delimiters),
                None => {
                    let default = engine.mark_parameters(default, signature.len(), &[]);
                    substitute(engine, &default, &values)
                }
            },
        });
    }
    values
}

fn substitute(engine: &mut Engine, body: &[Token], values: &[Vec<Token>]) -> Vec<Token> {
    let mut tokens = Vec::new();
    for &token in body {
        match token.kind {
            Kind::Parameter(index) if !engine.is_stopped() => {
                let value = values.get(usize::from(index)).map_or(&[][..], Vec::as_slice);
                engine.spend(value.len());
                tokens.extend_from_slice(value);
            }
            _ => tokens.push(token),
        }
    }
    tokens
}

fn code_argument(engine: &mut Engine, signature: &[Argument]) -> Vec<Token> {
    let code = engine.argument();
    engine.mark_parameters(&code, signature.len().min(9), &[])
}

/// Defines `name` as a macro around a command of its own, which does `work`.
fn define(engine: &mut Engine, name: Cs, protected: bool, work: Rc<dyn Fn(&mut Engine)>) {
    engine.spend(200);
    let inner = format!("{} {}", engine.symbols.name(name), engine.symbols.count());
    engine.global().closure(&inner, Role::Expandable, move |engine| work(engine));
    let body = vec![engine.token(&inner)];
    engine.define_macro(name, Macro { protected, ..Macro::new(0, body) });
}

fn define_command(engine: &mut Engine, expect: Expect, is_protected: bool) {
    let (name, signature) = (engine.cs_argument(), read_signature(engine));
    let body = code_argument(engine, &signature);
    let Some(name) = name.filter(|&name| may_define(engine, name, expect)) else { return };
    let work = move |engine: &mut Engine| {
        engine.input.current.kind = Kind::Cs(name);
        let values = read_arguments(engine, &signature);
        let tokens = substitute(engine, &body, &values);
        engine.push_tokens(&tokens);
    };
    define(engine, name, is_protected, Rc::new(work));
}

fn define_environment(engine: &mut Engine, expect: Expect) {
    let (name, signature) = (engine.text_argument(), read_signature(engine));
    let (opening, closing) = (code_argument(engine, &signature), code_argument(engine, &signature));
    let [name, end] = ["", "end"].map(|prefix| engine.symbols.intern(&format!("{prefix}{}", name.trim())));
    let work = move |engine: &mut Engine| {
        engine.input.current.kind = Kind::Cs(name);
        let values = read_arguments(engine, &signature);
        let [opening, closing] = [&opening, &closing].map(|code| substitute(engine, code, &values));
        engine.define_tokens(end, &closing);
        engine.push_tokens(&opening);
    };
    if may_define(engine, name, expect) {
        engine.define_tokens(end, &[]);
        define(engine, name, true, Rc::new(work));
    }
}
