//! Capacities, well above what real documents need. Passing one ends the input; nothing else does.

use std::rc::Rc;

use super::Engine;
use super::meaning::Meaning;
use super::registers::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    SourceBytes,
    /// Roughly tokens handled, on top of an allowance for each byte of source read.
    Steps,
    TotalSteps,
    WaitingTokens,
    /// Bytes held in macros, registers, names and the record of causes.
    Memory,
    Groups,
    /// Commands running inside commands, which is what uses the machine's stack.
    Recursion,
    BoxDepth,
    Nodes,
    /// Nodes that leaders repeat, which take no room until a page is drawn.
    Leaders,
    Fonts,
    Pages,
}

const STEPS_PER_SOURCE_BYTE: usize = 60;
/// Steps are settled and memory is added up this often, to keep both out of the hot paths.
const AUDIT_STEPS: usize = 1_000_000;

impl Limit {
    pub const fn capacity(self) -> usize {
        match self {
            Self::SourceBytes => 4_000_000,
            Self::Steps => 12_000_000,
            Self::TotalSteps => 100_000_000,
            Self::WaitingTokens => 4_000_000,
            Self::Memory => 150_000_000,
            Self::Groups => 255,
            Self::Recursion => 120,
            Self::BoxDepth => 300,
            Self::Nodes => 6_000_000,
            Self::Leaders => 2_000_000,
            Self::Fonts => 1_000,
            Self::Pages => 3_000,
        }
    }

    fn description(self) -> (&'static str, &'static str) {
        const LOOP: &str = "A macro here probably calls itself without end.";
        const NESTING: &str =
            "Look for braces or environments that are opened and never closed, or a macro that calls itself.";
        const LENGTH: &str = "Preview a part of the document, or look for a macro that calls itself.";
        match self {
            Self::SourceBytes => ("bytes of source", "Preview a part of the document."),
            Self::Steps => ("steps of macro expansion", LOOP),
            Self::TotalSteps => ("steps in all", LENGTH),
            Self::WaitingTokens => ("tokens from macro expansion", LOOP),
            Self::Memory => ("bytes of definitions and assignments", LENGTH),
            Self::Groups => ("nested groups", NESTING),
            Self::Recursion => ("nested commands", NESTING),
            Self::BoxDepth => ("nested boxes", NESTING),
            Self::Nodes => ("characters, boxes and skips", LENGTH),
            Self::Leaders => ("characters and boxes in leaders", "Look for leaders that repeat a very small box."),
            Self::Fonts => ("fonts", LENGTH),
            Self::Pages => ("pages", LENGTH),
        }
    }
}

#[derive(Clone)]
pub(super) struct Budget {
    /// Since the last audit.
    steps: usize,
    next_audit: usize,
    /// Steps that the source read has not paid for. Credit is not kept, so a loop at the end of a long document
    /// stops as soon as any other.
    debt: usize,
    most_debt: usize,
    /// Where the source stood at the last audit.
    paid_up_to: usize,
    /// Steps left for source that an unclosed argument took and gave back. They are granted once.
    rereading: Option<usize>,
    /// Since the start, or since a limit was passed.
    total_steps: usize,
    nodes: usize,
    leaders: usize,
    recursion: usize,
    passed: bool,
    has_no_more_pages: bool,
}

impl Budget {
    fn new(most_debt: usize) -> Self {
        Self {
            steps: 0,
            next_audit: AUDIT_STEPS.min(most_debt / 12),
            debt: 0,
            most_debt,
            paid_up_to: 0,
            rereading: None,
            total_steps: 0,
            nodes: 0,
            leaders: 0,
            recursion: 0,
            passed: false,
            has_no_more_pages: false,
        }
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(Limit::Steps.capacity())
    }
}

impl Engine {
    /// Starts counting afresh, with `steps` in place of `Limit::Steps`.
    pub fn grant_steps(&mut self, steps: usize) {
        self.budget = Budget::new(steps);
    }

    pub fn check_limit(&mut self, limit: Limit, used: usize) {
        if used >= limit.capacity() {
            self.pass_limit(limit);
        }
    }

