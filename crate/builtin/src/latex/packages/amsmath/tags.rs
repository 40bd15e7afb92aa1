//! Equation numbers and tags, and the labels that refer to them.

use super::Options;
use crate::latex::flag;
use crate::latex::kernel::{counters, environments};
use crate::latex::math::displays::ignore_spaces_after_end;
use crate::tex::node::BoxNode;
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{BoxKind, Engine};

/// What the current line has asked for. Whether it gets a number is the flag `if@eqnsw`.
#[derive(Clone, Default)]
struct Pending {
    /// The text of a `\tag`, and whether it goes without parentheses.
    tag: Option<(Vec<Token>, bool)>,
    label: Option<Vec<Token>>,
    /// Whether the mark that ends a proof belongs to this line.
    ends_proof: bool,
}

pub fn install(engine: &mut Engine) {
    counters::define(engine, "parentequation", None);
    engine.alias("notag", "nonumber");
    engine.commands(&[
        ("tag", |e| {
            e.error("\\tag not allowed here", "It belongs in a display, such as equation or align.");
            e.star();
            e.argument();
        }),
        ("maketag@@@", |e| append_tag(e, r"#1")),
        ("tagform@", |e| append_tag(e, r"(\ignorespaces#1\unskip\/)")),
        ("thetag", |e| e.push_tex(r"\leavevmode\tagform@")),
        ("eqref", |e| {
            let name = e.argument();
            let tokens = e.fill(r"\textup{\tagform@{\ref{#1}}}", &[&name]);
            e.push_tokens(&tokens);
        }),
        ("numberwithin", |e| counters::number_within(e, true)),
        ("subequations", begin_subequations),
        ("endsubequations", |e| {
            let parent = counters::value(e, "parentequation");
            counters::set(e, "equation", parent);
            ignore_spaces_after_end(e);
        }),
    ]);
}

fn append_tag(engine: &mut Engine, form: &str) {
    let text = engine.argument();
    let tag = engine.hbox(Size::NATURAL, |engine| {
        engine.run_tex(r"\m@th\normalfont");
        engine.run_filled(form, &[&text]);
    });
    engine.append_box(tag);
}

fn begin_subequations(engine: &mut Engine) {
    counters::step_for_reference(engine, "equation");
    let (number, value) = (engine.token("theequation"), counters::value(engine, "equation"));
    let number = engine.expand_fully(&[number]);
    engine.define_tokens("theparentequation", &number);
    engine.define("theequation", r"\theparentequation\alph{equation}");
    counters::set(engine, "parentequation", value);
    counters::set(engine, "equation", 0);
    engine.ignore_spaces();
}

/// Allows `\tag`, and makes `\label` wait for the line's number, until the current group ends.
pub fn begin_display(engine: &mut Engine) {
    *engine.state() = Pending::default();
    engine.alias("ltx@label", "label");
    engine.command("label", |e| {
        let name = e.argument();
        if e.state::<Pending>().label.replace(name).is_some() {
            e.error("Multiple \\label's", "A line has one number and takes one label.");
        }
    });
    engine.command("tag", |e| {
        let is_bare = e.star();
        let text = e.argument();
        if e.state::<Pending>().tag.replace((text, is_bare)).is_some() {
            e.error("Multiple \\tag", "A line takes one tag.");
        }
        set_numbered(e, false);
    });
}

pub fn set_numbered(engine: &mut Engine, is_numbered: bool) {
    engine.global().set_flag(flag::NUMBERED_EQUATION, is_numbered);
}

/// amsthm's `\qedhere`. Returns whether the current environment has a place for the mark.
pub fn end_proof_here(engine: &mut Engine) -> bool {
    let Options { tags_on_left, is_flush_left } = *engine.state();
    match environments::current(engine).name.as_str() {
        _ if tags_on_left || is_flush_left => return false,
        "equation" if engine.flag(flag::NUMBERED_EQUATION) => {}
        "align" | "align*" | "gather*" => engine.run_tex(r"\tag*{\qedsymbol}"),
        _ => return false,
    }
    engine.state::<Pending>().ends_proof = true;
    true
}

pub fn take_end_of_proof(engine: &mut Engine) -> bool {
    std::mem::take(&mut engine.state::<Pending>().ends_proof)
}

fn append_number_and_mark(engine: &mut Engine) {
    let lines = [r"\tagform@\theequation", r"\qedsymbol"].map(|code| engine.hbox(Size::NATURAL, |e| e.run_tex(code)));
    let width = lines[0].width.max(lines[1].width);
    let both = engine.make_box(BoxKind::Top, Size::NATURAL, |engine| {
        lines.into_iter().for_each(|line| engine.append_box(BoxNode { shift: width - line.width, ..line }));
    });
    engine.append_box(both);
}

/// The line's tag or number, if it has one. With `steps`, a number is the counter's next.
pub fn take(engine: &mut Engine, steps: bool) -> Option<BoxNode> {
    let tag = engine.state::<Pending>().tag.take();
    if tag.is_none() && !engine.flag(flag::NUMBERED_EQUATION) {
        return None;
    }
    Some(engine.hbox(Size::NATURAL, |engine| {
        if let Some((text, is_bare)) = &tag {
            engine.call_with(if *is_bare { "maketag@@@" } else { "tagform@" }, &[text]);
            let label = engine.fill(if *is_bare { "#1" } else { r"\p@equation{#1}" }, &[text]);
            counters::set_current_label(engine, "equation", &label);
        } else if take_end_of_proof(engine) {
            append_number_and_mark(engine);
        } else {
            if steps {
                counters::step_for_reference(engine, "equation");
            }
            engine.run_tex(r"\tagform@\theequation");
        }
        write_label(engine);
    }))
}

pub fn write_label(engine: &mut Engine) {
    if let Some(name) = engine.state::<Pending>().label.take() {
        engine.call_with("ltx@label", &[&name]);
    }
}
