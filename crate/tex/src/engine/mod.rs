//! The language: a TeX that reads files from a [`Host`] and leaves a [`Document`].
//!
//! [`Engine`] is a few parts with one job each. All of them are values, so a copy of the engine is a checkpoint.
//! The commands live by their stage: `input`, `expand`, `scan`, `assign`, then `control`, which hands over to
//! `text`, `spacing`, `boxes`, `paragraph`, `align`, `math`, `page` and `output`.

mod align;
mod assign;
mod boxes;
mod checkpoint;
mod command;
mod condition;
mod control;
mod directions;
mod expand;
mod fonts;
mod format;
mod grouping;
mod input;
mod inspect;
mod job;
mod limits;
mod math;
mod nest;
mod observer;
mod output;
mod page;
mod paragraph;
pub mod params;
mod primitives;
mod print;
mod problems;
mod scan;
mod shortcuts;
mod spacing;
mod table;
mod text;
mod token;

use std::rc::Rc;

pub use checkpoint::{Pause, Snapshot, Texts};
pub use format::FormatError;
pub use input::{FIRST_FOREIGN, Source, Sources};
pub use job::{Clock, Ending, Job, Written};
pub use nest::Mode;
pub use observer::{Assignment, Interest, Observer, Operation, PageBreak, Placed, Placement, Value};
pub use problems::{Problem, ProblemKind};
pub use shortcuts::{Learning, Shortcuts};
pub use table::{Kind, Register, Spare};
pub use token::{NOWHERE, Token};

use crate::host::Host;

/// The run is over: it has ended, or cannot go on.
#[derive(Clone, Copy, Debug)]
struct Stop;

type Run<T = ()> = Result<T, Stop>;

#[derive(Clone)]
pub struct Engine {
    input: input::Input,
    conditions: Vec<condition::Condition>,
    table: table::Table,
    fonts: fonts::Fonts,
    nest: nest::Nest,
    page: page::PageBuilder,
    streams: output::Streams,
    output: output::Output,
    job: job::JobState,
    budget: limits::Budget,
    observer: observer::Seat,
    seat: shortcuts::Seat,
    host: Rc<dyn Host>,
}

impl Engine {
    /// INITEX, with e-TeX's extensions on.
    pub fn new(host: Rc<dyn Host>) -> Self {
        let mut engine = Self::of(table::Table::new(), fonts::Fonts::default(), Sources::default(), host);
        engine.identify_font(crate::node::FontId(0), b"nullfont");
        engine
    }

    fn of(table: table::Table, fonts: fonts::Fonts, sources: Sources, host: Rc<dyn Host>) -> Self {
        Self {
            input: input::Input::new(sources),
            conditions: Vec::new(),
            table,
            fonts,
            nest: nest::Nest::default(),
            page: page::PageBuilder::default(),
            streams: output::Streams::default(),
            output: output::Output::default(),
            job: job::JobState::default(),
            budget: limits::Budget::default(),
            observer: observer::Seat::default(),
            seat: shortcuts::Seat::default(),
            host,
        }
    }

    /// Lets a copy of one format serve another project.
    pub fn set_host(&mut self, host: Rc<dyn Host>) {
        self.host = host;
    }
}
