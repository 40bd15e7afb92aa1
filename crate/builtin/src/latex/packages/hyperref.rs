//! hyperref, as it behaves in a PDF: a link is text between two whatsits, and an anchor is one that passes the last
//! skip on.

use super::url;
use crate::latex::classes;
use crate::latex::kernel::{at_begin_document, lists, loading, options, references};
use crate::tex::node::{BoxNode, INFINITE_PENALTY, Node, Whatsit};
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, Role};
use crate::units::Scaled;

/// What `\autoref` calls each counter.
const NAMES: &str = "Equation footnote item Figure Table Part Appendix chapter section subsection subsubsection \
    paragraph subparagraph Theorem page";

#[derive(Clone, Default)]
struct Settings {
    colors_links: bool,
    /// Links are plain text, and there are no anchors.
    is_draft: bool,
    is_in_appendix: bool,
}

pub fn load(engine: &mut Engine, list: &[Token]) {
    loading::require(engine, "url", &[]);
    engine.define_all(&[
        ("@linkcolor", "red"),
        ("@urlcolor", "magenta"),
        ("texorpdfstring", r"\@firstoftwo"),
        ("autopageref", r"\hyperref[#1]{\pageautorefname\nobreakspace\pageref*{#1}}"),
    ]);
    NAMES.split(' ').for_each(|name| engine.define(&(name.to_ascii_lowercase() + "autorefname"), name));
    engine.alias("pdfstringdefDisableCommands", "@gobble");
    engine.commands(&[
        ("hypersetup", |e| {
            let list = e.argument();
            set_up(e, &list);
        }),
        ("href", |e| {
            e.optional_argument();
            url::address_argument(e, true);
            link_argument(e, "@urlcolor");
        }),
        ("url", |e| {
            let address = url::address_argument(e, true);
            link(e, "@urlcolor", &|e| url::put(e, &address));
        }),
        ("nolinkurl", |e| {
            let address = url::address_argument(e, true);
            url::put(e, &address);
        }),
        ("hyperlink", |e| {
            e.argument();
            link_argument(e, "@linkcolor");
        }),
        ("hyperref", |e| {
            if e.optional_argument().is_none() {
                e.arguments::<3>();
            }
            link_argument(e, "@linkcolor");
        }),
        ("hypertarget", |e| {
            let [_, text] = e.arguments();
            put_anchor(e, false);
            e.push_tokens(&text);
        }),
        ("phantomsection", |e| put_anchor(e, true)),
        ("pdfbookmark", |e| {
            e.optional_argument();
            e.arguments::<2>();
            e.append(Node::Whatsit(Whatsit::Inert));
            put_anchor(e, true);
        }),
    ]);
    for (name, part) in
        [("ref", Part::Number), ("pageref", Part::Page), ("nameref", Part::Title), ("autoref", Part::Named)]
    {
        engine.closure(name, Role::Plain, move |engine| refer(engine, part));
    }
    engine.wrap("refstepcounter", step_with_anchor);
    engine.wrap("appendix", |engine, appendix| {
        engine.state::<Settings>().is_in_appendix = true;
        engine.push_tokens(&[appendix]);
    });
    let class_options = text_tokens(&options::of_class(engine).join(","));
    set_up(engine, &class_options);
    set_up(engine, list);
    at_begin_document(engine, adapt_kernel);
}

fn set_up(engine: &mut Engine, list: &[Token]) {
    for (key, value) in options::parse(engine, list) {
        match key.as_str() {
            "colorlinks" => engine.state::<Settings>().colors_links = options::is_on(engine, &value),
            "hidelinks" => engine.state::<Settings>().colors_links = false,
            "linkcolor" | "urlcolor" => engine.define_tokens(&format!("@{key}"), &value),
            "allcolors" => ["@linkcolor", "@urlcolor"].iter().for_each(|name| engine.define_tokens(*name, &value)),
            "draft" | "final" => {
                engine.state::<Settings>().is_draft = options::is_on(engine, &value) == (key == "draft")
            }
            "dvips" | "dvipdfm" | "dvipdfmx" | "ps2pdf" | "xetex" | "luatex" | "backref" | "pagebackref"
            | "frenchlinks" | "implicit" | "nesting" => {
                crate::latex::unsupported::unknown_option(engine, "hyperref", &key)
            }
            _ => {}
        }
    }
}

