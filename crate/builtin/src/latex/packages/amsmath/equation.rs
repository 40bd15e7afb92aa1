//! `equation`, `equation*` and `\[`…`\]`.

use super::blocks::spread_lines;
use super::line::Line;
use super::lines;
use super::{Options, approximate, gather, tags};
use crate::latex::kernel::{counters, environments};
use crate::latex::math::boxes::{append_centered, append_empty, append_field, formula_box, pad, widen};
use crate::latex::math::displays::{close_display, ignore_spaces_after_end, open_display, report_delimiter};
use crate::latex::{flag, reg};
use crate::tex::math::noad::{Class, Field, Level};
use crate::tex::math::{Ending, take_list};
use crate::tex::node::{BoxNode, BoxRole, Node};
use crate::tex::pack::Size;
use crate::tex::{Engine, GroupKind, Mode, param};
use crate::units::{Glue, Scaled};

/// Whether the equation holds a `split`, which makes it a `gather` of one line.
#[derive(Clone, Default)]
pub struct HasSplit(pub bool);

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("equation", |e| begin(e, true)),
        ("endequation", |e| end(e, true)),
        ("equation*", |e| begin(e, false)),
        ("endequation*", |e| end(e, false)),
        ("[", |e| e.push_tex(r"\begin{equation*}")),
        ("]", |e| {
            if environments::current(e).name == "equation*" || e.mode().is_math() {
                e.push_tex(r"\end{equation*}")
            } else {
                report_delimiter(e)
            }
        }),
        ("@eqnnum", number_of_eqnarray),
    ]);
    engine.alias("displaymath", "equation*");
    engine.alias("enddisplaymath", "endequation*");
}

fn number_of_eqnarray(engine: &mut Engine) {
    let on_left = engine.state::<Options>().tags_on_left;
    engine.run_tex(if on_left {
        r"\kern1sp\rlap{\kern-\displaywidth\tagform@\theequation}"
    } else {
        r"\tagform@\theequation"
    });
}

fn begin(engine: &mut Engine, is_numbered: bool) {
    open_display(engine);
    tags::begin_display(engine);
    tags::set_numbered(engine, is_numbered);
    *engine.state() = HasSplit(false);
    if is_numbered {
        counters::step_for_reference(engine, "equation");
        append_empty(engine, Class::Open);
    }
}

fn end(engine: &mut Engine, was_numbered: bool) {
    if was_numbered && !engine.flag(flag::NUMBERED_EQUATION) {
        engine.run_tex(r"\addtocounter{equation}{-1}");
    }
    let tag = tags::take(engine, false);
    tags::write_label(engine);
    if let Some(penalty) = lines::take_penalty(engine) {
        engine.set_int(param::POST_DISPLAY_PENALTY, penalty.value);
    }
    let Options { tags_on_left: on_left, is_flush_left } = *engine.state();
    let is_in_order = engine.mode() == Mode::DisplayMath && engine.group_kind() == Some(GroupKind::MathShift);
    let mut ending = Ending::Plain;
    if is_in_order && is_flush_left {
        set_flush_left(engine, tag, on_left);
    } else if is_in_order && engine.state::<HasSplit>().0 {
        set_as_gather(engine, tag);
    } else if let Some(content) = tag {
        ending = Ending::Number { content, on_left };
    }
    close_display(engine, ending);
    ignore_spaces_after_end(engine);
}

/// Takes the formula out of the display.
fn take_formula(engine: &mut Engine, is_braced: bool) -> BoxNode {
    let list = std::cell::Cell::new(take_list(engine));
    formula_box(engine, Some(Level::Display), &|engine| {
        if is_braced {
            append_field(engine, Class::Ord, Field::List(list.take()))
        } else {
            engine.list.nodes.extend(list.take())
        }
    })
}

fn set_as_gather(engine: &mut Engine, tag: Option<BoxNode>) {
    let mut line = Line { cells: vec![(Scaled::ZERO, take_formula(engine, true))], tag, ..Line::default() };
    gather::center(engine, &mut line);
    spread_lines(engine);
    let content = engine.vbox(Size::NATURAL, |engine| {
        lines::take_back_jot(engine);
        lines::append_lines(engine, vec![line], BoxRole::Plain);
    });
    append_centered(engine, content);
}

fn set_flush_left(engine: &mut Engine, tag: Option<BoxNode>, on_left: bool) {
    let mut line = pad(take_formula(engine, false), false, true);
    let (margin, separation) = (engine.length(reg::MATH_INDENT), lines::tag_separation(engine));
    let start = match tag {
        Some(tag) if on_left => {
            let rest = (margin.width() - tag.width - separation).max(Scaled::ZERO);
            vec![tag.into(), Node::glue(Glue::new(separation + rest, Scaled::ZERO, rest))]
        }
        tag => {
            line.list.extend(tag.into_iter().flat_map(|tag| [Node::kern(separation), tag.into()]));
            vec![Node::glue(margin)]
        }
    };
    line.list.splice(..0, start);
    let line = widen(engine, line, engine.dimen(param::DISPLAY_WIDTH));
    if !line.overfull.is_zero() {
        approximate(engine, "A formula too wide for its line, with fleqn,");
    }
    engine.append_box(line);
}
