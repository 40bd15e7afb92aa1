//! paralist: lists without spaces, as paragraphs or inside one, and labels given in brackets.

mod labels;

use crate::latex::kernel::lists::{self, item, standard};
use crate::latex::kernel::{lengths, options};
use crate::latex::packages::own;
use crate::latex::{flag, reg};
use crate::tex::token::{Token, braced};
use crate::tex::{Engine, Length, Role, Scanned, param};
use crate::trace::{OriginKind, Setter, Traced};
use crate::units::Scaled;

const OPTIONS: &str = "newitem olditem newenum oldenum alwaysadjust neveradjust neverdecrease increaseonly defblank \
                       pointedenum pointlessenum cfg nocfg flushright flushleft";

/// The vertical lengths, and what they are in a compact list.
const COMPACT: [(Length, Length); 4] = [
    (reg::TOP_SEP, own::COMPACT_TOP_SEP),
    (reg::PAR_TOP_SEP, own::COMPACT_PAR_TOP_SEP),
    (reg::ITEM_SEP, own::COMPACT_ITEM_SEP),
    (reg::PAR_SEP, own::COMPACT_PAR_SEP),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Enumerate,
    Itemize,
    Description,
    Blank,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Standard,
    Compact,
    AsParagraphs,
    InParagraph,
}

/// When a list's margin is fitted to its label.
#[derive(Clone, Copy, Default)]
struct Fitting {
    always: bool,
    never: bool,
    only_wider: bool,
}

pub fn load(engine: &mut Engine, given: &[Token]) {
    let given = engine.expand_to_text(given).replace(' ', "");
    for unknown in given.split(',').filter(|it| !it.is_empty() && !OPTIONS.split(' ').any(|known| known == *it)) {
        let hint = format!("Its options are {}.", OPTIONS.replace(' ', ", "));
        engine.error(&format!("Unknown option `{unknown}' for package `paralist'"), &hint);
    }
    let class_options = options::of_class(engine);
    let has = |option: &str| given.split(',').chain(class_options.iter().map(String::as_str)).any(|it| it == option);
    let only_wider = has("neverdecrease") || has("increaseonly");
    *engine.state() = Fitting { always: has("alwaysadjust"), never: has("neveradjust"), only_wider };
    COMPACT.into_iter().for_each(|(_, compact)| engine.name_register(compact));
    let alignment = if has("flushleft") { r"#1\hfil" } else { r"\hss#1" };
    engine.define_all(&[
        ("enumlabel", alignment),
        ("itemlabel", alignment),
        ("paradescriptionlabel", r"{\normalfont\bfseries#1}"),
    ]);
    engine.command("ll@paralist@item", run_in_item);
    labels::install(engine);
    let kinds =
        [("enum", Kind::Enumerate), ("item", Kind::Itemize), ("desc", Kind::Description), ("blank", Kind::Blank)];
    for (prefix, form) in [("compact", Form::Compact), ("aspara", Form::AsParagraphs), ("inpara", Form::InParagraph)] {
        let count = if has("defblank") && form != Form::Compact { 4 } else { 3 };
        for (suffix, kind) in kinds.into_iter().take(count) {
            let closing = if form == Form::InParagraph { "ignorespacesafterend" } else { "endlist" };
            define(engine, &format!("{prefix}{suffix}"), kind, form);
            engine.alias(&format!("end{prefix}{suffix}"), closing);
        }
    }
    for (name, kind, kept_by) in [("enumerate", Kind::Enumerate, "oldenum"), ("itemize", Kind::Itemize, "olditem")] {
        if !has(kept_by) {
            define(engine, name, kind, Form::Standard);
        }
    }
    ["pointedenum", "pointlessenum"].into_iter().filter(|name| has(name)).for_each(|name| engine.call(name));
}

fn define(engine: &mut Engine, name: &str, kind: Kind, form: Form) {
    let settings = format!("{name} of paralist");
    engine.closure(&settings, Role::Plain, move |engine| shape(engine, kind, form));
    let settings = engine.token(&settings);
    engine.closure(name, Role::Plain, move |engine| begin(engine, kind, form, settings));
}

