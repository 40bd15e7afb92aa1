//! The size commands, and the list defaults that go with them.

use super::values::{self, SIZE_COMMANDS, Values, glue};
use crate::latex::kernel::document::Document;
use crate::latex::kernel::lengths;
use crate::latex::kernel::lists::ListSize;
use crate::latex::{flag, fonts, reg};
use crate::tex::{Engine, Length, Role, param, roman};
use crate::trace::{OriginKind, Setter, Traced};
use crate::units::{Glue, Scaled};

/// `\leftmargini` to `\leftmarginvi` in one column and in two.
const MARGINS: [[&str; 2]; 6] =
    [["2.5em", "2em"], ["2.2em"; 2], ["1.87em"; 2], ["1.7em"; 2], ["1em", ".5em"], ["1em", ".5em"]];

pub fn install(engine: &mut Engine) {
    for (index, name) in SIZE_COMMANDS.into_iter().enumerate() {
        engine.closure(name, Role::Plain, move |engine| {
            engine.acting_as(Setter::Class, |engine| set_size(engine, index))
        });
    }
    // The list defaults are macros, so that documents can add to them and copy them.
    for (index, size) in SIZE_COMMANDS[..3].iter().enumerate() {
        let name = if index == 0 { "@listI".into() } else { format!("ll@list@{size}") };
        define_level(engine, &name, move |engine| set_outer_level(engine, index));
    }
    for level in 2..=6 {
        define_level(engine, &format!("@list{}", roman(level)), move |engine| set_inner_level(engine, level));
    }
}

fn define_level(engine: &mut Engine, name: &str, assign: impl Fn(&mut Engine) + 'static) {
    let command = format!("{name} of the class");
    engine.closure(&command, Role::Plain, assign);
    let body = [engine.token(&command)];
    engine.define_tokens(name, &body);
}

fn current_values(engine: &mut Engine) -> &'static Values {
    values::of(engine.state::<Document>().record.point_size)
}

pub fn set_from_code(engine: &mut Engine, register: Length, code: &str) {
    let value = lengths::of_code(engine, code);
    engine.assign(register, value, OriginKind::Assignment);
}

pub fn load(engine: &mut Engine, point_size: u8) {
    let (values, two_columns) = (values::of(point_size), engine.flag(flag::TWO_COLUMN));
    engine.define("@ptsize", &(point_size - 10).to_string());
    set_size(engine, 0);
    set_from_code(engine, param::PAR_INDENT, if two_columns { "1em" } else { values.parindent });
    engine.set_length(param::PAR_SKIP, Glue::centi_pt(0, 100, 0));
    engine.set_length(reg::PAR_TOP_SEP, glue(values.partopsep));
    for (level, margins) in (1..).zip(MARGINS) {
        set_from_code(engine, reg::left_margin_at(level), margins[usize::from(two_columns)]);
    }
    set_from_code(engine, reg::LABEL_SEP, ".5em");
    engine.acting_as(Setter::ClassLevel { level: 1, size: "normalsize" }, |engine| set_outer_level(engine, 0));
    fit_label_width(engine);
    for (register, value) in [(reg::LOW_PENALTY, 51), (reg::MEDIUM_PENALTY, 151), (reg::HIGH_PENALTY, 301)] {
        engine.set_int(register, value);
    }
    for register in [reg::BEGIN_PAR_PENALTY, reg::END_PAR_PENALTY, reg::ITEM_PENALTY] {
        engine.set_int(register, -51);
    }
}

fn set_size(engine: &mut Engine, index: usize) {
    let values = current_values(engine);
    let [size, baseline_skip] = values.fonts[index].map(Scaled::centi_pt);
    if engine.mode().is_math() {
        engine.warn(&format!("Command {} invalid in math mode", engine.current_name()), "Put it before the formula.");
    }
    fonts::set_size(engine, size, baseline_skip);
    engine.alias("@currsize", SIZE_COMMANDS[index]);
    let Some(&[around, short_above, short_below]) = values.displays.get(index) else { return };
    engine.set_length(param::ABOVE_DISPLAY_SKIP, glue(around));
    engine.set_length(param::BELOW_DISPLAY_SKIP, glue(around));
    engine.set_length(param::ABOVE_DISPLAY_SHORT_SKIP, glue(short_above));
    engine.set_length(param::BELOW_DISPLAY_SHORT_SKIP, glue(short_below));
    engine.alias("@listi", ["@listI", "ll@list@small", "ll@list@footnotesize"][index]);
    engine.set_local(ListSize(SIZE_COMMANDS[index]));
}

fn copy(engine: &mut Engine, register: Length, original: Length) {
    engine.derive_length(register, engine.length(original));
}

fn fit_label_width(engine: &mut Engine) {
    let width: Traced = engine.causes.subtract(engine.length(reg::LEFT_MARGIN), engine.length(reg::LABEL_SEP));
    engine.derive_length(reg::LABEL_WIDTH, width);
}

fn set_outer_level(engine: &mut Engine, size_index: usize) {
    let [topsep, parsep] = current_values(engine).outer_lists[size_index].map(glue);
    copy(engine, reg::LEFT_MARGIN, reg::LEFT_MARGIN_I);
    engine.set_length(reg::TOP_SEP, topsep);
    engine.set_length(reg::PAR_SEP, parsep);
    engine.set_length(reg::ITEM_SEP, parsep);
}

/// From the fourth level on, the vertical lengths stay as the level above has them.
fn set_inner_level(engine: &mut Engine, level: i32) {
    let [second_topsep, second_parsep, third_topsep] = current_values(engine).inner_lists.map(glue);
    copy(engine, reg::LEFT_MARGIN, reg::left_margin_at(level));
    fit_label_width(engine);
    let lengths: &[(Length, Glue)] = match level {
        2 => &[(reg::TOP_SEP, second_topsep), (reg::PAR_SEP, second_parsep), (reg::ITEM_SEP, second_parsep)],
        3 => &[
            (reg::TOP_SEP, third_topsep),
            (reg::PAR_SEP, Glue::ZERO),
            (reg::PAR_TOP_SEP, Glue::centi_pt(100, 0, 100)),
            (reg::ITEM_SEP, third_topsep),
        ],
        _ => &[],
    };
    lengths.iter().for_each(|&(register, value)| engine.set_length(register, value));
}
