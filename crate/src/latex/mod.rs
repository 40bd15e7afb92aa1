//! LaTeX's kernel, classes and packages, written as commands of the `tex` engine.

pub mod record;
