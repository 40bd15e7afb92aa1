//! amsthm: theorems whose heading runs into the text, their styles, and proofs.

mod proof;
mod styles;

use super::color;
use crate::latex::kernel::definitions::is_definable;
use crate::latex::kernel::lists::item::{labels_register, record_item, start_item_text};
use crate::latex::kernel::{counters, lists, paragraphs, sections, vertical};
use crate::latex::{flag, reg};
use crate::tex::node::{Node, Whatsit};
use crate::tex::token::{Token, text_tokens, trim_spaces};
use crate::tex::{Engine, param};

/// What `\newtheorem` gives the theorems that it defines from now on.
#[derive(Clone, Default)]
struct Choice {
    style: Option<Token>,
    swaps_numbers: bool,
}

pub fn load(engine: &mut Engine, _: &[Token]) {
    styles::install(engine);
    proof::install(engine);
    engine.wrap("newtheorem", new_theorem);
    engine.commands(&[
        ("theoremstyle", |e| {
            let name = format!("th@{}", e.text_argument());
            e.state::<Choice>().style = e.is_defined(name.as_str()).then(|| e.token(&name));
        }),
        ("swapnumbers", |e| e.state::<Choice>().swaps_numbers ^= true),
        ("@thm", begin),
        ("ll@theorem@text", start_text),
    ]);
    engine.define("@endtheorem", r"\endtrivlist\@endpefalse");
}

/// The kernel sets up the counter. The environment gets its style as well.
fn new_theorem(engine: &mut Engine, kernel: Token) {
    let (is_numbered, name) = (!engine.star(), engine.text_argument());
    let cs = engine.symbols.intern(&name);
    let (shared, title) = (engine.optional_argument(), engine.argument());
    let within = if shared.is_none() && is_numbered { engine.optional_argument() } else { None };
    if !is_definable(engine, cs) {
        return;
    }
    let Choice { style, swaps_numbers } = engine.state::<Choice>().clone();
    let mut style = vec![style.unwrap_or(engine.token("th@plain"))];
    let own = text_tokens(&name);
    let counter: &[Token] = if is_numbered { shared.as_ref().unwrap_or(&own) } else { &[] };
    if is_numbered {
        let code = match (&shared, &within) {
            (Some(_), _) => "#1{#2}[#3]{}",
            (None, Some(_)) => "#1{#2}{}[#3]",
            (None, None) => "#1{#2}{}",
        };
        engine.run_filled(code, &[&[kernel], &own, shared.as_ref().or(within.as_ref()).unwrap_or(&own)]);
        if swaps_numbers {
            style.extend_from_slice(&engine.tex(r"\let\thmhead\swappedhead"));
        }
    }
    let opening = engine.invocation("@thm", &[&style, counter, &title]);
    engine.global().define_tokens(cs, &opening);
    engine.global().define(&format!("end{name}"), r"\@endtheorem");
}

fn begin(engine: &mut Engine) {
    let (style, counter, title) = (engine.argument(), engine.text_argument(), engine.argument());
    if engine.mode().is_horizontal() {
        engine.unskip();
        engine.unskip();
        engine.par();
    }
    engine.call("normalfont");
    lists::open_trivlist(engine);
    styles::apply(engine, &style);
    let mut number = Vec::new();
    if !counter.is_empty() {
        counters::step_for_reference(engine, &counter);
        number.push(engine.token(&format!("the{counter}")));
    }
    let note = engine.optional_argument().unwrap_or_default();
    engine.define_tokens("@currentlabelname", &note);
    put_space_above(engine);
    engine.global().set_flag(flag::IN_LABEL, true);
    paragraphs::start_paragraphs_with(engine, "ll@theorem@text");
    queue_heading(engine, [&title, &number, &note]);
    engine.ignore_spaces();
}

fn put_space_above(engine: &mut Engine) {
    if engine.flag(flag::IN_LABEL) {
        engine.start_paragraph(true);
        engine.par();
    }
    let mut correction = engine.causes.negate(engine.length(param::PAR_SKIP));
    if engine.flag(flag::NO_BREAK) {
        correction = engine.causes.add(engine.length(reg::OUTER_PAR_SKIP), correction);
    } else {
        vertical::add_penalty(engine, engine.penalty_of(reg::BEGIN_PAR_PENALTY));
        vertical::add_space(engine, engine.length(reg::ABOVE_LIST));
        if engine.state::<sections::AllowsForParskip>().0 {
            return;
        }
    }
    vertical::take_back(engine, correction);
}

/// The heading waits in the labels' box, so a list that follows directly shares its line.
fn queue_heading(engine: &mut Engine, parts: [&[Token]; 3]) {
    for (name, part) in ["thmname", "thmnumber", "thmnote"].into_iter().zip(parts) {
        engine.alias(name, if trim_spaces(part).is_empty() { "@gobble" } else { "@firstofone" });
    }
    let code =
        r"\normalfont\the\thm@headfont\thm@indent\thmhead{#1}{#2}{#3}\the\thm@headpunct\thmheadnl\hskip\thm@headsep";
    let heading = engine.fill(code, &parts);
    let mut heading = engine.hbox_of(&heading);
    // The end of the box's colour keeps the last space from being removed.
    heading.list.extend(color::is_in_use(engine).then_some(Node::Whatsit(Whatsit::Inert)));
    let begin = lists::record(engine).map(|list| list.begin).unwrap_or_default();
    record_item(engine, begin, Default::default(), &heading);
    let labels = labels_register(engine);
    engine.set_box(labels, Some(heading));
}

/// Unlike an item's label, the heading joins the paragraph: its spaces stretch, and a line may break in it.
fn start_text(engine: &mut Engine) {
    engine.set_flag(flag::NO_PAR_ITEM, false);
    start_item_text(engine, |engine, heading| engine.list.nodes.extend(heading.unwrap_or_default().list));
}
