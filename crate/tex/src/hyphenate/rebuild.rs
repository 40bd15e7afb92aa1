//! Sets a word again with discretionaries, whose three texts each have their own ligatures and kerns.

use std::rc::Rc;

use super::find::Found;
use super::{Hyphens, MAX_LETTERS};
use crate::font::{Font, LigKern};
use crate::node::{Discretionary, Node};
use crate::words::{Word, font_kern};

pub(super) fn append(list: &mut Vec<Node>, found: &Found, hyphens: Hyphens, fonts: &[Rc<Font>]) {
    let font = found.font.of(fonts);
    let word = Word { font_id: found.font, font, letters: found.letters(), boundary: found.boundary };
    // TeX sets the punctuation before a word again too, which restores a kern that braces had suppressed.
    if let Some(before) = list.last().and_then(Node::as_char).filter(|glyph| glyph.font == found.font)
        && let Some(LigKern::Kern(width)) = font.lig_kern(before.code, word.letters[0].0)
    {
        list.push(font_kern(width));
    }
    let builder = Builder { word, hyphens, hyphen_char: found.hyphen_char };
    let mut next = 0;
    while next < word.letters.len() {
        let (start, first_node) = (next, list.len());
        next = word.append_cluster(list, start);
        if let Some(place) = builder.hyphen_that_alters(start, next) {
            let no_break = list.split_off(first_node);
            next = builder.append_discretionary(list, no_break, start, place, next);
            if next == place {
                continue;
            }
        }
        if builder.has_hyphen(next) {
            builder.append_discretionary(list, Vec::new(), next, next, next);
        }
    }
}

struct Builder<'a> {
    word: Word<'a>,
    hyphens: Hyphens,
    hyphen_char: u8,
}

impl Builder<'_> {
    fn has_hyphen(&self, place: usize) -> bool {
        self.hyphens >> place & 1 == 1
    }

    /// The first hyphen at which a break would change the cluster `start..end` or the kern after it.
    fn hyphen_that_alters(&self, start: usize, end: usize) -> Option<usize> {
        let place = (start + 1..=end).find(|&place| self.has_hyphen(place))?;
        if place < end {
            return Some(place);
        }
        let code = self.word.glyph(&self.word.cluster(start)).as_char()?.code;
        let reacts_to = |right| self.word.font.lig_kern(code, right).is_some();
        (reacts_to(self.hyphen_char) || self.word.code_at(place).is_some_and(reacts_to)).then_some(place)
    }

    /// Appends the break at `place`, given that `no_break` sets the letters `start..end`.
    /// Both branches grow until they end at the same letter, which is returned.
    fn append_discretionary(
        &self,
        list: &mut Vec<Node>,
        mut no_break: Vec<Node>,
        start: usize,
        place: usize,
        mut end: usize,
    ) -> usize {
        let mut post_break = Vec::new();
        let mut after = place;
        while after != end {
            if after < end {
                after = self.word.append_cluster(&mut post_break, after);
            } else {
                end = self.word.append_cluster(&mut no_break, end);
            }
        }
        let pre_break = self.with_hyphen(start, place);
        list.push(Node::Discretionary(Box::new(Discretionary { pre_break, post_break, no_break })));
        end
    }

    fn with_hyphen(&self, start: usize, place: usize) -> Vec<Node> {
        let font = self.word.font;
        let mut letters = [(self.hyphen_char, self.word.letters[place - 1].1); MAX_LETTERS];
        letters[..place - start].copy_from_slice(&self.word.letters[start..place]);
        let letters = &letters[..place - start + usize::from(font.has(self.hyphen_char))];
        let word = Word { letters, boundary: font.boundary_char(), ..self.word };
        let mut list = Vec::with_capacity(letters.len());
        let mut next = 0;
        while next < letters.len() {
            next = word.append_cluster(&mut list, next);
        }
        list
    }
}
