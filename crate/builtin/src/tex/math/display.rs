//! Displayed formulas, which interrupt a paragraph.

use std::rc::Rc;

use super::build::{Fill, finish_list};
use super::formula::{FontChoice, after_formula, choose_fonts, enter, family_font, reach_formula, set_list};
use super::noad::Level;
use crate::tex::linebreak::line_shape;
use crate::tex::node::{BoxNode, BoxRole, INFINITE_PENALTY, Node};
use crate::tex::pack::{Size, hpack, rigid_width, take_migrants};
use crate::tex::{Engine, GroupKind, IGNORE_DEPTH, Length, List, Mode, param};
use crate::units::Scaled;

/// What a display holds besides, or instead of, its formula.
#[derive(Clone, Default)]
pub enum Ending {
    #[default]
    Plain,
    Number {
        content: BoxNode,
        on_left: bool,
    },
    /// An alignment: its rows, and what stands between them.
    Rows(List),
}

/// `$$`, in a paragraph.
pub fn begin_display(engine: &mut Engine) {
    let paragraph = engine.list.paragraph;
    let last_line = engine.break_into_lines(engine.int(param::DISPLAY_WIDOW_PENALTY));
    let text_end = match last_line.and_then(|index| engine.list.nodes.get(index)) {
        Some(Node::Box(line)) => visible_end(line, engine.em() * 2),
        _ => -Scaled::MAX,
    };
    let hang = (engine.dimen(param::HANG_INDENT), engine.int(param::HANG_AFTER));
    let line = engine.list.prev_graf.saturating_add(2);
    let (indent, width) = line_shape(line, &engine.par_shape().0, engine.dimen(param::HSIZE), hang);
    engine.build_page();
    let choice = choose_fonts(engine);
    enter(engine, Mode::DisplayMath, Rc::new(move |engine| finish(engine, paragraph, choice)));
    for (register, value) in
        [(param::PRE_DISPLAY_SIZE, text_end), (param::DISPLAY_WIDTH, width), (param::DISPLAY_INDENT, indent)]
    {
        engine.pass_length(register, value.into());
    }
    let every_display = engine.tokens(param::EVERY_DISPLAY);
    engine.run(&every_display);
}

/// Where a line's last visible item ends, plus `margin`; `\maxdimen` if that depends on how glue was set.
fn visible_end(line: &BoxNode, margin: Scaled) -> Scaled {
    let (mut position, mut end) = (Some(line.shift + margin), -Scaled::MAX);
    let nodes = line.list.iter().flat_map(|node| match node {
        Node::Discretionary(choice) => &choice.no_break[..],
        _ => std::slice::from_ref(node),
    });
    for node in nodes {
        position = match node.as_glue() {
            Some(skip) if line.glue_set.change(skip.glue) != 0.0 => None,
            Some(skip) => position.map(|position| position + skip.width()),
            None => position.map(|position| position + rigid_width(node)),
        };
        if matches!(node, Node::Char(_) | Node::Ligature(_) | Node::Box(_) | Node::Rule(_) | Node::Leaders(_)) {
            end = position.unwrap_or(Scaled::MAX);
        }
    }
    end
}

/// `\eqno` or `\leqno`.
pub(super) fn begin_number(engine: &mut Engine, on_left: bool) {
    if engine.mode() != Mode::DisplayMath || engine.group_kind() != Some(GroupKind::MathShift) {
        return engine.report_misplaced();
    }
    let choice = choose_fonts(engine);
    let close = move |engine: &mut Engine| {
        let list = finish_list(engine);
        let content = hpack(set_list(engine, list, Level::Text, choice), Size::NATURAL, &engine.fonts);
        engine.leave_group();
        end_display(engine, Ending::Number { content, on_left });
        engine.ignore_spaces();
    };
    enter(engine, Mode::Math, Rc::new(close));
}

pub(super) fn is_in_number(engine: &Engine) -> bool {
    engine.nest.last().is_some_and(|outer| outer.mode == Mode::DisplayMath)
}

pub fn end_display(engine: &mut Engine, ending: Ending) {
    if reach_formula(engine) {
        *engine.state() = ending;
        engine.close_group();
        *engine.state() = Ending::Plain;
    }
}

/// Ends the display with the vertical list that `fill` makes in place of a formula. Its boxes of the role
/// `Display` are indented as the display is.
pub fn end_with_rows(engine: &mut Engine, fill: Fill) {
    let prev_depth = engine.nest.last().map_or(IGNORE_DEPTH, |outer| outer.prev_depth);
    engine.push_list(Mode::InternalVertical);
    engine.list.prev_depth = prev_depth;
    engine.group(|engine| {
        engine.reset_paragraph_shape();
        fill(engine);
        engine.end_paragraph_if_open();
    });
    let rows = engine.pop_list();
    end_display(engine, Ending::Rows(rows));
}

