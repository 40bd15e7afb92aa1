//! mathtools: the commonest of its additions to amsmath.

use super::amsmath::arrows::{TWO_WAY_ARROW, define_labelled};
use super::amsmath::blocks::{CellStyle, append_block, define_gathered, read_grid, spread_lines};
use super::amsmath::lines::{push_between, text_between};
use super::amsmath::matrices::{FENCES, LEFT_BRACE, RIGHT_BRACE, append_matrix, append_small_matrix, fenced};
use super::amsmath::{approximate, approximate_command};
use crate::latex::alignment::environment;
use crate::latex::kernel::definitions::is_definable;
use crate::latex::kernel::loading::require;
use crate::latex::math::boxes::{append_empty, group_box, in_math};
use crate::latex::math::composites::Part::{Back, Char, Colon, Shaft};
use crate::latex::math::composites::{
    DOUBLE_LEFT, DOUBLE_RIGHT, EQUALS, JOIN, LEFT, LEFT_HOOK, MAPS, Part, RIGHT, RIGHT_HOOK, define_relations,
};
use crate::latex::math::fonts::{SYMBOLS, font_parameter};
use crate::latex::math::stretchy::brace;
use crate::tex::math::noad::{Class, Level};
use crate::tex::math::{Fill, append_atom, append_choice, math_commands};
use crate::tex::node::{BoxNode, Node};
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{Engine, Macro, Role, param};
use crate::trace::Traced;
use crate::units::Scaled;

const CLOSE: Part = Back(12);
const COLONS: [(&str, &[Part]); 8] = [
    ("vcentcolon", &[Colon]),
    ("dblcolon", &[Colon, Back(9), Colon]),
    ("coloneqq coloneq", &[Colon, CLOSE, EQUALS]),
    ("Coloneqq Coloneq", &[Colon, Back(9), Colon, CLOSE, EQUALS]),
    ("eqqcolon eqcolon", &[EQUALS, CLOSE, Colon]),
    ("Eqqcolon Eqcolon", &[EQUALS, CLOSE, Colon, Back(9), Colon]),
    ("colonapprox", &[Colon, CLOSE, Char(0x3219)]),
    ("colonsim", &[Colon, CLOSE, Char(0x3218)]),
];

pub fn load(engine: &mut Engine, options: &[Token]) {
    require(engine, "amsmath", options);
    for (names, parts) in COLONS {
        names.split(' ').for_each(|name| define_relations(engine, &[(name, parts)]));
    }
    engine.define_all(&[("lparen", "("), ("rparen", ")")]);
    math_commands(
        engine,
        &[
            ("overbrace", |e| spaced_brace(e, true)),
            ("underbrace", |e| spaced_brace(e, false)),
            ("mathllap", |e| overlap(e, 2)),
            ("mathclap", |e| overlap(e, 1)),
            ("mathrlap", |e| overlap(e, 0)),
            ("ll@paired", paired),
        ],
    );
    engine.commands(&[
        ("DeclarePairedDelimiter", declare_paired),
        ("mathtoolsset", |e| {
            approximate_command(e);
            e.argument();
        }),
        ("ll@intertext", |e| {
            text_between(e, [param::BELOW_DISPLAY_SKIP, param::ABOVE_DISPLAY_SKIP], Some(Traced::ZERO))
        }),
        ("ll@shortintertext", |e| {
            let extra = e.space("shortintertext", Scaled::pt(3));
            text_between(e, [param::ABOVE_DISPLAY_SHORT_SKIP; 2], Some(extra));
        }),
    ]);
    engine.command_as("shortintertext", Role::Expandable, |e| push_between(e, r"\ll@shortintertext"));
    install_arrows(engine);
    install_environments(engine);
}

fn install_arrows(engine: &mut Engine) {
    define_labelled(engine, "xleftrightarrow", TWO_WAY_ARROW, [3, 0, 9, 5], "#1");
    define_labelled(engine, "xLeftarrow", [&[DOUBLE_LEFT], &[EQUALS], &[EQUALS]], [0, 0, 5, 5], r"\ #1");
    define_labelled(engine, "xRightarrow", [&[EQUALS], &[EQUALS], &[DOUBLE_RIGHT]], [0, 0, 5, 5], r"#1\ ");
    define_labelled(engine, "xLeftrightarrow", [&[DOUBLE_LEFT], &[EQUALS], &[DOUBLE_RIGHT]], [0, 0, 5, 5], r"\ #1\ ");
    define_labelled(engine, "xhookleftarrow", [&[LEFT], &[Shaft], &[Shaft, JOIN, RIGHT_HOOK]], [3, 0, 9, 5], "#1");
    define_labelled(engine, "xhookrightarrow", [&[LEFT_HOOK, JOIN, Shaft], &[Shaft], &[RIGHT]], [3, 0, 9, 5], "#1");
    define_labelled(engine, "xmapsto", [&[MAPS, Shaft], &[Shaft], &[RIGHT]], [0, 3, 9, 5], "#1");
}

