//! Once all rows have been read: the columns' widths, and the rows set to them (§800).

use super::Alignment;
use crate::cause::Traced;
use crate::engine::nest::Mode;
use crate::engine::params::Dimen;
use crate::engine::{Engine, Run, Stop};
use crate::node::{BoxNode, BoxRole, GlueSet, Node};
use crate::pack::{Size, hpack, vpack};
use crate::units::{Glue, Scaled};

/// The columns as they will be, and a row of empty entries packed to the alignment's size.
struct Grid {
    is_horizontal: bool,
    widths: Vec<Scaled>,
    skips_after: Vec<Traced>,
    model: BoxNode,
}

impl Alignment {
    /// What a spanning entry needs beyond its first column passes to the next (§801).
    fn settle_widths(&mut self) -> Vec<Scaled> {
        let mut widths = Vec::new();
        for index in 0..self.columns.len() {
            let column = &mut self.columns[index];
            let width = column.widths.remove(&0).unwrap_or_else(|| {
                column.skip_after = Traced::ZERO;
                Scaled::ZERO
            });
            let taken = width + column.skip_after.width();
            for (spanned, needed) in std::mem::take(&mut column.widths) {
                let widest = self.columns[index + 1].widths.entry(spanned - 1).or_insert(needed - taken);
                *widest = (needed - taken).max(*widest);
            }
            widths.push(width);
        }
        widths
    }
}

/// §809.
fn set_width(glue: Glue, set: GlueSet) -> Scaled {
    glue.width + Scaled((set.ratio * f64::from(set.part(glue).0)).round() as i32)
}

impl Grid {
    fn blank(&self, column: usize) -> Node {
        let (size, none) = (self.widths[column], Scaled::ZERO);
        let (width, height) = if self.is_horizontal { (size, none) } else { (none, size) };
        BoxNode { vertical: !self.is_horizontal, width, height, ..BoxNode::default() }.into()
    }
}

impl Engine {
    fn pack_along(&self, grid: &Grid, list: Vec<Node>, size: Size) -> BoxNode {
        if grid.is_horizontal { hpack(list, size, self.fonts.all()) } else { vpack(list, size, Scaled::ZERO) }
    }

    pub(super) fn end_alignment(&mut self) -> Run {
        self.end_group();
        self.end_group();
        let mut alignment = self.nest.alignments.pop().ok_or(Stop)?;
        self.input.braces = alignment.outer_braces;
        let grid = self.make_grid(&mut alignment);
        let mut rows = self.nest.pop();
        let is_display = self.nest.mode() == Mode::DisplayMath;
        let shift = if is_display { self.table.dimen(Dimen::DisplayIndent) } else { Scaled::ZERO };
        let role = if is_display { BoxRole::Display(self.nest.list.paragraph) } else { BoxRole::Plain };
        for node in &mut rows.nodes {
            match node {
                Node::Box(row) if row.role == BoxRole::UnsetRow => {
                    self.set_row(row, &grid);
                    (row.shift, row.role) = (shift, role);
                    self.spend(row.list.len())?;
                }
                // §806.
                Node::Rule(rule) => {
                    rule.width.get_or_insert(grid.model.width);
                    rule.height.get_or_insert(grid.model.height);
                    rule.depth.get_or_insert(grid.model.depth);
                    if !shift.is_zero() {
                        *node = BoxNode { shift, ..hpack(vec![node.clone()], Size::NATURAL, self.fonts.all()) }.into();
                    }
                }
                _ => {}
            }
        }
        if is_display {
            return self.end_display_with_rows(rows);
        }
        (self.nest.list.prev_depth, self.nest.list.space_factor) = (rows.prev_depth, rows.space_factor);
        self.nest.list.nodes.append(&mut rows.nodes);
        if self.nest.mode() == Mode::Vertical { self.build_page() } else { Ok(()) }
    }

    /// §804.
    fn make_grid(&mut self, alignment: &mut Alignment) -> Grid {
        let widths = alignment.settle_widths();
        let skips_after = alignment.columns.iter().map(|column| column.skip_after).collect();
        let mut grid = Grid { is_horizontal: alignment.is_horizontal, widths, skips_after, model: BoxNode::default() };
        let columns =
            grid.skips_after.iter().enumerate().flat_map(|(index, &skip)| [grid.blank(index), Node::glue(skip)]);
        let list = std::iter::once(Node::glue(alignment.first_skip)).chain(columns).collect();
        grid.model = self.pack_along(&grid, list, alignment.size);
        self.nest.last_badness = grid.model.badness;
        grid
    }

    /// An entry that spans columns keeps the first one's width, and empty boxes follow it for the rest (§807).
    fn set_row(&self, row: &mut BoxNode, grid: &Grid) {
        row.glue_set = grid.model.glue_set;
        if grid.is_horizontal {
            row.width = grid.model.width;
        } else {
            row.height = grid.model.height;
        }
        let mut first = 0;
        for node in std::mem::take(&mut row.list) {
            let Node::Box(mut cell) = node else {
                row.list.push(node);
                continue;
            };
            let last = first + if let BoxRole::Cell(spanned) = cell.role { spanned as usize } else { 0 };
            let further =
                (first..last).map(|it| set_width(grid.skips_after[it].glue, row.glue_set) + grid.widths[it + 1]);
            let size = Size::Exactly(grid.widths[first] + further.sum());
            let packed = self.pack_along(grid, std::mem::take(&mut cell.list), size);
            (cell.list, cell.glue_set, cell.role) = (packed.list, packed.glue_set, BoxRole::Cell(first as u32));
            if grid.is_horizontal {
                (cell.width, cell.height, cell.depth) = (grid.widths[first], row.height, row.depth);
            } else {
                (cell.width, cell.height) = (row.width, grid.widths[first]);
            }
            row.list.push(Node::Box(cell));
            row.list.extend((first..last).flat_map(|it| [Node::glue(grid.skips_after[it]), grid.blank(it + 1)]));
            first = last + 1;
        }
    }
}
