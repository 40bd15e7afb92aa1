//! Sets a word again with discretionaries, whose three texts each have their own ligatures and kerns (§903-918).

use std::rc::Rc;

use super::find::Found;
use super::{Hyphens, MAX_LETTERS};
use crate::font::Font;
use crate::node::{Discretionary, Ligature, Node};
use crate::words::{Hyphenation, Left, Word};

/// A discretionary replaces no more nodes than this (§918).
const MAX_REPLACED: usize = 127;

/// Where a cluster begins: after so many letters, and perhaps with something that is no letter.
#[derive(Clone, Copy)]
struct Start {
    next: usize,
    prefix: Option<Left>,
}

pub(super) fn append(list: &mut Vec<Node>, found: &Found, hyphens: Hyphens, fonts: &[Rc<Font>]) {
    let (font_id, font, letters) = (found.font, found.font.of(fonts), found.letters());
    let word = Word { font_id, font, letters, boundary: found.boundary, breaks_after: None, spacing: () };
    let mut hyphenation = Hyphenation { hyphens, hyphen_char: found.hyphen_char, passed: None };
    let mut start = Start { next: 0, prefix: take_prefix(list, found) };
    while start.next < letters.len() {
        let first_node = list.len();
        let mut end = append_cluster(list, &word, start, &mut hyphenation);
        let mut inner = hyphenation.passed.take();
        while let Some(place) = inner.or((hyphenation.hyphens >> end & 1 == 1).then_some(end)) {
            let (from, no_break) = match inner.take() {
                Some(_) => (start, list.split_off(first_node)),
                None => (Start { next: end, prefix: None }, Vec::new()),
            };
            hyphenation.hyphens &= !(1 << place);
            let pre_break = with_hyphen(&word, from, place, found.hyphen_char);
            let mut choice = Discretionary { pre_break, post_break: Vec::new(), no_break };
            end = synchronize(&word, &mut choice, place, end);
            if choice.no_break.len() > MAX_REPLACED {
                list.append(&mut choice.no_break);
            } else {
                list.push(Node::Discretionary(Box::new(choice)));
            }
        }
        start = Start { next: end, prefix: None };
    }
}

/// The punctuation or the boundary before a word takes part in its ligatures and kerns, so it is set again too (§903).
fn take_prefix(list: &mut Vec<Node>, found: &Found) -> Option<Left> {
    let boundary = Left::boundary(found.letters()[0].1);
    match list.pop_if(|node| node.as_char().is_some_and(|glyph| glyph.font == found.font)) {
        Some(Node::Char(glyph)) => Some(Left::letter((glyph.code, glyph.at))),
        Some(Node::Ligature(Ligature { length: 0, left_boundary: true, .. })) => Some(boundary),
        Some(Node::Ligature(ligature)) => Some(Left::ligature(&ligature)),
        _ => (found.took_left_boundary || list.last()?.as_char().is_some()).then_some(boundary),
    }
}

fn append_cluster(list: &mut Vec<Node>, word: &Word, start: Start, hyphenation: &mut Hyphenation) -> usize {
    let (left, next) = match start.prefix {
        Some(prefix) => (prefix, start.next),
        None => (Left::letter(word.letters[start.next]), start.next + 1),
    };
    word.append_cluster(list, left, next, Some(hyphenation))
}

/// A cluster within a discretionary, where no further hyphen can go.
fn append_unbroken(list: &mut Vec<Node>, word: &Word, next: usize, prefix: Option<Left>) -> usize {
    append_cluster(list, word, Start { next, prefix }, &mut Hyphenation { hyphens: 0, hyphen_char: 0, passed: None })
}

/// The text before a break at `place` (§915).
fn with_hyphen(word: &Word, Start { mut next, mut prefix }: Start, place: usize, hyphen_char: u8) -> Vec<Node> {
    let mut letters = [(hyphen_char, word.letters[place - 1].1); MAX_LETTERS];
    letters[next..place].copy_from_slice(&word.letters[next..place]);
    let letters = &letters[..place + usize::from(word.font.has(hyphen_char))];
    let word = Word { letters, boundary: word.font.boundary_char(), ..*word };
    let mut list = Vec::with_capacity(letters.len() - next);
    while next < letters.len() {
        next = append_unbroken(&mut list, &word, next, prefix.take());
    }
    list
}

/// The text after a break at `place`, and the text without one, which so far ends at `end`, grow until they end
/// at the same letter. That is returned (§916).
fn synchronize(word: &Word, choice: &mut Discretionary, place: usize, mut end: usize) -> usize {
    let mut after = place;
    let mut prefix = word.font.has_left_boundary().then(|| Left::boundary(word.letters[place].1));
    while after != end || prefix.is_some() {
        if after <= end {
            after = append_unbroken(&mut choice.post_break, word, after, prefix.take());
        } else {
            end = append_unbroken(&mut choice.no_break, word, end, None);
        }
    }
    end
}
