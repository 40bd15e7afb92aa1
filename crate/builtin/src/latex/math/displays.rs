//! The commands and environments that begin and end formulas.

use std::rc::Rc;

use super::boxes::drop_surround;
use crate::latex::kernel::options::class_has;
use crate::latex::{flag, reg};
use crate::tex::math::noad::Level;
use crate::tex::math::{AfterFormula, Ending, append_style, begin_display, begin_inline, end_display, end_formula};
use crate::tex::node::{BoxNode, Node};
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{BoxKind, Engine, GroupKind, IGNORE_DEPTH, Mode, param};
use crate::trace::Traced;
use crate::units::{Glue, Scaled};

pub fn install(engine: &mut Engine) {
    *engine.state() = AfterFormula(Some(|e, is_display| e.global().set_flag(flag::IGNORE_SPACES, is_display)));
    engine.commands(&[
        ("(", |e| if e.mode().is_math() { report_delimiter(e) } else { begin_inline(e) }),
        (")", |e| if e.mode() == Mode::Math { end_formula(e) } else { report_delimiter(e) }),
        ("[", |e| begin_unnumbered(e, r"\begin{trivlist}")),
        ("]", |e| {
            end_unnumbered(e, r"\end{trivlist}");
            e.ignore_spaces();
        }),
        ("displaymath", |e| begin_unnumbered(e, r"\trivlist")),
        ("enddisplaymath", |e| {
            end_unnumbered(e, r"\endtrivlist");
            ignore_spaces_after_end(e);
        }),
        ("equation", begin_equation),
        ("endequation", end_equation),
        ("@eqnnum", append_number),
        ("openup", |e| {
            e.scan_optional_equals();
            let amount = e.scan_length(false);
            let amount = e.space("openup", amount);
            open_up(e, amount);
        }),
    ]);
    engine.alias("math", "(");
    engine.alias("endmath", ")");
}

pub fn is_flush_left(engine: &mut Engine) -> bool {
    class_has(engine, "fleqn")
}

pub fn ignore_spaces_after_end(engine: &mut Engine) {
    engine.global().set_flag(flag::IGNORE_SPACES, true);
}

pub fn report_delimiter(engine: &mut Engine) {
    engine.error("Bad math environment delimiter", "A formula must end as it began, and cannot begin inside another.");
}

pub fn open_up(engine: &mut Engine, amount: Traced) {
    for register in [param::LINE_SKIP, param::BASELINE_SKIP, param::LINE_SKIP_LIMIT] {
        let sum = engine.causes.add(engine.length(register), amount);
        engine.derive_length(register, sum);
    }
}

/// `$$`. Where there can be no display, it reports that and begins an inline formula, if any.
pub fn open_display(engine: &mut Engine) -> bool {
    engine.leave_vmode();
    match engine.mode() {
        Mode::Paragraph => begin_display(engine),
        Mode::RestrictedHorizontal => {
            engine.error("A display cannot stand in a box of one line", "Use $\\displaystyle …$, or a \\parbox.");
            begin_inline(engine);
            return false;
        }
        _ => {
            report_delimiter(engine);
            return false;
        }
    }
    true
}

/// Ends whatever `open_display` began.
pub fn close_display(engine: &mut Engine, ending: Ending) {
    if engine.mode().is_math() { end_display(engine, ending) } else { report_delimiter(engine) }
}

/// `begin_list` is for `fleqn`.
fn begin_unnumbered(engine: &mut Engine, begin_list: &str) {
    if is_flush_left(engine) && !engine.mode().is_math() {
        engine.run_tex(begin_list);
        begin_flush_left(engine);
        return engine.push_tokens(&[Token::BEGIN_GROUP]);
    }
    if engine.mode().is_vertical() {
        engine.list.prev_depth = IGNORE_DEPTH;
        engine.leave_vmode();
        let width = engine.dimen(reg::LINE_WIDTH).times(Scaled::centi_pt(60));
        engine.append_box(BoxNode { width, ..BoxNode::default() });
    }
    open_display(engine);
}

fn end_unnumbered(engine: &mut Engine, end_list: &str) {
    if !is_flush_left(engine) || !engine.mode().is_math() {
        return close_display(engine, Ending::Plain);
    }
    if engine.group_kind() == Some(GroupKind::Braces) {
        engine.close_group();
    }
    end_flush_left(engine, &|_| {});
    engine.run_tex(end_list);
}

fn begin_equation(engine: &mut Engine) {
    if is_flush_left(engine) && !engine.mode().is_math() {
        engine.run_tex(r"\refstepcounter{equation}\trivlist");
        return begin_flush_left(engine);
    }
    open_display(engine);
    engine.run_tex(r"\refstepcounter{equation}");
}

fn end_equation(engine: &mut Engine) {
    if is_flush_left(engine) && engine.mode().is_math() {
        end_flush_left(engine, &|engine| {
            let least = engine.em().times(Scaled::centi_pt(30));
            engine.hskip(Glue::new(least, Scaled::ZERO, least));
            engine.pass_length(param::DISPLAY_WIDTH, engine.length(reg::LINE_WIDTH));
            let number = number_box(engine);
            engine.hskip(Glue::FIL);
            engine.append_box(number);
        });
        return engine.call("endtrivlist");
    }
    let content = number_box(engine);
    close_display(engine, Ending::Number { content, on_left: false });
    ignore_spaces_after_end(engine);
}

/// With `fleqn`, a formula is the only line of a `trivlist`, which has been begun.
fn begin_flush_left(engine: &mut Engine) {
    engine.pass_int(reg::BEGIN_PAR_PENALTY, param::PRE_DISPLAY_PENALTY);
    engine.pass_int(reg::END_PAR_PENALTY, param::POST_DISPLAY_PENALTY);
    engine.run_tex(r"\item[]\leavevmode");
    let append = |engine: &mut Engine, line: Option<BoxNode>| engine.append_box(line.unwrap_or_default());
    engine.open_box(
        BoxKind::Horizontal,
        Size::Exactly(engine.dimen(reg::LINE_WIDTH)),
        GroupKind::Braces,
        Rc::new(append),
    );
    begin_inline(engine);
    drop_surround(engine);
    append_style(engine, Level::Display);
    engine.append(Node::glue(engine.length(reg::MATH_INDENT)));
}

fn end_flush_left(engine: &mut Engine, finish_line: &dyn Fn(&mut Engine)) {
    end_formula(engine);
    if engine.mode() == Mode::RestrictedHorizontal && engine.group_kind() == Some(GroupKind::Braces) {
        finish_line(engine);
        engine.close_group();
    }
}

fn number_box(engine: &mut Engine) -> BoxNode {
    engine.hbox(Size::NATURAL, |engine| engine.call("@eqnnum"))
}

/// With `leqno` the number still stands at the right, in a box of next to no width from which it hangs out.
fn append_number(engine: &mut Engine) {
    let number = engine.hbox(Size::NATURAL, |engine| engine.run_tex(r"\normalfont\normalcolor(\theequation)"));
    if !class_has(engine, "leqno") {
        return engine.append_box(number);
    }
    let width = Scaled::centi_pt(1);
    let hung = engine.hbox(Size::Exactly(width), |engine| {
        engine.kern(width - engine.dimen(param::DISPLAY_WIDTH));
        engine.append_box(number);
        engine.hskip(Glue::SS);
    });
    engine.append_box(hung);
}
