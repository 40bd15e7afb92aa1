//! fancyhdr: heads and feet of three fields each, with a rule.

use crate::latex::packages::own;
use crate::latex::{classes, flag, reg};
use crate::tex::node::BoxNode;
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{Engine, Role, param};
use crate::units::{Glue, Scaled};

/// `\headwidth` until the first fancy page style adds `\textwidth` to what the document has added.
const UNSET_WIDTH: Scaled = Scaled(-123_456_789);

pub fn load(engine: &mut Engine, list: &[Token]) {
    for (option, _) in super::options::parse(engine, list).iter().filter(|(option, _)| option != "nocheck") {
        crate::latex::unsupported::unknown_option(engine, "fancyhdr", option);
    }
    engine.name_register(own::HEAD_WIDTH);
    engine.pass_length(own::HEAD_WIDTH, UNSET_WIDTH.into());
    engine.define_all(&[
        ("headrulewidth", "0.4pt"),
        ("footrulewidth", "0pt"),
        ("headruleskip", "0pt"),
        ("footruleskip", r".3\normalbaselineskip"),
        ("headrule", r"\hrule height\headrulewidth width\headwidth\vskip-\headrulewidth\relax"),
        ("footrule", r"\hrule height\footrulewidth width\headwidth"),
        ("nouppercase", r"{\let\uppercase\relax\let\MakeUppercase\@firstofone#1}"),
        ("fancyplain", "#2"),
    ]);
    for (name, lines) in [("fancyhf", ""), ("fancyhead", "h"), ("fancyfoot", "f")] {
        engine.closure(name, Role::Plain, move |engine| {
            let (places, text) = (engine.optional_text_argument().unwrap_or_default(), engine.argument());
            places.split(',').for_each(|place| set_fields(engine, &(place.to_ascii_lowercase() + lines), &text));
        });
    }
    for name in ["lhead", "chead", "rhead", "lfoot", "cfoot", "rfoot"] {
        engine.closure(name, Role::Plain, move |engine| {
            let (even, odd) = (engine.optional_argument(), engine.argument());
            set_fields(engine, &format!("o{}", &name[..2]), &odd);
            set_fields(engine, &format!("e{}", &name[..2]), even.as_ref().unwrap_or(&odd));
        });
    }
    engine.commands(&[
        ("ps@fancy", select),
        ("ll@ps@fancy", select),
        ("ll@fancy@line", put_line),
        ("fancypagestyle", |e| {
            let (name, base) = (e.text_argument(), e.optional_text_argument());
            let (base, settings) = (base.map_or("ll@ps@fancy".into(), |base| format!("ps@{base}")), e.argument());
            let style = [vec![e.token(&base)], e.mark_parameters(&settings, 0, &[])].concat();
            e.define_tokens(&format!("ps@{name}"), &style);
        }),
    ]);
    set_defaults(engine);
}

fn set_defaults(engine: &mut Engine) {
    let [outer, inner] = if engine.flag(flag::TWO_SIDE) { [["el", "or"], ["er", "ol"]] } else { [["l"; 2], ["r"; 2]] };
    for (places, code) in [(outer, r"\slshape\rightmark"), (inner, r"\slshape\leftmark")] {
        let text = engine.tex(code);
        places.iter().for_each(|place| set_fields(engine, &format!("{place}h"), &text));
    }
    let number = engine.tex(r"\rmfamily\thepage");
    set_fields(engine, "cf", &number);
    let has_chapters = classes::has_chapters(engine);
    engine.define_all(if has_chapters {
        &[
            ("chaptermark", r"\markboth{\MakeUppercase{\ifnum\c@secnumdepth>-1 \@chapapp\ \thechapter. \ \fi#1}}{}"),
            ("sectionmark", r"\markright{\MakeUppercase{\ifnum\c@secnumdepth>0 \thesection. \ \fi#1}}"),
        ]
    } else {
        &[
            ("sectionmark", r"\markboth{\MakeUppercase{\ifnum\c@secnumdepth>0 \thesection\quad\fi#1}}{}"),
            ("subsectionmark", r"\markright{\ifnum\c@secnumdepth>1 \thesubsection\quad\fi#1}"),
        ]
    });
}

/// The macro of the field on an even or odd page, at the left, centre or right, in the head or foot.
fn field_name(side: char, position: char, line: char) -> String {
    "ll@fancy@".chars().chain([side, position, line]).collect()
}

/// Of each kind of letter, `place` chooses those that it holds, or all if it holds none.
fn set_fields(engine: &mut Engine, place: &str, text: &[Token]) {
    let chosen = |letters: &'static str| {
        letters.chars().filter(move |&own| place.contains(own) || !place.contains(|other| letters.contains(other)))
    };
    let field = engine.fill(if text.is_empty() { "" } else { r"#1\strut" }, &[text]);
    for side in chosen("eo") {
        for position in chosen("lcr") {
            chosen("hf").for_each(|line| engine.define_tokens(field_name(side, position, line).as_str(), &field));
        }
    }
}

fn select(engine: &mut Engine) {
    let width = engine.dimen(own::HEAD_WIDTH);
    if width < Scaled::ZERO {
        let width = width - UNSET_WIDTH + engine.dimen(reg::TEXT_WIDTH);
        engine.global().set_length(own::HEAD_WIDTH, width);
    }
    engine.alias("@mkboth", "markboth");
    engine.define_all(&[
        ("@oddhead", r"\ll@fancy@line oh\hss"),
        ("@oddfoot", r"\ll@fancy@line of\hss"),
        ("@evenhead", r"\hss\ll@fancy@line eh"),
        ("@evenfoot", r"\hss\ll@fancy@line ef"),
    ]);
}

fn put_line(engine: &mut Engine) {
    let [side, line] = engine.arguments().map(|letter| letter.first().and_then(|it| it.as_char()).unwrap_or('o'));
    let is_head = line == 'h';
    engine.pass_length(param::HSIZE, engine.length(own::HEAD_WIDTH));
    engine.run_tex(r"\def\baselinestretch{1}\normalsize");
    let fields = engine.hbox(Size::NATURAL, |engine| {
        for (position, alignment) in [('l', "raggedright"), ('c', "centering"), ('r', "raggedleft")] {
            let text = [engine.token(alignment), engine.token("leavevmode"), engine.token("ignorespaces")];
            let field = engine.body_of(field_name(side, position, line).as_str());
            let anchor = [Token::other(if is_head { 'b' } else { 't' })];
            engine.run_filled(r"\rlap{\parbox[#1]\headwidth{#2#3}}", &[&anchor, &text, &field]);
        }
        engine.hskip(Glue::from(engine.dimen(own::HEAD_WIDTH)));
    });
    let whole = engine.vbox(Size::NATURAL, |engine| {
        if !is_head {
            engine.list.nodes = engine.vbox(Size::NATURAL, |engine| engine.call("footrule")).list;
            engine.run_tex(r"\vskip\footruleskip");
        }
        engine.append_box(fields);
        if is_head {
            engine.run_tex(r"\vskip\headruleskip\relax\headrule");
        }
    });
    let height = whole.height.min(engine.dimen(if is_head { reg::HEAD_HEIGHT } else { reg::FOOT_SKIP }));
    engine.append_box(BoxNode { height, width: engine.dimen(own::HEAD_WIDTH), ..whole });
}
