//! Finds the word that TeX would try to hyphenate after a space (§894-899).

use std::ops::Range;
use std::rc::Rc;
use std::slice;

use super::{MAX_LETTERS, Rules};
use crate::font::Font;
use crate::node::{Char, FontId, Kern, KernKind, Ligature, Node};
use crate::words::Letter;

/// The latest word. Its buffers serve a whole paragraph.
pub(super) struct Found<'a> {
    /// e-TeX takes up a language's codes only where that begins between a space and a word.
    codes: &'a [u8; 256],
    pub nodes: Range<usize>,
    pub font: FontId,
    pub hyphen_char: u8,
    pub took_left_boundary: bool,
    /// What the last letter sees to its right: punctuation, or the font's boundary character.
    pub boundary: Option<u8>,
    length: usize,
    letters: [Letter; MAX_LETTERS],
    lowercase: [u8; MAX_LETTERS],
}

/// A glyph, and the characters that it stands for.
fn spelling(node: &Node) -> Option<(&Char, &[u8])> {
    match node {
        Node::Char(glyph) => Some((glyph, slice::from_ref(&glyph.code))),
        Node::Ligature(ligature) => Some((&ligature.glyph, ligature.original.get(..ligature.length.into())?)),
        _ => None,
    }
}

fn is_font_kern(node: &Node) -> bool {
    matches!(node, Node::Kern(Kern { kind: KernKind::Font, .. }))
}

fn is_passed_over(node: &Node) -> bool {
    node.is_whatsit() || matches!(node, Node::Turn { .. })
}

/// Whether a word may be hyphenated with this after it. A box, a formula or a discretionary forbids it.
fn permits_hyphens(after: &[Node]) -> bool {
    use Node::{Adjust, Glue, Insert, Kern, Leaders, Mark, Penalty};
    after.iter().find(|node| node.as_char().is_none() && !is_font_kern(node)).is_none_or(|next| {
        is_passed_over(next)
            || matches!(next, Glue(_) | Leaders(_) | Kern(_) | Penalty(_) | Insert(_) | Adjust(_) | Mark(_))
    })
}

impl<'a> Found<'a> {
    pub fn new(rules: &Rules<'a>) -> Self {
        Self {
            codes: rules.dictionary.lowercase(rules.language),
            nodes: 0..0,
            font: FontId(0),
            hyphen_char: 0,
            took_left_boundary: false,
            boundary: None,
            length: 0,
            letters: [(0, 0); MAX_LETTERS],
            lowercase: [0; MAX_LETTERS],
        }
    }

    pub fn letters(&self) -> &[Letter] {
        &self.letters[..self.length]
    }

    pub fn lowercase(&self) -> &[u8] {
        &self.lowercase[..self.length]
    }

    pub fn find(&mut self, list: &[Node], rules: &mut Rules<'a>, fonts: &[Rc<Font>]) -> Option<()> {
        let start = self.first_letter(list, rules)?;
        self.hyphen_char = self.font.of(fonts).hyphen()?;
        self.took_left_boundary = matches!(list[start], Node::Ligature(Ligature { left_boundary: true, .. }));
        self.collect_letters(list, start, self.font.of(fonts));
        (self.length > 1 && permits_hyphens(&list[self.nodes.end..])).then_some(())
    }

    fn first_letter(&mut self, list: &[Node], rules: &mut Rules<'a>) -> Option<usize> {
        for (index, node) in list.iter().enumerate() {
            match spelling(node) {
                Some((glyph, &[code, ..])) => {
                    let lowercase = self.codes[usize::from(code)];
                    if lowercase != 0 {
                        self.font = glyph.font;
                        return (rules.capitalized || lowercase == code).then_some(index);
                    }
                }
                None if !is_font_kern(node) && !is_passed_over(node) => return None,
                _ if rules.pass(node) => self.codes = rules.dictionary.lowercase(rules.language),
                _ => {}
            }
        }
        None
    }

    fn collect_letters(&mut self, list: &[Node], start: usize, font: &Font) {
        let lowercase = |code: u8| self.codes[usize::from(code)];
        (self.nodes, self.length, self.boundary) = (start..start, 0, None);
        for node in &list[start..] {
            let mut sees_boundary = true;
            if let Some((glyph, codes)) = spelling(node).filter(|(glyph, _)| glyph.font == self.font) {
                if self.length + codes.len() > MAX_LETTERS || codes.iter().any(|&code| lowercase(code) == 0) {
                    self.boundary = codes.first().copied();
                    return;
                }
                for &code in codes {
                    self.letters[self.length] = (code, glyph.at);
                    self.lowercase[self.length] = lowercase(code);
                    self.length += 1;
                }
                sees_boundary = matches!(node, Node::Ligature(ligature) if ligature.right_boundary);
            } else if !is_font_kern(node) {
                return;
            }
            self.boundary = if sees_boundary { font.boundary_char() } else { None };
            self.nodes.end += 1;
        }
    }
}
