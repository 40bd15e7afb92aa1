//! Setting a heading in one of titlesec's shapes.

use super::rules::Margins;
use super::{Format, LEVELS, Shape, Spacing, Titles};
use crate::latex::kernel::{counters, paragraphs, sections, vertical};
use crate::latex::packages::own;
use crate::latex::{flag, reg};
use crate::tex::node::{INFINITE_PENALTY, Node};
use crate::tex::token::{Kind, Token, trim_spaces};
use crate::tex::{Engine, Length, Scanned, param};
use crate::trace::Traced;
use crate::units::Scaled;

/// A run-in heading that waits for its paragraph, and the space after it.
#[derive(Clone, Default)]
struct RunIn(Vec<Node>, Traced);

/// The heading being set.
#[derive(Default)]
struct Heading {
    name: &'static str,
    format: Format,
    spacing: Spacing,
    title: Vec<Token>,
    has_label: bool,
}

pub fn install(engine: &mut Engine) {
    engine.alias("ll@centercr", "@centercr");
    engine.commands(&[
        ("ll@title@body", |e| set_body(e, &e.local())),
        ("ll@title@line", |e| {
            e.take_last_box();
            e.call("ll@title@strut");
        }),
        ("ll@title@run@in", start_text),
    ]);
}

pub fn take_over_chapters(engine: &mut Engine) {
    engine.commands(&[("@makechapterhead", |e| chapter(e, true)), ("@makeschapterhead", |e| chapter(e, false))]);
}

impl Heading {
    fn new(engine: &mut Engine, level: usize, title: Vec<Token>, has_label: bool) -> Self {
        let titles = engine.local::<Titles>();
        let variant = usize::from(!has_label);
        let (formats, spacings) = (&titles.formats[level], &titles.spacings[level]);
        let mut format = formats[variant].as_ref().or(formats[0].as_ref()).cloned().unwrap_or_default();
        let spacing = spacings[variant].as_ref().or(spacings[0].as_ref()).cloned().unwrap_or_default();
        // A format made for headings without a number shows its label all the same.
        let has_label = has_label || formats[1].is_some();
        if format.is_explicit {
            for part in &mut format.parts {
                *part =
                    part.split(|token| matches!(token.kind, Kind::Parameter(_))).collect::<Vec<_>>().join(&title[..]);
            }
        }
        let title = if format.is_explicit { Vec::new() } else { title };
        Self { name: LEVELS[level], format, spacing, title, has_label }
    }

    /// A length, or `*2` for two of `unit`.
    fn space(&self, engine: &mut Engine, amount: &[Token], unit: Length) -> Traced {
        let scanned = match trim_spaces(amount) {
            [star, factor @ ..] if star.is('*') => {
                let points = engine.fill("#1pt", &[factor]);
                let (factor, unit) = (engine.evaluate_dimen(&points), engine.length(unit));
                Scanned {
                    glue: unit.glue.map(|part| part.times(factor)),
                    from: unit.cause,
                    written: engine.span_of(amount),
                }
            }
            _ => engine.evaluate_length(amount, true),
        };
        engine.space(self.name, scanned)
    }

    fn spaces(&self, engine: &mut Engine) -> (Traced, Traced) {
        engine.set_flag(flag::AFTER_INDENT, self.spacing.indents_text);
        let above = self.space(engine, &self.spacing.above, own::BEFORE_TITLE_UNIT);
        (above, self.space(engine, &self.spacing.below, own::AFTER_TITLE_UNIT))
    }

    fn set(self, engine: &mut Engine) {
        engine.group(|engine| {
            if !engine.flag(flag::IN_LABEL) {
                paragraphs::start_paragraphs_with(engine, "ll@title@line");
            }
            engine.define("@centercr", r"\@ifstar{\ll@centercr*}{\ll@centercr*}");
            if self.format.shape != Shape::RunIn {
                engine.set_local(Margins([self.spacing.left.clone(), self.spacing.right.clone()]));
                for (register, amount) in
                    [(param::LEFT_SKIP, &self.spacing.left), (param::RIGHT_SKIP, &self.spacing.right)]
                {
                    let margin = engine.evaluate_length(amount, true).glue;
                    engine.pass_length(register, margin.into());
                }
                engine.set_int(param::INTER_LINE_PENALTY, INFINITE_PENALTY);
            }
            let tokens = engine.fill(r"#1{\ll@title@body}", &[&self.format.parts[0]]);
            engine.set_local(self);
            engine.run(&tokens);
        });
    }
}

