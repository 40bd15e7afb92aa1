//! `align` and its kin: pairs of columns across the display.

use super::blocks::{CellStyle, least_separation};
use super::line::Line;
use super::lines::{self, Context, tag_separation};
use super::placement::{Placement, Room, Spacing};
use super::{Options, approximate};
use crate::latex::alignment::environment;
use crate::latex::reg;
use crate::tex::{Engine, param};
use crate::units::Scaled;

pub fn install(engine: &mut Engine) {
    for (name, spacing, takes_count) in [
        ("align", Spacing::Even, false),
        ("flalign", Spacing::Between, false),
        ("alignat", Spacing::None, true),
        ("xalignat", Spacing::Even, true),
    ] {
        for (star, is_numbered) in [("", true), ("*", false)] {
            let begin = move |engine: &mut Engine| {
                let pairs = takes_count.then(|| engine.int_argument().clamp(1, 1000) as usize);
                lines::display(engine, Context::Align, &|engine| align(engine, spacing, pairs, is_numbered));
            };
            environment(engine, &format!("{name}{star}"), Box::new(begin));
        }
    }
}

fn align(engine: &mut Engine, spacing: Spacing, pairs: Option<usize>, is_numbered: bool) -> Vec<Line> {
    let mut lines =
        lines::read(engine, Some(is_numbered), pairs.map_or(usize::MAX, |pairs| pairs * 2), &CellStyle::paired);
    let pairs = pairs.or(lines.iter().map(|line| line.cells.len().div_ceil(2)).max()).unwrap_or(1);
    let mut columns = vec![Scaled::ZERO; pairs * 2];
    for line in &lines {
        columns.iter_mut().zip(&line.cells).for_each(|(width, (_, cell))| *width = cell.width.max(*width));
    }
    measure(engine, &mut lines);
    let options = *engine.state::<Options>();
    if options.is_flush_left && options.tags_on_left && spacing == Spacing::Between {
        approximate(engine, "flalign with leqno and fleqn");
    }
    let room = Room {
        width: engine.dimen(param::DISPLAY_WIDTH),
        margin: options.is_flush_left.then(|| engine.dimen(reg::MATH_INDENT)),
        tags_on_left: options.tags_on_left,
        least_gap: least_separation(engine),
        tag_gap: tag_separation(engine),
    };
    let mut placement = Placement::new(room, spacing, &columns);
    lines.iter_mut().rev().for_each(|line| line.is_tag_apart = !placement.make_way_for_tag(line));
    if placement.excess() > Scaled::ZERO {
        lines.last_mut().into_iter().for_each(|last| last.end_too_wide(engine));
    }
    for line in &mut lines {
        line.tag_shift = placement.uncounted_gaps();
        let mut position = placement.indent;
        for (index, ((start, cell), &width)) in line.cells.iter_mut().zip(&columns).enumerate() {
            let is_second = index % 2 == 1;
            *start = if is_second { position } else { position + width - cell.width };
            position += if is_second { width + placement.gap } else { width };
        }
        // The mark follows the line's last gap, which is usually as wide as the margin.
        if let Some(mark) = line.tag.take_if(|_| line.ends_proof) {
            line.cells.push((position - placement.excess() - mark.width, mark));
        }
    }
    lines
}

/// The first line's tag keeps clear of as much as the furthest line's does.
fn measure(engine: &mut Engine, lines: &mut [Line]) {
    lines.iter_mut().for_each(|line| line.measure(engine));
    lines[0].reach = lines.iter().map(|line| line.reach).fold(Scaled::ZERO, Scaled::max);
}
