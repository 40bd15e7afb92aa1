//! People type, so nearly every source is half-finished. None may panic or hang, from layout to picture.

mod commands;
#[path = "../exercise/mod.rs"]
mod exercise;
mod mistakes;
mod mutants;
mod prefixes;
mod trial;
