//! `\list` and `\trivlist`, on which every list is built.
//!
//! Opening a list only works out its spaces. The first `\item` puts the one above it, and `\end` the one below.

mod closing;
pub mod item;
mod sliders;
pub mod standard;

pub use sliders::{Sliders, apply_parskip_slider};

use super::{environments, paragraphs};
use crate::latex::record::{ItemRecord, ListRecord};
use crate::latex::{flag, reg};
use crate::settings::ListLength;
use crate::tex::token::{Token, text_tokens};
use crate::tex::{Action, Count, Engine, Meaning, Mode, ParShape, param, roman};
use crate::trace::{Cause, CauseId, Setter, Traced, Why};
use crate::units::{Glue, Scaled};

pub const MISSING_ITEM: &str = "Something's wrong--perhaps a missing \\item";
pub const NOT_IN_ONE_LINE: &str = "Not allowed in LR mode";

#[derive(Clone, Default)]
pub struct Records {
    pub lists: Vec<ListRecord>,
    pub items: Vec<ItemRecord>,
}

/// The size command whose `\@listi` is in force.
pub struct ListSize(pub &'static str);

impl Default for ListSize {
    fn default() -> Self {
        Self("normalsize")
    }
}

/// What a package sets in every `\trivlist`.
#[derive(Clone, Copy, Default)]
pub struct TrivlistSettings(pub Option<Action>);

/// What `\AddToHookNext` has given to the next `\@trivlist`.
#[derive(Clone, Default)]
pub struct NextSettings(pub Vec<Token>);

/// Whether the list that `\@trivlist` is about to open is on record.
#[derive(Clone, Default)]
struct IsRecorded(bool);

pub fn install(engine: &mut Engine) {
    for conditional in [
        flag::IN_LABEL,
        flag::NEW_LIST,
        flag::NO_PAR_ITEM,
        flag::NO_PAR_LIST,
        flag::NO_ITEM_ARGUMENT,
        flag::NUMBERED_LIST,
    ] {
        engine.new_flag(conditional, false);
    }
    engine.commands(&[
        ("list", |e| {
            let [label, settings] = e.arguments();
            open_list(e, &label, &|e| e.run(&settings));
            e.ignore_spaces();
        }),
        ("trivlist", open_trivlist),
        ("@trivlist", prepare_spaces),
        ("ll@par", end_paragraph_in_list),
        ("usecounter", |e| {
            let name = e.text_argument();
            use_counter(e, &name);
        }),
        ("@toodeep", |e| report_too_deep(e, "Lists nest six deep at most. Flatten this one.")),
    ]);
    engine.define_all(&[("@mklab", r"\hfil#1"), ("@itemlabel", ""), ("@listctr", "")]);
    closing::install(engine);
    item::install(engine);
    standard::install(engine);
}

/// `\@listdepth`, for which a minipage puts a register of its own.
pub fn depth_register(engine: &Engine) -> Count {
    match engine.meaning("@listdepth") {
        Meaning::Register(register) => Count(*register),
        _ => reg::LIST_DEPTH,
    }
}

/// The record of the innermost open list.
pub fn record(engine: &mut Engine) -> Option<&mut ListRecord> {
    let index = (engine.int(param::LIST_INDEX) as usize).checked_sub(1)?;
    engine.state::<Records>().lists.get_mut(index)
}

pub fn report_too_deep(engine: &mut Engine, hint: &str) {
    engine.error_once("Too deeply nested", hint);
}

pub fn use_counter(engine: &mut Engine, name: &str) {
    engine.set_flag(flag::NUMBERED_LIST, true);
    engine.define_tokens("@listctr", &text_tokens(name));
    super::counters::set(engine, name, 0);
}

/// `\list`, with `settings` for its second argument.
pub fn open_list(engine: &mut Engine, label: &[Token], settings: &dyn Fn(&mut Engine)) {
    let depth = engine.int(depth_register(engine)).saturating_add(1);
    if depth > engine.int(reg::DEEPEST_LIST) {
        engine.call("@toodeep");
    }
    let register = depth_register(engine);
    engine.global().set_int(register, depth);
    start_record(engine, false);
    for register in [reg::RIGHT_MARGIN, reg::LIST_PAR_INDENT, reg::ITEM_INDENT] {
        engine.set_length(register, Scaled::ZERO);
    }
    let level = depth.clamp(0, 255) as u8;
    set_level_defaults(engine, level);
    engine.define_tokens("@itemlabel", label);
    engine.alias("makelabel", "@mklab");
    engine.set_flag(flag::NUMBERED_LIST, false);
    settings(engine);
    record_opening(engine);
    engine.call("@trivlist");
    engine.pass_length(param::PAR_SKIP, engine.length(reg::PAR_SEP));
    engine.pass_length(param::PAR_INDENT, engine.length(reg::LIST_PAR_INDENT));
    indent_lines(engine);
    record_margins(engine);
}

/// Runs one of `\@listi`…`\@listvi`, and then the sliders, which act as if they stood at its end.
pub fn set_level_defaults(engine: &mut Engine, level: u8) {
    let defaults = engine.symbols.intern(&format!("@list{}", roman(level.into())));
    if engine.is_defined(defaults) {
        let size = if level == 1 { engine.local::<ListSize>().0 } else { "normalsize" };
        engine.acting_as(Setter::ClassLevel { level, size }, |engine| engine.call(defaults));
    }
    if level > 0 {
        sliders::apply(engine, level);
        let next = CauseId(engine.causes.count());
        record(engine).into_iter().for_each(|record| record.after_sliders = next);
    }
}

fn indent_lines(engine: &mut Engine) {
    let left = engine.dimen(reg::TOTAL_LEFT_MARGIN) + engine.dimen(reg::LEFT_MARGIN);
    let width = engine.dimen(reg::LINE_WIDTH) - engine.dimen(reg::RIGHT_MARGIN) - engine.dimen(reg::LEFT_MARGIN);
    engine.pass_length(reg::TOTAL_LEFT_MARGIN, left.into());
    engine.pass_length(reg::LINE_WIDTH, width.into());
    engine.set_local(ParShape(vec![(left, width)]));
}

pub fn open_trivlist(engine: &mut Engine) {
    start_record(engine, true);
    engine.pass_length(reg::PAR_SEP, engine.length(param::PAR_SKIP));
    engine.set_flag(flag::NUMBERED_LIST, false);
    if let TrivlistSettings(Some(settings)) = *engine.state() {
        settings(engine);
    }
    clear_margins(engine);
    record_opening(engine);
    engine.call("@trivlist");
    engine.define_tokens("@itemlabel", &[]);
    engine.alias("makelabel", "@firstofone");
    record_margins(engine);
}

fn start_record(engine: &mut Engine, is_trivlist: bool) {
    let environment = environments::current(engine);
    let begin = if environment.begin.is_none() { engine.here() } else { environment.begin };
    let written = begin.text(engine.source()).split_once('{').map(|(_, name)| name.trim_end_matches('}'));
    let record = ListRecord {
        environment: written.unwrap_or(&environment.name).into(),
        level: engine.int(depth_register(engine)).clamp(0, 255) as u8,
        is_trivlist,
        parent_item: engine.int(param::ITEM_INDEX) as u32,
        begin,
        ..ListRecord::default()
    };
    engine.spend(400);
    let lists = &mut engine.state::<Records>().lists;
    lists.push(record);
    let number = lists.len() as i32;
    engine.set_int(param::LIST_INDEX, number);
}

fn record_opening(engine: &mut Engine) {
    *engine.state() = IsRecorded(true);
    let lengths = ListLength::ALL.map(|length| engine.value(reg::of(length)).traced());
    let begins_paragraph = engine.mode().is_vertical() && !engine.flag(flag::RUN_IN_HEADING);
    let is_in_one_line = !engine.mode().is_vertical() && engine.mode() != Mode::Paragraph;
    if let Some(record) = record(engine) {
        (record.lengths, record.begins_paragraph, record.is_in_one_line) = (lengths, begins_paragraph, is_in_one_line);
    }
}

fn run_next_settings(engine: &mut Engine) {
    let settings = std::mem::take(&mut engine.state::<NextSettings>().0);
    if !settings.is_empty() {
        engine.run(&settings);
        if record(engine).is_some_and(|record| record.is_trivlist) {
            clear_margins(engine);
        }
        record_opening(engine);
    }
}

fn clear_margins(engine: &mut Engine) {
    for register in [reg::LABEL_WIDTH, reg::LEFT_MARGIN, reg::ITEM_INDENT] {
        engine.set_length(register, Scaled::ZERO);
    }
}

fn record_margins(engine: &mut Engine) {
    let margins = (engine.dimen(reg::TOTAL_LEFT_MARGIN), engine.dimen(reg::LINE_WIDTH));
    if let Some(record) = record(engine) {
        (record.total_left_margin, record.line_width) = margins;
    }
}

/// A zero length that remembers why `term` does not count for the innermost list.
fn void_at_begin(engine: &mut Engine, term: Traced, why: Why) -> Traced {
    let here = engine.input.here;
    let at = record(engine).map_or(here, |record| record.begin.start);
    engine.causes.void(term.cause, why, at)
}

/// `\@trivlist`: ends the paragraph, and works out `\@topsep` for above the list and `\@topsepadd` for below it.
fn prepare_spaces(engine: &mut Engine) {
    let is_recorded = engine.state::<IsRecorded>().0;
    run_next_settings(engine);
    *engine.state() = IsRecorded(false);
    if !is_recorded {
        engine.approximate(
            "This list is not opened by LaTeX's \\list or \\trivlist",
            "The sliders do not reach it, and its spaces are explained only in part.",
        );
    }
    let follows_run_in = engine.flag(flag::RUN_IN_HEADING);
    if follows_run_in {
        engine.leave_vmode();
    }
    let extra = if engine.mode().is_vertical() {
        engine.length(reg::PAR_TOP_SEP)
    } else {
        engine.unskip();
        engine.par();
        let why = if follows_run_in { Why::AfterRunIn } else { Why::NoBlankLineBefore };
        void_at_begin(engine, engine.value(reg::PAR_TOP_SEP).traced(), why)
    };
    let around = engine.causes.add(engine.length(reg::TOP_SEP), extra);
    let list = engine.int(param::LIST_INDEX) as u32;
    let around = Traced { cause: engine.causes.push(Cause::InList { term: around.cause, list }), ..around };
    engine.pass_length(reg::BELOW_LIST, around);
    let shares_line = engine.flag(flag::IN_LABEL);
    engine.set_flag(flag::NO_PAR_LIST, shares_line);
    let above = if shares_line {
        engine.set_flag(flag::NO_PAR_ITEM, true);
        let note = void_at_begin(engine, around, Why::SharesLine);
        engine.note(note.cause);
        engine.length(reg::ABOVE_LIST)
    } else {
        if engine.flag(flag::NEW_LIST) {
            engine.error(MISSING_ITEM, "A list inside another belongs to an item. Put \\item before it.");
        }
        around
    };
    let above = engine.causes.add(above, engine.length(param::PAR_SKIP));
    engine.pass_length(reg::ABOVE_LIST, above);
    engine.pass_length(reg::OUTER_PAR_SKIP, engine.length(param::PAR_SKIP));
    engine.pass_length(param::LEFT_SKIP, Glue::ZERO.into());
    engine.pass_length(param::RIGHT_SKIP, engine.length(reg::LIST_RIGHT_SKIP));
    engine.pass_length(param::PAR_FILL_SKIP, engine.length(reg::FLUSH_GLUE));
    engine.alias("@par", "ll@par");
    paragraphs::restore_par(engine);
    engine.global().set_flag(flag::NEW_LIST, true);
}

/// `\par` does nothing before the first item, and its group keeps the list's `\parshape` in force.
fn end_paragraph_in_list(engine: &mut Engine) {
    if !engine.flag(flag::NEW_LIST) {
        engine.group(paragraphs::end_paragraph);
    }
}
