//! Rows and columns. There is no `\halign`: an environment's command reads all its cells, and leaves the `\end`.

pub(super) mod array;
mod columns;
mod eqnarray;
mod rows;
mod table;

pub use rows::{RowEnd, Rows, Stop};
pub use table::{Cell, Part, Table};

use crate::tex::{Engine, Role};

pub fn install(engine: &mut Engine) {
    rows::install(engine);
    array::install(engine);
    eqnarray::install(engine);
}

/// Defines an environment whose `begin` reads its rows.
pub fn environment(engine: &mut Engine, name: &str, begin: Box<dyn Fn(&mut Engine)>) {
    engine.closure(name, Role::Plain, move |engine| engine.nested(&begin));
    engine.alias(&format!("end{name}"), rows::END_OF_ROWS);
}
