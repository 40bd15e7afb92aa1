//! Keeps the shortcuts for what recurs within a run, by the call that begins them.
//! Guesses which calls are worth a look or a record.

use super::shortcut::Shortcut;
use crate::engine::token::Token;

/// Calls are told apart by a hash of the macro and of the place that calls it.
const SITE_BITS: u32 = 16;
const SITES: usize = 1 << SITE_BITS;
const MOST_AT_A_SITE: usize = 48;
const MOST_BYTES: usize = 24 << 20;
/// So many of the tokens that follow a call stand for its arguments.
const TOKENS_OF_A_SIGHTING: usize = 24;
/// Recording is slow, so sites that have saved nothing yet share one step in so many.
const SHARE: u64 = 12;

/// What adds to a site's doubts: arguments that are new, a record that is yet to serve, and one that is too short.
mod doubt {
    pub const NEW: u16 = 1;
    pub const UNUSED: u16 = 8;
    pub const SHORT: u16 = 32;
    /// From here on, each further `UNUSED` doubles the calls that go by without a record.
    pub const BEARABLE: u16 = 32;
    pub const MOST: u16 = BEARABLE + 12 * UNUSED;
}

#[derive(Default)]
struct Site {
    /// The last to be taken comes first.
    shortcuts: Vec<Shortcut>,
    /// The steps that it has saved, less twice those that it has recorded.
    balance: i64,
    doubts: u16,
    /// The calls until it may record again.
    pause: u16,
}

pub(super) struct Sites {
    /// For each site, the calls that are to pass without a look.
    waits: Box<[u8; SITES]>,
    sites: Vec<Option<Box<Site>>>,
    /// Hashes of the calls of this run, with their arguments. Only what has come before is likely to come again.
    sightings: Vec<u16>,
    bytes: usize,
    /// The steps that may be recorded on trust, and the step up to which they have been earned.
    allowance: i64,
    earned_at: u64,
}

impl Default for Sites {
    fn default() -> Self {
        let (waits, sites) = (Box::new([1; _]), std::iter::repeat_with(|| None).take(SITES).collect());
        Self { waits, sites, sightings: vec![0; SITES], bytes: 0, allowance: 0, earned_at: 0 }
    }
}

#[inline(always)]
pub(super) fn mixed(hash: u32, word: u32) -> u32 {
    (hash.rotate_left(16) ^ word).wrapping_mul(0x9e37_79b1)
}

#[inline(always)]
fn site_of(name: Token) -> usize {
    (mixed(name.code, name.at) >> (32 - SITE_BITS)) as usize
}

impl Site {
    fn doubt(&mut self, more: u16) {
        self.doubts = (self.doubts + more).min(doubt::MOST);
        self.pause = self.doubts.checked_sub(doubt::BEARABLE).map_or(0, |excess| 2 << (excess / doubt::UNUSED));
    }
}

impl Sites {
    pub(super) fn resume_at(&mut self, step: u64) {
        if step < std::mem::replace(&mut self.earned_at, step) {
            self.sightings.fill(0);
        }
    }

    #[inline(always)]
    pub(super) fn is_due(&mut self, name: Token) -> bool {
        let wait = &mut self.waits[site_of(name)];
        std::mem::replace(wait, wait.saturating_sub(1)) == 0
    }

    #[inline]
    pub(super) fn has_any_for(&self, name: Token) -> bool {
        self.sites[site_of(name)].as_ref().is_some_and(|site| !site.shortcuts.is_empty())
    }

    pub(super) fn find(&mut self, name: Token, holds: impl Fn(&Shortcut) -> bool) -> Option<&Shortcut> {
        let site = self.sites[site_of(name)].as_mut()?;
        let found = site.shortcuts.iter().position(holds)?;
        site.shortcuts[..=found].rotate_right(1);
        (site.doubts, site.pause) = (site.doubts.saturating_sub(2 * doubt::UNUSED), site.pause / 4);
        site.balance += site.shortcuts[0].steps as i64;
        site.shortcuts.first()
    }

    /// For a run that records nothing.
    pub(super) fn put_off(&mut self, name: Token) {
        if !self.has_any_for(name) {
            self.waits[site_of(name)] = 7;
        }
    }

    /// `input` is the stack under the call.
    pub(super) fn wants_record(&mut self, name: Token, input: &[Token], step: u64) -> bool {
        let index = site_of(name);
        let site = self.sites[index].get_or_insert_default();
        if site.pause > 0 {
            let is_barren = site.shortcuts.is_empty() || site.balance < 0 && site.doubts > 2 * doubt::BEARABLE;
            self.waits[index] = if is_barren { (site.pause - 1).min(255) as u8 } else { 0 };
            site.pause -= 1 + u16::from(self.waits[index]);
            return false;
        }
        if site.balance > 0 {
            return true;
        }
        let arguments = input.iter().rev().take(TOKENS_OF_A_SIGHTING);
        let hash = arguments.fold(index as u32, |hash, token| mixed(hash, token.code ^ token.at.rotate_left(12)));
        if std::mem::replace(&mut self.sightings[(hash >> (32 - SITE_BITS)) as usize], hash as u16) != hash as u16 {
            site.doubt(doubt::NEW);
            return false;
        }
        let earned = (step - self.earned_at) / SHARE;
        (self.allowance, self.earned_at) =
            (self.allowance.min(1 << 20) + earned as i64, self.earned_at + earned * SHARE);
        self.allowance >= 0
    }

    /// `steps` went into the record.
    pub(super) fn learn(&mut self, name: Token, shortcut: Option<Shortcut>, steps: usize) {
        let (site, cost) = (self.sites[site_of(name)].get_or_insert_default(), steps as i64 + 30);
        self.allowance -= if site.balance > 0 { 0 } else { cost };
        site.balance -= 2 * cost;
        site.doubt(if shortcut.is_some() { doubt::UNUSED } else { doubt::SHORT });
        if let Some(shortcut) = shortcut {
            let dropped = site.shortcuts.drain((MOST_AT_A_SITE - 1).min(site.shortcuts.len())..);
            self.bytes = (self.bytes + shortcut.weight()).saturating_sub(dropped.map(|it| it.weight()).sum());
            site.shortcuts.insert(0, shortcut);
        }
        if self.bytes > MOST_BYTES {
            *self = Self { earned_at: self.earned_at, ..Self::default() };
        }
    }
}
