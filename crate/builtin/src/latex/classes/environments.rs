//! The classes' lists: labels, description, quotations, verse and the bibliography.

use super::has_chapters;
use crate::latex::kernel::lists::standard::begin_only_item;
use crate::latex::kernel::options::class_has;
use crate::latex::kernel::{lengths, lists, paragraphs};
use crate::latex::reg;
use crate::tex::{CodeTable, Engine, param};
use crate::trace::{Setter, Traced};
use crate::units::{Glue, Scaled};

const LABELS: &[(&str, &str)] = &[
    ("theenumii", r"\@alph\c@enumii"),
    ("theenumiii", r"\@roman\c@enumiii"),
    ("theenumiv", r"\@Alph\c@enumiv"),
    ("labelenumi", r"\theenumi."),
    ("labelenumii", r"(\theenumii)"),
    ("labelenumiii", r"\theenumiii."),
    ("labelenumiv", r"\theenumiv."),
    ("p@enumii", r"\theenumi"),
    ("p@enumiii", r"\theenumi(\theenumii)"),
    ("p@enumiv", r"\p@enumiii\theenumiii"),
    ("labelitemfont", r"\normalfont"),
    ("labelitemi", r"\labelitemfont\textbullet"),
    ("labelitemii", r"\labelitemfont\bfseries\textendash"),
    ("labelitemiii", r"\labelitemfont\textasteriskcentered"),
    ("labelitemiv", r"\labelitemfont\textperiodcentered"),
    ("descriptionlabel", r"\hspace{\labelsep}\normalfont\bfseries#1"),
];

pub fn install(engine: &mut Engine) {
    engine.define_all(LABELS);
    engine.commands(&[
        ("description", |e| open(e, "ll@description")),
        ("quote", |e| open_display(e, "ll@quote")),
        ("quotation", |e| open_display(e, "ll@quotation")),
        ("verse", |e| {
            e.alias("\\", "@centercr");
            open_display(e, "ll@verse");
        }),
        ("ll@description", |e| as_class(e, shape_description)),
        ("ll@quote", |e| as_class(e, indent_both_sides)),
        ("ll@quotation", |e| as_class(e, shape_quotation)),
        ("ll@verse", |e| as_class(e, shape_verse)),
        ("thebibliography", begin_bibliography),
        ("ll@bibliography", |e| as_class(e, shape_bibliography)),
        ("endthebibliography", |e| {
            e.command("@noitemerr", |e| e.warn("Empty `thebibliography' environment", "Add a \\bibitem."));
            e.call("endlist");
        }),
    ]);
    for name in ["enddescription", "endquote", "endquotation", "endverse"] {
        engine.define(name, r"\endlist");
    }
}

pub fn load(engine: &mut Engine, is_book: bool) {
    let indent = one_and_a_half_ems(engine);
    engine.set_length(reg::BIB_INDENT, indent);
    let is_open = class_has(engine, "openbib");
    engine.define("newblock", if is_open { r"\par" } else { r"\hskip.11em plus.33em minus.07em" });
    if !is_book {
        super::title::install_abstract(engine);
    }
}

fn one_and_a_half_ems(engine: &Engine) -> Scaled {
    engine.em() + engine.em() / 2
}

fn as_class(engine: &mut Engine, shape: fn(&mut Engine)) {
    engine.acting_as(Setter::Class, shape);
}

/// It goes through `\list` by name, since documents wrap that.
fn open(engine: &mut Engine, settings: &str) {
    let settings = [engine.token(settings)];
    let tokens = engine.invocation("list", &[&[], &settings]);
    engine.push_tokens(&tokens);
}

fn open_display(engine: &mut Engine, settings: &str) {
    let settings = [engine.token(settings)];
    engine.call_with("list", &[&[], &settings]);
    begin_only_item(engine);
}

fn shape_description(engine: &mut Engine) {
    engine.set_length(reg::LABEL_WIDTH, Scaled::ZERO);
    let outdent = engine.causes.negate(engine.length(reg::LEFT_MARGIN));
    engine.derive_length(reg::ITEM_INDENT, outdent);
    engine.alias("makelabel", "descriptionlabel");
}

fn indent_both_sides(engine: &mut Engine) {
    engine.derive_length(reg::RIGHT_MARGIN, engine.length(reg::LEFT_MARGIN));
}

fn set_first_lines(engine: &mut Engine, indent: Scaled) {
    engine.set_length(reg::ITEM_INDENT, indent);
    engine.set_length(reg::LIST_PAR_INDENT, indent);
}

fn widen_left_margin(engine: &mut Engine, extra: Traced) {
    let margin = engine.causes.add(engine.length(reg::LEFT_MARGIN), extra);
    engine.derive_length(reg::LEFT_MARGIN, margin);
}

fn shape_quotation(engine: &mut Engine) {
    set_first_lines(engine, one_and_a_half_ems(engine));
    indent_both_sides(engine);
    engine.set_length(reg::PAR_SEP, Glue::centi_pt(0, 100, 0));
}

fn shape_verse(engine: &mut Engine) {
    engine.set_length(reg::ITEM_SEP, Glue::ZERO);
    set_first_lines(engine, -one_and_a_half_ems(engine));
    indent_both_sides(engine);
    widen_left_margin(engine, one_and_a_half_ems(engine).into());
}

fn begin_bibliography(engine: &mut Engine) {
    let widest = engine.argument();
    let [heading, name] = if has_chapters(engine) { ["chapter", "bibname"] } else { ["section", "refname"] }
        .map(|name| [engine.token(name)]);
    engine.run_filled(r"#1*{#2}\@mkboth{\MakeUppercase{#2}}{\MakeUppercase{#2}}", &[&heading, &name]);
    engine.run_filled(r"\list{\@biblabel{\arabic{enumiv}}}{\ll@bibliography{#1}}", &[&widest]);
    paragraphs::sloppy(engine);
    for register in [param::CLUB_PENALTY, reg::NORMAL_CLUB_PENALTY, param::WIDOW_PENALTY] {
        engine.set_int(register, 4000);
    }
    engine.set_code(CodeTable::SpaceFactor, b'.', 1000);
}

fn shape_bibliography(engine: &mut Engine) {
    let widest = engine.argument();
    let label = engine.invocation("@biblabel", &[&widest]);
    let width = lengths::measure(engine, &label).width;
    engine.set_length(reg::LABEL_WIDTH, width);
    engine.derive_length(reg::LEFT_MARGIN, engine.length(reg::LABEL_WIDTH));
    widen_left_margin(engine, engine.length(reg::LABEL_SEP));
    if class_has(engine, "openbib") {
        widen_left_margin(engine, engine.length(reg::BIB_INDENT));
        set_first_lines(engine, -engine.dimen(reg::BIB_INDENT));
        engine.set_length(reg::PAR_SEP, Glue::ZERO);
    }
    lists::use_counter(engine, "enumiv");
    engine.define_all(&[("p@enumiv", ""), ("theenumiv", r"\arabic{enumiv}")]);
}
