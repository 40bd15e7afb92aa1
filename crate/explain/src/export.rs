//! The slider values as LaTeX.

use listlens_record::settings::{ListLength, Options, Setting};
use listlens_record::trace::{Origin, Setter};
use listlens_record::typeset::ListRecord;
use listlens_scene::{Depth, Layout, marks, places};

use super::edit::{Chosen, applied, as_utf8};
use super::model::{Edit, Export};
use crate::edit::{definitions, lengths, routes, syntax, texts};
use crate::{files, sliders, words};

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

/// The values set in [`Options`] as preamble code, and the whole document with that code in it.
pub fn export(layout: &Layout) -> Export {
    let settings = effective(&layout.options.settings);
    let heeded: Vec<Setting> = settings.iter().filter(|it| !is_overridden_everywhere(layout, it)).cloned().collect();
    let fewer = (heeded.len() < settings.len()).then(|| self::forms(layout, &heeded));
    let forms: Vec<Form> = fewer.into_iter().flatten().chain(self::forms(layout, &settings)).collect();
    let found = forms.into_iter().find_map(|form| faithful(layout, form));
    let nothing = || Export { note: DIFFERS.into(), ..export_of(layout, (String::new(), false, "")) };
    Export { unheeded: unheeded(layout), ..found.unwrap_or_else(nothing) }
}

/// The likeliest form, which has not been laid out. It is for showing while a slider moves.
pub fn draft_export(layout: &Layout) -> Export {
    let form = self::forms(layout, &effective(&layout.options.settings)).swap_remove(0);
    Export { unheeded: unheeded(layout), ..export_of(layout, form) }
}

/// The form that loads enumitem, if that package gives the same picture under this class.
pub fn export_with_enumitem(layout: &Layout) -> Option<Export> {
    let settings = effective(&layout.options.settings);
    let (parskip, lengths) = split(&settings);
    let code = format!("{parskip}{LOAD_ENUMITEM}{}", setlist_lines(layout, "", &lengths));
    let is_news = !lengths.is_empty() && !layout.typeset.has_package("enumitem");
    is_news.then(|| faithful(layout, (code, true, ""))).flatten().map(|it| Export { unheeded: unheeded(layout), ..it })
}

/// Where the class, a package or a macro overrides a setting in every list, this writes it into those lists.
/// Returns the layout that results, without those settings, and what was done.
pub fn with_overridden_settings_written(layout: &Layout) -> Option<(Layout, Vec<String>)> {
    let (mut changed, mut told, mut options) = (None::<Layout>, Vec::new(), layout.options.clone());
    for setting in effective(&layout.options.settings).iter().filter(|it| is_overridden_everywhere(layout, it)) {
        let overrides = overrides_of(layout, setting);
        let is_the_users = |&(list, origin): &(usize, &Origin)| {
            let is_in_macro = definitions::definition_around(layout, origin.written.start).is_some();
            !origin.written.is_none() && (routes::is_written_in(layout, list, origin.written) || !is_in_macro)
        };
        if overrides.iter().any(is_the_users) || overrides.len() > MOST_LISTS_EDITED {
            continue;
        }
        let mut latest = texts::edited(changed.as_ref().unwrap_or(layout), &[], Depth::Settled);
        let is_written = overrides.iter().all(|&(list, _)| {
            let chosen = Chosen { list, page: layout.page_count(), is_in_macro: false };
            lengths::with_lengths(&latest, chosen, &[(setting.length, setting.value.clone())])
                .map(|(next, _)| latest = next)
                .is_ok()
        });
        if is_written {
            told.push(format!(
                "{} So it is written into each list that it is for.",
                why_unheeded(layout, setting, &overrides)
            ));
            options.settings.retain(|it| (it.level, it.length) != (setting.level, setting.length));
            changed = Some(latest);
        }
    }
    Some((again_with(&changed?, &options), told))
}

fn again_with(layout: &Layout, options: &Options) -> Layout {
    layout.again(&[], options, Depth::Settled)
}

fn lists_under(layout: &Layout, setting: &Setting) -> impl Iterator<Item = usize> {
    let is_ours = |&list: &usize| {
        let record = &layout.typeset.lists[list];
        !record.is_trivlist
            && setting.length != ListLength::Parskip
            && setting.level.is_none_or(|level| level == record.level)
    };
    (0..layout.typeset.lists.len()).filter(is_ours)
}

