//! `\maketitle`, the title page and the abstract.

use crate::latex::kernel::{counters, pages, vertical};
use crate::latex::{flag, reg};
use crate::tex::node::{BoxNode, INFINITE_PENALTY};
use crate::tex::{Engine, Macro, Role, param};

const MONTHS: &str = "January February March April May June July August September October November December";

/// Whether a title page interrupts two columns.
#[derive(Default)]
struct HadTwoColumns(bool);

pub fn install(engine: &mut Engine) {
    for name in ["title", "author", "date"] {
        engine.closure(name, Role::Plain, move |engine| {
            let text = engine.argument();
            engine.global().define_tokens(&format!("@{name}"), &text);
        });
    }
    engine.define_all(&[
        ("@date", r"\today"),
        ("@thanks", ""),
        ("@title", r"\ll@no@title"),
        ("@author", r"\ll@no@author"),
    ]);
    let between = engine.tex(r"\end{tabular}\hskip1em plus.17fil\begin{tabular}[t]{c}").to_vec();
    engine.define_macro("and", Macro { protected: true, ..Macro::new(0, between) });
    engine.command_as("today", Role::Expandable, |engine| {
        let month = MONTHS.split(' ').nth((engine.int(param::MONTH) as usize).wrapping_sub(1)).unwrap_or("");
        engine.push_text(&format!("{month} {}, {}", engine.int(param::DAY), engine.int(param::YEAR)));
    });
    engine.commands(&[
        ("ll@no@title", |e| e.error("No \\title given", "Write \\title{…} before \\maketitle.")),
        ("ll@no@author", |_| {}),
        ("thanks", thanks),
        ("maketitle", make_title),
        ("@maketitle", set_title_above_text),
        ("titlepage", begin_title_page),
        ("endtitlepage", end_title_page),
    ]);
}

fn thanks(engine: &mut Engine) {
    let text = engine.argument();
    engine.call("footnotemark");
    let note = engine.fill(r"\footnotetext[\the\c@footnote]{#1}", &[&text]);
    let note = engine.expand_fully(&note);
    engine.global().append_to_macro("@thanks", &note);
}

fn make_title(engine: &mut Engine) {
    if engine.flag(flag::TITLE_PAGE) {
        set_title_on_own_page(engine);
    } else {
        engine.par();
        engine.group(|engine| {
            engine.define_all(&[
                ("thefootnote", r"\fnsymbol{footnote}"),
                ("ll@thanks@mark", r"\@textsuperscript{\normalfont\@thefnmark}"),
                ("@makefnmark", r"\rlap\ll@thanks@mark"),
                ("@makefntext", r"\parindent1em \noindent\makebox[1.8em][r]\ll@thanks@mark#1"),
            ]);
            engine.run_tex(match (engine.flag(flag::TWO_COLUMN), engine.int(reg::COLUMN_COUNT)) {
                (true, 1) => r"\@maketitle",
                (true, _) => r"\twocolumn[\@maketitle]",
                (false, _) => r"\newpage\@maketitle",
            });
            engine.run_tex(r"\thispagestyle{plain}\@thanks");
        });
    }
    counters::set(engine, "footnote", 0);
    for name in ["thanks", "maketitle", "title", "author", "date", "and"] {
        engine.global().alias(name, "relax");
    }
    for name in ["@thanks", "@title", "@author", "@date"] {
        engine.global().define(name, "");
    }
}

/// The title, authors and date, with the spaces between them and between rows of authors.
fn set_centered_lines(engine: &mut Engine, [below_title, between_authors, above_date]: [&str; 3], date: &str) {
    engine.run_tex(r"\begin{center}\let\footnote\thanks{\LARGE\@title\par}");
    vertical::skip(engine, "maketitle", below_title);
    engine.group(|engine| {
        engine.call("large");
        super::sizes::set_from_code(engine, param::LINE_SKIP, between_authors);
        engine.run_tex(r"\begin{tabular}[t]{c}\@author\end{tabular}");
        engine.par();
    });
    vertical::skip(engine, "maketitle", above_date);
    engine.run_tex(date);
    engine.run_tex(r"\end{center}\par");
}

fn set_title_above_text(engine: &mut Engine) {
    engine.call("newpage");
    engine.append_box(BoxNode::default());
    vertical::skip(engine, "maketitle", "2em");
    set_centered_lines(engine, ["1.5em", ".5em", "1em"], r"{\large\@date}");
    vertical::skip(engine, "maketitle", "1.5em");
}

fn set_title_on_own_page(engine: &mut Engine) {
    engine.run_tex(r"\begin{titlepage}\null\vfil");
    for (name, meaning) in [("footnotesize", "small"), ("footnoterule", "relax")] {
        engine.alias(name, meaning);
    }
    vertical::skip(engine, "maketitle", "60pt");
    set_centered_lines(engine, ["3em", ".75em", "1.5em"], r"{\large\@date\par}");
    engine.run_tex(r"\@thanks\vfil\null\end{titlepage}");
}

fn begin_title_page(engine: &mut Engine) {
    if engine.is_defined(flag::MAIN_MATTER) {
        engine.call("cleardoublepage");
    }
    let had_two_columns = engine.flag(flag::TWO_COLUMN);
    engine.set_local(HadTwoColumns(had_two_columns));
    if had_two_columns {
        pages::set_columns(engine, false)
    } else {
        engine.call("newpage")
    }
    engine.run_tex(r"\thispagestyle{empty}");
    counters::set(engine, "page", 1);
}

fn end_title_page(engine: &mut Engine) {
    if engine.local::<HadTwoColumns>().0 {
        pages::set_columns(engine, true)
    } else {
        engine.call("newpage")
    }
    if !engine.flag(flag::TWO_SIDE) {
        counters::set(engine, "page", 1);
    }
}

pub fn install_abstract(engine: &mut Engine) {
    engine.define("abstractname", "Abstract");
    engine.commands(&[("abstract", begin_abstract), ("endabstract", end_abstract)]);
}

fn begin_abstract(engine: &mut Engine) {
    if engine.flag(flag::TITLE_PAGE) {
        engine.run_tex(r"\titlepage\null\vfil");
        engine.set_int(reg::BEGIN_PAR_PENALTY, engine.int(reg::LOW_PENALTY));
        engine.run_tex(r"\begin{center}\bfseries\abstractname");
        engine.set_int(reg::END_PAR_PENALTY, INFINITE_PENALTY);
        engine.run_tex(r"\end{center}");
    } else if engine.flag(flag::TWO_COLUMN) {
        engine.push_tex(r"\section*{\abstractname}");
    } else {
        engine.run_tex(r"\small\begin{center}{\bfseries\abstractname\vspace{-.5em}}\end{center}\quotation");
    }
}

fn end_abstract(engine: &mut Engine) {
    if engine.flag(flag::TITLE_PAGE) {
        engine.par();
        vertical::fill(engine);
        engine.append_box(BoxNode::default());
        engine.call("endtitlepage");
    } else if !engine.flag(flag::TWO_COLUMN) {
        engine.call("endquotation");
    }
}