fn adapt_kernel(engine: &mut Engine) {
    if engine.state::<Settings>().colors_links {
        loading::require(engine, "color", &[]);
    }
    // The anchor's two halves are atoms, so a formula that ends in a comma gets a space after it.
    if !loading::is_loaded(engine, "amsmath") {
        engine.wrap("equation", |engine, equation| engine.push_filled(r"#1\mathopen{}", &[&[equation]]));
        engine.wrap("endequation", |engine, ending| engine.push_filled(r"\ifmmode\mathclose{}\fi#1", &[&[ending]]));
    }
}

fn step_with_anchor(engine: &mut Engine, step: Token) {
    let counter = engine.text_argument();
    engine.run_filled("#1{#2}", &[&[step], &text_tokens(&counter)]);
    let top_level = if classes::has_chapters(engine) { "chapter" } else { "section" };
    let is_item = lists::record(engine).is_some() && engine.expand_to_text(&engine.body_of("@listctr")) == counter;
    let kind = match counter.as_str() {
        _ if is_item => "item",
        own if own == top_level && engine.state::<Settings>().is_in_appendix => "appendix",
        own => own,
    };
    engine.global().define_tokens("@currentcounter", &text_tokens(kind));
    if counter != "equation" {
        put_anchor(engine, true);
    }
}

/// In a paragraph, an anchor that `is_raised` stands in a box of no size.
fn put_anchor(engine: &mut Engine, is_raised: bool) {
    if engine.state::<Settings>().is_draft {
        return;
    }
    let (mode, last) = (engine.mode(), engine.last_skip());
    if is_raised && !mode.is_vertical() {
        let space_factor = engine.list.space_factor;
        engine.penalty(INFINITE_PENALTY);
        engine.append_box(BoxNode::default());
        engine.kern(Scaled::ZERO);
        engine.list.space_factor = space_factor;
        return;
    }
    let follows_line = mode.is_vertical() && engine.last_node_is_hbox();
    engine.append(Node::Whatsit(Whatsit::Inert));
    if follows_line || mode.is_math() {
        return;
    }
    engine.penalty(INFINITE_PENALTY);
    if last.width().is_zero() {
        crate::latex::kernel::vertical::cover_empty_skip(engine, last);
    } else {
        let opposite = engine.causes.negate(last);
        engine.append(Node::glue(opposite));
        engine.append(Node::glue(last));
    }
}

fn link_argument(engine: &mut Engine, color: &str) {
    let text = engine.argument();
    link_text(engine, color, &text);
}

fn link_text(engine: &mut Engine, color: &str, text: &[Token]) {
    if !text.is_empty() {
        link(engine, color, &|engine| engine.run(text));
    }
}

fn link(engine: &mut Engine, color: &str, fill: &dyn Fn(&mut Engine)) {
    let Settings { colors_links, is_draft, .. } = *engine.state();
    if is_draft {
        return engine.group(fill);
    }
    engine.leave_vmode();
    engine.append(Node::Whatsit(Whatsit::Inert));
    engine.group(|engine| {
        let color = engine.body_of(color);
        if colors_links && !color.is_empty() && engine.is_defined("color") {
            engine.run_filled(if color[0].is('[') { r"\color#1" } else { r"\color{#1}" }, &[&color]);
        }
        fill(engine);
    });
    engine.append(Node::Whatsit(Whatsit::Inert));
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Number,
    Page,
    Title,
    /// The number after the name of its kind.
    Named,
}

fn refer(engine: &mut Engine, part: Part) {
    let (is_plain, name) = (engine.star(), engine.text_argument());
    let Some(label) = references::look_up(engine, &name, part == Part::Page) else {
        return references::push_unknown(engine, &name);
    };
    let mut text = match part {
        Part::Page => label.page,
        Part::Title => label.title.strip_suffix(&[Token::other('.')]).unwrap_or(&label.title).to_vec(),
        _ => label.text,
    };
    let mut names = ["autorefname", "name"].into_iter().map(|suffix| format!("{}{suffix}", label.counter));
    if let Some(kind) = names.find(|name| part == Part::Named && engine.is_defined(name.as_str())) {
        text.splice(..0, [engine.token(&kind), engine.token("nobreakspace")]);
    }
    if is_plain || part == Part::Named {
        text.push(engine.token("null"));
    }
    if is_plain || engine.state::<Settings>().is_draft {
        engine.push_tokens(&text)
    } else {
        link_text(engine, "@linkcolor", &text)
    }
}
