//! What report and book add: chapters, parts on a page of their own, and a book's three matters.

use super::headings::{Title, keep_lines_together};
use crate::latex::flag;
use crate::latex::kernel::{counters, lengths, pages, sections, vertical};
use crate::tex::node::BoxNode;
use crate::tex::token::Token;
use crate::tex::{Engine, param};
use crate::units::Scaled;

pub fn load(engine: &mut Engine, is_book: bool, opens_right: bool) {
    engine.new_flag(flag::OPEN_RIGHT, false);
    engine.set_flag(flag::OPEN_RIGHT, opens_right);
    counters::set(engine, "secnumdepth", 2);
    counters::set(engine, "tocdepth", 2);
    counters::define(engine, "chapter", None);
    for name in ["section", "equation", "figure", "table", "footnote"] {
        counters::set_reset(engine, name, "chapter", true);
    }
    for name in ["equation", "figure", "table"] {
        engine.define(&format!("the{name}"), &format!(r"\ifnum\c@chapter>0 \thechapter.\fi\arabic{{{name}}}"));
    }
    engine.define_all(&[
        ("thesection", r"\thechapter.\arabic{section}"),
        ("chaptername", "Chapter"),
        ("bibname", "Bibliography"),
        ("@chapapp", r"\chaptername"),
    ]);
    engine.alias("chaptermark", "@gobble");
    engine.commands(&[
        ("part", part),
        ("chapter", chapter),
        ("@makechapterhead", |e| set_chapter_head(e, true)),
        ("@makeschapterhead", |e| set_chapter_head(e, false)),
        ("appendix", |e| {
            e.par();
            counters::set(e, "chapter", 0);
            counters::set(e, "section", 0);
            e.global().define("@chapapp", r"\appendixname");
            e.global().define("thechapter", r"\Alph{chapter}");
        }),
    ]);
    if is_book {
        engine.new_flag(flag::MAIN_MATTER, false);
        engine.set_flag(flag::MAIN_MATTER, true);
        engine.define("frontmatter", r"\cleardoublepage\@mainmatterfalse\pagenumbering{roman}");
        engine.define("mainmatter", r"\cleardoublepage\@mainmattertrue\pagenumbering{arabic}");
        engine.command("backmatter", |engine| {
            go_to_opening_page(engine);
            engine.set_flag(flag::MAIN_MATTER, false);
        });
    }
}

pub fn go_to_opening_page(engine: &mut Engine) {
    engine.call(if engine.flag(flag::OPEN_RIGHT) { "cleardoublepage" } else { "clearpage" });
}

fn is_main_matter(engine: &Engine) -> bool {
    engine.flag(flag::MAIN_MATTER) || !engine.is_defined(flag::MAIN_MATTER)
}

fn chapter(engine: &mut Engine) {
    go_to_opening_page(engine);
    engine.run_tex(r"\thispagestyle{plain}");
    engine.set_flag(flag::AFTER_INDENT, false);
    let title = Title::read(engine);
    if !title.is_starred {
        if is_main_matter(engine) {
            title.number(engine, "chapter", 0);
        }
        sections::write_entry(engine);
        engine.call_with("chaptermark", &[&title.short]);
        sections::write_entry(engine);
    }
    let head =
        engine.invocation(if title.is_starred { "@makeschapterhead" } else { "@makechapterhead" }, &[&title.long]);
    if engine.flag(flag::TWO_COLUMN) {
        pages::put_above_columns(engine, &head);
    } else {
        engine.run(&head);
        engine.call("@afterheading");
    }
}

fn set_chapter_head(engine: &mut Engine, may_have_number: bool) {
    let title = engine.argument();
    let above = lengths::of_code(engine, "50pt");
    let above = engine.space("chapter", above);
    vertical::put_space(engine, above, true);
    engine.group(|engine| {
        engine.set_length(param::PAR_INDENT, Scaled::ZERO);
        engine.run_tex(r"\raggedright\normalfont");
        if may_have_number && is_main_matter(engine) && counters::value(engine, "secnumdepth") >= 0 {
            let number = engine.tex(r"\huge\bfseries\@chapapp\space\thechapter");
            set_line(engine, &number, "20pt");
        }
        keep_lines_together(engine);
        let title = engine.fill(r"\Huge\bfseries#1", &[&title]);
        set_line(engine, &title, "40pt");
    });
}

fn set_line(engine: &mut Engine, text: &[Token], space_below: &str) {
    engine.run(text);
    engine.par();
    sections::forbid_break(engine, "chapter");
    vertical::skip(engine, "chapter", space_below);
}

fn part(engine: &mut Engine) {
    go_to_opening_page(engine);
    engine.run_tex(r"\thispagestyle{plain}");
    let had_two_columns = engine.flag(flag::TWO_COLUMN);
    if had_two_columns {
        pages::set_columns(engine, false);
    }
    engine.append_box(BoxNode::default());
    vertical::fill(engine);
    let title = Title::read(engine);
    let is_numbered = title.number(engine, "part", -1);
    if !title.is_starred {
        sections::write_entry(engine);
        pages::mark(engine, Some(&[]), &[]);
    }
    engine.group(|engine| {
        keep_lines_together(engine);
        engine.run_tex(r"\centering\normalfont");
        if is_numbered {
            engine.run_tex(r"\huge\bfseries\partname~\thepart\par");
            vertical::skip(engine, "part", "20pt");
        }
        engine.run_filled(r"\Huge\bfseries#1\par", &[&title.long]);
    });
    vertical::fill(engine);
    engine.call("newpage");
    if engine.flag(flag::TWO_SIDE) && engine.flag(flag::OPEN_RIGHT) {
        engine.run_tex(r"\null\thispagestyle{empty}\newpage");
    }
    if had_two_columns {
        pages::set_columns(engine, true);
    }
}
