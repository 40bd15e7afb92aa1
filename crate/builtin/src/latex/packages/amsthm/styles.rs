//! Theorem styles. Each is a macro `\th@name` that sets the registers from which the heading is made.

use crate::latex::packages::own;
use crate::latex::reg;
use crate::tex::token::{Token, text_tokens, trim_spaces};
use crate::tex::{Engine, Macro, Value};
use crate::units::{Glue, Scaled};

pub fn install(engine: &mut Engine) {
    engine.name_register(own::THEOREM_ABOVE);
    engine.name_register(own::THEOREM_BELOW);
    engine.name_register(own::THEOREM_HEAD_SEP);
    engine.new_registers("thm@headfont thm@notefont thm@headpunct", Value::Tokens([].into()));
    engine.run_tex(r"\thm@headfont{\bfseries}");
    engine.define_all(&[
        ("th@plain", r"\itshape"),
        ("th@definition", r"\normalfont"),
        ("th@remark", r"\thm@headfont{\itshape}\normalfont\ll@halve@spaces"),
        ("thm@indent", ""),
        ("thmheadnl", ""),
        ("@upn", r"\textup"),
        ("ll@theorem@note", r"\thmnote{ {\the\thm@notefont(#1)}}"),
    ]);
    engine.commands(&[
        ("thm@space@setup", |e| set_spaces(e, 1)),
        ("ll@halve@spaces", |e| set_spaces(e, 2)),
        ("newtheoremstyle", new_style),
        ("thmhead", |e| push_heading(e, 0, r"\thmname{#1}\thmnumber{#4\@upn{#2}}\ll@theorem@note{#3}", " ")),
        ("swappedhead", |e| push_heading(e, 1, r"\thmnumber{#2}\thmname{#4#1}\ll@theorem@note{#3}", r"\nobreakspace")),
    ]);
}

/// The name and the number have `gap` between them only if the part that comes `first` is there.
fn push_heading(engine: &mut Engine, first: usize, code: &str, gap: &str) {
    let parts: [_; 3] = engine.arguments();
    let gap = engine.tex(if trim_spaces(&parts[first]).is_empty() { "" } else { gap });
    engine.push_filled(code, &[&parts[0], &parts[1], &parts[2], &gap]);
}

fn set_spaces(engine: &mut Engine, divisor: i32) {
    let mut space = engine.length(reg::TOP_SEP);
    space.glue = space.glue.map(|part| part / divisor);
    for register in [own::THEOREM_ABOVE, own::THEOREM_BELOW] {
        engine.acting_as(crate::trace::Setter::Package("amsthm"), |engine| engine.derive_length(register, space));
    }
}

/// Runs a style over the defaults, and gives its spaces to the list that has just been opened.
pub fn apply(engine: &mut Engine, style: &[Token]) {
    engine.set_length(own::THEOREM_HEAD_SEP, Glue::centi_pt(500, 100, 100));
    engine
        .run_tex(r"\let\thmheadnl\relax\thm@notefont{\fontseries\mddefault\upshape}\thm@headpunct{.}\thm@space@setup");
    engine.run(style);
    engine.pass_length(reg::ABOVE_LIST, engine.length(own::THEOREM_ABOVE));
    engine.pass_length(reg::BELOW_LIST, engine.length(own::THEOREM_BELOW));
}

fn new_style(engine: &mut Engine) {
    let name = engine.text_argument();
    let [above, below, mut style, indent, head_font, punctuation, gap, heading] = engine.arguments();
    let mut add = |engine: &mut Engine, code: &str, parts: &[&[Token]]| style.extend(engine.fill(code, parts));
    let is_indented = !trim_spaces(&indent).is_empty() && engine.evaluate_dimen(&indent) != Scaled::ZERO;
    add(engine, if is_indented { r"\def\thm@indent{\hbox to#1{}}" } else { r"\let\thm@indent\relax" }, &[&indent]);
    let separation = match &gap[..] {
        [only] if only.is_space() => r"\thm@headsep\fontdimen2\font",
        [only] if engine.is_named(*only, "newline") => r"\thm@headsep0pt\let\thmheadnl\newline",
        _ => r"\thm@headsep#1\relax",
    };
    add(engine, separation, &[&gap]);
    // The spaces are fixed now, in the current font.
    for (register, amount) in [("thm@preskip", above), ("thm@postskip", below)] {
        let register = [engine.token(register)];
        let value = engine.group(|engine| {
            engine.call("thm@space@setup");
            engine.reading(&[&amount[..], &register].concat(), Engine::scan_glue)
        });
        let mut value = text_tokens(&value.to_string());
        value.iter_mut().for_each(|token| token.at = amount.first().unwrap_or(token).at);
        add(engine, r"\setlength#1{#2}", &[&register, &value]);
    }
    add(engine, r"\thm@headfont{#1}\thm@headpunct{#2}", &[&head_font, &punctuation]);
    if !trim_spaces(&heading).is_empty() {
        let (own, body) = (format!("thmhead@{name}"), engine.mark_parameters(&heading, 3, &[]));
        engine.define_macro(own.as_str(), Macro::new(3, body));
        let own = [engine.token(&own)];
        add(engine, r"\let\thmhead#1", &[&own]);
    }
    engine.global().define_tokens(&format!("th@{name}"), &style);
}
