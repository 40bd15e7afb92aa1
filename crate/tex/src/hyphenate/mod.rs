//! Hyphenation: finds the words of a paragraph, asks the patterns, and rebuilds each word with discretionaries.

mod exceptions;
mod find;
mod languages;
mod patterns;
mod rebuild;
mod recent;

use std::rc::Rc;

pub use exceptions::Exceptions;
pub use languages::Languages;
pub use recent::Recent;

use crate::font::Font;
use crate::node::{Node, Whatsit};
pub use crate::words::Hyphens;

/// TeX ignores a word's letters past this many.
pub const MAX_LETTERS: usize = 63;

/// What is known of each language.
pub trait Dictionary {
    /// Each character's small letter, or zero if it is no letter.
    fn lowercase(&self, language: u8) -> &[u8; 256];
    fn hyphens(&self, language: u8, lowercase: &[u8]) -> Hyphens;
}

#[derive(Clone, Copy)]
pub struct Rules<'a> {
    /// These three hold where the paragraph begins.
    pub language: u8,
    pub left_min: i32,
    pub right_min: i32,
    /// Whether words that begin with a capital are hyphenated.
    pub capitalized: bool,
    pub dictionary: &'a dyn Dictionary,
}

impl Rules<'_> {
    /// Follows a change of language, and says whether `node` is one (§1362).
    fn pass(&mut self, node: &Node) -> bool {
        let &Node::Whatsit(Whatsit::Language { language, left_min, right_min }) = node else { return false };
        (self.language, self.left_min, self.right_min) = (language, left_min.into(), right_min.into());
        true
    }

    fn hyphens(&self, lowercase: &[u8]) -> Hyphens {
        let [left, right] = [self.left_min, self.right_min].map(|min| min.clamp(1, MAX_LETTERS as i32) as usize);
        if lowercase.len() < left + right {
            return 0;
        }
        let allowed = (Hyphens::MAX << left) & !(Hyphens::MAX << (lowercase.len() - right + 1));
        allowed & self.dictionary.hyphens(self.language, lowercase)
    }
}

/// Adds discretionaries to each word that follows glue outside a formula.
pub fn hyphenate(list: Vec<Node>, rules: &Rules, fonts: &[Rc<Font>]) -> Vec<Node> {
    hyphenate_where(list, rules, fonts, |_, _| true)
}

/// Leaves a word as it is unless `is_wanted`, which gets the nodes up to the glue before it, and those from there on.
pub(crate) fn hyphenate_where(
    list: Vec<Node>,
    rules: &Rules,
    fonts: &[Rc<Font>],
    mut is_wanted: impl FnMut(&[Node], &[Node]) -> bool,
) -> Vec<Node> {
    let mut rules = *rules;
    let mut output = Vec::with_capacity(list.len() + list.len() / 4);
    let mut input = list.into_iter();
    let mut word = find::Found::new(&rules);
    let mut in_formula = false;
    while let Some(node) = input.next() {
        let is_glue = matches!(node, Node::Glue(_) | Node::Leaders(_));
        if let Node::MathOn(_) | Node::MathOff(_) = node {
            in_formula = matches!(node, Node::MathOn(_));
        }
        rules.pass(&node);
        output.push(node);
        if !is_glue
            || in_formula
            || !is_wanted(&output, input.as_slice())
            || word.find(input.as_slice(), &mut rules, fonts).is_none()
        {
            let letters =
                input.as_slice().iter().take_while(|node| matches!(node, Node::Char(_) | Node::Kern(_))).count();
            output.extend(input.by_ref().take(letters));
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
