//! Running LaTeX again and again, in memory, until it reads what it wrote.

use std::ops::Range;
use std::rc::Rc;

use listlens_record::run::Run;
use listlens_record::settings::Options;
use listlens_record::source::Level;
use listlens_record::typeset::Typeset;
use listlens_tex::engine::{Clock, Ending};
use listlens_tex::host::Host;

use crate::checkpoints::{Chain, Start};
use crate::host::PassHost;
use crate::mends::{Mends, Opening};
use crate::notes::{self, Complaint, note};
use crate::pass::{Keeping, Pass};
use crate::project::{Project, Written};
use crate::{TexLive, page_total, watch};

/// Page numbers can move the text that refers to them for ever.
pub const MOST_PASSES: usize = 5;
/// Each missing package costs a run up to the place where it is loaded.
const MOST_MENDS: usize = 12;

pub struct Outcome {
    pub typeset: Typeset,
    /// For the fonts, which are read when a page is drawn. None if there was no run.
    pub host: Option<Rc<dyn Host>>,
}

/// What the layouts so far have left for the next.
#[derive(Default)]
pub struct Memory {
    /// Of the last pass that ran to its end, and of any that has been begun since.
    finished: Chain,
    unfinished: Chain,
    /// Of the last preview. It ends just before the change that was previewed.
    previewed: Chain,
    mends: Mends,
    was_bare: bool,
}

/// A layout under way.
pub struct Typesetting {
    texlive: TexLive,
    project: Project,
    options: Options,
    clock: Clock,
    opening: Opening,
    mends: Mends,
    mend_count: usize,
    /// What the last layout's passes wrote, for the first pass; and what this one's have.
    seed: Written,
    files: Written,
    number: usize,
    pass: Option<Pass>,
    rehearsed: Option<Range<usize>>,
}

fn failure(message: String) -> Outcome {
    let diagnostics = vec![note(Level::Error, 0, message, "")];
    Outcome { typeset: Typeset { diagnostics, run: Some(Run::default().into()), ..Typeset::default() }, host: None }
}

impl Typesetting {
    pub(crate) fn new(texlive: &TexLive, project: &Project, options: &Options) -> Self {
        Self {
            texlive: texlive.clone(),
            project: project.clone(),
            options: options.clone(),
            clock: texlive.clock(),
            opening: Opening::of(project.text()),
            mends: Mends::default(),
            mend_count: 0,
            seed: project.last_written.borrow().clone(),
            files: Written::new(),
            number: 1,
            pass: None,
            rehearsed: None,
        }
    }

    /// Works for about so many steps, of some ten nanoseconds each. Gives the outcome once there is one.
    pub fn advance(&mut self, steps: u64) -> Option<Outcome> {
        if let Some(pages) = self.rehearsed.clone() {
            return self.advance_rehearsal(steps, pages);
        }
        let mut pass = match self.pass.take().map_or_else(|| self.begin_pass(self.texlive.keeping, 0, usize::MAX), Ok) {
            Ok(pass) => pass,
            Err(cause) => return Some(failure(cause)),
        };
        let ending = pass.advance(steps, usize::MAX);
        self.texlive.memory.borrow_mut().unfinished.catch_up_with(&pass.chain);
        let Some(ending) = ending else {
            self.pass = Some(pass);
            return None;
        };
        if pass.host.is_cancelled.get() {
            return Some(failure("The layout was cancelled".into()));
        }
        let (complaints, is_stopped) = (notes::complaints(&pass.engine), ending == Ending::Stopped);
        let has_passed_limit = complaints.iter().any(|complaint| complaint.is_limit);
        if self.supply_class(&pass, &complaints) || !has_passed_limit && self.mend(&pass, &complaints) {
            return None;
        }
        // Files from before an edit can cause errors of their own, as when a package has gone.
        if !std::mem::take(&mut self.seed).is_empty() && is_stopped && !has_passed_limit {
            return None;
        }
        let written = pass.written();
        self.files.extend(written.clone());
        // Where layouts follow, their checkpoints must come from a pass that read the very files that they will.
        let is_settled = pass.host.would_read_alike(&self.files, |old, new| old == new)
            || self.texlive.keeping == Keeping::Preamble && page_total::is_only_news(&mut pass, &self.files);
        if !is_stopped {
            let (finished, mends, was_bare) =
                (pass.chain.clone(), self.mends.clone(), self.opening == Opening::WithClass);
            self.texlive.memory.replace(Memory { finished, mends, was_bare, ..Memory::default() });
        }
        if !is_settled && !is_stopped && self.number < MOST_PASSES {
            self.number += 1;
            return None;
        }
        if !is_stopped {
            // A file that an earlier pass wrote for good, as filecontents does, must be written anew after an edit.
            self.project.last_written.replace(written);
        }
        Some(self.outcome(pass, Some(ending), is_settled))
    }

