//! One run of LaTeX over a project, which can start at a checkpoint and be done a little at a time.

use std::collections::BTreeMap;
use std::rc::Rc;

use listlens_record::settings::Setting;
use listlens_tex::engine::{Ending, Engine, Job, Learning, NOWHERE, Pause};
use listlens_tex::host::{FileKind, Host};

use crate::checkpoints::{Chain, Start};
use crate::host::{MAIN, PassHost};
use crate::leftovers::Leftovers;
use crate::project::{Written, tidy_path};
use crate::watch;

/// A checkpoint takes as long as some 20,000 steps. People edit the body far more often than the preamble.
const STEPS_APART: u64 = 150_000;
const STEPS_APART_IN_PREAMBLE: u64 = 1_500_000;
const BEGIN: &[u8] = br"\begin{document}";

/// Where a pass leaves checkpoints.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeping {
    /// One just before the text that has changed.
    Change,
    /// Enough to spare later passes the preamble.
    Preamble,
    All,
}

pub struct Pass {
    pub engine: Engine,
    pub host: Rc<PassHost>,
    pub chain: Chain,
    keeping: Keeping,
    /// The position of `\begin{document}`, where what earlier passes wrote comes in.
    begin: u32,
    before_change: u32,
    /// The steps and the pages at the last checkpoint.
    last_kept: (u64, usize),
    leftovers: Leftovers,
}

impl Drop for Pass {
    fn drop(&mut self) {
        self.leftovers.recycle(&mut self.engine);
    }
}

impl Pass {
    /// `chain` must be shared with this start and host.
    pub fn new(
        format: &Engine,
        start: Start,
        host: PassHost,
        mut chain: Chain,
        settings: &[Setting],
        keeping: Keeping,
        leftovers: Leftovers,
    ) -> Self {
        let host = Rc::new(host);
        let resumed = chain.resume(&host, settings, leftovers.take_spare());
        let is_new = resumed.is_none();
        let mut engine = resumed.unwrap_or_else(|| format.clone());
        engine.set_host(host.clone());
        if is_new {
            let job = Job { name: start.job_name, clock: start.clock, written: BTreeMap::new() };
            engine.start(job, start.first_line.as_bytes());
            watch::attach(&mut engine, settings);
        }
        if keeping == Keeping::Change {
            leftovers.begin_rehearsal(&engine);
        }
        let main = host.read(MAIN, FileKind::Tex);
        let begin = main.and_then(|main| start_of_body(&main.bytes)).unwrap_or(NOWHERE);
        let before_change = chain.before_change(&host, settings).unwrap_or(NOWHERE);
        let last_kept = (engine.steps(), engine.page_count());
        Self { engine, host, chain, keeping, begin, before_change, last_kept, leftovers }
    }

    /// Goes on for about so many steps, or until so many pages are out. `None` if it has not ended.
    pub fn advance(&mut self, steps: u64, last_page: usize) -> Option<Ending> {
        let last_step = self.engine.steps().saturating_add(steps);
        while self.engine.steps() < last_step && self.engine.page_count() < last_page {
            let (was_in_body, due) = (self.is_in_body(), self.next_checkpoint());
            let learning = match self.keeping {
                // What a preamble does seldom comes again.
                _ if !was_in_body => Learning::Nothing,
                Keeping::Change => Learning::Everything,
                _ => Learning::Repeats,
            };
            let pause = Pause { last_step, last_page, ..due };
            if let Some(ending) = self.leftovers.run(&mut self.engine, pause, learning) {
                return Some(ending);
            }
            let (steps, pages) = (self.engine.steps(), self.engine.page_count());
            let is_at_place = self.engine.has_read(due.at) && (self.keeping == Keeping::Change || !was_in_body);
            if pages < last_page && (steps >= due.steps || pages >= due.pages || is_at_place) {
                self.chain.extend(&mut self.engine, &self.host);
                self.last_kept = (steps, pages);
            }
        }
        None
    }

    /// A document may begin in another file.
    fn is_in_body(&self) -> bool {
        self.engine.has_read(self.begin) || self.engine.page_count() > 0
    }

    fn next_checkpoint(&self) -> Pause {
        let never =
            Pause { steps: u64::MAX, pages: usize::MAX, at: NOWHERE, last_step: u64::MAX, last_page: usize::MAX };
        let ((steps, pages), thinnings) = (self.last_kept, self.chain.thinnings);
        let apart = if self.is_in_body() { STEPS_APART } else { STEPS_APART_IN_PREAMBLE };
        match self.keeping {
            Keeping::All => {
                Pause { steps: steps + (apart << thinnings), pages: pages + (1 << thinnings), at: self.begin, ..never }
            }
            Keeping::Preamble => Pause { at: self.begin, ..never },
            Keeping::Change => Pause { at: self.before_change, ..never },
        }
    }

    pub fn written(&self) -> Written {
        self.engine.written().iter().filter_map(|(name, bytes)| Some((tidy_path(name)?, bytes[..].into()))).collect()
    }
}

/// The first `\begin{document}` that is not in a comment.
fn start_of_body(text: &[u8]) -> Option<u32> {
    let is_code = |at: &usize| !text[..*at].iter().rev().take_while(|&&byte| byte != b'\n').any(|&byte| byte == b'%');
    (0..text.len())
        .filter(|&at| text[at] == b'\\' && text[at..].starts_with(BEGIN))
        .take(100)
        .find(is_code)
        .map(|at| at as u32)
}
