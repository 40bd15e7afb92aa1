//! The standard classes: article, report and book.

mod chapters;
mod environments;
mod headings;
mod page_layout;
mod sizes;
pub mod title;
mod values;

use super::kernel::document::Document;
use super::kernel::options::{ClassOptions, class_has};
use super::kernel::{counters, pages, paragraphs};
use crate::latex::{flag, reg};
use crate::tex::{Engine, param};
use crate::trace::Setter;
use crate::units::Scaled;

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
        engine.new_flag(flag::TITLE_PAGE, false);
        for name in ["figure", "table", "equation", "topnumber", "bottomnumber", "totalnumber", "dbltopnumber"] {
            if !engine.is_defined(&format!("c@{name}")) {
                counters::define(engine, name, None);
            }
        }
        for (register, hundredths) in [
            (reg::ARRAY_COL_SEP, 500),
            (reg::TAB_COL_SEP, 600),
            (reg::ARRAY_RULE_WIDTH, 40),
            (reg::DOUBLE_RULE_SEP, 200),
        ] {
            engine.set_length(register, Scaled::centi_pt(hundredths));
        }
        sizes::install(engine);
        environments::install(engine);
        headings::install(engine);
    });
}

pub fn has_chapters(engine: &mut Engine) -> bool {
    engine.state::<Document>().record.class != "article"
}

/// Of two opposite options, `later` wins if both are given, since a class takes them in its own order.
fn choose(engine: &mut Engine, earlier: &str, later: &str, is_later_default: bool) -> bool {
    class_has(engine, later) || is_later_default && !class_has(engine, earlier)
}

/// Returns whether the class is one of the three. Any other is set as article.
pub fn load(engine: &mut Engine, name: &str, options: &str) -> bool {
    let class = ["article", "report", "book"].into_iter().find(|class| *class == name);
    *engine.state() = ClassOptions(options.split(',').map(|option| option.trim().into()).collect());
    let point_size = [12, 11].into_iter().find(|size| class_has(engine, &format!("{size}pt"))).unwrap_or(10);
    let record = &mut engine.state::<Document>().record;
    (record.class, record.point_size) = (class.unwrap_or("article").into(), point_size);
    let (is_book, has_chapters) = (name == "book", has_chapters(engine));
    engine.acting_as(Setter::Class, |engine| {
        let two_sided = choose(engine, "oneside", "twoside", is_book);
        let two_columns = class_has(engine, "twocolumn");
        let title_page = !choose(engine, "titlepage", "notitlepage", !has_chapters);
        engine.set_flag(flag::TWO_SIDE, two_sided);
        engine.set_flag(flag::TWO_COLUMN, two_columns);
        engine.set_flag(flag::TITLE_PAGE, title_page);
        if !choose(engine, "draft", "final", true) {
            engine.set_length(param::OVERFULL_RULE, Scaled::pt(5));
        }
        sizes::load(engine, point_size);
        page_layout::load(engine, point_size, is_book);
        environments::load(engine, is_book);
        engine.derive_length(reg::MATH_INDENT, engine.length(reg::LEFT_MARGIN_I));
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
    class.is_some()
}
