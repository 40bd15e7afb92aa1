//! `\begin` and `\end`.

use std::cell::Cell;
use std::rc::Rc;

use super::document;
use crate::latex::flag;
use crate::latex::kernel::hooks;
use crate::source::{LineIndex, NOWHERE, Span};
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, GroupKind, Meaning};

/// The innermost open environment. Outside all of them it has no name.
#[derive(Default)]
pub struct Environment {
    pub name: String,
    /// Where the document was when it began: the `\begin{…}` that the user wrote.
    pub begin: Span,
    outer: Option<Rc<Environment>>,
    /// Its closing code has been started. To start it again for a wrong `\end` in that code would never end.
    is_ending: Cell<bool>,
}

impl Environment {
    /// The innermost of this name, from this one outwards.
    fn find(&self, name: &str) -> Option<&Self> {
        std::iter::successors(Some(self), |inner| inner.outer.as_deref()).find(|open| open.name == name)
    }
}

/// Set where a built-in environment runs closing code of the document's, which may end inner environments.
#[derive(Default)]
pub struct HasOwnClosing(pub bool);

#[derive(Clone, Default)]
struct State {
    last_end: Span,
    has_hooks: bool,
}

pub fn install(engine: &mut Engine) {
    engine.new_flag(flag::IGNORE_SPACES, true);
    engine.new_flag(flag::AFTER_LIST, true);
    engine.define("@currenvir", "document");
    engine.commands(&[
        ("begin", begin),
        ("end", end),
        ("ll@leave", leave),
        ("ll@after@end", |e| {
            if e.flag(flag::IGNORE_SPACES) {
                e.global().set_flag(flag::IGNORE_SPACES, false);
                e.ignore_spaces();
            }
        }),
        ("@endpetrue", note_end_of_list),
        ("propagate@doendpe", |e| {
            if e.flag(flag::AFTER_LIST) {
                e.call("@doendpe");
            }
        }),
        ("ignorespacesafterend", |e| e.global().set_flag(flag::IGNORE_SPACES, true)),
        ("BeforeBeginEnvironment", |e| add_hook_from_input(e, "before")),
        ("AtBeginEnvironment", |e| add_hook_from_input(e, "begin")),
        ("AtEndEnvironment", |e| add_hook_from_input(e, "end")),
        ("AfterEndEnvironment", |e| add_hook_from_input(e, "after")),
    ]);
}

/// Text that follows a list goes on unindented, however many plain groups end in between.
pub fn note_end_of_list(engine: &mut Engine) {
    engine.global().set_flag(flag::AFTER_LIST, true);
    if engine.is_in_plain_group() {
        let again = engine.token("propagate@doendpe");
        engine.after_group(again);
    }
}

pub fn current(engine: &Engine) -> Rc<Environment> {
    engine.local()
}

/// The `\end{…}` that the document reached last.
pub fn last_end(engine: &mut Engine) -> Span {
    engine.state::<State>().last_end
}

/// Takes the tokens up to the current environment's `\end`, which is left to be read.
pub fn body_tokens(engine: &mut Engine) -> Vec<Token> {
    let (mut body, mut depth) = (Vec::new(), 0);
    while let Some(token) = engine.next_token() {
        depth += i32::from(engine.is_named(token, "begin")) - i32::from(engine.is_named(token, "end"));
        if depth < 0 {
            engine.put_back(token);
            break;
        }
        body.push(token);
    }
    body
}

/// Adds to a hook such as `env/itemize/begin`.
pub fn add_hook(engine: &mut Engine, hook: &str, code: &[Token]) {
    engine.state::<State>().has_hooks = true;
    engine.global().append_to_macro(hook, code);
}

fn add_hook_from_input(engine: &mut Engine, moment: &str) {
    engine.optional_argument();
    let (name, code) = (engine.text_argument(), engine.argument());
    add_hook(engine, &format!("env/{name}/{moment}"), &code);
}

fn hook(engine: &mut Engine, name: &str, moment: &str) -> Vec<Token> {
    if engine.state::<State>().has_hooks { engine.body_of(&format!("env/{name}/{moment}")) } else { vec![] }
}

/// The command that the document has reached, with the name in braces if it is `\begin` or `\end`.
fn span_here(engine: &Engine) -> Span {
    let command = engine.here();
    let rest = engine.source().get(command.end as usize..).unwrap_or("");
    let name_length = rest.bytes().take(80).position(|byte| byte == b'}');
    match name_length.filter(|_| matches!(command.text(engine.source()), "\\begin" | "\\end")) {
        Some(length) => Span { end: command.end + length as u32 + 1, ..command },
        None => command,
    }
}

