//! One run of LaTeX over a project, which can start at a checkpoint and be done a little at a time.

use std::collections::BTreeMap;
use std::rc::Rc;

use listlens_record::settings::Setting;
use listlens_tex::engine::{Ending, Engine, Job, NOWHERE, Pause};
use listlens_tex::host::{FileKind, Host};

use crate::checkpoints::{Chain, Start};
use crate::host::{MAIN, PassHost};
use crate::project::{Written, tidy_path};
use crate::watch;

/// Some ten milliseconds, of which a checkpoint takes a twentieth.
const STEPS_APART: u64 = 1_000_000;
const BEGIN: &[u8] = br"\begin{document}";

/// Where a pass leaves checkpoints.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeping {
    Nothing,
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
}

impl Pass {
    /// `chain` must be shared with this start and host.
    pub fn new(
        format: &Engine,
        start: Start,
        host: PassHost,
        chain: Chain,
        settings: &[Setting],
        keeping: Keeping,
    ) -> Self {
        let host = Rc::new(host);
        let resumed = chain.resume(&host, settings);
        let is_new = resumed.is_none();
        let mut engine = resumed.unwrap_or_else(|| format.clone());
        engine.set_host(host.clone());
        if is_new {
            let job = Job { name: start.job_name, clock: start.clock, written: BTreeMap::new() };
            engine.start(job, start.first_line.as_bytes());
            watch::attach(&mut engine, settings);
        }
        let main = host.read(MAIN, FileKind::Tex);
        let begin = main.and_then(|main| start_of_body(&main.bytes)).unwrap_or(NOWHERE);
        Self { engine, host, chain, keeping, begin }
    }

    /// Goes on for about so many steps, or until so many pages are out. `None` if it has not ended.
    pub fn advance(&mut self, steps: u64, pages: usize) -> Option<Ending> {
        let last_step = self.engine.steps().saturating_add(steps);
        while self.engine.steps() < last_step && self.engine.page_count() < pages {
            let (now, thinnings) = (self.engine.steps(), self.chain.thinnings);
            let pause = match self.keeping {
                Keeping::All => {
                    let pages = pages.min(self.engine.page_count() + (1 << thinnings));
                    Pause { steps: now + (STEPS_APART << thinnings), pages, at: self.begin }
                }
                Keeping::Preamble => Pause { steps: last_step, pages, at: self.begin },
                Keeping::Nothing => Pause { steps: last_step, pages, at: NOWHERE },
            };
            if let Some(ending) = self.engine.run_until(pause) {
                return Some(ending);
            }
            if self.keeping == Keeping::All || self.keeping == Keeping::Preamble && self.engine.page_count() == 0 {
                self.chain.extend(&mut self.engine, &self.host);
            }
        }
        None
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
