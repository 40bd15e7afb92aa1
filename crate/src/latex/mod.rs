//! LaTeX's kernel, classes and packages, written as commands of the `tex` engine.

pub mod fonts;
pub mod record;
pub mod text;

pub fn typeset(_source: &str, _options: &crate::Options) -> record::Typeset {
    record::Typeset::default()
}
