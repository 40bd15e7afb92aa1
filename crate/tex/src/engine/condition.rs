//! A conditional that has not met its `\fi` yet.

use super::command::{BranchEnd, Test};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Condition {
    pub test: Test,
    pub is_negated: bool,
    /// The last of `\fi`, `\else` and `\or` that may come; `None` while the test is being read.
    pub allows: Option<BranchEnd>,
}
