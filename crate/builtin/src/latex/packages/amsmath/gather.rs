//! `gather` and `multline`: one formula to a line.

use super::blocks::CellStyle;
use super::line::Line;
use super::lines::{self, Context, tag_separation};
use super::{Options, approximate, approximate_command, tags};
use crate::latex::alignment::environment;
use crate::latex::math::boxes::{pad, widen};
use crate::latex::packages::own;
use crate::latex::reg;
use crate::tex::node::Node;
use crate::tex::{Engine, param};
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    for register in [own::MULTLINE_GAP, own::MULTLINE_TAG_GAP] {
        engine.name_register(register);
        engine.set_length(register, Scaled::pt(10));
    }
    for (star, is_numbered) in [("", true), ("*", false)] {
        let gather = move |e: &mut Engine| lines::display(e, Context::Gather, &|e| gather(e, is_numbered));
        let multline = move |e: &mut Engine| lines::display(e, Context::Other, &|e| multline(e, is_numbered));
        environment(engine, &format!("gather{star}"), Box::new(gather));
        environment(engine, &format!("multline{star}"), Box::new(multline));
    }
    engine.commands(&[("shoveleft", shove), ("shoveright", shove)]);
}

fn shove(engine: &mut Engine) {
    approximate_command(engine);
    let content = engine.argument();
    engine.push_tokens(&content);
}

fn gather(engine: &mut Engine, is_numbered: bool) -> Vec<Line> {
    let mut lines = lines::read(engine, Some(is_numbered), 1, &|_| CellStyle::paired(0));
    lines.iter_mut().for_each(|line| center(engine, line));
    let width = engine.dimen(param::DISPLAY_WIDTH);
    if lines.iter().flat_map(|line| &line.cells).any(|(start, formula)| *start + formula.width > width) {
        lines.last_mut().into_iter().for_each(|last| last.end_too_wide(engine));
    }
    lines
}

/// Places a line's only formula, making way for the tag if that is near.
pub fn center(engine: &mut Engine, line: &mut Line) {
    line.measure(engine);
    let Options { tags_on_left, is_flush_left } = *engine.state();
    let (tag, separation, margin) = (line.tag_width(), tag_separation(engine), engine.dimen(reg::MATH_INDENT));
    let Some((start, formula)) = line.cells.first_mut() else { return };
    let free = engine.dimen(param::DISPLAY_WIDTH) - formula.width;
    line.is_tag_apart = tag > Scaled::ZERO
        && match (is_flush_left, tags_on_left) {
            (true, true) => tag + separation > margin,
            (true, false) => tag + separation + margin > free,
            _ => tag + separation * 2 > free,
        };
    let far_side = (if !line.is_tag_apart && free < tag * 4 { free - tag } else { free }) / 2;
    *start =
        if is_flush_left { margin } else { (if tags_on_left { free - far_side } else { far_side }).max(Scaled::ZERO) };
}

/// The first line is at the left, the last at the right, and any others are centred.
fn multline(engine: &mut Engine, is_numbered: bool) -> Vec<Line> {
    let options = *engine.state::<Options>();
    if options.tags_on_left || options.is_flush_left {
        approximate(engine, "multline with leqno or fleqn");
    }
    tags::set_numbered(engine, is_numbered);
    let mut lines = lines::read(engine, None, 1, &|_| CellStyle { continues: true, ..CellStyle::DISPLAYED });
    let (width, gap, last) = (engine.dimen(param::DISPLAY_WIDTH), engine.length(own::MULTLINE_GAP), lines.len() - 1);
    for (index, line) in lines.iter_mut().enumerate() {
        line.measure(engine);
        let Some((_, mut formula)) = line.cells.pop() else { continue };
        if index == 0 {
            formula.list.insert(0, Node::glue(gap));
        }
        if index == last {
            line.tag = tags::take(engine, true);
            let tag_gap = engine.length(own::MULTLINE_TAG_GAP);
            line.is_tag_apart = formula.width + line.tag_width() + tag_gap.width() > width;
            let is_beside = line.tag.is_some() && !line.is_tag_apart;
            formula.list.push(Node::glue(if is_beside { tag_gap } else { gap }));
            formula.list.extend(line.tag.take_if(|_| is_beside).map(Node::from));
        }
        line.cells.push((Scaled::ZERO, widen(engine, pad(formula, index != 0, index != last), width)));
    }
    lines
}
