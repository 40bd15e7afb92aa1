//! Lists that run on inside a paragraph.
//!
//! In the boxed mode each item is set in a box first, so that the last one is known when its join is put.

use std::rc::Rc;

use super::description::put_unboxed;
use super::{change, current, environments, keys, labels, report, stored};
use crate::latex::flag;
use crate::latex::kernel::lists::{self, item};
use crate::latex::kernel::paragraphs;
use crate::tex::node::BoxNode;
use crate::tex::pack::Size;
use crate::tex::token::Token;
use crate::tex::{BoxKind, Engine, GroupKind};
use crate::units::Scaled;

/// What `\item` means inside an item's box.
const NEXT_ITEM: &str = "ll@enumitem@next@item";

#[derive(Clone, Copy, Default)]
pub struct Inline {
    pub is_boxed: bool,
    /// Inside an inline list, where enumitem works out no margins.
    pub is_open: bool,
    /// `\@item` and `\@trivlist` are the inline list's.
    pub has_commands: bool,
    pub has_saved_item: bool,
    /// No item has been put in the paragraph yet.
    pub is_at_start: bool,
    /// The group level outside the box of the item being read.
    pub level: usize,
}

/// The label of the item being read.
#[derive(Default)]
struct Label(Option<BoxNode>);

/// The item that was read last, and the space factor at its end.
#[derive(Clone, Default)]
struct Finished(BoxNode, i32);

pub fn install(engine: &mut Engine) {
    engine.commands(&[
        ("ll@enumitem@boxed@item", boxed_item),
        ("ll@enumitem@unboxed@item", unboxed_item),
        (NEXT_ITEM, |e| {
            end_box(e);
            e.push_tex(r"\ll@enumitem@outer@item");
        }),
        ("ll@enumitem@displayed", open_displayed_list),
    ]);
}

/// A displayed list inside an inline one gets the usual commands back. Inside an item's box it can only run on.
fn open_displayed_list(engine: &mut Engine) {
    if engine.mode().is_horizontal() && engine.mode().is_inner() && engine.meaning("item") == engine.meaning(NEXT_ITEM)
    {
        let hint = "A displayed list cannot stand in this inline list. Give the inline list the key mode=unboxed.";
        report(engine, engine.here(), "Misplaced \\item", hint);
        engine.alias("item", "ll@enumitem@outer@item");
        return engine.define_all(&[("@item", r"\ll@enumitem@unboxed@item"), ("endtrivlist", "")]);
    }
    change(engine, &|it| it.inline.has_commands = false);
    engine.alias("@item", "ll@enumitem@outer@@item");
    engine.alias("par", "@@par");
    engine.alias("@trivlist", "ll@enumitem@outer@trivlist");
    engine.call("@trivlist");
}

fn change_depth(engine: &mut Engine, step: i32) {
    let register = lists::depth_register(engine);
    let depth = engine.int(register).saturating_add(step);
    engine.global().set_int(register, depth);
}

pub fn open(engine: &mut Engine, label: &[Token], shape: &dyn Fn(&mut Engine)) {
    if environments::is_at_depth_limit(engine) {
        engine.call("@toodeep");
    }
    change_depth(engine, 1);
    engine.alias(labels::ALIGN, "@firstofone");
    engine.define_tokens("@itemlabel", label);
    engine.set_flag(flag::NUMBERED_LIST, false);
    if !current(engine).inline.has_commands {
        engine.alias("ll@enumitem@outer@@item", "@item");
        engine.alias("ll@enumitem@outer@trivlist", "@trivlist");
        engine.alias("@trivlist", "ll@enumitem@displayed");
        engine.define("@par", "");
        paragraphs::restore_par(engine);
        change(engine, &|it| it.inline.has_commands = true);
    }
    shape(engine);
    engine.global().set_flag(flag::NEW_LIST, true);
    let Inline { is_boxed, has_saved_item, .. } = current(engine).inline;
    change(engine, &|it| (it.inline.is_open, it.inline.has_saved_item) = (true, has_saved_item || is_boxed));
    engine.define("@item", if is_boxed { r"\ll@enumitem@boxed@item" } else { r"\ll@enumitem@unboxed@item" });
    if is_boxed {
        if !has_saved_item {
            engine.alias("ll@enumitem@outer@item", "item");
        }
        begin_box(engine);
    } else if stored(engine, "code", "itemjoin*").is_some() {
        engine.warn("itemjoin* discarded in mode unboxed", "Delete mode=unboxed if the last join is to differ.");
    }
    engine.ignore_spaces();
}

