//! Boxes of one line, frames and rules.

use std::rc::Rc;

use crate::latex::reg;
use crate::tex::node::{BoxNode, Node, Rule};
use crate::tex::pack::{Size, hpack, vpack};
use crate::tex::token::{Token, braced};
use crate::tex::{BoxKind, Engine, GroupKind, Meaning, param, registers};
use crate::units::{Glue, Scaled};

// They have these names only while a box's size is being read.
registers! {
    from reg::REGISTERS.end();
    WIDTH "width" Dimen(0);
    HEIGHT "height" Dimen(0);
    DEPTH "depth" Dimen(0);
    TOTAL_HEIGHT "totalheight" Dimen(0);
}

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("null", |e| e.append_box(BoxNode::default())),
        ("mbox", |e| {
            let content = e.argument();
            put(e, &|e| e.hbox_of(&content));
        }),
        ("makebox", |e| {
            let arguments = BoxArguments::read(e);
            put(e, &|e| arguments.make(e, Scaled::ZERO));
        }),
        ("fbox", |e| {
            let content = e.argument();
            put(e, &|e| framed(e, &BoxArguments { content: braced(&content), ..BoxArguments::default() }));
        }),
        ("framebox", |e| {
            let arguments = BoxArguments::read(e);
            put(e, &|e| framed(e, &arguments));
        }),
        ("sbox", |e| save(e, |e| BoxArguments { content: e.argument(), ..BoxArguments::default() })),
        ("savebox", |e| save(e, BoxArguments::read)),
        ("lrbox", begin_saved_box),
        ("endlrbox", |e| {
            e.unskip();
            end_environment_box(e);
        }),
        ("raisebox", raise_box),
        ("rule", rule),
        ("llap", |e| put_aligned(e, Scaled::ZERO, 'r')),
        ("rlap", |e| put_aligned(e, Scaled::ZERO, 'l')),
        ("clap", |e| put_aligned(e, Scaled::ZERO, 'c')),
        ("leftline", |e| put_aligned(e, e.dimen(param::HSIZE), 'l')),
        ("rightline", |e| put_aligned(e, e.dimen(param::HSIZE), 'r')),
        ("centerline", |e| put_aligned(e, e.dimen(param::HSIZE), 'c')),
    ]);
    engine.define("usebox", r"\leavevmode\copy#1\relax");
    engine.alias("normalcolor", "relax");
}

/// Starts a paragraph if need be, and adds the box that `make` returns.
pub fn put(engine: &mut Engine, make: &dyn Fn(&mut Engine) -> BoxNode) {
    engine.leave_vmode();
    let node = make(engine);
    engine.append_box(node);
}

/// `[width][position]{content}`.
#[derive(Default)]
struct BoxArguments {
    width: Option<Vec<Token>>,
    position: char,
    content: Vec<Token>,
}

impl BoxArguments {
    fn read(engine: &mut Engine) -> Self {
        if engine.take_if('(') {
            engine.delimited_argument(&[Token::other(')')]);
            engine.approximate(
                "A box with a size in parentheses is set at its natural size",
                "That form belongs to pictures.",
            );
            engine.optional_argument();
        }
        let (width, position) = (engine.optional_argument(), position_argument(engine).unwrap_or('c'));
        Self { width, position, content: engine.argument() }
    }

    /// The box, with `padding` inside each end.
    fn make(&self, engine: &mut Engine, padding: Scaled) -> BoxNode {
        let natural = engine.hbox_of(&self.content);
        let (mut nodes, size) = match &self.width {
            Some(width) => {
                let width = evaluate_for(engine, &natural, width);
                (aligned(natural.list, self.position), Size::Exactly(width))
            }
            None => (natural.list, Size::NATURAL),
        };
        if !padding.is_zero() {
            nodes.insert(0, Node::kern(padding));
            nodes.push(Node::kern(padding));
        }
        engine.mark_if_overfull(hpack(nodes, size, &engine.fonts))
    }
}

/// An optional letter, such as `[t]`.
pub fn position_argument(engine: &mut Engine) -> Option<char> {
    engine.optional_text_argument().map(|text| text.trim().chars().next().unwrap_or('c'))
}

/// Adds the glue that moves `nodes` to one side of their box, in either direction.
pub fn aligned(mut nodes: Vec<Node>, position: char) -> Vec<Node> {
    if !matches!(position, 'l' | 't' | 's') {
        nodes.insert(0, Node::glue(Glue::SS));
    }
    if !matches!(position, 'r' | 'b' | 's') {
        nodes.push(Node::glue(Glue::SS));
    }
    nodes
}

/// A length in which `\width`, `\height`, `\depth` and `\totalheight` are those of `content`.
pub fn evaluate_for(engine: &mut Engine, content: &BoxNode, length: &[Token]) -> Scaled {
    let values = [content.width, content.height, content.depth, content.height + content.depth];
    engine.group(|engine| {
        for (register, value) in [WIDTH, HEIGHT, DEPTH, TOTAL_HEIGHT].into_iter().zip(values) {
            engine.pass_length(register, value.into());
            engine.set_meaning(engine.register_name(register.0), Meaning::Register(register.0));
        }
        engine.evaluate_dimen(length)
    })
}

