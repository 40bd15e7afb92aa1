//! The slider values as LaTeX.

use listlens_record::typeset::ListRecord;

use super::edit::{Chosen, applied, as_utf8};
use super::model::{Edit, Export};
use super::words::say;
use crate::scene::{Depth, Layout};
use crate::settings::{ListLength, Options, Setting};
use crate::trace::{Origin, Setter};

const LEVELS: u8 = 6;
/// Each costs a layout.
const MOST_LISTS_EDITED: usize = 30;
const LOAD_ENUMITEM: &str = "\\usepackage{enumitem}\n";
const PLAIN: &str = "This needs no package, and holds in every font size.";
const BY_LEVEL: &str = "This needs no package. It does not hold in smaller type.";
const DISPLAYED: &str = "The trivlist lines are for center, theorems and the like inside a list.";
const NOT_SETLIST: &str = "\\setlist alone would not give this picture: it leaves out lists such as quote, and overrides \
                           some of the document's own settings.";
const DIFFERS: &str = "No code that listlens knows gives this picture, because of how the document sets up its lists.";

/// `\list`'s second argument runs right after the class's values. The test makes it safe to have this twice.
const HOOK_INTO_LISTS: &str = r"\ifdefined\listlengths\else
  \def\listlengths{}
  \let\listwithoutlengths\list
  \renewcommand{\list}[2]{\listwithoutlengths{#1}{\listlengths #2}}
\fi
";

/// Code, whether it is enumitem's, and why it takes this form.
type Form = (String, bool, &'static str);

impl Layout {
    /// The values set in [`Options`] as preamble code, and the whole document with that code in it.
    pub fn export(&self) -> Export {
        let settings = effective(&self.options.settings);
        let heeded: Vec<Setting> = settings.iter().filter(|it| !self.is_overridden_everywhere(it)).cloned().collect();
        let fewer = (heeded.len() < settings.len()).then(|| self.forms(&heeded));
        let forms: Vec<Form> = fewer.into_iter().flatten().chain(self.forms(&settings)).collect();
        let found = forms.into_iter().find_map(|form| self.faithful(form));
        let nothing = || Export { note: DIFFERS.into(), ..self.export_of((String::new(), false, "")) };
        Export { unheeded: self.unheeded(), ..found.unwrap_or_else(nothing) }
    }

    /// The likeliest form, which has not been laid out. It is for showing while a slider moves.
    #[doc(hidden)]
    pub fn draft_export(&self) -> Export {
        let form = self.forms(&effective(&self.options.settings)).swap_remove(0);
        Export { unheeded: self.unheeded(), ..self.export_of(form) }
    }

    /// The form that loads enumitem, if that package gives the same picture under this class.
    #[doc(hidden)]
    pub fn export_with_enumitem(&self) -> Option<Export> {
        let settings = effective(&self.options.settings);
        let (parskip, lengths) = split(&settings);
        let code = say!(parskip, LOAD_ENUMITEM, self.setlist_lines("", &lengths));
        let is_news = !lengths.is_empty() && !self.typeset.has_package("enumitem");
        is_news.then(|| self.faithful((code, true, ""))).flatten().map(|it| Export { unheeded: self.unheeded(), ..it })
    }

    /// Where the class, a package or a macro overrides a setting in every list, this writes it into those lists.
    /// Returns the layout that results, without those settings, and what was done.
    #[doc(hidden)]
    pub fn with_overridden_settings_written(&self) -> Option<(Self, Vec<String>)> {
        let (mut changed, mut told, mut options) = (None::<Self>, Vec::new(), self.options.clone());
        for setting in effective(&self.options.settings).iter().filter(|it| self.is_overridden_everywhere(it)) {
            let overrides = self.overrides_of(setting);
            let is_the_users = |&(list, origin): &(usize, &Origin)| {
                let is_in_macro = self.definition_around(origin.written.start).is_some();
                !origin.written.is_none() && (self.is_written_in(list, origin.written) || !is_in_macro)
            };
            if overrides.iter().any(is_the_users) || overrides.len() > MOST_LISTS_EDITED {
                continue;
            }
            let mut layout = changed.as_ref().unwrap_or(self).edited(&[], Depth::Settled);
            let is_written = overrides.iter().all(|&(list, _)| {
                let chosen = Chosen { list, page: self.page_count(), is_in_macro: false };
                layout
                    .with_lengths(chosen, &[(setting.length, setting.value.clone())])
                    .map(|(next, _)| layout = next)
                    .is_ok()
            });
            if is_written {
                told.push(say!(
                    self.why_unheeded(setting, &overrides),
                    " So it is written into each list that it is for."
                ));
                options.settings.retain(|it| (it.level, it.length) != (setting.level, setting.length));
                changed = Some(layout);
            }
        }
        Some((changed?.again_with(&options), told))
    }

    fn again_with(&self, options: &Options) -> Self {
        self.again(&[], options, Depth::Settled)
    }

    fn lists_under(&self, setting: &Setting) -> impl Iterator<Item = usize> {
        let is_ours = |&list: &usize| {
            let record = &self.typeset.lists[list];
            !record.is_trivlist
                && setting.length != ListLength::Parskip
                && setting.level.is_none_or(|level| level == record.level)
        };
        (0..self.typeset.lists.len()).filter(is_ours)
    }

    fn overrides_of(&self, setting: &Setting) -> Vec<(usize, &Origin)> {
        let overriding = |list| Some((list, self.override_in(list, self.in_force(list, setting.length))?));
        self.lists_under(setting).filter_map(overriding).collect()
    }

    fn is_overridden_everywhere(&self, setting: &Setting) -> bool {
        let count = self.overrides_of(setting).len();
        count > 0 && count == self.lists_under(setting).count()
    }

    fn why_unheeded(&self, setting: &Setting, overrides: &[(usize, &Origin)]) -> String {
        let (list, origin) = overrides[0];
        let others = if overrides.len() > 1 {
            say!(", or in ", (overrides.len() - 1).to_string(), " more")
        } else {
            String::new()
        };
        let (name, who) = (self.typeset.name_of(origin), self.set_by_in_full(origin));
        say!(
            setting.to_string(),
            " as a default has no effect in ",
            self.list_name(list),
            others,
            ": \\",
            name,
            " is set there by ",
            who,
            "."
        )
    }

    fn unheeded(&self) -> Vec<String> {
        let why = |setting: &Setting| {
            Some(self.overrides_of(setting)).filter(|it| !it.is_empty()).map(|it| self.why_unheeded(setting, &it))
        };
        effective(&self.options.settings).iter().filter_map(why).collect()
    }

    /// The likeliest first. There is at least one.
    fn forms(&self, settings: &[Setting]) -> Vec<Form> {
        let (parskip, lengths) = split(settings);
        let mut forms = Vec::new();
        if lengths.is_empty() {
            forms.push((String::new(), false, ""));
        } else if self.typeset.has_package("enumitem") {
            let (keys, displayed, kernel) =
                (self.setlist_lines("", &lengths), self.code_for_displayed(&lengths), kernel_code(&lengths));
            forms.extend([(keys.clone(), true, ""), (kernel.clone(), false, NOT_SETLIST)]);
            if !displayed.is_empty() {
                forms.insert(1, (say!(keys, displayed), true, DISPLAYED));
                forms.push((say!(kernel, displayed), true, NOT_SETLIST));
            }
        } else {
            forms.push((kernel_code(&lengths), false, PLAIN));
        }
        // A class or a language may use a copy of `\list` under another name.
        if !lengths.is_empty() && self.run().is_some() {
            forms.push((code_by_level(&lengths, self.deepest_level()), false, BY_LEVEL));
        }
        forms.into_iter().map(|(code, uses_enumitem, note)| (say!(parskip, code), uses_enumitem, note)).collect()
    }

    fn export_of(&self, (code, uses_enumitem, note): Form) -> Export {
        let edits = self.edits_for(&code);
        let document = as_utf8(&applied(self.main_text(), &edits, None));
        Export { document, edits, code, uses_enumitem, note: note.into(), ..Export::default() }
    }

    fn faithful(&self, form: Form) -> Option<Export> {
        let export = self.export_of(form);
        let gives_picture = || {
            let trial = self.again(&self.changes(&export.edits), &Options::default(), Depth::Pages(usize::MAX));
            trial.has_marks_of(self) && (self.has_errors() || !trial.has_errors())
        };
        (self.options.settings.is_empty() || gives_picture()).then_some(Export { is_faithful: true, ..export })
    }

    /// One line for each level among `settings`, for the lists of one `kind` or of all.
    pub(super) fn setlist_lines(&self, kind: &str, settings: &[&Setting]) -> String {
        // The plain form would throw away the keys that the document has set.
        let star = if [r"\setlist", r"\setdisplayed"].iter().any(|it| self.source.contains(it)) { "*" } else { "" };
        let line = |group: &[&Setting]| {
            let keys: Vec<String> =
                group.iter().map(|setting| say!(setting.length.name(), "=", setting.value)).collect();
            let which =
                group[0].level.map_or(String::new(), |level| say!("[", kind, u32::from(level).to_string(), "]"));
            say!(r"\setlist", star, which, "{", keys.join(", "), "}\n")
        };
        settings.chunk_by(|a, b| a.level == b.level).map(line).collect()
    }

    /// With enumitem, `center` and its kin inside a list take the class's values afresh, and so the sliders'.
    fn code_for_displayed(&self, settings: &[&Setting]) -> String {
        let mut needed = Vec::new();
        for level in 1..=LEVELS {
            for length in ListLength::ALL.into_iter().filter(|it| it.is_vertical() || *it == ListLength::Labelsep) {
                let takes_slider = |(list, index): (&ListRecord, u32)| {
                    let origin = self.typeset.causes.origin(list.lengths[length as usize].cause);
                    list.is_trivlist
                        && list.level == level
                        && origin.is_some_and(|it| it.setter == Setter::Slider && it.list == index)
                };
                let in_force =
                    settings.iter().rfind(|it| it.length == length && it.level.is_none_or(|own| own == level));
                if let Some(&setting) = in_force.filter(|_| self.typeset.lists.iter().zip(1..).any(takes_slider)) {
                    needed.push(Setting { level: Some(level), ..setting.clone() });
                }
            }
        }
        self.setlist_lines("trivlist,", &needed.iter().collect::<Vec<_>>())
    }

    /// They also make a bare body into a document.
    fn edits_for(&self, code: &str) -> Vec<Edit> {
        let document = &self.typeset.document;
        let mut edits = Vec::new();
        if document.class_span.is_none() && !self.source.contains(r"\documentclass") {
            let class = if self.options.class.is_empty() { "article" } else { &self.options.class };
            let options = &self.options.class_options;
            let options = if options.is_empty() { String::new() } else { say!("[", options, "]") };
            edits.push(self.edit(0, 0, &say!(r"\documentclass", options, "{", class, "}\n")));
        }
        if document.begin_document.is_none() && !self.source.contains(r"\begin{document}") {
            let (end, (start, _)) = (self.end_of_file(0), self.end_of_preamble());
            let last = (self.before(end).trim_end().len() as u32).max(start);
            edits.extend([
                self.addition_to_preamble(&say!(code, "\\begin{document}\n")),
                self.edit(last, end, "\n\\end{document}\n"),
            ]);
        } else if !code.is_empty() {
            edits.push(self.addition_to_preamble(code));
        }
        edits
    }
}

/// The code for `\parskip`, and the other settings.
fn split(settings: &[Setting]) -> (String, Vec<&Setting>) {
    let (parskip, lengths): (Vec<&Setting>, _) = settings.iter().partition(|it| it.length == ListLength::Parskip);
    (parskip.iter().map(|setting| assignment(setting) + "\n").collect(), lengths)
}

pub(super) fn kernel_code(settings: &[&Setting]) -> String {
    let mut code = String::new();
    for group in settings.chunk_by(|a, b| a.level == b.level) {
        let lines =
            |indent: &str| group.iter().map(|setting| say!(indent, assignment(setting), "%\n")).collect::<String>();
        code += &match group[0].level {
            None => lines("  "),
            Some(level) => say!(r"  \ifnum\@listdepth=", u32::from(level).to_string(), "\n", lines("    "), "  \\fi\n"),
        };
    }
    say!("\\makeatletter\n", HOOK_INTO_LISTS, "\\g@addto@macro\\listlengths{%\n", code, "}\n\\makeatother\n")
}

fn code_by_level(settings: &[&Setting], deepest: u8) -> String {
    let macros = [(1, "I"), (1, "i"), (2, "ii"), (3, "iii"), (4, "iv"), (5, "v"), (6, "vi")];
    let line = |&(level, numeral): &(u8, &str)| {
        let own = settings.iter().filter(|setting| setting.level.is_none_or(|own| own == level));
        let code: String = own.map(|setting| assignment(setting)).collect();
        (level <= deepest && !code.is_empty()).then(|| say!(r"\g@addto@macro\@list", numeral, "{", code, "}\n"))
    };
    say!("\\makeatletter\n", macros.iter().filter_map(line).collect::<String>(), "\\makeatother\n")
}

fn assignment(setting: &Setting) -> String {
    say!(r"\setlength{\", setting.length.name(), "}{", setting.value, "}")
}

/// In the order in which they apply: those for every level first, and only the last of any two for one slider.
fn effective(settings: &[Setting]) -> Vec<Setting> {
    let is_last = |&(index, setting): &(usize, &Setting)| {
        !settings[index + 1..].iter().any(|later| (later.level, later.length) == (setting.level, setting.length))
    };
    let levels = std::iter::once(None).chain((1..=LEVELS).map(Some));
    let at_level = |level| settings.iter().enumerate().filter(is_last).filter(move |(_, it)| it.level == level);
    levels.flat_map(at_level).map(|(_, setting)| setting.clone()).collect()
}
