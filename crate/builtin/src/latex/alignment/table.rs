//! Gives columns their widths, as `\halign` does.

use std::ops::Range;

use crate::tex::Engine;
use crate::tex::node::{BoxNode, BoxRole, LeaderKind, Leaders, Node, Rule};
use crate::tex::pack::{Size, hpack};
use crate::tex::token::Token;
use crate::trace::CauseId;
use crate::units::{Glue, Scaled};

pub struct Cell {
    /// A horizontal box, whose glue is set anew.
    pub content: BoxNode,
    pub columns: usize,
}

pub enum Part {
    Row(Vec<Cell>),
    Node(Node),
    /// The argument of `\noalign`.
    Between(Vec<Token>),
}

pub struct Table {
    pub parts: Vec<Part>,
    /// The glue before each column and after the last; zero where none is given.
    pub skips: Vec<Glue>,
    pub size: Size,
}

impl Default for Table {
    fn default() -> Self {
        Self { parts: Vec::new(), skips: Vec::new(), size: Size::NATURAL }
    }
}

impl Cell {
    pub fn new(content: BoxNode) -> Self {
        Self { content, columns: 1 }
    }
}

impl Part {
    /// A row that is a rule under some of the columns.
    pub fn line(columns: Range<usize>, thickness: Scaled) -> Self {
        let content = Node::Rule(Rule { width: None, height: Some(thickness), depth: Some(Scaled::ZERO) });
        let leaders = Leaders { glue: Glue::FILL, cause: CauseId::NONE, kind: LeaderKind::Aligned, content };
        let content = BoxNode { height: thickness, list: vec![Node::Leaders(Box::new(leaders))], ..BoxNode::default() };
        let before = (columns.start > 0).then(|| Cell { content: BoxNode::default(), columns: columns.start });
        Self::Row(before.into_iter().chain([Cell { content, columns: columns.len() }]).collect())
    }

    /// Adds anything but a row to the current vertical list.
    pub fn append_between(self, engine: &mut Engine) {
        match self {
            Self::Node(rule @ Node::Rule(_)) => engine.append_rule(rule),
            Self::Node(node) => engine.append(node),
            Self::Between(tokens) => engine.group(|engine| {
                engine.run(&tokens);
                engine.end_paragraph_if_open();
            }),
            Self::Row(_) => {}
        }
    }
}

impl Table {
    /// Each column's width, and the glue around the columns. A cell that spans several widens only the last.
    pub fn measure(&self) -> (Vec<Scaled>, Vec<Glue>) {
        let mut ending_at: Vec<Vec<(usize, Scaled)>> = Vec::new();
        for part in &self.parts {
            let Part::Row(cells) = part else { continue };
            let mut first = 0;
            for cell in cells {
                let end = first + cell.columns;
                ending_at.resize_with(ending_at.len().max(end), Vec::new);
                ending_at[end - 1].push((first, cell.content.width));
                first = end;
            }
        }
        let skip = |index: usize| self.skips.get(index).copied().unwrap_or_default();
        let (mut widths, mut skips, mut starts) = (Vec::new(), vec![skip(0)], vec![Scaled::ZERO]);
        for (column, cells) in ending_at.iter().enumerate() {
            let width = cells.iter().map(|&(first, width)| width - (starts[column] - starts[first])).max();
            skips.push(if width.is_some() { skip(column + 1) } else { Glue::ZERO });
            widths.push(width.unwrap_or_default());
            starts.push(starts[column] + widths[column] + skips[column + 1].width);
        }
        (widths, skips)
    }

    /// Adds the rows to the current vertical list.
    pub fn append(self, engine: &mut Engine, role: BoxRole) {
        let (widths, skips) = self.measure();
        let columns = widths.iter().map(|&width| Node::kern(width)).chain(skips.iter().map(|&skip| Node::glue(skip)));
        let model = hpack(columns.collect(), self.size, &engine.fonts);
        let set_width = |skip: Glue| skip.width + Scaled(model.glue_set.change(skip).round() as i32);
        for part in self.parts {
            let Part::Row(cells) = part else {
                part.append_between(engine);
                continue;
            };
            let extent =
                |of: fn(&BoxNode) -> Scaled| cells.iter().map(|cell| of(&cell.content)).max().unwrap_or_default();
            let (height, depth) = (extent(|cell| cell.height), extent(|cell| cell.depth));
            let (mut list, mut first) = (vec![Node::glue(skips[0])], 0);
            for cell in cells {
                let spanned = first + 1..first + cell.columns;
                let span: Scaled = spanned.clone().map(|column| set_width(skips[column]) + widths[column]).sum();
                let content = hpack(cell.content.list, Size::Exactly(widths[first] + span), &engine.fonts);
                list.push(BoxNode { width: widths[first], height, depth, overfull: Scaled::ZERO, ..content }.into());
                list.extend(spanned.flat_map(|column| [Node::glue(skips[column]), Node::kern(widths[column])]));
                first += cell.columns;
                list.push(Node::glue(skips[first]));
            }
            engine.count_nodes(list.len());
            let BoxNode { width, glue_set, overfull, .. } = model;
            engine.append_to_vlist(BoxNode {
                width,
                height,
                depth,
                glue_set,
                overfull,
                role,
                list,
                ..BoxNode::default()
            });
        }
    }
}
