//! What earlier runs leave that speeds up any later one, and never changes its outcome.

use std::cell::RefCell;
use std::rc::Rc;

use listlens_tex::engine::{Ending, Engine, Learning, Pause, Shortcuts, Spare};

#[derive(Default)]
struct Store {
    shortcuts: Option<Box<Shortcuts>>,
    spare: Spare,
}

/// Clones share them. The default keeps nothing.
#[derive(Clone, Default)]
pub struct Leftovers(Option<Rc<RefCell<Store>>>);

impl Leftovers {
    pub fn new() -> Self {
        Self(Some(Rc::default()))
    }

    pub fn begin_rehearsal(&self, engine: &Engine) {
        if let Some(store) = &self.0 {
            store.borrow_mut().shortcuts.get_or_insert_default().begin_rehearsal(engine);
        }
    }

    /// Runs with the shortcuts, and adds to them.
    pub fn run(&self, engine: &mut Engine, pause: Pause, learning: Learning) -> Option<Ending> {
        let Some(store) = &self.0 else { return engine.run_until(pause) };
        engine.lend_shortcuts(store.borrow_mut().shortcuts.take().unwrap_or_default(), learning);
        let ending = engine.run_until(pause);
        store.borrow_mut().shortcuts = engine.take_shortcuts();
        ending
    }

    pub fn take_spare(&self) -> Spare {
        self.0.as_ref().map(|store| std::mem::take(&mut store.borrow_mut().spare)).unwrap_or_default()
    }

    pub fn recycle(&self, engine: &mut Engine) {
        if let Some(store) = &self.0 {
            store.borrow_mut().spare = engine.take_spare();
        }
    }
}