fn overrides_of<'a>(layout: &'a Layout, setting: &Setting) -> Vec<(usize, &'a Origin)> {
    let overriding =
        |list| Some((list, sliders::override_in(layout, list, routes::in_force(layout, list, setting.length))?));
    lists_under(layout, setting).filter_map(overriding).collect()
}

fn is_overridden_everywhere(layout: &Layout, setting: &Setting) -> bool {
    let count = overrides_of(layout, setting).len();
    count > 0 && count == lists_under(layout, setting).count()
}

fn why_unheeded(layout: &Layout, setting: &Setting, overrides: &[(usize, &Origin)]) -> String {
    let (list, origin) = overrides[0];
    let others = if overrides.len() > 1 { format!(", or in {} more", (overrides.len() - 1)) } else { String::new() };
    let (name, who) = (layout.typeset.name_of(origin), files::set_by_in_full(layout, origin));
    format!(
        r"{setting} as a default has no effect in {}{others}: \{name} is set there by {who}.",
        words::list_name(layout, list)
    )
}

fn unheeded(layout: &Layout) -> Vec<String> {
    let why = |setting: &Setting| {
        Some(overrides_of(layout, setting)).filter(|it| !it.is_empty()).map(|it| why_unheeded(layout, setting, &it))
    };
    effective(&layout.options.settings).iter().filter_map(why).collect()
}

/// The likeliest first. There is at least one.
fn forms(layout: &Layout, settings: &[Setting]) -> Vec<Form> {
    let (parskip, lengths) = split(settings);
    let mut forms = Vec::new();
    if lengths.is_empty() {
        forms.push((String::new(), false, ""));
    } else if layout.typeset.has_package("enumitem") {
        let (keys, displayed, kernel) =
            (setlist_lines(layout, "", &lengths), code_for_displayed(layout, &lengths), kernel_code(&lengths));
        forms.extend([(keys.clone(), true, ""), (kernel.clone(), false, NOT_SETLIST)]);
        if !displayed.is_empty() {
            forms.insert(1, (format!("{keys}{displayed}"), true, DISPLAYED));
            forms.push((format!("{kernel}{displayed}"), true, NOT_SETLIST));
        }
    } else {
        forms.push((kernel_code(&lengths), false, PLAIN));
    }
    // A class or a language may use a copy of `\list` under another name.
    if !lengths.is_empty() && layout.run().is_some() {
        forms.push((code_by_level(&lengths, sliders::deepest_level(layout)), false, BY_LEVEL));
    }
    forms.into_iter().map(|(code, uses_enumitem, note)| (format!("{parskip}{code}"), uses_enumitem, note)).collect()
}

fn export_of(layout: &Layout, (code, uses_enumitem, note): Form) -> Export {
    let edits = edits_for(layout, &code);
    let document = as_utf8(&applied(layout.main_text(), &edits, None));
    Export { document, edits, code, uses_enumitem, note: note.into(), ..Export::default() }
}

fn faithful(layout: &Layout, form: Form) -> Option<Export> {
    let export = export_of(layout, form);
    let gives_picture = || {
        let trial = layout.again(&texts::changes(layout, &export.edits), &Options::default(), Depth::Pages(usize::MAX));
        marks::has_marks_of(&trial, layout) && (layout.has_errors() || !trial.has_errors())
    };
    (layout.options.settings.is_empty() || gives_picture()).then_some(Export { is_faithful: true, ..export })
}

/// One line for each level among `settings`, for the lists of one `kind` or of all.
pub(super) fn setlist_lines(layout: &Layout, kind: &str, settings: &[&Setting]) -> String {
    // The plain form would throw away the keys that the document has set.
    let star = if [r"\setlist", r"\setdisplayed"].iter().any(|it| layout.source.contains(it)) { "*" } else { "" };
    let line = |group: &[&Setting]| {
        let keys: Vec<String> =
            group.iter().map(|setting| format!("{}={}", setting.length.name(), setting.value)).collect();
        let which = group[0].level.map_or(String::new(), |level| format!("[{kind}{}]", u32::from(level)));
        format!("\\setlist{star}{which}{{{}}}\n", keys.join(", "))
    };
    settings.chunk_by(|a, b| a.level == b.level).map(line).collect()
}

