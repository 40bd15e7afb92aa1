//! Shows a box as `\tracingoutput` does (§182-198), less what the engine does not keep.

use std::rc::Rc;

use listlens_tex::font::Font;
use listlens_tex::node::{BoxNode, Char, KernKind, LeaderKind, Node};
use listlens_tex::units::{Glue, Order, Scaled};

const WHATSITS: [&str; 6] = ["write", "openout", "closeout", "special", "setlanguage", "pdf"];

/// Leaves out of one of pdfTeX's lines the names of fonts and parameters, and the texts of marks and whatsits.
pub fn simplify(line: &str) -> String {
    let (depth, node) = line.split_once('\\').unwrap_or((line, ""));
    let name = node.split(|character: char| !character.is_ascii_alphabetic()).next().unwrap_or_default();
    let rest = &node[name.len()..];
    let node = match name {
        _ if rest.starts_with(" (") => rest.trim_start().to_owned(),
        "glue" if rest == "(\\nonscript)" => "glue 0.0".into(),
        "glue" => ["glue", rest.split_once(')').map_or(rest, |(_, amount)| amount)].concat(),
        "mark" | "marks" => node.split('{').next().unwrap().into(),
        _ if WHATSITS.iter().any(|start| name.starts_with(start)) => "whatsit".into(),
        _ => node.trim_end_matches(", display").trim_end().into(),
    };
    [depth, &node].concat()
}

pub struct Dump<'a> {
    pub fonts: &'a [Rc<Font>],
    pub lines: Vec<String>,
}

impl Dump<'_> {
    pub fn any_box(&mut self, node: &BoxNode, depth: &str) {
        let [height, below, width, shift] = [node.height, node.depth, node.width, node.shift].map(Scaled::decimal);
        let mut line = format!("{depth}{}box({height}+{below})x{width}", if node.vertical { 'v' } else { 'h' });
        let set = node.glue_set;
        if set.ratio != 0.0 {
            let (sign, ratio) = if set.shrinks { ("- ", -set.ratio) } else { ("", set.ratio) };
            let beyond = if ratio > 20_000.0 {
                ">"
            } else if ratio < -20_000.0 {
                "< -"
            } else {
                ""
            };
            let ratio = if beyond.is_empty() { ratio } else { 20_000.0 };
            line +=
                &format!(", glue set {sign}{beyond}{}", amount(Scaled((ratio * 65_536.0).round() as i32), set.order));
        }
        if !node.shift.is_zero() {
            line += &format!(", shifted {shift}");
        }
        self.lines.push(line);
        self.list(&node.list, &[depth, "."].concat());
    }

    fn list(&mut self, list: &[Node], depth: &str) {
        list.iter().for_each(|node| self.node(node, depth));
    }

    fn node(&mut self, node: &Node, depth: &str) {
        match node {
            Node::Box(inner) if !node.is_whatsit() => return self.any_box(inner, depth),
            _ => self.lines.push([depth, &self.heading(node)].concat()),
        }
        let inside = [depth, "."].concat();
        match node {
            Node::Leaders(leaders) => self.node(&leaders.content, &inside),
            Node::Insert(insert) => self.list(&insert.list, &inside),
            Node::Adjust(adjust) => self.list(&adjust.list, &inside),
            Node::Discretionary(choice) => {
                self.list(&choice.pre_break, &inside);
                self.list(&choice.post_break, &[depth, "|"].concat());
                self.list(&choice.no_break, depth);
            }
            _ => {}
        }
    }

    fn heading(&self, node: &Node) -> String {
        let only_if = |condition, text: &str| if condition { text.to_owned() } else { String::new() };
        let surround = |width: &Scaled| only_if(!width.is_zero(), &format!(", surrounded {}", width.decimal()));
        match node {
            Node::Char(glyph) => self.glyph(glyph),
            Node::Ligature(it) => {
                let original: String = it.original.iter().take(it.length.into()).copied().map(character).collect();
                let [left, right] = [it.left_boundary, it.right_boundary].map(|is_taken| only_if(is_taken, "|"));
                format!("{} (ligature {left}{original}{right})", self.glyph(&it.glyph))
            }
            Node::Rule(rule) => {
                let [height, depth, width] =
                    [rule.height, rule.depth, rule.width].map(|it| it.map_or("*".into(), Scaled::decimal));
                format!("rule({height}+{depth})x{width}")
            }
            Node::Glue(skip) => format!("glue {}", glue(skip.glue)),
            Node::Leaders(leaders) => match leaders.kind {
                LeaderKind::Aligned => format!("leaders {}", glue(leaders.glue)),
                LeaderKind::Centered => format!("cleaders {}", glue(leaders.glue)),
                LeaderKind::Expanded => format!("xleaders {}", glue(leaders.glue)),
            },
            Node::Kern(kern) => kern_heading(kern.kind, &kern.width.decimal()),
            Node::Penalty(penalty) => format!("penalty {}", penalty.value),
            Node::Discretionary(choice) => match choice.no_break.len() {
                0 => "discretionary".into(),
                count => format!("discretionary replacing {count}"),
            },
            Node::MathOn(width) => format!("mathon{}", surround(width)),
            Node::MathOff(width) => format!("mathoff{}", surround(width)),
            Node::Insert(it) => format!(
                "insert{}, natural size {}; split({},{}); float cost {}",
                it.class,
                it.height.decimal(),
                glue(it.split_top_skip.glue),
                it.split_max_depth.decimal(),
                it.floating_penalty
            ),
            Node::Adjust(adjust) => format!("vadjust{}", only_if(adjust.before, " pre")),
            Node::Mark(mark) => format!("mark{}", only_if(mark.class > 0, &format!("s{}", mark.class))),
            Node::Whatsit(_) | Node::Box(_) => "whatsit".into(),
            Node::Turn { .. } => "turn".into(),
            Node::Noad(_) => "noad".into(),
        }
    }

    fn glyph(&self, glyph: &Char) -> String {
        let font = glyph.font.of(self.fonts);
        let expansion = if glyph.expansion == 0 { String::new() } else { format!("{:+}", glyph.expansion) };
        let size = if font.size() == font.design_size() { String::new() } else { format!("@{}", font.size()) };
        format!("({}{expansion}{size}) {}", font.name(), character(glyph.code))
    }
}

fn kern_heading(kind: KernKind, width: &str) -> String {
    match kind {
        KernKind::Font => format!("kern{width}"),
        KernKind::Explicit => format!("kern {width}"),
        KernKind::Accent => format!("kern {width} (for accent)"),
        KernKind::Automatic => format!("kern {width} (for \\pdfprependkern/\\pdfappendkern)"),
        KernKind::LeftMargin => format!("kern{width} (left margin)"),
        KernKind::RightMargin => format!("kern{width} (right margin)"),
    }
}

fn character(code: u8) -> String {
    match code {
        ..32 | 127 => format!("^^{}", char::from(code ^ 64)),
        128.. => format!("^^{code:x}"),
        _ => char::from(code).into(),
    }
}

fn amount(size: Scaled, order: Order) -> String {
    size.decimal() + if order == Order::Finite { "" } else { order.unit() }
}

fn glue(glue: Glue) -> String {
    let part = |word, size: Scaled, order| {
        if size.is_zero() { String::new() } else { format!(" {word} {}", amount(size, order)) }
    };
    glue.width.decimal()
        + &part("plus", glue.stretch, glue.stretch_order)
        + &part("minus", glue.shrink, glue.shrink_order)
}