fn put_aligned(engine: &mut Engine, width: Scaled, position: char) {
    let content = engine.argument();
    let nodes = aligned(engine.hbox_of(&content).list, position);
    engine.append_new_box(hpack(nodes, Size::Exactly(width), &engine.fonts));
}

fn framed(engine: &mut Engine, arguments: &BoxArguments) -> BoxNode {
    let content = arguments.make(engine, engine.dimen(reg::FBOX_SEP));
    // A given width includes the frame.
    frame(engine, content, arguments.width.is_some())
}

/// Draws `\fbox`'s frame around a box that has its padding at the sides already.
pub fn frame(engine: &mut Engine, content: BoxNode, overlaps_content: bool) -> BoxNode {
    let (thickness, padding) = (engine.dimen(reg::FBOX_RULE), engine.dimen(reg::FBOX_SEP));
    let shift = thickness + padding + content.depth;

    let edge = Node::Rule(Rule { width: None, height: Some(thickness), depth: Some(Scaled::ZERO) });
    let overlap = Node::kern(if overlaps_content { -thickness } else { Scaled::ZERO });
    let padded = vpack(vec![Node::glue(padding), content.into(), Node::glue(padding)], Size::NATURAL, Scaled::MAX);
    // With xcolor the sides reach to the middle of the top and the bottom.
    let (reach, height) =
        (if super::loading::is_loaded(engine, "xcolor") { thickness } else { Scaled::ZERO }, padded.height);
    let side = Node::rule(thickness, height.max(Scaled::ZERO) + reach.half(), reach / 2);
    let middle = hpack(vec![side.clone(), overlap.clone(), padded.into(), overlap, side], Size::NATURAL, &engine.fonts);
    let middle = BoxNode { height: height.max(Scaled::ZERO), depth: Scaled::ZERO, ..middle };
    let whole = vpack(vec![edge.clone(), middle.into(), edge], Size::NATURAL, Scaled::MAX);
    let lowered = BoxNode { shift, ..hpack(vec![whole.into()], Size::NATURAL, &engine.fonts) };
    hpack(vec![lowered.into()], Size::NATURAL, &engine.fonts)
}

fn save(engine: &mut Engine, read: fn(&mut Engine) -> BoxArguments) {
    let global = engine.take_global();
    let (number, arguments) = (engine.int_argument(), read(engine));
    let (reg, node) = (engine.box_register(number), arguments.make(engine, Scaled::ZERO));
    engine.global_if(global).set_box(reg, Some(node));
}

/// The group level of a box that an environment's `\end` is to close.
#[derive(Default)]
struct OpenBox(usize);

/// Starts a box that lasts until [`end_environment_box`].
pub fn begin_environment_box(engine: &mut Engine, kind: BoxKind, finish: impl Fn(&mut Engine, BoxNode) + 'static) {
    let target = move |engine: &mut Engine, node: Option<BoxNode>| finish(engine, node.unwrap_or_default());
    engine.open_box(kind, Size::NATURAL, GroupKind::Braces, Rc::new(target));
    engine.set_local(OpenBox(engine.group_level()));
}

pub fn end_environment_box(engine: &mut Engine) {
    let level = engine.local::<OpenBox>().0;
    if level > 0 && engine.group_kinds().skip(level).all(|kind| kind != GroupKind::Owned) {
        engine.close_groups_above(level);
        engine.run_after_group_inside();
        engine.close_group();
    }
}

fn begin_saved_box(engine: &mut Engine) {
    let number = engine.int_argument();
    let reg = engine.box_register(number);
    // The box must outlive the environment's own group.
    begin_environment_box(engine, BoxKind::Horizontal, move |engine, node| engine.global().set_box(reg, Some(node)));
    engine.ignore_spaces();
}

fn raise_box(engine: &mut Engine) {
    let (lift, height, depth) = (engine.argument(), engine.optional_argument(), engine.optional_argument());
    let content = engine.argument();
    put(engine, &|engine| {
        let content = engine.hbox_of(&content);
        let [lift, height, depth] = [Some(&lift), height.as_ref(), depth.as_ref()]
            .map(|length| length.filter(|it| !it.is_empty()).map(|length| evaluate_for(engine, &content, length)));
        let raised = BoxNode { shift: -lift.unwrap_or_default(), ..content };
        let node = hpack(vec![raised.into()], Size::NATURAL, &engine.fonts);
        BoxNode { height: height.unwrap_or(node.height), depth: depth.unwrap_or(node.depth), ..node }
    });
}

fn rule(engine: &mut Engine) {
    let (lift, [width, height]) = (engine.optional_argument(), engine.arguments());
    put(engine, &|engine| {
        let lift = lift.as_ref().map_or(Scaled::ZERO, |lift| engine.evaluate_dimen(lift));
        let rule = Node::rule(engine.evaluate_dimen(&width), engine.evaluate_dimen(&height) + lift, -lift);
        hpack(vec![rule], Size::NATURAL, &engine.fonts)
    });
}
