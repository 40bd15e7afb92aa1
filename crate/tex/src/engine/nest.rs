//! The lists under construction (§211).

use super::align::Alignment;
use super::limits::{Limit, weigh_list};
use super::{Engine, Run};
use crate::cause::Traced;
use crate::direction::OpenSegments;
use crate::math::noad::{Fraction, Noad};
use crate::node::{BoxRole, KernKind, Node};
use crate::units::{Glue, Scaled};
use crate::words::Letter;

/// As `\prevdepth`, it means that the next box needs no glue above it.
pub(super) const IGNORE_DEPTH: Scaled = Scaled::pt(-1000);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Vertical,
    InternalVertical,
    Horizontal,
    RestrictedHorizontal,
    DisplayMath,
    Math,
    /// While the text of a `\write` is expanded.
    Writing,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Language {
    pub number: u8,
    pub left_min: u8,
    pub right_min: u8,
}

#[derive(Clone, Default)]
pub(super) struct List {
    pub mode: Mode,
    pub nodes: Vec<Node>,
    pub prev_depth: Scaled,
    pub space_factor: i32,
    pub prev_graf: i32,
    /// Of a paragraph: the language in which it began, the one that it has reached, and the observer's number.
    pub first_language: Language,
    pub language: u8,
    pub paragraph: u32,
    /// Of a vertical list: what was open where a display interrupted its paragraph.
    pub segments: OpenSegments,
    /// What stood before `\over`: the fences, and the fraction without its denominator.
    pub fraction: Option<Box<(Vec<Node>, Fraction)>>,
}

#[derive(Clone)]
pub(super) struct Nest {
    pub list: List,
    /// The first is the main vertical list.
    pub outer: Vec<List>,
    pub alignments: Vec<Alignment>,
    /// Characters that wait for their ligatures and kerns.
    pub word: Vec<Letter>,
    pub last_badness: i32,
    /// Whether any text has run from right to left.
    pub has_turned: bool,
}

/// What `\lastskip` and its kin see.
#[derive(Clone, Copy, Default)]
pub(super) enum Last {
    #[default]
    Nothing,
    Glue(Traced),
    MuGlue(Glue),
    Kern(Traced),
    Penalty(Traced),
    /// With its `\lastnodetype`.
    Other(i32),
}

impl Mode {
    #[inline]
    pub fn is_vertical(self) -> bool {
        matches!(self, Self::Vertical | Self::InternalVertical)
    }

    #[inline]
    pub fn is_horizontal(self) -> bool {
        matches!(self, Self::Horizontal | Self::RestrictedHorizontal)
    }

    #[inline]
    pub fn is_math(self) -> bool {
        matches!(self, Self::DisplayMath | Self::Math)
    }

    pub(super) fn name(self) -> &'static str {
        ["vertical", "internal vertical", "horizontal", "restricted horizontal", "display math", "math", "no"]
            [self as usize]
    }
}

impl Last {
    pub fn of(node: &Node) -> Self {
        Self::Other(match node {
            Node::Glue(_) | Node::Leaders(_) => return Self::Glue(node.as_glue().unwrap_or_default()),
            Node::Kern(kern) if matches!(kern.kind, KernKind::LeftMargin | KernKind::RightMargin) => 15,
            Node::Kern(kern) => return Self::Kern(Traced { glue: kern.width.into(), cause: kern.cause }),
            Node::Penalty(it) => return Self::Penalty(Traced { glue: Scaled(it.value).into(), cause: it.cause }),
            Node::Noad(noad) => match **noad {
                Noad::MuGlue(glue) => return Self::MuGlue(glue),
                Noad::MuKern(width) => return Self::Kern(width.into()),
                Noad::NonScript => return Self::Glue(Traced::ZERO),
                _ => 15,
            },
            Node::Box(content) => match content.role {
                BoxRole::Image(_) | BoxRole::Form(_) => 9,
                BoxRole::UnsetRow => 14,
                _ => 1 + i32::from(content.vertical),
            },
            Node::Discretionary(choice) => return choice.no_break.last().map_or(Self::Other(8), Self::of),
            Node::Char(_) => 0,
            Node::Rule(_) => 3,
            Node::Insert(_) => 4,
            Node::Mark(_) => 5,
            Node::Adjust(_) => 6,
            Node::Ligature(_) => 7,
            Node::Whatsit(_) => 9,
            Node::MathOn(_) | Node::MathOff(_) | Node::Turn { .. } => 10,
        })
    }