fn begin_box(engine: &mut Engine) {
    let level = engine.group_level();
    change(engine, &|it| it.inline.level = level);
    let keep = |engine: &mut Engine, text: Option<BoxNode>| engine.state::<Finished>().0 = text.unwrap_or_default();
    engine.open_box(BoxKind::Horizontal, Size::NATURAL, GroupKind::Braces, Rc::new(keep));
    // A colour that the item chose is taken back inside the box.
    engine.open_group(GroupKind::SemiSimple, None);
    engine.alias("item", NEXT_ITEM);
}

fn end_box(engine: &mut Engine) {
    let level = current(engine).inline.level;
    engine.unskip();
    engine.state::<Finished>().1 = engine.list.space_factor;
    // Groups that Rust code is waiting to close cannot be ended from here.
    if engine.group_kinds().skip(level).any(|kind| kind == GroupKind::Owned) {
        engine.alias("ll@enumitem@outer@item", "relax");
        return report_misplaced(engine);
    }
    engine.close_groups_above(level + 2);
    for outer in [level + 1, level] {
        engine.reading(&[], |engine| {
            engine.abandon_groups_above(outer);
            engine.run_to_end();
        });
    }
}

fn report_misplaced(engine: &mut Engine) {
    let hint = "In an inline list all text follows an \\item, and every \\item has text.";
    report(engine, engine.here(), "Misplaced \\item", hint);
}

fn put_join(engine: &mut Engine, key: &str) {
    if engine.mode().is_horizontal() {
        engine.unskip();
    }
    keys::run_code(engine, key);
}

fn put_finished_item(engine: &mut Engine, join: &str) {
    let Finished(text, space_factor) = std::mem::take(engine.state());
    if text.width.is_zero() {
        return report_misplaced(engine);
    }
    if !current(engine).inline.is_at_start {
        put_join(engine, join);
    }
    change(engine, &|it| it.inline.is_at_start = false);
    put_unboxed(engine, engine.local::<Label>().0.clone());
    keys::run_code(engine, "afterlabel");
    put_unboxed(engine, Some(text));
    engine.list.space_factor = space_factor;
}

fn make_label(engine: &mut Engine, label: &[Token]) -> BoxNode {
    item::step_counter(engine);
    let (label, item::OwnPlacing(placing)) = item::make_label(engine, label);
    if placing.is_some() {
        report(engine, engine.here(), "Non standard \\item", "An inline description takes only style=standard.");
    }
    label
}

fn boxed_item(engine: &mut Engine) {
    let label = engine.optional_argument().unwrap_or_default();
    if engine.flag(flag::NEW_LIST) {
        engine.global().set_flag(flag::NEW_LIST, false);
        if std::mem::take(engine.state::<Finished>()).0.width > Scaled::ZERO {
            report_misplaced(engine);
        }
        change(engine, &|it| it.inline.is_at_start = true);
        engine.leave_vmode();
    } else {
        put_finished_item(engine, "itemjoin");
    }
    let label = make_label(engine, &label);
    engine.set_local(Label(Some(label)));
    begin_box(engine);
    engine.hskip(Scaled(1));
    engine.ignore_spaces();
}

fn unboxed_item(engine: &mut Engine) {
    let label = engine.optional_argument().unwrap_or_default();
    if engine.flag(flag::NEW_LIST) {
        engine.leave_vmode();
        engine.global().set_flag(flag::NEW_LIST, false);
    } else if engine.mode().is_horizontal() {
        put_join(engine, "itemjoin");
    } else {
        engine.call("noindent");
    }
    let label = make_label(engine, &label);
    engine.append_box(label);
    keys::run_code(engine, "afterlabel");
    engine.ignore_spaces();
}

pub fn close(engine: &mut Engine) {
    if current(engine).inline.is_boxed {
        end_box(engine);
        put_finished_item(engine, if stored(engine, "code", "itemjoin*").is_some() { "itemjoin*" } else { "itemjoin" });
    } else {
        engine.unskip();
    }
    keys::run_code(engine, "after");
    change_depth(engine, -1);
    engine.global().set_flag(flag::IN_LABEL, false);
    if engine.flag(flag::NEW_LIST) {
        engine.global().set_flag(flag::NEW_LIST, false);
        report_misplaced(engine);
    }
}