    /// One pass, which ends as soon as these pages are out, and takes the references from the last layout.
    /// The pages before them may still have the last layout's slider values.
    pub(crate) fn preview(mut self, pages: Range<usize>) -> Outcome {
        let mut pass = match self.begin_partial_pass(pages.start, pages.end) {
            Ok(pass) => pass,
            Err(cause) => return failure(cause),
        };
        let reach = pass.chain.reach();
        let ending = pass.advance(u64::MAX, pages.end);
        if pass.chain.reach() > reach {
            self.texlive.memory.borrow_mut().previewed = pass.chain.clone();
        }
        self.outcome(pass, ending, true)
    }

    /// Makes it a preview that sets these pages even if nothing has changed. That leaves shortcuts for a change there.
    pub fn rehearse(&mut self, pages: Range<usize>) {
        self.rehearsed = Some(pages);
    }

    fn advance_rehearsal(&mut self, steps: u64, pages: Range<usize>) -> Option<Outcome> {
        let mut pass = match self.pass.take().map_or_else(|| self.begin_partial_pass(pages.start, pages.start), Ok) {
            Ok(pass) => pass,
            Err(cause) => return Some(failure(cause)),
        };
        let ending = pass.advance(steps, pages.end);
        if ending.is_some() || pass.engine.page_count() >= pages.end {
            return Some(self.outcome(pass, ending, true));
        }
        self.pass = Some(pass);
        None
    }

    fn begin_partial_pass(&mut self, loose_before: usize, most_pages: usize) -> Result<Pass, String> {
        let memory = self.texlive.memory.borrow();
        if memory.was_bare && self.opening == Opening::AsItIsForNow {
            self.opening = Opening::WithClass;
        }
        self.mends = memory.mends.clone();
        // Or else, once the hour has turned, each step of a drag would start from the preamble.
        self.clock = memory.finished.clock().unwrap_or(self.clock);
        drop(memory);
        if self.mends.is_recoded {
            self.project = self.project.as_utf8();
        }
        self.begin_pass(Keeping::Change, loose_before, most_pages)
    }

    fn outcome(&self, mut pass: Pass, ending: Option<Ending>, is_settled: bool) -> Outcome {
        let (complaints, is_stopped) = (notes::complaints(&pass.engine), ending == Some(Ending::Stopped));
        if is_stopped {
            pass.engine.salvage(br"\clearpage");
        }
        let mut typeset = watch::harvest(&mut pass.engine);
        typeset.has_passed_limit = complaints.iter().any(|complaint| complaint.is_limit);
        let is_unsettled = !is_settled && !is_stopped;
        typeset.diagnostics.extend(notes::all(&complaints, &self.mends, &pass.host, &self.project, is_unsettled));
        notes::correct_hints(&mut typeset);
        notes::mark_tokens(&mut typeset);
        Outcome { typeset, host: Some(pass.host.clone()) }
    }

    /// It goes on from a checkpoint at which no more than `most_pages` were begun.
    fn begin_pass(&self, keeping: Keeping, loose_before: usize, most_pages: usize) -> Result<Pass, String> {
        let format = self.texlive.format().map_err(|cause| format!("This TeX Live's LaTeX does not start: {cause}"))?;
        let earlier = if self.seed.is_empty() { &self.files } else { &self.seed };
        let host = PassHost::new(&self.texlive, &self.project, &self.mends, self.number, earlier.clone());
        let first_line = self.opening.first_line(self.project.text(), &self.options, &self.mends);
        let start = Start { job_name: self.project.job_name().into(), first_line, clock: self.clock };
        let (memory, settings) = (self.texlive.memory.borrow(), &self.options.settings);
        let chains = [&memory.previewed, &memory.unfinished, &memory.finished]
            .map(|chain| chain.shared_with(&start, &host, settings, loose_before, most_pages));
        let chain = chains.into_iter().max_by_key(Chain::reach).unwrap_or_default();
        Ok(Pass::new(&format.engine, start, host, chain, settings, keeping, self.texlive.leftovers.clone()))
    }

    /// Says whether the source has turned out to be a bare body.
    fn supply_class(&mut self, pass: &Pass, complaints: &[Complaint]) -> bool {
        let lacks_class = !pass.host.has_read(".cls") && !complaints.iter().any(|it| it.missing.is_some());
        let is_bare = self.opening == Opening::AsItIsForNow && lacks_class;
        if is_bare {
            self.opening = Opening::WithClass;
        }
        is_bare
    }

    fn mend(&mut self, pass: &Pass, complaints: &[Complaint]) -> bool {
        let is_mended = self.mend_count < MOST_MENDS && self.mends.learn(complaints, pass.engine.log(), &self.project);
        self.mend_count += usize::from(is_mended);
        if self.mends.is_recoded {
            self.project = self.project.as_utf8();
        }
        is_mended
    }
}
