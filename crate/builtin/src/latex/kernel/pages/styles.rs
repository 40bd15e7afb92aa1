//! Page styles, and the marks that running heads show.

use crate::latex::kernel::{counters, hooks, sections};
use crate::latex::{flag, reg};
use crate::tex::page::mark_node;
use crate::tex::token::{Token, Tokens, braced};
use crate::tex::{Engine, Length, Role};

#[derive(Clone, Default)]
struct State {
    /// The style of this page alone.
    special: Option<Token>,
    left_mark: Vec<Token>,
}

/// The macros and the margin of a left or right page.
pub struct Side {
    pub head: &'static str,
    pub foot: &'static str,
    pub margin: Length,
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("pagestyle", |e| style_argument(e).into_iter().for_each(|style| e.push_tokens(&[style]))),
        ("thispagestyle", |e| e.state::<State>().special = style_argument(e).or(e.state::<State>().special)),
        ("ps@empty", |e| set_plain_style(e, "")),
        ("ps@plain", |e| set_plain_style(e, r"\reset@font\hfil\thepage\hfil")),
        ("pagenumbering", |e| {
            let style = e.text_argument();
            let number = [e.token(&format!("@{style}")), e.token("c@page")];
            e.global().define_tokens("thepage", &number);
            counters::set(e, "page", 1);
        }),
        ("markboth", |e| {
            let [left, right] = e.arguments();
            mark(e, Some(&left), &right);
        }),
        ("markright", |e| {
            let right = e.argument();
            mark(e, None, &right);
        }),
    ]);
    engine.commands_as(
        Role::Expandable,
        &[
            ("leftmark", |e| push_mark_half(e, e.page.marks.bottom.clone(), 0)),
            ("rightmark", |e| push_mark_half(e, e.page.marks.first.clone(), 1)),
        ],
    );
    set_plain_style(engine, "");
}

fn style_argument(engine: &mut Engine) -> Option<Token> {
    let name = engine.text_argument();
    let style = format!("ps@{name}");
    if !engine.is_defined(style.as_str()) {
        (hooks::of(engine).undefined_page_style)(engine, &name);
        return None;
    }
    Some(engine.token(&style))
}

fn set_plain_style(engine: &mut Engine, foot: &str) {
    engine.define_all(&[("@oddhead", ""), ("@evenhead", ""), ("@oddfoot", foot)]);
    engine.alias("@evenfoot", "@oddfoot");
    engine.alias("@mkboth", "@gobbletwo");
}

/// Takes up the style of the page being shipped.
pub fn choose(engine: &mut Engine) -> Side {
    let special = engine.state::<State>().special.take();
    engine.run(special.as_slice());
    if engine.flag(flag::TWO_SIDE) && counters::value(engine, "page") % 2 == 0 {
        Side { head: "@evenhead", foot: "@evenfoot", margin: reg::EVEN_SIDE_MARGIN }
    } else {
        Side { head: "@oddhead", foot: "@oddfoot", margin: reg::ODD_SIDE_MARGIN }
    }
}

/// `\markboth`, or `\markright` if there is no `left`.
pub fn mark(engine: &mut Engine, left: Option<&[Token]>, right: &[Token]) {
    if let Some(left) = left {
        engine.state::<State>().left_mark = engine.expand_fully(left);
    }
    let halves = [braced(&engine.state::<State>().left_mark), braced(&engine.expand_fully(right))].concat();
    engine.spend(halves.len());
    engine.append(mark_node(halves.into()));
    sections::stay_with_heading(engine);
}

fn push_mark_half(engine: &mut Engine, mark: Option<Tokens>, index: usize) {
    let padded = [mark.as_deref().unwrap_or_default(), &braced(&[]), &braced(&[])].concat();
    let halves: [_; 2] = engine.reading(&padded, Engine::arguments);
    engine.push_tokens(&halves[index]);
}
