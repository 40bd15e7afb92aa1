//! Watches the real LaTeX at work, and keeps the record that the built-in one keeps of itself.
//!
//! No macro is redefined and no node is added before a page is shipped, so a document cannot tell that it is watched.
//! The engine reports assignments, glue and the calls of a few macros, and carries the causes that it gets back.

mod assignments;
mod authors;
mod calls;
mod harvest;
mod history;
mod items;
mod listparskip;
mod lists;
mod log;
mod meetings;
mod pages;
mod paragraphs;
mod sliders;
mod spaces;
mod vocabulary;
mod written;

use std::rc::Rc;

pub use harvest::harvest;
use listlens_record::settings::Setting;
use listlens_record::typeset::{DocumentRecord, ItemRecord};
use listlens_tex::cause::CauseId;
use listlens_tex::engine::{Assignment, Engine, Interest, Observer, PageBreak, Placement, Register, Token};
use listlens_tex::node::BoxNode;
pub use sliders::{Tuning, retune, tuning};

/// Call it before the first command runs.
pub fn attach(engine: &mut Engine, settings: &[Setting]) {
    let known = Rc::new(vocabulary::Known::learn(engine));
    let mut watcher = Watcher {
        registers: assignments::Registers::of(engine),
        authors: authors::Authors::of(engine),
        tuning: Tuning::of(settings),
        known,
        ..Watcher::default()
    };
    watcher.credit_the_format(engine);
    engine.set_observer(Box::new(watcher));
}

pub fn has_run_last_page_hook(engine: &mut Engine) -> bool {
    engine.observer_mut::<Watcher>().is_none_or(|watcher| watcher.pages.has_run_last_hook)
}

#[derive(Clone, Default)]
struct Watcher {
    known: Rc<vocabulary::Known>,
    tuning: Tuning,
    calls: calls::Calls,
    history: history::History,
    authors: authors::Authors,
    registers: assignments::Registers,
    meeting: meetings::Meeting,
    below: listparskip::Below,
    lists: log::Log<lists::List>,
    items: log::Log<ItemRecord>,
    paragraphs: paragraphs::Paragraphs,
    pages: pages::Pages,
    document: DocumentRecord,
}

impl Observer for Watcher {
    fn duplicate(&self) -> Box<dyn Observer> {
        Box::new(self.clone())
    }

    fn sum(&mut self, left: CauseId, right: CauseId) -> CauseId {
        self.history.sum(left, right)
    }

    fn negated(&mut self, cause: CauseId) -> CauseId {
        self.history.negated(cause)
    }

    fn read(&mut self, name: Token, cause: CauseId) {
        self.note_reading(name, cause);
    }

    fn assigned(&mut self, engine: &Engine, assignment: &Assignment) -> CauseId {
        self.cause_of_assignment(engine, assignment)
    }

    fn interest_in(&self, register: Register) -> Interest {
        self.registers.interest_in(register)
    }

    fn placed(&mut self, engine: &Engine, placement: &Placement) -> CauseId {
        self.cause_of_node(engine, placement)
    }

    fn macro_called(&mut self, engine: &mut Engine, name: Token, arguments: &[Vec<Token>]) -> Option<u32> {
        self.expect_call(engine, name, arguments)
    }

    fn signal(&mut self, engine: &mut Engine, signal: u32) {
        self.follow_signal(engine, signal);
    }

    fn paragraph_begun(&mut self, engine: &mut Engine) -> u32 {
        self.end_item_at_paragraph(engine);
        self.begin_paragraph(engine)
    }

    fn paragraph_ending(&mut self, engine: &mut Engine, paragraph: u32) {
        self.paragraphs.end(engine, paragraph);
    }

    fn packed(&mut self, engine: &mut Engine, _: &mut BoxNode) {
        self.paragraphs.leave_box(engine);
    }

    fn page_broken(&mut self, _: &mut Engine, ending: &PageBreak, _: &mut BoxNode) {
        self.pages.note_break(ending);
    }

    fn shipping(&mut self, _: &mut Engine, page: &mut BoxNode) {
        self.pages.ship(page);
    }
}
