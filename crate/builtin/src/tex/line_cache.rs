//! The lines of the last run's paragraphs. A slider or a keystroke leaves most paragraphs as they were.

use std::cell::RefCell;
use std::rc::Rc;

use super::hyphenate::English;
use super::linebreak::{Effort, Line, Params, break_paragraph};
use super::node::{Adjust, BoxNode, BoxRole, Char, Discretionary, Ligature, Node, SharedBox, Whatsit};
use crate::fonts::Font;
use crate::trace::Traced;
use crate::units::Scaled;

/// About a dozen pages. Beyond them the memory would cost more than the time that it saves.
const MOST_NODES: usize = 40_000;

/// All that a paragraph's lines depend on, besides its nodes.
pub struct Breaking<'a> {
    pub params: Params<'a>,
    pub fonts: &'a [Rc<Font>],
    pub english: &'a English,
    /// Where the paragraph begins in the source. Its lines serve wherever it moves to.
    pub start: u32,
    pub role: BoxRole,
}

struct Paragraph {
    nodes: Vec<Node>,
    numbers: [i32; 22],
    margins: [Traced; 2],
    shape: Vec<(Scaled, Scaled)>,
    fonts: Vec<Rc<Font>>,
    english: English,
    start: u32,
    /// Layouts share them, while the paragraph keeps the start and the role that they have.
    lines: Vec<Line>,
    lines_place: (u32, BoxRole),
    effort: Effort,
}

