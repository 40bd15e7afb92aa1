//! Finds the change that gives a wanted distance, by trying it: only the engine knows every maximum and page break.

pub(crate) mod by_edit;
pub(crate) mod by_slider;
pub(crate) mod goal;

use listlens_record::settings::{ListLength, Options, Setting};
use listlens_record::source::tidy_length;
use listlens_scene::Layout;
use listlens_scene::tally::Tally;
use listlens_tex::units::Scaled;

const NO_LINE_ABOVE: &str = "No list length moves the first line of a page or box.";

/// The lengths that people expect to move first come first.
const PREFERENCE: [ListLength; 5] =
    [ListLength::Topsep, ListLength::Itemsep, ListLength::Parsep, ListLength::Partopsep, ListLength::Parskip];

/// Those of the gaps in the page's scene that have a line above them.
pub fn gaps_between_lines(layout: &Layout, page: usize) -> Vec<usize> {
    layout.survey(page).gaps().enumerate().filter(|(_, gap)| gap.above.is_some()).map(|(index, _)| index).collect()
}

/// The distance between the baselines of one of the gaps in the page's scene, and how much of it is extra space.
pub fn gap_size(layout: &Layout, page: usize, gap: usize) -> Option<[Scaled; 2]> {
    let survey = layout.survey(page);
    let tally = Tally::new(&layout.typeset, &survey, survey.gaps().nth(gap)?);
    Some([tally.to - tally.from, tally.space()])
}

/// Reads a length as people type it, such as `1,5 cm` or `2em`, in the document's own size of type.
pub fn read_length(layout: &Layout, typed: &str) -> Result<Scaled, String> {
    let setting = Setting { level: None, length: ListLength::Topsep, value: tidy_length(typed, false)? };
    let class_options = u32::from(layout.typeset.document.point_size).to_string() + "pt";
    let options = Options { settings: vec![setting], class: String::new(), class_options };
    let probe = listlens_builtin::typeset(r"\begin{list}{}{}\item\end{list}", &options, Default::default());
    let length = probe.lists.first().map(|list| list.lengths[ListLength::Topsep as usize].width());
    length.ok_or_else(|| format!("\"{typed}\" is not a length"))
}

fn company(count: usize) -> String {
    match count {
        0 => "No other gap nearby moves.".into(),
        1 => "One other gap moves with it.".into(),
        _ => format!("{count} other gaps move with it."),
    }
}
