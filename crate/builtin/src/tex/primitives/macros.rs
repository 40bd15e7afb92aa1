//! `\def`, `\let`, their prefixes, and groups.

use std::ops::Range;

use crate::source::NOWHERE;
use crate::tex::engine::Prefixes;
use crate::tex::token::{Catcode, Kind, Token};
use crate::tex::{Engine, GroupKind, Macro, Meaning, Role};
use crate::trace::Cs;

pub fn install(engine: &mut Engine) {
    engine.command_as("relax", Role::Relax, |_| {});
    engine.commands_as(
        Role::Assignment,
        &[
            ("def", |e| define(e, false)),
            ("edef", |e| define(e, true)),
            ("gdef", |e| define(e.global(), false)),
            ("xdef", |e| define(e.global(), true)),
            ("let", let_),
            ("futurelet", future_let),
            ("chardef", |e| define_as(e, |e| Meaning::CharCode(e.scan_byte().into()))),
            ("mathchardef", |e| define_as(e, |e| Meaning::MathChar(e.scan_int()))),
            ("global", |e| prefixed(e, |prefixes| prefixes.global = true)),
            ("long", |e| prefixed(e, |prefixes| prefixes.long = true)),
            ("protected", |e| prefixed(e, |prefixes| prefixes.protected = true)),
            ("outer", |e| prefixed(e, |_| {})),
        ],
    );
    engine.commands(&[
        ("begingroup", |e| e.open_group(GroupKind::SemiSimple, None)),
        ("endgroup", |e| _ = e.end_semi_simple_group()),
        ("aftergroup", |e| e.next_token().into_iter().for_each(|token| e.after_group(token))),
        ("afterassignment", |e| e.after_assignment = e.next_token()),
        ("ignorespaces", Engine::ignore_spaces),
    ]);
}

fn prefixed(engine: &mut Engine, add: fn(&mut Prefixes)) {
    let mut prefixes = std::mem::take(&mut engine.prefixes);
    add(&mut prefixes);
    let Some((token, meaning)) = engine.next_significant() else { return };
    // LaTeX's commands that begin with an assignment take `\global` too, as `\setlength` does.
    engine.prefixes = prefixes;
    engine.nested(|engine| engine.execute(token, meaning));
}

fn name_to_define(engine: &mut Engine) -> Option<Cs> {
    let token = engine.peek_past_spaces()?;
    match token.as_cs() {
        Some(cs) => {
            engine.next_token();
            if engine.input.current.at != NOWHERE {
                (engine.hooks.defined)(engine, cs);
            }
        }
        None => engine.error("Missing control sequence inserted", "A command name belongs here, with its backslash."),
    }
    token.as_cs()
}

/// Reads `\name = …` for a meaning that `read` works out.
pub(super) fn define_as(engine: &mut Engine, read: fn(&mut Engine) -> Meaning) {
    let prefixes = std::mem::take(&mut engine.prefixes);
    let Some(name) = name_to_define(engine) else { return };
    engine.set_meaning(name, engine.meaning("relax").clone());
    engine.scan_optional_equals();
    let meaning = read(engine);
    engine.prefixes = prefixes;
    engine.set_meaning(name, meaning);
}

fn let_(engine: &mut Engine) {
    let Some(name) = name_to_define(engine) else { return };
    if engine.take_if('=') && engine.peek_token().is_some_and(Token::is_space) {
        engine.next_token();
    }
    if let Some(token) = engine.next_token() {
        let meaning = engine.meaning_as_of_now(token);
        engine.set_meaning(name, meaning);
    }
}

fn future_let(engine: &mut Engine) {
    let (Some(name), Some(first)) = (name_to_define(engine), engine.next_token()) else { return };
    let meaning = engine.peek_token().map_or(engine.meaning("relax").clone(), |token| engine.meaning_of(token));
    engine.set_meaning(name, meaning);
    engine.put_back(first);
}

fn define(engine: &mut Engine, expanded: bool) {
    let prefixes = std::mem::take(&mut engine.prefixes);
    let Some(name) = name_to_define(engine) else { return };
    let mut definition = Macro { long: prefixes.long, protected: prefixes.protected, ..Macro::default() };
    let Some((opening, keeps_brace)) = read_parameters(engine, &mut definition) else {
        return engine.error("Missing { inserted", "A definition needs a body in braces.");
    };
    let mut verbatim = Vec::new();
    let body = if expanded { engine.expand_balanced_marking(&mut verbatim) } else { engine.balanced_text(opening) };
    definition.body = engine.mark_parameters(&body, definition.delimiters.len(), &verbatim);
    definition.body.extend(keeps_brace.then_some(opening));
    engine.prefixes = prefixes;
    engine.define_macro(name, definition);
}

/// Reads up to the body's brace. Also says whether `#{` made that brace a delimiter.
fn read_parameters(engine: &mut Engine, definition: &mut Macro) -> Option<(Token, bool)> {
    loop {
        let mut token = engine.next_token().filter(|token| token.nesting() >= 0)?;
        let after_hash = token.has_catcode(Catcode::Parameter);
        if after_hash {
            token = engine.next_token()?;
            if token.nesting() == 0 {
                if definition.delimiters.len() < 9 && token.is(char::from(b'1' + definition.delimiters.len() as u8)) {
                    definition.delimiters.push(Vec::new());
                } else {
                    engine.error("Parameters must be numbered consecutively", "Write #1, then #2, up to #9.");
                }
                continue;
            }
        }
        if after_hash || token.nesting() == 0 {
            definition.delimiters.last_mut().unwrap_or(&mut definition.prefix).push(token);
        }
        if token.nesting() > 0 {
            return Some((token, after_hash));
        }
    }
}

impl Engine {
    /// Turns `#1` into a parameter and `##` into `#`, but for the `verbatim` ranges, which are in order.
    pub fn mark_parameters(&mut self, body: &[Token], count: usize, verbatim: &[Range<usize>]) -> Vec<Token> {
        let is_verbatim = |index: usize| {
            verbatim
                .get(verbatim.partition_point(|range| range.end <= index))
                .is_some_and(|range| range.contains(&index))
        };
        let mut marked = Vec::with_capacity(body.len());
        let mut tokens = body.iter().copied().enumerate().peekable();
        while let Some((index, mut token)) = tokens.next() {
            if token.has_catcode(Catcode::Parameter)
                && !is_verbatim(index)
                && tokens.next_if(|(_, next)| next.has_catcode(Catcode::Parameter)).is_none()
            {
                let number =
                    |token: Token| token.as_char()?.to_digit(10).filter(|&number| (1..=count as u32).contains(&number));
                match tokens.next_if(|&(_, next)| number(next).is_some()).and_then(|(_, next)| number(next)) {
                    Some(number) => token.kind = Kind::Parameter(number as u8 - 1),
                    None => self.error_at(
                        self.span_of(&[token]),
                        "Illegal parameter number in a definition",
                        "Declare the arguments, as in \\newcommand{\\name}[1]{#1}, or write \\# for a number sign.",
                    ),
                }
            }
            marked.push(token);
        }
        marked
    }
}
