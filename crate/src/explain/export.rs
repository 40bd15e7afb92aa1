//! The slider values as LaTeX.

use super::model::Export;
use super::words::say;
use crate::latex::record::ListRecord;
use crate::scene::Layout;
use crate::settings::{ListLength, Options, Setting};
use crate::source::Span;
use crate::trace::Setter;

const LEVELS: u8 = 6;
const DISPLAYED: &str = "The trivlist lines are for center, theorems and the like inside a list.";
const NOT_SETLIST: &str = "\\setlist alone would not give this picture: it leaves out lists such as quote, and overrides \
                           some of the document's own settings.";
const DIFFERS: &str = "This code does not give quite the same picture, because of how the document sets up its lists.";

impl Layout {
    /// The values set in [`Options`] as preamble code, and the whole document with that code in it.
    pub fn export(&self) -> Export {
        let settings = effective(&self.options.settings);
        let (parskip, lengths): (Vec<&Setting>, Vec<&Setting>) =
            settings.iter().partition(|it| it.length == ListLength::Parskip);
        let parskip: String = parskip.iter().map(|setting| assignment(setting) + "\n").collect();
        let export = |code: &str, uses_enumitem: bool, note: &str| {
            let code = say!(parskip, code);
            let document = self.document_with(&code);
            let is_faithful = code.is_empty() || self.again(&document, &Options::default()).has_marks_of(self);
            let note = if is_faithful { note } else { DIFFERS }.into();
            Export { document, code, uses_enumitem, is_faithful, note }
        };
        if lengths.is_empty() {
            return export("", false, "");
        }
        let kernel = self.kernel_code(&lengths);
        if !self.typeset.has_package("enumitem") {
            return export(&kernel, false, "This needs no package, and holds in every font size.");
        }
        let (keys, displayed) = (self.setlist_lines("", &lengths), self.code_for_displayed(&lengths));
        let mut forms = vec![(keys.clone(), true, ""), (kernel.clone(), false, NOT_SETLIST)];
        if !displayed.is_empty() {
            forms.insert(1, (say!(keys, displayed), true, DISPLAYED));
            forms.push((say!(kernel, displayed), true, NOT_SETLIST));
        }
        let mut tried = Export::default();
        for (code, uses_enumitem, note) in forms {
            tried = export(&code, uses_enumitem, note);
            if tried.is_faithful {
                break;
            }
        }
        tried
    }

    /// Puts the assignments at the start of `\list`'s second argument, which runs right after the class's values.
    pub(super) fn kernel_code(&self, settings: &[&Setting]) -> String {
        let mut saved = String::from(r"\plainlist");
        while self.source.contains(&saved) {
            saved += &"x".repeat(saved.len() + 1 - r"\plainlist".len());
        }
        let mut code = say!(r"\let", saved, "\\list\n", r"\renewcommand{\list}[2]{", saved, "{#1}{%\n");
        for group in settings.chunk_by(|a, b| a.level == b.level) {
            let lines =
                |indent: &str| group.iter().map(|setting| say!(indent, assignment(setting), "%\n")).collect::<String>();
            code += &match group[0].level {
                None => lines("  "),
                Some(level) => {
                    say!(r"  \ifnum\@listdepth=", u32::from(level).to_string(), "\n", lines("    "), "  \\fi\n")
                }
            };
        }
        code += "  #2}}\n";
        if code.contains('@') { say!("\\makeatletter\n", code, "\\makeatother\n") } else { code }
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

    fn document_with(&self, code: &str) -> String {
        let document = &self.typeset.document;
        let class = if self.options.class.is_empty() { "article" } else { &self.options.class };
        let options = &self.options.class_options;
        let options = if options.is_empty() { String::new() } else { say!("[", options, "]") };
        let head = if document.class_span.is_none() {
            say!(r"\documentclass", options, "{", class, "}\n")
        } else {
            String::new()
        };
        let (at, separator) = self.end_of_preamble();
        let separator = if code.is_empty() { "" } else { separator };
        let (preamble, body) = self.main_text_around(at).unwrap_or_default();
        if document.begin_document.is_none() {
            say!(head, preamble, separator, code, "\\begin{document}\n", body.trim_end(), "\n\\end{document}\n")
        } else {
            say!(head, preamble, separator, code, body)
        }
    }

    /// Where preamble code belongs, and what must come first there so that it starts a line.
    pub(super) fn end_of_preamble(&self) -> (u32, &'static str) {
        let document = &self.typeset.document;
        let is_in_main = |span: Span| self.place(span).is_some_and(|place| place.file.is_none());
        let at = if !is_in_main(document.begin_document) {
            let main = self.before(self.end_of_file(0));
            let last_package = main.rfind(r"\usepackage").filter(|_| !document.packages.is_empty());
            let class = is_in_main(document.class_span).then_some(document.class_span.end as usize);
            let line_end = |at: usize| main[at..].find('\n').map_or(main.len(), |length| at + length + 1);
            last_package.or(class).map_or(0, line_end) as u32
        } else {
            document.begin_document.start
        };
        (at, if self.line_before(at).is_empty() { "" } else { "\n" })
    }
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
