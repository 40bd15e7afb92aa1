//! A format that holds only a part of another gives a document up as soon as it might set it otherwise.

use super::Engine;

impl Engine {
    /// Makes any question about these names give the document up. They stand one a line, as a user would type them.
    pub fn withhold(&mut self, names: &str) {
        for written in names.lines() {
            let cs = match written.strip_prefix('\\') {
                Some(name) => self.symbols.intern(name),
                None => self.symbols.intern_active(written.chars().next().unwrap_or_default()),
            };
            self.definition_mut(cs).is_withheld = true;
        }
    }

    pub fn give_up(&mut self) {
        self.has_given_up.set(true);
        self.stop_input();
    }

    pub fn has_given_up(&self) -> bool {
        self.has_given_up.get()
    }
}
