//! Finds a page's lines and labels, and what stands between one line and the next.

use listlens_record::trace::CauseId;
pub use listlens_record::typeset::INCH;
use listlens_record::typeset::Page;
use listlens_tex::node::{BoxNode, BoxRole, Char, GlueRole, Node};
use listlens_tex::units::Scaled;

use super::model::Rect;
use super::ship::{Visitor, ship_at};

#[derive(Clone, Copy)]
pub struct Boxed {
    /// That of the things beside it.
    pub baseline: Scaled,
    /// Whether its top edge is on that baseline, or that of a box which it opens.
    pub hangs: bool,
}

/// A line of a paragraph, or a display.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub node: &'a BoxNode,
    pub paragraph: u32,
    pub x: Scaled,
    pub y: Scaled,
    /// The vertical box that holds it.
    pub frame: Rect,
    /// Where that box stands in a line or a table's row, beside other things.
    pub boxed: Option<Boxed>,
    /// The paragraph indentation, and where it starts.
    pub indent: Option<(CauseId, Scaled, Scaled)>,
    /// Where its first glyph after any labels stands.
    pub text_start: Option<Scaled>,
    /// Whether it is in a column, and not in a running head.
    pub in_column: bool,
    /// Whether its frame is the column itself, and not a box in it.
    pub is_on_page: bool,
}

impl Row<'_> {
    /// From the top of a strut to its foot, so that lines one `\baselineskip` apart touch.
    pub fn extent(&self, leading: Scaled) -> [Scaled; 2] {
        let depth = leading.scale(3, 10);
        [self.y - self.node.height.max(leading - depth), self.y + self.node.depth.max(depth)]
    }
}

/// A node of a vertical list, as set.
#[derive(Clone, Copy)]
pub struct Piece<'a> {
    pub node: &'a Node,
    pub top: Scaled,
    pub size: Scaled,
}

/// What lies above a row, back to the row before it or the top of their box.
pub struct Interval<'a> {
    pub above: Option<usize>,
    pub below: usize,
    pub pieces: Vec<Piece<'a>>,
}

pub struct Label {
    pub item: usize,
    pub row: usize,
    pub x: Scaled,
    pub width: Scaled,
    /// The left and right ends of what it prints.
    pub ink: Option<[Scaled; 2]>,
}

#[derive(Default)]
pub struct Survey<'a> {
    pub rows: Vec<Row<'a>>,
    /// One for each row.
    pub intervals: Vec<Interval<'a>>,
    pub labels: Vec<Label>,
    /// With the index of the page break that ended each.
    pub columns: Vec<(Rect, usize)>,
    pub placeholders: Vec<Rect>,
    /// Covers the rules and boxes in columns that are no part of a row.
    pub other_matter: Option<Rect>,
    stacks: Vec<Stack<'a>>,
    open_rows: Vec<usize>,
    open_labels: Vec<usize>,
    /// The open label that has no box.
    loose_label: Option<usize>,
    open_columns: u32,
    /// How many horizontal boxes are open within the column.
    open_lines: u32,
}

/// A vertical box under way.
struct Stack<'a> {
    frame: Rect,
    is_column: bool,
    boxed: Option<Boxed>,
    last_row: Option<usize>,
    pieces: Vec<Piece<'a>>,
}

/// Positions are from the paper's top left corner.
pub fn walk<'a>(page: &'a Page, visitor: &mut impl Visitor<'a>) {
    ship_at(&page.content, page.origin[0], page.origin[1] + page.content.height, visitor);
}

pub fn rect_of(node: &BoxNode, x: Scaled, y: Scaled) -> Rect {
    Rect::between([x, x + node.width], [y - node.height, y + node.depth])
}

fn paragraph_of(node: &BoxNode) -> Option<u32> {
    match node.role {
        BoxRole::Line(paragraph) | BoxRole::Display(paragraph) => Some(paragraph),
        _ => None,
    }
}

impl<'a> Survey<'a> {
    pub fn of(page: &'a Page) -> Self {
        let mut survey = Self::default();
        walk(page, &mut survey);
        survey
    }

