//! `\emph`, `\textbf` and their kin, which correct for italics on both sides.

use crate::tex::node::Node;
use crate::tex::token::Token;
use crate::tex::{Engine, Meaning, PAR, Role};

const COMMANDS: [(&str, &str); 14] = [
    ("emph", "em"),
    ("textnormal", "normalfont"),
    ("textrm", "rmfamily"),
    ("textsf", "sffamily"),
    ("texttt", "ttfamily"),
    ("textbf", "bfseries"),
    ("textmd", "mdseries"),
    ("textit", "itshape"),
    ("textsl", "slshape"),
    ("textsc", "scshape"),
    ("textup", "upshape"),
    ("textulc", "ulcshape"),
    ("textsw", "swshape"),
    ("textssc", "sscshape"),
];

pub fn install(e: &mut Engine) {
    for (name, declaration) in COMMANDS {
        let declaration = e.token(declaration);
        e.closure(name, Role::Plain, move |e| set_argument(e, &[declaration]));
    }
    e.alias("nocorr", "relax");
    e.define_all(&[("nocorrlist", ",."), ("nfss@text", r"{\mbox{#1}}")]);
    e.command("DeclareTextFontCommand", |e| {
        let (name, declarations) = (e.cs_argument(), e.argument());
        if let Some(name) = name.map(|cs| e.symbols.name(cs).to_owned()) {
            e.closure(&name, Role::Plain, move |e| set_argument(e, &declarations));
        }
    });
}

fn set_argument(e: &mut Engine, declarations: &[Token]) {
    let text = e.argument();
    if e.mode().is_math() {
        return e.call_with("nfss@text", &[&[declarations, &text].concat()]);
    }
    if text.contains(&Token::cs(PAR)) {
        e.error(
            &format!("Paragraph ended before {} was complete", e.current_name()),
            "Its argument may hold no blank line. Is a closing brace missing? For paragraphs, use {\\bfseries …} or the like.",
        );
    }
    let [corrects_before, mut corrects_after] = sides_to_correct(e.token("nocorr"), &text);
    e.leave_vmode();
    e.group(|e| {
        e.run(declarations);
        if corrects_before {
            correct_italics(e, text.first().copied());
        }
        e.run(&text);
        corrects_after &= !e.mode().is_vertical();
    });
    if corrects_after {
        let next = e.peek_token();
        correct_italics(e, next);
    }
}

/// `\nocorr` at the start spares the left side, and anywhere else the right.
fn sides_to_correct(no_correction: Token, text: &[Token]) -> [bool; 2] {
    let (Some(&first), false) = (text.first(), text == [Token::SPACE]) else { return [false; 2] };
    let mut depth = first.nesting();
    let is_marked_later = text[1..].iter().any(|&token| {
        depth += token.nesting();
        depth == 0 && token == no_correction
    });
    [first != no_correction, !is_marked_later]
}

/// Where upright text begins with anything but low punctuation, adds `\/` to the letter before it,
/// even across a space or a tie.
fn correct_italics(e: &mut Engine, next: Option<Token>) {
    if e.font().param(1).0 > 0 || next.is_some_and(|next| needs_no_correction(e, next)) {
        return;
    }
    let space = e.remove_last(|node| node.as_glue().is_some_and(|glue| !glue.width().is_zero()));
    let penalty = e.remove_last(|node| matches!(node, Node::Penalty(penalty) if penalty.value != 0));
    e.italic_correction();
    penalty.into_iter().chain(space).for_each(|node| e.append(node));
}

fn needs_no_correction(e: &Engine, next: Token) -> bool {
    let (Meaning::Macro(list), next) = (e.meaning("nocorrlist"), e.meaning_of(next)) else { return false };
    list.body.iter().any(|&token| e.meaning_of(token) == next)
}