fn begin(engine: &mut Engine) {
    let (begin, name) = (span_here(engine), engine.text_argument());
    let before = hook(engine, &name, "before");
    engine.run(&before);
    if name == "document" {
        if !document::has_begun(engine) {
            (hooks::of(engine).after_preamble)(engine, begin);
        }
        return document::begin(engine, begin);
    } else if is_meant_as_document(engine, &name) {
        engine.error_at(begin, "Missing \\begin{document}", "Check the spelling of this line.");
        return document::begin(engine, begin);
    }
    if engine.flag(flag::IGNORE_SPACES) {
        engine.global().set_flag(flag::IGNORE_SPACES, false);
    }
    engine.open_group(GroupKind::SemiSimple, None);
    engine.global().set_flag(flag::AFTER_LIST, false);
    engine.define_tokens("@currenvir", &letters(&name));
    let mut tokens = hook(engine, &name, "begin");
    engine.set_local(Environment {
        name: name.clone(),
        begin,
        outer: Some(current(engine)),
        is_ending: Cell::new(false),
    });
    if engine.is_defined(name.as_str()) {
        tokens.push(engine.token(&name));
        engine.push_tokens(&tokens);
    } else {
        (hooks::of(engine).undefined_environment)(engine, &name);
    }
}

/// An unknown environment in the preamble is skipped, which here would lose the whole text.
fn is_meant_as_document(engine: &mut Engine, name: &str) -> bool {
    if engine.is_defined(name) || document::has_begun(engine) {
        return false;
    }
    engine.spend(engine.unread_source().len() / 8);
    !engine.unread_source().contains(r"\begin{document}")
}

/// A name as the tokens that typing it gives, so that `\ifx` can compare it.
fn letters(name: &str) -> Vec<Token> {
    let letter = |token: Token| match token.as_char() {
        Some(character) if character.is_ascii_alphabetic() => {
            Token::char(character, crate::tex::token::Catcode::Letter)
        }
        _ => token,
    };
    text_tokens(name).into_iter().map(letter).collect()
}

fn end(engine: &mut Engine) {
    engine.state::<State>().last_end = span_here(engine);
    let name = engine.text_argument();
    let closing = engine.symbols.intern(&format!("end{name}"));
    // The document's own closing code may end inner environments first, so it is checked only afterwards.
    let is_own = engine.local::<HasOwnClosing>().0
        || matches!(engine.meaning(closing), Meaning::Macro(it) if it.body.iter().any(|token| token.at != NOWHERE));
    if name == "document" {
        return document::end(engine);
    } else if !is_own && !check(engine, &name, "end") {
        return;
    }
    current(engine).find(&name).into_iter().for_each(|open| open.is_ending.set(true));
    let mut tokens = hook(engine, &name, "end");
    tokens.extend((engine.is_defined(closing) && !name.is_empty()).then_some(Token::cs(closing)));
    tokens.extend(engine.invocation("ll@leave", &[&text_tokens(&name)]));
    engine.push_tokens(&tokens);
}

/// Whether `name` is the environment to end. If not, it ends the one that is, and tries `again` if `name` is open.
fn check(engine: &mut Engine, name: &str, again: &str) -> bool {
    let open = current(engine);
    if open.name == name && open.outer.is_some() {
        return true;
    }
    report_mismatch(engine, &open, name);
    if open.outer.is_none() || open.is_ending.replace(true) {
        return false;
    }
    if open.find(name).is_some_and(|outer| outer.outer.is_some()) {
        let retry = engine.invocation(again, &[&text_tokens(name)]);
        engine.push_tokens(&retry);
    }
    let closing = engine.invocation("end", &[&text_tokens(&open.name)]);
    engine.push_tokens(&closing);
    false
}

fn report_mismatch(engine: &mut Engine, open: &Environment, name: &str) {
    if open.outer.is_none() {
        let hint = format!("Nothing is open here. Delete this line, or add \\begin{{{name}}} before it.");
        return engine.error(&format!("\\begin{{document}} ended by \\end{{{name}}}"), &hint);
    }
    engine.spend(engine.source().len() / 4);
    let (line, open) = (LineIndex::new(engine.source()).line(open.begin.start), &open.name);
    let message = format!("\\begin{{{open}}} on input line {line} ended by \\end{{{name}}}");
    engine.error(&message, &format!("Write \\end{{{open}}} here."));
}

fn leave(engine: &mut Engine) {
    let name = engine.text_argument();
    if !check(engine, &name, "ll@leave") {
        return;
    }
    let mut after = hook(engine, &name, "after");
    if !after.is_empty() || engine.flag(flag::IGNORE_SPACES) {
        after.push(engine.token("ll@after@end"));
        engine.push_tokens(&after);
    }
    engine.end_semi_simple_group();
}

/// Ends what is still open when the document ends, with an error for the innermost.
pub fn end_all(engine: &mut Engine, has_end: bool) {
    let open = current(engine);
    if open.outer.is_some() && has_end {
        report_mismatch(engine, &open, "document");
    } else if open.outer.is_some() {
        let message = format!("\\begin{{{}}} is never ended", open.name);
        engine.error_at(open.begin, &message, &format!("Add \\end{{{}}}.", open.name));
    }
    for open in std::iter::successors(Some(&*open), |inner| inner.outer.as_deref()) {
        if open.outer.is_some() && current(engine).name == open.name {
            engine.call_with("end", &[&text_tokens(&open.name)]);
        }
    }
}
