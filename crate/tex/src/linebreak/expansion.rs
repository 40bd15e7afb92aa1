//! pdfTeX makes glyphs a little wider or narrower, so that spaces need vary less.

use std::iter;
use std::ops::{Add, Sub};
use std::rc::Rc;

use crate::font::{CharCode, Font, LigKern};
use crate::node::{BoxNode, Char, Kern, KernKind, Ligature, Node};
use crate::pack::{Size, hpack, hpack_and_measure};
use crate::units::{Order, Scaled};

/// How much glyphs and their kerns can stretch and shrink.
#[derive(Clone, Copy, Default)]
pub(super) struct Give {
    pub stretch: Scaled,
    pub shrink: Scaled,
}

impl Add for Give {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { stretch: self.stretch + other.stretch, shrink: self.shrink + other.shrink }
    }
}

impl Sub for Give {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { stretch: self.stretch - other.stretch, shrink: self.shrink - other.shrink }
    }
}

#[inline]
fn expanded(width: Scaled, thousandths: i32) -> Scaled {
    width.scale_rounded(1000 + thousandths, 1000)
}

fn kern_between(font: &Font, left: &Char, right: &Char) -> Scaled {
    if let Some(LigKern::Kern(width)) = font.lig_kern(left.code, right.code) { width } else { Scaled::ZERO }
}

/// The give of a length that is `present` now, and `natural` in the font of `glyph`.
#[inline(always)]
fn give_beside(glyph: &Char, font: &Font, natural: Scaled, present: Scaled) -> Give {
    let Some(limits) = font.expansion().filter(|_| glyph.expansion == 0) else { return Give::default() };
    let share = font.code(CharCode::Expansion, glyph.code);
    let change = |limit| match limit {
        0 => Scaled::ZERO,
        _ if share == 1000 => expanded(natural, limit) - present,
        _ => (expanded(natural, limit) - present).scale_rounded(share, 1000),
    };
    Give { stretch: change(limits.stretch), shrink: -change(-limits.shrink) }
}

/// A font's kern has give only between two glyphs of that font.
#[inline(always)]
fn give_of_node(left: Option<&Char>, node: &Node, right: Option<&Char>, fonts: &[Rc<Font>]) -> Give {
    match (left, node, right) {
        (_, Node::Char(glyph) | Node::Ligature(Ligature { glyph, .. }), _) => {
            let Give { stretch, shrink } = give_beside(glyph, glyph.font.of(fonts), glyph.width, glyph.width);
            Give { stretch: stretch.max(Scaled::ZERO), shrink: shrink.max(Scaled::ZERO) }
        }
        (Some(left), Node::Kern(Kern { kind: KernKind::Font, width, .. }), Some(right))
            if left.font == right.font && right.expansion == 0 =>
        {
            let font = left.font.of(fonts);
            give_beside(left, font, kern_between(font, left, right), *width)
        }
        _ => Give::default(),
    }
}

/// The give of each node when there is no break, given the glyph that follows them all.
pub(super) fn gives<'a>(
    list: &'a [Node],
    after: Option<&'a Char>,
    fonts: &'a [Rc<Font>],
) -> impl Iterator<Item = Give> {
    let mut left = None;
    list.iter().enumerate().map(move |(index, node)| {
        let right = list.get(index + 1).map_or(after, Node::as_char);
        let (give, last) = match node {
            Node::Discretionary(choice) => (total_give(&choice.no_break, right, fonts), choice.no_break.last()),
            _ => (give_of_node(left, node, right, fonts), Some(node)),
        };
        left = last.and_then(Node::as_char);
        give
    })
}

pub(super) fn total_give(list: &[Node], after: Option<&Char>, fonts: &[Rc<Font>]) -> Give {
    gives(list, after, fonts).fold(Give::default(), Add::add)
}

/// Packs a line whose glyphs take up as much of the difference as they can, and its glue the rest.
pub(super) fn pack(list: Vec<Node>, length: Scaled, fonts: &[Rc<Font>]) -> BoxNode {
    let (mut line, natural_width) = hpack_and_measure(list, Size::Exactly(length), fonts);
    if line.glue_set.order != Order::Finite {
        return line;
    }
    let (excess, give) = (length - natural_width, total_give(&line.list, None, fonts));
    let available = if excess > Scaled::ZERO { give.stretch } else { give.shrink };
    if available <= Scaled::ZERO {
        return line;
    }
    let ratio = excess.clamp(-available, available).scale_rounded(1000, available.0).0;
    if ratio == 0 {
        // The line all but fits, and pdfTeX forgets to set its glue.
        return BoxNode { width: length, ..hpack(line.list, Size::NATURAL, fonts) };
    }
    expand(&mut line.list, ratio, None, fonts);
    hpack(line.list, Size::Exactly(length), fonts)
}

/// `ratio` is in thousandths of the fonts' limits.
fn expand(list: &mut [Node], ratio: i32, after: Option<Char>, fonts: &[Rc<Font>]) {
    let (mut left, mut latest) = (None, None);
    for index in 0..list.len() {
        let right = list.get(index + 1).map_or(after, |next| next.as_char().copied());
        let node = &mut list[index];
        match node {
            Node::Char(glyph) | Node::Ligature(Ligature { glyph, .. }) => {
                // Nearly all glyphs of a line get the same, which takes some divisions to find.
                let kind = (glyph.font, glyph.font.of(fonts).code(CharCode::Expansion, glyph.code), glyph.expansion);
                latest.take_if(|(known, _)| *known != kind);
                let (_, thousandths) = *latest.get_or_insert_with(|| (kind, expansion_of(glyph, ratio, fonts)));
                glyph.expansion += thousandths as i16;
                glyph.width = expanded(glyph.width, thousandths);
            }
            Node::Discretionary(choice) => {
                let texts = [&mut choice.no_break, &mut choice.pre_break, &mut choice.post_break];
                for (text, after) in texts.into_iter().zip(iter::once(right).chain([None; 2])) {
                    expand(text, ratio, after, fonts);
                }
                left = choice.no_break.last().and_then(Node::as_char).copied();
                continue;
            }
            _ => {}
        }
        // Once its left glyph has changed font, pdfTeX leaves a kern as it is. So kerns are in fact never scaled.
        if let (Node::Kern(_), Some(left), Some(right)) = (&*node, &left, &right) {
            let give = give_of_node(Some(left), node, Some(right), fonts);
            if let Node::Kern(kern) = node
                && !(if ratio > 0 { give.stretch } else { give.shrink }).is_zero()
            {
                kern.width = kern_between(left.font.of(fonts), left, right);
            }
        }
        left = node.as_char().copied();
    }
}

/// In thousandths of the glyph's width.
pub(super) fn expansion_of(glyph: &Char, ratio: i32, fonts: &[Rc<Font>]) -> i32 {
    let font = glyph.font.of(fonts);
    let Some(limits) = font.expansion().filter(|_| glyph.expansion == 0) else { return 0 };
    let limit = if ratio > 0 { limits.stretch } else { limits.shrink };
    let wanted = Scaled(ratio * font.code(CharCode::Expansion, glyph.code)).scale_rounded(limit, 1_000_000);
    wanted.scale_rounded(1, limits.step).0 * limits.step
}
