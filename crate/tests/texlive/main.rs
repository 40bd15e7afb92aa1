//! The real LaTeX, from whichever TeX Live the machine has.

mod bad_input;
mod choice;
mod confinement;
mod drawing;
mod fixing;
mod format;
mod ledgers;
mod passes;
#[path = "../recording/mod.rs"]
mod recording;
mod recordings;
mod replay;
mod support;
