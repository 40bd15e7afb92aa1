//! How headings look once titlesec is loaded: the class's design, changed by the package's options.

use super::{Format, LEVELS, Shape, Spacing, change, heading, set_format};
use crate::latex::kernel::options::{self, is_among};
use crate::latex::{classes, unsupported};
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Engine, Role};
use crate::units::{Glue, Scaled};

const FONTS: [(&str, &str); 3] = [("rm sf tt", "family"), ("md bf", "series"), ("up it sl sc", "shape")];

/// The sizes of a chapter's title, a section's, a subsection's and a chapter's label.
const SIZES: [(&str, [&str; 4]); 4] = [
    ("big", ["Huge", "Large", "large", "huge"]),
    ("medium", ["huge", "Large", "large", "LARGE"]),
    ("small", ["LARGE", "large", "normalsize", "Large"]),
    ("tiny", ["large", "normalsize", "normalsize", "normalsize"]),
];

const ALIGNMENTS: [(&str, &str); 3] = [("raggedleft", "filleft"), ("center", "filcenter"), ("raggedright", "filright")];

/// Any of these options replaces the class's fonts altogether.
#[derive(Default)]
struct Look {
    alignment: Vec<Token>,
    fonts: Vec<Token>,
    sizes: Option<[&'static str; 4]>,
    case: Vec<Token>,
}

impl Look {
    fn is_chosen(&self) -> bool {
        self.sizes.is_some() || self.alignment.len() + self.fonts.len() + self.case.len() > 0
    }

    fn size(&self, engine: &mut Engine, index: usize) -> Token {
        engine.token(self.sizes.unwrap_or(SIZES[0].1).get(index).unwrap_or(&"normalsize"))
    }

    fn style(&self, engine: &mut Engine, shape: Shape, size_index: usize) -> Vec<Token> {
        let bold = [engine.token("bfseries")];
        let alignment: &[Token] = if shape == Shape::RunIn { &[] } else { &self.alignment };
        [alignment, if self.fonts.is_empty() { &bold } else { &self.fonts }, &[self.size(engine, size_index)]].concat()
    }
}

pub fn take_over(engine: &mut Engine, list: &[Token]) {
    let (mut look, mut is_compact) = (Look::default(), false);
    let class_options = options::of_class(engine);
    for option in options::names(engine, list) {
        if let Some((_, attribute)) = FONTS.iter().find(|(names, _)| is_among(&option, names)) {
            look.fonts.push(engine.token(&format!("{option}{attribute}")));
        } else if let Some((_, sizes)) = SIZES.iter().find(|(name, _)| *name == option) {
            look.sizes = Some(*sizes);
        } else if let Some((_, command)) = ALIGNMENTS.iter().find(|(name, _)| *name == option) {
            look.alignment = vec![engine.token(command)];
        } else {
            match option.as_str() {
                "uppercase" => look.case = vec![engine.token("MakeUppercase")],
                "compact" => is_compact = true,
                "explicit" => change(engine, &|titles| titles.is_explicit = true),
                "nostruts" => engine.define("ll@title@strut", ""),
                "indentafter" | "indentfirst" => engine.alias("@afterindentfalse", "@afterindenttrue"),
                _ if class_options.contains(&option) || is_among(&option, "toctitles newparttoc aftersep") => {}
                _ => unsupported::unknown_option(engine, "titlesec", &option),
            }
        }
    }
    (1..LEVELS.len()).for_each(|level| take_over_level(engine, level, &look, is_compact));
    let [left, above, below] = ["0pt", "50pt", if is_compact { "30pt" } else { "40pt" }].map(text_tokens);
    let spacing = Spacing { right: left.clone(), left, above, below, indents_text: false };
    change(engine, &|titles| titles.spacings[0][0] = Some(spacing.clone()));
    if look.is_chosen() && classes::has_chapters(engine) {
        let [label, gap] = [r"\@chapapp\space\thechapter", r".8\baselineskip"].map(|code| engine.tex(code).to_vec());
        let before = [&[look.size(engine, 0)], &look.case[..]].concat();
        let parts = [look.style(engine, Shape::Display, 3), label, gap, before, Vec::new()];
        set_format(engine, 0, 0, &Format { shape: Shape::Display, parts, is_explicit: false });
    }
}

/// Reads the design off the `\@startsection` that the command stands for. Its spaces are fixed in today's font.
fn take_over_level(engine: &mut Engine, level: usize, look: &Look, is_compact: bool) {
    let body = engine.body_of(LEVELS[level]);
    let Some(start) = body.iter().position(|&token| engine.is_named(token, "@startsection")) else {
        let message = format!("titlesec does not take over \\{}", LEVELS[level]);
        return engine.approximate(&message, "It keeps the document's definition, so positions may differ.");
    };
    let [name, _, left, above, below, style] = engine.reading(&body[start + 1..], Engine::arguments);
    let [above, below] = [above, below].map(|amount| engine.evaluate_length(&amount, true).glue);
    let shape = if below.width < Scaled::ZERO { Shape::RunIn } else { Shape::Hang };
    let amount = |glue: Glue, is_one_unit: bool| match glue.width < Scaled::ZERO {
        _ if is_one_unit => text_tokens("*1"),
        true => text_tokens(&(-glue).to_string()),
        false => text_tokens(&glue.to_string()),
    };
    let spacing = Spacing {
        left,
        above: amount(above, is_compact),
        below: amount(below, is_compact && shape == Shape::Hang),
        right: text_tokens("0pt"),
        indents_text: above.width >= Scaled::ZERO,
    };
    let style = if look.is_chosen() { look.style(engine, shape, if level < 3 { level } else { 4 }) } else { style };
    let parts =
        [style, engine.invocation("@seccntformat", &[&name]), text_tokens("0pt"), look.case.clone(), Vec::new()];
    set_format(engine, level, 0, &Format { shape, parts, is_explicit: false });
    change(engine, &|titles| titles.spacings[level][0] = Some(spacing.clone()));
    engine.closure(LEVELS[level], Role::Plain, move |engine| heading::section(engine, level));
}
