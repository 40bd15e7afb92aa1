//! Runs a font's ligature and kern program over letters, both as they are typed and when they are set again
//! around a hyphen (§905-911).

use super::spacing::Spacing;
use super::{Hyphens, Letter, font_kern};
use crate::font::{Font, LigKern};
use crate::node::{Char, FontId, Ligature, Node};

/// A program may loop for ever. Real ones take a step or two for each letter.
const STEPS_PER_LETTER: usize = 64;

#[derive(Clone, Copy)]
pub(crate) struct Word<'a, S = ()> {
    pub font_id: FontId,
    pub font: &'a Font,
    pub letters: &'a [Letter],
    /// What the last letter sees to its right.
    pub boundary: Option<u8>,
    /// The character that an empty discretionary follows.
    pub breaks_after: Option<u8>,
    pub spacing: S,
}

/// The places at which a word that is being set again may break.
#[derive(Clone, Copy)]
pub(crate) struct Hyphenation {
    pub hyphens: Hyphens,
    pub hyphen_char: u8,
    /// The first of them at which a break would change a ligature or a kern.
    pub passed: Option<usize>,
}

/// What stands left of the cursor.
#[derive(Clone, Copy, Default)]
pub(crate) struct Left {
    /// `None` is the word's boundary.
    code: Option<u8>,
    at: u32,
    /// As in [`Ligature`].
    original: [u8; 5],
    length: u8,
    is_ligature: bool,
    took_boundary: bool,
}

impl Left {
    pub fn boundary(at: u32) -> Self {
        Self { at, ..Self::default() }
    }

    #[inline]
    pub fn letter((code, at): Letter) -> Self {
        Self { code: Some(code), at, original: [code, 0, 0, 0, 0], length: 1, ..Self::default() }
    }

    pub fn ligature(&Ligature { glyph, original, length, left_boundary, .. }: &Ligature) -> Self {
        Self { code: Some(glyph.code), at: glyph.at, original, length, is_ligature: true, took_boundary: left_boundary }
    }

    fn become_ligature(&mut self, code: u8) {
        (self.code, self.is_ligature) = (Some(code), true);
    }
}

/// A character that a ligature has put right of the cursor.
#[derive(Clone, Copy)]
struct Inserted {
    code: u8,
    replaces_letter: bool,
}

struct Cursor {
    left: Left,
    /// How many letters are left of it.
    next: usize,
    /// The nearest is last.
    inserted: Vec<Inserted>,
    boundary: Option<u8>,
    took_boundary: bool,
    steps: usize,
}

