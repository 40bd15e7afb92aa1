//! Snapshots from along a pass, from which a later one goes on instead of starting again.
//!
//! One serves only if the new pass would have reached the very same state: it starts alike, finds the same in every
//! file as far as that had been read, and has the same values for the sliders that had acted.

use std::rc::Rc;

use listlens_record::settings::Setting;
use listlens_tex::engine::{Clock, Engine, Snapshot, Spare};

use crate::host::{PassHost, Reading};
use crate::watch::{self, Tuning};

/// Each takes some hundreds of kilobytes.
const MOST_CHECKPOINTS: usize = 256;

/// What a pass is given before it reads anything.
#[derive(Clone, Default)]
pub struct Start {
    pub job_name: String,
    pub first_line: String,
    pub clock: Clock,
}

struct Checkpoint {
    snapshot: Snapshot,
    tuning: Tuning,
}

/// The checkpoints of one pass, in order.
#[derive(Clone, Default)]
pub struct Chain {
    start: Start,
    /// Each with the number of `readings` that came before it.
    links: Vec<(Rc<Checkpoint>, usize)>,
    readings: Vec<Reading>,
    /// How often every other link has been dropped. The later ones are then made further apart.
    pub thinnings: u32,
}

impl Start {
    /// The time of day may be that of an earlier layout, as it would be in a PDF made a little earlier.
    fn is_like(&self, other: &Self) -> bool {
        let hour = |clock: Clock| (clock.seconds + 60 * i64::from(clock.utc_offset_minutes)).div_euclid(3600);
        (&self.job_name, &self.first_line, hour(self.clock)) == (&other.job_name, &other.first_line, hour(other.clock))
    }
}

impl Chain {
    pub fn new(start: Start) -> Self {
        Self { start, ..Self::default() }
    }

    /// The part that a pass with this start and host would pass through too, up to `most_pages`.
    ///
    /// Other slider values are overlooked in the checkpoints before page `loose_before`, counted from zero.
    pub fn shared_with(
        &self,
        start: &Start,
        host: &PassHost,
        settings: &[Setting],
        loose_before: usize,
        most_pages: usize,
    ) -> Self {
        if !self.start.is_like(start) {
            return Self::new(start.clone());
        }
        let alike = self.readings.iter().take_while(|reading| host.answers_alike(reading)).count();
        let serves = |(checkpoint, readings): &(Rc<Checkpoint>, usize)| {
            let is_loose = loose_before > 0 && checkpoint.snapshot.pages_begun() <= loose_before;
            *readings <= alike
                && checkpoint.snapshot.pages_begun() <= most_pages
                && (is_loose || checkpoint.tuning.admits(settings))
                && checkpoint.snapshot.admits(&|path| host.users_text(path))
        };
        let links = self.links[..self.links.partition_point(serves)].to_vec();
        // The search takes it for granted that those before a good one are good, but not that this one is.
        let Some(&(_, readings)) = links.last().filter(|last| serves(last)) else { return Self::new(start.clone()) };
        let thinnings = if links.len() < MOST_CHECKPOINTS / 4 { 0 } else { self.thinnings };
        Self { start: self.start.clone(), links, readings: self.readings[..readings].to_vec(), thinnings }
    }

    /// The time at which its pass began, if it has any checkpoint.
    pub fn clock(&self) -> Option<Clock> {
        (!self.links.is_empty()).then_some(self.start.clock)
    }

    pub fn catch_up_with(&mut self, other: &Self) {
        let last = |chain: &Self| chain.links.last().map(|(last, _)| Rc::as_ptr(last));
        if last(self) != last(other) {
            self.clone_from(other);
        }
    }

    /// How far it reaches, by a measure that only serves to compare two.
    pub fn reach(&self) -> (usize, usize) {
        (self.links.last().map_or(0, |(last, _)| last.snapshot.pages_begun()), self.links.len())
    }

    /// The engine at the last checkpoint. `host` then stands as if it had answered all that it has read.
    pub fn resume(&mut self, host: &PassHost, settings: &[Setting], spare: Spare) -> Option<Engine> {
        let mut engine = self.links.last()?.0.snapshot.resume(&|path| host.users_text(path), spare);
        host.take_as_read(&self.readings);
        // This host's answers are the likeliest to hold for the next, which then need not look them up.
        self.readings = host.readings_from(0);
        watch::retune(&mut engine, settings);
        Some(engine)
    }

    /// Where one more checkpoint would serve the next change, if that is at the same place as this one.
    pub fn before_change(&self, host: &PassHost, settings: &[Setting]) -> Option<u32> {
        let (last, _) = self.links.last().filter(|(last, _)| last.tuning.admits(settings))?;
        last.snapshot.before_change(&|path| host.users_text(path))
    }

    pub fn extend(&mut self, engine: &mut Engine, host: &PassHost) {
        let snapshot = engine.snapshot(self.links.last().map(|(last, _)| &last.snapshot));
        self.readings.extend(host.readings_from(self.readings.len()));
        self.links.push((Rc::new(Checkpoint { snapshot, tuning: watch::tuning(engine) }), self.readings.len()));
        if self.links.len() > MOST_CHECKPOINTS {
            let mut is_kept = false;
            self.links.retain(|(checkpoint, _)| {
                is_kept = !is_kept;
                is_kept || checkpoint.snapshot.pages_begun() == 0 && self.thinnings < 2
            });
            self.thinnings = (self.thinnings + 1).min(20);
        }
    }
}