    pub fn node_type(self) -> i32 {
        match self {
            Self::Nothing => -1,
            Self::Glue(_) | Self::MuGlue(_) => 11,
            Self::Kern(_) => 12,
            Self::Penalty(_) => 13,
            Self::Other(number) => number,
        }
    }
}

impl Default for Nest {
    fn default() -> Self {
        let list = List { prev_depth: IGNORE_DEPTH, ..List::default() };
        Self { list, outer: Vec::new(), alignments: Vec::new(), word: Vec::new(), last_badness: 0, has_turned: false }
    }
}

impl Nest {
    #[inline]
    pub fn mode(&self) -> Mode {
        self.list.mode
    }

    pub fn depth(&self) -> usize {
        self.outer.len()
    }

    pub fn push(&mut self, mode: Mode) {
        let list = List { mode, prev_depth: IGNORE_DEPTH, space_factor: 1000, ..List::default() };
        self.outer.push(std::mem::replace(&mut self.list, list));
    }

    pub fn pop(&mut self) -> List {
        self.outer.pop().map(|outer| std::mem::replace(&mut self.list, outer)).unwrap_or_default()
    }

    #[inline]
    pub fn append(&mut self, node: impl Into<Node>) {
        self.list.nodes.push(node.into());
    }

    /// The innermost one.
    pub fn vertical_list(&mut self) -> &mut List {
        match self.outer.iter_mut().rfind(|list| list.mode.is_vertical()) {
            Some(outer) if !self.list.mode.is_vertical() => outer,
            _ => &mut self.list,
        }
    }

    /// What waits for the page builder.
    pub fn contributions(&mut self) -> &mut Vec<Node> {
        &mut self.outer.first_mut().unwrap_or(&mut self.list).nodes
    }

    pub fn weight(&self) -> usize {
        let lists = self.outer.iter().chain([&self.list]).map(|list| weigh_list(&list.nodes));
        lists.sum::<usize>() + size_of_val(&self.word[..])
    }
}

/// How deep the lists inside this one nest.
pub(super) fn nesting(list: &[Node]) -> u16 {
    let depths = list.iter().map(|node| match node {
        Node::Box(inner) if inner.nesting > 0 => inner.nesting,
        Node::Box(inner) => 1 + nesting(&inner.list),
        Node::Leaders(leaders) => nesting(std::slice::from_ref(&leaders.content)),
        Node::Insert(insert) => 1 + nesting(&insert.list),
        Node::Adjust(adjust) => 1 + nesting(&adjust.list),
        Node::Discretionary(it) => 1 + nesting(&it.pre_break).max(nesting(&it.post_break)).max(nesting(&it.no_break)),
        _ => 0,
    });
    depths.max().unwrap_or(0)
}

impl Engine {
    /// §424.
    pub(super) fn last_item(&self) -> Last {
        match self.nest.list.nodes.last() {
            _ if self.nest.mode() == Mode::Writing => Last::Nothing,
            _ if !self.nest.word.is_empty() => Last::Other(0),
            Some(node) => Last::of(node),
            None if self.nest.mode() == Mode::Vertical => self.page.last,
            None => Last::Nothing,
        }
    }

    /// Every walk over a box recurses, so none may be too deep for the stack.
    pub(super) fn measure_nesting(&mut self, content: &mut crate::node::BoxNode) -> Run {
        content.nesting = 1 + nesting(&content.list);
        self.spend(4 + content.list.len())?;
        self.require(Limit::Boxes, content.nesting.into())
    }
}
