//! The mistakes that people really make, each with the edit that mends it.

mod dead_settings;
mod labels;
mod spacing;

use super::model::{Advice, Fix};
use crate::scene::Layout;
use crate::source::Span;

/// More than this would not be read.
const MOST_ADVICE: usize = 50;

/// Gives each piece of advice once, however often the source behind it runs.
struct Adviser<'a> {
    layout: &'a Layout,
    advice: Vec<Advice>,
}

impl Adviser<'_> {
    /// `make` gives the message and the fix; it runs only for advice that is new.
    fn advise(&mut self, kind: &'static str, span: Span, make: &dyn Fn() -> (String, Option<Fix>)) {
        let place = self.layout.place(span);
        if self.advice.len() < MOST_ADVICE
            && !self.advice.iter().any(|known| known.kind == kind && known.place == place)
        {
            let (message, fix) = make();
            let position =
                self.advice.partition_point(|known| known.place.map(|it| it.from) <= place.map(|it| it.from));
            self.advice.insert(position, Advice { kind, message, place, fix: fix.filter(Fix::can_be_offered) });
        }
    }
}

impl Layout {
    /// In the order of the source.
    #[doc(hidden)]
    pub fn advice(&self) -> Vec<Advice> {
        let mut adviser = Adviser { layout: self, advice: Vec::new() };
        adviser.dead_settings();
        adviser.templates();
        adviser.accidental_labels();
        adviser.trimmed_joins();
        adviser.breaks_after_lists();
        let mut overhangs = Vec::new();
        let mut parskips_inside = Vec::new();
        adviser.find_cleared_parskips(&mut parskips_inside);
        for page in 0..self.page_count() {
            let survey = self.survey(page);
            adviser.find_overhangs(&survey, &mut overhangs);
            adviser.short_terms(&survey);
            adviser.stranded_introduction(&survey);
            adviser.empty_lines(&survey);
            adviser.gaps_above_lists(&survey, &parskips_inside);
        }
        adviser.hanging_labels(&overhangs);
        adviser.advice
    }
}