/// With enumitem, `center` and its kin inside a list take the class's values afresh, and so the sliders'.
fn code_for_displayed(layout: &Layout, settings: &[&Setting]) -> String {
    let mut needed = Vec::new();
    for level in 1..=LEVELS {
        for length in ListLength::ALL.into_iter().filter(|it| it.is_vertical() || *it == ListLength::Labelsep) {
            let takes_slider = |(list, index): (&ListRecord, u32)| {
                let origin = layout.typeset.causes.origin(list.lengths[length as usize].cause);
                list.is_trivlist
                    && list.level == level
                    && origin.is_some_and(|it| it.setter == Setter::Slider && it.list == index)
            };
            let in_force = settings.iter().rfind(|it| it.length == length && it.level.is_none_or(|own| own == level));
            if let Some(&setting) = in_force.filter(|_| layout.typeset.lists.iter().zip(1..).any(takes_slider)) {
                needed.push(Setting { level: Some(level), ..setting.clone() });
            }
        }
    }
    setlist_lines(layout, "trivlist,", &needed.iter().collect::<Vec<_>>())
}

/// They also make a bare body into a document.
fn edits_for(layout: &Layout, code: &str) -> Vec<Edit> {
    let document = &layout.typeset.document;
    let mut edits = Vec::new();
    if document.class_span.is_none() && !layout.source.contains(r"\documentclass") {
        let class = if layout.options.class.is_empty() { "article" } else { &layout.options.class };
        let options = &layout.options.class_options;
        let options = if options.is_empty() { String::new() } else { format!("[{options}]") };
        edits.push(words::edit(layout, 0, 0, &format!("\\documentclass{options}{{{class}}}\n")));
    }
    if document.begin_document.is_none() && !layout.source.contains(r"\begin{document}") {
        let (end, (start, _)) = (places::end_of_file(layout, 0), syntax::end_of_preamble(layout));
        let last = (words::before(layout, end).trim_end().len() as u32).max(start);
        edits.extend([
            syntax::addition_to_preamble(layout, &format!("{code}\\begin{{document}}\n")),
            words::edit(layout, last, end, "\n\\end{document}\n"),
        ]);
    } else if !code.is_empty() {
        edits.push(syntax::addition_to_preamble(layout, code));
    }
    edits
}

/// The code for `\parskip`, and the other settings.
fn split(settings: &[Setting]) -> (String, Vec<&Setting>) {
    let (parskip, lengths): (Vec<&Setting>, _) = settings.iter().partition(|it| it.length == ListLength::Parskip);
    (parskip.iter().map(|setting| assignment(setting) + "\n").collect(), lengths)
}

pub(super) fn kernel_code(settings: &[&Setting]) -> String {
    let mut code = String::new();
    for group in settings.chunk_by(|a, b| a.level == b.level) {
        let lines = |indent: &str| {
            group.iter().map(|setting| format!("{indent}{}%\n", assignment(setting))).collect::<String>()
        };
        code += &match group[0].level {
            None => lines("  "),
            Some(level) => format!("  \\ifnum\\@listdepth={}\n{}  \\fi\n", u32::from(level), lines("    ")),
        };
    }
    format!("\\makeatletter\n{HOOK_INTO_LISTS}\\g@addto@macro\\listlengths{{%\n{code}}}\n\\makeatother\n")
}

fn code_by_level(settings: &[&Setting], deepest: u8) -> String {
    let macros = [(1, "I"), (1, "i"), (2, "ii"), (3, "iii"), (4, "iv"), (5, "v"), (6, "vi")];
    let line = |&(level, numeral): &(u8, &str)| {
        let own = settings.iter().filter(|setting| setting.level.is_none_or(|own| own == level));
        let code: String = own.map(|setting| assignment(setting)).collect();
        (level <= deepest && !code.is_empty()).then(|| format!("\\g@addto@macro\\@list{numeral}{{{code}}}\n"))
    };
    format!("\\makeatletter\n{}\\makeatother\n", macros.iter().filter_map(line).collect::<String>())
}

fn assignment(setting: &Setting) -> String {
    format!(r"\setlength{{\{}}}{{{}}}", setting.length.name(), setting.value)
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