fn set_body(engine: &mut Engine, heading: &Heading) {
    let [_, label, gap, before, after] = &heading.format.parts;
    let parts: [&[Token]; 6] = [label, gap, before, &heading.title, after, &heading.spacing.left];
    let run = |engine: &mut Engine, code: &str| engine.run_filled(code, &parts);
    let has_label = heading.has_label;
    if heading.format.shape == Shape::RunIn {
        let label = if has_label { r"{\ll@title@strut#1}\hspace{#2}" } else { "" };
        let tokens = engine.fill(&format!(r"\hspace{{#6}}{label}#3{{#4}}#5\unskip"), &parts);
        engine.state::<RunIn>().0 = engine.hbox_of(&tokens).list;
        return engine.global().set_flag(flag::RUN_IN_HEADING, true);
    }
    engine.pass_length(param::PAR_INDENT, Scaled::ZERO.into());
    let set_title = |engine: &mut Engine| run(engine, r"#3{#4}\kern0pt\ll@title@strut\@@par");
    match heading.format.shape {
        Shape::Display if has_label => run(engine, r"{#1\ll@title@strut\@@par}\nobreak\vspace{#2}"),
        Shape::Block => {
            run(engine, if has_label { r"\leavevmode{#1}" } else { r"\leavevmode" });
            if has_label && !engine.evaluate_dimen(gap).is_zero() {
                run(engine, r"\hspace{#2}");
            }
        }
        _ => {}
    }
    if heading.format.shape == Shape::Hang {
        engine.group(|engine| {
            if has_label {
                run(engine, r"\noindent\@hangfrom{#1\ll@title@strut\hspace{#2}}");
            }
            set_title(engine);
        });
    } else {
        set_title(engine);
    }
    sections::forbid_break(engine, heading.name);
    run(engine, r"#5\@@par");
}

pub fn section(engine: &mut Engine, level: usize) {
    let (name, is_starred) = (LEVELS[level], engine.star());
    let short_title = if is_starred { None } else { engine.optional_argument() };
    let title = engine.argument();
    let short_title = short_title.unwrap_or_else(|| title.clone());
    engine.define_tokens("@currentlabelname", &short_title);
    engine.global().define("thetitle", &format!(r"\the{name}"));
    sections::end_text_before_heading(engine);
    let has_label = !is_starred && level as i32 <= counters::value(engine, "secnumdepth");
    if has_label {
        counters::step_for_reference(engine, name);
    } else if !is_starred {
        engine.define("@currentcounter", name);
    }
    let heading = Heading::new(engine, level, title, has_label);
    let (above, below) = heading.spaces(engine);
    if !engine.flag(flag::NO_BREAK) {
        let own_break = format!("{name}break");
        if engine.is_defined(own_break.as_str()) {
            engine.call(own_break.as_str());
        } else {
            vertical::add_penalty(engine, engine.penalty_of(reg::SECTION_PENALTY));
        }
        let above = sections::less_parskip(engine, above);
        vertical::add_space(engine, above);
    }
    heading.set(engine);
    if !is_starred {
        engine.call_with(&format!("{name}mark"), &[&short_title]);
        sections::write_entry(engine);
        sections::forbid_break(engine, name);
    }
    if engine.flag(flag::RUN_IN_HEADING) {
        engine.state::<RunIn>().1 = below;
        engine.global().set_flag(flag::NO_BREAK, false);
        paragraphs::start_paragraphs_with(engine, "ll@title@run@in");
    } else {
        engine.par();
        sections::forbid_break(engine, name);
        let below = sections::less_parskip(engine, below);
        vertical::put_space(engine, below, false);
        engine.call("@afterheading");
    }
    engine.ignore_spaces();
}

fn chapter(engine: &mut Engine, may_have_label: bool) {
    let title = engine.argument();
    let is_main_matter = engine.flag(flag::MAIN_MATTER) || !engine.is_defined(flag::MAIN_MATTER);
    let has_label = may_have_label && is_main_matter && counters::value(engine, "secnumdepth") >= 0;
    let heading = Heading::new(engine, 0, title, has_label);
    let (above, below) = heading.spaces(engine);
    vertical::put_space(engine, above, true);
    heading.set(engine);
    vertical::put_space(engine, below, false);
}

/// The indentation is cancelled, not removed, so after `\noindent` the heading hangs out.
fn start_text(engine: &mut Engine) {
    if !engine.flag(flag::RUN_IN_HEADING) {
        paragraphs::restore_club_penalty(engine);
        return paragraphs::clear_every_par(engine);
    }
    engine.global().set_flag(flag::RUN_IN_HEADING, false);
    engine.set_int(param::CLUB_PENALTY, INFINITE_PENALTY);
    engine.hskip(-engine.dimen(param::PAR_INDENT));
    let RunIn(heading, space) = std::mem::take(engine.state());
    engine.list.nodes.extend(heading);
    engine.unskip();
    engine.hskip(space);
}
