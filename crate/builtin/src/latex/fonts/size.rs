//! Font sizes, and the distance between lines that goes with them.

use super::selection::{change, select, size};
use crate::latex::reg;
use crate::tex::node::{BoxNode, Node};
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, Meaning, Reg, Role, Scanned, param};
use crate::trace::OriginKind;
use crate::units::Scaled;

const STRUT_BOX: i32 = 11;

/// The standard text sizes with their script and scriptscript sizes, in hundredths of a point.
const SIZES: [(&str, [i32; 3]); 12] = [
    ("@vpt", [500, 500, 500]),
    ("@vipt", [600, 500, 500]),
    ("@viipt", [700, 500, 500]),
    ("@viiipt", [800, 600, 500]),
    ("@ixpt", [900, 600, 500]),
    ("@xpt", [1000, 700, 500]),
    ("@xipt", [1095, 800, 600]),
    ("@xiipt", [1200, 800, 600]),
    ("@xivpt", [1440, 1000, 700]),
    ("@xviipt", [1728, 1200, 1000]),
    ("@xxpt", [2074, 1440, 1200]),
    ("@xxvpt", [2488, 2074, 1728]),
];

#[derive(Clone, Default)]
struct Leading {
    /// Before it is stretched.
    skip: Scanned,
    /// What `\baselinestretch` meant when it was last looked at.
    stretch: Meaning,
    /// Whether the next `\selectfont` sets `\baselineskip`.
    is_due: bool,
}

pub fn install(e: &mut Engine) {
    e.set_meaning("strutbox", Meaning::CharCode(STRUT_BOX));
    e.define("baselinestretch", "");
    e.set_local(Leading { skip: Scaled::pt(12).into(), ..Leading::default() });
    for (name, [size, ..]) in SIZES {
        e.define_tokens(name, &points(Scaled::centi_pt(size)));
    }
    e.commands(&[
        ("fontsize", font_size),
        ("@setfontsize", |e| {
            let meaning = e.argument().first().map(|&command| e.meaning_of(command));
            e.set_meaning("@currsize", meaning.unwrap_or_default());
            font_size(e);
            select(e, |_| {});
        }),
        ("linespread", |e| {
            let factor = e.argument();
            e.define_tokens("baselinestretch", &factor);
            plan_leading(e, e.local::<Leading>().skip);
        }),
        ("strut", strut),
    ]);
    e.commands_as(
        Role::Current,
        &[
            ("f@size", |e| e.push_tokens(&points(size(e)))),
            ("tf@size", |e| e.push_tokens(&points(size(e)))),
            ("sf@size", |e| e.push_tokens(&points(math_sizes(size(e))[1]))),
            ("ssf@size", |e| e.push_tokens(&points(math_sizes(size(e))[2]))),
            ("f@baselineskip", |e| e.push_text(&(e.local::<Leading>().skip.glue.width.decimal() + "pt"))),
        ],
    );
}

fn points(size: Scaled) -> Vec<Token> {
    text_tokens(size.decimal().trim_end_matches(".0"))
}

/// The text, script and scriptscript sizes of formulas in text of this size.
pub fn math_sizes(size: Scaled) -> [Scaled; 3] {
    let standard = SIZES.iter().find(|row| Scaled::centi_pt(row.1[0]) == size);
    standard.map_or([100, 70, 50].map(|ratio| size.times(Scaled::centi_pt(ratio))), |row| row.1.map(Scaled::centi_pt))
}

/// `\fontsize{size}{baseline_skip}\selectfont`.
pub fn set_size(e: &mut Engine, size: Scaled, baseline_skip: Scaled) {
    plan_leading(e, baseline_skip.into());
    select(e, |selection| selection.size = size);
}

/// Changes the font's size, and not the distance between lines.
pub fn resize(e: &mut Engine, size: Scaled) {
    select(e, |selection| selection.size = size);
}

fn font_size(e: &mut Engine) {
    let [size, skip] = e.arguments();
    let (size, skip) = (in_points(e, &size, false).glue.width, in_points(e, &skip, true));
    if size <= Scaled::ZERO || size >= Scaled::pt(2048) {
        e.warn("The font size is out of range", "A size must be more than 0pt and less than 2048pt.");
    }
    change(e, |selection| selection.size = size);
    plan_leading(e, skip);
}

/// A length whose unit may be left out.
pub(super) fn in_points(e: &mut Engine, tokens: &[Token], may_stretch: bool) -> Scanned {
    let with_unit = [tokens, &text_tokens("pt")].concat();
    Scanned { written: e.span_of(tokens), ..e.reading(&with_unit, |e| e.scan_length(may_stretch)) }
}

fn plan_leading(e: &mut Engine, skip: Scanned) {
    if has_new_stretch(e) {
        let name = e.token("baselinestretch");
        let factor = e.expand_fully(&[name]);
        e.define_tokens("baselinestretch", &factor);
    }
    e.set_local(Leading { skip, stretch: e.meaning("baselinestretch").clone(), is_due: true });
}

fn has_new_stretch(e: &Engine) -> bool {
    e.local::<Leading>().stretch != *e.meaning("baselinestretch")
}

/// Sets `\baselineskip` and the strut, if the size or `\baselinestretch` has changed.
pub(super) fn update_leading(e: &mut Engine) {
    if has_new_stretch(e) {
        plan_leading(e, e.local::<Leading>().skip);
    }
    let leading = e.local::<Leading>();
    if !leading.is_due {
        return;
    }
    e.set_local(Leading { is_due: false, ..Leading::clone(&leading) });
    let skip = stretched(e, leading.skip);
    e.assign(param::BASELINE_SKIP, skip, OriginKind::Assignment);
    e.pass_length(reg::NORMAL_BASELINE_SKIP, e.value(param::BASELINE_SKIP).traced());
    let [height, depth] = [70, 30].map(|share| skip.glue.width.times(Scaled::centi_pt(share)));
    let list = vec![Node::rule(Scaled::ZERO, height, depth)];
    let strut =
        BoxNode { height: height.max(Scaled::ZERO), depth: depth.max(Scaled::ZERO), list, ..BoxNode::default() };
    let register = strut_box(e);
    e.set_box(register, Some(strut));
}

/// A factor that the document wrote gets the credit, since it is what one would change.
fn stretched(e: &mut Engine, skip: Scanned) -> Scanned {
    let mut product = e.body_of("baselinestretch");
    if product.is_empty() {
        return skip;
    }
    let factor_span = e.span_of(&product);
    e.pass_length(reg::NORMAL_BASELINE_SKIP, skip.glue.into());
    product.push(e.token("normalbaselineskip"));
    let glue = e.reading(&product, Engine::scan_glue);
    Scanned { glue, written: if factor_span.is_none() { skip.written } else { factor_span }, ..skip }
}

#[derive(Clone, Default)]
struct StrutBox(Option<Reg>);

pub fn strut_box(e: &mut Engine) -> Reg {
    let register = e.state::<StrutBox>().0.unwrap_or_else(|| e.box_register(STRUT_BOX));
    *e.state::<StrutBox>().0.insert(register)
}

fn strut(e: &mut Engine) {
    e.leave_vmode();
    let register = strut_box(e);
    match e.copy_box(register) {
        Some(strut) if e.mode().is_math() => e.append_box(strut),
        Some(strut) => strut.list.into_iter().for_each(|node| e.append(node)),
        None => {}
    }
}