fn finish(engine: &mut Engine, paragraph: u32, choice: FontChoice) {
    let ending = std::mem::take(engine.state::<Ending>());
    let is_plain = !matches!(ending, Ending::Number { .. });
    let list = finish_list(engine);
    let formula = set_list(engine, list, Level::Display, choice);
    engine.append(Node::Penalty(engine.penalty_of(param::PRE_DISPLAY_PENALTY)));
    let skip_below = match ending {
        Ending::Plain => append_formula(engine, formula, None, false, paragraph),
        Ending::Number { content, on_left } => append_formula(engine, formula, Some(content), on_left, paragraph),
        Ending::Rows(rows) => append_rows(engine, rows, paragraph),
    };
    engine.append(Node::Penalty(engine.penalty_of(param::POST_DISPLAY_PENALTY)));
    if let Some(skip) = skip_below {
        engine.append(Node::glue(engine.length(skip)));
    }
    engine.leave_group();
    // A display counts as three lines of its paragraph.
    engine.list.prev_graf = engine.list.prev_graf.saturating_add(3);
    engine.build_page();
    engine.push_list(Mode::Paragraph);
    engine.list.paragraph = paragraph;
    after_formula(engine, is_plain);
}

fn append_line(engine: &mut Engine, line: BoxNode, offset: Scaled, paragraph: u32) {
    let shift = engine.dimen(param::DISPLAY_INDENT) + offset;
    engine.append_to_vlist(BoxNode { shift, role: BoxRole::Display(paragraph), ..line });
}

/// Returns the skip that belongs below.
fn append_rows(engine: &mut Engine, mut rows: List, paragraph: u32) -> Option<Length> {
    engine.append(Node::glue(engine.length(param::ABOVE_DISPLAY_SKIP)));
    for node in &mut rows.nodes {
        if let Node::Box(row) = node
            && let BoxRole::Display(_) = row.role
        {
            (row.shift, row.role) = (engine.dimen(param::DISPLAY_INDENT), BoxRole::Display(paragraph));
        }
    }
    engine.list.nodes.append(&mut rows.nodes);
    engine.list.prev_depth = rows.prev_depth;
    Some(param::BELOW_DISPLAY_SKIP)
}

/// Packs the formula, shrinking it if need be, and tells whether `reserved` is left beside it.
fn fit(engine: &Engine, list: Vec<Node>, reserved: Scaled) -> (BoxNode, bool) {
    let width = engine.dimen(param::DISPLAY_WIDTH);
    let natural = hpack(list, Size::NATURAL, &engine.fonts);
    let natural_width = natural.width;
    if natural_width + reserved <= width {
        return (natural, true);
    }
    let squeezed = hpack(natural.list, Size::Exactly(width - reserved), &engine.fonts);
    if squeezed.overfull.is_zero() && !squeezed.list.is_empty() {
        return (squeezed, true);
    }
    (engine.mark_if_overfull(hpack(squeezed.list, Size::Exactly(natural_width.min(width)), &engine.fonts)), false)
}

/// Returns the skip that belongs below, if any.
fn append_formula(
    engine: &mut Engine,
    mut list: Vec<Node>,
    number: Option<BoxNode>,
    on_left: bool,
    paragraph: u32,
) -> Option<Length> {
    let migrants = take_migrants(&mut list);
    let width = engine.dimen(param::DISPLAY_WIDTH);
    let reserved = number
        .as_ref()
        .map(|number| number.width + family_font(engine, 2, 0).map_or(Scaled::ZERO, |font| font.param(6)));
    let (mut line, has_room) = fit(engine, list, reserved.unwrap_or_default());
    let (beside, apart) = match number {
        Some(number) if has_room && !number.width.is_zero() => (Some(number), None),
        number => (None, number),
    };
    let mut offset = (width - line.width).half();
    if let Some(number) = beside.as_ref().filter(|number| number.width > Scaled::ZERO && offset < number.width * 2) {
        let starts_with_glue = line.list.first().is_some_and(|first| first.as_glue().is_some());
        offset = if starts_with_glue { Scaled::ZERO } else { (width - line.width - number.width).half() };
    }
    let (above, below) =
        if on_left || offset + engine.dimen(param::DISPLAY_INDENT) <= engine.dimen(param::PRE_DISPLAY_SIZE) {
            (param::ABOVE_DISPLAY_SKIP, param::BELOW_DISPLAY_SKIP)
        } else {
            (param::ABOVE_DISPLAY_SHORT_SKIP, param::BELOW_DISPLAY_SHORT_SKIP)
        };
    if let Some(number) = beside {
        let gap = Node::kern(width - line.width - number.width - offset);
        let mut parts = vec![line.into(), gap, number.into()];
        if on_left {
            parts.reverse();
            offset = Scaled::ZERO;
        }
        line = hpack(parts, Size::NATURAL, &engine.fonts);
    }
    let (number_above, number_below) = if on_left { (apart, None) } else { (None, apart) };
    match number_above {
        Some(number) => {
            append_line(engine, number, Scaled::ZERO, paragraph);
            engine.append(Node::penalty(INFINITE_PENALTY));
        }
        None => engine.append(Node::glue(engine.length(above))),
    }
    append_line(engine, line, offset, paragraph);
    let below = number_below.is_none().then_some(below);
    if let Some(number) = number_below {
        engine.append(Node::penalty(INFINITE_PENALTY));
        let offset = width - number.width;
        append_line(engine, number, offset, paragraph);
    }
    engine.list.nodes.extend(migrants);
    below
}
