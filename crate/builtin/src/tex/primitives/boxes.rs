//! Boxes, rules and leaders.

use std::rc::Rc;

use crate::tex::node::{BoxNode, LeaderKind, Leaders, Node, Rule};
use crate::tex::pack::{Size, vpack};
use crate::tex::page::vsplit;
use crate::tex::{BoxKind, Engine, GroupKind, IGNORE_DEPTH, Reg, Role, param};
use crate::units::Scaled;

/// The thickness of a rule unless it says otherwise.
const DEFAULT_RULE: Scaled = Scaled(26_214);

type Fetch = fn(&mut Engine, Reg) -> Option<BoxNode>;

pub fn install_rare(engine: &mut Engine) {
    engine.command_as("vsplit", Role::Box, |e| fetch_box(e, split_box));
}

pub fn install(engine: &mut Engine) {
    engine.commands_as(
        Role::Box,
        &[
            ("hbox", |e| begin_box(e, BoxKind::Horizontal)),
            ("vbox", |e| begin_box(e, BoxKind::Vertical)),
            ("vtop", |e| begin_box(e, BoxKind::Top)),
            ("box", |e| fetch_box(e, Engine::take_box)),
            ("copy", |e| fetch_box(e, Engine::copy_box)),
            ("lastbox", |e| {
                let (target, node) = (e.take_box_target(), e.take_last_box());
                let node = node.filter(|node| e.admit_nesting(&node.list));
                target(e, node);
            }),
        ],
    );
    engine.commands_as(Role::Rule, &[("hrule", hrule), ("vrule", vrule)]);
    engine.command_as("setbox", Role::Assignment, set_box);
    engine.commands(&[
        ("raise", |e| shift_box(e, -1)),
        ("lower", |e| shift_box(e, 1)),
        ("moveleft", |e| shift_box(e, -1)),
        ("moveright", |e| shift_box(e, 1)),
        ("unhbox", |e| unbox(e, false, Engine::take_box)),
        ("unhcopy", |e| unbox(e, false, Engine::copy_box)),
        ("unvbox", |e| unbox(e, true, Engine::take_box)),
        ("unvcopy", |e| unbox(e, true, Engine::copy_box)),
        ("leaders", |e| leaders(e, LeaderKind::Aligned)),
        ("cleaders", |e| leaders(e, LeaderKind::Centered)),
        ("xleaders", |e| leaders(e, LeaderKind::Expanded)),
    ]);
}

fn begin_box(engine: &mut Engine, kind: BoxKind) {
    let target = engine.take_box_target();
    let size = engine.scan_box_size();
    engine.scan_left_brace();
    engine.open_box(kind, size, GroupKind::Braces, target);
}

fn fetch_box(engine: &mut Engine, fetch: Fetch) {
    let (target, reg) = (engine.take_box_target(), engine.scan_box_register());
    let node = fetch(engine, reg);
    target(engine, node);
}

fn split_box(engine: &mut Engine, reg: Reg) -> Option<BoxNode> {
    engine.scan_keyword("to");
    let (goal, max_depth) = (engine.scan_dimen(), engine.dimen(param::SPLIT_MAX_DEPTH));
    let whole = engine.take_box(reg).filter(|node| node.vertical)?;
    let (top, rest) = vsplit(whole.list, goal, max_depth, engine.length(param::SPLIT_TOP_SKIP));
    engine.set_box(reg, (!rest.is_empty()).then(|| vpack(rest, Size::NATURAL, Scaled::MAX)));
    Some(vpack(top, Size::Exactly(goal), max_depth))
}

fn set_box(engine: &mut Engine) {
    let global = std::mem::take(&mut engine.prefixes).global;
    let reg = engine.scan_box_register();
    engine.scan_optional_equals();
    engine.scan_box(Rc::new(move |engine, node| {
        engine.prefixes.global = global;
        engine.set_box(reg, node);
    }));
}

