//! Holds the explanations to the layout: what they say must be what the engine then does.
#![cfg(feature = "command")]

mod advice;
mod command;
mod documents;
mod export;
mod fixing;
mod ledgers;
mod questions;
mod solve;
mod truth;
