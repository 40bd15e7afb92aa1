//! Reading `key=value, key`, with enumitem's treatment of spaces and braces.

use crate::latex::kernel::lists::MISSING_ITEM;
use crate::source::Span;
use crate::tex::token::{Token, split_outside_braces, strip_braces, trim_spaces};
use crate::tex::{Engine, PAR, RELAX};

pub const COMMA: Token = Token::other(',');

pub struct Key<'a> {
    pub name: String,
    pub value: Option<&'a [Token]>,
    pub span: Span,
}

/// A list's `[keys]`. A bracket inside them needs braces, or it ends them.
pub fn read_optional(engine: &mut Engine) -> Vec<Token> {
    let mut keys = engine.optional_argument().unwrap_or_default();
    let bracket = split_at(&keys, &[Token::other('[')]).map(|(before, _)| keys[before.len()]);
    if let Some(bracket) = bracket
        && let Some(next) = engine.peek_token().filter(|next| next.as_char().is_some() && !next.is_space())
        && engine
            .source()
            .get(next.at as usize..)
            .and_then(|rest| rest.lines().next())
            .is_some_and(|it| it.contains(']'))
    {
        let hint = "The first ] ends the keys. Put a value with brackets in braces, as in label={[\\arabic*]}.";
        engine.error_at(engine.span_of(&[bracket]), MISSING_ITEM, hint);
        keys.push(Token::other(']'));
        keys.extend(engine.delimited_argument(&[Token::other(']')]));
    }
    without_blank_lines(engine, keys)
}

pub fn without_blank_lines(engine: &mut Engine, mut keys: Vec<Token>) -> Vec<Token> {
    if let Some(&par) = keys.iter().find(|token| **token == Token::cs(PAR)) {
        let message = format!("Paragraph ended before {} was complete", engine.current_name());
        let hint = "Keys may hold no blank line and no \\par. Delete it, or write \\endgraf for \\par.";
        engine.error_at(engine.span_of(&[par]), &message, hint);
        keys.retain(|token| *token != par);
    }
    keys
}

/// Takes off one space at each end, and the braces that this lays bare.
pub fn unwrap(mut tokens: &[Token]) -> &[Token] {
    if let [first, rest @ ..] = tokens
        && first.is_space()
    {
        tokens = rest;
    }
    if let [rest @ .., last] = tokens
        && last.is_space()
    {
        tokens = strip_braces(rest);
    }
    strip_braces(tokens)
}

/// Calls `visit` with each key in turn. It returns what follows a `\relax`, at which enumitem stops reading keys.
pub fn for_each<'a>(engine: &mut Engine, keys: &'a [Token], visit: &mut dyn FnMut(&mut Engine, &Key)) -> &'a [Token] {
    let mut read = 0;
    for entry in split_outside_braces(keys, ',') {
        read += entry.len() + 1;
        if engine.is_stopped() {
            break;
        } else if entry == [Token::cs(RELAX)] {
            return keys.get(read..).unwrap_or(&[]);
        }
        engine.spend(40 + entry.len());
        // What follows a second equals sign is lost.
        let parts = split_outside_braces(strip_braces(entry), '=');
        let mut parts = parts.into_iter().map(|part| unwrap(strip_braces(part)));
        let (name, value) = (parts.next().unwrap_or(&[]), parts.next());
        if !name.is_empty() {
            let key = Key { name: engine.expand_to_text(name), value, span: place(engine, trim_spaces(entry), name) };
            visit(engine, &key);
        }
    }
    &[]
}

/// The whole key, or only its name if a macro's argument brought the value from elsewhere.
fn place(engine: &Engine, entry: &[Token], name: &[Token]) -> Span {
    let is_near = |pair: &[Token]| pair[1].at.wrapping_sub(pair[0].at) < 60;
    engine.span_of(if entry.windows(2).all(is_near) { entry } else { name })
}

/// Splits at the first occurrence of `mark` outside braces.
pub fn split_at<'a>(tokens: &'a [Token], mark: &[Token]) -> Option<(&'a [Token], &'a [Token])> {
    let mut depth = 0;
    let index = (0..tokens.len()).find(|&index| {
        depth += tokens[index].nesting();
        depth == 0 && !mark.is_empty() && tokens[index..].starts_with(mark)
    })?;
    Some((&tokens[..index], &tokens[index + mark.len()..]))
}
