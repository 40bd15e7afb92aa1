//! The standard classes: article, report and book.

mod chapters;
mod environments;
mod headings;
mod page_layout;
mod sizes;
mod title;
mod values;

use super::kernel::document::Document;
use super::kernel::{counters, pages, paragraphs};
use super::unsupported;
use crate::tex::{Engine, Value};
use crate::trace::Setter;
use crate::units::Scaled;

/// The options of `\documentclass`, which packages see too.
#[derive(Clone, Default)]
struct ClassOptions(Vec<String>);

const MACROS: &[(&str, &str)] = &[
    ("contentsname", "Contents"),
    ("listfigurename", "List of Figures"),
    ("listtablename", "List of Tables"),
    ("indexname", "Index"),
    ("figurename", "Figure"),
    ("tablename", "Table"),
    ("partname", "Part"),
    ("appendixname", "Appendix"),
    ("topfraction", ".7"),
    ("bottomfraction", ".3"),
    ("textfraction", ".2"),
    ("floatpagefraction", ".5"),
    ("dbltopfraction", ".7"),
    ("dblfloatpagefraction", ".5"),
    ("footnoterule", r"\kern-3pt \hrule width.4\columnwidth\kern2.6pt "),
    ("@makefntext", r"\parindent1em \noindent\makebox[1.8em][r]{\@makefnmark}#1"),
];

/// What the three classes share, which is part of the format.
pub fn install(engine: &mut Engine) {
    engine.acting_as(Setter::Class, |engine| {
        engine.define_all(MACROS);
        engine.new_flag("if@titlepage", false);
        engine.new_registers("abovecaptionskip belowcaptionskip", Value::GLUE);
        for name in ["figure", "table", "equation", "topnumber", "bottomnumber", "totalnumber", "dbltopnumber"] {
            if !engine.is_defined(["c@", name].concat().as_str()) {
                counters::define(engine, name, None);
            }
        }
        sizes::install(engine);
        environments::install(engine);
        headings::install(engine);
        title::install(engine);
    });
}

pub fn options(engine: &mut Engine) -> Vec<String> {
    engine.state::<ClassOptions>().0.clone()
}

pub fn has_option(engine: &mut Engine, option: &str) -> bool {
    engine.state::<ClassOptions>().0.iter().any(|given| given == option)
}

pub fn has_chapters(engine: &mut Engine) -> bool {
    engine.state::<Document>().record.class != "article"
}

/// Of two opposite options, `later` wins if both are given, since a class takes them in its own order.
fn choose(engine: &mut Engine, earlier: &str, later: &str, is_later_default: bool) -> bool {
    has_option(engine, later) || is_later_default && !has_option(engine, earlier)
}

pub fn load(engine: &mut Engine, name: &str, options: &str) {
    let class = ["article", "report", "book"].into_iter().find(|class| *class == name);
    *engine.state() = ClassOptions(options.split(',').map(|option| option.trim().into()).collect());
    let point_size = [12, 11].into_iter().find(|size| has_option(engine, &format!("{size}pt"))).unwrap_or(10);
    let record = &mut engine.state::<Document>().record;
    (record.class, record.point_size) = (class.unwrap_or("article").into(), point_size);
    let (is_book, has_chapters) = (name == "book", has_chapters(engine));
    engine.acting_as(Setter::Class, |engine| {
        let two_sided = choose(engine, "oneside", "twoside", is_book);
        let two_columns = has_option(engine, "twocolumn");
        let title_page = !choose(engine, "titlepage", "notitlepage", !has_chapters);
        engine.set_flag("if@twoside", two_sided);
        engine.set_flag("if@twocolumn", two_columns);
        engine.set_flag("if@titlepage", title_page);
        if !choose(engine, "draft", "final", true) {
            engine.set_length("overfullrule", Scaled::pt(5));
        }
        sizes::load(engine, point_size);
        page_layout::load(engine, point_size, is_book);
        environments::load(engine, is_book);
        engine.derive_length("mathindent", engine.length("leftmargini"));
        if has_chapters {
            let opens_right = !choose(engine, "openright", "openany", !is_book);
            chapters::load(engine, is_book, opens_right);
        } else {
            headings::load_article(engine);
        }
        engine.call(if is_book { "ps@headings" } else { "ps@plain" });
        engine.call(if two_sided || two_columns { "flushbottom" } else { "raggedbottom" });
        pages::fit_columns(engine);
        pages::set_columns(engine, two_columns);
        if two_columns {
            paragraphs::sloppy(engine);
        }
    });
    if class.is_none() {
        unsupported::unknown_class(engine, name);
    }
}