#[derive(Default)]
struct Cache {
    /// In the order in which they were broken.
    paragraphs: Vec<Option<Paragraph>>,
    /// How many this run has broken, and their nodes.
    count: usize,
    nodes: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

pub fn begin_run() {
    CACHE.with_borrow_mut(|cache| {
        cache.paragraphs.truncate(cache.count);
        (cache.count, cache.nodes) = (0, 0);
    });
}

pub fn break_afresh(nodes: Vec<Node>, breaking: &Breaking) -> (Vec<Line>, Effort) {
    let (mut lines, effort) = break_paragraph(nodes, &breaking.params, breaking.fonts);
    lines.iter_mut().for_each(|line| line.content.role = breaking.role);
    (lines, effort)
}

pub fn break_or_recall(nodes: Vec<Node>, breaking: &Breaking) -> (Vec<Line>, Effort) {
    CACHE.with_borrow_mut(|cache| {
        cache.nodes += nodes.len();
        if cache.nodes > MOST_NODES {
            return break_afresh(nodes, breaking);
        }
        cache.count += 1;
        cache.paragraphs.resize_with(cache.paragraphs.len().max(cache.count), || None);
        let slot = &mut cache.paragraphs[cache.count - 1];
        if let Some(known) = slot.as_mut().filter(|known| known.is(&nodes, breaking)) {
            let (start, role) = std::mem::replace(&mut known.lines_place, (breaking.start, breaking.role));
            if (start, role) != known.lines_place {
                known.lines = moved_lines(&known.lines, breaking.start.wrapping_sub(start), breaking.role);
            }
            return (known.lines.clone(), known.effort);
        }
        // A node that cannot be compared would never be found again.
        let kept = is_same_list(&nodes, &nodes, 0).then(|| moved(&nodes, 0));
        let (lines, effort) = break_afresh(nodes, breaking);
        let Breaking { params, fonts, english, start, role } = *breaking;
        *slot = kept.map(|nodes| Paragraph {
            nodes,
            numbers: numbers(&params),
            margins: [params.left_skip, params.right_skip],
            shape: params.par_shape.into(),
            fonts: fonts.into(),
            english: english.clone(),
            start,
            lines: lines.clone(),
            lines_place: (start, role),
            effort,
        });
        (lines, effort)
    })
}

impl Paragraph {
    fn is(&self, nodes: &[Node], Breaking { params, fonts, english, start, role: _ }: &Breaking) -> bool {
        self.numbers == numbers(params)
            && self.margins == [params.left_skip, params.right_skip]
            && self.shape == params.par_shape
            && self.fonts.len() == fonts.len()
            && self.fonts.iter().zip(*fonts).all(|(old, new)| is_same_font(old, new))
            && self.english == **english
            && is_same_list(&self.nodes, nodes, start.wrapping_sub(self.start))
    }
}

/// A run that changes a font's `\hyphenchar` has its own copy of the font.
fn is_same_font(old: &Rc<Font>, new: &Rc<Font>) -> bool {
    Rc::ptr_eq(old, new) || old == new && old.hyphen_char == new.hyphen_char
}

fn numbers(params: &Params) -> [i32; 22] {
    // Every field is named, so that a new one cannot be forgotten.
    let Params {
        pretolerance,
        tolerance,
        emergency_stretch,
        looseness,
        line_penalty,
        hyphen_penalty,
        ex_hyphen_penalty,
        adj_demerits,
        double_hyphen_demerits,
        final_hyphen_demerits,
        inter_line_penalty,
        club_penalty,
        widow_penalty,
        broken_penalty,
        hsize,
        hang_indent,
        hang_after,
        prev_graf,
        hyphenation,
        par_shape: _,
        left_skip: _,
        right_skip: _,
    } = *params;
    [
        pretolerance,
        tolerance,
        emergency_stretch.0,
        looseness,
        line_penalty,
        hyphen_penalty,
        ex_hyphen_penalty,
        adj_demerits,
        double_hyphen_demerits,
        final_hyphen_demerits,
        inter_line_penalty,
        club_penalty,
        widow_penalty,
        broken_penalty,
        hsize.0,
        hang_indent.0,
        hang_after,
        prev_graf,
        hyphenation.language.into(),
        hyphenation.left_min,
        hyphenation.right_min,
        hyphenation.capitalized.into(),
    ]
}

/// Whether `new` is `old`, `distance` bytes further on in the source.
fn is_same_list(old: &[Node], new: &[Node], distance: u32) -> bool {
    let is_same_glyph =
        |old: &Char, new: &Char| (old.font, old.code, old.at.wrapping_add(distance)) == (new.font, new.code, new.at);
    old.len() == new.len()
        && old.iter().zip(new).all(|pair| match pair {
            (Node::Char(old), Node::Char(new)) => is_same_glyph(old, new),
            (Node::Glue(old), Node::Glue(new)) => (old.glue, old.cause, old.role) == (new.glue, new.cause, new.role),
            (Node::Kern(old), Node::Kern(new)) => (old.width, old.cause, old.kind) == (new.width, new.cause, new.kind),
            (Node::Ligature(old), Node::Ligature(new)) => {
                is_same_glyph(&old.glyph, &new.glyph)
                    && (old.original, old.length) == (new.original, new.length)
                    && (old.left_boundary, old.right_boundary) == (new.left_boundary, new.right_boundary)
            }
            (old, new) => is_same_otherwise(old, new, distance),
        })
}

fn is_same_otherwise(old: &Node, new: &Node, distance: u32) -> bool {
    match (old, new) {
        (Node::Penalty(old), Node::Penalty(new)) => (old.value, old.cause) == (new.value, new.cause),
        (Node::Rule(old), Node::Rule(new)) => (old.width, old.height, old.depth) == (new.width, new.height, new.depth),
        (Node::MathOn(old), Node::MathOn(new)) | (Node::MathOff(old), Node::MathOff(new)) => old == new,
        (Node::Box(old), Node::Box(new)) => {
            let traits = |it: &BoxNode| {
                let setting = (it.glue_set.ratio, it.glue_set.shrinks, it.glue_set.order, it.badness);
                (it.vertical, [it.width, it.height, it.depth, it.shift, it.overfull], setting, it.role)
            };
            traits(old) == traits(new) && is_same_list(&old.list, &new.list, distance)
        }
        (Node::Discretionary(old), Node::Discretionary(new)) => {
            is_same_list(&old.pre_break, &new.pre_break, distance)
                && is_same_list(&old.post_break, &new.post_break, distance)
                && is_same_list(&old.no_break, &new.no_break, distance)
        }
        (Node::Adjust(old), Node::Adjust(new)) => is_same_list(&old.list, &new.list, distance),
        (Node::Whatsit(old), Node::Whatsit(new)) => match (old, new) {
            (Whatsit::Inert, Whatsit::Inert) | (Whatsit::PopColor, Whatsit::PopColor) => true,
            (Whatsit::Deferred(old), Whatsit::Deferred(new)) => old == new,
            (Whatsit::PushColor(old), Whatsit::PushColor(new)) => old == new,
            _ => false,
        },
        _ => false,
    }
}

fn moved_lines(lines: &[Line], distance: u32, role: BoxRole) -> Vec<Line> {
    let moved = |list: &[Node]| moved(list, distance);
    let copy = |Line { content, before, migrants, penalty_after }: &Line| Line {
        content: SharedBox::new(BoxNode { list: moved(&content.list), role, ..**content }),
        before: moved(before),
        migrants: moved(migrants),
        penalty_after: *penalty_after,
    };
    lines.iter().map(copy).collect()
}

fn moved(list: &[Node], distance: u32) -> Vec<Node> {
    let moved_glyph = |glyph: Char| Char { at: glyph.at.wrapping_add(distance), ..glyph };
    let copy = |node: &Node| match node {
        Node::Char(glyph) => Node::Char(moved_glyph(*glyph)),
        Node::Ligature(ligature) => Node::Ligature(Ligature { glyph: moved_glyph(ligature.glyph), ..*ligature }),
        Node::Glue(glue) => Node::Glue(*glue),
        Node::Kern(kern) => Node::Kern(*kern),
        other => moved_otherwise(other, distance),
    };
    list.iter().map(copy).collect()
}

fn moved_otherwise(node: &Node, distance: u32) -> Node {
    let moved = |list: &[Node]| moved(list, distance);
    match node {
        Node::Box(inner) if distance != 0 => BoxNode { list: moved(&inner.list), ..**inner }.into(),
        Node::Adjust(inner) => Node::Adjust(Box::new(Adjust { list: moved(&inner.list), ..**inner })),
        Node::Discretionary(choice) => Node::Discretionary(Box::new(Discretionary {
            pre_break: moved(&choice.pre_break),
            post_break: moved(&choice.post_break),
            no_break: moved(&choice.no_break),
        })),
        other => other.clone(),
    }
}
