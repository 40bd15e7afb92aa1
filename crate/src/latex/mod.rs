//! LaTeX's kernel, classes and packages, written as commands of the `tex` engine.

pub mod record;

pub fn typeset(_source: &str, _options: &crate::Options) -> record::Typeset {
    record::Typeset::default()
}
