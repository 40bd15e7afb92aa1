//! Where a displayed formula and its number go (§1146, §1199-1205).

use std::rc::Rc;

use crate::font::Font;
use crate::node::{BoxNode, Node};
use crate::pack::{Size, hpack, rigid_width};
use crate::units::Scaled;
use crate::words::font_kern;

/// `\displaywidth`, `\displayindent` and `\predisplaysize`.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: Scaled,
    pub indent: Scaled,
    pub text_end: Scaled,
}

pub struct Number {
    pub content: BoxNode,
    pub on_left: bool,
    /// The least space between it and the formula.
    pub quad: Scaled,
}

/// Each box has its shift. A number that fits beside the formula is part of that.
pub struct Placed {
    pub number_above: Option<BoxNode>,
    pub formula: BoxNode,
    pub has_number_beside: bool,
    pub number_below: Option<BoxNode>,
    /// Whether the line before ends so early that the short skips will do.
    pub is_short: bool,
}

/// Where a line's last visible item ends, plus `margin`; `\maxdimen` if that depends on how glue was set.
pub fn visible_end(line: &BoxNode, margin: Scaled) -> Scaled {
    let (mut position, mut end) = (Some(line.shift + margin), -Scaled::MAX);
    let nodes = line.list.iter().flat_map(|node| match node {
        Node::Discretionary(choice) => &choice.no_break[..],
        _ => std::slice::from_ref(node),
    });
    for node in nodes {
        position = match node.as_glue() {
            Some(skip) if line.glue_set.ratio != 0.0 && !line.glue_set.part(skip.glue).is_zero() => None,
            Some(skip) => position.map(|position| position + skip.width()),
            None => position.map(|position| position + rigid_width(node)),
        };
        if matches!(node, Node::Char(_) | Node::Ligature(_) | Node::Box(_) | Node::Rule(_) | Node::Leaders(_)) {
            end = position.unwrap_or(Scaled::MAX);
        }
    }
    end
}

/// Packs the formula, shrinking it if need be, and tells whether `reserved` is left beside it.
fn fit(list: Vec<Node>, width: Scaled, reserved: Scaled, fonts: &[Rc<Font>]) -> (BoxNode, bool) {
    let natural = hpack(list, Size::NATURAL, fonts);
    let natural_width = natural.width;
    if natural_width + reserved <= width {
        return (natural, true);
    }
    let squeezed = hpack(natural.list, Size::Exactly(width - reserved), fonts);
    if squeezed.overfull.is_zero() && !squeezed.list.is_empty() {
        return (squeezed, true);
    }
    (hpack(squeezed.list, Size::Exactly(natural_width.min(width)), fonts), false)
}

pub fn place(
    list: Vec<Node>,
    number: Option<Number>,
    Room { width, indent, text_end }: Room,
    fonts: &[Rc<Font>],
    mark_if_overfull: &dyn Fn(&mut BoxNode),
) -> Placed {
    let on_left = number.as_ref().is_some_and(|number| number.on_left);
    let reserved = number.as_ref().map_or(Scaled::ZERO, |number| number.content.width + number.quad);
    let (mut line, has_room) = fit(list, width, reserved, fonts);
    mark_if_overfull(&mut line);
    let (beside, apart) = match number.map(|number| number.content) {
        Some(number) if has_room && !number.width.is_zero() => (Some(number), None),
        number => (None, number),
    };
    let mut offset = (width - line.width).half();
    if let Some(number) = beside.as_ref().filter(|number| number.width > Scaled::ZERO && offset < number.width * 2) {
        let starts_with_glue = line.list.first().is_some_and(|first| first.as_glue().is_some());
        offset = if starts_with_glue { Scaled::ZERO } else { (width - line.width - number.width).half() };
    }
    let is_short = !on_left && offset + indent > text_end;
    let has_number_beside = beside.is_some();
    if let Some(number) = beside {
        let gap = font_kern(width - line.width - number.width - offset);
        let mut parts = vec![line.into(), gap, number.into()];
        if on_left {
            parts.reverse();
            offset = Scaled::ZERO;
        }
        line = hpack(parts, Size::NATURAL, fonts);
    }
    let shifted = |content: BoxNode, offset| BoxNode { shift: indent + offset, ..content };
    let (number_above, number_below) = match apart {
        Some(number) if on_left => (Some(shifted(number, Scaled::ZERO)), None),
        Some(number) => (None, Some(BoxNode { shift: indent + width - number.width, ..number })),
        None => (None, None),
    };
    Placed { number_above, formula: shifted(line, offset), has_number_beside, number_below, is_short }
}
