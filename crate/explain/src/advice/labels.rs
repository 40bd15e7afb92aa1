//! Labels that are not what, or not where, their author meant.

use std::collections::BTreeSet;

use listlens_record::settings::ListLength::{self, Itemindent, Labelsep, Labelwidth};
use listlens_record::source::Span;
use listlens_record::trace::Traced;
use listlens_scene::points;
use listlens_scene::survey::{Label, Survey};
use listlens_scene::tally::shares_of;
use listlens_tex::units::Scaled;

use super::{Adviser, Cure};
use crate::edit::{presets, syntax, whole_points};
use crate::words;

const COUNTER_LETTERS: [char; 5] = ['A', 'a', 'I', 'i', '1'];
/// More than one digit is wide.
const UNEVEN: Scaled = Scaled::pt(8);

/// The label that hangs farthest out of a list.
pub(super) struct Overhang {
    item: usize,
    amount: Scaled,
    is_flush_right: bool,
    margin: &'static str,
    page: usize,
}

impl Adviser<'_> {
    pub(super) fn find_overhangs(&self, survey: &Survey, overhangs: &mut Vec<Overhang>) {
        let items = &self.layout.typeset.items;
        for label in survey.labels.iter().filter(|label| label.item < items.len()) {
            let amount = label.ink.map_or(Scaled::ZERO, |[left, _]| survey.rows[label.row].frame.x - left);
            let overhang = Overhang {
                item: label.item,
                amount,
                page: self.page,
                margin: survey.margin_beside(&survey.rows[label.row]),
                is_flush_right: label
                    .ink
                    .is_some_and(|[_, right]| (right - label.x - label.width).abs() < Scaled::POINT),
            };
            match overhangs.iter_mut().rev().take(20).find(|known| items[known.item].list == items[label.item].list) {
                Some(known) if known.amount < amount => *known = overhang,
                None if amount > Scaled::POINT => overhangs.push(overhang),
                _ => {}
            }
        }
    }

    pub(super) fn hanging_labels(&mut self, overhangs: &[Overhang]) {
        let layout = self.layout;
        for &Overhang { item, amount, is_flush_right, margin: beside, page } in overhangs {
            self.page = page;
            let item = &layout.typeset.items[item];
            let list = &layout.typeset.lists[item.list as usize];
            let margin = list.lengths[ListLength::Leftmargin as usize];
            let origin = layout.typeset.causes.origin(margin.cause);
            self.advise("label-in-margin", item.command.join(item.label), &|| {
                let cause = if origin.is_some_and(|origin| origin.written.text(&layout.source).contains('*')) {
                    "leftmargin=* does not look at the real labels: it leaves room for one digit or letter, or for what the key widest names."
                } else if item.item_indent.width().0 < 0 {
                    r"A negative \itemindent pulls it to the left."
                } else {
                    r"Labels grow to the left from the text, and \leftmargin has too little room for this one."
                };
                // Such a list takes back whatever its margin gains.
                let follows_margin = |length: Traced| {
                    let causes = &layout.typeset.causes;
                    let origin = causes.origin(length.cause).filter(|_| length.cause >= list.after_sliders);
                    origin.is_some_and(|it| shares_of(causes, it.from).iter().any(|source| source.id == margin.cause))
                };
                let is_tied = item.item_indent.width() == -margin.width()
                    || list.is_trivlist
                    || [Itemindent, Labelsep].iter().any(|&it| follows_margin(list.lengths[it as usize]))
                    || !is_flush_right && follows_margin(list.lengths[Labelwidth as usize]);
                let wider = whole_points(margin.width() + amount);
                let cure = (!is_tied).then(|| Cure::length(item.list as usize, ListLength::Leftmargin, &wider));
                (format!("This label hangs {}{beside} {cause}", points(amount)), Vec::from_iter(cure))
            });
        }
    }

    pub(super) fn accidental_labels(&mut self) {
        let layout = self.layout;
        for item in layout.typeset.items.iter().filter(|item| !item.label.is_none()) {
            let list = &layout.typeset.lists[item.list as usize];
            let between = Span { start: item.command.end, end: item.label.start }.text(&layout.source);
            let is_apart =
                !between.is_empty() && between.trim().is_empty() && item.command.text(&layout.source) == r"\item";
            let text = item.label.text(&layout.source);
            let is_word = text.chars().filter(|it| it.is_alphabetic()).nth(1).is_some();
            // `[Step 1:]` and `[\textbf{Note}]` are labels on purpose.
            let is_styled = text.contains(['\\', '$']) || text.trim_end_matches([']', ' ']).ends_with([':', '.', ')']);
            if is_apart && is_word && !is_styled && matches!(list.environment.as_str(), "itemize" | "enumerate") {
                self.advise("bracket-taken-as-label", item.label, &|| {
                    let message = r"\item takes these brackets as its label, even after a space, and prints neither them nor its own label.";
                    let at = item.command.end;
                    (message.into(), vec![Cure::by("Keep the brackets as text", vec![words::edit(layout, at, at, "{}")])])
                });
            }
        }
    }

    pub(super) fn templates(&mut self) {
        let layout = self.layout;
        for list in layout.typeset.lists.iter().filter(|list| !list.template.is_none()) {
            let written = list.template.text(&layout.source);
            let template = written.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).unwrap_or(written);
            let replace = |by: String| {
                let edit =
                    words::edit(layout, list.template.start, list.template.end, &written.replacen(template, &by, 1));
                Vec::from_iter((by != template).then(|| Cure::by(&format!("Write {by}"), vec![edit])))
            };
            // TeX strips one pair of braces that encloses a whole argument.
            let is_enclosed = syntax::argument_after(layout, list.template.start + 1, '{', '}')
                .is_some_and(|group| group.end + 1 == list.template.end);
            let read = if is_enclosed {
                template.trim_start().get(1..template.trim_start().len() - 1).unwrap_or("")
            } else {
                template
            };
            let (protected, is_plain) = (protect_words(read), !template.contains('\\'));
            if list.template_counters == 0 && template.contains(COUNTER_LETTERS) && is_plain {
                self.advise("counter-hidden", list.template, &|| {
                    let message =
                        "Every item gets the same label: A, a, I, i and 1 stand for the counter only outside braces.";
                    (message.into(), replace(protect_words(&template.replace(['{', '}'], ""))))
                });
            } else if protected != read && (list.template_counters > 1 || list.template_counters == 1 && is_plain) {
                self.advise("letters-taken-as-counters", list.template, &|| {
                    let message =
                        "Every A, a, I, i and 1 outside braces is replaced by the counter, even inside a word.";
                    let stripped =
                        if is_enclosed { " Braces round the whole template do not help: TeX strips them." } else { "" };
                    (format!("{message}{stripped}"), replace(protected.clone()))
                });
            }
        }
    }

    /// An itemize or enumerate whose own labels print nothing.
    pub(super) fn missing_labels(&mut self, survey: &Survey) {
        let layout = self.layout;
        for label in survey.labels.iter().filter(|label| label.ink.is_none()) {
            let Some(item) = layout
                .typeset
                .items
                .get(label.item)
                .filter(|it| it.label.is_none() && it.natural_label_width.is_zero())
            else {
                continue;
            };
            let list = &layout.typeset.lists[item.list as usize];
            if list.environment != "itemize"
                || layout.source.contains("label=")
                || layout.source.contains(r"\labelitem")
                || !layout.typeset.has_package("enumitem")
            {
                continue;
            }
            self.tip("labels-missing", list.begin, &|| {
                let message = r"These items have no label: enumitem has replaced the class's itemize, and looks for \labelitemi, which this class does not define.";
                let themed = r"\usebeamerfont*{itemize item}\usebeamercolor[fg]{itemize item}\usebeamertemplate{itemize item}";
                let cure = |label| Cure::by("Give the labels back", vec![syntax::addition_to_preamble(layout, &format!("\\setlist[itemize]{{label={label}}}\n"))]);
                (message.into(), vec![cure(themed), cure(r"\textbullet")])
            });
        }
    }

    /// Numbers that begin, or terms that end, at very different places.
    pub(super) fn uneven_labels(&mut self, survey: &Survey) {
        let layout = self.layout;
        let list_of = |label: &Label| layout.typeset.items.get(label.item).map(|item| item.list as usize);
        for list in BTreeSet::from_iter(survey.labels.iter().filter_map(list_of)) {
            let record = &layout.typeset.lists[list];
            let own = || survey.labels.iter().filter(|label| list_of(label) == Some(list) && label.ink.is_some());
            let widths = || own().map(|label| label.width);
            let (narrowest, widest) = (widths().min().unwrap_or_default(), widths().max().unwrap_or_default());
            let wraps = own().any(|label| {
                survey.rows.get(label.row + 1).is_some_and(|it| it.paragraph == survey.rows[label.row].paragraph)
            });
            let is_numbered = own().all(|label| layout.typeset.items[label.item].label.is_none());
            if record.environment == "description"
                && wraps
                && widest - narrowest > UNEVEN
                && widest < record.line_width.scale(1, 4)
            {
                self.tip("terms-differ", record.begin, &|| {
                    let message = r"Each text starts where its term ends: a term that is wider than \labelwidth pushes the text along, and a description's \labelwidth holds none of them.";
                    (message.into(), vec![Cure::Flush { label: "Make room for the widest term", list }])
                });
            } else if record.environment == "enumerate"
                && is_numbered
                && presets::raggedness(layout, list, self.page) > UNEVEN
            {
                self.tip("numbers-flush-right", record.begin, &|| {
                    let message = r"The numbers are set flush right, \labelsep before \leftmargin, so where each begins depends on its width.";
                    (message.into(), vec![Cure::Flush { label: "Begin them all at the margin", list }])
                });
            }
        }
    }

    /// enumitem's `style=nextline` breaks only after a term that is wider than the room for labels.
    pub(super) fn short_terms(&mut self, survey: &Survey) {
        let layout = self.layout;
        for label in &survey.labels {
            let Some(item) = layout.typeset.items.get(label.item) else { continue };
            let list = &layout.typeset.lists[item.list as usize];
            if list.environment != "description" || item.label.is_none() {
                continue;
            }
            let options = syntax::argument_after(layout, list.begin.end, '[', ']').unwrap_or_default();
            let text_stays = survey.rows[label.row].text_start.is_some() && label.ink.is_some();
            let fits = item.natural_label_width <= item.label_width.width() + item.label_sep.width();
            if text_stays && fits && options.text(&layout.source).contains("nextline") {
                self.advise("term-stays-on-line", item.label, &|| {
                    let message = r"style=nextline breaks the line only after a term that is wider than \labelwidth, and this one fits.";
                    let at = item.label.end;
                    (message.into(), vec![Cure::by("Break the line here too", vec![words::edit(layout, at, at, r"\mbox{}\\")])])
                });
            }
        }
    }

    /// enumitem strips one pair of braces from a value, and then the spaces at its ends.
    pub(super) fn trimmed_joins(&mut self) {
        let layout = self.layout;
        if !layout.typeset.has_package("enumitem") {
            return;
        }
        for (at, key) in layout.source.match_indices("itemjoin").take(100) {
            let rest = layout.source[at + key.len()..].trim_start_matches(['*', ' ']);
            let value = rest
                .strip_prefix('=')
                .and_then(|rest| syntax::argument_after(layout, (layout.source.len() - rest.len()) as u32, '{', '}'));
            let Some(value) = value.filter(|_| !words::line_before(layout, at as u32).contains('%')) else { continue };
            let text = value.text(&layout.source);
            if text.starts_with("{ ") || text.ends_with(" }") && !text.ends_with(r"\ }") {
                self.advise("join-loses-spaces", value, &|| {
                    let message =
                        "enumitem drops the spaces at the ends of this value. A second pair of braces keeps them.";
                    (
                        message.into(),
                        vec![Cure::by(
                            "Double the braces",
                            vec![words::edit(layout, value.start, value.end, &format!("{{{text}}}"))],
                        )],
                    )
                });
            }
        }
    }
}

/// Puts braces round each word of a template that holds a counter's letter, and leaves lone letters alone.
fn protect_words(template: &str) -> String {
    let mut protected = String::new();
    let mut depth = 0;
    let mut rest = template;
    while let Some(first) = rest.chars().next() {
        let name_start = usize::from(first == '\\');
        let letters = rest[name_start..].find(|it: char| !it.is_alphabetic()).unwrap_or(rest.len() - name_start);
        let (piece, later) = rest.split_at((name_start + letters).max(first.len_utf8()));
        depth += i32::from(first == '{') - i32::from(first == '}');
        let is_exposed = depth == 0 && first != '\\' && piece.len() > 1 && piece.contains(COUNTER_LETTERS);
        protected += &if is_exposed { format!("{{{piece}}}") } else { piece.to_owned() };
        rest = later;
    }
    protected
}

#[cfg(test)]
mod tests {
    use super::protect_words;

    #[test]
    fn protects_words_but_not_counters_or_commands() {
        assert_eq!(protect_words(r"\bfseries Exercise 1 (a) {Part}"), r"\bfseries {Exercise} 1 (a) {Part}");
        assert_eq!(protect_words("Étape i."), "{Étape} i.");
    }
}
