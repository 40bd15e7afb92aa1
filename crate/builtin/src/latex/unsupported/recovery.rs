//! Drawing a command or environment whose meaning is unknown, without a cascade of errors.

use super::placeholders;
use crate::latex::kernel::document::has_begun;
use crate::latex::kernel::lists;
use crate::source::{Level, NOWHERE};
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{Engine, Meaning, Mode};

/// For each open group whose errors will be dropped, how many diagnostics there were when it began.
#[derive(Clone, Default)]
struct Forgiven(Vec<usize>);

pub fn install(engine: &mut Engine) {
    engine.command("ll@forgive", |engine| {
        let start = engine.state::<Forgiven>().0.pop();
        start.into_iter().for_each(|start| drop_errors(engine, start));
    });
}

fn drop_errors(engine: &mut Engine, start: usize) {
    if !engine.has_passed_limit() {
        let later = engine.diagnostics.split_off(start.min(engine.diagnostics.len()));
        engine.diagnostics.extend(later.into_iter().filter(|diagnostic| diagnostic.level != Level::Error));
    }
}

/// Errors up to the end of the current group prove nothing, since the unknown may have made its contents right.
pub fn forgive_group(engine: &mut Engine) {
    let (start, end) = (engine.diagnostics.len(), engine.token("ll@forgive"));
    engine.state::<Forgiven>().0.push(start);
    engine.after_group(end);
}

/// Nor do errors in the rest of the line.
pub fn forgive_line(engine: &mut Engine) {
    engine.excused = engine.input.here;
}

/// The next part of the source from `at` on.
fn ahead(engine: &Engine, at: u32) -> impl Iterator<Item = u8> {
    engine.source().bytes().skip(at as usize).take(2000)
}

/// Takes what looks like arguments, and returns those in braces. Spaces may part them only in the preamble.
pub fn take_arguments(engine: &mut Engine) -> Vec<Vec<Token>> {
    let (is_preamble, mut arguments) = (!has_begun(engine), Vec::new());
    while let Some(token) = if is_preamble { engine.peek_past_spaces() } else { engine.peek_token() } {
        let closing = [('[', ']'), ('(', ')')].into_iter().find(|pair| token.is(pair.0)).map(|pair| pair.1);
        let is_enclosed = |&closing: &char| match closing {
            ']' if is_preamble || token.at == NOWHERE => true,
            ']' => ahead(engine, token.at).take_while(|&it| it != b'\n').any(|it| it == b']'),
            // Only a few characters in parentheses are no prose, and in a formula none.
            _ => !engine.mode().is_math() && ahead(engine, token.at).take(4).any(|it| it == b')'),
        };
        if token.nesting() > 0 {
            arguments.push(engine.argument());
        } else if let Some(closing) = closing.filter(is_enclosed) {
            engine.delimited_argument(&[Token::other(closing)]);
        } else if token.is('*') && arguments.is_empty()
            || is_preamble && token.nesting() == 0 && token.as_cs().is_none()
        {
            engine.next_token();
        } else {
            break;
        }
    }
    arguments
}

/// Whether an argument is likely to be for the reader, and no size, key or file name.
fn is_text(engine: &Engine, argument: &[Token]) -> bool {
    let (argument, text) = (trim_spaces(argument), engine.show(argument));
    let has_register = argument.iter().take(6).any(|&token| matches!(engine.meaning_of(token), Meaning::Register(_)));
    let number = text.trim().trim_end_matches(char::is_alphabetic);
    let is_size = text.len() - number.len() <= 2 && number.chars().all(|it| it.is_ascii_digit() || "-.!*".contains(it));
    let is_keys = text.contains('=') && !text.contains('$') && !engine.mode().is_math();
    !(is_size && !number.is_empty() || text.is_empty() || (has_register || is_keys) && argument.len() < 60)
}

fn put_texts(engine: &mut Engine, mut arguments: Vec<Vec<Token>>) -> bool {
    arguments.retain(|argument| is_text(engine, argument));
    let start = engine.diagnostics.len();
    for (index, argument) in arguments.iter().enumerate() {
        engine.run_filled(if index == 0 { "{#1}" } else { " {#1}" }, &[argument]);
    }
    drop_errors(engine, start);
    !arguments.is_empty()
}

/// Its arguments are drawn as text. Without any, it may be a switch or a symbol, which gets a box.
pub fn draw_command(engine: &mut Engine, name: &str) {
    // As a number, or the first argument of `\setlength`, it has no input of its own.
    let Some(next) = engine.peek_token() else { return put_symbol(engine, name, false) };
    if name.starts_with("if") && next.nesting() == 0 && has_fi_ahead(engine) {
        return engine.push_tex(r"\iffalse");
    }
    if next.is('=') && !engine.mode().is_math() {
        let start = engine.diagnostics.len();
        engine.scan_optional_equals();
        engine.scan_glue();
        return drop_errors(engine, start);
    }
    let arguments = take_arguments(engine);
    if has_begun(engine) && !put_texts(engine, arguments) {
        put_symbol(engine, name, next.nesting() < 0);
    }
}

fn has_fi_ahead(engine: &Engine) -> bool {
    let source: Vec<u8> = ahead(engine, engine.input.current.at).collect();
    source.windows(4).any(|part| part.starts_with(b"\\fi") && !part[3].is_ascii_alphabetic())
}

fn put_symbol(engine: &mut Engine, name: &str, ends_group: bool) {
    let is_icon = name.strip_prefix("fa").is_some_and(|rest| rest.starts_with(char::is_uppercase));
    let is_label = ends_group && engine.mode() == Mode::RestrictedHorizontal;
    if has_begun(engine) && (is_icon || is_label || engine.mode().is_math()) {
        placeholders::put_symbol(engine);
    }
}

/// Its contents are drawn as ordinary text, or as a list if they begin with `\item`.
pub fn draw_environment(engine: &mut Engine, name: &str) {
    let arguments = take_arguments(engine);
    if !has_begun(engine) {
        crate::latex::kernel::environments::body_tokens(engine);
        return;
    }
    put_texts(engine, arguments);
    if engine.peek_past_spaces().is_some_and(|token| engine.is_named(token, "item")) && !engine.mode().is_math() {
        let label = engine.tex(r"\labelitemi");
        lists::open_list(engine, &label, &|_| {});
        engine.define(&format!("end{name}"), r"\endlist");
    }
}
