//! The mistakes that people really make, each with the edit that mends it.

mod boxes;
mod cures;
mod dead_settings;
mod empty_lines;
mod indents;
mod labels;
mod overrides;
mod source;
mod spacing;
mod stretch;

use cures::Cure;
use listlens_record::source::Span;
use listlens_scene::Layout;

use super::model::{Advice, Fix};

/// More than this would not be read.
const MOST_ADVICE: usize = 50;
/// Of the kinds that are true of many a list which its author likes as it is.
const MOST_TIPS: usize = 2;

/// A piece of advice, with the edits that may mend it, the best first. None has been laid out yet.
struct Finding {
    advice: Advice,
    cures: Vec<Cure>,
    /// The last that it concerns.
    page: usize,
}

/// Gives each piece of advice once, however often the source behind it runs.
struct Adviser<'a> {
    layout: &'a Layout,
    page: usize,
    findings: Vec<Finding>,
    has_limits: bool,
}

impl Adviser<'_> {
    /// `make` gives the message and the cures; it runs only for advice that is new.
    fn advise(&mut self, kind: &'static str, span: Span, make: &dyn Fn() -> (String, Vec<Cure>)) {
        let place = self.layout.place(span);
        let is_known = |known: &Finding| known.advice.kind == kind && known.advice.place == place;
        if self.findings.len() < if self.has_limits { MOST_ADVICE } else { 10 * MOST_ADVICE }
            && !self.findings.iter().any(is_known)
        {
            let (message, cures) = make();
            let order = |advice: &Advice| advice.place.map(|it| (it.file, it.from));
            let advice = Advice { kind, message, place, fix: None, is_untried: !cures.is_empty() };
            let position = self.findings.partition_point(|known| order(&known.advice) <= order(&advice));
            self.findings.insert(position, Finding { advice, cures, page: self.page });
        }
    }

    fn tip(&mut self, kind: &'static str, span: Span, make: &dyn Fn() -> (String, Vec<Cure>)) {
        if !self.has_limits || self.findings.iter().filter(|known| known.advice.kind == kind).count() < MOST_TIPS {
            self.advise(kind, span, make);
        }
    }
}

/// In the order of the source.
pub fn advice(layout: &Layout) -> Vec<Advice> {
    advice_within(layout, MOST_ADVICE)
}

/// Only so many pieces have their edits laid out and offered.
pub fn advice_within(layout: &Layout, mut trials: usize) -> Vec<Advice> {
    let finish = |finding: Finding| {
        if trials == 0 || finding.cures.is_empty() {
            return finding.advice;
        }
        trials -= 1;
        Advice { fix: cures::first_cure(layout, &finding), is_untried: false, ..finding.advice }
    };
    self::findings(layout, true).into_iter().map(finish).collect()
}

/// The edit for the piece of advice with this index.
pub fn cure(layout: &Layout, index: usize) -> Option<Fix> {
    cures::first_cure(layout, self::findings(layout, true).get(index)?)
}

fn findings(layout: &Layout, has_limits: bool) -> Vec<Finding> {
    let mut adviser = Adviser { layout, page: layout.page_count(), findings: Vec::new(), has_limits };
    adviser.missing_packages();
    adviser.no_break_spaces();
    adviser.lists_in_one_line();
    adviser.dead_settings();
    adviser.lost_level_settings();
    adviser.tightening_macros();
    adviser.templates();
    adviser.accidental_labels();
    adviser.trimmed_joins();
    adviser.breaks_after_lists();
    let (mut overhangs, mut parskips_inside) = (Vec::new(), Vec::new());
    adviser.find_cleared_parskips(&mut parskips_inside);
    let parindent = adviser.chosen_parindent();
    for page in 0..layout.page_count() {
        let survey = layout.survey(page);
        adviser.page = page;
        adviser.find_overhangs(&survey, &mut overhangs);
        adviser.short_terms(&survey);
        adviser.missing_labels(&survey);
        adviser.uneven_labels(&survey);
        adviser.stranded_introduction(&survey);
        adviser.breaks_before_lists(&survey);
        adviser.empty_lines(&survey);
        adviser.displays_at_labels(&survey);
        adviser.low_lists(&survey);
        adviser.low_labels(&survey);
        adviser.gaps_above_lists(&survey, &parskips_inside);
        adviser.late_sizes(&survey);
        adviser.stretched_gaps(&survey);
        adviser.spare_room(&survey);
        adviser.replaced_indents(&survey, parindent);
    }
    adviser.hanging_labels(&overhangs);
    adviser.findings
}
