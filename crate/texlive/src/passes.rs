//! Running LaTeX again and again, in memory, until it reads what it wrote.

use std::collections::BTreeMap;
use std::rc::Rc;

use listlens_record::run::Run;
use listlens_record::settings::Options;
use listlens_record::source::Level;
use listlens_record::typeset::Typeset;
use listlens_tex::engine::{Clock, Ending, Engine, Job};
use listlens_tex::host::Host;

use crate::host::PassHost;
use crate::mends::{Mends, Opening};
use crate::notes::{self, Complaint, note};
use crate::project::{Project, Written, tidy_path};
use crate::{TexLive, watch};

/// Page numbers can move the text that refers to them for ever.
pub const MOST_PASSES: usize = 5;
/// Each missing package costs a run up to the place where it is loaded.
const MOST_MENDS: usize = 12;

pub struct Outcome {
    pub typeset: Typeset,
    /// For the fonts, which are read when a page is drawn. None if there was no run.
    pub host: Option<Rc<dyn Host>>,
}

/// What stays the same from pass to pass, until a mend changes it.
struct Plan<'a> {
    texlive: &'a TexLive,
    format: &'a Engine,
    project: Project,
    options: &'a Options,
    clock: Clock,
    opening: Opening,
    mends: Mends,
}

struct Pass {
    engine: Engine,
    host: Rc<PassHost>,
    is_stopped: bool,
    complaints: Vec<Complaint>,
    written: Written,
}

pub fn typeset(texlive: &TexLive, project: &Project, options: &Options) -> Outcome {
    let format = match texlive.format() {
        Ok(format) => &format.engine,
        Err(cause) => return failure(format!("This TeX Live's LaTeX does not start: {cause}")),
    };
    let (clock, opening) = (texlive.clock(), Opening::of(project.text()));
    let mut plan = Plan { texlive, format, project: project.clone(), options, clock, opening, mends: Mends::default() };
    let (mut pass, is_settled) = plan.settle(project.last_written.borrow().clone());
    if pass.is_cancelled() {
        return failure("The layout was cancelled".into());
    }
    if pass.is_stopped {
        pass.engine.salvage(br"\clearpage");
    } else {
        // A file that an earlier pass wrote for good, as filecontents does, must be written anew after an edit.
        project.last_written.replace(std::mem::take(&mut pass.written));
    }
    let mut typeset = watch::harvest(&mut pass.engine);
    typeset.has_passed_limit = pass.complaints.iter().any(|complaint| complaint.is_limit);
    let is_unsettled = !is_settled && !pass.is_stopped;
    typeset.diagnostics.extend(notes::all(&pass.complaints, &plan.mends, &pass.host, project, is_unsettled));
    notes::mark_tokens(&mut typeset);
    Outcome { typeset, host: Some(pass.host) }
}

fn failure(message: String) -> Outcome {
    let diagnostics = vec![note(Level::Error, 0, message, "")];
    Outcome { typeset: Typeset { diagnostics, run: Some(Run::default().into()), ..Typeset::default() }, host: None }
}

impl Pass {
    fn is_cancelled(&self) -> bool {
        self.host.is_cancelled.get()
    }
}

impl Plan<'_> {
    /// The last pass, and whether another would be the same. `seed` is what the last layout's passes wrote.
    fn settle(&mut self, mut seed: Written) -> (Pass, bool) {
        let (mut files, mut number, mut mends) = (Written::new(), 1, 0);
        loop {
            let pass = self.run(number, if seed.is_empty() { &files } else { &seed }.clone());
            if pass.is_cancelled() {
                return (pass, false);
            }
            if self.supply_class(&pass) {
                continue;
            }
            if pass.complaints.iter().any(|complaint| complaint.is_limit) {
                return (pass, false);
            }
            if mends < MOST_MENDS && self.mend(&pass) {
                mends += 1;
                continue;
            }
            // Files from before an edit can cause errors of their own, as when a package has gone.
            if !std::mem::take(&mut seed).is_empty() && pass.is_stopped {
                continue;
            }
            files.extend(pass.written.clone());
            let is_settled = pass.host.would_read_the_same(&files);
            if is_settled || pass.is_stopped || number == MOST_PASSES {
                return (pass, is_settled);
            }
            number += 1;
        }
    }

    /// Says whether the source has turned out to be a bare body.
    fn supply_class(&mut self, pass: &Pass) -> bool {
        let lacks_class = !pass.host.has_read(".cls") && !pass.complaints.iter().any(|it| it.missing.is_some());
        let is_bare = self.opening == Opening::AsItIsForNow && lacks_class;
        if is_bare {
            self.opening = Opening::WithClass;
        }
        is_bare
    }

    fn mend(&mut self, pass: &Pass) -> bool {
        let is_mended = self.mends.learn(&pass.complaints, pass.engine.log(), &self.project);
        if self.mends.is_recoded {
            self.project = self.project.as_utf8();
        }
        is_mended
    }

    fn run(&self, number: usize, earlier: Written) -> Pass {
        let host = Rc::new(PassHost::new(self.texlive, &self.project, &self.mends, number, earlier));
        let mut engine = self.format.clone();
        engine.set_host(host.clone());
        let job = Job { name: self.project.job_name().into(), clock: self.clock, written: BTreeMap::new() };
        engine.start(job, self.opening.first_line(self.project.text(), self.options, &self.mends).as_bytes());
        watch::attach(&mut engine, &self.options.settings);
        let is_stopped = engine.run() == Ending::Stopped;
        let complaints = notes::complaints(&engine);
        let written = engine.written().iter().filter_map(|(name, bytes)| Some((tidy_path(name)?, bytes[..].into())));
        Pass { written: written.collect(), engine, host, is_stopped, complaints }
    }
}