impl<S: Spacing> Word<'_, S> {
    pub(super) fn append(&self, list: &mut Vec<Node>, has_left_boundary: bool) {
        let Some(&(first, at)) = self.letters.first() else { return };
        let mut next = 0;
        if let Some(kern) = self.spacing.between(self.font, None, Some(first)) {
            list.push(kern);
        } else if has_left_boundary && self.font.has_left_boundary() {
            next = self.append_cluster(list, Left::boundary(at), 0, None);
        }
        list.reserve(2 * self.letters.len());
        while let Some(&(code, at)) = self.letters.get(next) {
            next += 1;
            let right = self.letters.get(next).map_or(self.boundary, |letter| Some(letter.0));
            let step = self.step(Some(code), right);
            // Most letters stand for themselves.
            if matches!(step, Some(LigKern::Ligature { .. }))
                || Some(code) == self.breaks_after
                || self.spacing.between(self.font, Some(code), right).is_some()
            {
                next = self.append_cluster(list, Left::letter((code, at)), next, None);
                continue;
            }
            list.push(Node::Char(Char::new(self.font_id, self.font, code, at)));
            if let Some(LigKern::Kern(width)) = step {
                list.push(font_kern(width));
            }
        }
    }

    #[inline]
    fn step(&self, left: Option<u8>, right: Option<u8>) -> Option<LigKern> {
        match left {
            Some(left) => self.font.lig_kern(left, right?),
            None => self.font.left_boundary_lig_kern(right?),
        }
    }

    /// Appends `left` and the letters from `next` on that its ligatures take up. Returns the first that they leave.
    pub fn append_cluster(
        &self,
        list: &mut Vec<Node>,
        left: Left,
        next: usize,
        mut hyphenation: Option<&mut Hyphenation>,
    ) -> usize {
        let mut cursor =
            Cursor { left, next, inserted: Vec::new(), boundary: self.boundary, took_boundary: false, steps: 0 };
        loop {
            let letter = self.letters.get(cursor.next).map(|letter| letter.0);
            let right = cursor.inserted.last().map(|it| it.code).or(letter).or(cursor.boundary);
            let automatic = cursor.left.code.and_then(|left| self.spacing.between(self.font, Some(left), right));
            let may_step = automatic.is_none() && cursor.steps < STEPS_PER_LETTER;
            let step = self.step(cursor.left.code, right).filter(|_| may_step);
            if let Some(watch @ Hyphenation { passed: None, .. }) = &mut hyphenation
                && watch.hyphens >> cursor.next & 1 == 1
                && (step.is_some()
                    || cursor.inserted.is_empty() && self.step(cursor.left.code, Some(watch.hyphen_char)).is_some())
            {
                watch.passed = Some(cursor.next);
            }
            if let Some(LigKern::Ligature { code, op }) = step
                && self.apply(list, &mut cursor, code, op)
            {
                continue;
            }
            let ends_word = cursor.took_boundary && cursor.inserted.is_empty();
            self.finish_left(list, &mut cursor, ends_word, automatic);
            if let Some(LigKern::Kern(width)) = step
                && (hyphenation.is_none() || !width.is_zero())
            {
                list.push(font_kern(width));
            }
            let Some(inserted) = cursor.inserted.pop() else { return cursor.next };
            cursor.left.become_ligature(inserted.code);
            if inserted.replaces_letter {
                self.take_letter(&mut cursor);
            }
        }
    }

    /// Carries out a ligature (§545), and says whether the cursor stays where it is.
    fn apply(&self, list: &mut Vec<Node>, cursor: &mut Cursor, code: u8, op: u8) -> bool {
        cursor.steps += 1;
        let sees_boundary = cursor.inserted.is_empty() && cursor.next == self.letters.len();
        cursor.left.took_boundary |= cursor.left.code.is_none();
        cursor.took_boundary |= sees_boundary;
        match op {
            1 | 5 => cursor.left.become_ligature(code),
            2 | 3 | 6 => {
                let replaces_letter = op != 3 && cursor.inserted.pop().map_or(!sees_boundary, |it| it.replaces_letter);
                cursor.boundary.take_if(|_| op != 3 && sees_boundary);
                cursor.inserted.push(Inserted { code, replaces_letter });
            }
            7 | 11 => {
                self.finish_left(list, cursor, false, None);
                cursor.left.become_ligature(code);
            }
            _ => {
                cursor.left.become_ligature(code);
                if sees_boundary {
                    return false;
                }
                if cursor.inserted.pop().is_none_or(|it| it.replaces_letter) {
                    self.take_letter(cursor);
                }
            }
        }
        !matches!(op, 5 | 6 | 11)
    }

    fn take_letter(&self, cursor: &mut Cursor) {
        let ((code, at), left) = (self.letters[cursor.next], &mut cursor.left);
        if let Some(slot) = left.original.get_mut(usize::from(left.length)) {
            *slot = code;
        }
        left.at = if left.length == 0 { at } else { left.at };
        left.length = left.length.saturating_add(1);
        (cursor.next, cursor.steps) = (cursor.next + 1, 0);
    }

    /// Appends what is left of the cursor, and leaves nothing there (§1035).
    fn finish_left(&self, list: &mut Vec<Node>, cursor: &mut Cursor, right_boundary: bool, kern: Option<Node>) {
        let Left { code: Some(code), at, original, length, is_ligature, took_boundary } = cursor.left else { return };
        let glyph = Char::new(self.font_id, self.font, code, at);
        if is_ligature {
            list.extend(self.spacing.between(self.font, None, Some(code)));
            list.push(Node::Ligature(Ligature {
                glyph,
                original,
                length,
                left_boundary: took_boundary,
                right_boundary,
            }));
        } else {
            list.push(Node::Char(glyph));
        }
        list.extend(kern);
        let last_letter = self.letters.get(cursor.next.wrapping_sub(1));
        if length > 0 && last_letter.is_some_and(|letter| Some(letter.0) == self.breaks_after) {
            list.push(Node::Discretionary(Box::default()));
        }
        cursor.left = Left { took_boundary: took_boundary && !is_ligature, ..Left::boundary(at) };
    }
}
