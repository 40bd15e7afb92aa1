//! Hyphenation: finds the words of a paragraph, asks the patterns, and rebuilds each word with discretionaries.

mod exceptions;
mod find;
mod patterns;
mod rebuild;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use exceptions::Exceptions;

use super::node::Node;
use crate::fonts::Font;

/// TeX ignores a word's letters past this many.
const MAX_LETTERS: usize = 63;

/// The places where a word may break: bit `n` stands for the place after `n` letters.
type Hyphens = u64;

#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub left_min: i32,
    pub right_min: i32,
    /// Whether words that begin with a capital are hyphenated.
    pub capitalized: bool,
    pub has_patterns: bool,
    /// By font.
    pub hyphen_chars: &'a [Option<u8>],
    pub exceptions: &'a Exceptions,
}

impl Rules<'_> {
    fn hyphens(&self, lowercase: &[u8]) -> Hyphens {
        let [left, right] = [self.left_min, self.right_min].map(|min| min.clamp(1, MAX_LETTERS as i32) as usize);
        if lowercase.len() < left + right || !self.has_patterns {
            return 0;
        }
        let allowed = (Hyphens::MAX << left) & !(Hyphens::MAX << (lowercase.len() - right + 1));
        allowed & self.exceptions.get(lowercase).unwrap_or_else(|| patterns::hyphens(lowercase))
    }
}

/// Adds discretionaries to each word that follows glue outside a formula.
pub fn hyphenate(list: Vec<Node>, rules: &Rules, fonts: &[Rc<Font>]) -> Vec<Node> {
    let mut output = Vec::with_capacity(list.len() + list.len() / 4);
    let mut input = list.into_iter();
    let mut word = find::Found::default();
    let mut in_formula = false;
    while let Some(node) = input.next() {
        let is_glue = matches!(node, Node::Glue(_) | Node::Leaders(_));
        if let Node::MathOn(_) | Node::MathOff(_) = node {
            in_formula = matches!(node, Node::MathOn(_));
        }
        output.push(node);
        if !is_glue || in_formula || word.find(input.as_slice(), rules, fonts).is_none() {
            continue;
        }
        let hyphens = rules.hyphens(word.lowercase());
        if hyphens != 0 {
            output.extend(input.by_ref().take(word.nodes.start));
            input.nth(word.nodes.len() - 1);
            rebuild::append(&mut output, &word, hyphens, fonts);
        }
    }
    output
}

/// LaTeX's `\lccode`s, which follow the T1 encoding. Zero is no letter.
fn lowercase(code: u8) -> u8 {
    match code {
        b'a'..=b'z' | 23 | 25..=27 | b'-' | 127 | 158 | 160..=188 | 224.. => code,
        b'A'..=b'Z' | 128..=156 | 192..=223 => code + 32,
        157 => b'i',
        _ => 0,
    }
}
