//! Figures and tables, which are set where they stand, and the listings that LaTeX gathers from a whole document.

use super::{MAY_DIFFER, placeholders, recovery, stand_ins};
use crate::latex::kernel::{boxes, counters, vertical};
use crate::latex::{classes, reg};
use crate::tex::token::text_tokens;
use crate::tex::{BoxKind, Engine, Role, param};

pub fn install(engine: &mut Engine) {
    for name in ["figure", "figure*", "table", "table*"] {
        engine.closure(name, Role::Plain, move |engine| {
            engine.approximate("Floats are set where they stand", "LaTeX may move them, so positions may differ.");
            begin(engine, name.trim_end_matches('*'));
        });
        engine.command(&format!("end{name}"), boxes::end_environment_box);
    }
    for (name, title) in
        [("tableofcontents", "contentsname"), ("listoffigures", "listfigurename"), ("listoftables", "listtablename")]
    {
        engine.closure(name, Role::Plain, move |engine| {
            engine.approximate(&format!("\\{name} is drawn as a box"), MAY_DIFFER);
            put_listing(engine, title);
        });
    }
    engine.command("caption", caption);
}

pub fn begin(engine: &mut Engine, kind: &str) {
    if !matches!(stand_ins::end_name(engine).trim_end_matches('*'), "endfigure" | "endtable") {
        recovery::take_arguments(engine);
        engine.alias(&stand_ins::end_name(engine), "endfigure");
    }
    engine.optional_argument();
    engine.par();
    let width = engine.length(reg::LINE_WIDTH);
    boxes::begin_environment_box(engine, BoxKind::Vertical, |engine, content| {
        let space = engine.length(reg::IN_TEXT_SEP);
        vertical::put_space(engine, space, false);
        engine.append_box(crate::tex::node::BoxNode { shift: engine.dimen(reg::TOTAL_LEFT_MARGIN), ..content });
        vertical::put_space(engine, space, false);
    });
    engine.pass_length(param::HSIZE, width);
    engine.define_tokens("@captype", &text_tokens(kind));
    engine.run_tex(r"\@parboxrestore\normalfont\normalsize\@setminipage");
}

fn caption(engine: &mut Engine) {
    let (is_numbered, _, text) = (!engine.star(), engine.optional_argument(), engine.argument());
    let kind = engine.show(&engine.body_of("@captype"));
    let kind = if kind == "table" { "table" } else { "figure" };
    engine.approximate("Captions are not set exactly", MAY_DIFFER);
    let mut line = text;
    if is_numbered {
        counters::step_for_reference(engine, kind);
        let label = engine.tex(&format!(r"\{kind}name~\the{kind}: "));
        line.splice(..0, label.iter().copied());
    }
    engine.run_filled(r"\par\vskip\abovecaptionskip{\normalsize\centering#1\par}\vskip\belowcaptionskip", &[&line]);
}

/// A heading named by the macro `title`, over a placeholder.
pub fn put_listing(engine: &mut Engine, title: &str) {
    let heading = if classes::has_chapters(engine) { "chapter" } else { "section" };
    let [heading, title] = [heading, title].map(|name| [engine.token(name)]);
    engine.run_filled("#1*{#2}", &[&heading, &title]);
    placeholders::put_block(engine, "entries", 5);
}
