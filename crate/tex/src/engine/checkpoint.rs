//! Pausing between two commands, and keeping the engine as it then is, so that a run can go on from there later.

use std::rc::Rc;

use super::table::{KeptMeanings, Spare};
use super::{Ending, Engine};

/// The signal that the engine sends itself. No observer gets it.
pub(super) const PAUSE: u32 = u32::MAX;

/// A run pauses once it has read a line of the user's for which any of these holds.
#[derive(Clone, Copy, Debug)]
pub struct Pause {
    /// [`Engine::steps`] has reached this.
    pub steps: u64,
    /// So many pages have been shipped out.
    pub pages: usize,
    /// The line holds this position.
    pub at: u32,
    /// From this step on, or once so many pages are out, it pauses without waiting for a line.
    pub last_step: u64,
    pub last_page: usize,
}

/// Gives the present bytes of the user's file with this path.
pub type Texts<'a> = &'a dyn Fn(&str) -> Option<Rc<[u8]>>;

/// An engine at a pause. It shares with the snapshot before it all the meanings that have not changed.
pub struct Snapshot {
    /// Without its names and meanings.
    engine: Engine,
    meanings: KeptMeanings,
}

impl Snapshot {
    /// Whether a run on these texts would have come to this very state.
    pub fn admits(&self, texts: Texts) -> bool {
        self.engine.input.admits(texts)
    }

    /// Where a run on these texts should pause, for a snapshot that serves further changes at the same place.
    pub fn before_change(&self, texts: Texts) -> Option<u32> {
        // An observer looks a line ahead.
        self.engine.input.before_change(texts, 2)
    }

    /// The pages that have been shipped out, and the one under way if anything is on it.
    pub fn pages_begun(&self) -> usize {
        self.engine.page_count() + usize::from(self.engine.page.has_box())
    }

    /// The texts must be admitted.
    pub fn resume(&self, texts: Texts, spare: Spare) -> Engine {
        let mut engine = self.engine.clone();
        engine.table.restore_meanings(&self.meanings, spare);
        for (start, bytes) in engine.input.revise(texts) {
            engine.streams.revise(start, &bytes);
        }
        engine
    }
}

impl Engine {
    /// `None` if the run has paused. Either this or [`Self::run`] takes it up again.
    pub fn run_until(&mut self, pause: Pause) -> Option<Ending> {
        (self.job.pause, self.job.ending) = (Some(pause), Ending::Stopped);
        let has_paused = self.main_control().is_ok();
        self.job.pause = None;
        (!has_paused).then(|| {
            self.streams.close_all();
            self.job.ending
        })
    }

    pub fn snapshot(&mut self, earlier: Option<&Snapshot>) -> Snapshot {
        let meanings = self.table.keep_meanings(earlier.map(|snapshot| &snapshot.meanings));
        let own = self.table.take_meanings();
        let engine = self.clone();
        self.table.put_meanings(own);
        Snapshot { engine, meanings }
    }

    /// The engine is of no use afterwards.
    pub fn take_spare(&mut self) -> Spare {
        self.table.take_meanings()
    }

    /// The work done so far, in steps of some ten nanoseconds.
    pub fn steps(&self) -> u64 {
        self.budget.steps()
    }

    pub fn page_count(&self) -> usize {
        self.output.page_count()
    }

    /// Whether this position lies in an open file, on a line that has been read.
    pub fn has_read(&self, position: u32) -> bool {
        self.input.has_read(position)
    }

    pub(super) fn pause_if_overdue(&mut self) {
        let (steps, pages) = (self.steps(), self.page_count());
        if self.job.pause.take_if(|pause| steps >= pause.last_step || pages >= pause.last_page).is_some() {
            self.input.signals.push(PAUSE);
        }
    }

    pub(super) fn pause_if_due(&mut self, line_start: u32, length: usize) {
        let (steps, pages) = (self.steps(), self.page_count());
        let is_due = |it: &mut Pause| {
            steps >= it.steps || pages >= it.pages || (it.at.wrapping_sub(line_start) as usize) < length
        };
        if self.job.pause.take_if(is_due).is_some() {
            self.input.signals.push(PAUSE);
        }
    }
}
