//! Sections, an article's parts, and running heads.

use super::has_chapters;
use crate::latex::flag;
use crate::latex::kernel::{counters, lengths, pages, sections, vertical};
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, Macro, param};
use crate::units::Scaled;

/// From the first level down: the name, indentation, space above and below, and size.
const SECTIONS: [[&str; 5]; 5] = [
    ["section", "0pt", "-3.5ex plus-1ex minus-.2ex", "2.3ex plus.2ex", r"\Large"],
    ["subsection", "0pt", "-3.25ex plus-1ex minus-.2ex", "1.5ex plus.2ex", r"\large"],
    ["subsubsection", "0pt", "-3.25ex plus-1ex minus-.2ex", "1.5ex plus.2ex", r"\normalsize"],
    ["paragraph", "0pt", "3.25ex plus1ex minus.2ex", "-1em", r"\normalsize"],
    ["subparagraph", r"\parindent", "3.25ex plus1ex minus.2ex", "-1em", r"\normalsize"],
];

pub fn install(engine: &mut Engine) {
    counters::define(engine, "part", None);
    engine.define("thepart", r"\Roman{part}");
    let mut outer = None;
    for (level, [name, indent, above, below, size]) in (1..).zip(SECTIONS) {
        counters::define(engine, name, outer);
        if let Some(outer) = outer.replace(name) {
            engine.define(&format!("the{name}"), &format!(r"\the{outer}.\@arabic\c@{name}"));
        }
        let arguments = [name, &level.to_string(), indent, above, below, &format!(r"\normalfont{size}\bfseries")];
        engine.define(name, &format!(r"\@startsection{{{}}}", arguments.join("}{")));
    }
    engine.commands(&[
        ("ps@headings", |e| set_running_heads(e, true)),
        ("ps@myheadings", |e| set_running_heads(e, false)),
    ]);
}

pub fn load_article(engine: &mut Engine) {
    counters::set(engine, "secnumdepth", 3);
    counters::set(engine, "tocdepth", 3);
    engine.define("refname", "References");
    engine.commands(&[
        ("part", part),
        ("appendix", |e| {
            e.par();
            counters::set(e, "section", 0);
            counters::set(e, "subsection", 0);
            e.global().define("thesection", r"\Alph{section}");
        }),
    ]);
}

/// `*{title}` or `[short]{title}`.
pub struct Title {
    pub is_starred: bool,
    pub short: Vec<Token>,
    pub long: Vec<Token>,
}

impl Title {
    pub fn read(engine: &mut Engine) -> Self {
        let is_starred = engine.star();
        let short = if is_starred { None } else { engine.optional_argument() };
        let long = engine.argument();
        let short = short.unwrap_or_else(|| long.clone());
        engine.define_tokens("@currentlabelname", &short);
        Self { is_starred, short, long }
    }

    /// Steps the counter if headings of this level are numbered, and says whether they are.
    pub fn number(&self, engine: &mut Engine, counter: &str, level: i32) -> bool {
        let is_numbered = !self.is_starred && counters::value(engine, "secnumdepth") >= level;
        if is_numbered {
            counters::step_for_reference(engine, counter);
        }
        is_numbered
    }
}

pub fn keep_lines_together(engine: &mut Engine) {
    engine.set_int(param::INTER_LINE_PENALTY, crate::tex::node::INFINITE_PENALTY);
}

fn part(engine: &mut Engine) {
    sections::end_text_before_heading(engine);
    let above = lengths::of_code(engine, "4ex");
    let above = engine.space("part", above);
    vertical::add_space(engine, above);
    engine.set_flag(flag::AFTER_INDENT, false);
    let title = Title::read(engine);
    let is_numbered = title.number(engine, "part", 0);
    if !title.is_starred {
        sections::write_entry(engine);
    }
    engine.group(|engine| {
        engine.set_length(param::PAR_INDENT, Scaled::ZERO);
        keep_lines_together(engine);
        engine.run_tex(r"\raggedright\normalfont");
        if is_numbered {
            engine.run_tex(r"\Large\bfseries\partname~\thepart\par");
            sections::forbid_break(engine, "part");
        }
        engine.run_filled(r"\huge\bfseries#1", &[&title.long]);
        if !title.is_starred {
            pages::mark(engine, Some(&[]), &[]);
        }
        engine.par();
    });
    sections::forbid_break(engine, "part");
    vertical::skip(engine, "part", "3ex");
    engine.call("@afterheading");
}

/// The styles `headings` and, without marks from the headings, `myheadings`.
fn set_running_heads(engine: &mut Engine, follows_headings: bool) {
    // The class's option decides, though geometry may have changed `\if@twoside` since.
    let is_book = engine.is_defined(flag::MAIN_MATTER);
    let (two_sided, has_chapters) = (super::choose(engine, "oneside", "twoside", is_book), has_chapters(engine));
    engine.define_all(&[("@oddhead", r"{\slshape\rightmark}\hfil\thepage"), ("@oddfoot", "")]);
    if two_sided || !follows_headings {
        engine.define_all(&[("@evenhead", r"\thepage\hfil\slshape\leftmark"), ("@evenfoot", "")]);
    }
    engine.alias("@mkboth", if follows_headings { "markboth" } else { "@gobbletwo" });
    let [major, minor] = if has_chapters { ["chaptermark", "sectionmark"] } else { ["sectionmark", "subsectionmark"] };
    if !follows_headings {
        engine.alias(major, "@gobble");
        return engine.alias(minor, "@gobble");
    }
    let (major_number, minor_mark) = if has_chapters {
        let number = if engine.is_defined(flag::MAIN_MATTER) { r"\if@mainmatter#2\fi" } else { "#2" };
        (
            number.replace("#2", r"\@chapapp\ \thechapter. \ "),
            r"\MakeUppercase{\ifnum\c@secnumdepth>0 \thesection. \ \fi#1}",
        )
    } else {
        (r"\thesection\quad".into(), r"\ifnum\c@secnumdepth>1 \thesubsection\quad\fi#1")
    };
    let least_depth = text_tokens(if two_sided && !has_chapters { "0" } else { "-1" });
    let (number, title) = (engine.tex(&major_number), engine.tex("#1"));
    let text = engine.fill(r"\MakeUppercase{\ifnum\c@secnumdepth>#1 #2\fi#3}", &[&least_depth, &number, &title]);
    let body = engine.fill(if two_sided { r"\markboth{#1}{}" } else { r"\markright{#1}" }, &[&text]);
    engine.define_macro(major, Macro::new(1, body));
    if two_sided {
        engine.define(minor, &format!(r"\markright{{{minor_mark}}}"));
    }
}