fn begin(engine: &mut Engine, kind: Kind, form: Form, settings: Token) {
    let fits = matches!(form, Form::Standard | Form::Compact);
    let label = match kind {
        Kind::Enumerate => {
            let counter = standard::next_counter(engine);
            labels::read_numbered(engine, &counter, fits)
        }
        Kind::Itemize => labels::read_bullet(engine, fits),
        Kind::Description | Kind::Blank => Vec::new(),
    };
    if form != Form::InParagraph {
        // It goes through `\list` by name, since documents wrap that.
        let opening = engine.invocation("list", &[&label, &[settings]]);
        return engine.push_tokens(&opening);
    }
    engine.define_tokens("@itemlabel", &label);
    engine.define("@item", r"\ll@paralist@item");
    if kind != Kind::Blank {
        engine.set_flag(flag::NUMBERED_LIST, false);
        choose_labels(engine, kind, form);
    }
    engine.ignore_spaces();
}

fn choose_labels(engine: &mut Engine, kind: Kind, form: Form) {
    if kind == Kind::Enumerate {
        let counter = engine.expand_to_text(&engine.body_of("@enumctr"));
        lists::use_counter(engine, &counter);
    }
    let maker = match (kind, matches!(form, Form::Standard | Form::Compact)) {
        (Kind::Enumerate, true) => "enumlabel",
        (Kind::Itemize, true) => "itemlabel",
        (Kind::Description, true) => "descriptionlabel",
        (Kind::Description, false) => "paradescriptionlabel",
        _ => "@firstofone",
    };
    engine.alias("makelabel", maker);
}

/// Credits the package, or the line that set the register of the package's from which the length is copied.
fn assign(engine: &mut Engine, register: Length, length: Traced) {
    let source = engine.causes.origin(length.cause).filter(|it| engine.symbols.name(it.name).starts_with("pl"));
    let scanned =
        Scanned { glue: length.glue, from: length.cause, written: source.map(|it| it.written).unwrap_or_default() };
    engine.acting_as(Setter::Package("paralist"), |engine| engine.assign(register, scanned, OriginKind::Assignment));
}

/// The class's margin for the level that lies `deeper` below the current one.
fn margin_below(engine: &Engine, deeper: i32) -> Length {
    reg::left_margin_at(engine.int(lists::depth_register(engine)).saturating_add(deeper))
}

fn shape(engine: &mut Engine, kind: Kind, form: Form) {
    choose_labels(engine, kind, form);
    labels::record_template(engine);
    if form == Form::AsParagraphs {
        return shape_as_paragraphs(engine, if kind == Kind::Blank { Scaled::ZERO } else { engine.em() / 2 });
    }
    for (register, compact) in COMPACT.into_iter().filter(|_| form == Form::Compact) {
        assign(engine, register, engine.length(compact));
    }
    if kind == Kind::Description {
        let outdent = engine.causes.negate(engine.length(reg::LEFT_MARGIN));
        assign(engine, reg::LABEL_WIDTH, Traced::ZERO);
        assign(engine, reg::ITEM_INDENT, outdent);
    } else {
        let room = engine.causes.subtract(engine.length(margin_below(engine, 0)), engine.length(reg::LABEL_SEP));
        assign(engine, reg::LABEL_WIDTH, room);
    }
}

fn shape_as_paragraphs(engine: &mut Engine, separation: Scaled) {
    [reg::LABEL_WIDTH, reg::LEFT_MARGIN, reg::ITEM_SEP, reg::TOP_SEP]
        .into_iter()
        .for_each(|register| assign(engine, register, Traced::ZERO));
    [reg::PAR_SEP, reg::PAR_TOP_SEP]
        .into_iter()
        .for_each(|register| assign(engine, register, engine.length(param::PAR_SKIP)));
    assign(engine, reg::LABEL_SEP, separation.into());
    let indent = engine.causes.add(engine.length(param::PAR_INDENT), engine.length(reg::LABEL_SEP));
    assign(engine, reg::ITEM_INDENT, indent);
}

/// An item inside a paragraph. A label of no width leaves no space either.
fn run_in_item(engine: &mut Engine) {
    let label = engine.optional_argument().unwrap_or_default();
    item::step_counter(engine);
    if lengths::measure(engine, &label).width > Scaled::ZERO {
        engine.push_filled(r"\makelabel{#1}\nobreakspace\ignorespaces", &[&braced(&label)]);
    } else {
        engine.ignore_spaces();
    }
}
