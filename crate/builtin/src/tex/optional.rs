//! Commands that the [lean core](crate::lean) lacks. Even asking whether one is defined takes the full core.

use super::Engine;
use super::meaning::Action;
use crate::lean::{IS_LEAN, LACKING};
use crate::trace::Cs;

impl Engine {
    /// Runs `install` in the full core only, and notes what it defines. Any hook or state that it sets
    /// must matter only to those commands, since the lean core cannot tell that it lacks them.
    #[inline(always)]
    pub fn install_optional(&mut self, install: Action) {
        if IS_LEAN {
            return;
        }
        let before = self.definitions.clone();
        install(self);
        for (index, now) in self.definitions.iter_mut().enumerate() {
            let earlier = before.get(index).map(|it| it.meaning.clone()).unwrap_or_default();
            now.is_optional |= now.meaning != earlier;
        }
    }

    /// For a command whose answer depends on what was installed as optional.
    pub fn mark_optional(&mut self, name: &str) {
        let cs = self.symbols.intern(name);
        self.definition_mut(cs).is_optional = true;
    }

    /// As the user would type them, one a line.
    pub fn optional_names(&self) -> String {
        let optional = (0..).zip(&self.definitions).filter(|(_, definition)| definition.is_optional);
        optional.map(|(index, _)| self.symbols.written(Cs(index)) + "\n").collect()
    }

    pub(super) fn mark_lacking(&mut self) {
        for written in LACKING.unwrap_or_default().lines() {
            let cs = match written.strip_prefix('\\') {
                Some(name) => self.symbols.intern(name),
                None => self.symbols.intern_active(written.chars().next().unwrap_or_default()),
            };
            self.definition_mut(cs).is_optional = true;
        }
    }
}
