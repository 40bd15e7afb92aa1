//! One run, from its first line to its end (§1332).

use std::collections::BTreeMap;
use std::rc::Rc;

use super::checkpoint::Pause;
use super::command::{Action, Command};
use super::expand::{Matches, Random};
use super::nest::Mode;
use super::params::{Int, Toks};
use super::token::Token;
use super::{Engine, Run, Stop};

/// The files that a run has written, by name.
pub type Written = BTreeMap<String, Rc<Vec<u8>>>;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Clock {
    /// Since the start of 1970.
    pub seconds: i64,
    pub utc_offset_minutes: i32,
}

#[derive(Clone, Default)]
pub struct Job {
    pub name: String,
    pub clock: Clock,
    /// What an earlier run left.
    pub written: Written,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Finished,
    Dumped,
    /// By an error, a limit or the host.
    Stopped,
}

#[derive(Clone)]
pub(super) struct JobState {
    pub name: String,
    pub clock: Clock,
    pub random: Random,
    pub matches: Matches,
    pub ending: Ending,
    pub pause: Option<Pause>,
}

impl Default for JobState {
    fn default() -> Self {
        let (name, random) = ("texput".into(), Random::new(0));
        Self { name, clock: Clock::default(), random, matches: Vec::new(), ending: Ending::Stopped, pause: None }
    }
}

impl Clock {
    /// The local year, month and day, and the seconds since midnight.
    fn local(self) -> [i64; 4] {
        let seconds = self.seconds.clamp(0, 1 << 37) + 60 * i64::from(self.utc_offset_minutes);
        // Counted from March of year 0, so that leap days end a year.
        let days = seconds.div_euclid(86_400) + 719_468;
        let (era, day_of_era) = (days / 146_097, days % 146_097);
        let year = (day_of_era - day_of_era / 1460 + day_of_era / 36_524 - day_of_era / 146_096) / 365;
        let day = day_of_era - (365 * year + year / 4 - year / 100);
        let month = (5 * day + 2) / 153;
        let year = era * 400 + year + i64::from(month >= 10);
        [year, (month + 2) % 12 + 1, day - (153 * month + 2) / 5 + 1, seconds.rem_euclid(86_400)]
    }

    pub(super) fn pdf_date(self) -> String {
        let [year, month, day, time] = self.local();
        let (hour, minute, second) = (time / 3600, time / 60 % 60, time % 60);
        let (sign, offset) =
            (if self.utc_offset_minutes < 0 { '-' } else { '+' }, self.utc_offset_minutes.unsigned_abs());
        let zone = if offset == 0 { "Z".into() } else { format!("{sign}{:02}'{:02}'", offset / 60, offset % 60) };
        format!("D:{year:04}{month:02}{day:02}{hour:02}{minute:02}{second:02}{zone}")
    }
}

impl Engine {
    /// `line` is what would be typed at TeX's prompt. The run ends if it is used up.
    pub fn start(&mut self, Job { name, clock, written }: Job, line: &[u8]) {
        let [year, month, day, time] = clock.local();
        for (parameter, value) in [(Int::Year, year), (Int::Month, month), (Int::Day, day), (Int::Time, time / 60)] {
            self.table.set_int_globally(parameter, value as i32);
        }
        let random = Random::new((clock.seconds % 1_000_000) as i32);
        self.job = JobState { name, clock, random, ..JobState::default() };
        self.streams.written = written;
        let _ = self.open_first_line(line);
        self.input.push(&self.table.tokens(Toks::EveryJob));
    }

    pub fn run(&mut self) -> Ending {
        self.job.ending = Ending::Stopped;
        let _ = self.main_control();
        self.streams.close_all();
        self.job.ending
    }

    /// After a run that stopped: gives up what is unfinished, carries out `line`, and ships out what had been set.
    /// Problems that this meets are not reported.
    pub fn salvage(&mut self, line: &[u8]) {
        let known = self.output.problems.len();
        self.budget.grant_a_little();
        self.input.clear();
        self.conditions.clear();
        let end = self.table.hidden_name(b"end");
        self.table.define(end, Command::Act(Action::End).into(), true);
        if self.leave_everything().is_ok() {
            self.input.push(&[Token::new(end)]);
            let mut tokens = self.tokenize(line);
            tokens.push(Token::new(self.table.par));
            self.input.push(&tokens);
            self.run();
        }
        self.output.problems.truncate(known);
    }

    fn leave_everything(&mut self) -> Run {
        const LONGEST_PARAGRAPH: usize = 100_000;
        self.nest.alignments.clear();
        self.nest.word.clear();
        while self.nest.depth() > 0 {
            if self.nest.depth() == 1 && self.nest.mode() == Mode::Horizontal {
                self.nest.list.nodes.truncate(LONGEST_PARAGRAPH);
                self.end_paragraph()?;
            } else {
                self.nest.pop();
            }
        }
        self.nest.list.nodes.truncate(LONGEST_PARAGRAPH);
        while self.table.level() > 0 {
            self.table.end_group(|_| {});
        }
        self.table.set_box(255, None, true);
        self.page.leave_output();
        Ok(())
    }

    /// `\end` and `\dump` wait until all has been shipped out (§1054).
    pub(super) fn try_to_end(&mut self, token: Token, ending: Ending) -> Run {
        if self.page.is_empty() && self.nest.list.nodes.is_empty() && self.page.dead_cycles == 0 {
            self.job.ending = ending;
            return Err(Stop);
        }
        self.back(token);
        self.eject_last_page()
    }
}
