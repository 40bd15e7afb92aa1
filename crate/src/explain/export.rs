//! The slider values as LaTeX.

use super::model::Export;
use super::words::say;
use crate::scene::Layout;
use crate::settings::{ListLength, Options, Setting};

const LEVELS: u8 = 6;

impl Layout {
    /// The values set in [`Options`] as preamble code, and the whole document with that code in it.
    pub fn export(&self) -> Export {
        let settings = effective(&self.options.settings);
        let (parskip, lengths): (Vec<&Setting>, Vec<&Setting>) =
            settings.iter().partition(|it| it.length == ListLength::Parskip);
        let parskip: String = parskip.iter().map(|setting| assignment(setting) + "\n").collect();
        let export = |code: String, uses_enumitem: bool, note: &str| {
            let code = say!(parskip, code);
            Export { document: self.document_with(&code), code, uses_enumitem, note: note.into() }
        };
        if lengths.is_empty() {
            return export(String::new(), false, "");
        }
        if !self.typeset.has_package("enumitem") {
            return export(self.kernel_code(&lengths), false, "This needs no package, and holds in every font size.");
        }
        let displayed = self.code_for_displayed(&lengths);
        let keys = export(self.setlist_lines("", None, &lengths) + &displayed, true, "");
        if crate::layout(&keys.document, &Options::default()).has_marks_of(self) {
            return keys;
        }
        let note = "\\setlist would not give this picture: it leaves out lists such as quote, and overrides some of the \
                    document's own settings.";
        export(self.kernel_code(&lengths) + &displayed, !displayed.is_empty(), note)
    }

    /// Puts the assignments at the start of `\list`'s second argument, which runs right after the class's values.
    pub(super) fn kernel_code(&self, settings: &[&Setting]) -> String {
        let mut saved = String::from(r"\plainlist");
        while self.source.contains(&saved) {
            saved.push('x');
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

    /// One line for each level among `settings`; `every_level` spells out "all" where leaving it out would say more.
    pub(super) fn setlist_lines(&self, kind: &str, every_level: Option<&str>, settings: &[&Setting]) -> String {
        // The plain form would throw away the keys that the document has set.
        let star = if self.source.contains(r"\setlist") || every_level.is_some() { "*" } else { "" };
        let line = |group: &[&Setting]| {
            let keys: Vec<String> =
                group.iter().map(|setting| say!(setting.length.name(), "=", setting.value)).collect();
            let levels = group[0].level.map(|level| u32::from(level).to_string()).or(every_level.map(str::to_owned));
            say!(
                r"\setlist",
                star,
                levels.map_or(String::new(), |levels| say!("[", kind, levels, "]")),
                "{",
                keys.join(", "),
                "}\n"
            )
        };
        settings.chunk_by(|a, b| a.level == b.level).map(line).collect()
    }

    /// With enumitem, `center` and its kin inside a list take the class's values afresh.
    fn code_for_displayed(&self, settings: &[&Setting]) -> String {
        let is_needed = |level: &u8| self.typeset.lists.iter().any(|list| list.is_trivlist && list.level == *level);
        let levels: Vec<u8> = (1..=LEVELS).filter(is_needed).collect();
        let applies = |setting: &&Setting| {
            (setting.length.is_vertical() || setting.length == ListLength::Labelsep)
                && setting.level.map_or(!levels.is_empty(), |level| levels.contains(&level))
        };
        let every_level: Vec<String> = levels.iter().map(|&level| u32::from(level).to_string()).collect();
        let settings: Vec<&Setting> = settings.iter().copied().filter(applies).collect();
        self.setlist_lines("trivlist,", Some(&every_level.join(",")), &settings)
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
        let (preamble, body) = (self.before(at), self.after(at));
        if document.begin_document.is_none() {
            say!(head, preamble, separator, code, "\\begin{document}\n", body.trim_end(), "\n\\end{document}\n")
        } else {
            say!(head, preamble, separator, code, body)
        }
    }

    /// Where preamble code belongs, and what must come first there so that it starts a line.
    pub(super) fn end_of_preamble(&self) -> (u32, &'static str) {
        let document = &self.typeset.document;
        let at = if document.begin_document.is_none() {
            let last_package = self.source.rfind(r"\usepackage").filter(|_| !document.packages.is_empty());
            let class = (!document.class_span.is_none()).then_some(document.class_span.end as usize);
            let line_end = |at: usize| self.source[at..].find('\n').map_or(self.source.len(), |length| at + length + 1);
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