    /// The intervals that need explaining: all but plain line spacing within a paragraph.
    pub fn gaps(&self) -> impl Iterator<Item = &Interval<'a>> {
        self.intervals.iter().filter(|interval| {
            let below = &self.rows[interval.below];
            let is_more = |piece: &Piece| match piece.node {
                Node::Glue(glue) => {
                    glue.role == GlueRole::Skip && (!glue.glue.is_zero() || glue.cause != CauseId::NONE)
                }
                Node::Kern(_) | Node::Box(_) | Node::Rule(_) | Node::Leaders(_) => true,
                _ => false,
            };
            let changes_paragraph = interval.above.is_none_or(|above| self.rows[above].paragraph != below.paragraph);
            below.in_column && (changes_paragraph || interval.pieces.iter().any(is_more))
        })
    }

    /// Where a label that starts left of this row's frame hangs.
    pub fn margin_beside(&self, row: &Row) -> &'static str {
        let is_at_edge = row.is_on_page || self.columns.iter().any(|(column, _)| column.x == row.frame.x);
        if is_at_edge { " into the page margin." } else { " out of its box." }
    }

    /// The baseline above, or the top of the box.
    pub fn start(&self, interval: &Interval) -> Scaled {
        interval.above.map_or(self.rows[interval.below].frame.y, |above| self.rows[above].y)
    }

    fn open_row(&mut self, node: &'a BoxNode, paragraph: u32, x: Scaled, y: Scaled) {
        let below = self.rows.len();
        let mut interval = Interval { above: None, below, pieces: Vec::new() };
        let (mut frame, mut is_on_page, mut boxed) = (rect_of(node, x, y), false, None);
        // A line that `\lastbox` moved into a horizontal list has no neighbours.
        if let Some(stack) = self.stacks.last_mut()
            && stack
                .pieces
                .pop_if(|last| matches!(last.node, Node::Box(inner) if std::ptr::eq(&**inner, node)))
                .is_some()
        {
            interval.above = stack.last_row.replace(below);
            interval.pieces = std::mem::replace(&mut stack.pieces, Vec::with_capacity(12));
            (frame, is_on_page, boxed) = (stack.frame, stack.is_column, stack.boxed);
        }
        let in_column = self.open_columns > 0;
        let (indent, text_start) = (None, None);
        self.rows.push(Row { node, paragraph, x, y, frame, boxed, indent, text_start, in_column, is_on_page });
        self.intervals.push(interval);
        self.open_rows.push(below);
    }

    fn ink(&mut self, left: Scaled, right: Scaled) {
        if let Some(&label) = self.open_labels.first() {
            let ink = self.labels[label].ink.get_or_insert([left, right]);
            *ink = [ink[0].min(left), ink[1].max(right)];
        } else if let Some(&row) = self.open_rows.last() {
            self.rows[row].text_start.get_or_insert(left);
        }
    }

    fn note_other_matter(&mut self, rect: Rect) {
        if self.open_columns > 0 && self.open_rows.is_empty() {
            self.other_matter = Some(self.other_matter.map_or(rect, |known| known.union(rect)));
        }
    }
}

impl<'a> Visitor<'a> for Survey<'a> {
    fn glyph(&mut self, glyph: &Char, x: Scaled, y: Scaled) {
        self.ink(x, x + glyph.width);
        if self.open_rows.is_empty() {
            self.note_other_matter(Rect::between([x, x + glyph.width], [y - glyph.width * 2, y + glyph.width]));
        }
    }

    fn after_label(&mut self, x: Scaled) {
        if let Some(label) = self.loose_label.take() {
            self.labels[label].width = x - self.labels[label].x;
            self.open_labels.retain(|&open| open != label);
        }
    }

    fn rule(&mut self, rect: Rect) {
        self.ink(rect.x, rect.right());
        self.note_other_matter(rect);
    }

    fn enter(&mut self, node: &'a BoxNode, x: Scaled, y: Scaled) -> bool {
        let row = self.open_rows.last().copied();
        match (node.role, row) {
            (BoxRole::Line(paragraph) | BoxRole::Display(paragraph), _) => self.open_row(node, paragraph, x, y),
            (BoxRole::Label(item) | BoxRole::LabelStart(item), Some(row)) => {
                if node.role == BoxRole::LabelStart(item) {
                    self.after_label(x);
                    self.loose_label = Some(self.labels.len());
                }
                // A theorem's head may stand before the label.
                self.rows[row].text_start = None;
                self.open_labels.push(self.labels.len());
                self.labels.push(Label { item: item as usize, row, x, width: node.width, ink: None });
            }
            (BoxRole::Indent(cause), Some(row)) => self.rows[row].indent = Some((cause, x, node.width)),
            (BoxRole::Column(index), _) => {
                self.open_columns += 1;
                self.columns.push((rect_of(node, x, y), index as usize));
            }
            (BoxRole::TopMatter, _) => self.open_columns += 1,
            (BoxRole::Placeholder, _) => {
                self.placeholders.push(rect_of(node, x, y));
                self.note_other_matter(rect_of(node, x, y));
            }
            _ => {}
        }
        if node.vertical {
            let is_column = matches!(node.role, BoxRole::Column(_) | BoxRole::TopMatter);
            let opened = row.filter(|&row| self.intervals[row].above.is_none() && self.rows[row].text_start.is_none());
            let outer = opened.and_then(|row| self.rows[row].boxed).filter(|outer| outer.hangs);
            let own = (self.open_lines > 0).then_some(Boxed { baseline: y, hangs: node.height.is_zero() });
            let (frame, boxed) = (rect_of(node, x, y), outer.or(own));
            self.stacks.push(Stack { frame, is_column, boxed, last_row: None, pieces: Vec::new() });
        } else if self.open_columns > 0 {
            self.open_lines += 1;
        }
        true
    }

    fn leave(&mut self, node: &'a BoxNode) {
        if node.vertical {
            self.stacks.pop();
        } else if self.open_columns > 0 {
            self.open_lines = self.open_lines.saturating_sub(1);
        }
        match node.role {
            BoxRole::Label(_) => _ = self.open_labels.pop(),
            BoxRole::Column(_) | BoxRole::TopMatter => self.open_columns -= 1,
            _ if paragraph_of(node).is_some() => {
                let row = self.open_rows.pop();
                if let Some(label) = self.loose_label.map(|label| &self.labels[label]).filter(|it| Some(it.row) == row)
                {
                    self.after_label(label.ink.map_or(label.x, |[_, right]| right));
                }
            }
            _ => {}
        }
    }

    fn stacked(&mut self, node: &'a Node, top: Scaled, size: Scaled) {
        if let Some(stack) = self.stacks.last_mut() {
            stack.pieces.push(Piece { node, top, size });
        }
    }
}
