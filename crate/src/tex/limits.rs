//! Capacities, well above what real documents need. Passing one ends the input; nothing else does.

use super::Engine;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    SourceBytes,
    /// Roughly tokens handled, on top of an allowance for each byte of source read.
    Steps,
    WaitingTokens,
    Groups,
    /// Commands running inside commands, which is what uses the machine's stack.
    Recursion,
    BoxDepth,
    Nodes,
    Fonts,
    Pages,
}

const STEPS_PER_SOURCE_BYTE: usize = 60;
/// How much more may be done after a limit, to finish the pages.
const STEPS_TO_FINISH: usize = 2_000_000;

impl Limit {
    pub const fn capacity(self) -> usize {
        match self {
            Self::SourceBytes => 4_000_000,
            Self::Steps => 12_000_000,
            Self::WaitingTokens => 4_000_000,
            Self::Groups => 255,
            Self::Recursion => 120,
            Self::BoxDepth => 300,
            Self::Nodes => 6_000_000,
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
            Self::WaitingTokens => ("tokens from macro expansion", LOOP),
            Self::Groups => ("nested groups", NESTING),
            Self::Recursion => ("nested commands", NESTING),
            Self::BoxDepth => ("nested boxes", NESTING),
            Self::Nodes => ("characters, boxes and skips", LENGTH),
            Self::Fonts => ("fonts", LENGTH),
            Self::Pages => ("pages", LENGTH),
        }
    }
}

#[derive(Clone, Default)]
pub(super) struct Budget {
    steps: usize,
    nodes: usize,
    recursion: usize,
    /// Steps count from here in the source, so a long document earns no credit for a loop at its end.
    allowance_from: usize,
    passed: bool,
}

impl Engine {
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
        }
        self.budget.passed = true;
        self.stop_input();
    }

    pub fn has_passed_limit(&self) -> bool {
        self.budget.passed
    }

    /// Counts work that a document can repeat without reading more source.
    #[inline]
    pub fn spend(&mut self, steps: usize) {
        self.budget.steps = self.budget.steps.saturating_add(steps);
        if self.budget.steps >= Limit::Steps.capacity() {
            self.settle_steps();
        }
    }

    #[cold]
    fn settle_steps(&mut self) {
        let position = self.input.position();
        let earned = (position - self.budget.allowance_from.min(position)) * STEPS_PER_SOURCE_BYTE;
        self.budget.allowance_from = position;
        self.budget.steps = self.budget.steps.saturating_sub(earned);
        self.check_limit(Limit::Steps, self.budget.steps);
    }

    /// Counts nodes that were made or copied.
    pub fn count_nodes(&mut self, count: usize) {
        self.budget.nodes += count;
        self.spend(count * 6);
        self.check_limit(Limit::Nodes, self.budget.nodes);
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
            self.budget.steps = Limit::Steps.capacity() - STEPS_TO_FINISH;
            self.budget.nodes = 0;
        }
        self.input.resume_without_source();
    }
}