fn install_environments(engine: &mut Engine) {
    define_gathered(engine, "lgathered", [false, true]);
    define_gathered(engine, "rgathered", [true, false]);
    environment(engine, "matrix*", Box::new(|e| in_math(e, &matrix_with_column)));
    for (prefix, fences) in FENCES {
        environment(engine, &format!("{prefix}matrix*"), Box::new(move |e| fenced(e, fences, &matrix_with_column)));
        let small =
            move |e: &mut Engine| in_math(e, &|e| without_inner_space(e, &|e| fenced(e, fences, &append_small_matrix)));
        environment(engine, &format!("{prefix}smallmatrix"), Box::new(small));
    }
    for name in ["dcases", "rcases", "drcases", "cases*", "dcases*", "rcases*", "drcases*"] {
        let fences = if name.contains('r') { [0, RIGHT_BRACE] } else { [LEFT_BRACE, 0] };
        environment(engine, name, Box::new(move |e| fenced(e, fences, &|e| cases(e, name))));
    }
}

fn matrix_with_column(engine: &mut Engine) {
    let is_given = engine.peek_token().is_some_and(|next| next.is('['));
    let column = if is_given { engine.optional_text_argument() } else { None };
    append_matrix(engine, column.as_deref().unwrap_or("c"));
}

/// With a `d` the formulas are in display style, and with a star the conditions are text.
fn cases(engine: &mut Engine, name: &str) {
    let level = name.starts_with('d').then_some(Level::Display);
    let value = CellStyle { level, has_strut: true, fills: [false, true], ..CellStyle::PLAIN };
    let condition = CellStyle { is_text: name.ends_with('*'), indent: engine.em(), ..value };
    append_block(engine, None, &|engine| {
        spread_lines(engine);
        read_grid(engine, 2, &|column| if column == 0 { value } else { condition })
    });
}

/// Spaces `\left`…`\right` as plain delimiters are.
fn without_inner_space(engine: &mut Engine, fill: Fill) {
    append_empty(engine, Class::Open);
    append_atom(engine, Class::Close, fill);
}

fn spaced_brace(engine: &mut Engine, is_above: bool) {
    let x_height = font_parameter(engine, SYMBOLS, 0, 5);
    brace(engine, is_above, x_height.times(Scaled::centi_pt(70)), x_height / 2);
}

/// A formula of no width, with this many halves of it to the left.
fn overlap(engine: &mut Engine, halves: i32) {
    if engine.optional_argument().is_some() {
        approximate(engine, "The style given to \\mathclap, \\mathllap or \\mathrlap");
    }
    let content = engine.argument();
    append_choice(engine, &|engine, level| {
        let formula = group_box(engine, level, &content);
        let (height, depth, back) = (formula.height, formula.depth, Node::kern(-(formula.width * halves).half()));
        append_empty(engine, Class::Ord);
        engine.append_box(BoxNode { height, depth, list: vec![back, formula.into()], ..BoxNode::default() });
    });
}

fn declare_paired(engine: &mut Engine) {
    let (command, [left, right]) = (engine.cs_argument(), engine.arguments());
    if let Some(command) = command.filter(|&command| is_definable(engine, command)) {
        let body = engine.invocation("ll@paired", &[&left, &right]);
        engine.define_macro(command, Macro { protected: true, ..Macro::new(0, body) });
    }
}

/// Takes the two delimiters, a star or a size such as `[\big]`, and what they enclose.
fn paired(engine: &mut Engine) {
    let ([left, right], fits) = (engine.arguments(), engine.star());
    let size = if fits { None } else { engine.optional_argument() };
    let content = engine.argument();
    if fits {
        return without_inner_space(engine, &|e| e.run_filled(r"\left#1#2\right#3", &[&left, &content, &right]));
    }
    let size = size.as_deref().map_or(&[][..], trim_spaces);
    engine.push_filled(r"\mathopen#4#1#2\mathclose#4#3", &[&left, &content, &right, size]);
}
