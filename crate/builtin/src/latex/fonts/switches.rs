//! The declarations, such as `\bfseries`, and the defaults that they read.

use super::face::Name;
use super::merge::Request;
use super::selection::{face, select};
use crate::tex::{Engine, Meaning, Role};

const DEFAULTS: &[(&str, &str)] = &[
    ("encodingdefault", "OT1"),
    ("familydefault", r"\rmdefault"),
    ("seriesdefault", "m"),
    ("shapedefault", "n"),
    ("rmdefault", "cmr"),
    ("sfdefault", "cmss"),
    ("ttdefault", "cmtt"),
    ("bfdefault", r"b\@empty"),
    ("mddefault", r"m\@empty"),
    ("itdefault", "it"),
    ("sldefault", "sl"),
    ("scdefault", "sc"),
    ("updefault", "up"),
    ("ulcdefault", "ulc"),
    ("swdefault", "sw"),
    ("sscdefault", "ssc"),
    ("eminnershape", r"\upshape"),
];

const FAMILIES: [(&str, &str); 3] = [("rmfamily", "rmdefault"), ("sffamily", "sfdefault"), ("ttfamily", "ttdefault")];

const SHAPES: [(&str, &str); 8] = [
    ("itshape", "itdefault"),
    ("slshape", "sldefault"),
    ("scshape", "scdefault"),
    ("upshape", "updefault"),
    ("ulcshape", "ulcdefault"),
    ("swshape", "swdefault"),
    ("sscshape", "sscdefault"),
    ("normalshape", "shapedefault"),
];

/// The commands of LaTeX 2.09: the name, the declaration in text and the alphabet in formulas.
const OLD_COMMANDS: [(&str, &str, &str); 9] = [
    ("rm", "rmfamily", "mathrm"),
    ("sf", "sffamily", "mathsf"),
    ("tt", "ttfamily", "mathtt"),
    ("bf", "bfseries", "mathbf"),
    ("it", "itshape", "mathit"),
    ("sl", "slshape", ""),
    ("sc", "scshape", ""),
    ("cal", "", "mathcal"),
    ("mit", "", "mathnormal"),
];

/// Whether `\bfseries` has met a `\bfdefault` that the document wrote.
#[derive(Default)]
struct BoldIsChosen(bool);

pub fn install(e: &mut Engine) {
    e.set_local(BoldIsChosen(false));
    e.define_all(DEFAULTS);
    for (name, default) in FAMILIES {
        e.closure(name, Role::Plain, move |e| switch_family(e, default));
    }
    for (name, default) in SHAPES {
        e.closure(name, Role::Plain, move |e| {
            let shape = Name::of_macro(e, default);
            request(e, Request::Shape(shape));
        });
    }
    for (name, declaration, alphabet) in OLD_COMMANDS {
        e.closure(name, Role::Plain, move |e| old_command(e, declaration, alphabet));
    }
    e.commands(&[
        ("bfseries", |e| {
            if matches!(e.meaning("bfdefault"), Meaning::Macro(own) if !e.span_of(&own.body).is_none()) {
                e.set_local(BoldIsChosen(true));
            }
            let series = bold_series(e, face(e).family);
            request(e, Request::Series(series));
        }),
        ("mdseries", |e| {
            let series = Name::of_macro(e, "mddefault");
            request(e, Request::Series(series));
        }),
        ("em", |e| {
            if !e.mode().is_math() {
                e.call(if e.font().param(1).0 > 0 { "eminnershape" } else { "itshape" });
            }
        }),
    ]);
}

fn request(e: &mut Engine, request: Request) {
    refuse_in_math(e);
    select(e, |selection| selection.requests.push(request));
}

/// Bold stays bold, in whichever series the new family has for it.
fn switch_family(e: &mut Engine, default: &str) {
    refuse_in_math(e);
    let (family, mut series) = (Name::of_macro(e, default), face(e).series);
    if series == Name::of_macro(e, "bfdefault") {
        series = bold_series(e, family);
    }
    select(e, |selection| (selection.face.family, selection.face.series) = (family, series));
}

/// The document's three families are extended when bold, unless it says otherwise.
fn bold_series(e: &mut Engine, family: Name) -> Name {
    if !e.local::<BoldIsChosen>().0 && FAMILIES.iter().any(|(_, default)| Name::of_macro(e, default) == family) {
        return Name::new("bx");
    }
    Name::of_macro(e, "bfdefault")
}

fn refuse_in_math(e: &mut Engine) {
    if e.mode().is_math() {
        e.error(
            &format!("Command {} invalid in math mode", e.current_name()),
            "In a formula, write \\mathbf{…}, \\mathit{…}, \\mathrm{…} or \\textbf{…}.",
        );
    }
}

fn old_command(e: &mut Engine, declaration: &str, alphabet: &str) {
    if e.mode().is_math() {
        if !alphabet.is_empty() {
            let alphabet = e.token(alphabet);
            e.call_with("@mathswitch", &[&[alphabet]]);
        }
    } else if !declaration.is_empty() {
        e.call("normalfont");
        e.call(declaration);
    }
}
