//! Dividing one side of the paper into two margins and the body between them.

use crate::units::Scaled;

/// The share of the paper that the body takes if nothing else decides.
const USUAL_SCALE: Scaled = Scaled::centi_pt(70);

/// What the document has asked for, across or down the page.
#[derive(Clone, Copy, Default)]
pub struct Axis {
    pub before: Option<Scaled>,
    pub after: Option<Scaled>,
    /// The whole body, with the running heads or marginal notes that it includes.
    pub body: Option<Scaled>,
    pub text: Option<Scaled>,
    pub scale: Option<Scaled>,
    pub ratio: Option<[i32; 2]>,
}

impl Axis {
    /// The first margin, the body and the second margin. `included` is what the body holds besides the text.
    pub fn divide(&mut self, paper: Scaled, included: Scaled, usual_ratio: [i32; 2]) -> [Scaled; 3] {
        self.body = self.text.map(|text| text + included).or(self.body).or(self.scale.map(|scale| paper.times(scale)));
        let [first, second] = self.ratio.filter(|ratio| ratio[1] > 0).unwrap_or(usual_ratio);
        let body = self.body.unwrap_or(paper.times(USUAL_SCALE));
        let spare = paper - body;
        let share = spare / first.saturating_add(second) * first;
        let (before, after) = match (self.before, self.body, self.after) {
            (Some(before), _, Some(after)) => (before, after),
            (None, _, None) => (share, spare - share),
            (Some(before), Some(_), None) => (before, spare - before),
            (None, Some(_), Some(after)) => (spare - after, after),
            (Some(before), None, None) => (before, self.ratio.map_or(share, |_| before.scale(second, first))),
            (None, None, Some(after)) => (self.ratio.map_or(share, |_| after.scale(first, second)), after),
        };
        [before, paper - before - after, after]
    }
}
