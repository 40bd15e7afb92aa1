//! The proof environment and the mark at its end.

use crate::latex::fonts::redefine_french_spacing;
use crate::latex::kernel::loading::is_loaded;
use crate::latex::kernel::{boxes, environments, lists};
use crate::latex::packages::amsmath::{self, end_proof_here};
use crate::latex::reg;
use crate::source::Span;
use crate::tex::node::{BoxNode, INFINITE_PENALTY, Node, Rule};
use crate::tex::pack::{Size, hpack, vpack};
use crate::tex::token::Token;
use crate::tex::{Engine, Mode};
use crate::trace::Setter;
use crate::units::{Glue, Scaled};

/// What each open proof has yet to end with, the innermost last.
#[derive(Clone, Default)]
struct Endings(Vec<Vec<Token>>);

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("proof", begin),
        ("pushQED", |e| {
            let ending = e.argument();
            e.state::<Endings>().0.push(ending);
        }),
        ("popQED", |e| {
            let ending = e.state::<Endings>().0.pop().unwrap_or_default();
            e.group(|e| e.run(&ending));
        }),
        ("qed", put_mark),
        ("qedhere", end_here),
        ("openbox", |e| boxes::put(e, &open_box)),
        ("@addpunct", |e| {
            let mark = e.argument();
            if e.mode().is_horizontal() && e.list.space_factor <= 1000 {
                e.push_tokens(&mark);
            }
        }),
        ("nopunct", |e| e.list.space_factor = 1007),
    ]);
    redefine_french_spacing(engine);
    engine.define("endproof", r"\popQED\endtrivlist\@endpefalse");
    for (name, code) in [("qedsymbol", r"\openbox"), ("proofname", "Proof")] {
        if !engine.is_defined(name) {
            engine.define(name, code);
        }
    }
}

fn begin(engine: &mut Engine) {
    let name = engine.optional_argument().unwrap_or_else(|| vec![engine.token("proofname")]);
    engine.run_tex(r"\par\pushQED\qed\normalfont");
    engine.acting_as(Setter::Package("amsthm"), |engine| engine.set_length(reg::TOP_SEP, Glue::centi_pt(600, 600, 0)));
    lists::open_trivlist(engine);
    let label = engine.fill(r"\hskip\labelsep\itshape#1\@addpunct.", &[&name]);
    lists::item::begin_item(engine, &label, Span::NONE);
}

/// The mark goes to the right margin, on a line of its own if there is no room.
fn put_mark(engine: &mut Engine) {
    if !engine.mode().is_math() {
        engine.leave_vmode();
        engine.unskip();
        engine.penalty(INFINITE_PENALTY - 1);
        engine.append_box(BoxNode::default());
        engine.penalty(INFINITE_PENALTY);
        engine.hskip(Glue::FILL);
    }
    engine.run_tex(r"\quad\hbox{\qedsymbol}");
}

fn end_here(engine: &mut Engine) {
    let ending = engine.state::<Endings>().0.last_mut().map(std::mem::take).unwrap_or_default();
    if engine.mode().is_math() && !ending.is_empty() {
        let environment = environments::current(engine);
        let is_plain_display = match environment.name.as_str() {
            "equation" => false,
            name if is_loaded(engine, "amsmath") => {
                matches!(name, "equation*" | "displaymath") && !amsmath::is_flush_left(engine)
            }
            _ => true,
        };
        if engine.mode() == Mode::DisplayMath && is_plain_display {
            return engine.push_tex(r"\eqno\hbox{\qedsymbol}");
        }
        if is_loaded(engine, "amsmath") && end_proof_here(engine) {
            return;
        }
        engine.approximate("\\qedhere is set right after this formula", "LaTeX may put the mark at the margin.");
    }
    engine.group(|engine| engine.run(&ending));
}

fn open_box(engine: &mut Engine) -> BoxNode {
    let ems = |decimals: &[u8]| engine.em().times(Scaled::from_decimals(decimals));
    let thickness = Some(Scaled::centi_pt(40));
    let side = Node::Rule(Rule { width: thickness, ..Rule::default() });
    let edge = Node::Rule(Rule { width: Some(ems(&[6])), height: thickness, depth: Some(Scaled::ZERO) });
    let edges = vpack(vec![edge.clone(), Node::glue(Glue::FIL), edge], Size::Exactly(ems(&[6, 7, 5])), Scaled::MAX);
    let nodes = vec![Node::glue(Glue::FIL), side.clone(), edges.into(), side, Node::glue(Glue::FIL)];
    hpack(nodes, Size::Exactly(ems(&[7, 7, 7, 7, 8])), &engine.fonts)
}
