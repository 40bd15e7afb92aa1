//! titlesec: the commands that describe headings. `heading.rs` sets them.

mod heading;
mod rules;
mod start;

use crate::latex::kernel::options;
use crate::latex::packages::own;
use crate::latex::unsupported;
use crate::tex::token::{Token, trim_spaces};
use crate::tex::{Engine, param};
use crate::units::Glue;

const LEVELS: [&str; 6] = ["chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph"];

#[derive(Clone, Copy, Default, PartialEq)]
enum Shape {
    #[default]
    Hang,
    Block,
    Display,
    RunIn,
}

#[derive(Clone, Default)]
struct Format {
    shape: Shape,
    /// The style, the label, the space after it, and the code before and after the title.
    parts: [Vec<Token>; 5],
    /// Whether the parts place the title themselves, as `#1`.
    is_explicit: bool,
}

#[derive(Clone, Default)]
struct Spacing {
    left: Vec<Token>,
    above: Vec<Token>,
    below: Vec<Token>,
    right: Vec<Token>,
    indents_text: bool,
}

/// For each level, the usual description and the one for headings without a number.
#[derive(Clone, Default)]
struct Titles {
    formats: [[Option<Format>; 2]; 6],
    spacings: [[Option<Spacing>; 2]; 6],
    is_explicit: bool,
}

pub fn load(engine: &mut Engine, list: &[Token]) {
    engine.name_register(own::BEFORE_TITLE_UNIT);
    engine.name_register(own::AFTER_TITLE_UNIT);
    engine.run_tex(r"\beforetitleunit1ex plus.3ex minus.06ex\aftertitleunit1ex plus.1ex\relax");
    engine.commands(&[
        ("titleformat", read_format),
        ("titlespacing", read_spacing),
        ("titlelabel", |e| {
            let label = e.argument();
            e.define_macro("@seccntformat", crate::tex::Macro::new(1, label));
        }),
        ("filright", |e| add_fil(e, 0, 1)),
        ("filleft", |e| add_fil(e, 1, 0)),
        ("filcenter", |e| add_fil(e, 1, 1)),
    ]);
    engine.define_all(&[("chaptertitlename", r"\@chapapp"), ("ll@title@strut", r"\strut")]);
    heading::install(engine);
    rules::install(engine);
    start::take_over(engine, list);
}

fn change(engine: &mut Engine, edit: &dyn Fn(&mut Titles)) {
    let mut titles = Titles::clone(&engine.local());
    engine.spend(500);
    edit(&mut titles);
    engine.set_local(titles);
}

fn add_fil(engine: &mut Engine, left: i32, right: i32) {
    engine.alias("\\", "@centercr");
    for (register, count) in [(param::LEFT_SKIP, left), (param::RIGHT_SKIP, right)] {
        engine.pass_length(register, (engine.length(register).glue + Glue::FIL.map(|part| part * count)).into());
    }
    if left > 0 {
        engine.pass_length(param::PAR_FILL_SKIP, Glue::ZERO.into());
    }
}

/// `\section` or `name=\section,numberless`, as indices into [`Titles`].
fn target_argument(engine: &mut Engine) -> Option<(usize, usize)> {
    let mut command = engine.argument();
    let mut variant = 0;
    if trim_spaces(&command).len() > 1 {
        for (key, value) in options::parse(engine, &command.clone()) {
            match key.as_str() {
                "name" => command = value,
                "numberless" => variant = options::is_on(engine, &value).into(),
                _ => unsupported::unknown_option(engine, "titlesec", &key),
            }
        }
    }
    let level = LEVELS.iter().position(|name| command.iter().any(|&token| engine.is_named(token, name)));
    if level.is_none() {
        let message = format!("titlesec does not change {} here", engine.show(&command).trim());
        engine.approximate(&message, "Such headings keep the class's design, so positions may differ.");
    }
    Some((level?, variant))
}

fn read_format(engine: &mut Engine) {
    let (is_style_only, target) = (engine.star(), target_argument(engine));
    if is_style_only {
        let (style, Some((level, _))) = (engine.argument(), target) else { return };
        return change(engine, &|titles| {
            titles.formats[level][0].iter_mut().for_each(|it| it.parts[0] = style.clone())
        });
    }
    let shape = match engine.optional_text_argument().as_deref().map_or("hang", str::trim) {
        "hang" => Shape::Hang,
        "block" => Shape::Block,
        "display" => Shape::Display,
        "runin" => Shape::RunIn,
        other => {
            unsupported::unknown_option(engine, "titlesec", other);
            Shape::Block
        }
    };
    let [style, label, gap, before] = engine.arguments();
    let mut parts = [style, label, gap, before, engine.optional_argument().unwrap_or_default()];
    let is_explicit = engine.local::<Titles>().is_explicit;
    if is_explicit {
        parts = parts.map(|part| engine.mark_parameters(&part, 1, &[]));
    }
    if let Some((level, variant)) = target {
        set_format(engine, level, variant, &Format { shape, parts, is_explicit });
    }
}

fn set_format(engine: &mut Engine, level: usize, variant: usize, format: &Format) {
    change(engine, &|titles| titles.formats[level][variant] = Some(format.clone()));
    if level == 0 {
        heading::take_over_chapters(engine);
    }
}

fn read_spacing(engine: &mut Engine) {
    let (indents_text, target) = (!engine.star(), target_argument(engine));
    let [left, above, below] = engine.arguments();
    let right = engine.optional_argument().unwrap_or_else(|| engine.tex("0pt").to_vec());
    let spacing = Spacing { left, above, below, right, indents_text };
    if let Some((level, variant)) = target {
        change(engine, &|titles| titles.spacings[level][variant] = Some(spacing.clone()));
    }
}