    #[cold]
    pub fn pass_limit(&mut self, limit: Limit) {
        if !self.budget.passed {
            let (what, hint) = limit.description();
            self.report_limit(&format!("Limit passed: more than {} {what}", limit.capacity()), hint);
            (self.budget.total_steps, self.budget.rereading) = (0, Some(0));
        }
        self.budget.passed = true;
        self.budget.has_no_more_pages |= limit == Limit::Pages;
        self.stop_input();
    }

    pub fn has_passed_limit(&self) -> bool {
        self.budget.passed
    }

    /// Whether what waits for a page is to be dropped: finishing after a limit has limits too.
    pub fn has_no_more_pages(&self) -> bool {
        self.budget.has_no_more_pages
    }

    /// Counts work that a document can repeat without reading more source.
    #[inline]
    pub fn spend(&mut self, steps: usize) {
        self.budget.steps = self.budget.steps.saturating_add(steps);
        if self.budget.steps >= self.budget.next_audit {
            self.audit();
        }
    }

    /// So that one missing brace does not cost a long document its pages.
    pub(super) fn allow_rereading(&mut self, tokens: usize) {
        self.budget.rereading.get_or_insert(tokens.min(self.input.position()) * STEPS_PER_SOURCE_BYTE);
    }

    #[cold]
    fn audit(&mut self) {
        let (budget, position) = (&mut self.budget, self.input.position());
        let steps = std::mem::take(&mut budget.steps);
        let read = position.saturating_sub(std::mem::replace(&mut budget.paid_up_to, position));
        budget.debt = budget.debt.saturating_add(steps).saturating_sub(read * STEPS_PER_SOURCE_BYTE);
        if let Some(left) = &mut budget.rereading {
            let paid = budget.debt.min(*left);
            (budget.debt, *left) = (budget.debt - paid, *left - paid);
        }
        budget.total_steps = budget.total_steps.saturating_add(steps);
        budget.has_no_more_pages |= budget.passed && budget.total_steps >= budget.most_debt;
        if budget.debt >= budget.most_debt {
            return self.pass_limit(Limit::Steps);
        }
        self.check_limit(Limit::TotalSteps, self.budget.total_steps);
        self.check_limit(Limit::Memory, self.bytes_held());
    }

    /// An estimate, with sizes that are the same on every machine.
    fn bytes_held(&self) -> usize {
        let in_macros = self.definitions.iter().map(|definition| match &definition.meaning {
            Meaning::Macro(definition) => definition.size() / Rc::strong_count(definition),
            _ => 0,
        });
        let in_registers = self.registers.iter().map(|register| match &register.value {
            Value::Tokens(tokens) => tokens.len() / Rc::strong_count(tokens),
            _ => 0,
        });
        let entries = self.causes.count() as usize + self.saved.len() + self.registers.len() + self.symbols.count();
        12 * in_macros.chain(in_registers).sum::<usize>() + 80 * entries + self.symbols.bytes()
    }

    /// Counts nodes that were made or copied.
    pub fn count_nodes(&mut self, count: usize) {
        self.budget.nodes += count;
        self.spend(count * 6);
        self.check_limit(Limit::Nodes, self.budget.nodes);
    }

    pub(super) fn admit_leaders(&mut self, count: usize) -> bool {
        self.budget.leaders = self.budget.leaders.saturating_add(count);
        self.check_limit(Limit::Leaders, self.budget.leaders);
        self.budget.leaders < Limit::Leaders.capacity()
    }

    pub(super) fn is_nested(&self) -> bool {
        self.budget.recursion > 0
    }

    /// Runs `work` one level deeper. At the limit the input has ended, so `work` recurses no further.
    #[inline]
    pub fn nested<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        self.budget.recursion += 1;
        self.check_limit(Limit::Recursion, self.budget.recursion);
        let result = work(self);
        self.budget.recursion -= 1;
        result
    }

    /// Lets commands run again after the input has ended, to finish the pages.
    pub fn resume_to_finish(&mut self) {
        if self.budget.passed {
            self.budget.debt = self.budget.most_debt / 6 * 5;
            self.budget.nodes = 0;
        }
        self.input.resume_without_source();
    }
}
