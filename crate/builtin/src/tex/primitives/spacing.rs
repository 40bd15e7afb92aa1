//! Glue, kerns, penalties, paragraphs, and what moves out of a line onto the page.

use std::rc::Rc;

use crate::tex::node::{Adjust, Insert, Node, Penalty, Whatsit};
use crate::tex::pack::Size;
use crate::tex::page::mark_node;
use crate::tex::{BoxKind, Engine, GroupKind, Role, Scanned, param};
use crate::trace::Traced;
use crate::units::{Glue, Scaled};

const FIL_NEG: Glue = Glue { stretch: Scaled::pt(-1), ..Glue::FIL };

pub fn install(engine: &mut Engine) {
    for (suffix, glue) in [
        ("skip", None),
        ("fil", Some(Glue::FIL)),
        ("fill", Some(Glue::FILL)),
        ("ss", Some(Glue::SS)),
        ("filneg", Some(FIL_NEG)),
    ] {
        for (axis, vertical) in [("h", false), ("v", true)] {
            let name = format!("{axis}{suffix}");
            engine.closure(&name.clone(), Role::Glue, move |engine| skip(engine, &name, vertical, glue));
        }
    }
    engine.commands(&[
        ("kern", |e| {
            let length = scan_space(e, "kern", |e| e.scan_dimen().into());
            e.kern(length);
        }),
        ("penalty", |e| {
            let value = scan_space(e, "penalty", |e| Scaled(e.scan_int()).into());
            e.traced_penalty(Penalty { value: value.width().0, cause: value.cause });
        }),
        ("unskip", Engine::unskip),
        ("unkern", |e| _ = e.remove_last(|node| matches!(node, Node::Kern(_)))),
        ("unpenalty", |e| _ = e.remove_last(|node| matches!(node, Node::Penalty(_)))),
        ("par", Engine::end_paragraph),
        ("indent", |e| e.start_paragraph(true)),
        ("noindent", |e| e.start_paragraph(false)),
        ("vadjust", vadjust),
        ("insert", insert),
        ("mark", mark),
        ("special", |e| {
            e.general_text();
            e.append(Node::Whatsit(Whatsit::Inert));
        }),
        ("write", |e| {
            skip_write(e);
            e.append(Node::Whatsit(Whatsit::Inert));
        }),
        ("immediate", |e| match e.next_expanded() {
            Some((token, _)) if e.is_named(token, "write") => skip_write(e),
            other => other.into_iter().for_each(|(token, _)| e.put_back(token)),
        }),
        ("message", |e| _ = e.general_text()),
    ]);
}

fn skip_write(engine: &mut Engine) {
    engine.scan_int();
    engine.general_text();
}

fn scan_space(engine: &mut Engine, name: &str, scan: impl FnOnce(&mut Engine) -> Glue) -> Traced {
    let start = engine.input.current.at;
    let scanned = engine.tracing_operands(scan);
    engine.space(name, Scanned { written: engine.span_from(start), ..scanned })
}

fn skip(engine: &mut Engine, name: &str, vertical: bool, fixed: Option<Glue>) {
    // The mode changes first: `\everypar` may set the very register that is about to be read.
    let allowed = if vertical { engine.enter_vmode() } else { true };
    if !vertical {
        engine.leave_vmode();
    }
    let length = scan_space(engine, name, |engine| fixed.unwrap_or_else(|| engine.scan_glue()));
    if allowed {
        engine.append(Node::glue(length));
    }
}

fn vadjust(engine: &mut Engine) {
    engine.scan_left_brace();
    let finish = |engine: &mut Engine, content: Option<_>| {
        let list = content.map_or(Vec::new(), |content: crate::tex::node::BoxNode| content.list);
        if engine.mode().is_vertical() {
            engine.report_misplaced()
        } else {
            engine.append(Node::Adjust(Box::new(Adjust { list, before: false })))
        }
    };
    engine.open_box(BoxKind::Vertical, Size::NATURAL, GroupKind::Braces, Rc::new(finish));
}

fn insert(engine: &mut Engine) {
    let class = engine.scan_byte();
    let tokens = engine.general_text();
    engine.append_insert(class, &|engine| engine.run(&tokens));
}

fn mark(engine: &mut Engine) {
    engine.scan_left_brace();
    let tokens = engine.expand_balanced();
    engine.append(mark_node(tokens.into()));
}

impl Engine {
    /// `\insert`, with what `fill` adds.
    pub fn append_insert(&mut self, class: u8, fill: &dyn Fn(&mut Engine)) {
        let mut settings = Default::default();
        let content = self.vbox(Size::NATURAL, |engine| {
            fill(engine);
            settings = (
                engine.length(param::SPLIT_TOP_SKIP),
                engine.dimen(param::SPLIT_MAX_DEPTH),
                engine.int(param::FLOATING_PENALTY),
            );
        });
        let (split_top_skip, split_max_depth, floating_penalty) = settings;
        let height = content.height + content.depth;
        self.append(Node::Insert(Box::new(Insert {
            class,
            height,
            split_top_skip,
            split_max_depth,
            floating_penalty,
            list: content.list,
        })));
        self.build_page();
    }
}
