//! Turns characters into glyphs, ligatures and kerns.
//!
//! Every ligature of the packed fonts replaces both of its characters, so TFM's other kinds are not read.

use crate::cause::CauseId;
use crate::font::{Font, LigKern};
use crate::node::{Char, FontId, Kern, KernKind, Ligature, Node};
use crate::units::Scaled;

/// A character's code, and the byte offset of the source that made it.
pub type Letter = (u8, u32);

#[derive(Clone, Copy, Debug)]
pub struct WordOptions {
    /// Whether a line may break after a hyphen.
    pub in_paragraph: bool,
    pub left_boundary: bool,
    pub right_boundary: bool,
}

/// Appends characters, all of which exist in the font, that nothing separates.
pub fn append_word(list: &mut Vec<Node>, font_id: FontId, font: &Font, characters: &[Letter], options: WordOptions) {
    let Some(&(first, _)) = characters.first() else { return };
    if options.left_boundary
        && let Some(LigKern::Kern(width)) = font.left_boundary_lig_kern(first)
    {
        list.push(font_kern(width));
    }
    let boundary = font.boundary_char().filter(|_| options.right_boundary);
    let breaks_after = font.hyphen().filter(|_| options.in_paragraph);
    let word = Word { font_id, font, letters: characters, boundary };
    let mut start = 0;
    while start < characters.len() {
        let cluster = word.cluster(start);
        list.push(word.glyph(&cluster));
        if Some(characters[cluster.end - 1].0) == breaks_after {
            list.push(Node::Discretionary(Box::default()));
        }
        if !cluster.kern.is_zero() {
            list.push(font_kern(cluster.kern));
        }
        start = cluster.end;
    }
}

pub fn font_kern(width: Scaled) -> Node {
    Node::Kern(Kern { width, cause: CauseId::NONE, kind: KernKind::Font })
}

#[derive(Clone, Copy)]
pub(crate) struct Word<'a> {
    pub font_id: FontId,
    pub font: &'a Font,
    pub letters: &'a [Letter],
    /// What the last letter sees to its right.
    pub boundary: Option<u8>,
}

/// The letters `start..end`, which make one glyph, and the kern after it.
pub(crate) struct Cluster {
    start: usize,
    pub end: usize,
    code: u8,
    pub kern: Scaled,
    took_boundary: bool,
}

impl Word<'_> {
    /// What the letter before `index` sees to its right.
    #[inline]
    pub fn code_at(&self, index: usize) -> Option<u8> {
        self.letters.get(index).map_or(self.boundary, |letter| Some(letter.0))
    }

    #[inline]
    pub fn cluster(&self, start: usize) -> Cluster {
        let code = self.letters[start].0;
        let mut cluster = Cluster { start, end: start + 1, code, kern: Scaled::ZERO, took_boundary: false };
        while let Some(step) = self.code_at(cluster.end).and_then(|right| self.font.lig_kern(cluster.code, right)) {
            match step {
                LigKern::Kern(width) => return Cluster { kern: width, ..cluster },
                LigKern::Ligature { code, .. } if cluster.end == self.letters.len() => {
                    return Cluster { code, took_boundary: true, ..cluster };
                }
                LigKern::Ligature { code, .. } => (cluster.code, cluster.end) = (code, cluster.end + 1),
            }
        }
        cluster
    }

    #[inline]
    pub fn glyph(&self, cluster: &Cluster) -> Node {
        let letters = &self.letters[cluster.start..cluster.end];
        let glyph = Char::new(self.font_id, self.font, cluster.code, letters[0].1);
        if letters.len() == 1 && !cluster.took_boundary {
            return Node::Char(glyph);
        }
        let original = std::array::from_fn(|index| letters.get(index).map_or(0, |letter| letter.0));
        let length = letters.len().min(original.len()) as u8;
        Node::Ligature(Ligature {
            glyph,
            original,
            length,
            left_boundary: false,
            right_boundary: cluster.took_boundary,
        })
    }

    /// Appends the cluster that begins at `start`, and returns its end.
    pub fn append_cluster(&self, list: &mut Vec<Node>, start: usize) -> usize {
        let cluster = self.cluster(start);
        list.push(self.glyph(&cluster));
        if !cluster.kern.is_zero() {
            list.push(font_kern(cluster.kern));
        }
        cluster.end
    }
}