fn shift_box(engine: &mut Engine, sign: i32) {
    let shift = engine.scan_dimen() * sign;
    engine.scan_box(Rc::new(move |engine, node| {
        node.into_iter().for_each(|node| engine.append_new_box(BoxNode { shift, ..node }))
    }));
}

fn unbox(engine: &mut Engine, vertical: bool, fetch: Fetch) {
    if vertical {
        _ = engine.enter_vmode()
    } else {
        engine.leave_vmode()
    }
    let reg = engine.scan_box_register();
    let Some(node) = fetch(engine, reg) else { return };
    if node.vertical == vertical && vertical == engine.mode().is_vertical() {
        engine.list.nodes.extend(node.list);
    } else {
        engine.error(
            "Incompatible list can't be unboxed",
            "Use \\unhbox for an \\hbox in a paragraph, and \\unvbox for a \\vbox between paragraphs.",
        );
    }
}

fn scan_rule(engine: &mut Engine, horizontal: bool) -> Node {
    let mut rule = if horizontal {
        Rule { width: None, height: Some(DEFAULT_RULE), depth: Some(Scaled::ZERO) }
    } else {
        Rule { width: Some(DEFAULT_RULE), ..Rule::default() }
    };
    while let Some(index) = ["width", "height", "depth"].iter().position(|keyword| engine.scan_keyword(keyword)) {
        *[&mut rule.width, &mut rule.height, &mut rule.depth][index] = Some(engine.scan_dimen());
    }
    Node::Rule(rule)
}

fn hrule(engine: &mut Engine) {
    let (allowed, rule) = (engine.enter_vmode(), scan_rule(engine, true));
    if allowed {
        engine.append_rule(rule);
    }
}

fn vrule(engine: &mut Engine) {
    engine.leave_vmode();
    let rule = scan_rule(engine, false);
    engine.append_rule(rule);
}

fn leaders(engine: &mut Engine, kind: LeaderKind) {
    let Some((token, meaning)) = engine.next_significant() else { return };
    if meaning.role() == Some(Role::Rule) {
        let rule = scan_rule(engine, meaning == *engine.meaning("hrule"));
        return fill_next_glue(engine, kind, rule);
    }
    engine.put_back(token);
    engine.scan_box(Rc::new(move |engine, node| {
        node.into_iter().for_each(|node| fill_next_glue(engine, kind, node.into()))
    }));
}

fn fill_next_glue(engine: &mut Engine, kind: LeaderKind, content: Node) {
    match engine.next_significant() {
        Some((token, meaning)) if meaning.role() == Some(Role::Glue) => {
            engine.nested(|engine| engine.execute(token, meaning))
        }
        other => {
            other.into_iter().for_each(|(token, _)| engine.put_back(token));
            return engine
                .error("Leaders not followed by proper glue", "Put \\hfill or \\hskip after the box or rule.");
        }
    }
    if let Some(Node::Glue(glue)) = engine.remove_last(|node| matches!(node, Node::Glue(_))) {
        engine.append_leaders(Leaders { glue: glue.glue, cause: glue.cause, kind, content });
    }
}

impl Engine {
    /// The optional `to 3cm` or `spread 1pt` of a box.
    pub fn scan_box_size(&mut self) -> Size {
        if self.scan_keyword("to") {
            Size::Exactly(self.scan_dimen())
        } else if self.scan_keyword("spread") {
            Size::Spread(self.scan_dimen())
        } else {
            Size::NATURAL
        }
    }

    /// `\lastbox`.
    pub fn take_last_box(&mut self) -> Option<BoxNode> {
        match self.remove_last(|node| matches!(node, Node::Box(_)))? {
            Node::Box(node) => Some(BoxNode { shift: Scaled::ZERO, ..node.into_inner() }),
            _ => None,
        }
    }

    /// Adds a rule, after which there is no interline glue and no extra space.
    pub fn append_rule(&mut self, rule: Node) {
        self.append(rule);
        (self.list.prev_depth, self.list.space_factor) = (IGNORE_DEPTH, 1000);
    }
}
