//! What can be read, and sometimes set, of the engine's own state.

use crate::tex::node::{BoxNode, Node};
use crate::tex::{CodeTable, Engine, ParShape, Value};
use crate::trace::Traced;
use crate::units::Scaled;

macro_rules! install_codes {
    ($engine:ident, $($name:literal $table:ident),*) => {
        $($engine.quantity($name, |e| read_code(e, CodeTable::$table), |e| assign_code(e, CodeTable::$table));)*
    };
}

macro_rules! install_box_dimensions {
    ($engine:ident, $($name:literal $field:ident),*) => {
        $($engine.quantity($name, |e| read_box(e, |node| node.$field), |e| assign_box(e, |node| &mut node.$field));)*
    };
}

pub fn install(engine: &mut Engine) {
    install_codes!(engine, "catcode" Category, "sfcode" SpaceFactor, "lccode" Lowercase, "uccode" Uppercase, "mathcode" Math, "delcode" Delimiter);
    install_box_dimensions!(engine, "wd" width, "ht" height, "dp" depth);
    engine.quantity(
        "spacefactor",
        |e| Value::int(e.list.space_factor),
        |e| e.list.space_factor = assigned_int(e).clamp(1, 32_767),
    );
    engine.quantity("prevdepth", |e| Value::dimen(e.list.prev_depth), |e| e.list.prev_depth = assigned_dimen(e));
    engine.quantity("prevgraf", |e| Value::int(e.list.prev_graf), |e| e.list.prev_graf = assigned_int(e).max(0));
    engine.quantity("pagegoal", |e| Value::dimen(e.page.current_goal()), |e| e.page.goal = assigned_dimen(e));
    engine.quantity("parshape", |e| Value::int(e.par_shape().0.len() as i32), par_shape);

    let read_only = Engine::report_misplaced;
    engine.quantity("pagetotal", |e| Value::dimen(e.page.total()), read_only);
    engine.quantity("pagedepth", |e| Value::dimen(e.page.depth()), read_only);
    engine.quantity("lastskip", |e| Value::Glue(e.last_skip()), read_only);
    engine.quantity("lastkern", last_kern, read_only);
    engine.quantity("lastpenalty", last_penalty, read_only);
    engine.quantity("currentgrouplevel", |e| Value::int(e.group_level() as i32), read_only);
}

fn assigned_int(engine: &mut Engine) -> i32 {
    engine.scan_optional_equals();
    engine.scan_int()
}

fn assigned_dimen(engine: &mut Engine) -> Scaled {
    engine.scan_optional_equals();
    engine.scan_dimen()
}

fn read_code(engine: &mut Engine, table: CodeTable) -> Value {
    let character = engine.scan_byte();
    Value::int(engine.code(table, character))
}

fn assign_code(engine: &mut Engine, table: CodeTable) {
    let prefixes = std::mem::take(&mut engine.prefixes);
    let (character, value) = (engine.scan_byte(), assigned_int(engine));
    engine.prefixes = prefixes;
    engine.set_code(table, character, value);
}

fn read_box(engine: &mut Engine, field: fn(&BoxNode) -> Scaled) -> Value {
    let reg = engine.scan_box_register();
    Value::dimen(engine.peek_box(reg).map(field).unwrap_or_default())
}

fn assign_box(engine: &mut Engine, field: fn(&mut BoxNode) -> &mut Scaled) {
    let (reg, value) = (engine.scan_box_register(), assigned_dimen(engine));
    if let Some(node) = engine.box_mut(reg) {
        *field(node) = value;
    }
}

fn par_shape(engine: &mut Engine) {
    let prefixes = std::mem::take(&mut engine.prefixes);
    let mut lines = Vec::new();
    for _ in 0..assigned_int(engine).min(10_000) {
        lines.push((engine.scan_dimen(), engine.scan_dimen()));
    }
    engine.prefixes = prefixes;
    engine.set_local(ParShape(lines));
}

fn last_kern(engine: &mut Engine) -> Value {
    match engine.last_node() {
        Some(Node::Kern(kern)) => Value::Dimen(Traced { glue: kern.width.into(), cause: kern.cause }),
        _ => Value::DIMEN,
    }
}

fn last_penalty(engine: &mut Engine) -> Value {
    match engine.last_node() {
        Some(Node::Penalty(penalty)) => Value::int(penalty.value),
        _ => Value::INT,
    }
}
