//! What keeps any document from running for ever or filling the memory.
//!
//! Work is counted in steps of some ten nanoseconds. A long document may take any number of them, so long as it gets
//! on: the count starts again with each line of the user's that is read for the first time, and with each new file.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::problems::ProblemKind;
use super::{Engine, Run, Stop};
use crate::node::{BoxNode, Node};

/// In one list, or waiting to be read. pdfTeX's whole memory holds no more.
pub(super) const MOST_TOKENS: usize = 5_000_000;
/// Of each kind of entry in the record of a shortcut.
pub(super) const MOST_ENTRIES: usize = 20_000;
const STEPS_BETWEEN_CHECKS: isize = 1 << 14;
const CHECKS_BETWEEN_AUDITS: u64 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Limit {
    Steps,
    Memory,
    Tokens,
    /// In one list. It doubles its room as it grows, so it must stop well short of the limit on memory.
    Nodes,
    /// Of expansions and expressions inside one another.
    Nesting,
    Boxes,
    Groups,
    SavedValues,
    Conditions,
    OpenFiles,
    Fonts,
    Pages,
    /// On one page, with leaders' copies.
    Marks,
}

impl Limit {
    const fn capacity(self) -> usize {
        match self {
            Self::Steps => 250_000_000,
            Self::Memory => 600 << 20,
            Self::Tokens => MOST_TOKENS,
            Self::Nodes => 3_000_000,
            Self::Nesting => 2000,
            Self::Boxes => 500,
            Self::Groups => 254,
            Self::SavedValues => 200_000,
            Self::Conditions => 1_000_000,
            Self::OpenFiles => 15,
            Self::Fonts => 9000,
            Self::Pages => 10_000,
            Self::Marks => 5_000_000,
        }
    }

    fn complaint(self) -> &'static str {
        match self {
            Self::Steps => "The document runs on without getting any further",
            Self::Memory => "The document needs too much memory",
            Self::Tokens => "A macro or a text grows without end",
            Self::Nodes => "A paragraph, a box or a page grows without end",
            Self::Nesting => "Expansions nest too deeply",
            Self::Boxes => "Boxes nest too deeply",
            Self::Groups => "Too many groups are open",
            Self::SavedValues => "Too many values wait for a group to end",
            Self::Conditions => "Too many conditionals are open",
            Self::OpenFiles => "Too many files are being read at once",
            Self::Fonts => "Too many fonts are loaded",
            Self::Pages => "The document has too many pages",
            Self::Marks => "A page holds too much",
        }
    }
}

#[derive(Clone)]
pub(super) struct Budget {
    until_check: isize,
    checks: u64,
    steps: u64,
    /// The count of steps at which the run is given up.
    deadline: u64,
    timer_start: u64,
    pub depth_left: usize,
    /// One bit for each position of the user's at which a line has been read.
    lines_read: Vec<u64>,
    files_read: Rc<BTreeSet<String>>,
}

impl Default for Budget {
    fn default() -> Self {
        let (deadline, depth_left) = (Limit::Steps.capacity() as u64, Limit::Nesting.capacity());
        let until_check = STEPS_BETWEEN_CHECKS;
        Self {
            until_check,
            checks: 0,
            steps: 0,
            deadline,
            timer_start: 0,
            depth_left,
            lines_read: Vec::new(),
            files_read: Rc::default(),
        }
    }
}

impl Budget {
    pub fn steps(&self) -> u64 {
        self.steps
    }

    #[inline]
    pub fn exact_steps(&self) -> u64 {
        self.steps + (STEPS_BETWEEN_CHECKS - self.until_check) as u64
    }

    pub fn note_file(&mut self, path: &str) {
        // Any number of paths can name one file, but they end alike.
        let name = path.rsplit('/').next().unwrap_or(path);
        if !self.files_read.contains(name) {
            Rc::make_mut(&mut self.files_read).insert(name.into());
            self.note_progress();
        }
    }

    fn note_progress(&mut self) {
        self.deadline = self.steps + Limit::Steps.capacity() as u64;
    }

    pub fn note_line(&mut self, position: u32) {
        let (index, bit) = (position as usize / 64, 1 << (position % 64));
        if index >= self.lines_read.len() {
            self.lines_read.resize(index + 1, 0);
        }
        if self.lines_read[index] & bit == 0 {
            self.lines_read[index] |= bit;
            self.note_progress();
        }
    }

    pub fn grant_a_little(&mut self) {
        (self.deadline, self.checks) = (self.steps + Limit::Steps.capacity() as u64 / 10, 0);
    }

    /// `\pdfelapsedtime`, in 65536ths of a second. It goes by the work done, since there is no clock.
    pub fn elapsed(&self) -> i32 {
        ((self.steps - self.timer_start) / 1500).min(i32::MAX as u64) as i32
    }

    pub fn reset_timer(&mut self) {
        self.timer_start = self.steps;
    }
}

/// Roughly the bytes that it takes.
pub(super) fn weigh(content: &BoxNode) -> usize {
    size_of::<BoxNode>() + weigh_list(&content.list)
}

pub(super) fn weigh_list(list: &[Node]) -> usize {
    use crate::node::{Extension, Whatsit};
    let inside = list.iter().map(|node| match node {
        Node::Char(_) | Node::Glue(_) | Node::Kern(_) | Node::Penalty(_) => 0,
        Node::Box(inner) => weigh(inner),
        Node::Leaders(leaders) => weigh_list(std::slice::from_ref(&leaders.content)),
        Node::Insert(insert) => weigh_list(&insert.list),
        Node::Adjust(adjust) => weigh_list(&adjust.list),
        Node::Discretionary(it) => {
            80 + [&it.pre_break, &it.post_break, &it.no_break].map(|it| weigh_list(it)).iter().sum::<usize>()
        }
        Node::Noad(noad) => super::math::parts(noad).map(weigh_list).sum::<usize>() + 160,
        Node::Mark(mark) => mark.text.downcast_ref().map_or(0, super::token::Tokens::weight),
        Node::Whatsit(Whatsit::Extension(extension)) => {
            let size = match &**extension {
                Extension::Literal { code, .. } | Extension::Special(code) | Extension::ColorStack { code, .. } => {
                    code.len()
                }
                Extension::Deferred(work) => work.downcast_ref().map_or(0, super::output::Deferred::weight),
                _ => 0,
            };
            (80 + size) / Rc::strong_count(extension)
        }
        _ => 0,
    });
    size_of_val(list) + inside.sum::<usize>()
}

impl Engine {
    #[inline(always)]
    pub(super) fn spend(&mut self, steps: usize) -> Run {
        self.budget.until_check -= steps.min(1 << 29) as isize;
        if self.budget.until_check < 0 { self.check_limits() } else { Ok(()) }
    }

    #[cold]
    #[inline(never)]
    fn check_limits(&mut self) -> Run {
        let budget = &mut self.budget;
        let spent = (STEPS_BETWEEN_CHECKS - std::mem::replace(&mut budget.until_check, STEPS_BETWEEN_CHECKS)) as u64;
        budget.steps += spent;
        budget.checks += spent / STEPS_BETWEEN_CHECKS as u64;
        if budget.steps > budget.deadline {
            return Err(self.pass_limit(Limit::Steps));
        }
        self.require(Limit::Tokens, self.input.stack.len())?;
        self.require(Limit::Nodes, self.nest.list.nodes.len().max(self.nest.word.len()).max(self.page.node_count()))?;
        self.require(Limit::SavedValues, self.table.saved_count())?;
        self.require(Limit::Conditions, self.conditions.len())?;
        if self.budget.checks >= CHECKS_BETWEEN_AUDITS {
            self.budget.checks = 0;
            self.require(Limit::Memory, self.weight())?;
        }
        self.pause_if_overdue();
        if self.host.may_go_on(self.output.page_count()) { Ok(()) } else { Err(Stop) }
    }

    fn weight(&self) -> usize {
        let files = self.input.sources.weight() + self.streams.weight() + self.input.spare_text.len();
        files
            + self.table.weight(weigh)
            + self.nest.weight()
            + self.page.weight()
            + self.output.weight
            + self.fonts.weight()
    }

    #[inline]
    pub(super) fn require(&mut self, limit: Limit, amount: usize) -> Run {
        if amount < limit.capacity() { Ok(()) } else { Err(self.pass_limit(limit)) }
    }

    #[cold]
    pub(super) fn pass_limit(&mut self, limit: Limit) -> Stop {
        let help = "Look for a macro that calls itself, a loop without an end, or a file that inputs itself.";
        self.stop(ProblemKind::Limit, limit.complaint().into(), help.into())
    }

    /// How deep expansions may nest. Each level takes up to a kilobyte of the thread's stack.
    pub fn set_most_nesting(&mut self, depth: usize) {
        self.budget.depth_left = depth;
    }
}
